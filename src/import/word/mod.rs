//! The questions in a Word document.
//!
//! `read` gives its paragraphs and tables, `tables` lays those out as lines, `outline` cuts the lines into
//! drafts of questions, and `compose` finds each draft's parts, answer and marks. `transcript` reports what is left.

mod answers;
mod compose;
mod header;
mod headings;
mod key;
mod maths;
mod numbers;
mod outline;
mod parts;
mod read;
mod rows;
mod styled;
mod tables;
mod transcript;

use solvebook_engine::diagnostic::{Fault, Report};
use transcript::Transcript;

use super::columns::ColumnChoice;
use super::package::Package;
use super::question::{Comment, ImportedQuestion};
use super::rich::Place;
use super::{leftovers, tags};

pub fn read(
    file: &str,
    package: &Package,
    choices: &[ColumnChoice],
    report: &mut Report,
) -> Result<Vec<ImportedQuestion>, Fault> {
    let mut transcript = Transcript::default();
    let main = package.main_part()?.unwrap_or_else(|| "word/document.xml".to_owned());
    let blocks = read::read(package, &main, &mut transcript)?;
    let mut lines = tables::lines(blocks, choices, &mut transcript)?;
    styled::give_roles(&mut lines);
    let mut outline = outline::read(lines, &mut transcript);
    key::hand_out(&mut outline, &mut transcript);
    let mut questions = compose::questions(outline, &mut transcript);
    if questions.is_empty() {
        let hint = "Number each question, or put them in a table with a column headed `Question`.";
        return Err(Fault::new("no questions can be found in it", hint));
    }
    questions.iter().flat_map(ImportedQuestion::texts).for_each(|text| transcript.place(text));
    transcript.place_titles(&super::titles(&questions));
    for leftover in leftovers::find(&questions) {
        transcript.doubt(&leftover.text, leftover.fault);
    }
    attach(transcript.close(file, report), &mut questions);
    Ok(questions)
}

/// Front matter goes before the question that follows it, and anything else after the one before it.
fn attach(comments: Vec<Comment>, questions: &mut [ImportedQuestion]) {
    let start = |(index, question): (usize, &ImportedQuestion)| Some((question.texts().first()?.first_place()?, index));
    let mut starts: Vec<(Place, usize)> = questions.iter().enumerate().filter_map(start).collect();
    starts.sort_unstable();
    for comment in comments {
        let later = starts.partition_point(|(place, _)| *place <= comment.place);
        match (starts[..later].last(), starts.get(later)) {
            (Some((_, index)), next) if next.is_none() || !comment.label.is_empty() => {
                questions[*index].comments_after.push(comment);
            }
            (_, next) => questions[next.map_or(0, |(_, index)| *index)].comments_before.push(comment),
        }
    }
}
