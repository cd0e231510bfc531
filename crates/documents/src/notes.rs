//! The study notes of a set.

use std::collections::BTreeMap;

use serde::Serialize;
use solvebook_engine::course::{PastSitting, Question, Set, natural_order};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};

use crate::cover::{CourseValues, SetHeading};
use crate::prose::Prose;
use crate::question::{Composer, PreparedQuestion, PreparedSet, QuestionValues, Sitting, TopicValues, line};
use crate::{Context, Document, Model};

/// Notes of about this many pages have a list of contents, unless they are one run of questions.
const LONG: f32 = 8.0;
/// More worked problems than this are cut into an even number of runs that each start a page, since Typst lays
/// such runs out side by side, and after an edit lays out only the one that changed.
const LONGEST_RUN: usize = 20;

#[derive(Serialize)]
pub struct Notes {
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

pub fn notes(prepared: &PreparedSet, context: &Context, report: &mut Report) -> Document {
    let set = &prepared.set.content;
    let notes =
        Notes { course: CourseValues::new(context.course, report), set: SetValues::new(prepared, context, report) };
    Document { stem: set.name.clone(), sources: [set.span.clone()].into(), model: Model::Notes(Box::new(notes)) }
}

impl SetValues {
    pub fn new(prepared: &PreparedSet, context: &Context, report: &mut Report) -> Self {
        let (set, questions, settings) = (&prepared.set.content, &prepared.questions, &context.course.settings);
        let is_by_sitting = is_by_sitting(set, report);
        let composer = &mut Composer::new(&prepared.set, prepared.detail, context, report);
        let theory = set.theory.iter().map(|each| composer.topic(each)).collect();
        let sections = if is_by_sitting { by_sitting(questions, composer) } else { by_part(questions) };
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

fn by_part(questions: &[PreparedQuestion]) -> Vec<SectionValues> {
    let (part_a, part_b) = questions.split_at(questions.partition_point(|each| each.source.is_short()));
    let parts = [("PART – A", part_a, true), ("PART – B", part_b, false)];
    let section = |(title, questions, is_short): (&str, &[PreparedQuestion], bool)| {
        let run = questions.len().div_ceil(2 * questions.len().div_ceil(2 * LONGEST_RUN));
        let is_split = !is_short && questions.len() > LONGEST_RUN;
        let listed = |(position, question): (usize, &PreparedQuestion)| Listed {
            question: QuestionValues { number: format!("{}.", position + 1), ..question.values.clone() },
            is_short,
            starts_page: is_split && position > 0 && position % run == 0,
            see: None,
        };
        let listed: Vec<Listed> = questions.iter().enumerate().map(listed).collect();
        let marks: Vec<_> = listed.iter().map(|each| each.question.marks.as_ref().map(|marks| &marks.words)).collect();
        let marks_each = marks[0].filter(|_| marks.len() > 1 && marks.iter().all(|each| *each == marks[0])).cloned();
        SectionValues { title: title.to_owned(), marks_each, questions: listed }
    };
    parts.into_iter().filter(|(_, questions, _)| !questions.is_empty()).map(section).collect()
}

/// Oldest first. A question that comes up again for the same marks refers back to its answer.
fn by_sitting(prepared: &[PreparedQuestion], composer: &mut Composer) -> Vec<SectionValues> {
    let questions: Vec<&Question> = prepared.iter().map(PreparedQuestion::question).collect();
    let mut sittings: BTreeMap<Sitting, Vec<(usize, Option<&PastSitting>)>> = BTreeMap::new();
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
    let section = |(title, mut members): (String, Vec<(usize, Option<&PastSitting>)>)| {
        let number_of =
            |asked: Option<&PastSitting>| asked.and_then(|asked| asked.number.as_ref()).map(Text::to_string);
        members.sort_by(|(_, a), (_, b)| {
            natural_order(&number_of(*a).unwrap_or_default(), &number_of(*b).unwrap_or_default())
        });
        let listed = |(position, (index, asked)): (usize, (usize, Option<&PastSitting>))| {
            let marks = asked.and_then(|asked| asked.marks).or(questions[index].marks);
            let number = number_of(asked).unwrap_or_else(|| position.to_string()).trim_end_matches('.').to_owned();
            let key = (index, marks.map(f64::to_bits));
            let see = answered.get(&key).cloned();
            answered.entry(key).or_insert_with(|| {
                format!("{title}, {}{number}", if number_of(asked).is_some() { "" } else { "question " })
            });
            let mut question = match marks == questions[index].marks {
                true => prepared[index].values.clone(),
                false => composer.question(questions[index], &prepared[index].solved, marks),
            };
            question.number = if number.ends_with(')') { number } else { number + "." };
            question.asked.retain(|label| Sitting::parse(label) != Sitting::parse(&title));
            Listed { question, is_short: prepared[index].source.is_short(), starts_page: false, see }
        };
        let questions = (1..).zip(members).map(listed).collect();
        SectionValues { title, marks_each: None, questions }
    };
    groups.into_iter().map(section).collect()
}
