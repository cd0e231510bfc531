//! What a teacher would not write.

use super::{PAGES, RAISED, assert_none, assert_shows, lines_where};
use crate::support::Course;

/// Whether `number` stands whole in the line, with one of `before` in front of it or one of `after` behind it.
fn has_beside(line: &str, before: &[&str], number: char, after: &[&str]) -> bool {
    line.match_indices(number).any(|(at, _)| {
        let (front, back) = (&line[..at], &line[at + 1..]);
        let is_whole = !front.ends_with(|c: char| c.is_alphanumeric() || c == '.' || c == '_')
            && !back.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == '°' || c == '/' && number == '1');
        let is_power_of_ten =
            back.starts_with(" × 10") && back[" × 10".len()..].starts_with(|c| RAISED.contains(c) || c == '⁻');
        let has_unit = back.starts_with(' ') && back[1..].starts_with(char::is_alphabetic);
        is_whole
            && !is_power_of_ten
            && !has_unit
            && (before.iter().any(|word| front.ends_with(word)) || after.iter().any(|word| back.starts_with(word)))
    })
}

fn has_idle_number(line: &str) -> bool {
    has_beside(line, &["× ", "/", "^", "√", "∛"], '1', &[" ×", "²", "³", "⁴", "^"])
        || has_beside(line, &["× ", "√", "∛"], '0', &[" ×", "/", "²", "³", "⁴", "^"])
}

/// `(b/m)m`
fn has_ratio_times_its_divisor(line: &str) -> bool {
    line.match_indices(')').any(|(at, _)| {
        let divisor =
            line[..at].rsplit_once('(').and_then(|(_, inside)| inside.split_once('/')).map(|(_, under)| under);
        let next = line[at + 1..].trim_start().split([' ', ',']).next();
        divisor.is_some_and(|divisor| Some(divisor) == next && divisor.starts_with(char::is_alphabetic))
    })
}

#[test]
fn no_idle_number_is_printed() {
    assert_none(lines_where(|line| {
        line.starts_with("    ") && has_idle_number(line) || has_ratio_times_its_divisor(line)
    }));
    assert!(["(d/1)", "80² + 3 × 0²", "(5 − 1) × 1", "7/1²", "1 × 5"].into_iter().all(has_idle_number));
    assert!(!["1/2", "3 × 1.5", "580 − 0", "2 × 1/3", "10 × 21"].into_iter().any(has_idle_number));
    assert!(has_ratio_times_its_divisor("b = (b/m)m, so"));
}

#[test]
fn sentences_are_whole_and_say_so_once() {
    let count_so = |sentence: &str| sentence.split([' ', ',']).filter(|word| word.eq_ignore_ascii_case("so")).count();
    assert_none(lines_where(|line| line.split(". ").any(|sentence| count_so(sentence) > 1)));
    let openings = ["The ", "From ", "With ", "Take ", "By ", "We ", "First ", "Since ", "Here "];
    let follows = |line: &str, end: &str| openings.iter().any(|opening| line.contains(&format!("{end} {opening}")));
    assert_none(lines_where(|line| [",", " so", " is", " gives"].iter().any(|end| follows(line, end))));
}

#[test]
fn zeros_ones_and_needless_signs_are_cleared_away() {
    let stress = "given: {s: 80 MPa, u: 60 MPa, t: 0 MPa, k: 1}, steps: ['q = sqrt(s^2 + u^2 + 3*t^2)/k^2']";
    assert_shows(stress, &["= √(80² + 60²) = 100 MPa"]);
    assert_shows("given: {d: 7 mm}, steps: ['q = (d/[1 mm])^0.5']", &["= 7^0.5 = 2.646"]);
    assert_shows("given: {a: 3.3, b: 7.1}, steps: [2*x + a = 7*x - b]", &["x = (a + b)/5 = (3.3 + 7.1)/5 = 2.08"]);
}

#[test]
fn a_ratio_is_never_multiplied_by_its_own_divisor() {
    let gears = "method: spur-gear, given: {m: 5 mm, ";
    for (rest, piece) in [
        ("b: 48 mm}, find: [face_ratio]", "b/m = 48/5 = 9.6"),
        ("face_ratio: 9.42477796}, find: [b]", "b = 9.42477796"),
    ] {
        assert!(!has_ratio_times_its_divisor(&assert_shows(&format!("{gears}{rest}"), &[piece])));
    }
}

#[test]
fn a_composed_statement_says_each_option_in_the_words_of_its_method() {
    let method = "kind: method\nname: m\noptions:\n  fit: {values: [push-fit, loose], says: {push-fit: 'Push {{ a }} home.', loose: ''}}\n\
                  symbols: {a: {name: length, unit: mm}, b: {unit: mm}}\nrelations: [b = 2*a]\n";
    let statement = |fit: &str| {
        let set = format!("part_b:\n- {{method: m, given: {{a: 2 mm}}, options: {{fit: {fit}}}, find: [b]}}\n");
        let course = Course::with_files(&[("problems/m.yaml", method), ("problems/a.yaml", &set)]);
        course.run(&["solve", "problems/a.yaml"]).succeeds().stdout.replace('\u{a0}', " ")
    };
    assert!(statement("push-fit").contains("The length is 2 mm. Push a home. Find b."), "{}", statement("push-fit"));
    assert!(statement("loose").contains("The length is 2 mm. Find b."), "{}", statement("loose"));
}

/// The headings of the numbered steps, in a list for each solution.
fn headings(lines: &[String]) -> Vec<Vec<&str>> {
    let mut solutions = vec![Vec::new()];
    for (number, heading) in lines.iter().filter_map(|line| line.split_once(". ")) {
        match number.parse::<usize>() {
            Ok(1) => solutions.push(vec![heading]),
            Ok(_) => solutions.last_mut().unwrap().push(heading),
            Err(_) => {}
        }
    }
    solutions
}

#[test]
fn no_heading_is_printed_twice_in_a_solution() {
    let solutions: Vec<Vec<&str>> = PAGES.iter().flat_map(|page| headings(&page.lines)).collect();
    assert!(solutions.iter().filter(|headings| headings.len() > 3).count() > 200);
    let repeats = |headings: &&Vec<&str>| (1..headings.len()).any(|index| headings[..index].contains(&headings[index]));
    assert_none(solutions.iter().filter(repeats).map(|headings| headings.join(" | ")));
}

#[test]
fn a_heading_that_comes_round_again_says_what_it_finds() {
    let problem = "given: {a: 3 mm}, find: [b, c, d], steps: [{equation: b = 2*a, heading: Sizes}, \
                   {equation: c = 3*b, heading: Between}, {equation: d = 4*c, heading: Sizes}]";
    assert_shows(problem, &["1. Sizes b =", "2. Between", "3. Sizes: d d ="]);
    assert_shows(&format!("{problem}, names: {{d: depth}}"), &["1. Sizes b =", "3. Depth d ="]);
    assert_shows("given: {a: 3 mm}, steps: [b = 2*a, b <= 3*a, b >= a]", &["2. Check ", "3. Check (2) "]);
}

#[test]
fn a_feed_is_worked_for_each_revolution() {
    for (problem, line) in [
        ("given: {f: 0.25 mm/rev, N: 300 rpm, L: 150 mm}, steps: [t = L/(f*N)]", "(60 × 150)/(0.25 × 300) = 120 s"),
        ("given: {f: 0.25 mm/rev, r: 2 mm}, steps: [h = f^2/(8*r)]", "h = f²/(8r) = 0.25²/(8 × 2)"),
        ("given: {f: 0.25 mm/rev, L: 150 mm}, steps: [n = L/f]", "n = L/f = 150/0.25 = 600"),
        ("given: {p: 5 mm/rev, n: 3 rev}, steps: [x = p*n]", "5 × 3 = 15 mm"),
        ("given: {v: 100 mm/min, N: 400 rpm}, steps: [f = v/N], units: {f: mm/rev}", "100/400 = 0.25 mm/rev"),
    ] {
        let shown = assert_shows(problem, &[line]);
        assert!(!shown.contains("rad") && !shown.contains('π') && !shown.contains("From"), "{shown}");
    }
    // A torque is for each radian, so here the 2π belongs.
    assert_shows("given: {D: 50 cm^3/rev, p: 100 bar}, steps: [T = p*D/(2*pi)]", &["T = pD/(2π)", "79.58 N·m"]);
}
