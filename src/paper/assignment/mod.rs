//! `kind: assignment`: one sheet of problems for all, or a sheet with other numbers for each student.

mod class;
mod personal;
mod sheet;
mod table;

use sheet::{Front, Key, Sheet, Sheets};
use solvebook_engine::course::Entry;
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::seeded_hash;
use solvebook_engine::yaml::{Fields, Node};

use super::filter::Filter;
use super::heading::{Heading, lines, words};
use super::posed::Posed;
use super::shelf::{Item, Shelf};
use super::{marks, seed, whole_number};
use crate::build::Job;
use crate::document::Detail;
use crate::output::Artifact;
use crate::render::Press;

const MOST_PROBLEMS: usize = 200;

struct Assignment<'a> {
    stem: &'a str,
    front: Front,
    /// Each with the marks that it carries here, if those are not its own.
    problems: Vec<(Item, Option<f64>)>,
    shows_answers: bool,
    seed: u64,
}

pub fn assignment(entry: &Entry, node: &Node, job: &Job, report: &mut Report) -> Vec<Artifact> {
    let (course, mut shelf) = (job.course, Shelf::new(job.course));
    let mut fields = Fields::new(node, "an assignment", report);
    let heading = Heading::read(&mut fields, entry, course);
    let seed = seed(&mut fields, job);
    let problems = problems(&mut fields, heading.subject.as_deref(), seed, &mut shelf);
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
        return Vec::new();
    }
    problems.iter().for_each(|(item, _)| item.warn_if_unanswered(&node.span, report));
    let list = class.iter().flatten().take(1).map(|student| student.span.clone());
    let sources: Vec<Span> = [node.span.clone()].into_iter().chain(shelf.sources()).chain(list).collect();
    let (assignment, press) =
        (Assignment { stem: &entry.name, front, problems, shows_answers, seed }, Press { job, sources: &sources });
    match class {
        Some(class) => assignment.for_each(&class, &node.get("class").unwrap_or(node).span, &press, report),
        None => assignment.for_all(varies, &press, report),
    }
}

impl Assignment<'_> {
    fn for_all(&self, varies: bool, press: &Press, report: &mut Report) -> Vec<Artifact> {
        let pose = |(item, marks): &(Item, Option<f64>)| {
            let variant = varies.then(|| item.variants(1, self.seed, press.job, report).pop()).flatten();
            Posed::new(item, variant, *marks, Detail::Full, press.job, report)
        };
        let posed: Vec<Posed> = self.problems.iter().map(pose).collect();
        let sheets = Sheets { front: &self.front, sheets: &[Sheet::new(None, &posed, self.shows_answers)] };
        let mut artifacts = press.print("assignment", self.stem, &sheets, report);
        artifacts.extend(press.print(
            "assignment-key",
            &format!("{}-key", self.stem),
            &Key::new(&self.front, None, &posed),
            report,
        ));
        artifacts
    }
}

/// Those that it names, and then those that it draws, in the order of their sets.
fn problems(fields: &mut Fields, subject: Option<&str>, seed: u64, shelf: &mut Shelf) -> Vec<(Item, Option<f64>)> {
    let each = marks(fields);
    let mut problems: Vec<(Item, Option<f64>)> = Vec::new();
    for node in fields.items("questions") {
        let Some((item, own)) = named(node, shelf, fields.report) else { continue };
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
    let mut pool = from.pool(subject, shelf, fields.report);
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

fn named(node: &Node, shelf: &mut Shelf, report: &mut Report) -> Option<(Item, Option<f64>)> {
    let (name, marks) = if node.is_map() {
        let mut fields = Fields::new(node, "an assignment's question", report);
        let read = (fields.required("id"), marks(&mut fields));
        fields.finish();
        read
    } else {
        (node.text(report), None)
    };
    Some((shelf.question(&name?, report)?, marks))
}
