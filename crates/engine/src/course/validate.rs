//! What makes no sense in a set, though each key of it can be read.

use std::collections::HashMap;

use super::objective::check as check_objective;
use super::{Question, Set};
use crate::diagnostic::{Diagnostic, Report, Span, Text, fold_name, nearest};
use crate::yaml::{Fields, Node, Shape};

/// Keys of a question that no symbol is likely to be named after.
const QUESTION_KEYS: [&str; 13] = [
    "id", "question", "answer", "marks", "method", "given", "assume", "steps", "find", "adopt", "options", "expect",
    "asked",
];
const COURSE_KEYS: [&str; 9] =
    ["institution", "address", "department", "programme", "semester", "year", "code", "authors", "logo"];

pub const MOST_MARKS: f64 = 1000.0;

/// Whether a paper could give them: they go in halves.
pub fn are_marks(marks: f64) -> bool {
    marks > 0.0 && marks <= MOST_MARKS && (2.0 * marks).fract() == 0.0
}

/// Marks that no paper could give are kept with a warning, since notes and quizzes can show them.
pub fn marks(fields: &mut Fields) -> Option<f64> {
    let text = fields.text("marks")?;
    let marks = fields.number_in("marks", &text)?;
    if marks != 0.0 && !are_marks(marks) {
        let message = format!("A paper cannot give a question {text} marks.");
        let hint = format!("Marks go in halves, from ½ to {MOST_MARKS}.");
        if marks > MOST_MARKS {
            fields.report.push(Diagnostic::error(&text.span, message).hint(hint));
            return None;
        }
        fields.report.push(Diagnostic::warning(&text.span, message).hint(hint));
    }
    Some(marks)
}

pub fn check(set: &Set, report: &mut Report) {
    check_ids(set.questions(), "set", report);
    for question in set.questions() {
        check_ids(&question.parts, "problem", report);
        check_question(question, None, report);
        check_objective(question, None, report);
        for part in &question.parts {
            check_question(part, Some(question), report);
            check_objective(part, Some(question), report);
        }
    }
}

/// A bare sentence in a list of questions is a question with no answer.
pub fn as_question(node: &Node, report: &mut Report) -> Option<Node> {
    let Shape::Text(text) = &node.shape else { return None };
    let is_pair =
        QUESTION_KEYS.iter().any(|key| text.strip_prefix(key).is_some_and(|rest| rest.starts_with([':', ' ', '='])));
    if is_pair {
        node.entries(report);
    }
    let entry = (Text::new("question", &node.span), node.clone());
    Some(Node { shape: Shape::Map(vec![entry]), span: node.span.clone() })
}

/// Most question banks call the choices "options". The key is taken, so that it has only this one error.
pub fn refuse_choices_as_options(question: &Node, fields: &mut Fields) {
    let Some(options) = question.get("options").filter(|_| question.get("method").is_none()) else { return };
    let is_list_of_words = matches!(&options.shape, Shape::List(items) if !items.iter().any(Node::is_map));
    if is_list_of_words || options.get("a").is_some() && options.get("b").is_some() {
        fields.node("options");
        let error = Diagnostic::error(&options.span, "`options` is for choosing among a method's formulas.");
        fields.report.push(error.hint("For a multiple-choice question, call it `choices`."));
    }
}

pub fn stray_in_set(key: &str, _: &Node) -> Option<String> {
    let folded = fold_name(key);
    if QUESTION_KEYS.contains(&folded.as_str()) {
        Some("It belongs to a question. Questions stand under `part_a:` or `part_b:`, indented, and each starts with `- `.".into())
    } else if ["questions", "problems"].contains(&folded.as_str()) {
        Some("Short questions go under `part_a:`, and problems under `part_b:`.".into())
    } else if folded == "sections" {
        Some("If this is a question paper, begin the file with the line `kind: paper`.".into())
    } else {
        COURSE_KEYS.contains(&folded.as_str()).then(|| "It belongs in the course's `solvebook.yaml`.".into())
    }
}

pub fn stray_in_question(key: &str, value: &Node) -> Option<String> {
    let is_quantity = matches!(&value.shape, Shape::Text(text) if text.starts_with(char::is_numeric));
    let is_symbol = key.chars().count() < 3 || nearest(key, ["marks", "level", "tolerance"]).is_none();
    match fold_name(key).as_str() {
        "parta" | "partb" | "references" | "theory" => Some(format!("Start `{key}:` at the left margin.")),
        "solution" | "ans" => Some("Did you mean `answer`?".into()),
        "choice" | "option" | "alternatives" => Some("Did you mean `choices`?".into()),
        "correct" | "key" => Some("Did you mean `answer`?".into()),
        "matching" | "pairs" => Some("Did you mean `match`?".into()),
        "data" => Some("Did you mean `given`?".into()),
        "unit" if is_quantity => {
            Some("A set has one `unit`, at its top. Put other units' questions in sets of their own.".into())
        }
        _ => (is_quantity && is_symbol)
            .then(|| "If it is a given, put it below `given:`, and indent it further than that word.".into()),
    }
}

fn check_ids<'a>(questions: impl IntoIterator<Item = &'a Question>, within: &str, report: &mut Report) {
    let mut seen: HashMap<&str, &Question> = HashMap::new();
    for question in questions {
        let id = question.id.as_str();
        if id.is_empty() || id.contains(['/', '#']) {
            report.push(
                Diagnostic::error(&id_place(question), "An id cannot be empty, or have `/` or `#` in it.")
                    .hint("Use letters, digits and hyphens: `valve-spring-2`."),
            );
        } else if seen.insert(id, question).is_some() {
            let error =
                Diagnostic::error(&id_place(question), format!("Two questions of this {within} have the id `{id}`."));
            report.push(
                error.hint("Give this one another. A question with no `id` has one from its place: `a1`, `b2`, `iii`."),
            );
        }
    }
}

fn id_place(question: &Question) -> Span {
    question.span.narrow(&format!("id: {}", question.id))
}

fn check_question(question: &Question, parent: Option<&Question>, report: &mut Report) {
    let task = &question.task;
    let is_worked = |question: &Question| question.task.is_calculation();
    let has_working = is_worked(question) || parent.is_some_and(is_worked) || question.parts.iter().any(is_worked);
    let mut fault =
        |span: &Span, message: String, hint: String| report.push(Diagnostic::error(span, message).hint(hint));
    let misplaced: Vec<&Text> = task
        .stated
        .iter()
        .map(|stated| &stated.symbol)
        .filter(|symbol| symbol.len() > 2 && QUESTION_KEYS.contains(&symbol.value.as_str()))
        .collect();
    for key in &misplaced {
        fault(
            &key.span,
            format!("`{key}` is indented as if it were one of the givens."),
            "Start it level with `given`.".into(),
        );
    }
    if let Some(inner) = question.parts.first().filter(|_| parent.is_some()) {
        fault(&inner.span, "A part cannot have parts of its own.".into(), "List them beside the other parts.".into());
    }
    let is_stated = question.question.is_some() || !question.parts.is_empty() || !question.derive.is_empty();
    let asks_for_working = !task.find.is_empty()
        || !task.expect.is_empty()
        || !task.stated.is_empty() && question.answer.is_none() && question.parts.is_empty();
    // A misspelt or misplaced key has had its own error.
    let is_reported = |report: &Report| {
        let mut spans = report.iter().filter(|other| other.is_error()).filter_map(|error| error.span.as_ref());
        spans.any(|span| question.span.range.contains(&span.range.start))
    };
    let (message, hint) = match (has_working, asks_for_working, is_stated) {
        (false, true, _) => (
            "This problem does not say how it is to be worked.",
            "Add a `method:` (`solvebook methods` lists them), or your own equations under `steps:`.",
        ),
        (false, false, false) => (
            "This item has no `question`.",
            "Add one. If these lines belong to the question above, take away the dash.",
        ),
        _ => return,
    };
    if !is_reported(report) {
        report.push(Diagnostic::error(&question.span, message).hint(hint));
    }
}
