//! `layout: compact`: half the pages, with nothing lost and nothing out of its column.

use std::collections::BTreeMap;

use super::laid_out::{Kind, Page, Thing, lay_out, letters};
use super::words;
use crate::support::{Course, files_under, repository};
use crate::templates::sampler;

/// In millimetres.
const MARGIN: f64 = 12.0;
const GUTTER: f64 = 6.0;
const OVERHANG: f64 = 0.6;

pub fn with_settings(course: Course, settings: &str) -> Course {
    course.write("solvebook.yaml", format!("{}\n{settings}\n", course.text("solvebook.yaml")));
    course
}

pub fn pages(course: &Course, stem: &str) -> Vec<Page> {
    lay_out(&course.path(&format!("out/{stem}.typ")))
}

pub fn stems(course: &Course) -> Vec<String> {
    course.files("out").keys().filter_map(|path| path.strip_suffix(".typ")).map(str::to_owned).collect()
}

fn is_compact(course: &Course, stem: &str) -> bool {
    let things = pages(course, stem).pop().unwrap().things;
    let sizes = || things.iter().filter(|thing| thing.kind == Kind::Text).map(|thing| thing.points);
    sizes().any(|size| size == 9.5)
        && sizes().all(|size| size != 10.0)
        && things.iter().any(|thing| thing.left < MARGIN + 0.5)
}

/// Below the running head or the rule under the title, and above the foot.
fn in_columns(page: &Page, is_first: bool) -> impl Iterator<Item = &Thing> {
    let is_rule =
        |thing: &&Thing| thing.kind == Kind::Shape && thing.right - thing.left > page.width - 2.0 * MARGIN - 1.0;
    let top = page.things.iter().filter(is_rule).map(|rule| rule.foot).find(|_| is_first).unwrap_or(15.0);
    page.things.iter().filter(move |thing| thing.foot > top + 0.1 && thing.foot < page.height - 11.5)
}

#[track_caller]
fn assert_in_columns(pages: &[Page], name: &str) {
    for (index, page) in pages.iter().enumerate() {
        let middle = page.width / 2.0;
        for thing in in_columns(page, index == 0) {
            let is_within = |left: f64, right: f64| thing.left > left - OVERHANG && thing.right < right + OVERHANG;
            let is_in_one =
                is_within(MARGIN, middle - GUTTER / 2.0) || is_within(middle + GUTTER / 2.0, page.width - MARGIN);
            assert!(is_in_one, "{name}, page {}: {thing:?}", index + 1);
        }
        // Only the page's number and the words beside it stand lower.
        let below: Vec<&Thing> = page.things.iter().filter(|thing| thing.foot >= page.height - 11.5).collect();
        assert!(
            below.iter().all(|thing| thing.kind == Kind::Text && (thing.foot - below[0].foot).abs() < 0.1),
            "{name}: {below:?}"
        );
    }
}

/// Words are of 9.5 pt, and the lettering of figures of 7 pt or more. Scripts are smaller, and are no words.
#[track_caller]
fn assert_legible(pages: &[Page], name: &str) {
    for (index, page) in pages.iter().enumerate() {
        let mut picture: Option<&Thing> = None;
        for thing in in_columns(page, index == 0) {
            picture = Some(thing).filter(|thing| matches!(thing.kind, Kind::Picture { .. })).or(picture);
            let is_lettering = picture.is_some_and(|picture| {
                matches!(picture.kind, Kind::Picture { top } if (top..=picture.foot).contains(&thing.foot))
                    && (picture.left - 1.0..=picture.right).contains(&thing.left)
            });
            let least = match thing.kind {
                Kind::Text if is_lettering && thing.text.contains(' ') => 6.95,
                Kind::Text if !is_lettering => 9.45,
                Kind::Maths if thing.text.contains('=') => 6.6,
                _ => 0.0,
            };
            assert!(thing.points >= least, "{name}, page {}: {thing:?}", index + 1);
        }
    }
}

fn tally(words: words::Words) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    words.into_iter().for_each(|word| *counts.entry(word).or_default() += 1);
    counts
}

#[test]
fn the_example_notes_and_keys_take_at_most_half_the_pages_and_lose_nothing() {
    let (ordinary, compact) = (Course::copy_of(""), with_settings(Course::copy_of(""), "layout: compact"));
    ordinary.build("typ");
    compact.build("typ");
    let mut counts = BTreeMap::new();
    for stem in stems(&ordinary) {
        let is_key = stem.ends_with("-key") || stem.contains("-keys/");
        if !is_key && ["papers/", "assignments/", "plans/"].iter().any(|folder| stem.starts_with(folder)) {
            let path = format!("out/{stem}.typ");
            assert!(ordinary.bytes(&path) == compact.bytes(&path), "{stem} has one layout");
            continue;
        }
        let (long, short) = (pages(&ordinary, &stem), pages(&compact, &stem));
        assert!(2 * short.len() <= long.len(), "{stem}: {} pages against {}", short.len(), long.len());
        assert_in_columns(&short, &stem);
        assert_legible(&short, &stem);
        // The cover's words and the heads of the board's table, which the ordinary layout repeats on each page.
        let furniture =
            words::of_text("Study notes Q. No. Sub Q. N. Answer Marking Scheme Design of Energy Storing Elements");
        let kept = tally(words::within_margin(&short, 13.5));
        let has_cover = !is_key;
        for (word, count) in tally(words::of_pages(&long[usize::from(has_cover)..])) {
            let is_kept = kept.get(&word).is_some_and(|kept| *kept >= count);
            assert!(is_kept || furniture.contains(&word), "{stem} has lost a `{word}`");
        }
        counts.insert(stem, short.len());
    }
    assert!(counts.len() >= 23, "{counts:?}");
    // Half of what format 1 took.
    assert!(counts["unit-4"] <= 26 && counts["papers/anna-key"] <= 11, "{counts:?}");
}

#[test]
fn every_reference_problem_keeps_to_its_column() {
    let course = Course::with_files(&[("solvebook.yaml", "layout: compact")]);
    for (path, bytes) in files_under(&repository().join("tests/cases")) {
        course.write(&format!("problems/{path}"), bytes);
    }
    course.run(&["build", "--format", "typ"]).succeeds();
    assert!(stems(&course).len() > 10);
    for stem in stems(&course) {
        let pages = pages(&course, &stem);
        assert_in_columns(&pages, &stem);
        assert_legible(&pages, &stem);
    }
}

#[test]
fn the_columns_follow_the_size_of_paper() {
    let course = with_settings(Course::copy_of(""), "layout: compact\npaper: letter");
    course.build("typ");
    for stem in
        ["unit-4", "machine-design-2/module-3", "papers/vtu-key", "papers/msbte-key", "assignments/module-2-key"]
    {
        let pages = pages(&course, stem);
        assert!((pages[0].width - 215.9).abs() < 0.1);
        assert_in_columns(&pages, stem);
    }
}

#[test]
fn what_is_too_wide_for_a_column_is_broken_or_made_to_fit() {
    let sum = ["1234.5 \\times 678"; 8].join(" + ");
    let table = format!("{}|\n{}|\n{}|", "| heading ".repeat(12), "|---".repeat(12), "| 123456 ".repeat(12));
    let text =
        format!("So\n$$x = \\sqrt{{\\frac{{{sum}}}{{3}}}} = {sum}$$\n\nAlso $y = {sum}$.\n\n{table}\n\n![](wide.svg)");
    let course = super::with_text(&text);
    let readings = ["1234.5"; 30].join(", ");
    let problem = format!("part_b: [{{given: {{a: [{readings}]}}, steps: [s = sum(a)]}}]");
    course.write("problems/a.yaml", format!("{}{problem}", course.text("problems/a.yaml")));
    course.write("wide.svg", super::SVG);
    course.write("solvebook.yaml", "layout: compact");
    course.build("typ");
    let pages = pages(&course, "a");
    assert_in_columns(&pages, "a");
    assert!(letters(&pages).matches("1234.5").count() >= 24 + 60);
    let mut numbers = pages.iter().flat_map(|page| &page.things).filter(|thing| thing.text.contains("1234"));
    assert!(numbers.all(|thing| thing.points == 9.5 || thing.text.contains("123456")));
}

#[test]
fn an_objective_question_has_its_number_beside_it_and_its_choices_in_the_column() {
    let choices =
        ["the stress at which yielding begins", "the strain at fracture", "the slope of the line", "none of these"];
    let question = |number| {
        format!("  - {{id: q{number}, question: STEM {number}?, choices: {choices:?}, answer: a, marks: 1}}\n")
    };
    let course = Course::with_files(&[
        ("solvebook.yaml", "layout: compact"),
        ("problems/a.yaml", &format!("part_a:\n{}", (1..=40).map(question).collect::<String>())),
        ("problems/test.yaml", "kind: paper\nsections: [{count: 40, from: {set: a}}]"),
    ]);
    course.build("typ");
    ["a", "test-key"].iter().for_each(|stem| assert_in_columns(&pages(&course, stem), stem));
    let things = pages(&course, "a").remove(0).things;
    let foot = |text: &str| things.iter().find(|thing| thing.text == text).unwrap().foot;
    assert!((foot("1.") - foot("STEM 1?")).abs() < 0.01);
}

#[test]
fn the_nearer_setting_wins() {
    let set = |key: &str| {
        format!("{key}\npart_a: [{{id: rate, question: Define the rate., answer: Load on deflection., marks: 2}}]")
    };
    let paper = |key: &str| format!("kind: paper\n{key}\nsections: [{{questions: [plain/rate]}}]");
    let homework = |key: &str| format!("kind: assignment\n{key}\nquestions: [plain/rate]");
    for (usual, other) in [("ordinary", "compact"), ("compact", "ordinary")] {
        let own = format!("layout: {other}");
        let course = Course::with_files(&[
            ("solvebook.yaml", &format!("layout: {usual}\nbook: {{sets: [plain], {own}}}")),
            ("problems/plain.yaml", &set("")),
            ("problems/own.yaml", &set(&own)),
            ("problems/test.yaml", &paper("")),
            ("problems/own-test.yaml", &paper(&own)),
            ("problems/work.yaml", &homework("")),
            ("problems/own-work.yaml", &homework(&own)),
        ]);
        course.build("typ");
        for stem in ["plain", "test-key", "work-key"] {
            assert_eq!(is_compact(&course, stem), usual == "compact", "{stem}");
        }
        for stem in ["own", "own-test-key", "own-work-key", "book"] {
            assert_eq!(is_compact(&course, stem), other == "compact", "{stem}");
        }
        assert!(["test", "own-test", "work", "own-work"].iter().all(|stem| !is_compact(&course, stem)));
    }
}

#[test]
fn the_college_is_named_without_a_cover_unless_the_set_asks_for_one() {
    let set = "title: Springs\npart_a: [{question: Why?, answer: So.}]";
    let course = Course::with_files(&[
        ("solvebook.yaml", "institution: Hill College\nauthors: [The faculty]\nlayout: compact"),
        ("problems/usual.yaml", set),
        ("problems/covered.yaml", &format!("cover: true\n{set}")),
        ("problems/bare.yaml", &format!("cover: false\n{set}")),
    ]);
    course.build("typ");
    for (stem, count, credits) in [("usual", 1, 1), ("covered", 2, 1), ("bare", 1, 0)] {
        let pages = pages(&course, stem);
        let named = ["HillCollege", "Thefaculty"].map(|name| letters(&pages).matches(name).count());
        assert_eq!((pages.len(), named), (count, [credits; 2]), "{stem}");
    }
}

#[test]
fn an_unknown_layout_is_refused() {
    Course::with_set("layout: tight\npart_a: [Why?]")
        .run(&["check"])
        .fails_with("`tight` is not a layout.")
        .says("a.yaml:1");
}

#[test]
fn a_released_template_sets_the_compact_layout_or_says_that_it_cannot() {
    let templates = files_under(&repository().join("tests/released-templates"));
    let whole = [
        ("notes.typ", "springs"),
        ("book.typ", "book"),
        ("key.typ", "anna-key"),
        ("assignment-key.typ", "practice-key"),
    ];
    let with_copies = |is_copied: &dyn Fn(&str) -> bool| {
        let course = with_settings(sampler(), "layout: compact");
        for (name, text) in templates.iter().filter(|(name, _)| name.ends_with(".typ") && is_copied(name)) {
            course.write(&format!("templates/{name}"), [b"{## A copy. ##}", &text[..]].concat());
        }
        course
    };
    let pieces = with_copies(&|name| whole.iter().all(|(template, _)| *template != name));
    pieces.build("pdf,typ");
    whole.iter().for_each(|(_, stem)| assert_in_columns(&pages(&pieces, stem), stem));
    for (template, stem) in whole {
        let course = with_copies(&|name| name == template);
        let warning = format!("`layout: compact` has no effect, because `templates/{template}` has no compact layout.");
        let run = course.run(&["build", "--format", "typ"]).succeeds().says(&warning).says("solvebook.yaml:");
        assert_eq!(run.stderr.matches("warning:").count(), 1, "{}", run.stderr);
        assert!(!is_compact(&course, stem));
        course.run(&["check", "--strict"]).fails_with(&warning);
    }
}
