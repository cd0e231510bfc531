//! Slips between square or curly brackets.

use crate::yaml::line::Line;
use crate::yaml::slip::Slip;

/// Where the bracket that opens `text` is closed.
pub fn closing_bracket(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.bytes().position(|byte| {
        depth += i32::from(matches!(byte, b'[' | b'{')) - i32::from(matches!(byte, b']' | b'}'));
        depth == 0
    })
}

pub fn brackets(line: Line, opening: usize, at: usize) -> Option<Slip> {
    let text = &line.source.text;
    let opening = text[..text.ceil_char_boundary(opening + 1)].rfind(['[', '{'])?;
    let line = Line::at(line.source, opening);
    let (open, close) = if text[opening..].starts_with('[') { ('[', "]") } else { ('{', "}") };
    let stopped = Line::at(line.source, at);
    let (before, here) = (&text[stopped.start..at], &text[at..]);
    let span = line.span(at..at);
    if closing_bracket(&text[opening..line.end()]).is_none()
        && (at > line.end() && stopped.indent() <= line.column() || here.is_empty())
    {
        let wrong_closer = usize::from(line.text.ends_with(')') && !text[opening..line.end()].contains('('));
        let slip = Slip::new(line.span(opening..opening + 1), format!("This `{open}` is never closed."), "Close it");
        return Some(slip.replacing(line.end() - wrong_closer..line.end(), close));
    }
    if here.starts_with([']', '}']) && !here.starts_with(close) {
        return Some(
            Slip::new(span, format!("The `{open}` before this needs `{close}` to close it."), "Write")
                .replacing(at..at + 1, close),
        );
    }
    if here.starts_with(':') {
        let name = stopped.start + before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
        let gap = stopped.start + text[stopped.start..name].trim_end_matches([' ', ';']).len()..name;
        let advice = "Put a comma before the name. If the colon is part of a value, put that value in single quotes";
        let slip = Slip::new(line.span(name..at + 1), "A comma is missing before this name.", advice);
        return Some(if gap.start > stopped.start { slip.replacing(gap, ", ") } else { slip });
    }
    let advice =
        "Put a comma between one value and the next, and single quotes round a value that holds brackets or signs";
    Some(Slip::new(span, format!("YAML expected a value, a comma or `{close}` here."), advice))
}
