//! Numbers the questions as the board does, and lays them out in rows.

use super::blueprint::{Choice, Section};
use super::board::{Column, LabelFormat, Numbering};
use super::model::QuestionRow;
use crate::prose::{Block, Inline, Prose};
use crate::question::{PreparedQuestion, QuestionValues, StudentView};

/// Where a sub-question stands: 11 (a) (ii). Each is counted from 0.
#[derive(Clone, Copy)]
pub struct Address {
    question: usize,
    letter: Option<usize>,
    part: Option<usize>,
}

pub struct Numberer<'a> {
    numbering: &'a Numbering,
    columns: &'a [Column],
    /// How many numbers have been given.
    count: usize,
    /// Of the last labels that were printed.
    above: Option<Address>,
}

impl Address {
    pub fn number(self) -> usize {
        self.question + 1
    }

    pub fn has_letter(self) -> bool {
        self.letter.is_some()
    }
}

impl<'a> Numberer<'a> {
    pub fn new(numbering: &'a Numbering, columns: &'a [Column]) -> Self {
        Self { numbering, columns, count: 0, above: None }
    }

    /// Gives the section a number, if it is one question.
    pub fn open_section(&mut self, section: &Section) -> Option<Address> {
        self.above = section.is_one_question(self.numbering).then(|| {
            self.count += 1;
            Address { question: self.count - 1, letter: None, part: None }
        });
        self.above
    }

    /// The address of each of the `length` sub-questions in the section's slot of this `index`.
    pub fn open_slot(&mut self, section: &Section, index: usize, length: usize) -> Vec<Address> {
        let (is_new_question, letter) = match section.choice {
            _ if section.is_one_question(self.numbering) => (false, Some(index)),
            Choice::EitherOr if !self.numbering.numbers_alternatives => (index.is_multiple_of(2), Some(index % 2)),
            _ => (true, None),
        };
        self.count += usize::from(is_new_question);
        let question = self.count - 1;
        let address = |sub_index: usize| {
            let within = (length > 1).then_some(sub_index);
            match letter {
                Some(_) => Address { question, letter, part: within },
                None => Address { question, letter: within, part: None },
            }
        };
        (0..length).map(address).collect()
    }

    pub fn question_label(&self, address: Address) -> String {
        self.numbering.question.label(address.question)
    }

    /// All but its number, in brackets whatever the board's habit: `(a) (ii)`.
    pub fn letter_and_part(&self, address: Address) -> String {
        let letter = address.letter.map(|index| self.numbering.letter.symbol(index));
        let part = address.part.map(|index| self.numbering.part.symbol(index));
        letter.into_iter().chain(part).map(|symbol| format!("({symbol})")).collect::<Vec<_>>().join(" ")
    }

    /// Numbers a problem's own parts, and names its pictures for it, alike in the paper and the key.
    pub fn label(&self, prepared: &mut PreparedQuestion, address: Address) {
        let caption = format!("Fig. Q{} {}", address.number(), self.letter_and_part(address)).trim().to_owned();
        let format = if address.part.is_some() { &LabelFormat::bracketed_digits() } else { &self.numbering.part };
        name_pictures(&mut prepared.values, &caption);
        for (index, part) in prepared.values.parts.iter_mut().enumerate() {
            part.number = format.label(index);
            name_pictures(part, &format!("{caption} ({})", format.symbol(index)));
            for datum in part.solution_mut().into_iter().flat_map(|solution| &mut solution.carried) {
                if let Some(found_in) = datum.found_in {
                    datum.source = Some(format.symbol(found_in));
                }
            }
        }
    }

    pub fn rows(&mut self, question: &StudentView, address: Address) -> Vec<QuestionRow> {
        let above = self.above.replace(address).filter(|above| above.question == address.question);
        let number = if above.is_none() { self.question_label(address) } else { String::new() };
        let letter = match address.letter {
            Some(index) if above.is_none_or(|above| above.letter != address.letter) => {
                self.numbering.letter.label(index)
            }
            _ => String::new(),
        };
        let part = address.part.map(|index| self.numbering.part.label(index)).unwrap_or_default();
        let part_row = |part: &StudentView| match address.part {
            None => QuestionRow { part: part.number.clone(), ..self.row(part) },
            Some(_) => QuestionRow { subpart: part.number.clone(), ..self.row(part) },
        };
        let mut parts: Vec<QuestionRow> = question.parts.iter().map(part_row).collect();
        let stem = QuestionRow { number, letter, part, ..self.row(question) };
        let Some(first) = parts.first_mut() else { return vec![stem] };
        if stem.statement.blocks().is_empty() && stem.figures.blocks().is_empty() {
            (first.number, first.letter) = (stem.number, stem.letter);
            first.part.push_str(&stem.part);
            return parts;
        }
        let cells = vec![String::new(); self.columns.len()];
        [QuestionRow { marks: None, co: None, level: None, cells, ..stem }].into_iter().chain(parts).collect()
    }

    /// With no labels.
    fn row(&self, question: &StudentView) -> QuestionRow {
        let cell = |column: &Column| match column {
            Column::Outcome => question.co.clone().unwrap_or_default(),
            Column::Level => question.level.clone().unwrap_or_default(),
        };
        QuestionRow {
            number: String::new(),
            letter: String::new(),
            part: String::new(),
            subpart: String::new(),
            statement: question.statement.clone(),
            figures: question.figures.clone(),
            marks: question.marks.as_ref().map(|marks| marks.figure.clone()),
            co: question.co.clone(),
            level: question.level.clone(),
            cells: self.columns.iter().map(cell).collect(),
        }
    }
}

fn name_pictures(question: &mut QuestionValues, caption: &str) {
    question.figures = captioned(&question.figures, caption);
    question.change_objective(|objective| objective.pictures = captioned(&objective.pictures, caption));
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
