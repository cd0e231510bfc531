//! The alternatives and the parts of one numbered question.

use super::answers::{self, is_labelled_answer};
use super::tags;
use crate::import::label::{Label, Series};
use crate::import::objective;
use crate::import::pattern;
use crate::import::rich::{Line, Rich, Role};
use crate::import::wording::{ObjectiveKind, is_instruction, is_question};

pub struct Parts {
    pub stem: Vec<Line>,
    /// Without their labels.
    pub parts: Vec<Vec<Line>>,
    pub labels: Vec<Rich>,
    pub series: Series,
}

pub fn is_or(line: &Line) -> bool {
    pattern!(r"^[\s(\[*_–—-]*(?i:o\s?r)[\s)\]*_.–—-]*$").is_match(line.as_str())
}

/// Cuts at each OR that stands between two questions, and gives those ORs too.
pub fn alternatives(lines: Vec<Line>, is_short: bool) -> (Vec<Vec<Line>>, Vec<Rich>) {
    let lines = with_or_apart(lines);
    let (mut alternatives, mut signs) = (vec![Vec::<Line>::new()], Vec::new());
    for (index, line) in lines.iter().enumerate() {
        let cuts = is_or(line) && {
            let Some(next) = lines.get(index + 1) else {
                signs.push(line.text.clone());
                break;
            };
            let first = alternatives.last().and_then(|lines| lines.iter().find(|line| !line.text.is_blank()));
            let is_lettered =
                |line: &Line| Label::at_start(line.as_str()).is_some_and(|label| label.value(Series::Number).is_none());
            // Two wordings of one short question share its answer, and an answer may offer two forms.
            is_lettered(next) && first.is_some_and(is_lettered)
                || !is_short && (is_question(next.as_str()) || tags::has_marks(next))
        };
        match alternatives.last_mut() {
            Some(last) if !cuts => last.push(line.clone()),
            _ => {
                signs.push(line.text.clone());
                alternatives.push(Vec::new());
            }
        }
    }
    (alternatives, signs)
}

/// Gives a line of its own to an OR at the end of a line, or before a `(b)` within one.
fn with_or_apart(lines: Vec<Line>) -> Vec<Line> {
    let apart = |line: Line| {
        let found =
            pattern!(r"(?:^|[.?)\]]\s|\t|\s\s)\s*(\((?i:or)\)|\[(?i:or)\]|OR)\s*($|\(?b\))").captures(line.as_str());
        let Some(or) = found.and_then(|found| found.get(1)).filter(|_| !is_or(&line)).map(|or| or.range()) else {
            return vec![line];
        };
        let pieces = [line.with_text(line.text.slice(or.clone())), line.with_text(line.text.after(or.end))];
        let pieces = [Line { text: line.text.before(or.start), ..line }].into_iter().chain(pieces);
        pieces.filter(|piece| !piece.text.is_blank() || !piece.cells.is_empty()).collect()
    };
    lines.into_iter().flat_map(apart).collect()
}

/// Takes off a first label that has no second: the `(a)` or the `(b)` of an alternative.
pub fn take_lone_label(lines: &mut [Line]) -> Option<Rich> {
    let first = lines.iter().position(|line| !line.text.is_blank())?;
    let label = Label::at_start(lines[first].as_str())?;
    let series = if label.name == "i" { Series::Roman } else { Series::Letter };
    let next = label.value(series)? + 1;
    let has_next = |line: &Line| {
        Label::all_in(line.as_str()).iter().any(|(at, other)| {
            other.value(series) == Some(next) && other.is_written_like(&label) && (*at == 0 || next == 2)
        })
    };
    let is_only = !lines[first..].iter().any(has_next) || next > 2 && !tags::has_marks(&lines[first]);
    is_only.then(|| lines[first].take_start(label.end))
}

/// Starts a new line at each label that follows marks, or follows a sentence and asks something.
fn with_parts_apart(lines: &[Line]) -> Vec<Line> {
    let mut apart = Vec::new();
    for line in lines {
        let labels = Label::all_in(line.as_str());
        let marked_pieces = labels.iter().filter(|(at, _)| tags::has_marks(&Line::new(line.text.before(*at)))).count();
        let is_cut = |(at, label): &&(usize, Label)| {
            let before = line.text.before(*at);
            let follows_sentence =
                before.as_str().trim_end().ends_with(['.', '?', ':']) && is_question(&line.as_str()[*at..]);
            !crate::import::label::unlabelled(before.as_str()).is_empty()
                && label.value(Series::Number).is_none()
                && (follows_sentence
                    || marked_pieces > 0 && (label.opens().is_some() || tags::has_marks(&Line::new(before))))
        };
        let cuts: Vec<usize> =
            labels.iter().take(24).filter(is_cut).map(|(at, _)| *at).filter(|_| !is_labelled_answer(line)).collect();
        apart.push(Line {
            text: line.text.before(cuts.first().copied().unwrap_or(line.as_str().len())),
            ..line.clone()
        });
        for (index, at) in cuts.iter().enumerate() {
            apart.push(
                line.with_text(line.text.slice(*at..cuts.get(index + 1).copied().unwrap_or(line.as_str().len()))),
            );
        }
    }
    apart
}

/// `None` unless its labelled items are questions in their own right, and not choices or the points of an answer.
pub fn find(lines: &[Line], kind: Option<ObjectiveKind>, answers_are_plain: bool) -> Option<Parts> {
    let lines = with_parts_apart(lines);
    let opens = |line: &Line| Label::at_start(line.as_str()).and_then(|label| Some((label.opens()?, label)));
    let is_opening =
        |line: &Line| opens(line).is_some_and(|(series, _)| series != Series::Number || tags::has_marks(line));
    let first = lines.iter().take_while(|line| !is_labelled_answer(line)).position(is_opening)?;
    let (series, first_label) = opens(&lines[first])?;
    let is_bold = |line: &Line| tags::without(&line.text).is_bold();
    let is_styled = |line: &Line| line.style.contains("question");
    let mut starts = vec![first];
    for (index, line) in lines.iter().enumerate().skip(first + 1).filter(|(_, line)| line.role != Role::Answer) {
        let is_next =
            |label: Label| label.value(series) == Some(starts.len() + 1) && label.is_written_like(&first_label);
        // The answer to a part may have a list with the same labels.
        let part = &lines[starts[starts.len() - 1] + 1..index];
        let has_own_list = part.iter().any(|line| {
            let text = &line.as_str()[answers::label_end(line).unwrap_or(0)..];
            Label::at_start(text).is_some_and(|label| label.opens() == Some(series))
        });
        let asks = is_question(line.as_str())
            || tags::has_marks(line)
            || is_bold(line) && is_bold(&lines[first])
            || is_styled(line);
        if Label::at_start(line.as_str()).is_some_and(is_next) && (asks || !has_own_list) {
            starts.push(index);
        }
    }
    let ranges = (0..starts.len()).map(|index| starts[index]..starts.get(index + 1).copied().unwrap_or(lines.len()));
    let mut parts: Vec<Vec<Line>> = ranges.map(|range| lines[range].to_vec()).collect();
    let stem = lines[..first].to_vec();
    let worded = stem.iter().find(|line| !tags::without(&line.text).is_blank());
    let asked = |part: &Vec<Line>| part.iter().take_while(|line| !is_labelled_answer(line)).any(tags::has_marks);
    let have_marks = parts.iter().rev().skip(1).any(asked)
        && (parts.iter().skip(1).any(asked) || is_question(lines[first].as_str()));
    let have_answers = parts.iter().rev().skip(1).any(|part| part.iter().any(is_labelled_answer));
    let all_ask = parts.iter().all(|part| is_question(part[0].as_str()));
    let could_be_answer = worded.is_some_and(|line| {
        is_bold(line) && !is_bold(&lines[first]) || answers_are_plain && is_question(line.as_str())
    });
    let could_be_choices = || {
        let answer = lines.iter().find(|line| is_labelled_answer(line));
        let is_letter = answer.is_some_and(|line| {
            pattern!(r"^\W*\w\W*$").is_match(&line.as_str()[answers::label_end(line).unwrap_or(0)..])
        });
        is_letter || objective::find(&lines).is_some_and(|run| run.is_posed(kind))
    };
    let is_under_instruction = worded.is_some_and(|line| is_instruction(line.as_str()));
    let is_stemless =
        worded.is_none() || is_under_instruction || starts.iter().all(|start| lines[*start].style == "question part");
    if parts.len() < 2
        || !(have_marks || have_answers || is_stemless || all_ask && !could_be_answer && !could_be_choices())
    {
        return None;
    }
    let label = |part: &mut Vec<Line>| {
        let end = Label::at_start(part[0].as_str()).map_or(0, |label| label.end);
        part[0].take_start(end)
    };
    let labels = parts.iter_mut().map(label).collect();
    Some(Parts { stem, parts, labels, series })
}

/// Rows with no labels that each end in marks of their own.
pub fn by_marks(lines: &[Line]) -> Option<Vec<Vec<Line>>> {
    let are_rows = lines.iter().filter(|line| !line.cells.is_empty()).count() > 1;
    let parts: Vec<Vec<Line>> =
        match are_rows && lines.iter().filter(|line| !line.cells.is_empty()).all(|line| is_question(line.as_str())) {
            true => lines.chunk_by(|_, next| next.cells.is_empty()).map(<[Line]>::to_vec).collect(),
            false => lines.split_inclusive(tags::has_marks).map(<[Line]>::to_vec).collect(),
        };
    let is_part = |part: &Vec<Line>| {
        are_rows && is_question(part[0].as_str()) || part.iter().filter(|line| tags::has_marks(line)).count() == 1
    };
    (parts.len() > 1 && parts.iter().all(is_part) && !lines.iter().any(is_labelled_answer)).then_some(parts)
}

/// One answer for each of `count` parts, if its lines are labelled as they are. It gives the labels too.
pub fn share(answer: &[Line], series: Series, count: usize) -> Option<(Vec<Vec<Line>>, Vec<Rich>)> {
    let (mut shares, mut labels) = (Vec::<Vec<Line>>::new(), Vec::new());
    for line in answer.iter().filter(|line| !line.text.is_blank()) {
        let mut line = Line { role: Role::Answer, ..line.clone() };
        if let Some(label) =
            Label::at_start(line.as_str()).filter(|label| label.value(series) == Some(shares.len() + 1))
        {
            labels.push(line.take_start(label.end));
            shares.push(Vec::new());
        }
        shares.last_mut()?.push(line);
    }
    (shares.len() == count).then_some((shares, labels))
}
