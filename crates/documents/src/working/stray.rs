//! Numbers with units that an author has typed into a statement, and whether they are the givens.

use solvebook_engine::diagnostic::{Diagnostic, Report, Text};
use solvebook_engine::expr::Expr;
use solvebook_engine::library::{Rule, fill_slots};
use solvebook_engine::quantity::{Quantity, plain_characters, within};
use solvebook_engine::solve::{AdoptionRule, Given, Solved};

/// Words that follow a number without being its unit, though they could be.
const ORDINARY_WORDS: [&str; 19] = [
    "in",
    "a",
    "has",
    "bars",
    "lit",
    "slugs",
    "us",
    "turn",
    "turns",
    "revolution",
    "revolutions",
    "second",
    "mil",
    "c",
    "f",
    "l",
    "pm",
    "At",
    "gravity",
];

/// Each quantity in the text, and its number as typed.
fn quantities(text: &str) -> Vec<(Quantity, String)> {
    let mut text = fill_slots(text, &mut |_| Some("…".into()));
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return Vec::new();
    }
    for (tex, plain) in [
        ("\\text{", " "),
        ("\\mathrm{", " "),
        ("^\\circ", "°"),
        ("^{\\circ}", "°"),
        ("\\times", "x"),
        ("\\,", " "),
        ("\\ ", " "),
        ("\\%", "%"),
        ("$", ""),
        ("}", ""),
        ("~", " "),
    ] {
        text = text.replace(tex, plain);
    }
    let text = plain_characters(&text);
    let (mut found, mut next) = (Vec::new(), 0);
    for (at, _) in text.match_indices(|c: char| c.is_ascii_digit()) {
        let starts_word = !text[..at].ends_with(|c: char| c.is_alphanumeric() || "._^/{,".contains(c));
        let Some((quantity, length)) = (at >= next && starts_word).then(|| Quantity::leading(&text[at..])).flatten()
        else {
            continue;
        };
        next = at + length;
        let (typed, word) = (&text[at..next], text[at..next].rsplit(' ').next().unwrap_or_default());
        let ends_clause = word == "in" && !text[next..].starts_with(' ');
        if !ORDINARY_WORDS.contains(&word) || ends_clause {
            found.push((quantity, typed.split([' ', '°', '%']).next().unwrap_or(typed).to_owned()));
        }
    }
    found
}

fn is_value_of(quantity: &Quantity, given: &Given) -> bool {
    let Some(unit) =
        quantity.unit.meant_as(&given.unit).or_else(|| quantity.unit.is_angle().then(|| quantity.unit.clone()))
    else {
        // "1 mm = 250 N·m" states a scale of 250 N·m/mm.
        return given.typed.as_ref().is_some_and(|typed| {
            typed.unit.plain().starts_with(quantity.unit.plain())
                && within(typed.items[0].value, quantity.items[0].value, 1e-6)
        });
    };
    let si = unit.to_si(quantity.items[0].value).abs();
    let is_band = given.typed.as_ref().is_some_and(Quantity::is_indirect);
    given.si.iter().any(|own| within(own.abs(), si, 1e-3) || is_band && within(own.abs(), 2.0 * si, 1e-3))
        || given.typed.as_ref().is_some_and(|typed| {
            typed.unit.plain().starts_with(quantity.unit.plain())
                && within(typed.items[0].value, quantity.items[0].value, 1e-6)
        })
}

/// Whether the text states this given, by its slot or by its value.
pub fn shows(text: &str, solved: &Solved, given: &Given) -> bool {
    let mut has_slot = false;
    fill_slots(text, &mut |slot| {
        has_slot |= solved.problem.id_of(slot.detail.unwrap_or(slot.name)) == Some(given.id);
        None
    });
    let is_unique = solved.problem.givens.iter().filter(|other| other.si == given.si).count() == 1;
    has_slot
        || is_unique && given.si.len() == 1 && quantities(text).iter().any(|(quantity, _)| is_value_of(quantity, given))
}

/// `{ W }` or `{{ W }`, which would be printed as they stand.
pub fn warn_of_broken_slots(text: &Text, solutions: &[Solved], report: &mut Report) {
    for (start, _) in text.match_indices('{').filter(|(at, _)| !text[..*at].ends_with(['{', '\\', '_', '^'])) {
        let inside = text[start..].trim_start_matches(['{', ' ']);
        let (name, rest) = inside.split_at(inside.find([' ', '{', '}', '\n']).unwrap_or(inside.len()));
        let after = rest.trim_start_matches([' ', '}']);
        let typed = text[start..text.len() - after.len()].trim_end();
        let is_slot =
            typed.strip_prefix("{{").and_then(|rest| rest.strip_suffix("}}")).is_some_and(|body| body.trim() == name);
        let is_closed = typed.ends_with('}') || typed.starts_with("{{");
        if is_slot || !is_closed || solutions.iter().all(|solved| solved.problem.id_of(name).is_none()) {
            continue;
        }
        // Single braces are at home in maths and in code.
        let mut is_in_words = false;
        fill_slots(&[&text[..start], "{{ here }}", after].concat(), &mut |slot| {
            is_in_words |= slot.name == "here" && !slot.in_maths;
            None
        });
        if is_in_words {
            let message = format!("`{typed}` would be printed as it stands, and not as the value of `{name}`.");
            let hint = format!("Put two curly brackets on each side: `{{{{ {name} }}}}`.");
            report.push(Diagnostic::warning(&text.span.narrow(typed), message).hint(hint));
        }
    }
}

pub fn warn_of_strays(text: &Text, solutions: &[Solved], report: &mut Report) {
    let givens = || solutions.iter().flat_map(|solved| solved.problem.givens.iter().map(move |given| (solved, given)));
    for (quantity, number) in quantities(text) {
        let si = quantity.si()[0];
        let is_rule = |rule: &Rule| match rule {
            Rule::Multiple(size) | Rule::Fixed(size) => within(*size, si, 1e-6),
            Rule::Listed(sizes) => sizes.iter().any(|size| within(*size, si, 1e-6)),
            _ => false,
        };
        let is_per_unit = quantity.items[0].value == 1.0
            && givens().any(|(_, given)| given.unit.plain().ends_with(&format!("/{}", quantity.unit.plain())));
        // An option can fix a value too, as `teeth` does the pressure angle.
        let is_constant = |solved: &Solved| {
            let fixed = solved.state.laws.iter().filter(|law| law.is_equation()).map(|law| &law.forms[0].right);
            fixed.into_iter().any(|value| matches!(value, Expr::Measure(own, unit) if unit.dimension() == quantity.unit.dimension() && within(*own, si, 1e-6)))
        };
        if is_per_unit
            || solutions.iter().any(is_constant)
            || givens().any(|(_, given)| is_value_of(&quantity, given))
            || solutions.iter().any(|solved| solved.problem.rules.iter().any(|AdoptionRule { rule, .. }| is_rule(rule)))
        {
            continue;
        }
        let kin = givens().filter(|(_, given)| quantity.unit.meant_as(&given.unit).is_some() && given.typed.is_some());
        let hint = match kin.min_by(|a, b| (a.1.si[0] - si).abs().total_cmp(&(b.1.si[0] - si).abs())) {
            Some((solved, given)) => {
                let (name, value) = (solved.problem.name(given.id), solved.problem.in_words(given.id, given.si[0]));
                format!(
                    "`{name}` is given as {value}. Write `{{{{ {name} }}}}` in the statement, and the two cannot differ."
                )
            }
            None => "Add it under `given`, and write its symbol in the statement, as in `{{ W }}`.".into(),
        };
        let message = format!("The statement says {}, which matches no given.", quantity.plain());
        report.push(Diagnostic::warning(&text.span.narrow(&number), message).hint(hint));
    }
}
