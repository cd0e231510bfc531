//! Fills a blueprint: draws what is not named, spread over the units, with no question twice.

use std::collections::HashSet;

use indexmap::IndexSet;
use solvebook_engine::diagnostic::{Report, Span};
use solvebook_engine::variant::seeded_hash;

use super::blueprint::{Offer, Piece, Section};
use super::matching::Matching;
use super::shortage::shortage;
use super::stock::{Stock, Unit};
use crate::QuestionRef;
use crate::selection::labels::level;

/// Ways of making up one question that are tried, where `split` is `any`.
const MOST_SPLITS: usize = 12;

pub struct Filled {
    pub span: Span,
    pub picks: Vec<Pick>,
}

pub struct Pick {
    pub item: QuestionRef,
    pub span: Span,
    /// What the paper sets for this piece itself.
    pub marks: Option<f64>,
    pub is_named: bool,
}

/// The offers under one choice, with their pieces settled.
struct Group {
    offers: Vec<Offer>,
    first_place: usize,
    unit: Option<usize>,
}

pub struct Filler<'a> {
    pub stock: &'a Stock,
    pub seed: u64,
    /// From 0.
    pub version: usize,
    /// Questions of earlier versions, which are drawn last.
    pub stale: &'a HashSet<String>,
}

#[derive(Default)]
struct Progress {
    matching: Matching,
    /// The unit of each group drawn so far.
    units: Vec<Unit>,
}

impl Filler<'_> {
    /// The offers of each section. What is short is reported and left out.
    pub fn fill(&self, sections: &[Section], report: &mut Report) -> Vec<Vec<Filled>> {
        let mut progress = Progress::default();
        // The section with least to choose from chooses first.
        let mut order: Vec<usize> = (0..sections.len()).collect();
        order.sort_by_cached_key(|at| self.stock.candidates(&sections[*at].from, sections[*at].marks, None).len());
        let mut groups: Vec<(usize, Vec<Group>)> =
            order.into_iter().map(|at| (at, self.section(&sections[at], &mut progress, report))).collect();
        groups.sort_by_key(|(at, _)| *at);
        let questions = progress.matching.questions();
        let filled = |group: Group| {
            let mut places = group.first_place..;
            let mut pick = |(piece, place): (&Piece, usize)| Pick {
                item: self.stock.items[questions[place]].clone(),
                span: piece.span.clone(),
                marks: piece.marks,
                is_named: piece.name.is_some(),
            };
            let offer = |offer: &Offer| Filled {
                span: offer.span.clone(),
                picks: offer.pieces.iter().zip(&mut places).map(&mut pick).collect(),
            };
            group.offers.iter().map(offer).collect::<Vec<_>>()
        };
        groups.into_iter().map(|(_, groups)| groups.into_iter().flat_map(filled).collect()).collect()
    }

    fn section(&self, section: &Section, progress: &mut Progress, report: &mut Report) -> Vec<Group> {
        let mut units = self.stock.units(&section.from);
        if section.covers_every_unit && units.len() > 1 {
            units.shift_remove(&None);
        }
        let mut uses = vec![0; units.len()];
        let mut groups = Vec::new();
        for offers in section.offers.chunks(section.alternatives()) {
            let pieces = || offers.iter().flat_map(|offer| &offer.pieces);
            let named_unit = pieces()
                .find_map(|piece| self.stock.named(piece))
                .and_then(|question| units.get_index_of(&self.stock.unit(question)));
            let is_plain =
                pieces().all(|piece| piece.name.is_none() && piece.from.describe() == section.from.describe());
            let tries: Vec<Option<usize>> = match is_plain && !units.is_empty() {
                true => {
                    // A lone pair, such as Part C, stands for no one unit.
                    let may_mix = section.offers.len() == 2 && section.alternatives() == 2;
                    let own = self.units_to_try(section, &units, &uses, progress);
                    own.into_iter().map(Some).chain(may_mix.then_some(None)).collect()
                }
                false => named_unit.map(Some).into_iter().chain([None]).collect(),
            };
            let attempt = |unit: &Option<usize>| {
                let group = self.group(
                    section,
                    offers,
                    unit.map(|at| &units[at]),
                    unit.map_or(0, |at| uses[at]),
                    &mut progress.matching,
                )?;
                Some((*unit, group))
            };
            let found = tries.iter().find_map(attempt);
            let unit = found.as_ref().map_or(tries[0], |(unit, _)| *unit);
            match found {
                Some((_, group)) => groups.push(Group { unit: unit.filter(|_| is_plain), ..group }),
                None => {
                    let within =
                        unit.filter(|_| section.covers_every_unit && is_plain).map(|at| (&units[at], units.len()));
                    report.push(shortage(self.stock, section, offers, within));
                }
            }
            if let Some(at) = unit {
                uses[at] += 1;
                progress.units.push(units[at].clone());
            }
        }
        let named = groups.iter().rposition(|group| group.unit.is_none()).map_or(0, |last| last + 1);
        groups[named..].sort_by_key(|group| group.unit);
        groups
    }

    /// The least used in this section first, and then the least used in the paper.
    fn units_to_try(
        &self,
        section: &Section,
        units: &IndexSet<Unit>,
        uses: &[usize],
        progress: &Progress,
    ) -> Vec<usize> {
        let least = uses.iter().min();
        let mut order: Vec<usize> =
            (0..units.len()).filter(|at| !section.covers_every_unit || Some(&uses[*at]) == least).collect();
        order.sort_by_cached_key(|at| {
            let in_paper = progress.units.iter().filter(|unit| **unit == units[*at]).count();
            (uses[*at], in_paper, self.seeded_hash(units[*at].as_ref().map_or("", |(label, _)| label)))
        });
        order
    }

    /// `turn` is how many groups of the section this unit has already.
    fn group(
        &self,
        section: &Section,
        offers: &[Offer],
        unit: Option<&Unit>,
        turn: usize,
        matching: &mut Matching,
    ) -> Option<Group> {
        let mut plans: Vec<Vec<Offer>> = vec![Vec::new()];
        for (side, offer) in offers.iter().enumerate() {
            let ways = if offer.pieces.is_empty() { self.splits(section, unit, side) } else { vec![offer.clone()] };
            plans = plans
                .iter()
                .flat_map(|plan| ways.iter().map(move |way| [&plan[..], std::slice::from_ref(way)].concat()))
                .collect();
        }
        plans.into_iter().find_map(|offers| {
            let pieces = offers.iter().flat_map(|offer| offer.pieces.iter().map(move |piece| (offer, piece)));
            let places = pieces.map(|(offer, piece)| match self.stock.named(piece) {
                Some(question) => vec![question],
                None => {
                    self.ranked(section, self.stock.candidates(&piece.from, section.marks_of(offer, piece), unit), turn)
                }
            });
            let first_place = matching.add(places.collect())?;
            Some(Group { offers, first_place, unit: None })
        })
    }

    fn ranked(&self, section: &Section, mut candidates: Vec<usize>, turn: usize) -> Vec<usize> {
        let wanted = section.levels.iter().cycle().nth(turn);
        candidates.retain(|question| !self.stock.is_named(*question));
        candidates.sort_by_cached_key(|question| {
            let (item, name) = (self.stock.items[*question].question(), self.stock.items[*question].name());
            let is_off_level = wanted.is_some_and(|wanted| item.level.as_ref().is_none_or(|own| level(own) != *wanted));
            (
                self.stock.is_echo(*question),
                item.parts.len() > section.most_parts,
                is_off_level,
                self.stale.contains(&name),
                self.seeded_hash(&name),
            )
        });
        candidates
    }

    /// Ways for up to three of the unit's questions to add up to the section's marks.
    fn splits(&self, section: &Section, unit: Option<&Unit>, side: usize) -> Vec<Offer> {
        let total = section.marks.unwrap_or(0.0);
        let own = self
            .stock
            .candidates(&section.from, None, unit)
            .into_iter()
            .filter_map(|question| self.stock.items[question].marks());
        let mut marks: Vec<f64> = own.filter(|marks| *marks > 0.0).chain([0.0]).collect();
        marks.sort_by(f64::total_cmp);
        marks.dedup();
        let pairs = marks.iter().flat_map(|a| marks.iter().map(move |b| [*a, *b, total - a - b]));
        let mut splits: Vec<[f64; 3]> = pairs.filter(|split| split.is_sorted() && marks.contains(&split[2])).collect();
        splits.sort_by_cached_key(|split| self.seeded_hash(&format!("{side} {}+{}", split[0], split[1])));
        if !section.from.marks.is_empty() || splits.is_empty() {
            // Questions that may be scaled, or that have no marks, share the total equally.
            splits = vec![[0.0, total.floor() / 2.0, total - total.floor() / 2.0]];
        }
        let offer = |split: [f64; 3]| Offer {
            span: section.span.clone(),
            pieces: split.into_iter().filter(|marks| *marks > 0.0).map(|marks| section.drawn(Some(marks))).collect(),
        };
        splits.into_iter().take(MOST_SPLITS).map(offer).collect()
    }

    fn seeded_hash(&self, word: &str) -> u64 {
        seeded_hash(self.seed, &["paper", &self.version.to_string(), word])
    }
}

impl Section {
    /// The marks that a piece must stand for, if the paper says.
    pub fn marks_of(&self, offer: &Offer, piece: &Piece) -> Option<f64> {
        piece.marks.or(self.marks.filter(|_| offer.pieces.len() == 1))
    }
}
