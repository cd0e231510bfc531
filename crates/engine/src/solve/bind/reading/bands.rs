//! A given such as `±2 %` is the whole band of 4 %, and a step may take it for the swing to one side.

use super::super::user_steps::Step;
use super::terms::{Term, edited, terms};
use super::{Doubt, Reader};
use crate::expr::{Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, same};

impl Reader<'_> {
    /// Runs when the hundreds of percentages have been taken out.
    pub(super) fn doubt_bands(&mut self, step: &mut Step) {
        let bands = self.symbols_where(|id| {
            let typed = self.problem.given(id).and_then(|given| given.typed.as_ref());
            typed.is_some_and(|typed| typed.items.iter().any(|item| item.sign == "±"))
        });
        for id in (step.comparison.symbols() & bands).iter() {
            let law = step.comparison.clone();
            let all = terms(&law);
            let sides = all.iter().filter(|term| self.takes_one_side(term, id, bands));
            let factors = sides.flat_map(|term| &term.factors).filter(|factor| factor.node.as_symbol() == Some(id));
            let halved: Vec<_> = factors.map(|factor| (factor.node, Expr::Sym(id).over(Expr::Num(2.0)))).collect();
            if halved.is_empty() {
                continue;
            }
            let name = self.problem.name(id);
            let question = format!("`{name}` is typed with ±, which doubles it, and this step may want one side only.");
            let doubt = Doubt::new(&step.typed.equation.span, question, ["as the whole band", "as one side"])
                .hint(format!("Give `{name}` with no ±, as the value that this step needs."));
            if !self.decide(doubt, true) {
                step.comparison = edited(&law, &halved);
            }
        }
    }

    /// `2*x` and `N*(1 + x)`, but not `2*E*C_s`, `N*(1 + C_s/2)` or a sum of tolerances.
    fn takes_one_side(&self, term: &Term, id: SymbolId, bands: SymbolSet) -> bool {
        let has_energy = term.symbols().any(|(other, _)| other != id && self.dimension(other) == Dimension::ENERGY);
        let is_doubled = same(term.coefficient(), 2.0) && term.pi_power() == 0.0 && !has_energy;
        let means = term.mates.iter().filter(|mate| !mate.symbols().meets(bands)).count();
        let is_added = same(term.coefficient(), 1.0) && means > usize::from(term.is_outermost);
        term.symbols().any(|factor| factor == (id, 1.0)) && term.symbols().count() <= 2 && (is_doubled || is_added)
    }
}
