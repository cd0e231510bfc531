//! A value has the same digits wherever it stands, and no more of them than it needs.

use super::{PAGES, assert_none, assert_shows, lines_where, numbers, pages, terminal, unseen_numbers};
use crate::support::Course;

#[test]
fn each_number_in_a_line_was_printed_before_it() {
    assert_none(PAGES.iter().flat_map(unseen_numbers));
}

#[test]
fn a_number_that_gains_a_digit_is_found() {
    let page = |first: &str| {
        format!("p\n═\nGiven:\n    F = 2 kN\n    W = {first} N\n    x = W − F = 2488.7 − 2000 = 488.7 N\n")
    };
    assert_eq!(unseen_numbers(&pages(&page("2489"))[0]).len(), 2);
    assert_eq!(unseen_numbers(&pages(&page("2488.7").replace("2 kN", "2 kN = 2000 N"))[0]).len(), 0);
}

#[test]
fn figures_stay_few() {
    let figures = |word: &str| word.trim_start_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).count();
    let lines = PAGES.iter().flat_map(|page| &page.lines);
    let words = lines.flat_map(|line| line.split(|c: char| !c.is_ascii_digit() && c != '.'));
    let lengths: Vec<usize> = words.filter(|word| word.trim_matches('.').contains('.')).map(figures).collect();
    let share = |least: usize| lengths.iter().filter(|length| **length >= least).count() as f64 / lengths.len() as f64;
    assert!(share(5) < 0.18 && share(6) < 0.025 && share(9) == 0.0, "{:?}", [5, 6, 9].map(share));
}

/// The value at the end of `a = 2 × 3 = 6 mm`.
fn result_of(chain: &str) -> Option<f64> {
    let last = chain.rsplit(" = ").next()?;
    let size = numbers(last).first()?[0];
    Some(if last.starts_with('−') { -size } else { size })
}

#[test]
fn roundings_and_comparisons_are_plain() {
    let hides_rounding = |line: &str| {
        let values = line
            .split_once(", say ")
            .and_then(|(needed, taken)| result_of(needed).zip(numbers(taken).first().copied()));
        let has_rounded_to_whole = line
            .split(", say ")
            .next()
            .is_some_and(|needed| needed.rsplit(" = ").next().is_some_and(|last| last.contains(".0")));
        values.is_some_and(|(needed, [taken, _])| {
            needed == taken || has_rounded_to_whole && needed + 1.0 == taken && taken % 2.0 == 1.0 && taken % 5.0 != 0.0
        })
    };
    assert_none(lines_where(hides_rounding));
    let belies = |line: &str, words: &str, order: fn(&f64, &f64) -> bool| {
        line.split(". ").filter_map(|sentence| sentence.split_once(words)).any(|(left, right)| {
            let right = right.split(", ").next().filter(|right| right.contains(" = "));
            let values = result_of(left).filter(|_| left.contains(" = ")).zip(right.and_then(result_of));
            values.is_some_and(|(left, right)| !order(&left, &right))
        })
    };
    assert_none(lines_where(|line| {
        belies(line, " is less than ", f64::lt) || belies(line, " is greater than ", f64::gt)
    }));
}

#[test]
fn a_value_is_first_shown_with_the_digits_that_a_later_line_needs() {
    // 7466/3 = 2488.667, and 2489 − 2000 would be 3 out in the last digit of 488.7.
    let shown = assert_shows(
        "given: {P: 7466 N, F: 2000 N}, steps: [W = P/3, x = W - F]",
        &["7466/3 = 2488.7 N", "2488.7 − 2000 = 488.7 N"],
    );
    assert!(shown.ends_with("W = 2489 N x = 488.7 N"), "{shown}");
    assert_shows("given: {P: 7466 N}, steps: [W = P/3, x = W/7]", &["7466/3 = 2489 N", "2489/7 = 355.5 N"]);
}

#[test]
fn figures_neither_run_away_nor_give_up() {
    let thirds = "part_b:\n- {given: {c: 1}, steps: [a = c/3, b = a + a, e = b - a]}\n";
    let shown = terminal(thirds);
    assert!(shown.contains("0.3333 + 0.3333 = 0.6667") && !shown.contains("0.33333"), "{shown}");
    assert_shows("given: {a: 4e8, c: 2}, steps: [b = a/7, e = b + c/7, f = e - b]", &["= 0.2857"]);
}

#[test]
fn a_conversion_adds_no_digit() {
    let shaft = "given: {P: 12 kW, N: 1000 rpm, tau: 40 MPa}, steps: [P = T*N, 'tau = 16*T/(pi*d^3)']";
    assert_shows(shaft, &["114.6 N·m = 114.6 × 10³ N·mm", "16 × 114.6 × 10³", "24.44 mm"]);
    assert_shows("given: {L: 3 in}, steps: ['y = L/7 + [1 mm]']", &["L/7 + 1 mm = L/7 + 0.03937 in = 3/7 + 0.03937"]);
}

#[test]
fn an_adopted_size_and_a_list_are_shown_in_the_units_that_lines_take_them_in() {
    let wheel = "given: {a: 1000 mm, N: 300 rpm}, steps: [D = a/7, v = N*D/2], adopt: {D: next 5 mm}";
    assert_shows(wheel, &["142.9 mm, say 145 mm = 0.145 m"]);
    let gears =
        "method: spur-gear, given: {P: 12 kW, N_1: 900 rpm, z_1: 20, sigma_o: 100 MPa, face_ratio: 10}, find: [m]";
    assert_shows(gears, &["20m, or 0.02m in metres", "900 × 0.02m"]);
    let masses = "given: {m: '2, 3 kg', x: '100, 333 mm', omega: 12 rad/s}, steps: [r = x/3, F = m*r*omega^2]";
    assert_shows(masses, &["r (mm) r (m)", "111 0.111", "3 × 0.111 × 12²"]);
}

#[test]
fn a_near_thing_gets_the_digits_that_decide_it() {
    assert_shows("given: {a: 42.01 mm}, steps: [d = a/3], adopt: {d: next 1 mm}", &["14.003 mm, say 15 mm"]);
    assert_shows("given: {a: 44.99 mm}, steps: [d = a/3], adopt: {d: next 1 mm}", &["14.997 mm, say 15 mm"]);
    assert_shows("given: {a: 42.01 mm}, steps: [d = a/3], adopt: {d: next 5 mm}", &["14.00 mm, say 15 mm"]);
    let check = "given: {F: 300.1 N, A: 3 mm^2, s_a: 100 MPa}, steps: [s = F/A, s <= s_a]";
    assert_shows(check, &["s = 100.03 MPa is greater than s_a = 100 MPa"]);
}

#[test]
fn a_part_quotes_a_value_with_the_digits_that_it_was_found_with() {
    let course = Course::with_set(
        "part_b:\n- {given: {P: 7466 N}, parts: [{id: a, steps: [W = P/3, y = 2*W], find: [y]}, \
         {id: b, given: {F: 2000 N}, steps: [W = P/3, x = W - F], find: [x]}, \
         {id: c, use: {y: a}, given: {G: 4900 N}, steps: [z = y - G], find: [z]}]}",
    );
    course.run(&["build", "--format", "md"]).succeeds();
    let notes = course.text("out/a.md");
    // Found, used in the same part, quoted, and used in the later part.
    assert_eq!(notes.matches("2488.667").count(), 4, "{notes}");
    assert_eq!(notes.matches("4977.33").count(), 3, "{notes}");
}
