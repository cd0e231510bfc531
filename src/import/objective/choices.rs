//! Finds the choices among the lines of a question: one to a line, several to a line, or run on after it.

use crate::import::label::{Label, Series};
use crate::import::pattern;
use crate::import::rich::{Line, Look, Rich, run_on};
use crate::import::wording::{ObjectiveKind, is_question};

const MOST_CHOICES: usize = 10;
/// The lines with no label that may stand between one choice and the next.
const LONGEST_CHOICE: usize = 8;

#[derive(Clone)]
pub struct Choice {
    pub series: Series,
    /// From 1.
    pub value: usize,
    pub typed_label: Rich,
    pub text: Rich,
    /// A star, a tick or `(correct)`, before it or after it.
    pub tick: Rich,
    pub lines: usize,
}

pub struct ChoiceRun {
    pub before: Vec<Line>,
    pub choices: Vec<Choice>,
    pub after: Vec<Line>,
}

pub struct Marked {
    pub right: Vec<usize>,
    /// `in bold`
    pub how: &'static str,
}

impl Choice {
    pub fn new(series: Series, value: usize, typed_label: Rich, text: &Rich) -> Self {
        let text = text.trimmed();
        // `char *` and `a*` are not marked, but `pascal*` is.
        let found = pattern!(r"(?i)^(\*|[✓✔✅☑☒])\s*[^*]*$|(?:^[^*]*(?:\w\w|[0-9.)]|\w{5}\ ))(\*)$|\s*([✓✔✅☑☒]|[(\[](?:correct|right|ans)(?: ?answer|wer)?\.?[)\]])$")
            .captures(text.as_str())
            .and_then(|found| found.iter().skip(1).flatten().next().map(|tick| tick.range()))
            .filter(|tick| tick.len() < text.as_str().len());
        let (tick, rest) = match found {
            Some(tick) => {
                (text.slice(tick.clone()), Rich::joined([&text.before(tick.start), &text.after(tick.end)], ""))
            }
            None => (Rich::default(), text),
        };
        Self { series, value, typed_label, text: rest, tick, lines: 1 }
    }

    /// As it stands in a written question.
    pub fn as_line(&self) -> Line {
        let name = match self.series {
            Series::Number => self.value.to_string(),
            _ => solvebook_engine::course::choice_letter(self.value.saturating_sub(1)).to_string(),
        };
        let label =
            if self.typed_label.is_blank() { Rich::plain(&format!("({name})")) } else { self.typed_label.clone() };
        Line::new(Rich::joined([&label, &self.text, &self.tick], " "))
    }
}

/// Splits a cell that holds every choice, and takes off labels that repeat the headings.
pub fn of_cells(mut cells: Vec<Choice>, understood: &mut Vec<Rich>) -> Vec<Choice> {
    if let [only] = &cells[..] {
        let whole = Rich::joined([&only.text, &only.tick], "");
        let pieces = |sign: char| {
            whole
                .letters()
                .split(move |letter| letter.sign == sign)
                .map(|piece| piece.iter().cloned().collect::<Rich>())
        };
        let lines: Vec<Line> = [Rich::plain("?")].into_iter().chain(pieces('\n')).map(Line::new).collect();
        if let Some(run) = find(&lines).filter(|run| run.before.len() == 1 && run.after.is_empty()) {
            return run.choices;
        }
        let Some(sign) = ['\n', '|', ';', '\t', ','].into_iter().find(|sign| whole.as_str().contains(*sign)) else {
            return cells;
        };
        understood.push(whole.letters().iter().filter(|letter| letter.sign == sign).cloned().collect());
        let texts = pieces(sign).filter(|text| !text.is_blank());
        return (1..)
            .zip(texts)
            .map(|(value, text)| Choice::new(Series::Letter, value, Rich::default(), &text))
            .collect();
    }
    let own_label = |choice: &Choice| {
        let label = Label::at_start(choice.text.as_str()).filter(|label| label.end < choice.text.as_str().len())?;
        let is_subject = pattern!(r"^(only|alone|and|is)\b").is_match(&choice.text.as_str()[label.end..]);
        let is_own = [Series::Letter, Series::Number].iter().any(|series| label.value(*series) == Some(choice.value));
        (is_own && !is_subject).then_some(label.end)
    };
    for (index, end) in cells.iter().map(own_label).collect::<Option<Vec<_>>>().into_iter().flatten().enumerate() {
        let choice = &mut cells[index];
        (choice.typed_label, choice.text) = (choice.text.before(end), choice.text.after(end));
    }
    cells
}

/// The last run of items that are labelled from the first of a series. Statements to be judged come before it.
pub fn find(lines: &[Line]) -> Option<ChoiceRun> {
    let (mut found, mut index) = (None, 0);
    while index < lines.len() {
        let mut starts = labels(lines[index].as_str()).into_iter().filter(|(_, label)| label.opens().is_some());
        let run = starts.by_ref().take(4).filter_map(|(at, first)| run_from(lines, index, at, &first)).last();
        index = run.as_ref().map_or(index + 1, |run| lines.len() - run.after.len());
        found = run.or(found);
    }
    found
}

/// A star or a tick may stand before a label.
fn labels(text: &str) -> Vec<(usize, Label)> {
    let mut labels = Label::all_in(text);
    for tick in pattern!(r"(?:^|\s)([*✓✔✅☑☒☐] ?)").captures_iter(text).filter_map(|found| found.get(1)) {
        if let Some(label) = Label::at_start(&text[tick.end()..]) {
            labels.retain(|(at, _)| *at != tick.end());
            labels.push((tick.start(), Label { end: tick.end() + label.end, ..label }));
        }
    }
    // In `both (a) and (b)` they are words.
    let is_referred_to = |at: usize, label: &Label| {
        pattern!(r"(\b((?i:both|either|neither|option)|and|or|nor|than)|&) $").is_match(&text[..at])
            || label.opens().is_some() && pattern!(r"^(and|or|&) \(?\w[).]").is_match(&text[label.end..]) && at > 0
    };
    labels.retain(|(at, label)| !is_referred_to(*at, label));
    labels.sort_by_key(|(at, _)| *at);
    labels
}

fn run_from(lines: &[Line], start: usize, offset: usize, first: &Label) -> Option<ChoiceRun> {
    let series = first.opens()?;
    let mut before = lines[..start].to_vec();
    before.push(Line { text: lines[start].text.before(offset), ..lines[start].clone() });
    before.retain(|line| !line.text.is_blank() || line.style == "code");
    let (mut choices, mut end) = (Vec::<Choice>::new(), start);
    for (index, line) in lines.iter().enumerate().skip(start) {
        let text = if index == start { line.text.after(offset) } else { line.text.trimmed() };
        let mut starts: Vec<(usize, Label, usize)> = Vec::new();
        for (at, label) in labels(text.as_str()).into_iter().filter(|(_, label)| label.is_written_like(first)) {
            let Some(value) = label.value(series).filter(|value| (1..=MOST_CHOICES).contains(value)) else { continue };
            let is_new = !choices.iter().any(|seen| seen.value == value) && !starts.iter().any(|seen| seen.2 == value);
            // Choices in two columns may run downwards: (a) (c), and then (b) (d).
            let is_apart = text.as_str()[..at].ends_with('\t') || text.as_str()[..at].ends_with("  ");
            let follows = starts.last().map_or(at == 0, |last| at > last.1.end && (is_apart || value == last.2 + 1));
            if is_new && follows {
                starts.push((at, label, value));
            }
        }
        if starts.is_empty() && (index - end >= LONGEST_CHOICE || Label::at_start(text.as_str()).is_some()) {
            break;
        }
        if let Some(last) = choices.last_mut().filter(|_| !starts.is_empty() && index > end) {
            (last.text, last.lines) = (Rich::joined([&last.text, &run_on(&lines[end..index])], " "), 1 + index - end);
        }
        for (place, (at, label, value)) in starts.iter().enumerate() {
            let stop = starts.get(place + 1).map_or(text.as_str().len(), |next| next.0);
            // In `(a) newton, (b) joule` the comma goes with the label that follows.
            let words = text.as_str()[..stop].trim_end();
            let cut =
                if place + 1 < starts.len() { words.trim_end_matches([',', ';']).len().max(label.end) } else { stop };
            let typed_label = Rich::joined([&text.slice(*at..label.end), &text.slice(cut..stop)], "");
            choices.push(Choice::new(series, *value, typed_label, &text.slice(label.end..cut)));
            end = index + 1;
        }
    }
    choices.sort_by_key(|choice| choice.value);
    let is_whole = (1..).zip(&choices).all(|(value, choice)| choice.value == value && !choice.text.is_blank());
    // Statements to be judged have the question itself after them.
    let is_asked_later = lines[end..].iter().take(2).any(|line| line.as_str().trim_end().ends_with('?'));
    (is_whole && choices.len() > 1 && !before.is_empty() && !is_asked_later).then(|| ChoiceRun {
        before,
        choices,
        after: lines[end..].to_vec(),
    })
}

impl ChoiceRun {
    /// Whether the items are there to be chosen from, and are not parts of the question or points of its answer.
    pub fn is_posed(&self, expected: Option<ObjectiveKind>) -> bool {
        let (stem, count) = (run_on(&self.before), self.choices.len());
        let any = |pattern: &regex::Regex| self.choices.iter().any(|choice| pattern.is_match(choice.text.as_str()));
        if any(pattern!(r"(?i)^(all|none|both|any) (of )?(the )?(above|these|them|mentioned)|^(true|false)\W*$"))
            || matches!(expected, Some(ObjectiveKind::Choices | ObjectiveKind::TrueFalse))
        {
            return true;
        }
        let picks = pattern!(r"(?i)\bwhich (one |of |among|statement)|_{3}|\b(choose|select|pick) (the|all)")
            .is_match(stem.as_str());
        let lists = pattern!(
            r"(?i)\b(what are|list|name|mention|state|give|write|explain|define|describe|discuss|compare|classify|distinguish|differentiate|find|determine|calculate|solve|sketch|draw|match|steps|types)\b"
        );
        let asking = self.choices.iter().filter(|choice| is_question(choice.text.as_str())).count();
        let is_lettered = self.choices[0].series == Series::Letter && (3..=6).contains(&count) && 2 * asking <= count;
        let has_one_marked = self.marked().is_some_and(|marked| marked.right.len() == 1) && count <= 6;
        let is_bare = !lists.is_match(stem.as_str()) && self.after.len() < 3;
        picks && count > 2 && (is_lettered || has_one_marked) || is_bare && (is_lettered || has_one_marked)
    }

    /// The choices that stand out from the others.
    pub fn marked(&self) -> Option<Marked> {
        let looks = |test: fn(&Look) -> bool| move |choice: &Choice| choice.text.is_mostly(test);
        let is_ticked = |choice: &Choice| {
            !choice.tick.is_blank() || choice.typed_label.as_str().contains(['*', '✓', '✔', '✅', '☑', '☒'])
        };
        let ways = [
            ("starred or ticked", &is_ticked as &dyn Fn(&Choice) -> bool),
            ("highlighted", &looks(|look| look.is_highlighted)),
            ("in bold", &looks(|look| look.is_bold)),
            ("underlined", &looks(|look| look.is_underlined)),
            ("in colour", &looks(|look| look.is_coloured)),
        ];
        ways.into_iter().find_map(|(how, is_marked)| {
            let right: Vec<usize> = (0..self.choices.len()).filter(|index| is_marked(&self.choices[*index])).collect();
            (1..self.choices.len()).contains(&right.len()).then_some(Marked { right, how })
        })
    }
}
