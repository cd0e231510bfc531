//! The marks that a paper prints, by unit, outcome and level.

use serde::Serialize;
use solvebook_engine::course::natural_order;

use crate::question::{Marks, PreparedQuestion, StudentView};

const UNSTATED: &str = "Not stated";

#[derive(Serialize)]
pub struct Tally {
    pub title: &'static str,
    /// The units and then the outcomes, as they are printed.
    pub groups: [TallyGroup; 2],
    /// Of the columns after a group's name: the levels, the marks and the share.
    pub heads: Vec<String>,
    /// The name of the row of `shares`.
    pub shares_name: &'static str,
    /// Says why the total is more than the paper's, if it is.
    pub note: Option<String>,
    pub levels: Vec<String>,
    pub units: Vec<TallyRow>,
    pub outcomes: Vec<TallyRow>,
    pub total: TallyRow,
    /// The share of each level, in per cent.
    pub shares: Vec<f64>,
}

#[derive(Serialize)]
pub struct TallyGroup {
    pub name: &'static str,
    pub rows: Vec<TallyRow>,
}

#[derive(Clone, Serialize)]
pub struct TallyRow {
    pub name: String,
    /// For each level, its marks or nothing.
    pub marks: Vec<String>,
    /// The same, with a dash for nothing.
    pub cells: Vec<String>,
    pub total: String,
    pub share: f64,
}

/// A part, or a question that has none.
struct MarkedPart<'a> {
    unit: &'a str,
    outcome: &'a str,
    level: &'a str,
    marks: f64,
}

impl Tally {
    /// `earned` is the paper's total, as it is printed.
    pub fn new<'a>(questions: impl Iterator<Item = &'a PreparedQuestion>, earned: &str) -> Self {
        let questions: Vec<_> = questions.map(|prepared| (prepared, prepared.student_view())).collect();
        Self::of(&questions.iter().flat_map(marked_parts).collect::<Vec<_>>(), earned)
    }

    fn of<'a>(parts: &[MarkedPart<'a>], earned: &str) -> Self {
        let names = |name: fn(&MarkedPart<'a>) -> &'a str| {
            let mut names: Vec<&str> = parts.iter().map(name).collect();
            names.sort_by(|a, b| (*a == UNSTATED).cmp(&(*b == UNSTATED)).then_with(|| natural_order(a, b)));
            names.dedup();
            names
        };
        let sum = |counts: &dyn Fn(&MarkedPart<'a>) -> bool| {
            parts.iter().filter(|part| counts(part)).fold(0.0, |sum, part| sum + part.marks)
        };
        let share = |marks: f64| (100.0 * marks / sum(&|_| true)).round();
        let figure = |marks: f64| if marks > 0.0 { Marks::new(marks).figure } else { String::new() };
        let levels = names(|part| part.level);
        let row = |name: &str, counts: &dyn Fn(&MarkedPart<'a>) -> bool| {
            let at_level = |level: &&str| figure(sum(&|part| counts(part) && part.level == *level));
            let marks: Vec<String> = levels.iter().map(at_level).collect();
            TallyRow {
                name: name.to_owned(),
                cells: marks.iter().map(|marks| if marks.is_empty() { "–" } else { marks }.to_owned()).collect(),
                marks,
                total: figure(sum(counts)),
                share: share(sum(counts)),
            }
        };
        let group = |name: &'static str, name_of: fn(&MarkedPart<'a>) -> &'a str| TallyGroup {
            name,
            rows: names(name_of).into_iter().map(|name| row(name, &|part| name_of(part) == name)).collect(),
        };
        let (units, outcomes) = (group("Unit", |part| part.unit), group("Outcome", |part| part.outcome));
        let total = row("Total", &|_| true);
        let shares: Vec<f64> = levels.iter().map(|level| share(sum(&|part| part.level == *level))).collect();
        let printed = &total.total;
        Self {
            title: "Marks by unit, outcome and level",
            heads: levels.iter().chain(&["Marks", "Share"]).map(|head| (*head).to_owned()).collect(),
            shares_name: "Share",
            note: (printed != earned).then(|| {
                format!(
                    "Every question that is printed is counted. A candidate answers {earned} of these {printed} marks."
                )
            }),
            levels: levels.iter().map(|level| (*level).to_owned()).collect(),
            units: units.rows.clone(),
            outcomes: outcomes.rows.clone(),
            groups: [units, outcomes],
            total,
            shares,
        }
    }
}

/// An outcome and a level belong to the smallest thing that has marks.
fn marked_parts<'a>((prepared, view): &'a (&PreparedQuestion, StudentView)) -> impl Iterator<Item = MarkedPart<'a>> {
    let set = &prepared.source.set;
    let smallest = if view.parts.is_empty() { std::slice::from_ref(view) } else { &view.parts };
    smallest.iter().map(|part| MarkedPart {
        unit: set.unit.as_deref().or(set.content.title.as_deref()).unwrap_or(UNSTATED),
        outcome: part.co.as_deref().unwrap_or(UNSTATED),
        level: part.level.as_deref().unwrap_or(UNSTATED),
        marks: part.marks.as_ref().map_or(0.0, |marks| marks.value),
    })
}
