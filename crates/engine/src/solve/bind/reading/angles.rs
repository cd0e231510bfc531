//! Which symbols are angles, which numbers are in degrees, and where the author has converted to radians.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::super::user_steps::Step;
use super::super::vocabulary;
use super::names::{has_stem, head_word, is_called};
use super::terms::{Edit, Literal, Term, addends, bare_value, edited, groups, nodes, terms};
use super::{Doubt, Reader};
use crate::diagnostic::{Diagnostic, Report};
use crate::expr::{Comparison, Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit, within};
use crate::solve::Solved;

/// The constant of θ = 584 T L/(G d⁴), which gives degrees.
const TWIST_IN_DEGREES: f64 = 32.0 * 180.0 / (PI * PI);

fn is_angular(node: &Expr, angles: SymbolSet) -> bool {
    match node {
        Expr::Sym(id) => angles.contains(*id),
        Expr::Measure(_, unit) => unit.is_angle(),
        Expr::Call(function, _) => function.gives_angle(),
        _ => false,
    }
}

fn is_right_angles(value: f64) -> bool {
    [90.0, 180.0, 360.0, 720.0].contains(&value)
}

/// The power of "degrees to the radian" that this number puts into its term: 1 for `180/pi` and for 57.3.
pub(super) fn degrees_per_radian(literal: &Literal, term: &Term) -> Option<f64> {
    match literal.value {
        180.0 | 360.0 if term.pi_power() * literal.power < 0.0 => Some(literal.power),
        _ if literal.is_near(180.0 / PI) => Some(literal.power),
        _ if within(literal.value, PI / 180.0, 4e-3) => Some(-literal.power),
        _ => None,
    }
}

/// The same for minutes and seconds of arc, with what is left of the number: 1718.9 is half of 3437.7.
fn minutes_or_seconds_per_radian(literal: &Literal) -> Option<(f64, f64)> {
    let minutes = 60.0 * 180.0 / PI;
    [(minutes, 1.0), (minutes, 0.5), (60.0 * minutes, 1.0)].into_iter().find_map(|(count, rest)| {
        let is_count = within(literal.value, count * rest, 2e-4);
        let is_inverse = rest == 1.0 && within(literal.value, 1.0 / count, 4e-3);
        (is_count || is_inverse).then_some((if is_count { literal.power } else { -literal.power }, rest))
    })
}

/// A whole-circle bearing lies between 0° and 360°.
pub fn warn_of_bearings(solved: &Solved, report: &mut Report) {
    let (problem, values) = (&*solved.problem, &solved.state.values);
    for id in solved.printed.iter().filter(|id| problem.is_user_symbol(*id) && problem.given(*id).is_none()) {
        let symbol = problem.symbol(id);
        let is_bearing =
            has_stem(symbol, &vocabulary::BEARING_STEMS) || head_word(symbol).as_deref() == Some("bearing");
        if is_bearing && problem.unit(id).is_angle() && !(-1e-9..TAU + 1e-9).contains(&values[id]) {
            let (name, value) = (problem.name(id), problem.in_words(id, values[id]));
            let message = format!("`{name}` comes out as {value}, and a bearing lies between 0° and 360°.");
            let hint =
                "Add or take away 360 in the step, or choose with `if`, as in `if(FB < 180, FB + 180, FB - 180)`.";
            report.push(Diagnostic::warning(&problem.span, message).hint(hint));
        }
    }
}

impl Reader<'_> {
    /// Returns the symbols that are angles.
    pub(super) fn read_angles(&mut self, steps: &mut [&mut Step]) -> SymbolSet {
        let mut angles = self.symbols_where(|id| self.problem.unit(id).is_angle() || self.is_named_as_angle(id, steps));
        let mut in_radians = SymbolSet::default();
        // What one step converts to degrees, the next may convert back.
        loop {
            let before = self.spread(steps, angles);
            angles = before;
            for term in steps.iter().flat_map(|step| terms(&step.comparison)) {
                let Some(id) = term.subject().filter(|id| self.may_be_angle(*id)) else { continue };
                let power = term.literals().find_map(|literal| degrees_per_radian(&literal, &term));
                let has_angle = term.power_of(&|node| is_angular(node, angles)) == 1.0;
                let is_pure = term.symbols().all(|(id, _)| angles.contains(id));
                let is_share_of_turn = has_stem(self.problem.symbol(id), &vocabulary::LIKELY_ANGLE_STEMS)
                    && term.whole.symbols().iter().all(|id| self.problem.unit(id).is_none())
                    && term.pi_power() == 0.0
                    && term.literals().any(|literal| literal.power == 1.0 && [180.0, 360.0].contains(&literal.value));
                let is_load_angle =
                    has_stem(self.problem.symbol(id), &["delta"]) && self.electrical_degrees(&term) == 1.0;
                if is_share_of_turn || is_load_angle || self.is_share_of_angle(&term, angles) {
                    angles.insert(id);
                }
                if power == Some(1.0) || power == Some(-1.0) && has_angle && is_pure {
                    angles.insert(id);
                    in_radians |= (power == Some(-1.0)).then_some(id).into_iter().collect();
                }
            }
            if angles == before {
                break;
            }
        }
        angles |= self.bare_givens_in_degrees(steps, angles);
        for id in angles.iter().filter(|id| self.may_be_angle(*id)).collect::<Vec<_>>() {
            self.set_unit(id, Unit::known(if in_radians.contains(id) { "rad" } else { "deg" }));
        }
        for step in steps {
            step.comparison = self.with_degrees_marked(step, angles);
        }
        angles
    }

    pub(super) fn take_radians_out(&mut self, steps: &mut [&mut Step], angles: SymbolSet) {
        self.read_electrical_degrees(steps, angles);
        for step in steps {
            step.comparison = self.with_numbers_of_degrees(step, angles);
            step.comparison = self.without_conversions(&step.comparison, angles);
        }
    }

    /// The constants of `exp(-0.005*theta)` and `R = 1719/D` are too far from one to go with radians.
    fn with_numbers_of_degrees(&mut self, step: &Step, angles: SymbolSet) -> Comparison {
        let in_angles: Vec<&Expr> = self.angle_sums(&step.comparison, angles).into_iter().flatten().collect();
        let degree = Unit::known("deg");
        let mut edits: Vec<Edit> = Vec::new();
        for term in terms(&step.comparison) {
            let mut others = term.factors.iter().filter(|factor| bare_value(factor.node).is_none());
            let (Some(angle), None) = (others.next(), others.next()) else { continue };
            let is_in_degrees = |id: &SymbolId| angles.contains(*id) && self.typed_unit(*id).matches(&degree);
            let Some(id) = angle.node.as_symbol().filter(is_in_degrees) else { continue };
            let converts = |literal: Literal| {
                is_right_angles(literal.value)
                    || degrees_per_radian(&literal, &term).is_some()
                    || angle.power > 0.0 && minutes_or_seconds_per_radian(&literal).is_some()
            };
            let is_for_each_degree = match angle.power {
                1.0 => term.coefficient() < 0.05 && term.literals().any(|literal| literal.value < 0.05),
                -1.0 => term.coefficient() > 20.0,
                _ => false,
            };
            let is_angle = in_angles
                .iter()
                .any(|node| std::ptr::eq(*node, angle.node) || std::ptr::eq(*node, term.whole))
                || term.subject().is_some_and(|id| has_stem(self.problem.symbol(id), &vocabulary::LIKELY_ANGLE_STEMS));
            if !is_for_each_degree || is_angle || term.pi_power() != 0.0 || term.literals().any(converts) {
                continue;
            }
            let name = self.problem.name(id);
            let question =
                format!("The constant beside `{name}` may assume that it is in degrees, and may hide a unit.");
            let doubt = Doubt::new(&step.typed.equation.span, question, ["in degrees", "in radians"])
                .hint(format!("Write `({name}/[1 deg])` or `({name}/[1 rad])`."))
                .hint(self.units_hint(step));
            if self.decide(doubt, true) {
                edits.push((angle.node, angle.node.clone().over(Expr::Measure(degree.to_si(1.0), degree.clone()))));
            }
        }
        edited(&step.comparison, &edits)
    }

    fn may_be_angle(&self, id: SymbolId) -> bool {
        self.is_open(id) && self.problem.unit(id).is_none() && self.asked_unit(id).is_none()
    }

    /// `A*sin(x)`, where A is an angle and has no part in x.
    fn is_share_of_angle(&self, term: &Term, angles: SymbolSet) -> bool {
        let [first, second] = term.factors[..] else { return false };
        [(first, second), (second, first)].into_iter().any(|(angle, share)| {
            angle.power == 1.0
                && is_angular(angle.node, angles)
                && matches!(share.node, Expr::Call(function, _) if function.takes_angle())
                && !share.node.symbols().meets(angle.node.symbols())
        })
    }

    /// The 60 of `m/60` with m in minutes of arc, and the 3600 of `s/3600` with s in seconds.
    fn brings_to_degrees(&self, literal: &Literal, term: &Term) -> bool {
        let is_timed = term.whole.symbols().iter().any(|id| self.dimension(id).0[2] != 0.0);
        let is_converted = |(id, power): (SymbolId, f64)| {
            let unit = self.typed_unit(id);
            unit.is_angle() && power == -literal.power && within(unit.scale() * literal.value, PI / 180.0, 1e-9)
        };
        !is_timed && [60.0, 3600.0].contains(&literal.value) && term.symbols().any(is_converted)
    }

    /// θ and φ are angles, unless they are ratios of pressures, temperatures or the like.
    fn is_named_as_angle(&self, id: SymbolId, steps: &[&mut Step]) -> bool {
        let symbol = self.problem.symbol(id);
        if !self.may_be_angle(id) || !has_stem(symbol, &vocabulary::ANGLE_STEMS) && !is_called(symbol, &["angle"]) {
            return false;
        }
        let is_ratio = |term: &Term| {
            let symbols = term.whole.symbols();
            let mut kinds = symbols.iter().map(|id| self.dimension(id)).filter(|other| !other.is_none());
            let is_strain =
                symbols.iter().any(|id| has_stem(self.problem.symbol(id), &vocabulary::SHEAR_STIFFNESS_STEMS));
            let is_alike =
                kinds.next().is_some_and(|first| first != Dimension::LENGTH && kinds.all(|other| other == first));
            is_alike
                && !is_strain
                && term.pi_power() == 0.0
                && !term.literals().any(|number| is_right_angles(number.value))
        };
        // A speed of rotation multiplies a time to give an angle, and does not divide.
        let is_flow_coefficient = |term: &Term| {
            let divides_by = |dimension: Dimension| {
                term.symbols().any(|(other, power)| power < 0.0 && self.dimension(other) == dimension)
            };
            has_stem(symbol, &["phi"]) && divides_by(Dimension::RATE) && divides_by(Dimension::LENGTH)
        };
        let is_share = |term: &Term| {
            *term.whole == Expr::Sym(id) && term.mates.contains(&&Expr::Num(1.0))
                || term.subject() == Some(id) && (is_ratio(term) || is_flow_coefficient(term))
        };
        is_called(symbol, &vocabulary::ANGLE_WORDS)
            || !is_called(symbol, &vocabulary::PURE_NUMBER_WORDS)
                && !steps.iter().any(|step| terms(&step.comparison).iter().any(is_share))
    }

    /// The terms of a sum, going on through a product that only scales one of them, as in `(180 - a)/2`.
    fn angle_terms<'e>(&self, expr: &'e Expr) -> Vec<&'e Expr> {
        let of_term = |whole: &'e Expr| {
            let term = Term::of(whole);
            let others: Vec<_> = term.factors.iter().filter(|factor| !matches!(factor.node, Expr::Num(_))).collect();
            let [only] = others[..] else { return vec![whole] };
            let counts = only.node.symbols().iter().all(|id| self.is_bare_given(id)) && !only.node.symbols().is_empty();
            let is_in_degrees = |literal: Literal| {
                literal.power < 0.0 && is_right_angles(literal.value)
                    || literal.power > 0.0 && literal.value > TAU && counts
                    || degrees_per_radian(&literal, &term).is_some()
            };
            let stops = only.power != 1.0 || std::ptr::eq(only.node, whole) || *only.node == Expr::Pi;
            if stops || term.literals().any(is_in_degrees) { vec![whole] } else { self.angle_terms(only.node) }
        };
        addends(expr).into_iter().flat_map(of_term).collect()
    }

    /// Each set of terms that are angles: those under a sine, and those that are added to an angle.
    fn angle_sums<'e>(&self, comparison: &'e Comparison, angles: SymbolSet) -> Vec<Vec<&'e Expr>> {
        let sums = groups(comparison)
            .into_iter()
            .map(|group| group.into_iter().flat_map(|term| self.angle_terms(term)).collect());
        let mut sums: Vec<Vec<&Expr>> =
            sums.filter(|sum: &Vec<&Expr>| sum.len() > 1 && sum.iter().any(|term| is_angular(term, angles))).collect();
        for node in nodes(comparison) {
            match node {
                Expr::Call(function, angle) if function.takes_angle() => sums.push(self.angle_terms(&angle[0])),
                _ => {}
            }
        }
        sums
    }

    fn symbols_in_sums(&self, steps: &[&mut Step], angles: SymbolSet) -> SymbolSet {
        let sums = steps.iter().flat_map(|step| self.angle_sums(&step.comparison, angles));
        sums.flatten().filter_map(Expr::as_symbol).collect()
    }

    fn spread(&self, steps: &[&mut Step], mut angles: SymbolSet) -> SymbolSet {
        let open = self.symbols_where(|id| self.may_be_angle(id));
        loop {
            let more = (self.symbols_in_sums(steps, angles) & open) - angles;
            if more.is_empty() {
                return angles;
            }
            angles |= more;
        }
    }

    /// A given with no unit that stands where an angle does is in radians, unless the steps are worked in degrees.
    fn bare_givens_in_degrees(&mut self, steps: &[&mut Step], angles: SymbolSet) -> SymbolSet {
        let in_sums = self.symbols_in_sums(steps, angles);
        let is_factor = |id: SymbolId| {
            let mut all = steps.iter().flat_map(|step| terms(&step.comparison));
            all.any(|term| term.whole.symbols().len() > 1 && term.symbols().any(|(other, _)| other == id))
        };
        let doubted = self.symbols_where(|id| {
            let symbol = self.problem.symbol(id);
            self.is_bare_given(id)
                && (in_sums.contains(id)
                    || is_factor(id) && (has_stem(symbol, &["theta"]) || is_called(symbol, &["angle"])))
        });
        let Some(given) = doubted.iter().find_map(|id| self.problem.given(id)) else { return doubted };
        let has_degrees = steps.iter().any(|step| {
            let sums = self.angle_sums(&step.comparison, angles | doubted);
            let converts = |term: &Term| {
                term.whole.symbols().meets(angles | doubted)
                    && term
                        .literals()
                        .any(|literal| degrees_per_radian(&literal, term).is_some_and(|power| power < 0.0))
            };
            sums.iter()
                .flatten()
                .any(|term| !term.any(&|node| *node == Expr::Pi) && bare_value(term).is_some_and(|value| value > TAU))
                || terms(&step.comparison).iter().any(converts)
        });
        let (name, number) =
            (self.problem.name(given.id), given.typed.as_ref().map(|typed| typed.plain()).unwrap_or_default());
        let doubt = Doubt::new(
            &given.span,
            format!("`{name}` has no unit, and is used as an angle."),
            ["in degrees", "in radians"],
        )
        .hint(format!("Write `{name}: {number} deg` or `{name}: {number} rad`."));
        if !self.decide(doubt, has_degrees) {
            return SymbolSet::default();
        }
        doubted.iter().for_each(|id| self.retype(id, Unit::known("deg")));
        doubted
    }

    /// `sin(30)`, `180 - theta` and `360/z`, with their numbers in degrees.
    pub(super) fn with_degrees_marked(&mut self, step: &Step, angles: SymbolSet) -> Comparison {
        let (mut edits, mut seen): (Vec<Edit>, Vec<&Expr>) = Default::default();
        for sum in self.angle_sums(&step.comparison, angles) {
            let unit_of =
                |term: &&Expr| Some(self.problem.given(term.as_symbol()?)?.unit.clone()).filter(Unit::is_angle);
            let beside_degrees = sum.iter().filter_map(unit_of).any(|unit| unit.is_named("°"));
            let beside_radians = sum.iter().filter_map(unit_of).any(|unit| unit.is_named("rad"))
                || sum.iter().any(|term| Term::of(term).pi_power() != 0.0);
            let has_degrees =
                !beside_radians && sum.iter().any(|term| bare_value(term).is_some_and(|value| value > TAU));
            for whole in sum {
                let term = Term::of(whole);
                let is_settled = term.pi_power() != 0.0
                    || term.power_of(&|node| is_angular(node, angles)) != 0.0
                    || term.literals().any(|literal| degrees_per_radian(&literal, &term).is_some());
                let above = term.literals().filter(|literal| literal.power == 1.0);
                let Some(literal) = above.max_by(|a, b| a.value.total_cmp(&b.value)) else { continue };
                if is_settled || seen.iter().any(|node| std::ptr::eq(*node, literal.node)) {
                    continue;
                }
                seen.push(literal.node);
                let is_pure = whole.symbols().iter().all(|id| self.dimension(id).is_none());
                let is_turns =
                    |value: f64| (1..=4).any(|quarters| within(value, f64::from(quarters) * FRAC_PI_2, 1e-3));
                // Whether it is taken in degrees, and whether that is in doubt.
                let (is_degrees, is_doubted) = match bare_value(whole) {
                    Some(value) if value == 0.0 || is_turns(value) => (false, false),
                    Some(value) if value > TAU || literal.value >= 90.0 => (true, false),
                    Some(_) if beside_radians => (false, false),
                    Some(value) if value >= 4.0 || value >= 2.0 && beside_degrees => (true, false),
                    Some(value) => (value >= 2.0 || value != 1.0 && beside_degrees, true),
                    None if is_right_angles(literal.value) || literal.is_near(TWIST_IN_DEGREES) => (true, false),
                    None if has_degrees && literal.value > TAU => (true, false),
                    None if is_pure && literal.value > TAU => (true, literal.value % 15.0 != 0.0),
                    None => (false, false),
                };
                let number = literal.plain();
                let doubt = || {
                    let question = format!("The {number} in this step is an angle with no unit.");
                    Doubt::new(&step.typed.equation.span, question, ["in degrees", "in radians"])
                        .hint(format!("Write `{number} deg` or `{number} rad`."))
                };
                if if is_doubted { self.decide(doubt(), is_degrees) } else { is_degrees } {
                    edits.push((literal.node, Expr::Measure(literal.value.to_radians(), Unit::known("deg"))));
                }
            }
        }
        edited(&step.comparison, &edits)
    }

    /// `theta*pi/180` as `theta`, and `theta/360` as `theta/(2*pi)`.
    fn without_conversions(&self, comparison: &Comparison, angles: SymbolSet) -> Comparison {
        let in_degrees = angles | self.symbols_where(|id| self.typed_unit(id).angle() == 1);
        let has_angle = |node: &Expr| is_angular(node, in_degrees);
        let under_sines: Vec<&Expr> = self.angle_sums(comparison, SymbolSet::default()).into_iter().flatten().collect();
        let mut edits: Vec<Edit> = Vec::new();
        for term in terms(comparison) {
            let is_under_sine = under_sines.iter().any(|other| std::ptr::eq(*other, term.whole));
            let (within_term, in_mates) = (term.power_of(&has_angle), term.power_in_mates(&has_angle));
            for literal in term.literals() {
                if let Some((power, rest)) = minutes_or_seconds_per_radian(&literal)
                    && (power * within_term < 0.0 || within_term == 0.0 && power * in_mates > 0.0)
                {
                    edits.push((literal.node, Expr::Num(rest)));
                } else if self.brings_to_degrees(&literal, &term) {
                    edits.push((literal.node, Expr::Num(1.0)));
                }
                let turns = || Expr::Num(literal.value / 90.0).times(Expr::Pi).over(Expr::Num(2.0));
                let converts = match degrees_per_radian(&literal, &term) {
                    Some(power) => {
                        within_term != 0.0
                            || power > 0.0 && (in_mates > 0.0 || is_under_sine)
                            || power < 0.0 && in_mates < 0.0
                    }
                    None => {
                        is_right_angles(literal.value)
                            && literal.power * term.power_of(&|node| is_angular(node, angles)) < 0.0
                    }
                };
                if converts {
                    edits.push((literal.node, if is_right_angles(literal.value) { turns() } else { Expr::Num(1.0) }));
                    // The 3.14 of `3.14/180` is as much a part of the conversion as π is.
                    let rounded_pi =
                        term.literals().filter(|number| number.is_near(PI) && is_right_angles(literal.value));
                    edits.extend(rounded_pi.map(|number| (number.node, Expr::Pi)));
                }
            }
        }
        edited(comparison, &edits)
    }
}
