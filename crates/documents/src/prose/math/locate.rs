//! Which part of a formula an error is about. pulldown-latex does not say.

use super::arguments::command_name;
use super::{Error, parse};

/// How many parts of a faulty formula are tried by themselves.
const MAX_TRIES: usize = 200;

/// A slice of `tex`.
pub fn locate<'t>(error: &Error, tex: &'t str) -> &'t str {
    let tex = tex.trim();
    let named = |within: &'t str| {
        let is_command = error.piece.starts_with('\\');
        let mut pieces = tokens(within).map(|(_, token)| token).filter(|token| is_command && *token == error.piece);
        pieces.next().or_else(|| within.matches(&*error.piece).find(|piece| !piece.is_empty()))
    };
    let (mut parts, unpaired) = parts(tex);
    if let Some(unpaired) = unpaired.filter(|_| error.piece.is_empty()) {
        return unpaired;
    }
    parts.sort_by_key(|part| part.len());
    parts.retain(|part| !part.is_empty() && part.contains(&*error.piece) && part.contains(['\\', '^', '_', '$', '&']));
    let has_fault = |part: &&&str| parse(part).is_err_and(|own| own.fault.message == error.fault.message);
    let mut faulty: Vec<&str> = parts.iter().take(MAX_TRIES).filter(has_fault).copied().collect();
    // The first fault, and of the parts that hold it, the smallest.
    faulty.sort_by_key(|part| (part.as_ptr() as usize + part.len(), part.len()));
    let part = faulty.first().copied().unwrap_or(tex);
    named(part).unwrap_or(part)
}

/// Each command and each other character, with its offset.
fn tokens(tex: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let c = tex[at..].chars().next()?;
        let start = at;
        at += c.len_utf8() + if c == '\\' { command_name(&tex[at + 1..]).len() } else { 0 };
        Some((start, &tex[start..at]))
    })
}

struct Group<'t> {
    opener: &'t str,
    /// Where its present term starts.
    start: usize,
}

/// The terms of every group, and the first brace, `\left` or `\begin` that has no partner.
fn parts(tex: &str) -> (Vec<&str>, Option<&str>) {
    let (mut parts, mut open) = (Vec::new(), vec![Group { opener: "", start: 0 }]);
    for (at, token) in tokens(tex) {
        let (end, depth) = (at + token.len(), open.len() - 1);
        let opener = match token {
            "}" => Some("{"),
            "\\right" => Some("\\left"),
            "\\end" => Some("\\begin"),
            _ => None,
        };
        let is_in_command =
            tex[..at].trim_end().ends_with(['^', '_']) || tex[end..].trim_start().starts_with('{') && token == "\n";
        let ends_term = ["\\\\", "&", "=", "+", "\n"].contains(&token) && !is_in_command;
        if opener.is_some() || ends_term {
            parts.push(tex.get(open[depth].start..at).unwrap_or_default().trim());
            open[depth].start = end;
        }
        match (token, opener) {
            (_, Some(opener)) if open[depth].opener == opener => _ = open.pop(),
            (_, Some(opener)) if open.iter().any(|group| group.opener == opener) => {
                return (parts, Some(open[depth].opener));
            }
            (_, Some(_)) => return (parts, Some(token)),
            ("{" | "\\left" | "\\begin", _) => open.push(Group { opener: token, start: end }),
            _ => {}
        }
    }
    parts.push(tex[open[0].start..].trim());
    (parts, open.last().filter(|_| open.len() > 1).map(|group| group.opener))
}
