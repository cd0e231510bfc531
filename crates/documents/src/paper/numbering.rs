//! Numbers the questions as each board does, and lays them out in rows.

use serde::Serialize;
use solvebook_engine::course::roman;

use super::blueprint::{Choice, Section, in_capitals};
use super::pattern::Pattern;
use crate::prose::{Block, Inline, Prose};
use crate::question::{PreparedQuestion, StudentView};
use crate::selection::labels::{letter, number_in};

/// A line of the paper's table: a question, the stem of one, or a part.
#[derive(Serialize)]
pub struct Row {
    /// Each label is empty where the row above has printed it.
    number: String,
    letter: String,
    part: String,
    /// A problem's own part, where the problem itself is a part.
    subpart: String,
    statement: Prose,
    figures: Prose,
    marks: Option<String>,
    co: Option<String>,
    level: Option<String>,
}

/// Where a piece stands: question 11, `(a)`, `(ii)`.
#[derive(Clone, Default)]
pub struct Address {
    pub number: usize,
    pub letter: String,
    pub part: String,
}

pub struct Numberer {
    pub pattern: Pattern,
    /// The last number given.
    pub last: usize,
}

impl Numberer {
    /// For each offer, the address of each of its pieces.
    pub fn section(&mut self, section: &Section, pieces: &[Vec<f64>]) -> Vec<Vec<Address>> {
        let offer = |(place, pieces): (usize, &Vec<f64>)| {
            let side = match (self.pattern, section.choice) {
                (Pattern::Vtu, _) => None,
                (_, Choice::EitherOr) => Some(place % 2),
                (Pattern::Msbte, _) => Some(place),
                _ => None,
            };
            self.last += usize::from(side.is_none_or(|side| side == 0));
            let address = |piece: usize| {
                let (letter, part) = match side {
                    Some(side) => (self.letter(side), if pieces.len() > 1 { self.part(piece) } else { String::new() }),
                    None => (if pieces.len() > 1 { self.letter(piece) } else { String::new() }, String::new()),
                };
                Address { number: self.last, letter, part }
            };
            (0..pieces.len()).map(address).collect()
        };
        pieces.iter().enumerate().map(offer).collect()
    }

    fn letter(&self, place: usize) -> String {
        match self.pattern {
            Pattern::Vtu => format!("{}.", letter(place)),
            Pattern::Msbte => format!("{})", letter(place)),
            _ => format!("({})", letter(place)),
        }
    }

    fn part(&self, place: usize) -> String {
        if matches!(self.pattern, Pattern::Vtu | Pattern::Msbte) {
            format!("{})", roman(place + 1))
        } else {
            format!("({})", roman(place + 1))
        }
    }

    /// Numbers a problem's own parts, and names its pictures for it, alike in the paper and the key.
    pub fn label(&self, prepared: &mut PreparedQuestion, address: &Address) {
        let caption = format!("Fig. Q{} {}", address.number, address.rest()).trim().to_owned();
        prepared.values.figures = captioned(&prepared.values.figures, &caption);
        for (index, part) in prepared.values.parts.iter_mut().enumerate() {
            part.number = if address.part.is_empty() { self.part(index) } else { format!("({})", index + 1) };
            part.figures = captioned(&part.figures, &format!("{caption} {}", bracketed(&part.number)));
            let carried = part.solution_mut().into_iter().flat_map(|solution| &mut solution.carried);
            for datum in carried.filter(|_| !address.part.is_empty()) {
                datum.source = datum.source.as_deref().and_then(number_in).map(|number| number.to_string());
            }
        }
    }

    /// `above` is the address of the piece before.
    pub fn rows(&self, asked: &StudentView, address: &Address, above: &Address) -> Vec<Row> {
        let is_new = address.number != above.number;
        let number = match self.pattern {
            _ if !is_new => String::new(),
            Pattern::Vtu => format!("Q.{}", address.number),
            _ => format!("{}.", address.number),
        };
        let letter = if is_new || address.letter != above.letter { address.letter.clone() } else { String::new() };
        let mut stem = Row { number, letter, ..Row::new(asked, &address.part) };
        let row = |part: &StudentView| match address.part.is_empty() {
            true => Row::new(part, &part.number),
            false => Row { subpart: part.number.clone(), ..Row::new(part, "") },
        };
        let mut parts: Vec<Row> = asked.parts.iter().map(row).collect();
        let Some(first) = parts.first_mut() else { return vec![stem] };
        if stem.statement.blocks().is_empty() && stem.figures.blocks().is_empty() {
            (first.number, first.letter) = (stem.number, stem.letter);
            first.part.push_str(&stem.part);
            return parts;
        }
        (stem.marks, stem.co, stem.level) = (None, None, None);
        [stem].into_iter().chain(parts).collect()
    }

    /// What a section says of its choice, if its author does not.
    pub fn instruction(&self, choice: Choice) -> Option<String> {
        match (self.pattern, choice) {
            (Pattern::Msbte, Choice::Any(k)) => Some(format!("Attempt any {} of the following:", in_capitals(k))),
            (Pattern::Msbte, Choice::None) => Some("Attempt ALL of the following:".to_owned()),
            (_, Choice::Any(k)) => {
                Some(format!("Answer any {} {}.", in_capitals(k), if k == 1 { "question" } else { "questions" }))
            }
            _ => None,
        }
    }
}

impl Address {
    /// All but its number: `(a) (ii)`.
    pub fn rest(&self) -> String {
        [&self.letter, &self.part]
            .into_iter()
            .filter(|label| !label.is_empty())
            .map(|label| bracketed(label))
            .collect::<Vec<_>>()
            .join(" ")
    }
}

fn bracketed(label: &str) -> String {
    format!("({})", label.trim_matches(['(', ')', '.']))
}

impl Row {
    fn new(asked: &StudentView, part: &str) -> Self {
        Self {
            number: String::new(),
            letter: String::new(),
            part: part.to_owned(),
            subpart: String::new(),
            statement: asked.statement.clone(),
            figures: asked.figures.clone(),
            marks: asked.marks.as_ref().map(|marks| marks.figure.clone()),
            co: asked.co.clone(),
            level: asked.level.clone(),
        }
    }
}

fn captioned(figures: &Prose, caption: &str) -> Prose {
    let block = |block: &Block| match block {
        Block::Figure { image, .. } => {
            Block::Figure { image: image.clone(), caption: vec![Inline::Text(caption.to_owned())] }
        }
        other => other.clone(),
    };
    figures.blocks().iter().map(block).collect::<Vec<_>>().into()
}
