//! A change of the givens that must leave some answers as they are. Only the library's tests use it.

use super::Condition;
use super::scope::Scope;
use crate::diagnostic::Report;
use crate::expr::{Expr, SymbolId};
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug)]
pub struct Symmetry {
    /// A given, and its new value in terms of the old ones.
    pub change: Vec<(SymbolId, Expr)>,
    pub keeps: Vec<SymbolId>,
    pub condition: Condition,
}

impl Symmetry {
    pub(super) fn read(node: &Node, scope: &Scope, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a symmetry", report);
        let change = fields.pairs("change").into_iter().filter_map(|(name, formula)| {
            Some((fields.report.keep(scope.symbol(&name))?, fields.report.keep(scope.expression(&formula))?))
        });
        let change = change.collect();
        let keeps = fields.texts("keeps").iter().filter_map(|name| fields.report.keep(scope.symbol(name))).collect();
        let condition = Condition::read(&mut fields, scope);
        fields.finish();
        Self { change, keeps, condition }
    }
}
