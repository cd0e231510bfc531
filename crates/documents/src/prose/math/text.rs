//! The content of `\text`, where `$…$` and commands such as `\mu` are maths again.

use std::mem::take;

use unicode_normalization::UnicodeNormalization;

use super::Error;
use super::arguments::Arguments;
use super::commands::{Meaning, meaning};
use super::prepare::{Prepared, Words};

/// The command for each accent, and then its combining mark.
const ACCENTS: [(&str, char); 12] = [
    ("`", '\u{300}'),
    ("'", '\u{301}'),
    ("^", '\u{302}'),
    ("~", '\u{303}'),
    ("=", '\u{304}'),
    ("u", '\u{306}'),
    (".", '\u{307}'),
    ("\"", '\u{308}'),
    ("r", '\u{30a}'),
    ("H", '\u{30b}'),
    ("v", '\u{30c}'),
    ("c", '\u{327}'),
];

impl Prepared {
    /// `font` is `text`, `textbf` or the like.
    pub(super) fn text(&mut self, font: &str, mut rest: &str) -> Result<(), Error> {
        self.enter()?;
        self.tex.push('{');
        let mut words = String::new();
        while let Some(c) = rest.chars().next() {
            let formula = [("$", "$"), ("\\(", "\\)")]
                .iter()
                .find_map(|(open, close)| rest.strip_prefix(open)?.split_once(close));
            rest = &rest[c.len_utf8()..];
            match (c, formula, self.placeholder_index(c)) {
                (_, Some((maths, after)), _) => {
                    self.words(font, Words::Text(take(&mut words)));
                    self.maths(maths)?;
                    rest = after;
                }
                ('\\', ..) => rest = self.command_in_text(font, rest, &mut words)?,
                ('{' | '}', ..) => {}
                (_, _, Some(index)) => {
                    self.words(font, Words::Text(take(&mut words)));
                    self.words(font, Words::Value(index));
                }
                _ => words.push(if c == '~' || c.is_control() { ' ' } else { c }),
            }
        }
        self.words(font, Words::Text(words));
        self.tex.push('}');
        self.leave();
        Ok(())
    }

    /// `text` follows a backslash, and `words` have not yet been written. Gives what follows the command.
    fn command_in_text<'t>(&mut self, font: &str, text: &'t str, words: &mut String) -> Result<&'t str, Error> {
        let mut arguments = Arguments::of(text);
        let (name, after_name) = (arguments.command, arguments.rest);
        match (name, meaning(name), ACCENTS.iter().find(|(known, _)| *known == name)) {
            ("%" | "&" | "#" | "_" | "$" | "{" | "}" | " ", ..) => words.push_str(name),
            (",", ..) => words.push('\u{2009}'),
            (_, Some(Meaning::Letters(letters)), _) => words.push_str(letters),
            (_, Some(Meaning::Alias("")), _) => {}
            (_, _, Some((_, accent))) => match arguments.required()?.trim_start_matches('\\') {
                "" => words.push_str(name),
                letter => words.extend(letter.chars().chain([*accent]).nfc()),
            },
            ("underline" | "sout" | "cancel" | "boxed" | "phantom" | "textcolor", ..) => {
                let colour = if name == "textcolor" { format!("{{{}}}", arguments.required()?) } else { String::new() };
                self.words(font, Words::Text(take(words)));
                self.expansion(&format!("\\{name}{colour}{{\\{font}{{{}}}}}", arguments.required()?))?;
            }
            _ => {
                self.words(font, Words::Text(take(words)));
                let after = self.command(text)?;
                self.tex.push(' ');
                arguments.rest = after;
                while arguments.rest.starts_with('{') && arguments.group().is_some() {}
                self.maths(&after[..after.len() - arguments.rest.len()])?;
            }
        }
        // In TeX, the spaces after a command's name only end it.
        let ends_in_name =
            arguments.rest.len() == after_name.len() && name.starts_with(|c: char| c.is_ascii_alphabetic());
        Ok(arguments.rest.trim_start_matches(|c| c == ' ' && ends_in_name))
    }
}
