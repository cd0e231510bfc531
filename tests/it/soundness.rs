//! Right, or it says so: names, forgotten givens, options, and the finished design.

use crate::cases::assert_calculator_true;
use crate::support::{Course, Run, solve};

/// A method of the tests' own, so that they hold the solver to its rules and not the library to its figures.
const TUBE: &str = "kind: method
name: tube
options:
  wall: {values: [thin, thick], implied_by: {thin: 'ratio >= 20', thick: 'ratio < 20'}}
  ends: [closed, open]
  theory: [lame, clavarino]
symbols:
  p: {name: pressure, unit: MPa, acts_as: load}
  D: {name: outside diameter, unit: mm}
  t: {name: thickness, unit: mm, adopt: next 2 mm}
  sigma: {name: stress, as_limit: allowable stress, unit: MPa}
  ratio: {name: ratio of the diameter to the wall}
  c: {name: allowance for rust, unit: mm, default: 1 mm}
  tau: {name: shear stress, unit: MPa}
  Q: {name: heat flow, unit: W}
  q: {name: heat that a millimetre of wall can pass, unit: W/mm}
  F: {name: end load, unit: N, absent: 0, acts_as: load}
  P: {name: power, unit: W, acts_as: load}
  v: {name: speed, unit: m/s}
  s: {name: working stress, unit: MPa}
relations:
  - {equation: F = P/v}
  - {equation: s = p*D/(2*t) + F/(D*t)}
  - {id: hoop, limit: p*D/(2*t) + F/(D*t) <= sigma, when: {wall: thin}}
  - {id: hoop, limit: p*D/t <= sigma, when: {wall: thick, theory: lame}}
  - {id: hoop, limit: 0.9*p*D/t <= sigma, when: {wall: thick, theory: clavarino}}
  - {id: shear, limit: p*D/(4*(t - c)) <= tau}
  - {id: heat, limit: Q/t <= q}
  - {id: bore, exists: '0 < 2*t < D', unit: mm, text: 'The walls take {{ left.value }} of {{ D.value }}, which is {{ miss.value }} too much.'}
";

fn tube(keys: &str, flags: &[&str]) -> Run {
    let set = format!("part_b:\n  - {{id: a, method: tube, {keys}}}\n");
    let course = Course::with_files(&[("problems/tube.yaml", TUBE), ("problems/a.yaml", &set)]);
    course.run(&[&["solve", "problems/a.yaml"], flags].concat())
}

fn problem(keys: &str) -> Run {
    solve(&format!("part_b:\n  - {{id: a, {keys}}}\n"))
}

#[track_caller]
fn assert_near(found: f64, right: f64) {
    assert!((found / right - 1.0).abs() < 1e-3, "{found} is not {right}");
}

#[test]
fn a_step_gives_the_symbol_of_the_method_with_or_without_expect() {
    let bar = "method: round-bar, given: {d: 40 mm, t: 4 mm, M: 500 N*m, sigma_yt: 250 MPa}, steps: [d_i = d - 2*t], find: [FS]";
    for expect in ["", ", expect: {FS: 1.855}"] {
        assert_near(problem(&format!("{bar}{expect}")).clean().si("a", "FS"), 1.8548);
    }
    problem(&format!("{bar}, expect: {{FS: 3.142}}")).fails_with("comes out as 1.855");
}

#[test]
fn the_name_of_an_extra_is_free_for_another_kind_of_quantity() {
    let run =
        problem("method: helical-spring, given: {W: 500 N, k: 20 N/mm, h: 100 mm}, steps: [z = h - delta], find: [z]");
    assert_near(run.clean().si("a", "z"), 0.075);
}

#[test]
fn a_symbol_that_a_method_has_gained_does_not_capture_an_older_name() {
    let clutch = "method: plate-clutch, given: {R_o: 100 mm, R_i: 60 mm, mu: 0.3, F_a: 1 kN, n: 2}, find: [T_d, x]";
    let with_user_symbol = format!("{clutch}, steps: [R_f = R_o/2, x = 2*R_f]");
    let run = problem(&with_user_symbol).succeeds().says("`R_f` is taken as your own symbol");
    assert_near(run.si("a", "T_d"), 48.0);
    assert_near(run.si("a", "x"), 0.1);
    problem(&format!("{with_user_symbol}, names: {{R_f: radius of the flange}}")).clean();
    let meant = format!("{clutch}, steps: [x = 2*R_f], symbols: {{R_f: R_f}}, options: {{theory: uniform-pressure}}");
    assert_near(problem(&meant).clean().si("a", "x"), 0.16333);
}

#[test]
fn a_given_that_an_absent_value_switches_off_names_what_it_needs() {
    let keys = "given: {p: 2 MPa, D: 200 mm, sigma: 50 MPa, P: 5 kW}, find: [t]";
    let run = tube(keys, &[]).succeeds().says("`P` needs `v` (the speed)");
    assert!(run.stdout.contains("leaves out the power") && !run.stderr.contains("Take it out"));
    assert!(tube(&format!("{keys}, expect: {{P: unused}}"), &[]).clean().stdout.contains("leaves out the power"));
}

#[test]
fn only_a_given_that_nothing_could_use_is_to_be_taken_out() {
    let run = tube("given: {p: 2 MPa, D: 200 mm, sigma: 50 MPa, q: 9 W/mm}, find: [t]", &[]).says("`q` needs `Q`");
    assert!(!run.stderr.contains("Take it out"));
    problem("given: {a: 2, b: 3}, steps: [x = 2*a], find: [x]").says("Take it out");
}

#[test]
fn a_limit_that_needs_a_default_is_still_applied() {
    let given = "p: 2 MPa, D: 200 mm, sigma: 50 MPa, tau: 10 MPa";
    assert_near(tube(&format!("given: {{{given}}}, find: [t]"), &["--json"]).clean().si("a", "t"), 0.012);
    let rated = tube("given: {t: 5 mm, D: 200 mm, sigma: 50 MPa, tau: 10 MPa}, find: [p]", &["--json"]);
    assert_near(rated.clean().si("a", "p"), 0.8e6);
}

#[test]
fn a_limit_that_did_not_govern_gives_a_stress_but_not_a_load() {
    let sized = "p: 2 MPa, D: 200 mm, sigma: 50 MPa";
    tube(&format!("given: {{{sized}, q: 9 W/mm}}, find: [t, Q]"), &[]).fails_with("too few givens");
    assert_near(tube(&format!("given: {{{sized}, Q: 36 W}}, find: [t, q]"), &["--json"]).clean().si("a", "q"), 9000.0);
    assert_near(tube("given: {t: 4 mm, q: 9 W/mm}, find: [Q]", &["--json"]).clean().si("a", "Q"), 36.0);
}

#[test]
fn a_given_selects_its_option_and_a_contradiction_is_reported() {
    let keys = |ratio: u32| format!("given: {{p: 2 MPa, D: 200 mm, sigma: 50 MPa, ratio: {ratio}}}, find: [t]");
    assert_near(tube(&keys(30), &["--json"]).clean().si("a", "t"), 0.004);
    assert_near(tube(&keys(10), &["--json"]).clean().si("a", "t"), 0.008);
    let stated = tube(&format!("{}, options: {{wall: thin}}", keys(10)), &["--json"]);
    assert_near(stated.says("does not agree with `ratio` = 10").si("a", "t"), 0.004);
}

#[test]
fn an_option_that_plays_no_part_is_reported() {
    let keys = "given: {p: 2 MPa, D: 200 mm, sigma: 50 MPa}, find: [t], options: {theory: clavarino";
    tube(&format!("{keys}}}"), &[]).says("`theory: clavarino` has no effect with `wall: thin`");
    tube(&format!("{keys}, wall: thick}}"), &[]).clean();
}

#[test]
fn a_failed_condition_is_on_the_page_even_when_it_is_acknowledged() {
    let (keys, sentence) = (
        "given: {p: 59 MPa, D: 20 mm, sigma: 50 MPa}, find: [t]",
        "The walls take 24 mm of 20 mm, which is 20 % too much.",
    );
    assert!(tube(keys, &[]).says(sentence).says("bore: fails").stdout.contains(sentence));
    assert!(tube(&format!("{keys}, expect: {{bore: fails}}"), &[]).clean().stdout.contains(sentence));
    assert_eq!(
        tube(keys, &["--json"]).problem("a")["conditions"],
        serde_json::json!([{"name": "bore", "holds": false}])
    );
    tube(&format!("{keys}, expect: {{bore: holds}}"), &[]).fails_with("The condition `bore` fails");
    // 9.8 mm would leave a bore; the adopted 10 mm does not.
    tube(&keys.replace("59", "49"), &[]).says("The walls take 20 mm");
    tube(&keys.replace("59", "39"), &[]).clean();
}

#[test]
fn a_stress_is_called_allowable_only_where_it_is_a_limit() {
    assert!(tube("given: {p: 2 MPa, D: 200 mm, sigma: 50 MPa}, find: [t]", &[]).stdout.contains("allowable stress"));
    assert!(!tube("given: {p: 2 MPa, D: 200 mm, t: 4 mm}, find: [sigma]", &[]).stdout.contains("allowable"));
}

#[test]
fn the_page_says_how_far_an_adopted_size_misses_a_given() {
    let pitch = |step: u32| {
        let set = format!(
            "part_b:\n  - {{given: {{L: 1000 mm, n: 7}}, steps: [L = n*p], adopt: {{p: next {step} mm}}, find: [p]}}"
        );
        Course::with_set(&set).run(&["solve", "problems/a.yaml"])
    };
    assert!(!pitch(1).clean().stdout.contains("comes to"));
    assert!(pitch(10).clean().stdout.contains("comes to 1050 mm, which is 5.0 % more"));
    pitch(100).says("comes to 1400 mm, which is 40 % more");
}

#[test]
fn a_symbol_that_cancels_need_not_be_given() {
    let run = problem("given: {g: 9.81 m/s^2, h: 5 m}, steps: [m*g*h = m*v^2/2], find: [v]").clean();
    assert_near(run.si("a", "v"), 9.9045);
    assert!(run.problem("a")["values"].get("m").is_none() && assert_calculator_true(&run.json()) > 0);
}

#[test]
fn a_symbol_that_only_seems_to_cancel_is_asked_for() {
    for step in ["y = a + b/10^9", "y = max(a, b)", "y = a*b/(b + 10^(-9))", "y = (a - 3000)*b", "y = a + abs(b) - b"] {
        problem(&format!("given: {{a: 3000}}, steps: ['{step}'], find: [y]")).fails_with("Give `b`");
    }
}

#[test]
fn asking_for_an_absent_load_says_what_else_it_changes() {
    let keys = "given: {p: 2 MPa, D: 200 mm, sigma: 50 MPa, t: 5 mm}, find: [s";
    assert_near(tube(&format!("{keys}]"), &["--json"]).clean().si("a", "s"), 40e6);
    tube(&format!("{keys}, F]"), &[]).says("Asking for `F` makes this another problem");
}

#[test]
fn a_second_root_is_reported_until_the_problem_chooses() {
    let thrown = "given: {u: 20 m/s, g: 10 m/s^2, h: 15 m}, steps: [h = u*t - g*t^2/2], find: [t]";
    let run = problem(thrown).says("1 s is taken, but 3 s would do too").says("require: ['t > [2 s]']");
    assert_near(run.si("a", "t"), 1.0);
    assert_near(problem(&format!("{thrown}, require: ['t > [2 s]']")).clean().si("a", "t"), 3.0);
    problem(&format!("{thrown}, expect: {{t: 1 s}}")).clean();
    problem(&thrown.replace("15 m", "-25 m")).clean();
    problem("given: {x: 0.5}, steps: [sin(theta) = x], find: [theta]").clean();
}

#[test]
fn a_rating_under_which_a_check_fails_is_reported() {
    let method = TUBE.replace("<= tau}", "<= tau, check: true}");
    let rate = |tau: u32| {
        let set = format!(
            "part_b:\n  - {{method: tube, given: {{t: 5 mm, D: 200 mm, sigma: 50 MPa, tau: {tau} MPa}}, find: [p]}}"
        );
        Course::with_files(&[("problems/tube.yaml", &method), ("problems/a.yaml", &set)])
            .run(&["solve", "problems/a.yaml"])
    };
    rate(10).says("The check `shear` fails under the pressure that is found");
    rate(40).clean();
}

#[test]
fn a_letter_that_may_mean_something_else_is_reported_where_the_method_uses_it() {
    let bar = "method: round-bar, given: {P: 40 kN, d: 20 mm, sigma_yt: 300 MPa}, steps: [e = d/10], find: [FS]";
    problem(bar).says("`e` is taken as the method's eccentricity");
    problem(&format!("{bar}, names: {{e: extension}}")).says("`e` is taken as the method's");
    assert_near(problem(&format!("{bar}, names: {{e: eccentricity}}")).clean().si("a", "FS"), 1.309);
}

#[test]
fn a_step_with_units_gives_the_symbol_of_the_method() {
    let step = "{equation: d_i = 16*sqrt(t), units: {d_i: mm, t: mm}}";
    let bar = format!(
        "method: round-bar, given: {{d: 40 mm, t: 4 mm, M: 500 N*m, sigma_yt: 250 MPa}}, steps: [{step}], find: [FS]"
    );
    assert_near(problem(&bar).clean().si("a", "FS"), 1.8548);
}

#[test]
fn a_step_in_the_extras_of_a_method_stands_for_its_own_formula() {
    let beam = "method: round-bar, given: {l: 400 mm, d: 30 mm, sigma_all: 100 MPa}, steps: [M = F*l/4], find: [F]";
    assert_near(problem(beam).clean().si("a", "F"), 2650.7);
}

#[test]
fn rounded_teeth_do_not_make_a_gear_of_no_size() {
    let given = "P: 10 kW, N_1: 1000 rpm, i: 3.3, z_1: 18, sigma_o: 100 MPa, face_ratio: 10";
    let run = problem(&format!("method: spur-gear, given: {{{given}}}, adopt: {{z_2: whole}}, find: [m, z_2, d_2]"));
    assert_near(run.clean().si("a", "d_2"), 0.3);
}

#[test]
fn the_value_that_most_givens_imply_is_taken() {
    let given = "F: 6 kN, span: 900 mm, n_F: 2, n_G: 7, b: 60 mm, t: 7 mm, E: 200 GPa";
    let stress =
        |more: &str| problem(&format!("method: leaf-spring, given: {{{given}{more}}}, find: [sigma]")).si("a", "sigma");
    assert_near(stress(""), 413.27e6);
    assert_near(stress(", c: 14.76 mm"), 306.12e6);
}

#[test]
fn a_given_far_from_the_table_that_an_option_names_is_reported() {
    let given = "W: 10 kN, d: 80 mm, l: 80 mm, N: 1000 rpm, c: 0.1 mm, t_o: 60 degC";
    let oil = |viscosity: u32| {
        problem(&format!(
            "method: journal-bearing, given: {{{given}, Z: {viscosity} cP}}, options: {{oil: sae-10}}, find: [mu]"
        ))
    };
    oil(60).says("gives 15 cP");
    assert!(!oil(17).stdout.contains("gives 15 cP"));
}

#[test]
fn a_given_that_shows_a_breach_is_not_called_unused() {
    let spring =
        "method: helical-spring, given: {d: 6 mm, D: 48 mm, n: 10, G: 80 GPa, tau: 400 MPa, L_f: 90 mm}, find: [W]";
    assert!(!problem(spring).says("closes solid").stdout.contains("does not use it"));
    problem(&spring.replace("90 mm", "140 mm")).says("`L_f` is given, and the working does not use it");
}

#[test]
fn a_root_that_repeats_a_given_or_lies_in_another_quadrant_is_reported() {
    let laws = "[a*u = a*v + b*w, a*u^2 = a*v^2 + b*w^2]";
    problem(&format!("given: {{a: 2 kg, b: 6 kg, u: 4 m/s}}, steps: {laws}, find: [v]")).says("−2 m/s would do too");
    let resultant =
        "given: {P: 10 N, Q: 20 N, theta: 150 deg}, steps: ['tan(alpha) = Q*sin(theta)/(P + Q*cos(theta))']";
    problem(resultant).says("126.2° would do too");
    problem(&resultant.replace("150", "-60")).clean();
}

#[test]
fn a_value_from_before_the_rounding_is_reported_where_it_is_taken_up() {
    // 80000 × 6/(8 × 6³ × n) is 40 N/mm for 6.94 turns, and 34.72 N/mm for 8.
    let spring = "method: helical-spring, given: {W: 1000 N, delta: 25 mm, d: 6 mm, C: 6, G: 80 GPa}, adopt: {n: even}";
    let carry = |first: &str, second: &str| {
        problem(&format!("parts: [{{id: a, {first}, find: [n, k_a]}}, {{id: b, steps: [y = 2*x], {second}}}]"))
    };
    carry(spring, "use: {x: a.k}").says("40 N/mm is taken, but the part as made has 34.72 N/mm").says("`a.k_a`");
    carry(spring, "use: {x: a.delta}").says("has 28.8 mm").says("`a.delta_a`");
    for sound in ["use: {x: a.k_a}", "use: {x: a.W}", "use: {x: a.D}", "use: {x: a.k}, expect: {x: unusual}"] {
        carry(spring, sound).clean();
    }
    carry(&spring.replace("even", "exact"), "use: {x: a.k}").clean();
    let step = |rate: &str| problem(&format!("{spring}, steps: ['y = [100 N]/{rate}'], find: [n, y]"));
    step("k").says("write `k_a`");
    step("k_a").clean();
}

#[test]
fn a_part_with_no_load_is_not_called_safe() {
    let bar = |part: &str| {
        let parts = format!("[{{id: a, given: {{T: 900 N*m}}, find: [tau_max]}}, {{id: b, {part}}}]");
        problem(&format!("method: round-bar, given: {{d: 40 mm, tau_all: 50 MPa}}, parts: {parts}")).clean().json()
    };
    let checks = |part: &str| bar(part)["problems"][1]["checks"].to_string();
    assert!(!checks("steps: [s = pi*d], find: [s]").contains("true"));
    assert!(checks("given: {T: 100 N*m}, steps: [s = pi*d], find: [s]").contains("true"));
}

#[test]
fn the_other_principal_plane_is_reported_only_where_a_stress_is_worked_on_it() {
    let plane = |stresses: &str, last: &str| {
        problem(&format!("given: {{{stresses}, tau: 30 MPa}}, steps: ['tan(2*theta) = 2*tau/(a - b)', '{last}']"))
    };
    let normal = "sigma_1 = (a + b)/2 + (a - b)/2*cos(2*theta) + tau*sin(2*theta)";
    plane("a: 40 MPa, b: 100 MPa", normal).says("67.5° would do too").says("[90 deg]");
    plane("a: 100 MPa, b: 40 MPa", normal).clean();
    plane("a: 40 MPa, b: 100 MPa", "theta_2 = theta + 90").clean();
}
