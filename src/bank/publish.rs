//! `publish:` in `solvebook.yaml`.

use solvebook_engine::course::{Course, Kind};
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};
use solvebook_engine::yaml::Fields;

#[derive(Default)]
pub struct Publish {
    exclude: Vec<Text>,
    exclude_from_site: Vec<Text>,
    papers: Vec<Text>,
    keys: Vec<Text>,
    export_papers: Vec<Text>,
    may_repeat: Vec<Text>,
    /// Whether the site holds each set's PDF.
    pub pdf: bool,
    /// How far a student's answer may be out, as a fraction.
    pub tolerance: f64,
}

impl Publish {
    pub fn read(course: &Course, report: &mut Report) -> Self {
        let usual = Self { pdf: true, tolerance: 0.01, ..Self::default() };
        let Some(node) = &course.settings.publish else { return usual };
        let mut fields = Fields::new(node, "`publish`", report);
        let publish = Self {
            exclude: fields.texts("exclude"),
            exclude_from_site: fields.texts("exclude_from_site"),
            papers: fields.texts("papers"),
            keys: fields.texts("keys"),
            export_papers: fields.texts("export_papers"),
            may_repeat: fields.texts("may_repeat"),
            pdf: fields.flag("pdf").unwrap_or(usual.pdf),
            tolerance: (fields.text("tolerance").and_then(|text| fields.report.keep(percentage(&text))))
                .unwrap_or(usual.tolerance),
        };
        fields.finish();
        // A misspelt name under `exclude` must not let the set that it meant be published.
        for names in [&publish.exclude, &publish.exclude_from_site] {
            check(names, "set", &[Kind::Set], course, report);
        }
        publish
    }

    pub fn check_names(&self, course: &Course, report: &mut Report) {
        for names in [&self.papers, &self.keys, &self.export_papers] {
            check(names, "paper", &[Kind::Paper], course, report);
        }
        let is_question = |name: &&Text| {
            let set = name.rsplit_once('/').map(|(set, _)| set);
            course.sets().any(|entry| set.is_some_and(|set| path(set) == path(&entry.name)))
        };
        let sets: Vec<Text> = self.may_repeat.iter().filter(|name| !is_question(name)).cloned().collect();
        check(&sets, "set", &[Kind::Set], course, report);
    }

    /// Whether a set is on the site.
    pub fn shows(&self, set: &str) -> bool {
        self.exports(set) && !covers(&self.exclude_from_site, set)
    }

    pub fn exports(&self, set: &str) -> bool {
        !covers(&self.exclude, set)
    }

    pub fn has_paper(&self, paper: &str) -> bool {
        covers(&self.papers, paper) || self.has_key(paper)
    }

    pub fn has_key(&self, paper: &str) -> bool {
        covers(&self.keys, paper)
    }

    /// An export holds the answers, so neither `papers` nor `keys`, which speak of the site, allows one.
    pub fn exports_paper(&self, paper: &str) -> bool {
        covers(&self.export_papers, paper)
    }

    /// `question` is `set/id`.
    pub fn may_repeat(&self, question: &str) -> bool {
        covers(&self.may_repeat, question)
    }
}

fn path(name: &str) -> Vec<String> {
    let name = name.trim().trim_end_matches(".yaml").trim_end_matches(".yml");
    let steps = name.split(['/', '\\']).filter(|step| !["", "."].contains(step)).map(fold_name);
    steps.skip_while(|step| step == "problems").collect()
}

/// Whether any of the names is this one, or a folder that holds it.
fn covers(names: &[Text], name: &str) -> bool {
    names.iter().any(|own| path(name).starts_with(&path(own)))
}

fn check(names: &[Text], noun: &str, kinds: &[Kind], course: &Course, report: &mut Report) {
    let known = || course.entries().iter().filter(|entry| kinds.contains(&entry.kind)).map(|entry| entry.name.as_str());
    for name in names.iter().filter(|name| !known().any(|known| covers(std::slice::from_ref(name), known))) {
        let error =
            Diagnostic::error(&name.span, format!("The course has no {noun}, or folder of them, named `{name}`."));
        report.push(error.suggest(name, known()).hint("Give its path under `problems/`, without `.yaml`."));
    }
}

fn percentage(text: &Text) -> Result<f64, Diagnostic> {
    let number = text.trim().strip_suffix('%').and_then(|number| number.trim().replace(',', ".").parse::<f64>().ok());
    number.filter(|number| *number > 0.0 && *number <= 50.0).map(|number| number / 100.0).ok_or_else(|| {
        Diagnostic::error(&text.span, "A tolerance is a percentage, above 0 and up to 50.")
            .hint("Write `tolerance: 2 %`.")
    })
}
