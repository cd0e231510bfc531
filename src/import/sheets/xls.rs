//! How the cells of an .xls file are shown, from its BIFF8 records.

use std::collections::HashMap;
use std::io::{Cursor, Read};
use std::rc::Rc;

use super::number_format::built_in;
use super::tab::{Font, MAX_COLUMNS, Run, Style};
use super::workbook::{Appearance, CellAppearance};
use crate::import::letters::Level;
use crate::import::rich::Look;

const FORMULA: u16 = 0x06;
const FONT: u16 = 0x31;
const CONTINUE: u16 = 0x3c;
const COLUMNS: u16 = 0x7d;
const SHEET: u16 = 0x85;
const NUMBERS: u16 = 0xbd;
const STYLE: u16 = 0xe0;
const STRINGS: u16 = 0xfc;
const STRING: u16 = 0xfd;
const NUMBER: u16 = 0x203;
const ROW: u16 = 0x208;
const SHORT_NUMBER: u16 = 0x27e;
const FORMAT: u16 = 0x41e;
const END: u16 = 0x0a;

/// A record, with those that continue it.
struct Record<'a> {
    kind: u16,
    rest: &'a [u8],
    more: std::vec::IntoIter<&'a [u8]>,
}

/// By the name of each tab. `None` if the file is older than Excel 97, or cannot be followed.
pub fn appearances(bytes: &[u8]) -> Option<HashMap<String, Appearance>> {
    let mut stream = Vec::new();
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    file.open_stream("Workbook").ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    let (mut fonts, mut formats, mut styles) = (Vec::<Font>::new(), HashMap::new(), Vec::new());
    let (mut strings, mut sheets) = (Vec::new(), Vec::new());
    for mut record in records(&stream) {
        match record.kind {
            FONT => {
                // No font has the index 4.
                fonts.extend((fonts.len() == 4).then(Font::default));
                fonts.push(record.font()?);
            }
            FORMAT => {
                let (id, length) = (record.pair()?, record.pair()?);
                formats.insert(id, String::from_utf16_lossy(&record.text(length.into())?));
            }
            STYLE => {
                let (mut font, id) =
                    (fonts.get(usize::from(record.pair()?)).cloned().unwrap_or_default(), record.pair()?);
                record.skip(13)?;
                font.look.is_highlighted = record.byte()? >> 2 != 0 && is_colour(record.pair()? & 0x7f);
                let number_format = formats.get(&id).cloned().unwrap_or_else(|| built_in(id).to_owned());
                styles.push(Rc::new(Style { font, number_format }));
            }
            SHEET => {
                let (offset, _, length) = (record.four()?, record.pair()?, record.byte()?);
                sheets.push((String::from_utf16_lossy(&record.text(length.into())?), offset));
            }
            STRINGS => {
                record.skip(8)?;
                strings.extend(std::iter::from_fn(|| record.string(&fonts)));
            }
            _ => {}
        }
    }
    let sheet = |(name, offset): (String, usize)| Some((name, appearance(stream.get(offset..)?, &styles, &strings)?));
    sheets.into_iter().map(sheet).collect()
}

/// Of the usual palette, all but black, white, the greys and "automatic".
fn is_colour(index: u16) -> bool {
    (10..63).contains(&index) && ![22, 23, 55].contains(&index)
}

fn appearance(stream: &[u8], styles: &[Rc<Style>], strings: &[Option<Rc<[Run]>>]) -> Option<Appearance> {
    let mut appearance = Appearance::default();
    let style = |index: u16| styles.get(usize::from(index)).cloned().unwrap_or_default();
    for mut record in records(stream) {
        if ![ROW, COLUMNS, FORMULA, NUMBER, SHORT_NUMBER, STRING, NUMBERS].contains(&record.kind) {
            continue;
        }
        let (first, second) = (usize::from(record.pair()?), usize::from(record.pair()?));
        match record.kind {
            ROW => {
                record.skip(8)?;
                appearance.hidden_rows.extend((record.byte()? & 0x20 != 0).then_some(first));
            }
            COLUMNS => {
                record.skip(4)?;
                let is_hidden = record.byte()? & 1 != 0;
                appearance.hidden_columns.extend((first..=second.min(MAX_COLUMNS)).filter(|_| is_hidden));
            }
            NUMBERS => {
                for (column, number) in (second..).zip(record.rest.chunks_exact(6)) {
                    let style = style(u16::from_le_bytes([number[0], number[1]]));
                    appearance.cells.insert((first, column), CellAppearance { style, runs: None });
                }
            }
            kind => {
                let style = style(record.pair()?);
                let runs = if kind == STRING { strings.get(record.four()?).cloned().flatten() } else { None };
                appearance.cells.insert((first, second), CellAppearance { style, runs });
            }
        }
    }
    Some(appearance)
}

/// Up to the end of the workbook's own records, or of a sheet's.
fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    let raw = std::iter::from_fn(move || {
        let &[a, b, c, d] = stream.split_off(..4)? else { return None };
        Some((u16::from_le_bytes([a, b]), stream.split_off(..usize::from(u16::from_le_bytes([c, d])))?))
    });
    let mut raw = raw.take_while(|(kind, _)| *kind != END).peekable();
    std::iter::from_fn(move || {
        let (kind, rest) = raw.next()?;
        let more: Vec<&[u8]> = std::iter::from_fn(|| Some(raw.next_if(|(kind, _)| *kind == CONTINUE)?.1)).collect();
        Some(Record { kind, rest, more: more.into_iter() })
    })
}

impl Record<'_> {
    fn byte(&mut self) -> Option<u8> {
        if self.rest.is_empty() {
            self.rest = self.more.next()?;
        }
        self.rest.split_off_first().copied()
    }

    fn pair(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes([self.byte()?, self.byte()?]))
    }

    fn four(&mut self) -> Option<usize> {
        Some(usize::from(self.pair()?) | usize::from(self.pair()?) << 16)
    }

    fn skip(&mut self, bytes: usize) -> Option<()> {
        (0..bytes).try_for_each(|_| self.byte().map(|_| ()))
    }

    fn text(&mut self, length: usize) -> Option<Vec<u16>> {
        let flags = self.byte()?;
        self.letters(length, flags)
    }

    /// Letters take one byte or two, and each record that continues them says which.
    fn letters(&mut self, length: usize, mut flags: u8) -> Option<Vec<u16>> {
        let letter = |_| {
            if self.rest.is_empty() {
                flags = self.byte()?;
            }
            if flags & 1 != 0 { self.pair() } else { self.byte().map(u16::from) }
        };
        (0..length).map(letter).collect()
    }

    fn font(&mut self) -> Option<Font> {
        let [_, flags, colour, weight, level] = [self.pair()?, self.pair()?, self.pair()?, self.pair()?, self.pair()?];
        let is_underlined = self.byte()? != 0;
        self.skip(3)?;
        let length = self.byte()?;
        Some(Font {
            name: String::from_utf16_lossy(&self.text(length.into())?),
            level: [Level::Line, Level::Raised, Level::Lowered].get(usize::from(level)).copied().unwrap_or_default(),
            is_struck: flags & 8 != 0,
            look: Look { is_bold: weight >= 700, is_underlined, is_coloured: is_colour(colour), ..Look::default() },
        })
    }

    /// The next shared string: its runs, if it has more than one font.
    fn string(&mut self, fonts: &[Font]) -> Option<Option<Rc<[Run]>>> {
        let (length, flags) = (usize::from(self.pair()?), self.byte()?);
        let changes = if flags & 8 != 0 { self.pair()? } else { 0 };
        let phonetics = if flags & 4 != 0 { self.four()? } else { 0 };
        let letters = self.letters(length, flags)?;
        let (mut runs, mut start, mut font) = (Vec::new(), 0, None);
        for index in 0..=changes {
            let (end, next) = if index < changes { (usize::from(self.pair()?), self.pair()?) } else { (length, 0) };
            let end = end.clamp(start, length);
            runs.push(Run { text: String::from_utf16_lossy(&letters[start..end]), font });
            (start, font) = (end, fonts.get(usize::from(next)).cloned());
        }
        self.skip(phonetics)?;
        Some((changes > 0).then(|| runs.into()))
    }
}
