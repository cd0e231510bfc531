//! Maths as MathML Core, which is all that Chromium draws.

use solvebook_documents::prose::math::{Class, Font, Layout, Mark, Node, Row, Scripts, Style, is_operator};
use solvebook_documents::prose::{ANSWER_MARK, Align};

use super::alphabet::letter_in;
use super::escape;
use crate::width;

/// In ems.
const LONGEST_UNBROKEN: f32 = 10.0;

/// Of a letter that is italic unless a font command says otherwise.
#[derive(Clone, Copy, PartialEq)]
enum Slant {
    Italic,
    Upright,
}

pub fn write(row: &[Node], is_display: bool) -> String {
    format!("<math{}>{}</math>", if is_display { " display=\"block\"" } else { "" }, nodes(row, Slant::Italic))
}

/// A browser never breaks a formula, so a long one in a line of text is written as several: its sides, or its terms.
pub fn write_inline(row: &[Node]) -> Vec<String> {
    let is_long = |row: &[Node]| width::of_row(row, Style::Text) > LONGEST_UNBROKEN;
    let mut pieces = Vec::new();
    for side in row.split_inclusive(|node| node.class() == Class::Relation && is_long(row)) {
        let (mut start, may_break) = (0, is_long(side));
        for end in 1..=side.len() {
            let ends_term = side[end - 1].class() == Class::Punctuation
                || side[end - 1].class() == Class::Binary && is_operator(side, end - 1);
            if end == side.len() || may_break && ends_term {
                pieces.push(write(&side[start..end], false));
                start = end;
            }
        }
    }
    pieces
}

fn group(row: &[Node], slant: Slant) -> String {
    if row.len() == 1 { nodes(row, slant) } else { format!("<mrow>{}</mrow>", nodes(row, slant)) }
}

fn nodes(row: &[Node], slant: Slant) -> String {
    let thin = "<mspace width=\"0.17em\"/>";
    let written = row.iter().enumerate().map(|(index, each)| {
        let is_function = match each {
            Node::Scripts(scripts) => matches!(scripts.base[..], [Node::Function(_)]),
            _ => matches!(each, Node::Function(_)),
        };
        match each {
            Node::Symbol(sign, Class::Binary) if index > 0 && !is_operator(row, index) => {
                operator(*sign, " form=\"prefix\"")
            }
            _ if is_function => {
                let before = if index > 0 && row[index - 1].class() == Class::Ordinary { thin } else { "" };
                let after = if matches!(row.get(index + 1), None | Some(Node::Fenced { .. })) { "" } else { thin };
                format!("<mrow>{before}{}{after}</mrow>", node(each, slant))
            }
            _ => node(each, slant),
        }
    });
    written.collect()
}

fn operator(sign: char, attributes: &str) -> String {
    format!("<mo{attributes}>{}</mo>", escape(sign.encode_utf8(&mut [0; 4])))
}

fn styled(style: &str, row: &[Node], slant: Slant) -> String {
    format!("<mrow style=\"{style}\">{}</mrow>", nodes(row, slant))
}

fn node(node: &Node, slant: Slant) -> String {
    match node {
        Node::Symbol(sign, Class::Ordinary) => {
            let is_italic = slant == Slant::Italic && (sign.is_ascii_alphabetic() || sign.is_lowercase());
            format!("<mi{}>{}</mi>", if is_italic { "" } else { " mathvariant=\"normal\"" }, escape(&sign.to_string()))
        }
        Node::Symbol(sign, Class::Open | Class::Close) => operator(*sign, " stretchy=\"false\""),
        Node::Symbol(sign, _) => operator(*sign, ""),
        Node::Number(digits) => format!("<mn>{digits}</mn>"),
        Node::Text(text) | Node::Function(text) => format!("<mtext>{}</mtext>", escape(text).replace(' ', "\u{a0}")),
        Node::Space(width) => format!("<mspace width=\"{:.2}em\"/>", width.max(0.0)),
        Node::Scripts(scripts) => with_scripts(scripts, slant),
        Node::Fraction { top, bottom, has_bar } => {
            format!(
                "<mfrac{}>{}{}</mfrac>",
                if *has_bar { "" } else { " linethickness=\"0\"" },
                group(top, slant),
                group(bottom, slant)
            )
        }
        Node::Root { index, body } if index.is_empty() => format!("<msqrt>{}</msqrt>", nodes(body, slant)),
        Node::Root { index, body } => format!("<mroot>{}{}</mroot>", group(body, slant), group(index, slant)),
        Node::Fenced { open, body, close, grows } => {
            let grows = *grows && width::is_tall(body);
            let attributes = if grows { " stretchy=\"true\"" } else { " stretchy=\"false\"" };
            let [open, close] =
                [open, close].map(|sign| sign.map(|sign| operator(sign, attributes)).unwrap_or_default());
            format!("<mrow>{open}{}{close}</mrow>", nodes(body, slant))
        }
        Node::Big(sign, _, size) => {
            operator(*sign, &format!(" minsize=\"{0}em\" maxsize=\"{0}em\"", f32::from(6 + 6 * size) / 10.0))
        }
        Node::Marked(mark, body) => marked(mark, body, slant),
        Node::Font(font, body) => in_font(*font, body, slant),
        Node::Style(style, body) => {
            let level = (*style as usize).saturating_sub(1);
            format!(
                "<mstyle displaystyle=\"{}\" scriptlevel=\"{level}\">{}</mstyle>",
                *style == Style::Display,
                nodes(body, slant)
            )
        }
        Node::Colour([red, green, blue], body) => {
            styled(&format!("color:#{red:02x}{green:02x}{blue:02x}"), body, slant)
        }
        Node::Shaded([red, green, blue], body) => {
            styled(&format!("background:#{red:02x}{green:02x}{blue:02x};color:#000;padding:0.25em"), body, slant)
        }
        Node::Phantom(body) => format!("<mphantom>{}</mphantom>", nodes(body, slant)),
        Node::Grid(layout, rows) => grid(layout, rows, slant),
        Node::Answer => format!("<mtext style=\"font-weight:bold;margin-left:1em\">{ANSWER_MARK}</mtext>"),
    }
}

fn with_scripts(scripts: &Scripts, slant: Slant) -> String {
    let mut above = vec![Node::Symbol('′', Class::Punctuation); scripts.primes];
    above.extend_from_slice(&scripts.sup);
    let is_stacked = scripts.is_stacked || matches!(scripts.base[..], [Node::Symbol('∑' | '∏', _)]);
    let tags = if is_stacked { ["munder", "mover", "munderover"] } else { ["msub", "msup", "msubsup"] };
    let (tag, rest) = match (scripts.sub.is_empty(), above.is_empty()) {
        (_, true) => (tags[0], group(&scripts.sub, slant)),
        (true, _) => (tags[1], group(&above, slant)),
        _ => (tags[2], group(&scripts.sub, slant) + &group(&above, slant)),
    };
    format!("<{tag}>{}{rest}</{tag}>", group(&scripts.base, slant))
}

fn marked(mark: &Mark, body: &Row, slant: Slant) -> String {
    let sign = operator(mark.sign, if mark.is_wide { " stretchy=\"true\"" } else { " stretchy=\"false\"" });
    match mark.sign {
        Mark::BOX => styled("border:1px solid;padding:0.25em", body, slant),
        Mark::STROKE => styled(
            "background:linear-gradient(to top left,#0000 calc(50% - 1px),currentColor 50%,#0000 calc(50% + 1px))",
            body,
            slant,
        ),
        // These two are combining marks, which a browser would set to the left of their letter.
        '\u{20db}' | '\u{20dc}' => {
            let dots = ".".repeat(if mark.sign == '\u{20db}' { 3 } else { 4 });
            format!(
                "<mover accent=\"true\">{}<mtext style=\"padding-bottom:0.1em\">{dots}</mtext></mover>",
                group(body, slant)
            )
        }
        '‾' if mark.is_wide => styled("border-top:1px solid;padding-top:0.1em", body, slant),
        '_' => styled("border-bottom:1px solid;padding-bottom:0.1em", body, slant),
        _ if mark.is_under => format!("<munder accentunder=\"true\">{}{sign}</munder>", group(body, slant)),
        _ => format!("<mover accent=\"true\">{}{sign}</mover>", group(body, slant)),
    }
}

fn in_font(font: Font, body: &Row, slant: Slant) -> String {
    let letter = |node: &Node| match node {
        Node::Symbol(sign, class) => Some(Node::Symbol(letter_in(font, *sign)?, *class)),
        _ => None,
    };
    if body.iter().any(|node| letter(node).is_some()) {
        return group(
            &body.iter().map(|node| letter(node).unwrap_or_else(|| node.clone())).collect::<Row>(),
            Slant::Upright,
        );
    }
    let (style, is_upright) = match font {
        Font::UpRight => ("", true),
        Font::Italic => ("font-style:italic", true),
        Font::Bold => ("font-weight:bold", true),
        Font::BoldItalic | Font::BoldSymbol => ("font-weight:bold", false),
        Font::Script | Font::BoldScript => ("font-family:cursive", true),
        Font::Fraktur | Font::BoldFraktur | Font::DoubleStruck | Font::DoubleStruckItalic => ("font-weight:bold", true),
        Font::Monospace => ("font-family:monospace", true),
        _ => ("font-family:sans-serif", true),
    };
    styled(style, body, if is_upright { Slant::Upright } else { slant })
}

fn grid(layout: &Layout, rows: &[Vec<Row>], slant: Slant) -> String {
    let cell = |line: usize, column: usize, cell: &Row| {
        let (align, padding) = match layout {
            Layout::Aligned if column % 2 == 1 => (Align::Left, "0.25em 0"),
            Layout::Aligned => (Align::Right, if column == 0 { "0.25em 0" } else { "0.25em 0 0.25em 2em" }),
            Layout::Gathered => (Align::Centre, "0.25em 0"),
            Layout::Cases => (Align::Left, "0.2em 1em 0.2em 0"),
            Layout::Array { columns, .. } => {
                (*columns.get(column).or(columns.last()).unwrap_or(&Align::Centre), "0.2em 0.5em")
            }
        };
        let mut borders = String::new();
        if let Layout::Array { column_rules, row_rules, .. } = layout {
            let sides = [
                ("left", column_rules.contains(&column)),
                ("right", column + 1 == rows[line].len() && column_rules.contains(&(column + 1))),
                ("top", row_rules.contains(&line)),
                ("bottom", line + 1 == rows.len() && row_rules.contains(&rows.len())),
            ];
            borders.extend(
                sides.iter().filter(|(_, is_ruled)| *is_ruled).map(|(side, _)| format!(";border-{side}:1px solid")),
            );
        }
        // Only the prefixed value moves maths in Chromium.
        format!(
            "<mtd style=\"text-align:{0};text-align:-webkit-{0};padding:{padding}{borders}\">{1}</mtd>",
            align.name(),
            nodes(cell, slant)
        )
    };
    let line = |(line, row): (usize, &Vec<Row>)| {
        format!(
            "<mtr>{}</mtr>",
            row.iter().enumerate().map(|(column, each)| cell(line, column, each)).collect::<String>()
        )
    };
    let rows: String = rows.iter().enumerate().map(line).collect();
    match layout {
        Layout::Cases => format!("<mrow><mo>{{</mo><mtable>{rows}</mtable></mrow>"),
        Layout::Array { .. } => format!("<mtable>{rows}</mtable>"),
        Layout::Aligned | Layout::Gathered => format!("<mtable displaystyle=\"true\">{rows}</mtable>"),
    }
}
