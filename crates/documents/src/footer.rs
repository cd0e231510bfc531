//! What stands at the foot of each page of a paper, a key, an assignment or a plan.

use serde::Serialize;

use crate::heading::Heading;
use crate::prose::Prose;

#[derive(Clone, Serialize)]
pub struct Footer {
    pub left: Prose,
    pub centre: Vec<FooterPiece>,
    pub right: Prose,
    /// Whether `centre` is "Page 1 of 3", which a course's `papers/page.typ` may word in its own way.
    pub is_centre_usual: bool,
}

/// Words, or a number that only the typesetter knows.
#[derive(Clone, Serialize)]
pub struct FooterPiece {
    pub kind: FooterPieceKind,
    pub text: Prose,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum FooterPieceKind {
    Text,
    /// This page's number.
    Page,
    /// How many pages there are.
    Pages,
}

impl Footer {
    /// The course's code, "Page 1 of 3" and `right`.
    pub fn new(heading: &Heading, right: &str) -> Self {
        let words = |words| FooterPiece::text(Prose::literal(words));
        Self {
            left: heading.course.code.clone().unwrap_or_default(),
            centre: vec![words("Page "), FooterPieceKind::Page.into(), words(" of "), FooterPieceKind::Pages.into()],
            is_centre_usual: true,
            right: if right.is_empty() { Prose::default() } else { Prose::literal(right) },
        }
    }
}

impl FooterPiece {
    pub fn text(text: Prose) -> Self {
        Self { kind: FooterPieceKind::Text, text }
    }
}

impl From<FooterPieceKind> for FooterPiece {
    fn from(kind: FooterPieceKind) -> Self {
        Self { kind, text: Prose::default() }
    }
}
