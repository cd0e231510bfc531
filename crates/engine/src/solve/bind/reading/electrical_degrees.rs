//! The degrees that `180*f` brings into a step, and into those that follow: `M = G*H/(180*f)`, then `alpha = P_a/M`.

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::angles::degrees_per_radian;
use super::names::has_stem;
use super::terms::{Edit, Term, edited, terms};
use super::{Doubt, Reader};
use crate::expr::{Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit};

impl Reader<'_> {
    /// The power of degrees that 180 or 360 times a frequency puts into a term.
    pub(super) fn electrical_degrees(&self, term: &Term) -> f64 {
        let has_frequency = |wanted: f64| {
            term.symbols().any(|(id, power)| {
                power == wanted
                    && self.dimension(id) == Dimension::RATE
                    && has_stem(self.problem.symbol(id), &vocabulary::FREQUENCY_STEMS)
            })
        };
        let found =
            term.literals().find(|number| [180.0, 360.0].contains(&number.value) && has_frequency(number.power));
        found.filter(|_| term.pi_power() == 0.0).map_or(0.0, |number| number.power)
    }

    /// A quantity for each degree keeps its number. An angle, or its speed or acceleration, that is found from it is in degrees.
    pub(super) fn read_electrical_degrees(&mut self, steps: &mut [&mut Step], angles: SymbolSet) {
        let converts = |term: &Term| term.literals().any(|literal| degrees_per_radian(&literal, term).is_some());
        if steps.iter().any(|step| terms(&step.comparison).iter().any(converts)) {
            return;
        }
        let degree = Unit::known("deg");
        let mut powers: Vec<(SymbolId, f64)> = Vec::new();
        for step in steps {
            let mut edits: Vec<Edit> = Vec::new();
            let Some(id) = step.comparison.left.as_symbol().filter(|id| self.is_open(*id)) else { continue };
            let is_angular = angles.contains(id)
                || self.dimension(id) == Dimension::of(0, 0, -2)
                || self.problem.unit(id).is_radians_per_second();
            let mut found_power = None;
            for term in terms(&step.comparison).into_iter().filter(|term| term.is_outermost) {
                let carried =
                    powers.iter().map(|(other, power)| power * term.power_of(&|node| *node == Expr::Sym(*other)));
                let has_angle = term.whole.symbols().iter().any(|other| self.typed_unit(other).angle() != 0);
                let power = self.electrical_degrees(&term) + carried.sum::<f64>();
                if power == 0.0 || has_angle {
                    continue;
                }
                if power != 1.0 || !is_angular {
                    found_power = Some((id, power));
                    continue;
                }
                let question = format!(
                    "`{}` is found from 180 or 360 times a frequency, and so may come out in degrees.",
                    self.problem.name(id)
                );
                let doubt = Doubt::new(&step.typed.equation.span, question, ["in degrees", "in radians"])
                    .hint("Work in radians, with `pi*f` for `180*f`, and ask for degrees under the problem's `units`.");
                if self.decide(doubt, true) {
                    edits
                        .push((term.whole, term.whole.clone().times(Expr::Measure(degree.to_si(1.0), degree.clone()))));
                }
            }
            powers.extend(found_power);
            step.comparison = edited(&step.comparison, &edits);
        }
    }
}
