//! The output folder. Files are replaced whole, and only files that we wrote, unchanged since, are replaced or removed.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde::Serialize;
use serde::de::DeserializeOwned;
use solvebook_engine::course::fingerprint;
use solvebook_engine::diagnostic::Diagnostic;
use solvebook_render::Artifact;

use super::ledger::{Ledger, Manifest, is_inside};
use crate::disk::cause_of;

const CACHE: &str = "cache.json";

/// The fingerprint of each file that a job gave, by its path.
pub type Outputs = BTreeMap<String, String>;

pub struct Folder {
    path: PathBuf,
    /// The folder as messages show it.
    shown: String,
    state: Mutex<State>,
}

struct State {
    ledger: Ledger,
    manifest: Manifest,
    /// The files of this build, by their paths in lower case, since some disks ignore case.
    claims: HashMap<String, PathOwner>,
}

struct PathOwner {
    job: String,
    fingerprint: String,
}

/// What stands at a path.
enum Found {
    Nothing,
    File(String),
    /// A folder or a link, here or on the way here.
    Obstacle,
}

impl Folder {
    /// `on_wait` is called if another build has the folder.
    pub fn open(path: &Path, shown: String, on_wait: impl Fn()) -> Result<Self, Diagnostic> {
        let opened = Ledger::open(path, on_wait).and_then(|mut ledger| {
            let manifest = ledger.recover(|file| fingerprint_on_disk(path, file))?;
            Ok(State { ledger, manifest, claims: HashMap::new() })
        });
        let state = opened.map_err(|error| {
            Diagnostic::unplaced(format!("`{shown}` cannot be used as the output folder: {}.", cause_of(&error)))
                .hint("Name another folder with `--out`.")
        })?;
        Ok(Self { path: path.to_owned(), shown: shown.trim_end_matches('/').to_owned(), state: Mutex::new(state) })
    }

    pub fn shown(&self, file: &str) -> String {
        format!("{}/{file}", self.shown)
    }

    /// The files in it that are ours.
    pub fn files(&self) -> Vec<String> {
        self.state().manifest.files.keys().cloned().collect()
    }

    /// What the last build handed to [`Self::close`].
    pub fn cache<T: DeserializeOwned + Default>(&self) -> T {
        self.state().ledger.read(CACHE)
    }

    /// Whether a job's earlier outputs are all still there, in which case it keeps them.
    pub fn keep(&self, job: &str, outputs: &Outputs) -> bool {
        let is_intact = |(file, then): (&String, &String)| {
            is_inside(file) && fingerprint_on_disk(&self.path, file).as_ref() == Some(then)
        };
        outputs.iter().all(is_intact) && self.claim(job, outputs).is_ok()
    }

    /// Writes all of a job's artifacts, or on a failure as few as it can. Gives their fingerprints, and the paths that changed.
    pub fn write(&self, job: &str, artifacts: &[Artifact]) -> Result<(Outputs, Vec<String>), Diagnostic> {
        let mut outputs = Outputs::new();
        let mut changed = Vec::new();
        for artifact in artifacts {
            let new = fingerprint(&artifact.bytes);
            match outputs.insert(artifact.path.clone(), new.clone()) {
                Some(other) if other != new => return Err(clash(job, job, &self.shown(&artifact.path))),
                Some(_) => {}
                None => changed.push(artifact),
            }
        }
        self.claim(job, &outputs)?;
        let mut drafts = Drafts(Vec::new());
        for Artifact { path, bytes, .. } in changed {
            if self.needs_writing(path, &outputs[path])? {
                let draft = self.state().ledger.draft();
                drafts.0.push(Draft { temporary: draft.clone(), path: path.clone() });
                fs::write(draft, bytes).map_err(|error| self.unwritable(path, &error))?;
            }
        }
        // A file that Word or a PDF viewer holds open is the likeliest failure, so it comes before anything has been replaced.
        drafts.0.sort_by_key(|draft| (!draft.path.ends_with(".docx"), !draft.path.ends_with(".pdf")));
        for Draft { temporary, path } in &drafts.0 {
            self.move_to_path(temporary, path, &outputs[path]).map_err(|error| self.unwritable(path, &error))?;
        }
        Ok((outputs, drafts.0.iter().map(|draft| draft.path.clone()).collect()))
    }

    /// Whether a file of ours has been changed since we wrote it.
    pub fn is_edited(&self, file: &str) -> bool {
        let ours = self.state().manifest.files.get(file).cloned();
        ours.zip(fingerprint_on_disk(&self.path, file)).is_some_and(|(ours, now)| ours != now)
    }

    /// Removes our files that `is_stale` picks, stores the cache, and gives those removed, as messages show them.
    pub fn close(self, is_stale: impl Fn(&str) -> bool, cache: &impl Serialize) -> Result<Vec<String>, Diagnostic> {
        let State { mut ledger, mut manifest, claims } =
            self.state.into_inner().unwrap_or_else(PoisonError::into_inner);
        let mut removed = Vec::new();
        manifest.files.retain(|file, ours| {
            let is_claimed = claims.get(&file.to_lowercase()).is_some_and(|claim| claim.fingerprint == *ours);
            // After a change of case alone, some disks have the new output under the old name.
            if !is_stale(file) || is_claimed && ignores_case(&self.path) {
                return true;
            }
            let is_ours = fingerprint_on_disk(&self.path, file).as_ref() == Some(ours);
            let cannot_be_removed = is_ours && fs::remove_file(self.path.join(file)).is_err();
            if is_ours && !cannot_be_removed {
                removed.push(file.clone());
            }
            cannot_be_removed
        });
        let shown = removed.iter().map(|file| format!("{}/{file}", self.shown)).collect();
        let emptied: BTreeSet<&str> = removed.iter().flat_map(|file| folders_of(file)).collect();
        for folder in emptied.into_iter().rev() {
            if manifest.folders.contains(folder) && fs::remove_dir(self.path.join(folder)).is_ok() {
                manifest.folders.remove(folder);
            }
        }
        if manifest.files.is_empty() {
            ledger.discard(&[CACHE]);
            return Ok(shown);
        }
        ledger.save_manifest(&manifest).and_then(|()| ledger.write(CACHE, cache)).map(|()| shown).map_err(|error| {
            Diagnostic::unplaced(format!(
                "The record of this build cannot be kept in `{}`: {}.",
                self.shown,
                cause_of(&error)
            ))
        })
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn claim(&self, job: &str, outputs: &Outputs) -> Result<(), Diagnostic> {
        let claims = &mut self.state().claims;
        for (path, fingerprint) in outputs {
            if let Some(other) = claims.get(&path.to_lowercase()).filter(|claim| claim.fingerprint != *fingerprint) {
                return Err(clash(job, &other.job, &self.shown(path)));
            }
        }
        for (path, fingerprint) in outputs {
            claims.insert(path.to_lowercase(), PathOwner { job: job.to_owned(), fingerprint: fingerprint.clone() });
        }
        Ok(())
    }

    fn needs_writing(&self, path: &str, new: &str) -> Result<bool, Diagnostic> {
        let refuse = |why: &str| {
            Err(Diagnostic::unplaced(format!("`{}` is left as it is, because {why}.", self.shown(path)))
                .hint("Move it, rename it or delete it, and build again. Or name another folder with `--out`."))
        };
        if !is_inside(path) {
            return refuse("it lies outside the output folder");
        }
        let found = inspect(&self.path, path).map_err(|error| self.unwritable(path, &error))?;
        let files = &mut self.state().manifest.files;
        let under_other_case = || files.iter().find(|(file, _)| file.eq_ignore_ascii_case(path)).map(|(_, ours)| ours);
        let ours = files.get(path).or_else(|| matches!(found, Found::File(_)).then(under_other_case)?);
        let is_new_by_now = || fingerprint_on_disk(&self.path, path).is_some_and(|now| now == new);
        match (found, ours) {
            (Found::Nothing, _) => Ok(true),
            (Found::File(now), _) if now == new => {
                // With the manifest lost, a file that is byte for byte our output is ours.
                files.insert(path.to_owned(), now);
                Ok(false)
            }
            // Another job may have just written the image that this one shares with it.
            (Found::File(now), Some(ours)) if now == *ours || ours == new && is_new_by_now() => Ok(true),
            (Found::File(_), Some(_)) => refuse("it has been changed since solvebook wrote it"),
            (Found::File(_), None) => refuse("solvebook did not write it"),
            (Found::Obstacle, _) => refuse("a folder or a link stands where the file would go"),
        }
    }

    fn move_to_path(&self, draft: &Path, path: &str, fingerprint: &str) -> io::Result<()> {
        let mut state = self.state();
        for folder in folders_of(path).filter(|folder| !self.path.join(folder).is_dir()) {
            fs::create_dir(self.path.join(folder))?;
            state.manifest.folders.insert(folder.to_owned());
        }
        state.ledger.record_in_journal(path, fingerprint)?;
        fs::rename(draft, self.path.join(path))?;
        state.manifest.files.insert(path.to_owned(), fingerprint.to_owned());
        Ok(())
    }

    fn unwritable(&self, path: &str, error: &io::Error) -> Diagnostic {
        let hint = match error.kind() {
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                "Make room on the disk, and build again."
            }
            _ if path.ends_with(".docx") => "If it is open in Word, close it there and build again.",
            _ => "If it is open in another program, close it there and build again.",
        };
        Diagnostic::unplaced(format!("`{}` cannot be written: {}.", self.shown(path), cause_of(error))).hint(hint)
    }
}

/// A file that is still being written.
struct Draft {
    temporary: PathBuf,
    /// Where it is to go, from the output folder.
    path: String,
}

/// Deletes any that has not been moved to its path.
struct Drafts(Vec<Draft>);

impl Drop for Drafts {
    fn drop(&mut self) {
        self.0.iter().for_each(|draft| _ = fs::remove_file(&draft.temporary));
    }
}

fn fingerprint_on_disk(out: &Path, file: &str) -> Option<String> {
    match inspect(out, file) {
        Ok(Found::File(fingerprint)) => Some(fingerprint),
        _ => None,
    }
}

fn inspect(out: &Path, file: &str) -> io::Result<Found> {
    if folders_of(file).any(|folder| out.join(folder).is_symlink()) {
        return Ok(Found::Obstacle);
    }
    match out.join(file).symlink_metadata() {
        Ok(metadata) if metadata.is_file() => Ok(Found::File(fingerprint(&fs::read(out.join(file))?))),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(Found::Nothing),
        Err(error) if error.kind() != ErrorKind::NotADirectory => Err(error),
        _ => Ok(Found::Obstacle),
    }
}

fn ignores_case(out: &Path) -> bool {
    out.join(super::ledger::FOLDER.to_uppercase()).exists()
}

/// `a`, then `a/b`, for `a/b/c.pdf`.
fn folders_of(file: &str) -> impl Iterator<Item = &str> {
    file.match_indices('/').map(|(slash, _)| &file[..slash])
}

pub fn clash(one: &str, other: &str, output: &str) -> Diagnostic {
    Diagnostic::unplaced(format!("{} and {} would both write `{output}`.", one.min(other), one.max(other)))
        .hint("Rename one of the two.")
}
