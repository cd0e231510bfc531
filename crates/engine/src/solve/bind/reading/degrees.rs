//! Formulas that take or give the number of degrees Celsius, with no coefficient to carry the unit.

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::names::{has_stem, head_word, is_called, is_named_as_difference, is_usual_for_temperature, subscript};
use super::terms::{Edit, Term, addends, among, as_power, edited, nodes, terms};
use super::{Doubt, Reader};
use crate::expr::{Comparison, Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit};

fn ice_point() -> Expr {
    let celsius = Unit::known("degC");
    Expr::Measure(celsius.to_si(0.0), celsius)
}

fn degrees(number: f64) -> Expr {
    Expr::Measure(number, Unit::known("degC").as_difference())
}

impl Reader<'_> {
    /// Gives the constants of such formulas their units, before any dimension is inferred.
    pub(super) fn read_degrees(&mut self, steps: &mut [Step]) {
        let has_celsius = self.problem.ids().any(|id| self.is_given_in_celsius(id));
        // With nothing in °C, the other steps that hold a symbol may be taking it as a plain number.
        let may_have_unit = self.symbols_where(|id| {
            let uses = steps.iter().filter(|step| step.comparison.symbols().contains(id)).count();
            has_celsius || uses == 1 || self.asked_unit(id).is_some()
        });
        let is_found = |id: SymbolId| self.is_open(id) && is_usual_for_temperature(self.problem.symbol(id));
        let given = self.symbols_where(|id| self.is_given_in_celsius(id));
        let found = self.symbols_where(is_found) & may_have_unit;
        for step in steps.iter_mut().filter(|step| !step.states_units()) {
            if has_celsius {
                step.comparison = self.with_inferred_zero(&step.comparison, given, found);
            }
            step.comparison = self.with_gas_coefficient(&step.comparison, given | found);
            step.comparison =
                with_exponents_in_degrees(&step.comparison, if has_celsius { given | found } else { given });
            if step.comparison.left.as_symbol().is_some_and(|id| may_have_unit.contains(id)) {
                self.read_thermometer(step);
            }
        }
    }

    fn is_given_in_celsius(&self, id: SymbolId) -> bool {
        self.problem.is_user_symbol(id) && self.problem.given(id).is_some_and(|given| given.unit.is_named("°C"))
    }

    /// In `(234.5 + t_2)/(234.5 + t_1)` each t is counted from the ice point. The 234.5 may be a given.
    fn with_inferred_zero(&self, step: &Comparison, given: SymbolSet, found: SymbolSet) -> Comparison {
        let is_level = |id: &SymbolId| {
            found.contains(*id) && !is_named_as_difference(self.problem.symbol(*id))
                || given.contains(*id) && self.problem.given(*id).is_some_and(|given| given.unit.has_offset())
        };
        let level = |node: &Expr| node.as_symbol().filter(is_level);
        let is_zero = |node: &Expr| {
            let is_absolute = |number: f64| vocabulary::ZEROS_OF_SCALES.iter().any(|zero| (number - zero).abs() < 0.4);
            matches!(node, Expr::Num(number) if *number >= 200.0 && !is_absolute(*number))
        };
        let (all, nodes) = (terms(step), nodes(step));
        let brackets: Vec<Vec<&Expr>> = (all.iter().flat_map(|term| &term.factors))
            .filter(|factor| factor.power.abs() == 1.0)
            .filter(|factor| matches!(factor.node, Expr::Sum(parts) if parts.iter().all(|part| !part.is_inverse)))
            .map(|factor| addends(factor.node))
            .collect();
        let mut zeros: Vec<&Expr> = Vec::new();
        let mut counted = SymbolSet::default();
        for bracket in &brackets {
            if let Some((zero, id)) =
                bracket.iter().find(|node| is_zero(node)).zip(bracket.iter().find_map(|node| level(node)))
            {
                zeros.push(zero);
                counted.insert(id);
            }
        }
        // A given is such a zero if it is added to one temperature above the line and to another below.
        for term in all.iter().filter(|term| term.factors.len() > 1) {
            let pair = |power: f64| {
                term.factors.iter().filter(|factor| factor.power == power).find_map(|factor| match factor.node {
                    Expr::Sum(parts) if parts.len() == 2 && parts.iter().all(|part| !part.is_inverse) => {
                        Some(SymbolSet::of(level(&parts[0].expr)?) | SymbolSet::of(level(&parts[1].expr)?))
                    }
                    _ => None,
                })
            };
            if let Some((above, below)) = pair(1.0).zip(pair(-1.0))
                && (above & below & given)
                    .only()
                    .is_some_and(|id| matches!(subscript(self.problem.symbol(id)), None | Some("0" | "o")))
                && (above | below)
                    .iter()
                    .all(|id| (above & below).contains(id) || is_usual_for_temperature(self.problem.symbol(id)))
            {
                counted |= above | below;
            }
        }
        // The 235 of `t_2 = k*(235 + t_1) - 235`.
        for term in all.iter().filter(|term| term.is_outermost && zeros.contains(&term.whole)) {
            counted |= term.mates.iter().filter_map(|mate| level(mate)).collect();
        }
        // Sutherland's law has the same bracket, beside a power of the absolute temperature.
        let is_raised = |node: &&Expr| as_power(node).is_some_and(|(base, _)| base.symbols().meets(counted));
        if nodes.iter().any(is_raised) {
            return step.clone();
        }
        let edit = |node: &Expr| match node {
            Expr::Num(number) if zeros.contains(&node) => Some(degrees(*number)),
            _ => among(counted)(node).then(|| node.clone().minus(ice_point())),
        };
        edited(step, &nodes.iter().filter_map(|node| Some((*node, edit(node)?))).collect::<Vec<Edit>>())
    }

    /// In `1 + t/273`, the 273 is so many degrees and t is counted from the ice point.
    fn with_gas_coefficient(&self, step: &Comparison, temperatures: SymbolSet) -> Comparison {
        let mut edits: Vec<Edit> = Vec::new();
        for term in terms(step).iter().filter(|term| term.mates == [&Expr::Num(1.0)]) {
            let Some(number) = term.literals().next().filter(|_| term.factors.len() == 2) else { continue };
            let Some(factor) = term.factors.iter().find(|factor| among(temperatures)(factor.node)) else { continue };
            if number.is_near(273.0) && number.power == -1.0 && factor.power == 1.0 {
                let given = factor.node.as_symbol().and_then(|id| self.problem.given(id));
                edits.push((number.node, degrees(number.value)));
                if given.is_none_or(|given| given.unit.has_offset()) {
                    edits.push((factor.node, factor.node.clone().minus(ice_point())));
                }
            }
        }
        edited(step, &edits)
    }

    /// `t = (R - R_0)/(R_100 - R_0)*100` is a reading between the ice and steam points, and not a percentage.
    fn read_thermometer(&mut self, step: &mut Step) {
        let Some(id) = step.comparison.left.as_symbol().filter(|id| self.problem.is_user_symbol(*id)) else { return };
        let term = Term::of(&step.comparison.right);
        let Some(hundred) = term.literals().find(|literal| literal.value == 100.0 && literal.power == 1.0) else {
            return;
        };
        let difference = |power: f64| {
            let mut factors = term.factors.iter().filter(|factor| factor.power == power);
            factors.find(|factor| matches!(factor.node, Expr::Sum(parts) if parts.len() == 2)).map(|factor| factor.node)
        };
        let Some((above, below)) = difference(1.0).zip(difference(-1.0)).filter(|_| term.factors.len() == 3) else {
            return;
        };
        let symbol = self.problem.symbol(id);
        let stated = self.problem.given(id).map(|given| given.unit.clone()).or_else(|| self.asked_unit(id));
        let has_steam_point = below.symbols().iter().map(|other| self.problem.symbol(other)).any(|point| {
            let is_at_hundred = point.name.ends_with("100") || subscript(point) == Some("steam");
            is_at_hundred || is_called(point, &vocabulary::STEAM_POINT_WORDS)
        });
        let is_temperature = match (stated, head_word(symbol)) {
            (Some(unit), _) => unit.dimension() == Dimension::TEMPERATURE,
            _ if has_steam_point || is_called(symbol, &["temperature"]) && !is_called(symbol, &["percentage"]) => true,
            (None, None)
                if has_stem(symbol, &vocabulary::TEMPERATURE_STEMS) && above.symbols().meets(below.symbols()) =>
            {
                let name = self.problem.name(id);
                let question = format!("`{name}` may be a reading on a scale of 100 degrees, or a percentage.");
                let doubt = Doubt::new(&step.typed.equation.span, question, ["as a temperature", "as a percentage"])
                    .hint(format!("Write `units: {{{name}: °C}}` or `units: {{{name}: '%'}}` for the problem."));
                self.decide(doubt, true)
            }
            _ => false,
        };
        if is_temperature {
            let scaled = edited(&step.comparison, &[(hundred.node, degrees(100.0))]);
            step.comparison = Comparison { right: ice_point().plus(scaled.right), ..scaled };
        }
    }
}

/// The exponent of `1.047^(T - 20)` is the number of degrees in a difference.
fn with_exponents_in_degrees(step: &Comparison, temperatures: SymbolSet) -> Comparison {
    let is_difference = |node: &Expr| matches!(node, Expr::Sum(parts) if parts.len() == 2 && parts[0].is_inverse != parts[1].is_inverse);
    let is_in_degrees = |exponent: &Expr| {
        let term = Term::of(exponent);
        exponent.symbols().is_within(temperatures)
            && !exponent.any(&|node| matches!(node, Expr::Measure(_, unit) if !unit.has_offset()))
            && term.power_of(&among(temperatures)) == 1.0
            && term.factors.iter().any(|factor| is_difference(factor.node))
    };
    let exponents = nodes(step).into_iter().filter_map(|node| match node {
        Expr::Power(_, exponent) if is_in_degrees(exponent) => Some(&**exponent),
        _ => None,
    });
    let edits: Vec<Edit> = exponents.map(|exponent| (exponent, exponent.clone().over(degrees(1.0)))).collect();
    edited(step, &edits)
}
