//! Copies of the released templates keep working, all together or among the built-in ones.
//! `tests/released-templates` is `templates` as commit 520096f had it. Never change it.

use std::collections::{BTreeMap, BTreeSet};

use super::sampler;
use crate::pages::laid_out::{lay_out, letters};
use crate::pages::words::{self, Words, differences};
use crate::support::{Course, files_under, repository};

/// Texts, by their paths.
type Texts = BTreeMap<String, String>;

fn templates_in(folder: &str) -> Texts {
    let files = files_under(&repository().join(folder));
    files.into_iter().map(|(name, bytes)| (name, String::from_utf8(bytes).unwrap().replace("\r\n", "\n"))).collect()
}

fn released() -> Texts {
    let templates = templates_in("tests/released-templates");
    assert_eq!(templates.len(), 58);
    templates
}

/// A copy that is the same as the built-in template is not taken for the course's own, so each is marked.
fn copy_into(course: &Course, name: &str, text: &str) {
    course.write(&format!("templates/{name}"), format!("{{## A copy. ##}}{text}"));
}

fn formats_of(template: &str) -> &'static str {
    match template.rsplit('.').next() {
        _ if template == "papers/examiners.md" => "md,typ",
        _ if template == "answer.html" => "html,moodle",
        _ if template.starts_with("lms/") => "moodle",
        Some("md") => "md",
        Some("typ") => "typ",
        _ => "html",
    }
}

/// The text of a site's page or an export, with no markup.
fn shown(course: &Course, path: &str) -> Words {
    let xml_text = |xml: &str| -> String {
        let document = roxmltree::Document::parse(xml).unwrap();
        document.descendants().filter(roxmltree::Node::is_text).filter_map(|node| node.text()).collect()
    };
    let html = match path.rsplit('.').next() {
        Some("zip") => {
            let mut package = zip::ZipArchive::new(std::io::Cursor::new(course.bytes(path))).unwrap();
            let files =
                (0..package.len()).filter_map(|index| std::io::read_to_string(package.by_index(index).unwrap()).ok());
            files.filter(|text| text.starts_with("<?xml")).map(|xml| xml_text(&xml)).collect()
        }
        Some("xml") => xml_text(&course.text(path)),
        _ => course.text(path),
    };
    assert!(!html.is_empty(), "{path}");
    words::of_text(&words::without_tags(&html))
}

/// Each file that `copied` has built says what that of `built_in` does.
#[track_caller]
fn assert_says_the_same(copied: &Course, built_in: &Course, case: &str) {
    let outputs = copied.files("out");
    assert!(!outputs.is_empty());
    for (path, bytes) in outputs {
        let path = format!("out/{path}");
        if bytes == built_in.bytes(&path) {
            continue;
        }
        let [old, new] = match path.rsplit('.').next() {
            // The released Markdown gives every board's paper one heading, and one order of columns.
            Some("md") if built_in.text(&path).contains('☐') => [copied, built_in].map(|course| {
                let text = course.text(&path);
                let mut questions = words::of_markdown(&text[text.find("\n## ").or(text.find("\n**1.")).unwrap()..]);
                questions.sort();
                questions
            }),
            // The released final answers are a list with no marks, which has the same maths.
            Some("md") if built_in.text(&path).contains("| Question | Answers | Marks |") => [copied, built_in]
                .map(|course| course.text(&path).split('$').skip(1).step_by(2).map(str::to_owned).collect()),
            // The released key has no row of shares.
            Some("md") => [copied, built_in].map(|course| {
                let text = course.text(&path);
                words::of_markdown(
                    &Vec::from_iter(text.lines().filter(|line| !line.starts_with("| Share |"))).join("\n"),
                )
            }),
            // The released plan has no word before a short question.
            Some("typ") if path == "out/plan.typ" => [copied, built_in].map(|course| {
                words::of_pages(&lay_out(&course.path(&path))).into_iter().filter(|word| word != "question").collect()
            }),
            Some("typ") => [copied, built_in].map(|course| words::of_pages(&lay_out(&course.path(&path)))),
            // The released HTML repeats data, leaves out their names and numbers a lone step.
            Some("html" | "xml" | "zip") => [copied, built_in].map(|course| {
                let numbers =
                    shown(course, &path).into_iter().filter(|word| word != "1" && word.parse::<f64>().is_ok());
                Vec::from_iter(BTreeSet::from_iter(numbers))
            }),
            _ => continue,
        };
        assert!(old == new, "{path}, with {case}: {:#?}", differences(&old, &new));
    }
}

#[test]
fn the_released_course_builds_with_the_released_templates() {
    let [copied, built_in] = [(); 2].map(|()| Course::copy_of("tests/released"));
    released().iter().for_each(|(name, text)| copy_into(&copied, name, text));
    let warnings = |course: &Course| {
        let run = course.run(&["build", "--format", "pdf,md,typ,html,moodle,qti"]).succeeds();
        Vec::from_iter(run.stderr.lines().filter(|line| line.starts_with("warning:")).map(str::to_owned))
    };
    let expected = warnings(&built_in);
    // Both are of one nest of springs, which cannot take its load.
    assert!(expected.len() == 2 && expected.iter().all(|warning| warning.contains("5000 N")), "{expected:?}");
    assert_eq!(warnings(&copied), expected);
    assert_says_the_same(&copied, &built_in, "every released template");
}

#[test]
fn every_kind_of_document_builds_with_the_released_templates() {
    let (copied, built_in) = (sampler(), sampler());
    released().iter().for_each(|(name, text)| copy_into(&copied, name, text));
    copied.build("pdf,md,typ,html,moodle,qti");
    built_in.build("pdf,md,typ,html,moodle,qti");
    assert_says_the_same(&copied, &built_in, "every released template");
}

#[test]
fn released_templates_and_built_in_ones_can_be_mixed() {
    let (released, current, built_in) = (released(), templates_in("templates"), sampler());
    built_in.build("md,typ,html,moodle");
    let changed = released.iter().filter(|(name, text)| current.get(*name) != Some(text));
    for (name, text) in changed {
        let alone = sampler();
        copy_into(&alone, name, text);
        alone.build(formats_of(name));
        assert_says_the_same(&alone, &built_in, &format!("only the released {name}"));

        let others = sampler();
        released.iter().filter(|(other, _)| *other != name).for_each(|(other, text)| copy_into(&others, other, text));
        others.build(formats_of(name));
        assert_says_the_same(&others, &built_in, &format!("every released template but {name}"));
    }
}

/// Its macros, blocks and Typst definitions, and those of the templates that it includes or extends, each with its parameters.
fn definitions(name: &str, templates: &Texts) -> BTreeMap<String, String> {
    let text = templates.get(name).unwrap_or_else(|| panic!("there is no built-in {name}"));
    let mut found = BTreeMap::new();
    for opening in ["{% include \"", "{% extends \""] {
        let others = text.split(opening).skip(1).filter_map(|rest| rest.split('"').next());
        for other in others.filter(|other| *other != name && templates.contains_key(*other)) {
            // Only Typst's definitions outlast an `include`.
            let inherited = definitions(other, templates).into_iter();
            found.extend(inherited.filter(|(what, _)| what.starts_with("#let") || opening.contains("extends")));
        }
    }
    for opening in ["{% macro ", "{% block ", "\n#let "] {
        for rest in text.split(opening).skip(1) {
            let (defined, rest) = rest.split_at(rest.find([' ', '(']).unwrap());
            let end = rest.find(if opening.starts_with('{') { ") %}" } else { ") = " });
            let parameters = if rest.starts_with('(') { &rest[1..end.unwrap()] } else { "" };
            found.insert(format!("{} {defined}", opening.trim()), parameters.to_owned());
        }
    }
    found
}

#[test]
fn every_released_name_keeps_its_parameters() {
    let (released, current) = (released(), templates_in("templates"));
    assert_eq!(definitions("answer.html", &released)["{% macro data"], "list, from=\"\"");
    assert_eq!(definitions("notes.typ", &released)["#let result"], "name, symbol, value");
    for name in released.keys() {
        let kept = definitions(name, &current);
        for (what, parameters) in definitions(name, &released) {
            let now = kept.get(&what).unwrap_or_else(|| panic!("{name} has lost `{what}`"));
            // A parameter may be added if it has a default.
            let added = now.strip_prefix(&parameters).unwrap_or_else(|| panic!("{name}: `{what}({now})`"));
            assert!(
                added.split(',').all(|each| each.is_empty() || each.contains([':', '='])),
                "{name}: `{what}({now})`"
            );
        }
    }
}

#[test]
fn a_course_can_fill_every_released_block() {
    let course = sampler();
    for (name, text) in released().iter().filter(|(name, _)| name.ends_with(".typ")) {
        if text.contains("{% block style %}") {
            let style = "#set page(foreground: [DRAFT #result[a][b][c]])\n";
            course.write(
                &format!("templates/{name}"),
                format!("{{% extends 'built-in/{name}' %}}{{% block style %}}{style}{{% endblock %}}"),
            );
        }
    }
    let blocks = ["title", "scripts", "header", "before", "view", "questions"];
    let filled =
        blocks.map(|block| format!("{{% block {block} %}}{{{{ super() }}}}our-{block}{{% endblock %}}")).concat();
    for page in ["set", "index"] {
        course.write(
            &format!("templates/site/{page}.html"),
            format!("{{% extends 'built-in/site/{page}.html' %}}{filled}"),
        );
    }
    course.build("typ,html");
    for stem in
        ["springs", "book", "anna", "anna-key", "anna-answers", "practice", "practice-key", "homework-answers", "plan"]
    {
        assert!(letters(&lay_out(&course.path(&format!("out/{stem}.typ")))).contains("DRAFTabc"), "{stem}");
    }
    for page in ["out/springs.html", "out/index.html"].map(|path| course.text(path)) {
        assert!(page.contains("Define the rate.") && blocks.iter().all(|block| page.contains(&format!("our-{block}"))));
    }
}

#[test]
fn a_course_can_call_the_released_macros_with_the_released_variables() {
    let course = sampler();
    let of_part = |calls: &str| {
        format!(
            "{{% for part in question.parts if part.id == 'stretch' %}}{{% set solution = part.solution %}}{calls}{{% endfor %}}"
        )
    };
    let data = "GIVEN {{ data(solution.given) }} FOUND {{ data(solution.carried, 'part ') }}";
    course.write("templates/lms/solution.html", format!("{{% from 'answer.html' import data %}}{}", of_part(data)));
    course.build("moodle");
    let text = shown(&course, "out/springs.xml").join(" ");
    assert!(
        text.contains("given L = 2 text m E = 200 text gpa s = 31 text mpa found s 1 = 80 text mpa part i"),
        "{text}"
    );
}
