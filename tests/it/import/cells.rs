//! Cells that are easily misread, and objective questions in a sheet.

use serde_json::{Value, json};

use super::document::compound;
use super::workbook::{Tab, xlsx, zipped};
use super::{each, import, questions, set};

#[track_caller]
fn clean(sheet: &str) -> Value {
    let (course, run) = import("bank.csv", sheet, &[]);
    run.clean();
    course.build("md");
    questions(&set(&course, "bank"))
}

#[test]
fn a_question_that_starts_like_a_heading_is_a_question() {
    let texts = [
        "Part A of a shaft is hollow. Find its stress.",
        "Module 4 mm gears are to be cut",
        "Unit 1 kg of air is heated.",
        "Section B is a circle",
        "Chapter 3: Explain its main result.",
        "Short answer questions test what?",
        "Part B: find the torque.",
    ];
    for marks in ["", "2"] {
        let rows: String = texts.iter().map(|text| format!("{text},{marks}\n")).collect();
        let found = clean(&format!("Question,Marks\n{rows}"));
        assert_eq!(Vec::from_iter(found.as_array().unwrap().iter().map(|question| &question["question"])), texts);
    }
}

#[test]
fn maths_code_and_bare_answers_are_kept() {
    let found = clean(
        "Question,Answer\nSolve $$x^2 = 4$$,\\(x = \\pm 2\\)\nWhat is an empty pointer?,NULL\nWhat sign has a pull?,-\n\
        \"What does this print?\nfor i in range(2):\n    print(i * 2)\",N/A\n",
    );
    assert_eq!(
        found,
        json!([
            {"question": "Solve\n\n$$x^2 = 4$$\n", "answer": "$x = \\pm 2$"},
            {"question": "What is an empty pointer?", "answer": "NULL"},
            {"question": "What sign has a pull?", "answer": found[2]["answer"]},
            {"question": "What does this print?\n\n```\nfor i in range(2):\n    print(i * 2)\n```\n", "answer": "N/A"},
        ])
    );
    assert!(["-", "\\-"].contains(&found[2]["answer"].as_str().unwrap()));
}

#[test]
fn a_year_of_study_is_not_a_sitting() {
    let (course, run) = import(
        "bank.csv",
        "Question,Year,Sem,Month\nDefine creep.,1,2,May\nDefine nip.,III,5,Nov 2019\nDefine surge.,2018,5,May\n",
        &[],
    );
    run.says("The column `Year` does not say when a question was asked");
    assert_eq!(each(&set(&course, "bank"), "part_a", "asked"), json!([null, ["Nov 2019"], ["2018 May"]]));
}

#[test]
fn questions_side_by_side_are_two_parts() {
    let sheets = [
        "Unit,Short Questions,Long Questions\n4,Define nip.,Explain surge.\n4,Define creep.,\n",
        "No,Part A,No,Part B\n1,Define nip.,1,Explain surge.\n2,Define creep.,2,\n",
        "PART A,,PART B,\nQuestion,Marks,Question,Marks\nDefine nip.,2,Explain surge.,3\nDefine creep.,2,,\n",
    ];
    for sheet in sheets {
        let (course, run) = import("bank.csv", sheet, &[]);
        run.clean();
        let found = ["part_a", "part_b"].map(|part| each(&set(&course, "bank"), part, "question"));
        assert_eq!(found, [json!(["Define nip.", "Define creep."]), json!(["Explain surge."])], "{sheet}");
    }
}

#[test]
fn choices_come_from_columns_or_from_one_cell() {
    let sheets = [
        "Question,Option A,Option B,Option C,Option D,Answer\nWhich is a stress?,newton,joule,pascal,,C\n",
        "Question,A,B,C,Correct option\nWhich is a stress?,newton,joule,pascal,Option C\n",
        "Question,Choice 1,Choice 2,Choice 3,Key\nWhich is a stress?,newton,joule,pascal,3\n",
        "Question,Opt1,Opt2,Opt3,Answer\nWhich is a stress?,a) newton,b) joule,c) pascal,Pascal\n",
        "Question,Options,Answer\nWhich is a stress?,\"A. newton\nB. joule\nC. pascal\",c\n",
        "Question,Options,Answer\nWhich is a stress?,newton | joule | pascal,pascal\n",
        "Question,Answer\nWhich is a stress? (a) newton (b) joule (c) pascal,(c)\n",
    ];
    for sheet in sheets {
        assert_eq!(
            clean(sheet),
            json!([{"question": "Which is a stress?", "choices": ["newton", "joule", "pascal"], "answer": "c"}]),
            "{sheet}"
        );
    }
    let others = clean(
        "Question,Answer\nSteel is ductile.,TRUE\nWhat is 3 > 2 in Python?,True\nFind (a) the load (b) the stress.,(a) 5 kN (b) 9 MPa\n",
    );
    assert_eq!([0, 1, 2].map(|index| &others[index]["choices"]), [&json!("true or false"), &Value::Null, &Value::Null]);
}

#[test]
fn an_answer_that_names_no_choice_or_two_is_reported() {
    let sheet = "Question,A,B,C,Answer\nWhich is a stress?,newton,joule,pascal,D\nWhich came first?,B,C,A,A\nWhich is a force?,newton,joule,pascal,\n\
        Which is least?,1,1,2,C\n";
    let (course, run) = import("bank.csv", sheet, &[]);
    let run = run
        .says("The answer `D` is not one of the choices")
        .says("`A` is the label of one choice, and the text of another");
    run.says("has choices but no answer").says("This cannot be an objective question as it stands");
    let found = questions(&set(&course, "bank"));
    assert_eq!(
        found[0],
        json!({"question": "Which is a stress?\n\n(a) newton\n(b) joule\n(c) pascal\n", "answer": "D"})
    );
    course.build("md");
}

/// The rows of [`shown_workbook`], as they must be imported.
#[track_caller]
fn assert_is_as_shown(name: &str, bytes: &[u8]) {
    let (course, run) = import(name, bytes, &[]);
    run.says("Row 5 is left out: it is hidden").says("`500` is struck out in row 6");
    assert_eq!(
        questions(&set(&course, "bank")),
        json!([
            {"question": "What share?", "answer": "35%", "marks": 8},
            {"question": "What part?", "answer": "1/3", "marks": 8},
            {"question": "How long?", "answer": "3:01", "marks": 8},
            {"question": "Is a load of 750 N over 10⁵?", "answer": "No", "marks": 8},
        ]),
        "{name}"
    );
}

fn shown_workbook() -> Vec<u8> {
    let runs = [
        ("", "Is a load of "),
        ("<strike/>", "500"),
        ("", " 750 N over 10"),
        (r#"<vertAlign val="superscript"/>"#, "5"),
        ("", "?"),
    ];
    let cell =
        runs.map(|(style, text)| format!(r#"<r><rPr>{style}</rPr><t xml:space="preserve">{text}</t></r>"#)).concat();
    let rows = [
        "Question|Answer|Marks",
        "What share?|2@0.35|8",
        "What part?|3@0.33333333333333331",
        "How long?|4@0.12569444444444444",
        "A secret?|No|2",
        &format!("{cell}|No|8"),
    ];
    xlsx(&[Tab { name: "A", rows: &rows, merged: &["C2:C4"], hidden_rows: &[5], ..Tab::default() }])
}

#[test]
fn cells_are_imported_as_they_are_shown() {
    assert_is_as_shown("bank.xlsx", &shown_workbook());
    assert_is_as_shown("bank.xls", &shown_old_workbook());
    let cell = |attributes: &str, text: &str| format!("<table-cell {attributes}><p>{text}</p></table-cell>");
    let row = |attributes: &str, cells: [String; 3]| format!("<table-row {attributes}>{}</table-row>", cells.concat());
    let covered = || "<covered-table-cell/>".to_owned();
    let load =
        r#"Is a load of <span style-name="Struck">500</span><s/>750 N over 10<span style-name="Raised">5</span>?"#;
    let rows = [
        row("", ["Question", "Answer", "Marks"].map(|text| cell("", text))),
        row("", [cell("", "What share?"), cell(r#"value="0.35""#, "35%"), cell(r#"number-rows-spanned="3""#, "8")]),
        row("", [cell("", "What part?"), cell(r#"value="0.333""#, "1/3"), covered()]),
        row("", [cell("", "How long?"), cell(r#"time-value="PT03H01M00S""#, "3:01"), covered()]),
        row(r#"visibility="collapse""#, ["A secret?", "No", "2"].map(|text| cell("", text))),
        row("", [load, "No", "8"].map(|text| cell("", text))),
        r#"<table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="1024"/></table-row>"#
            .to_owned(),
    ];
    let styles = r#"<style name="Struck"><text-properties text-line-through-style="solid"/></style>
        <style name="Raised"><text-properties text-position="super 58%"/></style>"#;
    let content = format!(
        r#"<content>{styles}<body><spreadsheet><table name="A">{}</table></spreadsheet></body></content>"#,
        rows.concat()
    );
    assert_is_as_shown("bank.ods", &zipped(&[("content.xml", &content)]));
}

/// The same cells, as the records of Excel 97.
fn shown_old_workbook() -> Vec<u8> {
    let pairs = |numbers: &[u16]| Vec::from_iter(numbers.iter().flat_map(|number| number.to_le_bytes()));
    let record = |kind: u16, body: &[&[u8]]| [pairs(&[kind, body.concat().len() as u16]), body.concat()].concat();
    let start = |kind: u16| record(0x809, &[&pairs(&[0x600, kind, 0, 0, 0, 0, 0, 0])]);
    let font = |flags: u16, level: u16| record(0x31, &[&pairs(&[200, flags, 8, 400, level, 0, 0]), b"\x01\x00A"]);
    let texts = ["Question", "Answer", "Marks", "What share?", "What part?", "How long?", "A secret?", "No"];
    let strings = texts.map(|text| [&pairs(&[text.len() as u16])[..], &[0], text.as_bytes()].concat()).concat();
    let load = [
        &pairs(&[32])[..],
        &[8],
        &pairs(&[4]),
        b"Is a load of 500 750 N over 105?",
        &pairs(&[13, 1, 16, 0, 30, 2, 31, 0]),
    ]
    .concat();
    let styles = [0, 9, 12, 20].map(|format| record(0xe0, &[&pairs(&[0, format]), &[0; 16]])).concat();
    let shared = record(0xfc, &[&pairs(&[9, 0, 9, 0]), &strings, &load]);
    let globals = [start(5), font(0, 0), font(8, 0), font(0, 1), styles, shared].concat();
    let tab = record(0x85, &[&pairs(&[globals.len() as u16 + 17, 0, 0]), b"\x01\x00A"]);
    let worded = [(0, 0, 0), (0, 1, 1), (0, 2, 2), (1, 0, 3), (2, 0, 4), (3, 0, 5), (4, 0, 6), (5, 0, 8), (5, 1, 7)];
    let numbers = [(1, 1, 1, 0.35), (1, 2, 0, 8.0), (2, 1, 2, 1.0 / 3.0), (3, 1, 3, 181.0 / 1440.0), (5, 2, 0, 8.0)];
    let sheet = [
        start(0x10),
        record(0x208, &[&pairs(&[4, 0, 3, 0, 0, 0, 0x20, 0])]),
        worded.map(|(row, column, text)| record(0xfd, &[&pairs(&[row, column, 0, text, 0])])).concat(),
        numbers
            .map(|(row, column, style, value)| {
                record(0x203, &[&pairs(&[row, column, style]), &f64::to_le_bytes(value)])
            })
            .concat(),
        record(0xe5, &[&pairs(&[1, 1, 3, 2, 2])]),
    ];
    compound("Workbook", &[globals, tab, record(0x0a, &[]), sheet.concat(), record(0x0a, &[])].concat())
}
