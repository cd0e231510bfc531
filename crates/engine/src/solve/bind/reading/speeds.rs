//! Speeds of rotation. A law takes radians a second, and a book's formula takes the number of turns a minute.

use std::f64::consts::TAU;

use super::super::user_steps::Step;
use super::super::user_units::stem;
use super::super::vocabulary;
use super::names::{has_stem, is_called};
use super::revolutions::holds_turns;
use super::terms::{Edit, Literal, Term, among, each_node, edited, terms};
use super::{Doubt, Reader};
use crate::diagnostic::Diagnostic;
use crate::expr::{Comparison, Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit, same, within};

/// The speeds of a step, by how a student has their numbers.
#[derive(Clone, Copy)]
struct Speeds {
    /// Typed or found in rpm or another unit that counts turns.
    in_turns: SymbolSet,
    in_radians: SymbolSet,
    /// To be found by this step, in whatever unit it gives.
    open: SymbolSet,
}

pub(super) fn turn() -> Expr {
    Expr::Num(2.0).times(Expr::Pi)
}

/// The power of these symbols in a term, less their power in the terms that it is set against.
fn net_power(term: &Term, symbols: SymbolSet) -> f64 {
    term.power_of(&among(symbols)) - term.power_in_mates(&among(symbols))
}

/// Edits that make each of these speeds, in a term and its mates, count turns.
fn counting_turns<'e>(term: &Term<'e>, symbols: SymbolSet, edits: &mut Vec<Edit<'e>>) {
    let is_within = term.power_of(&among(symbols)) != 0.0;
    for part in if is_within { vec![term.whole] } else { term.mates.clone() } {
        each_node(part, &mut |node| edits.extend(among(symbols)(node).then(|| (node, node.clone().over(turn())))));
    }
}

/// `10/6` beside a speed is 100/60: bars to kilopascals, and minutes to seconds.
fn with_sixths_as_minutes(step: &Comparison, speeds: SymbolSet) -> Comparison {
    let mut edits: Vec<Edit> = Vec::new();
    for term in terms(step).iter().filter(|term| term.power_of(&among(speeds)) == 1.0 && term.symbols().count() > 2) {
        let find = |value, power| term.literals().find(|literal| literal.value == value && literal.power == power);
        if let Some((ten, six)) = find(10.0, 1.0).zip(find(6.0, -1.0)) {
            edits.extend([(ten.node, Expr::Num(100.0)), (six.node, Expr::Num(60.0))]);
        }
    }
    edited(step, &edits)
}

fn is_thousands(value: f64, tolerance: f64) -> bool {
    (-3..=3).any(|power| within(value, libm::pow(1000.0, power.into()), tolerance))
}

impl Reader<'_> {
    /// Returns, for each step, the speeds that count turns in it and whose unit of time it has not converted.
    pub(super) fn read_speeds(&mut self, steps: &mut [&mut Step]) -> Vec<SymbolSet> {
        let mut open = self.symbols_where(|id| self.is_free(id) && self.dimension(id) == Dimension::RATE);
        let mut turning = Vec::new();
        let has_speed = |symbols: &SymbolSet| symbols.iter().any(|id| self.dimension(id) == Dimension::RATE);
        let beside_speeds: SymbolSet =
            steps.iter().map(|step| step.comparison.symbols()).filter(has_speed).flat_map(|set| set.iter()).collect();
        for step in steps {
            let symbols = step.comparison.symbols();
            let is_radians = |id: SymbolId| self.typed_unit(id).plain() == "rad/s";
            let angular = self.symbols_where(|id| symbols.contains(id) && self.problem.unit(id).is_angular_speed());
            let in_radians = angular.iter().filter(|id| is_radians(*id)).collect();
            let speeds =
                Speeds { in_turns: angular - in_radians - open, in_radians, open: (open & symbols) - in_radians };
            open = open - symbols;
            let typed = step.comparison.clone();
            step.comparison = with_sixths_as_minutes(&step.comparison, speeds.in_turns);
            let is_settled = (angular | speeds.open).is_empty()
                || self.take_book_units(step, angular | speeds.open)
                || self.take_rim_units(step, speeds)
                || self.take_minutes_out(step, speeds);
            let counted = if is_settled { SymbolSet::default() } else { self.count_turns(step, speeds) };
            let counts_turns = !counted.is_empty() || is_settled && !(angular | speeds.open).is_empty();
            self.read_revolutions(step, &typed, counts_turns, beside_speeds);
            turning.push(counted);
        }
        turning
    }

    /// A formula between power, torque and speed whose constant is rounded keeps it, with the units that it assumes.
    fn take_book_units(&mut self, step: &mut Step, speeds: SymbolSet) -> bool {
        let dimensional: Vec<SymbolId> =
            step.comparison.symbols().iter().filter(|id| !self.dimension(*id).is_none()).collect();
        let of_kind = |dimension| dimensional.iter().copied().find(|id| self.dimension(*id) == dimension);
        let (Some(power), Some(torque), Some(speed)) =
            (of_kind(Dimension::POWER), of_kind(Dimension::ENERGY), speeds.only())
        else {
            return false;
        };
        let all = terms(&step.comparison);
        let ([left, right], 3) = (&all[..], dimensional.len()) else { return false };
        let is_rounded = |literal: Literal| {
            literal.value > 9.0
                && ![60.0, 6e4, 6e7, 30.0, 3e4, 100.0].contains(&literal.value)
                && !is_thousands(literal.value, 1e-9)
        };
        if !step.units.is_empty() || !left.literals().chain(right.literals()).any(is_rounded) {
            return false;
        }
        let constant = |term: &Term| {
            let numbers =
                term.factors.iter().filter_map(|factor| Some(libm::pow(factor.node.constant()?, factor.power)));
            numbers.product::<f64>()
        };
        let sign = net_power(left, SymbolSet::of(power));
        let is_law = sign.abs() == 1.0 && [torque, speed].iter().all(|id| net_power(left, SymbolSet::of(*id)) == -sign);
        let factor = libm::pow(constant(left) / constant(right), sign);
        let fitting = vocabulary::BOOK_POWERS
            .iter()
            .flat_map(|power| vocabulary::BOOK_TORQUES.iter().map(|torque| [*power, *torque].map(Unit::known)));
        let mut fitting =
            fitting.filter(|[power, torque]| within(factor, power.scale() / (torque.scale() * TAU / 60.0), 2e-3));
        let Some([mut in_power, in_torque]) = fitting.next().filter(|_| is_law) else { return false };
        // A book that uses the metric horsepower calls it hp too.
        if in_power.plain() == "PS" && self.typed_unit(power).plain() == "hp" {
            in_power = Unit::known("hp");
        }
        step.units = vec![(power, in_power), (torque, in_torque), (speed, Unit::known("rpm"))];
        self.show_in_step_units(step);
        true
    }

    /// `N = 318*V/D` and `V = 0.262*D*N` keep their constants, where these are π and the ratio of the typed units.
    fn take_rim_units(&mut self, step: &mut Step, speeds: Speeds) -> bool {
        let symbols = step.comparison.symbols();
        let of_kind = |dimension| symbols.iter().find(|id| self.dimension(*id) == dimension);
        let (Some(rim), Some(diameter), Some(speed)) =
            (of_kind(Dimension::of(1, 0, -1)), of_kind(Dimension::LENGTH), (speeds.in_turns | speeds.open).only())
        else {
            return false;
        };
        let all = terms(&step.comparison);
        let ([left, right], 3) = (&all[..], symbols.len()) else { return false };
        let power = |id| net_power(left, SymbolSet::of(id));
        let sign = power(rim);
        let is_law = sign.abs() == 1.0 && power(diameter) == -sign && power(speed) == -sign;
        if !is_law || !step.units.is_empty() || left.pi_power() != 0.0 || right.pi_power() != 0.0 {
            return false;
        }
        let factor = libm::pow(right.coefficient() / left.coefficient(), sign);
        // The workshop rounds 3.82 to 4, and 318 to 300.
        let tolerance =
            if vocabulary::WORKSHOP_CONSTANTS.iter().any(|round| same(factor * round, 1.0)) { 0.07 } else { 3e-3 };
        let choices = |id: SymbolId, usual: &[&str]| match self.is_free(id) {
            true => usual.iter().map(|unit| Unit::known(unit)).collect(),
            false => vec![self.typed_unit(id)],
        };
        let (rims, diameters) =
            (choices(rim, &vocabulary::BOOK_RIM_SPEEDS), choices(diameter, &vocabulary::BOOK_DIAMETERS));
        let mut pairs = rims.iter().flat_map(|rim| diameters.iter().map(move |diameter| (rim, diameter)));
        let Some((in_rim, in_diameter)) =
            pairs.find(|(rim, diameter)| within(factor, TAU / 120.0 * diameter.scale() / rim.scale(), tolerance))
        else {
            return false;
        };
        step.units = vec![(rim, in_rim.clone()), (diameter, in_diameter.clone()), (speed, Unit::known("rpm"))];
        self.show_in_step_units(step);
        true
    }

    fn show_in_step_units(&mut self, step: &Step) {
        for (id, unit) in step.units.iter().filter(|(id, _)| self.is_free(*id)).cloned().collect::<Vec<_>>() {
            self.set_unit(id, unit);
        }
    }

    /// Takes out the 60 that turns minutes into seconds, where it stands against a speed. Returns whether there was one.
    fn take_minutes_out(&mut self, step: &mut Step, speeds: Speeds) -> bool {
        let mut edits: Vec<Edit> = Vec::new();
        for term in terms(&step.comparison) {
            for literal in term.literals().filter(|literal| !term.is_percentage(*literal)) {
                if self.read_constant(step, &term, literal, speeds, &mut edits) {
                    break;
                }
            }
        }
        let (law, has_minutes) = (edited(&step.comparison, &edits), !edits.is_empty());
        step.comparison = law;
        has_minutes
    }

    fn read_constant<'e>(
        &mut self,
        step: &Step,
        term: &Term<'e>,
        literal: Literal<'e>,
        speeds: Speeds,
        edits: &mut Vec<Edit<'e>>,
    ) -> bool {
        let has_pi = term.pi_power() != 0.0;
        let in_step = step.comparison.symbols();
        let has_frequency = in_step.iter().any(|id| self.is_frequency(id) && !speeds.open.contains(id));
        // The constant for one power of the speed, as a divisor: 60 for `N/60` and for `N^2/3600`.
        let divisor = |symbols: SymbolSet| {
            let power = net_power(term, symbols);
            (power != 0.0).then(|| (libm::pow(literal.value, -literal.power / power), -power / literal.power))
        };
        // One rpm is six degrees a second.
        let angles = self.symbols_where(|id| self.problem.unit(id).is_angle());
        let is_per_degree =
            net_power(term, speeds.in_turns) == literal.power && net_power(term, angles) == -literal.power;
        if literal.value == 6.0 && is_per_degree && !has_pi {
            edits.push((literal.node, Expr::Num(1.0)));
            return true;
        }
        let is_minutes = |symbols: &SymbolSet| {
            divisor(*symbols).is_some_and(|(value, root)| {
                let is_minute = [60.0, 30.0, 120.0]
                    .iter()
                    .any(|constant| (0..=2).any(|thousands| same(value, constant * libm::pow(1e3, thousands.into()))));
                let is_multiple =
                    has_pi && same(libm::fmod(literal.value, libm::pow(30.0, root.abs())) + 1.0, 1.0) && root > 0.0;
                is_minute
                    || is_multiple
                    || has_pi && vocabulary::HORSEPOWERS_PER_MINUTE.iter().any(|constant| same(value, *constant))
                    || value > 1.0 && is_thousands(value * TAU / 60.0, 4e-3)
                    || vocabulary::TORQUES_PER_HORSEPOWER.iter().any(|constant| within(value, *constant, 1e-3))
            })
        };
        let is_rpm_by_name = |id: &SymbolId| self.problem.unit(*id).is_angular_speed();
        let may_be_rpm = |id: &SymbolId| {
            !self.is_frequency_by_name(*id)
                && (is_rpm_by_name(id) || has_pi || has_frequency || !speeds.in_radians.is_empty())
        };
        let typed_in_radians = speeds
            .in_radians
            .iter()
            .filter(|id| has_pi && !has_stem(self.problem.symbol(*id), &vocabulary::ANGULAR_SPEED_STEMS));
        let candidates =
            match speeds.in_turns.iter().any(|id| term.whole.has(id) || term.mates.iter().any(|mate| mate.has(id))) {
                true => vec![speeds.in_turns],
                false => vec![speeds.open.iter().filter(may_be_rpm).collect(), typed_in_radians.collect()],
            };
        let Some((counted, (value, root))) =
            candidates.into_iter().find(is_minutes).and_then(|set| Some((set, divisor(set)?)))
        else {
            let found = speeds.open.iter().filter(|id| is_rpm_by_name(id) && !has_pi).collect();
            self.warn_of_merged_constant(
                step,
                term,
                literal,
                if speeds.in_turns.is_empty() { found } else { speeds.in_turns },
            );
            return false;
        };
        let halves = [0.5, 2.0].into_iter().find(|share| is_thousands(value / (60.0 * share), 1e-9));
        let holds_turn = !same(value, value.round()) && literal.value % 30.0 != 0.0
            || is_thousands(value * TAU / 60.0, 4e-3)
            || vocabulary::TORQUES_PER_HORSEPOWER.iter().any(|torque| within(value, *torque, 1e-3));
        let is_spent = holds_turn
            || is_thousands(value / 60.0, 1e-9)
            || vocabulary::HORSEPOWERS_PER_MINUTE.iter().any(|constant| same(value, *constant));
        let result = (speeds.open - counted).only();
        if !has_pi && !holds_turn && !self.is_conversion(step, term, literal, counted, result, halves.is_some()) {
            return false;
        }
        let rest = if is_spent { 1.0 } else { libm::pow(halves.unwrap_or(value / 60.0), root) };
        let rest = (rest * 1e9).round() / 1e9;
        edits.push((
            literal.node,
            if rest < 1.0 { Expr::Num(1.0).over(Expr::Num(1.0 / rest)) } else { Expr::Num(rest) },
        ));
        if !holds_turn {
            counting_turns(term, counted, edits);
        }
        let is_in_thousands = is_spent && !holds_turn && value >= 6e4 && literal.power < 0.0;
        if let Some(id) = term.subject().filter(|id| is_in_thousands && self.dimension(*id) == Dimension::POWER) {
            self.show_in(id, Unit::known("kW"));
        }
        (counted & speeds.open).iter().for_each(|id| self.set_unit(id, Unit::known("rpm")));
        match result {
            Some(id) if has_pi || holds_turn => self.set_unit(id, Unit::known("rad/s")),
            Some(id) if !self.is_frequency_by_name(id) && self.problem.unit(id).is_angular_speed() => {
                self.set_unit(id, Unit::known("rps").meant_as(&Unit::known("Hz")).unwrap_or_else(|| Unit::known("Hz")))
            }
            _ => {}
        }
        true
    }

    /// Whether a 60, 30 or 120 with no π beside it converts the speed, as in `f = P*N/120`, or is a ratio.
    fn is_conversion(
        &mut self,
        step: &Step,
        term: &Term,
        literal: Literal,
        counted: SymbolSet,
        result: Option<SymbolId>,
        is_half: bool,
    ) -> bool {
        let symbols = step.comparison.symbols();
        let stems: Vec<&str> = counted.iter().map(|id| stem(self.problem.name(id))).collect();
        let is_alone = term.symbols().count() == 1 && net_power(term, counted) > 0.0;
        let has_torque = symbols.iter().any(|id| self.is_torque(id));
        let prefers_conversion = match result {
            Some(id) if self.is_frequency_by_name(id) => return true,
            Some(_) if is_half && is_alone => return false,
            Some(id) if has_stem(self.problem.symbol(id), &stems) => false,
            _ if has_torque => !is_half,
            _ => return true,
        };
        let question =
            format!("The {} in this step may turn rpm into turns a second, or be only a number.", literal.plain());
        let line = self.units_line(step, &|id| {
            Some(if self.dimension(id) == Dimension::RATE {
                Unit::known("rad/s")
            } else {
                super::sizes::coherent_unit(&self.problem.unit(id))
            })
        });
        let doubt = Doubt::new(&step.typed.equation.span, question, ["as a conversion", "as a number"])
            .hint("A speed is converted for you: write `P = T*N`, or `f = N` for its frequency.")
            .hint(format!("If it is a number, give it a symbol under `given`, or give the step {line}."));
        self.decide(doubt, prefers_conversion)
    }

    /// The 0.262 of `V = 0.262*D*N` holds 2π/60 and more, and cannot be taken apart.
    fn warn_of_merged_constant(&mut self, step: &Step, term: &Term, literal: Literal, speeds: SymbolSet) {
        let power = net_power(term, speeds);
        let rest = libm::pow(literal.value, literal.power) / libm::pow(TAU / 60.0, power);
        let shares = [1.0, 2.0, 2.0 / 60.0, 24.0 / 60.0, 24.0];
        // The 1.118e-5 of a centrifuge and the 895 of a governor hold g as well.
        let holds_gravity = power.abs() == 2.0
            && libm::log10(literal.value).abs() > 2.0
            && [1.0, 0.5, 0.01, 0.005, 0.0254, 0.3048]
                .iter()
                .any(|length| is_thousands(libm::pow(rest, 2.0 / power) * 9.81 / length, 3e-3));
        let holds_half = power.abs() == 2.0 && is_thousands(rest * libm::pow(2.0, power / 2.0), 3e-3);
        if power != 0.0
            && !literal.is_near(TAU / 2.0)
            && (holds_gravity
                || holds_half
                || shares.iter().any(|share| is_thousands(rest * libm::pow(*share, power), 3e-3)))
        {
            let message = format!(
                "The {} in this step seems to assume a speed in rpm, and is taken as only a number.",
                literal.plain()
            );
            let line = self.units_line(step, &|id| Some(self.typed_unit(id)).filter(|_| !self.is_free(id)));
            let hint = format!("Units are converted for you: write `v = N*D/2`, or give the step {line}.");
            self.report.push(Diagnostic::warning(&step.typed.equation.span, message).hint(hint));
        }
    }

    fn is_frequency(&self, id: SymbolId) -> bool {
        let unit = self.problem.unit(id);
        unit.dimension() == Dimension::RATE
            && !unit.is_angular_speed()
            && (unit.plain().ends_with("Hz") || unit.plain() == "rps")
    }

    fn is_frequency_by_name(&self, id: SymbolId) -> bool {
        has_stem(self.problem.symbol(id), &vocabulary::FREQUENCY_STEMS)
            || is_called(self.problem.symbol(id), &["frequency"])
    }

    fn is_torque(&self, id: SymbolId) -> bool {
        self.dimension(id) == Dimension::ENERGY && !self.typed_unit(id).plain().ends_with('J')
    }

    /// With no 60 to show it, a speed counts turns in `pi*D*N`, beside a frequency, and for what is done once a turn.
    fn count_turns(&mut self, step: &mut Step, speeds: Speeds) -> SymbolSet {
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

    /// Whether a speed multiplies something that happens once in each turn, such as a stroke, and not a torque or a radius.
    fn is_once_a_turn(&mut self, step: &Step, counted: SymbolSet) -> bool {
        let others = step.comparison.symbols() - counted;
        let any = |test: &dyn Fn(SymbolId) -> bool| others.iter().any(test);
        let has = |dimension: Dimension| any(&|id| self.dimension(id) == dimension);
        let is_linear = terms(&step.comparison).iter().all(|term| [0.0, 1.0].contains(&net_power(term, counted).abs()));
        let Some(speed) = counted.iter().next().filter(|_| is_linear) else { return false };
        let has_sixty = terms(&step.comparison).iter().any(|term| term.literals().any(|literal| literal.value == 60.0));
        let is_in_hertz = self.typed_unit(speed).plain().ends_with("Hz");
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
        let prefers_turns = match () {
            () if any(&|id| holds_turns(&self.typed_unit(id))) && !any(&|id| self.typed_unit(id).is_angle()) => {
                return true;
            }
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
            () if has(Dimension::STRESS) && has(Dimension::POWER) => {
                has(Dimension::of(2, 0, 0)) || has(Dimension::of(3, 0, 0))
            }
            () if any(&is_work) && has(Dimension::POWER) => true,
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
