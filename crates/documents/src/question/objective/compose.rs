//! Reads the words of an objective question, and works out the choices of a calculation.

use solvebook_engine::choices::{Posed, right_choices};
use solvebook_engine::course::{Blank, Choice, ChoiceList, Matching, Objective, ObjectiveForm, SlipChoices};
use solvebook_engine::diagnostic::{Span, Text};
use solvebook_engine::solve::Solved;
use solvebook_engine::variant::DEFAULT_SEED;

use super::{BlankAnswer, ChoiceValues, LeftItem, MatchingValues, ObjectiveKind, OfferedChoice, RightItem, Shuffle};
use crate::prose::{Inline, Reader, plain};
use crate::working::{ValueChoice, check_slips, fill_line, value_choices};

/// `posed` is its calculation, if it has one that was solved. `solutions` fill its slots.
pub fn compose(
    objective: &Objective,
    posed: Option<&Posed>,
    solutions: &[&Solved],
    reader: &mut Reader,
) -> Option<ObjectiveKind> {
    let mut read = |text: &Text| fill_line(text, solutions, reader);
    Some(match &objective.form {
        ObjectiveForm::Choices(list) => {
            let mut values = choices(list, &mut read);
            if let Some(posed) = posed {
                let printed: Vec<String> =
                    values.choices.iter().map(|choice| plain::inlines(&choice.content)).collect();
                let right = right_choices(posed, list, &printed, &objective.span, reader.report);
                values.choices.iter_mut().for_each(|choice| choice.is_right = right.contains(&choice.place));
            }
            ObjectiveKind::Choice(values)
        }
        ObjectiveForm::Slips(wanted) => ObjectiveKind::Choice(from_slips(wanted, &objective.span, posed?, reader)?),
        ObjectiveForm::Blanks(blanks) => {
            let answer = |blank: &Blank| BlankAnswer {
                spellings: blank.spellings.iter().map(&mut read).collect(),
                number: blank.number.clone(),
            };
            ObjectiveKind::Blanks(blanks.iter().map(answer).collect())
        }
        ObjectiveForm::Matching(pairs) => ObjectiveKind::Matching(matching(pairs, &mut read)),
    })
}

type Read<'a> = &'a mut dyn FnMut(&Text) -> Vec<Inline>;

fn choices(list: &ChoiceList, read: Read) -> ChoiceValues {
    let offered = |(place, choice): (usize, &Choice)| OfferedChoice {
        place,
        content: read(&choice.text),
        is_right: choice.is_right,
        stays_last: choice.stays_last,
        slip: Vec::new(),
    };
    ChoiceValues {
        choices: list.choices.iter().enumerate().map(offered).collect(),
        is_true_or_false: list.is_true_or_false,
        may_shuffle: list.may_shuffle,
    }
}

/// They are mixed from the start, since the right one is worked out first.
fn from_slips(wanted: &SlipChoices, span: &Span, posed: &Posed, reader: &mut Reader) -> Option<ChoiceValues> {
    check_slips(&wanted.slips, posed.solved, reader);
    let slips = posed.slips(wanted, span, reader.report)?;
    let offered = |(place, ValueChoice { content, slip })| OfferedChoice {
        place,
        content,
        is_right: place == 0,
        stays_last: false,
        slip,
    };
    let choices = value_choices(posed.solved, &slips).into_iter().enumerate().map(offered).collect();
    let mut values = ChoiceValues { choices, is_true_or_false: false, may_shuffle: wanted.may_shuffle };
    let question = format!("{}/{}", posed.solved.id, slips.right.keyed());
    values.shuffle(Shuffle { seed: DEFAULT_SEED, version: 0, question: &question });
    values.choices.iter_mut().enumerate().for_each(|(place, choice)| choice.place = place);
    Some(values)
}

fn matching(pairs: &Matching, read: Read) -> MatchingValues {
    let headings = match &pairs.headings {
        Some(headings) => [read(&headings[0]), read(&headings[1])],
        None => ["List I", "List II"].map(|words| vec![Inline::Text(words.to_owned())]),
    };
    let left = pairs.left.iter().map(|(item, answer)| LeftItem { content: read(item), answer: *answer }).collect();
    let right = pairs.right.iter().enumerate().map(|(place, item)| RightItem { place, content: read(item) }).collect();
    let mut values = MatchingValues { headings, left, right };
    let question = pairs.left.first().map_or("", |(item, _)| item);
    values.shuffle(Shuffle { seed: DEFAULT_SEED, version: 0, question });
    values
}
