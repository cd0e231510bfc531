//! `kind: lessons`: a course plan, and a page for each period that has more than a topic.

mod period;

use period::{Period, Planner};
use serde::Serialize;
use solvebook_engine::course::{Course, Entry, Kind, roman};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text};
use solvebook_engine::yaml::{Fields, Node};

use crate::heading::{Heading, lines, words};
use crate::prose::{Prose, Reader};
use crate::selection::SetLookup;
use crate::{Context, Document, Model};

#[derive(Serialize)]
pub struct Plan {
    #[serde(flatten)]
    heading: Heading,
    modules: Vec<Module>,
    /// How many periods there are.
    total: usize,
    /// Which columns its table needs.
    has_modules: bool,
    has_methods: bool,
    has_dates: bool,
    books: Vec<Prose>,
    references: Vec<Prose>,
}

#[derive(Serialize)]
struct Module {
    /// `II`. A plan that is not divided has one module, with no number.
    number: Option<Prose>,
    title: Option<Prose>,
    syllabus: Prose,
    periods: Vec<Period>,
    total: usize,
    assignment: Option<Prose>,
}

pub fn lessons(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Document {
    let mut fields = Fields::new(node, "a lesson plan", report);
    let heading = Heading::read(&mut fields, entry, context.course);
    let mut planner = Planner {
        context,
        sets: SetLookup::new(context),
        last: 0,
        shows_solutions: fields.flag("solutions").unwrap_or(false),
    };
    let mut modules = Vec::from_iter(
        Some(Module::read(&mut fields, &mut planner)).filter(|own| own.total > 0 || !own.syllabus.blocks().is_empty()),
    );
    for (place, node) in fields.items("modules").iter().enumerate() {
        let mut fields = Fields::new(node, "a module", fields.report);
        let number = words(&mut fields, "number", context.course)
            .unwrap_or_else(|| Prose::literal(&roman(place + 1).to_uppercase()));
        modules.push(Module {
            number: Some(number),
            title: words(&mut fields, "title", context.course),
            ..Module::read(&mut fields, &mut planner)
        });
        fields.finish();
    }
    let (books, references) =
        (lines(&mut fields, "books", context.course), lines(&mut fields, "references", context.course));
    fields.finish();
    if planner.last == 0 && !report.has_errors() {
        report.push(
            Diagnostic::error(&node.span, "This plan has no periods.")
                .hint("List them under `periods:`, each with its `topic`."),
        );
    }
    let sources = planner.sets.sources(&node.span).into();
    let periods = || modules.iter().flat_map(|module| &module.periods);
    let (has_methods, has_dates) =
        (periods().any(|period| period.method.is_some()), periods().any(|period| period.date.is_some()));
    let has_modules = modules.iter().any(|module| module.number.is_some());
    let plan = Plan { heading, modules, total: planner.last, has_modules, has_methods, has_dates, books, references };
    Document { stem: entry.name.clone(), sources, model: Model::Lessons(Box::new(plan)) }
}

impl Module {
    fn read(fields: &mut Fields, planner: &mut Planner) -> Self {
        let (course, before) = (planner.context.course, planner.last);
        Self {
            number: None,
            title: None,
            syllabus: passage(fields, "syllabus", course),
            periods: fields.items("periods").iter().map(|node| planner.period(node, fields.report)).collect(),
            total: planner.last - before,
            assignment: fields.text("assignment").and_then(|text| assignment(&text, course, fields.report)),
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
        _ => vec![crate::prose::Block::List {
            start: None,
            items: texts.iter().map(|text| reader.blocks(text, &text.span)).collect(),
        }]
        .into(),
    }
}

/// The title of the assignment that it names by its path, or else its own words.
fn assignment(text: &Text, course: &Course, report: &mut Report) -> Option<Prose> {
    let assignments = || course.of_kind(Kind::Assignment);
    let Some(entry) = report.keep(course.find(text, Kind::Assignment))? else {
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
    // Its own job reports its faults.
    let quiet = &mut Report::default();
    let solvebook_engine::course::Content::Assignment(node) = course.read(entry, quiet)? else { return None };
    Some(Heading::read(&mut Fields::new(&node, "an assignment", quiet), entry, course).title)
}
