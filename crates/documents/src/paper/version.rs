//! One version of a paper, with its key, its scheme of valuation and its sheet of final answers.

use std::sync::Arc;

use solvebook_engine::course::roman;
use solvebook_engine::diagnostic::Span;

use super::Paper;
use super::blueprint::{Choice, Section};
use super::board::{SlotValues, bands};
use super::header::{has_words_only_in_margins, set_name};
use super::marks::SectionMarks;
use super::model::{
    AnswerKey, KEY_WORDS, PrintedQuestion, QuestionPaper, QuestionTable, SectionHead, SectionValues, VersionHeader,
};
use super::numbering::Numberer;
use super::scheme::{SCHEME_TITLE, Scheme};
use super::tally::Tally;
use crate::answer_grid::AnswerGrid;
use crate::footer::Footer;
use crate::key::AnsweredQuestion;
use crate::labels::number_in;
use crate::prose::{Prose, Reader};
use crate::question::{Marks, PreparedQuestion};
use crate::selection::SHORT_ANSWER;
use crate::{Document, single_line};

pub enum PaperModel {
    Paper(Box<QuestionPaper>),
    Key(Arc<AnswerKey>),
    FinalAnswers(Arc<AnswerKey>),
    Scheme(Box<Scheme>),
}

pub struct PaperVersion {
    /// `A`, where there are several.
    pub letter: Option<String>,
    pub title: Prose,
    pub paper: Document<PaperModel>,
    pub key: Document<PaperModel>,
    pub scheme: Document<PaperModel>,
    /// A paper with no worked problem and no objective question has none.
    pub final_answers: Option<Document<PaperModel>>,
    /// Each with its number on the paper: `11 (a)`.
    pub questions: Vec<(String, PreparedQuestion)>,
}

pub struct PreparedSection {
    pub slots: Vec<PreparedSlot>,
    pub marks: SectionMarks,
}

/// A question, or one side of an OR, as its sub-questions.
pub struct PreparedSlot {
    pub questions: Vec<PreparedQuestion>,
}

impl PreparedSection {
    pub fn questions(&self) -> impl Iterator<Item = &PreparedQuestion> {
        self.slots.iter().flat_map(|slot| &slot.questions)
    }

    /// The number of each pair's unit, if each pair is of one numbered unit, later than the last.
    /// Two pairs of one unit must not share a heading, since a student answers one question from each module.
    fn units_of_pairs(&self) -> Option<Vec<usize>> {
        let unit_of_pair = |pair: &[PreparedSlot]| {
            let questions = pair.iter().flat_map(|slot| &slot.questions);
            let mut units = questions.map(|question| number_in(question.source.set.unit.as_deref()?));
            let first = units.next()?;
            first.filter(|_| units.all(|unit| unit == first))
        };
        self.slots
            .chunks(2)
            .map(unit_of_pair)
            .collect::<Option<Vec<_>>>()
            .filter(|units| units.is_sorted_by(|a, b| a < b))
    }
}

impl PaperVersion {
    pub(super) fn new(
        paper: &Paper,
        letter: Option<String>,
        mut sections: Vec<PreparedSection>,
        sources: &Arc<[Span]>,
        reader: &mut Reader,
    ) -> Self {
        let (board, version) = (&paper.board, letter.as_deref());
        let columns = board.table.in_order(paper.header.columns);
        let numberer = Numberer::new(&board.numbering, &columns);
        let mut layout = SectionLayout { paper, numberer, module: 0, printed: Vec::new(), answered: Vec::new() };
        for (section, prepared) in paper.sections.iter().zip(&mut sections) {
            layout.add(section, prepared, reader);
        }
        let total = Marks::new(sections.iter().map(|section| section.marks.total).sum()).figure;
        let values = paper.header.slot_values(version, &total);
        let header = VersionHeader {
            header: paper.header.clone(),
            version: letter.clone(),
            title_and_set: paper.header.title_and_set(version),
            full_title: paper.header.full_title(version),
            notes: paper.header.notes(board, &paper.rule(), &values),
            total,
        };
        let tally = Tally::new(sections.iter().flat_map(PreparedSection::questions), &header.total);
        let key = Arc::new(paper.answer_key(header.clone(), layout.answered, tally, &values));
        let question_paper = Box::new(paper.question_paper(header, layout.printed, &values));

        let stem = version.map_or(paper.name.clone(), |letter| format!("{}-{letter}", paper.name));
        let document = |ending: &str, model| {
            let page =
                if matches!(model, PaperModel::Key(_)) { paper.page.clone() } else { paper.page.without_layout() };
            Document { stem: format!("{stem}{ending}"), sources: sources.clone(), page, model }
        };
        let scheme = Box::new(Scheme::new(&key, paper.footer(SCHEME_TITLE, version)));
        let answered = || key.sections.iter().flat_map(|section| &section.questions);
        let has_results = answered().any(|question| !question.results.is_empty());
        let references = answered().map(|question| question.reference.clone());
        let prepared = sections.into_iter().flat_map(|section| section.slots).flat_map(|slot| slot.questions);
        Self {
            title: paper.header.heading.title.clone(),
            paper: document("", PaperModel::Paper(question_paper)),
            key: document("-key", PaperModel::Key(key.clone())),
            scheme: document("-scheme", PaperModel::Scheme(scheme)),
            final_answers: has_results.then(|| document("-answers", PaperModel::FinalAnswers(key.clone()))),
            questions: references.zip(prepared).collect(),
            letter,
        }
    }
}

impl Paper {
    fn is_ruled(&self) -> bool {
        self.board.table.is_ruled(self.header.columns)
    }

    /// The sentence that says which questions to answer.
    fn rule(&self) -> Prose {
        let numbered =
            |section: &Section| if section.is_one_question(&self.board.numbering) { 1 } else { section.answered() };
        self.board.rules.sentence(&self.sections, self.sections.iter().map(numbered).sum())
    }

    fn question_paper(
        &self,
        header: VersionHeader,
        sections: Vec<SectionValues<PrintedQuestion>>,
        values: &SlotValues,
    ) -> QuestionPaper {
        let (board, table) = (&self.board, &self.board.table);
        let columns = table.in_order(self.header.columns);
        QuestionPaper {
            header,
            bands: bands(&board.heading, values),
            notes_label: board.instructions_label.clone(),
            notes_layout: board.instructions_layout,
            table: QuestionTable {
                is_ruled: self.is_ruled(),
                number_head: table.number_head.clone(),
                question_head: table.question_head.clone(),
                marks_head: table.heads.marks.clone(),
                column_heads: columns.into_iter().map(|column| table.heads.of(column).to_owned()).collect(),
                alternative: if self.is_ruled() { &table.or } else { &board.or }.fill(values),
            },
            sections,
            ending: board.ending.fill(values),
            page_head: board.page_head.fill(values),
            footer: board.page_foot.fill(&self.header.heading, values),
            needs_margins: has_words_only_in_margins(board, values),
            tally: None,
        }
    }

    /// It ends "Answer key, Set A".
    fn footer(&self, kind: &str, version: Option<&str>) -> Footer {
        let set = version.map(|letter| format!(", {}", set_name(letter))).unwrap_or_default();
        Footer::new(&self.header.heading, &format!("{kind}{set}"))
    }

    fn answer_key(
        &self,
        header: VersionHeader,
        sections: Vec<SectionValues<AnsweredQuestion>>,
        tally: Tally,
        values: &SlotValues,
    ) -> AnswerKey {
        let layout = &self.board.key;
        let examiners = layout.examiners.iter().map(|line| line.fill(values));
        AnswerKey {
            key_title: layout.title.clone(),
            maximum: format!("Maximum marks: {}", header.total),
            is_table: layout.is_table,
            table_heads: layout.heads.clone(),
            examiners_title: layout.examiners_title.clone(),
            examiners: examiners.filter(|line| !single_line::is_empty(line)).collect(),
            grid: AnswerGrid::of(sections.iter().flat_map(|section| &section.questions)),
            sections,
            tally,
            footer: self.footer(&layout.title, header.version.as_deref()),
            words: KEY_WORDS,
            header,
        }
    }
}

/// Numbers the sections in turn, and sets out each for the paper and for the key.
struct SectionLayout<'a> {
    paper: &'a Paper,
    numberer: Numberer<'a>,
    /// The number of the last that was opened.
    module: usize,
    printed: Vec<SectionValues<PrintedQuestion>>,
    answered: Vec<SectionValues<AnsweredQuestion>>,
}

impl SectionLayout<'_> {
    fn add(&mut self, section: &Section, prepared: &mut PreparedSection, reader: &mut Reader) {
        let mut head = self.head(section, &prepared.marks, reader);
        let (mut printed, mut answered) = (Vec::new(), Vec::new());
        let units = prepared.units_of_pairs().filter(|_| head.has_alternatives).unwrap_or_default();
        for (index, slot) in prepared.slots.iter_mut().enumerate() {
            let addresses = self.numberer.open_slot(section, index, slot.questions.len());
            let has_letters = addresses.iter().any(|address| address.has_letter());
            let mut rows = Vec::new();
            for (question, address) in slot.questions.iter_mut().zip(addresses) {
                self.numberer.label(question, address);
                rows.extend(self.numberer.rows(&question.student_view(), address));
                answered.push(AnsweredQuestion::new(
                    address.number(),
                    self.numberer.letter_and_part(address),
                    question,
                ));
            }
            head.shows_marks |= rows.len() > 1;
            head.has_letters |= has_letters;
            let is_alternative = head.has_alternatives && index % 2 == 1;
            let module_heading = if head.has_alternatives && !is_alternative {
                self.open_module(section, units.get(index / 2).copied())
            } else {
                Prose::default()
            };
            let module = (!single_line::is_empty(&module_heading)).then_some(self.module);
            printed.push(PrintedQuestion { module, module_heading, is_alternative, has_letters, rows });
        }
        let after_title = Prose::literal(&format!("({} marks)", head.arithmetic));
        let key_head = SectionHead { after_title, title_in_capitals: false, ..head.clone() };
        self.answered.push(SectionValues { head: key_head, questions: answered });
        self.printed.push(SectionValues { head, questions: printed });
    }

    /// Its heading, if the board prints one here.
    fn open_module(&mut self, section: &Section, unit: Option<usize>) -> Prose {
        self.module = unit.unwrap_or(self.module + 1);
        let board = &self.paper.board;
        if section.title.is_some() && !board.modules_under_titles {
            return Prose::default();
        }
        let values = SlotValues::default()
            .with_text("number", &self.module.to_string())
            .with_text("roman", &roman(self.module).to_uppercase());
        board.module_heading.fill(&values)
    }

    fn head(&mut self, section: &Section, marks: &SectionMarks, reader: &mut Reader) -> SectionHead {
        let board = &self.paper.board;
        let address = self.numberer.open_section(section);
        let instruction = match &section.instruction {
            Some(text) => reader.title(text),
            None => board.section_rules.sentence(section, address.is_some()),
        };
        let (arithmetic, total) = (marks.arithmetic(), Marks::new(marks.total));
        let values = SlotValues::default().with_text("arithmetic", &arithmetic).with_text("total", &total.figure);
        let is_told_above = |each: f64| address.is_some() || section.title.is_some() && each <= SHORT_ANSWER;
        SectionHead {
            title: section.title.as_ref().map(|text| reader.title(text)),
            after_title: board.section_marks.fill(&values),
            title_in_capitals: board.section_capitals,
            number: address.map(|address| address.number()),
            label: address.map(|address| self.numberer.question_label(address)).unwrap_or_default(),
            instruction: (!single_line::is_empty(&instruction)).then_some(instruction),
            arithmetic,
            total: total.figure,
            total_words: total.words,
            shows_marks: self.paper.is_ruled() || !marks.each.is_some_and(is_told_above),
            has_alternatives: section.choice == Choice::EitherOr,
            has_letters: false,
        }
    }
}
