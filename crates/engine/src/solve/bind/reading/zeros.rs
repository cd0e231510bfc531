//! The zero of a scale of temperature, where an author writes it out: `t + 273`, `1.8*t + 32`, `t - 20`.

use super::super::user_steps::Step;
use super::Reader;
use super::hidden_units::LooseTemperatures;
use super::terms::{Edit, edited};
use super::thermal::{Mention, Need, ThermalStep, arbitrary_values, gap};
use crate::expr::{Comparison, Expr, SymbolId, SymbolSet};
use crate::quantity::Unit;

const SCALES: [&str; 4] = ["degC", "K", "degF", "degR"];

/// The scale to whose numbers this is added to make them absolute.
fn scale_with_zero(number: f64) -> Option<Unit> {
    let zeros = [(273.0, "degC"), (460.0, "degF")];
    zeros.into_iter().find(|(zero, _)| (number - zero).abs() < 0.4).map(|(_, scale)| Unit::known(scale))
}

/// The scales between which a step such as `F = 1.8*C + 32` converts.
pub fn scales_converted(
    step: &Comparison,
    pair: [SymbolId; 2],
    numbers: &[(SymbolId, f64)],
) -> Option<Vec<(SymbolId, Unit)>> {
    let mut values = vec![0.0; step.symbols().iter().last()?.index() + 1];
    for (id, number) in numbers.iter().filter(|(id, _)| step.symbols().contains(*id)) {
        values[*id] = *number;
    }
    let choices = SCALES.iter().flat_map(|a| SCALES.iter().filter(move |b| a != *b).map(move |b| [*a, *b]));
    choices.map(|scales| pair.into_iter().zip(scales.map(Unit::known)).collect::<Vec<_>>()).find(|units| {
        [500.0, 2000.0].into_iter().all(|kelvin| {
            pair.iter().for_each(|id| values[*id] = kelvin);
            let (gap, size) = gap(step, &values, units);
            gap.abs() < 5e-3 * size
        })
    })
}

/// In `t + 273`: the symbol that stands for the 273, the scale of t, and the temperatures that it is added to.
pub fn zero_added(mention: &Mention, loose: &LooseTemperatures) -> Option<(SymbolId, Unit, SymbolSet)> {
    mention.terms.iter().find_map(|(zero, sign, _)| {
        let scale = scale_with_zero(loose.numbers.iter().find(|(id, _)| id == zero)?.1)?;
        let alike = mention.terms.iter().filter(|(id, share, _)| id != zero && share * sign > 0.0);
        let raised: SymbolSet = alike.map(|(id, ..)| *id).collect();
        (!raised.is_empty()).then_some((*zero, scale, raised))
    })
}

/// With its 273, `t + 273` is absolute. Any other large number, as in `234.5 + t`, is the zero of a scale of its own.
pub fn need_of(mention: &Mention, loose: &LooseTemperatures) -> Need {
    let number = loose.numbers.iter().find(|(id, _)| mention.has(*id)).map(|(_, number)| *number);
    match number {
        Some(number) if scale_with_zero(number).is_some() => Need::Absolute,
        Some(200.0..) if mention.need != Need::Absolute => Need::AsTyped,
        _ => mention.need,
    }
}

impl Reader<'_> {
    /// Gives each bare number its unit, and counts from the scale's zero each level that goes in as typed.
    pub(super) fn write_back(
        &mut self,
        step: &mut Step,
        thermal: &ThermalStep,
        levels: SymbolSet,
        as_typed: SymbolSet,
        loose: &LooseTemperatures,
    ) {
        let scale = self.scale(levels);
        let (mut edits, mut zeros): (Vec<Edit>, Vec<Edit>) = Default::default();
        let mut raised_levels = SymbolSet::default();
        for mention in &thermal.mentions {
            let typed =
                mention.terms.iter().find_map(|(id, ..)| Some(Unit::known(self.problem.given(*id)?.unit.plain())));
            let scale = typed.clone().unwrap_or(scale.clone());
            let zero = zero_added(mention, loose);
            for &(id, _, node) in &mention.terms {
                let number = loose.numbers.iter().find(|(other, _)| *other == id).map(|(_, number)| *number);
                match (number, &zero) {
                    (Some(number), Some((zero, _, raised))) if *zero == id => {
                        raised_levels |= *raised & levels;
                        zeros.push((node, Expr::Num(number)));
                    }
                    (Some(number), _) => {
                        let is_raised = zero.as_ref().is_some_and(|(.., raised)| raised.contains(id));
                        // In `T - 273` the number is in kelvin, however T was typed.
                        let unit = match scale_with_zero(number) {
                            Some(base) if base.scale() == 1.0 => Unit::known("K"),
                            _ if is_raised => zero.as_ref().map_or(scale.clone(), |(_, base, _)| base.clone()),
                            _ if levels.contains(id) => scale.clone(),
                            _ => scale.as_difference(),
                        };
                        let is_alone = mention.terms.len() == 2 && mention.is_whole_equation();
                        let is_guessed = typed.is_none() && (is_alone || !self.has_one_scale(levels));
                        if is_guessed && levels.contains(id) && !is_raised && scale_with_zero(number).is_none() {
                            self.warn_of_bare_number(&step.typed.equation.span, number, &unit);
                        }
                        edits.push((node, Expr::Measure(unit.to_si(number), unit)));
                    }
                    _ if as_typed.contains(id)
                        && mention.needs_zero(levels)
                        && !matches!(need_of(mention, loose), Need::Absolute | Need::Ratio) =>
                    {
                        edits.push((node, Expr::Sym(id).minus(Expr::Measure(scale.to_si(0.0), scale.clone()))));
                    }
                    _ => {}
                }
            }
        }
        let with_zeros = |zero: &dyn Fn(&Expr) -> Expr| {
            let zeros = zeros.iter().map(|(node, number)| (*node, zero(number)));
            edited(thermal.comparison, &zeros.chain(edits.iter().cloned()).collect::<Vec<_>>())
        };
        if zeros.is_empty() {
            return step.comparison = with_zeros(&Expr::clone);
        }
        // The author's 273 stays if the step can be keyed in °C as it stands.
        let law = with_zeros(&|_| Expr::Num(0.0)).map(Expr::simplify);
        let (exact, values) =
            (with_zeros(&|_| Expr::Num(273.15)), arbitrary_values(self.problem.ids().len(), thermal.temperatures));
        let in_celsius =
            |ids: SymbolSet| (ids & law.symbols()).iter().map(|id| (id, Unit::known("degC"))).collect::<Vec<_>>();
        let keeps_meaning = |units: &Vec<(SymbolId, Unit)>| {
            let (true_gap, size) = gap(&law, &values, &[]);
            (gap(&exact, &values, units).0 - true_gap).abs() < 1e-9 * size
        };
        let is_celsius = zeros.iter().all(|(_, number)| number.constant().is_some_and(|number| number < 300.0));
        match [raised_levels, levels].into_iter().map(in_celsius).find(keeps_meaning).filter(|_| is_celsius) {
            Some(units) => (step.comparison, step.units) = (with_zeros(&Expr::clone), units),
            None => step.comparison = law,
        }
    }
}
