//! What stands within a paragraph: runs of text, fields, tracked changes and equations.

use roxmltree::Node;
use solvebook_documents::prose::math;
use solvebook_engine::diagnostic::Fault;
use unicode_normalization::UnicodeNormalization;

use super::baseline::Baseline;
use super::styles::RunFormat;
use super::{Reader, alternative};
use crate::import::letters::{Level, as_characters, as_script, in_font, is_invisible};
use crate::import::package::Element;
use crate::import::rich::{Look, Object, Rich};
use crate::import::word::maths::{from_omml, plain_text};
use crate::import::word::transcript::Reason;
use crate::import::{pattern, tex};

#[derive(Default)]
pub struct Paragraph<'a> {
    /// Its lines have `\n` between them.
    text: Rich,
    /// Raised or lowered letters that more may follow.
    script: Rich,
    level: Level,
    baseline: Baseline,
    /// What Word does not print. With no reason, it needs no warning.
    pub removed: Vec<(Rich, Option<Reason>)>,
    /// Whether the last thing read went to `removed`.
    is_removing: bool,
    pub doubts: Vec<Fault>,
    /// Text boxes, notes and comments.
    pub anchored: Vec<Node<'a, 'a>>,
}

#[derive(Default)]
pub struct Field {
    code: String,
    has_result: bool,
}

fn reason(label: &'static str, message: &str) -> Option<Reason> {
    Some(Reason { label, message: message.into(), hint: "If it belongs in the question, put it back." })
}

impl Paragraph<'_> {
    fn push(&mut self, text: &str, format: &RunFormat) {
        let moved = self.baseline.script(text, format);
        if moved.as_ref().is_some_and(|script| script.is_in_doubt) {
            let message = format!("`{}` is moved off the line, and is taken for a power or a subscript.", text.trim());
            self.doubts.push(Fault::new(message, "Check it in the set."));
        }
        let level =
            if text.trim().is_empty() { Level::Line } else { moved.map_or(format.level, |script| script.level) };
        if level != self.level {
            self.end_script();
        }
        (self.level, self.is_removing) = (level, false);
        let text: String = text.nfc().filter(|sign| !is_invisible(*sign)).collect();
        (if level == Level::Line { &mut self.text } else { &mut self.script }).push(&text, &format.look);
    }

    pub fn push_object(&mut self, object: Object, look: &Look) {
        self.end_script();
        self.text.push_object(object, look);
    }

    /// Leaves words in brackets where something could not be imported, and warns of it.
    pub fn push_missing(&mut self, words: String, message: &str, hint: &str) {
        self.doubts.push(Fault::new(format!("{message}, and `[{words}]` stands in its place."), hint));
        self.push_object(Object::Missing { words, file: None }, &Look::default());
    }

    /// `letters` are shown if it cannot be set.
    pub fn push_equation(&mut self, tex: Option<String>, is_display: bool, letters: &str, look: &Look) {
        match tex.map(|tex| tex::tidy(&tex.replace("  ", " "))).filter(|tex| math::parse(tex).is_ok()) {
            Some(tex) if tex.is_empty() => {}
            Some(tex) => {
                let tagged = pattern!(r"\\qquad ?\\text\{\(([\w.]+)\)\}$").replace(&tex, r"\tag{$1}").into_owned();
                self.push_object(Object::Maths { tex: if is_display { tagged } else { tex }, is_display }, look);
            }
            None => {
                let words = format!("equation: {}", letters.split_whitespace().collect::<Vec<_>>().join(" "));
                let hint = "Type it in the set as TeX, between dollar signs.";
                self.push_missing(
                    words.trim_end_matches([':', ' ']).to_owned(),
                    "An equation here cannot be read",
                    hint,
                );
            }
        }
    }

    pub fn ends_with_missing(&self, words: &str) -> bool {
        let last = self.text.letters().iter().rfind(|letter| !letter.sign.is_whitespace());
        last.is_some_and(|letter| letter.shown() == format!("[{words}]"))
    }

    fn remove(&mut self, text: &str, reason: Option<Reason>) {
        match self.removed.last_mut() {
            Some((last, why)) if self.is_removing && *why == reason => last.push(text, &Look::default()),
            _ => self.removed.push((Rich::plain(text), reason)),
        }
        self.is_removing = true;
    }

    /// A script that has no characters of its own becomes maths, with the single letter that it stands on.
    fn end_script(&mut self) {
        let script = std::mem::take(&mut self.script);
        let (Some(first), word) = (script.letters().first(), script.as_str().trim()) else { return };
        if let Some(characters) = as_characters(word, self.level) {
            return self.text.push(&script.as_str().replacen(word, &characters, 1), &first.look);
        }
        let base = match self.text.letters() {
            [.., before, _] if before.sign.is_alphabetic() => None,
            [.., last] if last.sign.is_ascii_alphabetic() || matches!(last.sign, 'Α'..='ω') => self.text.pop(),
            _ => None,
        };
        let tex = base.map_or("{}".to_owned(), |letter| tex::sign(letter.sign)) + &as_script(word, self.level);
        self.push_equation(Some(tex), false, word, &first.look);
        self.text.push(if script.as_str().ends_with(' ') { " " } else { "" }, &first.look);
    }

    /// Those that are not blank.
    pub fn take_lines(&mut self) -> Vec<Rich> {
        self.end_script();
        let text = std::mem::take(&mut self.text);
        let lines = text.letters().split(|letter| letter.sign == '\n');
        lines.map(|line| with_blanks(line.iter().cloned().collect())).filter(|line| !line.is_blank()).collect()
    }
}

/// Underlined spaces in a sentence are a blank to fill in.
fn with_blanks(line: Rich) -> Rich {
    if line.is_blank() {
        return line;
    }
    let mut filled = Rich::default();
    for run in line.letters().chunk_by(|a, b| a.look.is_underlined == b.look.is_underlined) {
        let is_wide = run.len() >= 3 || run.iter().any(|letter| letter.sign == '\t');
        if run[0].look.is_underlined && is_wide && run.iter().all(|letter| letter.sign.is_whitespace()) {
            filled.push(" ____ ", &Look { is_underlined: false, ..run[0].look.clone() });
        } else {
            run.iter().for_each(|letter| filled.push_letter(letter.clone()));
        }
    }
    filled
}

/// All the text under a node, for a comment.
fn words_in(node: Node, font: &str) -> String {
    let word = |inner: Node| match inner.name() {
        "t" | "delText" => inner.text().unwrap_or("").chars().map(|sign| in_font(sign, font).unwrap_or('?')).collect(),
        "tab" | "br" | "p" => " ".to_owned(),
        "drawing" | "pict" | "object" => "[picture or equation]".to_owned(),
        "sym" => symbol(inner).unwrap_or('?').to_string(),
        _ => String::new(),
    };
    node.descendants().map(word).collect()
}

fn symbol(node: Node) -> Option<char> {
    in_font(char::from_u32(u32::from_str_radix(node.attr("char")?, 16).ok()?)?, node.attr("font").unwrap_or("Symbol"))
}

impl<'a> Reader<'a, '_> {
    pub(super) fn inlines(&mut self, holder: Node<'a, 'a>, format: &RunFormat<'a>, paragraph: &mut Paragraph<'a>) {
        for node in holder.elements().filter(|node| !node.name().ends_with("Pr")) {
            self.inline(node, format, paragraph);
        }
    }

    pub(super) fn inline(&mut self, node: Node<'a, 'a>, format: &RunFormat<'a>, paragraph: &mut Paragraph<'a>) {
        let is_in_code = self.fields.iter().any(|field| !field.has_result);
        match node.name() {
            "r" => self.run(node, format, paragraph),
            "fldChar" => self.field_sign(node, format, paragraph),
            "t" | "instrText" if is_in_code || node.name() == "instrText" => {
                let open = self.fields.iter_mut().rfind(|field| !field.has_result);
                open.into_iter().for_each(|field| field.code += node.text().unwrap_or(""));
            }
            "t" => self.text(node.text().unwrap_or(""), format, paragraph),
            "sym" => match symbol(node) {
                Some(sign) => paragraph.push(&sign.to_string(), format),
                None => unknown_sign(node.attr("font").unwrap_or(""), paragraph),
            },
            "tab" | "ptab" => paragraph.push("\t", format),
            "br" | "cr" => paragraph.push("\n", format),
            "noBreakHyphen" => paragraph.push("-", format),
            "del" | "delText" => {
                paragraph.remove(&words_in(node, ""), reason("Deleted", "A tracked deletion is accepted"))
            }
            // Its text is where it was moved to.
            "moveFrom" => {}
            "sdt" if node.child("sdtPr").is_some_and(|properties| properties.has_on("showingPlcHdr")) => {
                paragraph.remove(&words_in(node, ""), None);
            }
            "hyperlink" => {
                let address = node.attr("id").and_then(|id| self.relations.get(id)).map(|link| link.target.as_str());
                let look = Look { link: address.map(Into::into), ..format.look.clone() };
                self.inlines(node, &RunFormat { look, ..format.clone() }, paragraph);
            }
            "fldSimple" if words_in(node, "").is_empty() => {
                self.field(node.attr("instr").unwrap_or(""), format, paragraph)
            }
            "oMath" => equation(node, format, paragraph),
            "drawing" | "pict" | "object" => self.drawing(node, &format.look, paragraph),
            "footnoteReference" | "endnoteReference" | "commentReference" => self.note(node, format, paragraph),
            "footnoteRef" | "endnoteRef" => {}
            "altChunk" => {
                let hint = "Open the file in Word and save it again, which merges the two.";
                paragraph.push_missing("inserted document".into(), "Another document is inserted here", hint);
            }
            "AlternateContent" => alternative(node).into_iter().for_each(|form| self.inlines(form, format, paragraph)),
            _ => self.inlines(node, format, paragraph),
        }
    }

    fn run(&mut self, node: Node<'a, 'a>, outer: &RunFormat<'a>, paragraph: &mut Paragraph<'a>) {
        let format = self.styles.run_format(outer, node.child("rPr"));
        if !format.is_hidden && !format.is_struck || node.child("commentReference").is_some() {
            return self.inlines(node, &format, paragraph);
        }
        node.named("fldChar").for_each(|sign| self.field_sign(sign, &format, paragraph));
        paragraph.remove(&words_in(node, format.font), removal(format.is_hidden));
    }

    fn text(&mut self, text: &str, format: &RunFormat, paragraph: &mut Paragraph) {
        let mut known = String::new();
        for sign in text.chars() {
            match in_font(sign, format.font) {
                Some('✅') => known.push('✓'),
                // No font that a course is set in has them, and a PDF could not be made.
                Some(sign) if sign > '\u{2300}' && pattern!(r"\p{Emoji_Presentation}").is_match(&sign.to_string()) => {
                    paragraph.remove(&sign.to_string(), reason("Emoji", "An emoji is left out"));
                }
                Some(sign) => {
                    known.push(if sign != '\t' && (sign.is_control() || sign.is_whitespace()) { ' ' } else { sign })
                }
                None => {
                    paragraph.push(&std::mem::take(&mut known), format);
                    unknown_sign(format.font, paragraph);
                }
            }
        }
        paragraph.push(&known, format);
    }

    fn note(&mut self, reference: Node<'a, 'a>, format: &RunFormat, paragraph: &mut Paragraph<'a>) {
        let kind = reference.name().trim_end_matches("Reference");
        let Some(note) = self.notes.remove(&(kind, reference.attr("id").unwrap_or(""))) else { return };
        paragraph.anchored.push(note);
        if kind != "comment" {
            // A raised number after a quantity would be read as a power.
            paragraph.push("†", &RunFormat { level: Level::Line, position: 0, ..format.clone() });
        }
    }

    fn field_sign(&mut self, node: Node, format: &RunFormat, paragraph: &mut Paragraph) {
        match node.attr("fldCharType") {
            Some("begin") => self.fields.push(Field::default()),
            Some("separate") => self.fields.last_mut().into_iter().for_each(|field| field.has_result = true),
            _ => {
                let has_own_text = |field: &Field| pattern!(r"(?i)^\s*EQ\b").is_match(&field.code) || !field.has_result;
                let ended =
                    self.fields.pop().filter(|field| has_own_text(field) && !format.is_hidden && !format.is_struck);
                ended.into_iter().for_each(|field| self.field(&field.code, format, paragraph));
            }
        }
    }

    /// A field of which the file holds no result, since Word works it out as it draws the page.
    fn field(&mut self, code: &str, format: &RunFormat, paragraph: &mut Paragraph) {
        let (name, rest) = code.trim().split_once(' ').unwrap_or((code.trim(), ""));
        match &*name.to_uppercase() {
            "AUTONUM" | "AUTONUMLGL" | "LISTNUM" => {
                self.auto_number += 1;
                paragraph.push(&format!("{}. ", self.auto_number), format);
            }
            "SYMBOL" => {
                let font = pattern!(r#"\\f\s*(?:"([^"]*)"|(\w+))"#)
                    .captures(rest)
                    .and_then(|found| found.get(1).or(found.get(2)));
                let font = font.map_or(format.font, |font| font.as_str());
                let code = rest.split_whitespace().next().and_then(|code| char::from_u32(code.parse().ok()?));
                match code.and_then(|code| in_font(code, font)) {
                    Some(sign) => paragraph.push(&sign.to_string(), format),
                    None => unknown_sign(font, paragraph),
                }
            }
            "EQ" => {
                let fraction = pattern!(r"^\s*\\[fF]\s*\(([^\\(),]*),([^\\(),]*)\)\s*$").captures(rest);
                let tex = fraction
                    .map(|found| tex::call("frac", &[&tex::signs(found[1].trim()), &tex::signs(found[2].trim())]));
                paragraph.push_equation(tex, false, rest, &format.look);
            }
            "" | "PAGE" | "NUMPAGES" | "SECTIONPAGES" | "FORMCHECKBOX" => {}
            _ => paragraph.remove(code, None),
        }
    }
}

fn removal(is_hidden: bool) -> Option<Reason> {
    if is_hidden {
        reason("Hidden", "Hidden text is left out")
    } else {
        reason("Struck out", "Struck-out text is left out")
    }
}

fn unknown_sign(font: &str, paragraph: &mut Paragraph) {
    let font = if font.is_empty() { "a font of signs".to_owned() } else { format!("the font {font}") };
    paragraph.push_missing("sign".into(), &format!("A sign from {font} cannot be read"), "Type it in the set.");
}

fn equation(node: Node, format: &RunFormat, paragraph: &mut Paragraph) {
    for run in node.descendants().filter(|inner| inner.name() == "r") {
        let is_on = |name: &str| run.named("rPr").any(|properties| properties.has_on(name));
        if run.child("del").is_some() || run.ancestors().any(|outer| outer.name() == "del") {
            paragraph.remove(&words_in(run, ""), reason("Deleted", "A tracked deletion is accepted"));
        } else if is_on("vanish") || is_on("strike") || is_on("dstrike") {
            paragraph.remove(&words_in(run, ""), removal(is_on("vanish")));
        }
    }
    let is_display = node.parent().is_some_and(|parent| parent.name() == "oMathPara");
    paragraph.push_equation(from_omml(node), is_display, &plain_text(node), &format.look);
}
