//! A worked solution as plain text.

use solvebook_documents::prose::plain;
use solvebook_documents::working::{Datum, Item, Working};

pub fn write(id: &str, statement: &str, working: &Working) -> String {
    let mut blocks = vec![format!("{id}\n{}", "═".repeat(id.chars().count()))];
    blocks.extend((!statement.is_empty()).then(|| plain::markdown(statement)));
    let data = [("Given", &working.given), ("Assume", &working.assumed), ("From an earlier part", &working.carried)];
    for (heading, data) in data.into_iter().filter(|(_, data)| !data.is_empty()) {
        blocks.push(format!("{heading}:\n{}", columns(data.iter().map(datum).collect())));
    }
    for (number, section) in (1..).zip(&working.sections) {
        let items: Vec<String> = section.items.iter().map(item).collect();
        let heading = format!("{number}. {}\n", plain::line(&section.heading));
        blocks.push(if section.heading.is_empty() { String::new() } else { heading } + &items.join("\n"));
    }
    if !working.answers.is_empty() {
        let answers = working.answers.iter().map(|answer| {
            let equals = if answer.symbol.is_empty() { String::new() } else { format!("${}$ = ", answer.symbol) };
            (plain::line(&answer.name), plain::line(&(equals + &answer.value)))
        });
        blocks.push(format!("Answers:\n{}", columns(answers.collect())));
    }
    blocks.join("\n\n") + "\n"
}

fn datum(datum: &Datum) -> (String, String) {
    let source = datum.source.as_ref().map(|source| format!(" ({})", plain::line(source))).unwrap_or_default();
    (plain::line(&datum.name), plain::line(&format!("${}$", datum.math)) + &source)
}

fn item(item: &Item) -> String {
    let (text, is_answer) = match item {
        Item::Text { markdown, answer } => (plain::markdown(markdown), answer),
        Item::Equation { sides, answer } => (plain::markdown(&format!("$${}$$", sides.join(" = "))), answer),
        Item::Table { head, rows, answer } => {
            let row = |cells: &Vec<String>| format!("| {} |\n", cells.join(" | "));
            let body: String = rows.iter().map(row).collect();
            (plain::markdown(&format!("{}{}|\n{body}", row(head), "|---".repeat(head.len()))), answer)
        }
    };
    if *is_answer { text + "   Ans." } else { text }
}

fn columns(rows: Vec<(String, String)>) -> String {
    let width = rows.iter().map(|(name, _)| name.chars().count() + 2).filter(|width| *width > 2).max().unwrap_or(0);
    Vec::from_iter(rows.iter().map(|(name, value)| format!("    {name:width$}{value}"))).join("\n")
}
