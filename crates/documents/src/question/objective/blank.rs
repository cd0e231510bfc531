//! What fills a blank.

use solvebook_engine::course::BlankNumber;

use crate::prose::{Inline, plain};

#[derive(Clone, Debug)]
pub struct BlankAnswer {
    /// Each spelling that is accepted.
    pub spellings: Vec<Vec<Inline>>,
    pub number: Option<BlankNumber>,
}

impl BlankAnswer {
    /// What stands beside the box for the blank at this index, among `count`.
    pub fn label(index: usize, count: usize) -> String {
        if count == 1 { "The blank".to_owned() } else { format!("Blank {}", index + 1) }
    }

    /// `pascal (or Pa)`, or `0.3 (within 5 %)`.
    pub fn in_words(&self) -> Vec<Inline> {
        let Some((first, others)) = self.spellings.split_first() else { return Vec::new() };
        let mut words = first.clone();
        if !others.is_empty() {
            words.push(Inline::Text(" (or ".to_owned()));
            words.extend(others.join(&Inline::Text(", or ".to_owned())));
            words.push(Inline::Text(")".to_owned()));
        }
        if let Some(fraction) = self.number.as_ref().and_then(|number| number.tolerance) {
            words.push(Inline::Text(format!(" (within {}\u{a0}%)", (fraction * 1e6).round() / 1e4)));
        }
        words
    }

    /// The spellings that a keyboard can give, for a machine to compare.
    pub fn typed(&self) -> Vec<String> {
        fn can_be_typed(inlines: &[Inline]) -> bool {
            inlines.iter().all(|inline| match inline {
                Inline::Emphasis(content) | Inline::Strong(content) => can_be_typed(content),
                Inline::Math(row) => plain::maths(row).chars().all(|c| c.is_ascii_alphanumeric() || c == '.'),
                other => matches!(other, Inline::Text(_) | Inline::Code(_)),
            })
        }
        // Moodle has no way to escape these two.
        let typed = self
            .spellings
            .iter()
            .filter(|spelling| can_be_typed(spelling) && !plain::inlines(spelling).contains(['~', '\\']));
        typed.map(|spelling| plain::inlines(spelling).split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    }
}
