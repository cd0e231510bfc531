//! An objective question's choices and answer.

use serde_json::{Value, json};
use solvebook_documents::prose::{Inline, plain};
use solvebook_documents::question::{
    BlankAnswer, Detail, ObjectiveKind, OfferedChoice, PreparedQuestion, QuestionValues,
};
use solvebook_documents::{Context, Host, QuestionRef};
use solvebook_engine::course::{Course, choice_letter};
use solvebook_engine::diagnostic::Report;
use solvebook_engine::library::Library;
use solvebook_engine::variant::Variant;

/// One question at a time needs no help with speed.
struct PlainHost;

impl Host for PlainHost {}

/// The question as documents have it, if it or a part is objective and nothing in it is at fault.
pub fn values(
    source: &QuestionRef,
    variant: &Variant,
    course: &Course,
    library: &Library,
    report: &mut Report,
) -> Option<QuestionValues> {
    if variant.question.with_parts().all(|each| each.objective.is_none()) {
        return None;
    }
    let context = Context { course, library, seed: None, host: &PlainHost };
    let prepared =
        PreparedQuestion::new(source, Some(variant.clone()), None, Detail::WithoutDrawings, &context, report);
    (!report.has_errors()).then_some(prepared.values)
}

pub fn json(id: &str, question: &QuestionValues) -> Option<Value> {
    let (objective, stem) = (question.objective.as_ref()?, plain::blocks(question.stem().blocks()));
    let mut entry = json!({"id": id, "question": stem, "answer": text(&objective.answer_in_line())});
    let (kind, key, items): (&str, &str, Vec<Value>) = match &objective.kind {
        ObjectiveKind::Choice(values) => (
            if values.is_true_or_false { "true-or-false" } else { "choice" },
            "choices",
            values.choices.iter().enumerate().map(choice).collect(),
        ),
        ObjectiveKind::Blanks(blanks) => ("blanks", "blanks", blanks.iter().map(blank).collect()),
        ObjectiveKind::Matching(values) => {
            let right = values.right.iter().enumerate();
            entry["right"] = right
                .map(|(index, item)| json!({"letter": choice_letter(index), "text": text(&item.content)}))
                .collect();
            let left = values.left.iter().zip(values.answers());
            (
                "matching",
                "left",
                left.map(|(item, index)| json!({"text": text(&item.content), "match": choice_letter(index)})).collect(),
            )
        }
    };
    (entry["kind"], entry[key]) = (kind.into(), items.into());
    if !objective.explanation.blocks().is_empty() {
        entry["explanation"] = plain::blocks(objective.explanation.blocks()).into();
    }
    Some(entry)
}

fn text(inlines: &[Inline]) -> String {
    plain::inlines(inlines).replace('\u{a0}', " ")
}

fn choice((index, choice): (usize, &OfferedChoice)) -> Value {
    let mut entry = json!({"letter": choice_letter(index), "text": text(&choice.content), "right": choice.is_right});
    if !choice.slip.is_empty() {
        entry["slip"] = text(&choice.slip).into();
    }
    entry
}

fn blank(blank: &BlankAnswer) -> Value {
    let mut entry = json!({"accepted": Vec::from_iter(blank.spellings.iter().map(|spelling| text(spelling)))});
    if let Some(number) = &blank.number {
        let si = |sign: f64| number.unit.to_si(number.value + sign * number.margin);
        entry["si"] = json!({"least": si(-1.0), "most": si(1.0)});
    }
    entry
}
