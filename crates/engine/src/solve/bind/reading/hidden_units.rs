//! Bare numbers that are added to a quantity, and so hide a unit: the 3 of `d + 3`, and the 20 of `t - 20`.

use super::super::user_steps::Step;
use super::super::user_units::given_numbers;
use super::super::vocabulary;
use super::Reader;
use super::odd_constants::is_derived;
use super::terms::{Edit, Literal, Term, bare_value, edited, terms};
use crate::diagnostic::{Diagnostic, Span};
use crate::expr::{Comparison, Expr, Inference, MOST_SYMBOLS, SymbolId};
use crate::quantity::{Dimension, Number, Unit, kinds_in};

/// The steps with a symbol in place of each bare number that is added to a temperature.
pub(super) struct LooseTemperatures {
    pub steps: Vec<Comparison>,
    /// Those symbols, which follow the problem's, and their numbers.
    pub numbers: Vec<(SymbolId, f64)>,
}

/// A number that is a term of a sum or a side of an equation, and so may be of any kind.
pub(super) struct Bare<'e> {
    step: usize,
    term: Term<'e>,
    value: f64,
}

pub(super) fn is_known_kind(dimension: Dimension) -> bool {
    dimension.is_none()
        || kinds_in(dimension).next().is_some()
        || vocabulary::OTHER_KINDS.iter().any(|unit| Unit::known(unit).dimension() == dimension)
}

/// Whether a number looks measured, as 4.187 and 5.67e-8 do, and not derived, as 384 and 0.75 do.
pub(super) fn looks_measured(literal: &Literal) -> bool {
    let is_whole = |number: f64| (number - number.round()).abs() < 1e-9 * number;
    if is_whole(literal.value) {
        literal.value > 400.0 || literal.value > 20.0 && !is_derived(literal.value)
    } else {
        !is_whole(4.0 * literal.value)
    }
}

pub(super) fn bare_numbers(steps: &[Comparison], first: SymbolId) -> Vec<Bare<'_>> {
    let of_step = |(step, comparison)| {
        terms(comparison).into_iter().filter_map(move |term| {
            let value = bare_value(term.whole).filter(|value| *value != 0.0)?;
            term.mates.iter().any(|mate| bare_value(mate).is_none()).then_some(Bare { step, term, value })
        })
    };
    steps.iter().enumerate().flat_map(of_step).take(MOST_SYMBOLS - first.index()).collect()
}

pub(super) fn measure(number: f64, unit: Unit) -> Expr {
    Expr::Measure(unit.to_si(number), unit)
}

/// A fourth power of a temperature is of the absolute one, unless the step adds the zero itself.
pub(super) fn is_radiating(step: &Comparison, id: SymbolId) -> bool {
    let raises = |node: &Expr| match node {
        Expr::Power(base, power) => {
            **power == Expr::Num(4.0) && base.has(id) && !base.any(&|inner| matches!(inner, Expr::Sum(_)))
        }
        _ => false,
    };
    // A polynomial that is fitted to readings has the lower powers too.
    let squares = |node: &Expr| matches!(node, Expr::Power(base, power) if **power == Expr::Num(2.0) && base.has(id));
    (step.left.any(&raises) || step.right.any(&raises)) && !step.right.any(&squares)
}

impl Reader<'_> {
    pub(super) fn find_hidden_units(&mut self, steps: &mut [Step]) -> LooseTemperatures {
        self.find_gravity(steps);
        let typed: Vec<Comparison> = steps.iter().map(|step| step.comparison.clone()).collect();
        let first = self.problem.next_id();
        let bare = bare_numbers(&typed, first);
        let (inference, faults) = self.infer(steps, &typed, &bare);
        let (mut edits, mut loosened, mut numbers): (Vec<Edit>, Vec<Edit>, _) = Default::default();
        let mut refused: Vec<usize> = faults;
        for (id, number) in first.onwards().zip(&bare).filter(|(_, number)| !steps[number.step].states_units()) {
            let dimension = inference.dimension(id).unwrap_or_default();
            if dimension.is_none() || refused.contains(&number.step) {
                continue;
            }
            if dimension == Dimension::TEMPERATURE && self.is_temperature(number, &inference) {
                edits.push((number.term.whole, measure(number.value, Unit::known("K"))));
                loosened.push((number.term.whole, Expr::Sym(id)));
                Vec::push(&mut numbers, (id, number.value));
            } else if let Some(unit) = self.unit_of_mates(number, dimension, &inference) {
                self.warn_of_bare_number(&steps[number.step].typed.equation.span, number.value, &unit);
                edits.push((number.term.whole, measure(number.value, unit.clone())));
                loosened.push((number.term.whole, measure(number.value, unit)));
            } else {
                refused.push(number.step);
            }
        }
        for (step, comparison) in steps.iter_mut().zip(&typed) {
            step.comparison = edited(comparison, &edits);
        }
        for index in refused {
            let has_constant = bare.iter().any(|number| number.step == index)
                || terms(&typed[index]).iter().any(|term| {
                    let is_root = term.factors.iter().any(|factor| factor.power.fract() != 0.0);
                    term.literals().any(|literal| is_root || looks_measured(&literal))
                });
            steps[index].hint = has_constant.then(|| self.units_hint(&steps[index]));
        }
        LooseTemperatures { steps: typed.iter().map(|step| edited(step, &loosened)).collect(), numbers }
    }

    pub(super) fn warn_of_bare_number(&mut self, span: &Span, number: f64, unit: &Unit) {
        let plain = Number::exact(number).keyed();
        let written = format!("{plain} {}", unit.plain());
        let message = format!("The {plain} in this step has no unit, and is taken as {written}.");
        let hint = format!("Write `[{written}]`, or the unit that the formula assumes.");
        self.report.push(Diagnostic::warning(span, message).hint(hint));
    }

    pub(super) fn units_hint(&self, step: &Step) -> String {
        let unit_of = |id| {
            let unit = if self.is_open(id) { self.asked_unit(id)? } else { self.typed_unit(id) };
            match unit.plain() {
                "°C" if is_radiating(&step.comparison, id) => Unit::parse("K").ok(),
                "°F" if is_radiating(&step.comparison, id) => Unit::parse("°R").ok(),
                _ => Some(unit),
            }
        };
        let line = self.units_line(step, &unit_of);
        format!("If the formula is empirical, write the step as `equation: …` with the units that it assumes: {line}.")
    }

    /// The dimensions, with each bare number taken as pure only where it can be; and the steps that still fail.
    pub(super) fn infer(&self, steps: &[Step], comparisons: &[Comparison], bare: &[Bare]) -> (Inference, Vec<usize>) {
        let (problem, first) = (&*self.problem, self.problem.next_id());
        let declared = problem.ids().map(|id| match self.is_open(id) {
            true => steps.iter().find_map(|step| step.unit_of(id)).map(Unit::dimension),
            false => Some(self.dimension(id)),
        });
        let mut numbers = given_numbers(problem);
        numbers.extend(bare.iter().map(|number| number.value));
        let mut inference = Inference::new(declared.chain(bare.iter().map(|_| None)), numbers);
        let edits: Vec<Edit> =
            bare.iter().zip(first.onwards()).map(|(number, id)| (number.term.whole, Expr::Sym(id))).collect();
        let mut faults = Vec::new();
        for (index, comparison) in comparisons.iter().enumerate().filter(|(index, _)| !steps[*index].states_units()) {
            let opened = edited(comparison, &edits);
            if inference.equate(&opened.left, &opened.right).is_err() {
                faults.push(index);
            }
        }
        let mut pure_first: Vec<(SymbolId, &Bare)> = first.onwards().zip(bare).collect();
        pure_first.sort_by_key(|(_, number)| number.value != 1.0);
        for (id, _) in pure_first {
            // One that cannot be pure keeps the dimension that it has been found to have.
            let _ = inference.equate(&Expr::Sym(id), &Expr::Num(1.0));
        }
        (inference, faults)
    }

    /// `t - 20` and `1.8*t + 32`, but not `331 + 0.6*t`, whose constants turn a temperature into something else.
    fn is_temperature(&self, number: &Bare, inference: &Inference) -> bool {
        let is_temperature = |id: SymbolId| inference.dimension(id) == Some(Dimension::TEMPERATURE);
        let is_plain = |mate: &&Expr| {
            let term = Term::of(mate);
            let is_share = |literal: Literal| literal.value == 0.5 || literal.power < 0.0 && literal.value < 10.0;
            let is_scaled = !term.literals().all(is_share) || term.symbols().any(|(id, _)| self.is_bare_given(id));
            !is_scaled || !mate.symbols().iter().any(is_temperature)
        };
        let is_zero_of_scale = vocabulary::ZEROS_OF_SCALES.iter().any(|zero| (number.value - zero).abs() < 0.4);
        is_zero_of_scale || number.value != 1.0 && number.term.mates.iter().all(is_plain)
    }

    /// The one unit in which the quantities that a number is added to were typed.
    fn unit_of_mates(&self, number: &Bare, dimension: Dimension, inference: &Inference) -> Option<Unit> {
        let mut alike = Vec::new();
        for mate in number.term.mates.iter().filter(|mate| bare_value(mate).is_none()) {
            let has_dimension =
                |(id, _): &(SymbolId, f64)| inference.dimension(*id).is_none_or(|found| !found.is_none());
            match Term::of(mate).symbols().filter(has_dimension).collect::<Vec<_>>()[..] {
                [(id, 1.0)] if inference.dimension(id) == Some(dimension) => alike.push(id),
                _ if number.value == 1.0 => return None,
                _ => {}
            }
        }
        let of_givens = |ids: &[SymbolId]| -> Vec<Unit> {
            let units = ids.iter().filter_map(|id| Some(self.problem.given(*id)?.unit.clone()));
            units.filter(|unit| unit.dimension() == dimension).collect()
        };
        let mut units = of_givens(&alike);
        if units.is_empty() && !alike.is_empty() {
            units = of_givens(&self.problem.ids().collect::<Vec<_>>());
        }
        // Only a length is commonly padded by a number: `6/(6 + v)` is a formula of another sort.
        let is_sound =
            dimension == Dimension::LENGTH || number.term.is_outermost && number.term.mates.len() == alike.len();
        let is_sound =
            is_sound && dimension != Dimension::TEMPERATURE && (number.value != 1.0 || number.term.is_outermost);
        units.first().filter(|first| is_sound && units.iter().all(|unit| unit.matches(first))).cloned()
    }
}
