//! The cells of one row as the fields of a question.

use super::rows::RowReader;
use super::sheet::{Cell, CellKind};
use crate::import::cells::{self, UnitHeading};
use crate::import::columns::{Field, series_of};
use crate::import::markdown::lines_of_cell;
use crate::import::objective::{self, Choice};
use crate::import::question::ImportedQuestion;
use crate::import::rich::{Line, Rich, run_on};
use crate::import::wording::objective_heading;
use crate::import::{answer_label, pattern, tags, words};

impl<'a> RowReader<'a> {
    pub fn fields(&mut self, row: usize, question: &Cell) -> ImportedQuestion {
        let marks = self.parsed(row, Field::Marks, "marks", cells::marks, "Write one number, such as `2`.");
        let part = self.parsed(row, Field::Part, "part", cells::part, "Write `A` or `B`.");
        let part = part.or(self.columns.part()).or(self.part);
        let has_failed = self.sheet.rows[row].iter().any(|cell| cell.kind == CellKind::Failed);
        let is_filled =
            |column: usize| self.sheet.rows[row].get(column).is_some_and(|cell| !cells::is_blank(&cell.text));
        let is_doubted = has_failed || marks.is_none() && self.columns.holding(Field::Marks).any(is_filled);
        self.read_unit(row);
        let subject = self.text(row, Field::Subject);
        if !subject.is_empty() {
            self.subject = subject.replace('\n', " ");
        }
        let mut question = ImportedQuestion {
            id: self.text(row, Field::Id),
            question: lines_of_cell(&question.typed),
            answer: self.lines(row, Field::Answer),
            note: self.lines(row, Field::Note),
            row: Some(self.sheet.row_span(row)),
            is_doubted,
            marks,
            subject: self.subject.clone(),
            unit: self.unit.clone(),
            co: cells::with_prefix(&self.text(row, Field::Co), "CO"),
            level: cells::with_prefix(&self.text(row, Field::Level), "L"),
            asked: self.sittings(row),
            tags: cells::tags(&self.texts(row, Field::Tags).join(",")),
            ..ImportedQuestion::default()
        };
        if let Some(answer) = answer_label::take_from_cell(&mut question.question) {
            question.answer.extend(answer);
            let message = "An answer is in its question's cell, and is moved to `answer`, here and in any row like it.";
            self.warn_once(row, None, message.to_owned(), "Check the set, or give the answers a column of their own.");
        }
        take_tags(&mut question);
        question.marks = question.marks.or(part.and_then(|part| part.marks_each));
        question.is_short = part.map_or_else(|| question.marks.is_none_or(cells::is_short), |part| part.is_short);
        let choices = self.choices(row);
        let outcome = objective::settle(&mut question, choices, objective_heading(&self.sheet.name));
        if let Some(doubt) = outcome.doubt {
            self.warn(row, None, doubt.message, &doubt.hint);
        }
        if let Some(remark) = outcome.remark {
            self.warn_once(row, None, format!("{}, here and in any row like it.", remark.message), &remark.hint);
        }
        let is_explained =
            self.columns.holding(Field::Note).any(|column| words(self.heading(column)) == ["explanation"]);
        if is_explained && question.objective.is_some() {
            question.answer.append(&mut question.note);
        }
        question
    }

    fn heading(&self, column: usize) -> &'a str {
        &self.sheet.rows[self.columns.row][column].text
    }

    fn read_unit(&mut self, row: usize) {
        let Some((column, cell)) = self.cells(row, Field::Unit).pop() else { return };
        let mut unit = UnitHeading::parse(&cell.text, UnitHeading::word_in(self.heading(column)));
        if let Some(above) = self.unit.take().filter(|above| above.file_name() == unit.file_name()) {
            unit.title = if unit.title.is_empty() { above.title } else { unit.title };
        }
        self.unit = Some(unit);
    }

    fn sittings(&mut self, row: usize) -> Vec<String> {
        let (mut asked, mut has_year_of_study) = (Vec::new(), false);
        for (column, cell) in self.cells(row, Field::Asked) {
            let of_study = pattern!(
                r"(?ix)^((year|yr)\W*)?([1-8](st|nd|rd|th)?|[iv]{1,4}|first|second|third|fourth|final|[fstb]\.?[ey]\.?|[fa]n)
                (\W*(year|yr|sem|semester|b\W*tech|b\W*e)\.?)?(\s*[/&,-]\s*[iv]{1,4}(\W*sem\w*)?)?$"
            );
            let heading = self.heading(column).replace('\n', " ");
            if !of_study.is_match(&cell.text) || words(&heading) == ["month"] {
                asked.push(cell.text.clone());
                continue;
            }
            has_year_of_study = true;
            let message =
                format!("The column `{heading}` does not say when a question was asked, and is not imported.");
            let hint =
                format!("A sitting has a year, as in `MAY 2017`. To keep it, use `--column \"tags={heading}\"`.");
            self.warn_once(row, Some(column), message, &hint);
        }
        // A month in one column and its year in the next are one sitting.
        let is_whole = |text: &String| text.contains(char::is_numeric) && text.contains(char::is_alphabetic);
        let asked = asked.join(if asked.iter().all(is_whole) { "; " } else { " " });
        if has_year_of_study && !asked.is_empty() && !pattern!("[0-9]{2}").is_match(&asked) {
            let message = "A month with no year is not a sitting, and is not imported.".to_owned();
            self.warn_once(row, None, message, "Add a column with the year of the examination.");
            return Vec::new();
        }
        cells::sittings(&asked)
    }

    /// For each column of choices, what it holds.
    fn choices(&mut self, row: usize) -> Vec<Choice> {
        let columns: Vec<usize> = self.columns.holding(Field::Choice).collect();
        let choice = |(column, cell): (usize, &Cell)| {
            let lines = lines_of_cell(&cell.typed);
            let mut text = if columns.len() == 1 { objective::as_lines(&lines) } else { run_on(&lines) };
            text.restyle(|look| *look = cell.look.clone());
            let value = columns.iter().take_while(|other| **other <= column).count();
            Choice::new(series_of(self.heading(column)), value, Rich::default(), &text)
        };
        let cells = columns.iter().filter_map(|column| Some((*column, self.sheet.rows[row].get(*column)?)));
        let mut choices: Vec<Choice> = cells.filter(|(_, cell)| !cell.text.is_empty()).map(choice).collect();
        // Dashes fill the spare columns of a question with fewer choices.
        let is_filler = |choice: &Choice| matches!(choice.text.as_str(), "-" | "--" | "–" | "—" | "NA" | "N/A");
        let kept = choices.len() - choices.iter().rev().take_while(|choice| is_filler(choice)).count();
        if choices[..kept].iter().all(|choice| choice.text.as_str().contains(char::is_alphanumeric)) {
            choices.truncate(kept);
        }
        self.cells(row, Field::Choice);
        choices
    }

    fn parsed<T>(
        &mut self,
        row: usize,
        field: Field,
        name: &str,
        parse: fn(&str) -> Option<T>,
        hint: &str,
    ) -> Option<T> {
        let text = Some(self.text(row, field)).filter(|text| !text.is_empty())?;
        parse(&text).or_else(|| {
            let message = format!("Row {} is imported without its {name}: `{text}` cannot be read.", row + 1);
            let column = self.columns.holding(field).next();
            self.warn(row, column, message, hint);
            None
        })
    }

    fn lines(&mut self, row: usize, field: Field) -> Vec<Line> {
        self.cells(row, field).into_iter().flat_map(|(_, cell)| lines_of_cell(&cell.typed)).collect()
    }

    fn text(&mut self, row: usize, field: Field) -> String {
        self.texts(row, field).concat()
    }

    fn texts(&mut self, row: usize, field: Field) -> Vec<String> {
        self.cells(row, field).into_iter().map(|(_, cell)| cell.text.clone()).collect()
    }

    /// Those that can be used, with their columns.
    fn cells(&mut self, row: usize, field: Field) -> Vec<(usize, &'a Cell)> {
        let (mut cells, sheet) = (Vec::new(), self.sheet);
        let is_worded = matches!(field, Field::Answer | Field::Choice | Field::Note);
        for column in self.columns.holding(field).collect::<Vec<_>>() {
            let Some(cell) = sheet.rows[row].get(column) else { continue };
            let (trouble, is_kept) = match cell.kind {
                CellKind::Failed if field == Field::Choice => (Some("holds a formula that failed"), true),
                CellKind::Failed => (Some("holds a formula that failed, and is not imported"), false),
                // Typing `1/3` gives a day and a month.
                CellKind::Date if is_worded => {
                    let has_year = words(&cell.typed).len() > 2;
                    ((!has_year).then_some("has been turned into a date, and is imported as it is shown"), true)
                }
                CellKind::Date if field != Field::Asked => {
                    (Some("has been turned into a date, and is not imported"), false)
                }
                // Typing `May-17` gives the 17th of May of the year in which it was typed.
                CellKind::Date if !cell.text.ends_with("-01") => {
                    (Some("is a full date, of which the month and year are kept"), true)
                }
                _ => (None, true),
            };
            if let Some(trouble) = trouble {
                let hint = "If that is wrong, format the column as Text and type the cell again.";
                self.warn(row, Some(column), format!("This cell of row {} {trouble}.", row + 1), hint);
            }
            // `Nil`, `NULL` or `-` can be a whole answer.
            if is_kept && !cell.text.is_empty() && (field == Field::Answer || !cells::is_blank(&cell.text)) {
                cells.push((column, cell));
            }
        }
        cells
    }
}

/// Takes marks and sittings off the question's last line, or off the last before its choices.
fn take_tags(question: &mut ImportedQuestion) {
    let mut lines = std::mem::take(&mut question.question);
    // The marks of one item in a list are not those of the whole.
    let end = objective::find(&lines).map_or(lines.len(), |run| run.before.len());
    let bracketed = pattern!(r"(?i)\s[(\[][0-9]{1,2} ?(m|marks?)?[)\]]").find_iter(run_on(&lines).as_str()).count();
    let marked = lines.iter().filter(|line| tags::has_marks(line)).count().max(bracketed);
    if let Some(line) = lines[..end].last_mut().filter(|line| marked < 2 && line.style.is_empty()) {
        // A number in brackets straight after a word or an equation may belong to it.
        let is_doubtful = pattern!(r"[\w\x{fffc}:]\s*[(\[][0-9.+ ]+[)\]]\W*$").is_match(line.as_str());
        let is_all = tags::without(&line.text).is_blank();
        if !is_doubtful && (!is_all || end > 1) {
            tags::take(line, question, true, false);
            if is_all && line.text.is_blank() {
                lines.remove(end - 1);
            }
        }
    }
    question.question = lines;
}
