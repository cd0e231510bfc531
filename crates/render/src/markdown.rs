//! Prose as the Markdown that GitHub and pandoc both read.

use std::fmt::Write;
use std::sync::Arc;

use solvebook_documents::address::{encode_path, encode_url};
use solvebook_documents::prose::math::Equation;
use solvebook_documents::prose::{
    ANSWER_MARK, Align, Block, Image, Inline, LabelledChoice, Numbering, Size, Table, plain,
};

use super::html;
use super::tex::{self, Dialect};
use super::wrap::wrap;

/// Separates a formula from a letter or a digit beside it, where GitHub or pandoc would not see its dollar.
const SEPARATOR: &str = "<!-- -->";

/// The line that choices are fitted to, in ems.
const CHOICES_WIDTH: f32 = 40.0;

pub struct MarkdownWriter<'a> {
    /// The length of a line, in ems.
    pub width: f32,
    /// Gives the path of a picture from the Markdown file.
    pub path_of: &'a mut dyn FnMut(&Arc<Image>) -> String,
}

/// A block that is part of no document. It has no pictures, and its equations are not broken into lines.
pub fn write(block: &Block) -> String {
    MarkdownWriter { width: f32::INFINITY, path_of: &mut |_| String::new() }.block(block)
}

impl MarkdownWriter<'_> {
    /// A paragraph at either end is left open, so that a template can put a number before it or marks after it.
    pub fn blocks(&mut self, blocks: &[Block]) -> String {
        let edge = |block: Option<&Block>| if matches!(block, None | Some(Block::Paragraph(_))) { "" } else { "\n\n" };
        let written: Vec<String> = blocks.iter().map(|block| self.block(block)).collect();
        format!("{}{}{}", edge(blocks.first()), written.join("\n\n"), edge(blocks.last()))
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Paragraph(inlines) => self.line(inlines),
            Block::Heading(inlines) => format!("#### {}", self.line(inlines)),
            Block::Equation(equation) => {
                let row = Equation { row: wrap(&equation.row, self.width), tag: equation.tag.clone() }.into_row();
                format!("$${}$$", tex::write(&row, Dialect::Markdown))
            }
            Block::List { numbering: Some(numbering), items } if !numbering.is_counted() => {
                self.labelled_lines(numbering, items)
            }
            Block::List { numbering, items } => self.list(numbering.as_ref().map(Numbering::start), items),
            Block::Quote(blocks) => prefixed(self.blocks(blocks).trim(), "> ", "> "),
            Block::Code(code) => format!("{0}\n{code}\n{0}", backticks(code, 3)),
            Block::Table(table) => self.table(table),
            Block::Figure { image, caption } => {
                // pandoc would print the description of a picture that stands alone as a second caption.
                let picture = self.picture(image, &plain::inlines(caption));
                if caption.is_empty() { picture } else { format!("{picture}  \n{}", self.emphasis("*", caption)) }
            }
            Block::Choices(choices) => self.choices(choices),
            Block::Rule => "* * *".to_owned(),
        }
    }

    fn list(&mut self, start: Option<u64>, items: &[Vec<Block>]) -> String {
        let item = |(index, blocks): (u64, &Vec<Block>)| {
            let marker = start.map_or("- ".to_owned(), |start| format!("{}. ", start + index));
            prefixed(self.blocks(blocks).trim(), &marker, &" ".repeat(marker.len()))
        };
        let gap = if items.iter().any(|blocks| blocks.len() > 1) { "\n\n" } else { "\n" };
        (0..).zip(items).map(item).collect::<Vec<_>>().join(gap)
    }

    /// GitHub has no lettered lists, and numbers a list afresh.
    fn labelled_lines(&mut self, numbering: &Numbering, items: &[Vec<Block>]) -> String {
        let item = |(index, blocks): (usize, &Vec<Block>)| {
            format!("{}{}", escape(&(numbering.label(index) + " ")), self.blocks(blocks).trim_end())
        };
        let are_lines = items.iter().all(|blocks| matches!(blocks[..], [] | [Block::Paragraph(_)]));
        items.iter().enumerate().map(item).collect::<Vec<_>>().join(if are_lines { "  \n" } else { "\n\n" })
    }

    /// Markdown has no columns, so those of one row are set apart by wide spaces.
    fn choices(&mut self, choices: &[LabelledChoice]) -> String {
        let mut row = |row: &[LabelledChoice]| {
            let choice = |choice: &LabelledChoice| {
                self.line(&[&[Inline::Text(format!("{} ", choice.label))], &choice.content[..]].concat())
            };
            row.iter().map(choice).collect::<Vec<_>>().join(" \u{2003}\u{2003}")
        };
        let count = super::choices::columns(choices, CHOICES_WIDTH);
        choices.chunks(count).map(&mut row).collect::<Vec<_>>().join("  \n")
    }

    fn table(&mut self, table: &Table) -> String {
        let rule = |align: &Align| match align {
            Align::Left => ":--",
            Align::Centre => ":-:",
            Align::Right => "--:",
        };
        let mut row = |cells: &Vec<Vec<Inline>>| {
            let cell = |cell: &Vec<Inline>| escape_cell(&self.line(cell));
            format!("| {} |", cells.iter().map(cell).collect::<Vec<_>>().join(" | "))
        };
        let mut lines =
            vec![row(&table.head), format!("|{}|", table.columns.iter().map(rule).collect::<Vec<_>>().join("|"))];
        lines.extend(table.rows.iter().map(row));
        lines.join("\n")
    }

    /// GitHub takes a picture's size only from HTML.
    fn picture(&mut self, image: &Arc<Image>, description: &str) -> String {
        let address = encode_path(&(self.path_of)(image));
        let size = match image.size {
            Some(Size::Share(share)) => format!("width=\"{:.0}%\"", 100.0 * share),
            Some(Size::Width(points)) => format!("width=\"{:.0}\"", points / 0.75),
            Some(Size::Height(points)) => format!("height=\"{:.0}\"", points / 0.75),
            None => return format!("![{}]({address})", escape(description)),
        };
        format!("<img src=\"{}\" alt=\"{}\" {size}/>", html::escape(&address), html::escape(description))
    }

    fn line(&mut self, inlines: &[Inline]) -> String {
        let mut out = String::new();
        let has_maths = inlines.iter().any(|inline| matches!(inline, Inline::Math(_)));
        for (index, inline) in inlines.iter().enumerate() {
            let follows_maths = index > 0 && matches!(inlines[index - 1], Inline::Math(_));
            _ = match inline {
                Inline::Text(text) => {
                    // Markdown sees no end to the bold in `**Given:**d`.
                    let follows_label = index > 0
                        && matches!(inlines[index - 1], Inline::Strong(_))
                        && out.strip_suffix("**").is_some_and(|label| label.ends_with([':', '.', '?', ')']));
                    let is_joined = (follows_maths || follows_label) && text.starts_with(char::is_alphanumeric);
                    let separator = if is_joined { SEPARATOR } else { "" };
                    let starts_line = out.is_empty() || out.ends_with('\n');
                    write!(out, "{separator}{}", escape_in(text, Surroundings { starts_line, has_maths }))
                }
                Inline::Code(code) if code.contains('`') => write!(out, "{0} {code} {0}", backticks(code, 1)),
                Inline::Code(code) => write!(out, "`{code}`"),
                Inline::Math(row) => {
                    let separator = if out.is_empty() || out.ends_with([' ', '\n', '(']) { "" } else { SEPARATOR };
                    write!(out, "{separator}${}$", tex::write(row, Dialect::Markdown))
                }
                Inline::Emphasis(content) => write!(out, "{}", self.emphasis("*", content)),
                Inline::Strong(content) => write!(out, "{}", self.emphasis("**", content)),
                Inline::Link { address, content } => {
                    write!(out, "[{}]({})", self.line(content), encode_url(address))
                }
                Inline::Image { image, description } => {
                    write!(out, "{}", self.picture(image, description))
                }
                Inline::Break => writeln!(out, "  "),
                Inline::Blank(length) => write!(out, "{}", "\\_".repeat(*length)),
                Inline::Answer => write!(out, "**{ANSWER_MARK}**"),
            };
        }
        out
    }

    /// GitHub does not set maths inside emphasis, so the marks close before each formula.
    fn emphasis(&mut self, mark: &str, content: &[Inline]) -> String {
        let is_maths = |inline: &Inline| matches!(inline, Inline::Math(_));
        let mut out = String::new();
        for run in content.chunk_by(|a, b| !is_maths(a) && !is_maths(b)) {
            let written = self.line(run);
            match written.trim() {
                words if words.is_empty() || is_maths(&run[0]) => out.push_str(&written),
                words => out.push_str(&written.replacen(words, &format!("{mark}{words}{mark}"), 1)),
            }
        }
        out
    }
}

fn prefixed(text: &str, first: &str, others: &str) -> String {
    let lines = text.split('\n').enumerate().map(|(index, line)| match (index, line) {
        (0, _) => format!("{first}{line}"),
        (_, "") => others.trim_end().to_owned(),
        _ => format!("{others}{line}"),
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// More backticks than any run of them in the code.
fn backticks(code: &str, least: usize) -> String {
    "`".repeat(code.split(|c| c != '`').map(|run| run.len() + 1).fold(least, usize::max))
}

/// A table's row is split at its bars before a cell is read, even at those in code and maths, so this escape lies over
/// the cell's other markup. A row cannot hold a line break.
pub fn escape_cell(markdown: &str) -> String {
    markdown.replace("  \n", " ").replace("\\|", "|").replace('|', "\\|")
}

/// Text in which no character has a meaning.
pub fn escape(text: &str) -> String {
    escape_in(text, Surroundings { starts_line: true, has_maths: false })
}

struct Surroundings {
    starts_line: bool,
    /// Whether the paragraph has a formula.
    has_maths: bool,
}

fn escape_in(text: &str, Surroundings { starts_line, has_maths }: Surroundings) -> String {
    let mut out = String::with_capacity(text.len() + 8);
    let text = if starts_line && text.starts_with("  ") { text.trim_start() } else { text };
    // pandoc also opens a list with `a.`, `ii)` and `(b)`.
    let label = text.split(' ').next().unwrap_or_default().trim_start_matches('(');
    let stem = label.strip_suffix(['.', ')']).filter(|stem| starts_line && text.contains(' ') && is_numeral(stem));
    let marker = stem.map(|stem| stem.len() + usize::from(text.starts_with('(')));
    for (at, c) in text.char_indices() {
        let after = &text[at + c.len_utf8()..];
        let is_special = match c {
            _ if Some(at) == marker => true,
            '-' | '+' | '=' | '>' | ':' | '%' if starts_line && at == 0 => true,
            '-' => after.starts_with('-'),
            '&' => after.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '#'),
            '!' => after.is_empty(),
            '{' => after.ends_with('}'),
            _ => "\\`*_[]<$#|~^@".contains(c),
        };
        match c {
            // GitHub pairs even an escaped dollar with one of a formula.
            '$' if has_maths => out.push_str("<span>\\$</span>"),
            _ if is_special => out.extend(['\\', c]),
            _ => out.push(if c.is_control() { ' ' } else { c }),
        }
    }
    out
}

fn is_numeral(text: &str) -> bool {
    text.len() == 1 || text.chars().all(|c| c.is_ascii_digit()) || text.chars().all(|c| "ivxIVX".contains(c))
}
