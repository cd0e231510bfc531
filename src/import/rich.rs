//! Text with its look, its equations and pictures, and the place in the document that each letter came from.

use std::ops::Range;
use std::rc::Rc;

use super::columns::Field;

/// Stands in the text for an [`Object`].
pub const OBJECT: char = '\u{fffc}';

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Look {
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_underlined: bool,
    pub is_highlighted: bool,
    pub is_coloured: bool,
    /// In a typewriter's letters.
    pub is_code: bool,
    pub link: Option<Rc<str>>,
}

#[derive(Clone, Debug)]
pub enum Object {
    Maths {
        tex: String,
        is_display: bool,
    },
    Picture {
        file: Rc<Picture>,
        width_mm: Option<f64>,
        caption: Rich,
    },
    Table {
        rows: Vec<Vec<Rich>>,
        has_head: bool,
    },
    /// What could not be imported. Its words are printed in brackets, so that the gap is seen.
    Missing {
        words: String,
        file: Option<Rc<Picture>>,
    },
}

#[derive(Debug)]
pub struct Picture {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// Counts the letters of a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place(pub u32);

#[derive(Clone, Debug)]
pub struct Letter {
    pub sign: char,
    pub look: Look,
    pub object: Option<Rc<Object>>,
    pub place: Option<Place>,
    /// Its offset in the text.
    at: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Rich {
    text: String,
    letters: Vec<Letter>,
}

/// A paragraph, or as much of one as comes before a line break.
#[derive(Clone, Debug, Default)]
pub struct Line {
    /// It starts with its number or bullet, whether that was typed or automatic.
    pub text: Rich,
    /// In twentieths of a point.
    pub indent: i32,
    pub follows_break: bool,
    pub list: Option<ListLevel>,
    /// The name of its style, in lower case.
    pub style: String,
    pub is_heading: bool,
    pub is_centred: bool,
    pub role: Role,
    /// What else its row of a table holds.
    pub cells: Vec<FieldCell>,
}

/// Of Word's automatic numbering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ListLevel {
    pub list: usize,
    pub level: usize,
}

/// What a line's place in a table, or in a footnote, says that it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Unknown,
    StartsQuestion,
    InQuestion,
    Answer,
    Note,
}

#[derive(Clone, Debug)]
pub struct FieldCell {
    pub field: Field,
    pub text: Rich,
}

impl Rich {
    pub fn plain(text: &str) -> Self {
        let mut rich = Self::default();
        rich.push(text, &Look::default());
        rich
    }

    pub fn of_object(object: Object) -> Self {
        let mut rich = Self::default();
        rich.push_object(object, &Look::default());
        rich
    }

    /// Those that are not blank, with a sign between them.
    pub fn joined<'a>(texts: impl IntoIterator<Item = &'a Self>, between: &str) -> Self {
        let mut joined = Self::default();
        for text in texts.into_iter().filter(|text| !text.is_blank()) {
            joined.push(if joined.text.is_empty() { "" } else { between }, &Look::default());
            joined.append(&text.trimmed());
        }
        joined
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn letters(&self) -> &[Letter] {
        &self.letters
    }

    pub fn push(&mut self, text: &str, look: &Look) {
        for sign in text.chars().filter(|sign| *sign != OBJECT) {
            self.push_letter(Letter { sign, look: look.clone(), object: None, place: None, at: 0 });
        }
    }

    pub fn push_object(&mut self, object: Object, look: &Look) {
        self.push_letter(Letter {
            sign: OBJECT,
            look: look.clone(),
            object: Some(Rc::new(object)),
            place: None,
            at: 0,
        });
    }

    pub fn push_letter(&mut self, letter: Letter) {
        let at = self.text.len();
        self.text.push(letter.sign);
        self.letters.push(Letter { at, ..letter });
    }

    pub fn pop(&mut self) -> Option<Letter> {
        self.text.pop();
        self.letters.pop()
    }

    pub fn append(&mut self, other: &Self) {
        other.letters.iter().for_each(|letter| self.push_letter(letter.clone()));
    }

    /// By offsets in the text.
    pub fn slice(&self, range: Range<usize>) -> Self {
        let index = |offset: usize| self.letters.partition_point(|letter| letter.at < offset);
        self.letters[index(range.start)..index(range.end.max(range.start))].iter().cloned().collect()
    }

    pub fn before(&self, offset: usize) -> Self {
        self.slice(0..offset)
    }

    pub fn after(&self, offset: usize) -> Self {
        self.slice(offset..self.text.len())
    }

    pub fn trimmed(&self) -> Self {
        self.slice(self.text.len() - self.text.trim_start().len()..self.text.trim_end().len())
    }

    /// The pieces between tabs that are not blank.
    pub fn columns(&self) -> Vec<Self> {
        let pieces = self.letters.split(|letter| letter.sign == '\t');
        pieces
            .map(|piece| piece.iter().cloned().collect::<Self>().trimmed())
            .filter(|piece| !piece.is_blank())
            .collect()
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// Whether nearly all of its letters and digits look so. Where it has none, its signs and equations count.
    pub fn is_mostly(&self, looks_so: impl Fn(&Look) -> bool) -> bool {
        let has_words = self.text.contains(char::is_alphanumeric);
        let counts = |letter: &&Letter| letter.sign.is_alphanumeric() || !has_words && !letter.sign.is_whitespace();
        let counted = || self.letters.iter().filter(counts);
        5 * counted().filter(|letter| looks_so(&letter.look)).count() > 4 * counted().count()
    }

    pub fn is_bold(&self) -> bool {
        self.is_mostly(|look| look.is_bold)
    }

    pub fn restyle(&mut self, change: impl Fn(&mut Look)) {
        self.letters.iter_mut().for_each(|letter| change(&mut letter.look));
    }

    pub fn set_places(&mut self, mut place_of: impl FnMut(&Letter) -> Place) {
        self.letters.iter_mut().for_each(|letter| letter.place = Some(place_of(letter)));
    }

    /// Those of its tables and captions too.
    pub fn each_letter(&self, visit: &mut dyn FnMut(&Letter)) {
        for letter in &self.letters {
            visit(letter);
            match letter.object.as_deref() {
                Some(Object::Table { rows, .. }) => rows.iter().flatten().for_each(|cell| cell.each_letter(visit)),
                Some(Object::Picture { caption, .. }) => caption.each_letter(visit),
                _ => {}
            }
        }
    }

    pub fn first_place(&self) -> Option<Place> {
        let mut first = None;
        self.each_letter(&mut |letter| first = first.or(letter.place));
        first
    }

    /// The object that is the whole of it.
    pub fn only_object(&self) -> Option<&Object> {
        let mut letters = self.letters.iter().filter(|letter| !letter.sign.is_whitespace());
        letters.next().filter(|_| letters.next().is_none())?.object.as_deref()
    }

    /// For a message, or to compare.
    pub fn shown(&self) -> String {
        self.letters.iter().map(Letter::shown).collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

impl FromIterator<Letter> for Rich {
    fn from_iter<T: IntoIterator<Item = Letter>>(letters: T) -> Self {
        let mut rich = Self::default();
        letters.into_iter().for_each(|letter| rich.push_letter(letter));
        rich
    }
}

impl Letter {
    pub fn offset(&self) -> usize {
        self.at
    }

    pub fn shown(&self) -> String {
        match self.object.as_deref() {
            None if self.sign.is_whitespace() => " ".to_owned(),
            None => self.sign.to_string(),
            Some(Object::Maths { tex, .. }) => format!("${}$", tex.replace('\n', " ")),
            Some(Object::Picture { file, .. }) => format!("[{}]", file.name),
            Some(Object::Table { rows, .. }) => rows.iter().flatten().map(|cell| cell.shown() + " ").collect(),
            Some(Object::Missing { words, .. }) => format!("[{words}]"),
        }
    }

    pub fn file(&self) -> Option<&Rc<Picture>> {
        match self.object.as_deref()? {
            Object::Picture { file, .. } => Some(file),
            Object::Missing { file, .. } => file.as_ref(),
            Object::Maths { .. } | Object::Table { .. } => None,
        }
    }
}

impl Line {
    pub fn new(text: Rich) -> Self {
        Self { text, ..Self::default() }
    }

    pub fn as_str(&self) -> &str {
        self.text.as_str()
    }

    /// A further piece of the same paragraph.
    pub fn with_text(&self, text: Rich) -> Self {
        Self { text, indent: self.indent, style: self.style.clone(), role: self.role, ..Self::default() }
    }

    /// Takes off the text before this offset, and gives it.
    pub fn take_start(&mut self, offset: usize) -> Rich {
        let start = self.text.before(offset);
        self.text = self.text.after(offset);
        start
    }
}

/// The lines as one text.
pub fn run_on(lines: &[Line]) -> Rich {
    Rich::joined(lines.iter().map(|line| &line.text), " ")
}
