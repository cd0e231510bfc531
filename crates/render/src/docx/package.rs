//! The zip file: its parts, their types, and the relationships between them.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::io::{Cursor, Write};

use indexmap::IndexSet;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{DateTime, System, ZipWriter};

use super::xml::{DECLARATION, RELATIONSHIPS, escape};

const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_TYPE: &str = "application/vnd.openxmlformats-officedocument";
/// How a drawing starts, before it is given a number that no other has.
pub const UNNUMBERED_DRAWING: &str = "<wp:docPr id=\"0\"";

/// What the text refers to. The id of each is `rId` and its place here.
#[derive(Default)]
pub struct Package {
    targets: IndexSet<Target>,
}

#[derive(PartialEq, Eq, Hash)]
pub enum Target {
    Picture {
        extension: &'static str,
        bytes: Vec<u8>,
    },
    Link(String),
    /// A header, the styles or the like. `kind` names both its relationship and its type.
    Part {
        kind: &'static str,
        xml: String,
    },
}

/// The pictures that Word shows, by their extensions.
pub const PICTURE_TYPES: [(&str, &str); 10] = [
    ("png", "image/png"),
    ("jpg", "image/jpeg"),
    ("jpeg", "image/jpeg"),
    ("gif", "image/gif"),
    ("svg", "image/svg+xml"),
    ("bmp", "image/bmp"),
    ("tif", "image/tiff"),
    ("tiff", "image/tiff"),
    ("emf", "image/x-emf"),
    ("wmf", "image/x-wmf"),
];

/// The files of the zip, in order.
#[derive(Default)]
struct Entries {
    files: Vec<(String, Vec<u8>)>,
    types: String,
    drawings: usize,
}

impl Package {
    /// Gives its id. What is added twice is stored once.
    pub fn add(&mut self, target: Target) -> String {
        format!("rId{}", self.targets.insert_full(target).0 + 1)
    }

    /// From the `word` folder.
    fn path(&self, index: usize) -> String {
        match &self.targets[index] {
            Target::Picture { extension, .. } => format!("media/image{}.{extension}", index + 1),
            Target::Link(address) => address.clone(),
            Target::Part { kind: kind @ ("header" | "footer"), .. } => format!("{kind}{}.xml", index + 1),
            Target::Part { kind: "theme", .. } => "theme/theme1.xml".to_owned(),
            Target::Part { kind, .. } => format!("{kind}.xml"),
        }
    }

    /// The places of the targets that a part names. An author's words cannot pass for one: their quotes are escaped.
    fn named_in(&self, xml: &str) -> BTreeSet<usize> {
        let numbers = xml.split("=\"rId").skip(1).filter_map(|rest| rest.split('"').next()?.parse::<usize>().ok());
        numbers.filter_map(|number| number.checked_sub(1)).filter(|index| *index < self.targets.len()).collect()
    }

    fn relationships(&self, targets: &BTreeSet<usize>, folder: &str) -> String {
        let one = |index: &usize| {
            let (kind, folder, mode) = match &self.targets[*index] {
                Target::Picture { .. } => ("image", folder, ""),
                Target::Link(_) => ("hyperlink", "", " TargetMode=\"External\""),
                Target::Part { kind, .. } => (*kind, folder, ""),
            };
            let (id, path) = (index + 1, escape(&self.path(*index)));
            format!("<Relationship Id=\"rId{id}\" Type=\"{RELATIONSHIPS}/{kind}\" Target=\"{folder}{path}\"{mode}/>")
        };
        relationships(&targets.iter().map(one).collect::<String>())
    }

    /// A picture that nothing shows is left out.
    pub fn zip(&self, document: &str, title: &str, authors: &str) -> ZipResult<Vec<u8>> {
        let is_part = |index: &usize| matches!(self.targets[*index], Target::Part { .. });
        let mut used: BTreeSet<usize> =
            (0..self.targets.len()).filter(is_part).chain(self.named_in(document)).collect();
        let mut entries = Entries::default();
        entries.add_properties(title, authors);
        entries.add_part("word/document.xml", "wordprocessingml.document.main", document);
        entries.files.push(("word/_rels/document.xml.rels".to_owned(), self.relationships(&used, "").into()));
        for (index, target) in self.targets.iter().enumerate() {
            let Target::Part { kind, xml } = target else { continue };
            let (path, named) = (format!("word/{}", self.path(index)), self.named_in(xml));
            let is_theme = *kind == "theme";
            entries.add_part(&path, &format!("{}{kind}", if is_theme { "" } else { "wordprocessingml." }), xml);
            if let Some((folder, name)) = path.rsplit_once('/').filter(|_| !named.is_empty()) {
                let relationships = self.relationships(&named, if is_theme { "../" } else { "" });
                entries.files.push((format!("{folder}/_rels/{name}.rels"), relationships.into()));
            }
            used.extend(named);
        }
        for index in used {
            if let Target::Picture { bytes, .. } = &self.targets[index] {
                entries.files.push((format!("word/{}", self.path(index)), bytes.clone()));
            }
        }
        entries.zip()
    }
}

fn relationships(content: &str) -> String {
    format!("{DECLARATION}<Relationships xmlns=\"{PACKAGE}/relationships\">{content}</Relationships>")
}

impl Entries {
    /// They hold no date, so that the bytes are the same on every run.
    fn add_properties(&mut self, title: &str, authors: &str) {
        let top = format!(
            "<Relationship Id=\"rId1\" Type=\"{RELATIONSHIPS}/officeDocument\" Target=\"word/document.xml\"/>\
             <Relationship Id=\"rId2\" Type=\"{PACKAGE}/relationships/metadata/core-properties\" Target=\"docProps/core.xml\"/>"
        );
        let core = format!(
            "{DECLARATION}<cp:coreProperties xmlns:cp=\"{PACKAGE}/metadata/core-properties\" \
             xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>{}</dc:title><dc:creator>{}</dc:creator></cp:coreProperties>",
            escape(title),
            escape(authors)
        );
        self.files.push(("_rels/.rels".to_owned(), relationships(&top).into()));
        self.files.push(("docProps/core.xml".to_owned(), core.into()));
        self.types += "<Override PartName=\"/docProps/core.xml\" \
            ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/>";
    }

    fn add_part(&mut self, path: &str, kind: &str, xml: &str) {
        let mut pieces = xml.split(UNNUMBERED_DRAWING);
        let mut numbered = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            self.drawings += 1;
            _ = write!(numbered, "<wp:docPr id=\"{}\"{piece}", self.drawings);
        }
        self.files.push((path.to_owned(), numbered.into()));
        _ = write!(self.types, "<Override PartName=\"/{path}\" ContentType=\"{OFFICE_TYPE}.{kind}+xml\"/>");
    }

    fn zip(self) -> ZipResult<Vec<u8>> {
        let always = [("rels", "application/vnd.openxmlformats-package.relationships+xml"), ("xml", "application/xml")];
        let is_used = |extension: &str| self.files.iter().any(|(path, _)| path.rsplit('.').next() == Some(extension));
        let mut types = format!("{DECLARATION}<Types xmlns=\"{PACKAGE}/content-types\">");
        for (extension, media_type) in always.into_iter().chain(PICTURE_TYPES).filter(|(each, _)| is_used(each)) {
            _ = write!(types, "<Default Extension=\"{extension}\" ContentType=\"{media_type}\"/>");
        }
        types += &(self.types + "</Types>");
        // A fixed date and system keep the bytes the same on every run and machine.
        let options = SimpleFileOptions::default().last_modified_time(DateTime::default()).system(System::Unix);
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in [("[Content_Types].xml".to_owned(), types.into())].into_iter().chain(self.files) {
            zip.start_file(path, options)?;
            zip.write_all(&bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    }
}
