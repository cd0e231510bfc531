//! Commands that an author defines, with `\newcommand` or `\def`.

use std::borrow::Cow;
use std::collections::HashMap;

use solvebook_engine::markup::LONGEST_FORMULA;

use super::Error;
use super::arguments::{Arguments, append, command_name, filled};

/// In one formula.
const MAX_USES: usize = 500;
const DEFINITIONS: [&str; 9] =
    ["def", "gdef", "edef", "xdef", "let", "newcommand", "renewcommand", "providecommand", "DeclareMathOperator"];

/// What has been defined so far in one text.
#[derive(Default)]
pub struct Macros(HashMap<String, Macro>);

#[derive(Clone, Default)]
struct Macro {
    parameters: usize,
    /// If the first parameter is optional, what it stands for when it is left out.
    default: Option<String>,
    body: String,
}

impl Macros {
    /// Takes the definitions out of a formula, and writes out each use of one.
    pub fn expand<'t>(&mut self, tex: &'t str) -> Result<Cow<'t, str>, Error> {
        if self.0.is_empty() && !DEFINITIONS.iter().any(|name| tex.contains(name)) {
            return Ok(tex.into());
        }
        self.expand_within(tex, &mut 0, false).map(Cow::Owned)
    }

    fn expand_within(&mut self, tex: &str, uses: &mut usize, is_in_definition: bool) -> Result<String, Error> {
        let (mut done, mut waiting) = (String::new(), tex.to_owned());
        while let Some(at) = waiting.find('\\') {
            append(&mut done, &waiting[..at]);
            let mut arguments = Arguments::of(&waiting[at + 1..]);
            let mut next = String::new();
            if let Some(defined) = self.0.get(arguments.command) {
                next = defined.used(&mut arguments)?;
                *uses += 1;
                if *uses > MAX_USES || done.len() + next.len() + arguments.rest.len() > 2 * LONGEST_FORMULA {
                    let hint = "Check that no command is defined by means of itself.";
                    return Err(arguments.error("grows without end, or beyond the limit of a formula", hint));
                }
            } else if DEFINITIONS.contains(&arguments.command) && !is_in_definition {
                self.define(&mut arguments, uses)?;
            } else if !["global", "long"].contains(&arguments.command) {
                done.extend(["\\", arguments.command]);
            }
            append(&mut next, arguments.rest);
            waiting = next;
        }
        append(&mut done, &waiting);
        Ok(done)
    }

    fn define(&mut self, arguments: &mut Arguments, uses: &mut usize) -> Result<(), Error> {
        let hint = "Write `\\newcommand{\\half}[1]{\\frac{#1}{2}}`.";
        arguments.take("*");
        let name = arguments.required()?.trim().strip_prefix('\\');
        let name = name.filter(|name| !name.is_empty() && command_name(name) == *name);
        let name = name.ok_or_else(|| arguments.error("needs the name of a command after it", hint))?;
        let mut defined = Macro::default();
        match arguments.command {
            "let" => {
                arguments.take("=");
                let meaning = arguments.required()?;
                let known = meaning.strip_prefix('\\').and_then(|name| self.0.get(name));
                defined = known.cloned().unwrap_or(Macro { body: meaning.to_owned(), ..defined });
            }
            "DeclareMathOperator" => defined.body = format!("\\operatorname{{{}}}", arguments.required()?),
            command if command.ends_with("def") => {
                while defined.parameters < 9 && arguments.take(&format!("#{}", defined.parameters + 1)) {
                    defined.parameters += 1;
                }
                let body =
                    arguments.group().ok_or_else(|| arguments.error("needs `{…}` after its parameters", hint))?;
                let is_expanded = ["edef", "xdef"].contains(&command);
                defined.body = if is_expanded { self.expand_within(body, uses, true)? } else { body.to_owned() };
            }
            _ => {
                let count = arguments.optional().map_or(Some(0), |count| count.trim().parse().ok().filter(|n| *n < 10));
                defined.parameters = count.ok_or_else(|| arguments.error("takes up to nine parameters", hint))?;
                defined.default = arguments.optional().map(str::to_owned);
                defined.body = arguments.required()?.to_owned();
            }
        }
        if arguments.command != "providecommand" || !self.0.contains_key(name) {
            self.0.insert(name.to_owned(), defined);
        }
        Ok(())
    }
}

impl Macro {
    fn used(&self, arguments: &mut Arguments) -> Result<String, Error> {
        let mut values = Vec::from_iter(self.default.as_deref().map(|default| arguments.optional().unwrap_or(default)));
        while values.len() < self.parameters {
            values.push(arguments.required()?);
        }
        Ok(filled(&self.body, &values))
    }
}
