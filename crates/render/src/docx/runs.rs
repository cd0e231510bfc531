//! Plain text as runs, and the fields that Word fills in.

use std::fmt::Write;

use super::properties::RunProperties;
use super::styles::Style;
use super::xml::{escape, unless_empty, valued};

pub const TAB: &str = "<w:r><w:tab/></w:r>";
pub const BREAK: &str = "<w:r><w:br/></w:r>";

/// How a run is set, besides its paragraph's style.
#[derive(Clone, Copy, Default)]
pub struct Face {
    pub style: Option<Style>,
    pub properties: RunProperties,
    pub is_in_bold_paragraph: bool,
}

/// A script that Word shapes, and sets in the font for complex scripts.
#[derive(Clone, Copy, PartialEq)]
struct ComplexScript {
    language: &'static str,
    is_right_to_left: bool,
}

impl Face {
    pub fn of(paragraph: Style) -> Self {
        Self { is_in_bold_paragraph: paragraph.is_bold(), ..Self::default() }
    }

    /// A run has one style, so a second is spelt out.
    pub fn bold(mut self) -> Self {
        match self.style {
            _ if self.is_in_bold_paragraph && self.properties.is_bold.is_none() => {}
            None if !self.is_in_bold_paragraph => self.style = Some(Style::Strong),
            Some(Style::Strong) => {}
            _ => self.properties.is_bold = Some(true),
        }
        self
    }

    pub fn italic(mut self) -> Self {
        match self.style {
            None => self.style = Some(Style::Emphasis),
            Some(Style::Emphasis) => {}
            Some(_) => self.properties.is_italic = Some(true),
        }
        self
    }

    /// Not bold, even in a bold paragraph.
    pub fn light(mut self) -> Self {
        self.properties.is_bold = self.is_in_bold_paragraph.then_some(false);
        self
    }

    pub fn in_style(self, style: Style) -> Self {
        let face = Self { style: Some(style), ..self };
        match self.style {
            Some(Style::Strong) => face.bold(),
            Some(Style::Emphasis) => face.italic(),
            _ => face,
        }
    }

    fn xml(&self) -> String {
        self.style.map(|style| valued("rStyle", style.id())).unwrap_or_default() + &self.properties.xml()
    }
}

fn complex_script(c: char) -> Option<ComplexScript> {
    let language = match c {
        '\u{590}'..='\u{5ff}' => "he-IL",
        '\u{600}'..='\u{6ff}' | '\u{750}'..='\u{77f}' | '\u{fb50}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}' => "ar-SA",
        '\u{900}'..='\u{97f}' => "hi-IN",
        '\u{980}'..='\u{9ff}' => "bn-IN",
        '\u{a00}'..='\u{a7f}' => "pa-IN",
        '\u{a80}'..='\u{aff}' => "gu-IN",
        '\u{b00}'..='\u{b7f}' => "or-IN",
        '\u{b80}'..='\u{bff}' => "ta-IN",
        '\u{c00}'..='\u{c7f}' => "te-IN",
        '\u{c80}'..='\u{cff}' => "kn-IN",
        '\u{d00}'..='\u{d7f}' => "ml-IN",
        '\u{d80}'..='\u{dff}' => "si-LK",
        '\u{e00}'..='\u{e7f}' => "th-TH",
        _ => return None,
    };
    Some(ComplexScript { language, is_right_to_left: matches!(language, "he-IL" | "ar-SA") })
}

impl ComplexScript {
    fn xml(self) -> String {
        format!("<w:{}/><w:lang w:bidi=\"{}\"/>", if self.is_right_to_left { "rtl" } else { "cs" }, self.language)
    }
}

/// The last of a run's properties, if it has a complex script in it.
pub fn script_properties(text: &str) -> String {
    text.chars().find_map(complex_script).map(ComplexScript::xml).unwrap_or_default()
}

/// A run for each script in it. Spaces and joiners stay with the script before them.
pub fn text(text: &str, face: Face) -> String {
    let (mut out, mut start, mut script) = (String::new(), 0, None);
    let mut add = |piece: &str, script: Option<ComplexScript>| {
        if !piece.is_empty() {
            let properties = unless_empty("w:rPr", &(face.xml() + &script.map(ComplexScript::xml).unwrap_or_default()));
            _ = write!(out, "<w:r>{properties}<w:t xml:space=\"preserve\">{}</w:t></w:r>", escape(piece));
        }
    };
    for (at, c) in text.char_indices().filter(|(_, c)| !matches!(c, ' ' | '\u{200c}' | '\u{200d}' | '।' | '॥')) {
        if complex_script(c) != script {
            add(&text[start..at], script);
            (start, script) = (at, complex_script(c));
        }
    }
    add(&text[start..], script);
    out
}

/// Text that stays on one line.
pub fn unbroken(words: &str, face: Face) -> String {
    text(&words.replace(' ', "\u{a0}"), face)
}

/// `shown` stands until Word works the field out.
pub fn field(code: &str, shown: &str) -> String {
    let [begin, separate, end] =
        ["begin", "separate", "end"].map(|mark| format!("<w:r><w:fldChar w:fldCharType=\"{mark}\"/></w:r>"));
    let (code, shown) = (escape(code), text(shown, Face::default()));
    format!("{begin}<w:r><w:instrText xml:space=\"preserve\"> {code} </w:instrText></w:r>{separate}{shown}{end}")
}
