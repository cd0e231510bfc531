//! What a lecturer needs to know of one method.

use std::collections::BTreeSet;

use solvebook_documents::typeset::{self, Setting};
use solvebook_engine::diagnostic::{Report, join_words};
use solvebook_engine::expr::SymbolId;
use solvebook_engine::library::{Method, MethodOption, OptionId, Relation, Role, Symbol};
use solvebook_render::{TexDialect, write_tex};

use super::page::Page;

/// How many combinations of options are tried for one relation.
const MAX_CHOICES: usize = 10_000;

/// What `parent` has in the same form is left out.
pub fn method(method: &Method, parent: Option<&Method>, page: &mut Page) {
    page.heading(2, &method.name);
    page.paragraph(&format!("**{}.** {}", method.title, method.about.as_deref().unwrap_or_default()));
    if let Some(parent) = parent {
        page.paragraph(&format!("It builds on [`{0}`](#{0}), and adds or changes what follows.", parent.name));
    }
    let not_inherited = |rows_of: fn(&Method) -> Vec<Vec<String>>| {
        let inherited = parent.map(rows_of).unwrap_or_default();
        rows_of(method).into_iter().filter(|row| !inherited.contains(row)).collect()
    };
    page.table(["Symbol", "Meaning", "Unit", "Notes"], not_inherited(symbols));
    page.table(
        ["Option", "Meaning", "Values, the default first"],
        not_inherited(|method| method.options.iter().map(option).collect()),
    );
    page.table(["Formula", "Check", "With"], not_inherited(formulas));
    page.table(["Condition", "Must hold", "For"], not_inherited(conditions));

    let code = |name: &str| format!("`{name}`");
    let usual: Vec<String> = method.find.iter().map(|id| code(&method.symbols[*id].name)).collect();
    let derivations: Vec<String> =
        method.derivations.iter().map(|each| code(&format!("{}/{}", method.name, each.name))).collect();
    let facts = [
        (!usual.is_empty()).then(|| format!("With no `find`, it looks for {}.", join_words(&usual, "and"))),
        (!derivations.is_empty()).then(|| format!("For `derive`, it has {}.", join_words(&derivations, "and"))),
        method.source.as_ref().map(|source| format!("Source: {}.", source.trim().trim_end_matches('.'))),
    ];
    facts.iter().flatten().for_each(|fact| page.paragraph(fact));
    if let Some(example) = method.examples.first() {
        let entries = example.entries(&mut Report::default()).iter();
        let lines: String = entries.map(|(key, value)| format!("\n    {key}: {}", value.one_line())).collect();
        page.yaml(&format!("part_b:\n  - method: {}{lines}", method.name));
    }
}

fn symbols(method: &Method) -> Vec<Vec<String>> {
    let row = |symbol: &Symbol| {
        let notation = |id: SymbolId| typeset::notation(&method.symbols[id].notation);
        let tex = |value| write_tex(&typeset::expression(value, Setting::Displayed, &notation), TexDialect::MathJax);
        let notes = [
            symbol.is_list.then(|| "a list".to_owned()),
            symbol.range.as_ref().map(|range| format!("usually {}", range.text)),
            symbol.default.as_ref().map(|value| format!("${}$ if not given", tex(value))),
            symbol.absent.map(|_| "optional".to_owned()),
            symbol.adopt.as_ref().map(|(rule, _)| format!("adopted by `{rule}`")),
        ];
        let unit = symbol.reads.clone().unwrap_or_else(|| symbol.unit.plain().to_owned());
        vec![
            format!("`{}`", symbol.name),
            symbol.words.clone(),
            unit,
            Vec::from_iter(notes.into_iter().flatten()).join("; "),
        ]
    };
    method.symbols.iter().map(row).collect()
}

fn option(option: &MethodOption) -> Vec<String> {
    let values: Vec<String> = option.values.iter().map(|value| format!("`{value}`")).collect();
    vec![format!("`{}`", option.name), option.words.clone(), values.join(", ")]
}

fn formulas(method: &Method) -> Vec<Vec<String>> {
    let is_law = |relation: &&Relation| {
        matches!(relation.role, Role::Equation | Role::Limit | Role::Check) && !relation.restates
    };
    let row = |relation: &Relation| {
        let check = relation.id.as_ref().filter(|_| relation.is_limit()).map(|id| format!("`{id}`"));
        vec![format!("`{}`", relation.written.trim()), check.unwrap_or_default(), options_for(relation, method)]
    };
    let mut rows: Vec<Vec<String>> = method.relations.iter().map(AsRef::as_ref).filter(is_law).map(row).collect();
    rows.dedup_by(|next, row| {
        let is_repeat = next[..2] == row[..2];
        if is_repeat && next[2] != row[2] {
            row[2] = if row[2].is_empty() || next[2].is_empty() {
                String::new()
            } else {
                format!("{}, or {}", row[2], next[2])
            };
        }
        is_repeat
    });
    rows
}

fn conditions(method: &Method) -> Vec<Vec<String>> {
    let row = |relation: &Relation| {
        let purpose =
            if matches!(relation.role, Role::Exists(_)) { "the part to exist" } else { "the working to hold" };
        let options = Some(options_for(relation, method)).filter(|options| !options.is_empty());
        let purpose = options.map_or_else(|| purpose.to_owned(), |options| format!("{purpose}, with {options}"));
        vec![
            format!("`{}`", relation.id.as_deref().unwrap_or_default()),
            format!("`{}`", relation.written.trim()),
            purpose,
        ]
    };
    let mut rows: Vec<_> =
        method.relations.iter().map(AsRef::as_ref).filter(|relation| relation.is_condition()).map(row).collect();
    rows.dedup();
    rows
}

/// The values of the options under which a relation holds: `ends: plain, loops`.
fn options_for(relation: &Relation, method: &Method) -> String {
    let options = &method.options;
    let asked: BTreeSet<OptionId> = relation.condition.options().collect();
    let mut choices = vec![vec![0; options.len()]];
    for &option in &asked {
        let with_each_value = |choice: Vec<usize>| {
            (0..options[option].values.len())
                .map(move |value| [&choice[..option.index()], &[value], &choice[option.index() + 1..]].concat())
        };
        choices = choices.into_iter().flat_map(with_each_value).take(MAX_CHOICES).collect();
    }
    choices.retain(|choice| relation.condition.allows(choice));
    let each = asked.into_iter().map(|option| {
        let values: BTreeSet<usize> = choices.iter().map(|choice| choice[option]).collect();
        let MethodOption { name, values: names, .. } = &options[option];
        let (with, without): (Vec<_>, Vec<_>) = names.iter().enumerate().partition(|(value, _)| values.contains(value));
        match &without[..] {
            [(_, excepted)] if with.len() > 2 => format!("any `{name}` but `{excepted}`"),
            _ => format!("`{name}: {}`", Vec::from_iter(with.iter().map(|(_, value)| value.as_str())).join(", ")),
        }
    });
    Vec::from_iter(each).join(" and ")
}
