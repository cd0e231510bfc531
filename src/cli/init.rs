//! `init`: a new course, made from `starter/`.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use include_dir::{Dir, include_dir};
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::library::Library;

use super::args::{Host, InitArgs};
use super::{library_at, schema};
use crate::disk::cause_of;

static STARTER: Dir = include_dir!("$CARGO_MANIFEST_DIR/starter");
/// A release is built with the address that it can be fetched from again.
const RELEASES: Option<&str> = option_env!("SOLVEBOOK_RELEASES");

pub fn run(args: &InitArgs, report: &mut Report) -> String {
    let has_problems = args.dir.join("problems").read_dir().is_ok_and(|mut files| files.next().is_some());
    let mut files: Vec<(String, Vec<u8>)> = Vec::new();
    collect(&STARTER, &mut files);
    let library = if has_problems { library_at(Some(&args.dir), report) } else { Library::new(&[], report) };
    files.push((".vscode/problems.schema.json".to_owned(), schema::problems(&library, report).into()));
    files.push((".vscode/settings.schema.json".to_owned(), schema::settings().into()));
    // A course that has sets needs neither the sample nor a made-up cover.
    files.retain(|(path, _)| !has_problems || path.starts_with('.'));
    files.extend(args.ci.map(workflow));

    let mut lines = String::new();
    for (path, content) in files {
        let file = if args.dir == Path::new(".") { path.into() } else { args.dir.join(path) };
        match create(&file, &content) {
            Ok(true) => lines += &format!("Wrote {}\n", file.display()),
            Ok(false) => lines += &format!("Kept  {}, which was there already\n", file.display()),
            Err(error) => {
                let message = format!("`{}` cannot be written: {}.", file.display(), cause_of(&error));
                report.push(Diagnostic::unplaced(message).hint("Name a folder that you can write in."));
                return lines;
            }
        }
    }
    let folder = match args.dir.display().to_string() {
        folder if folder == "." => String::new(),
        folder if folder.contains(' ') => format!(" \"{folder}\""),
        folder => format!(" {folder}"),
    };
    lines += &format!("\nNext, run `solvebook build{folder}`, and look in the course's `out` folder.\n");
    if args.ci.is_some() && RELEASES.is_none() {
        lines +=
            "Before you push, set SOLVEBOOK_RELEASES at the top of the workflow: it says where to fetch solvebook.\n";
    }
    lines
}

fn workflow(host: Host) -> (String, Vec<u8>) {
    let (path, text) = match host {
        Host::Github => (".github/workflows/solvebook.yml", include_str!("../../workflows/github.yml")),
        Host::Gitlab => (".gitlab-ci.yml", include_str!("../../workflows/gitlab.yml")),
    };
    let releases = RELEASES.unwrap_or_default();
    (path.to_owned(), text.replace("@RELEASES@", releases).replace("@VERSION@", env!("CARGO_PKG_VERSION")).into_bytes())
}

fn collect(folder: &Dir, files: &mut Vec<(String, Vec<u8>)>) {
    files.extend(folder.files().map(|file| (file.path().to_string_lossy().into_owned(), file.contents().to_vec())));
    folder.dirs().for_each(|inner| collect(inner, files));
}

/// Whether the file was new. One that exists is not touched.
pub fn create(path: &Path, content: &[u8]) -> io::Result<bool> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    match File::create_new(path) {
        Ok(mut file) => file.write_all(content).map(|()| true).inspect_err(|_| _ = fs::remove_file(path)),
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
        Err(error) => Err(error),
    }
}
