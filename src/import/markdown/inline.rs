//! One line as Markdown. Each form is read back before it is trusted.

use solvebook_documents::prose::{Block, Inline, Reader};
use solvebook_engine::diagnostic::{Report, Source, Span};

use crate::import::label::Label;
use crate::import::pattern;
use crate::import::rich::{Letter, Look, OBJECT, Object, Rich};

#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    /// It is the whole of a text.
    Alone,
    /// Its signs could pair with those of other lines, or open a list.
    AmongLines,
    /// It is read as a phrase, in which nothing opens a list.
    Phrase,
    TableCell,
}

#[derive(Clone, Copy)]
struct Form {
    escapes: bool,
    has_emphasis: bool,
}

/// A lecturer will edit the result, so a line that needs no backslashes gets none.
pub fn write(text: &Rich, setting: Setting, folder: &str) -> String {
    let text = spaced(text);
    let words = text.as_str();
    let must_escape = words.contains("{{")
        || match setting {
            Setting::Alone | Setting::Phrase => false,
            Setting::AmongLines => pattern!(r"[$`*\\]|(^|[^_])__?($|[^_])|^[-=+#>|:~]").is_match(words),
            Setting::TableCell => words.contains(['|', '$', '`', '\\']),
        };
    let forms = [Form { escapes: must_escape, has_emphasis: true }, Form { escapes: true, has_emphasis: true }];
    let mut written = forms.into_iter().map(|form| in_form(&text, form, setting, folder));
    let last_resort = || in_form(&text, Form { escapes: true, has_emphasis: false }, setting, folder);
    written.find(|markdown| prints_as(markdown, &text, setting)).unwrap_or_else(last_resort)
}

/// With single spaces, and with words in the place of what is missing.
fn spaced(text: &Rich) -> Rich {
    let mut spaced = Rich::default();
    for letter in text.trimmed().letters() {
        match letter.object.as_deref() {
            Some(Object::Missing { .. }) => spaced.push(&letter.shown(), &Look::default()),
            Some(Object::Table { rows, .. }) => {
                spaced.append(&self::spaced(&Rich::joined(rows.iter().flatten(), "; ")))
            }
            _ if !letter.sign.is_whitespace() => spaced.push_letter(letter.clone()),
            _ if spaced.as_str().ends_with(' ') => {}
            _ => spaced.push(" ", &letter.look),
        }
    }
    spaced
}

fn in_form(text: &Rich, form: Form, setting: Setting, folder: &str) -> String {
    let style = |letter: &Letter| {
        let Look { is_bold, is_italic, is_code, link, .. } = letter.look.clone();
        let link = link.filter(|address| pattern!(r"^(https?://|mailto:)[^\s<>()\\$`|{}]+$").is_match(address));
        let is_code = is_code && letter.object.is_none() && !(setting == Setting::TableCell && letter.sign == '|');
        if form.has_emphasis { Look { is_bold, is_italic, is_code, link, ..Look::default() } } else { Look::default() }
    };
    let mut markdown = String::new();
    for run in text.letters().chunk_by(|a, b| style(a) == style(b)) {
        let start = run.iter().take_while(|letter| letter.sign == ' ').count();
        let end = run.len() - run[start..].iter().rev().take_while(|letter| letter.sign == ' ').count();
        let (look, inner) = (style(&run[0]), &run[start..end]);
        let mut words: String = inner.iter().map(|letter| letter.sign).collect();
        let has_words = words.contains(char::is_alphanumeric);
        words = match look.is_code && !words.contains('`') && has_words {
            true => format!("`{words}`"),
            false => inner.iter().map(|letter| sign(letter, text, form, setting, folder)).collect(),
        };
        let stars = "*".repeat(if has_words { 2 * usize::from(look.is_bold) + usize::from(look.is_italic) } else { 0 });
        words = format!("{stars}{words}{stars}");
        if let Some(address) = look.link.filter(|_| has_words) {
            words = format!("[{words}]({address})");
        }
        markdown += &format!("{}{words}{}", " ".repeat(start), " ".repeat(run.len() - end));
    }
    markdown
}

fn sign(letter: &Letter, text: &Rich, form: Form, setting: Setting, folder: &str) -> String {
    let (before, after) =
        (&text.as_str()[..letter.offset()], &text.as_str()[letter.offset() + letter.sign.len_utf8()..]);
    match letter.object.as_deref() {
        // A dollar that touches a digit or another dollar is not the end of a formula.
        Some(Object::Maths { tex, .. })
            if !form.has_emphasis || after.starts_with(|c: char| c.is_numeric() || c == OBJECT) =>
        {
            return format!("\\({tex}\\)");
        }
        Some(Object::Maths { tex, .. }) => return format!("${tex}$"),
        Some(Object::Picture { file, width_mm, caption }) => {
            let caption =
                in_form(&spaced(caption), Form { escapes: true, has_emphasis: false }, Setting::Phrase, folder);
            let width = width_mm.map(|width| format!("{{width={width:.0}mm}}")).unwrap_or_default();
            return format!("![{}]({folder}/{}){width}", caption.replace(']', "&#93;"), file.name);
        }
        _ => {}
    }
    let opens_line = matches!(setting, Setting::Alone | Setting::AmongLines);
    let ends_label = || {
        before.chars().take(12).count() < 12
            && (pattern!(r"^[0-9]+$").is_match(before) && (after.is_empty() || after.starts_with(' '))
                || Label::at_start(text.as_str()).is_some_and(|label| before.len() < label.end))
    };
    let is_in_blank =
        || before.ends_with("__") || after.starts_with("__") || before.ends_with('_') && after.starts_with('_');
    match letter.sign {
        sign if !form.escapes => sign.to_string(),
        // `\[` would open a formula.
        '[' => "&#91;".to_owned(),
        '_' if is_in_blank() => "_".to_owned(),
        sign @ ('\\' | '`' | '*' | '_' | '<' | '$' | '{' | '&' | '~' | '|') => format!("\\{sign}"),
        sign @ ('#' | '>' | '-' | '+' | '=' | ':') if before.is_empty() && opens_line => format!("\\{sign}"),
        sign @ ('.' | ')') if opens_line && ends_label() => format!("\\{sign}"),
        sign => sign.to_string(),
    }
}

/// Whether the Markdown is one paragraph with these words and these formulas, and has no fault.
fn prints_as(markdown: &str, text: &Rich, setting: Setting) -> bool {
    let mut report = Report::default();
    let (mut reader, span) = (Reader { files: None, report: &mut report }, Span::new(&Source::new("", ""), 0..0));
    let is_picture = |letter: &Letter| matches!(letter.object.as_deref(), Some(Object::Picture { .. }));
    if text.letters().iter().any(is_picture) {
        return false;
    }
    let inlines = match setting {
        Setting::Phrase | Setting::TableCell => reader.inlines(markdown, &span),
        Setting::Alone | Setting::AmongLines => {
            let more = if setting == Setting::Alone { "" } else { "\n\nMore." };
            match reader.blocks(&format!("{markdown}{more}"), &span).into_iter().next() {
                Some(Block::Paragraph(inlines)) => inlines,
                _ => return false,
            }
        }
    };
    report.is_empty() && printed(&inlines).as_deref() == Some(text.as_str())
}

fn printed(inlines: &[Inline]) -> Option<String> {
    let one = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) => Some(text.clone()),
        Inline::Math(_) => Some(OBJECT.to_string()),
        Inline::Blank(length) => Some("_".repeat(*length)),
        Inline::Emphasis(content) | Inline::Strong(content) | Inline::Link { content, .. } => printed(content),
        _ => None,
    };
    inlines.iter().map(one).collect()
}
