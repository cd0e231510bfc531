//! Notes that solvebook wrote, whose styles say what each paragraph is.

use super::numbers::Number;
use super::tags;
use crate::import::pattern;
use crate::import::rich::{Line, Object, Role};
use crate::import::wording::{leads_on, part_heading, unit_heading};

fn is_statement(line: &Line) -> bool {
    matches!(&*line.style, "short question" | "long question")
}

/// Gives each line its role, if the document has such styles.
pub fn give_roles(lines: &mut [Line]) {
    if !lines.iter().any(|line| is_statement(line) && Number::of(line).is_some()) {
        return;
    }
    let (mut role, mut last_number) = (Role::Unknown, None);
    for index in 0..lines.len() {
        let (line, above) = (&lines[index], &lines[index.saturating_sub(1)]);
        let is_shown = matches!(&*line.style, "equation" | "figure" | "caption" | "code")
            || matches!(line.text.only_object(), Some(Object::Table { .. }));
        let is_asked = matches!(role, Role::StartsQuestion | Role::InQuestion);
        role = match &*line.style {
            _ if line.role != Role::Unknown => line.role,
            _ if line.is_heading && is_outline(line) => {
                last_number = None;
                Role::Unknown
            }
            _ if is_statement(line) => match Number::of(line).filter(|_| !line.follows_break) {
                Some(number)
                    if last_number.is_none_or(|last| {
                        number.value == last + 1 && (!is_asked || !is_in_list(&lines[..index], number.value))
                    }) =>
                {
                    last_number = Some(number.value);
                    Role::StartsQuestion
                }
                _ => Role::InQuestion,
            },
            "question part" | "choice" => Role::InQuestion,
            "note" => Role::Note,
            _ if is_shown && is_asked && statement_goes_on(above, &lines[index..]) => Role::InQuestion,
            // Teaching text is no question's, and so is reported.
            _ if role == Role::Unknown && !line.is_heading => Role::Unknown,
            _ => Role::Answer,
        };
        lines[index].role = role;
    }
}

fn is_outline(line: &Line) -> bool {
    let text = line.text.shown();
    line.style == "title"
        || text == "References"
        || part_heading(&text).is_some()
        || unit_heading(&text).is_some()
        || tags::all_of(&text).is_some()
}

/// Whether a list within the statement above has reached the number before this.
fn is_in_list(above: &[Line], value: usize) -> bool {
    let statement = above.iter().rev().take_while(|line| line.role == Role::InQuestion);
    statement.filter_map(Number::of).next().is_some_and(|point| point.value + 1 == value)
}

/// Whether an equation, a picture or a table under a statement is part of it, and not the start of its answer.
fn statement_goes_on(above: &Line, rest: &[Line]) -> bool {
    let next = rest.iter().find(|line| !matches!(&*line.style, "equation" | "figure" | "caption" | "code" | ""));
    let is_resumed = next.is_some_and(|next| {
        is_statement(next) && Number::of(next).is_none()
            || matches!(&*next.style, "choice" | "question part")
            || pattern!(r"^(Answer:|Solution\.)").is_match(next.as_str())
    });
    let is_closed = tags::without(&above.text).as_str().len() < above.as_str().len()
        || above.style == "long question" && rest[0].style == "equation";
    is_resumed
        || !is_closed
            && (above.style == "figure" || leads_on(above.as_str()) || above.as_str().ends_with(char::is_alphabetic))
}
