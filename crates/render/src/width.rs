//! How wide maths and text will be, in ems. The figures are Computer Modern's, rounded up.
//!
//! They are not read from the embedded font: Markdown and HTML break their equations by them too, and are shown in
//! the reader's fonts.

use solvebook_documents::prose::math::{Class, Layout, Mark, Node, Row, Style, is_operator};
use solvebook_documents::prose::{ANSWER_MARK, Inline};

/// How much wider bold text is.
const BOLD: f32 = 1.15;

pub fn of_row(row: &[Node], style: Style) -> f32 {
    (0..row.len()).map(|index| of_node(&row[index], style) + gap(row, index, style)).sum()
}

/// The space on both sides of a node.
fn gap(row: &[Node], index: usize, style: Style) -> f32 {
    match row[index].class() {
        _ if matches!(style, Style::Script | Style::ScriptScript) => 0.0,
        Class::Relation => 0.56,
        Class::Binary if is_operator(row, index) => 0.45,
        Class::Large => 0.34,
        Class::Punctuation => 0.17,
        _ => 0.0,
    }
}

pub fn of_node(node: &Node, style: Style) -> f32 {
    // Small letters are drawn wider than their size alone would make them.
    let scale = match style {
        Style::Display | Style::Text => 1.0,
        Style::Script => 0.82,
        Style::ScriptScript => 0.7,
    };
    let fence = |sign: &Option<char>, body: &Row| sign.map_or(0.0, |_| scale * if is_tall(body) { 0.9 } else { 0.5 });
    match node {
        Node::Symbol(_, Class::Large) => 1.5 * scale,
        Node::Symbol(sign, _) => scale * of_symbol(*sign),
        Node::Number(text) | Node::Text(text) | Node::Function(text) => scale * of_text(text),
        Node::Space(width) => width.max(0.0),
        Node::Scripts(scripts) => {
            let small = if matches!(style, Style::Display | Style::Text) { Style::Script } else { Style::ScriptScript };
            let above = of_row(&scripts.sup, small) + 0.35 * scripts.primes as f32;
            of_row(&scripts.base, style) + above.max(of_row(&scripts.sub, small)) + 0.06
        }
        Node::Fraction { top, bottom, .. } => {
            of_row(top, in_fraction(style)).max(of_row(bottom, in_fraction(style))) + 0.24
        }
        Node::Root { index, body } => of_row(body, style) + 1.06 + (of_row(index, Style::ScriptScript) - 0.25).max(0.0),
        Node::Fenced { open, body, close, .. } => fence(open, body) + of_row(body, style) + fence(close, body),
        Node::Big(..) => 0.9,
        Node::Marked(mark, body) => of_row(body, style) + if mark.sign == Mark::BOX { 1.0 } else { 0.1 },
        Node::Font(_, body) => 1.2 * of_row(body, style),
        Node::Style(style, body) => of_row(body, *style),
        Node::Colour(_, body) | Node::Phantom(body) => of_row(body, style),
        Node::Shaded(_, body) => of_row(body, style) + 0.5,
        Node::Grid(layout, rows) => {
            let columns = of_columns(rows, style);
            let gaps = columns.len().saturating_sub(1) as f32 * if *layout == Layout::Aligned { 0.0 } else { 1.0 };
            let pairs = if *layout == Layout::Aligned { 2 * (columns.len().saturating_sub(1) / 2) } else { 0 };
            columns.iter().sum::<f32>() + gaps + pairs as f32 + if *layout == Layout::Cases { 1.2 } else { 0.0 }
        }
        Node::Answer => 3.4,
    }
}

pub fn of_columns(rows: &[Vec<Row>], style: Style) -> Vec<f32> {
    let mut widths = vec![0.0_f32; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths[column] = widths[column].max(of_row(cell, style));
    }
    widths
}

pub fn in_fraction(style: Style) -> Style {
    match style {
        Style::Display => Style::Text,
        Style::Text => Style::Script,
        Style::Script | Style::ScriptScript => Style::ScriptScript,
    }
}

/// Whether brackets round it must be taller than a line.
pub fn is_tall(row: &[Node]) -> bool {
    row.iter().any(|node| match node {
        Node::Fraction { .. } | Node::Grid(..) | Node::Big(..) | Node::Symbol(_, Class::Large) => true,
        Node::Scripts(scripts) => is_tall(&scripts.base),
        _ => node.rows().into_iter().any(|row| is_tall(row)),
    })
}

fn of_symbol(sign: char) -> f32 {
    match sign {
        'i' | 'j' | 'l' | 't' | 'c' | 'e' | 's' | 'z' => 0.48,
        'm' | 'w' => 0.88,
        'M' | 'W' => 1.1,
        'a'..='z' | 'α'..='ω' | 'ϑ' | 'ϕ' | 'ϵ' => 0.62,
        'A'..='Z' | 'Α'..='Ω' => 0.86,
        '+' | '−' | '×' | '÷' | '±' | '=' | '<' | '>' | '≤' | '≥' | '≈' | '≠' => 0.78,
        '⋅' | ',' | '.' | ';' | ':' | '|' | '!' => 0.28,
        '/' | '°' | '(' | ')' | '[' | ']' => 0.5,
        '⟵'..='⟿' => 1.9,
        _ => 1.0,
    }
}

pub fn of_text(text: &str) -> f32 {
    let of_character = |c: char| match c {
        'i' | 'l' | '.' | ',' | ';' | ':' | '·' | '\'' => 0.28,
        ' ' | 'j' | 'f' => 0.34,
        't' | 'r' | 's' | 'I' | '(' | ')' | '-' => 0.4,
        '0'..='9' | 'a' | 'c' | 'e' | 'g' | 'o' | 'z' | '/' => 0.5,
        'm' | 'w' | '%' => 0.84,
        'M' | 'W' => 1.03,
        'a'..='z' => 0.56,
        _ if c < '\u{530}' => 0.79,
        _ => 1.1,
    };
    text.chars().map(of_character).sum()
}

/// The widest piece of a formula in a line of text, which can break only after its operators and relations.
pub fn widest_piece(row: &[Node]) -> f32 {
    let pieces = row.split_inclusive(|node| matches!(node.class(), Class::Relation | Class::Binary));
    pieces.map(|piece| of_row(piece, Style::Text)).fold(0.0, f32::max)
}

/// The narrowest column that holds these inlines.
pub fn narrowest(inlines: &[Inline]) -> f32 {
    let of_inline = |inline: &Inline| match inline {
        Inline::Text(text) => text.split(' ').map(of_text).fold(0.0, f32::max),
        Inline::Code(code) => 0.6 * code.split(' ').map(|word| word.chars().count()).max().unwrap_or(0) as f32,
        Inline::Math(row) => widest_piece(row),
        Inline::Emphasis(content) | Inline::Link { content, .. } => narrowest(content),
        Inline::Strong(content) => BOLD * narrowest(content),
        Inline::Image { .. } => 4.0,
        Inline::Break => 0.0,
        Inline::Blank(length) => 0.5 * (*length).min(32) as f32,
        Inline::Answer => BOLD * of_text(ANSWER_MARK),
    };
    inlines.iter().map(of_inline).fold(0.0, f32::max)
}
