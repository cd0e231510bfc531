//! The number or letter at the start of an item: `3.`, `(a)`, `B)`, `(ii)`.

use solvebook_engine::course::roman;

use super::pattern;

pub const BULLETS: &str = "•·▪■●○◦➢➤❖◆♦►‣⁃\u{f0b7}";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    Number,
    Letter,
    Roman,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// Without its brackets.
    pub name: String,
    /// `(` for `(a)`, `)` for `a)`, and `.` for `a.`.
    pub shape: char,
    /// The offset of the text after it.
    pub end: usize,
}

impl Label {
    pub fn at_start(text: &str) -> Option<Self> {
        let found = pattern!(
            r"(?x)^\s*(?: [(\[]\s?([0-9]{1,3}|[ivx]{2,5}|[IVX]{2,5}|[A-Za-z])\s?[)\]]\.?
                        | ([0-9]{1,3}|[ivx]{2,5}|[IVX]{2,5}|[A-Za-z])\ ?(\.?\)\.?|\.) )(\s*)"
        )
        .captures(text)?;
        let (name, end) = (found.get(1).or(found.get(2))?.as_str(), found[0].len());
        let shape = found.get(3).map_or('(', |sign| if sign.as_str() == "." { '.' } else { ')' });
        let rest = &text[end..];
        // `1.5 kN`, `i.e.`, `A.C. motor` and `(a)/2` have no label.
        let runs_on = match shape {
            _ if !found[4].is_empty() || rest.is_empty() => false,
            '.' if name.starts_with(char::is_numeric) => rest.starts_with(char::is_numeric),
            '.' => !pattern!(r"^([A-Z][a-z ]|[0-9]|\x{fffc})").is_match(rest),
            _ => rest.starts_with(['/', '=', '^', '×', ',', ';', ')', '²', '³', '₂']),
        };
        (!runs_on).then(|| Self { name: name.to_owned(), shape, end })
    }

    /// Each label that follows a space, with its offset. Its `end` counts from the start of the text.
    pub fn all_in(text: &str) -> Vec<(usize, Self)> {
        let starts = pattern!(r"(?:^|[\s?:])\s*").find_iter(text).map(|gap| gap.end());
        let label = |at: usize| Self::at_start(&text[at..]).map(|label| (at, Self { end: at + label.end, ..label }));
        starts.filter_map(label).collect()
    }

    /// From 1. `i` is the first in one series and the ninth in another.
    pub fn value(&self, series: Series) -> Option<usize> {
        value_of(&self.name, series)
    }

    /// The series of which it is the first.
    pub fn opens(&self) -> Option<Series> {
        [Series::Number, Series::Letter, Series::Roman].into_iter().find(|series| self.value(*series) == Some(1))
    }

    pub fn is_written_like(&self, other: &Self) -> bool {
        let is_capital = |label: &Self| label.name.starts_with(char::is_uppercase);
        is_capital(self) == is_capital(other) && (self.shape == '.') == (other.shape == '.')
    }
}

pub fn value_of(name: &str, series: Series) -> Option<usize> {
    match (series, name.to_ascii_lowercase().as_bytes()) {
        (Series::Number, _) => name.parse().ok(),
        (Series::Letter, [letter @ b'a'..=b'z']) => Some(usize::from(letter - b'a') + 1),
        (Series::Letter, _) => None,
        (Series::Roman, _) => (1..40).find(|value| roman(*value).eq_ignore_ascii_case(name)),
    }
}

/// The offset of the text after a bullet.
pub fn bullet_end(text: &str) -> Option<usize> {
    let rest = text.trim_start();
    let after_dash = rest.strip_prefix(['-', '*']).filter(|rest| rest.starts_with(char::is_whitespace));
    let rest = rest.strip_prefix(|sign| BULLETS.contains(sign)).or(after_dash)?;
    Some(text.len() - rest.trim_start().len())
}

/// The text after its labels or its bullet.
pub fn unlabelled(mut text: &str) -> &str {
    for _ in 0..3 {
        text = &text[Label::at_start(text).map(|label| label.end).or_else(|| bullet_end(text)).unwrap_or(0)..];
    }
    text.trim()
}
