//! Which choices an `answer` names: each by its text, its letter, or both.

use super::choices::item_text;
use super::labels::{Label, choice_letter};
use super::{comparable, references};
use crate::diagnostic::{Diagnostic, Report, Text, nearest};
use crate::yaml::Node;

struct Choices<'a> {
    texts: &'a [Text],
    /// Whether the author labelled them 1, 2, 3.
    has_numbers: bool,
}

/// Their indexes.
pub fn right_choices(answer: &Node, texts: &[Text], has_numbers: bool, report: &mut Report) -> Vec<usize> {
    let (choices, mut right) = (Choices { texts, has_numbers }, Vec::new());
    if answer.items().is_empty() {
        report.push(Diagnostic::error(&answer.span, "This list of answers is empty.").hint("Name the right choice."));
    }
    for item in answer.items() {
        let Some(text) = item_text(item, report) else { continue };
        for index in report.keep(choices.named_by(&text)).unwrap_or_default() {
            if right.contains(&index) {
                let message = format!("The answer names {} twice.", choices.describe(index));
                report.push(Diagnostic::error(&text.span, message).hint("Name each right choice once."));
            }
            right.push(index);
        }
    }
    let denial = right.iter().find(|index| references::denies_all(&texts[**index]));
    if let Some(index) = denial.filter(|_| right.len() > 1 && !report.has_errors()) {
        let message = format!("{} cannot be right together with another choice.", choices.describe(*index));
        report.push(Diagnostic::error(&answer.span, message).hint("Take one of them out of the answer."));
    }
    right
}

impl Choices<'_> {
    /// `` `(c) pascal` ``, which is also a way to name it that is never in doubt.
    fn describe(&self, index: usize) -> String {
        format!("`({}) {}`", choice_letter(index), self.texts[index])
    }

    fn named_by(&self, answer: &Text) -> Result<Vec<usize>, Diagnostic> {
        let by_text = self.with_text(answer);
        match (by_text, self.with_label(answer, by_text.is_some())) {
            (Some(text), Some(label)) if text != label => {
                let [by_text, by_label] = [text, label].map(|index| self.describe(index));
                let message = format!("`{answer}` is the text of one choice, and could be the label of another.");
                let hint = format!("Give the letter and the text together: {by_text} or {by_label}.");
                Err(Diagnostic::error(&answer.span, message).hint(hint))
            }
            (Some(index), _) | (_, Some(index)) => Ok(vec![index]),
            (None, None) => match self.with_label_and_text(answer)? {
                Some(index) => Ok(vec![index]),
                None => self.with_labels(answer).ok_or_else(|| self.no_such_choice(answer)),
            },
        }
    }

    fn with_text(&self, answer: &str) -> Option<usize> {
        let only = |spelling: &dyn Fn(&str) -> String| {
            let mut found = (0..self.texts.len()).filter(|index| spelling(&self.texts[*index]) == spelling(answer));
            found.next().filter(|_| found.next().is_none())
        };
        let is_true_or_false = self.texts.iter().all(|text| ["true", "false"].contains(&&*text.to_lowercase()));
        // The case of a unit's prefix is never forgiven.
        let in_any_case = |text: &str| match text.contains(char::is_numeric) {
            true => comparable(text).replace(' ', ""),
            false => comparable(text).to_lowercase(),
        };
        let initial = |text: &str| text.chars().take(1).flat_map(char::to_lowercase).collect();
        only(&comparable)
            .or_else(|| only(&in_any_case))
            .or_else(|| only(&initial).filter(|_| is_true_or_false && answer.len() == 1))
    }

    /// A number is a label where the author's labels were numbers. It might be one where the choices are 1 to n.
    fn with_label(&self, answer: &str, is_a_text: bool) -> Option<usize> {
        let lower = answer.to_lowercase();
        let bare = ["option", "choice"].iter().find_map(|word| lower.strip_prefix(word)).unwrap_or(&lower);
        let label = Label::parse(bare).filter(|label| label.index < self.texts.len())?;
        let is_a_place = |text: &Text| text.parse().is_ok_and(|number| (1..=self.texts.len()).contains(&number));
        (!label.is_number || self.has_numbers || is_a_text && self.texts.iter().all(is_a_place)).then_some(label.index)
    }

    fn with_label_and_text(&self, answer: &Text) -> Result<Option<usize>, Diagnostic> {
        let Some((label, rest)) = Label::split(answer) else { return Ok(None) };
        match self.with_text(rest) {
            Some(index) if index != label.index => {
                let message = format!("The label and the text of `{answer}` name different choices.");
                Err(Diagnostic::error(&answer.span, message).hint(format!("That text is {}.", self.describe(index))))
            }
            found => Ok(found),
        }
    }

    /// `a, c`, with no square brackets. It is not read so where it might mean a choice such as "both (a) and (c)".
    fn with_labels(&self, answer: &str) -> Option<Vec<usize>> {
        let is_reference = |text: &Text| references::refers_to_others(text, self.texts.len(), self.has_numbers);
        let pieces = answer.split([',', ';', '&', ' ']).filter(|piece| !["", "and"].contains(piece));
        let index_of = |piece: &str| {
            self.with_label(piece, false).filter(|index| self.with_text(piece).is_none_or(|other| other == *index))
        };
        let indexes: Vec<usize> = pieces.map(index_of).collect::<Option<_>>()?;
        (indexes.len() > 1 && !self.texts.iter().any(is_reference)).then_some(indexes)
    }

    fn no_such_choice(&self, answer: &Text) -> Diagnostic {
        let error = Diagnostic::error(&answer.span, format!("The answer `{answer}` is not one of the choices."));
        let place = Label::parse(answer).filter(|label| label.is_number && label.index < self.texts.len());
        let last = choice_letter(self.texts.len() - 1);
        error.hint(match (place, nearest(answer, self.texts.iter().map(|text| &**text))) {
            (Some(Label { index, .. }), _) => format!("If it means {}, write `{}`.", self.describe(index), choice_letter(index)),
            (_, Some(text)) if answer.chars().count() > 2 => format!("Did you mean `{text}`?"),
            _ => format!(
                "Give a choice's text or its letter, from `a` to `{last}`. Several go in square brackets, and a reason under `explanation:`."
            ),
        })
    }
}
