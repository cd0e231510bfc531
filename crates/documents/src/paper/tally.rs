//! The marks that a paper prints, by unit, outcome and level.

use serde::Serialize;
use solvebook_engine::course::natural_order;

use crate::question::{Marks, PreparedQuestion, StudentView};

const UNSTATED: &str = "Not stated";

#[derive(Serialize)]
pub struct Tally {
    levels: Vec<String>,
    units: Vec<Line>,
    outcomes: Vec<Line>,
    total: Line,
    /// The share of each level, in per cent.
    shares: Vec<f64>,
}

#[derive(Serialize)]
struct Line {
    name: String,
    /// For each level, its marks or nothing.
    marks: Vec<String>,
    total: String,
    share: f64,
}

struct Entry<'a> {
    unit: &'a str,
    outcome: &'a str,
    level: &'a str,
    marks: f64,
}

impl Tally {
    pub fn new<'a>(questions: impl Iterator<Item = &'a PreparedQuestion>) -> Self {
        let questions: Vec<_> = questions.map(|prepared| (prepared, prepared.student_view())).collect();
        Self::of(&questions.iter().flat_map(entries).collect::<Vec<_>>())
    }

    fn of<'a>(entries: &[Entry<'a>]) -> Self {
        let names = |name: fn(&Entry<'a>) -> &'a str| {
            let mut names: Vec<&str> = entries.iter().map(name).collect();
            names.sort_by(|a, b| (*a == UNSTATED).cmp(&(*b == UNSTATED)).then_with(|| natural_order(a, b)));
            names.dedup();
            names
        };
        let sum = |counts: &dyn Fn(&Entry) -> bool| {
            entries.iter().filter(|entry| counts(entry)).fold(0.0, |sum, entry| sum + entry.marks)
        };
        let share = |marks: f64| (100.0 * marks / sum(&|_| true)).round();
        let figure = |marks: f64| if marks > 0.0 { Marks::new(marks).figure } else { String::new() };
        let levels = names(|entry| entry.level);
        let line = |name: &str, counts: &dyn Fn(&Entry) -> bool| Line {
            name: name.to_owned(),
            marks: levels.iter().map(|level| figure(sum(&|entry| counts(entry) && entry.level == *level))).collect(),
            total: figure(sum(counts)),
            share: share(sum(counts)),
        };
        Self {
            units: names(|entry| entry.unit).into_iter().map(|unit| line(unit, &|entry| entry.unit == unit)).collect(),
            outcomes: names(|entry| entry.outcome)
                .into_iter()
                .map(|outcome| line(outcome, &|entry| entry.outcome == outcome))
                .collect(),
            total: line("Total", &|_| true),
            shares: levels.iter().map(|level| share(sum(&|entry| entry.level == *level))).collect(),
            levels: levels.iter().map(|level| (*level).to_owned()).collect(),
        }
    }
}

/// An outcome and a level belong to the smallest thing that has marks.
fn entries<'a>((prepared, view): &'a (&PreparedQuestion, StudentView)) -> impl Iterator<Item = Entry<'a>> {
    let set = &prepared.source.set;
    let smallest = if view.parts.is_empty() { std::slice::from_ref(view) } else { &view.parts };
    smallest.iter().map(|asked| Entry {
        unit: set.unit.as_deref().or(set.content.title.as_deref()).unwrap_or(UNSTATED),
        outcome: asked.co.as_deref().unwrap_or(UNSTATED),
        level: asked.level.as_deref().unwrap_or(UNSTATED),
        marks: asked.marks.as_ref().map_or(0.0, |marks| marks.value),
    })
}
