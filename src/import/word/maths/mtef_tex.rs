//! The records of an MTEF equation as TeX.

use super::mtef::{Equation, Item};
use crate::import::tex::{self, call, put};

const TEXT: i32 = 1;
const FUNCTION: i32 = 2;
const VECTOR: i32 = 7;
const BRACKETS: [(char, char); 8] =
    [('⟨', '⟩'), ('(', ')'), ('{', '}'), ('[', ']'), ('|', '|'), ('‖', '‖'), ('⌊', '⌋'), ('⌈', '⌉')];
const LARGE_SIGNS: [char; 5] = ['∑', '∏', '∐', '⋃', '⋂'];

/// What the two versions number differently.
enum Shape {
    Fenced(Option<char>, Option<char>),
    /// Two brackets that are no pair, given as signs.
    Interval,
    Root,
    Fraction,
    Slash,
    Scripts {
        is_before: bool,
    },
    /// A command that takes the first line.
    Marked(&'static str),
    Large(char),
    Limit,
    Brace {
        is_over: bool,
    },
    Arrow(char),
}

pub fn write(equation: &Equation) -> Option<String> {
    Writer { is_old: equation.version == 3 }.row(&equation.items)
}

struct Writer {
    is_old: bool,
}

impl Writer {
    fn row(&self, mut items: &[Item]) -> Option<String> {
        let mut row = String::new();
        while let [first, rest @ ..] = items {
            let (piece, taken) = match first {
                Item::Sign { typeface: face @ (TEXT | FUNCTION), marks, .. } if marks.is_empty() => {
                    let in_word = |item: &Item| match item {
                        Item::Sign { code, typeface, marks } if typeface == face && marks.is_empty() => Some(*code),
                        _ => None,
                    };
                    let codes: Vec<u16> = items.iter().map_while(in_word).collect();
                    let word: String = codes.iter().map(|code| character(*code)).collect::<Option<_>>()?;
                    (if *face == TEXT { tex::words("text", &word) } else { tex::upright(&word) }, codes.len())
                }
                Item::Moved { is_raised: side, .. } => {
                    let signs = items.iter().map_while(|item| match item {
                        Item::Moved { is_raised, sign } if is_raised == side => Some(&**sign),
                        _ => None,
                    });
                    let (signs, mut script) = (self.each(signs)?, String::new());
                    signs.iter().for_each(|sign| put(&mut script, sign));
                    (if *side { tex::scripts("", &script) } else { tex::scripts(&script, "") }, signs.len())
                }
                _ => (self.item(first)?, 1),
            };
            // A script needs something to stand on, and that may have only one of each kind.
            let is_script = |item: &Item| matches!(self.shape_of(item), Some(Shape::Scripts { .. }));
            if row.is_empty() && is_script(first) {
                row += "{}";
            }
            put(&mut row, &piece);
            put(&mut row, if is_script(first) && rest.first().is_some_and(is_script) { "{}" } else { "" });
            items = &items[taken..];
        }
        Some(row)
    }

    fn item(&self, item: &Item) -> Option<String> {
        match item {
            Item::Sign { code, typeface, marks } => {
                let sign = tex::sign(character(*code)?);
                let sign = if *typeface == VECTOR { call("mathbf", &[&sign]) } else { sign };
                marks.iter().try_fold(sign, |sign, mark| marked(&sign, *mark))
            }
            Item::Line(items) => self.row(items),
            Item::Pile(lines) => match &self.each(lines)?[..] {
                [line] => Some(line.clone()),
                lines => Some(tex::grid("array", "{l}", lines)),
            },
            Item::Matrix { columns, cells } => {
                let rows: Vec<String> = self.each(cells)?.chunks(*columns).map(|row| row.join(" & ")).collect();
                Some(tex::grid("matrix", "", &rows))
            }
            Item::Template { items, .. } => self.template(&self.shape_of(item)?, items),
            Item::Mark(_) | Item::Moved { .. } => None,
        }
    }

    fn each<'i>(&self, items: impl IntoIterator<Item = &'i Item>) -> Option<Vec<String>> {
        items.into_iter().map(|item| self.item(item)).collect()
    }

    fn template(&self, shape: &Shape, items: &[Item]) -> Option<String> {
        let lines = self.each(items.iter().filter(|item| !matches!(item, Item::Sign { .. })))?;
        let [first, second, third] = [0, 1, 2].map(|index| lines.get(index).map_or("", String::as_str));
        let (tex, used) = match *shape {
            Shape::Fenced(open, close) => (tex::fenced(open, first, close), 1),
            Shape::Interval => {
                let [.., Item::Sign { code: open, .. }, Item::Sign { code: close, .. }] = items else { return None };
                (tex::fenced(Some(character(*open)?), first, Some(character(*close)?)), 1)
            }
            Shape::Root => (tex::root(second, first), 2),
            Shape::Fraction => (call("frac", &[first, second]), 2),
            Shape::Slash => (format!("{}/{}", tex::term(first), tex::term(second)), 2),
            Shape::Scripts { is_before } => {
                (if is_before { "{}" } else { "" }.to_owned() + &tex::scripts(first, second), 2)
            }
            Shape::Marked(name) => (call(name, &[first]), 1),
            Shape::Large(sign) => (format!("{}{} {first}", tex::sign(sign), tex::scripts(second, third)), 3),
            Shape::Limit => (tex::stacked(first, second, third), 3),
            Shape::Brace { is_over: true } => (call("overbrace", &[first]) + &tex::scripts("", second), 2),
            Shape::Brace { is_over: false } => (call("underbrace", &[first]) + &tex::scripts(second, ""), 2),
            Shape::Arrow(sign) => (tex::stacked(&tex::sign(sign), second, first), 2),
        };
        lines.iter().skip(used).all(String::is_empty).then_some(tex)
    }

    fn shape_of(&self, item: &Item) -> Option<Shape> {
        let &Item::Template { selector, variation, .. } = item else { return None };
        if self.is_old { old_shape(selector, variation) } else { shape(selector, variation) }
    }
}

fn fenced(selector: u8, has_left: bool, has_right: bool) -> Shape {
    let (open, close) = BRACKETS[usize::from(selector)];
    Shape::Fenced(has_left.then_some(open), has_right.then_some(close))
}

fn old_shape(selector: u8, variation: u16) -> Option<Shape> {
    Some(match (selector, variation) {
        (0..=7, _) => fenced(selector, variation != 2, variation != 1),
        (8..=12, _) => Shape::Interval,
        (13, _) => Shape::Root,
        (14, _) => Shape::Fraction,
        (15 | 44, _) => Shape::Scripts { is_before: selector == 44 },
        (16, 0) => Shape::Marked("underline"),
        (17, 0) => Shape::Marked("overline"),
        (21, 0..=2) | (24, 0 | 1) => Shape::Large('∫'),
        (21, 3 | 4) | (24, 2) => Shape::Large('∮'),
        (22, 0 | 1) => Shape::Large('∬'),
        (23, 0 | 1) => Shape::Large('∭'),
        (27 | 28, _) => Shape::Brace { is_over: selector == 27 },
        (29..=38, _) => Shape::Large(LARGE_SIGNS[usize::from(selector - 29) / 2]),
        (39, _) => Shape::Limit,
        (41, _) => Shape::Slash,
        (47, 0) => Shape::Marked("overleftarrow"),
        (47, 1) => Shape::Marked("overrightarrow"),
        _ => return None,
    })
}

fn shape(selector: u8, variation: u16) -> Option<Shape> {
    Some(match (selector, variation) {
        (0..=7, _) => fenced(selector, variation & 1 != 0, variation & 2 != 0),
        (9, _) => Shape::Interval,
        (10, _) => Shape::Root,
        (11, _) if variation & 2 != 0 => Shape::Slash,
        (11, _) => Shape::Fraction,
        (12, 0) => Shape::Marked("underline"),
        (13, 0) => Shape::Marked("overline"),
        (14, _) => Shape::Arrow(match variation & 0x33 {
            0x10 => '←',
            0x20 => '→',
            0x30 => '↔',
            0x01 => '⇄',
            0x02 => '⇌',
            _ => return None,
        }),
        (15, _) => {
            Shape::Large("∫∬∭ ∮∯∰".chars().nth(usize::from(variation & 0xf).checked_sub(1)?).filter(|c| *c != ' ')?)
        }
        (16..=20, _) => Shape::Large(LARGE_SIGNS[usize::from(selector - 16)]),
        (23, _) => Shape::Limit,
        (24, _) => Shape::Brace { is_over: variation & 1 != 0 },
        (27..=29, _) => Shape::Scripts { is_before: variation & 1 != 0 },
        (31, 1) => Shape::Marked("overleftarrow"),
        (31, 2) => Shape::Marked("overrightarrow"),
        (32, _) => Shape::Marked("widetilde"),
        (33, _) => Shape::Marked("widehat"),
        (36, _) => Shape::Marked("cancel"),
        (37, 0x1e | 0x1f) => Shape::Marked("boxed"),
        _ => return None,
    })
}

/// MathType's codes are Unicode's, with its own spaces and rare signs in the private area.
fn character(code: u16) -> Option<char> {
    match code {
        0xeb00 | 0xeb01 | 0xef00 | 0xef01 => Some('\u{200b}'),
        0xeb02 | 0xeb03 | 0xeb08 | 0xef02 | 0xef03 | 0xef08 => Some('\u{2009}'),
        0xeb04 | 0xef04 => Some(' '),
        0xeb05 | 0xef05 | 0xef06 => Some('\u{2003}'),
        0xe000..=0xf8ff => None,
        _ => char::from_u32(code.into()),
    }
}

fn marked(sign: &str, mark: u8) -> Option<String> {
    let name = match mark {
        5 => return Some(format!("{sign}'")),
        6 => return Some(format!("{sign}''")),
        18 => return Some(format!("{sign}'''")),
        2 => "dot",
        3 => "ddot",
        4 => "dddot",
        8 => "tilde",
        9 => "hat",
        10 => "not",
        11 | 14 => "vec",
        12 => "overleftarrow",
        17 => "bar",
        29 => "underline",
        _ => return None,
    };
    Some(call(name, &[sign]))
}
