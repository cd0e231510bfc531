//! The habits of those who type banks, and of the programs that convert them.

use serde_json::{Value, json};

use super::document::{docx, docx_with, equation_object, lines, object, paragraph, run, table};
use super::word::clean;
use super::{import, questions, set};

#[track_caller]
fn warned(body: &str, warning: &str) -> Value {
    let (course, run) = import("bank.docx", docx(body), &[]);
    assert_eq!(run.says(warning).stderr.matches("warning:").count(), 1);
    questions(&set(&course, "bank"))
}

fn moved(position: i32, size: i32, text: &str) -> String {
    run(&format!(r#"<w:position w:val="{position}"/><w:sz w:val="{size}"/>"#), text)
}

#[test]
fn small_letters_that_are_moved_off_the_line_are_scripts() {
    let body = [
        paragraph(&["1. Is 10", &moved(8, 16, "5"), " more than d", &moved(-2, 16, "1"), "?"]),
        paragraph(&[&moved(2, 24, "2. Define T"), &moved(0, 16, "2"), &moved(2, 24, ".")]),
        paragraph(&["3. Define ", &moved(1, 20, "sl"), "ip in ", &moved(0, 14, "belts"), "."]),
    ];
    let asked = ["Is 10⁵ more than d₁?", "Define T₂.", "Define slip in belts."];
    assert_eq!(clean(&body.concat()), Value::from_iter(asked.map(|text| json!({"question": text}))));
    let found = warned(&paragraph(&["1. Find 10", &moved(6, 20, "3"), "."]), "`3` is moved off the line");
    assert_eq!(found[0]["question"], "Find 10³.");
}

#[test]
fn a_small_letter_on_the_line_of_an_old_equation_has_a_warning() {
    let mtef = [3, 1, 1, 3, 10, 10, 1, 2, 131, b'x', 0, 11, 2, 136, b'2', 0, 0, 0];
    let file = docx_with(&paragraph(&["1. Find ", &object("a.bin")]), &[("a.bin", &equation_object(&mtef))]);
    let (course, run) = import("bank.docx", file, &[]);
    run.says("are taken for a subscript");
    assert_eq!(questions(&set(&course, "bank"))[0]["question"], "Find $x_2$");
}

#[test]
fn an_answer_does_not_stay_in_its_question() {
    let creep = json!({"question": "What is creep?", "answer": "A slow strain."});
    let among_labelled = lines("1. Define nip.\nAns: A gap.\n2. What is creep?\nA slow strain.\n3. Define surge.");
    assert_eq!(warned(&among_labelled, "The text under a question is taken for its answer")[1], creep);
    assert_eq!(clean(&table(&["No|Question", "1|«What is creep?»¶A slow strain."]))[0], creep);
    assert_eq!(clean(&lines("Q1: What is creep?\nA1: A slow strain."))[0], creep);
    let data = clean(&table(&["No|Question", "1|«Design a shaft.»¶The power is 5 kW."]));
    assert_eq!(data[0]["answer"], Value::Null);
    let options = clean(&lines("1. Define nip.\n2. What is the unit of work?\nnewton\njoule\nwatt\n3. Define surge."));
    assert_eq!(options[1]["answer"], Value::Null);
    let reworded = clean(&lines("PART A\n«1. Define creep.»\n«(or)»\n«What is creep?»\nA slow strain."));
    assert_eq!(reworded[0]["answer"], "A slow strain.");
}

#[test]
fn the_length_of_a_bank_does_not_change_the_marks_in_its_heading() {
    let bank = |heading: &str, count: usize| {
        lines(&(1..=count).fold(heading.to_owned(), |text, number| format!("{text}\n{number}. Explain gear {number}.")))
    };
    assert_eq!(clean(&bank("PART A (10 × 2 = 20)", 2))[0]["marks"], 2);
    assert_eq!(clean(&bank("PART B (5 × 13 = 65)", 13))[0]["marks"], 13);
    assert_eq!(clean(&bank("PART B (6 × 5 = 30)", 6))[0]["marks"], 5);
    assert_eq!(warned(&bank("PART B (5 × 8 = 40)", 8), "is taken to give each question 8 marks")[0]["marks"], 8);
    let picked =
        clean(&lines("Q.1 Attempt any TWO of the following: 4 Marks\na) Define slip.\nb) Define nip.\nc) Define lag."));
    assert_eq!(picked[2], json!({"question": "Define lag.", "marks": 2}));
}

#[test]
fn a_sitting_may_name_its_set_and_a_second_year_is_not_marks() {
    let body = lines(
        "1. Define slip. (JNTUH May-2016 Set-2)\n2. Define nip. [GATE-2014]\n3. Define lag. (May 2012, 14)\n4. Define lead. (May 2012) (14)",
    );
    let (course, run) = import("bank.docx", docx(&body), &[]);
    run.says("`May 2012, 14)` looks like a sitting").says("Found 1 warning.");
    let found = questions(&set(&course, "bank"));
    assert_eq!([&found[0]["asked"], &found[1]["asked"]], [&json!(["JNTUH May-2016 Set-2"]), &json!(["GATE-2014"])]);
    assert_eq!(found[2], json!({"question": "Define lag. (May 2012, 14)"}));
    assert_eq!(found[3]["marks"], 14);
}

#[test]
fn alternatives_and_a_column_of_letters_draw_no_warning() {
    let paper = clean(&lines("PART B\n11. (a) Design a clutch.\nOr\n(b) Design a brake."));
    assert_eq!(paper, json!([{"question": "Design a clutch."}, {"question": "Design a brake."}]));
    let rows = clean(&table(&["Q.No||Question|Marks", "1|a|Define stress.|6", "|b|Derive the torsion equation.|14"]));
    assert_eq!(rows[0]["parts"][1], json!({"question": "Derive the torsion equation.", "marks": 14}));
}

#[test]
fn the_right_choice_may_be_in_a_box_after_the_working_or_in_a_key_of_one_line() {
    let choices = "a) ten\tb) twenty\tc) thirty";
    let found = clean(&lines(&format!(
        "1. The load is\t[ b ]\n{choices}\n2. The rank of [A]\n{choices}\nAns: c\n3. The sum is [    ]\n{choices}\n\
        Solution: Add them.\nAnswer: (a)\n(b) twenty is twice that.\n4. Iron is soft. (True/False)\nAns: False"
    )));
    let [asked, answers] = ["question", "answer"].map(|key| Value::from_iter((0..4).map(|at| found[at][key].clone())));
    assert_eq!(asked, json!(["The load is", "The rank of [A]", "The sum is", "Iron is soft."]));
    assert_eq!(answers, json!(["b", "c", "a", false]));
    assert_eq!(found[2]["explanation"], "Add them.\n\ntwenty is twice that.\n");
    warned(&lines(&format!("1. The load is\t[ b ]\n{choices}\nAns: a")), "another is marked");
    let keyed = clean(&lines(&format!("1. The load is\n{choices}\n2. The sum is\n{choices}\nAnswers: 1-c, 2-b")));
    assert_eq!([&keyed[0]["answer"], &keyed[1]["answer"]], ["c", "b"]);
}
