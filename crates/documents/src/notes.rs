//! The study notes of a set.

use std::collections::BTreeMap;

use serde::Serialize;
use solvebook_engine::course::{PastSitting, Set, natural_order};
use solvebook_engine::diagnostic::{Diagnostic, Report, fold_name};

use crate::cover::{CourseValues, Cover, SetHeading};
use crate::prose::{Block, Inline, Prose, line, plain};
use crate::question::{Composer, Marks, PreparedQuestion, PreparedSet, QuestionValues, Sitting, TopicValues};
use crate::{Context, Document};

/// Notes of about this many pages have a list of contents, unless they are one run of questions.
const PAGES_FOR_CONTENTS: f32 = 8.0;
/// More worked problems than this are cut into an even number of runs that each start a page, since Typst lays
/// such runs out side by side, and after an edit lays out only the one that changed. Each wastes half a page.
const LONGEST_RUN: usize = 50;
/// A statement with more characters or lines than these may not fit on what is left of a page.
const LONGEST_STATEMENT: usize = 1500;
const MOST_STATEMENT_LINES: usize = 20;

#[derive(Serialize)]
pub struct Notes {
    pub course: CourseValues,
    /// The set's, or else the course's code and title.
    pub subject: Prose,
    pub cover: Cover,
    pub set: SetValues,
}

#[derive(Serialize)]
pub struct SetValues {
    pub name: String,
    #[serde(flatten)]
    pub heading: SetHeading,
    pub full_title: Prose,
    pub cover: bool,
    /// Whether the set itself says `cover: true`. Without that, the compact layout has no page for a cover.
    pub asks_for_cover: bool,
    pub contents: bool,
    pub show_marks: bool,
    pub theory: Vec<TopicValues>,
    pub sections: Vec<SectionValues>,
    pub references_title: &'static str,
    pub references: Vec<Prose>,
}

#[derive(Serialize)]
pub struct SectionValues {
    pub title: String,
    /// The marks of each question, where all have the same.
    pub marks_each: Option<String>,
    /// "2 marks each"
    pub remark: Option<String>,
    pub questions: Vec<ListedQuestion>,
}

#[derive(Serialize)]
pub struct ListedQuestion {
    #[serde(flatten)]
    pub question: QuestionValues,
    pub is_short: bool,
    /// Whether its statement, with those of its parts, may be broken across pages.
    pub is_long: bool,
    pub starts_page: bool,
    /// "Question 3: Helical spring"
    pub bookmark: String,
    /// Its marks, unless its section's heading gives them.
    pub shown_marks: Option<Marks>,
    /// Where it has been answered already.
    pub see: Option<String>,
    /// The sentence that then stands for its answer.
    pub referral: Option<String>,
}

/// A question under one sitting, or under none.
struct Appearance<'a> {
    index: usize,
    asked: Option<&'a PastSitting>,
}

pub fn notes(prepared: &PreparedSet, context: &Context, report: &mut Report) -> Document<Notes> {
    let (mut course, mut set) = (CourseValues::new(context.course, report), SetValues::new(prepared, context, report));
    course.word_reference = prepared.set.content.word_reference.clone().or(course.word_reference);
    let page = context.course.settings.page.overlaid(&prepared.set.content.page);
    if page.is_compact() {
        set.make_compact();
    }
    let SetHeading { title, unit, subject } = set.heading.clone();
    let subject = subject.filter(|subject| !subject.blocks().is_empty()).unwrap_or_else(|| course.code_and_title());
    let cover = Cover { kind: Cover::KIND, unit, title, subject: subject.clone() };
    let (stem, sources) = (set.name.clone(), [prepared.set.content.span.clone()].into());
    Document { stem, sources, page, model: Notes { course, subject, cover, set } }
}

impl ListedQuestion {
    fn new(question: QuestionValues, is_short: bool, see: Option<String>) -> Self {
        let method = question.method.as_ref().map(|method| format!(": {method}")).unwrap_or_default();
        Self {
            is_short,
            is_long: is_long(&question),
            starts_page: false,
            bookmark: format!("Question {}{method}", question.number.trim_matches('.')),
            shown_marks: question.marks.clone(),
            referral: see.as_ref().map(|see| format!("Answered under {see}.")),
            see,
            question,
        }
    }
}

fn is_long(question: &QuestionValues) -> bool {
    let statements = || std::iter::once(question).chain(&question.parts).map(|each| each.statement.blocks());
    let text = statements().map(plain::blocks).collect::<Vec<_>>().join("\n\n");
    text.chars().count() > LONGEST_STATEMENT
        || text.lines().count() > MOST_STATEMENT_LINES
        || statements().flatten().any(has_picture_or_break)
}

/// Either takes up room that the number of characters does not show.
fn has_picture_or_break(block: &Block) -> bool {
    fn is_in(inlines: &[Inline]) -> bool {
        inlines.iter().any(|inline| match inline {
            Inline::Image { .. } | Inline::Break => true,
            Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => is_in(content),
            _ => false,
        })
    }
    match block {
        Block::Figure { .. } => true,
        Block::Paragraph(inlines) | Block::Heading(inlines) => is_in(inlines),
        Block::List { items, .. } => items.iter().flatten().any(has_picture_or_break),
        Block::Quote(blocks) => blocks.iter().any(has_picture_or_break),
        Block::Table(table) => table.rows.iter().flatten().chain(&table.head).any(|cell| is_in(cell)),
        Block::Choices(choices) => choices.iter().any(|choice| is_in(&choice.content)),
        Block::Equation(_) | Block::Code(_) | Block::Rule => false,
    }
}

impl SetValues {
    /// Leaves out what only takes up paper.
    pub(crate) fn make_compact(&mut self) {
        self.contents = false;
        self.sections.iter_mut().flat_map(|section| &mut section.questions).for_each(|each| each.starts_page = false);
    }

    pub fn new(prepared: &PreparedSet, context: &Context, report: &mut Report) -> Self {
        let (set, questions, settings) = (&prepared.set.content, &prepared.questions, &context.course.settings);
        let is_by_sitting = is_by_sitting(set, report);
        let composer = &mut Composer::new(&prepared.set, prepared.detail, context, report);
        let theory = set.theory.iter().map(|each| composer.topic(each)).collect();
        let sections = if is_by_sitting { by_sitting(questions, composer) } else { by_part(questions) };
        let mut reader = composer.reader();
        let pages = set.theory.len() as f32 / 2.0 + set.part_a.len() as f32 / 8.0 + set.part_b.len() as f32;
        let heading = SetHeading::new(set, &mut reader);
        Self {
            name: set.name.clone(),
            full_title: heading.full_title(),
            heading,
            cover: set.cover.unwrap_or(settings.institution.is_some() || settings.title.is_some()),
            asks_for_cover: set.cover == Some(true),
            contents: pages >= PAGES_FOR_CONTENTS && set.theory.len() + sections.len() > 1,
            show_marks: set.show_marks,
            theory,
            sections,
            references_title: "References",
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
    let parts = questions.chunk_by(|a, b| a.source.is_short() == b.source.is_short());
    parts.map(|questions| part(questions, questions[0].source.is_short())).collect()
}

fn part(questions: &[PreparedQuestion], is_short: bool) -> SectionValues {
    let marks = |prepared: &PreparedQuestion| prepared.values.marks.as_ref().map(|marks| marks.words.clone());
    let are_alike = questions.len() > 1 && questions.iter().all(|each| marks(each) == marks(&questions[0]));
    let marks_each = if are_alike { marks(&questions[0]) } else { None };
    let run = questions.len().div_ceil(2 * questions.len().div_ceil(2 * LONGEST_RUN));
    let is_split = !is_short && questions.len() > LONGEST_RUN;
    let listed = |(index, prepared): (usize, &PreparedQuestion)| {
        let question = QuestionValues { number: format!("{}.", index + 1), ..prepared.values.clone() };
        let mut listed = ListedQuestion::new(question, is_short, None);
        listed.starts_page = is_split && index > 0 && index % run == 0;
        if are_alike {
            listed.shown_marks = None;
        }
        listed
    };
    SectionValues {
        title: if is_short { "PART – A" } else { "PART – B" }.to_owned(),
        remark: marks_each.as_ref().map(|marks| format!("{marks} each")),
        marks_each,
        questions: questions.iter().enumerate().map(listed).collect(),
    }
}

impl Appearance<'_> {
    /// Its number on that sitting's paper.
    fn number(&self) -> Option<&str> {
        self.asked?.number.as_deref()
    }
}

/// Each sitting's title and questions, oldest first, and then those that were never asked.
fn appearances(prepared: &[PreparedQuestion]) -> Vec<(String, Vec<Appearance<'_>>)> {
    let (mut sittings, mut unasked) = (BTreeMap::<Sitting, Vec<Appearance>>::new(), Vec::new());
    for (index, question) in prepared.iter().map(PreparedQuestion::question).enumerate() {
        for asked in &question.asked {
            sittings.entry(Sitting::parse(&asked.sitting)).or_default().push(Appearance { index, asked: Some(asked) });
        }
        if question.asked.is_empty() {
            unasked.push(Appearance { index, asked: None });
        }
    }
    let mut groups: Vec<_> = sittings.into_iter().map(|(sitting, members)| (sitting.label, members)).collect();
    if !unasked.is_empty() {
        groups.push(("Other questions".to_owned(), unasked));
    }
    for (_, members) in &mut groups {
        members.sort_by(|a, b| natural_order(a.number().unwrap_or_default(), b.number().unwrap_or_default()));
    }
    groups
}

/// A question that comes up again for the same marks refers back to its answer.
fn by_sitting(questions: &[PreparedQuestion], composer: &mut Composer) -> Vec<SectionValues> {
    // By a question's index and the bits of its marks.
    let mut answered_under: BTreeMap<(usize, Option<u64>), String> = BTreeMap::new();
    let mut sections = Vec::new();
    for (title, members) in appearances(questions) {
        let mut listed = Vec::new();
        for (position, appearance) in (1..).zip(members) {
            let prepared = &questions[appearance.index];
            let marks = appearance.asked.and_then(|asked| asked.marks).or(prepared.question().marks);
            let (word, number) = match appearance.number() {
                Some(number) => ("", number.trim_end_matches('.').to_owned()),
                None => ("question ", format!("{position}")),
            };
            let key = (appearance.index, marks.map(f64::to_bits));
            let see = answered_under.get(&key).cloned();
            answered_under.entry(key).or_insert_with(|| format!("{title}, {word}{number}"));
            let mut question = match marks == prepared.question().marks {
                true => prepared.values.clone(),
                false => composer.question(prepared.question(), &prepared.solved, marks),
            };
            question.number = if number.ends_with(')') { number } else { number + "." };
            question.asked.retain(|label| Sitting::parse(label) != Sitting::parse(&title));
            listed.push(ListedQuestion::new(question, prepared.source.is_short(), see));
        }
        sections.push(SectionValues { title, marks_each: None, remark: None, questions: listed });
    }
    sections
}
