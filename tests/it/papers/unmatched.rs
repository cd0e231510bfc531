//! Names in `from` and `avoid` that match nothing.

use super::{page, with_unit_4};
use crate::support::Course;

/// A paper and an assignment that draw one question of `unit-4`, each with `keys` on its third line.
fn documents(keys: &str) -> [Course; 2] {
    [("paper", "sections: [{count: 1, from: {set: unit-4}}]"), ("assignment", "count: 1")].map(|(kind, draw)| {
        let course = with_unit_4(&format!("kind: {kind}\n{draw}\n{keys}"));
        let other = "part_a: [{id: gear, question: Why?, answer: So., marks: 2, tags: [gears], asked: [MAY 2019]}]";
        course.write("problems/other.yaml", other);
        course
    })
}

#[test]
fn each_is_a_warning_at_its_line_with_what_was_meant() {
    let slips = [
        ("avoid: [unit-4/nip, unit-4/surg]", "`unit-4/surg` matches no question", "Did you mean `unit-4/surge`?"),
        ("avoid: unit4x/surge", "avoids nothing", "Did you mean `unit-4/surge`?"),
        ("avoid: surge", "avoids nothing", "Did you mean `unit-4/surge`?"),
        ("avoid: problems/unit-4.yaml/surge", "avoids nothing", "Write `unit-4/surge`."),
        ("avoid: unit-4/rim/speed", "avoids nothing", "without its problem. Write `unit-4/rim`."),
        ("avoid: other", "avoids nothing", "To leave a whole set out"),
        ("avoid: NOV/DEC 2012", "avoids nothing", "Did you mean `NOV/DEC 2011`?"),
        ("avoid: 2024", "avoids nothing", "you can simply delete it"),
        ("avoid: NOV/DEC 2025", "avoids nothing", "you can simply delete it"),
        ("avoid: 1987", "avoids nothing", "Choose from: 2011, 2013, 2019."),
        ("from: {level: [L1, L6]}", "has the level `L6`", "`L1`"),
        ("from: {co: [CO4, CO9]}", "has the outcome `CO9`", "Did you mean `CO"),
    ];
    for (keys, message, hint) in slips {
        for course in documents(keys) {
            let run = course.run(&["build", "--format", "md"]).succeeds().says(message).says(hint).says("b.yaml:3:");
            assert_eq!(run.stderr.matches("warning:").count(), 1, "{}", run.stderr);
            assert!(!page(&course, "b.md").is_empty());
        }
    }
}

#[test]
fn a_tag_that_leaves_nothing_to_draw_is_named_beside_the_error() {
    for course in documents("from: {tag: gaers}") {
        course.run(&["check"]).fails_with("has the tag `gaers`").says("Did you mean `gears`?");
    }
}

#[test]
fn a_name_that_matches_anywhere_in_the_course_is_sound() {
    let sound =
        "avoid: [Unit 4/Surge, other/gear, Nov-Dec '11, 2013, May 2019]\nfrom: {level: [remember, K2], co: [4, 1]}";
    for course in documents(sound) {
        course.run(&["check", "--strict"]).clean();
    }
}

#[test]
fn a_filter_that_draws_nothing_is_checked_too() {
    for keys in ["avoid: unit-4/surg", "from: {set: unit-5}", "from: {unit: 5}", "from: {tag: gears}"] {
        let course = with_unit_4(&format!("kind: paper\nsections: [{{questions: [unit-4/leaf]}}]\n{keys}"));
        course.run(&["check"]).succeeds().says("warning:").says("b.yaml:3:");
    }
}

#[test]
fn the_warning_follows_a_change_to_a_set_that_is_not_drawn_from() {
    let [course, _] = documents("avoid: other/gear");
    course.build("md");
    course.write("problems/other.yaml", course.text("problems/other.yaml").replace("id: gear", "id: cog"));
    course.run(&["build", "--format", "md"]).succeeds().says("avoids nothing");
}
