//! Lines of a program, whose indentation must be kept.

use crate::import::label::{Label, bullet_end};
use crate::import::pattern;
use crate::import::rich::{Line, OBJECT};
use crate::import::wording::is_question;

/// The style of a line that is known to be code.
pub const STYLE: &str = "code";

/// Whether it could be little else.
pub fn is_code(text: &str) -> bool {
    let code = pattern!(
        r"(?x)^\s*[{}] | [{}]\s*$ | [=)+\]]\S*\ ?\w*;\s*(//.*)?$ | ^\s*[a-z]\w*(\ [\w*,\[\]]+){0,3};\s*$ | ^\s*\#\ ?(include|define)\b
        | ^\s*(def|for|while|if|elif|else|class|try|except)\b[^A-Z?]*:\s*$ | ^\s*(print|return)\b\S*[(\ ][^?]*[^.?]$ | ^\s*</?[a-zA-Z?][^>]*>"
    );
    code.is_match(text) && !is_sentence(text)
}

fn is_sentence(text: &str) -> bool {
    let is_worded =
        pattern!(r"^\s*\p{Lu}\p{Ll}*,?( [\p{L}-]+,?){2}").is_match(text) && !text.trim_end().ends_with([';', '{']);
    is_worded || is_question(text) && pattern!(r"^\s*\p{Lu}\p{Ll}").is_match(text) || text.trim_end().ends_with('?')
}

/// Gives [`STYLE`] to each run of lines that is a program. With `trusts_indent`, an indented line is proof enough.
pub fn mark(lines: &mut [Line], trusts_indent: bool) {
    let is_typewritten = |line: &Line| line.text.is_mostly(|look| look.is_code);
    let may_be_code = |line: &Line| {
        let text = line.as_str();
        let is_item = Label::at_start(text).is_some() || bullet_end(text).is_some();
        !text.contains(OBJECT)
            && (is_typewritten(line) || !is_item && (!is_sentence(text) || is_indented(text) && trusts_indent))
    };
    for run in lines.chunk_by_mut(|a, b| may_be_code(a) && may_be_code(b)).filter(|run| run.len() > 1) {
        // `Program:` and `Output` introduce code, and are no part of it.
        let is_title = |line: &&Line| {
            pattern!(r"^\p{Lu}\p{Ll}+( \w+)?[:.]?\s*$|^\s*$").is_match(line.as_str()) && !is_typewritten(line)
        };
        let start = run.iter().take_while(is_title).count();
        let end = run.len() - run[start..].iter().rev().take_while(|line| line.text.is_blank()).count();
        let run = &mut run[start..end];
        let count = |test: &dyn Fn(&Line) -> bool| run.iter().filter(|line| test(line)).count();
        let (sure, indented) = (count(&|line| is_code(line.as_str())), count(&|line| is_indented(line.as_str())));
        let is_stepped = indented > 0
            && (indented < run.len() || run.len() > 1)
            && count(&|line| is_sentence(line.as_str())) < indented;
        let is_legend =
            count(&|line| pattern!(r"^\s*\S{1,3} [-–=] \p{L}+( \p{L}+)*\W?$").is_match(line.as_str())) > 1 && sure == 0;
        let is_program = sure > 1 || is_stepped && (trusts_indent || sure > 0) && !is_legend;
        if is_program || run.len() > 1 && count(&is_typewritten) == run.len() {
            run.iter_mut().for_each(|line| line.style = STYLE.to_owned());
        }
    }
}

fn is_indented(text: &str) -> bool {
    (text.starts_with("  ") || text.starts_with('\t')) && !text.trim().is_empty()
}

pub fn fenced(lines: &[Line]) -> String {
    let least = lines.iter().map(|line| line.indent).min().unwrap_or(0);
    let typed = |line: &Line| {
        let margin = " ".repeat((line.indent.saturating_sub(least) / 180).clamp(0, 40) as usize);
        margin + &line.as_str().trim_end().replace('\t', "    ").replace(char::is_whitespace, " ")
    };
    let texts: Vec<String> = lines.iter().map(typed).collect();
    let margins = texts.iter().filter(|text| !text.trim().is_empty()).map(|text| text.len() - text.trim_start().len());
    let margin = margins.min().unwrap_or(0);
    let code = texts.iter().map(|text| text.get(margin..).unwrap_or("")).collect::<Vec<_>>().join("\n");
    let longest = code.split(|sign| sign != '`').map(str::len).max().unwrap_or(0);
    format!("{0}\n{code}\n{0}", "`".repeat(3.max(longest + 1)))
}
