//! A method's symbol that counts millions, as a bearing's life does, in a step that takes no account of that.

use super::super::user_steps::Step;
use super::speeds::net_power;
use super::terms::{Literal, terms};
use super::{Doubt, Reader};
use crate::expr::{Expr, SymbolId, SymbolSet};
use crate::quantity::Dimension;

impl Reader<'_> {
    pub(super) fn is_in_millions(&self, id: SymbolId) -> bool {
        self.problem.symbol(id).reads.as_ref().is_some_and(|reads| reads.starts_with("million"))
    }

    /// A life that is set against a distance or a time, with no constant to bring it to millions, is in doubt.
    /// One that is set against loads or other lives is not.
    pub(super) fn read_millions(&mut self, steps: &mut [&mut Step]) {
        let millions = self.symbols_where(|id| self.is_in_millions(id));
        for step in steps {
            let (symbols, all) = (step.comparison.symbols(), terms(&step.comparison));
            let Some(id) = (symbols & millions).only() else { continue };
            let is_travelled =
                symbols.iter().any(|other| [Dimension::LENGTH, Dimension::TIME].contains(&self.dimension(other)));
            let is_loaded = symbols.iter().any(|other| self.dimension(other).0[1] != 0.0);
            let finds_other_life = step
                .comparison
                .left
                .as_symbol()
                .is_some_and(|other| other != id && self.is_open(other) && self.dimension(other).is_none());
            // The 10^6 may be merged with the 60, as in 16667, or split, as in km and 1000.
            let is_large = |literal: Literal| !(2e-3..500.0).contains(&literal.value);
            let is_converted = all.iter().any(|term| term.literals().any(is_large));
            let is_factor = all.iter().any(|term| term.is_outermost && net_power(term, SymbolSet::of(id)).abs() == 1.0);
            if !is_travelled || is_loaded || finds_other_life || is_converted || !is_factor {
                continue;
            }
            let name = self.problem.name(id);
            let question = format!("`{name}` counts millions, and this step has no 10^6.");
            let doubt = Doubt::new(&step.typed.equation.span, question, ["with the 10^6 put in", "as typed"])
                .hint(format!("Write `{name}*10^6` for the number itself."));
            if self.decide(doubt, true) {
                let in_ones = |other| (other == id).then(|| Expr::Sym(id).times(Expr::Num(1e6)));
                step.comparison = step.comparison.map(|side| side.substitute(&in_ones));
            }
        }
    }
}
