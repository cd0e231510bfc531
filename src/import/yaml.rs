//! A set as YAML that a lecturer can go on to edit.

use std::collections::HashSet;
use std::fmt::Write;

use super::markdown::from_cell;
use super::rows::ImportedQuestion;
use super::{slug, words};

/// Words that say nothing of which question it is.
const FILLER: &str = "a an and any are between briefly by define describe discuss do does explain for give how in is \
    its list meant mean mention name of on out state the to what when which why with write you";
const WORDS_IN_ID: usize = 4;

/// The rows have one subject and one unit.
pub fn write_set(rows: &[ImportedQuestion]) -> String {
    let mut yaml = String::new();
    let units = || rows.iter().filter_map(|row| row.unit.as_ref());
    let title = units().map(|unit| unit.title.as_str()).find(|title| !title.is_empty());
    line(&mut yaml, "", "title", &title.unwrap_or("Question Bank").replace('\\', "∖").replace('$', "\\$"));
    if let Some(unit) = units().next().filter(|unit| !unit.number.is_empty()) {
        line(&mut yaml, "", "unit", &unit.number);
        line(&mut yaml, "", "unit_word", if unit.word == "Unit" { "" } else { unit.word });
    }
    line(&mut yaml, "", "subject", rows.first().map_or("", |row| &row.subject));
    let mut ids = HashSet::new();
    for (key, is_short) in [("part_a", true), ("part_b", false)] {
        for (index, row) in rows.iter().filter(|row| row.is_short == is_short).enumerate() {
            yaml += &if index == 0 { format!("\n{key}:\n") } else { "\n".to_owned() };
            question(&mut yaml, row, &unique_id(row, &mut ids));
        }
    }
    yaml
}

/// An id made from the question's words stays the same when the rows are reordered, and so do the links to it.
fn unique_id(row: &ImportedQuestion, taken: &mut HashSet<String>) -> String {
    let key_words =
        words(&row.question).into_iter().filter(|word| !FILLER.split_whitespace().any(|filler| filler == word));
    let from_words = slug(&key_words.take(WORDS_IN_ID).collect::<Vec<_>>().join(" "));
    let stem =
        [slug(&row.id), from_words].into_iter().find(|id| !id.is_empty()).unwrap_or_else(|| "question".to_owned());
    let id = if taken.contains(&stem) {
        // The jump keeps a stem that repeats thousands of times from being slow.
        (2..20).chain(taken.len()..).map(|number| format!("{stem}-{number}")).find(|id| !taken.contains(id))
    } else {
        None
    };
    let id = id.unwrap_or(stem);
    taken.insert(id.clone());
    id
}

fn question(yaml: &mut String, row: &ImportedQuestion, id: &str) {
    let indent = "    ";
    line(yaml, "  - ", "id", id);
    line(yaml, indent, "question", &from_cell(&row.question));
    line(yaml, indent, "answer", &from_cell(&row.answer));
    line(yaml, indent, "marks", &row.marks.map(|marks| marks.to_string()).unwrap_or_default());
    line(yaml, indent, "co", &row.co);
    line(yaml, indent, "level", &row.level);
    for (key, items) in [("asked", &row.asked), ("tags", &row.tags)] {
        if !items.is_empty() {
            let items: Vec<String> = items.iter().map(|item| scalar(item, ",[]{}")).collect();
            _ = writeln!(yaml, "{indent}{key}: [{}]", items.join(", "));
        }
    }
    line(yaml, indent, "note", &from_cell(&row.note));
}

fn line(yaml: &mut String, indent: &str, key: &str, text: &str) {
    if text.contains('\n') {
        _ = writeln!(yaml, "{indent}{key}: |");
        for line in text.lines() {
            _ = writeln!(yaml, "{}", format!("{indent}  {line}").trim_end());
        }
    } else if !text.is_empty() {
        _ = writeln!(yaml, "{indent}{key}: {}", scalar(text, ""));
    }
}

/// In single quotes wherever YAML could take the text for anything else.
fn scalar(text: &str, also_special: &str) -> String {
    let is_plain = text.starts_with(char::is_alphanumeric)
        && !text.contains(|c| c == ':' || c == '#' || also_special.contains(c))
        && !text.eq_ignore_ascii_case("null");
    if is_plain { text.to_owned() } else { format!("'{}'", text.replace('\'', "''")) }
}
