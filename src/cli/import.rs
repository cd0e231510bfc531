//! `import`: a spreadsheet to sets.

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
    for set in sets.iter().filter(|set| is_in_the_way(&folder.join(&set.path), set)) {
        report.push(taken(&folder.join(&set.path)));
    }
    let mut lines = String::new();
    for set in &sets {
        let file = folder.join(&set.path);
        if report.has_errors() {
            break;
        }
        match create(&file, set.yaml.as_bytes()) {
            Ok(true) => lines += &format!("Wrote {}, with {}\n", file.display(), counted(set.questions, "question")),
            Ok(false) => lines += &format!("Kept  {}, which was there already\n", file.display()),
            Err(error) => {
                let message = format!("`{}` cannot be written: {}.", file.display(), cause_of(&error));
                report.push(Diagnostic::unplaced(message).hint("With `--out`, name a folder that you can write in."));
            }
        }
    }
    lines
}

fn is_in_the_way(file: &Path, set: &ImportedSet) -> bool {
    file.symlink_metadata().is_ok() && !std::fs::read(file).is_ok_and(|bytes| bytes == set.yaml.as_bytes())
}

fn taken(file: &Path) -> Diagnostic {
    Diagnostic::unplaced(format!("`{}` is there already, so nothing was written.", file.display()))
        .hint("Move that file away, or write to another folder with `--out`.")
}
