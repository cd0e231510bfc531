//! Gives each place on a paper a question of its own, moving earlier ones aside where that makes room.

use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub struct Matching {
    /// For each place, the questions that may fill it, the most wanted first.
    candidates: Vec<Vec<usize>>,
    /// The place that each question fills.
    holders: HashMap<usize, usize>,
}

impl Matching {
    /// Adds all of these places, and gives the number of the first; or else adds none.
    pub fn add(&mut self, places: Vec<Vec<usize>>) -> Option<usize> {
        let (first, before) = (self.candidates.len(), self.holders.clone());
        self.candidates.extend(places);
        if (first..self.candidates.len()).all(|place| self.seat(place, &mut HashSet::new())) {
            return Some(first);
        }
        self.candidates.truncate(first);
        self.holders = before;
        None
    }

    fn seat(&mut self, place: usize, tried: &mut HashSet<usize>) -> bool {
        let candidates = self.candidates[place].clone();
        let free = candidates.iter().copied().find(|question| !self.holders.contains_key(question));
        let freed = || {
            candidates.into_iter().find(|question| tried.insert(*question) && self.seat(self.holders[question], tried))
        };
        free.or_else(freed).map(|question| self.holders.insert(question, place)).is_some()
    }

    /// The question in each place.
    pub fn questions(&self) -> Vec<usize> {
        let mut questions = vec![0; self.candidates.len()];
        self.holders.iter().for_each(|(question, place)| questions[*place] = *question);
        questions
    }
}

#[cfg(test)]
mod tests {
    use super::Matching;

    #[test]
    fn an_earlier_place_gives_way_and_a_failure_changes_nothing() {
        let mut matching = Matching::default();
        assert_eq!(matching.add(vec![vec![1, 2, 3]]), Some(0));
        assert_eq!(matching.add(vec![vec![1]]), Some(1));
        assert_eq!(matching.add(vec![vec![2], vec![3]]), None);
        assert_eq!(matching.questions(), [2, 1]);
    }
}
