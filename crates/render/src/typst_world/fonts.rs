//! The fonts that Typst may use. Each wider choice is loaded only when the one before it falls short.

use std::sync::{Arc, LazyLock};

use solvebook_engine::course::Files;
use typst::foundations::Bytes;
use typst::text::{Font, FontBook, FontInfo};
use typst::utils::LazyHash;
use typst_kit::fonts::{FontPath, FontStore};

static EMBEDDED: LazyLock<Vec<Font>> = LazyLock::new(|| typst_kit::fonts::embedded().map(|(font, _)| font).collect());
static BUILT_IN: LazyLock<Arc<Fonts>> = LazyLock::new(|| Fonts::new(EMBEDDED.clone(), None));
static INSTALLED: LazyLock<FontStore> = LazyLock::new(|| {
    let mut system = fontdb::Database::new();
    system.load_system_fonts();
    let describe = |face: &fontdb::FaceInfo| {
        let (fontdb::Source::File(path) | fontdb::Source::SharedFile(path, _)) = &face.source else { return None };
        Some((FontPath { path: path.clone(), index: face.index }, system.with_face_data(face.id, FontInfo::new)??))
    };
    let mut found: Vec<_> = system.faces().filter_map(describe).collect();
    // The order of a folder's files must not decide which font is chosen.
    found.sort_by(|(a, _), (b, _)| (&a.path, a.index).cmp(&(&b.path, b.index)));
    let mut store = FontStore::new();
    store.extend(found);
    store
});

pub struct Fonts {
    pub book: LazyHash<FontBook>,
    loaded: Vec<Font>,
    installed: Option<&'static FontStore>,
}

impl Fonts {
    pub fn built_in() -> Arc<Self> {
        BUILT_IN.clone()
    }

    fn new(loaded: Vec<Font>, installed: Option<&'static FontStore>) -> Arc<Self> {
        let mut book = FontBook::from_fonts(&loaded);
        let infos = installed.into_iter().flat_map(|store| (0..).map_while(|index| store.book().info(index)));
        infos.for_each(|info| book.push(info.clone()));
        Arc::new(Self { book: LazyHash::new(book), loaded, installed })
    }

    /// The next wider choice: first the course's `fonts/` are added, and then the computer's.
    pub fn widened(&self, files: &Files) -> Option<Arc<Self>> {
        if self.installed.is_some() {
            return None;
        }
        if self.loaded.len() == EMBEDDED.len() {
            let contents = files.list("fonts").into_iter().filter_map(|path| files.read(&path).ok().flatten());
            let user_fonts: Vec<Font> = contents.flat_map(|bytes| Font::iter(Bytes::new(bytes))).collect();
            if !user_fonts.is_empty() {
                return Some(Self::new([&self.loaded[..], &user_fonts].concat(), None));
            }
        }
        files.note_untracked_read();
        Some(Self::new(self.loaded.clone(), Some(&INSTALLED)))
    }

    pub fn font(&self, index: usize) -> Option<Font> {
        self.loaded.get(index).cloned().or_else(|| self.installed?.font(index - self.loaded.len()))
    }

    /// The characters of the text that none of these fonts has, each once.
    pub fn lacking(&self, text: &str) -> Vec<char> {
        let is_invisible = |c: char| {
            c.is_whitespace()
                || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
        };
        let infos = || (0..).map_while(|index| self.book.info(index)).filter(|info| !info.is_last_resort());
        let mut seen = std::collections::BTreeSet::new();
        let unusual = text.chars().filter(|c| !c.is_ascii() && seen.insert(*c));
        unusual.filter(|c| !is_invisible(*c) && !infos().any(|info| info.coverage.contains(u32::from(*c)))).collect()
    }
}

/// The file of the built-in maths font.
pub fn math_font() -> &'static [u8] {
    let is_regular = |font: &&Font| font.info().family.ends_with("Math") && font.info().variant == Default::default();
    EMBEDDED.iter().find(is_regular).map_or(&[], |font| font.data())
}

#[cfg(test)]
mod tests {
    use solvebook_documents::figure::{FONT_SIZE, for_theory, label_width, names};
    use solvebook_engine::course::Conventions;
    use solvebook_engine::diagnostic::Report;
    use solvebook_engine::library::Library;
    use solvebook_engine::solve::Setup;

    fn labels(svg: &str) -> Vec<String> {
        let document = roxmltree::Document::parse(svg).unwrap();
        let text =
            |node: roxmltree::Node| node.descendants().filter(|n| n.is_text()).filter_map(|n| n.text()).collect();
        document.descendants().filter(|node| node.has_tag_name("text")).map(text).collect()
    }

    #[test]
    fn labels_are_no_wider_in_the_embedded_font_than_the_room_kept_for_them() {
        let fonts = typst_kit::fonts::embedded().filter(|(_, info)| info.family == "Libertinus Serif");
        let (font, _) = fonts.into_iter().find(|(_, info)| info.variant == Default::default()).unwrap();
        let face = font.instantiate(Default::default(), typst::layout::Abs::pt(FONT_SIZE), &Default::default());
        let advance = |c| {
            let glyph = face.ttf().glyph_index(c).unwrap_or_else(|| panic!("the font lacks {c}"));
            FONT_SIZE * f64::from(face.ttf().glyph_hor_advance(glyph).unwrap()) / face.units_per_em()
        };
        let setup = Setup { library: &Library::new(&[], &mut Report::default()), conventions: &Conventions::default() };
        let sketches = names().into_iter().flat_map(|name| labels(&for_theory(name, &setup).unwrap().svg));
        for line in sketches.chain(["−8.097 × 10⁻⁶ N·m/mm²".into(), "12.5° ± 1 %".into()]) {
            let (room, width) = (label_width(&line), line.chars().map(advance).sum::<f64>());
            assert!(width <= room + 0.7, "{line} takes {width} pt of {room}");
        }
    }
}
