//! The answers to a sheet's objective questions, in one table at the head of its key.

use serde::Serialize;

use crate::key::AnsweredQuestion;
use crate::prose::{Align, Block, Inline, Prose, Table, plain};

/// The characters that fit across a key, with the room that cells take.
const LINE: usize = 84;
const CELL_MARGINS: usize = 7;
const MOST_PAIRS: usize = 5;

#[derive(Clone, Serialize)]
pub struct AnswerGrid {
    pub title: &'static str,
    pub table: Prose,
}

struct Entry {
    reference: String,
    answer: Vec<Inline>,
}

impl AnswerGrid {
    /// `None` where no question is objective.
    pub fn of<'a>(questions: impl IntoIterator<Item = &'a AnsweredQuestion>) -> Option<Self> {
        let entries: Vec<Entry> = questions.into_iter().flat_map(entries).collect();
        let (short, long): (Vec<&Entry>, Vec<&Entry>) = entries.iter().partition(|entry| entry.pairs_that_fit() >= 3);
        // A few long answers would otherwise stretch every column of letters.
        let tables = if short.len() > MOST_PAIRS { vec![short, long] } else { vec![entries.iter().collect()] };
        let tables: Vec<Block> = tables.iter().filter_map(|entries| table(entries)).map(Block::Table).collect();
        (!tables.is_empty()).then(|| Self { title: "Answers to the objective questions", table: tables.into() })
    }
}

fn entries(answered: &AnsweredQuestion) -> impl Iterator<Item = Entry> {
    let parts = answered.question.parts.iter().map(|part| (part.number.as_str(), part));
    [("", &answered.question)].into_iter().chain(parts).filter_map(|(part, question)| {
        let reference = format!("{} {part}", answered.reference).trim().replace(' ', "\u{a0}");
        Some(Entry { reference, answer: question.objective.as_ref()?.brief_answer() })
    })
}

impl Entry {
    fn pairs_that_fit(&self) -> usize {
        let answer = plain::inlines(&self.answer).chars().count().max("Answer".len());
        (LINE / (self.reference.chars().count().max(2) + answer + CELL_MARGINS)).clamp(1, MOST_PAIRS)
    }
}

/// It is read down each pair of columns in turn.
fn table(entries: &[&Entry]) -> Option<Table> {
    let height = entries.len().div_ceil(entries.iter().map(|entry| entry.pairs_that_fit()).min()?);
    let columns: Vec<&[&Entry]> = entries.chunks(height).collect();
    let text = |words: &str| vec![Inline::Text(words.to_owned())];
    let cells = |entry: Option<&&Entry>| match entry {
        Some(entry) => [vec![Inline::Strong(text(&entry.reference))], entry.answer.clone()],
        None => Default::default(),
    };
    Some(Table {
        columns: columns.iter().flat_map(|_| [Align::Centre, Align::Left]).collect(),
        head: columns.iter().flat_map(|_| [text("Q"), text("Answer")]).collect(),
        rows: (0..height).map(|row| columns.iter().flat_map(|column| cells(column.get(row))).collect()).collect(),
    })
}
