//! Prose as paragraphs, lists, equations and figures.

use solvebook_documents::prose::math::Node;
use solvebook_documents::prose::{Align, Block, Inline, LabelledChoice, Numbering, Prose, plain};

use super::area::{Area, close_up, opening, spacer};
use super::body::{Item, Paragraph};
use super::lists::{ListShape, Sequence};
use super::properties::{Tab, Twips};
use super::runs::{self, BREAK, Face, TAB};
use super::styles::{INDENT, PADDING, Style};
use super::{Writer, math};
use crate::wrap::wrap;
use crate::{choices, width};

impl Writer<'_> {
    pub fn prose(&mut self, prose: &Prose, area: Area) -> Vec<Item> {
        let mut items = self.blocks(prose.blocks(), area);
        close_up(&mut items);
        items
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
                    let figure = self.centred_unless_aligned(figure);
                    if caption.is_empty() {
                        items.push(not_text(figure));
                    } else {
                        let caption =
                            unboxed.paragraph(Style::Caption, 0, self.runs(caption, Face::default(), area.width()));
                        items.extend([figure.leading(), self.centred_unless_aligned(caption)].map(not_text));
                    }
                }
                Block::Choices(choices) => items.extend(self.choices(choices, area).into_iter().map(not_text)),
                Block::Rule => items.push(not_text(area.paragraph(Style::Rule, 0, String::new()))),
            }
        }
        items
    }

    /// Word's own style for captions, and pandoc's for figures, name no side and so are flush left.
    fn centred_unless_aligned(&self, paragraph: Paragraph) -> Paragraph {
        let theirs = self.reference.styles.iter().find(|style| style.ours == Some(paragraph.style));
        if theirs.is_some_and(|style| !style.xml.contains("<w:jc ")) {
            paragraph.aligned(Align::Centre)
        } else {
            paragraph
        }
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
}
