//! The record, kept in the output folder, of which files there are ours.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub const FOLDER: &str = ".solvebook";
const LOCK: &str = "lock";
const MANIFEST: &str = "manifest.json";
const JOURNAL: &str = "journal";

#[derive(Default, Serialize, Deserialize)]
pub struct Manifest {
    /// The fingerprint of each file as we wrote it.
    pub files: BTreeMap<String, String>,
    /// The folders that we made.
    pub folders: BTreeSet<String>,
}

/// Holds the output folder against other builds for as long as it lives.
pub struct Ledger {
    folder: PathBuf,
    journal: Option<File>,
    drafts: usize,
    _lock: File,
}

impl Ledger {
    pub fn open(out: &Path, on_wait: impl Fn()) -> io::Result<Self> {
        let folder = out.join(FOLDER);
        fs::create_dir_all(&folder)?;
        if folder.is_symlink() || folder.join(LOCK).is_symlink() {
            return Err(io::Error::other(format!("its `{FOLDER}` is a link")));
        }
        let lock = File::options().append(true).create(true).open(folder.join(LOCK))?;
        // Some network drives have no locks, and a build there goes on without one.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            on_wait();
            lock.lock()?;
        }
        for left in folder.read_dir()?.flatten().filter(|file| file.file_name().to_string_lossy().starts_with("draft-"))
        {
            fs::remove_file(left.path())?;
        }
        Ok(Self { folder, journal: None, drafts: 0, _lock: lock })
    }

    /// The manifest, with what a build that was killed had put in place. `on_disk` gives a file's fingerprint.
    pub fn recover(&mut self, on_disk: impl Fn(&str) -> Option<String>) -> io::Result<Manifest> {
        let mut manifest: Manifest = self.read(MANIFEST);
        let journal = self.text(JOURNAL);
        for (path, fingerprint) in
            journal.lines().filter_map(|line| serde_json::from_str::<(String, String)>(line).ok())
        {
            if is_inside(&path) && on_disk(&path).as_ref() == Some(&fingerprint) {
                manifest.files.insert(path, fingerprint);
            }
        }
        manifest.files.retain(|path, _| is_inside(path));
        manifest.folders.retain(|path| is_inside(path));
        if self.folder.join(JOURNAL).symlink_metadata().is_ok() {
            self.save_manifest(&manifest)?;
        }
        Ok(manifest)
    }

    /// Notes a file before it is put in place, so that it is known as ours even if the build is then killed.
    pub fn record_in_journal(&mut self, path: &str, fingerprint: &str) -> io::Result<()> {
        let journal = match &mut self.journal {
            Some(journal) => journal,
            none => none.insert(File::create_new(self.folder.join(JOURNAL))?),
        };
        journal.write_all(format!("{}\n", serde_json::to_string(&(path, fingerprint))?).as_bytes())
    }

    /// The journal is then no longer needed.
    pub fn save_manifest(&mut self, manifest: &Manifest) -> io::Result<()> {
        self.write(MANIFEST, manifest)?;
        self.journal = None;
        _ = fs::remove_file(self.folder.join(JOURNAL));
        Ok(())
    }

    /// A name for a file that is still being written.
    pub fn draft(&mut self) -> PathBuf {
        self.drafts += 1;
        self.folder.join(format!("draft-{}", self.drafts))
    }

    /// A record that is missing or damaged counts as empty.
    pub fn read<T: DeserializeOwned + Default>(&self, name: &str) -> T {
        serde_json::from_str(&self.text(name)).unwrap_or_default()
    }

    pub fn write(&mut self, name: &str, record: &impl Serialize) -> io::Result<()> {
        let text = serde_json::to_string(record)?;
        if text == self.text(name) {
            return Ok(());
        }
        let draft = self.draft();
        fs::write(&draft, text).and_then(|()| fs::rename(&draft, self.folder.join(name)))
    }

    fn text(&self, name: &str) -> String {
        let path = self.folder.join(name);
        let is_file = path.symlink_metadata().is_ok_and(|metadata| metadata.is_file());
        is_file.then(|| fs::read_to_string(path).ok()).flatten().unwrap_or_default()
    }

    /// Leaves no trace of a build that has written nothing.
    pub fn discard(self, names: &[&str]) {
        let folder = self.folder.clone();
        drop(self);
        for name in [LOCK, MANIFEST, JOURNAL].iter().chain(names) {
            _ = fs::remove_file(folder.join(name));
        }
        _ = fs::remove_dir(folder);
    }
}

/// Whether a path from the output folder stays in it, and clear of the ledger.
pub fn is_inside(path: &str) -> bool {
    let mut steps = Path::new(path).components();
    !path.is_empty() && steps.all(|step| matches!(step, Component::Normal(name) if name != FOLDER))
}
