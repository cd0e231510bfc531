//! `kind: lessons`: a course plan, and a page for each period that has more than a topic.

mod period;

pub use period::Period;
use period::{PeriodReader, TABLE_HEADS};
use serde::Serialize;
use solvebook_engine::course::{Content, Course, Entry, FileKind, PageSettings, roman};
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Text};
use solvebook_engine::yaml::{Fields, Node};

use crate::fields::{markdown_lines, title_line};
use crate::footer::Footer;
use crate::heading::Heading;
use crate::prose::{Block, Prose, Reader};
use crate::selection::SetLookup;
use crate::sheet_problem::{ANSWER_WORDS, AnswerWords};
use crate::{Context, Document, single_line};

#[derive(Serialize)]
pub struct Plan {
    #[serde(flatten)]
    pub heading: Heading,
    pub modules: Vec<Module>,
    /// How many periods there are.
    pub total: usize,
    /// Which columns its table needs.
    pub has_modules: bool,
    pub has_methods: bool,
    pub has_dates: bool,
    pub books: Vec<Prose>,
    pub references: Vec<Prose>,
    pub has_syllabus: bool,
    /// Those of `books` and `references` that are not empty.
    pub book_lists: Vec<BookList>,
    /// `Plan of 45 periods`
    pub table_title: String,
    pub table_heads: Vec<&'static str>,
    pub footer: Footer,
    pub words: PlanWords,
}

#[derive(Serialize)]
pub struct BookList {
    pub title: &'static str,
    pub books: Vec<Prose>,
}

#[derive(Serialize)]
pub struct PlanWords {
    pub syllabus: &'static str,
    pub content: &'static str,
    pub links: &'static str,
    pub tutorial: &'static str,
    pub summary: &'static str,
    #[serde(flatten)]
    pub answers: AnswerWords,
}

const PLAN_WORDS: PlanWords = PlanWords {
    syllabus: "Syllabus",
    content: "Content",
    links: "Links",
    tutorial: "Tutorial problems",
    summary: "Summary",
    answers: ANSWER_WORDS,
};

#[derive(Serialize)]
pub struct Module {
    /// `II`. A plan that is not divided has one module, with no number.
    pub number: Option<Prose>,
    pub title: Option<Prose>,
    /// `Module II: Springs`
    pub heading: Prose,
    /// `9 periods`
    pub length: String,
    pub syllabus: Prose,
    pub periods: Vec<Period>,
    pub total: usize,
    pub assignment: Option<Prose>,
}

pub fn lessons(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Document<Plan> {
    let mut fields = Fields::new(node, "a lesson plan", report);
    let heading = Heading::read(&mut fields, entry, context.course);
    let page = context.course.settings.page.without_layout().overlaid(&PageSettings::read_without_layout(&mut fields));
    let mut reader = PeriodReader {
        context,
        sets: SetLookup::new(context),
        period_count: 0,
        shows_solutions: fields.flag("solutions").unwrap_or(false),
    };
    let undivided = Module::read(&mut fields, None, None, &mut reader);
    let mut modules = Vec::new();
    if undivided.total > 0 || !undivided.syllabus.blocks().is_empty() {
        modules.push(undivided);
    }
    for (index, node) in fields.items("modules").iter().enumerate() {
        let mut fields = Fields::new(node, "a module", fields.report);
        let number = title_line(&mut fields, "number", context.course)
            .unwrap_or_else(|| Prose::literal(&roman(index + 1).to_uppercase()));
        let title = title_line(&mut fields, "title", context.course);
        modules.push(Module::read(&mut fields, Some(number), title, &mut reader));
        fields.finish();
    }
    let (books, references) = (
        markdown_lines(&mut fields, "books", context.course),
        markdown_lines(&mut fields, "references", context.course),
    );
    fields.finish();
    if reader.period_count == 0 && !report.has_errors() {
        report.push(
            Diagnostic::error(&node.span, "This plan has no periods.")
                .hint("List them under `periods:`, each with its `topic`."),
        );
    }
    let sources = reader.sets.sources(&node.span).into();
    let plan = Plan::new(heading, modules, books, references);
    Document { stem: entry.name.clone(), sources, page, model: plan }
}

impl Plan {
    fn new(heading: Heading, mut modules: Vec<Module>, books: Vec<Prose>, references: Vec<Prose>) -> Self {
        let periods = || modules.iter().flat_map(|module| &module.periods);
        let has_modules = modules.iter().any(|module| module.number.is_some());
        let has_methods = periods().any(|period| period.method.is_some());
        let has_dates = periods().any(|period| period.date.is_some());
        let is_shown = [true, has_modules, true, has_methods, has_dates];
        for Module { number, periods, .. } in &mut modules {
            for period in periods {
                let cells = period.cells(number.as_ref());
                period.cells =
                    cells.into_iter().zip(is_shown).filter_map(|(cell, shown)| shown.then_some(cell)).collect();
            }
        }
        let lists =
            [("Text books", &books), ("References", &references)].into_iter().filter(|(_, list)| !list.is_empty());
        let total = modules.iter().map(|module| module.total).sum();
        Self {
            has_syllabus: modules.iter().any(|module| !module.syllabus.blocks().is_empty()),
            book_lists: lists.map(|(title, list)| BookList { title, books: list.clone() }).collect(),
            table_title: format!("Plan of {}", counted(total, "period")),
            table_heads: TABLE_HEADS
                .into_iter()
                .zip(is_shown)
                .filter_map(|(head, shown)| shown.then_some(head))
                .collect(),
            footer: Footer::new(&heading, ""),
            words: PLAN_WORDS,
            heading,
            modules,
            total,
            has_modules,
            has_methods,
            has_dates,
            books,
            references,
        }
    }
}

impl Module {
    fn read(fields: &mut Fields, number: Option<Prose>, title: Option<Prose>, reader: &mut PeriodReader) -> Self {
        let (course, before) = (reader.context.course, reader.period_count);
        let syllabus = passage(fields, "syllabus", course);
        let periods =
            fields.items("periods").iter().map(|node| reader.period(node, number.as_ref(), fields.report)).collect();
        let total = reader.period_count - before;
        let name = number.as_ref().map(|number| single_line::prefixed("Module ", number));
        Self {
            heading: single_line::join(name.iter().chain(&title), ": "),
            length: counted(total, "period"),
            assignment: fields.text("assignment").and_then(|text| assignment_title(&text, course, fields.report)),
            number,
            title,
            syllabus,
            periods,
            total,
        }
    }
}

/// Markdown, or a list of lines of it.
fn passage(fields: &mut Fields, key: &'static str, course: &Course) -> Prose {
    let texts = fields.texts(key);
    let mut reader = Reader::new(&course.files, fields.report);
    match &texts[..] {
        [] => Prose::default(),
        [only] => reader.blocks(only, &only.span).into(),
        _ => vec![Block::List {
            numbering: None,
            items: texts.iter().map(|text| reader.blocks(text, &text.span)).collect(),
        }]
        .into(),
    }
}

/// The title of the assignment whose path this is, or else the text itself.
fn assignment_title(text: &Text, course: &Course, report: &mut Report) -> Option<Prose> {
    let assignments = || course.of_kind(FileKind::Assignment);
    let Some(entry) = report.keep(course.find(text, FileKind::Assignment))? else {
        if text.contains(' ') {
            return Some(Reader::new(&course.files, report).title(text));
        }
        let error = Diagnostic::error(&text.span, format!("The course has no assignment named `{text}`."));
        report.push(
            error
                .suggest(text, assignments().map(|entry| entry.name.as_str()))
                .hint("Give its path under `problems/`, or describe it in a few words."),
        );
        return None;
    };
    // Its faults are reported when it is built.
    let quiet = &mut Report::default();
    let Content::Assignment(node) = course.read(entry, quiet)? else { return None };
    Some(Heading::read(&mut Fields::new(&node, "an assignment", quiet), entry, course).title)
}
