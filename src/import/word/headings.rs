//! The lines that are no part of any question: headings, and what closes a paper.

use super::numbers::Number;
use super::{answers, tags};
use crate::import::cells::{Part, UnitHeading};
use crate::import::label::Label;
use crate::import::rich::{Line, Object, Role};
use crate::import::wording::{self, ObjectiveKind, is_instruction, is_question};
use crate::import::{pattern, words};

pub enum Heading {
    Section {
        unit: Option<UnitHeading>,
        part: Option<Part>,
        kind: Option<ObjectiveKind>,
    },
    Key,
    Sitting,
    /// `References`, `Course outcomes`: what follows is no question.
    Other,
}

/// Whether its place in a table leaves it free to start a question.
pub fn is_free(line: &Line) -> bool {
    matches!(line.role, Role::Unknown | Role::StartsQuestion) && !line.style.starts_with("toc")
}

pub fn is_prominent(line: &Line) -> bool {
    line.is_heading || line.is_centred || line.text.is_bold() || !line.as_str().contains(char::is_lowercase)
}

pub fn heading(lines: &[Line], numbers: &[Option<Number>], index: usize) -> Option<Heading> {
    let (line, text) = (&lines[index], lines[index].text.shown());
    if line.role != Role::Unknown
        || !is_free(line)
        || text.len() > 200
        || numbers[index].as_ref().is_some_and(|number| !number.has_no_sign())
    {
        return None;
    }
    let next = lines.get(index + 1);
    let next_number = numbers.get(index + 1).and_then(Option::as_ref);
    let is_before_table = next.is_some_and(|next| matches!(next.text.only_object(), Some(Object::Table { .. })));
    let is_before_heading = next.is_some_and(|next| {
        wording::part_heading(next.as_str()).is_some() || wording::unit_heading(next.as_str()).is_some()
    });
    let earlier = || numbers[..index].iter().flatten().take(2).count();
    let key = pattern!(
        r"(?ix)^\W*(?: (?:answer|solution)s?[\ -]?(keys?|sheet)? | (keys?)(?:\ answers?)? | (scheme)\ of\ \w+ )\b
        \W*(?: (?:to|for)\b.{0,50} | (?:part|unit|mcq).{0,12} )?$"
    );
    if let Some(found) = key.captures(&text) {
        // A bare `Answer` belongs to the question above it.
        let is_named = found.iter().skip(1).flatten().next().is_some();
        let is_plural = pattern!(r"(?i)^\W*(answers|solutions)").is_match(&text);
        let is_before_first = next.is_some_and(|next| pattern!(r"^\s*1\W").is_match(next.as_str()));
        let leads_to_key = next_number.is_some() || is_before_table || is_before_heading || is_before_first;
        if leads_to_key && (is_named && earlier() > 0 || is_plural && earlier() > 1) {
            return Some(Heading::Key);
        }
    }
    let other = pattern!(
        r"(?ix)^\W*( (general\ )?instructions?(\ to\ \w+(\ \w+)?)? | (course\ )?(outcomes?|objectives)
        | text\ ?books? | references?(\ books?)? | contents | syllabus )\W*$"
    );
    if other.is_match(&text) {
        let is_of_course = is_prominent(line) && pattern!(r"(?i)book|reference|course").is_match(&text);
        return (earlier() == 0 || line.is_heading || is_of_course).then_some(Heading::Other);
    }
    let is_sitting = tags::all_of(&text).is_some_and(|tags| matches!(&tags[..], [tags::Tag::Sitting(_)]));
    if is_sitting
        && !text.starts_with(['(', '['])
        && (line.is_heading
            || is_before_heading && is_prominent(line)
            || next_number.is_some_and(|number| number.value == 1 && number.asks))
    {
        return Some(Heading::Sitting);
    }
    // One line may name the unit and the part.
    let split = pattern!(r"(?i)\W+(part\W*[a-c]\b.*|\w+[ -]marks?\b.*)$")
        .captures(&text)
        .filter(|found| wording::is_plain_part_heading(&found[1]))
        // A polytechnic's syllabus gives each chapter its share of the paper.
        .filter(|_| !pattern!(r"(?i)^\W*chapter\b.*[(\[]\s*(0?[4-9]|[1-9][0-9])\s*marks\s*[)\]]$").is_match(&text))
        .and_then(|found| Some((found.get(0)?.start(), wording::part_heading(&found[1])?)));
    let unit = wording::unit_heading(&text[..split.map_or(text.len(), |(at, _)| at)]);
    let part = if unit.is_some() { split.map(|(_, part)| part) } else { wording::part_heading(&text) };
    let after_part = pattern!(r"(?i)^\W*(?:part|section)\W*\w+\b")
        .find(&text)
        .filter(|_| part.is_some())
        .map_or(0, |found| found.end());
    let kind = wording::objective_heading(&text[after_part..]);
    let is_before_question = next_number.is_some() || next.is_some_and(|next| next.role == Role::StartsQuestion);
    let is_sure = match (&unit, part, kind) {
        (None, None, None) => false,
        (None, None, Some(ObjectiveKind::Matching)) => {
            is_before_question && next_number.is_some_and(|number| number.asks)
        }
        (None, None, Some(_)) => is_before_question || line.is_heading,
        // `(8 marks)` on a line of its own belongs to the question above it.
        (None, Some(_), _) if tags::all_of(&text).is_some() => {
            earlier() == 0 && (is_before_question || next.is_some_and(|next| is_question(next.as_str())))
                || line.is_heading
                || !text.starts_with(['(', '[']) && next_number.is_some_and(|number| number.value == 1)
        }
        _ => {
            is_prominent(line)
                || is_before_question
                || is_before_heading
                || next.is_some_and(|next| is_question(next.as_str()) || is_instruction(next.as_str()))
        }
    };
    is_sure.then_some(Heading::Section { unit, part, kind })
}

pub fn product(text: &str) -> Option<[f64; 2]> {
    let found = pattern!(r"(?i)([0-9]+)\s*(?:q\w*\s*)?[x×*]\s*([0-9]+(?:\.5)?)").captures(text)?;
    Some([found[1].parse().ok()?, found[2].parse().ok()?])
}

/// Whether it looks like the heading of the questions that follow it.
pub fn is_topic(line: &Line) -> bool {
    let text = line.as_str().trim();
    let is_words = pattern!(r"^\p{Lu}[\p{L}0-9\s,&:()'’–-]{4,70}$").is_match(text) && words(text).len() > 1;
    let is_set_off = line.is_heading
        || pattern!(r"(?i)^(level|set|topic) \w+\b|\bquestions$").is_match(text)
        || line.text.is_bold() && (line.is_centred || !text.contains(char::is_lowercase));
    line.role == Role::Unknown
        && is_words
        && is_set_off
        && answers::label_end(line).is_none()
        && Label::at_start(text).is_none()
        && tags::all_of(text).is_none()
}

/// `Prepared by: …`, `All the best`, or a row of stars.
pub fn signs_off(line: &Line) -> bool {
    let closing = pattern!(
        r"(?ix)^\W*( (prepared|verified|approved|checked)\ by\s*($|:|\t|(?-i:\p{Lu}\w*[.\ ]))
        | (signature|(course\ |subject\ )?(co-?ordinator|in-?charge|faculty|staff|hod))\b.*\b(faculty|staff|hod|principal|dean)\W*$
        | all\ the\ best\W*$ | the\ end\W*$ | page\ [0-9]+(\ of\ [0-9]+)?$ ) | ^[\s*=~–—-]{3,}$"
    );
    closing.is_match(line.as_str())
}

/// Where the words start in `IV. Match the following`.
pub fn match_start(line: &Line) -> Option<usize> {
    Some(pattern!(r"^\s*(?:[IVX]+[.)]\s*)?((?i:match the following))").captures(line.as_str())?.get(1)?.start())
}
