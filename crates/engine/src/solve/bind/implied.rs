//! What the givens settle before any working: symbols that a step supplies, and the options that they imply.

use std::cmp::Reverse;

use super::Binder;
use crate::diagnostic::{Diagnostic, fold_name, join_words};
use crate::expr::{Compare, Comparison, Env, Expr, SymbolId, SymbolSet};
use crate::library::{Edition, Implication, OptionId};
use crate::quantity::within;
use crate::solve::plan::ROUNDING;

impl Binder<'_> {
    /// `steps` are those that do not replace a relation.
    pub(super) fn note_supplied(&mut self, steps: &[&Comparison]) {
        let problem = &mut self.problem;
        if problem.edition == Edition::First {
            return;
        }
        let equations = || steps.iter().filter(|step| step.compare == Compare::Equal);
        let definitions: Vec<(SymbolId, &Expr)> = equations()
            .filter_map(|step| {
                let is_open = |side: &&Expr| side.as_symbol().is_some_and(|id| !problem.facts.given.contains(id));
                let subject = [&step.left, &step.right].into_iter().find(is_open)?;
                Some((subject.as_symbol()?, if *subject == step.left { &step.right } else { &step.left }))
            })
            .collect();
        problem.facts.defined =
            definitions.iter().map(|(id, _)| *id).filter(|id| !problem.is_user_symbol(*id)).collect();
        let mut values: Vec<f64> =
            problem.ids().map(|id| problem.given(id).map_or(f64::NAN, |given| given.si[0])).collect();
        for _ in 0..definitions.len() {
            for (id, formula) in &definitions {
                if values[*id].is_nan() {
                    values[*id] = formula.value(&Env { values: &values, ..Env::default() });
                }
            }
        }
        for (id, formula) in definitions.into_iter().filter(|(id, _)| values[*id].is_finite()) {
            let is_alike = |other: SymbolId| {
                problem.is_user_symbol(other)
                    && problem.symbol(other).unit.dimension() == problem.symbol(id).unit.dimension()
            };
            if formula.symbols().iter().all(is_alike) {
                problem.restated.insert(id);
            }
            problem.supplied.push((id, values[id]));
        }
    }

    pub(super) fn follow_implied_options(&mut self) {
        let Some(method) = self.problem.method.clone() else { return };
        let problem = &self.problem;
        let values: Vec<f64> = problem.ids().map(|id| problem.stated_value(id).unwrap_or(f64::NAN)).collect();
        let given = problem.facts.given | problem.facts.defined;
        let lists = problem.givens.iter().filter(|given| problem.symbol(given.id).is_list);
        let lists: Vec<_> = lists.map(|given| (given.id, given.si.clone())).collect();
        let env = Env { values: &values, lists: &lists, ..Env::default() };
        for (option_id, option) in OptionId::enumerate(&method.options) {
            let in_force = self.problem.facts.options[option_id];
            let passed: Vec<&Implication> = option
                .implied_by
                .iter()
                .filter(|implication| implication.symbols.is_within(given) && passes(implication, &env))
                .collect();
            let agreeing = passed.iter().filter(|implication| implication.value == in_force);
            self.problem.implied_options.extend(agreeing.map(|implication| (option_id, implication.symbols)));
            let stated =
                self.task.conventions.options.iter().find(|(name, _)| fold_name(name) == fold_name(&option.name));
            let support = |value: usize| passed.iter().filter(|implication| implication.value == value).count();
            let best = passed.iter().min_by_key(|implication| Reverse(support(implication.value)));
            let stays =
                |best: &&&Implication| support(in_force) >= if stated.is_some() { 1 } else { support(best.value) };
            let Some(implied) = best.filter(|best| !stays(best)) else { continue };
            let Some((_, stated)) = stated else {
                self.problem.facts.options[option_id] = implied.value;
                self.problem.implied_options.push((option_id, implied.symbols));
                continue;
            };
            let (name, meant) = (&option.name, &option.values[implied.value]);
            let message = format!(
                "`{name}: {stated}` does not agree with {}, which is for `{name}: {meant}`.",
                self.stated_in_words(implied.symbols, &values)
            );
            let hint = format!("The working follows `{name}: {stated}`. Correct the option or the given.");
            self.report.push(Diagnostic::warning(&stated.span, message).hint(hint));
        }
    }

    /// An option that the problem states, and that its other options leave no part to play.
    pub(super) fn warn_of_idle_options(&mut self) {
        let problem = &self.problem;
        let Some(method) = problem.method.as_ref().filter(|_| problem.edition == Edition::Current) else { return };
        let with = |options: &[usize], option_id: OptionId, value: usize| {
            let mut changed = options.to_vec();
            changed[option_id] = value;
            changed
        };
        let matters = |option_id: OptionId, options: &[usize]| {
            let mut mentioning = method.relations.iter().filter(|relation| relation.options().contains(&option_id));
            let values = 0..method.options[option_id].values.len();
            mentioning
                .any(|relation| values.clone().any(|value| relation.condition.allows(&with(options, option_id, value))))
        };
        let options = &problem.facts.options;
        for (name, value) in &self.task.conventions.options {
            let Some(option_id) =
                method.options.iter().position(|option| fold_name(&option.name) == fold_name(name)).map(OptionId::new)
            else {
                continue;
            };
            let would_matter = |other: &OptionId| {
                (0..method.options[*other].values.len()).any(|value| matters(option_id, &with(options, *other, value)))
            };
            if let Some(other) =
                OptionId::all(options.len()).filter(|_| !matters(option_id, options)).find(would_matter)
            {
                let other = format!("{}: {}", method.options[other].name, method.options[other].values[options[other]]);
                let warning =
                    Diagnostic::warning(&value.span, format!("`{name}: {value}` has no effect with `{other}`."));
                self.report.push(warning.hint("The working does not follow it. Change one of the two options."));
            }
        }
    }

    fn stated_in_words(&self, symbols: SymbolSet, values: &[f64]) -> String {
        let stated = |id: SymbolId| match values[id].is_finite() {
            true => format!("`{}` = {}", self.problem.name(id), self.problem.in_words(id, values[id])),
            false => format!("`{}`", self.problem.name(id)),
        };
        join_words(&symbols.iter().map(stated).collect::<Vec<_>>(), "and")
    }
}

fn passes(implication: &Implication, env: &Env) -> bool {
    let test = &implication.test;
    test.sides.windows(2).zip(&test.signs).all(|(sides, sign)| {
        let (left, right) = (sides[0].value(env), sides[1].value(env));
        if *sign == Compare::Equal { within(left, right, ROUNDING) } else { sign.holds(left, right) }
    })
}
