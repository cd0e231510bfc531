//! A document as a Word file, written from its model.

mod area;
mod body;
mod defaults;
mod documents;
mod inline;
mod lists;
pub(crate) mod math;
mod package;
mod picture;
mod properties;
mod prose;
mod reference;
mod runs;
mod section;
mod styles;
mod table;
mod xml;

use std::collections::BTreeMap;

use defaults::MATH_FONT;
use lists::Lists;
use package::{Package, Target};
use picture::StoredPicture;
use properties::Twips;
use reference::Reference;
use section::{Page, Section};
use solvebook_documents::AnyDocument;
use solvebook_documents::prose::plain;
use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report};
use styles::{Look, Style};

struct Writer<'a> {
    page: Page,
    look: Look,
    /// Empty if the document has none.
    reference: Reference,
    package: Package,
    lists: Lists,
    /// By their names. One that cannot be drawn is `None`.
    pictures: BTreeMap<String, Option<StoredPicture>>,
    sections: Vec<Section>,
    /// How many headings a list of contents points to.
    bookmarks: usize,
    report: &'a mut Report,
}

pub fn write(document: &AnyDocument, files: &Files, report: &mut Report) -> Option<Vec<u8>> {
    let (model, mut package) = (document.model.as_model(), Package::default());
    let reference = Reference::of(model.course(), files, &mut package, report)?;
    let (page, look) = documents::page_and_look(document, &reference);
    let mut writer = Writer {
        page,
        look,
        reference,
        package,
        lists: Lists::default(),
        pictures: BTreeMap::new(),
        sections: Vec::new(),
        bookmarks: 0,
        report,
    };
    let title = plain::blocks(writer.document(model).blocks());
    let authors = Vec::from_iter(model.course().authors.iter().map(|author| plain::blocks(author.blocks())));
    writer.finish(&title, &authors.join("; "))
}

/// Reports what is wrong with the document's reference file, which is all that can stop it that would not stop a PDF.
pub fn check(document: &AnyDocument, files: &Files, report: &mut Report) {
    Reference::of(document.model.as_model().course(), files, &mut Package::default(), report);
}

impl Writer<'_> {
    fn ems(&self, length: Twips) -> f32 {
        length as f32 / (10 * self.look.size) as f32
    }

    fn twips(&self, ems: f32) -> Twips {
        (ems * (10 * self.look.size) as f32) as Twips
    }

    fn finish(mut self, title: &str, authors: &str) -> Option<Vec<u8>> {
        let parts = [
            ("styles", "w:styles", self.styles()),
            ("numbering", "w:numbering", self.lists.xml()),
            ("settings", "w:settings", self.settings()),
            ("fontTable", "w:fonts", defaults::font_table()),
            ("theme", "a:theme", self.reference.theme.take().unwrap_or_else(defaults::theme)),
        ];
        let namespaces = &self.reference.namespaces;
        for (kind, root, content) in parts {
            self.package.add(Target::Part { kind, xml: namespaces.part(root, &content) });
        }
        let bytes = self.package.zip(&namespaces.part("w:document", &section::body(&self.sections)), title, authors);
        self.report.keep(bytes.map_err(|error| Diagnostic::unplaced(format!("The Word file cannot be made: {error}."))))
    }

    /// A compact document takes only its fonts from the college's styles, whose sizes and spaces would undo it.
    fn styles(&self) -> String {
        let mut out = self.reference.defaults.clone().unwrap_or_else(|| defaults::formatting(self.look.size));
        let is_replaced = |style: Style| self.look.is_compact && style != Style::Normal;
        let theirs = Vec::from_iter(self.reference.styles.iter().filter(|style| !style.ours.is_some_and(is_replaced)));
        out.extend(theirs.iter().map(|style| style.xml.as_str()));
        let missing = Style::ALL.iter().filter(|ours| theirs.iter().all(|style| style.ours != Some(**ours)));
        out.extend(missing.map(|style| style.xml(self.look)));
        out
    }

    /// Only Word knows the pages in a list of contents, so it is asked to fill them in.
    fn settings(&self) -> String {
        format!(
            "{}{}<w:compat><w:doNotExpandShiftReturn/><w:compatSetting w:name=\"compatibilityMode\" \
             w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>\
             <m:mathPr><m:mathFont m:val=\"{MATH_FONT}\"/><m:dispDef/></m:mathPr>",
            if self.reference.letterhead.has_own_even_pages { "<w:evenAndOddHeaders/>" } else { "" },
            if self.bookmarks > 0 { "<w:updateFields/>" } else { "" },
        )
    }
}
