//! The ruled table in which a paper's questions may stand, and its columns.

use serde::Serialize;
use solvebook_engine::diagnostic::{Diagnostic, fold_name};
use solvebook_engine::yaml::Fields;

use super::heading::StyledWording;
use super::keys::BoardKeys;

/// Which of the columns after the marks a paper has.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Columns {
    co: bool,
    level: bool,
}

#[derive(Clone, Copy)]
pub enum Column {
    Outcome,
    Level,
}

#[derive(Clone, Default)]
pub struct TableLayout {
    is_always_ruled: bool,
    is_level_first: bool,
    pub number_head: String,
    pub question_head: String,
    pub heads: ColumnWords,
    pub or: StyledWording,
    legend: ColumnWords,
    legend_separator: String,
}

#[derive(Clone, Default)]
pub struct ColumnWords {
    pub marks: String,
    outcome: String,
    level: String,
}

impl Columns {
    pub fn read(fields: &mut Fields) -> Option<Self> {
        let typed = fields.node("columns")?.joined(fields.report)?;
        let mut columns = Self::default();
        for name in typed.split(',') {
            match fold_name(name).as_str() {
                "co" | "outcome" => columns.co = true,
                "level" | "bl" | "bloom" => columns.level = true,
                "" | "none" | "marks" => {}
                _ => fields.report.push(
                    Diagnostic::error(&typed.span, format!("A paper has no column `{}`.", name.trim()))
                        .hint("Write `columns: [co, level]`, or `columns: none`."),
                ),
            }
        }
        Some(columns)
    }
}

impl TableLayout {
    pub fn read(&mut self, keys: &mut BoardKeys) {
        keys.group("table", "`table`", |keys| {
            keys.flag("always", &mut self.is_always_ruled);
            keys.flag("level_first", &mut self.is_level_first);
            keys.string("number", &mut self.number_head);
            keys.string("question", &mut self.question_head);
            self.heads.read(keys);
            if let Some(node) = keys.fields.node("or") {
                self.or = StyledWording::read(node, keys);
            }
        });
        keys.group("legend", "`legend`", |keys| {
            self.legend.read(keys);
            keys.string("separator", &mut self.legend_separator);
        });
    }

    pub fn is_ruled(&self, columns: Columns) -> bool {
        self.is_always_ruled || columns.co || columns.level
    }

    pub fn in_order(&self, columns: Columns) -> Vec<Column> {
        let mut order = [columns.co.then_some(Column::Outcome), columns.level.then_some(Column::Level)];
        if self.is_level_first {
            order.reverse();
        }
        order.into_iter().flatten().collect()
    }

    /// What the heads of these columns stand for.
    pub fn legend(&self, columns: Columns) -> String {
        let marks = self.is_ruled(columns).then_some(self.legend.marks.as_str());
        let others = self.in_order(columns).into_iter().map(|column| self.legend.of(column));
        let present: Vec<&str> = marks.into_iter().chain(others).filter(|words| !words.is_empty()).collect();
        present.join(&self.legend_separator)
    }
}

impl ColumnWords {
    fn read(&mut self, keys: &mut BoardKeys) {
        keys.string("marks", &mut self.marks);
        keys.string("co", &mut self.outcome);
        keys.string("level", &mut self.level);
    }

    pub fn of(&self, column: Column) -> &str {
        match column {
            Column::Outcome => &self.outcome,
            Column::Level => &self.level,
        }
    }
}
