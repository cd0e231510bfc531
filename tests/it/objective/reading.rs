//! What a lecturer may type, and what is refused because it could mean two things.

use serde_json::json;

use super::{ask, objective, of_choices};
use crate::support::{Course, Run};

fn choose(choices: &str, answer: &str) -> Run {
    ask(&format!("question: Which?\nchoices: {choices}\nanswer: {answer}"))
}

const UNITS: &str = "[newton, joule, pascal, watt]";

#[test]
fn an_answer_is_a_text_a_letter_or_both() {
    let cases = [
        (UNITS, "pascal", "(c) pascal"),
        (UNITS, "Pascal.", "(c) pascal"),
        (UNITS, "C", "(c) pascal"),
        (UNITS, "(c)", "(c) pascal"),
        (UNITS, "Option c", "(c) pascal"),
        (UNITS, "c) pascal", "(c) pascal"),
        (UNITS, "[watt, a]", "(a) newton; (d) watt"),
        (UNITS, "a and d", "(a) newton; (d) watt"),
        ("[A, B, C]", "B", "(b) B"),
        ("[B, A, C]", "(b) A", "(b) A"),
        ("[1, 2, 3, 4]", "2", "(b) 2"),
        ("[2, 4, 6, 8]", "4", "(b) 4"),
        ("[yes, no]", "no", "(b) no"),
        ("[1.1, 1.10, 1.100]", "1.10", "(b) 1.10"),
        ("[8, 10, 010]", "010", "(c) 010"),
        ("['1,000', '2,000']", "2,000", "(b) 2,000"),
        ("[mPa, MPa, GPa]", "MPa", "(b) MPa"),
        ("['- 40 MPa', '> 4000']", "b", "(b) > 4000"),
        ("true or false", "F", "(b) False"),
        ("[TRUE, FALSE]", "true", "(a) True"),
        ("[(a) newton, (b) joule]", "joule", "(b) joule"),
        ("[A. newton, B. joule]", "B. joule", "(b) joule"),
        ("[1) newton, 2) joule]", "2", "(b) joule"),
        ("{a: newton, b: joule}", "b", "(b) joule"),
        ("[(a) only, (b) only, (a) and (b)]", "c", "(c) (a) and (b)"),
        ("[(i) only, (ii) only]", "(ii) only", "(b) (ii) only"),
    ];
    for (choices, answer, meant) in cases {
        assert_eq!(objective(choose(choices, answer))["answer"], meant, "{choices}");
    }
}

#[test]
fn an_answer_or_a_list_that_is_in_doubt_is_refused() {
    let cases = [
        (UNITS, "pascals", "Did you mean `pascal`?"),
        (UNITS, "e", "from `a` to `d`"),
        (UNITS, "3", "If it means `(c) pascal`, write `c`."),
        (UNITS, "(b) pascal", "name different choices"),
        (UNITS, "[c, pascal]", "names `(c) pascal` twice"),
        (UNITS, "[]", "This list of answers is empty"),
        (UNITS, "~", "has choices, but no `answer`"),
        ("[B, A, C]", "A", "`(b) A` or `(a) B`"),
        ("[4, 3, 2, 1]", "2", "`(c) 2` or `(b) 3`"),
        ("[1.10, 1.20]", "1.1", "not one of the choices"),
        ("[5 mPa, 5 kPa]", "5 MPa", "not one of the choices"),
        ("[x, y, both (a) and (b)]", "a and b", "not one of the choices"),
        ("[x, y, none of these]", "[x, none of these]", "cannot be right together"),
        ("[pascal, joule, Pascal]", "b", "is choice (a) already"),
        ("[1,000, 2,500]", "a", "`1,000` is read as two"),
        ("[(1, 2), (3, 4)]", "a", "one ends at `(1`"),
        ("[$a, b$, $c$]", "a", "one ends at `$a`"),
        ("[unity, null]", "a", "An item here is empty"),
        ("[(a) x, (b) y, (d) z]", "a", "missing or out of order"),
        ("{a: x, c: y}", "a", "`c` is not the label of the next choice"),
        ("[pascal]", "a", "from 2 to 10 choices"),
        ("newton, joule", "a", "`choices` takes a list"),
    ];
    for (choices, answer, words) in cases {
        let run = choose(choices, answer).fails_with(words);
        assert_eq!(run.json()["diagnostics"].as_array().unwrap().len(), 1, "{}", run.stderr);
    }
}

#[test]
fn keys_that_do_not_go_together_are_refused() {
    let cases = [
        ("answer: Yes.\nexplanation: Because.", "Only an objective question has an `explanation`"),
        ("blanks: x\nchoices: [x, y]\nanswer: x", "only one of"),
        ("blanks: x\nanswer: x", "gives this question's answer already"),
        ("choices: [x, y]\nanswer: x\nspare: z", "Only a question with `match`"),
        ("choices: slips", "this question has none"),
        ("choices: [x, y]\nanswer: x\nparts: [Why?]", "Give them to one of its parts"),
        ("blanks: [x, y]", "has 1 blank, and here there are 2 answers"),
        ("match: {p: x, q: x}", "nothing here to tell apart"),
        ("match: {p: x, q: y}\nspare: [x]", "in the right column already"),
        ("match: {P. spring: 1. speed, Q. governor: 2. energy}", "labels of their own"),
        ("options: [x, y]\nanswer: x", "`choices`"),
    ];
    for (keys, words) in cases {
        ask(&format!("question: It is ____.\n{keys}")).fails_with(words);
    }
    ask("question: It is what?\nblanks: x").fails_with("no blank to fill");
}

#[test]
fn a_blank_takes_spellings_a_number_or_a_range() {
    let question = "question: ____, ____, ____, ____, ____\ntolerance: 5 %\nblanks: [[pascal, Pa], 200 GPa, 0.25 to 0.35, 1/3, 007]";
    let question = objective(ask(question));
    assert_eq!(question["answer"], "pascal (or Pa); 200 GPa (within 5 %); 0.25 to 0.35; 1/3; 007");
    let bounds =
        |index: usize| ["least", "most"].map(|end| question["blanks"][index]["si"][end].as_f64().map(|si| si as f32));
    assert_eq!([1, 2].map(bounds), [[Some(190e9), Some(210e9)], [Some(0.25), Some(0.35)]]);
    assert_eq!([0, 3, 4].map(bounds), [[None; 2]; 3]);
}

#[test]
fn two_items_may_have_one_match_and_a_spare_has_none() {
    let question =
        objective(ask("question: Match.\nmatch: {steel: ductile, glass: brittle, copper: ductile}\nspare: fluid"));
    let right = question["right"].as_array().unwrap();
    let matched =
        |item: &serde_json::Value| right.iter().find(|each| each["letter"] == item["match"]).unwrap()["text"].clone();
    let matches: Vec<_> = question["left"].as_array().unwrap().iter().map(matched).collect();
    assert_eq!((json!(matches), right.len()), (json!(["ductile", "brittle", "ductile"]), 3));
}

#[test]
fn a_question_with_none_of_the_keys_is_still_written() {
    let set = "part_a:\n  - {question: Steel is ductile., answer: True}\n  - {question: Stress is in ____., answer: pascals}\n";
    let course = Course::with_files(&[
        ("problems/a.yaml", set),
        ("templates/answer.md", "<{{ question.kind }}: {{ question.answer }}>\n"),
    ]);
    course.build("md,moodle");
    assert!(["<written: True>", "<written: pascals>"].iter().all(|line| course.text("out/a.md").contains(line)));
    assert_eq!(course.text("out/a.xml").matches("type=\"essay\"").count(), 2);
}

#[test]
fn a_part_may_be_objective_beside_one_that_is_worked() {
    let run = ask(
        "id: tie\nquestion: A tie of {{ A }} carries {{ P }}.\ngiven: {A: 200 mm^2, P: 10 kN}\nsteps: [sigma = P/A]\nparts:
  - {id: kind, question: It is in, choices: [tension, shear], answer: tension}
  - {id: stress, question: Find its stress., find: [sigma]}",
    );
    assert!((run.si("tie/stress", "sigma") - 50e6).abs() < 1.0);
    let question = objective(run);
    assert_eq!(
        (&question["id"], of_choices(&question, "text")),
        (&json!("tie/kind"), vec!["tension".into(), "shear".into()])
    );
}

#[test]
fn a_repeat_has_the_same_choices_in_any_order() {
    let set = |second: &str| {
        let question =
            |choices: &str| format!("  - {{question: Which of these is a unit?, choices: {choices}, answer: a}}\n");
        Course::with_set(&format!("part_a:\n{}{}", question("[newton, speed]"), question(second))).run(&["check"])
    };
    set("[watt, force]").clean();
    set("[Speed, newton]").says("nearly the same as `a/a1`");
}
