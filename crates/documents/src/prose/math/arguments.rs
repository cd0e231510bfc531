//! The name of a command, and the arguments that follow it.

use super::Error;

/// The name at the start of `text`, which follows a backslash.
pub fn command_name(text: &str) -> &str {
    match text.find(|c: char| !c.is_ascii_alphabetic()) {
        Some(0) => &text[..text.chars().next().map_or(0, char::len_utf8)],
        end => &text[..end.unwrap_or(text.len())],
    }
}

/// What stands between the bracket that `text` starts with and its partner, and what follows that.
pub fn enclosed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let inner = text.strip_prefix(open)?;
    let (mut braces, mut depth, mut is_escaped) = (0, 0, false);
    for (at, c) in inner.char_indices() {
        match c {
            _ if is_escaped => {}
            _ if c == close && braces == 0 && depth == 0 => return Some((&inner[..at], &inner[at + c.len_utf8()..])),
            '{' => braces += 1,
            '}' => braces -= 1,
            _ if c == close && braces == 0 => depth -= 1,
            _ if c == open && braces == 0 => depth += 1,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    None
}

pub struct Arguments<'t> {
    /// With no backslash.
    pub command: &'t str,
    pub rest: &'t str,
}

impl<'t> Arguments<'t> {
    /// `text` follows a backslash.
    pub fn of(text: &'t str) -> Self {
        let (command, rest) = text.split_at(command_name(text).len());
        Self { command, rest }
    }

    /// What the next braces hold, or else the next character or command.
    pub fn required(&mut self) -> Result<&'t str, Error> {
        if let Some(group) = self.between('{', '}') {
            return Ok(group);
        }
        let text = self.rest.trim_start();
        let length = match text.chars().next() {
            Some('\\') => 1 + command_name(&text[1..]).len(),
            Some(c) if !"{}&^_".contains(c) => c.len_utf8(),
            _ => return Err(self.error("needs `{…}` after it", "Check that each `{` has its `}`.")),
        };
        self.rest = &text[length..];
        Ok(&text[..length])
    }

    /// What the next square brackets hold, if there are any.
    pub fn optional(&mut self) -> Option<&'t str> {
        self.between('[', ']')
    }

    /// What the next braces hold, if there are any.
    pub fn group(&mut self) -> Option<&'t str> {
        self.between('{', '}')
    }

    pub fn between(&mut self, open: char, close: char) -> Option<&'t str> {
        let (inner, rest) = enclosed(self.rest.trim_start(), open, close)?;
        self.rest = rest;
        Some(inner)
    }

    /// Steps over this, if it is next.
    pub fn take(&mut self, mark: &str) -> bool {
        self.rest.trim_start().strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    /// `fault` follows the command's name in a sentence.
    pub fn error(&self, fault: &str, hint: &str) -> Error {
        let command = format!("\\{}", self.command);
        Error::new(&command, format!("`{command}` {fault}."), hint)
    }
}

/// The template with `#1` to `#9` replaced. No argument runs into a command's name.
pub fn filled(template: &str, arguments: &[&str]) -> String {
    let (mut out, mut rest) = (String::new(), template);
    while let Some(at) = rest.find(['#', '\\']) {
        append(&mut out, &rest[..at]);
        rest = &rest[at..];
        let index = rest[1..].chars().next().and_then(|c| c.to_digit(10)?.checked_sub(1));
        let (piece, length) = match index.and_then(|index| arguments.get(index as usize)) {
            _ if rest.starts_with('\\') => {
                (&rest[..=command_name(&rest[1..]).len()], 1 + command_name(&rest[1..]).len())
            }
            Some(argument) => (*argument, 2),
            None => ("#", if rest.starts_with("##") { 2 } else { 1 }),
        };
        append(&mut out, piece);
        rest = &rest[length..];
    }
    append(&mut out, rest);
    out
}

/// With a space between them, where `next` would lengthen the name of a command.
pub fn append(tex: &mut String, next: &str) {
    let stem = tex.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    if stem.len() < tex.len() && stem.ends_with('\\') && next.starts_with(|c: char| c.is_ascii_alphabetic()) {
        tex.push(' ');
    }
    tex.push_str(next);
}
