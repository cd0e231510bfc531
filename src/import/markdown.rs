//! A cell's text as Markdown that prints the same. Maths between dollars stays maths.

use solvebook_documents::prose::{Block, Inline, Reader};
use solvebook_engine::diagnostic::{Report, Source, Span};

/// Each line is a paragraph, or an item of a list if it is numbered or has a bullet.
pub fn from_cell(text: &str) -> String {
    let mut markdown = String::new();
    let (mut was_item, is_one_line) = (false, !text.contains('\n'));
    for line in text.lines() {
        let (marker, rest) = if is_one_line { (String::new(), line) } else { list_marker(line) };
        if !markdown.is_empty() {
            markdown += if was_item && !marker.is_empty() { "\n" } else { "\n\n" };
        }
        was_item = !marker.is_empty();
        markdown += &(marker + &literal(rest));
    }
    markdown
}

fn list_marker(line: &str) -> (String, &str) {
    match line.split_once(' ') {
        Some(("-" | "*" | "•" | "·" | "▪" | "\u{f0b7}", rest)) => ("- ".to_owned(), rest),
        Some((label, rest)) if label.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u8>().is_ok()) => {
            (format!("{label} "), rest)
        }
        _ => (String::new(), line),
    }
}

enum MarkdownPiece<'a> {
    Words(&'a str),
    /// With its dollars.
    Maths(&'a str),
}

/// A lecturer will edit the result, so a line that needs no backslashes gets none.
fn literal(line: &str) -> String {
    let is_maths = |piece: &str| matches!(read(piece).as_deref(), Some([Inline::Math(_)]));
    let mut pieces = Vec::new();
    let (mut start, mut at) = (0, 0);
    while let Some(open) = line[at..].find('$').map(|offset| at + offset) {
        let close = line[open + 1..].find('$').map(|offset| open + offset + 2);
        at = open + 1;
        if let Some(end) =
            close.filter(|end| is_maths(&line[open..*end]) && !line[*end..].starts_with(char::is_numeric))
        {
            pieces.extend([MarkdownPiece::Words(&line[start..open]), MarkdownPiece::Maths(&line[open..end])]);
            (start, at) = (end, end);
        }
    }
    pieces.push(MarkdownPiece::Words(&line[start..]));
    let words: String =
        pieces.iter().map(|piece| if let MarkdownPiece::Words(words) = piece { words } else { "" }).collect();
    let printed = |inline: &Inline| match inline {
        Inline::Text(text) => Some(text.clone()),
        Inline::Math(_) => Some(String::new()),
        _ => None,
    };
    let printed = read(line).and_then(|inlines| inlines.iter().map(printed).collect::<Option<String>>());
    if printed.is_some_and(|printed| printed == words) && !words.contains("{{") {
        return line.to_owned();
    }
    let written = pieces.iter().map(|piece| match piece {
        MarkdownPiece::Words(words) => escape(words),
        MarkdownPiece::Maths(formula) => (*formula).to_owned(),
    });
    written.collect()
}

/// What the text is, if it is one paragraph with no fault.
fn read(text: &str) -> Option<Vec<Inline>> {
    let mut report = Report::default();
    let blocks = Reader { files: None, report: &mut report }.blocks(text, &Span::new(&Source::new("", ""), 0..0));
    match &blocks[..] {
        [Block::Paragraph(inlines)] if report.is_empty() => Some(inlines.clone()),
        _ => None,
    }
}

fn escape(text: &str) -> String {
    let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let mut escaped = String::new();
    for (at, c) in text.char_indices() {
        match c {
            // `\[` would open a formula.
            '[' => escaped += "&#91;",
            '\\' | '`' | '*' | '_' | '<' | '$' | '{' | '&' | '~' | '|' => escaped.extend(['\\', c]),
            '#' | '>' | '-' | '+' | '=' if at == 0 => escaped.extend(['\\', c]),
            '.' | ')' if at == digits && at > 0 => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}
