//! A label as it is typed at the start of a line.

use super::{Numerals, Punctuation};

/// How far a list may jump, as from `(a)` to `(c)` where two choices share a line.
const LONGEST_JUMP: u64 = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label {
    pub numerals: Numerals,
    pub punctuation: Punctuation,
    pub number: u64,
}

impl Label {
    /// Each way to read the label that `text` starts with, and what follows it. `(i)` is a numeral or a letter.
    pub fn readings(text: &str) -> (Vec<Self>, &str) {
        let inner = text.strip_prefix('(').unwrap_or(text);
        let (numeral, after) = inner.split_at(inner.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(inner.len()));
        let punctuation = match (inner.len() < text.len(), after.as_bytes()) {
            _ if numeral.is_empty() || numeral.len() > 5 => return (Vec::new(), text),
            (true, [b')', next, ..]) if b",.;:)/=".contains(next) => return (Vec::new(), text),
            (true, [b')', ..]) => Punctuation::Brackets,
            (false, [b')', ..]) => Punctuation::Bracket,
            (false, [b'.', ..]) if after[1..].starts_with(char::is_whitespace) => Punctuation::Stop,
            // `1.Define`
            (false, [b'.', b'A'..=b'Z', b'a'..=b'z', ..]) if !numeral.contains(char::is_uppercase) => Punctuation::Stop,
            _ => return (Vec::new(), text),
        };
        let counted = |numerals: Numerals| {
            let number = (1..40).find(|number| numerals.write(*number) == numeral)?;
            Some(Self { numerals, punctuation, number })
        };
        let readings = match numeral.parse::<u64>() {
            Ok(number) if number.to_string() == numeral => {
                vec![Self { numerals: Numerals::Arabic, punctuation, number }]
            }
            _ => [Numerals::SmallRoman, Numerals::CapitalRoman, Numerals::SmallLetters, Numerals::Capitals]
                .into_iter()
                .filter_map(counted)
                .collect(),
        };
        (readings, after[1..].trim_start())
    }

    fn is_like(self, other: Self) -> bool {
        self.numerals == other.numerals && self.punctuation == other.punctuation
    }

    /// Whether these two are enough to show that a list is meant.
    pub fn opens_list_with(self, next: Self) -> bool {
        let longest = if self.number == 1 { LONGEST_JUMP } else { 1 };
        self.is_like(next) && (self.number + 1..=self.number + longest).contains(&next.number)
    }

    /// Whether `next` may be a later item of this one's list. A label that is repeated by a slip still is.
    pub fn may_precede(self, next: Self) -> bool {
        self.is_like(next) && next.number <= self.number + LONGEST_JUMP
    }

    pub fn written(self) -> String {
        self.punctuation.around(&self.numerals.write(self.number))
    }
}
