//! An objective question as a quiz sets it. The system shows the choices, and may shuffle them, so the answer names no letter.

use super::band::Band;
use super::blank::Amount;
use super::quiz_item::{Accepted, ItemKind, QuizBlank};
use crate::prose::{Inline, Prose, line, plain};
use crate::question::{BlankAnswer, ChoiceValues, MatchingValues, ObjectiveKind, QuestionValues, choice_label};

pub struct QuizChoices<C = Prose> {
    pub choices: Vec<QuizChoice<C>>,
    pub is_true_or_false: bool,
    /// Whether they may stand in any order. A system that shuffles cannot keep one of them last.
    pub may_shuffle: bool,
    /// Whether a letter may be referred to, and so must be shown.
    pub needs_labels: bool,
}

pub struct QuizChoice<C> {
    /// `(a)`
    pub label: String,
    pub content: C,
    pub is_right: bool,
}

pub struct QuizMatching<C = Prose> {
    /// Each item, and the index of its match among the `options`.
    pub items: Vec<(C, usize)>,
    /// What a drop-down list offers, which can only be plain text.
    pub options: Vec<String>,
}

/// How a machine marks it, if one can. It takes out of the statement what the system will show.
pub(super) fn kind(asking: &mut QuestionValues, part: Option<usize>, marks: f64) -> Option<ItemKind> {
    let objective = asking.objective.clone()?;
    asking.answer = objective.answer_without_labels();
    match &objective.kind {
        ObjectiveKind::Choice(values) => {
            asking.hide_offered();
            Some(ItemKind::Choice(choices(values)))
        }
        ObjectiveKind::Matching(values) => Some(ItemKind::Matching(matching(values, asking))),
        ObjectiveKind::Blanks(blanks) => {
            let each = marks / blanks.len() as f64;
            let blank = |(index, answer): (usize, &BlankAnswer)| {
                let label = vec![Inline::Text(BlankAnswer::label(index, blanks.len()))];
                Some(QuizBlank::labelled(part, format!("blank {}", index + 1), label, each, accepted(answer)?))
            };
            blanks.iter().enumerate().map(blank).collect::<Option<_>>().map(ItemKind::Blanks)
        }
    }
}

fn choices(values: &ChoiceValues) -> QuizChoices {
    let choices = values.choices.iter().enumerate().map(|(index, choice)| QuizChoice {
        label: choice_label(index),
        content: line(choice.content.clone()),
        is_right: choice.is_right,
    });
    QuizChoices {
        choices: choices.collect(),
        is_true_or_false: values.is_true_or_false,
        may_shuffle: values.may_shuffle && !values.choices.iter().any(|choice| choice.stays_last),
        needs_labels: !values.may_shuffle && !values.is_true_or_false,
    }
}

/// A right column with maths or pictures stays in the statement, and the lists offer its letters.
fn matching(values: &MatchingValues, asking: &mut QuestionValues) -> QuizMatching {
    let is_plain = values.right.iter().flat_map(|item| &item.content).all(|inline| matches!(inline, Inline::Text(_)));
    if is_plain {
        asking.hide_offered();
    }
    let options = values.right.iter().enumerate();
    QuizMatching {
        items: values.left.iter().map(|item| line(item.content.clone())).zip(values.answers()).collect(),
        options: options
            .map(|(index, item)| if is_plain { plain::inlines(&item.content) } else { choice_label(index) })
            .collect(),
    }
}

/// `None` for an answer that no keyboard can give.
fn accepted(answer: &BlankAnswer) -> Option<Accepted> {
    match &answer.number {
        Some(number) => Some(Accepted::Number(Band::new(&Amount::of_blank(number)))),
        None => Some(answer.typed()).filter(|spellings| !spellings.is_empty()).map(Accepted::Words),
    }
}

impl<C> QuizChoices<C> {
    pub fn count_right(&self) -> usize {
        self.choices.iter().filter(|choice| choice.is_right).count()
    }

    pub fn map<D>(self, mut write: impl FnMut(C) -> D) -> QuizChoices<D> {
        let choice = |QuizChoice { label, content, is_right }| QuizChoice { label, content: write(content), is_right };
        let Self { choices, is_true_or_false, may_shuffle, needs_labels } = self;
        QuizChoices { choices: choices.into_iter().map(choice).collect(), is_true_or_false, may_shuffle, needs_labels }
    }
}

impl<C> QuizMatching<C> {
    pub fn map<D>(self, mut write: impl FnMut(C) -> D) -> QuizMatching<D> {
        let items = self.items.into_iter().map(|(item, answer)| (write(item), answer)).collect();
        QuizMatching { items, options: self.options }
    }
}
