//! One question of a quiz: what it asks, what the student is told to enter, and how that is marked.

use super::band::Band;
use super::blank::{Blank, Expected, VERDICTS};
use super::objective_item::{self, QuizChoices, QuizMatching};
use crate::prose::{Block, Inline, Prose, plain};
use crate::question::QuestionValues;

/// In characters.
const LONGEST_SUMMARY: usize = 60;
const MOST_MARKS_OF_SHORT_ESSAY: f64 = 3.0;

pub struct QuizItem {
    /// The first words of the statement.
    pub summary: String,
    pub question: QuestionValues,
    pub marks: f64,
    pub tags: Vec<String>,
    pub kind: ItemKind,
    /// The statement and those of its parts, in plain words.
    pub(super) wording: String,
}

/// `C` is what a choice holds, until a format has written it.
pub enum ItemKind<C = Prose> {
    /// A person marks it. A long one needs more room, and a way to send a sketch.
    Essay {
        is_long: bool,
    },
    /// A machine marks each. There is at least one.
    Blanks(Vec<QuizBlank>),
    Choice(QuizChoices<C>),
    Matching(QuizMatching<C>),
}

pub struct QuizBlank {
    /// The index of its part among the question's. A blank of the question itself has none.
    pub part: Option<usize>,
    /// The same in every variant: `ii d`.
    pub key: String,
    /// "Diameter of the wire, d"
    pub label: Prose,
    /// What to enter, for a question that has this as its only box.
    pub prompt: Prose,
    pub marks: f64,
    pub accepted: Accepted,
}

/// What earns a blank's marks.
pub enum Accepted {
    Number(Band),
    /// One of them is right.
    Choice(Vec<Choice>),
    /// A designation from a catalogue: `6310`.
    Name(String),
    /// Any of these spellings.
    Words(Vec<String>),
}

pub struct Choice {
    /// The same on every export, and different from its neighbours'.
    pub id: String,
    pub words: &'static str,
    pub is_right: bool,
}

impl<C> ItemKind<C> {
    pub fn map<D>(self, write: impl FnMut(C) -> D) -> ItemKind<D> {
        match self {
            Self::Essay { is_long } => ItemKind::Essay { is_long },
            Self::Blanks(blanks) => ItemKind::Blanks(blanks),
            Self::Choice(choices) => ItemKind::Choice(choices.map(write)),
            Self::Matching(matching) => ItemKind::Matching(matching.map(write)),
        }
    }
}

impl QuizItem {
    /// The question is objective itself, or has one part and that is.
    pub(super) fn objective(question: QuestionValues) -> Self {
        let mut item = Self::new(question, &[]);
        let question = &mut item.question;
        item.summary = first_words(
            &std::iter::once(&*question)
                .chain(&question.parts)
                .map(|each| words(&each.stem()))
                .collect::<Vec<_>>()
                .join(" "),
        );
        let part = (!question.parts.is_empty()).then_some(0);
        let asking = if part.is_some() { &mut question.parts[0] } else { question };
        if let Some(kind) = objective_item::kind(asking, part, item.marks) {
            item.kind = kind;
        }
        item
    }

    /// With no blanks, it is an essay.
    pub(super) fn new(question: QuestionValues, blanks: &[Blank]) -> Self {
        let statements = std::iter::once(&question).chain(&question.parts).map(|each| words(&each.statement));
        let wording = statements.collect::<Vec<_>>().join(" ");
        let (marks, kind) = if blanks.is_empty() {
            let marks = question.marks.as_ref().map_or(1.0, |marks| marks.value);
            (marks, ItemKind::Essay { is_long: marks > MOST_MARKS_OF_SHORT_ESSAY })
        } else {
            let in_quiz = blanks.iter().map(|blank| QuizBlank::new(blank, &question)).collect();
            (blanks.iter().map(|blank| blank.marks).sum(), ItemKind::Blanks(in_quiz))
        };
        let labels = [&question.co, &question.level].into_iter().flatten();
        let tags = question.tags.iter().chain(labels).chain(&question.asked).cloned().collect();
        Self { summary: first_words(&wording), question, marks, tags, kind, wording }
    }
}

impl QuizBlank {
    fn new(blank: &Blank, question: &QuestionValues) -> Self {
        let part = question.parts.iter().position(|part| part.id == blank.part);
        let accepted = Accepted::new(&blank.expected);
        let label = blank.label();
        let lead = match part {
            Some(index) => format!("Your answer for part {}:", question.parts[index].number),
            None => "Your answer:".to_owned(),
        };
        let mut prompt = vec![Inline::Strong(vec![Inline::Text(lead)]), Inline::Text(" ".to_owned())];
        prompt.extend(label.iter().cloned());
        prompt.push(Inline::Text(format!(". {}", accepted.instruction())));
        Self {
            part,
            key: format!("{} {}{}", blank.part, blank.key, blank.item_words()).trim().to_owned(),
            label: paragraph(label),
            prompt: paragraph(prompt),
            marks: blank.marks,
            accepted,
        }
    }

    /// One of an objective question's.
    pub(super) fn labelled(
        part: Option<usize>,
        key: String,
        label: Vec<Inline>,
        marks: f64,
        accepted: Accepted,
    ) -> Self {
        let prompt = vec![Inline::Strong(label.clone()), Inline::Text(format!(": {}", accepted.instruction()))];
        Self { part, key, label: paragraph(label), prompt: paragraph(prompt), marks, accepted }
    }

    /// What to enter, for a question that shows all these boxes together. Only numbers need it.
    pub fn shared_prompt(blanks: &[Self]) -> Option<Prose> {
        let bands: Vec<&Band> = blanks.iter().filter_map(|blank| blank.accepted.band()).collect();
        if bands.is_empty() {
            return None;
        }
        let closest = bands.iter().filter_map(|band| band.tolerance).min_by(f64::total_cmp);
        let has_words = blanks.iter().any(|blank| matches!(blank.accepted, Accepted::Words(_)));
        let lead = if has_words { "Where the answer is a number, enter only that" } else { "Enter numbers only" };
        let sentence = format!("{lead}, in the units shown{}.", how_near(closest));
        Some(paragraph(vec![Inline::Emphasis(vec![Inline::Text(sentence)])]))
    }
}

impl Accepted {
    fn new(expected: &Expected) -> Self {
        match expected {
            Expected::Amount(amount) => Self::Number(Band::new(amount)),
            Expected::Verdict(holds) => Self::Choice(Vec::from(VERDICTS.map(|verdict| Choice {
                id: verdict.holds.to_string(),
                words: verdict.words,
                is_right: verdict.holds == *holds,
            }))),
            Expected::Name(name) => Self::Name(name.clone()),
        }
    }

    pub fn band(&self) -> Option<&Band> {
        match self {
            Self::Number(band) => Some(band),
            Self::Choice(_) | Self::Name(_) | Self::Words(_) => None,
        }
    }

    fn instruction(&self) -> String {
        match self {
            Self::Number(band) => {
                let unit = band.unit.in_sentence().map(|words| format!(", {words}")).unwrap_or_default();
                format!("Enter the number only{unit}{}.", how_near(band.tolerance))
            }
            Self::Choice(_) => "Choose the outcome.".to_owned(),
            Self::Name(_) => "Enter its designation only.".to_owned(),
            Self::Words(_) => "Enter only what fills it.".to_owned(),
        }
    }
}

/// `, to within 1 %`, or nothing.
fn how_near(tolerance: Option<f64>) -> String {
    tolerance.map(|fraction| format!(", to within {}\u{a0}%", (fraction * 1e6).round() / 1e4)).unwrap_or_default()
}

fn paragraph(inlines: Vec<Inline>) -> Prose {
    vec![Block::Paragraph(inlines)].into()
}

fn first_words(text: &str) -> String {
    match text.char_indices().nth(LONGEST_SUMMARY) {
        Some((end, _)) => format!("{}…", text[..end].rsplit_once(' ').map_or(&text[..end], |(kept, _)| kept).trim()),
        None => text.trim().to_owned(),
    }
}

/// Prose as one line of plain text.
pub(super) fn words(prose: &Prose) -> String {
    plain::blocks(prose.blocks()).split_whitespace().collect::<Vec<_>>().join(" ")
}
