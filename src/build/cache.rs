//! What each job read and wrote in the last build, so that it need not run again.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{self, Read};
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};
use solvebook_engine::course::{Files, Reads, fingerprint};
use solvebook_engine::diagnostic::{Diagnostic, Report, Severity, Source, Span};
use solvebook_render::Format;

use super::Build;
use super::run::Run;
use crate::output::Outputs;

/// A job with more warnings than this runs every time.
const MAX_WARNINGS: usize = 200;

/// By job, and then by the formats asked for: a build of one format leaves the others' files alone.
#[derive(Default, Serialize, Deserialize)]
pub struct Cache(BTreeMap<String, BTreeMap<String, Record>>);

#[derive(Serialize, Deserialize)]
pub struct Record {
    /// Empty if the job must run again.
    key: String,
    reads: Reads,
    pub outputs: Outputs,
    /// For each file of the whole bank, the names of the sets in it.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    sets_in: BTreeMap<String, Vec<String>>,
    warnings: Vec<Warning>,
}

/// All that this build's jobs depend on, besides the files that each reads.
pub struct Keys {
    formats: String,
    common: String,
    /// For a job that looked at the course's list of documents.
    with_contents: String,
}

impl Keys {
    pub fn new(run: &Run) -> Self {
        let Build { opened, request, .. } = run.build;
        let formats: BTreeSet<&str> = run.formats.iter().map(|format| format.name()).collect();
        let key = |text: String| {
            program().map_or_else(String::new, |program| fingerprint(format!("{program} {text}").as_bytes()))
        };
        let common = format!(
            "{} {:?} {:?} {} {:?}",
            opened.fingerprint,
            request.variants,
            request.seed,
            run.has_index(),
            run.publish
        );
        Self {
            formats: Vec::from_iter(formats).join(","),
            with_contents: key(format!("{common} {:?}", opened.course.entries())),
            common: key(common),
        }
    }

    fn of(&self, reads: &Reads) -> &str {
        if reads.contents { &self.with_contents } else { &self.common }
    }
}

/// Tells this binary from any other, without the time that hashing all of it would take.
/// Its head holds the linker's id for the build.
fn program() -> Option<&'static str> {
    static PROGRAM: OnceLock<Option<String>> = OnceLock::new();
    let identify = || -> io::Result<String> {
        let file = File::open(std::env::current_exe()?)?;
        let metadata = file.metadata()?;
        let mut bytes =
            format!("{} {} {:?}", env!("CARGO_PKG_VERSION"), metadata.len(), metadata.modified()?).into_bytes();
        file.take(1 << 16).read_to_end(&mut bytes)?;
        Ok(fingerprint(&bytes))
    };
    PROGRAM.get_or_init(|| identify().ok()).as_deref()
}

impl Cache {
    /// The job's record, if nothing that it depends on has changed.
    pub fn current(&self, job: &str, keys: &Keys, files: &Files) -> Option<&Record> {
        let record = self.0.get(job)?.get(&keys.formats)?;
        let is_current =
            !record.key.is_empty() && record.key == keys.of(&record.reads) && files.are_unchanged(&record.reads);
        is_current.then_some(record)
    }

    pub fn insert(&mut self, job: &str, keys: &Keys, record: Record) {
        let built = formats_named(&keys.formats);
        let records = self.0.entry(job.to_owned()).or_default();
        // An earlier build keeps only the files of the formats that this one leaves alone.
        for (formats, earlier) in records.iter_mut() {
            let then = formats_named(formats);
            earlier.keep_outputs(|path| then.iter().any(|format| !built.contains(format) && format.wrote(path, &then)));
        }
        records.retain(|formats, _| formats_named(formats).iter().any(|format| !built.contains(format)));
        records.insert(keys.formats.clone(), record);
    }

    pub fn forget_outputs(&mut self, paths: &BTreeSet<String>) {
        for record in self.0.values_mut().flat_map(BTreeMap::values_mut) {
            record.keep_outputs(|path| !paths.contains(path));
        }
    }

    /// Whether the file is known to have been written, and only by builds that did not ask for this format.
    pub fn has_output_without(&self, format: Format, path: &str) -> bool {
        let mut records = self.0.values().flat_map(BTreeMap::values);
        records.any(|record| record.outputs.contains_key(path)) && !self.has_output(format, path)
    }

    /// Whether a build that asked for this format wrote the file.
    pub fn has_output(&self, format: Format, path: &str) -> bool {
        let mut records = self.0.values().flatten();
        records.any(|(formats, record)| record.outputs.contains_key(path) && formats_named(formats).contains(&format))
    }

    /// The names of the sets that a file of the whole bank holds, if they were recorded. Format 1 did not record them.
    pub fn sets_in(&self, path: &str) -> Option<&[String]> {
        let records = self.0.values().flat_map(BTreeMap::values).filter(|record| record.outputs.contains_key(path));
        records.filter_map(|record| record.sets_in.get(path)).map(Vec::as_slice).next()
    }

    pub fn retain(&mut self, exists: impl Fn(&str) -> bool) {
        self.0.retain(|job, _| exists(job));
    }

    pub fn outputs(&self) -> BTreeSet<String> {
        self.0.values().flat_map(BTreeMap::values).flat_map(|record| record.outputs.keys().cloned()).collect()
    }
}

fn formats_named(names: &str) -> Vec<Format> {
    Format::ALL.into_iter().filter(|format| names.split(',').any(|name| name == format.name())).collect()
}

impl Record {
    pub fn new(
        keys: &Keys,
        files: &Files,
        outputs: Outputs,
        sets_in: BTreeMap<String, Vec<String>>,
        report: &Report,
    ) -> Self {
        let reads = files.reads().clone();
        if reads.untracked || report.iter().count() > MAX_WARNINGS {
            return Self { key: String::new(), reads: Reads::default(), outputs, sets_in, warnings: Vec::new() };
        }
        let mut paths = BTreeMap::new();
        let mut path_of = |source: &Source| {
            let find = || files.path_of(source).filter(|path| matches!(files.read(path), Ok(Some(_))));
            paths.entry(source.name.clone()).or_insert_with(find).clone()
        };
        let warnings = report.iter().map(|warning| Warning::new(warning, &mut path_of)).collect();
        Self { key: keys.of(&reads).to_owned(), reads, outputs, sets_in, warnings }
    }

    fn keep_outputs(&mut self, is_kept: impl Fn(&str) -> bool) {
        let before = self.outputs.len();
        self.outputs.retain(|path, _| is_kept(path));
        if self.outputs.len() < before {
            self.key.clear();
        }
    }

    pub fn replay(&self, files: &Files) -> Report {
        let mut report = Report::default();
        self.warnings.iter().for_each(|warning| report.push(warning.restore(files)));
        report
    }
}

#[derive(Serialize, Deserialize)]
struct Warning {
    message: String,
    hints: Vec<String>,
    excerpt: Option<Excerpt>,
}

/// The one line that a warning shows.
#[derive(Serialize, Deserialize)]
struct Excerpt {
    /// From the course's folder, unless the file is built in.
    file: String,
    is_built_in: bool,
    line: u32,
    before: String,
    marked: String,
    after: String,
}

impl Warning {
    /// `path_of` gives `None` for a built-in file.
    fn new(warning: &Diagnostic, path_of: impl FnOnce(&Source) -> Option<String>) -> Self {
        let excerpt = warning.span.as_ref().map(|span| {
            let (before, rest) = span.source.text.split_at(span.source.text.floor_char_boundary(span.range.start));
            let rest = rest.split('\n').next().unwrap_or_default();
            let (marked, after) = rest.split_at(rest.floor_char_boundary(span.range.len()));
            let path = path_of(&span.source);
            Excerpt {
                is_built_in: path.is_none(),
                file: path.unwrap_or_else(|| span.source.name.clone()),
                line: u32::try_from(span.position().0).unwrap_or(1),
                before: before.rsplit('\n').next().unwrap_or_default().to_owned(),
                marked: marked.to_owned(),
                after: after.to_owned(),
            }
        });
        Self { message: warning.message.clone(), hints: warning.hints.clone(), excerpt }
    }

    fn restore(&self, files: &Files) -> Diagnostic {
        let span = self.excerpt.as_ref().map(|Excerpt { file, is_built_in, line, before, marked, after }| {
            let before = "\n".repeat(line.saturating_sub(1) as usize) + before;
            let name = if *is_built_in { file.clone() } else { files.shown(file) };
            Span::new(&Source::new(name, format!("{before}{marked}{after}")), before.len()..before.len() + marked.len())
        });
        Diagnostic { severity: Severity::Warning, message: self.message.clone(), span, hints: self.hints.clone() }
    }
}
