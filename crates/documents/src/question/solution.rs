//! A working, as templates see it.

use serde::Serialize;

use super::figures;
use super::marks::{Marks, MarksClaim, Worth, reshare};
use crate::figure::Figure;
use crate::prose::math::Equation;
use crate::prose::{Align, Block, Inline, Prose, Table, line};
use crate::working::{Answer, Datum, Item, Phrase, Section, Working};

#[derive(Clone, Debug, Default, Serialize)]
pub struct SolutionValues {
    pub given: Vec<DatumValues>,
    pub assumed: Vec<DatumValues>,
    pub carried: Vec<DatumValues>,
    pub conventions: Vec<Prose>,
    /// Templates are given them with their numbers, by `SolutionWording`.
    #[serde(skip)]
    pub steps: Vec<StepValues>,
    pub answers: Vec<AnswerValues>,
    /// The answers as a table.
    pub summary: Prose,
    pub figures: Prose,
}

#[derive(Clone, Debug, Serialize)]
pub struct DatumValues {
    pub name: Prose,
    pub value: Prose,
    pub source: Option<String>,
    /// The index of the part that it is carried from, for a document that numbers the parts in its own way.
    #[serde(skip)]
    pub found_in: Option<usize>,
    /// Whether an earlier part lists it too.
    pub is_repeated: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct StepValues {
    pub heading: Prose,
    pub body: Prose,
    /// Its formulas with their results, and its findings, for the scheme of valuation.
    #[serde(skip)]
    pub outline: Vec<Prose>,
    pub marks: Option<Marks>,
    /// The keys of the answers that it arrives at.
    pub answers: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct AnswerValues {
    pub key: String,
    pub name: Prose,
    pub symbol: Prose,
    pub value: Prose,
}

impl SolutionValues {
    pub fn new(working: &Working, worth: Worth, mut drawn: Vec<Figure>) -> Self {
        let claims: Vec<MarksClaim> =
            working.sections.iter().map(|step| MarksClaim { weight: step.weight, fixed: step.marks }).collect();
        let marks: Vec<Option<f64>> = match worth.scaled {
            Some(total) => reshare(worth.authored, total, &claims).into_iter().map(Some).collect(),
            None => claims.iter().map(|claim| claim.fixed).collect(),
        };
        let step = |(section, marks): (&Section, Option<f64>)| {
            let opening = drawn.extract_if(.., |figure| figure.step.is_some_and(|id| section.finds.contains(id)));
            let body = section.items.iter().flat_map(|item| blocks(item, &working.answers));
            StepValues {
                heading: line(section.heading.clone()),
                body: opening.map(figures::block).chain(body).collect::<Vec<_>>().into(),
                outline: section.outline.iter().cloned().map(line).collect(),
                marks: marks.filter(|marks| *marks > 0.0).map(Marks::new),
                answers: section.answers.clone(),
            }
        };
        let steps = working.sections.iter().zip(marks).map(step).collect();
        let answers: Vec<[Vec<Inline>; 3]> = working.answers.iter().map(answer_cells).collect();
        let values = |(answer, cells): (&Answer, [Vec<Inline>; 3])| {
            let [name, symbol, value] = cells.map(line);
            AnswerValues { key: answer.key.clone(), name, symbol, value }
        };
        Self {
            given: working.given.iter().map(datum).collect(),
            assumed: working.assumed.iter().map(datum).collect(),
            carried: working.carried.iter().map(datum).collect(),
            conventions: working.conventions.iter().cloned().map(line).collect(),
            steps,
            summary: summary(&answers),
            answers: working.answers.iter().zip(answers).map(values).collect(),
            figures: drawn.into_iter().map(figures::block).collect::<Vec<_>>().into(),
        }
    }
}

fn datum(datum: &Datum) -> DatumValues {
    DatumValues {
        name: line(datum.name.clone()),
        value: line(vec![Inline::Math(datum.maths())]),
        source: datum.source.as_ref().map(|source| source.words().to_owned()),
        found_in: None,
        is_repeated: false,
    }
}

fn answer_cells(answer: &Answer) -> [Vec<Inline>; 3] {
    let symbol = if answer.symbol.is_empty() { Vec::new() } else { vec![Inline::Math(answer.symbol.clone())] };
    [Phrase::from(answer.name.clone()).capitalised().into_inlines(), symbol, answer.value.clone()]
}

/// A column that is empty all the way down is left out.
fn summary(answers: &[[Vec<Inline>; 3]]) -> Prose {
    let columns = [("Quantity", Align::Left), ("Symbol", Align::Centre), ("Answer", Align::Left)];
    let kept: Vec<usize> = (0..3).filter(|&column| answers.iter().any(|row| !row[column].is_empty())).collect();
    let table = Table {
        columns: kept.iter().map(|&column| columns[column].1).collect(),
        head: kept.iter().map(|&column| vec![Inline::Text(columns[column].0.to_owned())]).collect(),
        rows: answers.iter().map(|row| kept.iter().map(|&column| row[column].clone()).collect()).collect(),
    };
    if kept.is_empty() { Prose::default() } else { vec![Block::Table(table)].into() }
}

fn blocks(item: &Item, answers: &[Answer]) -> Vec<Block> {
    let (mut blocks, is_answer) = match item {
        Item::Text { blocks, is_answer } => (blocks.clone(), *is_answer),
        Item::Equation { row, is_answer } => {
            (vec![Block::Equation(Equation { row: row.clone(), tag: None })], *is_answer)
        }
        Item::Table { table, answer } => {
            let sentence = answer.as_ref().map(|key| Block::Paragraph(last_column(key, answers)));
            ([Block::Table(table.clone())].into_iter().chain(sentence).collect(), answer.is_some())
        }
    };
    match blocks.last_mut().filter(|_| is_answer) {
        Some(Block::Paragraph(inlines)) => inlines.extend([Inline::Text("\u{a0}".to_owned()), Inline::Answer]),
        Some(Block::Equation(equation)) => equation.mark_as_answer(),
        Some(_) => blocks.push(Block::Paragraph(vec![Inline::Answer])),
        None => {}
    }
    blocks
}

/// A sentence that gives the answer which a table has worked out.
fn last_column(key: &str, answers: &[Answer]) -> Vec<Inline> {
    let sentence = match answers.iter().find(|answer| answer.key == key && !answer.name.is_empty()) {
        Some(answer) => Phrase::from("This gives the ").and(answer.name.clone()).and(" as ").and(answer.value.clone()),
        None => Phrase::from("The last column has the values asked for"),
    };
    sentence.full_stop().into_inlines()
}
