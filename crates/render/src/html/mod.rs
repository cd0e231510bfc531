//! Prose as HTML that is also well-formed XML.

mod mathml;

use std::fmt::Write;
use std::sync::Arc;

use solvebook_documents::prose::math::Equation;
use solvebook_documents::prose::{Block, Image, Inline, Table};

use super::tex::{self, Reader};
use super::wrap::wrap;

/// In ems.
const PHONE_WIDTH: f32 = 19.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Maths {
    MathMl,
    /// Between `\( \)` and `\[ \]`, for a page that runs MathJax.
    Tex,
}

pub struct Writer<'a> {
    pub maths: Maths,
    /// The length in ems beyond which an equation is broken into lines.
    pub width: f32,
    /// Gives the address of a picture.
    pub address_of: &'a mut dyn FnMut(&Arc<Image>) -> String,
}

impl Writer<'_> {
    pub fn blocks(&mut self, blocks: &[Block]) -> String {
        blocks.iter().map(|block| self.block(block)).collect::<Vec<_>>().join("\n")
    }

    /// As [`Self::blocks`], but one paragraph alone is written with no `<p>`, for a heading, a cell or an item.
    pub fn bare(&mut self, blocks: &[Block]) -> String {
        match blocks {
            [Block::Paragraph(inlines)] => self.inlines(inlines),
            _ => self.blocks(blocks),
        }
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Paragraph(inlines) => format!("<p>{}</p>", self.inlines(inlines)),
            Block::Heading(inlines) => format!("<h4>{}</h4>", self.inlines(inlines)),
            Block::Equation(equation) => self.equation(equation),
            Block::List { start, items } => {
                let items: String = items.iter().map(|item| format!("<li>{}</li>", self.bare(item))).collect();
                start.map_or(format!("<ul>{items}</ul>"), |start| format!("<ol start=\"{start}\">{items}</ol>"))
            }
            Block::Quote(blocks) => format!("<blockquote>{}</blockquote>", self.blocks(blocks)),
            Block::Code(code) => format!("<pre><code>{}</code></pre>", escape(code)),
            Block::Table(table) => self.table(table),
            Block::Figure { image, caption } => {
                let picture = self.image(image, &solvebook_documents::prose::plain::inlines(caption));
                let caption = if caption.is_empty() {
                    String::new()
                } else {
                    format!("<figcaption>{}</figcaption>", self.inlines(caption))
                };
                format!("<figure>{picture}{caption}</figure>")
            }
            Block::Rule => "<hr/>".to_owned(),
        }
    }

    /// MathML cannot reflow, so an equation too long for a phone is written twice, and the style sheet shows one.
    fn equation(&self, equation: &Equation) -> String {
        let row = |width| Equation { row: wrap(&equation.row, width), tag: equation.tag.clone() }.into_row();
        if self.maths == Maths::Tex {
            return format!(
                "<div class=\"equation\">\\[{}\\]</div>",
                escape(&tex::write(&row(self.width), Reader::MathJax))
            );
        }
        let [wide, narrow] = [self.width, self.width.min(PHONE_WIDTH)].map(|width| mathml::write(&row(width), true));
        if wide == narrow {
            format!("<div class=\"equation\">{wide}</div>")
        } else {
            format!(
                "<div class=\"equation wide\">{wide}</div><div class=\"equation narrow\" hidden=\"\">{narrow}</div>"
            )
        }
    }

    fn table(&mut self, table: &Table) -> String {
        let mut row = |tag: &str, cells: &[Vec<Inline>]| {
            let cells = cells.iter().zip(&table.columns);
            let cells = cells.map(|(cell, align)| {
                format!("<{tag} style=\"text-align:{}\">{}</{tag}>", align.name(), self.inlines(cell))
            });
            format!("<tr>{}</tr>", cells.collect::<String>())
        };
        let head = if table.has_head() { format!("<thead>{}</thead>", row("th", &table.head)) } else { String::new() };
        let body: String = table.rows.iter().map(|cells| row("td", cells)).collect();
        format!("<div class=\"table\"><table>{head}<tbody>{body}</tbody></table></div>")
    }

    fn image(&mut self, image: &Arc<Image>, description: &str) -> String {
        format!("<img src=\"{}\" alt=\"{}\"/>", escape(&(self.address_of)(image)), escape(description))
    }

    fn inlines(&mut self, inlines: &[Inline]) -> String {
        let mut out = String::new();
        let mut taken = 0;
        for (place, inline) in inlines.iter().enumerate() {
            let skipped = std::mem::take(&mut taken);
            _ = match inline {
                // MathJax finds a delimiter only where it lies whole in one run of text.
                Inline::Text(text) if self.maths == Maths::Tex => {
                    write!(out, "{}", escape(text).replace('\\', "<span>\\</span>").replace("$$", "<span>$</span>$"))
                }
                Inline::Text(text) => write!(out, "{}", escape(&text[skipped..])),
                Inline::Code(code) => write!(out, "<code>{}</code>", escape(code)),
                Inline::Math(row) if self.maths == Maths::MathMl => {
                    let stops = opening_stops(inlines.get(place + 1));
                    taken = stops.len();
                    write!(out, "{}", with_stops(mathml::write_inline(row), stops))
                }
                Inline::Math(row) => write!(out, "\\({}\\)", escape(&tex::write(row, Reader::MathJax))),
                Inline::Emphasis(content) => write!(out, "<em>{}</em>", self.inlines(content)),
                Inline::Strong(content) => write!(out, "<strong>{}</strong>", self.inlines(content)),
                Inline::Link { address, content } => {
                    write!(out, "<a href=\"{}\">{}</a>", escape(address), self.inlines(content))
                }
                Inline::Image { image, description } => write!(out, "{}", self.image(image, description)),
                Inline::Break => write!(out, "<br/>"),
            };
        }
        out
    }
}

fn opening_stops(inline: Option<&Inline>) -> &str {
    let Some(Inline::Text(text)) = inline else { return "" };
    &text[..text.len() - text.trim_start_matches([',', '.', ';', ':', '?', '!', ')']).len()]
}

/// A browser would start a line with the comma that follows a formula.
fn with_stops(mut pieces: Vec<String>, stops: &str) -> String {
    if !stops.is_empty() {
        let last = pieces.pop().unwrap_or_default();
        pieces.push(format!("<span style=\"white-space:nowrap\">{last}{stops}</span>"));
    }
    pieces.join("<wbr/>")
}

/// For text and attributes, in HTML and in XML.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\'' => out.push_str("&#39;"),
            '\n' | '\t' => out.push(c),
            _ => out.push(if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c }),
        }
    }
    out
}
