//! `import`: a spreadsheet or a Word document to sets.

use std::path::{Path, PathBuf};

use solvebook_engine::course::Storage;
use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, Report};

use super::args::ImportArgs;
use super::init::create;
use crate::disk::{Disk, cause_of, locate};
use crate::import::{ImportedSet, import};

pub fn run(args: &ImportArgs, report: &mut Report) -> String {
    let sets = import(&args.file, &args.column, report);
    if report.has_errors() {
        return String::new();
    }
    if args.dry_run {
        return sets.iter().map(|set| format!("# {}\n{}", set.path, set.yaml)).collect::<Vec<_>>().join("---\n");
    }
    let of_course = || locate(None).map_or("problems".into(), |(root, _)| Disk::new(root).shown("problems").into());
    let folder: PathBuf = args.out.clone().unwrap_or_else(of_course);
    for (path, bytes) in sets.iter().flat_map(files_of) {
        if is_in_the_way(&folder.join(path), bytes) {
            report.push(taken(&folder.join(path)));
        }
    }
    let mut lines = String::new();
    for set in &sets {
        let mut is_new = false;
        for (path, bytes) in files_of(set) {
            if report.has_errors() {
                return lines;
            }
            let file = folder.join(path);
            is_new = report.keep(create(&file, bytes).map_err(|error| unwritten(&file, &error))).unwrap_or(false);
        }
        let file = folder.join(&set.path);
        if is_new {
            lines += &format!("Wrote {}, with {}\n", file.display(), contents(set));
        } else if !report.has_errors() {
            lines += &format!("Kept  {}, which was there already\n", file.display());
        }
    }
    lines
}

/// The set comes last, so that it never names a picture that could not be written.
fn files_of(set: &ImportedSet) -> impl Iterator<Item = (&String, &[u8])> {
    set.pictures.iter().map(|(path, bytes)| (path, &bytes[..])).chain([(&set.path, set.yaml.as_bytes())])
}

fn contents(set: &ImportedSet) -> String {
    let mut words = counted(set.questions, "question");
    if !set.pictures.is_empty() {
        words += &format!(" and {}", counted(set.pictures.len(), "picture"));
    }
    if set.comments > 0 {
        words += &format!(". Its comments keep {} of other text", counted(set.comments, "line"));
    }
    words
}

fn is_in_the_way(file: &Path, content: &[u8]) -> bool {
    file.symlink_metadata().is_ok() && !std::fs::read(file).is_ok_and(|bytes| bytes == content)
}

fn unwritten(file: &Path, error: &std::io::Error) -> Diagnostic {
    Diagnostic::unplaced(format!("`{}` cannot be written: {}.", file.display(), cause_of(error)))
        .hint("With `--out`, name a folder that you can write in.")
}

fn taken(file: &Path) -> Diagnostic {
    Diagnostic::unplaced(format!("`{}` is there already, so nothing was written.", file.display()))
        .hint("Move that file away, or write to another folder with `--out`.")
}
