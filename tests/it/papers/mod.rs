//! Papers, keys, variants, assignments and lesson plans.

mod assignments;
mod blueprints;
mod boards;
mod lessons;
mod printed;
mod properties;
mod scheme;
mod unmatched;
mod variants;

use crate::support::Course;

/// The set that the design's paper draws on. 8.3 and 81.7 are assumed, and so are secrets.
const UNIT_4: &str = r"
unit: 4
part_a:
  - {id: index, question: Define spring index., answer: SECRET ratio., marks: 2, co: CO4, level: L1}
  - {id: rate, question: Define spring rate., answer: SECRET load., marks: 2, co: CO4, level: L1}
  - {id: pitch, question: Define pitch., answer: SECRET distance., marks: 2, co: CO4, level: L2}
  - {id: surge, question: What is surge?, answer: SECRET wave., marks: 2, asked: [NOV/DEC 2011]}
  - {id: nip, question: What is a nip?, answer: SECRET gap., marks: 2, asked: [MAY/JUNE 2013]}
  - {id: sketch, question: Sketch a spring., answer: SECRET coil., figure: compression-spring, marks: 2}
part_b:
  - id: valve
    question: A spring carries {{ W }} and deflects {{ delta }}. Design it.
    marks: 13
    co: CO4
    level: L3
    method: helical-spring
    given: {W: 500 N, delta: 25 mm, tau: 350 MPa}
    assume: {C: 8.3, G: {value: 81.7 GPa, source: SECRET table}}
    adopt: {d: next 1 mm}
    find: [d, D, n, L_f]
    note: SECRET remark.
    vary: {W: 400 to 900 N step 10, delta: 20 to 40 mm step 1}
  - id: leaf
    question: A leaf is loaded by {{ F }} at {{ L }} from its root. Find the moment.
    marks: 13
    given: {F: 700 N, L: 2 m}
    steps: [M = F*L]
    find: [M]
    vary: {F: 100 to 990 N step 10}
  - {id: press, question: Describe a press., answer: SECRET ram., marks: 13}
  - id: rim
    question: A rim of radius {{ r }} turns at {{ omega }}.
    marks: 13
    given: {r: 2 m, omega: 12 rad/s}
    steps: [v = omega*r, a = v^2/r]
    parts:
      - {id: speed, question: Find its speed., find: [v], marks: 5, co: CO1, level: L2}
      - {id: pull, question: Find its acceleration., find: [a], marks: 8, co: CO2, level: L3}
";

/// As the design gives it.
const PAPER: &str = "
kind: paper
title: Internal Assessment II
duration: 90 min
total: 36
pattern: anna
seed: 7
versions: 1
sections:
  - {title: Part A, marks: 2, count: 5, from: {part: a, unit: 4}}
  - {title: Part B, marks: 13, choice: either-or, questions: [unit-4/valve, unit-4/leaf, unit-4/press, unit-4/rim]}
";

/// [`UNIT_4`], and this document as `b`.
fn with_unit_4(document: &str) -> Course {
    Course::with_files(&[("problems/unit-4.yaml", UNIT_4), ("problems/b.yaml", document)])
}

/// Five units that can fill every pattern. A statement begins with its name, `U2M13N1`, and a problem's answer is twice its load.
fn bank() -> Course {
    let course = Course::empty();
    for unit in 1..=5 {
        let short = |n: usize| {
            format!("  - {{question: U{unit}M2N{n} is what?, answer: SECRET., marks: 2, level: L{}}}\n", 1 + n % 2)
        };
        let long = |(marks, n): (usize, usize)| {
            format!(
                "  - question: U{unit}M{marks}N{n} has a load of {{{{ F }}}}.\n    marks: {marks}\n    co: CO{unit}\n    \
                 given: {{F: 10 N}}\n    steps: [{{equation: P = 3*F, heading: One}}, {{equation: Q = P + F, heading: Two}}, \
                 {{equation: R = Q/2, heading: Three}}]\n    find: [R]\n    vary: {{F: 11 to 400 N step 1}}\n"
            )
        };
        let counts = [(4, 3), (6, 3), (7, 2), (8, 2), (13, 3), (15, 2), (16, 2)];
        let part_b: String = counts.iter().flat_map(|&(marks, n)| (0..n).map(move |n| (marks, n))).map(long).collect();
        let part_a: String = (0..4).map(short).collect();
        course.write(&format!("problems/u{unit}.yaml"), format!("unit: {unit}\npart_a:\n{part_a}part_b:\n{part_b}"));
    }
    course
}

/// The names of the [`bank`]'s questions on a page, in order.
fn names(page: &str) -> Vec<&str> {
    page.split_whitespace().filter(|word| word.starts_with('U') && word.contains('M') && word.contains('N')).collect()
}

/// A page's text with ordinary spaces.
fn page(course: &Course, path: &str) -> String {
    course.text(&format!("out/{path}")).replace('\u{a0}', " ")
}

#[track_caller]
fn assert_has(page: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(page.contains(piece), "no {piece:?} in:\n{page}");
    }
}

/// The text between the first `start` and the next `end`.
#[track_caller]
fn between<'t>(text: &'t str, start: &str, end: &str) -> &'t str {
    let rest = text.split_once(start).unwrap_or_else(|| panic!("no {start:?} in:\n{text}")).1;
    rest.split_once(end).map_or(rest, |(inside, _)| inside)
}
