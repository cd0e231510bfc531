//! Accents, lines, braces and boxes, and what each format calls them.

#[derive(Debug, PartialEq)]
pub struct Mark {
    /// As pulldown-latex reports it, and as MathML draws it.
    pub sign: char,
    pub is_under: bool,
    /// Whether it stretches over the whole of its base.
    pub is_wide: bool,
    pub tex: &'static str,
    pub typst: &'static str,
    /// For plain text.
    pub combining: Option<char>,
}

const fn over(sign: char, tex: &'static str, typst: &'static str, combining: char) -> Mark {
    Mark { sign, is_under: false, is_wide: false, tex, typst, combining: Some(combining) }
}

const fn wide(sign: char, is_under: bool, tex: &'static str, typst: &'static str) -> Mark {
    Mark { sign, is_under, is_wide: true, tex, typst, combining: None }
}

static MARKS: [Mark; 30] = [
    over('‾', "bar", "macron", '\u{304}'),
    over('´', "acute", "acute", '\u{301}'),
    over('`', "grave", "grave", '\u{300}'),
    over('˘', "breve", "breve", '\u{306}'),
    over('ˇ', "check", "caron", '\u{30c}'),
    over('˙', "dot", "dot", '\u{307}'),
    over('¨', "ddot", "dot.double", '\u{308}'),
    over('\u{20db}', "dddot", "dot.triple", '\u{20db}'),
    over('\u{20dc}', "ddddot", "dot.quad", '\u{20dc}'),
    over('^', "hat", "hat", '\u{302}'),
    over('~', "tilde", "tilde", '\u{303}'),
    over('→', "vec", "arrow", '\u{20d7}'),
    over('˚', "mathring", "circle", '\u{30a}'),
    Mark { combining: Some('\u{305}'), ..wide('‾', false, "overline", "overline") },
    wide('^', false, "widehat", "hat"),
    wide('~', false, "widetilde", "tilde"),
    wide('→', false, "overrightarrow", "arrow"),
    wide('←', false, "overleftarrow", "arrow.l"),
    Mark { combining: Some('\u{20e1}'), ..wide('↔', false, "overleftrightarrow", "arrow.l.r") },
    wide('⇀', false, "overrightarrow", "harpoon"),
    wide('↼', false, "overleftarrow", "harpoon.lt"),
    wide('⏞', false, "overbrace", "overbrace"),
    wide('⏟', true, "underbrace", "underbrace"),
    wide('⎴', false, "overbrace", "overbracket"),
    wide('⎵', true, "underbrace", "underbracket"),
    wide('⏜', false, "overparen", "overparen"),
    wide('⏝', true, "underparen", "underparen"),
    wide('_', true, "underline", "underline"),
    wide(Mark::BOX, false, "boxed", "boxed"),
    Mark { combining: Some('\u{338}'), ..wide(Mark::STROKE, false, "cancel", "cancel") },
];

impl Mark {
    pub const BOX: char = '\u{fdd2}';
    pub const STROKE: char = '\u{338}';

    /// The narrow or the wide form as wished, if there are both.
    pub(super) fn find(sign: char, is_under: bool, is_wide: bool) -> Option<&'static Self> {
        MARKS
            .iter()
            .filter(|mark| mark.sign == sign && mark.is_under == is_under)
            .min_by_key(|mark| mark.is_wide != is_wide)
    }

    /// By its command in TeX.
    pub fn named(tex: &str) -> Option<&'static Self> {
        MARKS.iter().find(|mark| mark.tex == tex)
    }

    pub fn is_brace(&self) -> bool {
        matches!(self.sign, '⏞' | '⏟' | '⎴' | '⎵')
    }
}
