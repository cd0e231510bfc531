//! The Moodle export, against what Moodle's XML importer and its question types accept.

use std::collections::HashSet;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use roxmltree::{Document, Node};

use super::{SIGNS, all, assert_has, at, child_tags, pictures, sample, sample_publishing, seen, text_at};
use crate::support::{Course, repository};

fn export(course: &Course, more: &[&str]) -> String {
    course.run(&[&["build", "--format", "moodle"], more].concat()).succeeds();
    course.text("out/all-sets.xml")
}

/// Runs a check on the sample's export, and on the example course's with variants.
fn each_export(check: impl Fn(&[Node])) {
    static EXPORTS: std::sync::LazyLock<[String; 2]> = std::sync::LazyLock::new(|| {
        let example = [repository().to_str().unwrap(), "--out", "out", "--variants", "2"];
        [export(&sample(), &[]), export(&Course::empty(), &example)]
    });
    for xml in &*EXPORTS {
        check(&all(Document::parse(xml).unwrap().root(), "question"));
    }
}

fn kind<'a>(question: Node<'a, '_>) -> &'a str {
    question.attribute("type").unwrap()
}

#[track_caller]
fn question<'a, 'x>(document: &'a Document<'x>, id: &str) -> Node<'a, 'x> {
    let found = all(document.root(), "idnumber").into_iter().find(|node| node.text() == Some(id));
    found.and_then(|node| node.parent()).unwrap_or_else(|| panic!("no question {id}"))
}

/// What Moodle takes for a gap, without its braces: `{`, digits, `:`, and all up to an unescaped `}`.
fn gaps(question: Node) -> Vec<String> {
    let text = text_at(question, "questiontext/text").replace("\\}", "\u{1}");
    let opens = |rest: &&str| rest.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(':');
    text.split('{').skip(1).filter(opens).map(|rest| rest.split('}').next().unwrap().replace('\u{1}', "\\}")).collect()
}

fn is_plain_number(text: &str) -> bool {
    text.parse::<f64>().is_ok() && text.chars().all(|c| c.is_ascii_digit() || ".-".contains(c))
}

#[test]
fn it_is_a_quiz_of_known_types_that_each_have_a_name() {
    let xml = export(&sample(), &[]);
    assert!(xml.starts_with("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>"));
    each_export(|questions| {
        let kinds: HashSet<&str> = questions.iter().map(|question| kind(*question)).collect();
        let objective = HashSet::from(["multichoice", "truefalse", "shortanswer", "matching"]);
        assert_eq!(&kinds - &objective, HashSet::from(["category", "numerical", "cloze", "essay"]));
        for question in questions.iter().filter(|question| kind(**question) != "category") {
            assert!((1..=255).contains(&text_at(*question, "name/text").chars().count()));
            assert!(!seen(&text_at(*question, "questiontext/text")).is_empty());
            assert!(!seen(&text_at(*question, "generalfeedback/text")).is_empty());
            assert_eq!(at(*question, "questiontext").attribute("format"), Some("html"));
            assert!(all(*question, "text").iter().all(|text| child_tags(*text).is_empty()));
        }
    });
}

#[test]
fn an_authors_signs_stay_text() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let signs = question(&document, "springs/signs");
    assert_eq!(seen(&text_at(signs, "questiontext/text")), format!("{SIGNS} \\(a \\lt b\\)?"));
    assert_eq!(seen(&text_at(signs, "generalfeedback/text")), "Yes ]]> </text> & \\[x = \\frac{a}{b}\\]");
}

#[test]
fn categories_are_by_course_and_set_and_come_before_their_questions() {
    let xml = export(&sample(), &["--variants", "2"]);
    let document = Document::parse(&xml).unwrap();
    let category_of = |id: &str| {
        let nearest = question(&document, id).prev_siblings().find(|node| node.attribute("type") == Some("category"));
        text_at(nearest.unwrap(), "category/text")
    };
    let top = "$course$/top/ME301 Machine Design";
    let shafts = "Power Transmission/Unit 2: Shafts // bearings (machines//shafts)";
    assert_eq!(category_of("machines/shafts/torque"), format!("{top}/{shafts}"));
    assert_eq!(category_of("springs/valve#2"), format!("{top}/Unit 4: Springs (springs)/valve"));
    for id in ["springs/index", "springs/nipping"] {
        assert_eq!(category_of(id), format!("{top}/Unit 4: Springs (springs)"));
    }
}

#[test]
fn every_question_and_variant_has_its_own_id_number() {
    each_export(|questions| {
        let mut ids = HashSet::new();
        for question in questions.iter().filter(|question| kind(**question) != "category") {
            let id = text_at(*question, "idnumber");
            assert!(child_tags(at(*question, "idnumber")).is_empty() && (1..=100).contains(&id.chars().count()));
            assert!(ids.insert(id));
        }
    });
}

#[test]
fn tags_carry_the_outcome_the_level_and_the_sittings() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let tags = all(at(question(&document, "springs/index"), "tags"), "tag");
    let tags: Vec<String> = tags.into_iter().map(|tag| text_at(tag, "text")).collect();
    assert_eq!(tags, ["helical", "CO4", "L1", "NOV/DEC 2011", "APR/MAY 2012", "2017 SUMMER"]);
}

#[test]
fn each_field_holds_the_files_that_it_shows() {
    each_export(|questions| {
        let fields = questions.iter().flat_map(Node::children).filter(|field| field.has_attribute("format"));
        let mut count = 0;
        for field in fields {
            let (html, files) = (text_at(field, "text"), all(field, "file"));
            let held = files.iter().map(|file| format!("@@PLUGINFILE@@/{}", file.attribute("name").unwrap()));
            assert_eq!(held.collect::<HashSet<_>>(), pictures(&html).into_iter().map(str::to_owned).collect());
            for file in &files {
                assert_eq!([file.attribute("path"), file.attribute("encoding")], [Some("/"), Some("base64")]);
                assert!(BASE64_STANDARD.decode(file.text().unwrap()).unwrap().starts_with(b"\x89PNG"));
            }
            assert!(!html.contains("<svg"));
            count += files.len();
        }
        assert!(count > 1);
    });
}

#[test]
fn a_solved_figure_is_in_the_feedback_and_an_authors_in_the_question() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let files = |id| ["questiontext", "generalfeedback"].map(|tag| all(at(question(&document, id), tag), "file").len());
    assert_eq!([files("springs/valve"), files("machines/shafts/torque")], [[0, 1], [1, 0]]);
}

#[test]
fn maths_has_the_delimiters_that_mathjax_looks_for() {
    each_export(|questions| {
        for text in questions.iter().flat_map(|question| all(*question, "text")) {
            let html: String = text.children().filter_map(|node| node.text()).collect();
            let unbroken = html.replace("\\\\", "");
            let count = |sign| unbroken.matches(sign).count();
            assert!(count("\\(") == count("\\)") && count("\\[") == count("\\]"), "{html}");
            assert!(!html.contains("<math") && !html.contains("$$"), "{html}");
        }
    });
}

#[test]
fn one_number_is_a_numerical_question_with_an_absolute_tolerance() {
    for (publish, tolerance) in [("{}", "0.6632"), ("{tolerance: 2 %}", "1.3264")] {
        let xml = export(&sample_publishing(publish), &[]);
        let document = Document::parse(&xml).unwrap();
        let torque = question(&document, "machines/shafts/torque");
        assert_eq!((kind(torque), at(torque, "answer").attribute("fraction")), ("numerical", Some("100")));
        let values = ["answer/text", "answer/tolerance", "defaultgrade"].map(|path| text_at(torque, path));
        assert_eq!(values, ["66.3146", tolerance, "4"]);
    }
}

/// With units listed, Moodle would take `66.31 kN·m` as right, and could never match `N m`.
#[test]
fn the_unit_is_named_in_the_question_and_never_typed() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let torque = question(&document, "machines/shafts/torque");
    assert!(text_at(torque, "showunits") == "3" && all(torque, "units").is_empty());
    assert_has(&seen(&text_at(torque, "questiontext/text")), &["Enter the number only, in N·m, to within 1 %."]);
}

#[test]
fn several_answers_are_gaps_weighted_by_the_step_marks_and_a_count_is_exact() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let valve = question(&document, "springs/valve");
    assert_eq!(kind(valve), "cloze");
    assert_eq!(
        gaps(valve),
        ["6:NUMERICAL:=6:0", "1:NUMERICAL:=48:0.48", "3:NUMERICAL:=7:0", "3:NUMERICAL:=82.75:0.8275"]
    );
    assert_has(&seen(&text_at(valve, "questiontext/text")), &["=82.75:0.8275} mm"]);
    assert_has(&seen(&text_at(valve, "generalfeedback/text")), &["5.870", "[6 marks]", "82.75"]);
}

#[test]
fn half_marks_are_scaled_and_an_authors_braces_are_no_gap() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let rod = question(&document, "machines/shafts/rod");
    assert_eq!(gaps(rod), ["3:NUMERICAL:=24:0.24", "4:NUMERICAL:=100:5"]);
    let text = seen(&text_at(rod, "questiontext/text"));
    assert!(text.contains("geared {1:2}") && text.find("=24") < text.find("(ii)") && !text.contains("necks"), "{text}");
    let why = question(&document, "machines/shafts/rod/why");
    assert_eq!((kind(why), &*text_at(why, "defaultgrade")), ("essay", "3"));
}

#[test]
fn a_check_is_a_choice_a_bearing_is_named_and_a_life_says_what_it_counts() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    assert_has(&gaps(question(&document, "machines/shafts/journal")).join(" "), &[":MULTICHOICE:Safe~=Not safe"]);
    assert_has(&gaps(question(&document, "machines/shafts/ball")).join(" "), &[":SHORTANSWER:=6210"]);
    let ball = text_at(question(&document, "machines/shafts/ball"), "questiontext/text");
    assert_has(&ball, &["=540:5.4} million revolutions"]);
}

#[test]
fn every_gap_has_a_whole_weight_and_a_right_answer_and_stands_outside_maths() {
    each_export(|questions| {
        for question in questions.iter().filter(|question| kind(**question) == "cloze") {
            let (gaps, html) = (gaps(*question), text_at(*question, "questiontext/text"));
            assert!(!gaps.is_empty());
            for gap in gaps {
                let is_sound = match gap.split(':').collect::<Vec<_>>()[1..] {
                    ["NUMERICAL", value, margin] => {
                        value.strip_prefix('=').is_some_and(is_plain_number) && is_plain_number(margin)
                    }
                    ["MULTICHOICE" | "SHORTANSWER", answers] => answers.split('~').any(|each| each.starts_with('=')),
                    _ => false,
                };
                assert!(is_sound && gap.split(':').next().unwrap().parse::<u32>().unwrap() > 0, "{gap}");
                let before = html.split(&gap).next().unwrap();
                assert_eq!(before.matches("\\(").count(), before.matches("\\)").count());
            }
        }
    });
}

#[test]
fn a_written_answer_is_an_essay_with_the_model_for_its_marker() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let surge = question(&document, "springs/surge");
    assert!(kind(surge) == "essay" && all(surge, "answer").is_empty());
    assert_eq!(seen(&text_at(surge, "graderinfo/text")), "Resonance of the coils with the load.");
    assert_eq!(seen(&text_at(surge, "questiontext/text")), "What is surge?");
    let settings =
        |id| ["defaultgrade", "responseformat", "attachments"].map(|tag| text_at(question(&document, id), tag));
    assert_eq!(
        [settings("springs/signs"), settings("springs/nipping")],
        [["1.5", "editor", "0"], ["13", "editor", "3"]]
    );
}

#[test]
fn a_student_is_told_what_was_assumed_how_sizes_are_rounded_and_every_given() {
    let xml = export(&sample(), &[]);
    let document = Document::parse(&xml).unwrap();
    let stem = |id| seen(&text_at(question(&document, id), "questiontext/text"));
    assert_has(&stem("springs/valve"), &["C = 8", "G = 85", "factor", "whole"]);
    assert!(!stem("springs/valve").contains("5.87"));
    assert_has(&stem("machines/shafts/strain"), &["E = 200"]);
}

#[test]
fn a_pool_has_the_numbers_that_solve_gives_for_the_seed_even_after_a_problem_is_added() {
    let course = sample();
    let drawn = ["--variants", "4", "--seed", "7"];
    let solved = course.run(&[&["solve", "problems/springs.yaml", "--json"], &drawn[..]].concat());
    let added = "part_b:\n  - {id: new, given: {a: 2 m}, steps: [b = 2*a], vary: {a: 1 to 9 m step 1}}\n";
    course.write("problems/springs.yaml", course.text("problems/springs.yaml").replace("part_b:\n", added));
    let xml = export(&course, &drawn);
    let document = Document::parse(&xml).unwrap();
    for id in (1..=4).map(|number| format!("valve#{number}")) {
        let variant = question(&document, &format!("springs/{id}"));
        assert_has(&seen(&text_at(variant, "questiontext/text")), &[&solved.si(&id, "W").to_string()]);
        assert_eq!(gaps(variant)[0], format!("6:NUMERICAL:={:.0}:0", solved.si(&id, "d") * 1e3));
    }
}

#[test]
fn a_range_with_too_few_values_gives_what_it_has_and_says_so() {
    let course =
        Course::with_set("part_b:\n  - {id: x, given: {a: 2 m}, steps: [b = 2*a], vary: {a: 1 to 3 m step 1}}");
    course.run(&["build", "--format", "moodle", "--variants", "5"]).succeeds().says("only 3 variants");
    let xml = course.text("out/a.xml");
    let document = Document::parse(&xml).unwrap();
    let answers = all(document.root(), "answer");
    let distinct: HashSet<String> = answers.iter().map(|answer| text_at(*answer, "text")).collect();
    assert_eq!((answers.len(), distinct.len()), (3, 3));
}
