//! `kind: assignment`: one sheet of problems for all, or a sheet with other numbers for each student.

mod class;
mod personal;
mod sheet;
mod table;

use std::sync::Arc;

pub use personal::{ClassAnswers, ClassAssignment, StudentRecord};
use sheet::{Front, Sheet};
pub use sheet::{Key, Sheets};
use solvebook_engine::course::Entry;
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::seeded_hash;
use solvebook_engine::yaml::{Fields, Node};

use crate::fields::{marks, seed, whole_number};
use crate::heading::{Heading, lines, words};
use crate::question::Detail;
use crate::question::PreparedQuestion;
use crate::selection::SetLookup;
use crate::selection::filter::Filter;
use crate::{Context, Document, Model, QuestionRef};

const MOST_PROBLEMS: usize = 200;

pub enum Assignment {
    /// The sheet and its key.
    ForAll(Vec<Document>),
    ForEach(ClassAssignment),
}

/// What all its sheets share.
struct Common {
    stem: String,
    sources: Arc<[Span]>,
    front: Arc<Front>,
    /// Each with the marks that it carries here, if those are not its own.
    problems: Vec<(QuestionRef, Option<f64>)>,
    shows_answers: bool,
    seed: u64,
}

pub fn assignment(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Option<Assignment> {
    let (course, mut sets) = (context.course, SetLookup::new(context));
    let mut fields = Fields::new(node, "an assignment", report);
    let heading = Heading::read(&mut fields, entry, course);
    let seed = seed(&mut fields, context);
    let problems = problems(&mut fields, heading.subject.as_deref(), seed, &mut sets);
    let front = Front {
        heading,
        due: words(&mut fields, "due", course),
        instructions: lines(&mut fields, "instructions", course),
    };
    let (shows_answers, varies) = (fields.flag("answers").unwrap_or(false), fields.flag("vary").unwrap_or(false));
    let class = fields.text("class").map(|path| class::read(&path, &course.files, fields.report));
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
    problems.iter().for_each(|(item, _)| item.warn_if_unanswered(&node.span, report));
    let mut sources = sets.sources(&node.span);
    sources.extend(class.iter().flatten().take(1).map(|student| student.span.clone()));
    let common = Common {
        stem: entry.name.clone(),
        sources: sources.into(),
        front: Arc::new(front),
        problems,
        shows_answers,
        seed,
    };
    match class {
        Some(class) => {
            let span = &node.get("class").unwrap_or(node).span;
            ClassAssignment::draw(common, class, span, context, report).map(Assignment::ForEach)
        }
        None => Some(Assignment::ForAll(common.for_all(varies, context, report).into())),
    }
}

impl Common {
    fn for_all(&self, varies: bool, context: &Context, report: &mut Report) -> [Document; 2] {
        let prepare = |(item, marks): &(QuestionRef, Option<f64>)| {
            let variant = if varies { item.variants(1, self.seed, context.library, report) } else { None };
            let variant = variant.and_then(|mut drawn| drawn.pop());
            PreparedQuestion::new(item, variant, *marks, Detail::Full, context, report).for_sheet()
        };
        let prepared: Vec<PreparedQuestion> = self.problems.iter().map(prepare).collect();
        [
            self.sheets("", vec![Arc::new(Sheet::new(None, &prepared, self.shows_answers))]),
            self.document("-key", Model::AssignmentKey(Key::new(&self.front, None, &prepared))),
        ]
    }

    fn sheets(&self, ending: &str, sheets: Vec<Arc<Sheet>>) -> Document {
        self.document(ending, Model::Assignment(Sheets { front: self.front.clone(), sheets }))
    }

    fn document(&self, ending: &str, model: Model) -> Document {
        Document { stem: format!("{}{ending}", self.stem), sources: self.sources.clone(), model }
    }
}

/// Those that it names, and then those that it draws, in the order of their sets.
fn problems(
    fields: &mut Fields,
    subject: Option<&str>,
    seed: u64,
    sets: &mut SetLookup,
) -> Vec<(QuestionRef, Option<f64>)> {
    let each = marks(fields);
    let mut problems: Vec<(QuestionRef, Option<f64>)> = Vec::new();
    for node in fields.items("questions") {
        let Some((item, own)) = named(node, sets, fields.report) else { continue };
        if problems.iter().any(|(other, _)| other.name() == item.name()) {
            fields.report.push(
                Diagnostic::error(&node.span, format!("`{}` is in this assignment twice.", item.name()))
                    .hint("Take one of the two away."),
            );
        }
        problems.push((item, own.or(each)));
    }
    let (from, count) = (Filter::read(fields, &Filter::default()), whole_number(fields, "count", 1..=MOST_PROBLEMS));
    if count.is_none() && from.describe().is_empty() && from.marks.is_empty() || fields.report.has_errors() {
        return problems;
    }
    let mut pool = from.pool(subject, sets, fields.report);
    pool.retain(|item| {
        from.suits_marks(item, None)
            && !from.avoids(item)
            && problems.iter().all(|(named, _)| named.name() != item.name())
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
    let mut places: Vec<usize> = (0..pool.len()).collect();
    places.sort_by_cached_key(|place| seeded_hash(seed, &["assignment", &pool[*place].name()]));
    places.truncate(wanted);
    places.sort_unstable();
    problems.extend(places.into_iter().map(|place| (pool[place].clone(), each)));
    problems
}

fn named(node: &Node, sets: &mut SetLookup, report: &mut Report) -> Option<(QuestionRef, Option<f64>)> {
    let (name, marks) = if node.is_map() {
        let mut fields = Fields::new(node, "an assignment's question", report);
        let read = (fields.required("id"), marks(&mut fields));
        fields.finish();
        read
    } else {
        (node.text(report), None)
    };
    Some((sets.question(&name?, report)?, marks))
}
