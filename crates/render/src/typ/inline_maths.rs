//! Where maths in a sentence may break, and what it does to the line before it.

use solvebook_documents::prose::math::{Class, Node, Style};
use solvebook_documents::prose::{Block, Inline};

use crate::width;

/// A justified line that ends before a wider piece of maths than this, in ems, shows gaps between its words.
const WIDEST_IN_JUSTIFIED: f32 = 5.0;
/// Maths in a sentence stays on one line up to this width, in ems.
const LONGEST_UNBROKEN: f32 = 14.0;

/// Whether any paragraph has a piece of maths that would stretch the line before it.
pub fn has_wide_maths(blocks: &[Block]) -> bool {
    fn is_in(inlines: &[Inline]) -> bool {
        inlines.iter().any(|inline| match inline {
            Inline::Math(row) if is_short_statement(row, LONGEST_UNBROKEN) => {
                width::of_row(row, Style::Text) > WIDEST_IN_JUSTIFIED
            }
            Inline::Math(row) => width::widest_piece(row) > WIDEST_IN_JUSTIFIED,
            Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => is_in(content),
            _ => false,
        })
    }
    blocks.iter().any(|block| match block {
        Block::Paragraph(inlines) => is_in(inlines),
        Block::List { items, .. } => items.iter().any(|item| has_wide_maths(item)),
        Block::Quote(blocks) => has_wide_maths(blocks),
        _ => false,
    })
}

/// Typst does not break maths at its commas.
pub fn is_long_list(row: &[Node], room: f32) -> bool {
    list_items(row).count() > 2 && width::of_row(row, Style::Text) > room
}

/// Each with the comma after it. Commas inside brackets do not count.
pub fn list_items(row: &[Node]) -> impl Iterator<Item = &[Node]> {
    let mut depth = 0;
    let ends_item = move |node: &Node| {
        depth += i32::from(node.class() == Class::Open) - i32::from(node.class() == Class::Close);
        depth == 0 && matches!(node, Node::Symbol(',', Class::Punctuation))
    };
    let items = row.split_inclusive(ends_item);
    let items = items.map(|item| &item[item.iter().take_while(|node| matches!(node, Node::Space(_))).count()..]);
    items.filter(|item| !item.is_empty())
}

/// Typst would break `n = 2` after its sign.
pub fn is_short_statement(row: &[Node], room: f32) -> bool {
    row.iter().any(|node| node.class() == Class::Relation)
        && width::of_row(row, Style::Text) < room.min(LONGEST_UNBROKEN)
}
