//! A problem's statement: the author's with its values filled in, or one composed from the givens.

use solvebook_engine::course::Question;
use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name, join_words};
use solvebook_engine::expr::{SymbolId, ascii_name, symbol_tex};
use solvebook_engine::library::{Slot, fill_slots};
use solvebook_engine::solve::{Given, Origin, Solved};

use super::figures::Figures;
use super::writer::{Writer, capitalised, the};

/// The statement of a question, or of one of its parts. `solutions` are all of the question's.
pub fn statement(
    question: &Question,
    part: Option<&Question>,
    solutions: &[Solved],
    report: &mut Report,
) -> Option<Text> {
    let own = part.unwrap_or(question);
    let mut nearest_first: Vec<&Solved> = solutions.iter().collect();
    nearest_first.sort_by_key(|solved| solved.part.as_ref() != part.map(|part| &part.id));
    let Some(text) = &own.question else {
        let solved =
            nearest_first.first().filter(|solved| part.is_none_or(|part| solved.part.as_ref() == Some(&part.id)))?;
        return Some(Text::new(compose(own, part.is_some(), solved, solutions), &own.span))
            .filter(|text| !text.is_empty());
    };
    // A part that failed has had its error; its givens would now look like strays.
    let is_whole = !solutions.is_empty() && (question.parts.is_empty() || !report.has_errors());
    if is_whole {
        super::stray::warn_of_strays(text, solutions, report);
        super::stray::warn_of_broken_slots(text, solutions, report);
    }
    let quiet = &mut Report::default();
    Some(filled(text, &nearest_first, true, if is_whole { report } else { quiet }))
}

/// A note or an answer, in which a slot may name a result too.
pub fn fill(text: &Text, solutions: &[Solved], report: &mut Report) -> Text {
    super::stray::warn_of_broken_slots(text, solutions, report);
    filled(text, &solutions.iter().collect::<Vec<_>>(), false, report)
}

fn filled(text: &Text, solutions: &[&Solved], givens_only: bool, report: &mut Report) -> Text {
    if solutions.is_empty() {
        return text.clone();
    }
    let mut value_of = |slot: &Slot| {
        let name = slot.detail.unwrap_or(slot.name);
        let among =
            || solutions.iter().filter(|solved| slot.detail.is_none() || solved.part.as_deref() == Some(slot.name));
        let found = among().find_map(|solved| {
            let id = solved.problem.id_of(name)?;
            match solved.problem.given(id).and_then(|given| given.typed.as_ref()) {
                Some(typed) => Some((typed.plain(), typed.tex())),
                None if givens_only => None,
                None => Some((
                    solved.value_of(id)?.text,
                    Writer::new(solved, &Figures::default(), Vec::new()).value_tex(id),
                )),
            }
        });
        if found.is_none() {
            let known =
                among().flat_map(|solved| solved.problem.givens.iter().map(|given| solved.problem.name(given.id)));
            let error = Diagnostic::error(
                &text.span.narrow(slot.whole),
                format!("`{}` names no given of this problem.", slot.whole),
            );
            report.push(match among().find_map(|solved| Some(solved.problem.describe(solved.problem.id_of(name)?))) {
                Some(symbol) if givens_only => error.hint(format!(
                    "A question prints only what is given. Put {symbol} under `given`, or write `${}$` for its symbol.",
                    symbol_tex(&ascii_name(name))
                )),
                Some(symbol) => error.hint(format!("Add {symbol} to `find`, so that it is worked out.")),
                None => error.suggest(&ascii_name(name), known),
            });
        }
        found.map(|(plain, tex)| if slot.in_maths { format!("{{{tex}}}") } else { unbroken(&plain) })
    };
    Text::new(fill_slots(text, &mut value_of), &text.span)
}

/// A number stays on the line with its unit. A list may break after a comma.
fn unbroken(value: &str) -> String {
    value.replace(' ', "\u{a0}").replace(",\u{a0}", ", ")
}

/// "rates of the springs", but not "load in each part of the cycle" or "reversed stress".
fn is_plural(words: &str) -> bool {
    const PREPOSITIONS: [&str; 9] = ["of", "in", "on", "at", "to", "for", "above", "along", "under"];
    let mut subject = words.split(' ').take_while(|word| !PREPOSITIONS.contains(word));
    subject.any(|word| word.ends_with('s') && ["ss", "us", "'s"].iter().all(|ending| !word.ends_with(ending)))
}

fn compose(own: &Question, is_part: bool, solved: &Solved, solutions: &[Solved]) -> String {
    let mut clauses: Vec<String> = Vec::new();
    for stated in &own.task.stated {
        let is_this = |given: &&Given| given.span == stated.symbol.span && given.origin == Origin::Given;
        let found = solutions.iter().find_map(|solved| Some((solved, solved.problem.givens.iter().find(is_this)?)));
        clauses.extend(found.and_then(|(solved, given)| {
            let (symbol, typed) = (solved.problem.symbol(given.id), given.typed.as_ref()?);
            Some(match symbol.words.as_str() {
                "" => format!("${} = {}$", solved.problem.tex(given.id), typed.tex()),
                words => {
                    let verb = if symbol.is_list && is_plural(words) { "are" } else { "is" };
                    let reads = symbol.reads.as_ref().filter(|_| typed.unit.is_none()).map(|reads| format!(" {reads}"));
                    format!("{} {verb} {}{}", the(words), unbroken(&typed.plain()), reads.unwrap_or_default())
                }
            })
        }));
    }
    let problem = &solved.problem;
    let topic =
        problem.method.as_ref().filter(|_| !is_part || own.task.method.is_some()).map(|method| method.title.as_str());
    let mut sentences: Vec<String> =
        Vec::from_iter(topic.filter(|_| own.task.method.is_some()).map(|title| format!("*{title}.*")));
    let (symbolic, clauses): (Vec<String>, Vec<String>) =
        clauses.into_iter().partition(|clause| clause.starts_with('$'));
    for group in clauses.chunks(clauses.len().div_ceil(clauses.len().div_ceil(4).max(1)).max(1)) {
        sentences.push(capitalised(&format!("{}.", join_words(group, "and"))));
    }
    sentences.extend((!symbolic.is_empty()).then(|| format!("Take {}.", join_words(&symbolic, "and"))));
    for (name, _) in &own.task.conventions.options {
        let mut options = problem.options().iter().zip(&problem.facts.options);
        let chosen = options.find(|(option, _)| fold_name(&option.name) == fold_name(name));
        let says = chosen.map(|(option, value)| option.sentence(*value)).filter(|says| !says.is_empty());
        sentences.extend(says.map(|says| Writer::new(solved, &Figures::default(), Vec::new()).sentence(&says)));
    }
    if is_part || own.parts.is_empty() {
        let named = |id: &SymbolId| match problem.symbol(*id).words.as_str() {
            "" => format!("${}$", problem.tex(*id)),
            words => the(words),
        };
        let wanted: Vec<String> = solved.answers.iter().map(named).collect();
        sentences.extend(solved.choice().map(|(what, _)| format!("Choose a {what}.")));
        sentences.extend((!wanted.is_empty()).then(|| format!("Find {}.", join_words(&wanted, "and"))));
        sentences.extend((!problem.asked_checks.is_empty()).then(|| "Check the design.".into()));
    }
    sentences.join(" ")
}
