//! Gives a task's text its meaning: names become symbols, and values numbers.

mod conventions;
mod euler;
mod givens;
mod implied;
mod levels;
mod names;
mod reading;
mod result_units;
mod shared_names;
mod unit_letters;
mod user_steps;
mod user_units;
mod vocabulary;

pub use conventions::check_conventions;
pub(super) use givens::fit_unit;
pub(super) use reading::{Doubt, is_near_absolute_zero, warn_of_cold_results, warn_of_doubts};
pub(super) use shared_names::warn_of_shared_names;

use super::{Problem, Setup, Solved};
use crate::course::{Question, Task};
use crate::diagnostic::{Diagnostic, Fault, Report, Span, Text, fold_name, nearest};
use crate::expr::{SymbolId, SymbolSet, ascii_name, parse_formula};
use crate::library::Edition;
use crate::quantity::Quantity;

#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub setup: &'a Setup<'a>,
    pub question: &'a Question,
    pub is_part: bool,
    pub earlier: &'a [Solved],
    /// The doubt about a step that is to be settled the other way, by its index among the problem's.
    pub contrary: Option<usize>,
    /// Names of the method that are to be taken as the author's, to see what the answers would be then.
    pub user_names: SymbolSet,
}

pub struct Binding {
    pub problem: Option<Problem>,
    /// Names that a part inherits and has no use for. They are errors if no part has.
    pub unmatched: Vec<Diagnostic>,
    pub hid_extras: bool,
}

struct Binder<'a> {
    problem: Problem,
    task: &'a Task,
    around: &'a Surroundings<'a>,
    report: &'a mut Report,
    unmatched: Vec<Diagnostic>,
}

pub fn bind(task: &Task, around: &Surroundings, hide_extras: bool, report: &mut Report) -> Binding {
    let mut said = Report::default();
    let binding = bind_with(task, around, hide_extras, SymbolSet::default(), &mut said);
    let current = binding.problem.as_ref().filter(|problem| problem.edition == Edition::Current && !said.has_errors());
    match current.map(Problem::taken_over_yet_alike).filter(|alike| !alike.is_empty()) {
        Some(alike) => bind_with(task, around, hide_extras, alike, report),
        None => {
            report.absorb(said);
            binding
        }
    }
}

fn bind_with(task: &Task, around: &Surroundings, hide_extras: bool, alike: SymbolSet, report: &mut Report) -> Binding {
    let method = task.method.as_ref().map(|name| around.setup.library.method(name, report));
    if let Some(None) = method {
        return Binding { problem: None, unmatched: Vec::new(), hid_extras: false };
    }
    let mut binder = Binder {
        problem: Problem { edition: around.setup.library.edition, ..Problem::new(&task.span, method.flatten()) },
        task,
        around,
        report,
        unmatched: Vec::new(),
    };
    binder.rename_symbols();
    binder.choose_options();
    binder.choose_system();
    let taken_over = binder.names_taken_over(hide_extras, alike);
    let mut steps = binder.read_steps(taken_over);
    binder.read_givens();
    binder.read_powers_of_e(&mut steps);
    binder.settle_unit_letters(&mut steps);
    binder.infer_system();
    binder.note_supplied(
        &steps.iter().filter(|step| !step.typed.replaces).map(|step| &step.comparison).collect::<Vec<_>>(),
    );
    binder.follow_implied_options();
    binder.warn_of_idle_options();
    binder.read_find(&steps);
    if !binder.report.has_errors() {
        binder.read_equations(&mut steps);
    }
    if !binder.report.has_errors() {
        binder.follow_levels(&steps);
        binder.choose_units();
        binder.gather_relations(steps);
        binder.choose_rules();
        binder.problem.choose_result_units();
        binder.read_wishes();
        if around.contrary.is_some() {
            binder.problem.expectations.clear();
        }
    }
    let hid_extras = !binder.problem.hidden.is_empty();
    Binding { problem: Some(binder.problem), unmatched: binder.unmatched, hid_extras }
}

impl Binder<'_> {
    /// Reports a name that means nothing here, unless it was passed down to this part with others.
    fn misnamed(&mut self, error: Diagnostic) {
        let outer = &self.around.question.task;
        let conventions = &outer.conventions;
        let pairs = [
            &conventions.options,
            &conventions.adopt,
            &conventions.units,
            &conventions.symbols,
            &outer.names,
            &outer.step_marks,
        ];
        let mut inherited =
            pairs.into_iter().flatten().map(|(name, _)| name).chain(outer.stated.iter().map(|stated| &stated.symbol));
        if self.around.is_part && inherited.any(|name| Some(&name.span) == error.span.as_ref()) {
            self.unmatched.push(error);
        } else {
            self.report.push(error);
        }
    }

    fn symbol(&mut self, name: &Text) -> Option<SymbolId> {
        let found = self.problem.id_of(name);
        match found {
            Some(id) if self.problem.symbol(id).name != ascii_name(name) => {
                self.problem.keys.push((id, ascii_name(name)))
            }
            Some(_) => {}
            None => self.misnamed(unknown_symbol(&self.problem, name).at(&name.span)),
        }
        found
    }

    fn is_check(&self, name: &str) -> bool {
        let relations = self.problem.method.iter().flat_map(|method| &method.relations).chain(&self.problem.relations);
        relations
            .filter(|relation| relation.is_limit())
            .any(|relation| relation.id.as_deref().is_some_and(|id| fold_name(id) == fold_name(name)))
    }

    fn is_condition(&self, name: &str) -> bool {
        let mut conditions =
            self.problem.method.iter().flat_map(|method| &method.relations).filter(|relation| relation.is_condition());
        conditions.any(|relation| relation.id.as_deref().is_some_and(|id| fold_name(id) == fold_name(name)))
    }

    fn read_find(&mut self, steps: &[user_steps::Step]) {
        let in_steps = steps.iter().fold(Default::default(), |all, step| all | step.comparison.symbols());
        let task = self.task;
        self.problem.find_span = task.find.first().map(|name| name.span.clone());
        for name in &task.find {
            let selects = self
                .problem
                .method
                .iter()
                .flat_map(|method| &method.selection)
                .any(|selection| selection.what == name.value);
            if self.problem.id_of(name).is_none() && (self.is_check(name) || selects) {
                self.problem.asked_checks.extend((!selects).then(|| name.clone()));
            } else if let Some(id) = self.symbol(name).filter(|id| !self.problem.find.contains(id)) {
                self.problem.find.push(id);
                self.warn_if_given(id, &name.span);
            }
        }
        self.problem.facts.used = self.problem.facts.given | self.problem.asked() | in_steps;
        if task.find.is_empty() {
            let usual = self.problem.method.iter().flat_map(|method| &method.find).copied();
            let mut user_symbols: Vec<SymbolId> =
                in_steps.iter().filter(|id| self.problem.is_user_symbol(*id)).collect();
            user_symbols.sort_by_key(|id| steps.iter().position(|step| step.comparison.symbols().contains(*id)));
            self.problem.find =
                usual.chain(user_symbols).filter(|id| !self.problem.facts.given.contains(*id)).collect();
        }
    }

    fn warn_if_given(&mut self, id: SymbolId, span: &Span) {
        let converts = self.task.conventions.units.iter().any(|(name, _)| self.problem.id_of(name) == Some(id));
        if self.problem.given(id).is_some_and(|given| given.typed.is_some()) && !converts {
            let message = format!("`{}` is both given and to be found.", self.problem.name(id));
            self.report.push(Diagnostic::warning(span, message).hint("Take it out of one of the two."));
        }
    }

    fn read_wishes(&mut self) {
        let task = self.task;
        for (name, expected) in &task.expect {
            let is_choice = self
                .problem
                .method
                .iter()
                .flat_map(|method| &method.selection)
                .any(|selection| selection.what == name.value);
            if self.is_check(name) || self.is_condition(name) || is_choice || self.symbol(name).is_some() {
                self.problem.expectations.push((name.clone(), expected.clone()));
            }
        }
        let accepted = task.expect.iter().filter(|(_, expected)| super::is_acceptance(expected)).map(|(name, _)| name);
        self.problem.accepted = accepted.chain(&task.accepted).map(|name| ascii_name(name)).collect();
        if let Some(text) = &task.tolerance {
            let read =
                Quantity::parse(text).ok().filter(|read| read.unit.dimension().is_none() && read.items.len() == 1);
            match read.map(|read| read.si()[0]).filter(|fraction| (0.0..1.0).contains(fraction)) {
                Some(fraction) => self.problem.tolerance = fraction,
                None => self.report.push(
                    Diagnostic::error(&text.span, "A tolerance is a percentage.").hint("Write `tolerance: 2 %`."),
                ),
            }
        }
        for text in &task.require {
            let problem = &self.problem;
            let read =
                parse_formula(text, &mut |name| problem.id_of(name).ok_or_else(|| unknown_symbol(problem, name)));
            let checked = read.and_then(|formula| {
                let mut inference = user_units::declared_inference(problem);
                let pairs = formula.sides.windows(2).zip(&formula.signs);
                let read = pairs.map(|(sides, compare)| {
                    inference.equate(&sides[0], &sides[1])?;
                    Ok(crate::expr::Comparison { left: sides[0].clone(), compare: *compare, right: sides[1].clone() })
                });
                let empty =
                    || Fault::new("A requirement compares two things.", "Write it like `n >= 3` or `D <= 80 mm`.");
                read.collect::<Result<Vec<_>, Fault>>()
                    .and_then(|all| if all.is_empty() { Err(empty()) } else { Ok(all) })
            });
            match checked {
                Ok(comparisons) => self.problem.requirements.extend(comparisons),
                Err(fault) if self.around.is_part && self.around.question.task.require.contains(text) => {
                    self.unmatched.push(fault.at(&text.span))
                }
                Err(fault) => self.report.push(fault.at(&text.span)),
            }
        }
        for (name, marks) in &task.step_marks {
            let is_check = self.problem.id_of(name).is_none() && self.is_check(name);
            let key = if is_check {
                Some(name.value.clone())
            } else {
                self.symbol(name).map(|id| self.problem.key(id).to_owned())
            };
            match Quantity::parse(marks)
                .ok()
                .filter(|read| read.unit.is_none())
                .map(|read| read.si()[0])
                .filter(|marks| *marks >= 0.0)
            {
                Some(marks) => self.problem.step_marks.extend(key.map(|key| (key, marks))),
                None => self.report.push(
                    Diagnostic::error(&marks.span, "Marks are a plain number.").hint(format!("Write `{name}: 2`.")),
                ),
            }
        }
    }
}

fn unknown_symbol(problem: &Problem, typed: &str) -> Fault {
    let owner =
        problem.method.as_ref().map_or_else(|| "these steps".into(), |method| format!("the method `{}`", method.name));
    let folded = fold_name(typed);
    let by_words = || {
        let has_each_word = |words: String| typed.split([' ', '_', '-']).all(|word| words.contains(&fold_name(word)));
        let fits = |id: &SymbolId| folded.len() > 3 && has_each_word(fold_name(&problem.symbol(*id).words));
        problem.ids().filter(fits).min_by_key(|id| (problem.symbol(*id).is_extra, problem.symbol(*id).words.len()))
    };
    let meant =
        by_words().or_else(|| nearest(&ascii_name(typed), problem.names()).and_then(|name| problem.id_of(name)));
    let hint = match (meant, &problem.method) {
        (Some(id), _) if problem.symbol(id).words.is_empty() => format!("Did you mean `{}`?", problem.name(id)),
        (Some(id), _) => format!("Did you mean `{}`, the {}?", problem.name(id), problem.symbol(id).words),
        (None, Some(method)) => format!("`solvebook methods {}` lists its symbols.", method.name),
        (None, None) => format!("They use: {}.", problem.names().collect::<Vec<_>>().join(", ")),
    };
    Fault::new(format!("`{typed}` is not a symbol of {owner}."), hint)
}
