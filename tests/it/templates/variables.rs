//! The variables that the docs list are the ones that templates are given.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use super::sampler;
use crate::support::{Course, repository};

struct Template {
    name: &'static str,
    /// The page and the heading under which its variables are listed.
    docs: [&'static str; 2],
    /// Files that it makes in the sampler.
    outputs: &'static [&'static str],
}

const NOTES: [&str; 2] = ["templates.md", "Variables"];
const PAPERS: [&str; 2] = ["papers.md", "Templates"];
const ASSIGNMENTS: [&str; 2] = ["assignments.md", "Templates"];
const SITE: [&str; 2] = ["site.md", "Changing its look"];
const EXPORTS: [&str; 2] = ["exports.md", "Changing the wording"];

/// The Typst template of a document is given what its Markdown one is.
const TEMPLATES: [Template; 14] = [
    Template { name: "notes.md", docs: NOTES, outputs: &["springs.md", "past.md"] },
    Template { name: "book.md", docs: NOTES, outputs: &["book.md"] },
    Template { name: "paper.md", docs: PAPERS, outputs: &["plain-A.md", "anna.md", "vtu.md", "msbte.md"] },
    Template { name: "key.md", docs: PAPERS, outputs: &["plain-A-key.md", "msbte-key.md"] },
    Template { name: "final-answers.md", docs: PAPERS, outputs: &["plain-A-answers.md"] },
    Template { name: "scheme.md", docs: PAPERS, outputs: &["plain-A-scheme.md", "anna-scheme.md"] },
    Template { name: "assignment.md", docs: ASSIGNMENTS, outputs: &["homework.md", "practice.md"] },
    Template { name: "assignment-key.md", docs: ASSIGNMENTS, outputs: &["homework-keys/101.md"] },
    Template { name: "class-answers.md", docs: ASSIGNMENTS, outputs: &["homework-answers.md"] },
    Template { name: "lessons.md", docs: ["lesson-plans.md", "Templates"], outputs: &["plan.md", "tutorial.md"] },
    Template { name: "site/set.html", docs: SITE, outputs: &["springs.html"] },
    Template { name: "site/index.html", docs: SITE, outputs: &["index.html"] },
    Template { name: "lms/question.html", docs: EXPORTS, outputs: &["springs.xml"] },
    Template { name: "lms/solution.html", docs: EXPORTS, outputs: &["springs.xml"] },
];

/// Prints `«owner.field»` for each field of a value, at any depth. A list's items have the list's name.
const WALK: &str = "{% macro walk(value, owner) %}
{% if value is mapping %}{% for field in value %}«{{ owner | safe }}.{{ field | safe }}»{{ walk(value[field], field) }}{% endfor %}
{% elif value is sequence and value is not string %}{% for item in value %}{{ walk(item, owner) }}{% endfor %}{% endif %}
{% endmacro %}";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Field {
    /// The variable or the field that has it. Empty for a variable of the template itself.
    owner: String,
    name: String,
}

/// What the template prints between `«` and `»`, when `text` takes its place.
fn printed(template: &Template, text: &str) -> BTreeSet<String> {
    let course = sampler();
    course.write(&format!("templates/{}", template.name), text);
    if template.name == "site/index.html" {
        course.write("solvebook.yaml", course.text("solvebook.yaml").replace("pdf: false", "pdf: false, keys: [anna]"));
    }
    course.build(match template.name.split_once('/') {
        Some(("site", _)) => "html",
        Some(_) => "moodle",
        None => "md",
    });
    let all: String = template.outputs.iter().map(|path| course.text(&format!("out/{path}"))).collect();
    all.split('«').skip(1).map(|rest| rest.split('»').next().unwrap().to_owned()).collect()
}

fn real_fields(template: &Template) -> BTreeSet<Field> {
    // Only `debug` can name a template's variables. It lists them at this depth, and its own functions deeper.
    let variables = "{% for line in debug() | lines if line is startingwith('        \"') and ': ' in line %}«{{ line | split('\"') | list | batch(2) | first | last | safe }}»{% endfor %}";
    let variables = printed(template, variables);
    let walks: String = variables.iter().map(|name| format!("«.{name}»{{{{ walk({name}, '{name}') }}}}")).collect();
    let field = |text: String| {
        let (owner, name) = text.split_once('.').unwrap();
        Field { owner: owner.to_owned(), name: name.to_owned() }
    };
    printed(template, &format!("{WALK}{walks}")).into_iter().map(field).collect()
}

fn section([page, heading]: [&str; 2]) -> String {
    let text = fs::read_to_string(repository().join("docs").join(page)).unwrap().replace("\r\n", "\n");
    let (_, rest) = text.split_once(&format!("\n## {heading}\n")).unwrap_or_else(|| panic!("{page} has no {heading}"));
    rest.split("\n## ").next().unwrap().to_owned()
}

/// The words in backticks that could be the name of a variable.
fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2).filter(|word| word.chars().all(|c| c.is_ascii_lowercase() || c == '_'))
}

/// The rows of the tables whose first column is headed "Variable": the names in that column, and those in the second.
fn rows(section: &str) -> Vec<[Vec<&str>; 2]> {
    let tables = section.split("\n\n").filter(|block| block.trim_start().starts_with("| Variable |"));
    let lines = tables.flat_map(|table| table.trim().lines().skip(2));
    lines
        .map(|line| <[&str; 2]>::from(line[1..].split_once('|').unwrap()).map(|cell| names_in(cell).collect()))
        .collect()
}

#[test]
fn the_documented_variables_are_the_real_ones() {
    let mut real: BTreeMap<[&str; 2], BTreeSet<Field>> = BTreeMap::new();
    for template in &TEMPLATES {
        real.entry(template.docs).or_default().extend(real_fields(template));
    }
    let everywhere: BTreeSet<&Field> = real.values().flatten().collect();
    let mut faults = BTreeSet::new();

    // The tables of templates.md hold for every document, and name each field beside its owners.
    let mut shared = BTreeSet::new();
    for [owners, names] in rows(&section(NOTES)) {
        let pairs = owners.iter().flat_map(|owner| names.iter().map(move |name| (*owner, *name)));
        shared.extend(pairs.map(|(owner, name)| Field { owner: owner.to_owned(), name: name.to_owned() }));
    }
    assert!(shared.contains(&Field { owner: "solution".to_owned(), name: "method".to_owned() }));
    let unreal = shared.iter().filter(|field| !everywhere.contains(field));
    faults
        .extend(unreal.map(|field| format!("templates.md lists {}.{}, which does not exist", field.owner, field.name)));

    // The other pages name what their own documents add.
    for (docs, fields) in &real {
        let (page, text) = (docs[0], section(*docs));
        let named: BTreeSet<&str> = names_in(&text).collect();
        for field in fields.iter().filter(|field| !shared.contains(field)) {
            let may_be_in_prose = *docs != NOTES || field.owner.is_empty();
            if !(may_be_in_prose && named.contains(&*field.name)) {
                faults.insert(format!("{page} leaves out {}.{}", field.owner, field.name));
            }
        }
        let is_template = |name: &str| TEMPLATES.iter().any(|template| template.name == format!("{name}.md"));
        let tables: String = text.lines().filter(|line| line.starts_with('|') && *docs != NOTES).collect();
        for name in names_in(&tables).filter(|name| !is_template(name)) {
            if !fields.iter().any(|field| field.name == name) {
                faults.insert(format!("{page} lists {name}, which does not exist"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_solution_names_its_method_and_leaves_out_no_given() {
    let set = "part_b:
  - {method: helical-spring, given: {W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 85 GPa}, find: [d, n]}
  - question: A tie carries {{ F }}.
    given: {F: 12 kN}
    parts: [{question: Halve it., steps: [P = F/2]}, {question: Double it., steps: [Q = 2*F]}]";
    let template = "<{{ solution.method }}|{{ 'shares' if solution.shares_data else 'own' }}>\n";
    let course = Course::with_files(&[("problems/a.yaml", set), ("templates/solution.md", template)]);
    course.build("md");
    let page = course.text("out/a.md");
    let lines: Vec<&str> = page.lines().filter(|line| line.starts_with('<')).collect();
    assert_eq!(lines, ["<Helical spring|own>", "<|own>", "<|own>"]);
}
