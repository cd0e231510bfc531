//! A worked solution, ready for any document. Sentences are Markdown, and maths is TeX.

use serde::Serialize;

#[derive(Clone, Debug, Default)]
pub struct Working {
    pub given: Vec<Datum>,
    /// The author's `assume`, then the method's defaults that were needed.
    pub assumed: Vec<Datum>,
    /// Values that an earlier part found.
    pub carried: Vec<Datum>,
    pub sections: Vec<Section>,
    /// What was asked for, in the order of `find`.
    pub answers: Vec<Answer>,
    /// Whole sentences that tell a student which options hold and how sizes are rounded, with no result in them.
    pub conventions: Vec<String>,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug)]
pub struct Datum {
    /// In words, or empty if it has none: "diameter of the wire".
    pub name: String,
    /// TeX, with any conversions: `W = 4.362\ \text{kN} = 4362\ \text{N}`.
    pub math: String,
    /// The data-book table, or for a carried value the id of the part.
    pub source: Option<String>,
}

/// A numbered step of the solution.
#[derive(Clone, Debug, Default)]
pub struct Section {
    /// Inline Markdown.
    pub heading: String,
    pub items: Vec<Item>,
    /// Its share of the marks, against the other sections.
    pub weight: f64,
    /// The marks that the author set for it.
    pub marks: Option<f64>,
    /// The keys of the answers that it arrives at.
    pub answers: Vec<String>,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// A paragraph. With `answer`, it closes with **Ans.**
    Text { markdown: String, answer: bool },
    /// A displayed chain: its sides, to be joined by `=`. A long one breaks there first.
    Equation { sides: Vec<String>, answer: bool },
    /// Cells are inline Markdown.
    Table { head: Vec<String>, rows: Vec<Vec<String>>, answer: bool },
}

#[derive(Clone, Debug)]
pub struct Answer {
    /// Its key in `Solved::values`. A check or a catalogue choice has its own name here, and no value there.
    pub key: String,
    /// In words, or empty if it has none.
    pub name: String,
    /// TeX, or empty for a check or a choice.
    pub symbol: String,
    /// Inline Markdown: `$12.7\ \text{mm}$ (SWG 7/0)`.
    pub value: String,
}

/// A printed substitution, as a student would key it into a calculator.
#[derive(Clone, Debug, Serialize)]
pub struct Line {
    pub symbol: String,
    pub keyed: String,
    pub equals: String,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub check: bool,
}

/// Where a method's formula comes from.
#[derive(Clone, Debug)]
pub struct Derived {
    pub title: String,
    pub items: Vec<Item>,
}
