//! `paper: letter`.

use super::compact::{pages, stems, with_settings};
use crate::support::{Course, repository};
use crate::templates::sampler;

const A4: [f64; 2] = [210.0, 297.0];
const LETTER: [f64; 2] = [215.9, 279.4];
const SET: &str = "part_a: [{id: why, question: Why?, answer: So., marks: 2}]";

fn is_on(size: [f64; 2], course: &Course, stem: &str) -> bool {
    pages(course, stem).iter().all(|page| (page.width - size[0]).abs() < 0.1 && (page.height - size[1]).abs() < 0.1)
}

#[test]
fn every_kind_of_document_is_printed_on_the_paper_that_is_set() {
    for (settings, size) in [("", A4), ("paper: letter", LETTER), ("paper: US Letter\nlayout: compact", LETTER)] {
        let course = with_settings(sampler(), settings);
        course.build("pdf,typ");
        assert!(stems(&course).len() > 25);
        for stem in stems(&course) {
            assert!(is_on(size, &course, &stem), "{stem} with {settings}");
            let things = pages(&course, &stem).into_iter().flat_map(|page| page.things);
            assert!(
                things.into_iter().all(|thing| thing.right < size[0] - 11.0 && thing.foot < size[1] - 6.0),
                "{stem}"
            );
        }
    }
}

#[test]
fn a_document_may_name_its_own_paper() {
    let course = Course::with_files(&[
        ("solvebook.yaml", "paper: letter\nbook: {paper: a4}"),
        ("problems/a.yaml", SET),
        ("problems/b.yaml", &format!("paper: A4\n{}", SET.replace("Why", "How"))),
        ("problems/test.yaml", "kind: paper\npaper: a4\nsections: [{questions: [a/why]}]"),
        ("problems/work.yaml", "kind: assignment\npaper: a4\nquestions: [a/why]"),
        ("problems/plan.yaml", "kind: lessons\npaper: a4\nperiods: [{topic: Springs}]"),
    ]);
    course.build("typ");
    for stem in stems(&course) {
        assert!(is_on(if stem == "a" { LETTER } else { A4 }, &course, &stem), "{stem}");
    }
}

#[test]
fn the_name_of_a_paper_is_not_taken_for_a_size() {
    let paper = "kind: paper\npaper: Machine Design II\nsections: [{questions: [a/why]}]";
    let course = Course::with_files(&[("problems/a.yaml", SET), ("problems/test.yaml", paper)]);
    course.run(&["check"]).fails_with("is not a size of paper").says("test.yaml:2").says("its `title`");
}

#[test]
fn a_template_that_sets_its_own_size_is_named() {
    let released = std::fs::read_to_string(repository().join("tests/released-templates/page.typ")).unwrap();
    let style = "{% extends 'built-in/notes.typ' %}{% block style %}#set page(paper: \"a5\")\n{% endblock %}";
    for (name, text, format) in [("page.typ", &*released, "typ"), ("notes.typ", style, "pdf")] {
        let course = Course::with_files(&[("problems/a.yaml", SET), (&format!("templates/{name}"), text)]);
        course.build("pdf,typ");
        course.write("solvebook.yaml", "paper: letter");
        let warning = format!("`paper` has no effect, because `templates/{name}` sets its own size of paper.");
        course.run(&["build", "--format", format]).succeeds().says(&warning).says("solvebook.yaml:1");
    }
}
