//! A question of a set as a sheet asks it, and as its key answers it. Both come from one working.

use serde::Serialize;
use solvebook_documents::prose::plain;
use solvebook_documents::prose::{Block, Inline, Prose, Reader};
use solvebook_documents::working::{Datum, unstated};
use solvebook_engine::course::Question;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, join_words};
use solvebook_engine::solve::{Setup, Solved, solve};
use solvebook_engine::variant::{Variant, VariantSampler};

use super::shelf::Item;
use crate::build::Job;
use crate::document::{Composer, Detail, Marks, QuestionValues};

pub struct Posed {
    /// `unit-4/valve`, or `unit-4/valve#2`.
    pub name: String,
    pub item: Item,
    /// With the numbers that it has here.
    pub question: Question,
    pub asked: Asked,
    pub answered: QuestionValues,
    pub solved: Vec<Solved>,
}

/// All that a student's sheet is told of a question. No answer is within its template's reach.
#[derive(Clone, Serialize)]
pub struct Asked {
    pub number: String,
    /// With a sentence added for any givens that its author left out.
    pub statement: Prose,
    pub figures: Prose,
    pub marks: Option<Marks>,
    pub co: Option<String>,
    pub level: Option<String>,
    pub parts: Vec<Asked>,
}

impl Item {
    pub fn setup<'a>(&'a self, job: &Job<'a>) -> Setup<'a> {
        Setup { library: job.library, conventions: &self.volume.conventions }
    }

    /// The first few, or none if it has no `vary`.
    pub fn variants(&self, count: usize, seed: u64, job: &Job, report: &mut Report) -> Vec<Variant> {
        let setup = self.setup(job);
        let sampler = VariantSampler::new(&self.volume.set.name, self.question(), &setup, seed, report);
        sampler.map(|mut sampler| sampler.numbered(count, report)).unwrap_or_default()
    }

    pub fn warn_if_unanswered(&self, span: &Span, report: &mut Report) {
        let question = self.question();
        let is_answered = |own: &Question| {
            own.answer.is_some() || own.task.is_calculation() || !own.derive.is_empty() || !own.figure.is_empty()
        };
        if !is_answered(question) && (question.parts.is_empty() || !question.parts.iter().all(is_answered)) {
            let warning = Diagnostic::warning(span, format!("`{}` has no answer, so the key has a gap.", self.name()));
            report.push(warning.hint("Give it an `answer` in its set."));
        }
    }
}

impl Posed {
    /// With no variant, it has the numbers that the set gives it.
    pub fn new(
        item: &Item,
        variant: Option<Variant>,
        marks: Option<f64>,
        detail: Detail,
        job: &Job,
        report: &mut Report,
    ) -> Self {
        let Variant { question, solved } = variant.unwrap_or_else(|| Variant {
            question: item.question().clone(),
            solved: solve(item.question(), &item.setup(job), report),
        });
        let mut composer = Composer { detail, ..Composer::new(job, &item.volume.set.conventions, report) };
        let mut answered = composer.solved_question(&question, &solved, marks);
        // A note speaks to those who read the notes.
        answered.note = Prose::default();
        answered.parts.iter_mut().for_each(|part| part.note = Prose::default());
        let mut asked = Asked::new(&answered, &answered);
        let data = unstated(&question, &solved);
        let mut complete = |asked: &mut Asked, part: Option<&String>| {
            let own: Vec<&Datum> = data.iter().filter(|datum| datum.source.as_ref() == part).collect();
            asked.statement = with_data(&asked.statement, &own, &question.span, &mut composer.reader());
        };
        complete(&mut asked, None);
        asked.parts.iter_mut().zip(&question.parts).for_each(|(asked, part)| complete(asked, Some(&part.id)));
        Self {
            name: format!("{}/{}", item.volume.set.name, question.id),
            item: item.clone(),
            question,
            asked,
            answered,
            solved,
        }
    }
}

impl Asked {
    fn new(values: &QuestionValues, whole: &QuestionValues) -> Self {
        Self {
            number: values.number.clone(),
            statement: values.statement.clone(),
            figures: values.figures.clone(),
            marks: values.marks.clone(),
            co: values.co.as_deref().or(whole.co.as_deref()).map(super::labels::outcome),
            level: values.level.as_deref().or(whole.level.as_deref()).map(level_as_printed),
            parts: values.parts.iter().map(|part| Self::new(part, whole)).collect(),
        }
    }
}

/// Closes a statement with "Take the load W = 5 kN."
fn with_data(statement: &Prose, data: &[&Datum], span: &Span, reader: &mut Reader) -> Prose {
    if data.is_empty() {
        return statement.clone();
    }
    let phrase = |Datum { name, math, .. }: &&Datum| {
        if name.is_empty() { format!("${math}$") } else { format!("the {name} ${math}$") }
    };
    let phrases: Vec<String> = data.iter().map(phrase).collect();
    let sentence = reader.inlines(&format!("Take {}.", join_words(&phrases, "and")), span);
    let mut blocks = statement.blocks().to_vec();
    let is_closed = plain::blocks(&blocks).trim_end().ends_with(['.', '?', '!']);
    match blocks.last_mut() {
        Some(Block::Paragraph(last)) if is_closed => {
            last.extend([Inline::Text(" ".to_owned())].into_iter().chain(sentence))
        }
        _ => blocks.push(Block::Paragraph(sentence)),
    }
    blocks.into()
}

/// A college that writes `K3` keeps its habit.
fn level_as_printed(typed: &str) -> String {
    let level = super::labels::level(typed);
    if typed.trim().starts_with(['K', 'k']) { level.replacen('L', "K", 1) } else { level }
}
