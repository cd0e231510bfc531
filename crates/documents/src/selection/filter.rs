//! `from`: which questions may be drawn.

use std::ops::RangeInclusive;

use solvebook_engine::course::{Entry, Question, Set};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name, join_words};
use solvebook_engine::yaml::{Fields, Node};

use super::SetLookup;
use crate::labels::{level, number_in, outcome, same_unit};
use crate::question::Sitting;
use crate::{LoadedSet, QuestionRef};

const MOST_UNITS: usize = 100;

/// A question must fit every key that has values, and any one value of a key will do.
#[derive(Clone, Default)]
pub struct Filter {
    pub sets: Vec<Text>,
    pub units: Vec<Text>,
    /// Whether it is of Part A.
    pub is_short: Option<bool>,
    /// Whether it is wholly objective, or has nothing objective in it.
    pub is_objective: Option<bool>,
    pub marks: Vec<RangeInclusive<f64>>,
    pub tags: Vec<Text>,
    pub levels: Vec<Text>,
    pub outcomes: Vec<Text>,
    /// Sittings, and names of questions.
    pub avoid: Vec<Text>,
}

/// All of a filter that decides which questions match it, before their marks and `avoid` are looked at.
#[derive(Default, PartialEq, Eq, Hash)]
pub struct Criteria {
    is_short: Option<bool>,
    is_objective: Option<bool>,
    sets: Vec<String>,
    units: Vec<String>,
    tags: Vec<String>,
    levels: Vec<String>,
    outcomes: Vec<String>,
}

/// What a question may be labelled with, and drawn by.
#[derive(Clone, Copy)]
pub enum Label {
    Tag,
    Level,
    Outcome,
}

impl Label {
    pub const ALL: [Self; 3] = [Self::Tag, Self::Level, Self::Outcome];

    pub fn noun(self) -> &'static str {
        match self {
            Self::Tag => "tag",
            Self::Level => "level",
            Self::Outcome => "outcome",
        }
    }

    pub fn of(self, question: &Question) -> &[Text] {
        match self {
            Self::Tag => &question.tags,
            Self::Level => question.level.as_slice(),
            Self::Outcome => question.co.as_slice(),
        }
    }

    /// Whether the question or one of its parts has it, however it is spelt.
    pub fn is_on(self, source: &QuestionRef, name: &str) -> bool {
        let spelling = match self {
            Self::Tag => fold_name,
            Self::Level => level,
            Self::Outcome => outcome,
        };
        with_parts(source).flat_map(|question| self.of(question)).any(|typed| spelling(typed) == spelling(name))
    }
}

impl Filter {
    /// Takes `from` and `avoid`. What they leave out is as in `outer`.
    pub fn read(fields: &mut Fields, outer: &Self) -> Self {
        let mut filter = outer.clone();
        filter.avoid.extend(fields.texts("avoid"));
        if let Some(node) = fields.node("from") {
            filter.read_keys(node, fields.report);
        }
        filter
    }

    fn read_keys(&mut self, node: &Node, report: &mut Report) {
        if !node.is_map() {
            self.sets = node.texts(report);
            return;
        }
        let mut fields = Fields::new(node, "`from`", report);
        let mut replace = |values: &mut Vec<Text>, keys: [&'static str; 2]| {
            let typed: Vec<Text> =
                keys.into_iter().flat_map(|key| fields.texts(key)).flat_map(split_at_commas).collect();
            if !typed.is_empty() {
                *values = typed;
            }
        };
        replace(&mut self.sets, ["set", "sets"]);
        replace(&mut self.units, ["unit", "module"]);
        replace(&mut self.tags, ["tag", "tags"]);
        replace(&mut self.levels, ["level", "levels"]);
        replace(&mut self.outcomes, ["co", "outcome"]);
        self.units = self.units.iter().flat_map(units_in_range).collect();
        self.avoid.extend(fields.texts("avoid"));
        if let Some(part) = fields.text("part") {
            self.is_short = fields.report.keep(is_part_a(&part)).flatten();
        }
        if let Some(wanted) = fields.text("objective") {
            self.is_objective = fields.report.keep(is_objective(&wanted)).flatten();
        }
        let marks: Vec<Text> = fields.texts("marks").into_iter().flat_map(split_at_commas).collect();
        if !marks.is_empty() {
            self.marks = marks.iter().filter_map(|text| fields.report.keep(marks_range(text))).collect();
        }
        fields.finish();
    }

    pub fn criteria(&self) -> Criteria {
        let typed = |names: &[Text]| names.iter().map(|name| name.value.clone()).collect();
        Criteria {
            is_short: self.is_short,
            is_objective: self.is_objective,
            sets: typed(&self.sets),
            units: typed(&self.units),
            tags: typed(&self.tags),
            levels: typed(&self.levels),
            outcomes: typed(&self.outcomes),
        }
    }

    /// Whether `from` says anything.
    pub fn narrows(&self) -> bool {
        self.criteria() != Criteria::default() || !self.marks.is_empty()
    }

    pub fn wanted(&self, label: Label) -> &[Text] {
        match label {
            Label::Tag => &self.tags,
            Label::Level => &self.levels,
            Label::Outcome => &self.outcomes,
        }
    }

    /// The questions that fit all but `marks` and `avoid`, unit by unit. Where some are of `subject`, only those.
    pub fn matching(&self, subject: Option<&str>, sets: &mut SetLookup, report: &mut Report) -> Vec<QuestionRef> {
        let course = sets.context.course;
        let mut entries: Vec<&Entry> = if self.sets.is_empty() { course.sets().collect() } else { Vec::new() };
        for name in &self.sets {
            let Some(named) = report.keep(course.find_sets(name)) else { continue };
            let named = if named.inside.is_empty() { Vec::from_iter(named.document) } else { named.inside };
            let new: Vec<&Entry> = named.into_iter().filter(|entry| !entries.contains(entry)).collect();
            entries.extend(new);
        }
        let is_in = |unit: &Text, set: &Set| set.unit.as_ref().is_some_and(|typed| same_unit(typed, unit));
        let is_wanted = |set: &Set| self.units.is_empty() || self.units.iter().any(|unit| is_in(unit, set));
        let mut loaded: Vec<_> = entries.into_iter().filter_map(|entry| sets.set(entry, is_wanted, report)).collect();
        for unit in self.units.iter().filter(|unit| !loaded.iter().any(|set| is_in(unit, &set.content))) {
            report.push(no_set_of_unit(unit));
        }
        if self.sets.is_empty() {
            loaded.sort_by_key(|set| set.content.unit.as_ref().and_then(|unit| number_in(unit)).unwrap_or(usize::MAX));
        }
        let mut questions: Vec<QuestionRef> =
            loaded.iter().flat_map(LoadedSet::questions).filter(|source| self.admits(source)).collect();
        let title = course.settings.title.as_deref();
        let is_of_subject = |source: &QuestionRef| {
            source.set.content.subject.as_deref().or(title).map(fold_name) == subject.or(title).map(fold_name)
        };
        if self.sets.is_empty() && questions.iter().any(is_of_subject) {
            questions.retain(is_of_subject);
        }
        questions
    }

    fn admits(&self, source: &QuestionRef) -> bool {
        let has = |label: Label| {
            self.wanted(label).is_empty() || self.wanted(label).iter().any(|name| label.is_on(source, name))
        };
        let is_of_kind = match self.is_objective {
            Some(true) => source.question().is_objective(),
            Some(false) => with_parts(source).all(|question| question.objective.is_none()),
            None => true,
        };
        is_of_kind
            && self.is_short.is_none_or(|is_short| is_short == source.is_short())
            && Label::ALL.into_iter().all(has)
    }

    /// Whether it may stand for `marks`. With no `marks` in `from`, it must carry just those, or none.
    pub fn suits_marks(&self, source: &QuestionRef, marks: Option<f64>) -> bool {
        match (source.marks(), marks) {
            (Some(carried), _) if !self.marks.is_empty() => self.marks.iter().any(|range| range.contains(&carried)),
            (Some(carried), Some(marks)) => carried == marks,
            (None, Some(_)) if self.is_objective == Some(true) => true,
            (None, Some(marks)) => self.is_short.is_some() || source.is_short() == (marks <= super::SHORT_ANSWER),
            (_, None) => true,
        }
    }

    pub fn avoids(&self, source: &QuestionRef) -> bool {
        self.avoid.iter().any(|avoided| is_avoided_by(source, avoided))
    }

    /// " of Part A, tagged `springs`", to follow the word "questions" in a message.
    pub fn describe(&self) -> String {
        let phrase = |lead: &str, values: &[Text], quote: &str| {
            let words: Vec<String> = values.iter().map(|value| format!("{quote}{value}{quote}")).collect();
            if words.is_empty() { String::new() } else { format!(" {lead} {}", join_words(&words, "or")) }
        };
        let part = self.is_short.map_or("", |is_short| if is_short { " from `part_a`" } else { " from `part_b`" });
        let phrases =
            [phrase("in", &self.sets, "`"), phrase("of unit", &self.units, ""), phrase("tagged", &self.tags, "`")];
        let kind =
            self.is_objective.map_or("", |is| if is { " of the objective kind" } else { " not of the objective kind" });
        format!(
            "{kind}{part}{}{}{}",
            phrases.concat(),
            phrase("at level", &self.levels, ""),
            phrase("for", &self.outcomes, "")
        )
    }
}

pub fn with_parts(source: &QuestionRef) -> impl Iterator<Item = &Question> {
    [source.question()].into_iter().chain(&source.question().parts)
}

/// Whether an entry of `avoid` is the question's name, or a sitting or a year in which it was asked.
pub fn is_avoided_by(source: &QuestionRef, avoided: &str) -> bool {
    let (sitting, year) = (Sitting::parse(avoided), avoided.trim().parse().ok());
    let is_it = |asked: Sitting| asked == sitting || year.is_some() && asked.year == year;
    fold_name(avoided) == fold_name(&source.name())
        || with_parts(source).flat_map(|question| &question.asked).any(|asked| is_it(Sitting::parse(&asked.sitting)))
}

pub fn no_set_of_unit(unit: &Text) -> Diagnostic {
    Diagnostic::error(&unit.span, format!("There is no set of unit {unit} to draw from."))
        .hint(format!("A set says which unit it is of in a line at its top: `unit: {unit}`."))
}

fn split_at_commas(text: Text) -> Vec<Text> {
    text.split([',', ';'])
        .map(str::trim)
        .filter(|value| !value.is_empty())
        .map(|value| Text::new(value, &text.span.narrow(value)))
        .collect()
}

fn range_ends(text: &str) -> Option<(&str, &str)> {
    text.split_once(" to ").or_else(|| text.split_once(['-', '–']))
}

/// `1 to 3` is three units.
fn units_in_range(units: &Text) -> Vec<Text> {
    let range = range_ends(units).and_then(|(first, last)| number_in(first).zip(number_in(last)));
    match range.filter(|(first, last)| first < last && *last <= MOST_UNITS) {
        Some((first, last)) => (first..=last).map(|unit| Text::new(unit.to_string(), &units.span)).collect(),
        None => vec![units.clone()],
    }
}

/// `None` for either part.
fn is_part_a(part: &Text) -> Result<Option<bool>, Diagnostic> {
    match fold_name(part).trim_start_matches("part") {
        "a" => Ok(Some(true)),
        "b" => Ok(Some(false)),
        "any" => Ok(None),
        _ => Err(Diagnostic::error(&part.span, format!("A set has no part `{part}`.")).hint(
            "Write `part: a` for short answers, or `part: b` for problems. A paper's Part C is drawn from `part: b`.",
        )),
    }
}

/// `None` for any kind.
fn is_objective(wanted: &Text) -> Result<Option<bool>, Diagnostic> {
    match fold_name(wanted).as_str() {
        "true" | "yes" | "only" => Ok(Some(true)),
        "false" | "no" | "none" => Ok(Some(false)),
        "any" => Ok(None),
        _ => Err(Diagnostic::error(&wanted.span, "`objective` is `true`, `false` or `any`.")
            .hint("`true` draws only objective questions, and `false` draws none.")),
    }
}

fn marks_range(text: &Text) -> Result<RangeInclusive<f64>, Diagnostic> {
    let (least, most) = if fold_name(text) == "any" { ("0", "inf") } else { range_ends(text).unwrap_or((text, text)) };
    let range = least.trim().parse().ok().zip(most.trim().parse().ok()).filter(|(least, most)| least <= most);
    range.map(|(least, most)| least..=most).ok_or_else(|| {
        Diagnostic::error(&text.span, format!("`{text}` cannot be read as marks."))
            .hint("Write `13`, `[6, 8]`, `12 to 16` or `any`.")
    })
}
