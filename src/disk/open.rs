//! From the path on the command line to a course, and the documents in it that the path names.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use solvebook_engine::course::{Course, Entry, Files, Settings, Survey, fingerprint, is_yaml, read_source};
use solvebook_engine::diagnostic::{Diagnostic, Report, Severity, Source};
use solvebook_engine::yaml;

use super::scan::{scan, slashed};
use super::{Disk, cause_of};

const SETTINGS_FILES: [&str; 2] = ["solvebook.yaml", "solvebook.yml"];

pub struct Opened {
    pub course: Course,
    /// The course's folder, with its links resolved.
    pub root: PathBuf,
    /// What the path named.
    pub chosen: Vec<Entry>,
    /// Whether it named the whole course.
    pub is_whole: bool,
    /// Stands for the settings, methods, tables and boards, which every job depends on.
    pub fingerprint: String,
    /// The settings have errors, so any document would be wrong.
    pub has_bad_settings: bool,
}

impl Opened {
    /// With no path, the course that the current folder is in.
    pub fn new(target: Option<&Path>, report: &mut Report) -> Option<Self> {
        let (root, within) = report.keep(locate(target))?;
        let files = Files::new(Arc::new(Disk::new(root.clone())));
        let problems = problems_folder(&root);
        let is_whole = problems.as_ref().is_some_and(|folder| within.is_empty() || within == *folder);
        let is_chosen = |path: &str| is_whole || Path::new(path).starts_with(&within);

        let mut paths = problems.map(|folder| yaml_files(&root, &files, &folder, report)).unwrap_or_default();
        if root.join(&within).is_file() {
            paths.extend((!paths.contains(&within)).then(|| within.clone()));
        } else if !is_whole && !paths.iter().any(|path| is_chosen(path)) {
            paths.extend(yaml_files(&root, &files, &within, report));
        }
        paths.retain(|path| !SETTINGS_FILES.contains(&path.as_str()));

        let mut faults = Report::default();
        let (settings, source) = read_settings(&files, &mut faults);
        let has_bad_settings = faults.has_errors();
        report.absorb(faults);
        let surveys = paths.par_iter().map(|path| Survey::of(&files, path)).collect();
        let course = Course::new(settings, source, files, surveys, report);
        let chosen = course.entries().iter().filter(|entry| is_chosen(&entry.path)).cloned().collect();
        let shared_text: String =
            course.shared_sources.iter().map(|span| fingerprint(span.source.text.as_bytes())).collect();
        Some(Self {
            course,
            root,
            chosen,
            is_whole,
            fingerprint: fingerprint(shared_text.as_bytes()),
            has_bad_settings,
        })
    }
}

/// The course's folder, and the path from it to the target.
pub fn locate(target: Option<&Path>) -> Result<(PathBuf, String), Diagnostic> {
    let typed = target.unwrap_or(Path::new("."));
    let real = typed.canonicalize().map_err(|error| {
        Diagnostic::unplaced(format!("`{}` cannot be opened: {}.", typed.display(), cause_of(&error)))
            .hint("Give the course's folder or one of its files. Put a path that has spaces in quotes.")
    })?;
    let is_root = |folder: &&Path| {
        SETTINGS_FILES.iter().any(|name| folder.join(name).is_file())
            || problems_folder(folder).is_some_and(|name| **folder == *real || real.starts_with(folder.join(name)))
    };
    match real.ancestors().find(is_root) {
        Some(root) if target.is_none() || real == root => match problems_folder(root) {
            Some(_) => Ok((root.to_owned(), String::new())),
            None => Err(Diagnostic::unplaced("The course has no folder named `problems`.")
                .hint("Make that folder beside `solvebook.yaml`, and put your sets in it.")),
        },
        Some(root) => Ok((root.to_owned(), slashed(real.strip_prefix(root).unwrap_or(&real)))),
        None if target.is_none() => {
            Err(Diagnostic::unplaced("This folder is not a course: it has no `problems` folder.")
                .hint("Run `solvebook init` to start a course here, or name a course's folder or a set's file."))
        }
        None => match (real.parent(), real.file_name()) {
            (Some(folder), Some(name)) if real.is_file() => Ok((folder.to_owned(), slashed(name.as_ref()))),
            _ => Ok((real, String::new())),
        },
    }
}

fn problems_folder(root: &Path) -> Option<String> {
    let name = ["problems", "Problems", "PROBLEMS"].into_iter().find(|name| root.join(name).is_dir())?;
    // Where the disk ignores case, the first spelling finds the folder whatever its own is.
    let real = root.join(name).canonicalize().ok()?;
    let real_name = slashed(real.file_name()?.as_ref());
    Some(if real_name.eq_ignore_ascii_case(name) { real_name } else { name.to_owned() })
}

fn yaml_files(root: &Path, files: &Files, folder: &str, report: &mut Report) -> Vec<String> {
    let (mut paths, faults) = scan(root, folder);
    for fault in faults {
        report.push(Diagnostic::unplaced(fault.message).hint(fault.hint));
    }
    // Notepad adds `.txt` to the name that is typed, and Windows then hides it.
    for path in paths.iter().filter(|path| path.strip_suffix(".txt").is_some_and(is_yaml)) {
        let unread =
            Diagnostic::unplaced(format!("`{}` is not read, because its name ends in `.txt`.", files.shown(path)));
        report.push(Diagnostic { severity: Severity::Warning, ..unread.hint("Rename it so that it ends in `.yaml`.") });
    }
    paths.retain(|path| is_yaml(path));
    paths
}

fn read_settings(files: &Files, report: &mut Report) -> (Settings, Option<Arc<Source>>) {
    let Some(source) = SETTINGS_FILES.iter().find_map(|path| read_source(files, path, report)) else {
        return Default::default();
    };
    let mut documents = yaml::load(&source, report).into_iter().filter(|node| !node.items().is_empty());
    let settings = documents.next().map(|node| Settings::read(&node, report));
    if let Some(second) = documents.next() {
        let error = Diagnostic::error(&second.span, "The course's settings are split by a line `---`.");
        report.push(error.hint("Delete that line."));
    }
    (settings.unwrap_or_default(), Some(source))
}
