//! `publish:` in `solvebook.yaml`.

use std::collections::BTreeSet;

use solvebook_engine::course::{Course, FileKind, Named, find_name, is_yaml};
use solvebook_engine::diagnostic::{Diagnostic, Report, Severity, Text};
use solvebook_engine::yaml::Fields;

/// Each list holds the names of documents as the course spells them, with folders spelt out.
#[derive(Debug, Default)]
pub struct Publish {
    exclude: BTreeSet<String>,
    exclude_from_site: BTreeSet<String>,
    papers: BTreeSet<String>,
    keys: BTreeSet<String>,
    export_papers: BTreeSet<String>,
    /// Sets, and questions as `set/id`.
    may_repeat: BTreeSet<String>,
    /// Whether the site holds each set's PDF.
    pub pdf: bool,
    /// How far a student's answer may be out, as a fraction.
    pub tolerance: f64,
}

impl Publish {
    /// If it reports an error, nothing may be published: a misspelt name under `exclude` would let out the set that it meant.
    pub fn read(course: &Course, report: &mut Report) -> Self {
        let usual = Self { pdf: true, tolerance: 0.01, ..Self::default() };
        let Some(node) = &course.settings.publish else { return usual };
        let mut fields = Fields::new(node, "`publish`", report);
        let mut list = |key: &'static str, find: fn(&Text, &Course) -> Result<Vec<String>, Diagnostic>| {
            fields.texts(key).iter().filter_map(|name| fields.report.keep(find(name, course))).flatten().collect()
        };
        let publish = Self {
            exclude: list("exclude", sets),
            exclude_from_site: list("exclude_from_site", sets),
            papers: list("papers", papers),
            keys: list("keys", papers),
            export_papers: list("export_papers", papers),
            may_repeat: list("may_repeat", sets_or_question),
            pdf: fields.flag("pdf").unwrap_or(usual.pdf),
            tolerance: (fields.text("tolerance").and_then(|text| fields.report.keep(percentage(&text))))
                .unwrap_or(usual.tolerance),
        };
        fields.finish();
        publish
    }

    /// Whether a set is on the site.
    pub fn shows(&self, set: &str) -> bool {
        self.exports(set) && !self.exclude_from_site.contains(set)
    }

    pub fn exports(&self, set: &str) -> bool {
        !self.exclude.contains(set)
    }

    pub fn excludes_any(&self) -> bool {
        !self.exclude.is_empty() || !self.exclude_from_site.is_empty()
    }

    pub fn has_paper(&self, paper: &str) -> bool {
        self.papers.contains(paper) || self.has_key(paper)
    }

    pub fn has_key(&self, paper: &str) -> bool {
        self.keys.contains(paper)
    }

    /// An export holds the answers, so neither `papers` nor `keys`, which speak of the site, allows one.
    pub fn exports_paper(&self, paper: &str) -> bool {
        self.export_papers.contains(paper)
    }

    /// `question` is `set/id`.
    pub fn may_repeat(&self, question: &str) -> bool {
        let set = question.rsplit_once('/').map_or(question, |(set, _)| set);
        self.may_repeat.contains(question) || self.may_repeat.contains(set)
    }
}

/// The name of a file stands for every set in it.
fn sets(name: &Text, course: &Course) -> Result<Vec<String>, Diagnostic> {
    let named =
        course.find_with_folder(name, FileKind::Set)?.ok_or_else(|| no_such("set", FileKind::Set, name, course))?;
    let file = named.document.filter(|entry| entry.index == 0).map(|entry| &entry.path);
    let in_file = course.sets().filter(|entry| Some(&entry.path) == file);
    Ok(named.all().chain(in_file).map(|entry| entry.name.clone()).collect())
}

/// Hyphens are forgiven, but not between numbers: `test-1-1` must never publish `test-11`.
fn papers(name: &Text, course: &Course) -> Result<Vec<String>, Diagnostic> {
    fn numbers(name: &str) -> impl Iterator<Item = &str> {
        name.split(|c: char| !c.is_numeric()).filter(|digits| !digits.is_empty())
    }
    let named = course.find_with_folder(name, FileKind::Paper)?.filter(|named| numbers(named.path).eq(numbers(name)));
    let Named { path, document, inside } = named.ok_or_else(|| no_such("paper", FileKind::Paper, name, course))?;
    let papers = match document {
        Some(paper) if inside.is_empty() || is_yaml(name.trim()) => vec![paper],
        Some(_) if !name.trim().ends_with(['/', '\\']) => {
            let error = Diagnostic::error(&name.span, format!("`{name}` is both a paper and a folder of papers."));
            return Err(error.hint(format!("Write `{path}.yaml` for the paper, or `{path}/` for the folder.")));
        }
        _ => inside,
    };
    Ok(papers.iter().map(|entry| entry.name.clone()).collect())
}

fn sets_or_question(name: &Text, course: &Course) -> Result<Vec<String>, Diagnostic> {
    sets(name, course).or_else(|error| {
        let Some((set, id)) = name.trim().rsplit_once(['/', '\\']) else { return Err(error) };
        let entry = course.find(&Text::new(set, &name.span), FileKind::Set)?.ok_or(error)?;
        // The set reports its own faults.
        let Some(set) = course.read_set(entry, &mut Report::default()) else { return Ok(Vec::new()) };
        let ids = || set.questions().map(|question| question.id.as_str());
        let found =
            find_name(id, &name.span, ids()).map_err(|error| Diagnostic { severity: Severity::Warning, ..error })?;
        found.map(|id| vec![format!("{}/{id}", set.name)]).ok_or_else(|| {
            Diagnostic::warning(&name.span, format!("The set `{}` has no question with the id `{id}`.", set.name))
                .suggest(id, ids())
        })
    })
}

fn no_such(noun: &str, kind: FileKind, name: &Text, course: &Course) -> Diagnostic {
    Diagnostic::error(&name.span, format!("The course has no {noun}, or folder of them, named `{name}`."))
        .suggest(name, course.of_kind(kind).map(|entry| entry.name.as_str()))
        .hint("Give its path under `problems/`, without `.yaml`.")
}

fn percentage(text: &Text) -> Result<f64, Diagnostic> {
    let number = text.trim().strip_suffix('%').and_then(|number| number.trim().replace(',', ".").parse::<f64>().ok());
    number.filter(|number| *number > 0.0 && *number <= 50.0).map(|number| number / 100.0).ok_or_else(|| {
        Diagnostic::error(&text.span, "A tolerance is a percentage, above 0 and up to 50.")
            .hint("Write `tolerance: 2 %`.")
    })
}
