//! Raised, lowered and Symbol-font letters in an .xlsx cell. Read as plain text, 10⁵ would be 105, and τ would be t.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const PLAIN: &str = "0123456789+-−–()";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎";
const LATIN: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ´£³¥»¹Ö®";
const IN_SYMBOL_FONT: &str = "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ×≤≥∞≈≠√→";

/// The workbook with those letters written as characters or as maths. `None` if it has none, or cannot be read.
pub fn spelt_out(archive: &mut ZipArchive<Cursor<&[u8]>>, most_bytes: u64) -> Option<Vec<u8>> {
    let is_text = |name: &String| name == "xl/sharedStrings.xml" || name.starts_with("xl/worksheets/sheet");
    let names: Vec<String> = archive.file_names().flatten().map(|name| name.to_string()).collect();
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let (mut has_changed, mut left) = (false, most_bytes);
    for name in names.iter().filter(|name| [".xml", ".rels"].iter().any(|end| name.ends_with(end))) {
        let mut xml = String::new();
        left -= archive.by_name(name).ok()?.take(left).read_to_string(&mut xml).ok()? as u64;
        let spelt = is_text(name).then(|| xml.split_inclusive("</r>").map(with_last_run_spelt).collect::<String>());
        has_changed |= spelt.as_ref().is_some_and(|spelt| *spelt != xml);
        copy.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).ok()?;
        copy.write_all(spelt.unwrap_or(xml).as_bytes()).ok()?;
    }
    Some(copy.finish().ok().filter(|_| has_changed)?.into_inner())
}

/// A run is `<r><rPr>…</rPr><t>…</t></r>`.
fn with_last_run_spelt(xml: &str) -> String {
    let spelt = || {
        let (before, after) = xml.rsplit_once("</rPr>")?;
        let (_, style) = before.rsplit_once("<rPr>")?;
        let (tag, rest) = after.split_once('>')?;
        let (text, rest) = rest.split_once("</t>")?;
        Some(format!("{before}</rPr>{tag}>{}</t>{rest}", spell(text, style)))
    };
    spelt().unwrap_or_else(|| xml.to_owned())
}

fn spell(text: &str, style: &str) -> String {
    let has = |value: &str| style.contains(&format!("val=\"{value}\""));
    let text = if has("Symbol") { from_symbol_font(text) } else { text.to_owned() };
    let (sign, characters) = match (has("superscript"), has("subscript")) {
        (true, _) => ('^', RAISED),
        (_, true) => ('_', LOWERED),
        _ => return text,
    };
    let word = text.trim();
    let moved = match (sign, word) {
        ('^', "o" | "O" | "°") => "°".to_owned(),
        ('^', "st" | "nd" | "rd" | "th") => word.to_owned(),
        _ => word.chars().map(|c| translate(c, PLAIN, characters)).collect::<Option<String>>().unwrap_or_else(|| {
            let font = if word.chars().count() > 1 { "\\mathrm" } else { "" };
            format!("${{}}{sign}{{{font}{{{word}}}}}$")
        }),
    };
    text.replacen(word, &moved, 1)
}

/// An entity such as `&lt;` stays as it is. Word keeps the font's letters from U+F000 on.
fn from_symbol_font(text: &str) -> String {
    let mut is_in_entity = false;
    let letter = |c: char| {
        is_in_entity = c == '&' || is_in_entity && c != ';';
        let c = u32::from(c)
            .checked_sub(0xf000)
            .and_then(|code| u8::try_from(code).ok())
            .map_or(c, |code| if matches!(code, b'<' | b'&') { c } else { char::from(code) });
        translate(c, LATIN, IN_SYMBOL_FONT).filter(|_| !is_in_entity).unwrap_or(c)
    };
    text.chars().map(letter).collect()
}

/// The character of `to` that stands where `c` does in `from`.
fn translate(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(known, _)| *known == c).map(|(_, other)| other)
}
