//! Pictures, answer boxes and code, in the built-in templates of the site and the quizzes and in a course's own.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use roxmltree::Document;

use super::{all, assert_has, pictures, seen, text_at, unzip};
use crate::support::Course;

/// 120 by 60 of a browser's pixels.
const CREST: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='90pt' height='45pt'><circle r='9'/></svg>";
const TWO_PARTS: &str = "part_b:
  - question: A rod is {{ a }} long.
    given: {a: 2 m}
    parts:
      - {question: Double it., steps: [b = 2*a], find: [b]}
      - {question: Treble it., steps: [c = 3*a], find: [c]}
";

fn with_template(set: &str, name: &str, template: &str) -> Course {
    Course::with_files(&[
        ("solvebook.yaml", "publish: {pdf: false}"),
        ("problems/a.yaml", set),
        ("crest.svg", CREST),
        (&format!("templates/{name}"), template),
    ])
}

fn moodle_statement(course: &Course) -> String {
    let xml = course.text("out/a.xml");
    text_at(all(Document::parse(&xml).unwrap().root(), "questiontext")[0], "text")
}

#[test]
fn a_picture_that_a_page_names_is_inside_it_wherever_it_stands() {
    let template = "<img src=\"{{ 'crest.svg' | path }}\"><img class=\"a\" src=\"{{ 'crest.svg' | path }}\">";
    let course = with_template(TWO_PARTS, "site/set.html", template);
    course.build("html");
    let address = format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(CREST));
    assert_eq!(pictures(&course.text("out/a.html")), [&address, &address]);
}

#[test]
fn large_pictures_in_a_page_are_not_too_much_work() {
    let question = |number| format!("  - {{question: Name part {number}., figure: scan.svg, answer: A pin.}}\n");
    let set = format!("part_a:\n{}", (0..30).map(question).collect::<String>());
    let course = Course::with_files(&[("solvebook.yaml", "publish: {pdf: false}"), ("problems/a.yaml", &set)]);
    course.write("scan.svg", CREST.replace("<circle", &format!("<!--{}--><circle", " ".repeat(1_200_000))));
    course.run(&["build", "problems/a.yaml", "--format", "html"]).clean();
    assert_eq!(course.text("out/a.html").matches("<img src=\"data:").count(), 30);
}

#[test]
fn a_picture_that_a_quiz_names_is_attached_as_a_png_of_its_size() {
    let course = with_template(TWO_PARTS, "lms/question.html", "<img class=\"a\" src=\"{{ 'crest.svg' | path }}\"/>");
    course.build("moodle,qti");
    let xml = course.text("out/a.xml");
    let document = Document::parse(&xml).unwrap();
    let file = all(document.root(), "file")[0];
    let (name, png) = (file.attribute("name").unwrap(), BASE64_STANDARD.decode(file.text().unwrap()).unwrap());
    assert_eq!(pictures(&moodle_statement(&course)), [format!("@@PLUGINFILE@@/{name}")]);
    // A margin of 2 pt on each side adds 5 pixels.
    assert_eq!((&png[..4], &png[16..20]), (&b"\x89PNG"[..], &125_u32.to_be_bytes()[..]));
    let package = unzip(&course.bytes("out/a.zip"));
    assert_eq!(package[&format!("images/{name}")], png);
    let address = format!("%24IMS-CC-FILEBASE%24/images/{name}");
    assert!(package.values().any(|bytes| String::from_utf8_lossy(bytes).contains(&address)));
}

#[test]
fn boxes_go_where_a_template_marks_them_or_else_at_the_end() {
    let template = "<p>One</p>\n<!--boxes 2-->\n<p>Two</p>\n<!--boxes 2--><!--boxes 7-->\n<p>Three</p>";
    let course = with_template(TWO_PARTS, "lms/question.html", template);
    course.build("moodle");
    let html = moodle_statement(&course);
    let order = ["One", "NUMERICAL:=6", "Two", "Three", "NUMERICAL:=4"].map(|words| html.find(words).unwrap());
    assert!(order.is_sorted() && html.matches("NUMERICAL").count() == 2 && !html.contains("<!--"), "{html}");
}

#[test]
fn an_authors_code_keeps_its_blank_lines_and_marks_no_box() {
    let set = "part_a:\n  - question: |\n      Is <!--boxes 0--> a comment?\n\n      ```\n      a\n\n      b\n      ```\n    answer: Yes.\n";
    let course = Course::with_set(set);
    course.build("moodle");
    let html = format!("<div>{}</div>", moodle_statement(&course));
    assert_has(&seen(&html), &["Is <!--boxes 0--> a comment?"]);
    assert_eq!(text_at(all(Document::parse(&html).unwrap().root(), "pre")[0], "code"), "a\n\nb");
}
