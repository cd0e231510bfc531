//! The controls with which a student answers an objective question on the site.

use serde::Serialize;
use serde_json::json;

use super::blank::{Amount, amount_for_script};
use crate::prose::{Inline, Prose, line};
use crate::question::{BlankAnswer, ObjectiveKind, QuestionValues, choice_label};
use crate::single_line;

#[derive(Clone, Serialize)]
pub struct ObjectiveForm {
    /// The id of its part, or empty.
    part: String,
    /// The statement, less the choices that the controls show.
    statement: Prose,
    choices: Vec<FormChoice>,
    has_several_right: bool,
    boxes: Vec<FormBox>,
}

#[derive(Clone, Serialize)]
struct FormChoice {
    label: String,
    content: Prose,
    is_right: bool,
    /// What a student who takes it is told.
    slip: Prose,
}

/// A blank to fill, or an item to match.
#[derive(Clone, Serialize)]
struct FormBox {
    label: Prose,
    /// What may be chosen, where the answer is not typed.
    options: Vec<String>,
    unit: String,
    /// JSON for the script.
    expected: String,
}

impl ObjectiveForm {
    /// Those of a question and its parts.
    pub fn all_of(question: &QuestionValues) -> Vec<Self> {
        let parts = question.parts.iter().map(|part| (part.id.as_str(), part));
        [("", question)].into_iter().chain(parts).filter_map(|(part, asking)| Self::new(part, asking)).collect()
    }

    fn new(part: &str, asking: &QuestionValues) -> Option<Self> {
        let statement = asking.statement.clone();
        let mut form =
            Self { part: part.to_owned(), statement, choices: Vec::new(), has_several_right: false, boxes: Vec::new() };
        match &asking.objective.as_ref()?.kind {
            ObjectiveKind::Choice(values) => {
                form.statement = asking.without_offered();
                form.has_several_right = values.has_several_right();
                form.choices.extend(values.choices.iter().enumerate().map(|(index, choice)| {
                    let slip =
                        if choice.slip.is_empty() { Vec::new() } else { vec![Inline::Text("That value ".to_owned())] };
                    FormChoice {
                        label: choice_label(index),
                        content: line(choice.content.clone()),
                        is_right: choice.is_right,
                        slip: line([slip, choice.slip.clone()].concat()),
                    }
                }));
            }
            ObjectiveKind::Matching(values) => {
                let items = (1..).zip(&values.left).zip(values.answers());
                form.boxes.extend(items.map(|((number, item), answer)| FormBox {
                    label: single_line::prefixed(&format!("{number}. "), &line(item.content.clone())),
                    options: (0..values.right.len()).map(choice_label).collect(),
                    unit: String::new(),
                    expected: json!(choice_label(answer)).to_string(),
                }));
            }
            ObjectiveKind::Blanks(blanks) => {
                let boxes =
                    blanks.iter().enumerate().map(|(index, blank)| (BlankAnswer::label(index, blanks.len()), blank));
                form.boxes.extend(boxes.filter_map(|(label, blank)| FormBox::of_blank(&label, blank)));
            }
        }
        (!form.choices.is_empty() || !form.boxes.is_empty()).then_some(form)
    }
}

impl FormBox {
    /// `None` for an answer that no keyboard can give.
    fn of_blank(label: &str, blank: &BlankAnswer) -> Option<Self> {
        let (expected, unit) = match &blank.number {
            Some(number) => (amount_for_script(&Amount::of_blank(number)), number.unit.plain().to_owned()),
            None => (json!(Some(blank.typed()).filter(|spellings| !spellings.is_empty())?), String::new()),
        };
        Some(Self { label: Prose::literal(label), options: Vec::new(), unit, expected: expected.to_string() })
    }
}
