//! The lists of `numbering.xml`. Each has a definition of its own, since lists that share one share their count.

use std::fmt::Write;

use solvebook_documents::prose::Numerals;

use super::properties::{ListPlace, ParagraphProperties, RunProperties, Twips};
use super::xml::{escape, unless_empty, valued};

const DEEPEST: usize = 8;
const HIGHEST_NUMBER: u64 = 32767;

#[derive(Default)]
pub struct Lists(Vec<List>);

#[derive(PartialEq)]
struct List {
    /// With none, it has bullets.
    first: Option<Label>,
    shape: ListShape,
}

/// `(iii)`
#[derive(Clone, PartialEq)]
struct Label {
    before: String,
    numerals: Numerals,
    number: u64,
    after: String,
}

#[derive(Clone, Copy, PartialEq)]
pub struct ListShape {
    pub level: usize,
    /// Where the text starts.
    pub left: Twips,
    /// How far before that the label starts. With 0, it runs into the text.
    pub hanging: Twips,
    pub is_bold: bool,
}

/// Paragraphs that are numbered one after another.
pub struct Sequence {
    pub shape: ListShape,
    last: Option<(Label, ListPlace)>,
}

impl Sequence {
    pub fn new(shape: ListShape) -> Self {
        Self { shape, last: None }
    }
}

impl Label {
    fn text(&self) -> String {
        format!("{}{}{}", self.before, self.numerals.write(self.number), self.after)
    }

    /// The label that prints as this, if Word can count it.
    fn printing(text: &str) -> Option<Self> {
        let end = text.rfind(|c: char| c.is_ascii_alphanumeric())? + 1;
        let before = text[..end].trim_end_matches(|c: char| c.is_ascii_alphanumeric());
        let numeral = &text[before.len()..end];
        let find = |numerals: Numerals, most: u64| {
            Some((numerals, (1..=most).find(|number| numerals.write(*number) == numeral)?))
        };
        // A list does not start at the letter `v`, but may at `i`.
        let (numerals, number) = match numeral.parse() {
            Ok(number) => (Numerals::Arabic, number),
            Err(_) => [Numerals::SmallRoman, Numerals::CapitalRoman, Numerals::SmallLetters, Numerals::Capitals]
                .into_iter()
                .find_map(|numerals| find(numerals, 39))?,
        };
        let label = Self { before: before.to_owned(), numerals, number, after: text[end..].to_owned() };
        (label.text() == text && number <= HIGHEST_NUMBER && !text.contains('%')).then_some(label)
    }
}

impl Lists {
    pub fn bullet(&mut self, shape: ListShape) -> ListPlace {
        let list = List { first: None, shape };
        match self.0.iter().position(|known| *known == list) {
            Some(index) => ListPlace { list: index + 1, level: shape.level.min(DEEPEST) },
            None => self.add(list),
        }
    }

    /// The place at which Word prints this label. One that does not follow the last starts a new list.
    pub fn numbered(&mut self, sequence: &mut Sequence, text: &str) -> Option<ListPlace> {
        let next = sequence.last.take().map(|(last, place)| (Label { number: last.number + 1, ..last }, place));
        let (label, place) = match next.filter(|(next, _)| next.text() == text) {
            Some(next) => next,
            None => {
                let label = Label::printing(text)?;
                (label.clone(), self.add(List { first: Some(label), shape: sequence.shape }))
            }
        };
        sequence.last = Some((label, place));
        Some(place)
    }

    fn add(&mut self, list: List) -> ListPlace {
        let level = list.shape.level.min(DEEPEST);
        self.0.push(list);
        ListPlace { list: self.0.len(), level }
    }

    pub fn xml(&self) -> String {
        let (mut definitions, mut instances) = (String::new(), String::new());
        for (id, list) in (1..).zip(&self.0) {
            let levels: String = (0..=list.shape.level.min(DEEPEST)).map(|level| list.level(level)).collect();
            _ = write!(
                definitions,
                "<w:abstractNum w:abstractNumId=\"{id}\"><w:nsid w:val=\"{:08X}\"/>{}{levels}</w:abstractNum>",
                0x5B00_0000 + id,
                valued("multiLevelType", "multilevel"),
            );
            _ = write!(instances, "<w:num w:numId=\"{id}\">{}</w:num>", valued("abstractNumId", id));
        }
        definitions + &instances
    }
}

impl List {
    fn level(&self, level: usize) -> String {
        let ListShape { left, hanging, is_bold, .. } = self.shape;
        let (start, format, text) = match &self.first {
            None => (1, "bullet", ["•", "–"][level % 2].to_owned()),
            Some(Label { before, numerals, number, after }) => {
                let format = match numerals {
                    Numerals::Arabic => "decimal",
                    Numerals::SmallLetters => "lowerLetter",
                    Numerals::Capitals => "upperLetter",
                    Numerals::SmallRoman => "lowerRoman",
                    Numerals::CapitalRoman => "upperRoman",
                };
                (*number, format, escape(&format!("{before}%{}{after}", level + 1)))
            }
        };
        let indents = ParagraphProperties { left: Some(left), hanging: Some(hanging), ..Default::default() };
        format!(
            "<w:lvl w:ilvl=\"{level}\">{}{}{}{}{}<w:pPr>{}</w:pPr>{}</w:lvl>",
            valued("start", start),
            valued("numFmt", format),
            valued("suff", if hanging == 0 { "space" } else { "tab" }),
            valued("lvlText", text),
            valued("lvlJc", "left"),
            indents.xml(),
            unless_empty("w:rPr", &RunProperties { is_bold: is_bold.then_some(true), ..Default::default() }.xml()),
        )
    }
}
