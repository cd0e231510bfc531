//! A course in a temporary folder, and the program run on it.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;
use walkdir::WalkDir;

/// The repository, which is itself a course.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// `solve --json` on one set.
pub fn solve(set: &str) -> Run {
    Course::with_set(set).run(&["solve", "problems/a.yaml", "--json"])
}

/// A tool that is missing fails the test in CI, and skips it elsewhere.
pub fn is_installed(program: &str, arguments: &[&str]) -> bool {
    let is_there = Command::new(program).args(arguments).output().is_ok_and(|output| output.status.success());
    if !is_there {
        skip(&format!("`{program} {}` fails", arguments.join(" ")));
    }
    is_there
}

/// Says that the running test is being left out, or fails it in CI.
pub fn skip(reason: &str) {
    assert!(std::env::var_os("CI").is_none(), "CI skips no test, and {reason}");
    let notice = format!("SKIPPED {}: {reason}\n", std::thread::current().name().unwrap_or("a test"));
    // The harness hides what `eprintln!` writes in a test that passes.
    std::io::stderr().write_all(notice.as_bytes()).unwrap();
}

/// Every file under a folder but the hidden ones, by its path from there.
pub fn files_under(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let walk = WalkDir::new(folder).min_depth(1).into_iter();
    let shown = walk.filter_entry(|entry| !entry.file_name().to_string_lossy().starts_with('.')).flatten();
    let name = |path: &Path| path.strip_prefix(folder).unwrap().to_string_lossy().replace('\\', "/");
    let files = shown.filter(|entry| entry.file_type().is_file());
    files.map(|file| (name(file.path()), fs::read(file.path()).unwrap())).collect()
}

pub struct Course {
    folder: TempDir,
}

impl Course {
    pub fn empty() -> Self {
        Self { folder: tempfile::tempdir().unwrap() }
    }

    /// A course whose one file is `problems/a.yaml`.
    pub fn with_set(set: &str) -> Self {
        Self::with_files(&[("problems/a.yaml", set)])
    }

    pub fn with_files(files: &[(&str, &str)]) -> Self {
        let course = Self::empty();
        for (path, text) in files {
            course.write(path, text);
        }
        course
    }

    /// A copy of the settings and the problems of the course in this folder of the repository.
    pub fn copy_of(folder: &str) -> Self {
        let (course, folder) = (Self::empty(), repository().join(folder));
        course.write("solvebook.yaml", fs::read(folder.join("solvebook.yaml")).unwrap());
        for (path, bytes) in files_under(&folder.join("problems")) {
            course.write(&format!("problems/{path}"), bytes);
        }
        course
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.folder.path().join(path)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    #[track_caller]
    pub fn bytes(&self, path: &str) -> Vec<u8> {
        let bytes = fs::read(self.path(path));
        assert!(bytes.is_ok(), "no {path} among {:?}", self.files("").keys());
        bytes.unwrap()
    }

    #[track_caller]
    pub fn text(&self, path: &str) -> String {
        String::from_utf8(self.bytes(path)).unwrap()
    }

    pub fn has(&self, path: &str) -> bool {
        self.path(path).exists()
    }

    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        files_under(&self.path(folder))
    }

    /// The program, to be started in the course's folder.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_solvebook"));
        command.args(arguments).current_dir(self.folder.path());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        let Output { status, stdout, stderr } = self.command(arguments).output().unwrap();
        let (stdout, stderr) = (String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap());
        assert!(matches!(status.code(), Some(0..=2)) && !stderr.contains("panicked"), "{status}\n{stderr}");
        Run { status: status.code().unwrap(), stdout, stderr }
    }

    /// Builds these formats (`md,typ`), which must give no error and no warning.
    #[track_caller]
    pub fn build(&self, formats: &str) -> Run {
        self.run(&["build", "--format", formats]).clean()
    }
}

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn succeeds(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }

    /// Succeeds with no warning.
    #[track_caller]
    pub fn clean(self) -> Self {
        assert!(!self.stderr.contains("warning:"), "{}", self.stderr);
        self.succeeds()
    }

    /// Ends with status 1, and says these words.
    #[track_caller]
    pub fn fails_with(self, words: &str) -> Self {
        assert_eq!(self.status, 1, "{}", self.stderr);
        self.says(words)
    }

    /// Has these words on standard error.
    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.stderr.contains(words), "no {words:?} in:\n{}", self.stderr);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// One of the JSON's `problems`.
    pub fn problem(&self, id: &str) -> Value {
        let json = self.json();
        let found = json["problems"].as_array().unwrap().iter().find(|problem| problem["id"] == id);
        found.unwrap_or_else(|| panic!("`{id}` was not solved:\n{}", self.stderr)).clone()
    }

    /// A solved value, in SI.
    pub fn si(&self, id: &str, symbol: &str) -> f64 {
        let problem = self.problem(id);
        problem["values"][symbol]["si"].as_f64().unwrap_or_else(|| panic!("no `{symbol}` in {problem}"))
    }
}
