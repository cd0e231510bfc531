//! The XML by which a QTI item takes an answer and marks it.

use solvebook_documents::bank::{Accepted, Choice, QuizChoice, QuizChoices, QuizMatching};

use super::html::QuizHtml;
use crate::html::escape;

pub struct Response {
    pub kind: &'static str,
    pub answer_ids: String,
    pub input: String,
    /// Its `respcondition` elements.
    pub scoring: String,
}

pub fn material(html: &str) -> String {
    format!("<material><mattext texttype=\"text/html\">{}</mattext></material>", escape(html.trim()))
}

fn compare(tag: &str, value: &str) -> String {
    format!("<{tag} respident=\"response1\">{value}</{tag}>")
}

/// Full marks where the condition holds.
fn scored(condition: &str) -> String {
    format!(
        "<respcondition continue=\"No\"><conditionvar>{condition}</conditionvar>\
         <setvar action=\"Set\" varname=\"SCORE\">100</setvar></respcondition>\n"
    )
}

fn typed(fib: &str, label: &str) -> String {
    format!(
        "<response_str ident=\"response1\" rcardinality=\"Single\"><render_fib{fib}>\
         <response_label ident=\"answer1\"{label}/></render_fib></response_str>"
    )
}

fn typed_words() -> String {
    typed("", " rshuffle=\"No\"")
}

/// One of the things to pick from.
struct Offered {
    id: String,
    html: String,
    is_right: bool,
}

impl Response {
    pub fn essay() -> Self {
        let scoring =
            "<respcondition continue=\"No\"><conditionvar><other/></conditionvar></respcondition>\n".to_owned();
        Self { kind: "essay_question", answer_ids: String::new(), input: typed_words(), scoring }
    }

    pub fn blank(id: &str, accepted: &Accepted) -> Self {
        let answer_ids = format!("{id}_answer");
        let words = |spellings: &[String]| {
            let scoring =
                scored(&spellings.iter().map(|spelling| compare("varequal", &escape(spelling))).collect::<String>());
            Self { kind: "short_answer_question", answer_ids: answer_ids.clone(), input: typed_words(), scoring }
        };
        match accepted {
            Accepted::Name(name) => words(std::slice::from_ref(name)),
            Accepted::Words(spellings) => words(spellings),
            Accepted::Number(band) => {
                let [exact, least, most] =
                    [("varequal", band.value()), ("vargte", band.least()), ("varlte", band.most())]
                        .map(|(tag, number)| compare(tag, &number.to_string()));
                let scoring = scored(&format!("<or>{exact}<and>{least}{most}</and></or>"));
                Self { kind: "numerical_question", answer_ids, input: typed(" fibtype=\"Decimal\"", ""), scoring }
            }
            Accepted::Choice(choices) => {
                let offered = |choice: &Choice| Offered {
                    id: format!("{id}_{}", choice.id),
                    html: escape(choice.words),
                    is_right: choice.is_right,
                };
                Self::picked(&choices.iter().map(offered).collect::<Vec<_>>())
            }
        }
    }

    /// Canvas shows no letters of its own.
    pub fn choice(id: &str, choices: &QuizChoices<QuizHtml>) -> Self {
        let offered = |(index, choice): (usize, &QuizChoice<QuizHtml>)| {
            let label = if choices.needs_labels { format!("{} ", choice.label) } else { String::new() };
            Offered { id: format!("{id}_{index}"), html: label + choice.content.for_qti(), is_right: choice.is_right }
        };
        let response = Self::picked(&choices.choices.iter().enumerate().map(offered).collect::<Vec<_>>());
        Self { kind: if choices.is_true_or_false { "true_false_question" } else { response.kind }, ..response }
    }

    fn picked(offered: &[Offered]) -> Self {
        let is_single = offered.iter().filter(|each| each.is_right).count() == 1;
        let label =
            |each: &Offered| format!("<response_label ident=\"{}\">{}</response_label>", each.id, material(&each.html));
        let test = |each: &Offered| match (compare("varequal", &each.id), each.is_right) {
            (equal, true) => equal,
            (_, false) if is_single => String::new(),
            (equal, false) => format!("<not>{equal}</not>"),
        };
        let tests: String = offered.iter().map(test).collect();
        Self {
            kind: if is_single { "multiple_choice_question" } else { "multiple_answers_question" },
            answer_ids: offered.iter().map(|each| &*each.id).collect::<Vec<_>>().join(","),
            input: format!(
                "<response_lid ident=\"response1\" rcardinality=\"{}\"><render_choice>{}</render_choice></response_lid>",
                if is_single { "Single" } else { "Multiple" },
                offered.iter().map(label).collect::<String>()
            ),
            scoring: scored(&if is_single { tests } else { format!("<and>{tests}</and>") }),
        }
    }

    /// Canvas takes the first number in an option's ident for its id, so each is a number and no more.
    pub fn matching(matching: &QuizMatching<QuizHtml>) -> Self {
        let (item_id, option_id) = (|index: usize| 1001 + index, |index: usize| 2001 + index);
        let option = |(index, text): (usize, &String)| {
            format!(
                "<response_label ident=\"{}\"><material><mattext>{}</mattext></material></response_label>",
                option_id(index),
                escape(text)
            )
        };
        let options: String = matching.options.iter().enumerate().map(option).collect();
        let (mut input, mut scoring, share) = (String::new(), String::new(), 100.0 / matching.items.len() as f64);
        for (index, (item, answer)) in matching.items.iter().enumerate() {
            let (id, answer) = (item_id(index), option_id(*answer));
            input += &format!(
                "<response_lid ident=\"response_{id}\">{}<render_choice>{options}</render_choice></response_lid>",
                material(item.for_qti())
            );
            scoring += &format!(
                "<respcondition><conditionvar><varequal respident=\"response_{id}\">{answer}</varequal></conditionvar>\
                 <setvar action=\"Add\" varname=\"SCORE\">{share:.2}</setvar></respcondition>\n"
            );
        }
        let answer_ids =
            (0..matching.items.len()).map(|index| item_id(index).to_string()).collect::<Vec<_>>().join(",");
        Self { kind: "matching_question", answer_ids, input, scoring }
    }
}
