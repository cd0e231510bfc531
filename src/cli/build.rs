//! `build` and `check`.

use std::path::{Path, PathBuf};

use solvebook_engine::diagnostic::emit::{Listing, counted};
use solvebook_engine::diagnostic::{Diagnostic, Report, join_words};
use solvebook_render::Format;

use super::args::{BuildArgs, CheckArgs, MessageFormat};
use super::{open, remark};
use crate::build::{Build, Outcome, Request};
use crate::output::Folder;

/// More files than this are counted and not named.
const MAX_NAMED: usize = 4;

pub fn build(args: &BuildArgs, is_repeated: bool, report: &mut Report) -> String {
    let Some((opened, library)) = open(args.target.path.as_deref(), report) else { return String::new() };
    let usual = Format::usual(&opened.course.settings);
    let asked: Vec<Format> = args.format.iter().map(|format| format.0).collect();
    let request = Request {
        formats: if asked.is_empty() { usual.clone().unwrap_or_default() } else { asked },
        variants: args.variants.variants.map(usize::from),
        seed: args.variants.seed,
        is_repeated,
    };
    let build = Build { opened: &opened, library: &library, request: &request, shard: args.target.shard };
    if opened.has_bad_settings || usual.is_err() {
        build.check(report);
        return "Nothing was written, because the course's settings have errors.\n".to_owned();
    }
    let files = &opened.course.files;
    let shown = args.out.as_ref().map_or_else(|| files.shown("out"), |out| out.display().to_string());
    let out = out_folder(args, &opened.root);
    // The link may have come with someone else's course.
    if args.out.is_none() && out.canonicalize().is_ok_and(|real| !real.starts_with(&opened.root)) {
        let error = Diagnostic::unplaced(format!("`{shown}` is a link that leads out of the course."));
        report.push(error.hint("Delete the link, or name that folder with `--out` if you mean to write there."));
        return String::new();
    }
    let on_wait = || remark("Waiting for another build that is writing to the same folder.");
    let folder = Folder::open(&out, shown, on_wait);
    let Some(folder) = report.keep(folder) else { return String::new() };
    summary(&build.write(folder, report), report)
}

pub fn out_folder(args: &BuildArgs, root: &Path) -> PathBuf {
    args.out.clone().unwrap_or_else(|| root.join("out"))
}

pub fn check(args: &CheckArgs, report: &mut Report) -> String {
    let mut documents = 0;
    if let Some((opened, library)) = open(args.target.path.as_deref(), report) {
        Build { opened: &opened, library: &library, request: &Request::default(), shard: args.target.shard }
            .check(report);
        documents = opened.chosen.len();
    }
    match args.message_format {
        MessageFormat::Github => Listing::new(report).github(),
        MessageFormat::Human if !report.is_empty() => String::new(),
        MessageFormat::Human if documents == 0 || args.target.shard.is_some() => "Found nothing wrong.\n".to_owned(),
        MessageFormat::Human => format!("Found nothing wrong in {}.\n", counted(documents, "document")),
    }
}

fn summary(outcome: &Outcome, report: &Report) -> String {
    let mut lines = Vec::new();
    for (verb, files) in [("Wrote", &outcome.written), ("Removed", &outcome.removed)] {
        lines.extend((!files.is_empty()).then(|| format!("{verb} {}.", named(files))));
    }
    if !outcome.over_budget.is_empty() {
        lines.push(over_budget(&outcome.over_budget));
    }
    if outcome.is_bank_withheld {
        lines.push("No site or quiz was written, because `publish` has errors.".to_owned());
    }
    if outcome.failed > 0 {
        let were = if outcome.failed == 1 { "has errors, and was" } else { "have errors, and were" };
        lines.push(format!("{} {were} not written.", counted(outcome.failed, "document")));
    } else if lines.is_empty() && !report.has_errors() {
        lines.push(
            if outcome.jobs == 0 { "There is nothing to build." } else { "Everything is up to date." }.to_owned(),
        );
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

/// It is no warning: the page is sound, and most courses are never put on GitHub.
fn over_budget(files: &[String]) -> String {
    let named = match files {
        _ if files.len() <= MAX_NAMED => join_words(files, "and"),
        _ => {
            format!("{} and {}", files[..MAX_NAMED - 1].join(", "), counted(files.len() + 1 - MAX_NAMED, "other page"))
        }
    };
    format!(
        "GitHub would show only the first part of the maths in {named}.\n\
         In solvebook.yaml, `split_markdown: true` splits such a page by section, and `split_markdown: false` drops this note."
    )
}

/// The documents by name if they are few, and their figures by number.
fn named(files: &[String]) -> String {
    let is_document =
        |file: &&String| [".pdf", ".md", ".typ", ".html", ".xml", ".zip", ".csv"].iter().any(|end| file.ends_with(end));
    let mut names: Vec<String> = files.iter().filter(is_document).cloned().collect();
    if names.is_empty() || names.len() > MAX_NAMED {
        let mut shared = Path::new(&files[0]).ancestors().skip(1);
        let folder = shared.find(|folder| files.iter().all(|file| Path::new(file).starts_with(folder)));
        return format!("{} in {}", counted(files.len(), "file"), folder.unwrap_or(Path::new(".")).display());
    }
    names.extend((files.len() > names.len()).then(|| counted(files.len() - names.len(), "other file")));
    join_words(&names, "and")
}
