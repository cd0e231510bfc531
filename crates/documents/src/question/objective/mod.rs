//! An objective question: what it offers, in which order, and what is right.
//!
//! Its choices or columns close the question's `statement`, and its answer opens the question's `answer`. So any
//! template or writer that prints those two prints it whole.

mod blank;
mod compose;
mod order;
mod wording;

pub use blank::BlankAnswer;
pub(super) use compose::compose;
pub use order::Shuffle;
pub use wording::label as choice_label;

use super::QuestionValues;
use crate::prose::{Block, Inline, Prose};

#[derive(Clone, Debug)]
pub struct ObjectiveValues {
    pub kind: ObjectiveKind,
    /// With any derivations and drawn figures.
    pub explanation: Prose,
    /// The author's pictures, which stand between the words of the question and its choices.
    pub pictures: Prose,
}

#[derive(Clone, Debug)]
pub enum ObjectiveKind {
    Choice(ChoiceValues),
    Blanks(Vec<BlankAnswer>),
    Matching(MatchingValues),
}

#[derive(Clone, Debug)]
pub struct ChoiceValues {
    /// In the order in which they are printed.
    pub choices: Vec<OfferedChoice>,
    pub is_true_or_false: bool,
    pub may_shuffle: bool,
}

#[derive(Clone, Debug)]
pub struct OfferedChoice {
    /// Its index before any shuffle.
    pub place: usize,
    pub content: Vec<Inline>,
    pub is_right: bool,
    pub stays_last: bool,
    /// A sentence on the slip that leads to it, or nothing.
    pub slip: Vec<Inline>,
}

#[derive(Clone, Debug)]
pub struct MatchingValues {
    pub headings: [Vec<Inline>; 2],
    pub left: Vec<LeftItem>,
    /// In the order in which they are printed.
    pub right: Vec<RightItem>,
}

#[derive(Clone, Debug)]
pub struct LeftItem {
    pub content: Vec<Inline>,
    /// The `place` of its match.
    pub answer: usize,
}

#[derive(Clone, Debug)]
pub struct RightItem {
    /// Its index before any shuffle.
    pub place: usize,
    pub content: Vec<Inline>,
}

impl ChoiceValues {
    pub fn has_several_right(&self) -> bool {
        self.choices.iter().filter(|choice| choice.is_right).count() > 1
    }
}

impl MatchingValues {
    /// For each item on the left, where its match is printed on the right.
    pub fn answers(&self) -> Vec<usize> {
        self.left.iter().filter_map(|item| self.right.iter().position(|right| right.place == item.answer)).collect()
    }
}

impl QuestionValues {
    /// Its answer so far becomes the explanation, and its figures join the statement. `rounds` says that a size is adopted.
    pub(super) fn make_objective(&mut self, kind: ObjectiveKind, rounds: bool) {
        if let Some(solution) = self.solution_mut() {
            // A choice earns all the marks or none.
            solution.steps.iter_mut().for_each(|step| step.marks = None);
            let terms = wording::terms(solution, rounds);
            solution.conventions.clear();
            self.statement = wording::with_sentences(&self.statement, terms);
        }
        if matches!(&kind, ObjectiveKind::Choice(choices) if choices.has_several_right()) {
            self.statement = wording::asking_for_several(&self.statement);
        }
        let (explanation, pictures) = (self.answer.clone(), std::mem::take(&mut self.figures));
        self.objective = Some(ObjectiveValues { kind, explanation, pictures });
        self.change_objective(|_| {});
    }

    /// The words of the statement, without the pictures and the choices or columns of an objective question.
    pub fn stem(&self) -> Prose {
        match self.stem_length {
            Some(length) => self.statement.blocks()[..length].to_vec().into(),
            None => self.statement.clone(),
        }
    }

    /// The rest of the statement.
    pub fn after_stem(&self) -> Prose {
        self.stem_length.map(|length| self.statement.blocks()[length..].to_vec().into()).unwrap_or_default()
    }

    pub fn set_stem(&mut self, stem: &Prose) {
        self.statement = [stem.blocks(), self.after_stem().blocks()].concat().into();
        self.stem_length = self.stem_length.map(|_| stem.blocks().len());
    }

    /// Changes its objective part, if it has one, and words the statement and the answer to agree.
    pub fn change_objective(&mut self, change: impl FnOnce(&mut ObjectiveValues)) {
        let stem = self.stem();
        let Some(objective) = &mut self.objective else { return };
        change(objective);
        let offered: Vec<Block> = objective.offered().into_iter().collect();
        self.statement = [stem.blocks(), objective.pictures.blocks(), &offered].concat().into();
        self.stem_length = Some(stem.blocks().len());
        self.answer = objective.answer();
    }

    /// The statement for a page that sets out the choices or columns as controls.
    pub fn without_offered(&self) -> Prose {
        match &self.objective {
            Some(objective) => [self.stem().blocks(), objective.pictures.blocks()].concat().into(),
            None => self.statement.clone(),
        }
    }

    pub fn hide_offered(&mut self) {
        self.statement = self.without_offered();
    }
}
