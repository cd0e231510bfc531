//! The formatting of a paragraph or a run, for a style or on its own. The schema fixes the order in which it is written.

use std::fmt::Write;

use solvebook_documents::prose::Align;

use super::xml::valued;

/// A twentieth of a point, in which Word measures pages.
pub type Twips = i32;
/// Red, green and blue, in hexadecimal.
pub type Colour = &'static str;

pub const ACCENT: Colour = "17406B";
pub const TINT: Colour = "F0F4F9";
pub const RULE: Colour = "9FB0C3";
pub const GREY: Colour = "464646";
pub const BLACK: Colour = "000000";

pub const fn mm(millimetres: i32) -> Twips {
    (millimetres * 14400 + 127) / 254
}

#[derive(Clone, Copy)]
pub struct Border {
    /// In eighths of a point.
    pub weight: u8,
    pub colour: Colour,
    /// From the text, in points.
    pub gap: u8,
}

#[derive(Clone, Copy, Default)]
pub struct Borders {
    pub top: Option<Border>,
    pub left: Option<Border>,
    pub bottom: Option<Border>,
    pub right: Option<Border>,
}

#[derive(Clone, Copy)]
pub struct Tab {
    pub align: Align,
    pub at: Twips,
    pub has_dots: bool,
}

/// A paragraph's place in `numbering.xml`.
#[derive(Clone, Copy)]
pub struct ListPlace {
    pub list: usize,
    pub level: usize,
}

#[derive(Clone, Default)]
pub struct ParagraphProperties {
    pub keeps_with_next: Option<bool>,
    pub keeps_whole: bool,
    pub starts_page: bool,
    pub list: Option<ListPlace>,
    pub borders: Borders,
    pub shade: Option<Colour>,
    pub tabs: Vec<Tab>,
    pub before: Option<Twips>,
    pub after: Option<Twips>,
    pub exact_height: Option<Twips>,
    pub is_single_spaced: bool,
    pub left: Option<Twips>,
    pub right: Option<Twips>,
    pub hanging: Option<Twips>,
    /// No space stands between two paragraphs of its style.
    pub is_close: bool,
    pub align: Option<Align>,
    pub is_justified: bool,
    pub outline_level: Option<u8>,
}

#[derive(Clone, Copy, Default)]
pub struct RunProperties {
    pub font: Option<&'static str>,
    pub is_bold: Option<bool>,
    pub is_italic: Option<bool>,
    pub in_capitals: bool,
    pub colour: Option<Colour>,
    /// In half points.
    pub size: Option<i32>,
}

impl Border {
    pub const fn new(weight: u8, colour: Colour, gap: u8) -> Option<Self> {
        Some(Self { weight, colour, gap })
    }

    pub fn xml(self, side: &str) -> String {
        let Self { weight, colour, gap } = self;
        format!("<w:{side} w:val=\"single\" w:sz=\"{weight}\" w:space=\"{gap}\" w:color=\"{colour}\"/>")
    }
}

impl Borders {
    pub fn all(border: Option<Border>) -> Self {
        Self { top: border, left: border, bottom: border, right: border }
    }

    pub fn xml(&self) -> String {
        let sides = [("top", self.top), ("left", self.left), ("bottom", self.bottom), ("right", self.right)];
        sides.into_iter().filter_map(|(side, border)| Some(border?.xml(side))).collect()
    }
}

impl Tab {
    pub fn new(align: Align, at: Twips) -> Self {
        Self { align, at, has_dots: false }
    }
}

pub fn shading(colour: &str) -> String {
    format!("<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{colour}\"/>")
}

fn switch(name: &str, state: Option<bool>) -> String {
    match state {
        Some(true) => format!("<w:{name}/>"),
        Some(false) => valued(name, 0),
        None => String::new(),
    }
}

fn lengths<const N: usize>(named: [(&str, Option<Twips>); N]) -> String {
    named.into_iter().filter_map(|(name, length)| Some(format!(" w:{name}=\"{}\"", length?))).collect()
}

impl ParagraphProperties {
    pub fn xml(&self) -> String {
        let mut out = switch("keepNext", self.keeps_with_next);
        out += &switch("keepLines", self.keeps_whole.then_some(true));
        out += &switch("pageBreakBefore", self.starts_page.then_some(true));
        if let Some(ListPlace { list, level }) = self.list {
            _ = write!(out, "<w:numPr>{}{}</w:numPr>", valued("ilvl", level), valued("numId", list));
        }
        out += &super::xml::unless_empty("w:pBdr", &self.borders.xml());
        out.extend(self.shade.map(shading));
        let tab = |Tab { align, at, has_dots }: &Tab| {
            let leader = if *has_dots { " w:leader=\"dot\"" } else { "" };
            format!("<w:tab w:val=\"{}\"{leader} w:pos=\"{at}\"/>", align.name())
        };
        out += &super::xml::unless_empty("w:tabs", &self.tabs.iter().map(tab).collect::<String>());
        let mut spacing = lengths([("before", self.before), ("after", self.after)]);
        match self.exact_height {
            Some(height) => _ = write!(spacing, " w:line=\"{height}\" w:lineRule=\"exact\""),
            None if self.is_single_spaced => spacing += " w:line=\"240\" w:lineRule=\"auto\"",
            None => {}
        }
        let indents = lengths([("left", self.left), ("right", self.right), ("hanging", self.hanging)]);
        for (name, attributes) in [("spacing", spacing), ("ind", indents)] {
            if !attributes.is_empty() {
                _ = write!(out, "<w:{name}{attributes}/>");
            }
        }
        out += &switch("contextualSpacing", self.is_close.then_some(true));
        out.extend(self.align.map(Align::name).or(self.is_justified.then_some("both")).map(|side| valued("jc", side)));
        out.extend(self.outline_level.map(|level| valued("outlineLvl", level)));
        out
    }
}

impl RunProperties {
    /// Each has a twin for complex scripts, such as Tamil, which heed only that.
    pub fn xml(&self) -> String {
        let mut out = String::new();
        if let Some(font) = self.font {
            _ = write!(out, "<w:rFonts w:ascii=\"{font}\" w:hAnsi=\"{font}\"/>");
        }
        let switches = [("b", self.is_bold), ("bCs", self.is_bold), ("i", self.is_italic), ("iCs", self.is_italic)];
        out.extend(switches.map(|(name, state)| switch(name, state)));
        out += &switch("caps", self.in_capitals.then_some(true));
        out.extend(self.colour.map(|colour| valued("color", colour)));
        out.extend(self.size.map(|size| valued("sz", size) + &valued("szCs", size)));
        out
    }
}
