//! Reads the words of an objective question.

use solvebook_engine::course::{Blank, Choice, ChoiceList, Matching, Objective, ObjectiveForm};
use solvebook_engine::diagnostic::Text;
use solvebook_engine::variant::DEFAULT_SEED;

use super::{BlankAnswer, ChoiceValues, LeftItem, MatchingValues, ObjectiveKind, OfferedChoice, RightItem, Shuffle};
use crate::prose::{Inline, Reader};

pub fn compose(objective: &Objective, reader: &mut Reader) -> Option<ObjectiveKind> {
    let mut read = |text: &Text| reader.inlines(text, &text.span);
    Some(match &objective.form {
        ObjectiveForm::Choices(list) => ObjectiveKind::Choice(choices(list, &mut read)),
        ObjectiveForm::Slips(_) => return None,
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
