//! An assignment: its sheets, its key, and the table of a whole class's answers.

use solvebook_documents::assignment::{ClassAnswers, Key, Particular, Sheets};
use solvebook_documents::prose::{self, Align, Inline, Prose};
use solvebook_documents::question::Marks;
use solvebook_documents::sheet_problem::{AnswerWords, SheetProblem};
use solvebook_documents::single_line;

use super::heading::plain_paragraph;
use super::key::{answers_in_line, assumed_in_line};
use crate::docx::Writer;
use crate::docx::area::{Area, set_aside};
use crate::docx::body::{Item, Paragraph, keep_together};
use crate::docx::lists::Sequence;
use crate::docx::properties::{TINT, Tab, Twips, mm};
use crate::docx::runs::{self, Face, TAB};
use crate::docx::section::SectionStart;
use crate::docx::styles::{INDENT, Style};
use crate::docx::table::{inlines, words};

const GAP_ABOVE_PROBLEM: Twips = 220;

impl Writer<'_> {
    /// Each sheet is a section, whose pages are numbered from 1.
    pub fn sheets<'m>(&mut self, sheets: &'m Sheets) -> &'m Prose {
        let (header, width) = (&sheets.header, self.page.text_width());
        for sheet in &sheets.sheets {
            let mut items = self.heading(&header.heading, &header.heading.title);
            items.extend(self.particulars(&sheet.particulars));
            let instructions = Vec::from_iter(header.instructions.iter().map(|line| line.blocks().to_vec()));
            items.extend(self.list(None, &instructions, Area::new(Style::ItalicInstruction, width)));
            let mut numbers = self.problem_numbers();
            for problem in &sheet.questions {
                items.extend(self.problem(problem, &mut numbers, &sheets.words));
            }
            let running = self.running_foot(&sheet.footer);
            self.add_section(SectionStart::FIRST, &running, items);
        }
        &header.heading.title
    }

    /// Spread across the line.
    fn particulars(&mut self, particulars: &[Particular]) -> Option<Item> {
        let widths = Vec::from_iter(particulars.iter().map(|each| {
            self.twips(1.08 * self.ems_of(&inlines(&single_line::prefixed(&format!("{}: ", each.label), &each.value))))
        }));
        let (line, last) = (self.page.text_width(), particulars.len().checked_sub(1)?);
        let gap = (line - widths.iter().sum::<Twips>()) / last.max(1) as Twips;
        let (mut paragraph, mut at) = (Paragraph::new(Style::Particulars, String::new()), 0);
        for (index, each) in particulars.iter().enumerate() {
            if index > 0 && gap < mm(2) {
                paragraph.runs += &runs::text("\u{2003} ", Face::default());
            } else if index > 0 {
                paragraph.runs += TAB;
                paragraph.properties.tabs.push(if index == last {
                    Tab::new(Align::Right, line)
                } else {
                    Tab::new(Align::Left, at)
                });
            }
            let face = if each.is_of_student { Face::default().bold() } else { Face::default() };
            paragraph.runs +=
                &(runs::text(&format!("{}: ", each.label), Face::default()) + &self.line(&each.value, face));
            at += widths[index] + gap;
        }
        Some(paragraph.into())
    }

    pub fn problem_numbers(&self) -> Sequence {
        Area::new(Style::Question, self.page.text_width()).indented(INDENT).sequence(INDENT, true)
    }

    /// With its parts and any final answers, all on one page.
    pub fn problem(&mut self, problem: &SheetProblem, numbers: &mut Sequence, labels: &AnswerWords) -> Vec<Item> {
        let (question, width) = (&problem.question, self.page.text_width());
        let area = Area { depth: 1, ..Area::new(Style::Question, width).indented(INDENT) };
        let add_marks = |items: &mut Vec<Item>, marks: &Marks, area| {
            let marks = runs::unbroken(&format!("({})", marks.words), Face::default().in_style(Style::MarksLabel));
            set_aside(items, &marks, Tab::new(Align::Right, width), area);
        };
        let mut items = self.prose(&question.stem, area);
        self.label(&mut items, &question.number, numbers, area);
        if let Some(Item::Paragraph(first)) = items.first_mut() {
            first.properties.before = Some(GAP_ABOVE_PROBLEM);
        }
        question.marks.iter().filter(|_| problem.shows_marks).for_each(|marks| add_marks(&mut items, marks, area));
        items.extend(self.prose(&question.choices, area));
        items.extend(self.prose(&question.figures, area));
        let (mut sequence, inner) =
            (area.indented(INDENT).sequence(INDENT, false), Area { depth: 2, ..area.indented(INDENT) });
        for part in &question.parts {
            let mut asked = self.prose(&part.stem, inner);
            self.label(&mut asked, &part.number, &mut sequence, inner);
            part.marks.iter().for_each(|marks| add_marks(&mut asked, marks, inner));
            asked.extend(self.prose(&part.choices, inner));
            items.extend(asked.into_iter().chain(self.prose(&part.figures, inner)));
        }
        if !problem.results.is_empty() {
            let mut runs = runs::text(labels.answers, Face::default().italic());
            for each in &problem.results {
                let mut pieces = vec![Prose::literal(" "), answers_in_line(each)];
                if !each.assumed.is_empty() {
                    pieces.extend([
                        Prose::literal(&format!(" ({} ", labels.taking)),
                        assumed_in_line(each),
                        Prose::literal(")"),
                    ]);
                }
                pieces.push(Prose::literal("."));
                runs += &self.line(&single_line::concat(&pieces), Face::default());
            }
            items.push(area.paragraph(Style::ShortAnswer, 0, runs).into());
        }
        keep_together(&mut items);
        items
    }

    pub fn assignment_key<'m>(&mut self, key: &'m Key) -> &'m Prose {
        let mut top = self.heading(&key.header.heading, &key.full_title);
        top.extend(self.particulars(&key.particulars));
        let running = self.running_foot(&key.footer);
        let (start, mut items) = self.start_columns(top, &running);
        if let Some(grid) = &key.grid {
            items.push(plain_paragraph(Style::Subheading, grid.title).into());
            items.extend(self.prose(&grid.table, Area::new(Style::Instruction, self.page.column_width())));
        }
        for answered in &key.questions {
            items.extend(self.marked_in_margin(&answered.question, &answered.label));
        }
        self.add_section(start, &running, items);
        &key.full_title
    }

    /// A table for each problem, and more than one where its columns would not fit.
    pub fn class_answers<'m>(&mut self, answers: &'m ClassAnswers) -> &'m Prose {
        let (labels, lead) = (&answers.words, 1 + usize::from(answers.has_names));
        let most = if answers.has_names { 12 } else { 15 };
        let mut items = Vec::from_iter(self.centred(&answers.header.heading.code_and_subject, Face::default().bold()));
        items.push(self.titled(Style::PaperTitle, &answers.full_title).into());
        items.push(plain_paragraph(Style::SmallPrint, labels.shading).aligned(Align::Centre).into());
        for table in &answers.tables {
            for (batch, columns) in table.columns.chunks(most).enumerate() {
                let title =
                    if batch == 0 { table.title.clone() } else { format!("{}, {}", table.title, labels.continued) };
                items.push(plain_paragraph(Style::Subheading, &title).into());
                let mut head = Vec::from_iter([labels.register, labels.name].into_iter().take(lead).map(words));
                head.extend(columns.iter().map(|column| {
                    let name = inlines(&single_line::join([&Prose::literal(&column.part), &column.symbol], " "));
                    if column.unit.is_empty() {
                        name
                    } else {
                        [name, vec![Inline::Break], words(&column.unit)].concat()
                    }
                }));
                let rows = answers.students.iter().zip(&table.rows).map(|(student, values)| {
                    let whose = [&student.register, student.name.as_deref().unwrap_or_default()].into_iter().take(lead);
                    whose.chain(values.iter().skip(batch * most).take(most).map(String::as_str)).map(words).collect()
                });
                let aligns = [vec![Align::Left; lead], vec![Align::Centre; columns.len()]].concat();
                let content = prose::Table { columns: aligns, head, rows: rows.collect() };
                let mut written = self.table_within(&content, self.page.text_width(), None);
                let cells =
                    written.rows.iter_mut().skip(1).flat_map(|row| row.cells.iter_mut().skip(lead).zip(columns));
                cells.for_each(|(cell, column)| cell.shade = column.is_given.then_some(TINT));
                items.push(written.into());
            }
        }
        let running = self.running_foot(&answers.footer);
        self.add_section(SectionStart::FIRST, &running, items);
        &answers.full_title
    }
}
