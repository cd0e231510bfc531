//! The scheme of valuation.

use std::collections::HashSet;

use crate::pages::laid_out::lay_out;
use crate::pages::words;
use crate::support::Course;

const SET: &str = "part_a:
  - {id: rate, question: Define the rate., answer: The load for a unit deflection., marks: 2}
  - id: essay
    question: Discuss springs.
    marks: 4
    answer: |
      A spring stores energy when it is deflected by a load, and gives it back. LATER The energy is the area under the line of load
      and deflection, which for most springs is straight, so that the energy is half of their product at any load at all.

      - Helical springs are wound from round wire, as in Fig. A and in most machines. LATER They are cheap, and are made in any size that is wanted.
      - Leaf springs are built up from flat strips of several lengths. LATER They also locate the axle, and the friction between the leaves damps them.
part_b:
  - id: tie
    question: A tie of diameter {{ d }} carries {{ F }}. Find the stress.
    marks: 6
    given: {F: 12 kN, d: 20 mm}
    steps: [{equation: A = pi*d^2/4, heading: Area, marks: 2}, {equation: sigma = F/A, heading: Stress}]
    find: [sigma]
    vary: {F: 10 to 90 kN step 1}
";
const PAPER: &str = "kind: paper\nsections: [{questions: [a/rate, a/essay, a/tie]}]";

fn course() -> Course {
    Course::with_files(&[("problems/a.yaml", SET), ("problems/test.yaml", PAPER)])
}

fn marks(figure: &str) -> f64 {
    let whole = figure.trim().trim_end_matches('½');
    whole.parse().unwrap_or(0.0) + if figure.contains('½') { 0.5 } else { 0.0 }
}

#[test]
fn a_step_has_its_formula_its_result_and_its_marks() {
    let course = course();
    course.build("md");
    let scheme = course.text("out/test-scheme.md");
    // π × 20² / 4 = 314.16 mm², and 12000 / 314.16 = 38.20 MPa.
    let row =
        |heading: &str| scheme.lines().find(|line| line.starts_with(heading)).unwrap_or_else(|| panic!("{scheme}"));
    assert!(
        row("| 1\\. Area").contains("$A = \\dfrac{\\pi d^2}{4} = 314.") && row("| 1\\. Area").ends_with("| 2 |"),
        "{scheme}"
    );
    assert!(
        row("| 2\\. Stress").contains("\\dfrac{F}{A} = 38.") && row("| 2\\. Stress").ends_with("**Ans.** | 4 |"),
        "{scheme}"
    );
    assert!(!scheme.contains("12000"), "{scheme}");
}

#[test]
fn a_short_answer_is_whole_and_a_long_one_says_that_it_is_not() {
    let course = course();
    course.build("md");
    let scheme = course.text("out/test-scheme.md");
    let (short, long) = scheme.split_once("**2**").unwrap();
    assert!(short.contains("The load for a unit deflection.") && !short.contains("in full"));
    for point in [
        "and gives it back.",
        "as in Fig. A and in most machines.",
        "of several lengths.",
        "The key has this answer in full.",
    ] {
        assert!(long.contains(point), "{point}: {long}");
    }
    assert!(!long.contains("LATER"));
}

#[test]
fn each_example_scheme_is_a_few_pages_of_the_keys_numbers_and_its_marks_add_up() {
    let course = Course::copy_of("");
    course.run(&["build", "problems/papers", "--format", "md,typ"]).clean();
    for paper in ["anna", "anna-16", "vtu", "msbte", "internal-test"] {
        let [scheme, key] = ["scheme", "key"].map(|kind| course.text(&format!("out/papers/{paper}-{kind}.md")));
        let [few, many] =
            ["scheme", "key"].map(|kind| lay_out(&course.path(&format!("out/papers/{paper}-{kind}.typ"))).len());
        assert!(few <= 6 && 3 * few <= many, "{paper}: {few} pages against {many}");

        let in_key: HashSet<String> = words::of_markdown(&key).into_iter().collect();
        let numbers = words::of_markdown(&scheme).into_iter().filter(|word| word.parse::<f64>().is_ok());
        assert_eq!(numbers.filter(|number| !in_key.contains(number)).collect::<Vec<_>>(), [""; 0], "{paper}");
        assert_eq!(scheme.matches("Ans.").count(), key.matches("Ans.").count(), "{paper}");

        let mut tables = 0;
        for question in scheme.split("\n**").filter(|question| question.contains("\n|:--|:--|:-:|")) {
            let stated = question.lines().next().unwrap().rsplit_once("\\[").unwrap().1.split(' ').next().unwrap();
            let rows: Vec<&str> = question.lines().filter(|line| line.starts_with("| ")).skip(1).collect();
            let sum: f64 = rows.iter().map(|row| marks(row.rsplit('|').nth(1).unwrap())).sum();
            assert_eq!(sum, marks(stated), "{paper}: {question}");
            assert!(rows.iter().all(|row| row.contains('$')), "{paper}: {question}");
            tables += 1;
        }
        assert!(tables >= 4, "{paper}");
    }
}

#[test]
fn each_version_has_the_scheme_of_its_own_numbers() {
    let course = course();
    course.write("problems/test.yaml", format!("{PAPER}\nversions: 2"));
    course.build("md");
    let answer = |path: &str| {
        course
            .text(path)
            .split("Ans.")
            .next()
            .unwrap()
            .rsplit("= ")
            .next()
            .unwrap()
            .split('\\')
            .next()
            .unwrap()
            .to_owned()
    };
    let [a, b] = ["A", "B"].map(|letter| ["scheme", "key"].map(|kind| answer(&format!("out/test-{letter}-{kind}.md"))));
    assert!(a[0] == a[1] && b[0] == b[1] && a != b, "{a:?} {b:?}");
}

#[test]
fn a_scheme_is_never_on_the_site() {
    let course = course();
    course.write("solvebook.yaml", "publish: {papers: [test], keys: [test]}");
    course.build("html,moodle,qti");
    let files = course.files("out");
    assert!(
        files.keys().any(|path| path.ends_with("test-key.pdf")) && files.keys().all(|path| !path.contains("scheme"))
    );
}

#[test]
fn an_authors_file_keeps_its_name_and_the_scheme_says_so() {
    let course = course();
    course.write("problems/Test-scheme.yaml", "part_a: [{question: Is it mine?, answer: It is.}]");
    let run = course.run(&["build", "--format", "md"]).succeeds();
    run.says("written as `test-scheme-of-valuation`").says("problems/Test-scheme.yaml");
    assert!(course.text("out/Test-scheme.md").contains("Is it mine?"));
    assert!(course.text("out/test-scheme-of-valuation.md").starts_with("# Scheme of valuation"));
}
