//! The examples in the README and the docs, and the reference that is generated.

use std::fs;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use crate::support::{Course, repository};

/// The files that a page's code blocks show, each with its path.
///
/// A path stands after the language of the fence (`csv class.csv`) or in a first line of comment. YAML with
/// neither is a set of its own if it is a whole file, and is otherwise a fragment, which cannot be run.
fn files_in(page: &str) -> Vec<(String, String)> {
    let mut files = Vec::new();
    let mut events = Parser::new(page);
    while let Some(event) = events.next() {
        let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else { continue };
        let inside = events.by_ref().take_while(|event| *event != Event::End(TagEnd::CodeBlock));
        let text: String = inside
            .filter_map(|event| if let Event::Text(text) = event { Some(text.into_string()) } else { None })
            .collect();
        let comment = text
            .lines()
            .next()
            .and_then(|line| line.strip_prefix("# "))
            .filter(|path| path.ends_with(".yaml") && !path.contains(' '));
        let is_whole = text.lines().any(|line| ["kind:", "part_a:", "part_b:"].iter().any(|key| line.starts_with(key)));
        let path = match (info.split_once(' '), comment) {
            (Some((_, path)), _) => path.to_owned(),
            (None, Some(path)) if &*info == "yaml" => path.to_owned(),
            _ if &*info == "yaml" && is_whole => format!("problems/example-{}.yaml", files.len() + 1),
            _ => continue,
        };
        files.push((path, text));
    }
    files
}

#[test]
fn every_example_builds_with_no_warning() {
    let docs = fs::read_dir(repository().join("docs")).unwrap().map(|file| file.unwrap().path());
    let pages =
        docs.filter(|path| path.extension().is_some_and(|end| end == "md")).chain([repository().join("README.md")]);
    let (mut examples, mut faults) = (0, Vec::new());
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        let files = files_in(&text);
        if files.iter().filter(|(path, _)| path.ends_with(".yaml")).count() != text.matches("```yaml").count() {
            faults.push(format!("{} has YAML that cannot be built. Give it a path.", page.display()));
        }
        let course = Course::empty();
        fs::create_dir(course.path("problems")).unwrap();
        for (index, (path, text)) in files.iter().enumerate() {
            course.write(path, text);
            examples += 1;
            // A page may show one file several times as it grows, and each state is built.
            if files.get(index + 1).is_none_or(|(next, _)| course.has(next)) {
                let run = course.run(&["build"]);
                if run.status != 0 || run.stderr.contains("warning:") {
                    faults.push(format!("{}:\n{}", page.display(), run.stderr));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(examples >= 70, "only {examples} examples were found");
}

#[test]
fn the_reference_of_methods_is_up_to_date() {
    let generated = Course::empty().run(&["methods", "--markdown"]).clean().stdout;
    let kept = fs::read_to_string(repository().join("docs/methods.md")).unwrap().replace("\r\n", "\n");
    assert!(generated == kept, "refresh it: cargo run --release -- methods --markdown > docs/methods.md");
}
