//! What to say of a node that is not the text, or not the pairs, that its place needs.

use std::ops::Range;

use super::habits::{looks_like_pair, not_a_pair};
use super::slip::Slip;
use super::{Node, Shape};
use crate::diagnostic::Span;

impl Node {
    pub(super) fn not_text(&self) -> Slip {
        let Span { source, range } = &self.span;
        let typed = &source.text[range.clone()];
        let slip = |message: &str, advice: &str| Slip::new(self.span.clone(), message, advice);
        let quote_it = |message: &str| {
            slip(message, "If this is one piece of text, put it in single quotes").quoting(range.clone())
        };
        match &self.shape {
            Shape::Empty if typed.is_empty() => slip("A value is missing here.", "Write one, or delete the line"),
            Shape::Empty => slip(&format!("`{typed}` has no value."), &format!("Write one, or take `{typed}` out")),
            Shape::List(_) if typed.starts_with('[') => {
                quote_it("Square brackets make a list, and one value is needed here.")
            }
            Shape::List(_) => slip(
                "This is a list, and one piece of text is needed here.",
                "To print a list, write `|` after the colon above it, and indent the items further than that key",
            ),
            _ if typed.starts_with('{') => quote_it("Curly brackets hold pairs, and one value is needed here."),
            _ if typed.contains('\n') => slip(
                "These lines are pairs of the form `name: value`, and one piece of text is needed here.",
                "If they are text, write `|` after the colon above them. If not, indent them less",
            ),
            _ => quote_it("This text has a colon and a space in it, which YAML takes for the end of a name."),
        }
    }

    pub(super) fn not_pairs(&self) -> Slip {
        let slip =
            |advice: &str| Slip::new(self.span.clone(), "Pairs of the form `name: value` are needed here.", advice);
        let Range { start, end } = self.span.range;
        let typed = &self.span.source.text[start..end];
        match &self.shape {
            Shape::List(_) if typed.starts_with('[') => slip("Pairs go between curly brackets")
                .replacing(start..end, format!("{{{}}}", typed.trim_matches(['[', ']']))),
            Shape::List(_) => slip("Take away the dash in front of each").replacing(start..start + 1, " "),
            _ => not_a_pair(&self.span)
                .filter(|_| looks_like_pair(typed))
                .unwrap_or_else(|| slip("Write each name, a colon, a space and then its value")),
        }
    }
}
