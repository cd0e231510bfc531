//! Answers that are listed after the questions, by their numbers.

use super::outline::{Draft, Section};
use super::transcript::Transcript;
use crate::import::cells::UnitHeading;
use crate::import::columns::{Field, field_of};
use crate::import::pattern;
use crate::import::rich::{Line, Object, Rich, Role};

/// Gives each answer to its question, and takes the keys out. An answer whose question is in doubt is left unplaced.
pub fn hand_out(sections: &mut Vec<Section>, transcript: &mut Transcript) {
    let mut asked: Vec<Section> = Vec::new();
    for mut section in std::mem::take(sections) {
        if !section.is_key {
            asked.push(section);
            continue;
        }
        let entries: Vec<Draft> =
            std::mem::take(&mut section.drafts).into_iter().flat_map(|draft| entries(draft, transcript)).collect();
        let runs: Vec<&[Draft]> = entries.chunk_by(|a, b| a.number < b.number).collect();
        for (index, run) in runs.iter().enumerate() {
            give(run, runs.len() - index, &section, &mut asked);
        }
    }
    *sections = asked;
}

/// Gives a line of its own to the heading in `Answers: 1-d, 2-b`, unless those are the pairs of a match.
pub fn with_heading_apart(lines: Vec<Line>) -> Vec<Line> {
    let key = pattern!(r"(?i)^\W*(?:answers|answer ?keys?|keys?)\s*[:–-]\s*(1\W{1,3}[a-e]\W+2\W{1,3}[a-e]\b)");
    let (mut apart, mut is_in_match) = (Vec::new(), false);
    for mut line in lines {
        is_in_match = pattern!(r"(?i)\bmatch").is_match(line.as_str())
            || is_in_match && !super::answers::is_labelled_answer(&line)
            || is_in_match && key.is_match(line.as_str());
        let start = key.captures(line.as_str()).and_then(|found| Some(found.get(1)?.start()));
        if let Some(start) = start.filter(|_| !std::mem::take(&mut is_in_match) && line.role == Role::Unknown) {
            let heading = line.take_start(start);
            apart.push(line.with_text(heading));
        }
        apart.push(line);
    }
    apart
}

/// `runs_left` counts this run of numbers, and those after it in the same key.
fn give(run: &[Draft], runs_left: usize, key: &Section, asked: &mut [Section]) {
    let name = |section: &Section| section.unit.as_ref().map(UnitHeading::file_name);
    let is_open = |draft: &Draft, entry: &Draft| draft.number == entry.number && draft.key.is_empty();
    let is_in_scope = |section: &Section| {
        (key.part_name.is_empty() || key.part_name == section.part_name)
            && (key.unit.is_none() || name(key) == name(section))
    };
    let is_exact = |section: &Section| {
        let numbers = |drafts: &[Draft]| {
            drafts.iter().filter(|draft| draft.key.is_empty()).map(|draft| draft.number).collect::<Vec<_>>()
        };
        numbers(&section.drafts) == numbers(run)
    };
    let in_scope: Vec<usize> = (0..asked.len()).filter(|index| is_in_scope(&asked[*index])).collect();
    let exact: Vec<usize> = in_scope.iter().copied().filter(|index| is_exact(&asked[*index])).collect();
    // Where several sections have these very numbers, the key must have a run for each.
    let candidates = if (1..=runs_left).contains(&exact.len()) { vec![exact[0]] } else { in_scope };
    for entry in run {
        let places =
            candidates.iter().flat_map(|&section| (0..asked[section].drafts.len()).map(move |draft| (section, draft)));
        let places: Vec<(usize, usize)> =
            places.filter(|(section, draft)| is_open(&asked[*section].drafts[*draft], entry)).collect();
        if let [(section, draft)] = places[..] {
            asked[section].drafts[draft].key.clone_from(&entry.lines);
        }
    }
}

/// One line may hold many answers, as `1. b  2. c` does, and so may a table.
fn entries(draft: Draft, transcript: &mut Transcript) -> Vec<Draft> {
    let mut entries = Vec::from_iter(draft.number.map(|number| Draft { number: Some(number), ..Draft::default() }));
    let mut understood = Vec::new();
    for line in draft.lines {
        if let Some(pairs) = grid(&line, &mut understood).filter(|_| draft.number.is_none()) {
            entries.extend(pairs);
            continue;
        }
        let numbers = pattern!(r"(?:^|[\s,;]+)Q?([0-9]{1,3})\s?(?:[.):–—-]+\s*|\s+)(\(?[A-Za-z]|[0-9]\b)");
        let is_terse = line.as_str().split_whitespace().all(|word| word.len() < 8);
        let (mut start, mut from) = (0, 0);
        while let Some(found) = numbers.captures_at(line.as_str(), from) {
            let (Some(whole), Some(answer), Ok(number)) = (found.get(0), found.get(2), found[1].parse::<usize>())
            else {
                break;
            };
            from = answer.end();
            let last = entries.last().and_then(|entry| entry.number);
            let is_apart = whole.as_str().starts_with(['\t', ';']) || whole.as_str().starts_with("  ");
            let is_short = whole.start() - start <= 8
                && (whole.start() > 0 || is_terse && !entries.last().is_some_and(|entry| entry.lines.is_empty()));
            if last.is_none_or(|last| number == last + 1 || is_apart && is_terse) && (is_apart || is_short) {
                if let Some(entry) = entries.last_mut() {
                    entry.lines.push(line.with_text(line.text.slice(start..whole.start())));
                }
                understood.push(line.text.slice(whole.start()..answer.start()));
                entries.push(Draft { number: Some(number), ..Draft::default() });
                start = answer.start();
            }
        }
        if let Some(entry) = entries.last_mut() {
            entry.lines.push(Line { text: line.text.after(start), ..line });
        }
    }
    understood.iter().for_each(|text| transcript.place(text));
    entries.iter_mut().for_each(|entry| entry.lines.retain(|line| !line.text.is_blank()));
    entries
        .iter_mut()
        .flat_map(|entry| &mut entry.lines)
        .filter(|line| line.role != Role::Note)
        .for_each(|line| line.role = Role::Answer);
    entries
}

pub fn is_grid(line: &Line) -> bool {
    grid(line, &mut Vec::new()).is_some()
}

/// A table in which each number has its answer beside it or under it, or in the same cell.
fn grid(line: &Line, understood: &mut Vec<Rich>) -> Option<Vec<Draft>> {
    let Some(Object::Table { rows, .. }) = line.text.only_object() else { return None };
    let number = |cell: &Rich| {
        pattern!(r"^\s*(?:Q\.? ?)?([0-9]{1,3})[.)]?\s*$").captures(cell.as_str())?[1].parse::<usize>().ok()
    };
    let is_heading = |cell: &Rich| {
        matches!(field_of(cell.as_str()), Some(Field::Serial | Field::Question | Field::Answer | Field::Choice))
            || cell.as_str().trim() == "Q"
    };
    let cells: Vec<Vec<&Rich>> = rows
        .iter()
        .map(|row| row.iter().filter(|cell| !is_heading(cell)).collect::<Vec<_>>())
        .filter(|row| row.iter().any(|cell| !cell.is_blank()))
        .collect();
    let counts_across = |row: &Vec<&Rich>| {
        row.len() > 2
            && row.windows(2).all(|pair| {
                pair[1].is_blank()
                    || number(pair[0]).map(|number| number + 1) == number(pair[1]) && number(pair[0]).is_some()
            })
    };
    let pairs: Vec<(Rich, Rich)> = match cells.first()? {
        first if counts_across(first) => {
            let under = |rows: &[Vec<&Rich>]| {
                Some(
                    rows[0]
                        .iter()
                        .zip(rows.get(1)?)
                        .map(|(number, answer)| ((*number).clone(), (*answer).clone()))
                        .collect::<Vec<_>>(),
                )
            };
            cells.chunks(2).map(under).collect::<Option<Vec<_>>>()?.concat()
        }
        first if number(first.first()?).is_some() => {
            cells.iter().flat_map(|row| row.chunks_exact(2)).map(|pair| (pair[0].clone(), pair[1].clone())).collect()
        }
        _ => {
            let split = |cell: &&Rich| {
                let end = pattern!(r"^\s*[0-9]{1,3}[.)]").find(cell.as_str())?.end();
                Some((cell.before(end), cell.after(end)))
            };
            cells.iter().flatten().filter(|cell| !cell.is_blank()).map(split).collect::<Option<_>>()?
        }
    };
    let pairs: Vec<(Rich, Rich)> = pairs.into_iter().filter(|(label, _)| !label.is_blank()).collect();
    let entry = |(label, answer): &(Rich, Rich)| {
        Some(Draft { number: Some(number(label)?), lines: vec![Line::new(answer.clone())], key: Vec::new() })
    };
    let mut entries: Vec<Draft> = pairs.iter().map(entry).collect::<Option<_>>()?;
    let mut numbers: Vec<Option<usize>> = entries.iter().map(|entry| entry.number).collect();
    numbers.sort_unstable();
    // Columns of answers side by side run downwards.
    if numbers.windows(2).all(|pair| pair[0] != pair[1]) {
        entries.sort_by_key(|entry| entry.number);
    }
    understood.extend(
        pairs.into_iter().map(|(label, _)| label).chain(rows.iter().flatten().filter(|cell| is_heading(cell)).cloned()),
    );
    Some(entries)
}
