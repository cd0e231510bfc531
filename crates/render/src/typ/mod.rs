//! Prose as Typst markup. It calls the few functions that `templates/prose.typ` defines.

mod drawing;
mod inline_maths;
mod math;
mod table;
mod text;

use std::fmt::Write;
use std::sync::Arc;

pub use inline_maths::has_wide_maths;
use inline_maths::{is_long_list, is_short_statement, list_items};
use solvebook_documents::prose::math::{Equation, Node, Style};
use solvebook_documents::prose::{ANSWER_MARK, Block, Image, Inline, LabelledChoice, Numbering, Size};
use solvebook_documents::typeset::has_node;
use solvebook_engine::course::PageLayout;
use text::{breakable, escape_in_paragraph};
pub use text::{escape, string};

use super::wrap::wrap;
use super::{choices, width};

/// The length of a line in the ordinary layout, of which an author's `50%` is a share, in points.
const ORDINARY_LINE: f32 = 460.0;
/// How far an item of a list is set in, in ems.
const INDENT: f32 = 2.0;

/// Typst lays out a block that may break again each time that it moves, so only these may: a paragraph with more
/// characters of markup than this, and an equation with more lines.
const LONGEST_LEAD: usize = 500;
const MOST_LINES: usize = 6;
/// A finished sentence with less markup than this still stays with the list or the table after it.
const SHORT_LEAD: usize = 100;

/// What `prose.typ` and `compact.typ` set.
struct Measures {
    /// The size of the type, in points. The others are in ems.
    em: f32,
    equation_indent: f32,
    /// On both sides of a table's cell together.
    cell_inset: f32,
}

pub struct TypstWriter<'a> {
    pub layout: PageLayout,
    /// The length of a line, in ems.
    pub width: f32,
    /// Markup that runs into the first paragraph, such as a number.
    pub opening: String,
    /// Gives the path of a picture from the Typst file.
    pub path_of: &'a mut dyn FnMut(&Arc<Image>) -> String,
}

impl TypstWriter<'_> {
    /// A paragraph at the end is left open, so that a template can put marks after it.
    pub fn blocks(&mut self, blocks: &[Block]) -> String {
        let mut out = String::new();
        let mut remaining = blocks.iter().enumerate();
        while let Some((index, block)) = remaining.next() {
            let mut written = self.block(block);
            let is_paragraph = matches!(block, Block::Paragraph(_));
            if index == 0 && is_paragraph {
                written.insert_str(0, &std::mem::take(&mut self.opening));
            }
            if index == 0 && !self.opening.is_empty() {
                _ = write!(out, "#lead[{}]", std::mem::take(&mut self.opening));
            }
            out.push_str(if index == 0 && is_paragraph { "" } else { "\n\n" });
            _ = match (block, blocks.get(index + 1)) {
                (Block::Paragraph(inlines), Some(next @ Block::Equation(equation)))
                    if leads_into(inlines, written.len(), next) && self.may_run_on(equation) =>
                {
                    remaining.next();
                    let inset =
                        if width::is_tall(&equation.row) { "(left: 0.75em, y: 0.35em)" } else { "(left: 0.75em)" };
                    let maths = math::write(&equation.row, true);
                    let is_long = written.len() > LONGEST_LEAD || has_picture(inlines);
                    let kind = if is_long { "" } else { "(breakable: false)" };
                    write!(out, "#block{kind}[{written} #box(inset: {inset}, $display({maths} )$)]")
                }
                (Block::Paragraph(inlines), Some(next)) if leads_into(inlines, written.len(), next) => {
                    let is_long = written.len() > LONGEST_LEAD || has_picture(inlines);
                    write!(out, "#lead{}[{written}]", if is_long { "(breakable: true)" } else { "" })
                }
                _ => write!(out, "{written}"),
            };
        }
        if !matches!(blocks.last(), None | Some(Block::Paragraph(_))) {
            out.push_str("\n\n");
        }
        out + &std::mem::take(&mut self.opening)
    }

    fn measures(&self) -> Measures {
        match self.layout {
            PageLayout::Ordinary => Measures { em: 11.0, equation_indent: 2.0, cell_inset: 1.3 },
            PageLayout::Compact => Measures { em: 9.5, equation_indent: 1.0, cell_inset: 0.7 },
        }
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Paragraph(inlines) => self.inlines(inlines),
            Block::Heading(inlines) => format!("#subheading[{}]", self.inlines(inlines)),
            Block::Equation(equation) => self.equation(equation),
            Block::List { numbering, items } => self.list(numbering.as_ref(), items),
            Block::Quote(blocks) => format!("#quote(block: true)[{}]", self.indented(blocks)),
            Block::Code(code) => format!("#raw(block: true, {})", string(&breakable(code))),
            Block::Table(table) => self.table(table),
            Block::Figure { image, caption } => format!("#picture({})[{}]", self.image(image), self.inlines(caption)),
            Block::Choices(choices) => self.choices(choices),
            Block::Rule => "#line(length: 100%, stroke: 0.4pt)".to_owned(),
        }
    }

    fn list(&mut self, numbering: Option<&Numbering>, items: &[Vec<Block>]) -> String {
        let skips = numbering.filter(|numbering| !numbering.is_consecutive());
        let item = |(index, item): (usize, &Vec<Block>)| {
            let number = skips.map(|numbering| format!("enum.item({})", numbering.numbers[index]));
            format!("  {}[{}],\n", number.unwrap_or_default(), self.indented(item))
        };
        let items: String = items.iter().enumerate().map(item).collect();
        match numbering {
            Some(numbering) if numbering.is_counted() => format!("#enum(start: {},\n{items})", numbering.start()),
            Some(numbering) => {
                let pattern = string(&numbering.punctuation.around(&numbering.numerals.write(1)));
                format!("#enum(start: {}, numbering: {pattern},\n{items})", numbering.start())
            }
            None => format!("#list(\n{items})"),
        }
    }

    fn indented(&mut self, blocks: &[Block]) -> String {
        TypstWriter { layout: self.layout, width: self.width - INDENT, opening: String::new(), path_of: self.path_of }
            .blocks(blocks)
            .trim()
            .to_owned()
    }

    /// Whether it may follow the words that lead into it, on their last line if there is room.
    fn may_run_on(&self, equation: &Equation) -> bool {
        self.layout == PageLayout::Compact
            && equation.tag.is_none()
            && !equation.row.is_empty()
            && !has_node(&equation.row, &|node| matches!(node, Node::Grid(..)))
            && width::of_row(&equation.row, Style::Display) <= self.width - self.measures().equation_indent
    }

    fn equation(&self, equation: &Equation) -> String {
        let limit = self.width
            - self.measures().equation_indent
            - equation.tag.as_deref().map_or(0.0, |tag| width::of_text(tag) + 1.0);
        let row = wrap(&equation.row, limit);
        let mut written = format!("$ {} $", math::write(&row, true));
        if width::of_row(&row, Style::Display) > limit {
            written = format!("#fit[{written}]");
        } else if matches!(&row[..], [Node::Grid(_, lines)] if lines.len() > MOST_LINES) {
            written = format!("#flowing[{written}]");
        }
        match &equation.tag {
            Some(tag) => format!("#tagged[{written}][{}]", escape(tag)),
            None => written,
        }
    }

    /// It calls nothing of `prose.typ`, since a course may have a copy that is older than choices.
    fn choices(&mut self, choices: &[LabelledChoice]) -> String {
        let (count, label_width) = (choices::columns(choices, self.width), choices::LABEL_WIDTH);
        let has_pictures = choices.iter().any(|choice| has_picture(&choice.content));
        let cell = |choice: &LabelledChoice| {
            let (label, content) = (escape(&choice.label), self.inlines(&choice.content));
            match has_pictures {
                // A picture is as wide as its cell, if it has no size of its own.
                true => {
                    format!("  grid(columns: ({label_width}em, 1fr), [{label}], par(justify: false)[{content}]),\n")
                }
                false => format!(
                    "  par(justify: false, hanging-indent: {label_width}em)[#box(width: {label_width}em)[{label}]{content}],\n"
                ),
            }
        };
        let cells: String = choices.iter().map(cell).collect();
        format!(
            "#block(width: 100%, above: 0.75em, inset: (bottom: 0.3em), breakable: {has_pictures}, grid(\n  \
             columns: (1fr,) * {count}, column-gutter: {}em, row-gutter: 0.7em, align: left + {},\n{cells}))",
            choices::GAP,
            if has_pictures { "top" } else { "bottom" }
        )
    }

    fn image(&mut self, image: &Arc<Image>) -> String {
        let line = self.width * self.measures().em;
        let is_compact = self.layout == PageLayout::Compact;
        match image.origin {
            Some(_) => {
                let size = match image.size {
                    Some(Size::Share(share)) if is_compact => {
                        format!(", width: {:.1}%", 100.0 * (share * ORDINARY_LINE / line).min(1.0))
                    }
                    Some(Size::Share(share)) => format!(", width: {:.1}%", 100.0 * share),
                    Some(Size::Width(points)) if points > line => ", width: 100%".to_owned(),
                    Some(Size::Width(points)) => format!(", width: {points:.1}pt"),
                    Some(Size::Height(points)) => format!(", height: {points:.1}pt, fit: \"contain\""),
                    None => String::new(),
                };
                format!("image({}{size})", string(&(self.path_of)(image)))
            }
            None if is_compact => drawing::write_compact(image, line.into()),
            None => drawing::write(image, line.into()),
        }
    }

    fn inlines(&mut self, inlines: &[Inline]) -> String {
        let mut out = String::new();
        let mut is_after_unboxed_maths = false;
        for inline in inlines {
            let follows_maths = std::mem::take(&mut is_after_unboxed_maths);
            _ = match inline {
                Inline::Text(text) => match text.strip_prefix(" = ") {
                    // The rest of `$E$ = 200 GPa`.
                    Some(value) if follows_maths => write!(out, "~=~{}", escape_in_paragraph(value, false)),
                    _ => write!(out, "{}", escape_in_paragraph(text, out.is_empty())),
                },
                Inline::Code(code) => write!(out, "#raw({})", string(&breakable(code))),
                Inline::Math(row) if is_long_list(row, self.width / 2.0) => {
                    let pieces = list_items(row).map(|item| self.inlines(&[Inline::Math(item.to_vec())]));
                    write!(out, "{}", pieces.collect::<Vec<_>>().join(" "))
                }
                Inline::Math(row) if width::widest_piece(row) > self.width => {
                    write!(out, "#box(fit(${}$))", math::write(row, false))
                }
                Inline::Math(row) if is_short_statement(row, self.width / 2.0) => {
                    write!(out, "#box(${}$)", math::write(row, false))
                }
                Inline::Math(row) => {
                    is_after_unboxed_maths = true;
                    write!(out, "${}$", math::write(row, false))
                }
                Inline::Emphasis(content) => write!(out, "#emph[{}]", self.inlines(content)),
                Inline::Strong(content) => write!(out, "#strong[{}]", self.inlines(content)),
                Inline::Link { address, content } => {
                    write!(out, "#link({})[{}]", string(address), self.inlines(content))
                }
                Inline::Image { image, .. } => write!(out, "#box({})", self.image(image)),
                Inline::Break => write!(out, "#linebreak()"),
                Inline::Blank(length) => write!(out, "{}", escape(&"_".repeat(*length))),
                Inline::Answer => write!(out, "#strong[{ANSWER_MARK}]"),
            };
        }
        out
    }
}

/// Whether a paragraph would be stranded without the block after it. `length` is that of its markup.
fn leads_into(paragraph: &[Inline], length: usize, next: &Block) -> bool {
    match next {
        Block::Equation(_) => !matches!(paragraph.last(), Some(Inline::Answer)),
        Block::List { .. } | Block::Table(_) => !looks_finished(paragraph) || length < SHORT_LEAD,
        _ => false,
    }
}

/// Whether it ends in a full stop, a citation, an answer, or words that are set apart.
fn looks_finished(paragraph: &[Inline]) -> bool {
    match paragraph.last() {
        Some(Inline::Text(text)) => text.ends_with(['.', ']']),
        Some(Inline::Answer | Inline::Emphasis(_) | Inline::Strong(_) | Inline::Link { .. }) => true,
        _ => false,
    }
}

fn has_picture(inlines: &[Inline]) -> bool {
    inlines.iter().any(|inline| match inline {
        Inline::Image { .. } => true,
        Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => has_picture(content),
        _ => false,
    })
}
