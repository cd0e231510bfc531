//! Prose as paragraphs, lists, equations and figures.

use std::fmt::Write;

use solvebook_documents::prose::math::{Node, Style as MathStyle};
use solvebook_documents::prose::{ANSWER_MARK, Align, Block, Inline, LabelledChoice, Numbering, Prose, plain};
use solvebook_documents::single_line;

use super::body::{Item, Paragraph};
use super::lists::{ListShape, Sequence};
use super::package::Target;
use super::properties::{Tab, Twips};
use super::runs::{self, BREAK, Face, TAB};
use super::styles::{INDENT, PADDING, Style};
use super::{Writer, math};
use crate::wrap::wrap;
use crate::{choices, width};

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

impl Writer<'_> {
    pub fn prose(&mut self, prose: &Prose, area: Area) -> Vec<Item> {
        let mut items = self.blocks(prose.blocks(), area);
        close_up(&mut items);
        items
    }

    /// A title, or any prose that is one line.
    pub fn line(&mut self, line: &Prose, face: Face) -> String {
        let inlines = Vec::from_iter(single_line::inlines(line).cloned());
        self.runs(&inlines, face, self.page.column_width())
    }

    pub fn titled(&mut self, style: Style, line: &Prose) -> Paragraph {
        Paragraph::new(style, self.line(line, Face::of(style)))
    }

    fn blocks(&mut self, blocks: &[Block], area: Area) -> Vec<Item> {
        let mut items = Vec::new();
        for (index, block) in blocks.iter().enumerate() {
            let not_text = |paragraph| Item::Paragraph(Paragraph { is_text: false, ..paragraph });
            match block {
                Block::Paragraph(inlines) => {
                    let paragraph = self.paragraph(inlines, area);
                    let leads = match blocks.get(index + 1) {
                        Some(Block::Equation(_)) => !matches!(inlines.last(), Some(Inline::Answer)),
                        next => matches!(next, Some(Block::List { .. } | Block::Table(_) | Block::Choices(_))),
                    };
                    items.push(if leads && !area.style.leads() { paragraph.leading() } else { paragraph }.into());
                }
                Block::Heading(inlines) => {
                    let style = if area.style.is_box() { area.style } else { Style::Subheading };
                    let runs = self.runs(inlines, Face::of(style).bold(), area.width());
                    items.push(not_text(area.paragraph(style, 0, runs)));
                }
                Block::Equation(equation) => {
                    let row = wrap(&equation.clone().into_row(), self.ems(area.width() - INDENT));
                    let lines = if let [Node::Grid(_, lines)] = &row[..] { lines.len() } else { 1 };
                    let align = if area.style.is_box() { Align::Centre } else { Align::Left };
                    let paragraph = area.paragraph(Style::Equation, INDENT, math::display(&row, align));
                    items.push(not_text(
                        paragraph.of_lines(lines as f32 * if width::is_tall(&row) { 1.9 } else { 1.0 }),
                    ));
                }
                Block::List { numbering, items: entries } => items.extend(self.list(numbering.as_ref(), entries, area)),
                Block::Quote(blocks) if area.style.is_box() => items.extend(self.blocks(blocks, area)),
                Block::Quote(blocks) => {
                    items.extend(self.blocks(blocks, Area { style: Style::Quote, ..area.indented(INDENT) }))
                }
                Block::Code(code) => {
                    let face =
                        if area.style.is_box() { Face::default().in_style(Style::InlineCode) } else { Face::default() };
                    let lines = Vec::from_iter(code.lines().map(|line| runs::text(&line.replace('\t', "    "), face)));
                    items.push(not_text(
                        area.paragraph(Style::Code, INDENT, lines.join(BREAK)).of_lines(lines.len() as f32),
                    ));
                }
                Block::Table(table) => {
                    items.extend([spacer().leading().into(), self.table(table, area).into(), spacer().into()])
                }
                Block::Figure { image, caption } => {
                    let drawing =
                        self.picture(image, &plain::inlines(caption), area.width(), self.page.tallest_picture());
                    let unboxed = Area { style: Style::Figure, ..area };
                    let figure = Paragraph { height: drawing.height, ..unboxed.text(drawing.run) };
                    if caption.is_empty() {
                        items.push(not_text(figure));
                    } else {
                        let caption =
                            unboxed.paragraph(Style::Caption, 0, self.runs(caption, Face::default(), area.width()));
                        // Word's own style for captions is flush left.
                        let is_theirs = self.reference.styles.iter().any(|style| style.ours == Some(Style::Caption));
                        let caption = if is_theirs { caption.aligned(Align::Centre) } else { caption };
                        items.extend([figure.leading(), caption].map(not_text));
                    }
                }
                Block::Choices(choices) => items.extend(self.choices(choices, area).into_iter().map(not_text)),
                Block::Rule => items.push(not_text(area.paragraph(Style::Rule, 0, String::new()))),
            }
        }
        items
    }

    /// Side by side at tab stops where they fit, and otherwise as a list.
    fn choices(&mut self, choices: &[LabelledChoice], area: Area) -> Vec<Paragraph> {
        let count = choices::columns(choices, self.ems(area.width()));
        let (column, label_width) = (area.width() / count as Twips, self.twips(choices::LABEL_WIDTH));
        let unboxed = Area { style: Style::Choice, depth: area.depth.max(1), ..area };
        let mut sequence = unboxed.indented(label_width).sequence(label_width, false);
        let mut lines = Vec::new();
        for row in choices.chunks(count) {
            let mut line = unboxed.text(String::new());
            line.properties.list = (count == 1).then(|| self.lists.numbered(&mut sequence, &row[0].label)).flatten();
            for (index, choice) in (0..).zip(row) {
                if index > 0 {
                    line.runs += TAB;
                    line.properties.tabs.push(Tab::new(Align::Left, area.left + index * column));
                }
                match line.properties.list {
                    Some(_) => line.properties.left = None,
                    None => line.runs += &runs::text(&format!("{} ", choice.label), Face::default()),
                }
                line.runs += &self.runs(&choice.content, Face::default(), column - label_width - PADDING);
            }
            lines.push(line.leading());
        }
        lines.last_mut().into_iter().for_each(|last| last.properties.keeps_with_next = None);
        lines
    }

    fn paragraph(&mut self, inlines: &[Inline], area: Area) -> Paragraph {
        let paragraph = area.text(self.runs(inlines, Face::of(area.style), area.width()));
        let breaks = inlines.iter().filter(|inline| matches!(inline, Inline::Break)).count();
        let pictures = paragraph.runs.matches("<w:drawing>").count();
        let lines = self.ems_of(inlines) / self.ems(area.width()) + breaks as f32 + 20.0 * pictures as f32;
        let paragraph = paragraph.of_lines(lines);
        // Word stretches a justified line that ends in a break.
        if breaks > 0 && area.style == Style::Question { paragraph.aligned(Align::Left) } else { paragraph }
    }

    /// About how wide they are on one line.
    pub fn ems_of(&self, inlines: &[Inline]) -> f32 {
        let of_inline = |inline: &Inline| match inline {
            Inline::Math(row) => width::of_row(row, MathStyle::Text) + 0.3,
            Inline::Strong(content) => 1.08 * self.ems_of(content),
            Inline::Emphasis(content) | Inline::Link { content, .. } => self.ems_of(content),
            Inline::Image { .. } => 12.0,
            // Times is narrower than the type that the widths were taken from.
            _ => 0.93 * width::of_text(&plain::inlines(std::slice::from_ref(inline))),
        };
        inlines.iter().map(of_inline).sum()
    }

    pub fn list(&mut self, numbering: Option<&Numbering>, entries: &[Vec<Block>], area: Area) -> Vec<Item> {
        let labels = numbering.map(|numbering| Vec::from_iter((0..entries.len()).map(|index| numbering.label(index))));
        let widest = labels.iter().flatten().map(|label| self.twips(width::of_text(label) + 0.4)).max();
        let hanging = widest.map_or(INDENT * 2 / 3, |widest| widest.max(INDENT * 5 / 6));
        let style = match area.style {
            Style::BodyText | Style::Answer | Style::ShortAnswer | Style::ListBullet | Style::ListNumber => {
                if labels.is_some() { Style::ListNumber } else { Style::ListBullet }
            }
            style => style,
        };
        // A box is only whole if its paragraphs have the same indents.
        let (inner, hanging) = if style.is_box() { (area, 0) } else { (area.indented(hanging + 60), hanging) };
        let mut sequence = Area { style, ..inner }.sequence(hanging, false);
        let mut items = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            let inner = Area { style, depth: area.depth + 1, ..inner };
            let mut written = self.blocks(entry, inner);
            match &labels {
                Some(labels) => self.label(&mut written, &labels[index], &mut sequence, inner),
                None => {
                    let first = opening(&mut written, inner);
                    (first.properties.list, first.properties.left) = (Some(self.lists.bullet(sequence.shape)), None);
                }
            }
            items.extend(written);
        }
        items
    }

    /// Numbers the first paragraph. A label that Word cannot count is typed.
    pub fn label(&mut self, items: &mut Vec<Item>, label: &str, sequence: &mut Sequence, area: Area) {
        let first = opening(items, area);
        let ListShape { left, hanging, is_bold, .. } = sequence.shape;
        match self.lists.numbered(sequence, label) {
            Some(place) => (first.properties.list, first.properties.left) = (Some(place), None),
            None => {
                let face = if is_bold { Face::of(first.style).bold() } else { Face::default() };
                let gap = if hanging == 0 { runs::text(" ", face) } else { TAB.to_owned() };
                first.runs.insert_str(0, &(runs::text(label, face) + &gap));
                (first.properties.left, first.properties.hanging) = (Some(left), Some(hanging));
            }
        }
    }

    /// `width` is the room for a picture.
    pub fn runs(&mut self, inlines: &[Inline], face: Face, width: Twips) -> String {
        let mut out = String::new();
        for inline in inlines {
            out += &match inline {
                Inline::Text(text) => runs::text(text, face),
                Inline::Code(code) => runs::text(code, face.in_style(Style::InlineCode)),
                Inline::Math(row) => math::inline(row),
                Inline::Emphasis(content) => self.runs(content, face.italic(), width),
                Inline::Strong(content) => self.runs(content, face.bold(), width),
                Inline::Link { address, content } => {
                    match web_address(address).filter(|_| face.style != Some(Style::Hyperlink)) {
                        Some(address) => {
                            let content = self.runs(content, face.in_style(Style::Hyperlink), width);
                            format!(
                                "<w:hyperlink r:id=\"{}\">{content}</w:hyperlink>",
                                self.package.add(Target::Link(address))
                            )
                        }
                        None => self.runs(content, face, width),
                    }
                }
                Inline::Image { image, description } => {
                    self.picture(image, description, width, self.page.tallest_picture()).run
                }
                Inline::Break => BREAK.to_owned(),
                Inline::Blank(length) => runs::text(&"_".repeat(*length), face),
                Inline::Answer => runs::text(ANSWER_MARK, face.bold()),
            };
        }
        out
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
/// Any choices stay below them.
pub fn set_aside(items: &mut Vec<Item>, runs: &str, tab: Tab, area: Area) {
    if runs.is_empty() {
        return;
    }
    let is_choice = |item: &&Item| matches!(item, Item::Paragraph(paragraph) if paragraph.style == Style::Choice);
    let choices = items.split_off(items.len() - items.iter().rev().take_while(is_choice).count());
    if !matches!(items.last(), Some(Item::Paragraph(last)) if last.is_text) {
        if let Some(Item::Paragraph(last)) = items.last_mut() {
            last.properties.keeps_with_next = Some(true);
        }
        items.push(area.text(String::new()).into());
        close_up(items);
    }
    if let Some(Item::Paragraph(last)) = items.last_mut() {
        last.properties.tabs.push(tab);
        _ = write!(last.runs, "{TAB}{runs}");
    }
    items.extend(choices);
}

/// The space round a question goes round all of it, and not round each of its paragraphs.
fn close_up(items: &mut [Item]) {
    for index in 1..items.len() {
        if let [Item::Paragraph(above), Item::Paragraph(below)] = &mut items[index - 1..=index]
            && above.style == below.style
            && (above.style.is_box() || above.style == Style::ShortQuestion)
        {
            (above.properties.after, below.properties.before) = (Some(0), Some(GAP_IN_BOX));
        }
    }
}

/// Word calls a file damaged if the target of a link is not a sound address.
fn web_address(address: &str) -> Option<String> {
    let (scheme, rest) = address.split_once(':')?;
    let (rest, separator) = match &*scheme.to_lowercase() {
        "http" | "https" | "ftp" => (rest.strip_prefix("//")?, '/'),
        "mailto" => (rest.split_once('@')?.1, '?'),
        _ => return None,
    };
    let place = rest.split([separator, '?', '#']).next()?;
    let (host, port) = place.split_once(':').unwrap_or((place, "0"));
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
    if !host.split('.').all(is_name) || port.parse::<u16>().is_err() {
        return None;
    }
    let encoded = address.bytes().map(|byte| match byte {
        _ if byte.is_ascii_graphic() && !b"\"<>\\^`{|}[]".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    });
    Some(encoded.collect())
}
