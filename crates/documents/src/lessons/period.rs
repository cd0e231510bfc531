//! One period of a plan, with what it takes from the sets.

use serde::Serialize;
use solvebook_engine::course::Topic;
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node};

use super::passage;
use crate::Context;
use crate::fields::{title_line, whole_number};
use crate::key::final_answers;
use crate::prose::{Inline, Prose, Reader, line};
use crate::question::{Composer, Detail, PreparedQuestion, QuestionValues, TopicValues};
use crate::selection::SetLookup;
use crate::sheet_problem::SheetProblem;
use crate::single_line;

const LONGEST_PERIOD: usize = 100;
/// Of the columns that [`Period::cells`] fills.
pub const TABLE_HEADS: [&str; 5] = ["Period", "Module", "Topic", "Method", "Date"];

#[derive(Default, Serialize)]
pub struct Period {
    /// `7`, or `7–8`.
    pub number: String,
    pub topic: Prose,
    pub date: Option<Prose>,
    pub objective: Prose,
    pub recap: Prose,
    pub method: Option<Prose>,
    pub content: Vec<PeriodContent>,
    pub links: Vec<Prose>,
    pub tutorial: Vec<TutorialProblem>,
    pub summary: Prose,
    /// Whether it has more than a row of the table can show.
    pub has_page: bool,
    /// Its row of the plan's table.
    pub cells: Vec<Prose>,
    /// `Periods 7–8: Leaf springs`
    pub heading: Prose,
    /// What stands under that heading.
    pub details: Vec<PeriodDetail>,
}

#[derive(Serialize)]
pub struct PeriodDetail {
    pub label: &'static str,
    pub value: Prose,
}

/// It has either `theory` or a `question`.
#[derive(Default, Serialize)]
pub struct PeriodContent {
    pub theory: Option<TopicValues>,
    pub question: Option<QuestionValues>,
    pub is_short: bool,
    /// The word before a question.
    pub label: &'static str,
}

#[derive(Serialize)]
pub struct TutorialProblem {
    #[serde(flatten)]
    pub problem: SheetProblem,
    /// Present if the plan shows solutions, or there is no result to stand for one.
    pub solved: Option<QuestionValues>,
}

pub struct PeriodReader<'a> {
    pub context: &'a Context<'a>,
    pub sets: SetLookup<'a>,
    /// How many have been read.
    pub period_count: usize,
    pub shows_solutions: bool,
}

impl Period {
    pub fn cells(&self, module: Option<&Prose>) -> [Prose; 5] {
        let number = Prose::literal(&self.number);
        [Some(&number), module, Some(&self.topic), self.method.as_ref(), self.date.as_ref()]
            .map(|cell| cell.cloned().unwrap_or_default())
    }

    fn details(&self, module: Option<&Prose>) -> Vec<PeriodDetail> {
        let all = [
            ("Module", module),
            ("Date", self.date.as_ref()),
            ("Objective", Some(&self.objective)),
            ("Recap", Some(&self.recap)),
            ("Method", self.method.as_ref()),
        ];
        let details = all.into_iter().filter_map(|(label, value)| Some(PeriodDetail { label, value: value?.clone() }));
        details.filter(|detail| !detail.value.blocks().is_empty()).collect()
    }
}

impl PeriodReader<'_> {
    /// `module` is the number of the one that it is in.
    pub fn period(&mut self, node: &Node, module: Option<&Prose>, report: &mut Report) -> Period {
        let before = self.period_count;
        let period = self.read(node, report);
        let noun = if self.period_count - before == 1 { "Period" } else { "Periods" };
        Period {
            heading: single_line::prefixed(&format!("{noun} {}: ", period.number), &period.topic),
            details: period.details(module),
            ..period
        }
    }

    fn read(&mut self, node: &Node, report: &mut Report) -> Period {
        let course = self.context.course;
        let topic = |text: Option<Text>, report: &mut Report| {
            text.map(|text| Reader::new(&course.files, report).title(&text)).unwrap_or_default()
        };
        if !node.is_map() {
            return Period { number: self.number(1), topic: topic(node.text(report), report), ..Period::default() };
        }
        let mut fields = Fields::new(node, "a period", report);
        let mut period = Period {
            number: self.number(whole_number(&mut fields, "length", 1..=LONGEST_PERIOD).unwrap_or(1)),
            topic: topic(fields.required("topic"), fields.report),
            date: title_line(&mut fields, "date", course),
            objective: passage(&mut fields, "objective", course),
            recap: passage(&mut fields, "recap", course),
            method: title_line(&mut fields, "method", course),
            content: fields.items("content").iter().filter_map(|node| self.content(node, fields.report)).collect(),
            links: fields
                .texts("links")
                .iter()
                .map(|text| link(text, &mut Reader::new(&course.files, fields.report)))
                .collect(),
            summary: passage(&mut fields, "summary", course),
            ..Period::default()
        };
        let tutorial = fields.texts("tutorial");
        period.tutorial = (1..)
            .zip(&tutorial)
            .filter_map(|(number, name)| self.tutorial_problem(number, name, fields.report))
            .collect();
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
        let first = self.period_count + 1;
        self.period_count += length;
        if length == 1 { first.to_string() } else { format!("{first}–{}", self.period_count) }
    }

    /// The name of a piece of theory or of a question, or else the plan's own `heading` and `text`.
    fn content(&mut self, node: &Node, report: &mut Report) -> Option<PeriodContent> {
        let course = self.context.course;
        if node.is_map() {
            let mut fields = Fields::new(node, "a period's content", report);
            let theory = TopicValues {
                heading: title_line(&mut fields, "heading", course),
                body: passage(&mut fields, "text", course),
            };
            fields.finish();
            return Some(PeriodContent { theory: Some(theory), ..PeriodContent::default() });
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
        let (set, id) = self.sets.set_and_id(&name, report)?;
        let is_named = |topic: &&Topic| {
            topic.id.as_ref().or(topic.heading.as_ref()).is_some_and(|typed| fold_name(typed) == fold_name(&id))
        };
        if let Some(topic) = set.content.theory.iter().find(is_named) {
            let theory = Composer::new(&set, Detail::Full, self.context, report).topic(topic);
            return Some(PeriodContent { theory: Some(theory), ..PeriodContent::default() });
        }
        let topics = set.content.theory.iter().filter_map(|topic| topic.id.as_deref());
        let source = report.keep(set.with_id(&id, &name.span, topics))?;
        let question = PreparedQuestion::new(&source, None, None, Detail::Full, self.context, report).values;
        let label = if source.is_short() { "Question." } else { "Example." };
        Some(PeriodContent { theory: None, question: Some(question), is_short: source.is_short(), label })
    }

    fn tutorial_problem(&mut self, number: usize, name: &Text, report: &mut Report) -> Option<TutorialProblem> {
        let detail = if self.shows_solutions { Detail::Full } else { Detail::WithoutDrawings };
        let source = self.sets.question(name, report)?;
        let prepared = PreparedQuestion::new(&source, None, None, detail, self.context, report).for_sheet();
        let results = if self.shows_solutions { Vec::new() } else { final_answers(&prepared.values) };
        let solved = results.is_empty().then(|| prepared.values.clone());
        Some(TutorialProblem { problem: SheetProblem::new(number, &prepared, results), solved })
    }
}

/// A bare address is a link too.
fn link(text: &Text, reader: &mut Reader) -> Prose {
    let address = text.trim();
    let is_bare = (address.starts_with("https://") || address.starts_with("http://")) && !address.contains(' ');
    let bare = || vec![Inline::Link { address: address.to_owned(), content: vec![Inline::Text(address.to_owned())] }];
    line(if is_bare { bare() } else { reader.inlines(text, &text.span) })
}
