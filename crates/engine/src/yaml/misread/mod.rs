//! Slips that leave a file good YAML, but not what its author meant.

mod collections;
mod text;

pub use collections::{Pair, check_commas, check_pairs};
pub use text::{check_comment, check_scalar};

use crate::diagnostic::{Span, Text};

fn typed(span: &Span) -> &str {
    &span.source.text[span.range.clone()]
}

fn is_among(key: Option<&Text>, names: &[&str]) -> bool {
    key.is_some_and(|key| names.iter().any(|name| key.eq_ignore_ascii_case(name)))
}
