//! A worked solution as plain text.

use solvebook_documents::prose::math::Equation;
use solvebook_documents::prose::{Align, Block, Table, plain};
use solvebook_documents::question::data_in_full;
use solvebook_documents::working::{Answer, Datum, Item, Working};

/// A line of the data or of the answers.
struct ListedValue {
    name: String,
    value: String,
}

/// `closing` is the answer to an objective question.
pub fn write(id: &str, statement: &[Block], working: &Working, closing: &[Block]) -> String {
    let mut blocks = vec![format!("{id}\n{}", "═".repeat(id.chars().count()))];
    if !statement.is_empty() {
        blocks.push(plain::blocks(statement));
    }
    for (heading, data) in data_in_full(working).into_iter().filter(|(_, data)| !data.is_empty()) {
        blocks.push(format!("{heading}:\n{}", columns(data.iter().map(datum).collect())));
    }
    for (number, section) in (1..).zip(&working.sections) {
        let items: Vec<String> = section.items.iter().map(item).collect();
        let heading = format!("{number}. {}\n", plain::inlines(&section.heading));
        blocks.push(if section.heading.is_empty() { String::new() } else { heading } + &items.join("\n"));
    }
    if !working.answers.is_empty() {
        blocks.push(format!("Answers:\n{}", columns(working.answers.iter().map(answer).collect())));
    }
    if !closing.is_empty() {
        blocks.push(plain::blocks(closing));
    }
    blocks.join("\n\n") + "\n"
}

fn datum(datum: &Datum) -> ListedValue {
    let source = datum.source.as_ref().map(|source| format!(" ({})", source.words())).unwrap_or_default();
    let value = plain::maths(&datum.maths()) + &source.replace(char::is_control, " ");
    ListedValue { name: plain::inlines(&datum.name), value }
}

fn answer(answer: &Answer) -> ListedValue {
    let equals = if answer.symbol.is_empty() { String::new() } else { plain::maths(&answer.symbol) + " = " };
    ListedValue { name: plain::inlines(&answer.name), value: equals + &plain::inlines(&answer.value) }
}

fn item(item: &Item) -> String {
    let (text, is_answer) = match item {
        Item::Text { blocks, is_answer } => (plain::blocks(blocks), *is_answer),
        Item::Equation { row, is_answer } => {
            (plain::block(&Block::Equation(Equation { row: row.clone(), tag: None })), *is_answer)
        }
        Item::Table { table, answer } => (
            plain::table(&Table { columns: vec![Align::Left; table.columns.len()], ..table.clone() }),
            answer.is_some(),
        ),
    };
    if is_answer { text + "   Ans." } else { text }
}

fn columns(entries: Vec<ListedValue>) -> String {
    let widest = entries.iter().map(|entry| entry.name.chars().count()).max().unwrap_or(0);
    let width = if widest == 0 { 0 } else { widest + 2 };
    Vec::from_iter(entries.iter().map(|ListedValue { name, value }| format!("    {name:width$}{value}"))).join("\n")
}
