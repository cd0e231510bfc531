//! Rewrites TeX as authors type it into the TeX that pulldown-latex reads.

use std::fmt::Write;

use super::{Error, MAX_DEPTH, Mark};

/// Stands for `\over`.
pub const OVER: char = '\u{fdd3}';
/// The last plane of Unicode is for private use.
const FIRST_PLACEHOLDER: u32 = 0x10_0000;
const MAX_COMMANDS: usize = 600;

const ALIASES: [(&str, &str); 25] = [
    ("bm", "\\boldsymbol "),
    ("mathscr", "\\mathcal "),
    ("newline", "\\\\"),
    ("nonumber", ""),
    ("notag", ""),
    ("hfill", "\\quad "),
    ("space", "\\ "),
    ("textdegree", "°"),
    ("textmu", "\\mathrm{μ}"),
    ("ohm", "Ω"),
    ("celsius", "°\\mathrm{C}"),
    ("cosec", "\\operatorname{cosec}"),
    ("sech", "\\operatorname{sech}"),
    ("csch", "\\operatorname{csch}"),
    ("arccot", "\\operatorname{arccot}"),
    ("bcancel", "\\cancel "),
    ("xcancel", "\\cancel "),
    ("lvert", "\\vert "),
    ("rvert", "\\vert "),
    ("lVert", "\\Vert "),
    ("rVert", "\\Vert "),
    // Between `\left` and `\right`, pulldown-latex takes these for another pair.
    ("rightarrow", "→"),
    ("leftarrow", "←"),
    ("leftrightarrow", "↔"),
    ("rightleftharpoons", "⇌"),
];
const TEXT_COMMANDS: [(&str, &str); 11] = [
    ("text", "text"),
    ("textrm", "text"),
    ("textup", "text"),
    ("textnormal", "text"),
    ("mbox", "text"),
    ("hbox", "text"),
    ("textbf", "textbf"),
    ("textit", "textit"),
    ("emph", "textit"),
    ("textsf", "textsf"),
    ("texttt", "texttt"),
];
const DEFINITIONS: [&str; 6] = ["def", "let", "futurelet", "newcommand", "renewcommand", "providecommand"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋";

/// Each `\text` holds the number of one of the `words`, since pulldown-latex hands its content on unread.
#[derive(Default)]
pub struct Prepared {
    pub tex: String,
    pub words: Vec<Words>,
    value_count: usize,
    depth: usize,
    commands: usize,
    has_columns: bool,
    has_lines: bool,
}

pub enum Words {
    Text(String),
    Tag(String),
    /// The index of a slot's value.
    Value(usize),
}

/// The TeX that stands for the value at this index.
pub fn placeholder(index: usize) -> String {
    format!("{{{}}}", char::from_u32(FIRST_PLACEHOLDER + index as u32).unwrap_or(' '))
}

/// `value_count` is the number of placeholders that stand for something.
pub fn prepare(tex: &str, value_count: usize) -> Result<Prepared, Error> {
    let mut prepared = Prepared { value_count, ..Prepared::default() };
    prepared.maths(tex)?;
    if prepared.has_columns || prepared.has_lines {
        let name = if prepared.has_columns { "aligned" } else { "gathered" };
        prepared.tex = format!("\\begin{{{name}}}{} \\end{{{name}}}", prepared.tex);
    }
    Ok(prepared)
}

/// The name at the start of `text`, which follows a backslash.
pub fn command_name(text: &str) -> &str {
    match text.find(|c: char| !c.is_ascii_alphabetic()) {
        Some(0) => &text[..text.chars().next().map_or(0, char::len_utf8)],
        end => &text[..end.unwrap_or(text.len())],
    }
}

/// Whether it is one of the commands that this module adds.
pub fn is_added(name: &str) -> bool {
    ALIASES.iter().chain(&TEXT_COMMANDS).any(|(known, _)| *known == name)
        || ["boxed", "tag", "over", "label"].contains(&name)
}

impl Prepared {
    fn maths(&mut self, mut rest: &str) -> Result<(), Error> {
        while let Some(c) = rest.chars().next() {
            if let Some(after) = self.raised(rest, SUPERSCRIPTS, '^').or_else(|| self.raised(rest, SUBSCRIPTS, '_')) {
                rest = after;
                continue;
            }
            rest = &rest[c.len_utf8()..];
            match c {
                '\\' => rest = self.command(rest)?,
                // To TeX these start a comment and a parameter; an author means the sign.
                '%' | '#' => self.tex.extend(['\\', c]),
                '’' | '′' => self.tex.push('\''),
                '″' => self.tex.push_str("''"),
                '–' | '−' => self.tex.push('-'),
                '·' => self.tex.push('⋅'),
                '\u{a0}' => self.tex.push('~'),
                '\u{2009}' | '\u{202f}' => self.tex.push_str("\\,"),
                Mark::BOX | OVER => {}
                _ if c.is_whitespace() || c.is_control() => self.tex.push(' '),
                _ => match self.placeholder_index(c) {
                    Some(index) => self.words("text", Words::Value(index)),
                    None => self.tex.push(c),
                },
            }
            match c {
                '{' => self.enter()?,
                '}' => self.depth = self.depth.saturating_sub(1),
                '&' => self.has_columns |= self.depth == 0,
                _ => {}
            }
        }
        Ok(())
    }

    fn placeholder_index(&self, c: char) -> Option<usize> {
        let index = u32::from(c).checked_sub(FIRST_PLACEHOLDER)? as usize;
        (index < self.value_count).then_some(index)
    }

    fn enter(&mut self) -> Result<(), Error> {
        self.depth += 1;
        if self.depth > MAX_DEPTH { Err(Error::too_deep()) } else { Ok(()) }
    }

    /// Turns a leading `²` or `₁₂` into a script.
    fn raised<'t>(&mut self, text: &'t str, digits: &str, script: char) -> Option<&'t str> {
        let plain = |c: char| digits.chars().zip("0123456789+-".chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
        plain(text.chars().next().filter(|c| !c.is_ascii())?)?;
        _ = write!(self.tex, "{script}{{{}}}", text.chars().map_while(plain).collect::<String>());
        Some(text.trim_start_matches(|c| digits.contains(c)))
    }

    /// Takes the command at the start of `text`, and gives what follows it.
    fn command<'t>(&mut self, text: &'t str) -> Result<&'t str, Error> {
        let name = command_name(text);
        let mut rest = &text[name.len()..];
        self.commands += 1;
        if self.commands > MAX_COMMANDS {
            let message = format!("This formula has more than the limit of {MAX_COMMANDS} commands.");
            return Err(Error::new("", message, "Split it into several."));
        }
        if let Some((_, command)) = TEXT_COMMANDS.iter().find(|(known, _)| *known == name) {
            let (words, rest) = argument(name, rest)?;
            self.text(command, words)?;
            return Ok(rest);
        }
        if let Some((_, meaning)) = ALIASES.iter().find(|(known, _)| *known == name) {
            self.has_lines |= name == "newline" && self.depth == 0;
            self.tex.push_str(meaning);
            return Ok(rest);
        }
        match name {
            _ if DEFINITIONS.contains(&name) => {
                let message = "New commands cannot be defined in a formula.";
                return Err(Error::new(&format!("\\{name}"), message, "Write out what the command stands for."));
            }
            // pulldown-latex panics where a letter from outside ASCII follows it.
            "char" => return Err(Error::new("\\char", "`\\char` cannot be used here.", "Type the character itself.")),
            _ if name.trim().is_empty() => self.tex.push_str("\\ "),
            "boxed" => _ = write!(self.tex, "\\overset{{{}}}", Mark::BOX),
            // pulldown-latex does not group the index of a root.
            "sqrt" if rest.trim_start().starts_with('[') => {
                let (index, after) = rest.trim_start()[1..].split_once(']').ok_or_else(super::explain::incomplete)?;
                self.tex.push_str("\\sqrt[{");
                self.maths(index)?;
                self.tex.push_str("}]");
                rest = after;
            }
            "over" => self.tex.push(OVER),
            "label" => rest = argument(name, rest)?.1,
            "tag" => rest = self.tag(rest)?,
            "operatorname" => {
                let (word, after) = argument(name, rest.trim_start_matches('*'))?;
                let word = word.replace("\\,", " ");
                if word.contains(['\\', '{', '}', '%']) {
                    return Err(Error::new(
                        &word,
                        "`\\operatorname` takes a plain word.",
                        "Write `\\operatorname{inv}`.",
                    ));
                }
                _ = write!(self.tex, "\\operatorname{{{word}}}");
                rest = after;
            }
            "dots" => {
                let among_terms =
                    ["+", "-", "=", "\\times", "\\cdot"].iter().any(|sign| rest.trim_start().starts_with(sign));
                self.tex.push_str(if among_terms { "\\cdots " } else { "\\ldots " });
            }
            "begin" | "end" => rest = self.environment(name, rest)?,
            _ => {
                _ = write!(self.tex, "\\{name}");
                match name {
                    "\\" => self.has_lines |= self.depth == 0,
                    "left" | "begingroup" => self.enter()?,
                    "right" | "endgroup" => self.depth = self.depth.saturating_sub(1),
                    _ => {}
                }
                if matches!(name, "left" | "right") && rest.trim_start().starts_with('.') {
                    rest = rest.trim_start();
                }
            }
        }
        Ok(rest)
    }

    fn environment<'t>(&mut self, command: &str, text: &'t str) -> Result<&'t str, Error> {
        let (name, mut rest) = argument(command, text)?;
        let name = match name.trim() {
            // Its count of columns is not needed, and pulldown-latex panics on one that is not ASCII.
            "alignat" | "alignat*" | "alignedat" => {
                rest = if command == "begin" { argument("begin{alignat}", rest)?.1 } else { rest };
                "aligned"
            }
            "eqnarray" | "eqnarray*" | "flalign" | "flalign*" | "split" => "aligned",
            "multline*" => "multline",
            name => name,
        };
        if !name.chars().all(|c| c.is_ascii_alphabetic() || c == '*') {
            return Err(Error::new(name, format!("`\\{command}` takes a name."), "Write `\\begin{aligned}`."));
        }
        _ = write!(self.tex, "\\{command}{{{name}}}");
        if command == "end" {
            self.depth = self.depth.saturating_sub(1);
            return Ok(rest);
        }
        if name == "array" {
            let (columns, after) = argument("begin{array}", rest)?;
            _ = write!(self.tex, "{{{}}}", columns.replace(|c| !"lcr|".contains(c), ""));
            rest = after;
        }
        self.enter().map(|()| rest)
    }

    fn tag<'t>(&mut self, text: &'t str) -> Result<&'t str, Error> {
        let (label, rest) = argument("tag", text.trim_start_matches('*'))?;
        if label.contains(['\\', '$']) || label.contains(|c| self.placeholder_index(c).is_some()) {
            return Err(Error::new(label, "A tag is plain text.", "Write `\\tag{1}` or `\\tag{ii}`."));
        }
        let label = if text.starts_with('*') { label.to_owned() } else { format!("({label})") };
        self.words("text", Words::Tag(label.replace(char::is_control, " ")));
        Ok(rest)
    }

    fn words(&mut self, command: &str, words: Words) {
        if !matches!(&words, Words::Text(text) if text.is_empty()) {
            _ = write!(self.tex, "\\{command}{{{}}}", self.words.len());
            self.words.push(words);
        }
    }

    /// The content of `\text`, where `$…$` and commands such as `\mu` are maths again.
    fn text(&mut self, command: &str, mut rest: &str) -> Result<(), Error> {
        self.enter()?;
        self.tex.push('{');
        let mut words = String::new();
        while let Some(c) = rest.chars().next() {
            rest = &rest[c.len_utf8()..];
            let name = if c == '\\' { command_name(rest) } else { "" };
            match (c, name) {
                ('\\', "%" | "&" | "#" | "_" | "$" | "{" | "}" | " ") => words.push_str(name),
                ('\\', ",") => words.push('\u{2009}'),
                ('\\', _) => {
                    self.words(command, Words::Text(std::mem::take(&mut words)));
                    rest = self.command(rest)?;
                    self.tex.push(' ');
                    let arguments = arguments_length(rest);
                    self.maths(&rest[..arguments])?;
                    rest = rest[arguments..].trim_start_matches(|c| c == ' ' && arguments == 0);
                    continue;
                }
                ('$', _) if rest.contains('$') => {
                    let (maths, after) = rest.split_once('$').unwrap_or_default();
                    self.words(command, Words::Text(std::mem::take(&mut words)));
                    self.maths(maths)?;
                    rest = after;
                }
                ('{' | '}', _) => {}
                _ if c == '~' || c.is_control() => words.push(' '),
                _ => match self.placeholder_index(c) {
                    Some(index) => {
                        self.words(command, Words::Text(std::mem::take(&mut words)));
                        self.words(command, Words::Value(index));
                    }
                    None => words.push(c),
                },
            }
            rest = &rest[name.len()..];
        }
        self.words(command, Words::Text(words));
        self.tex.push('}');
        self.depth = self.depth.saturating_sub(1);
        Ok(())
    }
}

/// The length of the groups in braces that `text` starts with.
fn arguments_length(text: &str) -> usize {
    let mut rest = text;
    while let Some((_, after)) = rest.starts_with('{').then(|| argument("", rest).ok()).flatten() {
        rest = after;
    }
    text.len() - rest.len()
}

/// What a command's braces hold, and what follows them.
fn argument<'t>(command: &str, text: &'t str) -> Result<(&'t str, &'t str), Error> {
    let text = text.trim_start();
    let (mut depth, mut is_escaped) = (0, false);
    for (at, c) in text.char_indices() {
        match c {
            _ if at == 0 && c.is_alphanumeric() => return Ok(text.split_at(c.len_utf8())),
            _ if at == 0 && c != '{' => break,
            '{' if !is_escaped => depth += 1,
            '}' if !is_escaped && depth == 1 => return Ok((&text[1..at], &text[at + 1..])),
            '}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    let command = format!("\\{command}");
    Err(Error::new(&command, format!("`{command}` needs `{{…}}` after it."), "Check that each `{` has its `}`."))
}
