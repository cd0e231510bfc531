//! Draws the questions that a blueprint does not name: spread over the units, and none twice.

use std::collections::HashSet;

use indexmap::IndexSet;
use solvebook_engine::diagnostic::{Report, Span};
use solvebook_engine::variant::seeded_hash;

use super::blueprint::{QuestionSlot, Section, SubSlot};
use super::candidates::{CandidateId, CandidatePool, SyllabusUnit};
use super::matching::Matching;
use super::shortage::{UnitShare, shortage};
use crate::QuestionRef;
use crate::labels::level;

/// Ways of making up one question that are tried, where `split` is `any`.
const MOST_SPLITS: usize = 12;

pub struct FilledSlot {
    pub span: Span,
    pub selections: Vec<Selection>,
}

/// The question that fills a sub-slot.
pub struct Selection {
    pub source: QuestionRef,
    pub span: Span,
    /// What the paper sets for this sub-slot itself.
    pub marks: Option<f64>,
    pub is_named: bool,
}

/// Slots that are drawn together, from one unit: a question, or both sides of an OR. Their splits are settled.
struct SlotGroup {
    slots: Vec<QuestionSlot>,
    /// Of its first sub-slot in the [`Matching`].
    first_index: usize,
    /// The index of its unit among the section's, by which it is sorted. `None` keeps it where the author put it.
    unit: Option<usize>,
}

/// The draw of one version.
pub struct Draw<'a> {
    pub pool: &'a CandidatePool,
    pub seed: u64,
    /// From 0.
    pub version: usize,
    /// Questions of earlier versions, which are drawn last.
    pub used_before: &'a HashSet<String>,
}

#[derive(Default)]
struct Progress {
    matching: Matching<CandidateId>,
    /// The unit of each group drawn so far.
    units: Vec<SyllabusUnit>,
}

impl Draw<'_> {
    /// The slots of each section. One that cannot be filled is reported and left out.
    pub fn fill(&self, sections: &[Section], report: &mut Report) -> Vec<Vec<FilledSlot>> {
        let mut progress = Progress::default();
        // The section with least to choose from chooses first.
        let mut order: Vec<(usize, &Section)> = sections.iter().enumerate().collect();
        order.sort_by_cached_key(|(_, section)| self.pool.candidates(&section.from, section.marks, None).len());
        let mut drawn: Vec<(usize, Vec<SlotGroup>)> =
            order.into_iter().map(|(index, section)| (index, self.section(section, &mut progress, report))).collect();
        drawn.sort_by_key(|(index, _)| *index);
        let matched = progress.matching.assigned();
        let filled = |groups: &[SlotGroup]| groups.iter().flat_map(|group| self.filled(group, &matched)).collect();
        drawn.iter().map(|(_, groups)| filled(groups)).collect()
    }

    fn filled(&self, group: &SlotGroup, matched: &[CandidateId]) -> Vec<FilledSlot> {
        let mut candidates = matched[group.first_index..].iter();
        let selection = |(sub_slot, candidate): (&SubSlot, &CandidateId)| Selection {
            source: self.pool[*candidate].clone(),
            span: sub_slot.span.clone(),
            marks: sub_slot.marks,
            is_named: sub_slot.name.is_some(),
        };
        let fill = |slot: &QuestionSlot| FilledSlot {
            span: slot.span.clone(),
            selections: slot.sub_slots.iter().zip(&mut candidates).map(selection).collect(),
        };
        group.slots.iter().map(fill).collect()
    }

    fn section(&self, section: &Section, progress: &mut Progress, report: &mut Report) -> Vec<SlotGroup> {
        let mut units = self.pool.units(&section.from);
        if section.covers_every_unit && units.len() > 1 {
            units.shift_remove(&SyllabusUnit::default());
        }
        let mut uses = vec![0; units.len()];
        let mut groups = Vec::new();
        for slots in section.slots.chunks(section.alternatives()) {
            let sub_slots = || slots.iter().flat_map(|slot| &slot.sub_slots);
            let is_freely_drawn = sub_slots()
                .all(|sub_slot| sub_slot.name.is_none() && sub_slot.from.criteria() == section.from.criteria());
            // `None` is any unit.
            let units_to_try: Vec<Option<usize>> = if is_freely_drawn && !units.is_empty() {
                // A lone pair, such as Part C, may take its sides from two units.
                let may_mix = section.slots.len() == 2 && section.alternatives() == 2;
                let by_use = self.least_used_first(section, &units, &uses, progress);
                by_use.into_iter().map(Some).chain(may_mix.then_some(None)).collect()
            } else {
                let named = sub_slots().find_map(|sub_slot| self.pool.named(sub_slot));
                let its_unit = named.and_then(|candidate| units.get_index_of(&self.pool.unit(candidate)));
                its_unit.map(Some).into_iter().chain([None]).collect()
            };
            let attempt = |unit: &Option<usize>| {
                let (within, turn) = (unit.map(|index| &units[index]), unit.map_or(0, |index| uses[index]));
                Some((*unit, self.group(section, slots, within, turn, &mut progress.matching)?))
            };
            let found = units_to_try.iter().find_map(attempt);
            let unit = found.as_ref().map_or(units_to_try[0], |(unit, _)| *unit);
            match found {
                Some((_, group)) => groups.push(SlotGroup { unit: unit.filter(|_| is_freely_drawn), ..group }),
                None => {
                    let share = unit
                        .filter(|_| section.covers_every_unit && is_freely_drawn)
                        .map(|index| UnitShare { unit: &units[index], unit_count: units.len() });
                    report.push(shortage(self.pool, section, slots, share));
                }
            }
            if let Some(index) = unit {
                uses[index] += 1;
                progress.units.push(units[index].clone());
            }
        }
        let fixed = groups.iter().rposition(|group| group.unit.is_none()).map_or(0, |last| last + 1);
        groups[fixed..].sort_by_key(|group| group.unit);
        groups
    }

    /// Indexes of `units`: the least used in this section first, and then the least used in the paper.
    fn least_used_first(
        &self,
        section: &Section,
        units: &IndexSet<SyllabusUnit>,
        uses: &[usize],
        progress: &Progress,
    ) -> Vec<usize> {
        let least = uses.iter().min();
        let mut order: Vec<usize> =
            (0..units.len()).filter(|index| !section.covers_every_unit || Some(&uses[*index]) == least).collect();
        order.sort_by_cached_key(|index| {
            let in_paper = progress.units.iter().filter(|unit| **unit == units[*index]).count();
            (uses[*index], in_paper, self.seeded_hash(units[*index].label.as_deref().unwrap_or_default()))
        });
        order
    }

    /// `turn` is how many groups of the section this unit has already.
    fn group(
        &self,
        section: &Section,
        slots: &[QuestionSlot],
        unit: Option<&SyllabusUnit>,
        turn: usize,
        matching: &mut Matching<CandidateId>,
    ) -> Option<SlotGroup> {
        let mut combinations: Vec<Vec<QuestionSlot>> = vec![Vec::new()];
        for (side, slot) in slots.iter().enumerate() {
            let splits = if slot.sub_slots.is_empty() { self.splits(section, unit, side) } else { vec![slot.clone()] };
            combinations = combinations
                .iter()
                .flat_map(|so_far| splits.iter().map(move |split| [&so_far[..], std::slice::from_ref(split)].concat()))
                .collect();
        }
        combinations.into_iter().find_map(|slots| {
            let sub_slots = slots.iter().flat_map(|slot| slot.sub_slots.iter().map(move |sub_slot| (slot, sub_slot)));
            let candidates = sub_slots.map(|(slot, sub_slot)| match self.pool.named(sub_slot) {
                Some(candidate) => vec![candidate],
                None => {
                    let fitting = self.pool.candidates(&sub_slot.from, section.marks_of(slot, sub_slot), unit);
                    self.ranked(section, fitting, turn)
                }
            });
            let first_index = matching.add(candidates.collect())?;
            Some(SlotGroup { slots, first_index, unit: None })
        })
    }

    /// The most wanted first.
    fn ranked(&self, section: &Section, mut candidates: Vec<CandidateId>, turn: usize) -> Vec<CandidateId> {
        let wanted_level = section.preferred_levels.iter().cycle().nth(turn);
        candidates.retain(|candidate| !self.pool.is_named(*candidate));
        candidates.sort_by_cached_key(|candidate| {
            let (question, name) = (self.pool[*candidate].question(), self.pool[*candidate].name());
            let is_off_level = wanted_level.is_some() && question.level.as_deref().map(level).as_ref() != wanted_level;
            (
                self.pool.is_duplicate(*candidate),
                question.parts.len() > section.most_parts,
                is_off_level,
                self.used_before.contains(&name),
                self.seeded_hash(&name),
            )
        });
        candidates
    }

    /// Ways for up to three of the unit's questions to add up to the section's marks.
    fn splits(&self, section: &Section, unit: Option<&SyllabusUnit>, side: usize) -> Vec<QuestionSlot> {
        let total = section.marks.unwrap_or(0.0);
        let candidates = self.pool.candidates(&section.from, None, unit);
        let carried = candidates.into_iter().filter_map(|candidate| self.pool[candidate].marks());
        let mut marks: Vec<f64> = carried.filter(|marks| *marks > 0.0).chain([0.0]).collect();
        marks.sort_by(f64::total_cmp);
        marks.dedup();
        let triples = marks.iter().flat_map(|a| marks.iter().map(move |b| [*a, *b, total - a - b]));
        let mut splits: Vec<[f64; 3]> =
            triples.filter(|split| split.is_sorted() && marks.contains(&split[2])).collect();
        splits.sort_by_cached_key(|split| self.seeded_hash(&format!("{side} {}+{}", split[0], split[1])));
        if !section.from.marks.is_empty() || splits.is_empty() {
            // Questions that may be scaled, or that have no marks, share the total equally.
            splits = vec![[0.0, total.floor() / 2.0, total - total.floor() / 2.0]];
        }
        let slot = |split: [f64; 3]| QuestionSlot {
            span: section.span.clone(),
            sub_slots: split
                .into_iter()
                .filter(|marks| *marks > 0.0)
                .map(|marks| section.to_draw(Some(marks)))
                .collect(),
        };
        splits.into_iter().take(MOST_SPLITS).map(slot).collect()
    }

    fn seeded_hash(&self, word: &str) -> u64 {
        seeded_hash(self.seed, &["paper", &self.version.to_string(), word])
    }
}
