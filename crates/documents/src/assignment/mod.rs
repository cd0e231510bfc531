//! `kind: assignment`: one sheet of problems for all, or a sheet with other numbers for each student.

mod answer_table;
mod class_list;
mod personal;
mod sheet;

use std::sync::Arc;

pub use personal::{ClassAnswers, ClassAssignment, StudentRecord};
use sheet::{AssignmentHeader, AssignmentSheet};
pub use sheet::{Key, Particular, Sheets};
use solvebook_engine::course::{Entry, PageSettings};
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::seeded_hash;
use solvebook_engine::yaml::{Fields, Node};

use crate::fields::{markdown_lines, marks, seed, title_line, whole_number};
use crate::heading::Heading;
use crate::question::{Detail, PreparedQuestion};
use crate::selection::filter::Filter;
use crate::selection::{SetLookup, warn_of_unmatched_names};
use crate::{Context, Document, QuestionRef};

const MOST_PROBLEMS: usize = 200;

pub enum AssignmentModel {
    Sheets(Sheets),
    Key(Key),
    ClassAnswers(ClassAnswers),
}

pub enum Assignment {
    /// The sheet and its key.
    ForAll(Vec<Document<AssignmentModel>>),
    ForEach(ClassAssignment),
}

/// What all its sheets share.
struct SharedParts {
    stem: String,
    sources: Arc<[Span]>,
    page: PageSettings,
    header: Arc<AssignmentHeader>,
    problems: Vec<Problem>,
    shows_answers: bool,
    seed: u64,
}

struct Problem {
    source: QuestionRef,
    /// What it carries here, if not what its set gives it.
    marks: Option<f64>,
}

pub fn assignment(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Option<Assignment> {
    let (course, mut sets) = (context.course, SetLookup::new(context));
    let mut fields = Fields::new(node, "an assignment", report);
    let heading = Heading::read(&mut fields, entry, course);
    let seed = seed(&mut fields, context);
    let problems = problems(&mut fields, heading.subject.as_deref(), seed, &mut sets);
    let header = AssignmentHeader {
        heading,
        due: title_line(&mut fields, "due", course),
        instructions: markdown_lines(&mut fields, "instructions", course),
    };
    let (shows_answers, varies) = (fields.flag("answers").unwrap_or(false), fields.flag("vary").unwrap_or(false));
    let class = fields.text("class").map(|path| class_list::read(&path, &course.files, fields.report));
    let page = course.settings.page.overlaid(&PageSettings::read(&mut fields));
    fields.finish();
    if problems.is_empty() && !report.has_errors() {
        let error = Diagnostic::error(&node.span, "This assignment has no questions.");
        report.push(
            error.hint("Name them, as in `questions: [unit-4/valve]`, or draw them, as in `from: {unit: 4, part: b}`."),
        );
    }
    if report.has_errors() {
        return None;
    }
    problems.iter().for_each(|problem| problem.source.warn_if_unanswered(&node.span, report));
    let mut sources = sets.sources(&node.span);
    sources.extend(class.iter().flatten().take(1).map(|student| student.span.clone()));
    let shared = SharedParts {
        stem: entry.name.clone(),
        sources: sources.into(),
        page,
        header: Arc::new(header),
        problems,
        shows_answers,
        seed,
    };
    match class {
        Some(class) => {
            let span = &node.get("class").unwrap_or(node).span;
            ClassAssignment::draw(shared, class, span, context, report).map(Assignment::ForEach)
        }
        None => Some(Assignment::ForAll(shared.for_all(varies, context, report).into())),
    }
}

impl SharedParts {
    fn for_all(&self, varies: bool, context: &Context, report: &mut Report) -> [Document<AssignmentModel>; 2] {
        let prepare = |Problem { source, marks }: &Problem| {
            let variant = if varies { source.variants(1, self.seed, context.library, report) } else { None };
            let variant = variant.and_then(|mut drawn| drawn.pop());
            PreparedQuestion::new(source, variant, *marks, Detail::Full, context, report).for_sheet()
        };
        let prepared: Vec<PreparedQuestion> = self.problems.iter().map(prepare).collect();
        [
            self.sheets("", vec![Arc::new(AssignmentSheet::new(&self.header, None, &prepared, self.shows_answers))]),
            self.document("-key", AssignmentModel::Key(Key::new(&self.header, None, &prepared))),
        ]
    }

    fn sheets(&self, ending: &str, sheets: Vec<Arc<AssignmentSheet>>) -> Document<AssignmentModel> {
        self.document(ending, AssignmentModel::Sheets(Sheets::new(&self.header, sheets)))
    }

    fn document(&self, ending: &str, model: AssignmentModel) -> Document<AssignmentModel> {
        let page =
            if matches!(model, AssignmentModel::Key(_)) { self.page.clone() } else { self.page.without_layout() };
        Document { stem: format!("{}{ending}", self.stem), sources: self.sources.clone(), page, model }
    }
}

/// Those that it names, and then those that it draws, in the order of their sets.
fn problems(fields: &mut Fields, subject: Option<&str>, seed: u64, sets: &mut SetLookup) -> Vec<Problem> {
    let each = marks(fields);
    let mut problems: Vec<Problem> = Vec::new();
    for node in fields.items("questions") {
        let Some(Problem { source, marks }) = named(node, sets, fields.report) else { continue };
        if problems.iter().any(|other| other.source.name() == source.name()) {
            fields.report.push(
                Diagnostic::error(&node.span, format!("`{}` is in this assignment twice.", source.name()))
                    .hint("Take one of the two away."),
            );
        }
        problems.push(Problem { source, marks: marks.or(each) });
    }
    let (from, count) = (Filter::read(fields, &Filter::default()), whole_number(fields, "count", 1..=MOST_PROBLEMS));
    if count.is_none() && !from.narrows() || fields.report.has_errors() {
        warn_of_unmatched_names([&from], sets, fields.report);
        return problems;
    }
    let mut pool = from.matching(subject, sets, fields.report);
    warn_of_unmatched_names([&from], sets, fields.report);
    pool.retain(|source| {
        from.suits_marks(source, None)
            && !from.avoids(source)
            && problems.iter().all(|named| named.source.name() != source.name())
    });
    let wanted = count.map_or(pool.len().max(1), |count| count.saturating_sub(problems.len()));
    if (pool.len() < wanted || wanted > MOST_PROBLEMS) && !fields.report.has_errors() {
        let message = format!(
            "The sets have {}{} to draw, and this assignment needs {}.",
            counted(pool.len(), "question"),
            from.describe(),
            if wanted > MOST_PROBLEMS { format!("at most {MOST_PROBLEMS}") } else { wanted.to_string() }
        );
        fields.report.push(
            Diagnostic::error(&fields.span.narrow("from"), message)
                .hint("Change `from`, or say how many to draw with `count`."),
        );
    }
    let mut indexes: Vec<usize> = (0..pool.len()).collect();
    indexes.sort_by_cached_key(|index| seeded_hash(seed, &["assignment", &pool[*index].name()]));
    indexes.truncate(wanted);
    indexes.sort_unstable();
    problems.extend(indexes.into_iter().map(|index| Problem { source: pool[index].clone(), marks: each }));
    problems
}

fn named(node: &Node, sets: &mut SetLookup, report: &mut Report) -> Option<Problem> {
    let (name, marks) = if node.is_map() {
        let mut fields = Fields::new(node, "an assignment's question", report);
        let read = (fields.required("id"), marks(&mut fields));
        fields.finish();
        read
    } else {
        (node.text(report), None)
    };
    Some(Problem { source: sets.question(&name?, report)?, marks })
}
