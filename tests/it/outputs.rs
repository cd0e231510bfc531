//! What a build writes, keeps and removes.

use std::fs;
use std::process::Stdio;

use crate::support::Course;

fn set(load: u32) -> String {
    format!("part_b:\n  - {{given: {{P: {load} kN, A: 500 mm^2}}, steps: [sigma = P/A], find: [sigma]}}\n")
}

fn two_sets() -> Course {
    Course::with_files(&[("problems/a.yaml", &set(11)), ("problems/unit/b.yaml", &set(22))])
}

fn names(course: &Course, folder: &str) -> Vec<String> {
    course.files(folder).into_keys().collect()
}

#[test]
fn a_set_with_errors_keeps_its_output_and_the_others_are_built() {
    let course = two_sets();
    course.build("md");
    let before = course.text("out/a.md");
    course.write("problems/a.yaml", "part_b: [");
    course.write("problems/unit/b.yaml", set(33));
    course.run(&["build", "--format", "md"]).fails_with("never closed");
    assert_eq!(course.text("out/a.md"), before);
    assert!(course.text("out/unit/b.md").contains("33"));
}

#[test]
fn errors_in_the_settings_stop_every_write_but_no_message() {
    let course = two_sets();
    course.write("solvebook.yaml", "instituton: A College");
    course.write("problems/a.yaml", "titel: A");
    course.run(&["build"]).fails_with("Did you mean `institution`?").says("Did you mean `title`?");
    assert!(!course.has("out"));
}

#[test]
fn the_outputs_of_a_deleted_set_go_and_nothing_else_does() {
    let course = two_sets();
    course.write("out/mine.md", "mine");
    course.build("md");
    course.build("typ");
    fs::remove_file(course.path("problems/unit/b.yaml")).unwrap();
    course.run(&["build", "problems/a.yaml", "--format", "md"]).clean();
    assert!(course.has("out/unit/b.md"), "a build of one file removes nothing of another's");
    course.build("md");
    assert_eq!(names(&course, "out"), ["a.md", "a.typ", "mine.md"]);
    assert!(!course.has("out/unit"));
}

#[test]
fn a_file_that_is_not_ours_is_never_replaced() {
    let course = two_sets();
    course.write("desk/a.md", "my own notes");
    course.run(&["build", "--out", "desk", "--format", "md,typ"]).fails_with("solvebook did not write it");
    assert_eq!(course.text("desk/a.md"), "my own notes");
    assert_eq!(names(&course, "desk"), ["a.md", "unit/b.md", "unit/b.typ"]);
}

#[test]
fn an_output_that_was_edited_is_neither_replaced_nor_removed() {
    let course = two_sets();
    course.build("md");
    course.write("out/a.md", "an evening's corrections");
    course.run(&["build", "--format", "md"]).fails_with("changed since solvebook wrote it");
    fs::remove_file(course.path("problems/a.yaml")).unwrap();
    course.run(&["build", "--format", "md"]).succeeds().says("a.md` is no longer built");
    course.build("md");
    assert_eq!(course.text("out/a.md"), "an evening's corrections");
}

#[test]
fn a_build_into_the_course_itself_harms_nothing() {
    let course = two_sets();
    let before = course.files("problems");
    for out in [".", "problems"] {
        course.run(&["build", "--out", out, "--format", "md"]).clean();
    }
    assert!(before.iter().all(|(path, bytes)| course.bytes(&format!("problems/{path}")) == *bytes));
    assert!(course.has("a.md") && course.has("problems/a.md"));
}

#[test]
fn two_sets_with_one_output_are_an_error_and_neither_is_written() {
    let course = two_sets();
    course.write("problems/A.yml", set(33));
    for command in [&["check"][..], &["build", "--format", "md"]] {
        course.run(command).fails_with("`problems/A.yml` and `problems/a.yaml` would both write");
    }
    assert_eq!(names(&course, "out"), ["unit/b.md"]);
}

#[test]
fn a_lost_record_or_a_lost_output_is_made_again() {
    let course = two_sets();
    course.build("md");
    let before = course.files("out");
    fs::remove_file(course.path("out/a.md")).unwrap();
    assert_eq!(course.build("md").stdout, "Wrote out/a.md.\n");
    for record in ["manifest.json", "cache.json"] {
        course.write(&format!("out/.solvebook/{record}"), "{\"fi");
    }
    course.build("md");
    assert_eq!(course.files("out"), before);
    course.write("problems/a.yaml", set(33));
    course.build("md");
}

#[test]
fn a_killed_build_leaves_whole_files_and_the_next_one_carries_on() {
    let course = Course::empty();
    let write_all = |load: u32| (0..40).for_each(|n| course.write(&format!("problems/{n}.yaml"), set(load)));
    write_all(11);
    course.build("md");
    let old = course.files("out");
    write_all(22);
    course.run(&["build", "--format", "md", "--out", "whole"]).clean();
    let new = course.files("whole");

    let mut command = course.command(&["build", "--format", "md"]);
    let mut build = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    std::io::Read::read_exact(build.stderr.as_mut().unwrap(), &mut [0; 40]).unwrap();
    build.kill().unwrap();
    build.wait().unwrap();
    assert!(course.files("out").iter().all(|(path, bytes)| [&old[path], &new[path]].contains(&bytes)));

    write_all(11);
    course.build("md");
    assert_eq!(course.files("out"), old);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_last_good_files() {
    let course = Course::with_set(&set(11));
    course.build("pdf,md");
    let before = course.files("out");
    course.write("problems/a.yaml", set(22));
    // A limit on the size of a file stands in for a full disk.
    let script = "trap '' XFSZ; ulimit -f 8; exec \"$0\" build";
    let mut shell = std::process::Command::new("sh");
    let output =
        shell.args(["-c", script, env!("CARGO_BIN_EXE_solvebook")]).current_dir(course.path("")).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("Make room on the disk"));
    assert_eq!(course.files("out"), before);
    course.build("pdf,md");
}

#[cfg(unix)]
#[test]
fn a_link_in_the_output_folder_is_not_written_through() {
    let course = two_sets();
    course.write("elsewhere/kept.md", "kept");
    fs::create_dir(course.path("out")).unwrap();
    std::os::unix::fs::symlink("../elsewhere/kept.md", course.path("out/a.md")).unwrap();
    std::os::unix::fs::symlink("../elsewhere", course.path("out/unit")).unwrap();
    course.run(&["build", "--format", "md"]).fails_with("Found 2 errors");
    assert_eq!(Vec::from_iter(course.files("elsewhere")), [("kept.md".to_owned(), b"kept".to_vec())]);
}

#[test]
fn shards_share_the_work_and_together_make_the_whole() {
    let course = Course::empty();
    (1..=5).for_each(|n| course.write(&format!("problems/{n}.yaml"), set(n)));
    course.build("md");
    for (shard, files) in [("1/3", 2), ("2/3", 4), ("3/3", 5)] {
        course.run(&["build", "--format", "md", "--out", "shared", "--shard", shard]).clean();
        assert_eq!(course.files("shared").len(), files);
    }
    assert_eq!(course.files("shared"), course.files("out"));
}
