//! The order of choices. Papers that have been printed depend on it, so it must never change.

use solvebook_engine::variant::seeded_hash;

use super::{ChoiceValues, MatchingValues, ObjectiveKind, ObjectiveValues};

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

impl ChoiceValues {
    pub(super) fn shuffle(&mut self, shuffle: Shuffle) {
        self.choices.sort_by_cached_key(|choice| match choice.stays_last {
            true => (true, choice.place as u64),
            false => (false, shuffle.rank(choice.place)),
        });
    }
}

impl MatchingValues {
    /// The answers never run down the column in order.
    pub(super) fn shuffle(&mut self, shuffle: Shuffle) {
        self.right.sort_by_cached_key(|item| shuffle.rank(item.place));
        if self.answers().is_sorted() {
            self.right.reverse();
        }
    }
}
