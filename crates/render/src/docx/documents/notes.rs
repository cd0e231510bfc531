//! Study notes, and the book.

use solvebook_documents::book::Book;
use solvebook_documents::notes::{ListedQuestion, Notes, SetValues};
use solvebook_documents::prose::{Align, Numbering, Prose, plain};

use super::answer::{AnswerPlace, bracketed_marks};
use super::contents::Contents;
use super::heading::plain_paragraph;
use crate::docx::Writer;
use crate::docx::area::{Area, set_aside};
use crate::docx::body::{Item, Paragraph, keep_with_next};
use crate::docx::lists::Sequence;
use crate::docx::properties::Tab;
use crate::docx::runs::{self, BREAK, Face, TAB};
use crate::docx::section::{Running, RunningLine, SectionStart};
use crate::docx::styles::{INDENT, Style};

/// The questions of one section: those that are set in bold, and those in a box.
struct QuestionNumbers {
    short: Sequence,
    long: Sequence,
}

impl Writer<'_> {
    pub fn notes<'m>(&mut self, notes: &'m Notes) -> &'m Prose {
        let Notes { course, subject, cover, set } = notes;
        let has_cover = set.asks_for_cover || set.cover && !self.look.is_compact;
        if has_cover {
            self.cover(course, cover);
        }
        let top = match self.look.is_compact {
            true => self.masthead(course, cover, set.cover && !has_cover),
            false => {
                let unit = set.heading.unit.as_ref().map(|unit| self.titled(Style::Subtitle, unit));
                unit.into_iter().chain([self.titled(Style::Title, &set.heading.title)]).map(Item::from).collect()
            }
        };
        let running = self.running_head(subject, &set.full_title);
        let (start, mut items) = self.start_columns(top, &running);
        let mut contents = Contents::new(if set.contents { 2 } else { 0 });
        let body = self.set(set, 1, &mut contents);
        items.extend(contents.entries.into_iter().chain(body));
        self.add_section(start, &running, items);
        &set.heading.title
    }

    pub fn book<'m>(&mut self, book: &'m Book) -> &'m Prose {
        let is_compact = self.look.is_compact;
        let running = self.running_head(&book.title, &book.cover.subject);
        if is_compact {
            let top = self.masthead(&book.course, &book.cover, true);
            self.start_columns(top, &running);
        } else {
            self.cover(&book.course, &book.cover);
        }
        let (mut contents, mut chapters) = (Contents::new(if is_compact { 1 } else { 2 }), Vec::new());
        for set in &book.sets {
            let heading = self.listed_heading(&set.full_title, 1, "", &mut contents);
            chapters.push(Vec::from_iter([heading].into_iter().chain(self.set(set, 2, &mut contents))));
        }
        let mut items = vec![plain_paragraph(Style::Title, book.contents_title).into()];
        items.extend(contents.entries);
        if is_compact {
            items.extend(chapters.into_iter().flatten());
            self.add_section(SectionStart::SamePage, &running, items);
            return &book.title;
        }
        let running = Running { foot: RunningLine::page_number(), ..Running::default() };
        self.add_section(SectionStart::First { has_roman_numbers: true }, &running, items);
        for (index, (set, items)) in book.sets.iter().zip(chapters).enumerate() {
            let running = self.running_head(&book.title, &set.full_title);
            self.add_section(SectionStart::NewPage { is_page_one: index == 0 }, &running, items);
        }
        &book.title
    }

    fn running_head(&mut self, left: &Prose, right: &Prose) -> Running {
        let [left, right] = [left, right].map(|side| self.line(side, Face::default()));
        let head = RunningLine { left, right, ..RunningLine::default() };
        Running { head, is_head_a_code: false, foot: RunningLine::page_number() }
    }

    /// `remark` stands at the right.
    fn listed_heading(&mut self, title: &Prose, level: usize, remark: &str, contents: &mut Contents) -> Item {
        let style = if level == 1 { Style::Heading1 } else { Style::Heading2 };
        let mut heading = self.titled(style, title);
        heading.runs.insert_str(0, &self.listed(contents, level, &plain::blocks(title.blocks())));
        if !remark.is_empty() {
            let mut face = Face::of(style).italic().light();
            face.properties.size = Some(self.look.size);
            heading.runs += &(TAB.to_owned() + &runs::text(remark, face));
            heading.properties.tabs.push(Tab::new(Align::Right, self.page.column_width()));
        }
        heading.into()
    }

    fn set(&mut self, set: &SetValues, level: usize, contents: &mut Contents) -> Vec<Item> {
        let (width, mut items) = (self.page.column_width(), Vec::new());
        for topic in &set.theory {
            items.extend(topic.heading.as_ref().map(|heading| self.listed_heading(heading, level, "", contents)));
            items.extend(self.prose(&topic.body, Area::new(Style::BodyText, width)));
        }
        for section in &set.sections {
            let remark = section.remark.as_deref().unwrap_or_default();
            items.push(self.listed_heading(&Prose::literal(&section.title), level, remark, contents));
            let mut numbers = QuestionNumbers {
                short: Area::new(Style::ShortQuestion, width).sequence(INDENT, true),
                long: Area::new(Style::LongQuestion, width).sequence(0, true),
            };
            for listed in &section.questions {
                let is_short =
                    listed.is_short && listed.question.solution().is_none() && listed.question.parts.is_empty();
                let bookmark =
                    if is_short { String::new() } else { self.listed(contents, level + 1, &listed.bookmark) };
                items.extend(self.listed_question(listed, is_short, &bookmark, &mut numbers, set.show_marks));
            }
        }
        if !set.references.is_empty() {
            items.push(self.listed_heading(&Prose::literal(set.references_title), level, "", contents));
            items.extend(self.numbered_lines(&set.references, Area::new(Style::BodyText, width)));
        }
        items
    }

    pub fn numbered_lines(&mut self, lines: &[Prose], area: Area) -> Vec<Item> {
        let entries = Vec::from_iter(lines.iter().map(|line| line.blocks().to_vec()));
        self.list(Some(&Numbering::counted(1, lines.len())), &entries, area)
    }

    /// `bookmark` is what its entry in the list of contents leads to.
    fn listed_question(
        &mut self,
        listed: &ListedQuestion,
        is_short: bool,
        bookmark: &str,
        numbers: &mut QuestionNumbers,
        shows_marks: bool,
    ) -> Vec<Item> {
        let (question, width) = (&listed.question, self.page.column_width());
        let (style, answer_style, sequence) = match is_short {
            true => (Style::ShortQuestion, Style::ShortAnswer, &mut numbers.short),
            false => (Style::LongQuestion, Style::Answer, &mut numbers.long),
        };
        let (area, face) = (Area::new(style, width), Face::of(style));
        let mut items = self.prose(&question.stem(), area);
        self.label(&mut items, &question.number, sequence, area);
        if let Some(Item::Paragraph(first)) = items.first_mut() {
            first.runs.insert_str(0, bookmark);
        }
        let marks = listed.shown_marks.iter().map(|marks| bracketed_marks(marks, face));
        let sittings = question.asked.iter().map(|sitting| runs::unbroken(&format!("({sitting})"), face.bold()));
        let labels = Vec::from_iter(marks.chain(sittings)).join(&runs::text(" ", face));
        // Several sittings would seldom fit beside the last words.
        let most_beside = if self.look.is_compact { 1 } else { 2 };
        if question.asked.len() + usize::from(listed.shown_marks.is_some()) > most_beside
            && let Some(Item::Paragraph(last @ Paragraph { is_text: true, .. })) = items.last_mut()
        {
            last.runs += BREAK;
        }
        set_aside(&mut items, &labels, Tab::new(Align::Right, area.right), area);
        let area = Area::new(answer_style, width);
        items.extend(self.prose(&question.after_stem(), area));
        keep_with_next(&mut items);
        items.extend(self.prose(&question.figures, area));
        match &listed.referral {
            Some(referral) => items.push(area.text(runs::text(referral, Face::default().italic())).into()),
            None => items.extend(self.answer(question, AnswerPlace { area, shows_marks })),
        }
        items
    }
}
