//! Finding the files in a folder, in the order that a person would list them.

use std::path::Path;

use solvebook_engine::course::natural_order;
use solvebook_engine::diagnostic::Fault;
use walkdir::WalkDir;

/// The paths from `root`, with `/` between folders, of the files under `folder`, and what could not be entered.
pub fn scan(root: &Path, folder: &str) -> (Vec<String>, Vec<Fault>) {
    let (mut paths, mut faults) = (Vec::new(), Vec::new());
    if !root.join(folder).is_dir() {
        return (paths, faults);
    }
    let from_root = |path: &Path| slashed(path.strip_prefix(root).unwrap_or(path));
    let mut walk = WalkDir::new(root.join(folder)).follow_links(true).sort_by_file_name().into_iter();
    while let Some(found) = walk.next() {
        let entry = match found {
            Ok(entry) => entry,
            Err(error) => {
                let path = error.path().map(from_root).unwrap_or_default();
                faults.extend(walk_fault(&path, &error));
                continue;
            }
        };
        let is_folder = entry.file_type().is_dir();
        let leaves =
            || entry.path_is_symlink() && !entry.path().canonicalize().is_ok_and(|real| real.starts_with(root));
        if entry.depth() > 0 && is_editor_junk(&entry.file_name().to_string_lossy()) {
            if is_folder {
                walk.skip_current_dir();
            }
        } else if !is_folder {
            paths.push(from_root(entry.path()));
        } else if leaves() {
            walk.skip_current_dir();
            let message = format!("`{}` is a link to a folder outside the course.", from_root(entry.path()));
            faults.push(Fault::new(message, "Copy the folder into the course in place of the link."));
        }
    }
    paths.sort_by(|a, b| natural_order(a, b));
    (paths, faults)
}

fn walk_fault(path: &str, error: &walkdir::Error) -> Option<Fault> {
    // Emacs marks a file that it has open with a link that leads nowhere.
    if path.rsplit('/').next().is_some_and(is_editor_junk) {
        return None;
    }
    Some(match error.io_error() {
        None => Fault::new(format!("`{path}` is a link to a folder that holds it."), "Delete the link."),
        Some(cause) => Fault::new(
            format!("`{path}` cannot be opened: {}.", super::cause_of(cause)),
            "If it is a link that leads nowhere, delete it.",
        ),
    })
}

/// What editors and operating systems leave beside an author's files.
pub fn is_editor_junk(name: &str) -> bool {
    name.starts_with(['.', '~', '#']) || name.ends_with('~') || name == "__MACOSX"
}

pub fn slashed(path: &Path) -> String {
    let text = path.to_string_lossy();
    if cfg!(windows) { text.trim_start_matches(r"\\?\").replace('\\', "/") } else { text.into_owned() }
}
