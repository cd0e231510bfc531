//! Prose as HTML that is also well-formed XML.

mod alphabet;
mod mathml;

use std::fmt::Write;
use std::sync::Arc;

use solvebook_documents::prose::math::Equation;
use solvebook_documents::prose::{ANSWER_MARK, Block, Image, Inline, LabelledChoice, Numbering, Table, plain};

use super::tex::{self, Dialect};
use super::wrap::wrap;

/// In ems.
const PHONE_WIDTH: f32 = 19.0;
/// A longer blank may break.
const LONGEST_BLANK: &str = "________________________";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    MathMl,
    /// Between `\( \)` and `\[ \]`, for a page that runs MathJax.
    Tex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Styling {
    /// By the classes of `site.css`.
    StyleSheet,
    /// By attributes, for an LMS, which has no style sheet of ours.
    Inline,
}

pub struct HtmlWriter<'a> {
    pub notation: Notation,
    pub styling: Styling,
    /// The length in ems beyond which an equation is broken into lines.
    pub width: f32,
    /// Gives the element that shows a picture, from the picture and its description.
    pub write_picture: &'a mut dyn FnMut(&Arc<Image>, &str) -> String,
}

impl HtmlWriter<'_> {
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
            Block::List { numbering, items } => self.list(numbering.as_ref(), items),
            Block::Quote(blocks) => format!("<blockquote>{}</blockquote>", self.blocks(blocks)),
            Block::Code(code) => self.code(code),
            Block::Table(table) => self.table(table),
            Block::Figure { image, caption } => {
                let picture = (self.write_picture)(image, &plain::inlines(caption));
                let caption = if caption.is_empty() {
                    String::new()
                } else {
                    format!("<figcaption>{}</figcaption>", self.inlines(caption))
                };
                format!("<figure>{picture}{caption}</figure>")
            }
            Block::Choices(choices) => self.choices(choices),
            Block::Rule => "<hr/>".to_owned(),
        }
    }

    /// An LMS may strip the style that spells a label, and then shows it by `type` and `value`.
    fn list(&mut self, numbering: Option<&Numbering>, items: &[Vec<Block>]) -> String {
        let typed = numbering.filter(|numbering| !numbering.is_counted());
        let item = |(index, item): (usize, &Vec<Block>)| {
            let label = typed.map(|typed| {
                format!(" value=\"{}\" style=\"list-style-type:'{} '\"", typed.numbers[index], typed.label(index))
            });
            format!("<li{}>{}</li>", label.unwrap_or_default(), self.bare(item))
        };
        let items: String = items.iter().enumerate().map(item).collect();
        let kind = typed.map(|typed| format!(" type=\"{}\"", typed.numerals.write(1))).unwrap_or_default();
        match numbering {
            Some(numbering) => format!("<ol start=\"{}\"{kind}>{items}</ol>", numbering.start()),
            None => format!("<ul>{items}</ul>"),
        }
    }

    /// MathML cannot reflow, so an equation too long for a phone is written twice, and the style sheet shows one.
    fn equation(&self, equation: &Equation) -> String {
        let row = |width| Equation { row: wrap(&equation.row, width), tag: equation.tag.clone() }.into_row();
        if self.notation == Notation::Tex {
            let tex = escape(&tex::write(&row(self.width), Dialect::MathJax));
            return self.scrolling_box("equation", &format!("\\[{tex}\\]"));
        }
        let [wide, narrow] = [self.width, self.width.min(PHONE_WIDTH)].map(|width| mathml::write(&row(width), true));
        if wide == narrow {
            self.scrolling_box("equation", &wide)
        } else {
            format!(
                "<div class=\"equation wide\">{wide}</div><div class=\"equation narrow\" hidden=\"\">{narrow}</div>"
            )
        }
    }

    /// Its styles are its own, since a course's style sheet may be older than choices.
    fn choices(&mut self, choices: &[LabelledChoice]) -> String {
        let (count, width) = (super::choices::columns(choices, self.width), super::choices::widest(choices).ceil());
        let item =
            |choice: &LabelledChoice| format!("<li>{} {}</li>", escape(&choice.label), self.inlines(&choice.content));
        format!(
            "<ul class=\"choices\" style=\"list-style:none;padding:0;display:grid;row-gap:.3em;\
             grid-template-columns:repeat(auto-fill,minmax(min(100%,max({width}em,{}%)),1fr))\">{}</ul>",
            100 / count,
            choices.iter().map(item).collect::<Vec<_>>().join("\n")
        )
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
        let rules = if self.styling == Styling::Inline { " border=\"1\" cellpadding=\"6\"" } else { "" };
        self.scrolling_box("table", &format!("<table{rules}>{head}<tbody>{body}</tbody></table>"))
    }

    /// For what may be wider than the screen.
    fn scrolling_box(&self, class: &str, content: &str) -> String {
        match self.styling {
            Styling::StyleSheet => format!("<div class=\"{class}\">{content}</div>"),
            Styling::Inline => format!("<div style=\"overflow-x:auto\">{content}</div>"),
        }
    }

    /// The end of a blank line is spelt out, since a quiz's HTML has its blank lines removed.
    fn code(&self, code: &str) -> String {
        let mut out = String::from("<pre><code>");
        for line in code.split_inclusive('\n') {
            match line.strip_suffix('\n') {
                Some(blank) if self.styling == Styling::Inline && blank.trim().is_empty() => {
                    out.extend([&escape(blank), "&#10;"]);
                }
                _ => out.push_str(&escape(line)),
            }
        }
        out + "</code></pre>"
    }

    fn inlines(&mut self, inlines: &[Inline]) -> String {
        let mut out = String::new();
        // The length of the stops that a formula has taken from the text after it.
        let mut taken = 0;
        for (index, inline) in inlines.iter().enumerate() {
            let skipped = std::mem::take(&mut taken);
            _ = match inline {
                // MathJax finds a delimiter only where it lies whole in one run of text.
                Inline::Text(text) if self.notation == Notation::Tex => {
                    write!(out, "{}", escape(text).replace('\\', "<span>\\</span>").replace("$$", "<span>$</span>$"))
                }
                Inline::Text(text) => write!(out, "{}", escape(&text[skipped..])),
                Inline::Code(code) => write!(out, "<code>{}</code>", escape(code)),
                Inline::Math(row) if self.notation == Notation::MathMl => {
                    let stops = leading_stops(inlines.get(index + 1));
                    taken = stops.len();
                    write!(out, "{}", with_stops(mathml::write_inline(row), stops))
                }
                Inline::Math(row) => write!(out, "\\({}\\)", escape(&tex::write(row, Dialect::MathJax))),
                Inline::Emphasis(content) => write!(out, "<em>{}</em>", self.inlines(content)),
                Inline::Strong(content) => write!(out, "<strong>{}</strong>", self.inlines(content)),
                Inline::Link { address, content } => {
                    write!(out, "<a href=\"{}\">{}</a>", escape(address), self.inlines(content))
                }
                Inline::Image { image, description } => write!(out, "{}", (self.write_picture)(image, description)),
                Inline::Break => write!(out, "<br/>"),
                Inline::Blank(length) => {
                    write!(out, "{}", "_".repeat(*length).replace(LONGEST_BLANK, &format!("{LONGEST_BLANK}<wbr/>")))
                }
                Inline::Answer => write!(out, "<strong>{ANSWER_MARK}</strong>"),
            };
        }
        out
    }
}

fn leading_stops(inline: Option<&Inline>) -> &str {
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
