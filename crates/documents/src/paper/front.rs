//! What a paper says before its first question.

use serde::Serialize;
use solvebook_engine::course::{Course, Entry};
use solvebook_engine::diagnostic::{Diagnostic, fold_name};
use solvebook_engine::yaml::Fields;

use super::pattern::Pattern;
use crate::fields::whole_number;
use crate::heading::{Heading, lines, words};
use crate::prose::plain;
use crate::prose::{Prose, Reader};
use crate::selection::labels;

const MOST_BOXES: usize = 20;

#[derive(Serialize)]
pub struct Front {
    #[serde(flatten)]
    pub heading: Heading,
    pub pattern: Pattern,
    session: Option<Prose>,
    date: Option<Prose>,
    pub duration: Option<Prose>,
    paper_code: Option<Prose>,
    common_to: Option<Prose>,
    regulation: Option<Prose>,
    #[serde(skip)]
    permitted: Option<Prose>,
    #[serde(skip)]
    instructions: Vec<Prose>,
    outcomes: Vec<Outcome>,
    register: Prose,
    boxes: usize,
    columns: Columns,
    /// What the heads of the columns stand for.
    legend: String,
}

#[derive(Serialize)]
struct Outcome {
    name: String,
    text: Prose,
}

#[derive(Serialize)]
struct Columns {
    co: bool,
    level: bool,
}

impl Front {
    pub fn read(fields: &mut Fields, entry: &Entry, course: &Course) -> Self {
        let pattern =
            fields.text("pattern").and_then(|name| fields.report.keep(Pattern::named(&name))).unwrap_or_default();
        let (register, boxes) = pattern.register();
        let outcomes = fields.pairs("outcomes");
        let mut reader = Reader::new(&course.files, fields.report);
        let outcomes = outcomes
            .iter()
            .map(|(name, text)| Outcome { name: labels::outcome(name), text: reader.title(text) })
            .collect();
        let columns = Columns::read(fields, pattern == Pattern::Vtu);
        Self {
            heading: Heading::read(fields, entry, course),
            pattern,
            session: words(fields, "session", course),
            date: words(fields, "date", course),
            duration: words(fields, "duration", course),
            paper_code: words(fields, "paper_code", course),
            common_to: words(fields, "common_to", course),
            regulation: words(fields, "regulation", course),
            permitted: words(fields, "permitted", course),
            instructions: lines(fields, "instructions", course),
            outcomes,
            register: words(fields, "register", course).unwrap_or_else(|| Prose::literal(register)),
            boxes: whole_number(fields, "boxes", 0..=MOST_BOXES).unwrap_or(boxes),
            legend: if pattern == Pattern::Vtu { String::new() } else { columns.legend() },
            columns,
        }
    }

    /// `rule` says which questions to answer. It gives way to an instruction that does so too.
    pub fn notes(&self, rule: Option<String>) -> Vec<Prose> {
        let is_a_rule = |line: &Prose| {
            let words = plain::blocks(line.blocks()).to_lowercase();
            ["answer all", "answer any", "attempt a", "all questions"].iter().any(|start| words.starts_with(start))
        };
        let rule = rule.filter(|_| !self.instructions.iter().any(is_a_rule)).map(|rule| Prose::literal(&rule));
        let own = self.permitted.iter().chain(&self.instructions).cloned();
        match self.pattern {
            Pattern::Vtu => rule.into_iter().chain([Prose::literal(&self.columns.initials())]).chain(own).collect(),
            Pattern::Msbte => {
                rule.into_iter().chain([Prose::literal("Figures to the right are full marks.")]).chain(own).collect()
            }
            _ => own.chain(rule).collect(),
        }
    }
}

impl Columns {
    fn legend(&self) -> String {
        let levels = "BL: Bloom’s level (1 remember, 2 understand, 3 apply, 4 analyse, 5 evaluate, 6 create).";
        let sentences = [self.co.then_some("CO: course outcome."), self.level.then_some(levels)];
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    fn initials(&self) -> String {
        let (level, co) =
            (if self.level { ", L: Bloom’s level" } else { "" }, if self.co { ", C: Course outcome" } else { "" });
        format!("M: Marks{level}{co}.")
    }

    fn read(fields: &mut Fields, usual: bool) -> Self {
        let Some(typed) = fields.node("columns").and_then(|node| node.joined(fields.report)) else {
            return Self { co: usual, level: usual };
        };
        let mut columns = Self { co: false, level: false };
        for name in typed.split(',') {
            match fold_name(name).as_str() {
                "co" | "outcome" => columns.co = true,
                "level" | "bl" | "bloom" => columns.level = true,
                "" | "none" | "marks" => {}
                _ => fields.report.push(
                    Diagnostic::error(&typed.span, format!("A paper has no column `{}`.", name.trim()))
                        .hint("Write `columns: [co, level]`, or `columns: none`."),
                ),
            }
        }
        columns
    }
}
