//! An author's text stays text, and pictures and fonts reach the page.

use pulldown_cmark::{Event, Parser};

use super::laid_out::{lay_out, letters};
use super::{SVG, markdown_of, with_text};
use crate::support::{Course, skip};

const AWKWARD: [&str; 9] = [
    "Shaft A // shaft B, #2 @ $5, *dry*",
    "d<D & tau <= 40 ]]>",
    "{# a {% b %} /* c */ <b>d</b> &amp; ~e~ `f` _g_",
    "= 1. - + / a: #pagebreak() <label> @ref \\ C:\\work",
    "1. Not a list -- nor a dash... -? [x](y) ![z]",
    "- a | b ^c^",
    "+ a",
    "/ term: a",
    "(a) https://example.org/a_b",
];

/// What a Markdown reader shows, with no spaces.
fn shown(markdown: &str) -> String {
    let text = Parser::new(markdown).filter_map(|event| if let Event::Text(text) = event { Some(text) } else { None });
    squeezed(&text.map(|text| text.to_string()).collect::<String>())
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

#[test]
fn every_character_of_a_title_shows() {
    for title in AWKWARD {
        let course = Course::with_set(&format!("title: '{title}'\npart_a: [{{question: Why?, answer: So.}}]"));
        course.write("solvebook.yaml", format!("department: '{title}'\ntitle: Design"));
        course.build("pdf,md,typ");
        let on_pages = letters(&lay_out(&course.path("out/a.typ")));
        assert_eq!(on_pages.matches(&squeezed(title)).count(), 4, "{title}: {on_pages}");
        assert_eq!(shown(&course.text("out/a.md")).matches(&squeezed(title)).count(), 2, "{title}");
    }
}

#[test]
fn what_is_not_markdown_in_a_text_shows_as_typed() {
    let text =
        "Shaft A // shaft B, #2 @ $5 and $6; d<D & tau <= 40 ]]> {# {% <script>x</script> 2*a*b [a + b](c) #read(x)";
    let course = with_text(&format!("{text}\n\n[1]: Khurmi\n\n**bold**(next) `code`.field *it*;"));
    course.build("pdf,md,typ");
    let expected = squeezed(text) + "[1]:Khurmibold(next)";
    assert!(letters(&lay_out(&course.path("out/a.typ"))).contains(&format!("{expected}code.fieldit;")));
    assert!(shown(&course.text("out/a.md")).contains(&expected));
}

#[test]
fn markdown_keeps_its_structure() {
    let text = "A *b* **c** `$d$` [e](https://example.org).\n\n3. One\n4. Two\n\n> Said.\n\n| a | b |\n|:--|--:|\n| $x$ | 2 |\n\n```\n$a\n\n\nb$\n```";
    assert_eq!(markdown_of(text), text);
}

#[test]
fn pictures_and_figures_go_beside_every_output() {
    let course = Course::with_files(&[
        (
            "problems/unit 1/a.yaml",
            "part_a:\n  - {question: 'What is ![A shaft](my%20shaft.svg)', answer: This., figure: compression-spring}",
        ),
        ("problems/unit 1/my shaft.svg", SVG),
    ]);
    course.build("pdf,md,typ");
    let (markdown, pictures) = (course.text("out/unit 1/a.md"), course.files("out/unit 1/a-figures"));
    assert_eq!(pictures.len(), 2);
    assert!(pictures.keys().all(|name| markdown.contains(&format!("](a-figures/{name})"))), "{markdown}");
    let pages = lay_out(&course.path("out/unit 1/a.typ"));
    assert!(letters(&pages).contains("Ashaft") && letters(&pages).contains("compressionspring"));
}

#[test]
fn a_picture_that_cannot_be_used_is_an_error_at_its_line() {
    let refused = |path: &str, words: &str| {
        let course = with_text(&format!("First.\n\n![]({path})"));
        course.write("notes.png", "not a picture");
        course.write("torn.png", b"\x89PNG\r\n\x1a\n torn");
        course.run(&["check"]).fails_with(words).says("a.yaml:5:");
    };
    refused("../../secret.png", "outside the course");
    refused("absent.png", "no file `absent.png`");
    refused("https://example.org/a.png", "not a web address");
    refused("notes.png", "not a picture");
    refused("torn.png", "is damaged");
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_course_is_refused() {
    let (course, elsewhere) = (with_text("![](a.svg)"), Course::with_files(&[("a.svg", SVG)]));
    std::os::unix::fs::symlink(elsewhere.path("a.svg"), course.path("a.svg")).unwrap();
    course.run(&["build"]).fails_with("outside the course").says("a.yaml:3:");
}

#[test]
fn a_character_that_no_font_has_is_named() {
    // Unicode has not assigned this one.
    with_text("Fine.\nNot \u{2fe0} fine.")
        .run(&["check"])
        .fails_with("U+2FE0")
        .says("a.yaml:4:")
        .says("`fonts` folder");
}

#[test]
fn another_script_is_set_from_the_course_or_the_computer() {
    let mut system = fontdb::Database::new();
    system.load_system_fonts();
    let with_tamil = |data: &[u8], index: u32| {
        let info = typst::text::FontInfo::new(data, index)?;
        "தமிழ்".chars().all(|c| info.coverage.contains(c.into())).then(|| data.to_vec())
    };
    let found =
        system.faces().find_map(|face| Some((system.with_face_data(face.id, with_tamil)??, &face.post_script_name)));
    let course = Course::with_set("title: தமிழ்\npart_a: [{question: Why?, answer: So.}]");
    let Some((bytes, name)) = found else {
        course.run(&["build"]).fails_with("த (U+0BA4)");
        return skip("no font on this computer has Tamil");
    };
    course.build("pdf");
    course.write("fonts/tamil.ttf", bytes);
    course.build("pdf");
    assert!(String::from_utf8_lossy(&course.bytes("out/a.pdf")).contains(name));
}

#[test]
fn text_beyond_the_limits_is_refused() {
    with_text(&format!("Quoted:\n\n{} deep", ">".repeat(3000))).run(&["check"]).fails_with("nested more than");
    with_text(&"word ".repeat(50_000)).run(&["check"]).fails_with("longer than the limit");
}
