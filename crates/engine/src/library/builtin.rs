//! The methods and tables that are embedded in the program.

use std::sync::{LazyLock, OnceLock};

use include_dir::{Dir, include_dir};

use super::{Edition, without_errors};
use crate::diagnostic::{Report, Source};
use crate::yaml::{self, Node};

static EMBEDDED: Dir = include_dir!("$CARGO_MANIFEST_DIR/library");
const FIRST_EDITION: &str = include_str!("first_edition.yaml");

pub struct Builtin {
    pub name: String,
    pub is_table: bool,
    path: String,
    text: &'static str,
    node: OnceLock<Result<Node, Report>>,
}

/// Each of our files is named after the method or table in it.
static CURRENT: LazyLock<Vec<Builtin>> = LazyLock::new(|| {
    let files = EMBEDDED.dirs().flat_map(Dir::files);
    let read = files.filter_map(|file| {
        let path = format!("library/{}", file.path().to_str()?.replace('\\', "/"));
        let (name, is_table) = (file.path().file_stem()?.to_str()?.to_owned(), path.starts_with("library/tables/"));
        Some(Builtin { name, is_table, path, text: file.contents_utf8()?, node: OnceLock::new() })
    });
    read.collect()
});

/// Each document opens with its kind and its name.
static FIRST: LazyLock<Vec<Builtin>> = LazyLock::new(|| {
    let read = FIRST_EDITION.split("\n---").filter_map(|text| {
        let mut values = text.trim_start().lines().map(|line| line.split_once(": ").map(|(_, value)| value));
        let (is_table, name) = (values.next()?? == "table", values.next()??.to_owned());
        Some(Builtin { path: format!("library/{name}.yaml"), name, is_table, text, node: OnceLock::new() })
    });
    read.collect()
});

impl Builtin {
    pub fn all(edition: Edition) -> &'static [Self] {
        match edition {
            Edition::First => &FIRST,
            Edition::Current => &CURRENT,
        }
    }

    pub fn node(&self, report: &mut Report) -> Option<&Node> {
        let load = || without_errors(|report| yaml::load(&Source::new(&self.path, self.text), report).pop());
        self.node.get_or_init(load).as_ref().map_err(|faults| report.absorb(faults.clone())).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::library::Library;

    /// A fault in it would not be reported: its problems would only be drawn anew.
    #[test]
    fn the_first_edition_is_whole() {
        let report = &mut Report::default();
        let library = Library::new(&[], report);
        let (methods, tables) = (library.first().methods(report), library.first().tables(report));
        assert!(report.is_empty(), "{report:#?}");
        assert_eq!((methods.len(), tables.len()), (40, 17));
    }
}
