//! How an author's step is read: conversions that are written out, angles, temperatures and hidden units.

use crate::cases::assert_calculator_true;
use crate::support::{Course, Run, solve};

fn set(problem: &str) -> String {
    format!("part_b:\n- {{id: p, {problem}}}\n")
}

fn text(run: &Run, symbol: &str) -> String {
    run.problem("p")["values"][symbol]["text"].as_str().unwrap().to_owned()
}

/// Every message and hint.
fn said(problem: &str) -> String {
    let json = solve(&set(problem)).json();
    let parts = json["diagnostics"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|each| std::iter::once(&each["message"]).chain(each["hints"].as_array().into_iter().flatten()));
    parts.filter_map(|part| part.as_str()).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_says(problem: &str, pieces: &[&str]) {
    let said = said(problem);
    for piece in pieces {
        assert!(said.contains(piece), "no {piece:?} in {said}");
    }
}

fn page(problem: &str) -> String {
    let shown = Course::with_set(&set(problem)).run(&["solve", "problems/a.yaml"]).stdout;
    shown.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn steps_from_books_are_right_in_silence() {
    let run = solve(include_str!("reading/sound.yaml")).clean();
    assert_calculator_true(&run.json());
    assert!(run.json()["problems"].as_array().unwrap().len() > 200);
}

#[test]
fn each_doubtful_step_draws_a_warning() {
    let problems: Vec<&str> =
        include_str!("reading/doubtful.yaml").lines().filter(|line| line.starts_with('-')).collect();
    assert!(problems.len() > 40);
    for problem in problems {
        let run = solve(&format!("part_b:\n{problem}\n")).succeeds();
        let json = run.json();
        assert!(!json["diagnostics"].as_array().unwrap().is_empty(), "{problem}");
        assert_calculator_true(&json);
    }
}

#[test]
fn a_doubt_gives_both_values_and_lines_that_settle_it() {
    let heat = |theta: &str| {
        format!("given: {{m: 2 kg, c: 4 kJ/kg K, theta: {theta}}}, steps: [Q = m*c*theta], units: {{Q: kJ}}")
    };
    assert_says(&heat("30 °C"), &["240 kJ", "2425.2 kJ", "{value: 30 °C, as: rise}", "{value: 30 °C, as: absolute}"]);
    for (theta, answer) in [
        ("{value: 30 °C, as: rise}", "240 kJ"),
        ("30 °C rise", "240 kJ"),
        ("{value: 30 °C, as: absolute}", "2425.2 kJ"),
    ] {
        assert_eq!(text(&solve(&set(&heat(theta))).clean(), "Q"), answer);
    }
    let sag = |units: &str| format!("given: {{L: 6000 mm}}, steps: [{{equation: x = L/1000{units}}}]");
    assert_says(&sag(""), &["is 6 mm", "is 6 m.", "units: {x: m, L: mm}", "units: {x: m, L: m}"]);
    assert_eq!(solve(&set(&sag(", units: {x: m, L: mm}"))).clean().si("p", "x"), 6.0);
    assert_eq!(solve(&set(&sag(", units: {x: m, L: m}"))).clean().si("p", "x"), 0.006);
    assert_says("given: {W: 100 N, a: 30}, steps: [F = W*sin(a)]", &["50 N", "−98.80 N", "`a: 30 deg`"]);
}

#[test]
fn a_hidden_unit_is_shown_how_to_be_written() {
    assert_says("given: {m: 10 kg}, steps: [W = m*9.81]", &["[9.81 m/s^2]"]);
    assert_says("given: {d: 20 mm}, steps: [D = d + 3]", &["[3 mm]"]);
    assert_says("given: {t: 16 mm}, steps: [d = 6*sqrt(t)]", &["m^0.5", "units: {d: …, t: mm}"]);
    solve(&set("given: {t: 20 °C}, steps: [v = 331 + 0.6*t]")).fails_with("units: {v: …, t: °C}");
    // A slip in a power is still an error, and is not taken for an empirical formula.
    solve(&set("given: {M: 1 kN*m, d: 50 mm, sigma: 9 MPa}, steps: [sigma = 32*M/(pi*d^2)]"))
        .fails_with("different kinds");
}

#[test]
fn a_result_of_the_wrong_kind_shows_a_hidden_unit() {
    let ohms = "given: {V: 20 V}, steps: [I = V/10]";
    assert_says(ohms, &["`I` comes out as a voltage", "the 10 in this step", "units: {I: …, V: V}"]);
    assert_says(&format!("{ohms}, units: {{I: A}}"), &["`units` has it in A", "[10 ohm]"]);
    assert_says("given: {d: 12 mm}, steps: [u = d^2/2], names: {u: mass per metre}", &["calls it \"mass per metre\""]);
    solve(&set(&format!("{ohms}, names: {{I: tapped voltage}}"))).clean();
}

#[test]
fn a_constant_for_each_per_cent_gives_a_plain_number() {
    let run = solve(&set("given: {LL: 50 %}, steps: [C_c = 0.009*(LL - 10)]")).clean();
    assert!((run.si("p", "C_c") - 0.36).abs() < 1e-9);
    let run = solve(&set("given: {LL: 50 %}, steps: [I_p = 0.73*(LL - 20)]")).clean();
    assert_eq!(text(&run, "I_p"), "21.9 %");
}

#[test]
fn a_result_is_in_the_unit_of_its_subject() {
    for (problem, symbol, shown) in [
        ("given: {P: 3000 kgf, A: 12 mm^2}, steps: [BHN = P/A]", "BHN", "250 kgf/mm²"),
        ("given: {V: 25 V, I: 200 A, S: 5 mm/s}, steps: [H = 0.8*V*I/S]", "H", "800 J/mm"),
        ("given: {V: 25 V, I: 200 A, S: 300 mm/min}, steps: [H = 0.8*60*V*I/(1000*S)]", "H", "0.8 kJ/mm"),
        ("given: {P: 4 kW, v: 5 m/s}, steps: [F = P/v]", "F", "800 N"),
        ("given: {c_v: 2 m^2/year, d: 4 m, T_v: 0.5}, steps: [t = T_v*d^2/c_v]", "t", "4 year"),
        ("given: {z: 24}, steps: [beta = 360/z]", "beta", "15°"),
    ] {
        let found = text(&solve(&set(problem)).clean(), symbol);
        assert!(found.starts_with(shown), "{found} in {problem}");
    }
}

#[test]
fn what_is_said_outright_must_fit() {
    solve(&set("given: {L: {value: 3 m, as: rise}}, steps: [x = 2*L]")).fails_with("Only a temperature");
    solve(&set("given: {t: {value: 3 °C, as: raise}}, steps: [x = 2*t]")).fails_with("`rise`");
    solve(&set("given: {t: 3 mm}, steps: [{equation: d = 6*t, units: {d: mm, t: kg}}]"))
        .fails_with("cannot be the unit");
    solve(&set("given: {t: 3 mm, b: 1}, steps: [{equation: d = 6*t, units: {b: mm}}]"))
        .fails_with("not a symbol of this step");
}

#[test]
fn the_page_shows_a_conversion_once() {
    for (problem, shown) in [
        ("given: {r: 2 m, theta: 30°}, steps: [s = r*theta*pi/180]", "s = rθ = 2 × 0.5236 = 1.047 m"),
        ("given: {D: 200 mm, N: 600 rpm}, steps: [v = pi*D*N/60000]", "πDN/60 = (π × 0.2 × 600)/60 = 6.283 m/s"),
        ("given: {t: 27 °C}, steps: [T = t + 273]", "27 + 273 = 300 K"),
        ("given: {P: 10 kW, N: 1440 rpm}, steps: [T = 9550*P/N]", "P in kW, T in N·m and N in rpm"),
        ("given: {m: 2 kg, c: 4 kJ/kg K, x: 30 °C}, steps: [Q = m*c*x]", "difference of temperature"),
    ] {
        assert!(page(problem).contains(shown), "no {shown:?} in {}", page(problem));
    }
}

#[test]
fn a_root_near_absolute_zero_is_not_taken_in_silence() {
    // T² − 313.15 T + 4030 = 0 has the roots 13.45 and 299.70.
    let run = solve(&set("given: {T_a: 40 °C, k: 4030 K^2}, steps: [T_a - T = k/T]")).clean();
    assert!((run.si("p", "T") - 299.70).abs() < 0.01);
    let cold = "given: {p: 1 kPa, v: 1 m^3/kg, R: 287 J/kg K}, steps: [p*v = R*T]";
    assert_says(cold, &["near absolute zero"]);
    solve(&set(&format!("{cold}, names: {{T: absolute temperature}}"))).clean();
}

#[test]
fn a_rise_stays_a_rise_in_every_variant() {
    let problem = "given: {m: 1 kg, c: 1 J/kg K, T: 30 °C rise}, steps: [Q = m*c*T], vary: {T: 31 to 60 °C step 1}";
    let course = Course::with_set(&set(problem));
    let run = course.run(&["solve", "problems/a.yaml", "--json", "--variants", "3"]).clean();
    for variant in ["p#1", "p#2", "p#3"] {
        assert_eq!(run.si(variant, "Q"), run.si(variant, "T"));
        assert!(run.si(variant, "Q") <= 60.0);
    }
}

#[test]
fn a_coefficient_per_kelvin_may_multiply_an_absolute_temperature() {
    let peltier = |t: &str| format!("given: {{S: 0.2 V/K, T: {t}, I: 2 A}}, steps: [Q = S*T*I]");
    assert_says(&peltier("27 °C"), &["absolute temperature, `Q` is 120.", "10.8 W"]);
    assert!((solve(&set(&peltier("{value: 27 °C, as: absolute}"))).clean().si("p", "Q") - 120.06).abs() < 1e-9);
    assert_says(
        "given: {b: 0.002 /K, T: 27 °C, v: 1 m^3/kg, cp: 1000 J/kg/K, p: 100 kPa}, steps: [dT = T*v*b*p/cp]",
        &["60.03", "5.4"],
    );
}

#[test]
fn a_share_of_air_and_the_hours_of_a_day_are_in_doubt() {
    assert_says("given: {O: 46 %}, steps: [air = O/23]", &["as a percentage, `air` is 2;", "0.02"]);
    assert_says("given: {Q: 10 MLD, V: 2500 m^3}, steps: [t = 24*V/Q], units: {t: h}", &["is 6 h", "is 144 h"]);
}

#[track_caller]
fn assert_shows(problem: &str, symbol: &str, shown: &str) {
    let run = solve(&set(problem)).clean();
    assert_calculator_true(&run.json());
    assert_eq!(text(&run, symbol), shown);
}

#[test]
fn a_reading_between_fixed_points_is_a_temperature_and_not_a_percentage() {
    let platinum = "steps: ['t = (Rt - R0)/(R100 - R0)*100']";
    assert_shows(&format!("given: {{Rt: 119.25 ohm, R0: 100 ohm, R100: 138.5 ohm}}, {platinum}"), "t", "50 °C");
    assert_shows(&format!("given: {{t: 50 °C, R0: 100 ohm, R100: 138.5 ohm}}, {platinum}"), "Rt", "119.25 Ω");
    let share = |name: &str| format!("given: {{a: 3 V, b: 1 V, c: 9 V}}, steps: ['{name} = 100*(a - b)/(c - b)']");
    assert_says(&share("T"), &["is 25 °C", "is 25 %"]);
    assert_shows(&format!("{}, units: {{T: '%'}}", share("T")), "T", "25 %");
    assert_shows(&format!("{}, units: {{T: °C}}", share("T")), "T", "25 °C");
    assert_shows(&share("eta"), "eta", "25 %");
}

#[test]
fn a_constant_in_degrees_needs_no_unit() {
    assert_shows("given: {V_0: 273 mL, t: 27 °C}, steps: ['V = V_0*(1 + t/273)']", "V", "300 mL");
    assert_shows("given: {V_0: 273 mL, V: 300 mL}, steps: ['V = V_0*(1 + t/273)']", "t", "27 °C");
    assert_shows("given: {k_20: 2, T: 25 °C}, steps: ['k = k_20*1.047^(T - 20)']", "k", "2.516");
    assert_shows("given: {r: 3, T_1: 20 °C, T_2: 40 °C}, steps: ['k = r*2^((T_2 - T_1)/10)']", "k", "12");
    assert_shows("given: {V_0: 273 mL, a: 20}, steps: [t = a + 7, 'V = V_0*(1 + t/273)']", "V", "300 mL");
    // Neither formula is meant for a number of kelvin.
    solve(&set("given: {V_0: 2 L, t: 300 K}, steps: ['V = V_0*(1 + t/273)']")).fails_with("different kinds");
    solve(&set("given: {k_20: 2, T: 298 K}, steps: ['k = k_20*1.047^(T - 20)']")).fails_with("different kinds");
}

#[test]
fn a_molal_constant_gives_a_difference_and_a_gas_constant_a_temperature() {
    let solution = "given: {K_f: 1.86 K*kg/mol, b: 0.5 mol/kg, T_0: 0 °C}, steps: [x = K_f*b, T_f = T_0 - x]";
    assert_shows(solution, "T_f", "−0.93 °C");
    assert_shows("given: {K_f: 1.86 K*kg/mol, x: 0.93 °C}, steps: [x = K_f*b]", "b", "0.5 mol/kg");
    assert_shows("given: {R: 8 J/mol/K, x: 26.85 °C, n: 1 mol}, steps: [E = n*R*x]", "E", "2400 J");
}

#[test]
fn a_spacing_or_a_line_load_shows_its_hidden_unit() {
    assert_says(
        "given: {a: 78.5 mm^2, A: 400 mm^2}, steps: [s = 1000*a/A]",
        &["the 1000 in this step may hide a unit"],
    );
    assert_says("given: {L: 4 m}, steps: [w = 3*L]", &["the 3 in this step may hide a unit"]);
    assert_shows("given: {L: 4 m}, steps: [w = 3*L], names: {w: width}", "w", "12 m");
    assert_shows("given: {t: 4 mm}, steps: [w = 3*t]", "w", "12 mm");
    assert_shows("given: {L: 4 m}, steps: [w = L/4]", "w", "1 m");
    assert_shows("given: {a: 80 mm^2, A: 400 mm^2}, steps: [s = 2*a/A]", "s", "0.4");
}

#[test]
fn a_clearance_is_a_thousandth_and_a_product_with_time_is_an_energy() {
    assert_shows("given: {d: 50 mm}, steps: [c = d/1000]", "c", "0.05 mm");
    assert_says("given: {c_1: 50 mm}, steps: [c = c_1/1000]", &["may convert units"]);
    assert_shows("given: {P: 2 kW, t: 3 h}, steps: [X = P*t*3600]", "X", "21600 kJ");
    assert_shows("given: {F: 2 kN, r: 500 mm}, steps: [T = F*r/1000]", "T", "1 kN·m");
    assert_shows("given: {V: 4 mV, dT: 100 K}, steps: [S = V/dT]", "S", "40 µV/K");
}

#[test]
fn the_other_equations_choose_between_roots() {
    let triangle = |c: &str| {
        let steps = "['a/sin(A) = b/sin(B)', C = 180 - A - B, 'c/sin(C) = a/sin(A)']";
        format!("given: {{a: 7 m, b: 10 m, A: 30 deg, c: {c}}}, steps: {steps}, find: [B, C]")
    };
    assert_shows(&triangle("3.761 m"), "B", "134.4°");
    assert_shows(&triangle("13.56 m"), "B", "45.58°");
    solve(&set(&triangle("9 m"))).fails_with("contradict");
}

#[test]
fn many_symbols_may_cancel_and_none_need_be_asked_for() {
    let pipes = |second: &str| {
        format!("given: {{k: 2}}, steps: ['Q_1 = pi*p*r^4/(8*mu*L)', 'Q_2 = {second}', x = Q_2/Q_1], find: [x]")
    };
    assert_shows(&pipes("pi*p*(k*r)^4/(8*mu*L)"), "x", "16");
    solve(&set(&pipes("pi*p*(k*r)^4/(8*mu)"))).fails_with("too few givens");
    assert_shows("given: {h: 5 m, g: 10 m/s^2}, steps: [m*g*h = m*v^2/2]", "v", "10 m/s");
    solve(&set("given: {h: 5 m, g: 10 m/s^2}, steps: [m*g*h = M*v^2/2]")).fails_with("too few givens");
}

#[test]
fn the_error_function_is_worked_both_ways() {
    assert_shows("given: {z: 0.5}, steps: ['y = erf(z)']", "y", "0.5205");
    assert_shows("given: {y: 0.1573}, steps: ['y = erfc(z)']", "z", "1.000");
}

#[test]
fn the_units_offered_for_a_radiation_formula_are_absolute() {
    let given = "given: {T: 727 °C, A: 2 m^2}";
    assert_says(&format!("{given}, steps: [Q = 5.67*A*(T/100)^4]"), &["T: K"]);
    assert_says(&format!("{given}, steps: [Q = 5.67*A*((T + 273)/100)^4]"), &["T: °C"]);
}

#[test]
fn a_constant_among_mixed_units_gives_both_values_and_lines_that_settle_it() {
    let peak =
        |units: &str| format!("given: {{A: 100 km^2, R: 1 cm, D: 4 h}}, steps: [{{equation: Q = 1.667*A*R/D{units}}}]");
    let lines = ["units: {Q: m³/s, A: km², R: cm, D: h}", "units: {Q: m³/s, A: m², R: m, D: s}"];
    assert_says(&peak(""), &["115.8 m³/s", "41.675 m³/s", lines[0], lines[1]]);
    for (line, answer) in lines.into_iter().zip([1.667 * 25.0, 1.667 * 1e6 / 14400.0]) {
        let found = solve(&set(&peak(&format!(", {line}")))).clean().si("p", "Q");
        assert!((found / answer - 1.0).abs() < 1e-9, "{found}");
    }
    // 2.778 is the factor, and 2.771 only lies near it.
    assert_says("given: {A: 100 km^2, R: 1 cm, D: 4 h}, steps: [Q = 2.771*A*R/D]", &["may convert units"]);
    assert_says("given: {V: 20 m/s, t: 2.5 s}, steps: [d = 0.278*V*t]", &["13.9 m", "V: km/h"]);
}

#[test]
fn a_result_of_the_wrong_kind_is_laid_to_the_step_with_the_constant() {
    let beam = "given: {a: 4 m, L: 6 m}, steps: [w = 3*a, M = w*L^2]";
    assert_says(beam, &["`M` comes out as a volume", "the 3 in this step"]);
    let air = |more: &str| format!("given: {{V: 200 m^3}}, steps: [Q = 6*V]{more}");
    assert_says(&air(""), &["`Q` comes out as a volume"]);
    for more in [", units: {Q: m^3}", ", names: {Q: volume of the store}"] {
        assert_eq!(solve(&set(&air(more))).clean().si("p", "Q"), 1200.0);
    }
}

#[test]
fn the_sine_rule_warns_only_where_there_are_two_triangles() {
    let triangle = |step: &str| format!("given: {{a: 7 m, b: 12 m, A: 30 deg}}, steps: [{step}]");
    assert_says(&triangle("B = asin(b*sin(A)/a)"), &["more than one root", "121.0°"]);
    assert_says(&triangle("a/sin(A) = b/sin(B)"), &["more than one root", "121.0°"]);
    assert_eq!(text(&solve(&set(&triangle("B = 180 - asin(b*sin(A)/a)"))).clean(), "B"), "121.0°");
    assert_eq!(text(&solve(&set(&triangle("B = asin(a*sin(A)/b)"))).clean(), "B"), "16.96°");
    let closed = |b: &str| {
        let steps = "[c = sqrt(a^2 + b^2 - 2*a*b*cos(C)), A = asin(a*sin(C)/c)]";
        format!("given: {{a: 8 m, b: {b}, C: 50 deg}}, steps: {steps}")
    };
    assert_eq!(text(&solve(&set(&closed("7 m"))).clean(), "A"), "73.14°");
    assert_says(&closed("3 m"), &["more than one root", "109.3°"]);
}

#[test]
fn celsius_in_a_fourth_power_is_reported_under_stated_units_too() {
    let radiation = |unit: &str| {
        format!("given: {{T: 727 °C}}, steps: [{{equation: q = 5.67*(T/100)^4, units: {{q: W/m^2, T: {unit}}}}}]")
    };
    assert_says(&radiation("°C"), &["fourth power", "`T: K`"]);
    assert!((solve(&set(&radiation("K"))).clean().si("p", "q") - 56734.0).abs() < 1.0);
}

#[test]
fn a_lone_k_is_kilohms_only_in_a_circuit() {
    assert_eq!(text(&solve(&set("given: {R: 4.7 k, V: 9.4 V}, steps: [I = V/R]")).clean(), "I"), "2 mA");
    assert_says("given: {R: 4.7 k, L: 2 ft}, steps: [M = R*L]", &["could be kelvin, kips or a thousand"]);
}

#[test]
fn the_million_of_a_life_is_no_conversion() {
    let life = "{id: a, method: rolling-bearing, given: {F_r: 3 kN, C: 30 kN}, find: [L]}";
    let said = said(&format!("parts: [{life}, {{id: b, given: {{N: 600 rpm}}, use: {{L: a.L}}, steps: [t = L/N]}}]"));
    assert!(said.contains("counts millions") && !said.contains("may convert"), "{said}");
}

#[test]
fn an_energy_that_is_carried_from_before_a_rounding_is_reported() {
    let given = "{W: 1000 N, delta: 25 mm, C: 6, tau: 420 MPa, G: 84 GPa}";
    let spring = format!("{{id: a, method: helical-spring, given: {given}, find: [d, n, U]}}");
    let shot = "{id: b, use: {U: a.U}, given: {m: 2 kg}, steps: [v = sqrt(2*U/m)]}";
    assert_says(&format!("parts: [{spring}, {shot}]"), &["`a.U` is from before `n`", "12.5 J is taken"]);
}

#[test]
fn a_bore_is_in_doubt_where_the_statement_has_a_second_shaft() {
    let shaft = |statement: &str| {
        let steps = "steps: [d_i = 0.6*d, x = d_i^2/d^2], find: [d, x]";
        format!("question: {statement}, method: round-bar, given: {{T: 1 kN*m, tau_all: 60 MPa}}, {steps}")
    };
    assert_says(&shaft("Size a solid shaft and find the bore of another."), &["`d_i` is taken as the method's"]);
    solve(&set(&shaft("Size a hollow shaft."))).clean();
}

#[test]
fn the_hours_worked_in_a_year_are_in_doubt_until_the_step_has_units() {
    let life = |units: &str| format!("given: {{Y: 5 years}}, steps: [{{equation: L_h = Y*300*8{units}}}]");
    assert_says(&life(""), &["hours in each year", "12000 h", "units: {L_h: h, Y: year}"]);
    let hours = solve(&set(&life(", units: {L_h: h, Y: year}"))).clean().si("p", "L_h") / 3600.0;
    assert!((hours - 12000.0).abs() < 1e-6);
}

#[test]
fn a_count_of_hours_takes_the_minutes_of_a_speed_with_it() {
    let life = |time: &str, step: &str| format!("given: {{Y: {time}, N: 1000 rpm}}, steps: [{step}]");
    assert_says(&life("5 years", "L = 60*N*Y*300*8/10^6"), &["count of hours, it is 720."]);
    assert_says(&life("300 days", "L = 60*N*Y*8/10^6"), &["count of hours, it is 144."]);
    assert_says(&life("50 weeks", "L = N*60*40*Y/10^6"), &["count of hours, it is 120."]);
    assert_says(&life("5 years", "L = N*Y*300*8/10^6"), &["count of hours, it is 720."]);
}

#[test]
fn a_doubt_about_a_conversion_does_not_hide_one_about_the_hours() {
    assert_says("given: {P: 100 W, n: 30 days}, steps: [E = P*5*n/1000]", &["hours in each day"]);
}

#[test]
fn a_band_that_is_doubled_or_added_to_its_mean_is_in_doubt() {
    let speed = |x: &str, step: &str| format!("given: {{N: 300 rpm, x: {x}}}, steps: [{step}]");
    assert_says(&speed("±2 %", "N_1 = N*(1 + x/100)"), &["312 rpm", "as one side, it is 306 rpm"]);
    assert_says(&speed("±6 rpm", "N_2 = N - x"), &["288 rpm", "as one side, it is 294 rpm"]);
    assert_says(&speed("±6 rpm", "C_s = 2*x/N"), &["0.08", "as one side, it is 0.04"]);
    assert_eq!(text(&solve(&set(&speed("2 %", "N_1 = N*(1 + x/100)"))).clean(), "N_1"), "306 rpm");
}

#[test]
fn a_yearly_percentage_that_leaves_years_in_the_interest_is_reported() {
    assert_says("given: {P: 5000, R: 6 %, T: 3 years}, steps: [SI = P*R*T/100]", &["percentage for each year"]);
}

#[test]
fn the_ice_point_in_a_statement_is_no_stray_where_a_given_holds_at_it() {
    let coil = |name: &str| {
        let given = format!("{{{name}: 100 ohm, alpha: 0.004 /°C, t: 70 °C}}");
        format!("question: A coil is 100 ohm at 0 °C., given: {given}, steps: [R = {name}*(1 + alpha*t)]")
    };
    solve(&set(&coil("R_0"))).clean();
    assert_says(&coil("R_1"), &["matches no given"]);
}

#[test]
fn a_result_that_cannot_exist_is_reported() {
    let braking = "given: {u: 20 m/s, v: 0 m/s, a: 4 m/s^2}, steps: [v^2 = u^2 + 2*a*s]";
    assert_says(braking, &["−50 m", "cannot be negative", "`s: unusual`"]);
    for problem in [
        "given: {u: 20 m/s, v: 0 m/s, a: 4 m/s^2}, steps: [v = u + a*t]",
        "given: {u: 20 m/s, a: 4 m/s^2}, steps: [0 = u^2 + 2*a*x], names: {x: stopping distance}",
        "given: {Q: 420 kJ, c: 4.2 kJ/kg K, T_1: 80 °C, T_2: 30 °C}, steps: [Q = m*c*(T_2 - T_1)]",
        "given: {D: 20 mm, t: 12 mm}, steps: [d = D - 2*t]",
        "given: {R: 15 ohm, R_1: 10 ohm}, steps: [1/R = 1/R_1 + 1/R_2]",
    ] {
        assert_says(problem, &["cannot be negative"]);
    }
    let motor = |output: &str| {
        format!("question: Find the efficiency., given: {{P_i: 5 hp, P_o: {output}}}, steps: [eta = P_o/P_i]")
    };
    assert_says(&motor("4.5 kW"), &["1.207", "more than the whole"]);
    assert_eq!(said(&motor("4.5 hp")), "");
    for settled in ["expect: {s: unusual}", "expect: {s: -50 m}", "names: {s: displacement}"] {
        assert_eq!(said(&format!("{braking}, {settled}")), "", "{settled}");
    }
}

#[test]
fn a_deflection_a_coordinate_or_a_change_may_be_negative() {
    for problem in [
        "given: {F: -2 kN, k: 100 N/mm}, steps: [delta = F/k]",
        "given: {F: -2 kN, k: 100 N/mm}, steps: [d = F/k], names: {d: deflection}",
        "given: {r: 2 m, theta: 120 deg}, steps: [x = r*cos(theta)]",
        "given: {m_1: 5 kg, m_2: 3 kg}, steps: [Delta_m = m_2 - m_1]",
        "given: {m_1: 5 kg, m_2: 3 kg}, steps: [m = m_2 - m_1], names: {m: change in mass}",
        "given: {f: -15 cm}, steps: [R = 2*f]",
        "question: Find the displacement., given: {u: 10 m/s, t: 4 s, g: 9.81 m/s^2}, steps: [s = u*t - g*t^2/2]",
    ] {
        assert_eq!(said(problem), "", "{problem}");
    }
}
