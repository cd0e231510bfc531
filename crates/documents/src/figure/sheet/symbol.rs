//! Sets a symbol as the runs of a label: letters, scripts, primes and accents.

use super::label::Label;
use crate::prose::Level;
use crate::prose::math::{Font, Node};
use crate::prose::plain;

pub fn label(row: &[Node]) -> Label {
    let mut label = Label::default();
    add_row(&mut label, row, Level::Base, false);
    label
}

fn add_row(label: &mut Label, row: &[Node], level: Level, is_upright: bool) {
    for node in row {
        match node {
            Node::Symbol(sign, _) | Node::Big(sign, ..) => add_sign(label, *sign, level, is_upright),
            Node::Number(text) | Node::Text(text) | Node::Function(text) => {
                text.chars().for_each(|sign| add_sign(label, sign, level, true));
            }
            Node::Space(width) if *width > 0.0 => add_sign(label, ' ', level, true),
            Node::Space(_) => {}
            Node::Scripts(scripts) => {
                add_row(label, &scripts.base, level, is_upright);
                (0..scripts.primes).for_each(|_| add_sign(label, '′', level, true));
                add_row(label, &scripts.sub, Level::Sub, is_upright || is_word(&scripts.sub));
                add_row(label, &scripts.sup, Level::Super, is_upright);
            }
            Node::Marked(mark, body) => {
                add_row(label, body, level, is_upright);
                mark.combining.into_iter().for_each(|accent| label.push(accent, !is_upright, level));
            }
            Node::Fenced { open, body, close, .. } => {
                open.iter().for_each(|sign| add_sign(label, *sign, level, true));
                add_row(label, body, level, is_upright);
                close.iter().for_each(|sign| add_sign(label, *sign, level, true));
            }
            Node::Font(font, body) => add_row(label, body, level, is_upright || *font == Font::UpRight),
            Node::Style(_, body) | Node::Colour(_, body) => add_row(label, body, level, is_upright),
            // A label has one line, so a fraction or a root is written flat.
            _ => plain::maths(std::slice::from_ref(node))
                .chars()
                .for_each(|sign| add_sign(label, sign, level, is_upright)),
        }
    }
}

/// A subscript such as "max" is no product of symbols.
fn is_word(row: &[Node]) -> bool {
    row.iter().take_while(|node| matches!(node, Node::Symbol(letter, _) if letter.is_ascii_alphabetic())).count() > 2
}

fn add_sign(label: &mut Label, sign: char, level: Level, is_upright: bool) {
    let is_italic = !is_upright && sign.is_alphabetic() && !('Α'..='Ω').contains(&sign);
    // These two glyphs are raised already.
    let level = if level == Level::Super && matches!(sign, '′' | '°') { Level::Base } else { level };
    label.push(sign, is_italic, level);
}
