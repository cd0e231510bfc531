//! Imported text as Markdown that prints the same.

mod cell;
mod code;
mod inline;

pub use cell::lines_of_cell;
pub use code::is_code;
use inline::Setting;

use super::label::{Label, bullet_end};
use super::rich::{Line, Object, Rich};

/// Deeper lists are set at this depth.
const DEEPEST_LIST: usize = 6;

/// Text that stands within a line, such as a choice. `folder` is where the set's pictures are.
pub fn phrase(text: &Rich, folder: &str) -> String {
    let mut text = text.clone();
    if text.is_bold() {
        text.restyle(|look| look.is_bold = false);
    }
    inline::write(&text, Setting::Phrase, folder)
}

/// Each line is a paragraph, or an item of a list if it is numbered or has a bullet.
pub fn passage(lines: &[Line], folder: &str) -> String {
    let mut lines: Vec<Line> =
        lines.iter().filter(|line| !line.text.is_blank() || line.style == code::STYLE).cloned().collect();
    if lines.first().is_some_and(|line| line.text.is_bold())
        && lines.iter().all(|line| line.text.is_bold() || !line.as_str().contains(char::is_alphanumeric))
    {
        lines.iter_mut().for_each(|line| line.text.restyle(|look| look.is_bold = false));
    }
    code::mark(&mut lines, false);
    let is_alone = matches!(&lines[..], [line] if pieces(&line.text).len() == 1);
    let setting = if is_alone { Setting::Alone } else { Setting::AmongLines };
    let mut writer = Writer { markdown: String::new(), folder, setting, open: Vec::new(), last: Written::Block };
    let mut rest = &lines[..];
    while let [line, ..] = rest {
        let code = rest.iter().take_while(|line| line.style == code::STYLE).count();
        let width = line.text.columns().len();
        let is_row = |line: &&Line| width > 2 && line.text.columns().len() == width && marker(line).is_none();
        let rows = rest.iter().take_while(is_row).count();
        if code > 0 {
            writer.block(&code::fenced(&rest[..code]), false);
        } else if rows > 1 {
            writer.block(
                &table(&Vec::from_iter(rest[..rows].iter().map(|line| line.text.columns())), false, folder),
                false,
            );
        } else {
            writer.line(line);
        }
        rest = &rest[if code > 0 { code } else { rows.max(1) }..];
    }
    writer.markdown
}

#[derive(Clone, Copy, PartialEq)]
enum Written {
    Paragraph,
    Item,
    Block,
}

struct OpenItem {
    indent: i32,
    /// Of its marker, by which its content is indented.
    width: usize,
}

struct Writer<'a> {
    markdown: String,
    folder: &'a str,
    setting: Setting,
    open: Vec<OpenItem>,
    last: Written,
}

impl Writer<'_> {
    fn line(&mut self, line: &Line) {
        let marker =
            marker(line).filter(|(marker, _)| self.setting != Setting::Alone || marker == "- " && line.list.is_some());
        let text = line.text.after(marker.as_ref().map_or(0, |(_, end)| *end));
        let mut marker = marker.map(|(marker, _)| marker).filter(|_| self.setting != Setting::Alone);
        // Word's indents are often a little uneven.
        let indent = line.indent.saturating_add(line.list.map_or(0, |list| 200 * list.level as i32));
        for (index, piece) in pieces(&text).iter().enumerate() {
            let (markdown, is_words) = match piece.only_object() {
                Some(Object::Table { rows, has_head }) => (table(rows, *has_head, self.folder), false),
                Some(Object::Maths { tex, is_display: true }) => (format!("$${tex}$$"), false),
                object => {
                    (inline::write(piece, self.setting, self.folder), !matches!(object, Some(Object::Picture { .. })))
                }
            };
            if let Some(marker) = marker.take() {
                self.item(&marker, indent, &markdown);
            } else if index == 0 && line.follows_break && is_words && self.last != Written::Block {
                self.markdown += &format!("\\\n{}{markdown}", self.margin());
                continue;
            } else {
                let is_indented = self.open.last().is_some_and(|item| indent > 0 && indent >= item.indent);
                self.block(&markdown, index > 0 || line.follows_break || is_indented);
                self.last = Written::Paragraph;
            }
            self.last = if is_words { self.last } else { Written::Block };
        }
    }

    fn margin(&self) -> String {
        " ".repeat(self.open.iter().map(|item| item.width).sum())
    }

    fn item(&mut self, marker: &str, indent: i32, markdown: &str) {
        let was_in_list = !self.open.is_empty();
        while self.open.last().is_some_and(|item| indent.saturating_sub(item.indent) < 120)
            || self.open.len() >= DEEPEST_LIST
        {
            self.open.pop();
        }
        // Only a list that starts at 1 may follow a line with no gap.
        let is_tight =
            was_in_list && self.last == Written::Item && (self.open.is_empty() || matches!(marker, "- " | "1. "));
        if !self.markdown.is_empty() {
            self.markdown += if is_tight { "\n" } else { "\n\n" };
        }
        self.markdown += &format!("{}{marker}{markdown}", self.margin());
        self.open.push(OpenItem { indent, width: marker.len() });
        self.last = Written::Item;
    }

    fn block(&mut self, markdown: &str, is_in_item: bool) {
        if !is_in_item {
            self.open.clear();
        }
        self.markdown += if self.markdown.is_empty() { "" } else { "\n\n" };
        let margin = self.margin();
        self.markdown += &markdown.lines().map(|line| format!("{margin}{line}")).collect::<Vec<_>>().join("\n");
        self.last = Written::Block;
    }
}

/// The marker of a list's item in Markdown, and the offset of the item's text.
fn marker(line: &Line) -> Option<(String, usize)> {
    let text = line.as_str();
    let (marker, end) = match Label::at_start(text) {
        Some(Label { name, shape: '(', end }) if !text.trim_start().starts_with('[') => (format!("({name}) "), end),
        Some(Label { name, shape: shape @ ('.' | ')'), end }) => (format!("{name}{shape} "), end),
        _ => ("- ".to_owned(), bullet_end(text)?),
    };
    (!text[end..].trim().is_empty()).then_some((marker, end))
}

/// A line's words, and each picture, table or displayed equation among them.
fn pieces(text: &Rich) -> Vec<Rich> {
    let stands_alone = |object: Option<&Object>| {
        matches!(object, Some(Object::Maths { is_display: true, .. } | Object::Picture { .. } | Object::Table { .. }))
    };
    let runs = text.letters().chunk_by(|a, b| !stands_alone(a.object.as_deref()) && !stands_alone(b.object.as_deref()));
    runs.map(|run| run.iter().cloned().collect::<Rich>()).filter(|piece| !piece.is_blank()).collect()
}

fn table(rows: &[Vec<Rich>], has_head: bool, folder: &str) -> String {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let row = |cells: &[Rich], is_head: bool| {
        let cell = |column: usize| {
            let mut text = cells.get(column).cloned().unwrap_or_default();
            text.restyle(|look| look.is_bold &= !is_head);
            format!("| {} ", inline::write(&text, Setting::TableCell, folder))
        };
        (0..width).map(cell).collect::<String>() + "|"
    };
    let (head, body) = rows.split_at(usize::from(has_head).min(rows.len()));
    let top = [row(head.first().map_or(&[], |head| head), true), "|---".repeat(width) + "|"];
    top.into_iter().chain(body.iter().map(|cells| row(cells, false))).collect::<Vec<_>>().join("\n")
}
