//! One version of a paper, with its key and its sheet of final answers.

use serde::Serialize;
use solvebook_documents::prose::{Prose, Reader};
use solvebook_engine::diagnostic::Report;

use super::Issued;
use super::blueprint::{Choice, Section};
use super::front::Front;
use super::marks::Counted;
use super::numbering::{Address, Numberer, Row};
use super::pattern::Pattern;
use super::tally::Tally;
use crate::document::Marks;
use crate::output::Artifact;
use crate::paper::SHORT_ANSWER;
use crate::paper::key::Answered;
use crate::paper::posed::Posed;
use crate::render::Press;

pub struct Version<'a> {
    pub front: &'a Front,
    pub stem: String,
    /// `A`, where there are several.
    pub letter: Option<String>,
    pub sections: &'a [Section],
    pub counted: &'a [Counted],
    /// By section, offer and piece.
    pub posed: Vec<Vec<Vec<Posed>>>,
}

#[derive(Serialize)]
struct Values<'a, Q> {
    #[serde(flatten)]
    front: &'a Front,
    version: Option<&'a str>,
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
struct OfferValues {
    /// The module that it opens.
    module: Option<usize>,
    /// Whether an OR stands before it.
    is_alternative: bool,
    has_letters: bool,
    rows: Vec<Row>,
}

impl Version<'_> {
    pub fn print(mut self, press: &Press, report: &mut Report) -> Vec<Artifact> {
        let mut numberer = Numberer { pattern: self.front.pattern, last: 0 };
        let (mut paper, mut key, mut modules) = (Vec::new(), Vec::new(), 0);
        for ((section, counted), offers) in self.sections.iter().zip(self.counted).zip(&mut self.posed) {
            let addresses = numberer.section(section, &counted.pieces);
            let mut head =
                SectionHead::new(section, counted, &numberer, &mut Reader::new(&press.job.course.files, report));
            let mut above = Address { number: head.number.unwrap_or(0), ..Address::default() };
            let (mut asked, mut answered) = (Vec::new(), Vec::new());
            for (place, (pieces, addresses)) in offers.iter_mut().zip(addresses).enumerate() {
                let (mut rows, has_letters) = (Vec::new(), addresses.iter().any(|address| !address.letter.is_empty()));
                for (posed, address) in pieces.iter_mut().zip(addresses) {
                    numberer.label(posed, &address);
                    rows.extend(numberer.rows(&posed.asked, &address, &above));
                    answered.push(Answered::new(address.number.to_string(), address.rest(), posed));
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
        let stem = &self.stem;
        let key = self.values(key, Some(Tally::new(self.posed.iter().flatten().flatten())));
        let mut artifacts = press.print("paper", stem, &self.values(paper, None), report);
        artifacts.extend(press.print("key", &format!("{stem}-key"), &key, report));
        if key.sections.iter().flat_map(|section| &section.questions).any(|question| !question.results.is_empty()) {
            artifacts.extend(press.print("final-answers", &format!("{stem}-answers"), &key, report));
        }
        artifacts
    }

    pub fn issue(self) -> Issued {
        let mut numberer = Numberer { pattern: self.front.pattern, last: 0 };
        let addresses = self
            .sections
            .iter()
            .zip(self.counted)
            .flat_map(|(section, counted)| numberer.section(section, &counted.pieces));
        let references =
            addresses.flatten().map(|address| format!("{} {}", address.number, address.rest()).trim().to_owned());
        let questions = references.zip(self.posed.into_iter().flatten().flatten()).collect();
        Issued { stem: self.stem, title: self.front.heading.title.clone(), questions }
    }

    fn values<Q>(&self, sections: Vec<SectionValues<Q>>, tally: Option<Tally>) -> Values<'_, Q> {
        Values {
            front: self.front,
            version: self.letter.as_deref(),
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
