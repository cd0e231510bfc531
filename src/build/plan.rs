//! Which jobs a build has, and what each is called.

use std::collections::{HashMap, HashSet};
use std::str::FromStr;

use solvebook_engine::course::{Entry, FileKind, Files};
use solvebook_engine::diagnostic::Report;

use super::run::Run;
use crate::disk::Opened;
use crate::output::clash;

#[derive(Clone, Debug)]
pub enum Work {
    Entry(Entry),
    Book,
    /// What the site and the exports need beyond each set's own files.
    Bank,
}

/// One of several machines' shares of the jobs: `2/4`.
#[derive(Clone, Copy)]
pub struct Shard {
    number: usize,
    count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').and_then(|(number, count)| number.parse().ok().zip(count.parse().ok()));
        let shard = numbers.map(|(number, count)| Self { number, count });
        shard.filter(|shard| (1..=shard.count).contains(&shard.number)).ok_or("write 2/4 for the second of four shares")
    }
}

pub fn list(run: &Run, report: &mut Report) -> Vec<Work> {
    let (opened, shard) = (run.build.opened, run.build.shard);
    let prints_documents = || run.formats.iter().map(|format| format.prints_documents());
    let mut list = Vec::new();
    if opened.is_whole && opened.course.settings.book.is_some() && prints_documents().any(|prints| prints) {
        list.push(Work::Book);
    }
    if opened.is_whole && (run.is_check || prints_documents().any(|prints| !prints)) {
        list.push(Work::Bank);
    }
    let clashing = clashing(opened, report);
    let documents = opened.chosen.iter().filter(|entry| !clashing.contains(&(entry.path.as_str(), entry.index)));
    list.extend(documents.cloned().map(Work::Entry));
    let Shard { number, count } = shard.unwrap_or(Shard { number: 1, count: 1 });
    list.into_iter().skip(number - 1).step_by(count).collect()
}

/// Every job that the course has, whatever was asked for.
pub fn all_ids(opened: &Opened) -> HashSet<String> {
    let book = opened.course.settings.book.as_ref().map(|_| Work::Book);
    let documents = opened.course.entries().iter().cloned().map(Work::Entry);
    documents.chain(book).chain([Work::Bank]).map(|work| work.id()).collect()
}

/// Documents whose outputs would have one name, even on a disk that ignores case.
fn clashing<'a>(opened: &'a Opened, report: &mut Report) -> HashSet<(&'a str, usize)> {
    let chosen: HashSet<&str> = opened.chosen.iter().map(|entry| entry.path.as_str()).collect();
    let label = |entry: &Entry| format!("`{}`", opened.course.files.shown(&entry.path));
    let mut owners: HashMap<String, &Entry> = HashMap::new();
    let mut clashing = HashSet::new();
    for entry in opened.course.entries() {
        let key = matches!(entry.kind, FileKind::Paper | FileKind::Assignment).then(|| format!("{}-key", entry.name));
        for stem in std::iter::once(entry.name.clone()).chain(key) {
            if let Some(other) = owners.insert(stem.to_lowercase(), entry)
                && [entry, other].iter().any(|entry| chosen.contains(entry.path.as_str()))
            {
                clashing.extend([entry, other].map(|entry| (entry.path.as_str(), entry.index)));
                report.push(clash(&label(entry), &label(other), &format!("{stem}.pdf")));
                break;
            }
        }
    }
    clashing
}

impl Work {
    /// Its name in the cache: the path of its file, if it has one, and then `#`.
    pub fn id(&self) -> String {
        match self {
            Self::Entry(entry) => format!("{}#{}", entry.path, entry.index),
            Self::Book => "#book".to_owned(),
            Self::Bank => "#bank".to_owned(),
        }
    }

    /// Its name in a sentence.
    pub fn label(&self, files: &Files) -> String {
        match self {
            Self::Entry(entry) => format!("`{}`", files.shown(&entry.path)),
            Self::Book => "the book".to_owned(),
            Self::Bank => "the question bank".to_owned(),
        }
    }
}
