//! Whether a question's objective keys fit the rest of it.

use super::ObjectiveForm;
use crate::course::{Question, QuestionKind};
use crate::diagnostic::{Diagnostic, Report};

pub fn check(question: &Question, parent: Option<&Question>, report: &mut Report) {
    let Some(objective) = &question.objective else { return };
    let kind = parent.map_or_else(|| question.kind(), |parent| parent.kind_of_part(question));
    let is_varied = parent.unwrap_or(question).with_parts().any(|each| !each.task.vary.is_empty());
    let (message, hint) = match (&objective.form, kind) {
        (_, QuestionKind::InParts) => (
            "A question with `parts` cannot have choices, blanks or pairs of its own.",
            "Give them to one of its parts.",
        ),
        (ObjectiveForm::Blanks(_) | ObjectiveForm::Matching(_), QuestionKind::Worked) => (
            "A calculation can have `choices`, but not `blanks` or `match`.",
            "Take this out. The solver finds the answer, and a quiz gives the student a box for it.",
        ),
        (ObjectiveForm::Choices(_), QuestionKind::Worked) if is_varied => (
            "These choices would stay the same while `vary` changes the answer.",
            "Write `choices: slips`, which are worked out for each variant, or take `vary` out.",
        ),
        (ObjectiveForm::Slips(_), QuestionKind::Objective) => (
            "Slips are made in a calculation, and this question has none.",
            "Give it a `method` or `steps`, or list its choices.",
        ),
        // A list with errors may have had its `answer` swallowed.
        (ObjectiveForm::Choices(list), QuestionKind::Objective) if list.answer.is_none() && list.choices.len() > 1 => {
            ("This question has choices, but no `answer`.", "Add `answer:` with the right choice, or its letter.")
        }
        _ => return,
    };
    report.push(Diagnostic::error(&objective.span, message).hint(hint));
}
