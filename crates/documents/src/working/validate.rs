//! Finds the faults in the words that a working prints, at their own lines and without writing it.

use solvebook_engine::course::Question;
use solvebook_engine::diagnostic::{Report, Span};
use solvebook_engine::library::{Library, Markup, Method, Wording};
use solvebook_engine::markup::Slot;
use solvebook_engine::solve::Solved;

use super::context::slot_symbol;
use crate::prose::{Reader, SlotValue};
use crate::typeset::sign;

/// Reads the words and the TeX of a course's own methods and tables, whether a problem uses them or not.
pub fn check_library(library: &Library, report: &mut Report) {
    library.lint(report);
    let (methods, tables) = (library.user_methods(), library.user_tables());
    let wording = methods.iter().map(|method| &method.wording).chain(tables.iter().map(|table| &table.wording));
    wording.flatten().for_each(|wording| check_wording(wording, report));
}

fn check_wording(Wording { text, markup }: &Wording, report: &mut Report) {
    let (mut reader, any_value) = (Reader { files: None, report }, &mut |_: &Slot| Some(stand_in()));
    match markup {
        Markup::Paragraphs => drop(reader.filled_blocks(text, &text.span, any_value)),
        Markup::Line => drop(reader.filled_inlines(text, &text.span, any_value)),
        Markup::Tex => drop(reader.filled_equation(text, &text.span, any_value)),
    }
}

/// Reads the words that an author has typed for the working of a question and its parts.
pub fn check_question(question: &Question, solutions: &[Solved], reader: &mut Reader) {
    let value_of =
        &mut |slot: &Slot| solutions.iter().all(|solved| slot_symbol(&solved.problem, slot).is_some()).then(stand_in);
    for task in question.with_parts().map(|asking| &asking.task) {
        for (_, name) in &task.names {
            reader.inlines(name, &name.span);
        }
        for step in &task.steps {
            if let Some(heading) = &step.heading {
                reader.filled_inlines(heading, &heading.span, value_of);
            }
            if let Some(text) = &step.text {
                reader.filled_blocks(text.trim(), &text.span, value_of);
            }
        }
    }
    for problem in solutions.iter().map(|solved| &solved.problem) {
        if let Some(method) = &problem.method {
            check_pictures(method, &problem.span, reader);
        }
    }
}

/// A picture in a method's words is looked for from the file that uses the method, which `span` is in.
pub(super) fn check_pictures(method: &Method, span: &Span, reader: &mut Reader) {
    for wording in method.wording.iter().filter(|wording| wording.text.contains("![")) {
        reader.filled_blocks(&wording.text, span, &mut |_| Some(stand_in()));
    }
}

/// No fault depends on what a slot holds.
fn stand_in() -> SlotValue {
    SlotValue::Maths(vec![sign('x')])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn our_methods_and_tables_have_sound_words() {
        let report = &mut Report::default();
        let library = Library::new(&[], report);
        for library in [&library, library.first()] {
            let (methods, tables) = (library.methods(report), library.tables(report));
            let of_methods = methods.iter().flat_map(|method| &method.wording);
            let wording: Vec<&Wording> = of_methods.chain(tables.iter().flat_map(|table| &table.wording)).collect();
            assert!(wording.len() > 20 * methods.len());
            wording.into_iter().for_each(|wording| check_wording(wording, report));
        }
        assert!(report.is_empty(), "{report:#?}");
    }
}
