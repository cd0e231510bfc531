//! Our package beside the one that text2qti, which many import into Canvas, makes of the same questions.

use std::collections::BTreeSet;
use std::process::{Command, Stdio};

use roxmltree::Node;

use super::qti::{Package, band, field};
use super::{all, is_installed, sample, unzip};

const QUIZ: &str = "\
Quiz title: Sample

Title: torque T
Points: 4
1. Find the torque. ![](shaft.png)
... The solution.
=   66.3146 +- 0.6632

Title: surge
Points: 2
2. What is surge?
... The answer.
____

Title: journal cooling
3. Will it stay cool?
... The solution.
a)  Safe
*b) Not safe

Title: ball bearing
4. Choose a bearing.
... The solution.
*   6210

GROUP
pick: 1
points per question: 3

5. Find the turns.
... The solution.
=   7

6. Find the turns again.
... The solution.
=   8
END_GROUP
";

/// Tags, attributes and fixed values in order, without the names and numbers that are a question's own.
fn shape(node: Node) -> String {
    let is_own = |name: &str| name == "title" || name.ends_with("href") || name.starts_with("identifier");
    let attribute = |attribute: roxmltree::Attribute| {
        // Idents that are made up are hashes, and so are long.
        let is_made_up = is_own(attribute.name()) || attribute.name() == "ident" && attribute.value().len() > 20;
        format!(" {}={}", attribute.name(), if is_made_up { "…" } else { attribute.value() })
    };
    let attributes: BTreeSet<String> =
        node.attributes().filter(|each| each.namespace().is_none()).map(attribute).collect();
    let text = node.text().filter(|_| ["fieldlabel", "setvar", "selection_number"].contains(&node.tag_name().name()));
    let children: String = node.children().filter(Node::is_element).map(shape).collect();
    format!("<{:?}{}>{}\n{children}</>", node.tag_name(), String::from_iter(attributes), text.unwrap_or_default())
}

/// The path to each element.
fn paths(root: Node) -> BTreeSet<String> {
    let path = |node: Node| node.ancestors().map(|each| format!("{:?} ", each.tag_name())).collect();
    root.descendants().filter(Node::is_element).map(path).collect()
}

#[test]
fn every_kind_of_item_has_the_shape_that_text2qti_gives_it() {
    if !is_installed("text2qti", &["--version"]) {
        return;
    }
    let course = sample();
    let ours = Package::of(&course, &["--variants", "2"]);
    course.write("peer/quiz.txt", QUIZ);
    course.write("peer/shaft.png", ours.0.iter().find(|(path, _)| path.ends_with(".png")).unwrap().1);
    // It writes its settings into the home folder.
    let (mut command, folder) = (Command::new("text2qti"), course.path("peer"));
    let run = command.arg("quiz.txt").current_dir(&folder).env("HOME", &folder).stdin(Stdio::null()).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    let theirs = Package(unzip(&course.bytes("peer/quiz.zip")));

    let bodies = [ours.bodies(), theirs.bodies()];
    let titled = |side: usize, title: &str| {
        let mut nodes = bodies[side].iter().flat_map(|body| body.descendants());
        nodes.find(|node| node.attribute("title") == Some(title)).unwrap_or_else(|| panic!("no {title}"))
    };
    for title in ["torque T", "surge", "journal cooling", "ball bearing"] {
        assert_eq!(shape(titled(0, title)), shape(titled(1, title)), "{title}");
        assert_eq!(field(titled(0, title), "question_type"), field(titled(1, title), "question_type"));
    }
    assert_eq!(band(titled(0, "torque T")), band(titled(1, "torque T")));
    assert_eq!(shape(titled(0, "valve n")), shape(titled(1, "Group")));

    let resources = |package: &Package| -> BTreeSet<String> {
        all(package.xml("imsmanifest.xml").root(), "resource").into_iter().map(shape).collect()
    };
    assert_eq!(resources(&ours), resources(&theirs));
    for file in ["imsmanifest.xml", "{id}/assessment_meta.xml", "{id}/{id}.xml"] {
        let [our_paths, their_paths] =
            [&ours, &theirs].map(|each| paths(each.xml(&file.replace("{id}", each.ids()[0])).root()));
        assert!(our_paths.is_subset(&their_paths), "{:?}", our_paths.difference(&their_paths));
    }
}
