//! A course's own boards.

use std::fs;

use super::{PAPER, assert_has, bank, between, names, page, with_unit_4};
use crate::pages::laid_out::{lay_out, letters};
use crate::support::{Course, repository};

/// A board as docs/boards.md gives it.
fn documented(name: &str) -> String {
    let docs = fs::read_to_string(repository().join("docs/boards.md")).unwrap().replace("\r\n", "\n");
    between(&docs, &format!("# problems/boards/{name}.yaml\n"), "```").to_owned()
}

/// The design's paper, in the pattern of a board `ours` that has these keys.
fn with_board(keys: &str) -> Course {
    let course = with_unit_4(&PAPER.replace("anna", "ours"));
    course.write("problems/ours.yaml", format!("kind: board\nname: ours\n{keys}"));
    course
}

fn printed(course: &Course, stem: &str) -> String {
    letters(&lay_out(&course.path(&format!("out/{stem}.typ"))))
}

fn units(names: &[&str]) -> String {
    names.iter().map(|name| &name[1..2]).collect()
}

#[test]
fn jntu_has_one_short_question_and_then_numbered_pairs() {
    let course = bank();
    course.write("problems/boards/jntuh.yaml", documented("jntuh"));
    course.write("problems/b.yaml", "kind: paper\npattern: JNTUH\ntotal: 60");
    course.run(&["build", "problems/b.yaml", "--format", "md,typ"]).clean();
    assert_has(
        &printed(&course, "b"),
        &[
            "H.T.No.",
            "Time:3hours",
            "PartAiscompulsory.",
            "PARTA(10Marks)",
            "j)U5",
            "PARTB(50Marks)2.a)U1",
            "OR11.a)U5",
        ],
    );
    let paper = page(&course, "b.md");
    assert_eq!(units(&names(between(&paper, "## Part A", "## Part B"))), "1122334455");
    assert_eq!(units(&names(between(&paper, "## Part B", "\0"))), "11112222333344445555");
    assert_has(&page(&course, "b-key.md"), &["**Q1 (j)**", "**Q11 (b)**"]);
}

#[test]
fn ktu_has_its_own_heading_modules_and_page_numbers() {
    let course = bank();
    course.write("problems/ktu.yaml", documented("ktu"));
    let keys = "title: B.Tech Examination\nsession: May 2027\nsemester: 6\ncode: MET304\npaper_code: X77\ntotal: 100";
    course.write("problems/b.yaml", format!("kind: paper\npattern: ktu\n{keys}"));
    course.run(&["build", "problems/b.yaml", "--format", "md,typ"]).clean();
    let pages = lay_out(&course.path("out/b.typ"));
    let pdf = letters(&pages);
    assert_has(
        &pdf,
        &["APJABDULKALAM", "SixthSemesterB.TechExamination,May2027CourseCode:MET304Max.Marks:100Duration:3hoursPARTA"],
    );
    assert_has(&pdf, &["Module111a)U1", "Module519a)U5", "OR20a)U5", "****", &format!("2/{}", pages.len())]);
    assert!(!pdf.contains("CourseName") && !pdf.contains("Page") && !pdf.contains("AnswerALL"));
    assert!(!letters(&pages[..1]).contains("X77") && letters(&pages[1..2]).contains("X77"));
    let paper = page(&course, "b.md");
    assert!(paper.starts_with("# Sixth Semester B.Tech Examination, May 2027\n"));
    assert_has(&paper, &["**Course Code: MET304**", "Max. Marks: 100", "## Module 5", "**19 a)** U5", "X77"]);
}

#[test]
fn mumbai_has_a_compulsory_question_and_then_any_three() {
    let course = bank();
    let board = "kind: board
name: mumbai
sections:
  - {count: 5, marks: 5, choice: any 4, one_question: true, from: {marks: 4}}
  - {count: 5, marks: 20, choice: any 3, split: any, from: {part: b}}
rule: {any: 'Question 1 is compulsory. Attempt {{ number }} questions in all.'}
instructions_label: N.B.
instructions_layout: ruled
numbering: {question: Q1, letter: A)}
---
kind: paper
pattern: mumbai
total: 80";
    course.write("problems/b.yaml", board);
    course.run(&["build", "problems/b.yaml", "--format", "md,typ"]).clean();
    let expected = ["N.B.(1)Question1iscompulsory.Attempt4questionsinall.", "Q1AnsweranyFOURquestions.20A)", "Q6A)"];
    assert_has(&printed(&course, "b"), &expected);
    assert_has(&page(&course, "b-key.md"), &["**Q1 (E)**", "**Q6 (A)**"]);
}

#[test]
fn a_copy_of_a_built_in_board_under_another_name_gives_the_same_paper() {
    let course = bank();
    let boards = ["plain", "anna", "anna-16", "vtu", "msbte"];
    for name in boards {
        let board = fs::read_to_string(repository().join(format!("crates/documents/boards/{name}.yaml"))).unwrap();
        course.write(&format!("problems/boards/{name}.yaml"), board.replace("\nname: ", "\nname: our-"));
        let sections = if name == "plain" { "sections: [{count: 3}]" } else { "" };
        for pattern in [name.to_owned(), format!("our-{name}")] {
            course.write(
                &format!("problems/{pattern}.yaml"),
                format!("kind: paper\ntitle: T\npattern: {pattern}\n{sections}"),
            );
        }
    }
    course.build("md,typ");
    for name in boards {
        for ending in [".md", ".typ", "-key.md", "-key.typ"] {
            assert_eq!(page(&course, &format!("{name}{ending}")), page(&course, &format!("our-{name}{ending}")));
        }
    }
}

#[test]
fn a_board_takes_the_place_of_a_built_in_one_and_a_change_to_it_is_built() {
    let course = with_unit_4(&PAPER.replace("anna", "anna-16"));
    let build = |board: &str| {
        course.write("problems/anna.yaml", format!("kind: board\nname: anna\n{board}"));
        course.build("md");
        page(&course, "b.md")
    };
    assert_has(&build("extends: anna\nregister: Roll No."), &["Roll No. ☐", "Maximum: 36 marks", "**6. (a)**"]);
    assert_has(&build("extends: anna\nnumbering: {letter: A.}"), &["Reg. No. ☐", "**6. A.**", "**(ii)**"]);
    assert_has(&build("boxes: 2"), &["Reg. No. ☐☐\n", "Maximum marks: 36"]);
    assert!(!course.has("out/anna.md"));
    course.write("templates/paper.md", "{{ pattern }}");
    assert_eq!(build(""), "anna-16\n");
}

#[test]
fn a_wrong_board_is_refused_at_its_line_though_no_paper_uses_it() {
    let wrong = [
        ("extends: ana", "Did you mean `anna`?"),
        ("extends: ours", "ends by extending itself"),
        ("boxs: 3", "Did you mean `boxes`?"),
        ("boxes: 99", "from 0 to 20"),
        ("heading: ['{{ titel }}']", "Did you mean `title`?"),
        ("heading: ['{{ title']", "is not closed"),
        ("heading: ['Time {duration}']", "Write `{{ duration }}`"),
        ("heading: [colege]", "Did you mean `college`?"),
        ("heading: [register]", "`right: register`"),
        ("heading: [{left: title}]", "write `'{{ title }}'`"),
        ("heading: [{text: A, size: 900}]", "from 6 to 36"),
        ("heading: [{bold: true}]", "has no `text`"),
        ("ending: $\\nosuch$", "nosuch"),
        ("rule: Answer {{ total }}.", "Choose from: count, number."),
        ("register: No. {{ code }}", "take no slots"),
        ("instructions_layout: centered", "Did you mean `centred`?"),
        ("numbering: {letter: (b)}", "is not the first of a series"),
        ("numbering: {letter: '<a>'}", "is not the first of a series"),
        ("numbering: {question: (a)}", "numbered in figures"),
        ("columns: [bloom, unit]", "no column `unit`"),
        ("key: {heads: [A, B]}", "has four heads"),
        ("sections: [{marks: 2}]", "has no questions"),
        ("sections: [{questions: [unit-4/valve]}]", "cannot name `unit-4/valve`"),
        ("sections: [{count: 1, prefer_levels: L9}]", "not one of Bloom's levels"),
        ("sections: [{count: 1, choice: or, one_question: true}]", "cannot be one question"),
    ];
    for (keys, message) in wrong {
        let course = Course::with_set(&format!("kind: board\nname: ours\n{keys}"));
        course.run(&["check"]).fails_with(message).says("a.yaml:3:");
    }
    Course::with_set("kind: board").run(&["check"]).fails_with("`name` is missing");
    let twice = Course::with_set("kind: board\nname: ours\n---\nkind: board\nname: Ours");
    twice.run(&["check"]).fails_with("has a board named `ours` already").says("a.yaml:5:");
    let circle = Course::with_set("kind: board\nname: a\nextends: b\n---\nkind: board\nname: b\nextends: a");
    circle.run(&["check"]).fails_with("ends by extending itself");
}

#[test]
fn a_paper_of_a_wrong_board_is_not_written_and_the_fault_is_told_once() {
    let course = with_board("boxes: many");
    let run = course.run(&["build", "--format", "md"]).fails_with("ours.yaml:3:");
    assert_eq!(run.stderr.matches("takes a whole number").count(), 1);
    assert!(!course.has("out/b.md") && course.has("out/unit-4.md"));
}

#[test]
fn a_section_of_a_board_that_cannot_be_filled_is_reported_in_the_paper() {
    let course = with_board("sections: [{title: Short, count: 9, marks: 2}]");
    course.write("problems/b.yaml", "kind: paper\npattern: ours");
    course.run(&["check"]).fails_with("Short cannot be filled").says("b.yaml:2:");
}

#[test]
fn nothing_that_a_paper_says_is_dropped_unseen() {
    let course = with_board("heading: ['{{ title }}']\ninstructions: [Write in ink.]");
    course.write("problems/b.yaml", course.text("problems/b.yaml") + "instructions: [Draw to scale.]");
    course.run(&["build", "--format", "md"]).succeeds().says("`duration` is not printed").says("b.yaml:4:");
    assert_has(&page(&course, "b.md"), &["- Write in ink.\n- Draw to scale."]);
    course.write("problems/b.yaml", course.text("problems/b.yaml") + "\ndepartment: Civil");
    course.run(&["check"]).says("`department` is printed only in the key");
}

#[test]
fn a_boards_words_stay_text() {
    let words = "#a ] $5 *b* // <c> @d";
    let board = "register: W
heading: [W, {left: register, right: W}, '{{ title }} {{ duration }}', {text: W, boxed: true}]
rule: W
instructions_label: W
section_marks: W
module_heading: W
modules_under_titles: true
table: {always: true, marks: W, or: W, number: W, question: W}
legend: {marks: W}
page_foot: {left: W, centre: W, right: W}
ending: W
key: {title: W, layout: table, heads: [W, W, W, W], examiners: [W], examiners_title: W}";
    let course = with_board(&board.replace('W', &format!("'{words}'")));
    course.run(&["build", "problems/b.yaml", "--format", "md,typ"]).clean();
    let shown = |stem: &str| printed(&course, stem).matches(&words.replace(' ', "")).count();
    assert!(shown("b") >= 20 && shown("b-key") >= 8, "{} and {}", shown("b"), shown("b-key"));
    for markdown in ["b.md", "b-key.md"].map(|path| page(&course, path)) {
        assert!(!markdown.replace("\\<", "").contains("<c"), "{markdown}");
    }
}

#[test]
fn a_value_from_an_earlier_part_is_cited_by_the_number_that_the_paper_gives_that_part() {
    let set = "part_b:
  - {id: why, question: Why?, answer: So., marks: 2}
  - id: tie
    question: A tie carries {{ F }}.
    given: {F: 12 kN}
    parts:
      - {id: half, question: Halve it., steps: [P = F/2], find: [P], marks: 2}
      - {id: more, question: Treble that., use: {P: half.P}, steps: [Q = 3*P], find: [Q], marks: 2}";
    let course = Course::with_set(set);
    for (part, questions, cited) in
        [("(i)", "a/tie", "in part i)"), ("A.", "a/tie", "in part A)"), ("(i)", "[a/why, a/tie]", "in part 1)")]
    {
        let section = format!("{{one_question: true, questions: [{questions}]}}");
        let board = format!("kind: board\nname: ours\nnumbering: {{part: {part}}}");
        course.write("problems/b.yaml", format!("{board}\n---\nkind: paper\npattern: ours\nsections: [{section}]"));
        course.build("md");
        assert_has(&page(&course, "b-key.md"), &[cited]);
    }
}

#[test]
fn brackets_whose_slots_are_empty_are_left_out() {
    let line = "({{ regulation }}) (Semester {{ semester_as_typed }}) (Code {{ code }}) (new) ({{ date }}{{ total }})";
    let course = with_board(&format!("heading: ['{{{{ title }}}} {{{{ duration }}}}', '{line}']"));
    course.write("problems/b.yaml", course.text("problems/b.yaml") + "semester: V");
    course.build("md");
    assert_has(&page(&course, "b.md"), &["\n(Semester V) (new) (36)"]);
}

#[test]
fn a_setting_that_a_paper_gives_is_printed_on_it_or_in_its_key() {
    let left_out = [("plain", ""), ("anna", "department"), ("msbte", "department"), ("vtu", "department programme")];
    let keys = ["institution", "department", "programme", "semester"];
    for (pattern, left_out) in left_out {
        let settings: String = keys.iter().map(|key| format!("{key}: Our{key}\n")).collect();
        let course = with_unit_4(&(PAPER.replace("anna", pattern) + &settings));
        course.run(&["build", "problems/b.yaml", "--format", "md"]).clean();
        for key in keys {
            assert_eq!(
                page(&course, "b.md").contains(&format!("Our{key}")),
                !left_out.contains(key),
                "{pattern} {key}"
            );
            assert_has(&page(&course, "b-key.md"), &[&format!("Our{key}")]);
        }
    }
}

#[test]
fn a_boards_word_between_alternatives_serves_in_its_table_unless_that_has_its_own() {
    for (table, word) in [("", "EITHER"), ("table: {or: ELSE}", "ELSE")] {
        let course = with_board(&format!("or: EITHER\ncolumns: [co]\n{table}"));
        course.run(&["build", "problems/b.yaml", "--format", "md"]).succeeds();
        assert_has(&page(&course, "b.md"), &[word]);
    }
}

#[test]
fn markdown_has_the_words_of_a_boards_head_and_foot() {
    for keys in ["page_foot: {left: CONFIDENTIAL}", "page_head: CONFIDENTIAL"] {
        let course = with_board(keys);
        course.run(&["build", "problems/b.yaml", "--format", "md"]).succeeds();
        assert_has(&page(&course, "b.md"), &["CONFIDENTIAL"]);
    }
}

#[test]
fn a_module_heading_names_the_unit_of_its_pair_where_it_has_one() {
    let set = |unit: u32| {
        let question = |id: &str| format!("{{id: {id}, question: 'Explain {id} of {unit}.', answer: So., marks: 10}}");
        format!("unit: {unit}\npart_b: [{}, {}]", question("p"), question("q"))
    };
    for (questions, numbers) in
        [("c/p, c/q, d/p, d/q", "34"), ("c/p, d/q, d/p, c/q", "12"), ("d/p, d/q, c/p, c/q", "12")]
    {
        let paper = format!("kind: paper\npattern: vtu\nsections: [{{choice: either-or, questions: [{questions}]}}]");
        let course = Course::with_files(&[("problems/c.yaml", &set(3)), ("problems/d.yaml", &set(4))]);
        course.write("problems/b.yaml", paper);
        course.run(&["build", "problems/b.yaml", "--format", "md"]).succeeds();
        let printed = page(&course, "b.md");
        let headings = printed.lines().filter(|line| line.starts_with("## Module"));
        assert_eq!(headings.filter_map(|line| line.chars().last()).collect::<String>(), numbers);
    }
}

/// Its third and fourth pairs are of one unit.
#[test]
fn the_example_vtu_paper_has_five_modules() {
    let course = Course::empty();
    let paper = repository().join("problems/papers/vtu.yaml");
    course.run(&["build", paper.to_str().unwrap(), "--out", "out", "--format", "md"]).succeeds();
    let printed = course.text("out/papers/vtu.md");
    let headings = printed.lines().filter(|line| line.starts_with("## Module"));
    assert_eq!(headings.filter_map(|line| line.chars().last()).collect::<String>(), "12345");
}
