//! Text, TeX and class lists as lecturers and offices type them.

mod class_lists;
mod tex;
mod text;

use crate::support::Course;

/// A course with one question for each of these answers. The first starts on line 5.
fn with_answers(answers: &[&str]) -> Course {
    let question =
        |answer: &&str| format!("  - question: NEXT\n    answer: |\n      {}\n", answer.replace('\n', "\n      "));
    Course::with_set(&format!("title: T\npart_a:\n{}", answers.iter().map(question).collect::<String>()))
}

/// Each is typed as an answer, and must be written to Markdown like this, with no warning. `⏎` ends a line there.
#[track_caller]
fn assert_written(cases: &[(&str, &str)]) -> Course {
    let course = with_answers(&cases.iter().map(|(typed, _)| *typed).collect::<Vec<_>>());
    course.build("md");
    let page = course.text("out/a.md").replace("  \n", "⏎");
    let answers: Vec<&str> = page.split("NEXT").skip(1).collect();
    assert_eq!(answers.len(), cases.len());
    for (index, (answer, (typed, written))) in answers.iter().zip(cases).enumerate() {
        assert_eq!(answer.trim().trim_end_matches(&format!("**{}.**", index + 2)).trim(), *written, "{typed}");
    }
    course
}
