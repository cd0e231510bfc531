//! The guesses by which the first edition read a step. They serve only to repeat its draws, and must not change.

use super::super::Binder;
use super::super::user_steps::Step;
use super::super::user_units::stem;
use crate::diagnostic::Fault;
use crate::expr::{Comparison, Env, Expr, Operand, SymbolId, SymbolSet, isolate};
use crate::library::Edition;
use crate::quantity::Dimension;
use crate::solve::Problem;

pub(super) fn names_a_difference(name: &str) -> bool {
    let lower = name.to_lowercase();
    ["delta", "dt", "lmtd"].iter().any(|start| lower.starts_with(start))
        || ["rise", "drop", "diff", "change"].iter().any(|word| lower.contains(word))
}

pub(in crate::solve::bind) fn is_angle(problem: &Problem, id: SymbolId, steps: &[Step]) -> bool {
    if problem.edition != Edition::First {
        return false;
    }
    let angles: SymbolSet = problem.ids().filter(|other| problem.symbol(*other).unit.is_angle()).collect();
    let is_angular = |expr: &Expr| match expr {
        Expr::Sym(other) => angles.contains(*other),
        Expr::Measure(_, unit) => unit.is_angle(),
        Expr::Call(function, _) => function.gives_angle(),
        _ => false,
    };
    fn terms(expr: &Expr) -> Vec<&Expr> {
        match expr {
            Expr::Sum(parts) => parts.iter().flat_map(|Operand { expr: part, .. }| terms(part)).collect(),
            Expr::Product(factors) => {
                match &factors
                    .iter()
                    .filter(|Operand { expr: factor, .. }| !matches!(factor, Expr::Num(_)))
                    .collect::<Vec<_>>()[..]
                {
                    [Operand { is_inverse: false, expr: only }] => terms(only),
                    _ => vec![expr],
                }
            }
            _ => vec![expr],
        }
    }
    let in_trigonometry = |node: &Expr| matches!(node, Expr::Call(function, inner) if function.takes_angle() && terms(&inner[0]).contains(&&Expr::Sym(id)));
    matches!(stem(problem.name(id)), "theta" | "phi" | "angle")
        || steps.iter().any(|Step { comparison, .. }| {
            let all = [terms(&comparison.left), terms(&comparison.right)].concat();
            comparison.left.any(&in_trigonometry)
                || comparison.right.any(&in_trigonometry)
                || all.contains(&&Expr::Sym(id)) && all.iter().any(|term| is_angular(term))
        })
}

/// A temperature goes up by a degree when all the others do, and a difference does not.
pub(in crate::solve::bind) fn is_temperature(problem: &Problem, id: SymbolId, steps: &[Step]) -> bool {
    if problem.edition != Edition::First {
        return false;
    }
    let on_scale = |other: SymbolId| other != id && problem.symbol(other).unit.has_offset();
    if names_a_difference(problem.name(id)) {
        return false;
    }
    let shifts = steps.iter().filter(|step| step.comparison.symbols().iter().any(on_scale)).find_map(
        |Step { comparison, .. }| {
            let formula = isolate(&comparison.left, &comparison.right, id).into_iter().next()?;
            let at = |shift: f64| {
                let value = |other: SymbolId| {
                    problem.given(other).map_or(1.0 + other.index() as f64, |given| given.si[0])
                        + if on_scale(other) { shift } else { 0.0 }
                };
                formula.value(&Env { values: &problem.ids().map(value).collect::<Vec<_>>(), ..Env::default() })
            };
            Some((at(1.0) - at(0.0)).abs()).filter(|change| change.is_finite())
        },
    );
    let is_difference = |other: SymbolId| {
        other != id && problem.symbol(other).unit.dimension() == Dimension::TEMPERATURE && !on_scale(other)
    };
    let mut partners = steps.iter().map(|step| step.comparison.symbols()).filter(|symbols| symbols.contains(id));
    let is_from_differences = partners.any(|symbols| symbols.iter().any(is_difference));
    shifts.map_or_else(
        || {
            !is_from_differences && problem.ids().any(on_scale)
                || problem.name(id).starts_with('T') && !problem.givens.iter().any(|given| given.unit.plain() == "K")
        },
        |change| change > 1e-6,
    )
}

/// Books write `P = 2*pi*N*T/60` with N as its number in rpm. Here N is a speed, so those factors are taken out,
/// to be put back once, on the page.
fn with_true_speeds(problem: &Problem, comparison: &Comparison) -> Result<Comparison, Fault> {
    let is_speed = |id: SymbolId| problem.unit(id).is_angular_speed() && problem.unit(id).plain() != "rad/s";
    let symbols = comparison.symbols();
    if !symbols.iter().any(|id| problem.unit(id).is_angular_speed()) {
        return Ok(comparison.clone());
    }
    let has = |test: &dyn Fn(&Expr) -> bool| comparison.left.any(test) || comparison.right.any(test);
    let is_frequency = |id: SymbolId| {
        problem.unit(id).dimension() == Dimension::RATE
            && problem.unit(id).plain().ends_with("Hz")
            && !problem.unit(id).is_angular_speed()
    };
    let has_pi = has(&|node| *node == Expr::Pi);
    let per_minute = has(&|node| matches!(node, Expr::Num(30.0 | 60.0 | 120.0)));
    let turn = || Expr::Product(vec![Operand::direct(Expr::Num(2.0)), Operand::direct(Expr::Pi)]);
    if !symbols.iter().any(is_speed) && has_pi {
        return Ok(comparison.clone());
    }
    if has(&|node| {
        matches!(node, Expr::Num(4500.0 | 33_000.0 | 60_000.0 | 63_000.0 | 63_025.0 | 9550.0 | 9549.0 | 5252.0 | 6e7))
    }) {
        return Err(Fault::new(
            "This formula seems to convert rpm and other units by a constant.",
            "Units are converted for you: write `P = T*N` or `v = N*D/2`.",
        ));
    }
    let counts_turns = has(&|node| counts_turns(node, &is_speed));
    let (factor, applies): (Expr, &dyn Fn(SymbolId) -> bool) = match () {
        () if per_minute => (Expr::Num(60.0).over(turn()), &is_speed),
        () if counts_turns => (Expr::Num(1.0).over(turn()), &is_speed),
        () if !has_pi && symbols.iter().any(is_frequency) => {
            (Expr::Num(1.0).over(turn()), &|id| problem.unit(id).is_angular_speed())
        }
        () => return Ok(comparison.clone()),
    };
    Ok(comparison
        .map(|side| side.substitute_factors(&|id| applies(id).then(|| Expr::Sym(id).times(factor.clone()).tidy()))))
}

/// `2*pi*N` and `pi*D*N`, in which N counts turns.
fn counts_turns(node: &Expr, is_speed: &dyn Fn(SymbolId) -> bool) -> bool {
    let Expr::Product(factors) = node else { return false };
    let plain = |wanted: &dyn Fn(&Expr) -> bool| {
        factors.iter().any(|Operand { is_inverse: divides, expr: factor }| !divides && wanted(factor))
    };
    let other_numbers =
        factors.iter().any(|Operand { is_inverse: divides, expr: factor }| matches!(factor, Expr::Num(number) if *divides || *number != 2.0));
    plain(&|factor| *factor == Expr::Pi) && plain(&|factor| factor.as_symbol().is_some_and(is_speed)) && !other_numbers
}

impl Binder<'_> {
    pub(super) fn read_as_first_edition(&mut self, steps: &mut [Step]) {
        self.infer_units(steps);
        if self.report.has_errors() {
            return;
        }
        self.reader().complete_stated_units(steps);
        for step in steps {
            for (id, unit) in &mut step.units {
                *unit = unit.meant_as(&self.problem.unit(*id)).unwrap_or(unit.clone());
            }
            if !step.states_units() {
                let read = with_true_speeds(&self.problem, &step.comparison);
                let read = self.report.keep(read.map_err(|fault| fault.at(&step.typed.equation.span)));
                step.comparison = read.unwrap_or(step.comparison.clone());
            }
        }
    }
}
