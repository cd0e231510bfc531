//! Files in a course's `templates` that were meant to take the place of ours, and do not.

use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report, Severity, nearest};

/// Warns of a file in the course's `templates` that is named almost as a built-in one is, and that no other file names.
pub fn warn_of_misnamed_templates(files: &Files, built_in: &[&str], report: &mut Report) {
    fn file_name(path: &str) -> &str {
        path.rsplit('/').next().unwrap_or(path)
    }
    let paths = files.list("templates");
    for path in &paths {
        let name = path.split_once('/').map_or(path.as_str(), |(_, name)| name);
        let extension = |name: &str| name.trim_end_matches(".txt").rsplit('.').next().map(str::to_lowercase);
        let of_its_format = || built_in.iter().copied().filter(|known| extension(known) == extension(name));
        let in_other_folder = || of_its_format().find(|known| file_name(known).eq_ignore_ascii_case(file_name(name)));
        let Some(meant) = nearest(name, of_its_format()).or_else(in_other_folder) else { continue };
        let names_it =
            |other: &String| files.read_text(other).is_ok_and(|it| it.is_some_and(|it| it.text.contains(name)));
        // Where the disk ignores case, `Set.md` is read as `set.md`.
        let is_read =
            || meant.eq_ignore_ascii_case(name) && matches!(files.read(&format!("templates/{meant}")), Ok(Some(_)));
        if built_in.contains(&name) || is_read() || paths.iter().any(names_it) {
            continue;
        }
        let unused =
            Diagnostic::unplaced(format!("`{}` is not used, because no template has that name.", files.shown(path)));
        let hint = format!("To take the place of the built-in one, it must be `templates/{meant}`.");
        report.push(Diagnostic { severity: Severity::Warning, ..unused.hint(hint) });
    }
}
