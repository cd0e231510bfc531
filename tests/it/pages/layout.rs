//! Where things stand on the laid-out pages.

use super::laid_out::{Page, lay_out, letters};
use super::{SVG, example, with_text};
use crate::support::Course;

const MARGIN: f64 = 24.0;
/// A hyphen or a full stop at the end of a justified line hangs out by design.
const OVERHANG: f64 = 1.2;

#[track_caller]
fn assert_inside(pages: &[Page], margin: f64, name: &str) {
    for (number, page) in (1..).zip(pages) {
        for thing in &page.things {
            let is_inside = thing.left > margin - OVERHANG && thing.right < page.width - margin + OVERHANG;
            assert!(is_inside && thing.foot < page.height - 8.0, "{name}, page {number}: {thing:?}");
        }
    }
}

fn pages_of(course: &Course) -> Vec<Page> {
    course.build("typ");
    lay_out(&course.path("out/a.typ"))
}

#[test]
fn nothing_in_the_example_course_passes_a_margin() {
    let course = example("typ");
    let documents: Vec<_> = course.files("out").into_iter().filter(|(path, _)| path.ends_with(".typ")).collect();
    assert!(documents.iter().any(|(path, _)| path == "unit-4.typ"));
    for (path, source) in documents {
        let source = String::from_utf8(source).unwrap();
        let stated = source
            .split("margin: ")
            .filter_map(|rest| rest.trim_start_matches("(x: ").split_once("mm")?.0.parse().ok());
        let margin = stated.reduce(f64::min).unwrap_or_else(|| panic!("{path} states no margin"));
        assert_inside(&lay_out(&course.path(&format!("out/{path}"))), margin, &path);
    }
}

#[test]
fn a_long_equation_is_broken_and_not_shrunk() {
    let sum = ["1234.5 \\times 678"; 12].join(" + ");
    let equations = [
        format!("x = {sum} = {sum} = 3"),
        format!("x = \\sqrt{{\\frac{{{sum}}}{{3}}}}"),
        format!("x = 2 \\left( \\frac{{1}}{{2}} + {sum} \\right)^2"),
        format!("{sum} = 5 ({sum}) \\tag{{12}}"),
        format!("\\begin{{aligned}} a &= {sum} \\\\ b &= 2 \\end{{aligned}}"),
        format!("x = {}", vec!["W_{max}"; 40].join(" \\times ")),
        format!("\\text{{{}}}", "many words ".repeat(30)),
    ];
    let text: String = equations.iter().map(|tex| format!("$${tex}$$\n\n- In a list:\n  $${tex}$$\n\n")).collect();
    let pages = pages_of(&with_text(&text));
    assert_inside(&pages, MARGIN, "a.typ");
    assert_eq!(letters(&pages).matches("1234.5").count(), text.matches("1234.5").count());
    let mut fives = pages.iter().flat_map(|page| &page.things).filter(|thing| thing.text.contains('5'));
    assert!(fives.all(|thing| thing.points > 10.0));
}

#[test]
fn a_chain_breaks_at_its_equals_signs_first() {
    let side = "1234.5 + 1234.5 + 1234.5 + 1234.5 + 1234.5 + 1234.5";
    let written = super::markdown_of(&format!("$$x = {side} = {side}$$"));
    assert_eq!(written, format!("$$\\begin{{aligned}} x & = {side} \\\\\\  & = {side} \\end{{aligned}}$$"));
}

#[test]
fn maths_in_a_sentence_stays_in_its_line() {
    let pages = pages_of(&with_text("Before $x$ and $\\dfrac{a}{b}$ after."));
    let foot = |word: &str| pages[0].things.iter().find(|thing| thing.text.contains(word)).unwrap().foot;
    assert!((foot("Before") - foot("after")).abs() < 0.01 && foot("𝑎") < foot("𝑥") && foot("𝑥") < foot("𝑏"));
}

#[test]
fn what_cannot_break_is_made_to_fit() {
    let digits = "1234567890".repeat(14);
    let table = format!("{}|\n{}|\n{}|", "| heading ".repeat(18), "|---".repeat(18), "| 123456 ".repeat(18));
    let course =
        with_text(&format!("$${digits}$$\n\nSee ${digits}$, {digits} and `{digits}`.\n\n{table}\n\n![](wide.svg)"));
    course.write("wide.svg", SVG);
    let pages = pages_of(&course);
    assert_inside(&pages, MARGIN, "a.typ");
    assert_eq!(letters(&pages).matches(&digits).count(), 4);
}

#[test]
fn no_heading_or_leading_sentence_is_left_at_the_foot_of_a_page() {
    let topic = |number: usize| {
        let filler = "Filler.\\n\\n".repeat(number % 7);
        format!("  - {{heading: HEAD, text: \"LEAD\\n$$x = {number}$$\\n{filler}LEAD:\\n- one\"}}\n")
    };
    let question = "  - {question: ASK, answer: Done.}\n".repeat(70);
    let topics: String = (0..70).map(topic).collect();
    let pages = pages_of(&Course::with_set(&format!("theory:\n{topics}part_a:\n{question}part_b:\n{question}")));
    assert!(pages.len() > 12);
    // The first pages list the headings.
    for page in &pages[3..] {
        let body = page.things.iter().filter(|thing| !thing.text.is_empty() && thing.foot < page.height - MARGIN + 1.0);
        let last = body.max_by(|a, b| a.foot.total_cmp(&b.foot)).unwrap();
        assert!(!["HEAD", "LEAD", "ASK", "PART"].iter().any(|word| last.text.contains(word)), "{last:?}");
    }
}

#[test]
fn no_page_of_the_example_notes_and_keys_is_left_half_empty() {
    let course = example("typ");
    let is_running_text = |path: &String| {
        let is_notes =
            ["unit-4", "diploma-bank", "machine-design-2/", "internal-test/"].iter().any(|name| path.starts_with(name));
        path.ends_with("-key.typ") || is_notes && path.ends_with(".typ")
    };
    let mut count = 0;
    for path in course.files("out").into_keys().filter(is_running_text) {
        let pages = lay_out(&course.path(&format!("out/{path}")));
        for (number, page) in (1..).zip(&pages[..pages.len() - 1]) {
            let end = page.height - 21.0;
            let lowest = page.things.iter().map(|thing| thing.foot).filter(|foot| *foot < end).fold(0.0, f64::max);
            assert!(end - lowest < 0.4 * (page.height - 2.0 * MARGIN), "{path}, page {number} ends at {lowest} mm");
            count += 1;
        }
    }
    assert!(count > 250, "{count}");
}

#[test]
fn a_line_is_not_stretched_before_long_maths() {
    let words = "With uniform wear the pressure is greatest at the inner radius of the facing, where it is";
    let text = format!("{words} $p = \\dfrac{{F_a + F_b + F_c}}{{2 \\pi R_i (R_o - R_i)}}$ at most.");
    let right_edge = |set: String| {
        let pages = pages_of(&Course::with_set(&set));
        pages[0].things.iter().find(|thing| thing.text.starts_with("With uniform")).unwrap().right
    };
    let natural = right_edge(format!("theory: [{{text: '{words}'}}]"));
    assert!(natural < 210.0 - MARGIN - 5.0);
    assert!((right_edge(format!("theory: [{{text: '{text}'}}]")) - natural).abs() < 1.5);
    assert!((right_edge(format!("part_b: [{{question: Why?, answer: '{text}'}}]")) - natural).abs() < 1.5);
    // Prose with no such maths is justified.
    assert!(right_edge(format!("theory: [{{text: '{words} {words}'}}]")) > 210.0 - MARGIN - 0.5);
}

#[test]
fn two_builds_give_the_same_bytes() {
    let [first, second] = [(); 2].map(|()| {
        let course = Course::empty();
        let set = crate::support::repository().join("problems/diploma-bank.yaml");
        course.run(&["build", set.to_str().unwrap(), "--out", "out", "--format", "pdf,md,typ"]).succeeds();
        course.files("out")
    });
    assert!(first["diploma-bank.pdf"].starts_with(b"%PDF") && first == second);
}
