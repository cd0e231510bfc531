//! What docs/architecture.md says of the code is so.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use walkdir::WalkDir;

use crate::support::repository;

const SOURCES: [&str; 4] = ["crates/engine/src", "crates/documents/src", "crates/render/src", "src"];

fn read(path: &str) -> String {
    fs::read_to_string(repository().join(path)).unwrap()
}

/// The code of each top-level module, without its comments and tests.
fn modules(folder: &str) -> BTreeMap<String, String> {
    let (root, mut modules) = (repository().join(folder), BTreeMap::<String, String>::new());
    for file in WalkDir::new(&root).into_iter().flatten().filter(|file| file.path().extension() == Some("rs".as_ref()))
    {
        let path = file.path().strip_prefix(&root).unwrap().with_extension("");
        let steps: Vec<&str> = path.iter().map(|step| step.to_str().unwrap()).collect();
        if steps.iter().any(|step| ["lib", "main", "tests", "properties"].contains(step)) {
            continue;
        }
        let text = fs::read_to_string(file.path()).unwrap();
        let lines =
            text.lines().take_while(|line| *line != "mod tests {").filter(|line| !line.trim().starts_with("//"));
        let is_top = matches!(steps[..], [_] | [_, "mod"]);
        let code = lines.collect::<Vec<_>>().join("\n");
        *modules.entry(steps[0].to_owned()).or_default() +=
            &if is_top { code.replace("super::", "crate::") } else { code };
    }
    modules
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// For each module, those that it names, directly or by an item that `lib.rs` takes from them.
fn imports(folder: &str) -> BTreeMap<String, BTreeSet<String>> {
    let (modules, lib) = (modules(folder), read(&format!("{folder}/lib.rs")));
    let mut homes: BTreeMap<&str, &str> = modules.keys().map(|name| (name.as_str(), name.as_str())).collect();
    for (module, items) in lib.lines().filter_map(|line| line.strip_prefix("pub use ")?.split_once("::")) {
        homes.extend(words(items).map(|item| (item, module)));
    }
    let named_after_crate = |rest: &str| -> Vec<String> {
        let paths: Vec<&str> = match rest.strip_prefix('{') {
            Some(list) => list.split(';').next().unwrap().split(',').collect(),
            None => vec![rest],
        };
        paths.iter().filter_map(|path| homes.get(words(path).next()?)).map(|home| home.to_string()).collect()
    };
    let of_module = |(name, code): (&String, &String)| {
        (
            name.clone(),
            code.split("crate::").skip(1).flat_map(named_after_crate).filter(|other| other != name).collect(),
        )
    };
    modules.iter().map(of_module).collect()
}

#[test]
fn no_modules_import_one_another_in_a_circle() {
    for folder in SOURCES {
        let mut left = imports(folder);
        assert!(left.values().any(|named| !named.is_empty()));
        while let Some(lowest) = left.iter().find(|(_, named)| named.iter().all(|name| !left.contains_key(name))) {
            left.remove(&lowest.0.clone());
        }
        assert!(left.is_empty(), "in {folder}, these are in a circle or import one: {left:#?}");
    }
}

#[test]
fn the_lower_crates_reach_no_disk_clock_thread_or_typst() {
    for folder in &SOURCES[..2] {
        for (module, code) in modules(folder) {
            for path in ["std::fs", "std::env", "std::time", "std::thread", "std::process", "std::net"] {
                assert!(!code.contains(path), "`{module}` of {folder} uses {path}");
            }
        }
        assert!(!read(&folder.replace("src", "Cargo.toml")).contains("typst"));
    }
}

#[test]
fn the_page_lists_just_the_modules_that_there_are() {
    let page = read("docs/architecture.md");
    for folder in SOURCES {
        let heading = format!("\n## {}\n", folder.trim_end_matches("/src"));
        let table = page.split_once(&heading).unwrap().1.split("\n## ").next().unwrap();
        let first_cells = table.lines().filter(|row| row.starts_with("| `")).filter_map(|row| row.split('|').nth(1));
        let listed: BTreeSet<String> = first_cells.flat_map(words).map(str::to_owned).collect();
        assert_eq!(listed, modules(folder).into_keys().collect(), "{folder}");
    }
}

#[test]
fn the_paths_that_the_docs_name_exist() {
    let docs = fs::read_dir(repository().join("docs")).unwrap().map(|file| file.unwrap().path());
    let pages =
        docs.filter(|path| path.extension() == Some("md".as_ref())).chain([repository().join("CONTRIBUTING.md")]);
    let text: String = pages.map(|page| fs::read_to_string(page).unwrap()).collect();
    let is_path = |piece: &&str| {
        !piece.contains(char::is_whitespace)
            && ["crates/", "src/", "library/"].iter().any(|start| piece.starts_with(start))
    };
    let paths: Vec<&str> = text.split('`').filter(is_path).collect();
    assert!(paths.len() > 10);
    assert_eq!(Vec::from_iter(paths.iter().filter(|path| !repository().join(path).exists())), [&""; 0]);
}
