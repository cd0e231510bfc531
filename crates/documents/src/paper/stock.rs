//! The questions that each piece of a paper may take, found once for all its versions.

use std::collections::HashSet;

use indexmap::{IndexMap, IndexSet};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text};

use super::blueprint::{Piece, Section};
use crate::QuestionRef;
use crate::selection::SetLookup;
use crate::selection::filter::Filter;

#[derive(Default)]
pub struct Stock {
    /// By name. A question is known elsewhere by its place here.
    pub items: IndexMap<String, QuestionRef>,
    /// By what [`Filter::describe`] says, which is all that a pool depends on.
    pools: IndexMap<String, Vec<usize>>,
    /// What the paper names, as typed, and which question that is.
    named: IndexMap<String, usize>,
    /// Questions that only repeat another's words, as when two sets both ask for a definition.
    echoes: HashSet<usize>,
}

/// A unit's label and subject. Sets with no unit make one more.
pub type Unit = Option<(String, Option<String>)>;

impl Stock {
    pub fn new(sections: &[Section], subject: Option<&str>, sets: &mut SetLookup, report: &mut Report) -> Self {
        let mut stock = Self::default();
        for section in sections {
            for offer in &section.offers {
                if offer.pieces.is_empty() {
                    stock.gather(&section.from, subject, sets, report);
                }
                for piece in &offer.pieces {
                    match &piece.name {
                        Some(name) => stock.take(name, sets, report),
                        None => stock.gather(&piece.from, subject, sets, report),
                    }
                }
            }
        }
        let mut wordings = HashSet::new();
        let unnamed = (0..stock.items.len()).filter(|question| !stock.is_named(*question));
        let is_echo = |question: &usize| wording(&stock.items[*question]).is_some_and(|words| !wordings.insert(words));
        stock.echoes = stock.named.values().copied().chain(unnamed).filter(is_echo).collect();
        stock
    }

    pub fn is_echo(&self, question: usize) -> bool {
        self.echoes.contains(&question)
    }

    fn take(&mut self, name: &Text, sets: &mut SetLookup, report: &mut Report) {
        let Some(item) = sets.question(name, report) else { return };
        let place = self.items.insert_full(item.name(), item).0;
        if self.is_named(place) {
            report.push(
                Diagnostic::error(&name.span, format!("`{name}` is in this paper twice."))
                    .hint("Put another question in its place."),
            );
        }
        self.named.insert(name.value.clone(), place);
    }

    fn gather(&mut self, from: &Filter, subject: Option<&str>, sets: &mut SetLookup, report: &mut Report) {
        if !self.pools.contains_key(&from.describe()) {
            let pool =
                from.pool(subject, sets, report).into_iter().map(|item| self.items.insert_full(item.name(), item).0);
            self.pools.insert(from.describe(), pool.collect());
        }
    }

    pub fn is_named(&self, question: usize) -> bool {
        self.named.values().any(|named| *named == question)
    }

    pub fn named(&self, piece: &Piece) -> Option<usize> {
        self.named.get(&piece.name.as_ref()?.value).copied()
    }

    /// What fits `from`, whatever its marks, and whether or not it is to be avoided.
    pub fn pool(&self, from: &Filter) -> impl Iterator<Item = usize> {
        self.pools.get(&from.describe()).into_iter().flatten().copied()
    }

    pub fn candidates(&self, from: &Filter, marks: Option<f64>, unit: Option<&Unit>) -> Vec<usize> {
        let fits = |question: &usize| {
            let item = &self.items[*question];
            from.suits_marks(item, marks) && unit.is_none_or(|unit| self.unit(*question) == *unit) && !from.avoids(item)
        };
        self.pool(from).filter(fits).collect()
    }

    pub fn unit(&self, question: usize) -> Unit {
        let set = &self.items[question].set;
        Some((set.unit.clone()?, set.content.subject.as_ref().map(|subject| subject.value.clone())))
    }

    /// In the order of the course.
    pub fn units(&self, from: &Filter) -> IndexSet<Unit> {
        self.pool(from).map(|question| self.unit(question)).collect()
    }
}

/// Its statement and its givens, but for case and punctuation.
fn wording(item: &QuestionRef) -> Option<String> {
    let question = item.question();
    let owners = [question].into_iter().chain(&question.parts);
    let texts =
        owners.flat_map(|owner| owner.question.iter().chain(owner.task.stated.iter().map(|given| &given.value)));
    let words: String = texts.flat_map(|text| text.chars()).filter(|c| c.is_alphanumeric()).collect();
    question.question.is_some().then(|| words.to_lowercase())
}
