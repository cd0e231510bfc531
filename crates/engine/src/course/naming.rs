//! Which document, folder or question an author means by a name.

use super::entry::name_of;
use super::{Course, Entry, FileKind};
use crate::diagnostic::{Diagnostic, Span, Text, fold_name, join_words};

/// What a path under `problems/` names.
pub struct Named<'a> {
    /// As the course spells it.
    pub path: &'a str,
    pub document: Option<&'a Entry>,
    /// The documents in the folder of that name, to any depth.
    pub inside: Vec<&'a Entry>,
}

impl<'a> Named<'a> {
    pub fn all(&self) -> impl Iterator<Item = &'a Entry> {
        self.document.into_iter().chain(self.inside.iter().copied())
    }
}

/// The name as it is typed, or else the one name that differs from it only in case, spaces and hyphens.
pub fn find_name<'a>(
    typed: &str,
    span: &Span,
    known: impl IntoIterator<Item = &'a str>,
) -> Result<Option<&'a str>, Diagnostic> {
    let known: Vec<&str> = known.into_iter().collect();
    if let Some(exact) = known.iter().find(|name| **name == typed) {
        return Ok(Some(exact));
    }
    let spellings: [fn(&str) -> String; 2] = [str::to_lowercase, fold_name];
    for spelling in spellings {
        let wanted = spelling(typed);
        let mut alike: Vec<&str> = known.iter().copied().filter(|name| spelling(name) == wanted).collect();
        alike.sort_unstable();
        alike.dedup();
        match alike[..] {
            [] => {}
            [only] => return Ok(Some(only)),
            _ => {
                let names: Vec<String> = alike.iter().map(|name| format!("`{name}`")).collect();
                let message = format!("`{typed}` could mean {}.", join_words(&names, "or"));
                return Err(Diagnostic::error(span, message).hint("Write the one that you mean, letter for letter."));
            }
        }
    }
    Ok(None)
}

impl Course {
    /// The document of this kind that an author names by its path under `problems/`.
    pub fn find(&self, name: &Text, kind: FileKind) -> Result<Option<&Entry>, Diagnostic> {
        let found = find_path(name, || self.of_kind(kind).map(|entry| entry.name.as_str()))?;
        Ok(self.of_kind(kind).find(|entry| Some(&*entry.name) == found))
    }

    pub fn find_set(&self, name: &Text) -> Result<&Entry, Diagnostic> {
        self.find(name, FileKind::Set)?.ok_or_else(|| self.no_such_set(name))
    }

    fn no_such_set(&self, name: &Text) -> Diagnostic {
        Diagnostic::error(&name.span, format!("The course has no set named `{name}`."))
            .suggest(name, self.sets().map(|entry| entry.name.as_str()))
            .hint("A set is named by its path under `problems/`, without `.yaml`.")
    }

    /// As [`Self::find`], where the name may also be a folder's.
    pub fn find_with_folder(&self, name: &Text, kind: FileKind) -> Result<Option<Named<'_>>, Diagnostic> {
        let paths = || {
            self.of_kind(kind).flat_map(|entry| {
                let folders = entry.name.match_indices('/').map(|(slash, _)| &entry.name[..slash]);
                folders.chain(["", &entry.name])
            })
        };
        Ok(find_path(name, paths)?.map(|path| {
            let is_inside = |entry: &&Entry| {
                path.is_empty() || entry.name.strip_prefix(path).is_some_and(|rest| rest.starts_with('/'))
            };
            let document = self.of_kind(kind).find(|entry| entry.name == path);
            Named { path, document, inside: self.of_kind(kind).filter(is_inside).collect() }
        }))
    }

    /// As [`Self::find_set`], where the name may also be a folder's.
    pub fn find_sets(&self, name: &Text) -> Result<Named<'_>, Diagnostic> {
        self.find_with_folder(name, FileKind::Set)?.ok_or_else(|| self.no_such_set(name))
    }

    pub fn of_kind(&self, kind: FileKind) -> impl Iterator<Item = &Entry> {
        self.entries().iter().filter(move |entry| entry.kind == kind)
    }
}

/// A path may be typed with `problems/` in front, with `.yaml` behind, and with either slash.
fn find_path<'a, I: Iterator<Item = &'a str>>(
    typed: &Text,
    known: impl Fn() -> I,
) -> Result<Option<&'a str>, Diagnostic> {
    let steps: Vec<&str> = typed.trim().split(['/', '\\']).filter(|step| !["", "."].contains(step)).collect();
    let path = steps.join("/");
    match known().find(|name| *name == path) {
        Some(exact) => Ok(Some(exact)),
        None if path.eq_ignore_ascii_case("problems") => find_name("", &typed.span, known()),
        None => find_name(name_of(&path), &typed.span, known()),
    }
}
