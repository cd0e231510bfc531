//! The room in which paragraphs are set, and the labels that open and close them.

use std::fmt::Write;

use super::body::{Item, Paragraph};
use super::lists::{ListShape, Sequence};
use super::properties::{Tab, Twips};
use super::runs::{self, BREAK, Face, TAB};
use super::styles::{INDENT, PADDING, Style};

/// Between the paragraphs of one shaded box.
const GAP_IN_BOX: Twips = 60;

/// Where prose is set, and in what style. Lengths are from the left of the column or the cell.
#[derive(Clone, Copy)]
pub struct Area {
    pub style: Style,
    pub left: Twips,
    pub right: Twips,
    /// How many lists it is in.
    pub depth: usize,
}

impl Area {
    pub fn new(style: Style, width: Twips) -> Self {
        Self { style, left: style.indent(), right: width - if style.is_box() { PADDING } else { 0 }, depth: 0 }
    }

    pub fn indented(self, by: Twips) -> Self {
        // Some room must be left, however deep the lists go.
        Self { left: (self.left + by).min(self.right - 3 * INDENT).max(self.left), ..self }
    }

    pub fn width(self) -> Twips {
        (self.right - self.left).max(INDENT)
    }

    /// In `style`, unless that would break a box. `indent` is from the area's left.
    pub fn paragraph(self, style: Style, indent: Twips, runs: String) -> Paragraph {
        let (style, left) = if self.style.is_box() { (self.style, self.left) } else { (style, self.left + indent) };
        Paragraph::new(style, runs).with(|it| it.left = (left != style.indent()).then_some(left))
    }

    pub fn text(self, runs: String) -> Paragraph {
        self.paragraph(self.style, 0, runs)
    }

    /// For labels that hang before this area.
    pub fn sequence(self, hanging: Twips, is_bold: bool) -> Sequence {
        Sequence::new(ListShape { level: self.depth, left: self.left, hanging, is_bold })
    }
}

pub fn spacer() -> Paragraph {
    Paragraph { is_text: false, height: 100, ..Paragraph::new(Style::Spacer, String::new()) }
}

/// The first paragraph, which is added if the items do not start with words that have no label yet.
pub fn opening(items: &mut Vec<Item>, area: Area) -> &mut Paragraph {
    let is_free = |it: &Paragraph| it.is_text && it.properties.list.is_none() && it.properties.hanging.is_none();
    if !matches!(items.first(), Some(Item::Paragraph(first)) if is_free(first)) {
        let added = area.text(String::new());
        items.insert(0, if items.is_empty() { added } else { added.leading() }.into());
    }
    match &mut items[0] {
        Item::Paragraph(first) => first,
        Item::Table(_) | Item::Copied(_) => unreachable!("a paragraph has just been put there"),
    }
}

/// Sets runs at a tab stop after the last words, or on a line of their own if the items end otherwise.
pub fn set_aside(items: &mut Vec<Item>, runs: &str, tab: Tab, area: Area) {
    if runs.is_empty() {
        return;
    }
    // Below a table or a picture, a line of their own would be a second box with nothing else in it.
    let is_in_box = |item: &Item| matches!(item, Item::Paragraph(it) if it.style == area.style && area.style.is_box());
    let ends_with_words = matches!(items.last(), Some(Item::Paragraph(last)) if last.is_text);
    let below_box = match items.iter().rposition(is_in_box) {
        Some(last) if !ends_with_words => items.split_off(last + 1),
        _ => Vec::new(),
    };
    if !matches!(items.last(), Some(Item::Paragraph(last)) if last.is_text) {
        if let Some(Item::Paragraph(last)) = items.last_mut() {
            last.properties.keeps_with_next = Some(true);
        }
        items.push(area.text(String::new()).into());
        close_up(items);
    }
    if let Some(Item::Paragraph(last)) = items.last_mut() {
        last.properties.tabs.push(tab);
        // A line that ends in a space does not touch what is set aside, however full it is.
        let is_open = !last.runs.is_empty() && !last.runs.ends_with(BREAK);
        _ = write!(last.runs, "{}{TAB}{runs}", if is_open { runs::text(" ", Face::default()) } else { String::new() });
    }
    items.extend(below_box);
}

/// The space round a question goes round all of it, and not round each of its paragraphs.
pub fn close_up(items: &mut [Item]) {
    for index in 1..items.len() {
        if let [Item::Paragraph(above), Item::Paragraph(below)] = &mut items[index - 1..=index]
            && above.style == below.style
            && (above.style.is_box() || above.style == Style::ShortQuestion)
        {
            (above.properties.after, below.properties.before) = (Some(0), Some(GAP_IN_BOX));
        }
    }
}
