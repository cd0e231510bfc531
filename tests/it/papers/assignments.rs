//! One sheet for all, and a sheet for each student.

use super::{assert_has, between, page, with_unit_4};
use crate::pages::laid_out::{lay_out, letters};
use crate::support::Course;

fn with_class(list: &str) -> Course {
    let course = with_unit_4("kind: assignment\nquestions: [unit-4/leaf, unit-4/valve]\nclass: class.csv");
    course.write("problems/class.csv", list);
    course
}

#[test]
fn a_sheet_shows_final_answers_only_if_asked() {
    for shows in [false, true] {
        let course = with_unit_4(&format!(
            "kind: assignment\ndue: Monday\nquestions: [unit-4/leaf, unit-4/rim]\nanswers: {shows}"
        ));
        course.build("md,pdf");
        let sheet = page(&course, "b.md");
        assert_has(&sheet, &["Due: Monday", "Marks: 26", "**1.** A leaf", "**(ii)** Find its acceleration. (8 marks)"]);
        assert_eq!([sheet.contains("1400"), sheet.contains("288"), sheet.contains("Step")], [shows, shows, false]);
        assert_has(&page(&course, "b-key.md"), &["1400", "288", "Step"]);
    }
}

#[test]
fn sheet_key_and_table_agree_for_each_student() {
    let course = with_class("Roll No\nR1\nR2\nR3\n");
    course.build("md");
    let table = course.text("out/b-answers.csv");
    assert!(table.starts_with("\u{feff}Register number,Q1 given F (N),Q1 M (N·m),Q2 given W (N),"), "{table}");
    for register in ["R1", "R2", "R3"] {
        let sheet = page(&course, &format!("b-sheets/{register}.md"));
        let load: u32 = between(&sheet, "loaded by ", " N").parse().unwrap();
        assert_has(
            &page(&course, &format!("b-keys/{register}.md")),
            &[&format!("by {load} N"), &format!("= {}", 2 * load)],
        );
        assert_has(&table, &[&format!("\n{register},{load},{},", 2 * load)]);
        assert_has(&page(&course, "b-answers.md"), &[&format!("| {register} | {load} | {} |", 2 * load)]);
        assert_has(&page(&course, "b.md"), &[sheet.trim()]);
    }
}

#[test]
fn an_answer_has_one_column_whatever_its_size() {
    let set = "part_b: [{id: q, question: 'Double {{ F }}.', given: {F: 500 N}, steps: [R = 2*F], marks: 5,
  vary: {F: 100 to 20000 N step 100}}]";
    let course = Course::with_set(set);
    course.write("problems/b.yaml", "kind: assignment\nquestions: [a/q]\nclass: class.csv");
    course.write("problems/class.csv", (1..=12).fold("Roll No".to_owned(), |list, n| format!("{list}\nR{n}")));
    course.run(&["build", "problems/b.yaml", "--format", "md"]).succeeds();
    let keys = String::from_utf8(course.files("out/b-keys").into_values().flatten().collect()).unwrap();
    assert!(keys.contains("kN"), "{keys}");
    let table = course.text("out/b-answers.csv");
    assert!(table.starts_with("\u{feff}Register number,Q1 given F (N),Q1 R (N)\r\n"), "{table}");
    for row in table.lines().skip(1) {
        let cells: Vec<f64> = row.split(',').skip(1).map(|cell| cell.parse().unwrap()).collect();
        assert_eq!(cells, [cells[0], 2.0 * cells[0]]);
    }
}

#[test]
fn adding_a_student_changes_nobody_elses_sheet() {
    let course = with_class("Roll No\nR1\nR3\n");
    let theirs = || {
        course.run(&["build", "problems/b.yaml"]).clean();
        let mut files = course.files("out");
        files.retain(|path, _| path.contains("/R1") || path.contains("/R3"));
        files
    };
    let before = theirs();
    course.write("problems/class.csv", "Roll No\nR0\nR3\nR2\nR1\n");
    assert!(before.len() >= 8 && before == theirs() && course.has("out/b-sheets/R2.pdf"));
    assert_ne!(
        between(&page(&course, "b-sheets/R1.md"), "**1.**", "\0"),
        between(&page(&course, "b-sheets/R3.md"), "**1.**", "\0")
    );
}

#[test]
fn a_name_stays_text() {
    let course = with_class("Reg. No.,Name\nR1,=1+1\nR2,\"@SUM(A1), \"\"x\"\"\"\n-3,#a | ] $b$\n");
    course.build("md,typ");
    assert_has(
        &course.text("out/b-answers.csv"),
        &["\nR1,'=1+1,", "\nR2,\"'@SUM(A1), \"\"x\"\"\",", "\n'-3,#a | ] $b$,"],
    );
    for stem in ["b", "b-answers"] {
        assert_has(&letters(&lay_out(&course.path(&format!("out/{stem}.typ")))), &["=1+1", "@SUM(A1)", "#a|]$b$"]);
    }
    assert_has(&page(&course, "b-answers.md"), &["a \\| \\]"]);
}

#[test]
fn class_lists_are_read_as_offices_save_them() {
    let lists = [
        "\u{feff}S.No,Register Number,Student Name\r\n1,0042,First\r\n2,21/ME/7,Second\r\n,,\r\n",
        "Third year class list;;\nSl. No.;Name;USN\n1;First;0042\n2;Second;21/ME/7\n",
        "0042\tFirst\n21/ME/7\tSecond\n",
    ];
    for list in lists {
        let course = with_class(list);
        course.build("md");
        assert_eq!(Vec::from_iter(course.files("out/b-sheets").into_keys()), ["0042.md", "21-ME-7.md"], "{list}");
        assert_has(&page(&course, "b-sheets/0042.md"), &["Name: First"]);
    }
}

#[test]
fn a_wrong_class_list_is_refused_at_its_line() {
    let wrong = [
        ("Roll\nR1\nr1\n", "in the class list already, on line 2", "class.csv:3"),
        ("Roll,Name\nR1,A\n,B\n", "has no register number", "class.csv:3"),
        ("Roll\n9.1E+11\n", "has cut this register number", "class.csv:2"),
        ("Roll\n", "lists 0 students", "b.yaml:3"),
    ];
    for (list, message, location) in wrong {
        with_class(list).run(&["check"]).fails_with(message).says(location);
    }
    with_unit_4("kind: assignment\nquestions: [unit-4/leaf]\nclass: ../../class.csv")
        .run(&["check"])
        .fails_with("b.yaml:3");
}

#[test]
fn students_with_the_same_numbers_are_named() {
    let course = with_class("Roll\nR1\nR2\n");
    course.write("problems/b.yaml", "kind: assignment\nquestions: [unit-4/rim]\nclass: class.csv");
    course.run(&["check"]).succeeds().says("R1 and R2 have the same numbers");
}
