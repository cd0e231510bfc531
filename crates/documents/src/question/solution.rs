//! A working, as templates see it.

use serde::Serialize;
use solvebook_engine::diagnostic::Span;

use super::figures;
use super::marks::{Claim, Marks, reshare};
use crate::cover::capitalised;
use crate::figure::Figure;
use crate::prose::{Align, Block, Inline, Prose, Reader, Table};
use crate::working::{Answer, Datum, Item, Working};

#[derive(Clone, Debug, Default, Serialize)]
pub struct SolutionValues {
    pub given: Vec<DatumValues>,
    pub assumed: Vec<DatumValues>,
    pub carried: Vec<DatumValues>,
    pub conventions: Vec<Prose>,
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
    /// Whether an earlier part lists it too.
    pub is_repeated: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct StepValues {
    pub heading: Prose,
    pub body: Prose,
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
    /// `own` is the marks that the author gave it, and `total` those that its steps are to add up to.
    pub fn new(
        working: &Working,
        [own, total]: [Option<f64>; 2],
        mut drawn: Vec<Figure>,
        span: &Span,
        reader: &mut Reader,
    ) -> Self {
        let claims: Vec<Claim> =
            working.sections.iter().map(|step| Claim { weight: step.weight, fixed: step.marks }).collect();
        let marks: Vec<Option<f64>> = match total {
            Some(total) => reshare(own, total, &claims).into_iter().map(Some).collect(),
            None => claims.iter().map(|claim| claim.fixed).collect(),
        };
        let steps = working.sections.iter().zip(marks).map(|(section, marks)| StepValues {
            heading: line(reader.inlines(&section.heading, span)),
            body: {
                let opening = drawn.extract_if(.., |figure| figure.step.as_ref() == Some(&section.heading));
                opening
                    .map(figures::block)
                    .chain(items(&section.items, &working.answers, span, reader))
                    .collect::<Vec<_>>()
                    .into()
            },
            marks: marks.filter(|marks| *marks > 0.0).map(Marks::new),
            answers: section.answers.clone(),
        });
        let steps = steps.collect();
        let answers: Vec<[Vec<Inline>; 3]> = working.answers.iter().map(|each| answer(each, span, reader)).collect();
        let values = |(answer, cells): (&Answer, [Vec<Inline>; 3])| {
            let [name, symbol, value] = cells.map(line);
            AnswerValues { key: answer.key.clone(), name, symbol, value }
        };
        let mut data = |data: &[Datum]| data.iter().map(|each| datum(each, span, reader)).collect();
        Self {
            given: data(&working.given),
            assumed: data(&working.assumed),
            carried: data(&working.carried),
            conventions: working.conventions.iter().map(|sentence| line(reader.inlines(sentence, span))).collect(),
            steps,
            summary: summary(&answers),
            answers: working.answers.iter().zip(answers).map(values).collect(),
            figures: drawn.into_iter().map(figures::block).collect::<Vec<_>>().into(),
        }
    }
}

pub fn line(inlines: Vec<Inline>) -> Prose {
    if inlines.is_empty() { Prose::default() } else { vec![Block::Paragraph(inlines)].into() }
}

fn maths(tex: &str, span: &Span, reader: &mut Reader) -> Vec<Inline> {
    Vec::from_iter((!tex.is_empty()).then(|| Inline::Math(reader.equation(tex, span).into_row())))
}

pub fn datum(datum: &Datum, span: &Span, reader: &mut Reader) -> DatumValues {
    let (name, value) = (reader.inlines(&datum.name, span), maths(&datum.math, span, reader));
    DatumValues { name: line(name), value: line(value), source: datum.source.clone(), is_repeated: false }
}

fn answer(answer: &Answer, span: &Span, reader: &mut Reader) -> [Vec<Inline>; 3] {
    let name = capitalised(&answer.name);
    [reader.inlines(&name, span), maths(&answer.symbol, span, reader), reader.inlines(&answer.value, span)]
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

pub fn items(items: &[Item], answers: &[Answer], span: &Span, reader: &mut Reader) -> Vec<Block> {
    let mut blocks = Vec::new();
    for item in items {
        let (Item::Text { answer, .. } | Item::Equation { answer, .. } | Item::Table { answer, .. }) = item;
        match item {
            Item::Text { markdown, .. } => blocks.extend(reader.blocks(markdown, span)),
            Item::Equation { sides, .. } => blocks.push(Block::Equation(reader.equation(&sides.join(" = "), span))),
            Item::Table { head, rows, .. } => {
                blocks.push(Block::Table(table(head, rows, span, reader)));
                if *answer {
                    blocks.extend(reader.blocks(&last_column(head, answers), span));
                }
            }
        }
        match blocks.last_mut().filter(|_| *answer) {
            Some(Block::Paragraph(inlines)) => inlines.extend([Inline::Text("\u{a0}".to_owned()), Inline::Answer]),
            Some(Block::Equation(equation)) => equation.mark_as_answer(),
            Some(_) => blocks.push(Block::Paragraph(vec![Inline::Answer])),
            None => {}
        }
    }
    blocks
}

/// A sentence that gives the answer which a table has worked out.
fn last_column(head: &[String], answers: &[Answer]) -> String {
    let is_its = |answer: &&Answer| head.last().is_some_and(|last| last.starts_with(&format!("${}$", answer.symbol)));
    match answers.iter().find(is_its).filter(|answer| !answer.name.is_empty()) {
        Some(answer) => format!("This gives the {} as {}.", answer.name, answer.value),
        None => "The last column has the values asked for.".to_owned(),
    }
}

fn table(head: &[String], rows: &[Vec<String>], span: &Span, reader: &mut Reader) -> Table {
    let width = rows.iter().map(Vec::len).fold(head.len().max(1), usize::max);
    let mut cells = |row: &[String]| {
        (0..width).map(|column| row.get(column).map(|cell| reader.inlines(cell, span)).unwrap_or_default()).collect()
    };
    Table { columns: vec![Align::Centre; width], head: cells(head), rows: rows.iter().map(|row| cells(row)).collect() }
}
