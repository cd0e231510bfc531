//! How the questions of a Word document are found: in paragraphs, in tables, and in a key at the end.

use serde_json::{Value, json};

use super::document::{docx, lines, paragraph, run, table};
use super::{each, import, questions, set};

/// The questions of a document that draws no warning, and gives a set that builds.
#[track_caller]
pub fn clean(body: &str) -> Value {
    let (course, run) = import("bank.docx", docx(body), &[]);
    run.clean();
    course.build("md");
    questions(&set(&course, "bank"))
}

#[test]
fn numbered_paragraphs_under_units_and_parts_give_a_set_for_each_unit() {
    let body = lines(
        "Hillside College of Engineering\nQUESTION BANK\n«UNIT I – STRESSES»\nSteady and varying loads.\nPART – A (2 Marks)\n\
        #Asked Define creep. (NOV/DEC 2011) [A/M 15]\nA slow strain under a steady load.\n\
        #Asked List two theories of failure. (CO1, BTL-2)\nThey are:\n#4.0 Rankine's\n#4.0 Tresca's\n#4.0 Von Mises'\n\
        #Asked What is fatigue?\nAns: Failure under a varying load.\nPART B\n\
        #2.0 Derive the Soderberg line. [16 marks]\nUNIT II\nSHAFTS AND KEYS\nPART B (1 x 13 = 13 marks)\n1) Design a muff coupling.",
    );
    let (course, run) = import("bank.docx", docx(&body), &[]);
    assert!(
        run.clean().stdout.starts_with("Wrote problems/bank/unit-1.yaml, with 4 questions. Its comments keep 3 lines")
    );
    course.build("md");
    let (first, second) = (set(&course, "bank/unit-1"), set(&course, "bank/unit-2"));
    assert_eq!([&first["title"], &second["title"]], ["STRESSES", "SHAFTS AND KEYS"]);
    assert_eq!(
        questions(&first),
        json!([
            {"question": "Define creep.", "answer": "A slow strain under a steady load.", "marks": 2, "asked": ["NOV/DEC 2011", "APR/MAY 2015"]},
            {"question": "List two theories of failure.", "answer": "They are:\n\n1. Rankine's\n2. Tresca's\n3. Von Mises'\n", "marks": 2, "co": "CO1", "level": "L2"},
            {"question": "What is fatigue?", "answer": "Failure under a varying load.", "marks": 2},
            {"question": "Derive the Soderberg line.", "marks": 16},
        ])
    );
    assert_eq!(each(&second, "part_b", "marks"), json!([13]));
    assert!(course.text("problems/bank/unit-1.yaml").starts_with("# Hillside College of Engineering\n"));
}

#[test]
fn a_list_in_an_answer_is_not_taken_for_the_next_questions() {
    let found = clean(&lines(
        "1. Name the types of spring.\nAns:\n1. Helical\n2. Leaf\n3. Disc\n2. Give the steps of design.\nAns:\n1. Find the load.\n\
        2. Choose the wire.\n3. Find the turns.\n3. Define surge.\nAns: 1.5 times as bad as nip.\n5. Explain nip.",
    ));
    let asked = ["Name the types of spring.", "Give the steps of design.", "Define surge.", "Explain nip."];
    assert_eq!(Vec::from_iter(found.as_array().unwrap().iter().map(|question| &question["question"])), asked);
    assert_eq!(found[1]["answer"], "1. Find the load.\n2. Choose the wire.\n3. Find the turns.\n");
}

#[test]
fn parts_and_alternatives_keep_their_own_marks_and_answers() {
    let found = clean(&lines(
        "PART B\n11. (a) (i) Derive the stress in a spring. (8)\n(ii) Explain surge. (5) (MAY 2014)\n(OR)\n(b) Design a leaf spring. (13)\n\
        12. A shaft carries a pulley. (i) Find its torque. (6) (ii) Find its diameter. (7)\nAns: (i) 40 N m\n(ii) 25 mm\n\
        13. A rod is pulled. Determine (i) the stress and (ii) the strain. (13)\n14. a) Define a key.\nb) Sketch a spline. (8)",
    ));
    assert_eq!(
        found,
        json!([
            {"asked": ["MAY 2014"], "parts": [{"question": "Derive the stress in a spring.", "marks": 8}, {"question": "Explain surge.", "marks": 5}]},
            {"question": "Design a leaf spring.", "marks": 13},
            {"question": "A shaft carries a pulley.", "parts": [
                {"question": "Find its torque.", "answer": "40 N m", "marks": 6}, {"question": "Find its diameter.", "answer": "25 mm", "marks": 7}]},
            {"question": "A rod is pulled. Determine (i) the stress and (ii) the strain.", "marks": 13},
            {"marks": 8, "parts": [{"question": "Define a key."}, {"question": "Sketch a spline."}]},
        ])
    );
}

#[test]
fn brackets_that_are_part_of_the_question_stay_in_it() {
    let texts = [
        "Evaluate f(2)",
        "Find the root of equation (1)",
        "Give the density of carbon dioxide (CO2)",
        "Plot the point (2, 3)",
        "Find the sag over the span (8 m)",
        "Find the length of the link (L1)",
        "What happened in March 2011",
        "Part A of a shaft is hollow. Why?",
    ];
    let body: String = (1..).zip(texts).map(|(number, text)| format!("{number}. {text}\n")).collect();
    assert_eq!(clean(&lines(&body)), Value::from_iter(texts.map(|text| json!({"question": text}))));
}

#[test]
fn plain_text_under_plain_questions_is_their_answers_and_that_is_said() {
    let body = lines(
        "1. What is creep?\nA slow strain.\n2. Define nip.\nA gap between leaves.\n3. Why temper steel?\nTo toughen it.",
    );
    let (course, run) = import("bank.docx", docx(&body), &[]);
    run.says("The text under each question is taken for its answer");
    assert_eq!(
        each(&set(&course, "bank"), "part_a", "answer"),
        json!(["A slow strain.", "A gap between leaves.", "To toughen it."])
    );
    let problems = clean(&lines(
        "1. A shaft carries 20 kW.\nIts speed is 200 rpm.\nFind its diameter.\n2. Design a key.\nTake a stress of 40 MPa.",
    ));
    assert_eq!(
        problems[0],
        json!({"question": "A shaft carries 20 kW.\n\nIts speed is 200 rpm.\n\nFind its diameter.\n"})
    );
    assert_eq!(problems[1]["answer"], Value::Null);
}

#[test]
fn a_line_of_an_answer_is_not_taken_for_the_end_of_the_paper() {
    let found = clean(&lines(
        "«1. How is lime made?»\nPrepared by heating chalk.\n«2. Define lime.»\nAn oxide.\nPrepared by: A. Author",
    ));
    assert_eq!([&found[0]["answer"], &found[1]["answer"]], ["Prepared by heating chalk.", "An oxide."]);
}

#[test]
fn questions_need_no_numbers_if_they_are_bold() {
    let found = clean(&lines(
        "«What is creep?»\nA slow strain.\n«Define nip.» It is a gap between leaves.\n«Name two keys.»\n#3.0 Sunk\n#3.1 Square\n#3.0 Saddle",
    ));
    assert_eq!(found[0], json!({"question": "What is creep?", "answer": "A slow strain."}));
    assert_eq!(found[1], json!({"question": "Define nip.", "answer": "It is a gap between leaves."}));
    assert_eq!(found[2]["answer"], "- Sunk\n  - Square\n- Saddle\n");
}

#[test]
fn plain_questions_with_no_numbers_are_found_by_their_wording_and_a_doubt_is_said() {
    assert_eq!(clean(&lines("What is creep?\nDefine nip."))[1], json!({"question": "Define nip."}));
    import("bank.docx", docx(&lines("What is creep?\nA rod is pulled.\nFind its stress.")), &[])
        .1
        .says("These questions have no numbers");
}

#[test]
fn a_table_is_read_by_its_headings_with_its_merged_and_nested_cells() {
    let compared = table(&["«Hot»|«Cold»", "Rough|Smooth"]).replace('|', "");
    let first = table(&[
        "UNIT III – Joints|<|<|<|<|<",
        "Q.No|Questions|Answer|Marks|CO|BT Level",
        "PART A|<|<|<|<|<",
        "1|Define pitch.|The distance between rivets.|2|3|BTL-1",
        &format!("2|Compare hot and cold riveting.|{compared}|^|3|BTL-2"),
        "PART B|<|<|<|<|<",
        "1|(i) Sketch a lap joint.¶(ii) Find its efficiency.||6¶7|CO3|K3",
    ]);
    let found = clean(&(first + &lines("") + &table(&["2|Design a boiler joint.||13|CO3|K4"])));
    assert_eq!(
        found,
        json!([
            {"question": "Define pitch.", "answer": "The distance between rivets.", "marks": 2, "co": "CO3", "level": "L1"},
            {"question": "Compare hot and cold riveting.", "answer": "| Hot | Cold |\n|---|---|\n| Rough | Smooth |\n", "marks": 2, "co": "CO3", "level": "L2"},
            {"co": "CO3", "level": "L3", "parts": [{"question": "Sketch a lap joint.", "marks": 6}, {"question": "Find its efficiency.", "marks": 7}]},
            {"question": "Design a boiler joint.", "marks": 13, "co": "CO3", "level": "L4"},
        ])
    );
}

#[test]
fn a_table_with_no_headings_is_read_by_what_its_cells_hold() {
    let found = clean(&table(&[
        "1|a|Define stress.|4|L1|CO1",
        "^|b|Derive Euler's load.|6|L3|CO1",
        "OR|<|<|<|<|<",
        "2||Design a tie rod.|10|L3|CO2",
    ]));
    assert_eq!(
        found,
        json!([
            {"co": "CO1", "parts": [{"question": "Define stress.", "marks": 4, "level": "L1"}, {"question": "Derive Euler's load.", "marks": 6, "level": "L3"}]},
            {"question": "Design a tie rod.", "marks": 10, "co": "CO2", "level": "L3"},
        ])
    );
}

#[test]
fn a_numbered_table_in_an_answer_stays_there() {
    let body = lines("«1. Compare two bearings.»")
        + &table(&["«No.»|«Ball»|«Journal»", "1|Rolls on its race|Slides on oil"])
        + &lines("«2. Define life.»\nTurns to failure.");
    assert_eq!(
        clean(&body)[0]["answer"],
        "| No. | Ball | Journal |\n|---|---|---|\n| 1 | Rolls on its race | Slides on oil |\n"
    );
}

#[test]
fn a_column_of_a_table_is_named_as_for_a_spreadsheet() {
    let file = docx(&table(&["Item|Worth|Set by", "Define creep.|2|AB"]));
    let (course, run) = import("bank.docx", &file, &["--column", "question=A", "--column", "marks=Worth"]);
    run.says("The column `Set by` is not imported");
    assert_eq!(questions(&set(&course, "bank")), json!([{"question": "Define creep.", "marks": 2}]));
    assert!(course.text("problems/bank.yaml").contains("# Not imported: AB"));
    import("bank.docx", &file, &["--column", "marks=Wroth"]).1.fails_with("no table in it has a column `Wroth`");
}

#[test]
fn choices_are_found_however_they_are_laid_out() {
    let stem = "1. Which is a unit of stress?";
    let shaded = paragraph(&["c) ", &run(r#"<w:highlight w:val="yellow"/>"#, "pascal")]);
    let layouts = [
        (lines(&format!("{stem}\na) newton\nb) joule\nc) pascal\nd) watt\nAns: c")), ""),
        (lines(&format!("{stem}\n(A) newton\t(B) joule\n(C) pascal\t(D) watt\nAnswer: (C) pascal")), ""),
        (lines(&format!("{stem}\na. newton\tc. pascal\nb. joule\td. watt\nCorrect answer: Pascal")), ""),
        (lines(&format!("{stem} (a) newton, (b) joule, (c) pascal, (d) watt [Ans: c]")), ""),
        (lines(&format!("{stem}↵1) newton↵2) joule↵3) pascal↵4) watt↵Ans. 3")), ""),
        (
            lines("#1.0 Which is a unit of stress?\n#1.1 newton\n#1.1 joule\n#1.1 «pascal»\n#1.1 watt"),
            "that is in bold",
        ),
        (lines(&format!("{stem}\na) newton\nb) joule\n*c) pascal\nd) watt")), "that is starred"),
        (lines(&format!("{stem}\na) newton\nb) joule")) + &shaded + &lines("d) watt"), "that is highlighted"),
        (lines(stem) + &table(&["A|newton|B|joule", "C|pascal|D|watt"]) + &lines("ANSWER KEY\n1. C"), ""),
        (table(&["No|Question|A|B|C|D|Key", "1|Which is a unit of stress?|newton|joule|pascal|watt|3"]), ""),
    ];
    for (index, (body, remark)) in layouts.iter().enumerate() {
        let (course, run) = import("bank.docx", docx(body), &[]);
        assert!(run.stderr.contains(remark) && run.stderr.is_empty() == remark.is_empty(), "{index}: {}", run.stderr);
        let wanted = json!([{"question": "Which is a unit of stress?", "choices": ["newton", "joule", "pascal", "watt"], "answer": "c"}]);
        assert_eq!(questions(&set(&course, "bank")), wanted, "{index}");
    }
}

#[test]
fn true_or_false_blanks_and_matching_are_objective_questions() {
    let gap = paragraph(&["2. Stress is measured in", &run(r#"<w:u w:val="single"/>"#, "      "), "at all times."]);
    let body = lines("1. Steel is ductile. (T/F)\nAns: T")
        + &gap
        + &lines("Ans: pascals\n3. Match the following.")
        + &table(&["«Part»|«Duty»", "P. Spring|1. Guides", "Q. Key|2. Stores", "|3. Drives"])
        + &lines(
            "Ans: P-2, Q-3\n4. Which are ductile?\n(a) copper (b) glass (c) steel\nAns: a and c\nExplanation: They draw into wire.",
        );
    assert_eq!(
        clean(&body),
        json!([
            {"question": "Steel is ductile.", "choices": "true or false", "answer": true},
            {"question": "Stress is measured in ____ at all times.", "blanks": ["pascals"]},
            {"question": "Match the following.", "match": {"Spring": "Stores", "Key": "Drives"}, "spare": ["Guides"], "headings": ["Part", "Duty"]},
            {"question": "Which are ductile?", "choices": ["copper", "glass", "steel"], "answer": ["a", "c"], "explanation": "They draw into wire."},
        ])
    );
}

#[test]
fn statements_and_choices_that_name_others_are_not_taken_for_the_choices() {
    let found = clean(&lines(
        "Q1. Consider these.\n1. Heat is a path function\n2. Work is not\nWhich is correct?\n(a) 1 only (b) 2 only (c) Both 1 and 2\nAns. (a)\n\
        Q2. Which gate inverts? (a) AND (b) OR (c) NOT (d) (a) and (b) together\nAns: c",
    ));
    assert_eq!(found[0]["choices"], json!(["1 only", "2 only", "Both 1 and 2"]));
    assert!(found[0]["question"].as_str().unwrap().contains("1. Heat is a path function\n2. Work is not\n"));
    assert_eq!(found[1]["choices"], json!(["(a) AND", "(b) OR", "(c) NOT", "(d) (a) and (b) together"]));
}

#[test]
fn a_heading_says_what_kind_of_objective_questions_follow() {
    let found = clean(&lines(
        "I. Fill in the blanks\n1. The unit of work is the ………… in SI.\nAns: joule\nII. True or False\n1. Entropy falls (F)\n\
        2. Heat is energy. – True\nIII. Match the following\n1. Isobaric - a) volume\n2. Isochoric - b) pressure\nAns: 1-b, 2-a",
    ));
    assert_eq!(
        found,
        json!([
            {"question": "The unit of work is the ____ in SI.", "blanks": ["joule"]},
            {"question": "Entropy falls", "choices": "true or false", "answer": false},
            {"question": "Heat is energy.", "choices": "true or false", "answer": true},
            {"question": "Match the following", "match": {"Isobaric": "pressure", "Isochoric": "volume"}},
        ])
    );
}

#[test]
fn an_answer_that_is_no_choice_is_reported_and_the_question_is_kept_as_written() {
    for answer in ["e", "kelvin", "(a) pascal"] {
        let body = lines(&format!("1. Which is a unit of stress?\n(a) newton\n(b) joule\n(c) pascal\nAns: {answer}"));
        let (course, run) = import("bank.docx", docx(&body), &[]);
        run.says(&format!("The answer `{answer}` is not one of the choices"));
        assert_eq!(
            questions(&set(&course, "bank"))[0]["question"],
            "Which is a unit of stress?\n\n(a) newton\n(b) joule\n(c) pascal\n"
        );
        course.build("md");
    }
}

#[test]
fn a_key_at_the_end_gives_each_question_its_answer() {
    let asked = lines(
        "1. Which is harder?\na) lead b) steel\n2. Which is denser?\na) lead b) steel\n3. Which rusts?\na) lead b) steel\nAnswers",
    );
    let keys = [
        lines("1. b  2. a  3. b"),
        lines("1-b, 2-a, 3-b"),
        lines("1. (b)\n2. (a)\n3. (b)"),
        table(&["Q.No|1|2|3", "Answer|b|a|b"]),
        table(&["Question|Answer|Question|Answer", "1|b|3|b", "2|a||"]),
    ];
    for key in keys {
        let found = clean(&(asked.clone() + &key));
        assert_eq!([0, 1, 2].map(|index| &found[index]["answer"]), ["b", "a", "b"], "{key}");
    }
    let written = clean(&lines(
        "PART A\n1. Define nip.\nPART B\n1. Explain surge.\nANSWER KEY\nPART B\n1. A wave in the wire.\nIt is resonant.\nPART A\n1. A gap.",
    ));
    assert_eq!([&written[0]["answer"], &written[1]["answer"]], ["A gap.", "A wave in the wire.\n\nIt is resonant.\n"]);
}

#[test]
fn an_answer_whose_question_is_in_doubt_is_not_given_to_any() {
    let body = lines("PART A\n1. Define nip.\nPART B\n1. Explain surge.\nANSWER KEY\n1. A wave in the wire.");
    let (course, run) = import("bank.docx", docx(&body), &[]);
    run.says("This could not be placed in a question");
    assert_eq!(questions(&set(&course, "bank")), json!([{"question": "Define nip."}, {"question": "Explain surge."}]));
    assert!(course.text("problems/bank.yaml").contains("# Not placed: 1. A wave in the wire."));
}
