//! MTEF, the binary form of equations: version 3 from Equation Editor 3.0, and version 5 from MathType.

use std::io::{Cursor, Read};

const MAX_BYTES: u64 = 1 << 16;
const MAX_DEPTH: usize = 64;

pub struct Equation {
    pub version: u8,
    pub items: Vec<Item>,
    /// Whether a sign is taken for a subscript only because it is small.
    pub has_guess: bool,
}

pub enum Item {
    /// `marks` are its accents and primes.
    Sign {
        code: u16,
        typeface: i32,
        marks: Vec<u8>,
    },
    /// A fraction, a bracket or the like. Its lines come first, and then the signs that draw it.
    Template {
        selector: u8,
        variation: u16,
        items: Vec<Item>,
    },
    /// A small sign that was moved up or down by hand, to serve as a script.
    Moved {
        is_raised: bool,
        sign: Box<Item>,
    },
    Line(Vec<Item>),
    Pile(Vec<Item>),
    Matrix {
        columns: usize,
        cells: Vec<Item>,
    },
    Mark(u8),
}

/// The MTEF in an embedded object, if that is an equation.
pub fn equation_stream(object: &[u8]) -> Option<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(object)).ok()?;
    let mut bytes = Vec::new();
    file.open_stream("Equation Native").ok()?.take(MAX_BYTES).read_to_end(&mut bytes).ok()?;
    let header = u16::from_le_bytes(*bytes.first_chunk()?);
    let length = u32::from_le_bytes(*bytes.get(8..)?.first_chunk()?);
    Some(bytes.get(header.into()..)?.iter().copied().take(length as usize).collect())
}

pub fn read(stream: &[u8]) -> Option<Equation> {
    let version = *stream.first().filter(|version| matches!(version, 3 | 5))?;
    let mut reader = Reader { rest: stream.get(5..)?, is_old: version == 3, smallness: 0, has_guess: false };
    if !reader.is_old {
        reader.skip_name()?;
        reader.skip(1)?;
    }
    let items = reader.list(0)?;
    // Anything left over shows that a record was misread.
    reader.rest.iter().all(|byte| *byte == 0).then_some(Equation { version, items, has_guess: reader.has_guess })
}

struct Reader<'a> {
    rest: &'a [u8],
    is_old: bool,
    /// Of the type: 0 for full size, 1 for a script's, and 2 for a script's script.
    smallness: u8,
    has_guess: bool,
}

impl Reader<'_> {
    fn byte(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    fn pair(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes([self.byte()?, self.byte()?]))
    }

    /// One byte, or 255 and then two.
    fn count(&mut self) -> Option<u16> {
        self.byte().and_then(|first| if first == 255 { self.pair() } else { Some(first.into()) })
    }

    fn skip(&mut self, bytes: usize) -> Option<()> {
        self.rest.split_off(..bytes).map(|_| ())
    }

    fn skip_name(&mut self) -> Option<()> {
        self.skip(self.rest.iter().position(|byte| *byte == 0)? + 1)
    }

    /// Records, up to the one that ends them.
    fn list(&mut self, depth: usize) -> Option<Vec<Item>> {
        let (mut items, mut line_size) = (Vec::new(), None);
        loop {
            let tag = self.byte().filter(|_| depth < MAX_DEPTH)?;
            match if self.is_old { tag & 0xf } else { tag } {
                0 => return Some(items),
                kind @ 1..=6 => {
                    let options = if self.is_old { tag >> 4 } else { self.byte()? };
                    let drop = if options & 8 != 0 { self.nudge()? } else { 0 };
                    let is_small = self.smallness > *line_size.get_or_insert(self.smallness);
                    let is_in_line = !matches!(items.first(), Some(Item::Line(_) | Item::Pile(_)));
                    items.push(match self.item(kind, options, depth + 1)? {
                        sign @ Item::Sign { .. } if is_small && is_in_line => {
                            self.has_guess |= (-32..=0).contains(&drop);
                            Item::Moved { is_raised: drop < -32, sign: Box::new(sign) }
                        }
                        item => item,
                    });
                }
                kind => self.skip_setting(kind)?,
            }
        }
    }

    /// How far down, in thirty-seconds of a point. It has two bytes, and four more if it is large.
    fn nudge(&mut self) -> Option<i16> {
        match [self.byte()?, self.byte()?] {
            [128, 128] => self.skip(2).and_then(|()| self.pair()).map(u16::cast_signed),
            [_, down] => Some(i16::from(down) - 128),
        }
    }

    fn item(&mut self, kind: u8, options: u8, depth: usize) -> Option<Item> {
        Some(match kind {
            1 => {
                self.skip(if options & 4 != 0 { 2 } else { 0 })?;
                self.skip_ruler_if(options & 2 != 0)?;
                Item::Line(if options & 1 != 0 { Vec::new() } else { self.list(depth)? })
            }
            2 => self.sign(options, depth)?,
            3 => {
                let (selector, mut variation) = (self.byte()?, u16::from(self.byte()?));
                if variation & 0x80 != 0 && !self.is_old {
                    variation = variation & 0x7f | u16::from(self.byte()?) << 8;
                }
                self.skip(1)?;
                Item::Template { selector, variation, items: self.list(depth)? }
            }
            4 => {
                self.skip(2)?;
                self.skip_ruler_if(options & 2 != 0)?;
                Item::Pile(self.list(depth)?)
            }
            5 => {
                self.skip(3)?;
                let (rows, columns) = (usize::from(self.byte()?), usize::from(self.byte()?));
                // Two bits for each line that may be ruled.
                self.skip((rows + 1).div_ceil(4) + (columns + 1).div_ceil(4))?;
                let cells = self.list(depth).filter(|cells| columns > 0 && cells.len() == rows * columns)?;
                Item::Matrix { columns, cells }
            }
            _ => Item::Mark(self.byte()?),
        })
    }

    fn sign(&mut self, options: u8, depth: usize) -> Option<Item> {
        let typeface = i32::from(self.byte().filter(|byte| *byte != 255)?) - 128;
        // Without its code, a sign is only a position in a font that is not here.
        let code = self.pair().filter(|_| options & 0x20 == 0)?;
        if !self.is_old {
            self.skip(usize::from(options & 4 != 0) + 2 * usize::from(options & 0x10 != 0))?;
        }
        let has_marks = options & if self.is_old { 2 } else { 1 } != 0;
        let marks = if has_marks { self.list(depth)? } else { Vec::new() };
        // Version 3 ends its marks twice.
        if has_marks && self.is_old {
            self.byte().filter(|end| *end == 0)?;
        }
        let marks = marks.iter().map(|item| if let Item::Mark(mark) = item { Some(*mark) } else { None });
        Some(Item::Sign { code, typeface, marks: marks.collect::<Option<_>>()? })
    }

    /// Some writers give it its tag, and some do not.
    fn skip_ruler_if(&mut self, has_ruler: bool) -> Option<()> {
        if has_ruler {
            self.skip(usize::from(self.rest.first() == Some(&7)))?;
            self.skip_setting(7)?;
        }
        Some(())
    }

    /// Tabs, fonts, sizes and colours.
    fn skip_setting(&mut self, kind: u8) -> Option<()> {
        let length = match kind {
            7 => 3 * usize::from(self.byte()?),
            8 if self.is_old => return self.skip(2).and_then(|()| self.skip_name()),
            8 => self.count().map(|_| 1)?,
            9 => {
                let size = self.byte()?;
                self.smallness = if size <= 2 { size } else { 0 };
                match size {
                    100 => 3,
                    101 => 2,
                    _ => 1,
                }
            }
            10..=14 => {
                self.smallness = [0, 1, 2, 0, 1][usize::from(kind - 10)];
                0
            }
            15 if !self.is_old => self.count().map(|_| 0)?,
            16 => {
                let options = self.byte()?;
                self.skip(if options & 1 != 0 { 8 } else { 6 })?;
                return if options & 4 != 0 { self.skip_name() } else { Some(()) };
            }
            17 => return self.count().and_then(|_| self.skip_name()),
            18 => return self.skip_preferences(),
            19 => return self.skip_name(),
            100.. => self.count()?.into(),
            _ => return None,
        };
        self.skip(length)
    }

    fn skip_preferences(&mut self) -> Option<()> {
        self.skip(1)?;
        // Sizes and then spaces, in half bytes, each ended by 15.
        for _ in 0..2 {
            let mut left = self.byte()?;
            while left > 0 {
                let byte = self.byte()?;
                left = left.saturating_sub(u8::from(byte >> 4 == 15) + u8::from(byte & 15 == 15));
            }
        }
        for _ in 0..self.byte()? {
            let font = self.count()?;
            self.skip(usize::from(font != 0))?;
        }
        Some(())
    }
}
