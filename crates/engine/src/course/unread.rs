//! A method, table or board in a file that has errors. A built-in one of its name must not stand in for it.

use super::entry::{FileKind, SET_CONTENTS, SHARED_KINDS, is_shared, kind_named};
use crate::diagnostic::{Report, fold_name, nearest};

#[derive(Clone)]
pub struct Unread {
    pub kind: FileKind,
    /// `None` if it cannot be made out.
    pub name: Option<String>,
    pub errors: Report,
}

impl Unread {
    /// Those that a file's text declares, found without parsing it.
    pub(super) fn all_in(text: &str, faults: &Report) -> Vec<Self> {
        let mut errors = Report::default();
        errors.absorb_errors(faults);
        let mut found = Vec::new();
        for document in text.split("\n---") {
            let lines = || document.lines().filter_map(|line| line.split('#').next());
            let pairs = || lines().flat_map(|line| line.split(['{', ',', '}']));
            let kinds: Vec<FileKind> =
                pairs().filter_map(|pair| kind_meant(value_of("kind", pair.trim_start())?)).collect();
            let names: Vec<&str> = lines().filter_map(|line| value_of("name", line)).collect();
            let is_plain = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "-_ ".contains(c));
            let name = match names[..] {
                [name] if kinds.len() <= 1 && !name.is_empty() && is_plain(name) => Some(name.to_owned()),
                _ => None,
            };
            let has = |key: &str| pairs().any(|pair| value_of(key, pair.trim_start()).is_some());
            let is_set = SET_CONTENTS.into_iter().any(has);
            // With no kind to go by, it may be any that has a name.
            let kinds = if kinds.is_empty() && has("name") && !is_set { SHARED_KINDS.to_vec() } else { kinds };
            let shared = kinds.into_iter().filter(|kind| is_shared(*kind));
            found.extend(shared.map(|kind| Self { kind, name: name.clone(), errors: errors.clone() }));
        }
        found
    }

    pub fn may_be(&self, kind: FileKind, name: &str) -> bool {
        self.kind == kind && self.name.as_deref().is_none_or(|known| fold_name(known) == fold_name(name))
    }
}

/// A misspelt kind counts as the one that it is nearest to.
fn kind_meant(typed: &str) -> Option<FileKind> {
    kind_named(typed).or_else(|| kind_named(nearest(typed, ["method", "table", "board"])?))
}

/// The value, if the line starts with this key.
fn value_of<'t>(key: &str, line: &'t str) -> Option<&'t str> {
    let (typed, value) = line.split_once(':')?;
    let is_key = !typed.starts_with(' ') && fold_name(typed.trim_end().trim_matches(['"', '\''])) == fold_name(key);
    is_key.then(|| value.trim().trim_matches(['"', '\'']))
}
