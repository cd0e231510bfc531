//! A course plan as a table, and then a page for each period that has more than a topic.

use solvebook_documents::lessons::{Period, Plan};
use solvebook_documents::prose::{self, Align, Prose};
use solvebook_documents::question::QuestionValues;

use super::answer::{AnswerPlace, run_in};
use super::heading::{bold, is_empty, plain_paragraph};
use crate::docx::Writer;
use crate::docx::area::Area;
use crate::docx::body::{Cell, Item, Paragraph, Row, Table, inside_cell, keep_with_next};
use crate::docx::properties::{TINT, mm};
use crate::docx::runs::{self, Face};
use crate::docx::section::SectionStart;
use crate::docx::styles::Style;
use crate::docx::table::{cell, inlines, words};

impl Writer<'_> {
    pub fn lessons<'m>(&mut self, plan: &'m Plan) -> &'m Prose {
        let area = Area::new(Style::BodyText, self.page.text_width());
        let mut items = self.heading(&plan.heading, &plan.heading.title);
        items.extend(plan.has_syllabus.then(|| plain_paragraph(Style::Heading1, plan.words.syllabus).into()));
        for module in plan.modules.iter().filter(|module| !is_empty(&module.syllabus)) {
            if module.number.is_some() {
                let face = Face::of(Style::Subheading);
                let heading = self.line(&module.heading, face);
                items.push(self.across(Style::Subheading, heading, runs::text(&module.length, face.light())).into());
            }
            items.extend(self.prose(&module.syllabus, area));
        }
        for list in &plan.book_lists {
            items.push(plain_paragraph(Style::Heading1, list.title).into());
            items.extend(self.numbered_lines(&list.books, area));
        }
        items.extend([plain_paragraph(Style::Heading1, &plan.table_title).into(), self.plan_table(plan).into()]);
        for period in plan.modules.iter().flat_map(|module| &module.periods).filter(|period| period.has_page) {
            items.extend(self.period(period, plan));
        }
        let running = self.running_foot(&plan.footer);
        self.add_section(SectionStart::FIRST, &running, items);
        &plan.heading.title
    }

    fn plan_table(&mut self, plan: &Plan) -> Table {
        let (count, topic) = (plan.table_heads.len(), 1 + usize::from(plan.has_modules));
        let periods = plan.modules.iter().flat_map(|module| &module.periods);
        let content = prose::Table {
            columns: (0..count).map(|column| if column < topic { Align::Centre } else { Align::Left }).collect(),
            head: plan.table_heads.iter().map(|head| words(head)).collect(),
            rows: periods.map(|period| period.cells.iter().map(inlines).collect()).collect(),
        };
        let mut table = self.table_within(&content, self.page.text_width(), Some(topic));
        let mut next = 1;
        for module in &plan.modules {
            next += module.periods.len();
            if let Some(assignment) = &module.assignment {
                let words = Paragraph::new(Style::TableText, self.line(assignment, Face::default().italic()));
                table.rows.insert(next, vec![Cell { shade: Some(TINT), ..Cell::from(words).spanning(count) }].into());
                next += 1;
            }
        }
        table
    }

    fn period(&mut self, period: &Period, plan: &Plan) -> Vec<Item> {
        let (width, labels) = (self.page.text_width(), &plan.words);
        let area = Area::new(Style::BodyText, width);
        let caption =
            |words: &str, is_wanted: bool| is_wanted.then(|| Item::from(plain_paragraph(Style::Heading2, words)));
        let mut items = vec![self.titled(Style::Heading1, &period.heading).with(|it| it.starts_page = true).into()];
        let (widths, mut rows) = (vec![mm(26), width - mm(26)], Vec::new());
        for detail in &period.details {
            let value = self.prose(&detail.value, Area::new(Style::TableText, inside_cell(widths[1])));
            rows.push(Row::from(vec![cell(Style::TableHeading, detail.label, Align::Left), value.into()]));
        }
        items.extend((!rows.is_empty()).then(|| Table::new(Style::DataTable, widths, rows).into()));
        items.extend(caption(labels.content, !period.content.is_empty()));
        for each in &period.content {
            if let Some(theory) = &each.theory {
                items.extend(theory.heading.as_ref().map(|heading| self.titled(Style::Subheading, heading).into()));
                items.extend(self.prose(&theory.body, area));
            } else if let Some(question) = &each.question {
                items.extend(self.taught(
                    question,
                    each.label,
                    if each.is_short { Style::Subheading } else { Style::LongQuestion },
                ));
            }
        }
        items.extend(caption(labels.links, !period.links.is_empty()));
        items.extend(self.list(None, &Vec::from_iter(period.links.iter().map(|link| link.blocks().to_vec())), area));
        items.extend(caption(labels.tutorial, !period.tutorial.is_empty()));
        let mut numbers = self.problem_numbers();
        for each in &period.tutorial {
            items.extend(match &each.solved {
                Some(solved) => self.taught(solved, &each.problem.question.number, Style::LongQuestion),
                None => self.problem(&each.problem, &mut numbers, &labels.answers),
            });
        }
        items.extend(caption(labels.summary, !is_empty(&period.summary)));
        items.extend(self.prose(&period.summary, area));
        items
    }

    /// A question with its answer. `style` is that of its statement.
    fn taught(&mut self, question: &QuestionValues, label: &str, style: Style) -> Vec<Item> {
        let [asked, area] = [style, Style::Answer].map(|style| Area::new(style, self.page.text_width()));
        let mut items = self.prose(&question.stem(), asked);
        run_in(&mut items, &if style.is_bold() { runs::text(label, Face::default()) } else { bold(label) }, asked);
        items.extend(self.prose(&question.after_stem(), area));
        keep_with_next(&mut items);
        items.extend(self.prose(&question.figures, area));
        items.extend(self.answer(question, AnswerPlace { area, shows_marks: false }));
        items
    }
}
