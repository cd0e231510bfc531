//! Turns a solved problem into a teacher's working: steps in order, each with its law, its numbers and its result.

mod block;
mod calculator;
mod checks;
mod conventions;
mod conversions;
mod data;
mod derivation;
mod direct;
mod figures;
mod lists;
mod model;
mod neat;
mod order;
mod outcome;
mod polynomial;
mod precision;
mod repeats;
mod scheme;
mod statement;
mod stray;
mod trial;
mod writer;

use conversions::InUnit;
pub use data::unstated;
pub use derivation::derive;
use figures::Figures;
pub use model::{Answer, Datum, Derived, Item, Line, Section, Working};
use repeats::Repeats;
use solvebook_engine::solve::Solved;
pub use statement::{fill, statement};
use writer::Writer;

/// What a part does with a step that an earlier part has worked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Repeated {
    Quoted,
    WorkedAgain,
}

/// The working of a problem by itself.
pub fn explain(solved: &Solved) -> Working {
    explain_parts(std::slice::from_ref(solved), Repeated::WorkedAgain).remove(0)
}

/// The working of each part of a question. They are written together, so that a value has the same digits in all.
pub fn explain_parts(parts: &[Solved], repeated: Repeated) -> Vec<Working> {
    let earlier = |place: usize| &parts[..if repeated == Repeated::Quoted { place } else { 0 }];
    let figures = Figures::draft();
    let draft = |place: usize| {
        let mut writer = write(&parts[place], earlier(place), &figures, Vec::new());
        writer.record_conversions();
        writer.used_units
    };
    let used_units: Vec<Vec<InUnit>> = (0..parts.len()).map(draft).collect();
    let figures = figures.settled();
    let fair_copy = |(place, used_units)| write(&parts[place], earlier(place), &figures, used_units).working;
    used_units.into_iter().enumerate().map(fair_copy).collect()
}

fn write<'s>(solved: &'s Solved, earlier: &[Solved], figures: &'s Figures, used_units: Vec<InUnit>) -> Writer<'s> {
    let repeats = Repeats::of(solved, earlier);
    let mut writer = Writer::new(solved, figures, used_units);
    writer.written |= repeats.skipped;
    writer.catalogue();
    for group in order::groups(solved, repeats.skipped) {
        writer.open(group.heading);
        group.steps.into_iter().for_each(|step| writer.step(step));
        if let Some(check) = group.check {
            writer.check(check);
        }
    }
    writer.cautions(earlier);
    writer.finish(&repeats.quoted);
    writer
}
