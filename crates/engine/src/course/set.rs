//! A problem set: theory, Part A and Part B.

use super::task::split_list;
use super::{Conventions, Task, sense};
use crate::diagnostic::{Report, Span, Text};
use crate::yaml::{Fields, Node, Shape};

#[derive(Clone, Debug)]
pub struct Set {
    /// Its path under `problems/` with no extension, which is how papers name it: `md2/module-1`.
    pub name: String,
    pub span: Span,
    pub title: Option<Text>,
    pub unit: Option<Text>,
    /// What the cover calls the unit, where it is not "Unit": `Module`.
    pub unit_word: Option<Text>,
    /// The subject, where it is not the course's title.
    pub subject: Option<Text>,
    /// `false` leaves out the cover page.
    pub cover: Option<bool>,
    /// `sitting` groups the questions by the sitting in which they were asked.
    pub group_by: Option<Text>,
    /// `true` prints the marks of each step in the notes.
    pub show_marks: bool,
    pub conventions: Conventions,
    pub theory: Vec<Topic>,
    pub part_a: Vec<Question>,
    pub part_b: Vec<Question>,
    pub references: Vec<Text>,
}

#[derive(Clone, Debug)]
pub struct Topic {
    pub id: Option<Text>,
    pub heading: Option<Text>,
    pub text: Option<Text>,
    pub derive: Vec<Text>,
    pub figure: Vec<Text>,
}

#[derive(Clone, Debug)]
pub struct Question {
    /// The author's, or else made from its place: `a3`, `b2`, and `i`, `ii` for parts.
    pub id: String,
    pub span: Span,
    pub question: Option<Text>,
    pub answer: Option<Text>,
    pub derive: Vec<Text>,
    pub marks: Option<f64>,
    pub asked: Vec<Asked>,
    pub tags: Vec<Text>,
    pub co: Option<Text>,
    pub level: Option<Text>,
    /// Names of drawn figures, paths of images, or `none`.
    pub figure: Vec<Text>,
    pub note: Option<Text>,
    /// A part's task holds only its own fields: see [`Task::with_part`].
    pub task: Task,
    pub parts: Vec<Question>,
}

#[derive(Clone, Debug)]
pub struct Asked {
    pub sitting: Text,
    /// The question's number in that sitting: `Q6 b`.
    pub number: Option<Text>,
    pub marks: Option<f64>,
}

impl Set {
    pub fn read(name: &str, node: &Node, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a set", report);
        fields.node("kind");
        let set = Self {
            name: name.to_owned(),
            span: node.span.clone(),
            title: fields.text("title"),
            unit: fields.text("unit"),
            unit_word: fields.text("unit_word"),
            subject: fields.text("subject"),
            cover: fields.flag("cover"),
            group_by: fields.text("group_by"),
            show_marks: fields.flag("show_marks").unwrap_or(false),
            conventions: Conventions::read(&mut fields),
            theory: fields.items("theory").iter().map(|node| read_topic(node, fields.report)).collect(),
            part_a: read_questions(&mut fields, "part_a", |number| format!("a{number}")),
            part_b: read_questions(&mut fields, "part_b", |number| format!("b{number}")),
            references: fields.texts("references"),
        };
        fields.finish_with(sense::stray_in_set);
        sense::check(&set, report);
        set
    }

    /// Takes out the questions that were not read whole, since solving them would only add misleading errors.
    pub fn drop_misread(&mut self, report: &Report) {
        let errors = report.iter().filter(|diagnostic| diagnostic.is_error()).filter_map(|error| error.span.as_ref());
        let mut places: Vec<usize> =
            errors.filter(|span| span.source.name == self.span.source.name).map(|span| span.range.start).collect();
        places.sort_unstable();
        let is_whole = |question: &Question| {
            let next = places.get(places.partition_point(|place| *place < question.span.range.start));
            next.is_none_or(|place| *place > question.span.range.end)
        };
        self.part_a.retain(is_whole);
        self.part_b.retain(is_whole);
    }
}

fn read_topic(node: &Node, report: &mut Report) -> Topic {
    let mut fields = Fields::new(node, "a piece of theory", report);
    let topic = Topic {
        id: fields.text("id"),
        heading: fields.text("heading"),
        text: fields.text("text"),
        derive: fields.texts("derive"),
        figure: fields.texts("figure"),
    };
    fields.finish();
    topic
}

fn read_questions(fields: &mut Fields, key: &'static str, default_id: fn(usize) -> String) -> Vec<Question> {
    let nodes = fields.items(key).iter().filter(|node| !matches!(node.shape, Shape::Empty)).enumerate();
    nodes.map(|(index, node)| read_question(node, default_id(index + 1), fields.report)).collect()
}

fn read_question(node: &Node, default_id: String, report: &mut Report) -> Question {
    let as_map = sense::as_question(node, report);
    let mut fields = Fields::new(as_map.as_ref().unwrap_or(node), "a question", report);
    let question = Question {
        id: fields.text("id").map_or(default_id, |id| id.trim().to_owned()),
        span: node.span.clone(),
        question: fields.text("question"),
        answer: fields.text("answer"),
        derive: fields.texts("derive"),
        marks: fields.number("marks"),
        asked: fields.items("asked").iter().flat_map(|node| read_asked(node, fields.report)).collect(),
        tags: fields.texts("tags").iter().flat_map(split_list).collect(),
        co: fields.text("co"),
        level: fields.text("level"),
        figure: fields.texts("figure"),
        note: fields.text("note"),
        task: Task::read(&mut fields),
        parts: read_questions(&mut fields, "parts", roman),
    };
    fields.finish_with(sense::stray_in_question);
    question
}

fn read_asked(node: &Node, report: &mut Report) -> Vec<Asked> {
    if !node.is_map() {
        let Some(text) = node.text(report) else { return Vec::new() };
        // `MAY 2011, NOV 2013` is two sittings, but `May, 2011` and `MAY 2011, Q6` are one.
        let has_year = |piece: &Text| piece.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() == 4);
        let sittings = Some(split_list(&text)).filter(|pieces| pieces.iter().all(has_year)).unwrap_or(vec![text]);
        return sittings.into_iter().map(|sitting| Asked { sitting, number: None, marks: None }).collect();
    }
    let mut fields = Fields::new(node, "a sitting", report);
    let (sitting, number, marks) = (fields.required("sitting"), fields.text("number"), fields.number("marks"));
    fields.finish();
    Vec::from_iter(sitting.map(|sitting| Asked { sitting, number, marks }))
}

/// A part's number: i, ii, iii.
pub fn roman(number: usize) -> String {
    const UNITS: [&str; 10] = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
    "x".repeat(number / 10) + UNITS[number % 10]
}
