//! A board's `numbering`, which it gives by example: `Q.1`, `(a)`, `i)`.

use solvebook_engine::course::roman;
use solvebook_engine::diagnostic::{Diagnostic, Text};

use super::keys::BoardKeys;
use crate::labels::letter;

const LONGEST_EXAMPLE: usize = 8;

#[derive(Clone, Default)]
pub struct Numbering {
    pub question: LabelFormat,
    pub letter: LabelFormat,
    pub part: LabelFormat,
    /// Whether the sides of an OR are 1 and 2, and not 1 (a) and 1 (b).
    pub numbers_alternatives: bool,
    pub section_is_one_question: bool,
}

#[derive(Clone, Default)]
pub struct LabelFormat {
    before: String,
    counter: Counter,
    after: String,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Counter {
    #[default]
    Digits,
    Letters,
    CapitalLetters,
    Roman,
    CapitalRoman,
}

impl Numbering {
    pub fn read(&mut self, keys: &mut BoardKeys) {
        for (key, format) in [("question", &mut self.question), ("letter", &mut self.letter), ("part", &mut self.part)]
        {
            let Some(example) = keys.fields.text(key) else { continue };
            let parsed = LabelFormat::parse(&example).and_then(|parsed| match parsed.counter {
                Counter::Digits => Ok(parsed),
                _ if key != "question" => Ok(parsed),
                _ => Err(Diagnostic::error(&example.span, "Questions are numbered in figures.")
                    .hint("Write `'1.'` or `Q.1`.")),
            });
            if let Some(parsed) = keys.fields.report.keep(parsed) {
                *format = parsed;
            }
        }
        keys.one_of("alternatives", &[("letters", false), ("numbers", true)], &mut self.numbers_alternatives);
        keys.flag("section_is_one_question", &mut self.section_is_one_question);
    }
}

impl LabelFormat {
    /// `(1)`, `(2)`
    pub fn bracketed_digits() -> Self {
        Self { before: "(".to_owned(), counter: Counter::Digits, after: ")".to_owned() }
    }

    /// A label holds nothing that is markup in any format, since templates print it as it is.
    fn parse(example: &Text) -> Result<Self, Diagnostic> {
        let typed = example.trim();
        let error = || {
            Diagnostic::error(&example.span, format!("`{typed}` is not the first of a series of labels."))
                .hint("Write 1, a, A, i or I with its stops or round brackets, as in `Q.1`, `(a)` or `i)`.")
        };
        let (start, symbol) = typed.char_indices().rfind(|(_, c)| c.is_alphanumeric()).ok_or_else(error)?;
        let (before, after) = (&typed[..start], &typed[start + symbol.len_utf8()..]);
        let counter = match symbol {
            '1' => Counter::Digits,
            _ if before.ends_with(char::is_alphabetic) => return Err(error()),
            'a' => Counter::Letters,
            'A' => Counter::CapitalLetters,
            'i' => Counter::Roman,
            'I' => Counter::CapitalRoman,
            _ => return Err(error()),
        };
        let is_plain = before.chars().chain(after.chars()).all(|c| c.is_alphabetic() || ".(): ".contains(c));
        if !is_plain || typed.chars().count() > LONGEST_EXAMPLE {
            return Err(error());
        }
        Ok(Self { before: before.to_owned(), counter, after: after.to_owned() })
    }

    /// `b)` for index 1.
    pub fn label(&self, index: usize) -> String {
        format!("{}{}{}", self.before, self.symbol(index), self.after)
    }

    /// `b` for index 1.
    pub fn symbol(&self, index: usize) -> String {
        match self.counter {
            Counter::Digits => (index + 1).to_string(),
            Counter::Letters => letter(index),
            Counter::CapitalLetters => letter(index).to_uppercase(),
            Counter::Roman => roman(index + 1),
            Counter::CapitalRoman => roman(index + 1).to_uppercase(),
        }
    }
}
