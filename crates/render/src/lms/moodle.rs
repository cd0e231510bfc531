//! Moodle XML.

use std::fmt::Write;

use solvebook_documents::bank::{Accepted, Band, Choice, ItemKind, QuizBlank};
use solvebook_engine::course::fingerprint;
use solvebook_engine::quantity::same;

use super::boxes::{self, AnswerBox};
use super::item::WrittenItem;
use super::moodle_objective::{self, Settings};
use super::moodle_xml::{html_content, wildcards_escaped};
use super::{Quiz, html};
use crate::html::escape;
use crate::pictures::Attachment;

pub const PICTURE_FOLDER: &str = "@@PLUGINFILE@@";
/// The lengths of the columns in Moodle's database.
const LONGEST_ID: usize = 100;
const LONGEST_NAME: usize = 255;

pub fn write(quizzes: &[&Quiz]) -> String {
    let mut xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n".to_owned();
    for quiz in quizzes {
        let mut current_category = String::new();
        // Two sets may have one title, and their pools must not run together.
        let title = format!("{} ({})", quiz.title, quiz.name);
        for pool in &quiz.pools {
            // Moodle draws a random question from a category, so each pool of variants is one.
            let pool_level = (pool.variants.len() > 1).then_some(&pool.id);
            let levels = quiz.within.iter().chain([&title]).chain(pool_level);
            let category: String =
                levels.map(|name| format!("/{}", shortened(name).trim_matches('/').replace('/', "//"))).collect();
            if category != current_category {
                let path = escape(&category);
                _ = writeln!(
                    xml,
                    "<question type=\"category\"><category><text>$course$/top{path}</text></category></question>"
                );
            }
            current_category = category;
            for (index, item) in pool.variants.iter().enumerate() {
                xml += &question(&quiz.name, &pool.id_of(index), item);
            }
        }
    }
    xml + "</quiz>\n"
}

/// What differs between Moodle's types of question.
struct TypedQuestion {
    type_name: &'static str,
    /// HTML, with its boxes.
    statement: String,
    /// The elements that only this type has.
    settings: String,
}

fn question(set: &str, id: &str, item: &WrittenItem) -> String {
    let TypedQuestion { type_name, statement, settings } = match &item.kind {
        ItemKind::Essay { is_long } => essay(item, *is_long),
        ItemKind::Blanks(blanks) => match &blanks[..] {
            [blank @ QuizBlank { accepted: Accepted::Number(band), .. }] => numerical(item, blank, band),
            [QuizBlank { accepted: Accepted::Words(spellings), .. }] => {
                objective(item, moodle_objective::short_answer(spellings))
            }
            _ => cloze(item, blanks),
        },
        ItemKind::Choice(choices) => objective(item, moodle_objective::choice(choices)),
        ItemKind::Matching(matching) => objective(item, moodle_objective::matching(matching)),
    };
    let tags: String = item.tags.iter().map(|tag| format!("<tag><text>{}</text></tag>", escape(tag))).collect();
    format!(
        "<question type=\"{type_name}\">\n<name><text>{}</text></name>\n<idnumber>{}</idnumber>\n\
         {}{}{settings}<tags>{tags}</tags>\n</question>\n",
        escape(&shortened(&format!("{id}: {}", item.summary))),
        escape(&id_number(&format!("{set}/{id}"))),
        html_field("questiontext", &statement, &item.statement.attachments),
        html_field("generalfeedback", item.solution.for_moodle(), &item.solution.attachments),
    )
}

fn objective(item: &WrittenItem, Settings { type_name, xml }: Settings) -> TypedQuestion {
    let settings = format!("<defaultgrade>{}</defaultgrade>\n{xml}", item.marks);
    TypedQuestion { type_name, statement: boxes::without_comments(item.statement.for_moodle()), settings }
}

fn essay(item: &WrittenItem, is_long: bool) -> TypedQuestion {
    // A student can send a sketch only as a file.
    let (lines, files) = if is_long { (30, 3) } else { (10, 0) };
    let settings = format!(
        "<defaultgrade>{}</defaultgrade>\n<responseformat>editor</responseformat>\n<responserequired>1</responserequired>\n\
         <responsefieldlines>{lines}</responsefieldlines>\n<attachments>{files}</attachments>\n{}",
        item.marks,
        html_field("graderinfo", item.solution.for_moodle(), &item.solution.attachments)
    );
    TypedQuestion { type_name: "essay", statement: boxes::without_comments(item.statement.for_moodle()), settings }
}

fn numerical(item: &WrittenItem, blank: &QuizBlank, band: &Band) -> TypedQuestion {
    let prompt = AnswerBox { part: blank.part, html: format!("<p>{}</p>\n", html::line(&blank.prompt)) };
    let statement = boxes::insert(item.statement.for_moodle(), vec![prompt]);
    let settings = format!(
        "<defaultgrade>{}</defaultgrade>\n\
         <answer fraction=\"100\"><text>{}</text><tolerance>{}</tolerance></answer>\n\
         <unitgradingtype>0</unitgradingtype>\n<showunits>3</showunits>\n",
        item.marks,
        band.value(),
        band.margin()
    );
    TypedQuestion { type_name: "numerical", statement, settings }
}

fn cloze(item: &WrittenItem, blanks: &[QuizBlank]) -> TypedQuestion {
    // Weights must be whole, so they are the marks multiplied by the least number that makes them so.
    let are_whole =
        |factor: &f64| blanks.iter().all(|blank| same(blank.marks * factor, (blank.marks * factor).round()));
    let factor = (1..=100).map(f64::from).find(are_whole).unwrap_or(100.0);
    let answer_box = |blank: &QuizBlank| {
        let label = escape_outside_gap(&html::line(&blank.label));
        let weight = (blank.marks * factor).round().max(1.0);
        let unit = blank.accepted.band().map(|band| escape_outside_gap(&escape(&band.unit.after_box())));
        let line = format!("{label}: {{{weight}:{}}} {}", gap(&blank.accepted), unit.unwrap_or_default());
        AnswerBox { part: blank.part, html: format!("<p>{}</p>\n", line.trim_end()) }
    };
    let statement = escape_outside_gap(item.statement.for_moodle());
    let mut statement = boxes::insert(&statement, blanks.iter().map(answer_box).collect());
    if let Some(prompt) = QuizBlank::shared_prompt(blanks) {
        _ = write!(statement, "\n<p>{}</p>", html::line(&prompt));
    }
    TypedQuestion { type_name: "cloze", statement, settings: String::new() }
}

fn gap(accepted: &Accepted) -> String {
    match accepted {
        Accepted::Number(band) => format!("NUMERICAL:={}:{}", band.value(), band.margin()),
        Accepted::Choice(choices) => {
            let option =
                |choice: &Choice| format!("{}{}", if choice.is_right { "=" } else { "" }, escape_in_gap(choice.words));
            format!("MULTICHOICE:{}", choices.iter().map(option).collect::<Vec<_>>().join("~"))
        }
        Accepted::Name(name) => format!("SHORTANSWER:={}", escape_in_gap(name)),
        Accepted::Words(spellings) => {
            let alternatives: Vec<String> =
                spellings.iter().map(|spelling| format!("={}", escape_in_gap(spelling))).collect();
            format!("SHORTANSWER:{}", alternatives.join("~"))
        }
    }
}

/// Moodle would take an author's `{1:` or `{#` for a gap.
fn escape_outside_gap(html: &str) -> String {
    let mut pieces = html.split('{');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |all, piece| {
        let is_like_gap = piece.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with([':', '#']);
        all + if is_like_gap { "&#123;" } else { "{" } + piece
    })
}

fn escape_in_gap(text: &str) -> String {
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;");
    wildcards_escaped(&escaped).replace('}', "\\}").replace('#', "\\#").replace('~', "&#126;")
}

fn html_field(tag: &str, html: &str, attachments: &[Attachment]) -> String {
    format!("<{tag} format=\"html\">{}</{tag}>\n", html_content(html, attachments))
}

fn shortened(name: &str) -> String {
    name.chars().take(LONGEST_NAME).collect()
}

fn id_number(id: &str) -> String {
    if id.chars().count() > LONGEST_ID { fingerprint(id.as_bytes()) } else { id.to_owned() }
}
