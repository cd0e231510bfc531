//! Gives each slot a candidate that no other has, changing earlier choices where that makes room: bipartite matching.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Matching<C> {
    /// For each slot, the candidates that may fill it, the most wanted first.
    candidates: Vec<Vec<C>>,
    /// The slot that each candidate fills.
    slots: BTreeMap<C, usize>,
}

impl<C: Copy + Ord> Matching<C> {
    /// Adds a slot for each list of candidates, and gives the index of the first; or else adds none.
    pub fn add(&mut self, candidates: Vec<Vec<C>>) -> Option<usize> {
        let (first, before) = (self.candidates.len(), self.slots.clone());
        self.candidates.extend(candidates);
        if (first..self.candidates.len()).all(|slot| self.assign(slot, &mut BTreeSet::new())) {
            return Some(first);
        }
        self.candidates.truncate(first);
        self.slots = before;
        None
    }

    /// Gives the slot a free candidate, or else one whose slot can take another.
    fn assign(&mut self, slot: usize, tried: &mut BTreeSet<C>) -> bool {
        let candidates = self.candidates[slot].clone();
        let free = candidates.iter().copied().find(|candidate| !self.slots.contains_key(candidate));
        let freed =
            || candidates.into_iter().find(|taken| tried.insert(*taken) && self.assign(self.slots[taken], tried));
        let Some(candidate) = free.or_else(freed) else { return false };
        self.slots.insert(candidate, slot);
        true
    }

    /// The candidate in each slot.
    pub fn assigned(&self) -> Vec<C> {
        let by_slot: BTreeMap<usize, C> = self.slots.iter().map(|(candidate, slot)| (*slot, *candidate)).collect();
        by_slot.into_values().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Matching;

    #[test]
    fn an_earlier_slot_takes_another_candidate_and_a_failure_changes_nothing() {
        let mut matching = Matching::default();
        assert_eq!(matching.add(vec![vec![1, 2, 3]]), Some(0));
        assert_eq!(matching.add(vec![vec![1]]), Some(1));
        assert_eq!(matching.add(vec![vec![2], vec![3]]), None);
        assert_eq!(matching.assigned(), [2, 1]);
    }
}
