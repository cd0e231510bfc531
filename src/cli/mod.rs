//! The command line.

mod args;
mod build;
mod import;
mod init;
mod methods;
mod schema;
mod solve;
mod watch;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use args::{Arguments, Command};
use clap::{CommandFactory, Parser};
use solvebook_documents::figure;
use solvebook_documents::paper::check_boards;
use solvebook_documents::working::check_library;
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::library::Library;
use solvebook_engine::solve::check_conventions;

use crate::disk::{Opened, cause_of};
use crate::pool::STACK_SIZE;

const INPUT_HAS_ERRORS: u8 = 1;
const WRONG_USAGE: u8 = 2;

/// Runs the command that `arguments` name. The first is the program's own name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let command = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments.command,
        Err(error) => {
            _ = error.print();
            return ExitCode::from(if error.use_stderr() { WRONG_USAGE } else { 0 });
        }
    };
    let jobs = match &command {
        Command::Build(args) | Command::Watch(args) => args.target.jobs,
        Command::Check(args) => args.target.jobs,
        _ => None,
    };
    _ = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0)).stack_size(STACK_SIZE).build_global();
    let succeeded = std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, || perform(&command)) {
            Ok(thread) => thread.join().unwrap_or(false),
            Err(_) => perform(&command),
        }
    });
    ExitCode::from(if succeeded { 0 } else { INPUT_HAS_ERRORS })
}

/// Whether it succeeded.
fn perform(command: &Command) -> bool {
    let mut report = Report::default();
    let result = match command {
        Command::Init(args) => init::run(args, &mut report),
        Command::Import(args) => import::run(args, &mut report),
        Command::Build(args) => build::build(args, false, &mut report),
        Command::Watch(args) => watch::run(args, &mut report),
        Command::Check(args) => build::check(args, &mut report),
        Command::Solve(args) => solve::run(args, &mut report),
        Command::Methods { name, markdown } => methods::run(name.as_deref(), *markdown, &mut report),
        Command::Schema { settings: false } => schema::problems(&library_at(None, &mut report), &mut report),
        Command::Schema { settings: true } => schema::settings(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "solvebook", &mut script);
            String::from_utf8_lossy(&script).into_owned()
        }
    };
    let is_strict = matches!(command, Command::Check(args) if args.strict);
    let is_printed = show(&result, &report);
    is_printed && !report.has_errors() && (!is_strict || report.is_empty())
}

/// The course that a path names, and its library.
fn open(path: Option<&Path>, report: &mut Report) -> Option<(Opened, Library)> {
    let mut opened = Opened::new(path, report)?;
    let library = Library::with_unread(&opened.course.library, &opened.course.unread, report);
    figure::check_methods(&library, report);
    check_library(&library, report);
    check_boards(&opened.course, report);
    let mut faults = Report::default();
    check_conventions(&opened.course.settings.conventions, &library, &mut faults);
    opened.has_bad_settings |= faults.has_errors();
    report.absorb(faults);
    Some((opened, library))
}

/// The library, with a course's own methods if the folder is in a course.
fn library_at(folder: Option<&Path>, report: &mut Report) -> Library {
    let library = match Opened::new(folder, &mut Report::default()) {
        Some(opened) => Library::with_unread(&opened.course.library, &opened.course.unread, report),
        None => Library::new(&[], report),
    };
    check_library(&library, report);
    library
}

/// Prints a command's result and then its diagnostics, and says whether the result got out.
fn show(result: &str, report: &Report) -> bool {
    let mut report = report.clone();
    let mut stdout = io::stdout().lock();
    // A reader that has seen enough, as `head` has, is no failure.
    let failure = stdout.write_all(result.as_bytes()).and_then(|()| stdout.flush()).err();
    let failure = failure.filter(|error| error.kind() != ErrorKind::BrokenPipe);
    if let Some(error) = &failure {
        report.push(Diagnostic::unplaced(format!("The result cannot be printed: {}.", cause_of(error))));
    }
    crate::messages::print(&report);
    failure.is_none()
}

/// A line on standard error, which may be closed.
fn remark(line: &str) {
    _ = writeln!(io::stderr(), "{line}");
}
