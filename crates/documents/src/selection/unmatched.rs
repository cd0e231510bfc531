//! Warns of a name in `from` or `avoid` that matches nothing in the course, and so has no effect on what is drawn.

use std::collections::BTreeSet;

use solvebook_engine::course::find_name;
use solvebook_engine::diagnostic::{Diagnostic, Report, Severity, Text, nearest};

use super::SetLookup;
use super::filter::{Filter, Label, is_avoided_by, with_parts};
use crate::QuestionRef;
use crate::labels::same_unit;
use crate::question::Sitting;

/// With more names than this to choose from, only a near one is offered.
const MOST_LISTED: usize = 12;

/// It does nothing if there are errors already, which may be why a name matches nothing.
pub fn warn_of_unmatched_names<'f>(
    filters: impl IntoIterator<Item = &'f Filter>,
    sets: &SetLookup,
    report: &mut Report,
) {
    if report.has_errors() {
        return;
    }
    // An inner filter repeats the names of those round it.
    let mut seen: Vec<&Text> = Vec::new();
    let mut new_names = |names: &'f [Text]| {
        let start = seen.len();
        for name in names {
            if !seen.contains(&name) {
                seen.push(name);
            }
        }
        seen[start..].to_vec()
    };
    let mut warnings = Vec::new();
    for filter in filters {
        warnings.extend(new_names(&filter.sets).into_iter().filter_map(|name| unmatched_set(name, sets)));
        warnings.extend(new_names(&filter.units).into_iter().filter_map(|name| unmatched_unit(name, sets)));
        for label in Label::ALL {
            let names = new_names(filter.wanted(label));
            warnings.extend(names.into_iter().filter_map(|name| unmatched_label(label, name, sets)));
        }
        warnings.extend(new_names(&filter.avoid).into_iter().filter_map(|name| unmatched_avoid(name, sets)));
    }
    warnings.into_iter().for_each(|warning| report.push(warning));
}

fn unmatched_set(name: &Text, sets: &SetLookup) -> Option<Diagnostic> {
    sets.context.course.find_sets(name).err().map(as_warning)
}

fn unmatched_unit(name: &Text, sets: &SetLookup) -> Option<Diagnostic> {
    let is_of_unit = |source: &QuestionRef| source.set.content.unit.as_ref().is_some_and(|unit| same_unit(unit, name));
    (!sets.may_have(is_of_unit)).then(|| as_warning(super::filter::no_set_of_unit(name)))
}

fn unmatched_label(label: Label, name: &Text, sets: &SetLookup) -> Option<Diagnostic> {
    if sets.may_have(|source| label.is_on(source, name)) {
        return None;
    }
    let mut known = BTreeSet::new();
    for source in sets.all_questions() {
        known.extend(with_parts(&source).flat_map(|question| label.of(question)).map(|typed| typed.value.clone()));
    }
    let message = format!("No question in the course has the {} `{name}`.", label.noun());
    Some(with_suggestion(Diagnostic::warning(&name.span, message), name, &known))
}

fn unmatched_avoid(name: &Text, sets: &SetLookup) -> Option<Diagnostic> {
    if sets.may_have(|source| is_avoided_by(source, name)) {
        return None;
    }
    let warning = Diagnostic::warning(&name.span, format!("`{name}` matches no question, so it avoids nothing."));
    let questions = sets.all_questions();
    if let Some(hint) = hint_for_name(name, &questions, sets) {
        return Some(warning.hint(hint));
    }
    if Sitting::parse(name).year.is_none() && name.contains(['/', '\\']) {
        return Some(with_suggestion(warning, name, &questions.iter().map(QuestionRef::name).collect()));
    }
    let asked = questions.iter().flat_map(with_parts).flat_map(|question| &question.asked);
    let sittings: BTreeSet<Sitting> = asked.map(|asked| Sitting::parse(&asked.sitting)).collect();
    let known: BTreeSet<String> = match name.trim().parse::<u16>() {
        Ok(_) => sittings.iter().filter_map(|sitting| Some(sitting.year?.to_string())).collect(),
        Err(_) => sittings.into_iter().map(|sitting| sitting.label).chain(near_name(name, &questions)).collect(),
    };
    let warning = match known.is_empty() {
        true => warning.hint("`avoid` takes questions as `set/id`, and the sittings and years under their `asked`."),
        false => with_suggestion(warning, name, &known),
    };
    Some(match Sitting::parse(name).year {
        Some(_) => warning.hint("If nothing in the course was asked then, you can simply delete it."),
        None => warning,
    })
}

/// For the name of something that the course has, but that `avoid` does not take in this form.
fn hint_for_name(name: &Text, questions: &[QuestionRef], sets: &SetLookup) -> Option<String> {
    let course = sets.context.course;
    let question_named = |path: &str| {
        let (set, id) = path.rsplit_once('/')?;
        let set = course.find_set(&Text::new(set, &name.span)).ok()?;
        let of_set = || questions.iter().filter(|source| source.set.content.name == set.name);
        let id = find_name(id.trim(), &name.span, of_set().map(|source| source.question().id.as_str())).ok()??;
        of_set().find(|source| source.question().id == id).map(QuestionRef::name)
    };
    let path = name.trim().replace('\\', "/");
    if let Some(question) = question_named(&path) {
        return Some(format!("Write `{question}`."));
    }
    if let Some(problem) = path.rsplit_once('/').and_then(|(problem, _)| question_named(problem)) {
        return Some(format!("A part cannot be avoided without its problem. Write `{problem}`."));
    }
    if let Some(source) = questions.iter().find(|source| source.question().id == path) {
        return Some(format!("A question is named with its set. Did you mean `{}`?", source.name()));
    }
    let is_a_set = !path.is_empty() && course.find_sets(name).is_ok();
    is_a_set.then(|| "To leave a whole set out, list the others under `set` in `from`.".to_owned())
}

/// The question whose name, or whose id alone, is nearly this.
fn near_name(name: &str, questions: &[QuestionRef]) -> Option<String> {
    let names: Vec<String> = questions.iter().map(QuestionRef::name).collect();
    nearest(name, names.iter().map(String::as_str)).map(str::to_owned).or_else(|| {
        let id = nearest(name, questions.iter().map(|source| source.question().id.as_str()))?;
        questions.iter().find(|source| source.question().id == id).map(QuestionRef::name)
    })
}

fn with_suggestion(warning: Diagnostic, name: &str, known: &BTreeSet<String>) -> Diagnostic {
    let known = || known.iter().map(String::as_str);
    if (1..=MOST_LISTED).contains(&known().count()) || nearest(name, known()).is_some() {
        warning.suggest(name, known())
    } else {
        warning.hint("Check it against the sets, or take it away.")
    }
}

fn as_warning(error: Diagnostic) -> Diagnostic {
    Diagnostic { severity: Severity::Warning, ..error }
}
