//! Breaks a long equation into lines: at its relations, then at `+` and `−`, then at other operators, then inside its parts.

use solvebook_documents::prose::math::{Class, Layout, Node, Row, Style, is_operator};

use super::width::{self, in_fraction, is_tall, of_node, of_row};

/// How far a line that carries on a term is set in.
const INDENT: f32 = 1.5;
/// Below this, a line holds too little for breaking to help.
const NARROWEST: f32 = 8.0;

/// The row as it is if it fits in `limit` ems, and otherwise as lines. What cannot break may still be too wide.
pub fn wrap(row: &Row, limit: f32) -> Row {
    wrap_in(row, limit, Style::Display)
}

fn wrap_in(row: &Row, limit: f32, style: Style) -> Row {
    if limit < NARROWEST || of_row(row, style) <= limit {
        return row.clone();
    }
    let lines: Vec<Vec<Row>> = match &row[..] {
        [Node::Grid(Layout::Gathered, rows)] => {
            let lines = rows.iter().flat_map(|cells| chain(&cells.concat(), limit, style));
            return vec![Node::Grid(Layout::Gathered, lines.map(|line| vec![line]).collect())];
        }
        [Node::Grid(Layout::Aligned, rows)] => aligned(rows, limit, style),
        _ => {
            let relation = row.iter().position(|node| node.class() == Class::Relation).unwrap_or(0);
            aligned(&[vec![row[..relation].to_vec(), row[relation..].to_vec()]], limit, style)
        }
    };
    match &lines[..] {
        [line] => line.concat(),
        _ => vec![Node::Grid(Layout::Aligned, lines)],
    }
}

/// Lines that hang from the first relation, or from the left where what stands before it is long.
fn aligned(rows: &[Vec<Row>], limit: f32, style: Style) -> Vec<Vec<Row>> {
    let left = width::of_columns(rows, style).first().copied().unwrap_or(0.0);
    let hangs = left <= limit / 4.0;
    let mut lines = Vec::new();
    for cells in rows {
        let (head, rest) = cells.split_at(usize::from(hangs).min(cells.len()));
        let mut head = head.concat();
        let joined = rest.iter().enumerate().flat_map(|(index, cell)| {
            let starts_pair = index > 0 && (index + usize::from(hangs)) % 2 == 0;
            starts_pair.then_some(Node::Space(1.0)).into_iter().chain(cell.iter().cloned())
        });
        for line in chain(&joined.collect(), if hangs { limit - left } else { limit }, style) {
            lines.push(vec![std::mem::take(&mut head), line]);
        }
    }
    lines
}

/// Lines of `a = b = c`, each with as many whole sides as fit.
fn chain(row: &Row, limit: f32, style: Style) -> Vec<Row> {
    let mut lines = vec![Row::new()];
    for side in split_before(row, |index| row[index].class() == Class::Relation) {
        let last = lines.len() - 1;
        if of_row(&lines[last], style) + of_row(side, style) <= limit {
            lines[last].extend_from_slice(side);
            continue;
        }
        lines.pop_if(|line| line.is_empty());
        if of_row(side, style) <= limit {
            lines.push(side.to_vec());
            continue;
        }
        let opened: Row = side.iter().flat_map(|node| make_breakable(node, limit - INDENT - 1.4, style)).collect();
        let mut parts = vec![Row::new()];
        fill(&opened, limit - INDENT, style, BreakAt::Sums, &mut parts);
        // With nothing before it, an operator would be spaced as a sign.
        let start = [Node::Space(INDENT), Node::Text(String::new())];
        parts.iter_mut().skip(1).for_each(|part| _ = part.splice(0..0, start.clone()));
        lines.extend(parts);
    }
    lines
}

/// Where a side of an equation may break, from the best to the worst.
#[derive(Clone, Copy)]
enum BreakAt {
    Sums,
    Operators,
    Factors,
}

impl BreakAt {
    fn next_worse(self) -> Option<Self> {
        match self {
            Self::Sums => Some(Self::Operators),
            Self::Operators => Some(Self::Factors),
            Self::Factors => None,
        }
    }

    fn allows_break_before(self, row: &[Node], index: usize) -> bool {
        let (before, node) = (&row[index - 1], &row[index]);
        match self {
            Self::Sums => matches!(node, Node::Symbol('+' | '−' | '±' | '∓', _)) && is_operator(row, index),
            Self::Operators => is_operator(row, index) || matches!(before, Node::Symbol(_, Class::Punctuation)),
            Self::Factors => index > 1 && node.class() == Class::Ordinary && before.class() == Class::Ordinary,
        }
    }
}

/// Adds the row to `lines`. Only a piece that is too wide for a line is broken at worse points.
fn fill(row: &[Node], limit: f32, style: Style, break_at: BreakAt, lines: &mut Vec<Row>) {
    for piece in split_before(row, |index| break_at.allows_break_before(row, index)) {
        let (last, width) = (lines.len() - 1, of_row(piece, style) + 0.45);
        if width > limit
            && let Some(worse) = break_at.next_worse()
        {
            fill(piece, limit, style, worse, lines);
        } else if lines[last].is_empty() || of_row(&lines[last], style) + width <= limit {
            lines[last].extend_from_slice(piece);
        } else {
            lines.push(piece.to_vec());
        }
    }
}

fn split_before(row: &[Node], starts_piece: impl Fn(usize) -> bool) -> Vec<&[Node]> {
    let mut edges = vec![0];
    edges.extend((1..row.len()).filter(|&index| starts_piece(index)));
    edges.push(row.len());
    edges.windows(2).map(|pair| &row[pair[0]..pair[1]]).collect()
}

/// A node that is too wide for a line by itself, as several nodes, or as one with lines inside it.
fn make_breakable(node: &Node, limit: f32, style: Style) -> Row {
    if of_node(node, style) <= limit {
        return vec![node.clone()];
    }
    let inner =
        |row: &Row, style| wrap_in(row, limit - (of_node(node, style) - of_row(row, style)).clamp(0.3, 2.0), style);
    vec![match node {
        Node::Text(text) => return text.split_inclusive(' ').map(|word| Node::Text(word.to_owned())).collect(),
        Node::Fenced { open, body, close, .. } if !matches!(body[..], [Node::Grid(..)]) => {
            let bracket = |sign: &Option<char>, class| {
                sign.map(|sign| if is_tall(body) { Node::Big(sign, class, 3) } else { Node::Symbol(sign, class) })
            };
            let content = body.iter().flat_map(|node| make_breakable(node, limit - 1.0, style));
            return bracket(open, Class::Open).into_iter().chain(content).chain(bracket(close, Class::Close)).collect();
        }
        Node::Fraction { top, bottom, has_bar } => {
            let [top, bottom] = [top, bottom].map(|row| wrap_in(row, limit - 0.3, in_fraction(style)));
            Node::Fraction { top, bottom, has_bar: *has_bar }
        }
        Node::Root { index, body } => Node::Root { index: index.clone(), body: inner(body, style) },
        Node::Scripts(scripts) => {
            let mut scripts = scripts.clone();
            if let [Node::Fenced { body, grows, .. }] = &mut scripts.base[..] {
                *body = wrap_in(body, limit - (of_node(node, style) - of_row(body, style)) - 1.0, style);
                *grows = true;
            }
            Node::Scripts(scripts)
        }
        Node::Marked(mark, body) => Node::Marked(mark, inner(body, style)),
        Node::Style(style, body) => Node::Style(*style, inner(body, *style)),
        _ => node.clone(),
    }]
}
