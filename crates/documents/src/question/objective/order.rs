//! The order of choices. Papers that have been printed depend on it, so it must never change.

use solvebook_engine::variant::seeded_hash;

use super::{ChoiceValues, MatchingValues, ObjectiveKind, ObjectiveValues};
use crate::question::QuestionValues;

/// All that an order depends on.
#[derive(Clone, Copy)]
pub struct Shuffle<'a> {
    pub seed: u64,
    /// From 0.
    pub version: usize,
    /// `unit-4/valve`, or `unit-4/valve/ii`.
    pub question: &'a str,
}

impl Shuffle<'_> {
    fn rank(&self, place: usize) -> u64 {
        seeded_hash(self.seed, &["choices", &self.version.to_string(), self.question, &place.to_string()])
    }
}

impl ObjectiveValues {
    pub fn shuffle(&mut self, shuffle: Shuffle) {
        match &mut self.kind {
            ObjectiveKind::Choice(choices) if choices.may_shuffle => choices.shuffle(shuffle),
            ObjectiveKind::Matching(matching) => matching.shuffle(shuffle),
            ObjectiveKind::Choice(_) | ObjectiveKind::Blanks(_) => {}
        }
    }
}

impl QuestionValues {
    /// The places of its choices and its parts', as they are printed.
    pub fn order(&self) -> Vec<usize> {
        let own: Vec<usize> = match self.objective.as_ref().map(|objective| &objective.kind) {
            Some(ObjectiveKind::Choice(values)) => values.choices.iter().map(|choice| choice.place).collect(),
            Some(ObjectiveKind::Matching(values)) => values.right.iter().map(|item| item.place).collect(),
            Some(ObjectiveKind::Blanks(_)) | None => Vec::new(),
        };
        own.into_iter().chain(self.parts.iter().flat_map(Self::order)).collect()
    }
}

impl ChoiceValues {
    pub(super) fn shuffle(&mut self, shuffle: Shuffle) {
        self.choices.sort_by_cached_key(|choice| match choice.stays_last {
            true => (true, choice.place as u64),
            false => (false, shuffle.rank(choice.place)),
        });
    }
}

impl MatchingValues {
    /// The answers never run down the column in order, unless the only other order would give them away.
    pub(super) fn shuffle(&mut self, shuffle: Shuffle) {
        self.right.sort_by_cached_key(|item| shuffle.rank(item.place));
        if self.right.len() > 2 && self.answers().is_sorted() {
            self.right.reverse();
        }
    }
}
