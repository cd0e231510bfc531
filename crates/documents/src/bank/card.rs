//! A question as the site shows it, with what its script filters by and checks against.

use serde::Serialize;
use serde_json::json;
use solvebook_engine::course::PastSitting;

use super::blank::{Blank, Expected, VERDICTS, amount_for_script, blanks};
use super::objective_form::ObjectiveForm;
use crate::address::encode_path;
use crate::prose::{Block, Prose};
use crate::question::{AnswerKind, Marks, PreparedQuestion, QuestionValues, Sitting};

/// Where a set stands in the bank, in plain words.
pub struct SetLabels {
    pub subject: Option<String>,
    /// `Unit 4`, or else its title.
    pub unit: String,
    pub title: String,
}

#[derive(Clone, Serialize)]
pub struct Card {
    #[serde(flatten)]
    question: QuestionValues,
    part: &'static str,
    anchor: String,
    /// The anchor, as it stands in a link.
    fragment: String,
    sittings: Vec<WordedSitting>,
    /// JSON for the script.
    facts: String,
    blanks: Vec<PracticeBlank>,
    /// For it or its parts, where they are objective.
    forms: Vec<ObjectiveForm>,
    /// Whether the answer is left to the set's own page.
    is_abridged: bool,
}

#[derive(Clone, Serialize)]
struct CardSitting {
    /// Sorts by date, and is the same for two spellings of one sitting.
    key: String,
    label: String,
    number: Option<String>,
    marks: Option<f64>,
}

#[derive(Clone, Serialize)]
struct WordedSitting {
    #[serde(flatten)]
    sitting: CardSitting,
    /// "May 2016, Q2, 4 marks"
    words: String,
}

#[derive(Clone, Serialize)]
struct PracticeBlank {
    #[serde(flatten)]
    blank: Blank,
    kind: &'static str,
    label: Prose,
    unit: String,
    /// What may be chosen, where the answer is not typed.
    choices: Vec<PracticeChoice>,
    /// JSON for the script.
    expected: String,
}

#[derive(Clone, Serialize)]
struct PracticeChoice {
    /// What the script compares.
    value: &'static str,
    words: &'static str,
}

impl Card {
    /// `number` counts from 1 within its part of the set.
    pub fn new(prepared: &PreparedQuestion, number: usize, tolerance: f64, labels: &SetLabels) -> Self {
        let (source, part) = (prepared.question(), if prepared.source.is_short() { "A" } else { "B" });
        let question = QuestionValues { number: format!("{part}{number}"), ..prepared.values.clone() };
        let marks = question.marks.as_ref().map(|marks| marks.value);
        let card_sitting = |asked: &PastSitting| {
            let sitting = Sitting::parse(&asked.sitting);
            let number = asked.number.as_ref().map(ToString::to_string);
            CardSitting { key: sitting.sort_key(), label: sitting.label, number, marks: asked.marks }
        };
        let mut sittings: Vec<CardSitting> =
            source.with_parts().flat_map(|each| &each.asked).map(card_sitting).collect();
        sittings.sort_by(|a, b| a.key.cmp(&b.key));
        sittings.dedup_by(|a, b| a.key == b.key);
        let tags: Vec<&str> = source.with_parts().flat_map(|each| &each.tags).map(|tag| &**tag).collect();
        let SetLabels { subject, unit, title } = labels;
        let facts = json!({
            "subject": subject, "unit": unit, "title": title, "part": part, "marks": marks, "tags": tags, "sittings": sittings,
        });
        let anchor = question.id.replace(char::is_whitespace, "-");
        Self {
            forms: ObjectiveForm::all_of(&question),
            question,
            part,
            fragment: encode_path(&anchor),
            anchor,
            sittings: sittings.into_iter().map(WordedSitting::new).collect(),
            facts: facts.to_string(),
            blanks: blanks(prepared, tolerance).into_iter().map(PracticeBlank::new).collect(),
            is_abridged: false,
        }
    }

    /// Keeps the answer only if it is a few words, so that the index stays light.
    pub fn abridge(&mut self) {
        let question = &mut self.question;
        let blocks = question.answer.blocks();
        let is_brief = blocks.len() <= 4 && !blocks.iter().any(|block| matches!(block, Block::Figure { .. }));
        self.is_abridged = match question.kind {
            AnswerKind::Written => !is_brief,
            AnswerKind::Worked(_) | AnswerKind::Objective | AnswerKind::InParts => true,
        };
        if self.is_abridged {
            question.remove_answers();
        }
    }
}

impl WordedSitting {
    fn new(sitting: CardSitting) -> Self {
        let marks = sitting.marks.map(|marks| Marks::new(marks).words);
        let pieces = [Some(sitting.label.clone()), sitting.number.clone(), marks];
        Self { words: pieces.into_iter().flatten().collect::<Vec<_>>().join(", "), sitting }
    }
}

impl PracticeBlank {
    fn new(blank: Blank) -> Self {
        let value_of = |holds: bool| if holds { "safe" } else { "unsafe" };
        let (mut shown_unit, mut choices) = (String::new(), Vec::new());
        let (kind, expected) = match &blank.expected {
            Expected::Amount(amount) => {
                shown_unit = amount.reads.as_deref().unwrap_or(amount.unit.plain()).to_owned();
                ("amount", amount_for_script(amount))
            }
            Expected::Verdict(holds) => {
                choices.extend(VERDICTS.map(|each| PracticeChoice { value: value_of(each.holds), words: each.words }));
                ("verdict", json!(value_of(*holds)))
            }
            Expected::Name(name) => ("name", json!(name)),
        };
        let label = vec![Block::Paragraph(blank.label())].into();
        Self { blank, kind, label, unit: shown_unit, choices, expected: expected.to_string() }
    }
}
