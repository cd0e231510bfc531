//! The labels that an author may type before choices: `(a)`, `B.`, `3)`.

use crate::diagnostic::{Diagnostic, Report, Text};

/// After a label, these make it the subject of a choice such as "(a) and (b)" or "(A) is true".
const JOINING_WORDS: [&str; 11] = ["and", "or", "&", "only", "alone", "is", "are", "but", "to", "+", "nor"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    /// From 0.
    pub index: usize,
    pub is_number: bool,
}

/// `a` for 0.
pub fn choice_letter(index: usize) -> char {
    char::from(b'a' + (index % 26) as u8)
}

impl Label {
    /// A label that is the whole text, with its brackets or without: `c`, `(C)`, `c.`, `3)`.
    pub fn parse(text: &str) -> Option<Self> {
        let inner = text.trim().trim_start_matches(['(', '[']).trim_end_matches(['.', ')', ']', ':']);
        match inner.as_bytes() {
            [letter] if letter.is_ascii_alphabetic() => {
                Some(Self { index: usize::from(letter.to_ascii_lowercase() - b'a'), is_number: false })
            }
            [digit @ b'1'..=b'9'] => Some(Self { index: usize::from(digit - b'1'), is_number: true }),
            b"10" => Some(Self { index: 9, is_number: true }),
            _ => None,
        }
    }

    /// The label that a text opens with, and what follows it.
    pub fn split(text: &str) -> Option<(Self, &str)> {
        let text = text.trim();
        let (label, rest) = text.split_at(text.find(['.', ')', ']'])? + 1);
        let rest = if label.ends_with('.') { rest } else { rest.strip_prefix(". ").unwrap_or(rest) };
        // `1.5` and `a.c.` have no label, and `(a)newton` has.
        let is_apart = rest.starts_with(char::is_whitespace) || !label.ends_with('.');
        Some((Self::parse(label)?, rest.trim())).filter(|(_, rest)| is_apart && !rest.is_empty())
    }
}

/// Takes off the author's labels, if every item has its own in order. It says whether they were numbers.
pub fn strip(items: &mut [Text], report: &mut Report) -> bool {
    let label_of = |item: &Text| {
        let (label, rest) = Label::split(item)?;
        let is_subject = rest.starts_with(',') || JOINING_WORDS.contains(&rest.split(' ').next().unwrap_or_default());
        Some((label, rest.to_owned(), is_subject))
    };
    let labels: Vec<_> = items.iter().map(label_of).collect();
    // "(a) only", "(b) only" speak of the statement's items. In "(a) is elastic", "(b) yields" the labels are labels.
    let plain = labels.iter().flatten().filter(|(.., is_subject)| !is_subject).count();
    let is_number = labels.iter().flatten().next().is_some_and(|(label, ..)| label.is_number);
    let is_in_place =
        |index: usize| labels[index].as_ref().is_some_and(|(label, ..)| *label == Label { index, is_number });
    let has_verbs = labels.iter().flatten().all(|(_, rest, _)| !rest.starts_with("only") && !rest.starts_with("alone"));
    match (0..items.len()).find(|index| !is_in_place(*index)) {
        None if plain > 0 || has_verbs => {
            for (item, (_, rest, _)) in items.iter_mut().zip(labels.into_iter().flatten()) {
                *item = Text::new(&rest, &item.span.narrow(&rest));
            }
            return is_number;
        }
        Some(index) if index > 0 && 2 * plain > items.len() => {
            let message = "The items of this list have labels of their own, but this one's is missing or out of order.";
            let hint = "Take the labels off. They are put in when the question is printed.";
            report.push(Diagnostic::error(&items[index].span, message).hint(hint));
        }
        _ => {}
    }
    false
}
