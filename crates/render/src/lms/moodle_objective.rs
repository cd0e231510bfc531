//! Moodle's own types for choices, true or false, a word and matching.

use solvebook_documents::bank::{QuizChoice, QuizChoices, QuizMatching};

use super::html::QuizHtml;
use super::moodle_xml::{html_content, wildcards_escaped};
use crate::html::escape;

/// The name of a type, and the elements that only it has.
pub struct Settings {
    pub type_name: &'static str,
    pub xml: String,
}

pub fn choice(choices: &QuizChoices<QuizHtml>) -> Settings {
    if choices.is_true_or_false {
        return true_or_false(choices);
    }
    let right = choices.count_right();
    let wrong = choices.choices.len() - right;
    let answer = |choice: &QuizChoice<QuizHtml>| {
        // Where several are right, the wrong ones together take off the whole mark, so ticking every box earns nothing.
        let fraction = match (choice.is_right, right) {
            (true, _) => share(right),
            (false, 1) => "0".to_owned(),
            (false, _) => format!("-{}", share(wrong)),
        };
        format!(
            "<answer fraction=\"{fraction}\" format=\"html\">{}</answer>\n",
            html_content(choice.content.for_moodle(), &choice.content.attachments)
        )
    };
    let xml = format!(
        "<single>{}</single>\n<shuffleanswers>{}</shuffleanswers>\n<answernumbering>abc</answernumbering>\n\
         <showstandardinstruction>0</showstandardinstruction>\n{}",
        right == 1,
        choices.may_shuffle,
        choices.choices.iter().map(answer).collect::<String>()
    );
    Settings { type_name: "multichoice", xml }
}

/// As a percentage, to the five decimals of Moodle's list of grades. It has one for each count up to 10.
fn share(count: usize) -> String {
    ((1e7 / count as f64).round() / 1e5).to_string()
}

fn true_or_false(choices: &QuizChoices<QuizHtml>) -> Settings {
    let is_true = choices.choices.iter().any(|choice| choice.is_right && choice.content.for_moodle() == "True");
    let answer = |value: bool| {
        format!("<answer fraction=\"{}\"><text>{value}</text></answer>\n", if value == is_true { 100 } else { 0 })
    };
    Settings { type_name: "truefalse", xml: format!("<penalty>1</penalty>\n{}{}", answer(true), answer(false)) }
}

pub fn short_answer(spellings: &[String]) -> Settings {
    let answer = |spelling: &String| {
        format!("<answer fraction=\"100\"><text>{}</text></answer>\n", escape(&wildcards_escaped(spelling)))
    };
    Settings {
        type_name: "shortanswer",
        xml: format!("<usecase>0</usecase>\n{}", spellings.iter().map(answer).collect::<String>()),
    }
}

/// Moodle always mixes the lists. A spare option is a subquestion with no text.
pub fn matching(matching: &QuizMatching<QuizHtml>) -> Settings {
    let subquestion = |content: String, option: &String| {
        format!(
            "<subquestion format=\"html\">{content}<answer><text>{}</text></answer></subquestion>\n",
            escape(&escape(option))
        )
    };
    let items = matching.items.iter().map(|(item, answer)| {
        subquestion(html_content(item.for_moodle(), &item.attachments), &matching.options[*answer])
    });
    let is_spare = |(index, _): &(usize, &String)| matching.items.iter().all(|(_, answer)| answer != index);
    let spares = matching
        .options
        .iter()
        .enumerate()
        .filter(is_spare)
        .map(|(_, option)| subquestion("<text></text>".to_owned(), option));
    Settings {
        type_name: "matching",
        xml: format!("<shuffleanswers>false</shuffleanswers>\n{}", items.chain(spares).collect::<String>()),
    }
}
