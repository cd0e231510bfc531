//! Maths on one line of Unicode, with the brackets that a flat fraction or root needs.

use unicode_normalization::UnicodeNormalization;

use crate::prose::math::{Class, Layout, Mark, Node, Row, Scripts, is_operator};

const RAISED: (&str, &str) = ("0123456789+−n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ");
const LOWERED: (&str, &str) = ("0123456789", "₀₁₂₃₄₅₆₇₈₉");

/// On several lines if it has them, or is longer than `limit` characters.
pub fn displayed(row: &Row, limit: usize) -> String {
    if let [Node::Grid(Layout::Aligned | Layout::Gathered, rows)] = &row[..] {
        let left = |cells: &Vec<Row>| if cells.len() > 1 { write(&cells[0]) } else { String::new() };
        let width = rows.iter().map(|cells| left(cells).chars().count()).max().unwrap_or(0).min(limit);
        let line = |cells: &Vec<Row>| {
            format!("{:>width$} {}", left(cells), write(&cells[usize::from(cells.len() > 1)..].concat()))
        };
        return rows.iter().map(line).collect::<Vec<_>>().join("\n");
    }
    let whole = write(row);
    let sides: Vec<String> = row.split(|node| *node == Node::Symbol('=', Class::Relation)).map(write).collect();
    match &sides[..] {
        [first, rest @ ..] if rest.len() > 1 && whole.chars().count() > limit => {
            format!("{first} = {}", rest.join(&format!("\n{} = ", " ".repeat(first.chars().count().min(12)))))
        }
        _ => whole,
    }
}

pub fn write(row: &[Node]) -> String {
    let mut out = String::new();
    for (index, node) in row.iter().enumerate() {
        let is_term = |other: Option<&Node>| {
            other.is_some_and(|other| {
                matches!(other.class(), Class::Ordinary | Class::Large)
                    && !matches!(other, Node::Space(_) | Node::Answer)
            })
        };
        let (before, after) = (index.checked_sub(1).map(|index| &row[index]), row.get(index + 1));
        let text = self::node(node);
        let follows_division = matches!(before, Some(Node::Symbol('/' | '÷', _)));
        let (left, right) = match node.class() {
            Class::Relation => (" ", " "),
            Class::Binary if is_operator(row, index) => (" ", " "),
            Class::Punctuation => ("", " "),
            Class::Large => (
                if is_term(before) { " " } else { "" },
                if matches!(after, Some(Node::Fenced { .. })) { "" } else { " " },
            ),
            _ if is_fraction(node) && (is_term(before) || is_term(after) || follows_division) => ("(", ")"),
            // What follows a subscript or a root would seem to be part of it.
            _ if is_term(after) && runs_on(node, &text) && !matches!(after, Some(Node::Symbol('/', _))) => ("", " "),
            _ => ("", ""),
        };
        let left = if left == " " && out.ends_with(' ') { "" } else { left };
        out.extend([left, &text, right]);
    }
    out.trim().to_owned()
}

fn runs_on(node: &Node, text: &str) -> bool {
    matches!(node, Node::Root { .. } | Node::Scripts(_)) && text.contains(['_', '^', '√', '∛']) && !text.ends_with(')')
}

fn is_fraction(node: &Node) -> bool {
    match node {
        Node::Style(_, body) => matches!(&body[..], [node] if is_fraction(node)),
        _ => matches!(node, Node::Fraction { .. }),
    }
}

fn node(node: &Node) -> String {
    match node {
        Node::Symbol(sign, _) | Node::Big(sign, ..) => sign.to_string(),
        Node::Number(text) | Node::Text(text) | Node::Function(text) => text.clone(),
        Node::Space(width) => (if *width > 0.9 {
            "  "
        } else if *width > 0.0 {
            " "
        } else {
            ""
        })
        .to_owned(),
        Node::Scripts(scripts) => with_scripts(scripts),
        Node::Fraction { top, bottom, has_bar: false } => format!("{}; {}", write(top), write(bottom)),
        Node::Fraction { top, bottom, .. } => {
            let is_product = top.iter().all(|node| node.class() == Class::Ordinary && !is_fraction(node));
            let above = write(top);
            let above = if is_product && !above.contains('/') { above } else { enclosing(top, above) };
            format!("{above}/{}", enclosed(bottom))
        }
        Node::Root { index, body } => match &*write(index) {
            "" => format!("√{}", enclosed(body)),
            "3" => format!("∛{}", enclosed(body)),
            _ => format!("{}^(1/{})", enclosed(body), enclosed(index)),
        },
        Node::Fenced { open, body, close, .. } => {
            open.iter().copied().chain(write(body).chars()).chain(*close).collect()
        }
        Node::Marked(mark, body) if mark.sign == Mark::BOX => format!("[ {} ]", write(body)),
        Node::Marked(mark, body)
            if mark.sign == '_' && body.iter().all(|node| matches!(node, Node::Space(_) | Node::Phantom(_))) =>
        {
            "____".to_owned()
        }
        Node::Marked(mark, body) => {
            write(body).chars().flat_map(|c| [Some(c), mark.combining]).flatten().nfc().collect()
        }
        Node::Font(_, body) | Node::Style(_, body) | Node::Colour(_, body) | Node::Shaded(_, body) => write(body),
        Node::Phantom(_) => " ".to_owned(),
        Node::Grid(layout, rows) => {
            let gap = if *layout == Layout::Aligned { " " } else { ", " };
            let rows = rows.iter().map(|cells| cells.iter().map(|cell| write(cell)).collect::<Vec<_>>().join(gap));
            let rows = rows.collect::<Vec<_>>().join("; ");
            if *layout == Layout::Cases { format!("{{{rows}}}") } else { rows }
        }
        Node::Answer => "  Ans.".to_owned(),
    }
}

/// In brackets, unless it is one thing.
fn enclosed(row: &Row) -> String {
    enclosing(row, write(row))
}

fn enclosing(row: &Row, written: String) -> String {
    match &row[..] {
        [Node::Text(text)] if text.contains(['/', ' ', '·']) => format!("({text})"),
        [node]
            if !is_fraction(node)
                && !matches!(node, Node::Font(..) | Node::Style(..) | Node::Colour(..) | Node::Shaded(..)) =>
        {
            written
        }
        [] => String::new(),
        _ => format!("({written})"),
    }
}

fn with_scripts(scripts: &Scripts) -> String {
    let script = |row: &Row, sign: char, (plain, small): (&str, &str)| {
        let text = write(row);
        let shrunk: Option<String> = text
            .chars()
            .map(|c| plain.chars().zip(small.chars()).find(|pair| pair.0 == c).map(|pair| pair.1))
            .collect();
        let shrunk = shrunk.or_else(|| (sign == '_' && text == "∞").then(|| text.clone()));
        let is_word = sign == '_' && text.chars().all(char::is_alphanumeric);
        shrunk.unwrap_or_else(|| format!("{sign}{}", if is_word { text } else { enclosed(row) }))
    };
    let is_unit = matches!(scripts.base[..], [Node::Text(_)]);
    let base = if is_unit { write(&scripts.base) } else { enclosed(&scripts.base) };
    format!(
        "{base}{}{}{}",
        "′".repeat(scripts.primes),
        script(&scripts.sub, '_', LOWERED),
        script(&scripts.sup, '^', RAISED)
    )
}
