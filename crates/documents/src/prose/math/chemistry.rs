//! The formulas and reactions of the mhchem package: `\ce{2H2 + O2 -> 2H2O}`.

use std::fmt::Write;

use super::Error;
use super::arguments::{Arguments, enclosed};

/// The longer of two that start alike comes first.
const ARROWS: [(&str, &str); 9] = [
    ("<-->", "xtofrom"),
    ("<=>>", "xrightleftharpoons"),
    ("<<=>", "xrightleftharpoons"),
    ("<=>", "xrightleftharpoons"),
    ("<->", "xleftrightarrow"),
    ("->", "xrightarrow"),
    ("<-", "xleftarrow"),
    ("→", "xrightarrow"),
    ("⇌", "xrightleftharpoons"),
];

pub fn expand(typed: &str) -> Result<String, Error> {
    let (mut tex, mut rest) = (String::new(), typed.trim());
    let mut follows_species = false;
    while !rest.is_empty() {
        if let Some((arrow, command)) = ARROWS.iter().find(|(arrow, _)| rest.starts_with(arrow)) {
            rest = &rest[arrow.len()..];
            let mut note = || {
                let (note, after) = enclosed(rest, '[', ']').unwrap_or(("", rest));
                rest = after;
                note
            };
            let (above, below) = (note(), note());
            _ = write!(tex, "\\{command}[{{\\ce{{{below}}}}}]{{\\ce{{{above}}}}}");
            follows_species = false;
        } else {
            let (word, after) = rest.split_at(word_length(rest));
            let sign = match word {
                "+" | "-" | "=" | "\\pm" | "&" | "\\\\" | "<" | ">" => Some(word),
                "v" | "(v)" => Some("{\\downarrow}"),
                "^" | "(^)" => Some("{\\uparrow}"),
                "*" | "." => Some("\\cdot"),
                _ => None,
            };
            let gap = if follows_species && sign.is_none() { "\\ " } else { " " };
            tex.extend([gap, &sign.map_or_else(|| species(word), |sign| Ok(format!("{sign} ")))?]);
            (follows_species, rest) = (sign.is_none(), after);
        }
        rest = rest.trim_start();
    }
    Ok(tex)
}

/// Up to a space or an arrow that is not within braces or dollars.
fn word_length(text: &str) -> usize {
    let (mut depth, mut is_in_maths) = (0, false);
    let end = text.char_indices().find(|&(at, c)| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        is_in_maths ^= c == '$';
        let is_end = c.is_whitespace() || ARROWS.iter().any(|(arrow, _)| text[at..].starts_with(arrow));
        at > 0 && depth <= 0 && !is_in_maths && is_end
    });
    end.map_or(text.len(), |(at, _)| at)
}

/// `2H2O`, `SO4^2-`, `CuSO4.5H2O`, `Na+(aq)`
fn species(mut rest: &str) -> Result<String, Error> {
    let mut tex = String::new();
    // Digits at the start count molecules, and after an element they count atoms.
    let mut follows_element = false;
    while let Some(c) = rest.chars().next() {
        let mut after = &rest[c.len_utf8()..];
        let run = |is_in: &dyn Fn(char) -> bool| rest.split_at(rest.find(|c| !is_in(c)).unwrap_or(rest.len()));
        let ends_species = |text: &str| {
            text.is_empty()
                || text.starts_with([')', ']', ',', ';'])
                || text.strip_prefix('(').is_some_and(|state| state.starts_with(char::is_lowercase))
        };
        let mut is_element = false;
        match c {
            '0'..='9' if follows_element => {
                let digits;
                (digits, after) = run(&|c| c.is_ascii_digit());
                _ = write!(tex, "{{}}_{{{digits}}}");
                is_element = true;
            }
            '0'..='9' => {
                let count;
                (count, after) = run(&|c| c.is_ascii_digit() || "./".contains(c));
                _ = match count.split_once('/') {
                    Some((top, bottom)) => write!(tex, "\\tfrac{{{top}}}{{{bottom}}}"),
                    None => write!(tex, "{count}"),
                };
                tex += if after.starts_with(|c: char| c.is_alphabetic() || "([^".contains(c)) { "\\," } else { "" };
            }
            '^' | '_' => {
                let is_in_script = |each: char| each.is_ascii_digit() || c == '^' && "+-.".contains(each);
                let length = after.find(|each| !is_in_script(each)).unwrap_or(after.len());
                let mut arguments = Arguments { command: "ce", rest: &after[length..] };
                let script = if length > 0 { &after[..length] } else { arguments.required()? };
                let font = if script.len() == 1 && script != "e" { "" } else { "\\mathrm" };
                _ = write!(tex, "{{}}{c}{{{font}{{{}}}}}", script.replace('$', ""));
                (after, is_element) = (arguments.rest, follows_element);
            }
            '+' | '-' if follows_element && (c == '+' || ends_species(after.trim_start_matches(c))) => {
                let signs;
                (signs, after) = run(&|each| each == c);
                _ = match after.starts_with(|c: char| c.is_uppercase() || c.is_ascii_digit()) {
                    true => write!(tex, "{signs}"),
                    false => write!(tex, "{{}}^{{{signs}}}"),
                };
            }
            '-' if !tex.is_empty() => tex += "\\text{–}",
            '=' => tex += "\\text{=}",
            '#' => tex += "\\text{≡}",
            '.' | '*' | '·' if !after.is_empty() => tex += "\\cdot ",
            '$' => {
                let maths;
                (maths, after) = after.split_once('$').unwrap_or((after, ""));
                _ = write!(tex, "{{{maths}}}");
            }
            '{' => {
                let words;
                (words, after) = enclosed(rest, '{', '}').ok_or_else(super::explain::incomplete)?;
                _ = write!(tex, "\\text{{{words}}}");
                is_element = true;
            }
            '\\' => {
                let mut arguments = Arguments::of(after);
                while arguments.group().is_some() {}
                after = arguments.rest;
                tex.extend([&rest[..rest.len() - after.len()], " "]);
            }
            _ if c.is_alphabetic() => {
                let letters;
                (letters, after) = run(&char::is_alphabetic);
                _ = write!(tex, "\\text{{{letters}}}");
                is_element = true;
            }
            _ => {
                tex.push(c);
                is_element = matches!(c, ')' | ']') || !c.is_ascii();
            }
        }
        (follows_element, rest) = (is_element, after);
    }
    Ok(tex)
}
