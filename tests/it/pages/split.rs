//! `split_markdown`: pages that GitHub can show.

use std::collections::BTreeMap;

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::compact::with_settings;
use crate::support::{Course, repository};

const BUDGET: usize = 2000;
const NOTE: &str = "GitHub would show only the first part";

fn events(page: &str) -> Parser<'_> {
    Parser::new_ext(page, Options::ENABLE_MATH | Options::ENABLE_TABLES)
}

fn formulas(page: &str) -> Vec<String> {
    let tex =
        |event| if let Event::InlineMath(tex) | Event::DisplayMath(tex) = event { Some(tex.to_string()) } else { None };
    events(page).filter_map(tex).collect()
}

fn cost(page: &str) -> usize {
    formulas(page).iter().map(|tex| tex.split('{').count()).sum()
}

fn markdown(course: &Course) -> BTreeMap<String, String> {
    let pages = course.files("out").into_iter().filter(|(path, _)| path.ends_with(".md"));
    pages.map(|(path, bytes)| (path, String::from_utf8(bytes).unwrap())).collect()
}

/// Builds it both ways. Returns the pieces, by their paths.
#[track_caller]
fn assert_splits_soundly(course: Course) -> BTreeMap<String, String> {
    course.build("md");
    let whole = markdown(&course);
    let course = with_settings(course, "split_markdown: true");
    assert!(!course.build("md").stdout.contains(NOTE));
    let split = markdown(&course);
    for (path, page) in &split {
        assert!(cost(page) <= BUDGET, "{path} costs {}", cost(page));
        assert_eq!(page.matches("<table>").count(), page.matches("</table>").count(), "{path}");
        assert!(!page.contains("<tr>") || page.find("<table>") < page.find("<tr>") && page.contains("<th>"), "{path}");
        let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
        for event in events(page) {
            let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event else { continue };
            let file = dest_url.split('#').next().unwrap().replace("%20", " ");
            assert!(file.contains("://") || course.has(&format!("out/{folder}{file}")), "{path} links to {dest_url}");
        }
    }
    for (path, page) in &whole {
        if cost(page) <= BUDGET {
            assert_eq!(&split[path], page);
            continue;
        }
        let stem = path.strip_suffix("md").unwrap();
        let pieces: Vec<(&String, &String)> =
            split.iter().filter(|(other, _)| other.starts_with(stem) && *other != path).collect();
        let name = |path: &str| path.rsplit('/').next().unwrap().replace(' ', "%20");
        assert!(
            pieces.len() > 1 && pieces.iter().all(|(piece, _)| split[path].contains(&format!("]({})", name(piece))))
        );
        let texts = || std::iter::once(&split[path]).chain(pieces.iter().map(|(_, text)| *text));
        assert!(texts().flat_map(|text| formulas(text)).eq(formulas(page)), "{path} has lost maths");
        let mut lines = texts().flat_map(|text| text.lines());
        for line in page.lines().filter(|line| {
            !line.is_empty() && !line.contains("](#") && !line.contains("table>") && !line.contains("<th>")
        }) {
            assert!(lines.any(|kept| kept == line), "{path} has lost {line}");
        }
    }
    split.into_iter().filter(|(path, _)| !whole.contains_key(path)).collect()
}

/// A set of written questions, each with this many equations that cost 3.
fn heavy(questions: usize, equations: usize) -> Course {
    let answer = |question| -> String {
        (0..equations).map(|each| format!("      So\n      $$\\frac{{{question}}}{{{each}}}$$\n")).collect()
    };
    let listed: String = (1..=questions)
        .map(|each| {
            format!("  - id: q{each}\n    question: Why {each}?\n    marks: 5\n    answer: |\n{}", answer(each))
        })
        .collect();
    Course::with_files(&[("solvebook.yaml", "title: Heavy"), ("problems/a.yaml", &format!("part_b:\n{listed}"))])
}

#[test]
fn the_example_course_is_split_by_section_and_between_problems() {
    let pieces = assert_splits_soundly(Course::copy_of(""));
    let of_unit: Vec<&str> = pieces.keys().filter_map(|path| path.strip_prefix("unit-4.")).collect();
    assert_eq!(of_unit[..4], ["01-theory.md", "02-part-a.md", "03-part-b.md", "04-part-b.md"]);
    let later = &pieces["unit-4.04-part-b.md"];
    assert!(later.split_once("\n## PART – B, ").unwrap().1.lines().nth(2).unwrap().starts_with("**"), "{later}");
    assert!(pieces.keys().any(|path| path.starts_with("book.")));
}

#[test]
fn the_budget_is_of_formulas_and_their_braces() {
    // 666 fractions cost 1998.
    assert!(assert_splits_soundly(heavy(2, 333)).is_empty());
    assert_eq!(assert_splits_soundly(heavy(23, 29)).len(), 2);
}

#[test]
fn a_question_that_is_too_much_by_itself_is_split_after_an_equation() {
    let pieces = assert_splits_soundly(heavy(1, 1500));
    assert_eq!(pieces.len(), 3);
    assert!(pieces["a.02-part-b.md"].contains("## PART – B, 1 (continued)\n\nSo\n\n$$"));
}

#[test]
fn a_key_that_is_one_table_is_split_between_its_rows() {
    let course = heavy(4, 300);
    let sections = "sections: [{questions: [a/q1, a/q2, a/q3]}, {questions: [a/q4]}]";
    course.write("problems/my tests/one.yaml", format!("kind: paper\npattern: msbte\n{sections}"));
    course.write("problems/work.yaml", "kind: assignment\nquestions: [a/q1, a/q2, a/q3]");
    let pieces = assert_splits_soundly(course);
    assert!(pieces["my tests/one-key.02-question-1.md"].contains("<table>\n<tr><th>"));
    assert!(pieces.keys().any(|path| path.starts_with("work-key.")));
}

#[test]
fn the_contents_of_a_book_lead_to_its_pieces() {
    let course = with_settings(heavy(3, 300), "book: true");
    course.write("problems/b.yaml", "part_a: [{question: What else?, answer: No more.}]");
    let course = with_settings(course, "split_markdown: true");
    course.build("md");
    assert!(course.text("out/book.md").contains("2. [B](book.03-part-a.md#set-2)"));
    assert!(course.text("out/book.03-part-a.md").contains("<span id=\"set-2\"></span>\n\n## B\n\n### PART – A"));
}

#[test]
fn a_released_template_is_split_at_its_headings_and_rules() {
    let course = heavy(5, 300);
    course.write("templates/set.md", std::fs::read(repository().join("tests/released-templates/set.md")).unwrap());
    let pieces = assert_splits_soundly(course);
    assert!(pieces.len() == 3 && pieces["a.02-part-b.md"].contains("**3.** Why 3?"), "{:?}", pieces.keys());
}

#[test]
fn pieces_that_are_no_longer_written_are_removed() {
    let course = with_settings(heavy(5, 300), "split_markdown: true");
    course.build("md");
    course.write("out/a.09-mine.md", "My own.");
    assert!(course.has("out/a.03-part-b.md"));
    course.write("problems/a.yaml", heavy(3, 300).text("problems/a.yaml"));
    course.build("md");
    assert!(course.has("out/a.02-part-b.md") && !course.has("out/a.03-part-b.md"));
    course.write("problems/a.yaml", format!("split_markdown: false\n{}", course.text("problems/a.yaml")));
    course.build("md");
    assert_eq!(Vec::from_iter(markdown(&course).into_keys()), ["a.09-mine.md", "a.md"]);
}

#[test]
fn a_page_over_the_budget_is_named_and_is_no_fault() {
    let course = heavy(3, 300);
    assert!(course.build("md").stdout.contains(&format!("{NOTE} of the maths in out/a.md.")));
    course.run(&["check", "--strict"]).clean();
    assert!(!heavy(2, 300).build("md").stdout.contains(NOTE));
    assert!(!with_settings(heavy(3, 300), "split_markdown: false").build("md").stdout.contains(NOTE));
}
