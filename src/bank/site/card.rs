//! A question as the site shows it, with what its script filters by and checks against.

use serde::Serialize;
use serde_json::{Value, json};
use solvebook_documents::prose::{Block, Prose};
use solvebook_engine::course::{Asked, Question};

use super::assets::measure;
use crate::bank::blank::{Amount, Blank, Expected};
use crate::bank::exercise::Exercise;
use crate::document::{QuestionValues, Sitting};

/// Where a set stands in the bank, in plain words.
pub struct Place {
    pub subject: Option<String>,
    /// `Unit 4`, or else its title.
    pub unit: String,
    pub title: String,
}

#[derive(Serialize)]
pub struct Card {
    #[serde(flatten)]
    question: QuestionValues,
    part: &'static str,
    anchor: String,
    /// The anchor, as it stands in a link.
    fragment: String,
    sittings: Vec<Occasion>,
    /// JSON for the script.
    facts: String,
    blanks: Vec<Field>,
    /// Whether the answer is left to the set's own page.
    is_abridged: bool,
}

#[derive(Serialize)]
struct Occasion {
    /// Sorts by date, and is the same for two spellings of one sitting.
    key: String,
    label: String,
    number: Option<String>,
    marks: Option<f64>,
}

#[derive(Serialize)]
struct Field {
    #[serde(flatten)]
    blank: Blank,
    kind: &'static str,
    unit: String,
    /// JSON for the script.
    expected: String,
}

impl Card {
    pub fn new(exercise: Exercise, source: &Question, (part, number): (&'static str, usize), place: &Place) -> Self {
        let question = QuestionValues { number: format!("{part}{number}"), ..exercise.question };
        let marks = question.marks.as_ref().map(|marks| marks.value);
        let occasion = |asked: &Asked| {
            let sitting = Sitting::parse(&asked.sitting);
            let number = asked.number.as_ref().map(ToString::to_string);
            Occasion { key: sitting.sort_key(), label: sitting.label, number, marks: asked.marks }
        };
        let with_parts = || std::iter::once(source).chain(&source.parts);
        let mut sittings: Vec<Occasion> = with_parts().flat_map(|each| &each.asked).map(occasion).collect();
        sittings.sort_by(|a, b| a.key.cmp(&b.key));
        sittings.dedup_by(|a, b| a.key == b.key);
        let tags: Vec<&str> = with_parts().flat_map(|each| &each.tags).map(|tag| &**tag).collect();
        let Place { subject, unit, title } = place;
        let facts = json!({
            "subject": subject, "unit": unit, "title": title, "part": part, "marks": marks, "tags": tags, "sittings": sittings,
        });
        let anchor = question.id.replace(char::is_whitespace, "-");
        Self {
            question,
            part,
            fragment: super::address(&anchor),
            anchor,
            sittings,
            facts: facts.to_string(),
            blanks: exercise.blanks.into_iter().map(Field::new).collect(),
            is_abridged: false,
        }
    }

    /// Keeps the answer only if it is a few words, so that the index stays light.
    pub fn abridge(&mut self) {
        let question = &mut self.question;
        let blocks = question.answer.blocks();
        let is_brief = blocks.len() <= 4 && !blocks.iter().any(|block| matches!(block, Block::Figure { .. }));
        self.is_abridged = question.solution.is_some() || !question.parts.is_empty() || !is_brief;
        if self.is_abridged {
            let strip = |each: &mut QuestionValues| {
                (each.solution, each.answer, each.note) = (None, Prose::default(), Prose::default());
            };
            question.parts.iter_mut().for_each(strip);
            strip(question);
        }
    }
}

impl Field {
    fn new(blank: Blank) -> Self {
        let (kind, unit, expected): (_, &str, Value) = match &blank.expected {
            Expected::Amount(Amount { value, margin, required, unit, reads, .. }) => {
                let amount = json!({"value": value, "margin": margin, "required": required, "unit": measure(unit)});
                ("amount", reads.as_deref().unwrap_or(unit.plain()), amount)
            }
            Expected::Verdict(holds) => ("verdict", "", json!(if *holds { "safe" } else { "unsafe" })),
            Expected::Name(name) => ("name", "", json!(name)),
        };
        Self { kind, unit: unit.to_owned(), expected: expected.to_string(), blank }
    }
}
