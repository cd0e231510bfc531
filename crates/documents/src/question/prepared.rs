//! A question, solved and worded. Notes, sheets, keys, pages and quizzes all take it from here.

use std::sync::Arc;

use solvebook_engine::course::{Question, QuestionKind};
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::solve::Solved;
use solvebook_engine::variant::Variant;

use super::{Composer, Detail, QuestionValues, Shuffle, StudentView};
use crate::prose::{Block, Inline, Prose, plain};
use crate::working::{Datum, Phrase, unstated};
use crate::{Context, LoadedSet, QuestionRef};

#[derive(Clone)]
pub struct PreparedQuestion {
    pub source: QuestionRef,
    /// The question with the numbers that were drawn for it, if any were.
    drawn: Option<Arc<Question>>,
    pub solved: Arc<[Solved]>,
    pub values: QuestionValues,
}

/// Every question of a set that was read whole, with its own numbers and marks.
pub struct PreparedSet {
    pub set: Arc<LoadedSet>,
    pub questions: Vec<PreparedQuestion>,
    pub detail: Detail,
}

impl PreparedSet {
    /// The faults are reported in the order of the questions.
    pub fn new(set: &Arc<LoadedSet>, detail: Detail, context: &Context, report: &mut Report) -> Self {
        let prepare = |source: &QuestionRef| {
            let mut faults = Report::default();
            (PreparedQuestion::new(source, None, None, detail, context, &mut faults), faults)
        };
        let sources: Vec<QuestionRef> = set.sound_questions().collect();
        // A check has too little to do for each to be worth sharing out.
        let prepared = if detail == Detail::Checked {
            sources.iter().map(prepare).collect()
        } else {
            context.map(&sources, prepare)
        };
        let (questions, faults): (Vec<_>, Vec<_>) = prepared.into_iter().unzip();
        faults.into_iter().for_each(|faults| report.absorb(faults));
        Self { set: set.clone(), questions, detail }
    }
}

impl PreparedQuestion {
    /// With no variant it has the numbers that its set gives it, and with no `marks` its own.
    pub fn new(
        source: &QuestionRef,
        variant: Option<Variant>,
        marks: Option<f64>,
        detail: Detail,
        context: &Context,
        report: &mut Report,
    ) -> Self {
        let (drawn, solved) = match variant {
            Some(Variant { question, solved }) => (Some(Arc::new(question)), solved.into()),
            None => (None, source.solve(context.library, report)),
        };
        let question = drawn.as_deref().unwrap_or(source.question());
        let values = Composer::new(&source.set, detail, context, report).question(question, &solved, marks);
        Self { source: source.clone(), drawn, solved, values }
    }

    /// For a student who has not seen the solution, and so needs the givens that the statement leaves out.
    pub fn with_all_data(mut self) -> Self {
        let data = unstated(self.question(), &self.solved);
        let complete = |values: &mut QuestionValues, part: Option<&String>| {
            let missing: Vec<&Datum> = data.iter().filter(|datum| datum.part() == part.map(String::as_str)).collect();
            values.set_stem(&with_data(&values.stem(), &missing));
        };
        complete(&mut self.values, None);
        for part in &mut self.values.parts {
            let id = part.id.clone();
            complete(part, Some(&id));
        }
        self
    }

    /// As [`Self::with_all_data`], and with no note, which speaks to those who read the notes.
    pub fn for_sheet(mut self) -> Self {
        self.values.note = Prose::default();
        self.values.parts.iter_mut().for_each(|part| part.note = Prose::default());
        self.with_all_data()
    }

    /// With its choices in the order that they have in one version of a paper.
    pub fn shuffled(mut self, seed: u64, version: usize) -> Self {
        let shuffle = |values: &mut QuestionValues, question: &str| {
            values.change_objective(|objective| objective.shuffle(Shuffle { seed, version, question }));
        };
        let name = self.source.name();
        shuffle(&mut self.values, &name);
        for part in &mut self.values.parts {
            shuffle(part, &format!("{name}/{}", part.id));
        }
        self
    }

    /// With the numbers that it has here.
    pub fn question(&self) -> &Question {
        self.drawn.as_deref().unwrap_or(self.source.question())
    }

    /// `unit-4/valve`, or `unit-4/valve#2`.
    pub fn name(&self) -> String {
        format!("{}/{}", self.source.set.content.name, self.question().id)
    }

    pub fn student_view(&self) -> StudentView {
        StudentView::of(&self.values)
    }
}

impl QuestionRef {
    pub fn warn_if_unanswered(&self, span: &Span, report: &mut Report) {
        let question = self.question();
        let is_answered = |each: &Question, kind: QuestionKind| match kind {
            QuestionKind::Worked | QuestionKind::Objective => true,
            QuestionKind::Written | QuestionKind::InParts => {
                each.answer.is_some() || !each.derive.is_empty() || !each.figure.is_empty()
            }
        };
        let are_parts_answered = question.kind() == QuestionKind::InParts
            && question.parts.iter().all(|part| is_answered(part, question.kind_of_part(part)));
        if !is_answered(question, question.kind()) && !are_parts_answered {
            let warning = Diagnostic::warning(span, format!("`{}` has no answer, so the key has a gap.", self.name()));
            report.push(warning.hint("Give it an `answer` in its set."));
        }
    }
}

/// Closes a statement with "Take the load W = 5 kN."
fn with_data(statement: &Prose, data: &[&Datum]) -> Prose {
    if data.is_empty() {
        return statement.clone();
    }
    let clause = |datum: &&Datum| {
        let name = (!datum.name.is_empty()).then(|| Phrase::from("the ").and(datum.name.clone()).and(" "));
        Phrase::from(name).and(datum.maths())
    };
    let sentence = Phrase::from("Take ").and(Phrase::listing(data.iter().map(clause))).full_stop().into_inlines();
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
