//! One version of a paper, with its key and its sheet of final answers.

use std::sync::Arc;

use serde::Serialize;
use solvebook_engine::diagnostic::Span;

use super::blueprint::{Choice, Section};
use super::front::Front;
use super::marks::Counted;
use super::numbering::{Address, Numberer, Row};
use super::pattern::Pattern;
use super::tally::Tally;
use crate::key::Answered;
use crate::prose::{Prose, Reader};
use crate::question::Marks;
use crate::question::PreparedQuestion;
use crate::selection::SHORT_ANSWER;
use crate::{Document, Model};

pub struct Version<'a> {
    pub front: &'a Arc<Front>,
    pub stem: String,
    /// `A`, where there are several.
    pub letter: Option<String>,
    pub sections: &'a [Section],
    pub counted: &'a [Counted],
    /// By section, offer and piece.
    pub prepared: Vec<Vec<Vec<PreparedQuestion>>>,
}

pub struct PaperVersion {
    /// `A`, where there are several.
    pub letter: Option<String>,
    pub title: Prose,
    pub paper: Document,
    pub key: Document,
    /// A paper with no worked problem has none.
    pub final_answers: Option<Document>,
    /// Each with its number on the paper: `11 (a)`.
    pub questions: Vec<(String, PreparedQuestion)>,
}

pub type QuestionPaper = Values<OfferValues>;
pub type AnswerKey = Values<Answered>;

#[derive(Serialize)]
pub struct Values<Q> {
    #[serde(flatten)]
    front: Arc<Front>,
    version: Option<String>,
    total: String,
    /// The rule of choice, what is permitted and the author's instructions, in the pattern's order.
    notes: Vec<Prose>,
    sections: Vec<SectionValues<Q>>,
    tally: Option<Tally>,
}

#[derive(Serialize)]
struct SectionValues<Q> {
    #[serde(flatten)]
    head: SectionHead,
    questions: Vec<Q>,
}

#[derive(Clone, Serialize)]
struct SectionHead {
    title: Option<Prose>,
    /// Where the whole section is one numbered question.
    number: Option<usize>,
    instruction: Option<Prose>,
    arithmetic: String,
    total: String,
    /// Whether marks stand beside each question, because its heading does not say enough.
    shows_marks: bool,
    has_alternatives: bool,
}

#[derive(Serialize)]
pub struct OfferValues {
    /// The module that it opens.
    module: Option<usize>,
    /// Whether an OR stands before it.
    is_alternative: bool,
    has_letters: bool,
    rows: Vec<Row>,
}

impl Version<'_> {
    pub fn finish(mut self, sources: &Arc<[Span]>, reader: &mut Reader) -> PaperVersion {
        let mut numberer = Numberer { pattern: self.front.pattern, last: 0 };
        let (mut paper, mut key, mut modules) = (Vec::new(), Vec::new(), 0);
        for ((section, counted), offers) in self.sections.iter().zip(self.counted).zip(&mut self.prepared) {
            let addresses = numberer.section(section, &counted.pieces);
            let mut head = SectionHead::new(section, counted, &numberer, reader);
            let mut above = Address { number: head.number.unwrap_or(0), ..Address::default() };
            let (mut asked, mut answered) = (Vec::new(), Vec::new());
            for (place, (pieces, addresses)) in offers.iter_mut().zip(addresses).enumerate() {
                let (mut rows, has_letters) = (Vec::new(), addresses.iter().any(|address| !address.letter.is_empty()));
                for (prepared, address) in pieces.iter_mut().zip(addresses) {
                    numberer.label(prepared, &address);
                    rows.extend(numberer.rows(&prepared.student_view(), &address, &above));
                    answered.push(Answered::new(address.number.to_string(), address.rest(), prepared));
                    above = address;
                }
                head.shows_marks |= rows.len() > 1;
                let is_alternative = head.has_alternatives && place % 2 == 1;
                let opens_module = numberer.pattern == Pattern::Vtu && head.has_alternatives && !is_alternative;
                modules += usize::from(opens_module);
                asked.push(OfferValues {
                    module: (opens_module && section.title.is_none()).then_some(modules),
                    is_alternative,
                    has_letters,
                    rows,
                });
            }
            paper.push(SectionValues { head: head.clone(), questions: asked });
            key.push(SectionValues { head, questions: answered });
        }
        let key = Arc::new(self.values(key, Some(Tally::new(self.prepared.iter().flatten().flatten()))));
        let answered = || key.sections.iter().flat_map(|section| &section.questions);
        let document =
            |ending: &str, model| Document { stem: format!("{}{ending}", self.stem), sources: sources.clone(), model };
        let has_results = answered().any(|question| !question.results.is_empty());
        let references = answered().map(|question| question.reference.clone());
        PaperVersion {
            title: self.front.heading.title.clone(),
            paper: document("", Model::Paper(self.values(paper, None))),
            key: document("-key", Model::Key(key.clone())),
            final_answers: has_results.then(|| document("-answers", Model::FinalAnswers(key.clone()))),
            questions: references.zip(self.prepared.into_iter().flatten().flatten()).collect(),
            letter: self.letter,
        }
    }

    fn values<Q>(&self, sections: Vec<SectionValues<Q>>, tally: Option<Tally>) -> Values<Q> {
        Values {
            front: self.front.clone(),
            version: self.letter.clone(),
            total: Marks::new(self.counted.iter().map(|section| section.total).sum()).figure,
            notes: self.front.notes(self.front.pattern.rule(self.sections)),
            sections,
            tally,
        }
    }
}

impl SectionHead {
    fn new(section: &Section, counted: &Counted, numberer: &Numberer, reader: &mut Reader) -> Self {
        let own = section.instruction.as_ref().map(|text| reader.title(text));
        let has_alternatives = section.choice == Choice::EitherOr;
        let number = (numberer.pattern == Pattern::Msbte && !has_alternatives).then_some(numberer.last);
        let is_told_above = |each: f64| number.is_some() || section.title.is_some() && each <= SHORT_ANSWER;
        Self {
            title: section.title.as_ref().map(|text| reader.title(text)),
            number,
            instruction: own.or_else(|| numberer.instruction(section.choice).map(|words| Prose::literal(&words))),
            arithmetic: counted.arithmetic(),
            total: Marks::new(counted.total).figure,
            shows_marks: !counted.each.is_some_and(is_told_above),
            has_alternatives,
        }
    }
}
