//! A course in memory.

use solvebook_engine::course::Storage;
use solvebook_engine::diagnostic::Fault;

/// The bytes of the course's only file.
pub struct OneFile(pub Vec<u8>);

impl OneFile {
    pub const PATH: &str = "problems/a.yaml";

    fn path_from(folder: &str) -> Option<&'static str> {
        if folder.is_empty() { Some(Self::PATH) } else { Self::PATH.strip_prefix(folder)?.strip_prefix('/') }
    }
}

impl Storage for OneFile {
    fn load(&self, path: &str, limit: u64) -> Result<Option<Vec<u8>>, Fault> {
        match path {
            Self::PATH if self.0.len() as u64 > limit => Err(Fault::new("The file is too large.", "Split it.")),
            Self::PATH => Ok(Some(self.0.clone())),
            _ => Ok(None),
        }
    }

    fn files_under(&self, folder: &str) -> Vec<String> {
        Vec::from_iter(Self::path_from(folder).map(|_| Self::PATH.to_owned()))
    }

    fn names_in(&self, folder: &str) -> Vec<String> {
        Vec::from_iter(Self::path_from(folder).and_then(|path| path.split('/').next()).map(str::to_owned))
    }

    fn shown(&self, path: &str) -> String {
        path.to_owned()
    }

    fn path_of(&self, shown: &str) -> Option<String> {
        (shown == Self::PATH).then(|| shown.to_owned())
    }

    /// Its only file is YAML.
    fn is_sound_picture(&self, _: &[u8]) -> bool {
        false
    }
}
