//! One period of a plan, with what it takes from the sets.

use serde::Serialize;
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node};

use super::passage;
use crate::Context;
use crate::fields::whole_number;
use crate::heading::words;
use crate::key::{Results, results};
use crate::prose::{Inline, Prose, Reader};
use crate::question::{Composer, Detail, QuestionValues, TopicValues, line};
use crate::question::{PreparedQuestion, StudentView};
use crate::selection::SetLookup;

const LONGEST: usize = 100;

#[derive(Default, Serialize)]
pub struct Period {
    /// `7`, or `7–8`.
    number: String,
    topic: Prose,
    pub date: Option<Prose>,
    objective: Prose,
    recap: Prose,
    pub method: Option<Prose>,
    content: Vec<Content>,
    links: Vec<Prose>,
    tutorial: Vec<Exercise>,
    summary: Prose,
    /// Whether it has more than a row of the table can show.
    has_page: bool,
}

/// One of the two is present.
#[derive(Default, Serialize)]
struct Content {
    theory: Option<TopicValues>,
    question: Option<QuestionValues>,
    is_short: bool,
}

#[derive(Serialize)]
struct Exercise {
    #[serde(flatten)]
    asked: StudentView,
    results: Vec<Results>,
    /// Present if the plan shows solutions, or there is no result to stand for one.
    solved: Option<QuestionValues>,
}

pub struct Planner<'a> {
    pub context: &'a Context<'a>,
    pub sets: SetLookup<'a>,
    /// The number of the last period so far.
    pub last: usize,
    pub shows_solutions: bool,
}

impl Planner<'_> {
    pub fn period(&mut self, node: &Node, report: &mut Report) -> Period {
        let course = self.context.course;
        let topic = |text: Option<Text>, report: &mut Report| {
            text.map(|text| Reader::new(&course.files, report).title(&text)).unwrap_or_default()
        };
        if !node.is_map() {
            return Period { number: self.number(1), topic: topic(node.text(report), report), ..Period::default() };
        }
        let mut fields = Fields::new(node, "a period", report);
        let mut period = Period {
            number: self.number(whole_number(&mut fields, "length", 1..=LONGEST).unwrap_or(1)),
            topic: topic(fields.required("topic"), fields.report),
            date: words(&mut fields, "date", course),
            objective: passage(&mut fields, "objective", course),
            recap: passage(&mut fields, "recap", course),
            method: words(&mut fields, "method", course),
            content: fields.items("content").iter().filter_map(|node| self.content(node, fields.report)).collect(),
            links: fields
                .texts("links")
                .iter()
                .map(|text| link(text, &mut Reader::new(&course.files, fields.report)))
                .collect(),
            tutorial: Vec::new(),
            summary: passage(&mut fields, "summary", course),
            has_page: false,
        };
        let tutorial = fields.texts("tutorial");
        period.tutorial =
            (1..).zip(&tutorial).filter_map(|(number, name)| self.exercise(number, name, fields.report)).collect();
        fields.finish_with(|key, value| {
            let is_a_topic = key.contains(' ') && !value.is_map() && node.get("topic").is_none();
            is_a_topic
                .then(|| "If this line is the topic, put it in single quotes, since it has a colon in it.".to_owned())
        });
        let has_prose =
            [&period.objective, &period.recap, &period.summary].iter().any(|prose| !prose.blocks().is_empty());
        period.has_page = has_prose || period.content.len() + period.links.len() + period.tutorial.len() > 0;
        period
    }

    fn number(&mut self, length: usize) -> String {
        let first = self.last + 1;
        self.last += length;
        if length == 1 { first.to_string() } else { format!("{first}–{}", self.last) }
    }

    /// The name of a piece of theory or of a question, or else the plan's own `heading` and `text`.
    fn content(&mut self, node: &Node, report: &mut Report) -> Option<Content> {
        let course = self.context.course;
        if node.is_map() {
            let mut fields = Fields::new(node, "a period's content", report);
            let theory = TopicValues {
                heading: words(&mut fields, "heading", course),
                body: passage(&mut fields, "text", course),
            };
            fields.finish();
            return Some(Content { theory: Some(theory), ..Content::default() });
        }
        let name = node.text(report)?;
        if name.trim().contains(' ') && !name.contains('/') {
            let error = Diagnostic::error(
                &name.span,
                "`content` names theory and questions of the sets, as in `unit-4/valve`.",
            );
            report.push(error.hint("For words of your own, write `text: ` in front of them."));
            return None;
        }
        let (set, id) = self.sets.split(&name, report)?;
        let is_named = |topic: &&solvebook_engine::course::Topic| {
            topic.id.as_ref().or(topic.heading.as_ref()).is_some_and(|own| fold_name(own) == fold_name(&id))
        };
        if let Some(topic) = set.content.theory.iter().find(is_named) {
            let theory = Composer::new(&set, Detail::Full, self.context, report).topic(topic);
            return Some(Content { theory: Some(theory), ..Content::default() });
        }
        let topics = set.content.theory.iter().filter_map(|topic| topic.id.as_deref());
        let item = report.keep(set.with_id(&id, &name.span, topics))?;
        let question = PreparedQuestion::new(&item, None, None, Detail::Full, self.context, report).values;
        Some(Content { theory: None, question: Some(question), is_short: item.is_short() })
    }

    fn exercise(&mut self, number: usize, name: &Text, report: &mut Report) -> Option<Exercise> {
        let detail = if self.shows_solutions { Detail::Full } else { Detail::WithoutDrawings };
        let item = self.sets.question(name, report)?;
        let prepared = PreparedQuestion::new(&item, None, None, detail, self.context, report).for_sheet();
        let results = if self.shows_solutions { Vec::new() } else { results(&prepared.values) };
        Some(Exercise {
            asked: StudentView { number: format!("{number}."), ..prepared.student_view() },
            solved: results.is_empty().then_some(prepared.values),
            results,
        })
    }
}

/// A bare address is a link too.
fn link(text: &Text, reader: &mut Reader) -> Prose {
    let address = text.trim();
    let is_bare = (address.starts_with("https://") || address.starts_with("http://")) && !address.contains(' ');
    let bare = || vec![Inline::Link { address: address.to_owned(), content: vec![Inline::Text(address.to_owned())] }];
    line(if is_bare { bare() } else { reader.inlines(text, &text.span) })
}
