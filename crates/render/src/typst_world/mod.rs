//! All that Typst can reach: one source, its pictures and the fonts. No disk, no packages, no clock.

mod fonts;
mod picture;

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

pub use fonts::{Fonts, math_font};
pub use picture::{is_sound_picture, measure_picture, rasterise, rasterise_to_edge};
use solvebook_documents::prose::Image;
use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt};

/// How many documents are remembered between builds.
const MOST_KEPT: usize = 8;

pub static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static MAIN: LazyLock<FileId> = LazyLock::new(|| {
    RootedPath::new(VirtualRoot::Project, VirtualPath::new("document.typ").expect("the path is valid")).intern()
});

pub struct SealedWorld<'a> {
    pub source: Source,
    pub images: &'a [Arc<Image>],
    pub fonts: Arc<Fonts>,
}

impl<'a> SealedWorld<'a> {
    pub fn new(text: &str, images: &'a [Arc<Image>], fonts: Arc<Fonts>) -> Self {
        Self { source: Source::new(*MAIN, text.to_owned()), images, fonts }
    }

    /// As an edit of the last source of this name, so that Typst can reuse its work on what has not changed.
    pub fn edited(name: &str, text: &str, images: &'a [Arc<Image>], fonts: Arc<Fonts>) -> Self {
        static LATEST: Mutex<Vec<(String, Source)>> = Mutex::new(Vec::new());
        let latest = || LATEST.lock().unwrap_or_else(PoisonError::into_inner);
        let earlier = latest().extract_if(.., |(known, _)| known == name).next();
        let world = match earlier {
            Some((_, mut source)) => {
                source.replace(text);
                Self { source, images, fonts }
            }
            None => Self::new(text, images, fonts),
        };
        let mut latest = latest();
        latest.insert(0, (name.to_owned(), world.source.clone()));
        latest.truncate(MOST_KEPT);
        world
    }

    pub fn picture(&self, id: FileId) -> Option<&'a Arc<Image>> {
        let path = id.get();
        let is_named = |image: &&Arc<Image>| path.vpath().file_name() == Some(&image.name);
        self.images.iter().find(is_named).filter(|_| *path.root() == VirtualRoot::Project)
    }
}

impl typst::World for SealedWorld<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        *MAIN
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == *MAIN { Ok(self.source.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.picture(id).map(|image| Bytes::new(image.bytes.clone())).ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.font(index)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
