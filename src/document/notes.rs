//! The study notes of a set.

use std::collections::BTreeMap;

use serde::Serialize;
use solvebook_documents::prose::Prose;
use solvebook_engine::course::{Asked, Question, Set, natural_order};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};

use super::{Composer, CourseValues, Detail, QuestionValues, SetHeading, Sitting, TopicValues, line};
use crate::build::Job;
use crate::output::Artifact;
use crate::render::Press;

/// Notes of about this many pages have a list of contents, unless they are one run of questions.
const LONG: f32 = 8.0;
/// More worked problems than this are cut into an even number of runs that each start a page, since Typst lays
/// such runs out side by side, and after an edit lays out only the one that changed.
const LONGEST_RUN: usize = 20;

#[derive(Serialize)]
struct Values {
    course: CourseValues,
    set: SetValues,
}

#[derive(Serialize)]
pub struct SetValues {
    name: String,
    #[serde(flatten)]
    heading: SetHeading,
    cover: bool,
    contents: bool,
    show_marks: bool,
    theory: Vec<TopicValues>,
    sections: Vec<SectionValues>,
    references: Vec<Prose>,
}

#[derive(Serialize)]
struct SectionValues {
    title: String,
    /// The marks of each question, where all have the same.
    marks_each: Option<String>,
    questions: Vec<Listed>,
}

#[derive(Serialize)]
struct Listed {
    #[serde(flatten)]
    question: QuestionValues,
    is_short: bool,
    starts_page: bool,
    /// Where it has been answered already.
    see: Option<String>,
}

pub fn notes(set: &Set, job: &Job, report: &mut Report) -> Vec<Artifact> {
    let press = Press { job, sources: std::slice::from_ref(&set.span) };
    let detail = if press.is_idle() { Detail::Checked } else { Detail::Full };
    let values =
        Values { course: CourseValues::new(job.course, report), set: SetValues::new(set, job, detail, report) };
    press.print("notes", &set.name, &values, report)
}

impl SetValues {
    pub fn new(set: &Set, job: &Job, detail: Detail, report: &mut Report) -> Self {
        let settings = &job.course.settings;
        let is_by_sitting = is_by_sitting(set, report);
        let composer = &mut Composer { detail, ..Composer::new(job, &set.conventions, report) };
        let theory = set.theory.iter().map(|each| composer.topic(each)).collect();
        let sections: Vec<_> = if is_by_sitting { by_sitting(set, composer) } else { by_part(set, composer) };
        let mut reader = composer.reader();
        let pages = set.theory.len() as f32 / 2.0 + set.part_a.len() as f32 / 8.0 + set.part_b.len() as f32;
        Self {
            name: set.name.clone(),
            heading: SetHeading::new(set, &mut reader),
            cover: set.cover.unwrap_or(settings.institution.is_some() || settings.title.is_some()),
            contents: pages >= LONG && set.theory.len() + sections.len() > 1,
            show_marks: set.show_marks,
            theory,
            sections,
            references: set.references.iter().map(|text| line(reader.inlines(text, &text.span))).collect(),
        }
    }
}

fn is_by_sitting(set: &Set, report: &mut Report) -> bool {
    let Some(grouping) = &set.group_by else { return false };
    let folded = fold_name(grouping);
    if !["sitting", "part"].contains(&&*folded) {
        let message = format!("Questions cannot be grouped by `{grouping}`.");
        report.push(Diagnostic::error(&grouping.span, message).suggest(grouping, ["sitting", "part"]));
    }
    folded == "sitting"
}

fn by_part(set: &Set, composer: &mut Composer) -> Vec<SectionValues> {
    let parts = [("PART – A", &set.part_a, true), ("PART – B", &set.part_b, false)];
    let section = |(title, questions, is_short): (&str, &Vec<Question>, bool)| {
        let run = questions.len().div_ceil(2 * questions.len().div_ceil(2 * LONGEST_RUN));
        let is_split = !is_short && questions.len() > LONGEST_RUN;
        let listed = |(place, question): (usize, QuestionValues)| Listed {
            question: QuestionValues { number: format!("{}.", place + 1), ..question },
            is_short,
            starts_page: is_split && place > 0 && place % run == 0,
            see: None,
        };
        let listed: Vec<Listed> = composer.questions(questions).into_iter().enumerate().map(listed).collect();
        let marks: Vec<_> = listed.iter().map(|each| each.question.marks.as_ref().map(|marks| &marks.words)).collect();
        let marks_each = marks[0].filter(|_| marks.len() > 1 && marks.iter().all(|each| *each == marks[0])).cloned();
        SectionValues { title: title.to_owned(), marks_each, questions: listed }
    };
    parts.into_iter().filter(|(_, questions, _)| !questions.is_empty()).map(section).collect()
}

/// Oldest first. A question that comes up again for the same marks refers back to its answer.
fn by_sitting(set: &Set, composer: &mut Composer) -> Vec<SectionValues> {
    let questions: Vec<&Question> = set.part_a.iter().chain(&set.part_b).collect();
    let mut sittings: BTreeMap<Sitting, Vec<(usize, Option<&Asked>)>> = BTreeMap::new();
    let mut unasked = Vec::new();
    for (index, question) in questions.iter().enumerate() {
        question
            .asked
            .iter()
            .for_each(|asked| sittings.entry(Sitting::parse(&asked.sitting)).or_default().push((index, Some(asked))));
        unasked.extend(question.asked.is_empty().then_some((index, None)));
    }
    let mut groups: Vec<_> = sittings.into_iter().map(|(sitting, members)| (sitting.label, members)).collect();
    groups.extend((!unasked.is_empty()).then(|| ("Other questions".to_owned(), unasked)));
    let mut answered: BTreeMap<(usize, Option<u64>), String> = BTreeMap::new();
    let section = |(title, mut members): (String, Vec<(usize, Option<&Asked>)>)| {
        let number_of = |asked: Option<&Asked>| asked.and_then(|asked| asked.number.as_ref()).map(Text::to_string);
        members.sort_by(|(_, a), (_, b)| {
            natural_order(&number_of(*a).unwrap_or_default(), &number_of(*b).unwrap_or_default())
        });
        let listed = |(place, (index, asked)): (usize, (usize, Option<&Asked>))| {
            let marks = asked.and_then(|asked| asked.marks).or(questions[index].marks);
            let number = number_of(asked).unwrap_or_else(|| place.to_string()).trim_end_matches('.').to_owned();
            let key = (index, marks.map(f64::to_bits));
            let see = answered.get(&key).cloned();
            answered.entry(key).or_insert_with(|| {
                format!("{title}, {}{number}", if number_of(asked).is_some() { "" } else { "question " })
            });
            let mut question = composer.question(questions[index], marks);
            question.number = if number.ends_with(')') { number } else { number + "." };
            question.asked.retain(|label| Sitting::parse(label) != Sitting::parse(&title));
            Listed { question, is_short: index < set.part_a.len(), starts_page: false, see }
        };
        let questions = (1..).zip(members).map(listed).collect();
        SectionValues { title, marks_each: None, questions }
    };
    groups.into_iter().map(section).collect()
}
