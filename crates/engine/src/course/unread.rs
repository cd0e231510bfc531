//! A method, table or board in a file that has errors. A built-in one of its name must not stand in for it.

use super::entry::{FileKind, is_shared, kind_named};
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
            let pairs = lines().flat_map(|line| line.split(['{', ',', '}']));
            let kinds: Vec<FileKind> =
                pairs.filter_map(|pair| kind_meant(value_of("kind", pair.trim_start())?)).collect();
            let names: Vec<&str> = lines().filter_map(|line| value_of("name", line)).collect();
            let is_plain = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "-_ ".contains(c));
            let name = match (&kinds[..], &names[..]) {
                ([_], [name]) if !name.is_empty() && is_plain(name) => Some((*name).to_owned()),
                _ => None,
            };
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
    let is_key = typed.trim_end().trim_matches(['"', '\'']).eq_ignore_ascii_case(key);
    is_key.then(|| value.trim().trim_matches(['"', '\'']))
}
