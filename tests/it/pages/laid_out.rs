//! A `.typ` file laid out by Typst, as the place of each thing on each page.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::layout::{Abs, Frame, FrameItem, Point, Transform};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};
use typst_layout::PagedDocument;

/// Lengths are in millimetres, from the top left corner.
pub struct Page {
    pub width: f64,
    pub height: f64,
    pub things: Vec<Thing>,
}

#[derive(Debug)]
pub struct Thing {
    /// Empty for a picture or a line.
    pub text: String,
    pub left: f64,
    pub right: f64,
    /// Of text, its baseline.
    pub foot: f64,
    pub points: f64,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Text,
    Maths,
    Picture { top: f64 },
    Shape,
}

pub fn lay_out(path: &Path) -> Vec<Page> {
    let id = RootedPath::new(VirtualRoot::Project, VirtualPath::new("main.typ").unwrap()).intern();
    let folder =
        Folder { path: path.parent().unwrap().into(), main: Source::new(id, fs::read_to_string(path).unwrap()) };
    let document: PagedDocument = typst::compile(&folder).output.unwrap();
    let page = |frame: &Frame| {
        let mut things = Vec::new();
        gather(frame, Transform::identity(), &mut things);
        Page { width: frame.width().to_mm(), height: frame.height().to_mm(), things }
    };
    document.pages().iter().map(|each| page(&each.frame)).collect()
}

/// All the text of the pages, with no spaces.
pub fn letters(pages: &[Page]) -> String {
    let text = pages.iter().flat_map(|page| &page.things).flat_map(|thing| thing.text.chars());
    text.filter(|c| !c.is_whitespace() && !matches!(c, '\u{200b}' | '\u{2060}')).collect()
}

fn gather(frame: &Frame, outer: Transform, things: &mut Vec<Thing>) {
    for (at, item) in frame.items() {
        let here = outer.pre_concat(Transform::translate(at.x, at.y));
        let (start, no_text) = (Point::zero().transform(here), String::new());
        let (kind, text, corner, size) = match item {
            FrameItem::Group(group) => {
                gather(&group.frame, here.pre_concat(group.transform), things);
                continue;
            }
            FrameItem::Text(text) => {
                let kind = if text.font.info().family.ends_with("Math") { Kind::Maths } else { Kind::Text };
                (kind, text.text.to_string(), Point::with_x(text.width()), text.size)
            }
            FrameItem::Image(_, size, _) => {
                (Kind::Picture { top: start.y.to_mm() }, no_text, size.to_point(), Abs::zero())
            }
            FrameItem::Shape(shape, _) => (Kind::Shape, no_text, shape.bbox(false).max, Abs::zero()),
            _ => continue,
        };
        let end = corner.transform(here);
        let points = size.to_pt() * here.sx.get().hypot(here.ky.get());
        things.push(Thing { text, left: start.x.to_mm(), right: end.x.to_mm(), foot: end.y.to_mm(), points, kind });
    }
}

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static FONTS: LazyLock<typst_kit::fonts::FontStore> = LazyLock::new(|| {
    let mut store = typst_kit::fonts::FontStore::new();
    store.extend(typst_kit::fonts::embedded());
    store
});

struct Folder {
    path: PathBuf,
    main: Source,
}

impl World for Folder {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        FONTS.book()
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, _: FileId) -> FileResult<Source> {
        Ok(self.main.clone())
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let path = self.path.join(id.vpath().get_without_slash());
        fs::read(&path).map(Bytes::new).map_err(|error| FileError::from_io(error, &path))
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.font(index)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
