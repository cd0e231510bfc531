//! All that follows a question in the notes or in a lesson: its solution or written answer, its parts and its note.

use solvebook_documents::prose::{Align, Inline, Prose, Table, plain};
use solvebook_documents::question::{DataList, Marks, QuestionValues, QuestionWording, SolutionWording, StepWording};
use solvebook_documents::single_line;

use super::heading::{bold, is_empty};
use crate::docx::Writer;
use crate::docx::area::{Area, opening, set_aside, spacer};
use crate::docx::body::{Cell, Item, Paragraph, Row, keep_rows_together, keep_with_next};
use crate::docx::properties::{ACCENT, Tab};
use crate::docx::runs::{self, Face};
use crate::docx::styles::Style;
use crate::docx::table::inlines;

#[derive(Clone, Copy)]
pub struct AnswerPlace {
    pub area: Area,
    /// Of each step and part.
    pub shows_marks: bool,
}

/// `[5 marks]`
pub fn bracketed_marks(marks: &Marks, face: Face) -> String {
    runs::unbroken(&format!("[{}]", marks.words), face.light().in_style(Style::MarksLabel))
}

/// Puts runs and a space before the first words.
pub fn run_in(items: &mut Vec<Item>, label: &str, area: Area) {
    opening(items, area).runs.insert_str(0, &(label.to_owned() + &runs::text(" ", Face::default())));
}

/// Of a heading that runs into its paragraph.
pub fn run_in_face() -> Face {
    let mut face = Face::default().bold();
    face.properties.colour = Some(ACCENT);
    face
}

/// With a full stop, unless it ends in a stop of its own.
pub fn as_sentence(line: &Prose) -> Prose {
    let is_closed = is_empty(line) || plain::blocks(line.blocks()).ends_with(['.', '?', '!', ':']);
    if is_closed { line.clone() } else { single_line::concat([line, &Prose::literal(".")]) }
}

/// "Given: load W = 5 kN; length l = 2 m."
fn sentence(list: &DataList) -> Prose {
    let data = Vec::from_iter(list.data.iter().map(|datum| {
        let source = datum.source.as_ref().map(|source| Prose::literal(&format!("({source})")));
        single_line::join([&datum.name, &datum.value].into_iter().chain(&source), " ")
    }));
    let said = single_line::join([&Prose::literal(list.lead), &single_line::join(&data, "; ")], ": ");
    single_line::concat([&said, &Prose::literal(".")])
}

impl Writer<'_> {
    pub fn answer(&mut self, question: &QuestionValues, place: AnswerPlace) -> Vec<Item> {
        let (wording, area) = (QuestionWording::of(question), place.area);
        let mut items = wording.solution.as_ref().map(|solution| self.solution(solution, place)).unwrap_or_default();
        items.extend(self.prose(&question.answer, area));
        let boxed = Area::new(Style::QuestionPart, area.right);
        let mut sequence = Area { depth: 1, ..boxed }.sequence(0, true);
        for part in &question.parts {
            let mut asked = self.prose(&part.stem(), boxed);
            self.label(&mut asked, &part.number, &mut sequence, boxed);
            if let Some(marks) = part.marks.as_ref().filter(|_| place.shows_marks) {
                set_aside(
                    &mut asked,
                    &bracketed_marks(marks, Face::default()),
                    Tab::new(Align::Right, boxed.right),
                    boxed,
                );
            }
            asked.extend(self.prose(&part.after_stem(), area));
            keep_with_next(&mut asked);
            items.extend(asked.into_iter().chain(self.prose(&part.figures, area)).chain(self.answer(part, place)));
        }
        if !is_empty(&question.note) {
            let note = Area { right: area.right, ..Area::new(Style::Note, area.right) }.indented(area.left);
            let mut written = self.prose(&question.note, note);
            run_in(&mut written, &bold(&format!("{}.", wording.note_label)), note);
            items.extend(written);
        }
        items
    }

    fn solution(&mut self, solution: &SolutionWording, place: AnswerPlace) -> Vec<Item> {
        let area = place.area;
        let mut items = self.prose(&solution.opening.as_ref().map(sentence).unwrap_or_default(), area);
        run_in(&mut items, &bold(&format!("{}.", solution.title)), area);
        if solution.opening.is_none() {
            keep_with_next(&mut items);
        }
        for list in &solution.premises {
            items.extend(self.prose(&sentence(list), area));
        }
        for step in &solution.steps {
            items.extend(self.step(step, place));
        }
        if solution.shows_summary {
            items.extend(self.results(solution, area));
        }
        items.extend(self.prose(&solution.values.figures, area));
        items
    }

    fn step(&mut self, step: &StepWording, place: AnswerPlace) -> Vec<Item> {
        let (area, marks) = (place.area, step.values.marks.as_ref().filter(|_| place.shows_marks));
        let mut items = self.prose(&step.values.body, area);
        if is_empty(&step.values.heading) && marks.is_none() {
            return items;
        }
        let number = step.number.map(|number| format!("{number}. ")).unwrap_or_default();
        let title = single_line::prefixed(&number, &step.values.heading);
        if self.look.is_compact {
            let marks = marks.map(|marks| Prose::literal(&format!("[{}]", marks.words)));
            let title = single_line::join([&as_sentence(&title)].into_iter().chain(&marks), " ");
            let title = self.line(&title, run_in_face());
            run_in(&mut items, &title, area);
        } else {
            let marks = marks.map(|marks| bracketed_marks(marks, Face::of(Style::Step))).unwrap_or_default();
            let title = self.line(&title, Face::of(Style::Step));
            items.insert(0, self.across(Style::Step, title, marks).into());
        }
        items
    }

    fn results(&mut self, solution: &SolutionWording, area: Area) -> Vec<Item> {
        let answers = &solution.values.answers;
        if self.look.is_compact {
            let lines = Vec::from_iter(answers.iter().map(|answer| {
                let named = single_line::join([&answer.name, &answer.symbol], ", ");
                single_line::join([&named, &answer.value], if is_empty(&answer.symbol) { ": " } else { " = " })
            }));
            let note = Area::new(Style::Note, area.right);
            let mut items = self.prose(&as_sentence(&single_line::join(&lines, "; ")), note);
            run_in(&mut items, &runs::text(&format!("{}.", solution.summary_title), run_in_face()), note);
            return items;
        }
        let rows = answers.iter().map(|answer| [&answer.name, &answer.symbol, &answer.value].map(inlines).into());
        let table = Table { columns: vec![Align::Left; 3], head: vec![Vec::<Inline>::new(); 3], rows: rows.collect() };
        let mut table = self.table_within(&table, area.width(), Some(2));
        let title = Paragraph::new(Style::TableText, runs::text(solution.summary_title, run_in_face()));
        table.rows.insert(0, Row::head(vec![Cell::from(title).spanning(3)]));
        keep_rows_together(&mut table.rows);
        table.style = Style::BoxTable;
        vec![spacer().into(), table.into(), spacer().into()]
    }
}
