//! The site's pages, and the files that they share.

use std::sync::LazyLock;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::Serialize;
use serde_json::{Map, Value, json};
use solvebook_documents::bank::{SiteIndex, SitePage, measure};
use solvebook_documents::prose::Image;
use solvebook_engine::diagnostic::Report;
use solvebook_engine::quantity::{Unit, shared_names, unit_words};

use crate::pdf::math_font;
use crate::template::Filled;
use crate::{Artifact, Renderer};

/// Where a filled page says its pictures are, until they are put into it.
const PICTURES: &str = "picture:";

/// The script checks answers with the solver's own units.
static UNITS: LazyLock<String> = LazyLock::new(|| {
    let known = unit_words().filter_map(|word| Some((word.to_owned(), measure(&Unit::parse(word).ok()?))));
    let others = shared_names().map(|(name, unit)| (name.to_owned(), measure(&unit)));
    let [known, others] = [known.collect::<Map<_, _>>(), others.collect()].map(Value::Object);
    format!("const UNITS = {known};\nconst OTHER_UNITS = {others};\n")
});

impl Renderer<'_> {
    pub fn site_page(&self, page: &SitePage, report: &mut Report) -> Vec<Artifact> {
        self.page("set", page.set.name(), page, report)
    }

    pub fn site_index(&self, index: &SiteIndex, report: &mut Report) -> Vec<Artifact> {
        self.page("index", "index", index, report)
    }

    fn page(&self, template: &str, stem: &str, values: &impl Serialize, report: &mut Report) -> Vec<Artifact> {
        let Some(filled) = self.fill(&format!("site/{template}.html"), values, PICTURES, report) else {
            return Vec::new();
        };
        let copy = |name: &str| {
            let path = format!("site/{name}");
            self.fill(&path, &json!({}), PICTURES, report).map(|filled| Artifact::new(path, filled.text))
        };
        let mut artifacts: Vec<Artifact> =
            ["site.css", "filter.js", "practice.js"].into_iter().filter_map(copy).collect();
        artifacts.extend([
            Artifact::new("site/units.js", UNITS.as_bytes()),
            Artifact::new("site/math.otf", math_font()),
            Artifact::new(format!("{stem}.html"), with_pictures_inline(&filled)),
        ]);
        artifacts
    }
}

/// A drawn figure becomes part of the page. An author's stays in an `img`, where no script in it can run.
fn with_pictures_inline(filled: &Filled) -> String {
    let opening = format!("<img src=\"{PICTURES}/");
    let mut pieces = filled.text.split(&opening);
    let mut page = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once('"').unwrap_or_default();
        let Some(image) = filled.images.iter().find(|image| image.name == name) else { continue };
        match rest.split_once('>').filter(|_| image.origin.is_none()) {
            Some((_, after)) => page.extend([&*String::from_utf8_lossy(&image.bytes), after]),
            None => page.extend(["<img src=\"", &data_address(image), "\"", rest]),
        }
    }
    page
}

fn data_address(image: &Image) -> String {
    format!("data:{};base64,{}", image.media_type, BASE64_STANDARD.encode(&image.bytes))
}
