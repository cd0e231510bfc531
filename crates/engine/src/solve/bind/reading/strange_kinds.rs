//! A result of no known kind of quantity, which shows that a constant hides a unit: the 6 of `d = 6*sqrt(t)`.

use super::super::user_steps::Step;
use super::Reader;
use super::hidden_units::{is_known_kind, looks_measured};
use super::terms::{Literal, terms};
use crate::diagnostic::Diagnostic;
use crate::expr::{Comparison, SymbolId};

/// The 10 of `I = V/10`: a number that scales a single symbol, and is too large to be a matter of shape.
fn round_factor(step: &Comparison) -> Option<String> {
    terms(step).iter().filter(|term| term.subject().is_some() && term.factors.len() == 2).find_map(|term| {
        let is_round = |literal: &Literal| (5.0..=400.0).contains(&literal.value) && term.symbols().count() == 1;
        term.literals().find(is_round).map(|literal| literal.plain())
    })
}

/// `m^0.667` for `m^0.6666666666666666`.
fn rounded_powers(unit: &str) -> String {
    let mut decimals = None;
    let is_kept = |letter: &char| {
        decimals = match letter {
            '.' => Some(0),
            _ => decimals.filter(|_| letter.is_ascii_digit()).map(|count| count + 1),
        };
        decimals.is_none_or(|count| count <= 3)
    };
    unit.chars().filter(is_kept).collect()
}

impl Reader<'_> {
    /// A result in m^2.5 or kg·K shows that a constant, or a given with no unit, has one after all.
    pub(super) fn warn_of_strange_kinds(&mut self, steps: &[Step]) {
        let is_given_kind = |dimension| self.problem.givens.iter().any(|given| given.unit.dimension() == dimension);
        let strange = self.symbols_where(|id| {
            let is_stated = self.asked_unit(id).is_some() || steps.iter().any(|step| step.unit_of(id).is_some());
            self.is_open(id) && !is_stated && !is_known_kind(self.dimension(id)) && !is_given_kind(self.dimension(id))
        });
        let (mut known, mut blamed) = (self.symbols_where(|id| !self.is_open(id)), Vec::new());
        // A constant such as that of pVⁿ = C is found by one step and spent by another.
        let is_spent = |id: SymbolId, finder: usize| {
            steps.iter().enumerate().any(|(index, step)| {
                let symbols = step.comparison.symbols();
                index != finder && symbols.contains(id) && (symbols & strange).len() == 1
            })
        };
        let mut suspect: Option<(usize, Option<String>)> = None;
        for (index, step) in steps.iter().enumerate().filter(|(_, step)| !step.states_units()) {
            let symbols = step.comparison.symbols();
            let measured = terms(&step.comparison).iter().find_map(|term| term.literals().find(looks_measured));
            let bare = symbols.iter().find(|id| self.is_bare_given(*id));
            let cause = measured.map(|literal| format!("the {}", literal.plain()));
            if cause.is_some() {
                suspect = Some((index, cause.clone()));
            } else if suspect.is_none() {
                suspect = round_factor(&step.comparison).map(|number| (index, Some(format!("the {number}"))));
            }
            let found = (symbols & (strange - known)).iter().find(|id| !is_spent(*id, index));
            let inherits = symbols.meets(strange & known);
            known |= symbols;
            let Some(id) = found.filter(|_| !inherits || blamed.is_empty()) else { continue };
            let is_root = self.dimension(id).0.iter().any(|power| (power - power.round()).abs() > 1e-6);
            match (cause.or(bare.map(|id| format!("`{}`", self.problem.name(id)))), &suspect) {
                (cause @ Some(_), _) => blamed.push((id, index, cause)),
                _ if is_root => blamed.push((id, index, None)),
                (_, Some((earlier, cause))) => blamed.push((id, *earlier, cause.clone())),
                _ => {}
            }
        }
        for (id, index, cause) in blamed {
            let message = format!(
                "`{}` comes out in {}, which is the unit of no usual quantity, so {} may hide a unit.",
                self.problem.name(id),
                rounded_powers(self.problem.unit(id).plain()),
                cause.as_deref().unwrap_or("a constant of this step"),
            );
            let warning = Diagnostic::warning(&steps[index].typed.equation.span, message)
                .hint("Give each constant its unit, in square brackets as in `[9.81 m/s^2]` or under `given`.")
                .hint(self.units_hint(&steps[index]))
                .hint(format!(
                    "If that unit is meant, name it for `{}` under the problem's `units`.",
                    self.problem.name(id)
                ));
            self.report.push(warning);
        }
    }
}
