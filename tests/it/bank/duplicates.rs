//! `check` warns of a question that is in the bank twice.

use crate::support::Course;

fn course_of([first, second]: [&str; 2]) -> Course {
    let set = |question| format!("part_b:\n  - {{id: q, {question}}}\n");
    Course::with_files(&[("problems/a.yaml", &set(first)), ("problems/b.yaml", &set(second))])
}

fn written(questions: [&str; 2]) -> Course {
    course_of(questions.map(|question| format!("question: '{question}', answer: So.")).each_ref().map(String::as_str))
}

#[test]
fn a_question_in_other_words_is_found_across_sets() {
    for pair in [
        ["Define spring index.", "What is meant by the Spring Index?"],
        ["State the functions of springs.", "Mention any function of a spring"],
        ["Distinguish between a flywheel and a governor.", "Differentiate between governor and flywheel."],
        ["Is a $5 spring as good as a $9 one?", "Is the $5 spring as good as the $9 one?"],
    ] {
        let run = written(pair).run(&["check", "--strict"]);
        run.fails_with("nearly the same as `a/q`, in problems/a.yaml").says("problems/b.yaml:2");
    }
}

#[test]
fn questions_that_differ_in_what_matters_are_not() {
    for pair in [
        ["Define spring index.", "Define spring rate."],
        ["State the advantages of belts over chains.", "State the advantages of chains over belts."],
        ["Design a shaft for 20 kW at 200 rpm.", "Design a shaft for 200 kW at 20 rpm."],
        ["Show that $a = b$.", "Show that $a < b$."],
        ["Show that $$a = b$$", "Show that $$a < b$$"],
        ["Show that \\(a = b\\).", "Show that \\(a < b\\)."],
    ] {
        written(pair).run(&["check", "--strict"]).clean();
    }
}

#[test]
fn a_problem_is_a_repeat_only_with_the_same_data_in_any_unit() {
    let problem =
        |load| format!("question: 'A rod bears {{{{ F }}}}.', given: {{F: {load}, A: 2 mm^2}}, steps: [s = F/A]");
    course_of([&problem("2 kN"), &problem("2000 N")]).run(&["check"]).succeeds().says("nearly the same");
    course_of([&problem("2 kN"), &problem("3 kN")]).run(&["check"]).clean();
}

#[test]
fn a_course_can_allow_a_repeat_as_the_hint_says() {
    let course = written(["Define surge."; 2]);
    course.run(&["check"]).says("`publish: {may_repeat: [b/q]}`");
    course.write("solvebook.yaml", "publish: {may_repeat: [b/q]}");
    course.run(&["check", "--strict"]).clean();
}
