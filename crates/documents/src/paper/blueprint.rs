//! A paper's sections, as its file or its board states them.

use solvebook_engine::course::are_marks;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node, Shape};

use super::board::Numbering;
use crate::fields::{marks, whole_number};
use crate::labels::level;
use crate::selection::filter::Filter;

const MOST_QUESTIONS: usize = 200;
const NUMBERS: [&str; 12] =
    ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    None,
    EitherOr,
    Any(usize),
}

pub struct Section {
    pub span: Span,
    pub title: Option<Text>,
    pub instruction: Option<Text>,
    /// Of each question.
    pub marks: Option<f64>,
    pub choice: Choice,
    pub from: Filter,
    pub slots: Vec<QuestionSlot>,
    /// Whether a unit that is short of questions is an error, and not made up for by the others.
    pub covers_every_unit: bool,
    /// A unit's first draw takes the first of these if it can, its second the next, and so on.
    pub preferred_levels: Vec<String>,
    /// A problem with more parts is drawn only if no other will do.
    pub most_parts: usize,
    /// Whether it has one number, and its questions letters. With `None`, the board decides.
    one_question: Option<bool>,
}

/// What a candidate answers as a whole: a question, or one side of an OR.
#[derive(Clone)]
pub struct QuestionSlot {
    pub span: Span,
    /// Empty where any few questions will do whose marks add up.
    pub sub_slots: Vec<SubSlot>,
}

/// A sub-question, or the whole of a question that has none.
#[derive(Clone)]
pub struct SubSlot {
    pub span: Span,
    /// With none, it is drawn.
    pub name: Option<Text>,
    pub from: Filter,
    pub marks: Option<f64>,
}

/// How a drawn question is made up.
enum Split {
    Whole,
    Any,
    Marks(Vec<f64>),
}

impl Section {
    /// `choice` takes the place of the one that it states.
    pub fn read(node: &Node, outer: &Filter, choice: Option<Choice>, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a section", report);
        let from = Filter::read(&mut fields, outer);
        let mut section = Self {
            span: node.span.clone(),
            title: fields.text("title"),
            instruction: fields.text("instruction"),
            marks: marks(&mut fields),
            choice: choice.or(Choice::read(&mut fields)).unwrap_or(Choice::None),
            slots: fields.items("questions").iter().map(|node| read_slot(node, &from, fields.report)).collect(),
            covers_every_unit: fields.flag("every_unit").unwrap_or(from.units.len() > 1),
            preferred_levels: preferred_levels(&mut fields),
            most_parts: whole_number(&mut fields, "most_parts", 1..=MOST_QUESTIONS).unwrap_or(usize::MAX),
            one_question: fields.flag("one_question"),
            from,
        };
        let count = whole_number(&mut fields, "count", 1..=MOST_QUESTIONS);
        let split = fields.node("split").and_then(|node| node.joined(fields.report));
        let split = split.and_then(|text| fields.report.keep(section.parse_split(&text))).unwrap_or(Split::Whole);
        fields.finish();
        let named = section.slots.len();
        section.pad(count.unwrap_or(0), &split);
        if !report.has_errors() {
            report.keep(section.check(count, named));
        }
        section
    }

    /// The same section, with what goes wrong in filling it reported at `span`.
    pub fn reported_at(mut self, span: &Span) -> Self {
        self.span = span.clone();
        for slot in &mut self.slots {
            slot.span = span.clone();
            slot.sub_slots.iter_mut().for_each(|sub_slot| sub_slot.span = span.clone());
        }
        self
    }

    pub fn sub_slots(&self) -> impl Iterator<Item = &SubSlot> {
        self.slots.iter().flat_map(|slot| &slot.sub_slots)
    }

    pub fn filters(&self) -> impl Iterator<Item = &Filter> {
        [&self.from].into_iter().chain(self.sub_slots().map(|sub_slot| &sub_slot.from))
    }

    pub fn is_one_question(&self, numbering: &Numbering) -> bool {
        self.choice != Choice::EitherOr && self.one_question.unwrap_or(numbering.section_is_one_question)
    }

    /// How many of its slots a candidate answers.
    pub fn answered(&self) -> usize {
        match self.choice {
            Choice::Any(count) => count,
            Choice::None | Choice::EitherOr => self.slots.len() / self.alternatives(),
        }
    }

    /// The marks that a sub-slot must stand for, if the paper says.
    pub fn marks_of(&self, slot: &QuestionSlot, sub_slot: &SubSlot) -> Option<f64> {
        sub_slot.marks.or(self.marks.filter(|_| slot.sub_slots.len() == 1))
    }

    /// How many slots are alternatives to one another.
    pub fn alternatives(&self) -> usize {
        if self.choice == Choice::EitherOr { 2 } else { 1 }
    }

    /// Adds questions to be drawn, until it has `count`.
    fn pad(&mut self, count: usize, split: &Split) {
        let sub_slots = match split {
            Split::Whole => vec![self.to_draw(None)],
            Split::Any => Vec::new(),
            Split::Marks(marks) => marks.iter().map(|marks| self.to_draw(Some(*marks))).collect(),
        };
        let length = self.slots.len().max(count * self.alternatives());
        self.slots.resize(length, QuestionSlot { span: self.span.clone(), sub_slots });
    }

    pub fn to_draw(&self, marks: Option<f64>) -> SubSlot {
        SubSlot { span: self.span.clone(), name: None, from: self.from.clone(), marks }
    }

    pub fn name_in_message(&self) -> String {
        self.title.as_ref().map_or_else(|| "This section".to_owned(), |title| title.value.clone())
    }

    fn parse_split(&self, text: &Text) -> Result<Split, Diagnostic> {
        let fail = |message: &str, hint: &str| Diagnostic::error(&text.span, message).hint(hint);
        if fold_name(text) == "any" {
            return self
                .marks
                .map(|_| Split::Any)
                .ok_or_else(|| fail("`split: any` needs the section's `marks`.", "Add `marks: 20`."));
        }
        let marks: Option<Vec<f64>> =
            text.split([',', '+']).map(|marks| marks.trim().parse().ok().filter(|marks| are_marks(*marks))).collect();
        let marks = marks.filter(|marks| marks.len() <= NUMBERS.len());
        marks.map(Split::Marks).ok_or_else(|| {
            fail("`split` lists the marks of each sub-question.", "Write `split: [6, 6, 8]`, or `split: any`.")
        })
    }

    fn check(&self, count: Option<usize>, named: usize) -> Result<(), Diagnostic> {
        let (label, slots) = (self.name_in_message(), self.slots.len());
        let (message, hint) = match self.choice {
            _ if slots == 0 => (
                format!("{label} has no questions."),
                "Name them under `questions`, or say how many to draw with `count`.",
            ),
            _ if slots > 2 * MOST_QUESTIONS => {
                (format!("{label} has more than {MOST_QUESTIONS} questions."), "Split it.")
            }
            _ if count.is_some_and(|count| count * self.alternatives() < named) => (
                format!("{label} names {named} questions, which is more than its `count` allows."),
                "Take `count` away, or raise it.",
            ),
            Choice::EitherOr if slots % 2 == 1 => (
                format!("{label} names {slots} questions, so the last has no alternative."),
                "With `either-or` they go in pairs: the first OR the second, the third OR the fourth.",
            ),
            Choice::EitherOr if self.one_question == Some(true) => (
                format!("{label} is in pairs, so it cannot be one question."),
                "Take `one_question` away, or give it another `choice`.",
            ),
            Choice::Any(wanted) if wanted > slots => (
                format!("{label} asks for any {wanted} questions, and has only {slots}."),
                "`count` is the number that are printed, and `choice` the number to be answered.",
            ),
            _ => return Ok(()),
        };
        Err(Diagnostic::error(&self.span, message).hint(hint))
    }
}

/// `FIVE`, as papers print a count.
pub fn in_capitals(count: usize) -> String {
    NUMBERS.get(count.wrapping_sub(1)).map_or(count.to_string(), |word| word.to_uppercase())
}

impl Choice {
    fn read(fields: &mut Fields) -> Option<Self> {
        let text = fields.text("choice")?;
        fields.report.keep(Self::parse(&text))
    }

    pub fn parse(text: &Text) -> Result<Self, Diagnostic> {
        let folded = fold_name(text).replace('/', "");
        let number = |word: &str| {
            word.parse().ok().or_else(|| NUMBERS.iter().position(|known| *known == word).map(|index| index + 1))
        };
        match (folded.as_str(), folded.strip_prefix("any").and_then(number)) {
            ("none" | "no" | "all" | "compulsory", _) => Ok(Choice::None),
            ("eitheror" | "or", _) => Ok(Choice::EitherOr),
            (_, Some(wanted @ 1..)) => Ok(Choice::Any(wanted)),
            _ => Err(Diagnostic::error(&text.span, format!("`{text}` is not a kind of choice."))
                .hint("Write `none`, `either-or` or `any 3`. The number to choose from is the section's `count`.")),
        }
    }
}

fn preferred_levels(fields: &mut Fields) -> Vec<String> {
    let check = |typed: &Text| match level(typed) {
        known if (1..=6).any(|number| known == format!("L{number}")) => Ok(known),
        _ => Err(Diagnostic::error(&typed.span, format!("`{typed}` is not one of Bloom's levels."))
            .hint("Write `prefer_levels: [L1, L2]`.")),
    };
    fields.texts("prefer_levels").iter().filter_map(|typed| fields.report.keep(check(typed))).collect()
}

fn read_slot(node: &Node, from: &Filter, report: &mut Report) -> QuestionSlot {
    if matches!(&node.shape, Shape::Empty) || node.items().is_empty() {
        report.push(
            Diagnostic::error(&node.span, "A question is missing here.")
                .hint("Name one, as `unit-4/valve`, or delete the line."),
        );
    }
    QuestionSlot {
        span: node.span.clone(),
        sub_slots: node.items().iter().map(|node| read_sub_slot(node, from, report)).collect(),
    }
}

fn read_sub_slot(node: &Node, from: &Filter, report: &mut Report) -> SubSlot {
    if !node.is_map() {
        return SubSlot { span: node.span.clone(), name: node.text(report), from: from.clone(), marks: None };
    }
    let mut fields = Fields::new(node, "a paper's question", report);
    let sub_slot = SubSlot {
        span: node.span.clone(),
        name: fields.text("id"),
        marks: marks(&mut fields),
        from: Filter::read(&mut fields, from),
    };
    let is_written_here = |key: &str| ["question", "answer", "method", "given"].contains(&key);
    fields.finish_with(|key, _| {
        is_written_here(key).then(|| "Write the question in a set, and name it here by its `id`.".to_owned())
    });
    sub_slot
}
