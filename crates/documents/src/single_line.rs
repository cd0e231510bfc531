//! Joins titles and other single lines of prose into one.

use crate::prose::{Block, Inline, Prose};

/// One after another. It is empty, and so false in a template, if they all are.
pub fn concat<'a>(pieces: impl IntoIterator<Item = &'a Prose>) -> Prose {
    let mut line: Vec<Inline> = Vec::new();
    for inline in pieces.into_iter().flat_map(inlines) {
        match (line.last_mut(), inline) {
            (_, Inline::Text(text)) if text.is_empty() => {}
            (Some(Inline::Text(last)), Inline::Text(text)) => last.push_str(text),
            _ => line.push(inline.clone()),
        }
    }
    if line.is_empty() { Prose::default() } else { vec![Block::Paragraph(line)].into() }
}

/// Those that are not empty, with `separator` between them.
pub fn join<'a>(pieces: impl IntoIterator<Item = &'a Prose>, separator: &str) -> Prose {
    let separator = Prose::literal(separator);
    let present: Vec<&Prose> = pieces.into_iter().filter(|piece| !is_empty(piece)).collect();
    concat(present.into_iter().flat_map(|piece| [&separator, piece]).skip(1))
}

pub fn prefixed(words: &str, line: &Prose) -> Prose {
    concat([&Prose::literal(words), line])
}

/// With no space at either end.
pub fn trimmed(line: &Prose) -> Prose {
    let mut line: Vec<Inline> = inlines(line).cloned().collect();
    if let Some(Inline::Text(first)) = line.first_mut() {
        *first = first.trim_start().to_owned();
    }
    if let Some(Inline::Text(last)) = line.last_mut() {
        last.truncate(last.trim_end().len());
    }
    concat([&vec![Block::Paragraph(line)].into()])
}

pub fn is_empty(line: &Prose) -> bool {
    inlines(line).all(|inline| matches!(inline, Inline::Text(text) if text.is_empty()))
}

pub fn inlines(line: &Prose) -> impl Iterator<Item = &Inline> {
    line.blocks().iter().flat_map(|block| if let Block::Paragraph(inlines) = block { &inlines[..] } else { &[] })
}
