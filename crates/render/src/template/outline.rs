//! What a course's template declares at its top level, where MiniJinja would ignore a slip and say nothing.

use std::sync::Arc;

use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Span, Text};

/// The tags that have a closing tag, and whose contents are not printed where they stand.
const ENCLOSING: [&str; 2] = ["block", "macro"];

#[derive(Default)]
pub struct Outline {
    extends: bool,
    /// Every block's name, and whether it is inside no other.
    blocks: Vec<(Text, bool)>,
    /// The first text that is in no block.
    loose_text: Option<Span>,
    /// It has `{% set maths = "tex" %}`, which macros in other files could not see.
    pub asks_for_tex: bool,
}

impl Outline {
    pub fn of(source: &Arc<Source>) -> Self {
        let (text, mut outline) = (&source.text, Self::default());
        let (mut at, mut depth) = (0, 0_usize);
        while at < text.len() {
            let rest = &text[at..];
            let opening = ["{%", "{##"].into_iter().filter_map(|mark| Some((rest.find(mark)?, mark))).min();
            let (start, mark) = opening.unwrap_or((rest.len(), ""));
            let loose = rest[..start].trim_start();
            if depth == 0 && !loose.is_empty() {
                let from = at + start - loose.len();
                let length = loose.lines().next().unwrap_or(loose).len();
                outline.loose_text.get_or_insert_with(|| Span::new(source, from..from + length));
            }
            let closing = if mark == "{%" { "%}" } else { "##}" };
            let Some((inside, _)) = rest[start + mark.len()..].split_once(closing) else { break };
            let end = start + mark.len() + inside.len() + closing.len();
            let span = Span::new(source, at + start..at + end);
            at += end;
            let words: Vec<&str> = inside.trim_matches(['-', '+']).split_whitespace().collect();
            match words[..] {
                _ if mark != "{%" => {}
                ["extends", ..] => outline.extends = true,
                ["raw"] => at += text[at..].find("endraw").unwrap_or(0),
                ["set", ..] if !inside.contains('=') => depth += 1,
                ["set", ..] => {
                    outline.asks_for_tex |= depth == 0 && words.concat().replace('\'', "\"") == "setmaths=\"tex\"";
                }
                [tag, name, ..] if ENCLOSING.contains(&tag) => {
                    outline.blocks.extend((tag == "block").then(|| (Text::new(name, &span), depth == 0)));
                    depth += 1;
                }
                ["endblock" | "endmacro" | "endset", ..] => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        outline
    }

    /// `others` are the templates that were filled with it.
    pub fn warn_of_unprinted(&self, others: impl Iterator<Item = Self>, report: &mut Report) {
        if !self.extends {
            return;
        }
        let blocks: Vec<(Text, bool)> = others.flat_map(|other| other.blocks).collect();
        let known = || blocks.iter().map(|(name, _)| name.value.as_str());
        for (name, _) in self.blocks.iter().filter(|(name, is_top)| *is_top && known().all(|it| it != name.value)) {
            let message = format!("The template that this one extends has no block `{name}`, so this is not printed.");
            let warning = Diagnostic::warning(&name.span, message);
            report.push(match blocks.is_empty() {
                true => warning.hint("It has no blocks. Copy the whole template, and change the copy."),
                false => warning.suggest(name, known()),
            });
        }
        if let Some(span) = &self.loose_text {
            let warning = Diagnostic::warning(span, "This is not printed, because it is in no block.");
            report.push(warning.hint("After `extends`, put it between `{% block style %}` and `{% endblock %}`."));
        }
    }
}
