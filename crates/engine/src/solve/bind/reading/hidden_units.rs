//! Constants that hide a unit: the 9.81 of `W = m*9.81`, the 3 of `d + 3`, and the 6 of `d = 6*sqrt(t)`.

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
struct Bare<'e> {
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
fn looks_measured(literal: &Literal) -> bool {
    let is_whole = |number: f64| (number - number.round()).abs() < 1e-9 * number;
    if is_whole(literal.value) {
        literal.value > 400.0 || literal.value > 20.0 && !is_derived(literal.value)
    } else {
        !is_whole(4.0 * literal.value)
    }
}

/// The 10 of `I = V/10`: a number that scales a single symbol, and is too large to be a matter of shape.
fn round_factor(step: &Comparison) -> Option<String> {
    terms(step).iter().filter(|term| term.subject().is_some() && term.factors.len() == 2).find_map(|term| {
        let is_round = |literal: &Literal| (5.0..=400.0).contains(&literal.value) && term.symbols().count() == 1;
        term.literals().find(is_round).map(|literal| literal.plain())
    })
}

fn bare_numbers(steps: &[Comparison], first: SymbolId) -> Vec<Bare<'_>> {
    let of_step = |(step, comparison)| {
        terms(comparison).into_iter().filter_map(move |term| {
            let value = bare_value(term.whole).filter(|value| *value != 0.0)?;
            term.mates.iter().any(|mate| bare_value(mate).is_none()).then_some(Bare { step, term, value })
        })
    };
    steps.iter().enumerate().flat_map(of_step).take(MOST_SYMBOLS - first.index()).collect()
}

fn measure(number: f64, unit: Unit) -> Expr {
    Expr::Measure(unit.to_si(number), unit)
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
        let unit_of = |id| if self.is_open(id) { self.asked_unit(id) } else { Some(self.typed_unit(id)) };
        let line = self.units_line(step, &unit_of);
        format!("If the formula is empirical, write the step as `equation: …` with the units that it assumes: {line}.")
    }

    /// The dimensions, with each bare number taken as pure only where it can be; and the steps that still fail.
    fn infer(&self, steps: &[Step], comparisons: &[Comparison], bare: &[Bare]) -> (Inference, Vec<usize>) {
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

    /// Gives 9.81 and its like the unit under which the steps come out in known kinds of quantity.
    fn find_gravity(&mut self, steps: &mut [Step]) {
        let typed: Vec<Comparison> = steps.iter().map(|step| step.comparison.clone()).collect();
        let mut constants: Vec<(usize, Literal, Vec<Option<&str>>)> = Vec::new();
        for (index, comparison) in typed.iter().enumerate().filter(|(index, _)| !steps[*index].states_units()) {
            for term in terms(comparison) {
                for literal in term.literals() {
                    let known = vocabulary::GRAVITIES
                        .iter()
                        .chain(vocabulary::WEIGHTS_OF_WATER.iter())
                        .filter(|(value, _)| literal.is_near(*value));
                    let units: Vec<Option<&str>> = known.map(|(_, unit)| Some(*unit)).chain([None]).collect();
                    constants.extend((units.len() > 1).then_some((index, literal, units)));
                }
            }
        }
        let has_units = self.problem.givens.iter().any(|given| !given.unit.dimension().is_none());
        if constants.is_empty() || constants.len() > 16 || !has_units {
            return;
        }
        let with = |choices: &[Option<&str>]| -> Vec<Comparison> {
            let pairs = constants.iter().zip(choices);
            let edits: Vec<Edit> = pairs
                .filter_map(|((_, literal, _), unit)| {
                    Some((literal.node, measure(literal.value, Unit::known((*unit)?))))
                })
                .collect();
            typed.iter().map(|step| edited(step, &edits)).collect()
        };
        let cost = |choices: &[Option<&str>]| self.strangeness(steps, &with(choices));
        let alike = |nth: usize| constants.iter().map(|(.., units)| units.get(nth).copied().flatten()).collect();
        let mut best: Vec<Option<&str>> =
            (0..3).map(alike).min_by_key(|choices: &Vec<_>| cost(choices)).unwrap_or_default();
        for (index, (.., units)) in constants.iter().enumerate() {
            for unit in units {
                let mut other = best.clone();
                other[index] = *unit;
                if cost(&other) < cost(&best) {
                    best = other;
                }
            }
        }
        for (step, comparison) in steps.iter_mut().zip(with(&best)) {
            step.comparison = comparison;
        }
        for ((index, literal, _), unit) in constants.iter().zip(best) {
            let (number, Some(unit)) = (literal.plain(), unit) else { continue };
            let message = format!(
                "The {number} in this step hides a unit, and is taken as {number} {}.",
                Unit::known(unit).plain()
            );
            let hint = format!("Write `[{number} {unit}]`, or give it a symbol under `given`.");
            self.report.push(Diagnostic::warning(&steps[*index].typed.equation.span, message).hint(hint));
        }
    }

    /// How many steps fail, and then how many symbols come out of no known kind or not of the kind that was asked for.
    fn strangeness(&self, steps: &[Step], comparisons: &[Comparison]) -> (usize, usize) {
        let (inference, faults) = self.infer(steps, comparisons, &bare_numbers(comparisons, self.problem.next_id()));
        let is_strange = |id: SymbolId| match (inference.dimension(id), self.asked_unit(id)) {
            (Some(dimension), Some(asked)) => dimension != asked.dimension(),
            (dimension, _) => dimension.is_some_and(|dimension| !is_known_kind(dimension)),
        };
        (faults.len(), self.symbols_where(|id| self.is_open(id) && is_strange(id)).len())
    }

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
