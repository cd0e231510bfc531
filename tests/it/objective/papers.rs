//! The order of choices in each version, and keys that are true to it.

use std::collections::BTreeSet;

use crate::support::{Course, files_under, repository};

const SET: &str = "part_a:
  - {id: unit, question: Which is a unit of stress?, choices: [newton, joule, pascal, watt], answer: pascal, explanation: SECRET}
  - {id: last, question: Which is a metal?, choices: [iron, tin, lead, all of the above, none of these], answer: d}
  - {id: both, question: Which is elastic?, choices: [steel, rubber, both (a) and (b), putty], answer: c}
  - {id: kept, question: Which is least?, choices: [one, two, three, four], answer: one, shuffle: false}
  - {id: named, question: Which is hard?, choices: [wax, clay, flint, soap], answer: c, explanation: Option b is soft when wet.}
  - {id: pairs, question: Match these., match: {spring: energy, governor: speed, brake: heat}}
  - {id: blank, question: Stress is force over ____., blanks: HIDDEN}
  - {id: essay, question: Define strain., answer: Change of length over length.}
";

fn course(keys: &str) -> Course {
    let paper = format!(
        "kind: paper\n{keys}\nsections: [{{marks: 1, questions: [a/unit, a/last, a/both, a/kept, a/named, a/pairs, a/blank]}}]\n"
    );
    Course::with_files(&[("problems/a.yaml", SET), ("problems/test.yaml", &paper)])
}

/// With single spaces, and no escapes.
fn page(course: &Course, stem: &str) -> String {
    course.text(&format!("out/{stem}.md")).replace('\\', "").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The letter under which a choice is printed.
fn letter_of(page: &str, choice: &str) -> char {
    let (before, _) = page.split_once(&format!(") {choice} ")).unwrap_or_else(|| panic!("no {choice} in {page}"));
    before.chars().next_back().unwrap()
}

/// A paper that has been printed must be printed the same again. These were worked from the BLAKE3 hashes in Python.
#[test]
fn the_order_that_a_seed_gives_never_changes() {
    let course = course("seed: 7\nversions: 3");
    course.build("md");
    let order = |version: &str| {
        let page = page(&course, &format!("test-{version}"));
        let letters = |choices: &[&str]| choices.iter().map(|choice| letter_of(&page, choice)).collect::<String>();
        [
            letters(&["newton", "joule", "pascal", "watt"]),
            letters(&["iron", "tin", "lead"]),
            letters(&["energy", "speed", "heat"]),
        ]
        .join(" ")
    };
    assert_eq!(["A", "B", "C"].map(order), ["bcda bac cba", "acbd abc bac", "cabd bac bac"]);
}

#[test]
fn each_key_is_true_to_its_version_and_no_paper_holds_an_answer() {
    let course = course("versions: 12");
    course.run(&["build", "--format", "md,typ"]).succeeds();
    let mut letters = BTreeSet::new();
    for version in 'A'..='L' {
        let [paper, key] = ["", "-key"].map(|ending| page(&course, &format!("test-{version}{ending}")));
        let fixed = [
            "(d) all of the above (e) none of these",
            "(a) steel (b) rubber (c) both (a) and (b) (d) putty",
            "(a) one (b) two (c) three",
            "(a) wax (b) clay (c) flint",
        ];
        assert!(fixed.iter().all(|choices| paper.contains(choices)), "{paper}");
        let (pascal, matches) =
            (letter_of(&paper, "pascal"), ["energy", "speed", "heat"].map(|item| letter_of(&paper, item)));
        assert!(!matches.is_sorted(), "{paper}");
        let grid = [
            format!("**1** | ({pascal}) |"),
            format!("**6** | 1–{}, 2–{}, 3–{} |", matches[0], matches[1], matches[2]),
            "**7** | HIDDEN |".to_owned(),
        ];
        assert!(
            grid.iter().all(|cell| key.contains(cell)) && key.contains(&format!("**Answer:** ({pascal}) pascal")),
            "{key}"
        );
        let source = paper + &course.text(&format!("out/test-{version}.typ"));
        assert!(["SECRET", "HIDDEN", "Answer:"].iter().all(|word| !source.contains(word)));
        letters.insert(pascal);
    }
    assert_eq!(letters.len(), 4);
}

#[test]
fn two_pairs_are_not_always_crossed_and_a_note_on_a_letter_keeps_the_order() {
    let set = "part_a:
  - {id: two, question: Match these., match: {spring: energy, brake: heat}}
  - {id: noted, question: Which is hard?, choices: [wax, clay, flint, soap], answer: c, note: Many take option (b).}";
    let paper = "kind: paper\nversions: 10\nsections: [{marks: 1, questions: [a/two, a/noted]}]";
    let course = Course::with_files(&[("problems/a.yaml", set), ("problems/test.yaml", paper)]);
    course.run(&["build", "--format", "md"]).succeeds();
    let papers: Vec<String> = ('A'..='J').map(|version| page(&course, &format!("test-{version}"))).collect();
    assert!(papers.iter().all(|paper| paper.contains("(a) wax (b) clay (c) flint")));
    assert_eq!(BTreeSet::from_iter(papers.iter().map(|paper| letter_of(paper, "energy"))).len(), 2);
}

#[test]
fn a_papers_template_is_given_no_answer() {
    let course = course("");
    course.write("templates/paper.md", "{{ debug() }}");
    course.build("md");
    let variables = course.text("out/test.md");
    assert!(
        variables.contains("pascal")
            && ["SECRET", "HIDDEN", "is\\_right", "is_right"].iter().all(|word| !variables.contains(word))
    );
}

#[test]
fn a_paper_may_keep_the_order_of_its_sets() {
    let course = course("shuffle: false");
    course.build("md");
    assert!(page(&course, "test").contains("(a) newton (b) joule (c) pascal (d) watt"));
}

#[test]
fn a_section_draws_only_objective_questions_or_none() {
    let drawn = |from: &str, count: usize| {
        let course = course("");
        course.write(
            "problems/test.yaml",
            format!("kind: paper\nsections: [{{marks: 1, count: {count}, from: {{objective: {from}}}}}]\n"),
        );
        (course.run(&["build", "--format", "md"]), course)
    };
    assert!(!page(&drawn("true", 7).1, "test").contains("Define strain"));
    assert!(page(&drawn("false", 1).1, "test").contains("Define strain"));
    drawn("true", 8).0.fails_with("of the objective kind, and there are only 7");
    drawn("false", 2).0.fails_with("there is only 1");
}

#[test]
fn choices_take_as_many_columns_as_fit() {
    let columns = |words: usize| {
        let choices: Vec<String> = (1..=4).map(|number| format!("{}{number}", "stress ".repeat(words))).collect();
        let course = Course::with_set(&format!("part_a: [{{question: Which, choices: {choices:?}, answer: a}}]"));
        course.build("typ");
        course.text("out/a.typ").split_once("columns: (1fr,) * ").unwrap().1[..1].to_owned()
    };
    assert_eq!([1, 4, 9].map(columns), ["4", "2", "1"]);
}

#[test]
fn the_released_templates_print_every_choice_and_answer_on_every_board() {
    for board in ["plain", "anna", "vtu", "msbte"] {
        let course = course(&format!("pattern: {board}\nshuffle: false"));
        course.write("problems/homework.yaml", "kind: assignment\nfrom: a\n");
        for (name, bytes) in files_under(&repository().join("tests/released-templates")) {
            course.write(&format!("templates/{name}"), bytes);
        }
        course.run(&["build", "--format", "pdf,typ,md,html"]).succeeds();
        for file in [
            "a.typ",
            "a.md",
            "a.html",
            "test.typ",
            "test.md",
            "test-key.typ",
            "test-key.md",
            "homework.typ",
            "homework.md",
        ] {
            let text = course.text(&format!("out/{file}"));
            assert!(["joule", "putty", "governor", "heat"].iter().all(|word| text.contains(word)), "{board}: {file}");
            assert_eq!(text.contains("HIDDEN"), file.starts_with("a.") || file.contains("key"), "{board}: {file}");
        }
    }
}
