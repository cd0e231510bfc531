//! What a paper's file says of the examination: its name, its day, the time allowed and so on.

use serde::Serialize;
use solvebook_engine::course::{Course, Entry};
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::yaml::{Fields, Node};

use super::board::{Board, Columns, MOST_BOXES, SlotValues};
use crate::fields::{markdown_lines, title_line, whole_number};
use crate::heading::Heading;
use crate::labels;
use crate::prose::{Prose, Reader, plain};
use crate::single_line;

/// Keys of a paper that are printed only where its board has a slot of their name.
const PRINTED_BY_SLOT: [&str; 7] = ["title", "session", "date", "duration", "paper_code", "common_to", "regulation"];
/// Settings of the course that a paper may replace. Its key prints them whatever the board.
const PRINTED_IN_KEY: [&str; 4] = ["institution", "department", "programme", "semester"];
/// How an author's instruction begins if it says which questions to answer.
const RULE_OPENINGS: [&str; 4] = ["answer all", "answer any", "attempt a", "all questions"];

#[derive(Serialize)]
pub struct PaperHeader {
    #[serde(flatten)]
    pub heading: Heading,
    /// The board's name.
    pub pattern: String,
    pub session: Option<Prose>,
    pub date: Option<Prose>,
    pub duration: Option<Prose>,
    pub paper_code: Option<Prose>,
    pub common_to: Option<Prose>,
    pub regulation: Option<Prose>,
    #[serde(skip)]
    permitted: Option<Prose>,
    #[serde(skip)]
    instructions: Vec<Prose>,
    pub outcomes: Vec<Outcome>,
    pub register: Prose,
    pub boxes: usize,
    pub columns: Columns,
    /// What the heads of the columns stand for, unless the instructions say it.
    pub legend: String,
}

#[derive(Serialize)]
pub struct Outcome {
    pub name: String,
    pub text: Prose,
}

impl PaperHeader {
    pub fn read(fields: &mut Fields, entry: &Entry, board: &Board, course: &Course) -> Self {
        let outcomes = fields.pairs("outcomes");
        let mut reader = Reader::new(&course.files, fields.report);
        let outcomes = outcomes
            .iter()
            .map(|(name, text)| Outcome { name: labels::outcome(name), text: reader.title(text) })
            .collect();
        let columns = Columns::read(fields).unwrap_or(board.columns);
        Self {
            heading: Heading::read(fields, entry, course),
            pattern: board.name.clone(),
            session: title_line(fields, "session", course),
            date: title_line(fields, "date", course),
            duration: title_line(fields, "duration", course),
            paper_code: title_line(fields, "paper_code", course),
            common_to: title_line(fields, "common_to", course),
            regulation: title_line(fields, "regulation", course),
            permitted: title_line(fields, "permitted", course),
            instructions: markdown_lines(fields, "instructions", course),
            outcomes,
            register: title_line(fields, "register", course)
                .unwrap_or_else(|| board.register.fill(&SlotValues::default())),
            boxes: whole_number(fields, "boxes", 0..=MOST_BOXES).unwrap_or(board.boxes),
            legend: if board.instructs("legend") { String::new() } else { board.table.legend(columns) },
            columns,
        }
    }

    /// Unless it gives its own.
    pub fn take_duration_of(&mut self, board: &Board) {
        let usual = board.duration.fill(&SlotValues::default());
        if self.duration.is_none() && !single_line::is_empty(&usual) {
            self.duration = Some(usual);
        }
    }

    /// `Model Examination (Set A)`
    pub fn title_and_set(&self, version: Option<&str>) -> Prose {
        let set = version.map(|letter| Prose::literal(&format!("({})", set_name(letter))));
        single_line::join([&self.heading.title].into_iter().chain(&set), " ")
    }

    /// `Model Examination (Set A), April 2027`
    pub fn full_title(&self, version: Option<&str>) -> Prose {
        single_line::join([&self.title_and_set(version)].into_iter().chain(&self.session), ", ")
    }

    pub fn slot_values(&self, version: Option<&str>, total: &str) -> SlotValues {
        let (heading, course) = (&self.heading, &self.heading.course);
        SlotValues::default()
            .with("institution", course.institution.as_ref())
            .with("address", course.address.as_ref())
            .with("department", course.department.as_ref())
            .with("programme", course.programme.as_ref())
            .with_text("semester", heading.semester.as_deref().unwrap_or_default())
            .with("semester_as_typed", course.semester.as_ref())
            .with("code", course.code.as_ref())
            .with("subject", course.title.as_ref())
            .with("code_and_subject", Some(&heading.code_and_subject))
            .with("title", Some(&heading.title))
            .with_text("set", &version.map(set_name).unwrap_or_default())
            .with("session", self.session.as_ref())
            .with("examination", Some(&self.full_title(version)))
            .with("date", self.date.as_ref())
            .with("duration", self.duration.as_ref())
            .with_text("total", total)
            .with("paper_code", self.paper_code.as_ref())
            .with("common_to", self.common_to.as_ref())
            .with("regulation", self.regulation.as_ref())
    }

    /// The lines for the candidate, in the board's order. `rule` is left out if one of the author's gives the rule.
    pub fn notes(&self, board: &Board, rule: &Prose, values: &SlotValues) -> Vec<Prose> {
        let is_a_rule = |line: &Prose| {
            let words = plain::blocks(line.blocks()).to_lowercase();
            RULE_OPENINGS.iter().any(|opening| words.starts_with(opening))
        };
        let values = values
            .clone()
            .with("rule", (!self.instructions.iter().any(is_a_rule)).then_some(rule))
            .with("permitted", self.permitted.as_ref())
            .with_text("legend", &board.table.legend(self.columns));
        let mut notes = Vec::new();
        for wording in &board.instructions {
            if wording.has_slot("instructions") && !self.instructions.is_empty() {
                let with_line = |line| wording.fill(&values.clone().with("instructions", Some(line)));
                notes.extend(self.instructions.iter().map(with_line));
            } else {
                notes.push(wording.fill(&values));
            }
        }
        notes.retain(|note| !single_line::is_empty(note));
        notes
    }
}

pub fn set_name(letter: &str) -> String {
    format!("Set {letter}")
}

/// Whether the board has words of its own, or prints something that the paper gives, only in a page's head or foot.
pub fn has_words_only_in_margins(board: &Board, values: &SlotValues) -> bool {
    let is_left_out = |slot: &&str| values.get(slot).is_some() && !board.shows_in_body(slot);
    board.has_words_in_margins() || PRINTED_BY_SLOT.iter().chain(&["set"]).any(is_left_out)
}

pub fn warn_of_unprinted_keys(node: &Node, board: &Board, report: &mut Report) {
    let mut warn = |key: &str, line: &str| {
        let Some(value) = node.get(key).filter(|value| !value.items().is_empty()) else { return };
        let fate = if PRINTED_IN_KEY.contains(&key) { "printed only in the key" } else { "not printed" };
        let message = format!("`{key}` is {fate}, because the pattern `{}` has no line for it.", board.name);
        report.push(Diagnostic::warning(&value.span, message).hint(format!("Add `{line}` to the board's `heading`.")));
    };
    let shows = |slot: &str| board.shows_in_body(slot) || board.shows_in_margins(slot);
    let is_printed = |key: &str| shows(key) || key == "semester" && shows("semester_as_typed");
    // A built-in board leaves out what the real one does, and the key prints it, so nothing is in doubt.
    let is_built_in = super::board::built_in_board_names().contains(&board.name.as_str());
    let in_key = PRINTED_IN_KEY.into_iter().filter(|_| !is_built_in);
    for key in PRINTED_BY_SLOT.into_iter().chain(in_key).filter(|key| !is_printed(key)) {
        warn(key, &format!("- '{{{{ {key} }}}}'"));
    }
    if !board.heading.iter().any(|line| line.has_register()) {
        warn("register", "- right: register");
    }
}
