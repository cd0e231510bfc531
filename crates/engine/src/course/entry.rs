//! The documents in a file, and what kind each is.

use std::sync::Arc;

use super::{Files, Set, Unread};
use crate::diagnostic::{Diagnostic, Report, Source, Span, fold_name};
use crate::yaml::{self, Node, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Set,
    Paper,
    Assignment,
    Lessons,
    Method,
    Table,
    Board,
}

const KINDS: [(&str, FileKind); 7] = [
    ("set", FileKind::Set),
    ("paper", FileKind::Paper),
    ("assignment", FileKind::Assignment),
    ("lessons", FileKind::Lessons),
    ("method", FileKind::Method),
    ("table", FileKind::Table),
    ("board", FileKind::Board),
];

/// A document with any of these keys is a set, whatever else it has.
pub(super) const SET_CONTENTS: [&str; 3] = ["theory", "part_a", "part_b"];

pub(super) const SHARED_KINDS: [FileKind; 3] = [FileKind::Method, FileKind::Table, FileKind::Board];

/// A document that gives output.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// Its path under `problems/` with no extension, which is also the stem of its output: `md2/module-1`.
    pub name: String,
    /// Its file, from the course's folder.
    pub path: String,
    pub kind: FileKind,
    /// Among the file's entries, from 0.
    pub index: usize,
}

/// The nodes still hold their `kind` key.
pub enum Content {
    Set(Box<Set>),
    Paper(Node),
    Assignment(Node),
    Lessons(Node),
}

impl Entry {
    pub(super) fn read(&self, files: &Files, report: &mut Report) -> Option<Content> {
        let source = read_source(files, &self.path, report)?;
        let mut outputs = documents(&source, report).into_iter().filter(|(kind, _)| !is_shared(*kind));
        let (kind, node) = outputs.nth(self.index)?;
        match kind {
            FileKind::Set => Some(Content::Set(Box::new(Set::read(&self.name, &node, report)))),
            FileKind::Paper => Some(Content::Paper(node)),
            FileKind::Assignment => Some(Content::Assignment(node)),
            FileKind::Lessons => Some(Content::Lessons(node)),
            FileKind::Method | FileKind::Table | FileKind::Board => None,
        }
    }
}

/// What a file holds, found with as little parsing as will do.
#[derive(Default)]
pub struct Survey {
    pub entries: Vec<Entry>,
    pub library: Vec<Node>,
    pub boards: Vec<Node>,
    pub unread: Vec<Unread>,
    /// The file, if it has any of those three.
    pub shared_source: Option<Span>,
    /// Faults in a file that has no entry to report them, or that other files may rest on.
    pub report: Report,
}

impl Survey {
    pub fn of(files: &Files, path: &str) -> Self {
        let mut survey = Self::default();
        let mut kinds = vec![FileKind::Set];
        if let Ok(Some(source)) = files.read_text(path)
            && !is_plainly_one_set(&source.text)
        {
            let mut report = Report::default();
            let (shared, outputs): (Vec<_>, Vec<_>) =
                documents(&source, &mut report).into_iter().partition(|(kind, _)| is_shared(*kind));
            if report.has_errors() {
                survey.unread = Unread::all_in(&source.text, &report);
            }
            if !survey.unread.is_empty() {
                survey.report.absorb_errors(&report);
            }
            if !shared.is_empty() || !survey.unread.is_empty() {
                survey.shared_source =
                    Some(shared.first().map_or_else(|| Span::new(&source, 0..0), |(_, node)| node.span.clone()));
            }
            for (kind, node) in shared {
                if kind == FileKind::Board { &mut survey.boards } else { &mut survey.library }.push(node);
            }
            if !outputs.is_empty() {
                kinds = outputs.into_iter().map(|(kind, _)| kind).collect();
            } else if !report.has_errors() {
                (kinds, survey.report) = (Vec::new(), report);
            }
        }
        let stem = name_of(path);
        for (index, kind) in kinds.into_iter().enumerate() {
            let name = if index == 0 { stem.to_owned() } else { format!("{stem}-{}", index + 1) };
            survey.entries.push(Entry { name, path: path.to_owned(), kind, index });
        }
        survey
    }
}

pub fn is_yaml(path: &str) -> bool {
    path.rsplit_once('.').is_some_and(|(_, end)| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"))
}

pub fn name_of(path: &str) -> &str {
    let name = match path.split_once('/') {
        Some((folder, rest)) if folder.eq_ignore_ascii_case("problems") => rest,
        _ => path,
    };
    name.rsplit_once('.').filter(|_| is_yaml(name)).map_or(name, |(stem, _)| stem)
}

pub fn read_source(files: &Files, path: &str, report: &mut Report) -> Option<Arc<Source>> {
    report.keep(files.read_text(path).map_err(|fault| Diagnostic::unplaced(fault.message).hint(fault.hint)))?
}

/// Whether it serves other documents, and gives no output itself.
pub(super) fn is_shared(kind: FileKind) -> bool {
    SHARED_KINDS.contains(&kind)
}

fn is_plainly_one_set(text: &str) -> bool {
    let may_have_kind = text.match_indices(':').any(|(colon, _)| {
        let key = text[..colon].trim_end().trim_end_matches(['"', '\'']).as_bytes();
        key.last_chunk::<4>().is_some_and(|end| end.eq_ignore_ascii_case(b"kind") || end.eq_ignore_ascii_case(b"name"))
    });
    let has_content = text.lines().map(str::trim).any(|line| !line.is_empty() && !line.starts_with(['#', '-', '.']));
    has_content && !may_have_kind && !text.contains("\n---")
}

/// A set with no title of its own continues the set before it.
fn documents(source: &Arc<Source>, report: &mut Report) -> Vec<(FileKind, Node)> {
    let mut documents: Vec<(FileKind, Node)> = Vec::new();
    for node in yaml::load(source, report).into_iter().filter(|node| !matches!(node.shape, Shape::Empty)) {
        let Some(kind) = report.keep(kind_of(&node)) else { continue };
        match documents.iter_mut().rfind(|(kind, _)| *kind == FileKind::Set) {
            Some((_, earlier)) if kind == FileKind::Set && node.get("title").is_none() => continue_set(earlier, node),
            _ => documents.push((kind, node)),
        }
    }
    documents
}

fn continue_set(set: &mut Node, more: Node) {
    let (Shape::Map(entries), Shape::Map(more)) = (&mut set.shape, more.shape) else { return };
    for (key, value) in more.into_iter().filter(|(key, _)| fold_name(key) != "kind") {
        match (entries.iter_mut().find(|(known, _)| fold_name(known) == fold_name(&key)), value.shape) {
            (Some((_, Node { shape: Shape::List(items), .. })), Shape::List(more)) => items.extend(more),
            (_, shape) => entries.push((key, Node { shape, span: value.span })),
        }
    }
}

pub(super) fn kind_named(typed: &str) -> Option<FileKind> {
    KINDS.iter().find(|(name, _)| *name == fold_name(typed)).map(|(_, kind)| *kind)
}

fn kind_of(node: &Node) -> Result<FileKind, Diagnostic> {
    if !node.is_map() {
        return Err(Diagnostic::error(&node.span, "A set begins with keys such as `title:`, `part_a:` and `part_b:`.")
            .hint("List the short questions under a line `part_a:`, and the problems under a line `part_b:`."));
    }
    let Some(Node { shape, span }) = node.get("kind").filter(|kind| !matches!(kind.shape, Shape::Empty)) else {
        return match node.get("name").filter(|_| SET_CONTENTS.iter().all(|key| node.get(key).is_none())) {
            Some(name) => Err(Diagnostic::error(&name.span, "This has a `name`, but does not say what it is.").hint(
                "Add a line `kind: board`, `kind: method` or `kind: table`. A set has a `title`, and no `name`.",
            )),
            None => Ok(FileKind::Set),
        };
    };
    let typed = match shape {
        Shape::Text(typed) => typed.as_str(),
        _ => "…",
    };
    kind_named(typed).ok_or_else(|| {
        Diagnostic::error(span, format!("`{typed}` is not a kind of file.")).suggest(typed, KINDS.map(|(name, _)| name))
    })
}
