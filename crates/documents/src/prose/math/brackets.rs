//! Where a slot's value needs brackets, so that it is read as one number.

use super::{Class, Node, Row, WORD_SPACE};

const STROKE: Node = Node::Symbol('/', Class::Ordinary);

pub fn bracketed(body: Row) -> Row {
    vec![Node::Fenced { open: Some('('), body, close: Some(')'), grows: false }]
}

/// Whether a power would seem to stand on only the end of it: `−3`, `3 mm`, `2 × 10⁵`, `π/3`. A symbol needs none.
pub fn are_needed_under_power(value: &[Node]) -> bool {
    let is_number = |node: &Node| match node {
        Node::Scripts(scripts) => matches!(scripts.base[..], [Node::Number(_)]),
        _ => matches!(node, Node::Number(_) | Node::Fenced { .. }) || node.class() == Class::Binary,
    };
    !matches!(value, [Node::Number(_) | Node::Fenced { .. }]) && value.iter().any(is_number)
}

/// Whether it would be misread after `before`: `5 − −3`, `2 −3` for a product, or `1/2 × 10⁵`.
pub fn are_needed_after(before: &[Node], ends_in_value: bool, value: &[Node]) -> bool {
    let Some(index) = before.iter().rposition(|node| !matches!(node, Node::Space(_))) else { return false };
    let last = &before[index];
    if matches!(last, Node::Symbol('/' | '÷', _)) {
        return value.iter().any(|node| *node == STROKE || node.class() == Class::Binary);
    }
    let is_factor = match last {
        Node::Symbol(sign, class) => sign.is_alphabetic() || *class == Class::Close,
        Node::Number(_) | Node::Scripts(_) | Node::Fenced { .. } | Node::Fraction { .. } | Node::Root { .. } => true,
        _ => false,
    };
    let is_apart = before[index..].iter().any(|node| matches!(node, Node::Space(width) if *width >= WORD_SPACE));
    let is_operator = last.class() == Class::Binary || matches!(last, Node::Function(_));
    matches!(value.first(), Some(Node::Symbol('−', _))) && (is_operator || (is_factor || ends_in_value) && !is_apart)
}
