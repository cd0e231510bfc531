//! Objective questions on the site, and as Moodle's and Canvas's own types.

use roxmltree::{Document, Node};

use super::qti::{Package, field};
use super::{all, at, seen, text_at};
use crate::support::Course;

const SET: &str = r#"part_a:
  - {id: one, question: Which is less than $d$?, choices: ['$d/2$', 'x < y & z ]]>', '![a shaft](shaft.svg)'], answer: a, marks: 2}
  - {id: several, question: Which are metals?, choices: [iron, glass, tin, wood, lead], answer: [a, c, e]}
  - {id: last, question: Which is a fluid?, choices: [oil, air, all of the above], answer: c}
  - {id: both, question: Which is elastic?, choices: [steel, rubber, both (a) and (b)], answer: c}
  - {id: truth, question: Glass is ductile., choices: true or false, answer: false}
  - {id: word, question: Moment is in ____., blanks: [[newton metres, N*m]]}
  - {id: gaps, question: 'The ____ of steel is ____.', blanks: [[modulus, 'E #1}'], 200 GPa], tolerance: 5 %}
  - {id: pairs, question: Match the parts., match: {spring: energy, governor: speed, flywheel: energy}, spare: heat}
  - {id: formulas, question: Match the areas., match: {circle: $\pi r^2$, square: $a^2$}}
  - id: pin
    question: A pin of diameter {{ d }} carries {{ P }}.
    given: {d: 20 mm, P: 30 kN}
    parts:
      - {id: stress, question: What is the stress?, steps: [tau = 4*P/(pi*d^2)], choices: slips, marks: 3}
      - {id: why, question: Why is it round?, answer: It is turned., marks: 1}
"#;

fn course() -> Course {
    let picture = include_str!("course/problems/machines/shaft.svg");
    Course::with_files(&[
        ("problems/a.yaml", SET),
        ("problems/shaft.svg", picture),
        ("solvebook.yaml", "publish: {pdf: false}"),
    ])
}

#[test]
fn moodle_is_given_its_own_types_with_grades_that_it_lists() {
    let course = course();
    course.build("moodle");
    let xml = course.text("out/a.xml");
    let document = Document::parse(&xml).unwrap();
    let question = |id: &str| {
        all(document.root(), "idnumber")
            .into_iter()
            .find(|node| node.text() == Some(&format!("a/{id}")))
            .unwrap()
            .parent()
            .unwrap()
    };
    let answers = |id: &str| -> Vec<String> {
        all(question(id), "answer")
            .iter()
            .map(|answer| format!("{} {}", answer.attribute("fraction").unwrap(), text_at(*answer, "text")))
            .collect()
    };
    let kinds = ["one", "truth", "word", "gaps", "pairs", "pin/stress", "pin/why"]
        .map(|id| question(id).attribute("type").unwrap());
    assert_eq!(kinds, ["multichoice", "truefalse", "shortanswer", "cloze", "matching", "multichoice", "essay"]);

    assert_eq!(answers("one")[..2], ["100 \\(d/2\\)", "0 x &lt; y &amp; z ]]&gt;"]);
    let file = at(all(question("one"), "answer")[2], "file").attribute("name").unwrap();
    assert!(answers("one")[2].contains(&format!("@@PLUGINFILE@@/{file}")));
    assert_eq!(seen(&text_at(question("one"), "questiontext/text")), "Which is less than \\(d\\)?");
    assert_eq!(answers("several"), ["33.33333 iron", "-50 glass", "33.33333 tin", "-50 wood", "33.33333 lead"]);
    let settings =
        |id: &str| ["defaultgrade", "single", "shuffleanswers"].map(|tag| text_at(question(id), tag)).join(" ");
    assert_eq!(
        ["one", "several", "last", "both", "pin/stress"].map(settings),
        ["2 true true", "1 false true", "1 true false", "1 true false", "3 true true"]
    );
    // Moodle's letters are not ours once it has shuffled.
    assert_eq!(seen(&text_at(question("several"), "generalfeedback/text")), "Answer: iron; tin; lead");
    assert!(!text_at(question("pin/stress"), "generalfeedback/text").contains("(a)"));

    assert_eq!(answers("truth"), ["0 true", "100 false"]);
    assert_eq!(answers("word"), ["100 newton metres", "100 N\\*m"]);
    let gaps = text_at(question("gaps"), "questiontext/text");
    assert!(
        gaps.contains("{1:SHORTANSWER:=modulus~=E \\#1\\}}") && gaps.contains("{1:NUMERICAL:=200:10} GPa"),
        "{gaps}"
    );
    let pairs = |id: &str| -> Vec<String> {
        all(question(id), "subquestion")
            .iter()
            .map(|each| format!("{}={}", text_at(*each, "text"), text_at(*each, "answer/text")))
            .collect()
    };
    assert_eq!(pairs("pairs"), ["spring=energy", "governor=speed", "flywheel=energy", "=heat"]);
    assert_eq!(pairs("formulas"), ["circle=(a)", "square=(b)"]);
    assert!(seen(&text_at(question("formulas"), "questiontext/text")).contains("(a) \\(\\pi r^2\\)"));
}

/// The words of each choice that a condition asks for, with `!` before one that it forbids.
fn conditions(item: Node) -> Vec<String> {
    let words = |test: Node| {
        let label =
            all(item, "response_label").into_iter().find(|label| label.attribute("ident") == test.text()).unwrap();
        let sign = if test.parent().unwrap().has_tag_name("not") { "!" } else { "" };
        format!("{sign}{}", text_at(label, "material/mattext"))
    };
    all(item, "varequal").into_iter().map(words).collect()
}

#[test]
fn canvas_is_given_its_own_types() {
    let package = Package::of(&course(), &[]);
    let body = package.bodies().remove(0);
    let item =
        |title: &str| all(body.root(), "item").into_iter().find(|item| item.attribute("title") == Some(title)).unwrap();
    let kinds = ["one", "several", "truth", "word blank 1", "gaps blank 2", "pairs"]
        .map(|title| field(item(title), "question_type").replace("_question", ""));
    assert_eq!(kinds, ["multiple_choice", "multiple_answers", "true_false", "short_answer", "numerical", "matching"]);
    assert_eq!(conditions(item("several")), ["iron", "!glass", "tin", "!wood", "lead"]);
    assert_eq!(conditions(item("both")), ["(c) both (a) and (b)"]);
    assert_eq!(conditions(item("truth")), ["False"]);
    assert_eq!(conditions(item("pairs")), ["energy", "speed", "energy"]);
    assert!(
        all(item("pairs"), "response_label").iter().all(|label| label
            .attribute("ident")
            .unwrap()
            .parse::<u32>()
            .is_ok())
    );
    let picture = text_at(all(item("one"), "response_label")[2], "material/mattext");
    let path = super::pictures(&picture)[0].trim_start_matches("%24IMS-CC-FILEBASE%24/");
    assert!(package.0.contains_key(path), "{path}");
}

#[cfg(unix)]
#[test]
fn a_student_chooses_with_the_keyboard_and_is_marked() {
    let Some(mut tab) = super::chromium::Tab::new(360) else { return };
    let course = course();
    course.build("html");
    tab.open(&course.path("out/a.html"), "");
    assert!(tab.texts("#several .written").is_empty());

    tab.on("#last h3 a", "it.focus()");
    let mut after = |keys: &[&str], id: &str| {
        keys.iter().for_each(|key| tab.press(key));
        tab.texts(&format!("#{id} output")).concat()
    };
    assert_eq!(after(&["Tab", "Enter"], "last"), "✗ Choose an answer first.");
    assert_eq!(after(&["ArrowDown", "Enter"], "last"), "✗ Not right.");
    assert_eq!(after(&["ArrowDown"], "last"), "");
    assert_eq!(after(&["Tab", " "], "last"), "✓ Right.");

    let mut tick = |value: usize| {
        tab.click(&format!("#several [value='{value}']"));
        tab.click("#several button");
        tab.texts("#several output").concat()
    };
    assert_eq!(
        [1, 3, 5, 2].map(&mut tick),
        ["✗ Right so far, but there is more.", "✗ Right so far, but there is more.", "✓ Right.", "✗ Not right."]
    );

    tab.click("#pin input:not([data-right])");
    tab.click("#pin .objective button");
    assert!(matches!(&tab.texts("#pin .slip")[..], [slip] if slip.starts_with("That value comes from")));

    tab.fill("#gaps .blank:nth-of-type(1) input", " Modulus ");
    tab.fill("#gaps .blank:nth-of-type(2) input", "205000 MPa");
    tab.press("Enter");
    assert_eq!(tab.texts("#gaps output"), ["✓ Right."; 2]);
    tab.choose("#formulas .blank:nth-of-type(1) select", "(a)");
    tab.choose("#formulas .blank:nth-of-type(2) select", "(a)");
    tab.click("#formulas button");
    assert_eq!(tab.texts("#formulas output"), ["✓ Right.", "✗ Not right."]);
}
