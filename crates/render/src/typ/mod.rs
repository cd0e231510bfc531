//! Prose as Typst markup. It calls the few functions that `templates/prose.typ` defines.

mod drawing;
mod math;

use std::fmt::Write;
use std::sync::Arc;

use solvebook_documents::prose::math::{Class, Equation, Node, Style};
use solvebook_documents::prose::{Block, Image, Inline, Table};

use super::width;
use super::wrap::wrap;

/// How far `prose.typ` sets in an equation or an item of a list, in ems.
const INDENT: f32 = 2.0;
/// A longer word is given places to break.
const LONGEST_WORD: usize = 32;
/// Maths in a sentence stays on one line up to this width, in ems.
const LONGEST_UNBROKEN: f32 = 14.0;

/// Typst lays out a block that may break again each time that it moves, so only these may: a paragraph with more
/// characters of markup than this, and an equation with more lines.
const LONGEST_LEAD: usize = 500;
const MOST_LINES: usize = 6;

pub struct Writer<'a> {
    /// The length of a line, in ems.
    pub width: f32,
    /// Markup that runs into the first paragraph, such as a number.
    pub opening: String,
    /// Gives the path of a picture from the Typst file.
    pub path_of: &'a mut dyn FnMut(&Arc<Image>) -> String,
}

impl Writer<'_> {
    /// A paragraph at the end is left open, so that a template can put marks after it.
    pub fn blocks(&mut self, blocks: &[Block]) -> String {
        let mut out = String::new();
        for (index, block) in blocks.iter().enumerate() {
            let mut written = self.block(block);
            let is_paragraph = matches!(block, Block::Paragraph(_));
            if index == 0 && is_paragraph {
                written.insert_str(0, &std::mem::take(&mut self.opening));
            }
            if index == 0 && !self.opening.is_empty() {
                _ = write!(out, "#lead[{}]", std::mem::take(&mut self.opening));
            }
            out.push_str(if index == 0 && is_paragraph { "" } else { "\n\n" });
            _ = match blocks.get(index + 1) {
                Some(next) if is_paragraph && leads_into(&written, next) => {
                    let is_long = written.len() > LONGEST_LEAD || written.contains("image(");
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

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Paragraph(inlines) => self.inlines(inlines),
            Block::Heading(inlines) => format!("#subheading[{}]", self.inlines(inlines)),
            Block::Equation(equation) => self.equation(equation),
            Block::List { start, items } => {
                let items: String = items.iter().map(|item| format!("  [{}],\n", self.indented(item))).collect();
                match start {
                    Some(start) => format!("#enum(start: {start},\n{items})"),
                    None => format!("#list(\n{items})"),
                }
            }
            Block::Quote(blocks) => format!("#quote(block: true)[{}]", self.indented(blocks)),
            Block::Code(code) => format!("#raw(block: true, {})", string(&breakable(code))),
            Block::Table(table) => self.table(table),
            Block::Figure { image, caption } => format!("#picture({})[{}]", self.image(image), self.inlines(caption)),
            Block::Rule => "#line(length: 100%, stroke: 0.4pt)".to_owned(),
        }
    }

    fn indented(&mut self, blocks: &[Block]) -> String {
        Writer { width: self.width - INDENT, opening: String::new(), path_of: self.path_of }
            .blocks(blocks)
            .trim()
            .to_owned()
    }

    fn equation(&self, equation: &Equation) -> String {
        let limit = self.width - INDENT - equation.tag.as_deref().map_or(0.0, |tag| width::of_text(tag) + 1.0);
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

    fn table(&mut self, table: &Table) -> String {
        let rows = || std::iter::once(&table.head).chain(&table.rows);
        let narrowest = |column: usize| rows().map(|row| width::narrowest(&row[column])).fold(0.0, f32::max) + 1.3;
        let is_too_wide = (0..table.columns.len()).map(narrowest).sum::<f32>() > self.width;
        let mut cells =
            |row: &[Vec<Inline>]| row.iter().map(|cell| format!("[{}], ", self.inlines(cell))).collect::<String>();
        let aligns: String = table.columns.iter().map(|align| format!("{}, ", align.name())).collect();
        let head = if table.has_head() { cells(&table.head) } else { String::new() };
        let body: String = table.rows.iter().map(|row| format!("  {}\n", cells(row).trim_end())).collect();
        let written = format!("tabular(({}), ({}),\n{body})", aligns.trim_end(), head.trim_end());
        if is_too_wide { format!("#fit({written})") } else { format!("#{written}") }
    }

    fn image(&mut self, image: &Arc<Image>) -> String {
        match image.origin {
            Some(_) => format!("image({})", string(&(self.path_of)(image))),
            None => drawing::write(image, self.width),
        }
    }

    fn inlines(&mut self, inlines: &[Inline]) -> String {
        let mut out = String::new();
        for inline in inlines {
            _ = match inline {
                // The rest of `$E$ = 200 GPa`.
                Inline::Text(text) if out.ends_with('$') && text.starts_with(" = ") => {
                    write!(out, "~=~{}", with_whole_units(&escape_after(&text[3..], false)))
                }
                Inline::Text(text) => write!(out, "{}", with_whole_units(&escape_after(text, out.is_empty()))),
                Inline::Code(code) => write!(out, "#raw({})", string(&breakable(code))),
                Inline::Math(row) if width::widest_piece(row) > self.width => {
                    write!(out, "#box(fit(${}$))", math::write(row, false))
                }
                Inline::Math(row) if is_short_statement(row, self.width / 2.0) => {
                    write!(out, "#box(${}$)", math::write(row, false))
                }
                Inline::Math(row) => write!(out, "${}$", math::write(row, false)),
                Inline::Emphasis(content) => write!(out, "#emph[{}]", self.inlines(content)),
                Inline::Strong(content) => write!(out, "#strong[{}]", self.inlines(content)),
                Inline::Link { address, content } => {
                    write!(out, "#link({})[{}]", string(address), self.inlines(content))
                }
                Inline::Image { image, .. } => write!(out, "#box({})", self.image(image)),
                Inline::Break => write!(out, "#linebreak()"),
            };
        }
        out
    }
}

/// Typst would break `n = 2` after its sign.
fn is_short_statement(row: &[Node], room: f32) -> bool {
    row.iter().any(|node| node.class() == Class::Relation)
        && width::of_row(row, Style::Text) < room.min(LONGEST_UNBROKEN)
}

/// Whether a paragraph would be stranded without the block after it.
fn leads_into(paragraph: &str, next: &Block) -> bool {
    match next {
        Block::Equation(_) => !paragraph.ends_with("[Ans.]"),
        Block::List { .. } | Block::Table(_) => !paragraph.ends_with(['.', ']']) || paragraph.len() < 100,
        _ => false,
    }
}

/// Typst would break `84 kN/mm²` after its slash. A unit is known by the no-break space that ties it to its number.
fn with_whole_units(markup: &str) -> String {
    let mut pieces = markup.split('\u{a0}');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |out, piece| {
        let end = piece.find(|c: char| !c.is_alphanumeric() && !"/·".contains(c)).unwrap_or(piece.len());
        let bracketed = piece[..end].ends_with('/').then(|| piece[end..].strip_prefix('(')?.split_once(')')).flatten();
        let under = bracketed.filter(|(inside, _)| inside.chars().all(|c| c.is_alphanumeric() || c == '·'));
        let (unit, rest) = piece.split_at(end + under.map_or(0, |(inside, _)| inside.len() + 2));
        let is_unit = unit.trim_matches('/') == unit && unit.contains('/') && unit.len() < LONGEST_WORD;
        if is_unit { format!("{out}\u{a0}#box[{unit}];{rest}") } else { format!("{out}\u{a0}{piece}") }
    })
}

/// Text as markup in which no character has a meaning.
pub fn escape(text: &str) -> String {
    escape_after(text, true)
}

fn escape_after(text: &str, is_first: bool) -> String {
    let text = breakable(text);
    let mut out = String::with_capacity(text.len() + 8);
    let mut previous = if is_first { ' ' } else { '$' };
    let numbering = text.find(|c: char| !c.is_ascii_digit() && !c.is_whitespace());
    for (at, c) in text.char_indices() {
        let next = text[at + c.len_utf8()..].chars().next();
        let is_special = match c {
            // At the start these open a list or a heading, or carry on the call before them.
            '=' | '+' | '-' | '.' | '(' | ';' | '/' if Some(at) == numbering => true,
            '/' => matches!(next, None | Some('/' | '*')) || previous == '/',
            '-' => matches!(next, None | Some('-' | '?')),
            '.' => previous == '.',
            '\'' | '"' => previous.is_ascii_digit(),
            _ => "\\#$*_`<>@[]~".contains(c),
        };
        let opens = previous.is_whitespace() || "([{–—".contains(previous);
        match c {
            _ if is_special => out.extend(['\\', c]),
            '\'' => out.push(if opens { '‘' } else { '’' }),
            '"' => out.push(if opens { '“' } else { '”' }),
            '\u{2028}' | '\u{2029}' => out.push(' '),
            _ => out.push(if c.is_control() { ' ' } else { c }),
        }
        previous = c;
    }
    out
}

fn breakable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut length = 0;
    for c in text.chars() {
        length = if c.is_ascii_graphic() { length + 1 } else { 0 };
        if length > LONGEST_WORD && length % 8 == 1 {
            out.push('\u{200b}');
        }
        out.push(c);
    }
    out
}

/// A string in Typst's code.
pub fn string(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str("\\n"),
            _ => out.push(if c.is_control() { ' ' } else { c }),
        }
    }
    out + "\""
}
