//! A method works the same whichever file it is in, and a symbol is the same by either of its names.

use crate::support::{Course, solve};

/// With the method in a file to itself, and above the set in the set's file.
fn both_layouts(method: &str, set: &str) -> [Course; 2] {
    [
        Course::with_files(&[("problems/method.yaml", method), ("problems/a.yaml", set)]),
        Course::with_set(&format!("{method}---\n{set}")),
    ]
}

#[test]
fn a_method_gives_the_same_page_from_the_file_of_its_set() {
    let method = "kind: method
name: tie
symbols:
  P: {name: pull, unit: N}
  sigma: {name: stress, unit: MPa}
  A: {name: area, unit: mm^2, heading: Area}
  d: {name: diameter, unit: mm, heading: Diameter}
relations:
  - {equation: sigma = P/A, heading: Stress in the tie}
  - {equation: A = pi*d^2/4}
";
    let set = "title: A\npart_b: [{method: tie, given: {P: 10 kN, sigma: 80 MPa}, find: [d]}]\n";
    let [apart, together] =
        both_layouts(method, set).map(|course| course.run(&["solve", "problems/a.yaml"]).clean().stdout);
    assert!(apart.contains("Area") && !apart.contains("Stress in the tie"), "{apart}");
    assert_eq!(apart, together);
}

#[test]
fn equations_of_a_method_are_put_into_one_another_from_either_file() {
    let method = "kind: method
name: shares
symbols: {x: {}, y: {}, z: {}, a: {}, b: {}}
relations: [a = x*y*z, b = x^2*y*z]
";
    let set = "title: A\npart_b: [{id: p, method: shares, given: {a: 12, b: 4}, find: [x]}]\n";
    for course in both_layouts(method, set) {
        let x = course.run(&["solve", "problems/a.yaml", "--json"]).succeeds().si("p", "x");
        assert!((x - 4.0 / 12.0).abs() < 1e-9, "{x}");
    }
}

#[test]
fn a_warning_about_a_renamed_symbol_is_acknowledged_by_either_name() {
    let method = "kind: method
name: tie
symbols:
  P: {name: pull, unit: N}
  A: {name: area, unit: mm^2}
  sigma: {name: stress, unit: MPa, range: 1 to 500 MPa}
relations: [sigma = P/A]
---
";
    let set = |expect: &str| {
        let problem = "method: tie, symbols: {sigma: f}, given: {P: 90 kN, A: 100 mm^2}, find: [f]";
        format!("{method}title: A\npart_b: [{{{problem}, expect: {{{expect}}}}}]\n")
    };
    solve(&set("")).succeeds().says("add `f: unusual`");
    solve(&set("P: unusual")).succeeds().says("add `f: unusual`");
    solve(&set("f: unusual")).clean();
    solve(&set("sigma: unusual")).clean();
}
