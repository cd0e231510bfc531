//! Word files: what is in them, a college's reference file, and what other programs make of them.

mod content;
mod reference;
mod tools;

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use roxmltree::{Document, Node};

use crate::pages::words::{PICTURE, Words, of_text, spelt_out};
use crate::support::Course;

const W: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

/// Its parts, by their paths.
pub struct WordFile(BTreeMap<String, Vec<u8>>);

fn child<'a, 'i>(node: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn value<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    child(node, name)?.attribute((W, "val"))
}

fn text_in(node: Node) -> String {
    node.descendants().filter(|inner| inner.has_tag_name("t")).filter_map(|inner| inner.text()).collect()
}

impl WordFile {
    pub fn of(course: &Course, stem: &str) -> Self {
        let mut zip = zip::ZipArchive::new(Cursor::new(course.bytes(&format!("out/{stem}.docx")))).unwrap();
        let count = zip.len();
        let part = |index| {
            let (mut file, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
            file.read_to_end(&mut bytes).unwrap();
            (file.name().unwrap().to_string(), bytes)
        };
        Self((0..count).map(part).collect())
    }

    fn part(&self, path: &str) -> &str {
        std::str::from_utf8(self.0.get(path).unwrap_or_else(|| panic!("no {path} in {:?}", self.0.keys()))).unwrap()
    }

    fn document(&self) -> &str {
        self.part("word/document.xml")
    }

    /// Every part whose path starts so, as one text.
    fn all(&self, start: &str) -> String {
        let parts = self.0.iter().filter(|(path, _)| path.starts_with(start));
        parts.map(|(path, bytes)| format!("{path}\n{}\n", String::from_utf8_lossy(bytes))).collect()
    }

    /// Each paragraph's style, and its text after the label that Word would count for it.
    fn paragraphs(&self) -> Vec<(String, String)> {
        let [document, numbering] =
            [self.document(), self.part("word/numbering.xml")].map(|xml| Document::parse(xml).unwrap());
        let mut counts = BTreeMap::new();
        let read = |paragraph: Node| {
            let properties = child(paragraph, "pPr");
            let place = properties.and_then(|properties| child(properties, "numPr"));
            let label = place.map(|place| label(place, &numbering, &mut counts) + " ").unwrap_or_default();
            let style = properties.and_then(|properties| value(properties, "pStyle")).unwrap_or_default();
            (style.to_owned(), label + &paragraph.children().map(shown).collect::<String>())
        };
        document.descendants().filter(|node| node.has_tag_name((W, "p"))).map(read).collect()
    }

    /// Without the entries of a list of contents.
    pub fn words(&self) -> Words {
        let paragraphs = self.paragraphs().into_iter().filter(|(style, _)| !style.starts_with("Contents"));
        paragraphs.flat_map(|(_, text)| of_text(&text)).collect()
    }
}

/// Word keeps one count for each level of a definition.
fn label(place: Node, numbering: &Document, counts: &mut BTreeMap<(String, String), usize>) -> String {
    let find = |name: &str, key: &str, id: &str| {
        numbering.descendants().find(|node| node.has_tag_name(name) && node.attribute((W, key)) == Some(id)).unwrap()
    };
    let (id, level) = (
        value(find("num", "numId", value(place, "numId").unwrap()), "abstractNumId").unwrap(),
        value(place, "ilvl").unwrap(),
    );
    let format = find("abstractNum", "abstractNumId", id)
        .children()
        .find(|node| node.attribute((W, "ilvl")) == Some(level))
        .unwrap();
    let start = value(format, "start").unwrap().parse().unwrap();
    let count = *counts.entry((id.to_owned(), level.to_owned())).and_modify(|count| *count += 1).or_insert(start);
    let letter = || char::from(b'a' + count as u8 - 1).to_string();
    let roman = || ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"][count - 1].to_owned();
    let numeral = match value(format, "numFmt").unwrap() {
        "lowerLetter" => letter(),
        "upperLetter" => letter().to_uppercase(),
        "lowerRoman" => roman(),
        "upperRoman" => roman().to_uppercase(),
        _ => count.to_string(),
    };
    value(format, "lvlText").unwrap().replace(&format!("%{}", level.parse::<usize>().unwrap() + 1), &numeral)
}

fn shown(node: Node) -> String {
    let mut children = Vec::from_iter(node.children());
    match node.tag_name().name() {
        "t" => return node.text().unwrap_or_default().to_owned(),
        "pPr" => return String::new(),
        "tab" | "br" => return " ".to_owned(),
        "drawing" => return PICTURE.to_owned(),
        // A power is read before a subscript.
        "sSubSup" | "nary" => {
            let at = children.iter().position(|child| child.has_tag_name("sub")).unwrap();
            children.swap(at, at + 1);
        }
        _ => {}
    }
    let pieces = Vec::from_iter(children.into_iter().map(shown));
    match node.tag_name().name() {
        "oMath" => spelt_out(&pieces.join(" ").replace(" - ", " − ")),
        "r" if node.tag_name().namespace() != Some(W) => format!(" {} ", pieces.concat()),
        _ => pieces.concat(),
    }
}
