//! The boards' patterns. Each is a layout, and the sections that a paper has if it lists none.

use serde::Serialize;
use solvebook_engine::diagnostic::{Diagnostic, Span, Text, fold_name};

use super::blueprint::{Choice, Section, Split, in_capitals};
use crate::selection::filter::Filter;

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pattern {
    #[default]
    Plain,
    Anna,
    #[serde(rename = "anna-16")]
    Anna16,
    Vtu,
    Msbte,
}

const NAMES: [(&str, Pattern); 5] = [
    ("anna", Pattern::Anna),
    ("anna-16", Pattern::Anna16),
    ("vtu", Pattern::Vtu),
    ("msbte", Pattern::Msbte),
    ("plain", Pattern::Plain),
];
/// Attempt k of n, for so many marks each.
const MSBTE: [(usize, usize, f64); 6] = [(5, 7, 2.0), (3, 4, 4.0), (3, 4, 4.0), (3, 5, 4.0), (2, 3, 6.0), (2, 3, 6.0)];

impl Pattern {
    pub fn named(name: &Text) -> Result<Self, Diagnostic> {
        let found = NAMES.into_iter().find(|(known, _)| fold_name(known) == fold_name(name));
        found.map(|(_, pattern)| pattern).ok_or_else(|| {
            Diagnostic::error(&name.span, format!("There is no pattern `{name}`."))
                .suggest(name, NAMES.map(|(name, _)| name))
        })
    }

    /// The words beside the boxes for a candidate's number, and how many boxes there are.
    pub fn register(self) -> (&'static str, usize) {
        match self {
            Self::Vtu => ("USN", 10),
            Self::Msbte => ("Seat No.", 6),
            _ => ("Reg. No.", 12),
        }
    }

    /// Whether the two sides of an OR must test one unit.
    pub fn pairs_by_unit(self) -> bool {
        matches!(self, Self::Anna | Self::Anna16 | Self::Vtu)
    }

    /// The sentence that tells a candidate which questions to answer, if one can for the whole paper.
    pub fn rule(self, sections: &[Section]) -> Option<String> {
        let is_open = |section: &Section| matches!(section.choice, Choice::Any(_));
        let is_paired = |section: &Section| section.choice == Choice::EitherOr;
        match self {
            Self::Msbte => Some("All questions are compulsory.".to_owned()),
            _ if sections.iter().any(is_open) => None,
            Self::Vtu if sections.iter().all(is_paired) => {
                let modules = in_capitals(sections.iter().map(|section| section.offers.len() / 2).sum());
                Some(match modules.as_str() {
                    "ONE" => "Answer ONE full question.".to_owned(),
                    _ => format!("Answer any {modules} full questions, choosing ONE full question from each module."),
                })
            }
            Self::Vtu if sections.iter().any(is_paired) => {
                Some("Answer ALL questions, but only ONE of two that are joined by OR.".to_owned())
            }
            _ => Some("Answer ALL questions.".to_owned()),
        }
    }

    pub fn sections(self, part_c: Choice, from: &Filter, span: &Span) -> Vec<Section> {
        let section =
            |title: Option<&str>, count: usize, marks: f64, choice: Choice, is_short: Option<bool>, split: Split| {
                let mut section = Section::new(span, Filter { is_short, ..from.clone() });
                (section.title, section.marks, section.choice) =
                    (title.map(|title| Text::new(title, span)), Some(marks), choice);
                section.covers_every_unit = self.pairs_by_unit() && count > 1;
                section.pad(count, &split);
                section
            };
        let short = || Section {
            levels: &["L1", "L2"],
            ..section(Some("Part A"), 10, 2.0, Choice::None, Some(true), Split::Whole)
        };
        let long = |title, count, marks, choice| Section {
            most_parts: 2,
            ..section(Some(title), count, marks, choice, Some(false), Split::Whole)
        };
        match self {
            Self::Plain => Vec::new(),
            Self::Anna => vec![short(), long("Part B", 5, 13.0, Choice::EitherOr), long("Part C", 1, 15.0, part_c)],
            Self::Anna16 => vec![short(), long("Part B", 5, 16.0, Choice::EitherOr)],
            Self::Vtu => vec![section(None, 5, 20.0, Choice::EitherOr, None, Split::Any)],
            Self::Msbte => {
                let question = |(k, n, marks)| {
                    section(None, n, marks, Choice::Any(k), (marks == 2.0).then_some(true), Split::Whole)
                };
                MSBTE.map(question).into()
            }
        }
    }
}
