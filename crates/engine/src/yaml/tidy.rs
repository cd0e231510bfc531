//! What pasting from Word or a web page leaves in a file, unseen.

use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Source, Span};

/// The parser's time grows with the square of the depth of brackets, so this is checked before it starts.
const MAX_OPEN_BRACKETS: usize = 200;

/// The same lines, with ordinary spaces wherever YAML needs them and no invisible characters.
pub fn tidy(source: &Arc<Source>) -> Result<Arc<Source>, Diagnostic> {
    let is_odd =
        |c: char| !matches!(c, ' '..='~' | '\n' | '\t') && (is_odd_space(c) || is_invisible(c) || is_control(c));
    let mut source = without_fence(&source.text).map_or_else(|| source.clone(), |text| Source::new(&source.name, text));
    if source.text.contains(is_odd) {
        let lines: Vec<String> = source.text.split('\n').map(tidy_line).collect();
        source = Source::new(&source.name, lines.join("\n"));
        if let Some((at, control)) = source.text.char_indices().find(|(_, c)| is_control(*c)) {
            let message = format!("There is an invisible control character (U+{:04X}) here.", u32::from(control));
            return Err(Diagnostic::error(&Span::new(&source, at..at), message)
                .hint("It probably came with pasted text. Delete the words round it, and type them again."));
        }
    }
    if source.text.contains(" \t") {
        source = Source::new(&source.name, without_opening_tabs(&source.text));
    }
    match too_many_brackets(&source.text) {
        Some(at) => Err(Diagnostic::error(&Span::new(&source, at..at + 1), "Too many brackets are open here.")
            .hint("Close each `[` with `]`, and each `{` with `}`.")),
        None => Ok(source),
    }
}

/// Text copied from a chat or a web page may come with the backticks that marked it as code.
fn without_fence(text: &str) -> Option<String> {
    let body = text.trim_start().strip_prefix("```")?.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let margin = &text[..text.len() - text.trim_start().len()];
    Some([margin, body.trim_end().strip_suffix("\n```").unwrap_or(body), "\n"].concat())
}

/// Word indents a paragraph with a tab. YAML allows one at the start of a `|` block, but the parser does not.
fn without_opening_tabs(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    // The column of the key that has just opened a block, and the margin of the lines that are losing a tab.
    let (mut opened, mut margin) = (None, None);
    for line in text.split('\n') {
        let body = line.trim_start_matches(' ');
        let spaces = line.len() - body.len();
        if body.trim().is_empty() {
            lines.push(if opened.is_some() { "" } else { line }.to_owned());
            continue;
        }
        let tabs = body.len() - body.trim_start_matches('\t').len();
        margin = match opened {
            Some(column) => (spaces > column && tabs > 0).then(|| &line[..spaces + tabs]),
            None => margin.filter(|margin| line.starts_with(margin)),
        };
        lines.push(match margin {
            Some(_) if opened.is_some() => [&line[..spaces], body.trim_start()].concat(),
            Some(margin) => [&line[..spaces], &line[margin.len()..]].concat(),
            None => line.to_owned(),
        });
        let opening = line.split(" #").next().unwrap_or(line).trim_end().trim_end_matches(['-', '+']);
        let before = opening.strip_suffix(['|', '>']).map(str::trim_end);
        opened = match before {
            Some(key) if key.ends_with(':') => Some(key.len() - key.trim_start_matches([' ', '-']).len()),
            Some(dash) if dash.ends_with('-') && dash.trim_matches([' ', '-']).is_empty() => Some(dash.len() - 1),
            _ => None,
        };
    }
    lines.join("\n")
}

fn tidy_line(line: &str) -> String {
    let characters: Vec<char> = line.chars().filter(|c| !is_invisible(*c)).collect();
    let mut tidied = String::with_capacity(line.len());
    for (index, &c) in characters.iter().enumerate() {
        // Between two words, as in `500 N`, a no-break space is the author's own.
        let is_between_words = || {
            let follows_word = tidied.ends_with(|before: char| !before.is_whitespace() && !":-,[{".contains(before));
            let next = characters.get(index + 1);
            follows_word && next.is_some_and(|after| !after.is_whitespace() && !"#:,]}".contains(*after))
        };
        let is_break = matches!(c, '\u{b}' | '\u{c}' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
        tidied.push(if is_break || (is_odd_space(c) && !is_between_words()) { ' ' } else { c });
    }
    tidied
}

fn is_odd_space(c: char) -> bool {
    c.is_whitespace() && !matches!(c, ' ' | '\t' | '\n')
}

/// The joiners U+200C and U+200D are not among these: Indian scripts spell with them.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}

fn is_control(c: char) -> bool {
    (c.is_control() && !matches!(c, '\t' | '\n')) || matches!(c, '\u{fffe}' | '\u{ffff}')
}

fn too_many_brackets(text: &str) -> Option<usize> {
    let mut open = 0_usize;
    let bytes = text.as_bytes();
    for (at, byte) in bytes.iter().enumerate() {
        match byte {
            b'[' | b'{' if open == MAX_OPEN_BRACKETS => return Some(at),
            b'[' | b'{' => open += 1,
            // An interval, [0, 1), closes with a round bracket.
            b']' | b'}' | b')' => open = open.saturating_sub(1),
            _ => {}
        }
    }
    None
}
