//! Mistakes in a course's own methods and templates, which must not pass in silence.

use crate::support::{Course, repository};

const TIE: &str = "kind: method
name: tie
options: {shape: [round, square]}
symbols: {P: {name: load, unit: N}, A: {name: area, unit: mm^2}, s: {name: stress, unit: MPa}}
relations: [{id: stress, equation: s = P/A}]
derivations: [{name: direct, title: Direct stress, proves: stress, lines: [{equation: s = P/A}]}]
";
const SHORT: &str = "part_a: [{question: What is $x^2$?, answer: A square.}]";

fn with_method(method: &str, set: &str) -> Course {
    let course = Course::with_set(set);
    course.write("problems/methods.yaml", format!("{TIE}---\nkind: method\n{method}"));
    course
}

#[test]
fn an_inherited_derivation_must_agree_with_the_method_that_inherits_it() {
    let child = |equation: &str| {
        let method =
            format!("name: bar\nextends: tie\nrelations: [{{id: stress, replaces: stress, equation: {equation}}}]");
        with_method(&method, "theory: [{derive: bar}]")
    };
    child("s = 2*P/A").run(&["check"]).says("`direct` arrives at a formula that `bar` has replaced");
    child("P = s*A").run(&["check"]).clean();
}

#[test]
fn a_method_that_extends_ours_under_its_name_keeps_its_derivations() {
    let set = "theory: [{derive: helical-spring}]";
    let (plain, extended) = (Course::with_set(set), with_method("name: helical-spring\nextends: helical-spring", set));
    let notes = |course: &Course| {
        course.build("md");
        course.files("out").into_iter().find(|(path, _)| path.ends_with(".md")).unwrap().1
    };
    assert_eq!(notes(&plain), notes(&extended));
}

#[test]
fn a_built_in_method_may_build_on_its_parents_derivation() {
    let library = solvebook_engine::library::Library::new(&[], &mut Default::default());
    let methods = library.methods(&mut Default::default());
    let topics: String = methods.iter().map(|method| format!("  - derive: {}\n", method.name)).collect();
    let run = Course::with_set(&format!("theory:\n{topics}")).run(&["check"]);
    assert!(methods.len() > 20 && !run.stderr.contains("arrives at"), "{}", run.stderr);
}

#[test]
fn a_slip_in_a_method_is_told_before_any_problem_uses_it() {
    let table = |last: &str| {
        format!(
            "symbols: {{k: {{name: factor}}}}\nrelations: [{{table: shapes, where: {{shape: shape}}, read: {{k: k}}}}]
---\nkind: table\nname: shapes\ncolumns: {{shape: text, k: number}}\nrows: [[round, 1], [square, 2], {last}]"
        )
    };
    let cases = [
        (
            "symbols: {d: {name: wire, unit: mm, adopt: swgg}}".into(),
            "symbols: {d: {name: wire, unit: mm, adopt: swg}}".into(),
            "Did you mean `swg`",
        ),
        (
            "examples: [{given: {zz: 1 N}}]".into(),
            "examples: [{given: {P: 1 N}}]".into(),
            "`zz`, which is not a symbol",
        ),
        (
            "figures: [{name: compression-spring, with: {dd: A}}]".into(),
            "figures: [{name: compression-spring, with: {d: A}}]".into(),
            "has no symbol `dd`",
        ),
        (table("[Round, 3]"), table("[round, 1]"), "Rows 1 and 3 of `shapes` both fit"),
    ];
    for (slip, sound, message) in cases as [(String, String, &str); 4] {
        with_method(&format!("name: bar\nextends: tie\n{slip}"), SHORT).run(&["check"]).succeeds().says(message);
        with_method(&format!("name: bar\nextends: tie\n{sound}"), SHORT).run(&["check"]).clean();
    }
}

#[test]
fn neither_of_two_methods_with_one_name_is_used() {
    let course = with_method("name: Tie", "part_b: [{method: tie, given: {P: 1 N, A: 1 mm^2}, find: s}]");
    let run = course.run(&["build", "--format", "md"]).fails_with("is already the name");
    assert_eq!(run.stderr.matches("error:").count(), 1, "{}", run.stderr);
    assert!(course.files("out").is_empty());
}

fn with_template(name: &str, text: &str) -> Course {
    let course = Course::with_set(SHORT);
    course.write(&format!("templates/{name}"), text);
    course
}

#[test]
fn what_an_extending_template_would_not_print_is_told() {
    let extending =
        |name: &str, rest: &str| with_template(name, &format!("{{% extends \"built-in/{name}\" %}}\n{rest}"));
    let cases = [
        ("notes.typ", "{% block styel %}x{% endblock %}", "Did you mean `style`"),
        ("notes.md", "{%- block style -%}x{% endblock %}", "has no block `style`"),
        ("notes.typ", "#set text(12pt)", "it is in no block"),
    ];
    for (name, rest, message) in cases {
        extending(name, rest).run(&["check"]).succeeds().says(message);
    }
    let sound = "{## {% block a %} ##}{% set size %}12pt{% endset %}{% macro m() %}x{% endmacro %}
{% block style %}{% block inner %}#set text(12pt){% endblock %}{% endblock %}";
    extending("notes.typ", sound).run(&["build"]).clean();
}

#[test]
fn a_template_whose_name_is_nearly_one_of_ours_is_told() {
    for (name, meant) in [("note.md", "notes.md"), ("site.css", "site/site.css"), ("notes.typ.txt", "notes.typ")] {
        with_template(name, "x").run(&["check"]).succeeds().says(&format!("it must be `templates/{meant}`"));
    }
    with_template("README.md", "x").run(&["check"]).clean();
    let course = with_template("note.md", "x");
    course.write("templates/notes.md", "{% include \"note.md\" %}");
    course.run(&["check"]).clean();
}

#[test]
fn a_page_that_asks_for_tex_has_it_inside_its_macros_too() {
    let course = with_template("site/set.html", "{% extends \"built-in/site/set.html\" %}\n{% set maths = 'tex' %}");
    course.build("html");
    let (_, page) =
        course.files("out").into_iter().find(|(path, _)| path.ends_with(".html") && path != "index.html").unwrap();
    let page = String::from_utf8(page).unwrap();
    assert!(page.contains("\\(x^2\\)") && !page.contains("<math"), "{page}");
}

#[test]
fn a_copy_of_the_whole_library_has_no_slip() {
    let course = Course::with_set(SHORT);
    let files = walkdir::WalkDir::new(repository().join("crates/engine/library")).min_depth(2);
    let mut copied = 0;
    for file in files.into_iter().flatten().filter(|file| file.file_type().is_file()) {
        course.write(&format!("problems/ours/{copied}.yaml"), std::fs::read(file.path()).unwrap());
        copied += 1;
    }
    assert!(copied > 20);
    course.run(&["check"]).clean();
}
