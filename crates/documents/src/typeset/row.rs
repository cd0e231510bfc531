//! Making rows of maths, and asking about their shape.

use crate::prose::math::{Class, Node, Row, Scripts, Style, WORD_SPACE};

pub const EQUALS: Node = Node::Symbol('=', Class::Relation);
pub const PLUS: Node = Node::Symbol('+', Class::Binary);
pub const MINUS: Node = Node::Symbol('−', Class::Binary);
pub const TIMES: Node = Node::Symbol('×', Class::Binary);
pub const STROKE: Node = sign('/');
pub const DEGREE: Node = sign('°');
pub const COMMA: Node = Node::Symbol(',', Class::Punctuation);
pub const THIN_SPACE: Node = Node::Space(3.0 * (1.0 / 18.0));
pub const SPACE: Node = Node::Space(WORD_SPACE);
pub const QUAD: Node = Node::Space(1.0);

/// A letter, or any other sign that needs no space round it.
pub const fn sign(sign: char) -> Node {
    Node::Symbol(sign, Class::Ordinary)
}

pub fn text(words: &str) -> Node {
    Node::Text(words.to_owned())
}

/// `, say 11`
pub fn aside(word: &str, maths: Row) -> Row {
    [vec![COMMA, SPACE, text(word), SPACE], maths].concat()
}

/// Sides joined by `=`.
pub fn chain(sides: Vec<Row>) -> Row {
    joined(sides, &[EQUALS])
}

pub fn joined(rows: impl IntoIterator<Item = Row>, separator: &[Node]) -> Row {
    let mut all = Row::new();
    for (index, row) in rows.into_iter().enumerate() {
        if index > 0 {
            all.extend_from_slice(separator);
        }
        all.extend(row);
    }
    all
}

/// The brackets grow with a fraction or a root.
pub fn bracketed(body: Row) -> Node {
    let grows = has_node(&body, &|node| matches!(node, Node::Fraction { .. } | Node::Root { .. }));
    Node::Fenced { open: Some('('), body, close: Some(')'), grows }
}

pub fn scripted(base: Row, sub: Row, sup: Row) -> Node {
    Node::Scripts(Box::new(Scripts { base, sub, sup, ..Scripts::default() }))
}

/// Puts scripts on the last node of a row, beside those that it has if there is room.
pub fn attach(row: &mut Row, scripts: Scripts) {
    match row.last_mut() {
        Some(Node::Scripts(last))
            if (last.sub.is_empty() || scripts.sub.is_empty()) && (last.sup.is_empty() || scripts.sup.is_empty()) =>
        {
            last.sub.extend(scripts.sub);
            last.sup.extend(scripts.sup);
            last.primes += scripts.primes;
        }
        _ if scripts == Scripts::default() => {}
        _ => {
            let base = Vec::from_iter(row.pop());
            row.push(Node::Scripts(Box::new(Scripts { base, ..scripts })));
        }
    }
}

pub fn has_node(row: &[Node], test: &dyn Fn(&Node) -> bool) -> bool {
    row.iter().any(|node| test(node) || node.rows().into_iter().any(|inner| has_node(inner, test)))
}

pub fn count_nodes(row: &[Node], test: &dyn Fn(&Node) -> bool) -> usize {
    let within = |node: &Node| node.rows().into_iter().map(|inner| count_nodes(inner, test)).sum::<usize>();
    row.iter().map(|node| usize::from(test(node)) + within(node)).sum()
}

/// Whether it has a `/`, even in a unit.
pub fn has_stroke(row: &[Node]) -> bool {
    has_node(row, &|node| *node == STROKE || matches!(node, Node::Text(unit) if unit.contains('/')))
}

/// What the eye meets first: the `x` of `x²`.
pub fn leading(row: &[Node]) -> Option<&Node> {
    match row.first()? {
        Node::Scripts(scripts) => leading(&scripts.base),
        first => Some(first),
    }
}

/// For a sentence or a cell, where a fraction would otherwise be set small.
pub fn with_full_size_fractions(mut row: Row) -> Row {
    for node in &mut row {
        if matches!(node, Node::Style(..)) {
            continue;
        }
        for inner in node.rows_mut() {
            *inner = with_full_size_fractions(std::mem::take(inner));
        }
        if matches!(node, Node::Fraction { has_bar: true, .. }) {
            *node = Node::Style(Style::Display, vec![std::mem::replace(node, SPACE)]);
        }
    }
    row
}

/// Whether they differ only in how products and quotients are set: `2t` and `2 × t`, or `l/d` and its fraction.
pub fn read_alike(a: &[Node], b: &[Node]) -> bool {
    flattened(a) == flattened(b)
}

fn flattened(row: &[Node]) -> Row {
    let mut flat = Row::with_capacity(row.len());
    for node in row.iter().filter(|node| **node != TIMES && **node != THIN_SPACE) {
        if let Node::Fraction { top, bottom, .. } = node {
            flat.extend(joined([flattened(top), flattened(bottom)], &[STROKE]));
            continue;
        }
        let mut node = node.clone();
        node.rows_mut().into_iter().for_each(|inner| *inner = flattened(inner));
        flat.push(node);
    }
    flat
}

/// How hard it is to take in at a glance, counting a plain letter as 2: what is tall or unfamiliar counts for more.
/// It decides whether a formula stands in a sentence or a cell.
pub fn bulk(row: &[Node]) -> usize {
    let of_node = |node: &Node| match node {
        Node::Symbol('×', _) => 7,
        Node::Symbol(_, Class::Binary | Class::Relation) => 1,
        Node::Symbol(sign, _) if !sign.is_ascii() => 6,
        Node::Number(digits) => digits.len() + 1,
        Node::Text(letters) => letters.len() + 10,
        Node::Function(name) => name.len() + 2,
        Node::Scripts(scripts) => 3 * [&scripts.sub, &scripts.sup].iter().filter(|row| !row.is_empty()).count(),
        Node::Fraction { .. } => 8,
        Node::Root { .. } => 7,
        Node::Fenced { open: Some('|'), .. } => 20,
        Node::Fenced { grows: true, .. } => 13,
        _ => 2,
    };
    row.iter().map(|node| of_node(node) + node.rows().into_iter().map(|inner| bulk(inner)).sum::<usize>()).sum()
}
