//! `kind: paper`: a blueprint is read, its questions are drawn, its marks are checked, and each version is laid out.

mod blueprint;
mod board;
mod candidates;
mod draw;
mod header;
mod marks;
mod matching;
mod model;
mod numbering;
mod points;
mod scheme;
mod shortage;
mod tally;
mod version;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use blueprint::{Choice, Section};
use board::Board;
pub use board::{Band, BandKind, InstructionsLayout, StyledText, built_in_board_names, check_boards};
use candidates::CandidatePool;
use draw::{Draw, FilledSlot, Selection};
use header::PaperHeader;
use marks::{SectionMarks, check_total};
pub use model::{AnswerKey, PrintedQuestion, QuestionPaper, QuestionRow, QuestionTable, SectionHead, SectionValues};
pub use scheme::{Scheme, SchemeQuestion, SchemeRow, SchemeRowKind};
use solvebook_engine::course::{Course, Entry, PageSettings};
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, fold_name};
use solvebook_engine::variant::Variant;
use solvebook_engine::yaml::{Fields, Node, Shape};
pub use tally::{Tally, TallyRow};
pub use version::{PaperModel, PaperVersion};
use version::{PreparedSection, PreparedSlot};

use crate::Context;
use crate::fields::{seed, whole_number};
use crate::labels::letter;
use crate::prose::Reader;
use crate::question::{Detail, PreparedQuestion};
use crate::selection::filter::Filter;
use crate::selection::{SetLookup, warn_of_unmatched_names};

const MOST_VERSIONS: usize = 26;

/// A paper as its file and its board state it.
struct Paper {
    name: String,
    board: Board,
    header: Arc<PaperHeader>,
    page: PageSettings,
    from: Filter,
    sections: Vec<Section>,
    total: Option<f64>,
    seed: u64,
    versions: usize,
    /// Whether its problems take other numbers than the sets give them.
    varies: bool,
    /// Whether choices take another order than the sets give them.
    shuffles: bool,
}

/// A section of one version, with its questions drawn and their marks settled.
struct FilledSection {
    slots: Vec<FilledSlot>,
    marks: SectionMarks,
}

/// Each version of a paper, unless it has errors.
pub fn paper(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Vec<PaperVersion> {
    let mut versions = Vec::new();
    let paper = Paper::read(entry, node, context, report);
    if report.has_errors() {
        return versions;
    }
    let mut sets = SetLookup::new(context);
    let pool = CandidatePool::new(&paper.sections, paper.header.heading.subject.as_deref(), &mut sets, report);
    let filters = paper.sections.iter().flat_map(Section::filters).chain([&paper.from]);
    warn_of_unmatched_names(filters, &sets, report);
    let sources: Arc<[Span]> = sets.sources(&node.span).into();
    let span_of = |key: &str| &node.get(key).unwrap_or(node).span;
    let mut preparer = Preparer { paper: &paper, context, variants: HashMap::new() };
    let (mut used_before, mut printed) = (HashSet::new(), HashSet::new());
    for version in 0..paper.versions {
        let draw = Draw { pool: &pool, seed: paper.seed, version, used_before: &used_before };
        let Some(filled) = paper.fill(&draw, span_of("total"), report) else { break };
        let selections = filled.iter().flat_map(|section| &section.slots).flat_map(|slot| &slot.selections);
        used_before.extend(selections.map(|selection| selection.source.name()));
        let sections: Vec<PreparedSection> =
            filled.into_iter().map(|section| preparer.section(section, version, report)).collect();
        let questions = sections.iter().flat_map(PreparedSection::questions);
        if !printed.insert(Vec::from_iter(questions.map(|question| (question.name(), question.values.order())))) {
            let warning = Diagnostic::warning(span_of("versions"), "Some versions of this paper are alike.");
            report.push(warning.hint(
                "Versions differ in the questions that are drawn, in the order of their choices, and in the numbers of problems that have `vary`.",
            ));
        }
        let letter = (paper.versions > 1).then(|| letter(version).to_uppercase());
        let reader = &mut Reader::new(&context.course.files, report);
        let mut version = PaperVersion::new(&paper, letter, sections, &sources, reader);
        give_way(&mut version.scheme.stem, &node.span, context.course, report);
        versions.push(version);
    }
    versions
}

/// An author's own `test-scheme.yaml` keeps its output's name, and the scheme of the paper `test` takes another.
fn give_way(stem: &mut String, paper: &Span, course: &Course, report: &mut Report) {
    let Some(own) = course.entries().iter().find(|entry| entry.name.to_lowercase() == stem.to_lowercase()) else {
        return;
    };
    let message = format!(
        "This paper's scheme of valuation is written as `{stem}-of-valuation`, because `{}` has the name `{stem}`.",
        course.files.shown(&own.path)
    );
    report.push(Diagnostic::warning(paper, message).hint("Rename that file, so that nobody takes one for the other."));
    stem.push_str("-of-valuation");
}

impl Paper {
    fn read(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a paper", report);
        let board = Board::named(fields.text("pattern").as_ref(), context.course, fields.report);
        let mut header = PaperHeader::read(&mut fields, entry, &board, context.course);
        let from = Filter::read(&mut fields, &Filter::default());
        let listed = fields.items("sections");
        let mut sections: Vec<Section> =
            listed.iter().map(|node| Section::read(node, &from, None, fields.report)).collect();
        let part_c = part_c(&mut fields, listed.is_empty() && board.sections.iter().any(is_part_c));
        if listed.is_empty() {
            // A section that cannot be filled is this paper's fault, and not its board's.
            let pattern = &node.get("pattern").unwrap_or(node).span;
            for node in &board.sections {
                let choice = part_c.filter(|_| is_part_c(node));
                sections.push(Section::read(node, &from, choice, fields.report).reported_at(pattern));
            }
            header.take_duration_of(&board);
        }
        let versions = whole_number(&mut fields, "versions", 1..=MOST_VERSIONS).unwrap_or(1);
        let (total, seed, varies) =
            (fields.number("total"), seed(&mut fields, context), fields.flag("vary").unwrap_or(versions > 1));
        let page = context.course.settings.page.overlaid(&PageSettings::read(&mut fields));
        let shuffles = fields.flag("shuffle").unwrap_or(true);
        let is_of_section = |key: &str| ["questions", "count", "choice", "marks"].contains(&key);
        fields.finish_with(|key, _| {
            is_of_section(key).then(|| {
                "It belongs to a section, under `sections:`. The marks of the whole paper are its `total`.".to_owned()
            })
        });
        if sections.is_empty() && !report.has_errors() {
            let error = Diagnostic::error(&node.span, "This paper has no sections.");
            report.push(error.hint("List them under `sections:`, or name a `pattern` to take its own."));
        }
        if !report.has_errors() {
            header::warn_of_unprinted_keys(node, &board, report);
        }
        let (name, header) = (entry.name.clone(), Arc::new(header));
        Self { name, board, header, page, from, sections, total, seed, versions, varies, shuffles }
    }

    /// The questions of one version and their marks, unless there is an error.
    fn fill(&self, draw: &Draw, total_span: &Span, report: &mut Report) -> Option<Vec<FilledSection>> {
        if report.has_errors() {
            return None;
        }
        let drawn = draw.fill(&self.sections, report);
        if report.has_errors() {
            return None;
        }
        let with_marks = |(section, slots): (&Section, Vec<FilledSlot>)| FilledSection {
            marks: SectionMarks::new(section, &slots, self.board.pairs_from_one_unit, report),
            slots,
        };
        let filled: Vec<FilledSection> = self.sections.iter().zip(drawn).map(with_marks).collect();
        if let Some(stated) = self.total.filter(|_| !report.has_errors()) {
            check_total(stated, total_span, &Vec::from_iter(filled.iter().map(|section| &section.marks)), report);
        }
        (!report.has_errors()).then_some(filled)
    }
}

/// Solves and words the questions that have been drawn.
struct Preparer<'a> {
    paper: &'a Paper,
    context: &'a Context<'a>,
    /// By the question's name, one for each version.
    variants: HashMap<String, Vec<Variant>>,
}

impl Preparer<'_> {
    fn section(&mut self, filled: FilledSection, version: usize, report: &mut Report) -> PreparedSection {
        let mut slots = Vec::new();
        for (slot, marks) in filled.slots.iter().zip(&filled.marks.by_slot) {
            let prepare = |(selection, marks): (&Selection, &f64)| self.question(selection, *marks, version, report);
            slots.push(PreparedSlot { questions: slot.selections.iter().zip(marks).map(prepare).collect() });
        }
        PreparedSection { slots, marks: filled.marks }
    }

    fn question(&mut self, selection: &Selection, marks: f64, version: usize, report: &mut Report) -> PreparedQuestion {
        let (source, paper, context) = (&selection.source, self.paper, self.context);
        source.warn_if_unanswered(&selection.span, report);
        let count = if paper.varies { paper.versions } else { 0 };
        let variants = self
            .variants
            .entry(source.name())
            .or_insert_with(|| source.variants(count, paper.seed, context.library, report).unwrap_or_default());
        // Version A takes variant 1, B takes variant 2, and so on.
        let variant = variants.iter().cycle().nth(version).cloned();
        let prepared = PreparedQuestion::new(source, variant, Some(marks), Detail::Full, context, report).for_sheet();
        if paper.shuffles { prepared.shuffled(paper.seed, version) } else { prepared }
    }
}

fn is_part_c(section: &Node) -> bool {
    matches!(section.get("title").map(|title| &title.shape), Some(Shape::Text(title)) if fold_name(title) == "partc")
}

/// A board may set its Part C both with a choice and without.
fn part_c(fields: &mut Fields, applies: bool) -> Option<Choice> {
    let text = fields.text("part_c")?;
    let refuse = |message: &str, hint: &str| Err(Diagnostic::error(&text.span, message).hint(hint));
    let choice = match Choice::parse(&text) {
        _ if !applies => refuse(
            "`part_c` is for a paper that lists no sections, and whose `pattern` has a Part C.",
            "Give the section its own `choice`.",
        ),
        Ok(Choice::Any(_)) | Err(_) => refuse("Part C cannot be set like this.", "Write `compulsory` or `either-or`."),
        choice => choice,
    };
    fields.report.keep(choice)
}
