//! Decibels. A level is kept as its number, so it may be added to another or go into an exponent, but is no ratio.

use super::Binder;
use super::user_steps::Step;
use super::user_units::given_numbers;
use crate::diagnostic::Diagnostic;
use crate::expr::{Expr, Function, Inference, Operand, SymbolId};
use crate::library::Edition;
use crate::quantity::{Dimension, Unit};

/// Stands for the decibel, in an inference that knows no other dimension.
const LEVEL: Dimension = Dimension::LENGTH;

impl Binder<'_> {
    /// Shows in dB what is worked out as a level, and warns where a level is used as a plain number.
    pub(super) fn follow_levels(&mut self, steps: &[Step]) {
        let problem = &self.problem;
        let is_level =
            |node: &Expr| is_decibel_formula(node) || matches!(node, Expr::Measure(_, unit) if unit.level() != 0.0);
        let has_levels = problem.ids().any(|id| problem.symbol(id).unit.level() != 0.0);
        if problem.edition == Edition::First
            || !has_levels
                && !steps.iter().any(|step| step.comparison.left.any(&is_level) || step.comparison.right.any(&is_level))
        {
            return;
        }
        let is_open = |id: SymbolId| {
            problem.is_user_symbol(id) && problem.given(id).is_none() && problem.symbol(id).unit.level() == 0.0
        };
        let mut stripper = Stripper { next: problem.ids().len(), ratios: Vec::new() };
        let stripped: Vec<_> = steps
            .iter()
            .map(|step| (step.comparison.map(|side| stripper.strip(side)), std::mem::take(&mut stripper.ratios)))
            .collect();
        let declared = SymbolId::all(stripper.next)
            .map(|id| (id < problem.next_id() && !is_open(id)).then(|| LEVEL.pow(problem.symbol(id).unit.level())));
        let mut inference = Inference::new(declared, given_numbers(problem));
        let mut misused = None;
        for (step, (comparison, ratios)) in steps.iter().zip(&stripped) {
            let is_sound = inference.equate(&comparison.left, &comparison.right).is_ok()
                && ratios.iter().all(|ratio| inference.equate(ratio, &Expr::Num(1.0)).is_ok());
            misused = misused.or((!is_sound).then_some(step));
        }
        let mut shown = Vec::new();
        for id in problem.ids().filter(|id| is_open(*id)) {
            let Some(level) = inference.dimension(id).filter(|level| !level.is_none()) else { continue };
            let unit = &problem.symbol(id).unit;
            let as_level = ["dB", "dB/m", "dB/s"]
                .into_iter()
                .map(Unit::known)
                .find(|level_unit| level_unit.dimension() == unit.dimension());
            match as_level.filter(|_| level == LEVEL) {
                Some(as_level) => shown.extend((!unit.is_angle()).then_some((id, as_level))),
                None => misused = misused.or(steps.iter().find(|step| step.comparison.symbols().contains(id))),
            }
        }
        match misused {
            Some(step) if has_levels => self.report.push(
                Diagnostic::warning(&step.typed.equation.span, "A level in dB stands here as if it were a plain ratio.").hint(
                    "A level `L` is the ratio `10^(L/10)` of powers, or `10^(L/20)` of voltages or pressures. A ratio `r` of powers is the level `10*log10(r)`.",
                ),
            ),
            Some(_) => {}
            None => {
                let first_user = problem.declared().len();
                shown.into_iter().for_each(|(id, unit)| self.problem.user_symbols[id.index() - first_user].unit = unit);
            }
        }
    }
}

/// `10*log10(…)` or `20*log10(…)`.
fn is_decibel_formula(node: &Expr) -> bool {
    matches!(node, Expr::Product(factors) if matches!(factors[..], [Operand { is_inverse: false, expr: Expr::Num(10.0 | 20.0) }, Operand { is_inverse: false, expr: Expr::Call(Function::Log10, _) }]))
}

/// Leaves of a formula only what bears on levels.
struct Stripper {
    /// The next spare symbol. One stands for each thing that may be a level or not.
    next: usize,
    /// What must be no level, since it stands under a function.
    ratios: Vec<Expr>,
}

impl Stripper {
    fn either(&mut self) -> Expr {
        self.next += 1;
        Expr::Sym(SymbolId::new(self.next - 1))
    }

    fn strip(&mut self, node: &Expr) -> Expr {
        let level = || Expr::Measure(1.0, Unit::known("m"));
        match node {
            _ if is_decibel_formula(node) => {
                node.each_child(&mut |child| drop(self.strip(child)));
                level()
            }
            Expr::Num(_) => self.either(),
            Expr::Measure(_, unit) => level().raised(unit.level()),
            Expr::Product(factors)
                if factors.iter().any(|Operand { expr: factor, .. }| !matches!(factor, Expr::Num(_))) =>
            {
                let kept = factors.iter().filter(|Operand { expr: factor, .. }| !matches!(factor, Expr::Num(_)));
                Expr::Product(kept.map(|factor| Operand::new(factor.is_inverse, self.strip(&factor.expr))).collect())
            }
            Expr::Power(base, power) => match power.constant() {
                Some(power) => self.strip(base).raised(power),
                None => Expr::Num(1.0),
            },
            Expr::Call(Function::Exp, _) => Expr::Num(1.0),
            Expr::Call(Function::Ln | Function::Log10 | Function::Log2, arguments) => {
                let ratio = self.strip(&arguments[0]);
                self.ratios.push(ratio);
                self.either()
            }
            _ => node.map_children(&mut |child| self.strip(child)),
        }
    }
}
