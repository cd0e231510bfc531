//! A board's `heading`: the lines at the top of a paper's first page.

use serde::Serialize;
use solvebook_engine::diagnostic::Diagnostic;
use solvebook_engine::yaml::{Node, Shape};

use super::PAPER_SLOTS;
use super::keys::BoardKeys;
use super::wording::{SlotValues, Wording};
use crate::prose::Prose;
use crate::single_line;

const SIZES: std::ops::RangeInclusive<f64> = 6.0..=36.0;
/// A side of a line that stands for the boxes of the candidate's number.
const REGISTER: &str = "register";
/// Lines that are one of these words stand for something other than words.
const KEYWORDS: [(&str, BandKind); 3] =
    [("college", BandKind::College), ("logo", BandKind::Logo), ("space", BandKind::Space)];

#[derive(Clone)]
pub struct HeadingLine {
    kind: BandKind,
    texts: Vec<StyledWording>,
    is_ruled: bool,
}

#[derive(Clone, Default)]
pub struct StyledWording {
    /// Those that are not empty are joined by `separator`.
    wordings: Vec<Wording>,
    separator: String,
    style: TextStyle,
    is_register: bool,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct TextStyle {
    /// In points.
    pub size: Option<f64>,
    pub is_bold: bool,
    pub is_italic: bool,
    pub in_capitals: bool,
}

/// A strip across the top of the first page.
#[derive(Serialize)]
pub struct Band {
    pub kind: BandKind,
    pub texts: Vec<StyledText>,
    pub is_ruled: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum BandKind {
    /// The heading that keys and assignments have too.
    College,
    Logo,
    Space,
    /// Each text is a line.
    Centred,
    Boxed,
    /// The texts are the right; the left and the right; or the left, the centre and the right.
    Across,
}

#[derive(Clone, Serialize)]
pub struct StyledText {
    pub text: Prose,
    #[serde(flatten)]
    pub style: TextStyle,
    pub is_register: bool,
    /// Whether it is the document's title.
    pub is_title: bool,
}

impl HeadingLine {
    pub fn read(node: &Node, keys: &mut BoardKeys) -> Self {
        let centred = |text| Self { kind: BandKind::Centred, texts: vec![text], is_ruled: false };
        if let Some(word) = bare_word(node) {
            let kind = KEYWORDS.iter().find(|(name, _)| *name == word).map(|(_, kind)| *kind);
            let kind = kind.ok_or_else(|| unknown_word(word, node, &KEYWORDS.map(|(name, _)| name)));
            let kind = keys.fields.report.keep(kind).unwrap_or(BandKind::Space);
            return Self { kind, texts: Vec::new(), is_ruled: false };
        }
        if !node.is_map() {
            return centred(StyledWording::read(node, keys));
        }
        if ["left", "centre", "right"].iter().any(|side| node.get(side).is_some()) {
            return keys.within(node, "a line with sides", Self::read_sides);
        }
        keys.within(node, "a line of a heading", |keys| {
            let line = centred(StyledWording::read_keys(keys));
            let is_boxed = keys.fields.flag("boxed").unwrap_or(false);
            if is_boxed { Self { kind: BandKind::Boxed, ..line } } else { line }
        })
    }

    fn read_sides(keys: &mut BoardKeys) -> Self {
        let [left, centre, right] = ["left", "centre", "right"].map(|side| {
            let node = keys.fields.node(side)?;
            Some(match bare_word(node) {
                Some(REGISTER) => StyledWording { is_register: true, ..StyledWording::default() },
                Some(word) => {
                    keys.fields.report.push(unknown_word(word, node, &[REGISTER]));
                    StyledWording::default()
                }
                None => StyledWording::read(node, keys),
            })
        });
        let texts = match (left, centre, right.unwrap_or_default()) {
            (None, None, right) => vec![right],
            (Some(left), None, right) => vec![left, right],
            (left, Some(centre), right) => vec![left.unwrap_or_default(), centre, right],
        };
        Self { kind: BandKind::Across, texts, is_ruled: keys.fields.flag("ruled").unwrap_or(false) }
    }

    /// Whether it prints this slot's value.
    pub fn shows(&self, slot: &str) -> bool {
        self.texts.iter().any(|text| text.shows(slot))
            || self.kind == BandKind::College && (EXAMINATION_SLOTS.contains(&slot) || COLLEGE_SLOTS.contains(&slot))
    }

    pub fn has_register(&self) -> bool {
        self.texts.iter().any(|text| text.is_register)
    }
}

/// What `examination` is made of.
const EXAMINATION_SLOTS: [&str; 3] = ["title", "set", "session"];
/// What else `college` prints.
const COLLEGE_SLOTS: [&str; 6] = ["institution", "department", "programme", "semester", "code", "subject"];

/// A single word in small letters, which no heading would print.
fn bare_word(node: &Node) -> Option<&str> {
    let Shape::Text(text) = &node.shape else { return None };
    text.chars().all(|c| c.is_ascii_lowercase() || c == '_').then_some(text)
}

fn unknown_word(word: &str, node: &Node, known: &[&str]) -> Diagnostic {
    let error = Diagnostic::error(&node.span, format!("`{word}` means nothing here."));
    match word {
        REGISTER => error.hint("Say on which side the boxes stand: `right: register`."),
        _ if PAPER_SLOTS.contains(&word) => error.hint(format!("To print the paper's, write `'{{{{ {word} }}}}'`.")),
        _ => error.suggest(word, known.iter().copied()).hint(format!("To print the word, write `{{text: {word}}}`.")),
    }
}

impl StyledWording {
    /// Words, a list of them, or a map that gives their style too.
    pub fn read(node: &Node, keys: &mut BoardKeys) -> Self {
        if node.is_map() { keys.within(node, "a piece of text", Self::read_keys) } else { Self::unstyled(node, keys) }
    }

    fn unstyled(node: &Node, keys: &mut BoardKeys) -> Self {
        let wordings = node.texts(keys.fields.report).iter().map(|text| keys.parse(text, &PAPER_SLOTS)).collect();
        Self { wordings, separator: " · ".to_owned(), ..Self::default() }
    }

    fn read_keys(keys: &mut BoardKeys) -> Self {
        let mut styled = match keys.fields.node("text") {
            Some(node) => Self::unstyled(node, keys),
            None => {
                let error = Diagnostic::error(&keys.fields.span, "This line has no `text`.");
                keys.fields.report.push(error.hint("Add one. Words that have a colon in them go in single quotes."));
                Self::default()
            }
        };
        keys.string("separator", &mut styled.separator);
        styled.style.size = keys.fields.number("size");
        if styled.style.size.is_some_and(|size| !SIZES.contains(&size)) {
            let message = format!("`size` is from {} to {} points.", SIZES.start(), SIZES.end());
            let error = Diagnostic::error(&keys.fields.span.narrow("size"), message);
            keys.fields.report.push(error.hint("The questions are set in 11."));
        }
        keys.flag("bold", &mut styled.style.is_bold);
        keys.flag("italic", &mut styled.style.is_italic);
        keys.flag("capitals", &mut styled.style.in_capitals);
        styled
    }

    fn shows(&self, slot: &str) -> bool {
        let has = |slot| self.wordings.iter().any(|wording| wording.has_slot(slot));
        has(slot) || has("examination") && EXAMINATION_SLOTS.contains(&slot)
    }

    pub fn fill(&self, values: &SlotValues) -> StyledText {
        let filled: Vec<Prose> = self.wordings.iter().map(|wording| wording.fill(values)).collect();
        let text = single_line::join(&filled, &self.separator);
        StyledText { text, style: self.style, is_register: self.is_register, is_title: false }
    }
}

/// Centred lines that follow one another make one band, and those that are empty are left out.
pub fn bands(lines: &[HeadingLine], values: &SlotValues) -> Vec<Band> {
    let mut bands: Vec<Band> = Vec::new();
    let mut has_title = lines.iter().any(|line| line.kind == BandKind::College);
    for line in lines {
        let mut texts = Vec::new();
        for wording in &line.texts {
            let is_title = !has_title && wording.shows("title");
            has_title |= is_title;
            texts.push(StyledText { is_title, ..wording.fill(values) });
        }
        let is_empty = texts.iter().all(|styled| single_line::is_empty(&styled.text));
        match (line.kind, bands.last_mut()) {
            (BandKind::Centred | BandKind::Boxed, _) if is_empty => {}
            (BandKind::Centred, Some(last)) if last.kind == BandKind::Centred => last.texts.extend(texts),
            _ => bands.push(Band { kind: line.kind, texts, is_ruled: line.is_ruled }),
        }
    }
    bands
}
