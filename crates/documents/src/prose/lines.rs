//! The lines of a paragraph: which were only wrapped, which are meant as lines, and which are the items of a list.

use super::label::Label;
use super::math::{Class, Node};
use super::{Block, Inline, Numbering, Punctuation, plain};

/// In characters. A longer line may have ended only because the screen did.
const SHORT_LINE: usize = 50;
const MAX_NESTING: usize = 4;
/// A sentence that reaches one of these words is not over.
const LINKING_WORDS: &str = "a an the and or but of in on at to for by with from as if that than is are was were be \
    has have when take taking using let so gives then";
/// What stands for a tab, or for three spaces or more, between two things on one line.
const GAP: &str = "\u{2003}\u{2003}";

pub struct Line {
    inlines: Vec<Inline>,
    /// As it reads, with no markup.
    text: String,
    labels: Vec<Label>,
}

impl Line {
    pub fn new(inlines: Vec<Inline>) -> Self {
        let labels = match inlines.first() {
            Some(Inline::Text(first)) => Label::readings(first).0,
            _ => Vec::new(),
        };
        Self { text: plain::inlines(&inlines).trim().to_owned(), inlines, labels }
    }

    fn without_label(mut self) -> Self {
        if let Some(Inline::Text(first)) = self.inlines.first_mut() {
            *first = Label::readings(first).1.to_owned();
        }
        self.inlines.retain(|inline| !matches!(inline, Inline::Text(text) if text.is_empty()));
        Self::new(self.inlines)
    }

    fn is_short(&self) -> bool {
        self.text.chars().count() < SHORT_LINE
    }

    fn runs_on(&self) -> bool {
        let last = self.text.rsplit(' ').next().unwrap_or_default();
        let is_unit_or_symbol = !matches!(self.inlines.last(), Some(Inline::Text(_)));
        !is_unit_or_symbol && is_linking_word(last) || self.text.ends_with(['=', '+', '−', '×', '('])
    }

    /// Whether its author may have ended it on purpose.
    fn may_be_whole(&self) -> bool {
        !self.runs_on() && (self.is_short() || self.text.ends_with([':', '.', '?', ';']))
    }

    fn starts_afresh(&self) -> bool {
        self.text.starts_with(char::is_uppercase)
    }

    fn is_formula(&self) -> bool {
        let has_relation = |row: &[Node]| row.iter().any(|node| node.class() == Class::Relation);
        matches!(&self.inlines[..], [Inline::Math(row)] if has_relation(row))
    }

    /// `W - load`, `E = 200 GPa`, `Step 1: …`
    fn is_entry(&self) -> bool {
        let signs = [" - ", " – ", " — ", " → ", "=", ": "];
        let Some(end) = signs.iter().filter_map(|sign| self.text.find(sign)).min() else { return false };
        let name = self.text[..end].trim().trim_start_matches("where ");
        let words = name.split(' ').count();
        let has_capital = name.starts_with(char::is_uppercase);
        let is_phrase = has_capital || self.is_short() && !name.split(' ').next().is_some_and(is_linking_word);
        let is_name = words == 1 || words <= 6 && is_phrase && !name.contains(". ") && !name.contains(" is ");
        is_name && !name.is_empty() && name.chars().count() <= 40
    }

    /// `Where`, `Given data:`
    fn announces_entries(&self) -> bool {
        let word = self.text.trim_end_matches([',', ':']).to_lowercase();
        ["where", "here", "given", "let", "data"].contains(&&*word) || self.is_short() && self.text.ends_with(':')
    }

    /// `Q1.`, `[2]`, `1.2 Keys`
    fn has_number(&self) -> bool {
        let first = self.text.split(' ').next().unwrap_or_default();
        let number = first.strip_prefix(['Q', '[']).and_then(|rest| rest.strip_suffix(['.', ')', ']']));
        let is_section = first.contains('.') && first.split('.').all(|number| number.parse::<u8>().is_ok());
        let opens_sentence =
            matches!(self.text.as_bytes()[first.len()..], [b' ', b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..]);
        is_section && opens_sentence
            || number.is_some_and(|number| number.trim_start_matches('.').parse::<u8>().is_ok())
    }

    /// A number in a column of a sum, or the line under one.
    fn is_in_sum(&self) -> bool {
        self.text.chars().all(|c| c.is_ascii_digit() || " .,+-−×x=".contains(c))
    }

    fn is_rule(&self) -> bool {
        self.text.len() > 1 && self.text.chars().all(|c| c == '-' || c == '=')
    }

    fn has_columns(&self) -> bool {
        self.text.contains("   ") && !self.text.contains(".   ") || self.text.starts_with('|')
    }
}

pub fn is_linking_word(word: &str) -> bool {
    LINKING_WORDS.split(' ').any(|linking| linking == word)
}

/// Adds a paragraph's lines to the blocks before it.
pub fn arrange(mut lines: Vec<Line>, blocks: &mut Vec<Block>) {
    // A displayed formula in an item ends the paragraph, but not the list.
    let formulas = blocks.iter().rev().take_while(|block| matches!(block, Block::Equation(_))).count();
    let end = blocks.len() - formulas;
    if formulas > 0
        && let Some(Block::List { numbering: Some(numbering), .. }) = blocks[..end].last()
        && let Some(&last) = numbering.numbers.last()
        && let next = (Label { numerals: numbering.numerals, punctuation: numbering.punctuation, number: last + 1 })
        && lines.first().is_some_and(|line| line.labels.contains(&next))
    {
        let formulas = blocks.split_off(end);
        if let Some(Block::List { numbering: Some(numbering), items }) = blocks.last_mut() {
            items.last_mut().into_iter().for_each(|item| item.extend_from_slice(&formulas));
            lines = take_items(lines, next, numbering, items, 0);
        }
    }
    nest(lines, blocks, 0);
}

fn nest(mut lines: Vec<Line>, blocks: &mut Vec<Block>, depth: usize) {
    while let Some((start, label)) = first_item(&lines).filter(|_| depth < MAX_NESTING) {
        let rest = lines.split_off(start);
        blocks.extend(paragraph(lines, true));
        let mut numbering = Numbering { numerals: label.numerals, punctuation: label.punctuation, numbers: Vec::new() };
        let mut items = Vec::new();
        lines = take_items(rest, label, &mut numbering, &mut items, depth);
        blocks.push(Block::List { numbering: Some(numbering), items });
    }
    blocks.extend(paragraph(lines, depth > 0));
}

/// The line that opens a list. One label alone opens none.
fn first_item(lines: &[Line]) -> Option<(usize, Label)> {
    /// In lines.
    const LONGEST_ITEM: usize = 60;
    let opens = |index: usize, label: Label| {
        let mut later = lines[index + 1..].iter().take(LONGEST_ITEM).flat_map(|line| &line.labels);
        // In "Find (a) the stress, ⏎ (b) the strain" the items are part of a sentence.
        let is_in_sentence = || {
            let earlier = format!(" {} ", Label { number: label.number.saturating_sub(1), ..label }.written());
            lines[..index].iter().rev().take(LONGEST_ITEM).any(|line| format!("{} ", line.text).contains(&earlier))
        };
        later.any(|next| label.opens_list_with(*next)) && !is_in_sentence()
    };
    (0..lines.len()).find_map(|index| Some((index, *lines[index].labels.iter().find(|label| opens(index, **label))?)))
}

/// Makes items of the lines, of which the first has the label `first`. Gives those that follow the list.
fn take_items(
    mut lines: Vec<Line>,
    first: Label,
    numbering: &mut Numbering,
    items: &mut Vec<Vec<Block>>,
    depth: usize,
) -> Vec<Line> {
    let mut starts = vec![(0, first)];
    for (index, line) in lines.iter().enumerate().skip(1) {
        let last = starts[starts.len() - 1].1;
        // After `(h)`, an `(i)` that is followed by `(ii)` opens a list within it.
        let opens_inner = || {
            let next = lines[index + 1..].iter().find_map(|line| line.labels.first());
            line.labels.len() > 1
                && line.labels[0].numerals != last.numerals
                && next.is_some_and(|next| line.labels[0].opens_list_with(*next))
        };
        let label = line.labels.iter().find(|label| last.may_precede(**label));
        starts.extend(label.filter(|_| !opens_inner()).map(|label| (index, *label)));
    }
    let last_start = starts[starts.len() - 1].0;
    let follows_list = |index: &usize| {
        let (before, line) = (&lines[index - 1], &lines[*index]);
        line.labels.is_empty()
            && line.starts_afresh()
            && before.is_short()
            && before.may_be_whole()
            && !before.text.ends_with([':', ','])
    };
    let rest = lines.split_off((last_start + 1..lines.len()).find(follows_list).unwrap_or(lines.len()));
    let mut taken = Vec::new();
    for (start, _) in starts.iter().rev() {
        let mut own = lines.split_off(*start).into_iter();
        let own = own.next().map(Line::without_label).into_iter().chain(own).collect();
        let mut item = Vec::new();
        nest(own, &mut item, depth + 1);
        taken.push(item);
    }
    items.extend(taken.into_iter().rev());
    numbering.numbers.extend(starts.iter().map(|(_, label)| label.number));
    rest
}

/// For each line but the first, whether it starts a line on the page.
fn breaks(lines: &[Line]) -> Vec<bool> {
    let entries = lines.iter().filter(|line| line.is_entry()).count();
    let numbered = lines.iter().filter(|line| line.has_number()).count();
    let is_phrase = |line: &Line| {
        line.is_short()
            && !line.runs_on()
            && line.text.starts_with(|c: char| c.is_uppercase() || c.is_ascii_digit())
            && !line.text.ends_with(['.', '?', ','])
    };
    let are_phrases =
        lines.iter().all(is_phrase) && lines.windows(2).all(|pair| pair[0].starts_afresh() == pair[1].starts_afresh());
    let is_program =
        lines.iter().any(|line| line.text.ends_with('{')) && lines.iter().any(|line| line.text.starts_with('}'));
    let has_sum = lines.windows(2).any(|pair| pair[0].is_in_sum() && pair[1].is_rule());
    let is_sure = |before: &Line, line: &Line| {
        let has_bracket = line.labels.first().is_some_and(|label| label.punctuation != Punctuation::Stop);
        let is_only_blank = |line: &Line| matches!(line.inlines[..], [Inline::Blank(_)]);
        are_phrases
            || is_program
            || has_sum && (before.is_in_sum() || line.is_in_sum())
            || line.is_entry() && (entries > 1 && before.may_be_whole() || before.announces_entries())
            || line.is_entry() && before.is_entry() && !before.runs_on() && !before.text.ends_with(',')
            || line.has_number() && numbered > 1 && (before.may_be_whole() || before.has_number())
            || before.is_formula() && line.is_formula()
            || before.has_columns() && line.has_columns()
            || is_only_blank(line) && (is_only_blank(before) || before.text.ends_with(['.', '?', ':']))
            || line.text.starts_with('=') && before.text.contains('=') && before.is_short()
            || line.text.starts_with(['-', '+', '<', '>', '≤', '≥', '–', '∴', '⇒', '#', '*']) && before.may_be_whole()
            || has_bracket
                && before.is_short()
                && !before.runs_on()
                && !before.text.ends_with(',')
                && (before.text.ends_with([':', '?']) || !before.labels.is_empty())
    };
    let sure: Vec<bool> = lines.windows(2).map(|pair| is_sure(&pair[0], &pair[1])).collect();
    let has_lines = sure.contains(&true);
    let is_likely = |pair: &[Line]| pair[0].is_short() && pair[0].may_be_whole() && pair[1].starts_afresh();
    // The first of several entries, after "The data are".
    let opens_entries = |index: usize| {
        sure.get(index + 1) == Some(&true)
            && lines[index + 1..=index + 2].iter().all(|line| line.is_short() && line.is_entry())
    };
    (0..sure.len())
        .map(|index| sure[index] || has_lines && is_likely(&lines[index..]) || opens_entries(index))
        .collect()
}

fn paragraph(lines: Vec<Line>, is_by_list: bool) -> Option<Block> {
    let breaks = breaks(&lines);
    let keeps_gaps = is_by_list || breaks.contains(&true);
    let mut joined = Vec::new();
    for (index, line) in lines.into_iter().enumerate() {
        let joint = match joined.last() {
            None | Some(Inline::Break) => None,
            _ if breaks[index - 1] => Some(Inline::Break),
            _ => Some(Inline::Text(" ".to_owned())),
        };
        for inline in joint.into_iter().chain(line.inlines) {
            match (joined.last_mut(), inline) {
                (Some(Inline::Text(last)), Inline::Text(text)) => last.push_str(&with_gaps(text, keeps_gaps)),
                (_, Inline::Text(text)) => joined.push(Inline::Text(with_gaps(text, keeps_gaps))),
                (_, inline) => joined.push(inline),
            }
        }
    }
    while joined.pop_if(|last| *last == Inline::Break).is_some() {}
    (!joined.is_empty()).then_some(Block::Paragraph(joined))
}

/// Every format would shrink a run of spaces to one. A gap before a label is kept even in running text.
fn with_gaps(text: String, keeps_all: bool) -> String {
    if !text.contains("   ") {
        return text;
    }
    let (mut spaced, mut rest) = (String::new(), &*text);
    while let Some((before, after)) = rest.split_once("   ") {
        rest = after.trim_start_matches(' ');
        spaced.extend([before, if keeps_all || !Label::readings(rest).0.is_empty() { GAP } else { " " }]);
    }
    spaced + rest
}
