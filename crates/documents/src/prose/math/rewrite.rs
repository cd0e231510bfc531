//! One command, in the terms of pulldown-latex.

use std::fmt::Write;

use super::arguments::{Arguments, filled};
use super::commands::{Meaning, meaning};
use super::prepare::{Prepared, Words};
use super::values::{character, colour, length};
use super::{Error, Mark, chemistry, diagram, physics, siunitx};

/// Non-characters stand for what pulldown-latex has no event for. These two are set over their content.
pub const PHANTOM: char = '\u{fdd4}';
pub const SHADE: char = '\u{fdd5}';
/// These stand between the two halves of a group.
pub const OVER: char = '\u{fdd3}';
pub const ATOP: char = '\u{fdd6}';
pub const CHOOSE: char = '\u{fdd7}';
pub const BRACE: char = '\u{fdd8}';
pub const BRACK: char = '\u{fdd9}';

/// Those that another command stands for count too.
const MAX_COMMANDS: usize = 600;

impl Prepared {
    /// Takes the command at the start of `text`, and gives what follows it.
    pub(super) fn command<'t>(&mut self, text: &'t str) -> Result<&'t str, Error> {
        let mut arguments = Arguments::of(text);
        self.commands += 1;
        if self.commands > MAX_COMMANDS {
            let message = format!("This formula has more than the limit of {MAX_COMMANDS} commands.");
            return Err(Error::new("", message, "Split it into several."));
        }
        if let Some(meaning) = meaning(arguments.command) {
            self.listed(meaning, &mut arguments)?;
        } else if let Some(tex) = written_out(&mut arguments)? {
            self.expansion(&tex)?;
        } else {
            self.special(&mut arguments)?;
        }
        Ok(arguments.rest)
    }

    fn listed(&mut self, meaning: Meaning, arguments: &mut Arguments) -> Result<(), Error> {
        match meaning {
            Meaning::Alias("\\operatorname*") => self.function(arguments.required()?)?,
            Meaning::Alias(tex) if tex.ends_with('}') && !tex.starts_with("\\under") => {
                self.tex.extend(["{", tex, "}"])
            }
            Meaning::Alias(tex) => self.tex.extend([tex, " "]),
            Meaning::Function => self.function(arguments.command)?,
            Meaning::Letters(letters) => self.words("text", Words::Text(letters.to_owned())),
            Meaning::Text(font) => self.text(font, arguments.required()?)?,
            Meaning::Arrow(sign) => {
                let (below, above) = (arguments.optional().unwrap_or_default(), arguments.required()?);
                self.expansion(&format!("\\overset{{{above}}}{{\\underset{{{below}}}{{\\mathrel{{{sign}}}}}}}"))?;
            }
            Meaning::Template(template) => {
                let count = (1..=4).rfind(|number| template.contains(&format!("#{number}"))).unwrap_or(0);
                if count > 0 {
                    arguments.take("*");
                    while arguments.optional().is_some() {}
                }
                let values = (0..count).map(|_| arguments.required()).collect::<Result<Vec<_>, _>>()?;
                match template.strip_suffix('*').map_or(template, |template| &template[..template.len() - 2]) {
                    "" if arguments.command != "vphantom" => {}
                    template => self.expansion(&filled(template, &values))?,
                }
            }
        }
        Ok(())
    }

    /// A command that pulldown-latex must be given in another way, or one that it reads as it is.
    fn special(&mut self, arguments: &mut Arguments) -> Result<(), Error> {
        let name = arguments.command;
        match name {
            "href" | "includegraphics" | "htmlClass" | "htmlData" | "htmlId" | "htmlStyle" => {
                let hint =
                    "Put a link, `[words](https://…)`, or a picture, `![caption](file.png)`, outside the formula.";
                return Err(arguments.error("has no meaning in a printed formula", hint));
            }
            // pulldown-latex would define these itself, with no limit on their growth.
            "def" | "let" | "futurelet" | "newcommand" | "renewcommand" | "providecommand" => {
                return Err(arguments
                    .error("cannot be used here", "Define a command at the start of a formula, with `\\newcommand`."));
            }
            _ if name.trim().is_empty() || name == "space" => self.tex.push_str("\\ "),
            "textdegree" => self.tex.push('°'),
            "boxed" => _ = write!(self.tex, "\\overset{{{}}}", Mark::BOX),
            "phantom" => _ = write!(self.tex, "\\overset{{{PHANTOM}}}"),
            "dddot" => self.tex.push_str("\\overset \u{20db}"),
            "ddddot" => self.tex.push_str("\\overset \u{20dc}"),
            "over" => self.tex.push(OVER),
            "above" => self.tex.push(if length(arguments)? == 0.0 { ATOP } else { OVER }),
            "atop" => self.tex.push(ATOP),
            "choose" => self.tex.push(CHOOSE),
            "brace" => self.tex.push(BRACE),
            "brack" => self.tex.push(BRACK),
            "hspace" => {
                arguments.take("*");
                _ = write!(self.tex, "\\hspace{{{}em}}", length(arguments)?);
            }
            "color" | "textcolor" => _ = write!(self.tex, "\\{name}{{{}}}", colour(arguments)?),
            "colorbox" => {
                _ = write!(self.tex, "{{\\overset{{{SHADE}}}{{\\color{{{}}}", colour(arguments)?);
                self.text("text", arguments.required()?)?;
                self.tex.push_str("}}");
            }
            "char" => self.words("text", Words::Text(character(arguments)?.into())),
            "url" => self.words("texttt", Words::Text(arguments.required()?.replace(char::is_control, " "))),
            "verb" => {
                arguments.take("*");
                let mark = arguments.rest.chars().next().unwrap_or('|');
                let code = arguments.rest.strip_prefix(mark).and_then(|rest| rest.split_once(mark));
                let (code, rest) = code.ok_or_else(|| arguments.error("is never closed", "Write `\\verb|code|`."))?;
                self.words("texttt", Words::Text(code.replace(char::is_control, " ")));
                arguments.rest = rest;
            }
            // pulldown-latex does not group the index of a root.
            "sqrt" if arguments.rest.trim_start().starts_with('[') => {
                self.tex.push_str("\\sqrt[");
                self.expansion(arguments.optional().ok_or_else(super::explain::incomplete)?)?;
                self.tex.push(']');
            }
            "tag" => self.tag(arguments)?,
            "intertext" | "shortintertext" => self.intertext(arguments.required()?)?,
            "operatorname" => {
                arguments.take("*");
                self.function(arguments.required()?)?;
            }
            // pulldown-latex would print the TeX of its argument.
            "mathop" => {
                let body = arguments.required()?;
                if body.contains(['^', '_']) || self.function(body).is_err() {
                    self.expansion(body)?;
                    arguments.take("\\limits");
                }
            }
            "dots" => {
                let rest = arguments.rest.trim_start();
                let among_terms = ["+", "-", "=", "\\times", "\\cdot"].iter().any(|sign| rest.starts_with(sign));
                self.tex.push_str(if among_terms { "\\cdots " } else { "\\ldots " });
            }
            "begin" | "end" => self.environment(arguments)?,
            "\\" | "newline" => {
                self.has_lines |= self.depth == 0;
                self.tex.push_str("\\\\");
                // A line may start with a matrix, `[K]`, where TeX looks for the height of a gap.
                let bracketed = arguments.rest.trim_start().strip_prefix('[').and_then(|rest| rest.split(']').next());
                if bracketed.is_some_and(|inner| !is_length(inner)) {
                    self.tex.push_str("{}");
                }
            }
            _ => {
                _ = write!(self.tex, "\\{name}");
                match name {
                    "left" | "begingroup" => self.enter()?,
                    "right" | "endgroup" => self.leave(),
                    _ => {}
                }
                if matches!(name, "left" | "right") && arguments.take(".") {
                    self.tex.push('.');
                }
            }
        }
        Ok(())
    }

    fn function(&mut self, typed: &str) -> Result<(), Error> {
        let mut word = typed.replace("\\,", " ").replace("\\ ", " ");
        for upright in ["\\text{", "\\mathrm{", "\\rm "] {
            if let Some(inner) = word.trim().strip_prefix(upright) {
                word = inner.strip_suffix('}').unwrap_or(inner).to_owned();
            }
        }
        if word.contains(['\\', '{', '}', '%']) {
            return Err(Error::new(typed, "`\\operatorname` takes a plain word.", "Write `\\operatorname{inv}`."));
        }
        _ = write!(self.tex, "\\operatorname{{{}}}", word.replace(char::is_control, " "));
        Ok(())
    }

    fn tag(&mut self, arguments: &mut Arguments) -> Result<(), Error> {
        let (is_bare, label) = (arguments.take("*"), arguments.required()?);
        if label.contains(['\\', '$']) || label.contains(|c| self.placeholder_index(c).is_some()) {
            return Err(Error::new(label, "A tag is plain text.", "Write `\\tag{1}` or `\\tag{ii}`."));
        }
        let label = if is_bare { label.to_owned() } else { format!("({label})") };
        self.words("text", Words::Tag(label.replace(char::is_control, " ")));
        Ok(())
    }
}

fn is_length(text: &str) -> bool {
    let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || " +-.".contains(c)).trim_end();
    text.contains(|c: char| c.is_ascii_digit())
        && "pt mm cm in em ex mu bp pc sp dd cc".split(' ').any(|known| known == unit)
}

/// The TeX for a command of a package, or for another whose arguments must be read.
fn written_out(arguments: &mut Arguments) -> Result<Option<String>, Error> {
    Ok(match arguments.command {
        "ce" => Some(chemistry::expand(arguments.required()?)?),
        "pu" => Some(siunitx::quantity(arguments.required()?)?),
        "begin" if arguments.rest.starts_with("{CD}") => Some(diagram::expand(arguments)?),
        "rule" => {
            arguments.optional();
            let (width, height) = (length(arguments)?, length(arguments)?);
            Some(match () {
                () if width <= 0.0 => String::new(),
                () if height > 0.3 => "\\blacksquare".to_owned(),
                () => format!("\\underline{{\\hspace{{{width}em}}}}"),
            })
        }
        _ => match physics::expand(arguments)? {
            None => siunitx::expand(arguments)?,
            tex => tex,
        },
    })
}
