//! LibreOffice's workbooks, which hold each cell's text as it is shown.

use std::collections::HashMap;

use roxmltree::Node;
use solvebook_engine::diagnostic::Fault;

use super::sheet::{Cell, CellKind};
use super::tab::{Font, MAX_COLUMNS, MAX_ROWS, Run, Tab, cell_of};
use crate::import::letters::{Level, is_colour};
use crate::import::package::{Element, Package, parse};

/// One cell can be said to repeat over a whole sheet.
const MOST_REPEATED_BYTES: usize = 50 << 20;

struct Styles<'a>(HashMap<&'a str, Node<'a, 'a>>);

pub fn read(package: &Package) -> Result<Vec<Tab>, Fault> {
    let (content, named) = (package.xml("content.xml")?, package.xml("styles.xml")?);
    let (content, named) = (parse(&content)?, parse(&named)?);
    let styles = named.descendants().chain(content.descendants()).filter(|node| node.name() == "style");
    let styles = Styles(styles.filter_map(|style| Some((style.attr("name")?, style))).collect());
    let body = content.root_element().named("body").flat_map(|body| body.named("spreadsheet"));
    let mut bytes_left = MOST_REPEATED_BYTES;
    body.flat_map(|sheets| sheets.named("table")).map(|table| tab(table, &styles, &mut bytes_left)).collect()
}

fn tab(table: Node, styles: &Styles, bytes_left: &mut usize) -> Result<Tab, Fault> {
    let settings = table.attr("style-name").and_then(|name| styles.0.get(name)?.child("table-properties"));
    let is_hidden = settings.is_some_and(|settings| settings.attr("display") == Some("false"));
    let mut tab = Tab { name: table.attr("name").unwrap_or("").to_owned(), is_hidden, ..Tab::default() };
    let is_folded = |node: Node| matches!(node.attr("visibility"), Some("collapse" | "filter"));
    let count = |node: Node, name: &str| node.number::<usize>(name).unwrap_or(1).min(MAX_ROWS + 1);
    let mut column_styles = Vec::new();
    for column in table.descendants().filter(|node| node.name() == "table-column") {
        let (start, style) = (column_styles.len(), column.attr("default-cell-style-name"));
        column_styles.resize((start + count(column, "number-columns-repeated")).min(MAX_COLUMNS), style);
        tab.hidden_columns.extend((start..column_styles.len()).filter(|_| is_folded(column)));
    }
    let (mut top, mut merged) = (0, Vec::new());
    for row in table.descendants().filter(|node| node.name() == "table-row") {
        let (rows, mut left) = (top..top + count(row, "number-rows-repeated"), 0);
        for node in row.elements() {
            let columns = left..left + count(node, "number-columns-repeated");
            let style = node
                .attr("style-name")
                .or(row.attr("default-cell-style-name"))
                .or(column_styles.get(left).copied().flatten());
            let cell = cell(node, style, styles);
            if node.name() == "table-cell" && !(cell.text.is_empty() && cell.struck.is_empty()) {
                for (row, column) in rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column))) {
                    let fault =
                        || Fault::new("it repeats its cells too often", "Save each sheet as CSV, and import those.");
                    *bytes_left =
                        bytes_left.checked_sub(cell.typed.len() + cell.struck.len() + 16).ok_or_else(fault)?;
                    tab.set(row, column, cell.clone())?;
                }
                tab.hidden_rows.extend(rows.clone().filter(|_| is_folded(row)));
                merged.push((top..top + count(node, "number-rows-spanned"), left));
            }
            left = columns.end;
        }
        top = rows.end;
    }
    merged.into_iter().try_for_each(|(rows, column)| tab.merge(rows, column))?;
    Ok(tab)
}

fn cell(node: Node, style: Option<&str>, styles: &Styles) -> Cell {
    let (font, mut runs) = (styles.font(Font::default(), style), Vec::new());
    for paragraph in node.named("p") {
        gather(paragraph, &font, styles, &mut runs);
        runs.push(Run { text: "\n".to_owned(), font: None });
    }
    let date = node.attr("date-value").map(|date| date.split('T').next().unwrap_or(date));
    if runs.is_empty() {
        let value = date.or(node.attr("value")).or(node.attr("string-value")).or(node.attr("boolean-value"));
        runs.extend(value.map(|text| Run { text: text.to_owned(), font: None }));
    }
    let has_failed =
        node.attributes().any(|attribute| attribute.name() == "value-type" && attribute.value() == "error");
    let cell = cell_of(&runs, &font, if has_failed { CellKind::Failed } else { CellKind::Typed });
    match date.filter(|_| !cell.text.is_empty()) {
        Some(date) => Cell { text: date.to_owned(), kind: CellKind::Date, ..cell },
        None => cell,
    }
}

fn gather(holder: Node, font: &Font, styles: &Styles, runs: &mut Vec<Run>) {
    for node in holder.children() {
        let text = match node.name() {
            _ if node.is_text() => node.text().unwrap_or("").to_owned(),
            "s" => " ".repeat(node.number("c").unwrap_or(1).min(200)),
            "tab" => "\t".to_owned(),
            "line-break" => "\n".to_owned(),
            _ => {
                gather(node, &styles.font(font.clone(), node.attr("style-name")), styles, runs);
                continue;
            }
        };
        runs.push(Run { text, font: Some(font.clone()) });
    }
}

impl Styles<'_> {
    fn font(&self, mut font: Font, name: Option<&str>) -> Font {
        let find = |name: Option<&str>| self.0.get(name?).copied();
        let chain: Vec<Node> =
            std::iter::successors(find(name), |style| find(style.attr("parent-style-name"))).take(8).collect();
        let settings = chain.into_iter().rev().flat_map(Element::elements).flat_map(|settings| settings.attributes());
        for setting in settings {
            let value = setting.value();
            match setting.name() {
                "font-name" => font.name = value.trim_end_matches(char::is_numeric).to_owned(),
                "text-line-through-style" => font.is_struck = value != "none",
                "text-underline-style" => font.look.is_underlined = value != "none",
                "font-weight" => font.look.is_bold = value == "bold",
                "color" => font.look.is_coloured = is_colour(value.strip_prefix('#')),
                "background-color" => font.look.is_highlighted = is_colour(value.strip_prefix('#')),
                "text-position" if value.starts_with("sub") || value.starts_with('-') => font.level = Level::Lowered,
                "text-position" => font.level = if value.starts_with('0') { Level::Line } else { Level::Raised },
                _ => {}
            }
        }
        font
    }
}
