//! A board's words, with slots such as `{{ total }}` that each paper fills.

use solvebook_engine::diagnostic::{Diagnostic, Text};

use crate::prose::{Inline, Prose, Reader, line, plain};
use crate::single_line;

/// What a board writes for words that it does without.
pub const NONE: &str = "none";

#[derive(Clone, Default)]
pub struct Wording(Vec<WordingPiece>);

#[derive(Clone)]
pub enum WordingPiece {
    Words(Prose),
    Slot(&'static str),
}

/// What each slot stands for on one paper.
#[derive(Clone, Default)]
pub struct SlotValues(Vec<(&'static str, Prose)>);

impl Wording {
    /// `slots` are those that it may have.
    pub fn parse(text: &Text, slots: &[&'static str], reader: &mut Reader) -> Self {
        let (mut pieces, mut rest) = (Vec::new(), text.trim());
        if rest == NONE {
            return Self::default();
        }
        while let Some((before, after)) = rest.split_once("{{") {
            pieces.push(words(before, text, slots, reader));
            let Some((name, after)) = after.split_once("}}") else {
                let error = Diagnostic::error(&text.span.narrow("{{"), "This slot is not closed.");
                reader.report.push(error.hint("End it with `}}`."));
                return Self::default();
            };
            pieces.extend(reader.report.keep(find_slot(name.trim(), text, slots)).map(WordingPiece::Slot));
            rest = after;
        }
        pieces.push(words(rest, text, slots, reader));
        pieces.retain(|piece| !matches!(piece, WordingPiece::Words(words) if single_line::is_empty(words)));
        Self(pieces)
    }

    pub fn only(slot: &'static str) -> Self {
        Self(vec![WordingPiece::Slot(slot)])
    }

    pub fn pieces(&self) -> &[WordingPiece] {
        &self.0
    }

    pub fn has_words(&self) -> bool {
        let has_letters = |words: &Prose| plain::blocks(words.blocks()).contains(char::is_alphanumeric);
        self.0.iter().any(|piece| matches!(piece, WordingPiece::Words(words) if has_letters(words)))
    }

    pub fn has_slot(&self, name: &str) -> bool {
        self.slots().any(|slot| slot == name)
    }

    fn slots(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().filter_map(|piece| if let WordingPiece::Slot(name) = piece { Some(*name) } else { None })
    }

    /// It is empty if it has slots and they all are, so that "Date:" is never left standing alone.
    /// The same holds of words in round brackets.
    pub fn fill(&self, values: &SlotValues) -> Prose {
        if self.slots().next().is_some() && self.slots().all(|slot| values.get(slot).is_none()) {
            return Prose::default();
        }
        let mut filled = FilledWording::default();
        for piece in &self.0 {
            match piece {
                WordingPiece::Words(words) => single_line::inlines(words).for_each(|inline| filled.add_words(inline)),
                WordingPiece::Slot(name) => filled.add_value(values.get(name)),
            }
        }
        single_line::trimmed(&single_line::concat([&line(filled.inlines)]))
    }
}

#[derive(Default)]
struct FilledWording {
    /// Each character of the board's words is one of these.
    inlines: Vec<Inline>,
    open: Vec<OpenBracket>,
}

struct OpenBracket {
    /// Among the inlines, with any space before it.
    start: usize,
    has_slot: bool,
    has_value: bool,
}

impl FilledWording {
    fn add_words(&mut self, inline: &Inline) {
        let Inline::Text(text) = inline else { return self.inlines.push(inline.clone()) };
        for c in text.chars() {
            if c == '(' {
                let follows_space = matches!(self.inlines.last(), Some(Inline::Text(last)) if last == " ");
                let start = self.inlines.len() - usize::from(follows_space);
                self.open.push(OpenBracket { start, has_slot: false, has_value: false });
            }
            match self.open.pop_if(|_| c == ')') {
                Some(bracket) if bracket.has_slot && !bracket.has_value => self.inlines.truncate(bracket.start),
                _ => self.inlines.push(Inline::Text(c.to_string())),
            }
        }
    }

    fn add_value(&mut self, value: Option<&Prose>) {
        for bracket in &mut self.open {
            bracket.has_slot = true;
            bracket.has_value |= value.is_some();
        }
        self.inlines.extend(value.into_iter().flat_map(single_line::inlines).cloned());
    }
}

impl SlotValues {
    pub fn with(mut self, slot: &'static str, value: Option<&Prose>) -> Self {
        self.0.extend(value.filter(|value| !single_line::is_empty(value)).map(|value| (slot, value.clone())));
        self
    }

    pub fn with_text(self, slot: &'static str, value: &str) -> Self {
        self.with(slot, Some(&Prose::literal(value)))
    }

    /// `None` if the slot is empty.
    pub fn get(&self, slot: &str) -> Option<&Prose> {
        self.0.iter().find(|(name, _)| *name == slot).map(|(_, value)| value)
    }
}

fn find_slot(name: &str, text: &Text, slots: &[&'static str]) -> Result<&'static str, Diagnostic> {
    slots.iter().copied().find(|slot| *slot == name).ok_or_else(|| {
        let error = Diagnostic::error(&text.span.narrow(name), format!("There is no slot `{name}` in these words."));
        if slots.is_empty() { error.hint("They take no slots.") } else { error.suggest(name, slots.iter().copied()) }
    })
}

/// The words between two slots, which keep a space at either end.
fn words(typed: &str, whole: &Text, slots: &[&'static str], reader: &mut Reader) -> WordingPiece {
    let outside_maths: String = typed.split('$').step_by(2).collect();
    let squeezed = outside_maths.replace(' ', "");
    if let Some(slot) = slots.iter().find(|slot| squeezed.contains(&format!("{{{slot}}}"))) {
        let error = Diagnostic::error(&whole.span.narrow(slot), "A slot has two braces on each side.");
        reader.report.push(error.hint(format!("Write `{{{{ {slot} }}}}`.")));
    }
    let space = |is_there: bool| Prose::literal(if is_there { " " } else { "" });
    let before = space(typed.starts_with(char::is_whitespace));
    let after = space(typed.trim_start().ends_with(char::is_whitespace));
    WordingPiece::Words(single_line::concat([&before, &reader.title(&Text::new(typed, &whole.span)), &after]))
}
