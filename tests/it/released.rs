//! The numbers that format 1 drew, which sheets already handed out depend on.

use std::collections::BTreeMap;
use std::fs;

use crate::support::{Course, Run, repository};

fn draw(course: &Course, path: &str, seed: &str) -> Run {
    course.run(&["solve", path, "--json", "--variants", "4", "--seed", seed])
}

#[test]
fn a_course_that_does_nothing_keeps_its_numbers() {
    let folder = repository().join("tests/released");
    let recorded = fs::read_to_string(folder.join("drawn.tsv")).unwrap();
    let mut runs = BTreeMap::new();
    for line in recorded.lines() {
        let [set, seed, id, givens @ ..] = &line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let path = folder.join(format!("problems/{set}.yaml"));
        let json = runs
            .entry((*set, *seed))
            .or_insert_with(|| draw(&Course::empty(), path.to_str().unwrap(), seed).succeeds().json());
        let problem = json["problems"].as_array().unwrap().iter().find(|problem| problem["id"] == *id).expect(line);
        for (symbol, text) in givens.iter().map(|given| given.split_once(" = ").unwrap()) {
            assert_eq!(problem["values"][symbol]["text"], text, "{line}");
        }
    }
    assert!(recorded.lines().count() > 600);
}

/// With a few kilojoules more, this rim is too thick for its diameter.
const RIM: &str = "part_b:
  - id: rim
    method: flywheel
    given: {Delta_E: 2 kJ, N: 800 rpm, C_s: 0.01, sigma_t: 4 MPa, rho: 7200 kg/m^3, width_ratio: 1.5}
    find: [D, t, b]
    vary: {Delta_E: 1 to 30 kJ step 0.25}
";

fn thickest_rim(run: &Run) -> f64 {
    let of = |number: usize| run.si(&format!("rim#{number}"), "t") / run.si(&format!("rim#{number}"), "D");
    (1..=4).map(of).fold(0.0, f64::max)
}

#[test]
fn an_unsound_variant_is_kept_with_a_warning_until_the_course_asks_for_sound_draws() {
    let course = Course::with_set(RIM);
    let kept = draw(&course, "problems/a.yaml", "1").succeeds().says("not sound").says("draws: 2");
    assert!(thickest_rim(&kept) > 0.5);
    course.write("solvebook.yaml", "draws: 2");
    assert!(thickest_rim(&draw(&course, "problems/a.yaml", "1").clean()) < 0.5);
    course.write("problems/a.yaml", format!("draws: 1\n{RIM}"));
    assert_eq!(draw(&course, "problems/a.yaml", "1").json()["problems"], kept.json()["problems"]);
    course.write("problems/a.yaml", format!("{RIM}    draws: strict\n"));
    draw(&course, "problems/a.yaml", "1").fails_with("`draws` is 1 or 2");
}

#[test]
fn a_new_course_draws_only_sound_variants() {
    let course = Course::empty();
    course.run(&["init", "."]).succeeds();
    course.write("problems/a.yaml", RIM);
    assert!(thickest_rim(&draw(&course, "problems/a.yaml", "1").clean()) < 0.5);
}

#[test]
fn a_copy_of_a_released_method_still_serves_those_that_extend_it() {
    let released = fs::read_to_string(repository().join("crates/engine/src/library/first_edition.yaml")).unwrap();
    let copy = released.split("\n---").find(|text| text.contains("name: gear-pair")).unwrap();
    let set = "part_b:
  - {id: a, method: helical-gear, given: {m_n: 4 mm, z_1: 25, beta: 20 deg, P: 5 kW, N_1: 1000 rpm}, find: [F_t]}";
    let course = Course::with_files(&[("problems/gears.yaml", copy), ("problems/a.yaml", set)]);
    let run = course.run(&["solve", "problems/a.yaml", "--json"]).succeeds().says("as format 1 had it");
    assert!((run.si("a", "F_t") - 897.3).abs() < 0.1);
    course.run(&["build", "--format", "md"]).succeeds();
    assert!(course.text("out/a.md").contains("tangential load"));
}

#[test]
fn a_problem_of_which_format_1_drew_nothing_is_drawn_afresh() {
    let set = "part_b:
  - {id: a, given: {W: 100 N}, steps: [F = W*sin(30)], find: [F], vary: {W: 10 to 90 N}, require: ['F > [20 N]']}";
    let run = draw(&Course::with_set(set), "problems/a.yaml", "1").clean();
    assert!((1..=4).all(|number| run.si(&format!("a#{number}"), "F") > 20.0));
}
