//! The comparison that decides a remark, a warning or a condition. It never gives a symbol its value.

use std::sync::Arc;

use super::Form;
use super::scope::Scope;
use crate::diagnostic::{Diagnostic, Text};
use crate::expr::{Compare, Env};
use crate::quantity::Unit;
use crate::yaml::Fields;

/// What a sentence may print of its comparison, as `{{ left.value }}`.
pub const SIDES: [&str; 3] = ["left", "right", "miss"];

/// The relation has a form for each sign: `a <= x < b` is two comparisons.
#[derive(Clone, Debug)]
pub struct Criterion {
    pub signs: Vec<Compare>,
    /// The unit in which its sides are printed.
    pub unit: Option<Unit>,
}

impl Criterion {
    pub(super) fn read(written: &Text, fields: &mut Fields, scope: &Scope) -> Option<(Self, Vec<Arc<Form>>)> {
        let unit = fields.text("unit");
        let unit = unit.and_then(|text| fields.report.keep(Unit::parse(&text).map_err(|fault| fault.at(&text.span))));
        let formula = fields.report.keep(scope.formula(written))?;
        if formula.signs.is_empty() {
            let error = Diagnostic::error(&written.span, "This compares nothing.");
            fields.report.push(error.hint("Write both sides and a sign, as in `D_i > 0`."));
            return None;
        }
        let forms = formula.sides.windows(2).map(|sides| Form::new(sides[0].clone(), sides[1].clone(), Vec::new()));
        Some((Self { signs: formula.signs, unit }, forms.collect()))
    }

    /// Whether each comparison holds. None if one cannot be worked out.
    pub fn outcomes(&self, forms: &[Arc<Form>], env: &Env) -> Option<Vec<bool>> {
        let outcome = |(form, sign): (&Arc<Form>, &Compare)| {
            let (left, right) = form.sides(env);
            (!left.is_nan() && !right.is_nan()).then(|| sign.holds(left, right))
        };
        forms.iter().zip(&self.signs).map(outcome).collect()
    }

    pub fn holds(&self, forms: &[Arc<Form>], env: &Env) -> bool {
        self.outcomes(forms, env).is_some_and(|outcomes| !outcomes.contains(&false))
    }
}
