//! What a paper and its key show, and what a paper must not.

use super::{PAPER, UNIT_4, assert_has, bank, between, names, page, with_unit_4};
use crate::pages::laid_out::{lay_out, letters};

#[test]
fn the_paper_of_the_design_gives_its_files() {
    let course = with_unit_4(PAPER);
    course.run(&["build", "problems/b.yaml"]).clean();
    assert!(
        ["b", "b-key", "b-answers"].iter().all(|stem| course.bytes(&format!("out/{stem}.pdf")).starts_with(b"%PDF"))
    );
    let paper = page(&course, "b.md");
    assert_has(&paper, &["Time: 90 min", "Maximum: 36 marks", "(5 × 2 = 10 marks)", "(2 × 13 = 26 marks)"]);
    assert_has(
        &paper,
        &["**6. (a)** A spring carries 500 N", "**Or**\n\n**(b)** A leaf", "**(ii)** Find its acceleration. **(8)**"],
    );

    course.write("problems/b.yaml", PAPER.replace("versions: 1", "versions: 2"));
    course.run(&["build"]).clean();
    assert!(["b-A", "b-A-key", "b-B", "b-B-key"].iter().all(|stem| course.has(&format!("out/{stem}.pdf"))));
    assert!(!course.has("out/b.pdf") && !course.has("out/b-key.pdf"));
}

#[test]
fn a_paper_holds_no_answer_assumption_or_solved_figure() {
    let assignment = "kind: assignment\nfrom: {unit: 4}".to_owned();
    let papers = ["plain", "anna", "vtu", "msbte"]
        .map(|pattern| PAPER.replace("anna", pattern).replace("count: 5", "count: 6").replace("36", "38"));
    for document in papers.into_iter().chain([assignment]) {
        let course = with_unit_4(&document);
        course.run(&["build", "problems/b.yaml", "--format", "md,typ,pdf"]).clean();
        let secrets = ["SECRET", "8.3", "81.7", "1400", "svg"];
        for format in ["md", "typ"] {
            let [paper, key] = ["b", "b-key"].map(|stem| page(&course, &format!("{stem}.{format}")));
            assert_has(&key, &secrets);
            assert!(!secrets.iter().any(|secret| paper.contains(secret)), "{paper}");
        }
        let pdf = String::from_utf8_lossy(&course.bytes("out/b.pdf")).into_owned();
        assert!(!pdf.contains("SECRET") && !pdf.contains("EmbeddedFile") && !course.has("out/b-figures"));
    }
}

#[test]
fn a_paper_states_a_given_that_its_statement_leaves_out() {
    let course = with_unit_4(PAPER);
    course.build("md");
    for path in ["b.md", "b-key.md"] {
        assert_has(between(&page(&course, path), "Design it.", "\n"), &["Take the", "350"]);
    }
}

#[test]
fn a_key_cites_its_sources_and_closes_with_the_table_of_marks() {
    let course = with_unit_4("kind: paper\nsections: [{questions: [unit-4/index, unit-4/valve, unit-4/rim]}]");
    course.build("md");
    let key = page(&course, "b-key.md");
    let places = ["A spring carries", "*Data*", "*Assume*", "(SECRET table)", "*To find*", "**Step 1."]
        .map(|piece| key.find(piece).unwrap());
    assert!(places.is_sorted() && !key.contains("remark"));
    assert_has(
        &key,
        &["| Unit 4 | 2 | 5 | 21 | 28 | 100 % |", "| CO1 | – | 5 | – | 5 | 18 % |", "| CO4 | 2 | – | 13 | 15 | 54 % |"],
    );
}

#[test]
fn the_marks_that_an_author_sets_stand_and_are_scaled_with_the_question() {
    for (marks, first) in [(13, "\\[6 marks\\]"), (26, "\\[12 marks\\]")] {
        let course = with_unit_4(&format!("kind: paper\nsections: [{{marks: {marks}, questions: [unit-4/valve]}}]"));
        course.write("problems/unit-4.yaml", UNIT_4.replace("    note:", "    step_marks: {d: 6}\n    note:"));
        course.build("md");
        assert_has(between(&page(&course, "b-key.md"), "**Step 1.", "\n"), &[first]);
    }
}

#[test]
fn each_pattern_is_laid_out_as_its_board_does_and_within_the_page() {
    let expected: [(&str, &[&str], &str); 4] = [
        (
            "anna",
            &["Reg.No.", "PARTA—(10×2=20marks)", "PARTC—(1×15=15marks)", "11.(a)", "Or(b)", "Page1of"],
            "Answerkey",
        ),
        ("anna-16", &["PARTB—(5×16=80marks)", "AnswerALLquestions."], "Answerkey"),
        ("vtu", &["USN", "anyFIVEfullquestions", "Module–5MLC", "ORQ.10a.", "*****"], "Schemeandsolutions"),
        (
            "msbte",
            &["SeatNo.", "70Marks", "1.AttemptanyFIVEofthefollowing:10", "g)"],
            "Q.No.SubQ.N.AnswerMarkingScheme",
        ),
    ];
    let course = bank();
    for (pattern, ..) in expected {
        course.write(&format!("problems/{pattern}.yaml"), format!("kind: paper\npattern: {pattern}"));
    }
    course.build("typ");
    for (pattern, on_paper, on_key) in expected {
        let [paper, key, answers] =
            ["", "-key", "-answers"].map(|end| lay_out(&course.path(&format!("out/{pattern}{end}.typ"))));
        assert_has(&letters(&paper), on_paper);
        assert_has(&letters(&key), &[on_key]);
        assert_eq!(answers.len(), 1, "{pattern}");
        for page in paper.iter().chain(&key).chain(&answers) {
            let outside = page.things.iter().find(|thing| {
                !thing.text.is_empty() && (thing.right > page.width - 15.0 || thing.foot > page.height - 8.0)
            });
            assert!(outside.is_none(), "{pattern}: {outside:?}");
        }
    }
}

#[test]
fn later_versions_take_other_questions_while_there_are_any() {
    let course = bank();
    course.write("problems/b.yaml", "kind: paper\nversions: 2\nsections: [{marks: 2, count: 10}]");
    course.build("md");
    let [a, b] = ["b-A.md", "b-B.md"].map(|path| page(&course, path));
    assert!(names(&a).len() == 10 && names(&a).iter().all(|name| !b.contains(name)));
}

#[test]
fn an_authors_words_stay_text_in_every_heading() {
    let words = "#a ] $5 *b* // <c> @d";
    let keys = [
        "title",
        "session",
        "date",
        "duration",
        "paper_code",
        "common_to",
        "regulation",
        "register",
        "subject",
        "code",
    ];
    let heading: String = keys.iter().map(|key| format!("{key}: '{words}'\n")).collect();
    for pattern in ["plain", "anna", "vtu", "msbte"] {
        let section = format!("sections: [{{title: '{words}', instruction: '{words}', questions: [unit-4/leaf]}}]");
        let course = with_unit_4(&format!("kind: paper\npattern: {pattern}\n{heading}{section}"));
        course.run(&["build", "problems/b.yaml", "--format", "typ"]).clean();
        let shown = |stem: &str| {
            letters(&lay_out(&course.path(&format!("out/{stem}.typ"))))
                .to_lowercase()
                .matches(&words.replace(' ', ""))
                .count()
        };
        assert!(shown("b") >= keys.len() + 2 && shown("b-key") >= 4 && shown("b-answers") == 4, "{pattern}");
    }
}
