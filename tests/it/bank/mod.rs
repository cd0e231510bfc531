//! The question bank: its site, its exports, and the workflows that publish it.

#[cfg(unix)]
mod browser;
#[cfg(unix)]
mod chromium;
mod duplicates;
mod moodle;
mod objective;
mod publishing;
mod qti;
mod site;
mod templates;
mod text2qti;
#[cfg(target_os = "linux")]
mod workflows;

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use roxmltree::Node;

use crate::support::{Course, is_installed};

const SETTINGS: &str = include_str!("course/solvebook.yaml");

/// Two sets that between them hold every kind of question.
fn sample() -> Course {
    Course::with_files(&[
        ("solvebook.yaml", SETTINGS),
        ("problems/springs.yaml", include_str!("course/problems/springs.yaml")),
        ("problems/machines/shafts.yaml", include_str!("course/problems/machines/shafts.yaml")),
        ("problems/machines/shaft.svg", include_str!("course/problems/machines/shaft.svg")),
    ])
}

/// The sample with this under `publish`.
fn sample_publishing(publish: &str) -> Course {
    let course = sample();
    course.write("solvebook.yaml", format!("{SETTINGS}publish: {publish}\n"));
    course
}

fn unzip(bytes: &[u8]) -> BTreeMap<String, Vec<u8>> {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let names: Vec<String> = zip.file_names().flatten().map(|name| name.to_string()).collect();
    let read = |name: String| {
        let mut bytes = Vec::new();
        zip.by_name(&name).unwrap().read_to_end(&mut bytes).unwrap();
        (name, bytes)
    };
    names.into_iter().map(read).collect()
}

fn all<'a, 'x>(node: Node<'a, 'x>, tag: &str) -> Vec<Node<'a, 'x>> {
    node.descendants().filter(|each| each.tag_name().name() == tag).collect()
}

/// The first element down a path of children: `name/text`.
#[track_caller]
fn at<'a, 'x>(node: Node<'a, 'x>, path: &str) -> Node<'a, 'x> {
    let step = |node: Node<'a, 'x>, tag| node.children().find(|child| child.tag_name().name() == tag);
    path.split('/').try_fold(node, step).unwrap_or_else(|| panic!("no {path} in {node:?}"))
}

#[track_caller]
fn text_at(node: Node, path: &str) -> String {
    at(node, path).children().filter_map(|child| child.text()).collect()
}

fn child_tags<'a>(node: Node<'a, '_>) -> Vec<&'a str> {
    node.children().filter(Node::is_element).map(|child| child.tag_name().name()).collect()
}

/// What a reader sees of an export's HTML, which must be well formed.
fn seen(html: &str) -> String {
    let wrapped = format!("<div>{html}</div>");
    let document = roxmltree::Document::parse(&wrapped).unwrap_or_else(|error| panic!("{error}: {html}"));
    let text: String = document.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The addresses of the pictures in a piece of HTML.
fn pictures(html: &str) -> Vec<&str> {
    html.split(" src=\"").skip(1).filter_map(|rest| rest.split('"').next()).collect()
}

#[track_caller]
fn assert_has(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "no {phrase:?} in:\n{text}");
    }
}

/// The question `signs`, which every format must show as it is.
const SIGNS: &str = "Shaft A // shaft B, #2 @ $5: is d<D & tau <= 40 ]]> <b>so</b>, when";
