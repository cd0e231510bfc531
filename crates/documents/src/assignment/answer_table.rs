//! The lecturer's table of everyone's answers.

use serde::Serialize;
use solvebook_engine::course::roman;
use solvebook_engine::solve::Solved;

use super::class_list::Student;
use crate::prose::math::Row;
use crate::prose::{Inline, Prose, line, plain};
use crate::question::PreparedQuestion;
use crate::typeset;

/// One student's values for one problem.
pub type AnswerCells = Vec<AnswerCell>;

pub struct AnswerCell {
    /// `(ii)`, or empty.
    part: String,
    /// As an author types it.
    name: String,
    /// Empty for a check or a choice.
    symbol: Row,
    unit: String,
    is_given: bool,
    text: String,
}

#[derive(Serialize)]
pub struct AnswerTable {
    /// The problem's number.
    pub number: usize,
    /// `Problem 1`
    pub title: String,
    pub columns: Vec<AnswerColumn>,
    /// For each student, the text under each column.
    pub rows: Vec<Vec<String>>,
}

#[derive(Serialize)]
pub struct AnswerColumn {
    pub part: String,
    pub name: String,
    pub symbol: Prose,
    pub unit: String,
    pub is_given: bool,
}

/// The givens that vary, and the answers.
pub fn cells(prepared: &PreparedQuestion) -> AnswerCells {
    let written = prepared.source.question();
    let varied = || [written].into_iter().chain(&written.parts).flat_map(|question| &question.task.vary);
    let mut cells: AnswerCells = Vec::new();
    for solved in prepared.solved.iter() {
        let ids = varied()
            .filter_map(|(symbol, _)| solved.problem.id_of(symbol))
            .filter(|id| solved.problem.given(*id).is_some());
        for cell in ids.filter_map(|id| value(solved, id, "", true)) {
            if !cells.iter().any(|known| known.name == cell.name) {
                cells.push(cell);
            }
        }
    }
    for solved in prepared.solved.iter() {
        let part = written.parts.iter().position(|part| solved.part.as_ref() == Some(&part.id));
        let part = part.map(|index| format!("({})", roman(index + 1))).unwrap_or_default();
        let word = |name: &str, text: &str| AnswerCell {
            part: part.clone(),
            name: name.to_owned(),
            symbol: Row::new(),
            unit: String::new(),
            is_given: false,
            text: text.to_owned(),
        };
        cells.extend(solved.choice().map(|(what, name)| word(what, name)));
        cells.extend(solved.answers.iter().filter_map(|id| value(solved, *id, &part, false)));
        let checks = solved.checks.iter().filter(|check| check.is_printed);
        cells.extend(checks.map(|check| word(&check.name, if check.holds { "safe" } else { "unsafe" })));
    }
    let parts = prepared.values.parts.iter().map(|part| (part.number.clone(), part));
    for (part, question) in [(String::new(), &prepared.values)].into_iter().chain(parts) {
        let text = question
            .objective
            .as_ref()
            .map(|objective| plain::inlines(&objective.brief_answer()).replace('\u{a0}', " "));
        let (name, symbol, unit) = ("answer".to_owned(), Row::new(), String::new());
        cells.extend(text.map(|text| AnswerCell { part, name, symbol, unit, is_given: false, text }));
    }
    cells
}

fn value(solved: &Solved, id: solvebook_engine::expr::SymbolId, part: &str, is_given: bool) -> Option<AnswerCell> {
    let value = solved.value_of(id)?;
    let numbers: Vec<String> =
        value.si.iter().map(|si| solved.number(solved.state.alias_of(id), *si, &value.unit).keyed()).collect();
    Some(AnswerCell {
        part: part.to_owned(),
        name: value.key,
        symbol: typeset::notation(&value.notation),
        unit: value.unit.plain().to_owned(),
        is_given,
        text: numbers.join(", "),
    })
}

impl AnswerTable {
    /// `class` holds each student's cells. A column that only some of them have is empty for the rest.
    pub fn new(number: usize, class: &[&AnswerCells]) -> Self {
        let is_under = |cell: &AnswerCell, head: &AnswerCell| {
            (&cell.part, &cell.name, &cell.unit, cell.is_given) == (&head.part, &head.name, &head.unit, head.is_given)
        };
        let mut heads: Vec<&AnswerCell> = Vec::new();
        for cell in class.iter().copied().flatten() {
            if !heads.iter().any(|head| is_under(cell, head)) {
                heads.push(cell);
            }
        }
        let row = |cells: &&AnswerCells| {
            heads
                .iter()
                .map(|head| {
                    cells.iter().find(|cell| is_under(cell, head)).map_or(String::new(), |cell| cell.text.clone())
                })
                .collect()
        };
        let column = |head: &&AnswerCell| AnswerColumn {
            part: head.part.clone(),
            name: head.name.clone(),
            symbol: if head.symbol.is_empty() {
                Prose::literal(&head.name)
            } else {
                line(vec![Inline::Math(head.symbol.clone())])
            },
            unit: head.unit.clone(),
            is_given: head.is_given,
        };
        Self {
            number,
            title: format!("Problem {number}"),
            rows: class.iter().map(row).collect(),
            columns: heads.iter().map(column).collect(),
        }
    }
}

/// A heading, and a row for each student.
pub fn spreadsheet(class: &[Student], tables: &[AnswerTable]) -> Vec<Vec<String>> {
    let has_names = class.iter().any(|student| student.name.is_some());
    let mut heading = vec!["Register number".to_owned()];
    heading.extend(has_names.then(|| "Name".to_owned()));
    for (table, column) in tables.iter().flat_map(|table| table.columns.iter().map(move |column| (table, column))) {
        let unit = if column.unit.is_empty() { String::new() } else { format!(" ({})", column.unit) };
        heading.push(format!(
            "Q{}{} {}{}{unit}",
            table.number,
            column.part,
            if column.is_given { "given " } else { "" },
            column.name
        ));
    }
    let row = |(index, student): (usize, &Student)| {
        let name = has_names.then(|| student.name.clone().unwrap_or_default());
        let values = tables.iter().flat_map(|table| &table.rows[index]).cloned();
        [student.register.clone()].into_iter().chain(name).chain(values).collect()
    };
    [heading].into_iter().chain(class.iter().enumerate().map(row)).collect()
}
