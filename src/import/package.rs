//! A zip of XML files, as Word, Excel and LibreOffice save one.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use roxmltree::{Document, Node, ParsingOptions};
use solvebook_engine::diagnostic::Fault;
use zip::ZipArchive;

/// A small file can unpack to a huge one.
const MAX_UNPACKED: u64 = 200 << 20;
const MAX_DEPTH: usize = 200;
const MAX_NODES: u32 = 10_000_000;

pub struct Package<'a> {
    archive: RefCell<ZipArchive<Cursor<&'a [u8]>>>,
    /// Counted as they are read, since the sizes that a zip declares may be false.
    bytes_left: Cell<u64>,
}

pub struct Relation {
    /// The last word of its type: `styles`, `image`.
    pub kind: String,
    /// A path from the top of the zip, or an address.
    pub target: String,
    pub is_external: bool,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
        if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED.into()) {
            return Err(too_large());
        }
        Ok(Self { archive: RefCell::new(archive), bytes_left: Cell::new(MAX_UNPACKED) })
    }

    /// Whether the path of any file starts so.
    pub fn holds(&self, start: &str) -> bool {
        self.archive.borrow().file_names().flatten().any(|name| name.starts_with(start))
    }

    /// Empty if there is no such file.
    pub fn bytes(&self, path: &str) -> Result<Vec<u8>, Fault> {
        let (mut archive, mut bytes) = (self.archive.borrow_mut(), Vec::new());
        let file = match archive.by_name(path) {
            Ok(file) => file,
            Err(zip::result::ZipError::FileNotFound) => return Ok(bytes),
            Err(_) => return Err(damaged()),
        };
        file.take(self.bytes_left.get() + 1).read_to_end(&mut bytes).map_err(|_| damaged())?;
        self.bytes_left.set(self.bytes_left.get().checked_sub(bytes.len() as u64).ok_or_else(too_large)?);
        Ok(bytes)
    }

    /// An element with nothing in it, if there is no such file.
    pub fn xml(&self, path: &str) -> Result<String, Fault> {
        let bytes = self.bytes(path)?;
        Ok(if bytes.is_empty() { "<none/>".to_owned() } else { encoding_rs::UTF_8.decode(&bytes).0.into_owned() })
    }

    /// What a file refers to, by id. The package's own relations are those of the empty path.
    pub fn relations(&self, path: &str) -> Result<BTreeMap<String, Relation>, Fault> {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        let xml = self.xml(&joined(folder, &format!("_rels/{name}.rels")))?;
        let relation = |node: Node| {
            let (target, is_external) = (node.attr("Target")?, node.attr("TargetMode") == Some("External"));
            let target = if is_external { target.to_owned() } else { joined(folder, target) };
            let kind = node.attr("Type")?.rsplit('/').next()?.to_owned();
            Some((node.attr("Id")?.to_owned(), Relation { kind, target, is_external }))
        };
        Ok(parse(&xml)?.root_element().elements().filter_map(relation).collect())
    }

    /// The path of the document or the workbook itself.
    pub fn main_part(&self) -> Result<Option<String>, Fault> {
        let main = self.relations("")?.into_values().find(|relation| relation.kind == "officeDocument");
        Ok(main.map(|relation| relation.target))
    }
}

fn joined(folder: &str, path: &str) -> String {
    let mut steps: Vec<&str> = if path.starts_with('/') { Vec::new() } else { folder.split('/').collect() };
    for step in path.split(['/', '\\']) {
        match step {
            ".." => _ = steps.pop(),
            "." => {}
            step => steps.push(step),
        }
    }
    steps.retain(|step| !step.is_empty());
    steps.join("/")
}

pub fn damaged() -> Fault {
    let hint = "Open it in the program that made it, and save it again as .xlsx or .docx with no password.";
    Fault::new("it is damaged, has a password, or is not a workbook or a Word document", hint)
}

fn too_large() -> Fault {
    Fault::new("it is too large when it is unpacked", "Split it into several files, and import each.")
}

pub fn parse(xml: &str) -> Result<Document<'_>, Fault> {
    if depth(xml) > MAX_DEPTH {
        let hint = "Take the innermost tables or equations out of those that hold them.";
        return Err(Fault::new(format!("its content is nested more than {MAX_DEPTH} deep"), hint));
    }
    let options = ParsingOptions { nodes_limit: MAX_NODES, ..ParsingOptions::default() };
    Document::parse_with_options(xml, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => too_large(),
        _ => damaged(),
    })
}

/// Measured first, since the parser and all that walks its tree recurse.
fn depth(mut xml: &str) -> usize {
    let (mut depth, mut deepest) = (0_usize, 0);
    while let Some((_, tag)) = xml.split_once('<') {
        let unparsed = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
        if let Some((_, close)) = unparsed.iter().find(|(open, _)| tag.starts_with(open)) {
            xml = tag.split_once(close).map_or("", |(_, rest)| rest);
            continue;
        }
        let mut quote = None;
        let end = tag.bytes().position(|byte| {
            match quote {
                None if matches!(byte, b'"' | b'\'') => quote = Some(byte),
                Some(open) if open == byte => quote = None,
                _ => {}
            }
            byte == b'>' && quote.is_none()
        });
        let Some(end) = end else { break };
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag[..end].ends_with('/') {
            depth += 1;
        }
        deepest = deepest.max(depth);
        xml = &tag[end..];
    }
    deepest
}

/// Names are matched without their namespaces, which differ between the strict and the usual form of a file.
pub trait Element<'a>: Copy {
    fn name(self) -> &'a str;
    fn attr(self, name: &str) -> Option<&'a str>;
    fn elements(self) -> impl Iterator<Item = Self>;

    fn named(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.elements().filter(move |child| child.name() == name)
    }

    fn child(self, name: &str) -> Option<Self> {
        self.elements().find(|child| child.name() == name)
    }

    /// The `val` of a child.
    fn value(self, child: &str) -> Option<&'a str> {
        self.child(child)?.attr("val")
    }

    fn number<T: std::str::FromStr>(self, attribute: &str) -> Option<T> {
        self.attr(attribute)?.parse().ok()
    }

    /// `<b/>` is on, and `<b val="0"/>` is off.
    fn is_on(self) -> bool {
        !matches!(self.attr("val"), Some("0" | "false" | "off" | "none"))
    }

    fn has_on(self, child: &str) -> bool {
        self.child(child).is_some_and(Self::is_on)
    }
}

impl<'a> Element<'a> for Node<'a, '_> {
    fn name(self) -> &'a str {
        self.tag_name().name()
    }

    fn attr(self, name: &str) -> Option<&'a str> {
        self.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
    }

    fn elements(self) -> impl Iterator<Item = Self> {
        self.children().filter(Node::is_element)
    }
}
