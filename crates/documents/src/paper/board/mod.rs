//! `kind: board`: how an examining board lays out its papers, and the sections that they have.

mod heading;
mod keys;
mod lookup;
mod numbering;
mod rules;
mod table;
mod wording;

pub use heading::{Band, BandKind, StyledText, bands};
use heading::{HeadingLine, StyledWording};
use keys::BoardKeys;
pub use lookup::{built_in_board_names, check_boards};
pub use numbering::{LabelFormat, Numbering};
use rules::{PaperRules, SectionRules};
use serde::Serialize;
use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::yaml::{Fields, Node};
use table::TableLayout;
pub use table::{Column, Columns};
pub use wording::SlotValues;
use wording::{Wording, WordingPiece};

use super::blueprint::Section;
use crate::fields::whole_number;
use crate::footer::{Footer, FooterPiece, FooterPieceKind};
use crate::heading::Heading;
use crate::prose::Reader;
use crate::selection::filter::Filter;

pub const MOST_BOXES: usize = 20;

/// What a board's words may say of the paper that they are printed on.
const PAPER_SLOTS: [&str; 19] = [
    "institution",
    "address",
    "department",
    "programme",
    "semester",
    "semester_as_typed",
    "code",
    "subject",
    "code_and_subject",
    "title",
    "set",
    "session",
    "examination",
    "date",
    "duration",
    "total",
    "paper_code",
    "common_to",
    "regulation",
];
/// The author's lines, which are printed last if the board does not say where they go.
const USER_INSTRUCTION_SLOTS: [&str; 2] = ["permitted", "instructions"];

#[derive(Clone, Default)]
pub struct Board {
    pub name: String,
    /// Read anew for each paper, since they draw from its `from`.
    pub sections: Vec<Node>,
    /// The time allowed for those sections.
    pub duration: Wording,
    pub pairs_from_one_unit: bool,
    pub register: Wording,
    pub boxes: usize,
    pub heading: Vec<HeadingLine>,
    pub rules: PaperRules,
    pub instructions: Vec<Wording>,
    pub instructions_label: String,
    pub instructions_layout: InstructionsLayout,
    pub numbering: Numbering,
    /// What follows a section's title.
    pub section_marks: Wording,
    pub section_capitals: bool,
    pub section_rules: SectionRules,
    pub or: StyledWording,
    pub module_heading: Wording,
    pub modules_under_titles: bool,
    pub columns: Columns,
    pub table: TableLayout,
    pub page_head: Wording,
    pub page_foot: PageFoot,
    pub ending: Wording,
    pub key: KeyLayout,
}

#[derive(Clone, Copy, Default, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum InstructionsLayout {
    #[default]
    Centred,
    /// A numbered list in italics.
    Indented,
    /// A numbered list between two rules.
    Ruled,
}

#[derive(Clone, Default)]
pub struct PageFoot {
    left: Wording,
    /// With `None`, "Page 1 of 3".
    centre: Option<Wording>,
    right: Wording,
}

#[derive(Clone, Default)]
pub struct KeyLayout {
    pub title: String,
    /// Whether the marks stand in the last of four columns, and not in the margin.
    pub is_table: bool,
    pub heads: [String; 4],
    pub examiners_title: String,
    pub examiners: Vec<Wording>,
}

impl Board {
    /// Takes the keys that `node` gives, and keeps the rest.
    fn read(&mut self, node: &Node, files: &Files, report: &mut Report) {
        let mut keys = BoardKeys { fields: Fields::new(node, "a board", report), files };
        keys.fields.node("kind");
        self.name = keys.fields.required("name").map(|name| name.trim().to_owned()).unwrap_or_default();
        keys.fields.node("extends");
        if let Some(sections) = keys.fields.node("sections") {
            self.sections = sections.items().to_vec();
            self.sections.iter().for_each(|section| check_section(section, files, keys.fields.report));
        }
        keys.wording("duration", &[], &mut self.duration);
        keys.flag("pairs_from_one_unit", &mut self.pairs_from_one_unit);
        self.read_first_page(&mut keys);
        self.read_questions(&mut keys);
        keys.wording("page_head", &PAPER_SLOTS, &mut self.page_head);
        keys.group("page_foot", "`page_foot`", |keys| self.page_foot.read(keys));
        keys.wording("ending", &PAPER_SLOTS, &mut self.ending);
        keys.group("key", "`key`", |keys| self.key.read(keys));
        keys.fields.finish();
    }

    fn read_first_page(&mut self, keys: &mut BoardKeys) {
        keys.wording("register", &[], &mut self.register);
        self.boxes = whole_number(&mut keys.fields, "boxes", 0..=MOST_BOXES).unwrap_or(self.boxes);
        if let Some(lines) = keys.fields.node("heading") {
            self.heading = lines.items().iter().map(|line| HeadingLine::read(line, keys)).collect();
        }
        self.rules.read(keys);
        let slots = [&["rule", "legend"][..], &USER_INSTRUCTION_SLOTS, &PAPER_SLOTS].concat();
        keys.wordings("instructions", &slots, &mut self.instructions);
        for slot in USER_INSTRUCTION_SLOTS {
            if !self.instructs(slot) {
                self.instructions.push(Wording::only(slot));
            }
        }
        keys.string("instructions_label", &mut self.instructions_label);
        let layouts = [
            ("centred", InstructionsLayout::Centred),
            ("indented", InstructionsLayout::Indented),
            ("ruled", InstructionsLayout::Ruled),
        ];
        keys.one_of("instructions_layout", &layouts, &mut self.instructions_layout);
    }

    fn read_questions(&mut self, keys: &mut BoardKeys) {
        keys.group("numbering", "`numbering`", |keys| self.numbering.read(keys));
        keys.wording("section_marks", &["arithmetic", "total"], &mut self.section_marks);
        keys.flag("section_capitals", &mut self.section_capitals);
        keys.group("section_rule", "`section_rule`", |keys| self.section_rules.read(keys));
        if let Some(node) = keys.fields.node("or") {
            self.or = StyledWording::read(node, keys);
            self.table.or = self.or.clone();
        }
        keys.wording("module_heading", &["number", "roman"], &mut self.module_heading);
        keys.flag("modules_under_titles", &mut self.modules_under_titles);
        self.columns = Columns::read(&mut keys.fields).unwrap_or(self.columns);
        self.table.read(keys);
    }

    /// Whether a line of its instructions has this slot.
    pub fn instructs(&self, slot: &str) -> bool {
        self.instructions.iter().any(|line| line.has_slot(slot))
    }

    /// Whether it prints this slot's value other than in a page's head or foot.
    pub fn shows_in_body(&self, slot: &str) -> bool {
        self.heading.iter().any(|line| line.shows(slot)) || self.instructs(slot) || self.ending.has_slot(slot)
    }

    pub fn has_words_in_margins(&self) -> bool {
        [&self.page_head, &self.page_foot.left, &self.page_foot.right].into_iter().any(Wording::has_words)
    }

    pub fn shows_in_margins(&self, slot: &str) -> bool {
        let PageFoot { left, centre, right } = &self.page_foot;
        [&self.page_head, left, right].into_iter().chain(centre).any(|wording| wording.has_slot(slot))
    }
}

impl PageFoot {
    fn read(&mut self, keys: &mut BoardKeys) {
        keys.wording("left", &PAPER_SLOTS, &mut self.left);
        if let Some(text) = keys.fields.text("centre") {
            self.centre = Some(keys.parse(&text, &[&["page", "pages"][..], &PAPER_SLOTS].concat()));
        }
        keys.wording("right", &PAPER_SLOTS, &mut self.right);
    }

    pub fn fill(&self, heading: &Heading, values: &SlotValues) -> Footer {
        let piece = |piece: &WordingPiece| match piece {
            WordingPiece::Words(words) => FooterPiece::text(words.clone()),
            WordingPiece::Slot("page") => FooterPieceKind::Page.into(),
            WordingPiece::Slot("pages") => FooterPieceKind::Pages.into(),
            WordingPiece::Slot(slot) => FooterPiece::text(values.get(slot).cloned().unwrap_or_default()),
        };
        let footer =
            Footer { left: self.left.fill(values), right: self.right.fill(values), ..Footer::new(heading, "") };
        match &self.centre {
            Some(centre) => {
                Footer { centre: centre.pieces().iter().map(piece).collect(), is_centre_usual: false, ..footer }
            }
            None => footer,
        }
    }
}

impl KeyLayout {
    fn read(&mut self, keys: &mut BoardKeys) {
        keys.string("title", &mut self.title);
        keys.one_of("layout", &[("margin", false), ("table", true)], &mut self.is_table);
        if let Some(node) = keys.fields.node("heads") {
            let heads: Vec<String> = node.texts(keys.fields.report).into_iter().map(|head| head.value).collect();
            match heads.try_into() {
                Ok(heads) => self.heads = heads,
                Err(_) => keys.fields.report.push(
                    Diagnostic::error(&node.span, "The table of a key has four heads.")
                        .hint("For example, `heads: [Question, Part, Answer, Marks]`."),
                ),
            }
        }
        keys.string("examiners_title", &mut self.examiners_title);
        keys.wordings("examiners", &PAPER_SLOTS, &mut self.examiners);
    }
}

/// It is read as a paper's is, but it serves any course, and so names nothing in this one.
fn check_section(node: &Node, files: &Files, report: &mut Report) {
    let section = Section::read(node, &Filter::default(), None, report);
    for text in section.title.iter().chain(&section.instruction) {
        Reader::new(files, report).title(text);
    }
    let questions = section.sub_slots().filter_map(|sub_slot| sub_slot.name.as_ref());
    for name in questions.chain(section.filters().flat_map(|filter| filter.sets.iter().chain(&filter.avoid))) {
        let error = Diagnostic::error(&name.span, format!("A board's section cannot name `{name}`."));
        report.push(error.hint("Name sets, questions and sittings in the paper. A board says how many to draw."));
    }
}
