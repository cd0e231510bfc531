//! Values from before a size was rounded, which a later part or one of the author's steps takes for the part as made.

use super::Surroundings;
use crate::course::Task;
use crate::diagnostic::{Diagnostic, Report, Span};
use crate::expr::{Env, Expr, SymbolId, SymbolSet};
use crate::library::{Edition, Form};
use crate::quantity::{Dimension, within};
use crate::solve::state::Status;
use crate::solve::{FoundBy, Problem, Solved, Step};

/// A smaller difference is within the usual tolerance of a key.
const NOTABLE_MISS: f64 = 0.01;

/// A value that the finished design contradicts.
struct Outdated {
    id: SymbolId,
    /// The size that was rounded.
    size: SymbolId,
    /// In SI.
    as_made: f64,
    /// The method's symbol for the value as made.
    holder: Option<SymbolId>,
}

pub(in crate::solve) fn warn_of_outdated_values(
    solved: &Solved,
    task: &Task,
    around: &Surroundings,
    report: &mut Report,
) {
    if solved.problem.edition == Edition::Current {
        warn_of_carried(solved, task, around, report);
        warn_of_steps(solved, report);
    }
}

fn warn_of_carried(solved: &Solved, task: &Task, around: &Surroundings, report: &mut Report) {
    let problem = &solved.problem;
    for (name, from) in &task.carried {
        let (part, symbol) = from.rsplit_once('.').unwrap_or((from, name));
        let Some(id) = problem.id_of(name).filter(|id| solved.uses(*id) && !problem.accepts(*id)) else { continue };
        let Some(earlier) = around.earlier.iter().find(|other| other.part.as_deref() == Some(part)) else { continue };
        let source = earlier.problem.id_of(symbol).map(|id| earlier.state.alias_of(id));
        if let Some(outdated) = outdated_values(earlier).iter().find(|outdated| Some(outdated.id) == source) {
            let cure = |holder: &str| format!("add `{holder}` to that part's `find`, and use `{part}.{holder}`");
            report.push(warning(earlier, outdated, &from.span, from, problem.name(id), &cure));
        }
    }
}

fn warn_of_steps(solved: &Solved, report: &mut Report) {
    let (problem, state) = (&solved.problem, &solved.state);
    if !problem.relations.iter().any(|relation| relation.is_step()) {
        return;
    }
    let is_by_user = |step: &Step| step.law().is_some_and(|law| state.laws[law].relation.is_step());
    // A step that takes a load of its own problem means the load that was asked for.
    for outdated in outdated_values(solved).into_iter().filter(|outdated| follows_sizes(solved, outdated.id)) {
        // An author who states a value and then writes its symbol means that value.
        let is_stated = problem.given(outdated.id).is_some() || state.step(outdated.id).is_some_and(is_by_user);
        let afterwards = solved.printed - state.ancestry(SymbolSet::of(outdated.size));
        let takes_it =
            |step: &&Step| is_by_user(step) && afterwards.contains(step.symbol) && step.needs.contains(outdated.id);
        let law = state.steps.iter().find(takes_it).and_then(Step::law);
        if let Some(law) = law.filter(|_| !is_stated && !problem.accepts(outdated.id)) {
            let (name, span) = (problem.name(outdated.id), state.laws[law].relation.span());
            report.push(warning(solved, &outdated, span, name, name, &|holder| format!("write `{holder}`")));
        }
    }
}

/// The numbers stay out of the message, so that it is the same warning in every variant.
fn warning(
    design: &Solved,
    outdated: &Outdated,
    span: &Span,
    typed: &str,
    entry: &str,
    cure: &dyn Fn(&str) -> String,
) -> Diagnostic {
    let (problem, id) = (&design.problem, outdated.id);
    let (taken, as_made) = (problem.in_words(id, design.state.values[id]), problem.in_words(id, outdated.as_made));
    let cure = outdated.holder.map_or_else(
        || "work it out in a step from the sizes that were adopted".to_owned(),
        |holder| cure(problem.name(holder)),
    );
    Diagnostic::warning(span, format!("`{typed}` is from before {} was rounded.", problem.describe(outdated.size)))
        .hint(format!("{taken} is taken, but the part as made has {as_made}. For that, {cure}."))
        .hint(format!("If the value before rounding is meant, add `{entry}: unusual` under `expect`."))
}

fn outdated_values(solved: &Solved) -> Vec<Outdated> {
    let state = &solved.state;
    let rounded = state.steps.iter().filter(|step| (state.loosened() & solved.printed).contains(step.symbol));
    let of_size = |step: &Step| {
        let spent = step.laws().into_iter().map(|law| &state.laws[law]).find(|law| law.status == Status::Spent);
        spent.and_then(|law| state.known_form(law)).map(|form| outdated_by(solved, step.symbol, form))
    };
    rounded.filter_map(of_size).flatten().collect()
}

/// Works back from the equation that the rounded size no longer meets, and then on to what was found from those values.
fn outdated_by(solved: &Solved, size: SymbolId, spent: &Form) -> Vec<Outdated> {
    let state = &solved.state;
    let form_of = |id: SymbolId| match state.step(id).map(|step| (&step.found_by, &step.adoption)) {
        Some((FoundBy::Equation(root_problem), None)) => state.known_form(&state.laws[root_problem.law]),
        _ => None,
    };
    let mut values = state.values.clone();
    let mut found: Vec<Outdated> = Vec::new();
    let mut rework = |id: SymbolId, form: &Form| {
        let formula = if form.left.as_symbol() == Some(id) { &form.right } else { form.isolated(id).first()? };
        let as_made = form.value_of(id, formula, &Env { values: &values, ..state.env() });
        values[id] = as_made;
        if as_made.is_finite() && !within(as_made, state.values[id], NOTABLE_MISS) {
            found.push(Outdated { id, size, as_made, holder: holder(solved, id, formula, as_made) });
        }
        Some(())
    };
    let mut moved = SymbolSet::default();
    let mut next = Some((size, spent));
    while let Some((changed, form)) = next {
        let may_move = |id: &SymbolId| *id != changed && !moved.contains(*id) && follows_sizes(solved, *id);
        let id = match form.left.as_symbol().filter(|id| *id != changed) {
            Some(subject) => Some(subject).filter(may_move),
            None => form.symbols.iter().filter(may_move).collect::<SymbolSet>().only(),
        };
        let Some(id) = id.filter(|id| rework(*id, form).is_some()) else { break };
        moved.insert(id);
        next = form_of(id).map(|form| (id, &**form));
    }
    // What was worked from the rounded size, such as a spring's free length, is a size of the part as made.
    for step in state.steps.iter().filter(|step| !state.ancestry(SymbolSet::of(step.symbol)).contains(size)) {
        // A load or a stress moves too, where it was worked from a value that has.
        let is_open = step.needs.meets(moved) && !moved.contains(step.symbol) && is_worked_value(solved, step.symbol);
        let form = form_of(step.symbol).filter(|form| is_open && form.left.as_symbol() == Some(step.symbol));
        if form.and_then(|form| rework(step.symbol, form)).is_some() {
            moved.insert(step.symbol);
        }
    }
    found
}

/// A load or an allowable stress stands, whatever the part has to spare. The author's symbols may be either.
fn follows_sizes(solved: &Solved, id: SymbolId) -> bool {
    let loads = [Dimension::FORCE, Dimension::ENERGY, Dimension::POWER, Dimension::STRESS];
    is_worked_value(solved, id) && !loads.contains(&solved.problem.unit(id).dimension())
}

fn is_worked_value(solved: &Solved, id: SymbolId) -> bool {
    let symbol = solved.problem.symbol(id);
    !solved.problem.is_user_symbol(id)
        && !symbol.is_count
        && !symbol.is_list
        && solved.state.step(id).is_some_and(|step| step.adoption.is_none())
}

/// Another symbol that the method works by this formula, or that has come to this value.
fn holder(solved: &Solved, id: SymbolId, formula: &Expr, as_made: f64) -> Option<SymbolId> {
    let problem: &Problem = &solved.problem;
    let relations = problem.method.iter().flat_map(|method| &method.relations).filter(|relation| !relation.is_limit());
    let alike = relations.filter_map(|relation| relation.forms.first()).filter(|form| form.right == *formula);
    let equal = solved.state.known.iter().filter(|other| within(solved.state.values[*other], as_made, 1e-9));
    alike.filter_map(|form| form.left.as_symbol()).chain(equal).find(|other| {
        *other != id
            && !problem.hidden.contains(*other)
            && problem.unit(*other).dimension() == problem.unit(id).dimension()
    })
}
