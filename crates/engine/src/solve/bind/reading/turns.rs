//! Whether a speed counts turns or radians, in a step that has no 60 to show it.

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::names::{has_stem, head_word, is_called};
use super::revolutions::holds_turns;
use super::speeds::{Speeds, is_thousands, net_power, turn};
use super::terms::{Literal, Term, terms};
use super::{Doubt, Reader};
use crate::expr::{Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit};

impl Reader<'_> {
    /// With no 60 to show it, a speed counts turns in `pi*D*N`, beside a frequency, and for what is done once a turn.
    pub(super) fn count_turns(&mut self, step: &mut Step, speeds: Speeds) -> SymbolSet {
        let symbols = step.comparison.symbols();
        let named: SymbolSet =
            speeds.open.iter().filter(|id| has_stem(self.problem.symbol(*id), &vocabulary::SPEED_STEMS)).collect();
        let mut counted = speeds.in_turns | named;
        let all = terms(&step.comparison);
        let has_pi = all.iter().any(|term| term.pi_power() != 0.0);
        let has_frequency = symbols
            .iter()
            .any(|id| self.is_frequency(id) && (!speeds.open.contains(id) || self.is_frequency_by_name(id)));
        let is_circle = |term: &Term| {
            let is_rim = term.whole.symbols().iter().all(|id| self.dimension(id) != Dimension::STRESS)
                && term
                    .symbols()
                    .all(|(id, power)| self.dimension(id) != Dimension::LENGTH || power.abs() <= term.pi_power().abs());
            let is_plain = |literal: Literal| {
                literal.power * term.pi_power() > 0.0 && [2.0, 4.0].contains(&literal.value)
                    || is_thousands(literal.value, 1e-9)
            };
            term.pi_power() != 0.0
                && term.pi_power() == net_power(term, counted)
                && (is_rim || term.literals().all(is_plain))
        };
        let divides_by_turn = all.iter().any(|term| term.pi_power() * net_power(term, counted) < 0.0);
        let stands_alone = all.iter().any(|term| term.is_outermost && net_power(term, counted) != 0.0);
        let counts = if all.iter().any(is_circle) {
            (speeds.open - named).iter().for_each(|id| self.set_unit(id, Unit::known("rad/s")));
            true
        } else if has_frequency && !has_pi {
            counted |= speeds.in_radians;
            true
        } else {
            stands_alone
                && !divides_by_turn
                && speeds.in_radians.is_empty()
                && (speeds.open - named).is_empty()
                && self.is_once_a_turn(step, counted)
        };
        if !counts {
            return SymbolSet::default();
        }
        let law =
            step.comparison.map(|side| side.substitute(&|id| counted.contains(id).then(|| Expr::Sym(id).over(turn()))));
        step.comparison = law;
        counted
    }

    /// `P/(rho*N^3*D^5)` and `V/(N*D)`: a speed and a whole diameter, with no number to make a radius of it.
    fn is_law_of_similarity(&self, step: &Step, counted: SymbolSet) -> bool {
        let symbols = step.comparison.symbols();
        let lengths: SymbolSet = symbols.iter().filter(|id| self.dimension(*id) == Dimension::LENGTH).collect();
        let diameters: SymbolSet =
            lengths.iter().filter(|id| has_stem(self.problem.symbol(*id), &vocabulary::DIAMETER_STEMS)).collect();
        let is_of_body = |id: SymbolId| {
            [Dimension::MASS, Dimension::TIME, Dimension::of(2, 1, 0)].contains(&self.dimension(id))
                || has_stem(self.problem.symbol(id), &vocabulary::FEED_STEMS)
        };
        let all = terms(&step.comparison);
        !symbols.iter().any(is_of_body)
            && all.iter().all(|term| term.pi_power() == 0.0 && term.literals().next().is_none())
            && all.iter().any(|term| net_power(term, counted) * net_power(term, diameters) > 0.0)
    }

    /// Whether a speed multiplies something that happens once in each turn, such as a stroke, and not a torque or a radius.
    fn is_once_a_turn(&mut self, step: &Step, counted: SymbolSet) -> bool {
        let others = step.comparison.symbols() - counted;
        let any = |test: &dyn Fn(SymbolId) -> bool| others.iter().any(test);
        let has = |dimension: Dimension| any(&|id| self.dimension(id) == dimension);
        let is_linear = terms(&step.comparison).iter().all(|term| [0.0, 1.0].contains(&net_power(term, counted).abs()));
        let is_similarity = self.is_law_of_similarity(step, counted);
        let Some(speed) = counted.iter().next().filter(|_| is_linear || is_similarity) else { return false };
        let has_sixty = terms(&step.comparison).iter().any(|term| term.literals().any(|literal| literal.value == 60.0));
        let is_in_hertz = self.typed_unit(speed).has_multiple_of("Hz");
        let is_advance = |id: SymbolId| {
            self.dimension(id) == Dimension::LENGTH && is_called(self.problem.symbol(id), &vocabulary::ADVANCE_WORDS)
        };
        let is_pitch = |id: SymbolId| {
            self.dimension(id) == Dimension::LENGTH && has_stem(self.problem.symbol(id), &vocabulary::ADVANCE_STEMS)
        };
        let is_work = |id: SymbolId| self.dimension(id) == Dimension::ENERGY && !self.is_torque(id);
        let has_flow = has(Dimension::of(3, 0, -1)) || has(Dimension::of(0, 1, -1));
        let is_swept = has(Dimension::of(3, 0, 0))
            || has(Dimension::MASS)
            || has(Dimension::of(2, 0, 0)) && has(Dimension::LENGTH);
        let is_displacement = has_flow && is_swept && !has(Dimension::of(1, 0, -1));
        let is_count = |id: SymbolId| {
            let symbol = self.problem.symbol(id);
            self.dimension(id).is_none()
                && (has_stem(symbol, &vocabulary::COUNT_STEMS) || is_called(symbol, &vocabulary::COUNT_WORDS))
        };
        let is_timed = others.iter().all(|id| self.dimension(id).is_none() || self.dimension(id) == Dimension::TIME);
        // No book calls a radius f.
        let is_feed = |id: SymbolId| {
            self.dimension(id) == Dimension::LENGTH && has_stem(self.problem.symbol(id), &vocabulary::FEED_STEMS)
        };
        let is_double_stroke = terms(&step.comparison)
            .iter()
            .any(|term| term.literals().any(|literal| literal.value == 2.0 && literal.power == 1.0));
        let is_named_work = |id: SymbolId| {
            let symbol = self.problem.symbol(id);
            is_work(id) && is_called(symbol, &vocabulary::WORK_WORDS) && !is_called(symbol, &["radian"])
        };
        let has_horsepower = terms(&step.comparison)
            .iter()
            .any(|term| term.literals().any(|literal| vocabulary::HORSEPOWERS_PER_MINUTE.contains(&literal.value)));
        let is_named_pitch = |id: SymbolId| head_word(self.problem.symbol(id)).as_deref() == Some("pitch");
        let is_reciprocal = |term: &Term| {
            let is_period = |(id, power)| self.dimension(id) == Dimension::TIME && power == -1.0;
            term.subject() == Some(speed) && term.coefficient() == 1.0 && term.symbols().all(is_period)
        };
        // One over a period is a frequency, whatever its letter.
        if others.len() == 1 && terms(&step.comparison).iter().any(is_reciprocal) {
            let has_speed = self.problem.givens.iter().any(|given| given.unit.is_angular_speed());
            if self.is_free(speed) && has_stem(self.problem.symbol(speed), &["n"]) && !has_speed {
                self.set_unit(
                    speed,
                    Unit::known("Hz").meant_as(&Unit::known("rpm")).unwrap_or_else(|| Unit::known("rpm")),
                );
            }
            return true;
        }
        let prefers_turns = match () {
            () if any(&|id| holds_turns(&self.typed_unit(id))) && !any(&|id| self.typed_unit(id).is_angle()) => {
                return true;
            }
            () if is_similarity && !any(&is_advance) && !is_displacement => true,
            () if any(&|id| self.typed_unit(id).angle() != 0 || self.is_torque(id) && !is_work(id)) => return false,
            () if has(Dimension::of(0, 0, -2)) => return false,
            () if any(&is_advance) || is_displacement => return true,
            () if is_timed && has(Dimension::TIME) && any(&is_count) => return true,
            () if any(&is_feed) && (has(Dimension::TIME) || has(Dimension::of(1, 0, -1)) || has_flow) => return true,
            () if has_flow && !has(Dimension::of(1, 0, -1)) => {
                others.iter().filter(|id| self.dimension(*id) == Dimension::LENGTH).count() > 1
            }
            () if has(Dimension::TIME) && has_sixty => return true,
            () if has(Dimension::TIME) => !any(&|id| has_stem(self.problem.symbol(id), &vocabulary::RADIUS_STEMS)),
            () if has(Dimension::STRESS) && has(Dimension::POWER) && has_horsepower => return true,
            () if has(Dimension::STRESS) && has(Dimension::POWER) => {
                has(Dimension::of(2, 0, 0)) || has(Dimension::of(3, 0, 0))
            }
            () if any(&is_named_work) && has(Dimension::POWER) => return true,
            () if any(&is_work) && has(Dimension::POWER) => true,
            () if any(&is_named_pitch) && has(Dimension::of(1, 0, -1)) => return true,
            () if is_in_hertz => true,
            () if has(Dimension::of(-1, 1, -1)) => {
                any(&|id| self.dimension(id) == Dimension::STRESS && !self.is_open(id))
            }
            () if any(&is_pitch) && has(Dimension::of(1, 0, -1)) => {
                is_double_stroke || any(&|id| is_pitch(id) && has_stem(self.problem.symbol(id), &["p"]))
            }
            () => return false,
        };
        let name = self.problem.name(speed);
        let question = format!("In this step `{name}` may count turns, or be an angular speed in radians.");
        let line = |unit: &str| {
            self.units_line(step, &|id| {
                Some(if counted.contains(id) {
                    Unit::known(unit)
                } else {
                    super::sizes::coherent_unit(&self.problem.unit(id))
                })
            })
        };
        let doubt = Doubt::new(&step.typed.equation.span, question, ["in turns", "in radians"])
            .hint(format!("For turns, write `{name}/60` as books do, or give the step {}.", line("rps")))
            .hint(format!("For radians, write `(2*pi*{name}/60)`."));
        self.decide(doubt, prefers_turns)
    }
}
