//! Joins what TeX reads as separate: brackets and their content, primes and their symbol, the letters of a word.

use super::rewrite::{ATOP, BRACE, BRACK, CHOOSE, OVER};
use super::{Class, Font, MAX_DEPTH, Node, Row, Scripts};

const PRIME: Node = Node::Symbol('′', Class::Ordinary);

/// `\over` or the like.
fn is_over(node: &Node) -> bool {
    matches!(node, Node::Symbol(OVER | ATOP | CHOOSE | BRACE | BRACK, _))
}

pub fn has_over(row: &Row) -> bool {
    row.iter().any(is_over)
}

pub fn tidy(mut nodes: Row) -> Row {
    if let Some(at) = nodes.iter().position(is_over) {
        let mut bottom = nodes.split_off(at);
        let kind = bottom[0].clone();
        bottom.retain(|node| !is_over(node));
        let has_bar = matches!(kind, Node::Symbol(OVER, _));
        let body = vec![Node::Fraction { top: tidy(nodes), bottom: tidy(bottom), has_bar }];
        let (open, close) = match kind {
            Node::Symbol(CHOOSE, _) => ('(', ')'),
            Node::Symbol(BRACE, _) => ('{', '}'),
            Node::Symbol(BRACK, _) => ('[', ']'),
            _ => return body,
        };
        return vec![Node::Fenced { open: Some(open), body, close: Some(close), grows: true }];
    }
    let mut row = Row::with_capacity(nodes.len());
    // Pairing deepens the tree, so only so many brackets may be open at once.
    let mut open = Vec::new();
    for node in nodes {
        match node {
            PRIME => attach(&mut row, Scripts { primes: 1, ..Scripts::default() }),
            Node::Scripts(mut scripts) => match scripts.base[..] {
                [Node::Symbol(sign, Class::Close)] => {
                    close(&mut row, &mut open, sign);
                    scripts.base.clear();
                    attach(&mut row, *scripts);
                }
                _ => attach(&mut row, *scripts),
            },
            Node::Symbol(sign, Class::Close) => close(&mut row, &mut open, sign),
            Node::Symbol(_, Class::Open) => {
                open.extend((open.len() < MAX_DEPTH / 4).then_some(row.len()));
                row.push(node);
            }
            Node::Text(text) => match row.last_mut() {
                Some(Node::Text(last)) => last.push_str(&text),
                _ => row.push(Node::Text(text)),
            },
            _ => row.push(node),
        }
    }
    row
}

fn close(row: &mut Row, open: &mut Vec<usize>, sign: char) {
    match open.pop().map(|at| (at, row.get(at))) {
        Some((at, Some(&Node::Symbol(opening, _)))) => {
            let body = row.split_off(at + 1);
            row[at] = Node::Fenced { open: Some(opening), body, close: Some(sign), grows: false };
        }
        _ => row.push(Node::Symbol(sign, Class::Close)),
    }
}

/// Scripts with no base go on the node before them, if they can.
fn attach(row: &mut Row, mut scripts: Scripts) {
    if scripts.sub.is_empty() && scripts.primes == 0 && scripts.sup == [Node::Symbol('∘', Class::Binary)] {
        row.extend(scripts.base);
        return row.push(Node::Symbol('°', Class::Ordinary));
    }
    if scripts.base.is_empty() {
        match row.last_mut() {
            Some(Node::Scripts(last))
                if (last.sub.is_empty() || scripts.sub.is_empty())
                    && (last.sup.is_empty() || scripts.sup.is_empty()) =>
            {
                last.sub.append(&mut scripts.sub);
                last.sup.append(&mut scripts.sup);
                last.primes += scripts.primes;
                return;
            }
            Some(Node::Scripts(_) | Node::Space(_)) | None => {}
            Some(last) if matches!(last.class(), Class::Ordinary | Class::Close | Class::Large) => {
                scripts.base.extend(row.pop());
            }
            Some(_) => {}
        }
    }
    if scripts.sub.is_empty() && scripts.sup.is_empty() && scripts.primes == 0 {
        return row.extend(scripts.base);
    }
    // The power in `\mathrm{N/mm^2}` stands on the whole unit.
    if let [Node::Text(end)] = &mut scripts.base[..]
        && let Some(Node::Text(start)) = row.pop_if(|last| matches!(last, Node::Text(text) if !text.contains(' ')))
    {
        end.insert_str(0, &start);
    }
    row.push(Node::Scripts(Box::new(scripts)));
}

/// Upright letters become text, which is what a unit or a subscript in `\mathrm` is.
pub fn in_font(font: Font, row: Row) -> Row {
    if font != Font::UpRight {
        return vec![Node::Font(font, row)];
    }
    let upright = |node: Node| match node {
        Node::Symbol(sign, Class::Ordinary) if sign.is_alphabetic() || sign == '/' => Node::Text(sign.to_string()),
        Node::Scripts(scripts) => {
            let [base, sub, sup] = [scripts.base, scripts.sub, scripts.sup].map(|row| in_font(font, row));
            Node::Scripts(Box::new(Scripts { base, sub, sup, primes: scripts.primes, is_stacked: scripts.is_stacked }))
        }
        Node::Fenced { open, body, close, grows } => Node::Fenced { open, body: in_font(font, body), close, grows },
        node if node.rows().is_empty() => node,
        node => Node::Font(font, vec![node]),
    };
    tidy(row.into_iter().map(upright).collect())
}
