//! The maths that the page prints is calculator-true, for every reference problem and every method's examples.
//!
//! `SOLVEBOOK_METHODS=piston,flywheel` narrows a run to some methods.

mod calculator;
#[expect(dead_code, reason = "the engine's tests use the rest")]
#[path = "../../../engine/tests/relations/cases/mod.rs"]
mod cases;
mod expressions;
mod notation;
mod student;

use std::sync::atomic::{AtomicUsize, Ordering};

use cases::{LIBRARY, assert_of_every_case, is_wanted, reference_sets};
use solvebook_documents::prose::math;
use solvebook_documents::working::{Item, Repeated, Section, Working, explain, explain_parts};
use solvebook_engine::diagnostic::Report;
use solvebook_engine::solve::{Setup, solve};
use student::Student;

#[test]
fn every_printed_line_gives_its_printed_result() {
    let [worked, keyed, tried] = [0; 3].map(AtomicUsize::new);
    assert_of_every_case(|case, _, solved| {
        let working = explain(solved);
        let student = Student::follow(&working);
        let with_arithmetic = working.lines.iter().filter(|line| line.keyed.parse::<f64>().is_err()).count();
        worked.fetch_add(with_arithmetic, Ordering::Relaxed);
        keyed.fetch_add(student.lines_keyed.min(with_arithmetic), Ordering::Relaxed);
        tried.fetch_add(student.equations_tried, Ordering::Relaxed);
        student.faults.iter().map(|fault| format!("{}: {fault}", case.label)).collect()
    });
    // A line that the student cannot read is passed over, so nearly all must have been read.
    let [worked, keyed, tried] = [worked, keyed, tried].map(AtomicUsize::into_inner);
    println!("{keyed} of {worked} lines were keyed in, and {tried} equations were tried");
    assert!(100 * keyed >= 99 * worked && (tried > 100 || !is_wanted(None)));
}

/// Parts share their digits, and may take values from one another.
#[test]
fn the_lines_of_a_question_in_parts_are_true_together() {
    let (mut faults, mut keyed) = (Vec::new(), 0);
    for (name, set) in reference_sets() {
        let setup = Setup { library: &LIBRARY, conventions: &set.conventions };
        let in_parts = set.part_a.iter().chain(&set.part_b).filter(|question| !question.parts.is_empty());
        for question in in_parts {
            for working in explain_parts(&solve(question, &setup, &mut Report::default()), Repeated::Quoted, None) {
                let student = Student::follow(&working);
                keyed += student.lines_keyed;
                faults.extend(student.faults.iter().map(|fault| format!("{name}/{}: {fault}", question.id)));
            }
        }
    }
    assert!(keyed > 50 && faults.is_empty(), "{keyed} lines\n{}", faults.join("\n"));
}

#[test]
fn the_student_finds_a_line_that_is_false_as_printed() {
    let faults = |tex: &str| {
        let items = vec![Item::Equation { row: math::parse(tex).unwrap().row, is_answer: false }];
        let student =
            Student::follow(&Working { sections: vec![Section { items, ..Section::default() }], ..Working::default() });
        assert_eq!(student.lines_keyed, 1, "{tex}");
        student.faults.len()
    };
    let pairs = [
        (r"p = 2 \times (20 + 5) = 50\ \text{mm}", r"p = 2 \times 20 + 5 = 50\ \text{mm}"),
        (r"x = 6/(2 \times 10^{3}) = 0.003", r"x = 6/2 \times 10^{3} = 0.003"),
        (r"x = (-3)^{2} = 9", r"x = -3^{2} = 9"),
        (r"x = \sin 30^\circ = 0.5", r"x = \sin(\pi/6) = 0.5"),
        (r"x = \frac{2}{3} = 0.6667", r"x = \frac{2}{3} = 0.6669"),
    ];
    for (right, wrong) in pairs {
        assert_eq!((faults(right), faults(wrong)), (0, 1), "{right}");
    }
}
