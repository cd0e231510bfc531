//! Taking a standard size in place of a calculated one.

use super::Planner;
use crate::expr::SymbolId;
use crate::quantity::same;
use crate::solve::Adoption;
use crate::solve::roots::NoRoot;

impl Planner<'_> {
    /// `up` says which side is safe. None if the symbol has no rule.
    pub(super) fn adopt(&self, id: SymbolId, required: f64, up: bool) -> Result<Option<Adoption>, NoRoot> {
        let Some(rule) = self.problem.rule(id) else { return Ok(None) };
        let size = rule.apply(required, up, &self.problem.unit(id)).ok_or(NoRoot::NoSize { required, up })?;
        let is_safe = same(size.si, required) || (size.si > required) == up;
        Ok(Some(Adoption { required, size, is_safe, spent_equation: false }))
    }
}

impl Adoption {
    pub fn changes(&self) -> bool {
        !same(self.required, self.size.si)
    }
}
