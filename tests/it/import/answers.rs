//! Answers and marks that are typed among a question's words, where a paper would print them.

use serde_json::json;

use super::document::{docx, lines, table};
use super::word::clean;
use super::{import, questions, set};

#[test]
fn an_answer_is_taken_off_its_question_however_it_is_labelled() {
    let forms = [
        "\n[Ans: 5 kN]",
        "\n(Ans. 5 kN).",
        " {Ans = 5 kN}",
        "(ans 5 kN)",
        "Ans: 5 kN",
        " Sol: 5 kN",
        " Final answer: 5 kN",
        "\nFinal Answer: 5 kN",
        "\nAns 5 kN",
        "\nScheme of valuation: 5 kN",
    ];
    let body: String = (1..).zip(forms).map(|(number, form)| format!("{number}. Find the load.{form}\n")).collect();
    let wanted = json!({"question": "Find the load.", "answer": "5 kN"});
    assert_eq!(clean(&lines(body.trim_end())), json!(vec![wanted; forms.len()]));
    let asked = "Find the load. (Answer in kN)";
    assert_eq!(clean(&lines(&format!("1. {asked}"))), json!([{"question": asked}]));
}

#[test]
fn marks_after_an_answer_in_brackets_stay_with_the_question() {
    let found = clean(&lines(
        "1. Find the load. (Answer: 5 kN (pull)) (13)\n2. (i) Find d. (6)\n[Ans: 5 mm]\n(ii) Find D. (7)\n[Ans: 9 mm]",
    ));
    assert_eq!(found[0], json!({"question": "Find the load.", "answer": "5 kN (pull)", "marks": 13}));
    assert_eq!(found[1]["parts"][1], json!({"question": "Find D.", "answer": "9 mm", "marks": 7}));
}

#[test]
fn a_bold_question_may_end_in_its_sitting_or_a_colon() {
    let found = clean(&lines("«1. Define nip. (May 2014)» It is a gap.\n«2. Define creep:» It is a slow strain."));
    assert_eq!(found[0], json!({"question": "Define nip.", "answer": "It is a gap.", "asked": ["May 2014"]}));
    assert_eq!(found[1]["answer"], "It is a slow strain.");
}

#[test]
fn marks_come_from_a_heading_or_after_dots_or_tabs_and_not_from_a_chapter() {
    let found = clean(&lines(
        "Chapter 3: Screws (12 Marks)\n1. Define lead. (Apr 2019 R-13)\n2. Explain creep. ……… 6 Marks\n\
        3. Compare them.\t\t05\nQuestions for 8 marks\n4. Design a jack.",
    ));
    let wanted = json!([
        {"question": "Define lead.", "asked": ["Apr 2019 R-13"]},
        {"question": "Explain creep.", "marks": 6},
        {"question": "Compare them.", "marks": 5},
        {"question": "Design a jack.", "marks": 8},
    ]);
    assert_eq!(found, wanted);
}

#[test]
fn a_table_may_have_rows_of_answers_and_marks_for_each_part() {
    let found = clean(&table(&[
        "Q.No|Sub|Questions & Answers|Marks",
        "1|a|Define pitch.|2",
        "|Ans|The step of a thread.|2",
        "|b|Define lead.|3",
        "|Ans.|The advance in a turn.|",
        "2||a) State the law. b) Prove it.|4",
    ]));
    let wanted = json!([
        {"question": "Define pitch.", "answer": "The step of a thread.", "marks": 2},
        {"question": "Define lead.", "answer": "The advance in a turn.", "marks": 3},
    ]);
    assert_eq!(found[0]["parts"], wanted);
    let found = clean(&table(&["No|Question|Marks", "1|a) State the law.↵b) Prove it.|4M 6M"]));
    assert_eq!([0, 1].map(|part| &found[0]["parts"][part]["marks"]), [4, 6]);
}

#[test]
fn brackets_after_a_statement_or_a_blank_may_hold_its_answer() {
    let found = clean(&lines("1. Work is a path function. (T)\n2. Find the torque. (T)\n3. It is ____. (in kW)"));
    assert_eq!([&found[0]["answer"], &found[1]["question"]], [&json!(true), &json!("Find the torque. (T)")]);
    import("bank.docx", docx(&lines("1. The unit of power is ____. (watt)")), &[]).1.says("may be its answer");
}

#[test]
fn an_answer_in_the_cell_of_its_question_is_moved() {
    let sheet = "Question,Marks\nDefine creep. Ans: Slow strain.,2\nFind the force. [Ans: 5 kN],2\n\
        \"The unit of power is\na) newton\nb) watt\nc) joule\nAnswer: opt2\",1\nA brine solution: find its mass.,2\n";
    let (course, run) = import("bank.csv", sheet, &[]);
    assert_eq!(run.says("is moved to `answer`").stderr.matches("warning:").count(), 1);
    let wanted = json!([
        {"question": "Define creep.", "answer": "Slow strain.", "marks": 2},
        {"question": "Find the force.", "answer": "5 kN", "marks": 2},
        {"question": "The unit of power is", "choices": ["newton", "watt", "joule"], "answer": "b", "marks": 1},
        {"question": "A brine solution: find its mass.", "marks": 2},
    ]);
    assert_eq!(questions(&set(&course, "bank")), wanted);
}

#[test]
fn an_answer_in_brackets_ends_at_its_bracket() {
    let found = clean(&lines(
        "1. Find the pitch (Ans: 5 mm) and the lead. (Ans: 10 mm)\n2. Find x. [Ans: 4 mm]\nTake E = 200 GPa.\n\
        3. (a) Define nip. (2)\nAns: A gap.\n(b) A bar carries 5 kN. (6)\n[Ans: 9 mm]",
    ));
    assert_eq!(found[0], json!({"question": "Find the pitch and the lead.", "answer": "5 mm\n\nAns: 10 mm\n"}));
    assert_eq!(found[1], json!({"question": "Find x.\n\nTake E = 200 GPa.\n", "answer": "4 mm"}));
    assert_eq!(found[2]["parts"][1], json!({"question": "A bar carries 5 kN.", "answer": "9 mm", "marks": 6}));
}
