//! Drawing questions, and what is said of a blueprint that is wrong.

use std::collections::BTreeSet;

use super::{PAPER, assert_has, bank, names, page, with_unit_4};
use crate::support::Course;

#[test]
fn a_wrong_blueprint_is_refused_at_its_line() {
    let wrong = [
        ("total: 36", "total: 40", "`total` is 40, and its sections add up to 36", 5),
        ("count: 5", "count: 9", "it needs 9 questions of 2 marks from `part_a` of unit 4, and there are only 6", 10),
        ("unit: 4}", "unit: 7}", "no set of unit 7", 10),
        ("unit: 4}", "unit: 4}, avoid: [Nov/Dec 2011, 2013]", "`avoid` rules out 2 more", 10),
        ("unit-4/leaf", "unit-4/valve", "`unit-4/valve` is in this paper twice", 11),
        ("unit-4/leaf", "unit-4/laef", "`leaf`", 11),
        ("unit-4/leaf", "leaf", "does not name both a set and a question", 11),
        ("unit-4/leaf", "unit-4/rim/speed", "A part cannot be asked without its problem", 11),
        (", unit-4/rim", "", "the last has no alternative", 11),
        ("unit-4/leaf", "[unit-4/leaf, {id: unit-4/nip, marks: 1}]", "carries 13 + 1 = 14 marks", 11),
        (
            "marks: 13, choice: either-or, questions: [unit-4/valve",
            "choice: either-or, questions: [{id: unit-4/valve, marks: 8}",
            "these carry 8 and 13",
            11,
        ),
        ("either-or", "any 5", "asks for any 5 questions, and has only 4", 11),
        ("either-or", "some", "not a kind of choice", 11),
        ("marks: 2,", "marks: 2.3,", "Marks go in halves", 10),
        ("pattern: anna", "pattern: ana", "`anna`", 6),
        ("versions: 1", "versions: 0", "from 1 to 26", 8),
        ("seed: 7", "seed: lucky", "A seed is a whole number", 7),
    ];
    for (right, typed, message, line) in wrong {
        let course = with_unit_4(&PAPER.replace(right, typed));
        course
            .run(&["build", "problems/b.yaml", "--format", "md"])
            .fails_with(message)
            .says(&format!("b.yaml:{line}:"));
        assert!(!course.has("out/b.md"));
    }
}

#[test]
fn a_pattern_says_which_unit_is_short() {
    let course = bank();
    course.write("problems/u3.yaml", "unit: 3\npart_a: [{question: Why?, answer: So., marks: 2}]");
    course.write("problems/b.yaml", "kind: paper\npattern: anna");
    course.run(&["check"]).fails_with("Part A cannot be filled").says("in Unit 3, and there is only 1");
}

#[test]
fn part_c_may_be_compulsory_or_a_pair_from_two_units() {
    let course = bank();
    let part_c = |keys: &str| {
        course.write("problems/b.yaml", format!("kind: paper\npattern: anna\ntotal: 100\n{keys}"));
        course.run(&["build", "problems/b.yaml", "--format", "md"]).clean();
        names(super::between(&page(&course, "b.md"), "Part C", "\0")).len()
    };
    assert_eq!(part_c("part_c: compulsory"), 1);
    assert_eq!(part_c("avoid: [u1/b14, u2/b14, u3/b14, u4/b14, u5/b14]"), 2);
    with_unit_4(&format!("{PAPER}part_c: compulsory")).run(&["check"]).fails_with("that lists no sections");
}

#[test]
fn draws_keep_to_their_filter() {
    let course = bank();
    let drawn = |section: &str| {
        course.write("problems/b.yaml", format!("kind: paper\nsections: [{{{section}}}]"));
        course.run(&["build", "problems/b.yaml", "--format", "md"]).clean();
        Vec::from_iter(BTreeSet::from_iter(names(&page(&course, "b.md")))).join(" ")
    };
    assert_eq!(drawn("count: 2, from: {unit: II, level: understand}"), "U2M2N1 U2M2N3");
    assert_eq!(drawn("count: 2, marks: 15, from: {co: 5}"), "U5M15N0 U5M15N1");
    assert_eq!(drawn("count: 4, marks: 10, from: {set: u1, marks: 7 to 8}"), "U1M7N0 U1M7N1 U1M8N0 U1M8N1");
    assert_eq!(drawn("count: 3, marks: 2, from: {unit: 4}, avoid: u4/a1"), "U4M2N1 U4M2N2 U4M2N3");
    assert_eq!(drawn("count: 2, marks: 15, split: [7, 8], from: {unit: 3}"), "U3M7N0 U3M7N1 U3M8N0 U3M8N1");
}

#[test]
fn a_question_that_two_sets_ask_is_drawn_once() {
    let course = with_unit_4("kind: paper\nversions: 4\nsections: [{questions: [other/again]}, {marks: 2, count: 5}]");
    course.write("problems/other.yaml", "part_a: [{id: again, question: Define Pitch, answer: A gap., marks: 2}]");
    course.run(&["build", "--format", "md"]).succeeds();
    for version in ["A", "B", "C", "D"] {
        assert_eq!(page(&course, &format!("b-{version}.md")).to_lowercase().matches("pitch").count(), 1);
    }
}

#[test]
fn any_k_counts_k_and_the_key_answers_all() {
    let course = with_unit_4("kind: paper\ntotal: 8\nsections: [{title: Short, marks: 2, count: 6, choice: any 4}]");
    course.build("md");
    assert_has(&page(&course, "b.md"), &["(4 × 2 = 8 marks)", "Answer any FOUR questions."]);
    assert_eq!(page(&course, "b-key.md").matches("SECRET").count(), 6);
}

#[test]
fn a_change_to_a_set_reaches_the_paper() {
    let course = with_unit_4(PAPER);
    course.build("md");
    course.write("problems/unit-4.yaml", super::UNIT_4.replace("F: 700 N", "F: 650 N"));
    course.build("md");
    assert!(page(&course, "b.md").contains("650 N") && page(&course, "b-key.md").contains("1300"));
}

#[test]
fn the_schema_has_each_key_that_is_read_and_no_other() {
    let schema = Course::empty().run(&["schema"]).clean().json();
    let maps = [
        ("paper", "kind: paper\nzzzz: x"),
        ("section", "kind: paper\nsections: [{zzzz: x}]"),
        ("piece", "kind: paper\nsections: [{questions: [{zzzz: x}]}]"),
        ("from", "kind: paper\nfrom: {zzzz: x}"),
        ("board", "kind: board\nname: a\nzzzz: x"),
        ("styled_text", "kind: board\nname: a\nor: {text: a, zzzz: x}"),
        ("board_rule", "kind: board\nname: a\nrule: {zzzz: x}"),
        ("board_section_rule", "kind: board\nname: a\nsection_rule: {zzzz: x}"),
        ("board_numbering", "kind: board\nname: a\nnumbering: {zzzz: x}"),
        ("board_table", "kind: board\nname: a\ntable: {zzzz: x}"),
        ("board_legend", "kind: board\nname: a\nlegend: {zzzz: x}"),
        ("board_page_foot", "kind: board\nname: a\npage_foot: {zzzz: x}"),
        ("board_key", "kind: board\nname: a\nkey: {zzzz: x}"),
        ("assignment", "kind: assignment\nzzzz: x"),
        ("lessons", "kind: lessons\nzzzz: x"),
        ("module", "kind: lessons\nmodules: [{zzzz: x}]"),
        ("period", "kind: lessons\nperiods: [{topic: a, zzzz: x}]"),
    ];
    for (name, text) in maps {
        let run = Course::with_set(text).run(&["check"]).fails_with("Choose from: ");
        let listed = super::between(&run.stderr, "Choose from: ", ".").split(", ");
        let described = schema["definitions"][name]["properties"].as_object().unwrap().keys().map(String::as_str);
        assert_eq!(BTreeSet::from_iter(listed), BTreeSet::from_iter(described), "{name}");
    }
}
