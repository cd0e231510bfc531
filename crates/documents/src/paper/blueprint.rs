//! A paper's sections, as its file states them.

use solvebook_engine::course::are_marks;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node, Shape};

use crate::fields::{marks, whole_number};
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
    pub offers: Vec<Offer>,
    /// Whether a unit that is short of questions is an error, and not made up for by the others.
    pub covers_every_unit: bool,
    /// Levels that draws lean to, in turn.
    pub levels: &'static [&'static str],
    /// A problem with more parts is drawn only if no other will do.
    pub most_parts: usize,
}

/// What a candidate answers as a whole: a question, or one side of an OR.
#[derive(Clone)]
pub struct Offer {
    pub span: Span,
    /// Empty where any few questions will do whose marks add up.
    pub pieces: Vec<Piece>,
}

#[derive(Clone)]
pub struct Piece {
    pub span: Span,
    /// With none, it is drawn.
    pub name: Option<Text>,
    pub from: Filter,
    pub marks: Option<f64>,
}

/// How a drawn question is made up.
pub enum Split {
    Whole,
    Any,
    Marks(Vec<f64>),
}

impl Section {
    pub fn new(span: &Span, from: Filter) -> Self {
        Self {
            span: span.clone(),
            title: None,
            instruction: None,
            marks: None,
            choice: Choice::None,
            from,
            offers: Vec::new(),
            covers_every_unit: false,
            levels: &[],
            most_parts: usize::MAX,
        }
    }

    pub fn read(node: &Node, from: &Filter, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a section", report);
        let mut section = Self::new(&node.span, Filter::read(&mut fields, from));
        (section.title, section.instruction, section.marks) =
            (fields.text("title"), fields.text("instruction"), marks(&mut fields));
        section.choice =
            fields.text("choice").and_then(|text| fields.report.keep(choice(&text))).unwrap_or(Choice::None);
        section.offers =
            fields.items("questions").iter().map(|node| offer(node, &section.from, fields.report)).collect();
        section.covers_every_unit = section.from.units.len() > 1;
        let count = whole_number(&mut fields, "count", 1..=MOST_QUESTIONS);
        let split = fields.node("split").and_then(|node| node.joined(fields.report));
        let split = split.and_then(|text| fields.report.keep(section.split(&text))).unwrap_or(Split::Whole);
        fields.finish();
        let named = section.offers.len();
        section.pad(count.unwrap_or(0), &split);
        if !report.has_errors() {
            report.keep(section.check(count, named));
        }
        section
    }

    /// How many offers stand under one choice.
    pub fn alternatives(&self) -> usize {
        if self.choice == Choice::EitherOr { 2 } else { 1 }
    }

    /// Adds questions to be drawn, until it has `count`.
    pub fn pad(&mut self, count: usize, split: &Split) {
        let pieces = match split {
            Split::Whole => vec![self.drawn(None)],
            Split::Any => Vec::new(),
            Split::Marks(marks) => marks.iter().map(|marks| self.drawn(Some(*marks))).collect(),
        };
        let length = self.offers.len().max(count * self.alternatives());
        self.offers.resize(length, Offer { span: self.span.clone(), pieces });
    }

    pub fn drawn(&self, marks: Option<f64>) -> Piece {
        Piece { span: self.span.clone(), name: None, from: self.from.clone(), marks }
    }

    /// Its name in a message.
    pub fn label(&self) -> String {
        self.title.as_ref().map_or_else(|| "This section".to_owned(), |title| title.value.clone())
    }

    fn split(&self, text: &Text) -> Result<Split, Diagnostic> {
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
        let (label, offers) = (self.label(), self.offers.len());
        let (message, hint) = match self.choice {
            _ if offers == 0 => (
                format!("{label} has no questions."),
                "Name them under `questions`, or say how many to draw with `count`.",
            ),
            _ if offers > 2 * MOST_QUESTIONS => {
                (format!("{label} has more than {MOST_QUESTIONS} questions."), "Split it.")
            }
            _ if count.is_some_and(|count| count * self.alternatives() < named) => (
                format!("{label} names {named} questions, which is more than its `count` allows."),
                "Take `count` away, or raise it.",
            ),
            Choice::EitherOr if offers % 2 == 1 => (
                format!("{label} names {offers} questions, so the last has no alternative."),
                "With `either-or` they go in pairs: the first OR the second, the third OR the fourth.",
            ),
            Choice::Any(k) if k > offers => (
                format!("{label} asks for any {k} questions, and has only {offers}."),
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

pub fn choice(text: &Text) -> Result<Choice, Diagnostic> {
    let folded = fold_name(text).replace('/', "");
    let number =
        |word: &str| word.parse().ok().or_else(|| NUMBERS.iter().position(|own| *own == word).map(|at| at + 1));
    match (folded.as_str(), folded.strip_prefix("any").and_then(number)) {
        ("none" | "no" | "all" | "compulsory", _) => Ok(Choice::None),
        ("eitheror" | "or", _) => Ok(Choice::EitherOr),
        (_, Some(k @ 1..)) => Ok(Choice::Any(k)),
        _ => Err(Diagnostic::error(&text.span, format!("`{text}` is not a kind of choice."))
            .hint("Write `none`, `either-or` or `any 3`. The number to choose from is the section's `count`.")),
    }
}

fn offer(node: &Node, from: &Filter, report: &mut Report) -> Offer {
    if matches!(&node.shape, Shape::Empty) || node.items().is_empty() {
        report.push(
            Diagnostic::error(&node.span, "A question is missing here.")
                .hint("Name one, as `unit-4/valve`, or delete the line."),
        );
    }
    Offer { span: node.span.clone(), pieces: node.items().iter().map(|node| piece(node, from, report)).collect() }
}

fn piece(node: &Node, from: &Filter, report: &mut Report) -> Piece {
    if !node.is_map() {
        return Piece { span: node.span.clone(), name: node.text(report), from: from.clone(), marks: None };
    }
    let mut fields = Fields::new(node, "a paper's question", report);
    let piece = Piece {
        span: node.span.clone(),
        name: fields.text("id"),
        marks: marks(&mut fields),
        from: Filter::read(&mut fields, from),
    };
    let is_written_here = |key: &str| ["question", "answer", "method", "given"].contains(&key);
    fields.finish_with(|key, _| {
        is_written_here(key).then(|| "Write the question in a set, and name it here by its `id`.".to_owned())
    });
    piece
}
