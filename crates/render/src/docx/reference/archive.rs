//! The parts of a Word file that someone else made.

use std::io::{Cursor, Read};

use roxmltree::{Document, Node};
use solvebook_engine::diagnostic::Fault;
use zip::ZipArchive;

/// Unpacked, in bytes: of one part, and of all that are read.
const LARGEST_PART: u64 = 32 << 20;
const MOST_READ: u64 = 128 << 20;
/// Of elements within elements. The parser, and what copies them, go down by recursion.
const DEEPEST: usize = 100;

pub struct Archive {
    zip: ZipArchive<Cursor<Vec<u8>>>,
    bytes_read: u64,
}

/// One to a part of the same file. Links out of it are not listed.
pub struct Relationship {
    pub id: String,
    /// The last word of its type: `header`, `image`.
    pub kind: String,
    pub path: String,
}

/// Its message follows "because".
pub fn damaged() -> Fault {
    Fault::new("it is damaged", "Open it in Word, and save it again as a Word Document (.docx).")
}

pub fn of_another_kind(what: &str) -> Fault {
    Fault::new(what, "Open it in Word, choose File, Save As, and save it as a Word Document (.docx).")
}

pub fn parse(text: &str) -> Result<Document<'_>, Fault> {
    let mut depth = 0_usize;
    for tag in text.split('<').skip(1) {
        let is_empty = tag.split('>').next().is_some_and(|inside| inside.ends_with('/'));
        match tag.as_bytes().first() {
            Some(b'/') => depth = depth.saturating_sub(1),
            Some(b'?' | b'!') => {}
            _ => depth += usize::from(!is_empty),
        }
        if depth > DEEPEST {
            return Err(damaged());
        }
    }
    Document::parse(text).map_err(|_| damaged())
}

impl Archive {
    pub fn open(bytes: Vec<u8>) -> Result<Self, Fault> {
        if bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
            let hint = "Open it in Word, and save it with no password as a Word Document (.docx).";
            return Err(Fault::new("it has a password, or is in Word's old .doc format", hint));
        }
        if !bytes.starts_with(b"PK") {
            return Err(of_another_kind("it is not a Word file"));
        }
        Ok(Self { zip: ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?, bytes_read: 0 })
    }

    /// `None` if there is no such part. Names are matched in any case.
    pub fn bytes(&mut self, path: &str) -> Result<Option<Vec<u8>>, Fault> {
        let is_it = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(path);
        let Some(index) = self.zip.file_names().position(|name| name.is_ok_and(|name| is_it(&name))) else {
            return Ok(None);
        };
        let (part, mut bytes) = (self.zip.by_index(index).map_err(|_| damaged())?, Vec::new());
        let length = part.take(LARGEST_PART + 1).read_to_end(&mut bytes).map_err(|_| damaged())? as u64;
        self.bytes_read += length;
        if length > LARGEST_PART || self.bytes_read > MOST_READ {
            return Err(Fault::new(
                "it is too large",
                "Save a copy that has only the letterhead in it, and name that.",
            ));
        }
        Ok(Some(bytes))
    }

    pub fn text(&mut self, path: &str) -> Result<String, Fault> {
        String::from_utf8(self.bytes(path)?.ok_or_else(damaged)?).map_err(|_| damaged())
    }

    /// Those of a part, or with an empty path those of the file itself.
    pub fn relationships(&mut self, path: &str) -> Result<Vec<Relationship>, Fault> {
        let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
        let Some(bytes) = self.bytes(&format!("{folder}_rels/{name}.rels"))? else { return Ok(Vec::new()) };
        let text = String::from_utf8(bytes).map_err(|_| damaged())?;
        let read = |node: Node| {
            let target = node.attribute("Target").filter(|_| node.attribute("TargetMode") != Some("External"))?;
            let kind = node.attribute("Type")?.rsplit('/').next()?.to_owned();
            Some(Relationship { id: node.attribute("Id")?.to_owned(), kind, path: resolved(folder, target) })
        };
        Ok(parse(&text)?.root_element().children().filter_map(read).collect())
    }
}

fn resolved(folder: &str, target: &str) -> String {
    let mut steps = Vec::new();
    for step in if target.starts_with('/') { "" } else { folder }.split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/").replace("%20", " ")
}
