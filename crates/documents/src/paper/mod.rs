//! `kind: paper`: a blueprint is read and filled, its marks are checked, and each version is laid out.

mod blueprint;
mod fill;
mod front;
mod marks;
mod matching;
mod numbering;
mod pattern;
mod shortage;
mod stock;
mod tally;
mod version;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use blueprint::{Choice, Section};
use fill::{Filled, Filler, Pick};
use front::Front;
use marks::{Counted, check_total};
use pattern::Pattern;
use solvebook_engine::course::Entry;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span};
use solvebook_engine::variant::Variant;
use solvebook_engine::yaml::{Fields, Node};
use stock::Stock;
use version::Version;
pub use version::{AnswerKey, PaperVersion, QuestionPaper};

use crate::Context;
use crate::fields::{seed, whole_number};
use crate::prose::{Prose, Reader};
use crate::question::Detail;
use crate::question::PreparedQuestion;
use crate::selection::SetLookup;
use crate::selection::filter::Filter;
use crate::selection::labels::letter;

const MOST_VERSIONS: usize = 26;

struct Paper {
    front: Arc<Front>,
    sections: Vec<Section>,
    total: Option<f64>,
    seed: u64,
    versions: usize,
    /// Whether its problems take other numbers than the sets give them.
    varies: bool,
}

/// Each version of a paper, unless it has errors.
pub fn paper(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Vec<PaperVersion> {
    let mut versions = Vec::new();
    let paper = Paper::read(entry, node, context, report);
    if report.has_errors() {
        return versions;
    }
    let mut sets = SetLookup::new(context);
    let stock = Stock::new(&paper.sections, paper.front.heading.subject.as_deref(), &mut sets, report);
    let sources: Arc<[Span]> = sets.sources(&node.span).into();
    let place_of = |key: &str| &node.get(key).unwrap_or(node).span;
    let (mut stale, mut variants, mut printed) = (HashSet::new(), HashMap::new(), HashSet::new());
    for version in 0..paper.versions {
        let filler = Filler { stock: &stock, seed: paper.seed, version, stale: &stale };
        let Some((filled, counted)) = paper.settle(filler, place_of("total"), report) else { break };
        let mut pose = |(Pick { item, span, .. }, marks): (&Pick, &f64)| {
            stale.insert(item.name());
            item.warn_if_unanswered(span, report);
            // Version A takes variant 1, B takes variant 2, and so on.
            let count = if paper.varies { paper.versions } else { 0 };
            let drawn: &Vec<Variant> = variants
                .entry(item.name())
                .or_insert_with(|| item.variants(count, paper.seed, context.library, report).unwrap_or_default());
            PreparedQuestion::new(
                item,
                drawn.iter().cycle().nth(version).cloned(),
                Some(*marks),
                Detail::Full,
                context,
                report,
            )
            .for_sheet()
        };
        let mut offer = |(offer, marks): (&Filled, &Vec<f64>)| offer.picks.iter().zip(marks).map(&mut pose).collect();
        let section =
            |(offers, counted): (&Vec<Filled>, &Counted)| offers.iter().zip(&counted.pieces).map(&mut offer).collect();
        let prepared: Vec<Vec<Vec<PreparedQuestion>>> = filled.iter().zip(&counted).map(section).collect();
        if !printed.insert(prepared.iter().flatten().flatten().map(PreparedQuestion::name).collect::<Vec<_>>()) {
            let warning = Diagnostic::warning(place_of("versions"), "Some versions of this paper are alike.");
            report.push(warning.hint(
                "Versions differ in the questions that are drawn, and in the numbers of problems that have `vary`.",
            ));
        }
        let letter = (paper.versions > 1).then(|| letter(version).to_uppercase());
        let stem = letter.as_ref().map_or(entry.name.clone(), |letter| format!("{}-{letter}", entry.name));
        let version =
            Version { front: &paper.front, stem, letter, sections: &paper.sections, counted: &counted, prepared };
        versions.push(version.finish(&sources, &mut Reader::new(&context.course.files, report)));
    }
    versions
}

impl Paper {
    fn read(entry: &Entry, node: &Node, context: &Context, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a paper", report);
        let mut front = Front::read(&mut fields, entry, context.course);
        let from = Filter::read(&mut fields, &Filter::default());
        let mut sections: Vec<Section> =
            fields.items("sections").iter().map(|node| Section::read(node, &from, fields.report)).collect();
        let part_c = part_c(&mut fields, front.pattern == Pattern::Anna && sections.is_empty());
        if sections.is_empty() {
            sections = front.pattern.sections(part_c, &from, &node.get("pattern").unwrap_or(node).span);
            front.duration.get_or_insert_with(|| Prose::literal("3 hours"));
        }
        let versions = whole_number(&mut fields, "versions", 1..=MOST_VERSIONS).unwrap_or(1);
        let (total, seed, varies) =
            (fields.number("total"), seed(&mut fields, context), fields.flag("vary").unwrap_or(versions > 1));
        let is_of_section = |key: &str| ["questions", "count", "choice", "marks"].contains(&key);
        fields.finish_with(|key, _| {
            is_of_section(key).then(|| {
                "It belongs to a section, under `sections:`. The marks of the whole paper are its `total`.".to_owned()
            })
        });
        if sections.is_empty() && !report.has_errors() {
            let error = Diagnostic::error(&node.span, "This paper has no sections.");
            report.push(error.hint("List them under `sections:`, or name a `pattern` to take its own."));
        }
        Self { front: Arc::new(front), sections, total, seed, versions, varies }
    }

    /// The questions of one version and their marks, unless there is an error.
    fn settle(&self, filler: Filler, total: &Span, report: &mut Report) -> Option<(Vec<Vec<Filled>>, Vec<Counted>)> {
        let filled =
            (!report.has_errors()).then(|| filler.fill(&self.sections, report)).filter(|_| !report.has_errors())?;
        let count = |(section, offers): (&Section, &Vec<Filled>)| {
            Counted::new(section, offers, self.front.pattern.pairs_by_unit(), report)
        };
        let counted: Vec<Counted> = self.sections.iter().zip(&filled).map(count).collect();
        if let Some(stated) = self.total.filter(|_| !report.has_errors()) {
            check_total(stated, total, &counted, report);
        }
        (!report.has_errors()).then_some((filled, counted))
    }
}

/// Anna University sets its Part C both with a choice and without.
fn part_c(fields: &mut Fields, applies: bool) -> Choice {
    let Some(text) = fields.text("part_c") else { return Choice::EitherOr };
    let refuse = |message: &str, hint: &str| Err(Diagnostic::error(&text.span, message).hint(hint));
    let read = match blueprint::choice(&text) {
        _ if !applies => refuse(
            "`part_c` is for a paper of `pattern: anna` that lists no sections.",
            "Give the section its own `choice`.",
        ),
        Ok(Choice::Any(_)) | Err(_) => refuse("Part C cannot be set like this.", "Write `compulsory` or `either-or`."),
        choice => choice,
    };
    fields.report.keep(read).unwrap_or(Choice::EitherOr)
}
