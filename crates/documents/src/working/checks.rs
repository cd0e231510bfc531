//! Checks of a design, and the trials of a choice from a catalogue.

use solvebook_engine::diagnostic::{fold_name, join_words};
use solvebook_engine::expr::{Env, Expr, Inference, SymbolSet};
use solvebook_engine::quantity::{Unit, usual_unit};
use solvebook_engine::solve::{Check, TrialRow};

use super::Item;
use super::calculator::Target;
use super::conversions::InUnit;
use super::direct::{EQUAL, compared_in_words};
use super::writer::{Writer, capitalised};

impl Writer<'_> {
    pub fn check(&mut self, check: &Check) {
        let (form, state) = (&check.form, self.state);
        let (relation, whole) = (&state.laws[check.law].relation, state.env());
        let env = form.env(&whole);
        let sides = [&form.left, &form.right].map(|side| self.familiar(side, SymbolSet::default(), &env));
        let unit = match sides.iter().find_map(|side| env.fixed_unit(side.as_symbol()?)) {
            Some(fixed) => fixed.clone(),
            None if env.units.is_empty() => self.unit_of_sides(&sides[0], &sides[1]),
            None => Unit::none(),
        };
        let is_worked = |side: &Expr| side.as_symbol().is_none() && !side.symbols().is_empty();
        let text = relation.text.as_deref().map(|text| self.sentence(text));
        if sides.iter().filter(|side| is_worked(side)).count() == 1 {
            self.lead(form, text);
        } else {
            let law = format!("${} \\le {}$", self.tex(&sides[0]), self.tex(&sides[1])).replace("\\frac", "\\dfrac");
            let lead = text.unwrap_or_else(|| "The design needs".into());
            self.lead(form, Some(if lead.ends_with('.') { lead } else { format!("{lead} {law}.") }));
        }
        self.keep_apart([&sides[0], &sides[1]], &unit, &env);
        let mut compared = Vec::new();
        for side in &sides {
            let Some((mut chain, result)) = self.evaluated(side, &unit, &check.name, &env) else { continue };
            if is_worked(side) {
                self.equation(std::mem::replace(&mut chain, vec![result]), false);
            }
            compared.push(format!("${}$", chain.join(" = ")));
        }
        let (demand, capacity) = form.sides(&whole);
        let verdict = if check.holds { &relation.safe } else { &relation.not_safe };
        let verdict = verdict.as_deref().map_or_else(
            || if check.holds { "The design is safe." } else { "The design is not safe." }.into(),
            |text| self.sentence(text),
        );
        let in_words = compared_in_words(demand, capacity);
        let comparison = match &compared[..] {
            [_, other] if is_worked(&sides[0]) && !is_worked(&sides[1]) => format!("This {in_words} {other}"),
            [other, _] if in_words == EQUAL && is_worked(&sides[1]) && !is_worked(&sides[0]) => {
                format!("This {EQUAL} {other}")
            }
            _ => format!("Here {}", compared.join(&format!(" {in_words} "))),
        };
        let is_asked = self.problem.asked_checks.iter().any(|name| fold_name(name) == fold_name(&check.name));
        self.say(format!("{comparison}. {verdict}"));
        self.close_paragraph(is_asked);
        let marks = self
            .problem
            .step_marks
            .iter()
            .find(|(key, _)| fold_name(key) == fold_name(&check.name))
            .map(|(_, marks)| *marks);
        self.credit(relation.weight.min(2.0), marks.or(relation.marks), Some(&check.name));
    }

    /// The unit in which to compare two things: that of a symbol among them, or else the usual one for their kind.
    pub fn unit_of_sides(&self, left: &Expr, right: &Expr) -> Unit {
        let problem = self.problem;
        if let Some(id) = right.as_symbol().or(left.as_symbol()) {
            return problem.shown_unit(id);
        }
        let declared = problem.ids().map(|id| Some(problem.symbol(id).unit.dimension())).chain([None]);
        let mut inference = Inference::new(declared, self.state.values.clone());
        let probe = problem.next_id();
        let side = if left.symbols().is_empty() { right } else { left };
        let dimension = inference
            .equate(&Expr::Sym(probe), side)
            .ok()
            .and_then(|()| inference.dimension(probe))
            .unwrap_or_default();
        let kin = (left.symbols() | right.symbols())
            .iter()
            .map(|id| problem.shown_unit(id))
            .find(|unit| unit.dimension() == dimension && !dimension.is_none());
        kin.map_or_else(|| usual_unit(dimension, 0, problem.system), |unit| unit.as_difference())
    }

    /// Gives two things that are compared the figures that tell them apart.
    pub fn keep_apart(&self, sides: [&Expr; 2], unit: &Unit, env: &Env) {
        let [left, right] = sides.map(|side| unit.number_of(si_of(side, unit, env)));
        self.figures.keep_apart(left, right);
    }

    /// The sides of `formula = numbers = result`, and that result on its own.
    pub fn evaluated(&mut self, expr: &Expr, unit: &Unit, key: &str, env: &Env) -> Option<(Vec<String>, String)> {
        let si = si_of(expr, unit, env);
        let number = match expr {
            Expr::Sym(id) => {
                self.note_units(vec![InUnit { id: *id, si, unit: unit.clone() }]);
                self.number(*id, si, unit)
            }
            Expr::Num(_) | Expr::Measure(..) => self.figures.chosen(unit.number_of(si)),
            _ => self.figures.number(unit.number_of(si)),
        };
        let result = unit.after_tex(&number.tex());
        let mut sides = Vec::new();
        if let Expr::Sym(id) = expr {
            sides.push(self.symbol_tex(*id));
        } else if !expr.symbols().is_empty() {
            let formulas: Vec<Expr> =
                self.readings([expr.clone(), Expr::Pi], env).into_iter().map(|[own, _]| own).collect();
            let (_, found) =
                self.calculate(&formulas, &Target { si, own: unit.clone(), shown: unit.clone() }, None, env)?;
            self.line(key, &found.numbers, &found.result, false);
            sides = self.sides(&found);
            if !found.unit.matches(unit) {
                self.figures.converted(si, &found.unit, unit);
                sides.push(found.unit.after_tex(&found.result.tex()));
            }
        }
        sides.push(result.clone());
        Some((sides, result))
    }

    pub fn catalogue(&mut self) {
        let (problem, trials) = (self.problem, &self.solved.trials.rows);
        let is_met = self.solved.trials.is_met;
        let Some((selection, TrialRow { label: taken, .. })) = problem.selection().zip(trials.last()) else { return };
        let what = &selection.what;
        self.open(selection.heading.clone().unwrap_or_else(|| format!("MethodOption of {what}")));
        let text = selection.text.as_deref().map(|text| self.sentence(text));
        self.say(
            text.unwrap_or_else(|| {
                format!("Try each {what} in {}, in order, until one will do.", selection.table.title)
            }),
        );
        let columns: Vec<usize> = (0..selection.shown.len())
            .filter(|column| trials.iter().any(|TrialRow { values, .. }| values[*column].is_finite()))
            .collect();
        let units: Vec<Unit> = selection.shown.iter().map(|id| problem.shown_unit(*id)).collect();
        let title = |column: &usize| {
            let unit = &units[*column];
            format!(
                "${}${}",
                problem.tex(selection.shown[*column]),
                if unit.is_none() { String::new() } else { format!(" ({})", unit.plain()) }
            )
        };
        let head =
            std::iter::once(capitalised(what)).chain(columns.iter().map(title)).chain(["Will it do?".into()]).collect();
        let row = |TrialRow { label, values }: &TrialRow| {
            let cell = |column: &usize| {
                if values[*column].is_finite() {
                    format!("${}$", self.figures.number(units[*column].number_of(values[*column])).tex())
                } else {
                    "–".into()
                }
            };
            let verdict = if is_met && std::ptr::eq(label, taken) { "Yes" } else { "No" };
            std::iter::once(label.clone()).chain(columns.iter().map(cell)).chain([verdict.into()]).collect()
        };
        // What is needed stands in a row beside what the part can bear.
        for TrialRow { values, .. } in trials {
            for (a, b) in columns.iter().flat_map(|a| columns.iter().map(move |b| (*a, *b))) {
                if a < b && units[a].matches(&units[b]) {
                    self.figures.keep_apart(units[a].number_of(values[a]), units[b].number_of(values[b]));
                }
            }
        }
        let rows = trials.iter().map(row).collect();
        self.section().items.push(Item::Table { head, rows, answer: false });
        let read = selection
            .sets
            .iter()
            .map(|(id, _)| *id)
            .filter(|id| problem.given(*id).is_none() && self.solved.printed.contains(*id));
        let read: Vec<_> = read.collect();
        let values: Vec<String> =
            read.iter().map(|id| format!("${} = {}$", problem.tex(*id), self.value_and_conversions(*id))).collect();
        for id in read {
            let number = self.number(id, self.state.values[id], &problem.shown_unit(id));
            self.line(problem.key(id), &Expr::Printed { number: number.clone(), in_degrees: false }, &number, false);
            self.credit(0.0, None, self.is_answer(id).then(|| problem.key(id)));
        }
        let with =
            if values.is_empty() { String::new() } else { format!(", which has {}", join_words(&values, "and")) };
        let outcome = match is_met {
            true => format!("Take {what} {taken}{with}."),
            false => format!("No {what} in the table will do, not even {taken}{with}."),
        };
        self.paragraph(outcome, true);
        self.paragraph(
            format!("The steps that follow work this {what} in full; each trial is worked in the same way."),
            false,
        );
        self.credit(3.0, None, Some(what));
    }
}

/// A side of an empirical formula is a bare number, in the unit that the formula assumes.
fn si_of(side: &Expr, unit: &Unit, env: &Env) -> f64 {
    if env.units.is_empty() { side.value(env) } else { unit.to_si(side.value(env)) }
}
