//! How a method chooses a part from a catalogue.

use std::sync::Arc;

use super::scope::Scope;
use super::{Condition, Filter, Table};
use crate::diagnostic::{Report, Text};
use crate::expr::SymbolId;
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug)]
pub struct Selection {
    pub condition: Condition,
    pub table: Arc<Table>,
    /// The column that names a row.
    pub label: usize,
    /// "bearing"
    pub what: String,
    pub filters: Vec<(usize, Filter)>,
    /// Each symbol that a row fixes, and its column.
    pub sets: Vec<(SymbolId, usize)>,
    /// The limit that the row must meet.
    pub until: Text,
    pub shown: Vec<SymbolId>,
    pub heading: Option<String>,
    pub text: Option<String>,
}

impl Selection {
    pub(super) fn read(node: &Node, scope: &Scope, report: &mut Report) -> Option<Self> {
        let mut fields = Fields::new(node, "a selection", report);
        let table = scope.library.table(&fields.required("table")?, fields.report)?;
        let label = fields.required("label").and_then(|name| fields.report.keep(table.column(&name)));
        let set = |(symbol, column): &(Text, Text)| Ok((scope.symbol(symbol)?, table.numbers(column)?.index));
        let sets = fields.pairs("set").iter().filter_map(|pair| fields.report.keep(set(pair))).collect();
        let shown = fields.texts("show").iter().filter_map(|name| fields.report.keep(scope.symbol(name))).collect();
        let (condition, filters) = (Condition::read(&mut fields, scope), Filter::read_all(&table, &mut fields, scope));
        let (what, until) =
            (scope.wording.line(&mut fields, "what").unwrap_or_else(|| "size".into()), fields.required("until"));
        let mut sentence = |key| fields.text(key).map(|text| scope.sentence(text, fields.report));
        let (heading, text) = (sentence("heading"), sentence("text"));
        fields.finish();
        Some(Self { condition, table, label: label?, what, filters, sets, until: until?, shown, heading, text })
    }
}
