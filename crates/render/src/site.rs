//! The site's pages, and the files that they share.

use std::sync::LazyLock;

use serde::Serialize;
use serde_json::{Map, Value, json};
use solvebook_documents::bank::{SiteIndex, SitePage, unit_for_script};
use solvebook_engine::diagnostic::Report;
use solvebook_engine::quantity::{Unit, shared_names, unit_words};

use crate::pictures::PictureStore;
use crate::typst_world::math_font;
use crate::{Artifact, Renderer};

/// The script checks answers with the solver's table of units.
static UNITS: LazyLock<String> = LazyLock::new(|| {
    let known = unit_words().filter_map(|word| Some((word.to_owned(), unit_for_script(&Unit::parse(word).ok()?))));
    let others = shared_names().map(|(name, unit)| (name.to_owned(), unit_for_script(&unit)));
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
        let Some(filled) = self.fill(&format!("site/{template}.html"), values, PictureStore::InPage, report) else {
            return Vec::new();
        };
        let copy = |name: &str| {
            let path = format!("site/{name}");
            self.fill(&path, &json!({}), PictureStore::InPage, report).map(|filled| Artifact::new(path, filled.text))
        };
        let mut artifacts: Vec<Artifact> =
            ["site.css", "filter.js", "practice.js"].into_iter().filter_map(copy).collect();
        artifacts.extend([
            Artifact::new("site/units.js", UNITS.as_bytes()),
            Artifact::new("site/math.otf", math_font()),
            Artifact::new(format!("{stem}.html"), filled.text),
        ]);
        artifacts
    }
}
