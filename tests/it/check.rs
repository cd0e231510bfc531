//! `check` reports just what `build` would.

use crate::support::{Course, Run};

const SET: &str = "part_a: [{id: rate, question: What is a rate?, answer: Load over travel., marks: 2}]\n\
    part_b: [{id: rod, marks: 8, given: {P: 5 kN, A: 50 mm^2}, steps: [s = P/A], find: [s]}]\n";
const METHOD: &str = "kind: method\nname: tie\ntitle: Tie\nfind: [s]\nrelations: [{equation: s = P/A, text: The stress is}]\n\
    symbols: {P: {name: pull, unit: N}, A: {name: area, unit: mm^2}, s: {name: stress, unit: MPa}}\n";
const USES_METHOD: &str = "part_b: [{question: Find the stress., method: tie, given: {P: 5 kN, A: 50 mm^2}}]";
const PAPER: &str = "kind: paper\nsections: [{marks: 8, questions: [a/rod]}]\n";
/// No font has a character for private use.
const NO_FONT: &str = "No font has these characters";

fn messages(run: &Run) -> Vec<&str> {
    run.stderr.lines().filter(|line| !line.starts_with('[')).collect()
}

/// A course of `SET` and these files.
#[track_caller]
fn both_report(words: &str, files: &[(&str, &str)]) {
    let course = Course::with_set(SET);
    files.iter().for_each(|(path, text)| course.write(path, text));
    let (check, build) = (course.run(&["check"]).says(words), course.run(&["build"]));
    assert_eq!((check.status, messages(&check)), (build.status, messages(&build)));
}

#[test]
fn a_character_that_no_font_has_wherever_it_is_typed_and_however() {
    let with_answer = |answer: &str| format!("part_a:\n- question: Which sign?\n  answer: {answer}\n");
    for answer in ["a \u{10fff0}", r#""a \U0010FFF0""#, "a &#x10FFF0;"] {
        both_report(NO_FONT, &[("problems/b.yaml", &with_answer(answer))]);
    }
    both_report(NO_FONT, &[("solvebook.yaml", "title: Rods\nauthors: [\u{10fff0}]")]);
    both_report(NO_FONT, &[("problems/\u{10fff0}.yaml", &with_answer("This one."))]);
    let method = METHOD.replace("The stress is", "The \u{10fff0} stress is");
    both_report(NO_FONT, &[("problems/tie.yaml", &method), ("problems/b.yaml", USES_METHOD)]);
}

#[test]
fn a_template_of_the_book_that_fails_only_on_a_set() {
    let template = "{% for set in sets %}{{ set.colour }}{% endfor %}";
    both_report(
        "a variable that it is not given",
        &[("solvebook.yaml", "book: true"), ("templates/book.md", template)],
    );
}

#[test]
fn a_book_of_a_set_that_has_errors() {
    let faulty = "part_b: [{given: {P: 5 kN}, steps: [s = P/B], find: [s]}]";
    both_report("The book is not bound", &[("solvebook.yaml", "book: true"), ("problems/b.yaml", faulty)]);
}

#[test]
fn a_picture_that_typst_objects_to() {
    let svg =
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><foreignObject width="9" height="9"/></svg>"#;
    let set = "part_a: [{question: Sketch a rod., figure: rod.svg}]";
    both_report("This picture", &[("problems/b.yaml", set), ("problems/rod.svg", svg)]);
}

#[test]
fn two_documents_that_would_write_one_file() {
    let clashes = [
        [("solvebook.yaml", "book: {file: a}"), ("problems/b.yaml", USES_METHOD)],
        [("problems/test.yaml", PAPER), ("problems/test-answers.yaml", USES_METHOD)],
    ];
    for files in clashes {
        let course = Course::with_files(&[("problems/a.yaml", SET), ("problems/tie.yaml", METHOD), files[0], files[1]]);
        course.run(&["check"]).fails_with("would both write");
        course.run(&["build"]).fails_with("would both write");
    }
}

#[test]
fn a_name_that_could_mean_two_sets() {
    let other = "part_a: [{question: What is a tie?, answer: A bar in tension.}]";
    let paper = PAPER.replace("a/rod", "Unit_1/rod");
    let files = [("problems/unit-1.yaml", USES_METHOD), ("problems/tie.yaml", METHOD), ("problems/unit1.yaml", other)];
    both_report("could mean `unit-1` or `unit1`", &[&files[..], &[("problems/test.yaml", &paper)]].concat());
}

#[test]
fn marks_that_no_paper_could_give() {
    let with_marks = |marks: &str| format!("part_a: [{{question: What is a tie?, answer: A bar., marks: {marks}}}]");
    both_report("warning: A paper cannot give a question 0.3 marks", &[("problems/b.yaml", &with_marks("0.3"))]);
    both_report("error: A paper cannot give a question 1e300 marks", &[("problems/b.yaml", &with_marks("1e300"))]);
    Course::with_set(&with_marks("1½")).run(&["check"]).clean();
}

#[test]
fn a_book_takes_the_folder_that_it_names_and_not_one_spelt_like_it() {
    let set = |word: &str| format!("part_a: [{{question: What is a {word}?, answer: A bar.}}]");
    let course = Course::with_files(&[
        ("solvebook.yaml", "book: {sets: [unit-1-1]}"),
        ("problems/unit-1-1/a.yaml", &set("tie")),
        ("problems/unit-11/a.yaml", &set("strut")),
    ]);
    course.build("md");
    assert!(course.text("out/book.md").contains("tie") && !course.text("out/book.md").contains("strut"));
}
