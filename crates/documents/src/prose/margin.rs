//! The signs that start a line. Markdown takes `-`, `+`, `>` and `#` there for markup, where an author may mean
//! "minus", "plus", "more than" and "number".

use super::lift::{CLOSE, OPEN};
use super::lines::is_linking_word;

/// As Word and its Symbol and Wingdings fonts paste them.
const BULLETS: [char; 19] = [
    '•', '◦', '▪', '■', '●', '○', '·', '➢', '➤', '❖', '◆', '►', '‣', '⁃', '\u{f0b7}', '\u{f0a7}', '\u{f0d8}',
    '\u{f076}', '\u{f0fc}',
];

/// The same lines, with a backslash before each sign that is meant as one, and Word's bullets as Markdown's.
pub fn settle(markdown: &str) -> String {
    let is_one_line = !markdown.trim().contains('\n');
    if is_one_line && !markdown.trim_start().starts_with("##") {
        return escaped(markdown.trim_start());
    }
    let lines: Vec<&str> = markdown.split('\n').collect();
    let count = |is_it: &dyn Fn(&str) -> bool| lines.iter().filter(|line| is_it(line.trim_start())).count();
    let dashes = count(&|line| line.starts_with("- ") || line.starts_with("-\t"));
    let has_quotation = count(&|line| {
        line.strip_prefix('>').is_some_and(|rest| !is_amount(rest) || rest.trim_start().starts_with(OPEN))
    }) > 0;
    let has_plus_list = count(&|line| line.starts_with("+ ") && !is_amount(&line[1..]) && !is_polarity(line)) > 0;
    let signed = |sign: &str| count(&|line| line.strip_prefix(sign).is_some_and(starts_with_digit));
    // Beside `+ 80 MPa`, each `- 40 MPa` is negative.
    let are_dashes_signs = !has_plus_list && signed("+ ") > 0 && signed("- ") == dashes;
    let rings = count(&|line| ring_item(line).is_some());
    let pluses = count(&|line| line.starts_with("+ "));
    let quoted = count(&|line| line.starts_with('>'));
    let numbered = count(&|line| starts_with_digit(line) && marker_length(line).is_some());
    let (mut settled, mut is_in_code) = (Vec::<String>::new(), false);
    // Where the words of the latest item start.
    let mut item_indent = None;
    for (index, line) in lines.iter().enumerate() {
        let body = line.trim_start_matches([' ', '\t']);
        let is_fence = is_fence(body);
        is_in_code ^= is_fence;
        if is_in_code || is_fence {
            settled.push((*line).to_owned());
            continue;
        }
        // Word indents the first line of a paragraph with a tab.
        let is_first_line = line.starts_with('\t')
            && (index == 0 || lines[index - 1].trim().is_empty())
            && lines.get(index + 1).is_some_and(|next| next.starts_with(|c: char| !c.is_whitespace()));
        let indent = if is_first_line { "" } else { &line[..line.len() - body.len()] };
        let before = settled.last().map_or("", |line| line.trim());
        let wants_more = before.ends_with(" =") || before.rsplit(' ').next().is_some_and(is_linking_word);
        let is_wrapped = is_unfinished(before);
        let is_sign = match body.as_bytes() {
            _ if ["-", "--", "=", "==", "+", "*", "#"].contains(&body.trim_end()) => {
                dashes == 0 || body.trim_end() != "-"
            }
            _ if is_polarity(body) => true,
            // The line under a sum.
            [b'-', b'-', ..] | [b'=', b'=', ..]
                if index > 1 && is_figures(before) && !lines[index - 2].trim().is_empty() && !body.contains('|') =>
            {
                true
            }
            [b'-', b' ', ..] => are_dashes_signs || dashes == 1 && (is_wrapped || starts_with_digit(&body[1..])),
            [b'+', b' ', ..] => !has_plus_list || pluses == 1 && is_wrapped,
            [b'>', ..] => !has_quotation || quoted == 1 && is_wrapped,
            // A blank of dashes, which would make a heading of the line above.
            [b'-', b'-', ..] => wants_more && !body.contains('|'),
            [b'1', b'.' | b')', ..] => numbered == 1 && wants_more,
            _ => is_number_sign(body),
        };
        let body = match (body.strip_prefix(BULLETS), marker_length(body)) {
            _ if is_sign => escaped(body),
            (Some(item), _) if !body.starts_with('·') || item.starts_with([' ', '\t']) => {
                format!("- {}", within_item(item.trim_start()))
            }
            (_, Some(length)) => [&body[..length], &within_item(&body[length..])].concat(),
            // Word's bullet of the second level is a letter.
            _ => match ring_item(body).filter(|_| rings > 1 || item_indent.is_some()) {
                Some(item) => {
                    let indent = " ".repeat(item_indent.unwrap_or(0));
                    settled.push(format!("{indent}- {}", within_item(item.trim_start())));
                    continue;
                }
                None => body.to_owned(),
            },
        };
        if let Some(length) = marker_length(&body) {
            let width = |width: usize, c: char| if c == '\t' { width / 4 * 4 + 4 } else { width + 1 };
            item_indent = Some(indent.chars().chain(body[..length].chars()).fold(0, width));
        }
        settled.push([indent, &body].concat());
    }
    settled.join("\n")
}

pub fn is_fence(line: &str) -> bool {
    line.starts_with("```") && !line.trim_start_matches('`').contains('`') || line.starts_with("~~~")
}

pub fn is_bullet(text: &str) -> bool {
    text.starts_with(BULLETS) || ["-", "+", "*", "o"].contains(&text)
}

/// What follows an `o` that stands for a bullet.
fn ring_item(line: &str) -> Option<&str> {
    let spaced = line.strip_prefix("o ").filter(|item| item.trim_start().starts_with(char::is_uppercase));
    line.strip_prefix("o\t").or(spaced)
}

/// `+ ve`, `- ve`
fn is_polarity(line: &str) -> bool {
    let rest = line.strip_prefix(['+', '-']).and_then(|rest| rest.strip_prefix(" ve"));
    rest.is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
}

fn is_figures(line: &str) -> bool {
    line.ends_with(|c: char| c.is_ascii_digit())
        && line.chars().all(|c| c.is_ascii_digit() || " \t.,\\+-−×x".contains(c))
}

/// Whether it is a line of running text that stops in the middle of a sentence.
fn is_unfinished(line: &str) -> bool {
    let is_running_text = marker_length(line).is_none() && !line.starts_with(['#', '|']) && line.contains(' ');
    is_running_text && line.ends_with(|c: char| c.is_alphanumeric() || matches!(c, ')' | '=' | CLOSE))
}

/// The length of the `- ` or `1. ` that opens an item.
fn marker_length(line: &str) -> Option<usize> {
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    let rest = line[digits..].strip_prefix(if digits == 0 { &['-', '+', '*'][..] } else { &['.', ')'][..] })?;
    rest.starts_with([' ', '\t']).then(|| line.len() - rest.trim_start_matches([' ', '\t']).len())
}

/// `1. - 40 MPa` has no list within its item, and `- 20.` no empty one.
fn within_item(text: &str) -> String {
    let is_signed =
        text.strip_prefix(['-', '+', '>', '#']).is_some_and(|rest| is_amount(rest) || rest.trim().is_empty());
    let is_number = text.trim_end().strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u32>().is_ok());
    if is_signed && text.trim() != "-" || is_number || is_number_sign(text) || is_polarity(text) {
        escaped(text)
    } else {
        text.to_owned()
    }
}

fn is_number_sign(line: &str) -> bool {
    line.starts_with("# of ") || line.starts_with("# =")
}

fn starts_with_digit(text: &str) -> bool {
    text.trim_start().trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit())
}

/// Whether it starts with a number, a formula or a slot, and not with the label of an item.
fn is_amount(text: &str) -> bool {
    let text = text.trim_start();
    starts_with_digit(text) && marker_length(text).is_none() || text.starts_with(['=', OPEN])
}

/// A line that opens no block.
fn escaped(line: &str) -> String {
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    let is_rule = line.chars().all(|c| c == '*' || c.is_whitespace());
    match line.as_bytes().get(digits) {
        Some(b'.' | b')') if digits > 0 => [&line[..digits], "\\", &line[digits..]].concat(),
        _ if is_rule => line.replace('*', "\\*"),
        _ if line.starts_with(['-', '+', '>', '#', '=', '~']) || line.starts_with("* ") => format!("\\{line}"),
        _ => line.to_owned(),
    }
}
