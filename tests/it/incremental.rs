//! A build that reuses the last one gives what a clean build would.

use std::fs;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Course, Run};

#[derive(Clone, Debug)]
enum Edit {
    Set { name: &'static str, load: u32, warns: bool },
    BreakThenMend(&'static str),
    Delete(&'static str),
    Settings { year: u32, book: bool, publish: &'static str },
    Method(u32),
    Image(u32),
    Paper(bool),
    LoseOutput(usize),
}

/// They name only documents that no edit deletes.
const PUBLISH: [&str; 6] = [
    "",
    "exclude: [kept]",
    "exclude_from_site: [kept], keys: [final]",
    "pdf: false, papers: [final]",
    "exclude: [kept], export_papers: [final]",
    "keys: [final], export_papers: [final]",
];
const PAPER: &str = "kind: paper\ntitle: Test\nsections: [{title: Part A, marks: 2, count: 1, from: {part: a}}]\n";
const FORMATS: [&str; 8] = ["md", "md,typ", "pdf,md", "html", "html,moodle", "moodle,qti", "pdf,html", "html,md,qti"];
const EVERY_FORMAT: &str = "pdf,md,typ,html,moodle,qti";

fn set(load: u32, warns: bool) -> String {
    let comment = if warns { " # of rods" } else { "" };
    format!(
        "part_a:\n  - question: Sketch rod {load}{comment}\n    answer: See the figure.\n    marks: 2\n    figure: images/rod.svg\n\
         part_b:\n  - {{id: rod, marks: 6, method: tie, given: {{P: {load} kN, A: 500 mm^2}}}}\n"
    )
}

impl Edit {
    fn apply(&self, course: &Course, formats: &str) {
        let path = |name: &str| format!("problems/{name}.yaml");
        match *self {
            Self::Set { name, load, warns } => course.write(&path(name), set(load, warns)),
            Self::BreakThenMend(name) => {
                course.write(&path(name), "part_b: [");
                course.run(&["build", "--format", formats]).fails_with("never closed");
                course.write(&path(name), set(1, false));
            }
            Self::Delete(name) => _ = fs::remove_file(course.path(&path(name))),
            Self::Settings { year, book, publish } => {
                course.write("solvebook.yaml", format!("title: Rods\nyear: {year}\nbook: {book}\npublish: {{{publish}}}"))
            }
            Self::Method(factor) => course.write(
                &path("tie"),
                format!(
                    "kind: method\nname: tie\ntitle: Tie\nfind: [s]\nrelations: [{{equation: s = {factor}*P/A, text: The stress is}}]\n\
                     symbols: {{P: {{name: pull, unit: N}}, A: {{name: area, unit: mm^2}}, s: {{name: stress, unit: MPa}}}}\n"
                ),
            ),
            Self::Image(width) => course.write("images/rod.svg", format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="9"/>"#)),
            Self::Paper(true) => course.write(&path("test"), PAPER),
            Self::Paper(false) => Self::Delete("test").apply(course, formats),
            Self::LoseOutput(index) => {
                let outputs = Vec::from_iter(course.files("out").into_keys());
                if let Some(lost) = index.checked_rem(outputs.len()).map(|index| &outputs[index]) {
 fs::remove_file(course.path(&format!("out/{lost}"))).unwrap();
}
            }
        }
    }
}

fn any_edit() -> impl Strategy<Value = Edit> {
    let name = || prop::sample::select(vec!["a", "unit/b", "unit/c"]);
    prop_oneof![
        (name(), 1..90_u32, any::<bool>()).prop_map(|(name, load, warns)| Edit::Set { name, load, warns }),
        name().prop_map(Edit::BreakThenMend),
        name().prop_map(Edit::Delete),
        (2..5_u32).prop_map(Edit::Method),
        (10..20_u32).prop_map(Edit::Image),
        any::<bool>().prop_map(Edit::Paper),
        (0..50_usize).prop_map(Edit::LoseOutput),
    ]
}

fn any_settings() -> impl Strategy<Value = Option<Edit>> {
    let choices = (2030..2033_u32, any::<bool>(), prop::sample::select(&PUBLISH[..]));
    prop::option::of(choices.prop_map(|(year, book, publish)| Edit::Settings { year, book, publish }))
}

fn first_course() -> Course {
    let course = Course::empty();
    let sets = ["kept", "a", "unit/b"].map(|name| Edit::Set { name, load: 5, warns: name == "a" });
    sets.iter().chain(&[Edit::Method(2), Edit::Image(9), Edit::Paper(true)]).for_each(|edit| edit.apply(&course, ""));
    course
}

/// Standard error without the lines of progress, and those lines.
fn messages_and_progress(run: &Run) -> (Vec<&str>, Vec<&str>) {
    run.stderr.lines().partition(|line| !line.starts_with('['))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 10, rng_seed: RngSeed::Fixed(8), failure_persistence: None, max_shrink_iters: 20, ..Default::default() })]

    #[test]
    fn an_incremental_build_equals_a_clean_one(
        steps in prop::collection::vec((any_edit(), any_settings(), prop::sample::select(&FORMATS[..]), 1..5_u8), 6),
        keeps_formats: bool,
    ) {
        let course = first_course();
        course.write("problems/final.yaml", PAPER);
        course.run(&["build", "--format", steps[0].2]).succeeds();
        for (step, (edit, settings, formats, jobs)) in steps.iter().enumerate() {
            let formats = if keeps_formats { steps[0].2 } else { formats };
            settings.iter().chain([edit]).for_each(|edit| edit.apply(&course, formats));
            let incremental = course.run(&["build", "--format", formats, "--jobs", &jobs.to_string()]).succeeds();
            let fresh = format!("clean-{step}");
            let clean = course.run(&["build", "--format", formats, "--jobs", "1", "--out", &fresh]).succeeds();
            prop_assert_eq!(messages_and_progress(&incremental).0, messages_and_progress(&clean).0);
            let (ours, theirs) = (course.files("out"), course.files(&fresh));
            let differing: Vec<_> = theirs.keys().filter(|path| ours.get(*path) != theirs.get(*path)).collect();
            prop_assert!(differing.is_empty(), "{:?} after {:?}", differing, edit);

            // Files of formats that were not asked for may stay, but none that the course keeps from its readers.
            let settings = fs::read_to_string(course.path("solvebook.yaml")).unwrap_or_default();
            let is_left_over = |path: &&String| !theirs.contains_key(*path);
            for path in ours.keys().filter(is_left_over) {
                prop_assert!(!keeps_formats && !is_only_of(formats, path) && !is_withheld(&settings, path), "{} stays", path);
            }
        }
        course.run(&["build", "--format", EVERY_FORMAT]).succeeds();
        course.run(&["build", "--format", EVERY_FORMAT, "--out", "clean"]).succeeds();
        let (ours, theirs) = (course.files("out"), course.files("clean"));
        prop_assert_eq!(Vec::from_iter(ours.keys()), Vec::from_iter(theirs.keys()));
        prop_assert!(ours == theirs);
    }
}

/// Whether only these formats write such a file.
fn is_only_of(formats: &str, path: &str) -> bool {
    let endings = [("md", ".md"), ("typ", ".typ"), ("html", ".html"), ("moodle", ".xml"), ("qti", ".zip")];
    endings.iter().any(|(format, ending)| formats.contains(format) && path.ends_with(ending))
}

fn is_withheld(settings: &str, path: &str) -> bool {
    match path {
        "kept.html" => settings.contains("[kept]"),
        "kept.xml" | "kept.zip" => settings.contains("exclude: [kept]"),
        "final.xml" | "final.zip" => !settings.contains("export_papers"),
        "site/papers/final-key.pdf" => !settings.contains("keys:"),
        _ => false,
    }
}

#[test]
fn only_what_read_a_changed_file_runs_again() {
    let course = first_course();
    let build = || course.run(&["build", "--format", "md", "--jobs", "1"]).succeeds();
    build();
    let unchanged = build().says("warning: A `#` after a space");
    assert_eq!(
        (messages_and_progress(&unchanged).1.len(), unchanged.stdout.as_str()),
        (0, "Everything is up to date.\n")
    );
    Edit::Set { name: "unit/b", load: 7, warns: false }.apply(&course, "");
    assert_eq!(messages_and_progress(&build()).1, ["[1/2] problems/test.yaml", "[2/2] problems/unit/b.yaml"]);
}

#[test]
fn another_binary_does_not_trust_this_ones_cache() {
    let course = first_course();
    course.run(&["build", "--format", "md"]).succeeds();
    let other = course.path(&format!("other{}", std::env::consts::EXE_SUFFIX));
    fs::copy(env!("CARGO_BIN_EXE_solvebook"), &other).unwrap();
    fs::File::options().append(true).open(&other).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    let mut command = std::process::Command::new(other);
    command.args(["build", "--format", "md"]).current_dir(course.path(""));
    // Another test's child may hold the copy open for a moment, and Linux will not run it meanwhile.
    let output = std::iter::repeat_with(|| command.output()).take(10_000).flatten().next().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("[4/4]"));
}
