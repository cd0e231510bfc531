//! Lists and pairs that YAML would split in the wrong place, or that repeat a key.

use std::collections::HashMap;

use super::{is_among, typed};
use crate::diagnostic::{Diagnostic, Report, Span, Text, fold_name};
use crate::yaml::habits::{bullet, looks_like_pair, not_a_pair};
use crate::yaml::line::Line;
use crate::yaml::slip::Slip;
use crate::yaml::{Node, Shape};

pub struct Pair {
    pub key: Text,
    pub has_colon: bool,
    pub value: Node,
}

/// `[1,500 N, 2,000 N]` is four items.
pub fn check_commas(items: &[Node], report: &mut Report) {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let gap =
        |pair: &[Node]| pair[0].span.source.text.get(pair[0].span.range.end..pair[1].span.range.start).map(str::len);
    let is_spaced = items.windows(2).any(|pair| gap(pair).is_some_and(|length| length > 1));
    for pair in items.windows(2).filter(|pair| gap(pair) == Some(1)) {
        let (left, right) = (typed(&pair[0].span), typed(&pair[1].span));
        let whole = left.trim_start_matches(['+', '-', '−']);
        let has_leading_zero = right.starts_with('0') && digits(right) > 1;
        let is_lone_thousand = items.len() == 2 && whole.len() < 3 && digits(right) == 3;
        if (1..=3).contains(&whole.len())
            && digits(whole) == whole.len()
            && digits(right) > 0
            && (is_spaced || has_leading_zero || is_lone_thousand)
        {
            let range = pair[0].span.range.start..pair[1].span.range.end;
            let message = format!("Between square brackets a comma ends an item, so `{left},{right}` is read as two.");
            let advice = "If it is two, put a space after the comma. If it is one number, use single quotes";
            return report.push(
                Slip::new(Span::new(&pair[0].span.source, range.clone()), message, advice).quoting(range).error(),
            );
        }
    }
}

/// The entries of a map, less those that are slips.
pub fn check_pairs(pairs: Vec<Pair>, report: &mut Report) -> Vec<(Text, Node)> {
    let mut is_sound = vec![true; pairs.len()];
    let mut lacks_dash = false;
    let mut first_with_key = HashMap::with_capacity(pairs.len());
    for (index, Pair { key, has_colon, .. }) in pairs.iter().enumerate() {
        let first = *first_with_key.entry(key.value.as_str()).or_insert(index);
        let fault = if !has_colon {
            let follows_fragment = index > 0 && !pairs[index - 1].has_colon;
            (!follows_fragment).then(|| no_colon(&pairs, index))
        } else if first != index && key.value != "<<" {
            // With the dash of an item left out, each of its keys is a repeat, for the one cause.
            let is_explained = lacks_dash;
            lacks_dash |= starts_item(key);
            (!is_explained).then(|| repeated(&pairs[first].key, key))
        } else if let Some(bullet) = key.starts_with(|c: char| !c.is_ascii()).then(|| bullet_before(key)).flatten() {
            Some(bullet)
        } else {
            continue;
        };
        is_sound[index] = false;
        fault.into_iter().for_each(|fault| report.push(fault));
    }
    pairs.into_iter().zip(is_sound).filter(|(_, sound)| *sound).map(|(pair, _)| (pair.key, pair.value)).collect()
}

fn bullet_before(key: &Text) -> Option<Diagnostic> {
    let line = Line::at(&key.span.source, key.span.range.start);
    bullet(line).filter(|slip| slip.span.range.start == key.span.range.start).map(Slip::error)
}

fn no_colon(pairs: &[Pair], index: usize) -> Diagnostic {
    let key = &pairs[index].key;
    let is_named = key.starts_with(char::is_alphabetic);
    let is_pair = is_named && looks_like_pair(key);
    let before =
        index.checked_sub(1).map(|before| &pairs[before]).filter(|pair| matches!(pair.value.shape, Shape::Text(_)));
    let Some(before) = before.filter(|pair| !is_pair && pair.value.span.range.start < key.span.range.start) else {
        let unknown = || {
            Slip::new(key.span.clone(), format!("`{key}` has no name."), "Write a name, a colon and a space before it")
        };
        return is_named.then(|| not_a_pair(&key.span)).flatten().unwrap_or_else(unknown).error();
    };
    let last = pairs[index..].iter().take_while(|pair| !pair.has_colon).last().map_or(key, |pair| &pair.key);
    let whole = Span::new(&key.span.source, before.value.span.range.start..last.span.range.end);
    let message =
        format!("Between curly brackets a comma ends a value, so YAML splits `{}` at the comma.", typed(&whole));
    let slip = Slip::new(whole.clone(), message, "Put the value in single quotes");
    if typed(&whole).contains(['\'', '"']) { slip.error() } else { slip.quoting(whole.range).error() }
}

fn starts_item(key: &Text) -> bool {
    is_among(Some(key), &["id", "question", "heading"])
}

fn repeated(first: &Text, second: &Text) -> Diagnostic {
    let error = Diagnostic::error(&second.span, format!("`{second}` stands twice."));
    // Counting lines for each of thousands of repeats would take minutes.
    let first_place = match first.span.range.start {
        ..100_000 => format!("The first is on line {}.", first.span.position().0),
        _ => "The first is above.".to_owned(),
    };
    error.hint(match fold_name(second).as_str() {
        _ if starts_item(second) => {
            format!("{first_place} If this one starts a new item, put `- ` in front of it.")
        }
        "parta" | "partb" => format!("{first_place} List all of that part's questions under one `{second}:`."),
        _ => format!("{first_place} Keep one of the two."),
    })
}
