//! A slot's value within a formula.

use crate::support::Course;

#[test]
fn a_value_has_brackets_only_where_it_would_be_misread() {
    let cases = [
        ("{{ m }}^2", "(-3mm)^2"),
        ("{{ x }}²", "(-2)^2"),
        ("{{ d }}^2", "(4mm)^2"),
        ("{{ E }}^2", "(2times10^5)^2"),
        ("{{ n }}^2", "7^2"),
        ("({{ m }})^2", "(-3mm)^2"),
        ("10^{{ x }}", "10^-2"),
        ("5 - {{ x }}", "5-(-2)"),
        ("-{{ x }}", "-(-2)"),
        (r"5 \times {{ x }}^2", "5times(-2)^2"),
        ("5 {{ x }}", "5(-2)"),
        (r"{{ d }}\,{{ m }}", "4mm(-3mm)"),
        ("1/{{ E }}", "1/(2times10^5)"),
        ("1/{{ n }}", "1/7"),
        ("y = {{ x }} + {{ d }}", "y=-2+4mm"),
        (r"\frac{1}{ {{ x }} }", "frac1-2"),
        (r"y, {{ x }}", "y,-2"),
        (r"\text{at } {{ x }}", "at-2"),
    ];
    let formulas: String = cases.iter().map(|(tex, _)| format!("      CASE ${tex}$ END\n\n")).collect();
    let given = "{m: -3 mm, x: -2, d: 4 mm, E: 2e5, n: 7}";
    let set =
        format!("part_b:\n  - question: |\n{formulas}    given: {given}\n    steps: [A = m*d*x*E*n]\n    find: [A]");
    let course = Course::with_set(&set);
    course.run(&["build", "--format", "md"]).succeeds();
    let page = course.text("out/a.md").replace("\\text", "").replace(['\\', '{', '}', '$', ' ', '\u{2009}'], "");
    let printed: Vec<&str> = page.split("CASE").filter_map(|rest| Some(rest.split_once("END")?.0)).collect();
    assert_eq!(printed, cases.map(|(_, expected)| expected));
}
