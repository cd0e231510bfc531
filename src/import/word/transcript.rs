//! Every letter that was read from a document, and what became of it.
//!
//! A letter is lost until something claims it. So whatever the rest of the import overlooks or gives up on is
//! reported and kept as a comment, with no help from the code that dropped it.

use std::rc::Rc;

use indexmap::IndexMap;
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report, Source, Span};

use crate::import::question::Comment;
use crate::import::rich::{Picture, Place, Rich};

#[derive(Clone, Debug, PartialEq)]
enum Fate {
    Unplaced,
    /// It is in a set, as text or as what it meant: a number, a heading, marks.
    Placed,
    /// A letterhead, an instruction or the like. It is kept as a comment, with no warning.
    FrontMatter,
    /// It is left out for a reason that is known.
    SetAside(Reason),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Reason {
    /// Stands before the comment: `Hidden`.
    pub label: &'static str,
    pub message: Rc<str>,
    pub hint: &'static str,
}

struct Entry {
    /// Its offset in the text.
    start: usize,
    fate: Fate,
}

#[derive(Default)]
pub struct Transcript {
    /// A line for each paragraph, for messages to quote.
    text: String,
    entries: Vec<Entry>,
    /// The index of the entry after each line's last.
    line_ends: Vec<usize>,
    files: Vec<(Place, Rc<Picture>)>,
    doubts: Vec<(Place, Fault)>,
    /// Headings, each with the title that it gives.
    titles: Vec<(Rich, String)>,
    /// By message: the index of its doubt, and in how many more places it holds.
    remarks: IndexMap<String, (usize, usize)>,
}

impl Transcript {
    /// Gives each letter its place. The first `generated` bytes are Word's own numbering.
    pub fn record(&mut self, line: &mut Rich, generated: usize) {
        if line.is_blank() {
            return;
        }
        line.set_places(|letter| {
            let place = Place(self.entries.len() as u32);
            let needs_no_place = letter.sign.is_whitespace() || letter.offset() < generated;
            let fate = if needs_no_place { Fate::Placed } else { Fate::Unplaced };
            self.entries.push(Entry { start: self.text.len(), fate });
            self.text += &letter.shown();
            self.files.extend(letter.file().map(|file| (place, file.clone())));
            place
        });
        self.text.push('\n');
        self.line_ends.push(self.entries.len());
    }

    pub fn place(&mut self, text: &Rich) {
        self.settle(text, &Fate::Placed);
    }

    pub fn keep_as_front_matter(&mut self, text: &Rich) {
        self.settle(text, &Fate::FrontMatter);
    }

    /// Text that has a place only if a set comes to have this title.
    pub fn offer_title(&mut self, text: &Rich, title: &str) {
        self.keep_as_front_matter(text);
        self.titles.push((text.clone(), title.to_owned()));
    }

    pub fn place_titles(&mut self, written: &[&str]) {
        for (text, title) in std::mem::take(&mut self.titles) {
            if title.is_empty() || written.contains(&title.as_str()) {
                self.place(&text);
            }
        }
    }

    pub fn set_aside(&mut self, text: &Rich, reason: &Reason) {
        self.settle(text, &Fate::SetAside(reason.clone()));
    }

    fn settle(&mut self, text: &Rich, fate: &Fate) {
        text.each_letter(&mut |letter| {
            let entry = letter.place.and_then(|place| self.entries.get_mut(place.0 as usize));
            if let Some(entry) = entry.filter(|entry| entry.fate != Fate::Placed) {
                entry.fate = fate.clone();
            }
        });
    }

    /// A warning at this text, which is given unless that turns out to be front matter.
    pub fn doubt(&mut self, text: &Rich, fault: Fault) {
        let first = text.trimmed().first_place().or(self.entries.len().checked_sub(1).map(|last| Place(last as u32)));
        self.doubts.push((first.unwrap_or(Place(0)), fault));
    }

    /// A doubt that is given once, however often it arises. Its message has no full stop.
    pub fn remark(&mut self, text: &Rich, fault: Fault) {
        let (index, more) = *self
            .remarks
            .entry(fault.message.clone())
            .and_modify(|(_, more)| *more += 1)
            .or_insert((self.doubts.len(), 0));
        if more == 0 {
            self.doubt(text, fault.clone());
        }
        self.doubts[index].1.message = counted(&fault.message, more);
    }

    /// Reports all that has no place, and gives it as comments.
    pub fn close(self, file: &str, report: &mut Report) -> Vec<Comment> {
        let source = Source::new(file, self.text.as_str());
        let offset = |index: usize| self.entries.get(index).map_or(self.text.len(), |entry| entry.start);
        let span = |index: usize| {
            let start = offset(index);
            Span::new(&source, start..start + self.text[start..].find('\n').unwrap_or(0))
        };
        let (mut comments, mut losses) = (Vec::new(), IndexMap::<Loss, Tally>::new());
        let (mut start, mut stretch) = (0, 0);
        for &end in &self.line_ends {
            let line = std::mem::replace(&mut start, end)..end;
            let left: Vec<usize> = line.clone().filter(|index| self.entries[*index].fate != Fate::Placed).collect();
            let Some(&first) =
                left.iter().find(|index| self.entries[**index].fate != Fate::FrontMatter).or(left.first())
            else {
                stretch = end;
                continue;
            };
            // A row of stars or dashes says nothing.
            let says_something =
                |index: &usize| self.text[offset(*index)..offset(index + 1)].contains(char::is_alphanumeric);
            let (label, loss) = match &self.entries[first].fate {
                Fate::SetAside(reason) => (reason.label, Some(Loss::Known(reason.message.clone(), reason.hint))),
                Fate::Unplaced if left.iter().any(says_something) => ("Not placed", Some(Loss::Stretch(stretch))),
                _ => ("", None),
            };
            let files = self.files.iter().filter(|(place, _)| loss.is_some() && line.contains(&(place.0 as usize)));
            comments.push(Comment {
                place: Place(line.start as u32),
                label,
                text: self.text[offset(line.start)..offset(end)].trim().to_owned(),
                files: files.map(|(_, file)| file.clone()).collect(),
            });
            if let Some(loss) = loss {
                losses.entry(loss).or_insert(Tally { first, lines: 0 }).lines += 1;
            }
        }
        let mut warnings: Vec<(usize, Fault)> =
            losses.iter().map(|(loss, tally)| (tally.first, loss.fault(tally))).collect();
        let matters = |index: &usize| self.entries.get(*index).is_none_or(|entry| entry.fate != Fate::FrontMatter);
        let doubts = self.doubts.iter().map(|(place, fault)| (place.0 as usize, fault.clone()));
        warnings.extend(doubts.filter(|(index, _)| matters(index)));
        warnings.sort_by_key(|(index, _)| *index);
        for (index, fault) in warnings {
            report.push(Diagnostic::warning(&span(index), fault.message).hint(fault.hint));
        }
        comments
    }
}

/// What one warning covers.
#[derive(PartialEq, Eq, Hash)]
enum Loss {
    /// Every line with this message and hint.
    Known(Rc<str>, &'static str),
    /// The lines that follow one another from this entry.
    Stretch(usize),
}

struct Tally {
    first: usize,
    lines: usize,
}

impl Loss {
    fn fault(&self, tally: &Tally) -> Fault {
        let hint = "It is kept as a comment in the set. Move it to where it belongs, or delete it.";
        match (self, tally.lines - 1) {
            (Self::Stretch(_), 0) => Fault::new("This could not be placed in a question.", hint),
            (Self::Stretch(_), more) => {
                Fault::new(format!("This and {more} more after it could not be placed in a question."), hint)
            }
            (Self::Known(message, hint), more) => {
                Fault::new(counted(message, more), format!("It is kept as a comment in the set. {hint}"))
            }
        }
    }
}

fn counted(message: &str, more: usize) -> String {
    match more {
        0 => format!("{message}."),
        1 => format!("{message}, here and in 1 more place."),
        _ => format!("{message}, here and in {more} more places."),
    }
}
