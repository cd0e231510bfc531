//! A course's board, method or table in a file with a slip in its YAML.

use crate::support::Course;

const SHORT: &str = "part_a: [{id: q, question: Why?, answer: So., marks: 2}]";
const SPRING: &str = "part_b:
  - method: helical-spring
    given: {W: 500 N, C: 6, tau: 350 MPa}
    adopt: {d: swg}
    find: [d]";
const SLIP: &str = "title: {{ code }} x";

fn paper(pattern: &str) -> String {
    format!("kind: paper\npattern: {pattern}\nsections: [{{questions: [a/q]}}]")
}

/// `problems/b.yaml` is refused, with the slip in `shared` told once.
#[track_caller]
fn assert_refused(document: &str, shared: &str) {
    let course = Course::with_files(&[("problems/a.yaml", SHORT), ("problems/b.yaml", document)]);
    course.write("problems/shared.yaml", shared);
    course.run(&["check", "problems/b.yaml"]).fails_with("shared.yaml:");
    for path in ["problems/b.yaml", "."] {
        let run = course.run(&["build", path, "--format", "md"]).fails_with("shared.yaml:");
        assert_eq!(run.stderr.matches("error:").count(), 1, "{}", run.stderr);
        assert!(!course.has("out/b.md"), "{shared}");
    }
    assert!(course.has("out/a.md"));
}

#[test]
fn no_paper_is_written_from_the_built_in_board_in_its_place() {
    for (pattern, name) in [("anna", "anna"), ("anna-16", "Anna"), ("ours", "ours"), ("", "plain")] {
        assert_refused(&paper(pattern), &format!("kind: board\nname: {name}\n{SLIP}"));
    }
    assert_refused(&paper("anna"), "kind: board\nname: anna: ours");
    assert_refused(&paper("anna"), "{name: anna, kind: board");
    assert_refused(&paper("anna"), "kind: bord\nname: anna");
    assert_refused(&paper("anna"), "kind: board\nname: anna\nboxes: 2\nboxes: 3");
}

#[test]
fn nor_is_one_where_the_file_does_not_say_its_kind() {
    for kind in ["", "knd: board\n", "type: board\n", "kind:\n", "kind: examiner\n"] {
        assert_refused(&paper("anna"), &format!("{kind}name: anna\nextends: anna"));
    }
    assert_refused(&paper("anna"), "{name: anna, extends: anna}");
    assert_refused(&paper("anna"), "  name: anna\n  extends: anna");
    assert_refused(&paper("anna"), &format!("name: anna\n{SLIP}"));
    assert_refused(SPRING, "name: helical-spring\nextends: helical-spring");
    assert_refused(SPRING, "name: swg\ncolumns: {d: mm}");
}

#[test]
fn a_set_with_a_name_for_its_title_holds_up_no_other_file() {
    let course = Course::with_files(&[("problems/a.yaml", SHORT), ("problems/b.yaml", &paper("anna"))]);
    for set in ["name: anna\nPart A: [{question: Why?}]", "name: anna\npart_b: [", "  name: anna\n  part_b: ["] {
        course.write("problems/named.yaml", set);
        course.run(&["check", "problems/b.yaml"]).clean();
    }
}

#[test]
fn no_problem_is_worked_by_the_built_in_method_or_table_in_its_place() {
    Course::with_set(SPRING).run(&["check"]).succeeds();
    assert_refused(SPRING, &format!("kind: method\nname: helical-spring\n{SLIP}"));
    assert_refused(SPRING, &format!("kind: table\nname: swg\n{SLIP}"));
    assert_refused(SPRING, "kind: method\nname: helical-spring: ours");
}

#[test]
fn what_cannot_rest_on_it_is_written_and_the_slip_is_still_told() {
    let course = Course::with_files(&[("problems/a.yaml", SHORT), ("problems/spring.yaml", SPRING)]);
    course.write("problems/b.yaml", paper("vtu"));
    course.write("problems/shared.yaml", format!("kind: board\nname: anna\n---\nkind: method\nname: ours\n{SLIP}"));
    for name in ["b", "spring"] {
        course.run(&["build", &format!("problems/{name}.yaml"), "--format", "md"]).fails_with("shared.yaml:6:");
        assert!(course.has(&format!("out/{name}.md")));
    }
    course.write("problems/shared.yaml", format!("# kind: board\nkind: set\n{SLIP}"));
    course.run(&["check", "problems/b.yaml"]).clean();
}
