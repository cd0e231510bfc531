//! Finds a board by its name, among the course's and the built-in ones, and follows `extends`.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use solvebook_engine::course::{Course, FileKind};
use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Text, fold_name};
use solvebook_engine::yaml::{self, Node, Shape};

use super::Board;

/// The board of a paper that names none. The built-in one has every key, and all others start from it.
const DEFAULT_NAME: &str = "plain";
const LONGEST_ANCESTRY: usize = 20;

static EMBEDDED: Dir = include_dir!("$CARGO_MANIFEST_DIR/boards");

static BUILT_IN: LazyLock<Vec<Node>> = LazyLock::new(|| load_built_in(&mut Report::default()));

fn load_built_in(report: &mut Report) -> Vec<Node> {
    let load = |file: &include_dir::File| {
        let name = format!("built-in boards/{}", file.path().display());
        yaml::load(&Source::new(name, file.contents_utf8().unwrap_or_default().replace("\r\n", "\n")), report)
    };
    let mut boards: Vec<Node> = EMBEDDED.files().flat_map(load).collect();
    boards.sort_by(|a, b| name_of(a).cmp(name_of(b)));
    boards
}

pub fn built_in_board_names() -> Vec<&'static str> {
    BUILT_IN.iter().map(name_of).collect()
}

/// Reports the faults of each of the course's boards, whether or not a paper uses it.
pub fn check_boards(course: &Course, report: &mut Report) {
    for node in course.boards.iter() {
        read(node, course, report);
    }
}

impl Board {
    /// Its errors are reported, and its warnings are left to [`check_boards`].
    pub fn named(name: Option<&Text>, course: &Course, report: &mut Report) -> Self {
        let find = |name: &str| named(name, course).next();
        let is_unread = report_if_unread(name.map_or(DEFAULT_NAME, |name| name.trim()), course, report);
        let found = name
            .filter(|_| !is_unread)
            .and_then(|name| report.keep(find(name).ok_or_else(|| unknown("pattern", name, course))));
        let mut faults = Report::default();
        let board = found.or_else(|| find(DEFAULT_NAME)).map(|node| read(node, course, &mut faults));
        report.absorb_errors(&faults);
        board.unwrap_or_default()
    }
}

/// Whether a file of the course that has errors may hold the board of this name.
fn report_if_unread(name: &str, course: &Course, report: &mut Report) -> bool {
    let unread = course.unread.iter().find(|unread| unread.may_be(FileKind::Board, name));
    unread.inspect(|unread| report.absorb_errors(&unread.errors)).is_some()
}

fn name_of(node: &Node) -> &str {
    match node.get("name").map(|name| &name.shape) {
        Some(Shape::Text(name)) => name.trim(),
        _ => "",
    }
}

fn has_name(node: &Node, name: &str) -> bool {
    !name_of(node).is_empty() && fold_name(name_of(node)) == fold_name(name)
}

/// The course's first.
fn named<'a>(name: &str, course: &'a Course) -> impl Iterator<Item = &'a Node> {
    course.boards.iter().chain(&*BUILT_IN).filter(move |node| has_name(node, name))
}

fn unknown(noun: &str, name: &Text, course: &Course) -> Diagnostic {
    let mut names: Vec<&str> = course.boards.iter().chain(&*BUILT_IN).map(name_of).collect();
    names.sort_unstable();
    names.dedup();
    names.retain(|name| !name.is_empty());
    Diagnostic::error(&name.span, format!("There is no {noun} `{name}`.")).suggest(name, names)
}

fn read(node: &Node, course: &Course, report: &mut Report) -> Board {
    let defaults = BUILT_IN.iter().find(|node| has_name(node, DEFAULT_NAME));
    let mut board = Board::default();
    for node in defaults.into_iter().chain(ancestry(node, course, report).into_iter().rev()) {
        report.keep(check_name_is_unique(node, course));
        board.read(node, &course.files, report);
    }
    board
}

fn check_name_is_unique(node: &Node, course: &Course) -> Result<(), Diagnostic> {
    let namesakes: Vec<&Node> = course.boards.iter().filter(|other| has_name(other, name_of(node))).collect();
    let [first, second, ..] = namesakes[..] else { return Ok(()) };
    let message =
        format!("The course has a board named `{}` already, in `{}`.", name_of(first), first.span.source.name);
    Err(Diagnostic::error(&second.get("name").unwrap_or(second).span, message).hint("Give this one another name."))
}

/// The board, the one that it extends, and so on. One that takes a built-in board's name may extend that board.
fn ancestry<'a>(node: &'a Node, course: &'a Course, report: &mut Report) -> Vec<&'a Node> {
    let mut ancestry = vec![node];
    while let Some(name) = ancestry.last().and_then(|last| last.get("extends")).filter(|name| !name.items().is_empty())
    {
        let Some(name) = name.text(report).filter(|name| !report_if_unread(name, course, report)) else { break };
        let is_new = |candidate: &&Node| !ancestry.iter().any(|known| std::ptr::eq(*known, *candidate));
        let parent = match named(&name, course).find(is_new) {
            Some(_) if ancestry.len() == LONGEST_ANCESTRY => {
                Err(Diagnostic::error(&name.span, format!("More than {LONGEST_ANCESTRY} boards extend one another."))
                    .hint("Let each extend the first."))
            }
            Some(parent) => Ok(parent),
            None if named(&name, course).next().is_none() => Err(unknown("board", &name, course)),
            None => Err(Diagnostic::error(&name.span, format!("The board `{name}` ends by extending itself."))
                .hint("Take this line away, or name another board.")),
        };
        let Some(parent) = report.keep(parent) else { break };
        ancestry.push(parent);
    }
    ancestry
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_built_in_file_is_one_board_of_its_name() {
        let mut report = Report::default();
        let boards = load_built_in(&mut report);
        assert!(report.is_empty(), "{report:?}");
        assert_eq!(boards.len(), EMBEDDED.files().count());
        assert!(boards.iter().all(|node| node.span.source.name.ends_with(&format!("/{}.yaml", name_of(node)))));
    }
}
