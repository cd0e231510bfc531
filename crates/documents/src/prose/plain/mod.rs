//! Prose as Unicode text, for a terminal and for places that take no markup.

mod math;

use crate::prose::math::Node;
use crate::prose::{Align, Block, Inline, Table};

/// An equation longer than this many characters has each further side on a line of its own.
const LINE: usize = 92;

pub fn blocks(blocks: &[Block]) -> String {
    let mut out = String::new();
    for (index, each) in blocks.iter().enumerate() {
        let is_close = index > 0 && [each, &blocks[index - 1]].iter().any(|block| matches!(block, Block::Equation(_)));
        out.push_str(if index == 0 {
            ""
        } else if is_close {
            "\n"
        } else {
            "\n\n"
        });
        out.push_str(&block(each));
    }
    out
}

pub fn block(block: &Block) -> String {
    match block {
        Block::Paragraph(content) | Block::Heading(content) => inlines(content),
        Block::Equation(equation) => indented(&math::displayed(&equation.clone().into_row(), LINE), "    "),
        Block::List { numbering, items } => {
            let item = |(index, item): (usize, &Vec<Block>)| {
                let marker = numbering.as_ref().map_or("•".to_owned(), |numbering| numbering.label(index)) + " ";
                marker.clone() + indented(&blocks(item), &" ".repeat(marker.chars().count())).trim_start()
            };
            (0..).zip(items).map(item).collect::<Vec<_>>().join("\n")
        }
        Block::Quote(content) => indented(&blocks(content), "  "),
        Block::Code(code) => indented(&code.replace(|c: char| c.is_control() && c != '\n', " "), "    "),
        Block::Table(content) => table(content),
        Block::Figure { caption, .. } if caption.is_empty() => "[Figure]".to_owned(),
        Block::Figure { caption, .. } => format!("[Figure: {}]", inlines(caption)),
        Block::Choices(choices) => {
            let lines = choices.iter().map(|choice| format!("    {} {}", choice.label, inlines(&choice.content)));
            lines.collect::<Vec<_>>().join("\n")
        }
        Block::Rule => "───".to_owned(),
    }
}

pub fn maths(row: &[Node]) -> String {
    math::write(row)
}

pub fn inlines(content: &[Inline]) -> String {
    let text = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) | Inline::Image { description: text, .. } => {
            text.replace(char::is_control, " ")
        }
        Inline::Math(row) => math::write(row),
        Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => inlines(content),
        Inline::Break => "\n".to_owned(),
        Inline::Blank(length) => "_".repeat(*length),
        Inline::Answer => super::ANSWER_MARK.to_owned(),
    };
    content.iter().map(text).collect()
}

fn indented(text: &str, indent: &str) -> String {
    text.lines().map(|line| format!("{indent}{line}").trim_end().to_owned()).collect::<Vec<_>>().join("\n")
}

pub fn table(table: &Table) -> String {
    let rows = table.has_head().then_some(&table.head).into_iter().chain(&table.rows);
    let mut rows: Vec<Vec<String>> = rows.map(|row| row.iter().map(|cell| inlines(cell)).collect()).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(LINE);
    let widths: Vec<usize> = (0..table.columns.len()).map(width).collect();
    if table.has_head() {
        rows.insert(1, widths.iter().map(|width| "─".repeat(*width)).collect());
    }
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).zip(&table.columns).map(|((cell, &width), align)| match align {
            Align::Left => format!("{cell:<width$}"),
            Align::Centre => format!("{cell:^width$}"),
            Align::Right => format!("{cell:>width$}"),
        });
        cells.collect::<Vec<_>>().join("  ")
    };
    indented(&rows.iter().map(line).collect::<Vec<_>>().join("\n"), "    ")
}
