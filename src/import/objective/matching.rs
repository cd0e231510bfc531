//! Two lists to be matched, in a table or in lines, and an answer such as `a-2, b-1`.

use solvebook_engine::diagnostic::Fault;

use super::Outcome;
use crate::import::label::{Label, Series};
use crate::import::question::{ImportedQuestion, Objective};
use crate::import::rich::{Line, Object, Rich, run_on};
use crate::import::{pattern, words};

struct Item {
    name: String,
    label: Rich,
    text: Rich,
}

/// What the labels of one list share.
#[derive(PartialEq)]
enum Style {
    Numbers,
    Roman,
    Letters { is_capital: bool, is_from_p: bool },
}

fn style(label: &Label) -> Style {
    match label.name.to_lowercase().as_str() {
        _ if label.value(Series::Number).is_some() => Style::Numbers,
        name if name.len() > 1 || name == "i" || name == "v" => Style::Roman,
        name => Style::Letters { is_capital: label.name != name, is_from_p: name >= "p" },
    }
}

/// `None` if it is no question of matching, or has no pairs for its answer.
pub fn settle(question: &mut ImportedQuestion) -> Option<Outcome> {
    let is_table = |line: &Line| matches!(line.text.only_object(), Some(Object::Table { .. }));
    let is_said = pattern!(r"(?i)\bmatch").is_match(question.question.first()?.as_str());
    let has_pairs = pattern!(r"^(\s*\w{1,4}–\w{1,4},?){2,}$").is_match(question.answer.first()?.as_str());
    let stem = question.question.iter().position(is_table).unwrap_or(1).max(1);
    if !is_said && !has_pairs {
        return None;
    }
    let mut rows: Vec<Rich> = Vec::new();
    for line in &question.question[stem..] {
        match line.text.only_object() {
            Some(Object::Table { rows: cells, .. }) => rows.extend(cells.iter().map(|row| Rich::joined(row, "\t"))),
            _ => rows.push(line.text.trimmed()),
        }
    }
    let (mut lists, mut headings) = (Vec::<(Style, Vec<Item>)>::new(), Vec::new());
    for row in &rows {
        let mut labels = Label::all_in(row.as_str());
        labels.dedup_by(|next, last| next.0 <= last.1.end);
        if labels.first().is_none_or(|(at, _)| *at > 0) {
            headings.extend(row.columns());
            continue;
        }
        for (index, (at, label)) in labels.iter().enumerate() {
            let end = labels.get(index + 1).map_or(row.as_str().len(), |(next, _)| *next);
            // A dash may stand between the two columns.
            let words = row.as_str()[..end].trim_end();
            let cut = words
                .strip_suffix(['-', '–', ':'])
                .filter(|_| index + 1 < labels.len())
                .map_or(end, str::len)
                .max(label.end);
            let (name, text) = (label.name.to_lowercase(), row.slice(label.end..cut).trimmed());
            let item = Item { name, label: Rich::joined([&row.slice(*at..label.end), &row.slice(cut..end)], ""), text };
            match lists.iter_mut().find(|(known, _)| *known == style(label)) {
                Some((_, items)) => items.push(item),
                None => lists.push((style(label), vec![item])),
            }
        }
    }
    let [(_, left), (_, right)] = &lists[..] else { return None };
    let length =
        question.answer.iter().take_while(|line| words(line.as_str()).iter().all(|word| word.len() < 5)).count();
    let answer = run_on(&question.answer[..length.max(1)]);
    let Some(matches) =
        matches(&answer.shown().to_lowercase(), left, right).filter(|_| matches!(headings.len(), 0 | 2))
    else {
        let message = format!("The answer `{}` does not give a match for each item.", answer.shown());
        let hint = "It is imported as a written question. To have it marked, list the pairs under `match`.";
        return (!answer.is_blank()).then(|| Outcome { doubt: Some(Fault::new(message, hint)), ..Outcome::default() });
    };
    let pairs =
        left.iter().zip(&matches).map(|(item, index)| [item.text.clone(), right[*index].text.clone()]).collect();
    let spare =
        (0..right.len()).filter(|index| !matches.contains(index)).map(|index| right[index].text.clone()).collect();
    let usual = if headings.iter().map(Rich::as_str).eq(["List I", "List II"]) {
        std::mem::take(&mut headings)
    } else {
        Vec::new()
    };
    question.objective = Some(Objective::Matching { pairs, spare, headings });
    question.question.truncate(stem);
    question.answer.drain(..length.max(1));
    let understood = left.iter().chain(right).map(|item| item.label.clone()).chain([answer]).chain(usual).collect();
    Some(Outcome { understood, ..Outcome::default() })
}

/// For each item on the left, the index of its match. The answer must hold nothing but labels.
fn matches(answer: &str, left: &[Item], right: &[Item]) -> Option<Vec<usize>> {
    let names: Vec<&str> =
        pattern!(r"[a-z]+|[0-9]+").find_iter(answer).map(|name| name.as_str()).filter(|name| *name != "and").collect();
    let index = |items: &[Item], name: &str| items.iter().position(|item| item.name == name);
    if names.len() == left.len() {
        return names.iter().map(|name| index(right, name)).collect();
    }
    let match_of =
        |side: usize, item: &Item| index(right, names.chunks(2).find(|pair| pair[side] == item.name)?[1 - side]);
    let by_side = |side: usize| left.iter().map(|item| match_of(side, item)).collect::<Option<Vec<_>>>();
    (names.len() == 2 * left.len()).then(|| by_side(0).or_else(|| by_side(1)))?
}
