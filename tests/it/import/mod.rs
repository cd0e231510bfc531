//! `import`: the sheets and the Word documents that lecturers keep, as sets.

mod answers;
mod cells;
mod document;
mod leftovers;
mod round_trip;
mod word;
mod word_habits;
mod word_text;
mod workbook;

use std::fs;

use serde_json::{Value, json};
use workbook::{Tab, xlsx};

use crate::support::{Course, Run, repository};

const PLAIN: &str = "\
Question,Answer,Marks,Unit,CO,Level,Sitting
Define spring index.,\"The ratio D/d, about 8.\",2,4,CO4,L1,NOV/DEC 2011
Explain a 20° tooth.,It is 2 mm² stronger.,6.5,4,CO4,L2,\"MAY 2012, 2017 SUMMER\"
";

fn plain_set() -> Value {
    json!({
        "title": "Question Bank",
        "unit": 4,
        "part_a": [{
            "id": "spring-index", "question": "Define spring index.", "answer": "The ratio D/d, about 8.",
            "marks": 2, "co": "CO4", "level": "L1", "asked": ["NOV/DEC 2011"],
        }],
        "part_b": [{
            "id": "20-tooth", "question": "Explain a 20° tooth.", "answer": "It is 2 mm² stronger.",
            "marks": 6.5, "co": "CO4", "level": "L2", "asked": ["MAY 2012", "2017 SUMMER"],
        }],
    })
}

fn import(file: &str, content: impl AsRef<[u8]>, more: &[&str]) -> (Course, Run) {
    let course = Course::empty();
    course.write(file, content);
    let run = course.run(&[&["import", file], more].concat());
    (course, run)
}

#[track_caller]
fn set(course: &Course, name: &str) -> Value {
    serde_yaml::from_str(&course.text(&format!("problems/{name}.yaml"))).unwrap()
}

/// One field of each question of a part.
fn each(set: &Value, part: &str, field: &str) -> Value {
    set[part].as_array().into_iter().flatten().map(|question| question[field].clone()).collect()
}

/// Those of both parts, without their ids.
fn questions(set: &Value) -> Value {
    let mut all: Vec<Value> =
        ["part_a", "part_b"].iter().filter_map(|part| set[part].as_array()).flatten().cloned().collect();
    all.iter_mut().for_each(|question| _ = question.as_object_mut().unwrap().remove("id"));
    all.into()
}

/// The words of each question, as a student would see them.
fn printed_questions(course: &Course) -> Vec<String> {
    course.build("moodle");
    let xml = course.text("out/bank.xml");
    let document = roxmltree::Document::parse(&xml).unwrap();
    let stems = document.descendants().filter(|node| node.has_tag_name("questiontext"));
    let printed = |stem: roxmltree::Node| -> String {
        let html = roxmltree::Document::parse(stem.first_child().unwrap().text().unwrap()).unwrap();
        html.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
    };
    stems.map(printed).collect()
}

#[test]
fn a_csv_file_is_read_alike_however_it_was_saved() {
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let with = |sign: &str| PLAIN.replace(", ", "\u{1}").replace(',', sign).replace('\u{1}', ", ");
    let forms: [(&str, Vec<u8>); 10] = [
        ("plain", PLAIN.into()),
        ("a byte-order mark and CRLF", format!("\u{feff}{}", PLAIN.replace('\n', "\r\n")).into()),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(PLAIN).0.into()),
        ("Excel's Unicode text", utf16(&with("\t"))),
        ("semicolons and a decimal comma", with(";").replace('"', "").replace("6.5", "6,5").into()),
        ("a line that names the sign", format!("sep=|\n{}", with("|")).into()),
        ("a title", format!("Hillside College,,,\n\"Question Bank, 2024\"\n\n{PLAIN}").into()),
        ("empty rows", PLAIN.replace('\n', "\n,,,,,,\n\n").into()),
        ("spaces after commas", with(", ").into()),
        ("an empty first column", PLAIN.lines().map(|line| format!(",{line}\n")).collect::<String>().into()),
    ];
    for (form, bytes) in forms {
        let (course, run) = import("bank.csv", bytes, &[]);
        assert_eq!((&*run.stderr, set(&course, "bank")), ("", plain_set()), "{form}");
    }
}

#[test]
fn a_workbook_with_a_title_and_other_headings_in_another_order_gives_the_same_set() {
    let rows = [
        "Department of Mechanical Engineering",
        "QUESTION BANK",
        "",
        "S.No|Unit No.|Max. Marks|Bloom's Level|COs|Month & Year|Questions|Model answer",
        "1|4|2 marks|1|4|NOV/DEC 2011|Define spring index.|The ratio D/d, about 8.",
        "",
        "2|IV|6½|L2|CO4|(MAY 2012) (2017 SUMMER)|Explain a 20° tooth.|It is 2 mm² stronger.",
    ];
    let (course, run) = import("bank.xlsx", xlsx(&[Tab { name: "Sheet1", rows: &rows, ..Tab::default() }]), &[]);
    assert_eq!(run.clean().stdout, "Wrote problems/bank.yaml, with 2 questions\n");
    assert_eq!(set(&course, "bank"), plain_set());
    course.build("md,html,moodle");
}

#[test]
fn tabs_merged_cells_and_dates_are_understood() {
    let springs =
        ["Question|Marks|Year|Answer", "Define surge.|2|@42856|#REF!", "Define nip.||2019|0.30000000000000004"];
    let tabs = [
        Tab { name: "Unit 4 - Springs", rows: &springs, merged: &["B2:B3"], ..Tab::default() },
        Tab { name: "Module II", rows: &["Question|Marks", "Design a shaft.|16"], ..Tab::default() },
        Tab { name: "Staff", rows: &["Name|Room", "A|12"], ..Tab::default() },
        Tab { name: "Test", rows: &["Question", "A secret?"], is_hidden: true, ..Tab::default() },
    ];
    let (course, run) = import("bank.xlsx", xlsx(&tabs), &[]);
    run.succeeds().says("`Staff` is left out").says("hidden sheet `Test`").says("row 2 holds a formula that failed");
    assert_eq!(Vec::from_iter(course.files("problems").into_keys()), ["bank/module-2.yaml", "bank/unit-4.yaml"]);
    let springs = set(&course, "bank/unit-4");
    assert_eq!((&springs["title"], each(&springs, "part_a", "marks")), (&json!("Springs"), json!([2, 2])));
    assert_eq!(each(&springs, "part_a", "asked"), json!([["MAY 2017"], [2019]]));
    assert_eq!(each(&springs, "part_a", "answer"), json!([null, 0.3]));
    assert_eq!(set(&course, "bank/module-2")["unit_word"], "Module");
}

#[test]
fn raised_lowered_and_symbol_font_letters_keep_their_meaning() {
    let [up, down] = ["superscript", "subscript"].map(|side| format!(r#"<vertAlign val="{side}"/>"#));
    let runs = [
        ("<b/>", "Is "),
        (r#"<rFont val="Symbol"/>"#, "t"),
        (&down, "max"),
        ("", " 2 x 10"),
        (&up, "-5 "),
        ("", "at 20"),
        (&up, "o"),
        ("", " for d"),
        (&down, "1"),
    ];
    let cell = runs.map(|(style, text)| format!(r#"<r><rPr>{style}</rPr><t xml:space="preserve">{text}</t></r>"#));
    let rows = ["Question|Answer", &format!("{}|No", cell.concat())];
    let (course, _) = import("bank.xlsx", xlsx(&[Tab { name: "A", rows: &rows, ..Tab::default() }]), &[]);
    assert_eq!(set(&course, "bank")["part_a"][0]["question"], "Is τ${}_{\\mathrm{max}}$ 2 x 10⁻⁵ at 20° for d₁");
    course.build("pdf");
}

#[test]
fn rows_that_start_a_unit_or_a_part_govern_those_below() {
    let sheet = "UNIT I – Stresses\nPART A (2 marks)\nQ.No,Question,BTL\n1,Define creep.,1\n\
        PART B\nQ.No,Question,Marks,BTL\n1,Derive the Soderberg line.,3,4\n\
        UNIT II – Shafts\nQ.No,Question,Marks,BTL\n1,What is a key?,2,1\n";
    let (course, run) = import("bank.csv", sheet, &[]);
    run.clean();
    let first = set(&course, "bank/unit-1");
    assert_eq!([each(&first, "part_a", "marks"), each(&first, "part_b", "level")], [json!([2]), json!(["L4"])]);
    assert_eq!(each(&set(&course, "bank/unit-2"), "part_a", "question"), json!(["What is a key?"]));
}

#[test]
fn each_row_that_cannot_be_used_is_reported_by_its_number_and_the_rest_are_kept() {
    let sheet = "Question,Answer,Marks,Faculty\nDefine creep.,Slip.,2,AB\n\n,An answer alone,2\n\
        Name two keys, and sketch them,Sunk, flat,2\nDefine nip.,A gap.,two or so\nTotal,,4\n";
    let (course, run) = import("bank.csv", sheet, &[]);
    let run = run.succeeds().says("The column `Faculty` is not imported").says("bank.csv:4");
    let run = run.says("Row 4 is left out: it has no question").says("Row 5 is left out: it has more cells");
    run.says("Row 6 is imported without its marks").says("Row 7 is left out");
    assert_eq!(each(&set(&course, "bank"), "part_a", "id"), json!(["creep", "nip"]));
}

#[test]
fn a_cell_prints_as_it_was_typed() {
    let texts = [
        "Shaft A // shaft B, #2 @ $5 or $6, *dry*",
        "Note: is d<D & a_1 <b> b_2 ]]> [1](2)?",
        "{{ W }} and {% x %} in C:\\new\\table",
        "- 5 is 'less' than \"0\"",
        "1. true",
        "null: ~",
    ];
    let row = |text: &str| format!("\"{}\",No\n", text.replace('"', "\"\""));
    let (course, run) = import("bank.csv", format!("Question,Answer\n{}", texts.map(row).concat()), &[]);
    run.clean();
    assert_eq!(printed_questions(&course), texts);
}

#[test]
fn maths_and_lists_in_a_cell_are_kept() {
    let (course, _) =
        import("bank.csv", "Question,Answer\nWhat is $\\tau_{max}$?,\"Two things:\n• shear\n• twist\"\n", &[]);
    let question = &set(&course, "bank")["part_a"][0];
    assert_eq!(
        [&question["question"], &question["answer"]],
        ["What is $\\tau_{max}$?", "Two things:\n\n- shear\n- twist\n"]
    );
}

#[test]
fn a_column_can_be_named_by_its_heading_or_its_letter() {
    let sheet = "Ask,Worth\nDefine creep.,2\n";
    import("bank.csv", "Define nip.\nDefine creep.\n", &["--column", "question=A"]).1.says("Row 1 is left out");
    import("bank.csv", sheet, &[]).1.fails_with("--column question=B");
    import("bank.csv", sheet, &["--column", "question=A", "--column", "marks=Wroth"]).1.fails_with("no column `Wroth`");
    let (course, run) = import("bank.csv", sheet, &["--column", "question=A", "--column", "marks=Worth"]);
    run.clean();
    assert_eq!(set(&course, "bank")["part_a"], json!([{"id": "creep", "question": "Define creep.", "marks": 2}]));
}

#[test]
fn no_file_is_overwritten_and_nothing_is_written_if_one_is_in_the_way() {
    let (course, _) = import("bank.csv", "Question,Unit\nDefine creep.,1\nDefine nip.,2\n", &[]);
    assert!(course.run(&["import", "bank.csv"]).clean().stdout.starts_with("Kept"));
    fs::remove_file(course.path("problems/bank/unit-1.yaml")).unwrap();
    course.write("problems/bank/unit-2.yaml", "title: Edited");
    course.run(&["import", "bank.csv"]).fails_with("unit-2.yaml` is there already");
    assert_eq!(Vec::from_iter(course.files("problems").into_values()), [b"title: Edited"]);
}

#[test]
fn a_dry_run_writes_nothing() {
    let (course, run) = import("bank.csv", PLAIN, &["--dry-run"]);
    assert_eq!(serde_yaml::from_str::<Value>(&run.clean().stdout).unwrap(), plain_set());
    assert!(!course.has("problems"));
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    let whole = xlsx(&[Tab { name: "A", rows: &["Question", "Why?"], ..Tab::default() }]);
    let files: [(&[u8], &str); 5] = [
        (&whole[..whole.len() / 2], "it is damaged"),
        (b"Question,Marks\n", "it has no questions"),
        (b"Question,Marks\n\"Why,2\nHow,2\n", "row 2 opens with a quotation mark"),
        (b"%PDF-1.7", "it is a PDF"),
        (&encoding_rs::WINDOWS_1251.encode("Question\nЧто такое пружина?").0, "CSV UTF-8"),
    ];
    for (bytes, words) in files {
        let (course, run) = import("bank.xlsx", bytes, &[]);
        run.fails_with(words);
        assert!(!course.has("problems"));
    }
}

#[test]
fn the_manuals_sheet_gives_the_manuals_set() {
    let page = fs::read_to_string(repository().join("docs/import.md")).unwrap().replace("\r\n", "\n");
    let block = |opening: &str| page.split_once(opening).unwrap().1.split("```").next().unwrap();
    let (course, run) = import("bank.csv", block("```csv bank.csv\n"), &[]);
    run.clean();
    assert_eq!(course.text("problems/bank.yaml"), block("# problems/bank.yaml\n"));
}
