//! The choices that an answer names: by letter, by number, by text, or by letter and text.

use solvebook_engine::diagnostic::Fault;

use super::Choice;
use crate::import::label::{Label, Series, value_of};
use crate::import::pattern;
use crate::import::rich::{Line, Rich};

pub struct Named {
    /// Their indexes.
    pub right: Vec<usize>,
    /// How much of the answer names them. The rest explains.
    pub length: usize,
    pub doubt: Option<Fault>,
}

/// With `is_posed`, the items are known to be choices, and a looser answer will do.
pub fn named(answer: &Rich, choices: &[Choice], is_posed: bool) -> Option<Named> {
    let text = answer.as_str();
    let whole = |right: Vec<usize>, doubt| Some(Named { right, length: text.len(), doubt });
    let start = pattern!(r"(?i)^\s*((options?|choices?)\b[\s:-]*|(option|opt|choice)[_.]?)?")
        .find(text)
        .map_or(0, |found| found.end());
    let is_own = |right: &Vec<usize>| right.len() > 1 || by_label(bare(&text[start..]), choices, false).is_some();
    match (by_text(answer, choices), by_labels(&text[start..], choices, is_posed)) {
        (Some(index), Some(right)) if right != [index] && right.len() == 1 && is_own(&right) => {
            let message =
                format!("The answer `{}` is the label of one choice, and the text of another.", answer.shown());
            return whole(right, Some(Fault::new(message, "It is taken for the label. Check it.")));
        }
        // Where the choices are 4, 3, 2 and 1, the answer `2` may be either.
        (Some(index), Some(right)) if right != [index] && right.len() == 1 => {
            let message = format!(
                "The answer `{}` is the text of one choice, and could be the place of another.",
                answer.shown()
            );
            return whole(vec![index], Some(Fault::new(message, "It is taken for the text. Check it.")));
        }
        (Some(index), _) => return whole(vec![index], None),
        (None, Some(right)) => {
            let are_numbers = choices.iter().all(|choice| choice.text.as_str().starts_with(char::is_numeric));
            let is_place = !is_own(&right) && are_numbers;
            let message = format!("No choice is `{}`, so the answer is taken for the place of one.", answer.shown());
            return whole(right, is_place.then(|| Fault::new(message, "Check it.")));
        }
        (None, None) => {}
    }
    with_text_or_reason(answer, start, choices, is_posed)
        .or_else(|| whole(by_texts(answer, choices).filter(|_| is_posed)?, None))
}

/// Takes off the box in which a candidate writes a letter, `[   ]`, and gives the letter if it is filled in.
pub fn take_box(stem: &mut Line, understood: &mut Vec<Rich>) -> Option<Rich> {
    // `[A]` after one space may be a matrix.
    let found = pattern!(r"(?:(?:\t|\s\s)\s*[(\[]\s*([a-eA-E])?\s*|\s*[(\[]\s+([a-eA-E])?\s+)[)\]]\s*$")
        .captures(stem.as_str())?;
    let start = found.get(0).map(|whole| whole.start()).filter(|start| *start > 0)?;
    let letter = found.get(1).or(found.get(2)).map(|letter| stem.text.slice(letter.range()));
    understood.push(stem.text.after(start));
    stem.text = stem.text.before(start);
    letter
}

/// Puts first the `Answer: (d)` that follows the working.
pub fn bring_forward(answer: &mut [Line], choices: &[Choice], understood: &mut Vec<Rich>) {
    if answer.first().is_none_or(|first| named(&first.text, choices, true).is_some()) {
        return;
    }
    let label_end = |index: usize| {
        let end = pattern!(r"(?i)^\s*(correct )?ans(wer)?\s*[.:–-]+\s*").find(answer[index].as_str())?.end();
        named(&answer[index].text.after(end), choices, true).map(|_| (index, end))
    };
    let [(index, end)] = (1..answer.len()).filter_map(label_end).collect::<Vec<_>>()[..] else { return };
    understood.push(answer[index].take_start(end));
    answer[..=index].rotate_right(1);
    // Shuffling changes the letters, so a remark on a wrong choice goes by its words alone.
    for line in &mut answer[index + 1..] {
        let is_before_own_words = |label: &Label| {
            by_label(&label.name, choices, false)
                .is_some_and(|own| line.text.after(label.end).shown().starts_with(&choices[own].text.shown()))
        };
        let end = Label::at_start(line.as_str()).filter(is_before_own_words).map_or(0, |label| label.end);
        understood.push(line.take_start(end));
    }
}

fn bare(text: &str) -> &str {
    text.trim_matches(|sign: char| sign.is_whitespace() || "()[].:".contains(sign))
}

/// With `any_series`, `2` or `b` names the second choice however the choices are labelled.
fn by_label(name: &str, choices: &[Choice], any_series: bool) -> Option<usize> {
    let other = || value_of(name, Series::Number).or(value_of(name, Series::Letter)).filter(|_| any_series);
    let value = value_of(name, choices.first()?.series).or_else(other)?;
    choices.iter().position(|choice| choice.value == value)
}

/// `b`, `a, c` or `(a) and (c)`.
fn by_labels(text: &str, choices: &[Choice], any_series: bool) -> Option<Vec<usize>> {
    let names = pattern!(r"(?i)[\s,;&|]+(?:and\s+)?").split(text).map(bare).filter(|name| !name.is_empty());
    let mut right: Vec<usize> = names.map(|name| by_label(name, choices, any_series)).collect::<Option<_>>()?;
    right.sort_unstable();
    right.dedup();
    Some(right).filter(|right| !right.is_empty())
}

fn comparable(text: &Rich) -> String {
    text.shown().replace(' ', "").trim_end_matches(['.', ',', ';']).to_owned()
}

fn by_text(answer: &Rich, choices: &[Choice]) -> Option<usize> {
    let only = |spelling: &dyn Fn(&Rich) -> String| {
        let mut found = (0..choices.len()).filter(|index| spelling(&choices[*index].text) == spelling(answer));
        found.next().filter(|_| found.next().is_none())
    };
    let are_truths = choices.iter().all(|choice| pattern!(r"(?i)^(true|false)$").is_match(choice.text.as_str()));
    let initial = |text: &Rich| comparable(text).to_lowercase().chars().take(1).collect();
    // The case of a unit's prefix matters: 5 mW is not 5 MW.
    let has_digit = answer.as_str().contains(char::is_numeric);
    only(&comparable)
        .or_else(|| only(&|text| comparable(text).to_lowercase()).filter(|_| !has_digit))
        .or_else(|| only(&initial).filter(|_| are_truths && comparable(answer).len() == 1))
}

/// `copper, mild steel`.
fn by_texts(answer: &Rich, choices: &[Choice]) -> Option<Vec<usize>> {
    let (mut right, mut start) = (Vec::new(), 0);
    let gaps = if answer.as_str().contains(';') { pattern!(r";|$") } else { pattern!(r"\||, | and |$") };
    for gap in gaps.find_iter(answer.as_str()) {
        let piece = answer.slice(start..gap.start());
        let label = Label::at_start(piece.as_str());
        let index = by_text(&piece.after(label.as_ref().map_or(0, |label| label.end)), choices)?;
        right.push(
            Some(index).filter(|_| label.is_none_or(|label| by_label(&label.name, choices, false) == Some(index)))?,
        );
        start = gap.end();
    }
    right.sort_unstable();
    right.dedup();
    Some(right)
}

/// `(c) pascal`, or `(c) since stress is force on area`. `None` if the label and the text disagree.
fn with_text_or_reason(answer: &Rich, start: usize, choices: &[Choice], is_posed: bool) -> Option<Named> {
    let text = answer.as_str();
    let dashed = || {
        let found = pattern!(r"^(\w{1,3})\s*(?:[:–—]|- )\s*").captures(&text[start..])?;
        Some(Label { name: found[1].to_owned(), shape: '.', end: found[0].len() })
    };
    let label = Label::at_start(&text[start..]).or_else(dashed)?;
    let (index, end) = (by_label(&label.name, choices, false)?, start + label.end);
    let rest = answer.after(end);
    if let Some(named) = by_text(&rest, choices) {
        return (named == index).then(|| Named { right: vec![index], length: text.len(), doubt: None });
    }
    if by_texts(answer, choices).is_some() {
        return None;
    }
    let stops = pattern!(r"[.,;:]\s+|\s+[–—-]\s+").find_iter(rest.as_str());
    let quoted = stops.filter_map(|stop| Some((by_text(&rest.before(stop.start()), choices)?, stop.end()))).last();
    match quoted {
        Some((named, length)) => {
            (named == index).then(|| Named { right: vec![index], length: end + length, doubt: None })
        }
        None => {
            // A few words that are not the choice's may be another answer, mistyped or changed since.
            let message = format!("The answer `{}` has the label of a choice, but not its words.", answer.shown());
            let is_reason =
                rest.as_str().split_whitespace().count() > choices[index].text.as_str().split_whitespace().count() + 2;
            let doubt = (!is_reason).then(|| Fault::new(message, "The label is taken. Check it."));
            is_posed.then(|| Named { right: vec![index], length: end, doubt })
        }
    }
}
