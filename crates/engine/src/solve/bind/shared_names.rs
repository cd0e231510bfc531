//! Names that the steps share with the method, where the author may not have meant the method to use them.

use super::user_units::stem;
use super::vocabulary;
use crate::course::{Question, Task};
use crate::diagnostic::{Diagnostic, Report, fold_name};
use crate::expr::{SymbolId, SymbolSet};
use crate::library::{ActsAs, Edition, Relation};
use crate::quantity::{kinds_in, within};
use crate::solve::{Problem, Solved};

/// Why a name is in doubt.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reason {
    /// `names` has other words for it than the method's.
    CalledOtherwise,
    /// A step gives it, and one letter stands for many things.
    SingleLetter,
    /// A step turns it into another of the method's loads, as `M = P*L/4` does.
    LoadSpent,
    /// A step has applied it already, as `sigma_max = K_f*s` has.
    FactorSpent,
    /// It belongs with a symbol of the author's, as the `d_i` of `d_i = 0.6*d_o` does.
    OtherPart,
    /// A step gives it, a step finds something of the author's from it, and the statement speaks of a second part.
    SecondPart,
}

/// `as_users` works the problem again with some of the method's names taken as the author's.
pub fn warn_of_shared_names(
    solved: &Solved,
    task: &Task,
    question: &Question,
    as_users: &dyn Fn(SymbolSet) -> Option<Solved>,
    report: &mut Report,
) {
    let problem = &*solved.problem;
    if problem.edition == Edition::First {
        return;
    }
    for id in problem.ids().filter(|id| !problem.is_user_symbol(*id)) {
        let Some(step) = steps_with(problem, id).next() else { continue };
        let Some(reason) = reason_to_doubt(problem, task, question, id).filter(|_| method_draws_on(solved, id)) else {
            continue;
        };
        let is_whole = |other: &Solved| other.problem.givens.iter().all(|given| other.uses(given.id));
        let alone = SymbolSet::of(id);
        let other = as_users(alone).filter(is_whole).or_else(|| {
            let with_extras = problem.borrowed | alone;
            if with_extras == alone { None } else { as_users(with_extras).filter(is_whole) }
        });
        let values = other.as_ref().and_then(|other| first_difference(solved, other));
        // A factor that the method works out has no value as the author's, so there is no other answer to compare.
        let needs_no_other = reason == Reason::CalledOtherwise
            || reason == Reason::FactorSpent && other.is_none() && problem.given(id).is_none();
        if values.is_none() && !needs_no_other {
            continue;
        }
        let (name, words) = (problem.name(id), &problem.symbol(id).words);
        let purpose = match reason {
            Reason::LoadSpent | Reason::FactorSpent => "applies it again after this step has",
            _ => "uses it as that",
        };
        let message = format!("`{name}` is taken as the method's {words}, and the working {purpose}.");
        let cure = format!(
            "If it is something else, or is for your steps alone, give it another name. \
             If that is right, add `names: {{{name}: {words}}}`."
        );
        report.push(values.into_iter().chain([cure]).fold(Diagnostic::warning(step.span(), message), Diagnostic::hint));
    }
}

fn reason_to_doubt(problem: &Problem, task: &Task, question: &Question, id: SymbolId) -> Option<Reason> {
    let known = &problem.symbol(id).words;
    let described = task.names.iter().find(|(name, _)| problem.id_of(name) == Some(id)).map(|(_, words)| words);
    let described = described.map(|words| words.trim_start_matches("the "));
    let is_borrowed = problem.borrowed.contains(id);
    let is_confirmed = described.is_some_and(|words| fold_name(words).contains(&fold_name(known)));
    // "Inside diameter of the second shaft" holds the method's words too, so only those very words will do.
    let is_confirmed_exactly = described.is_some_and(|words| fold_name(words) == fold_name(known));
    let is_given_by_step = || steps_with(problem, id).next().is_some_and(|step| subject(step) == Some(id));
    match () {
        () if problem.renamed.iter().any(|renamed| renamed.id == id) => None,
        () if is_borrowed && described.is_some_and(|words| !share_a_word(words, known)) && !is_confirmed => {
            Some(Reason::CalledOtherwise)
        }
        () if is_borrowed && described.is_none() && problem.name(id).len() == 1 && is_given_by_step() => {
            Some(Reason::SingleLetter)
        }
        () if !is_confirmed && is_spent_load(problem, id) => Some(Reason::LoadSpent),
        () if !is_confirmed && is_spent_factor(problem, id) => Some(Reason::FactorSpent),
        () if is_borrowed && !is_confirmed_exactly && is_of_other_part(problem, id) => Some(Reason::OtherPart),
        () if is_borrowed
            && !is_confirmed_exactly
            && is_given_by_step()
            && is_of_second_part(problem, task, question, id) =>
        {
            Some(Reason::SecondPart)
        }
        () => None,
    }
}

fn steps_with(problem: &Problem, id: SymbolId) -> impl Iterator<Item = &Relation> {
    let relations = problem.relations.iter().map(|relation| &**relation);
    relations.filter(move |relation| relation.is_step() && relation.forms[0].symbols.contains(id))
}

fn subject(relation: &Relation) -> Option<SymbolId> {
    relation.forms.first()?.left.as_symbol()
}

/// The method's symbols that the steps work from this one, directly or through symbols of the author's.
fn fed_by(problem: &Problem, id: SymbolId) -> SymbolSet {
    let (mut reached, mut waiting) = (SymbolSet::of(id), vec![id]);
    while let Some(source) = waiting.pop() {
        for result in steps_with(problem, source).filter_map(subject) {
            if problem.is_user_symbol(result) && !reached.contains(result) {
                waiting.push(result);
            }
            reached.insert(result);
        }
    }
    reached.iter().filter(|result| *result != id && !problem.is_user_symbol(*result)).collect()
}

/// The method can do without it, and has narrowed a letter that books use for any load of its kind.
fn is_spent_load(problem: &Problem, id: SymbolId) -> bool {
    let symbol = problem.symbol(id);
    let dimension = symbol.unit.dimension();
    let is_narrowed = kinds_in(dimension).any(|kind| kind.has_letter(&symbol.name) && kind.name() != symbol.words);
    let is_other_load = |other: SymbolId| {
        let other = problem.symbol(other);
        other.acts_as == Some(ActsAs::Load) && other.unit.dimension() != dimension
    };
    // The e of `M = P*(e + d/2)` is the method's eccentricity of this very load, which shows that the load is the method's too.
    let products = problem.method.iter().flat_map(|method| &method.relations).filter(|relation| {
        relation.subject().is_some()
            && relation.forms.first().is_some_and(|form| form.symbols.len() == 3 && form.symbols.contains(id))
    });
    let companions: SymbolSet = products
        .flat_map(|relation| relation.forms[0].right.symbols().iter())
        .filter(|other| *other != id && problem.symbol(*other).is_extra)
        .collect();
    !steps_with(problem, id).any(|step| step.forms[0].symbols.meets(companions))
        && symbol.acts_as == Some(ActsAs::Load)
        && symbol.absent.is_some()
        && is_narrowed
        && fed_by(problem, id).iter().any(is_other_load)
}

/// A factor that is 1 unless it is stated, or a number that the method works such a factor from.
fn is_spent_factor(problem: &Problem, id: SymbolId) -> bool {
    let is_factor = |other: SymbolId| problem.symbol(other).absent == Some(1.0);
    let with_it = || {
        let relations = problem.method.iter().flat_map(|method| &method.relations);
        relations.filter(|relation| relation.forms.first().is_some_and(|form| form.symbols.contains(id)))
    };
    // A step that restates a formula of the method applies the factor where the method does.
    let is_new_use = |result: SymbolId| {
        !problem.unit(result).is_none() && !with_it().any(|relation| subject(relation) == Some(result))
    };
    problem.unit(id).is_none()
        && (is_factor(id) || with_it().filter_map(|relation| subject(relation)).any(is_factor))
        && fed_by(problem, id).iter().any(is_new_use)
}

fn is_of_other_part(problem: &Problem, id: SymbolId) -> bool {
    let is_sibling = |other: &SymbolId| {
        *other != id
            && stem(problem.name(*other)).eq_ignore_ascii_case(stem(problem.name(id)))
            && problem.unit(*other).dimension() == problem.unit(id).dimension()
    };
    steps_with(problem, id).any(|step| {
        let siblings = || step.forms[0].symbols.iter().filter(is_sibling);
        let is_users_result = |result: SymbolId| problem.is_user_symbol(result) && problem.given(result).is_none();
        let is_only_read = problem.given(id).is_some() && subject(step).is_some_and(is_users_result);
        let is_tied_to_method = subject(step) == Some(id) && siblings().any(|other| !problem.is_user_symbol(other));
        siblings().any(|other| problem.is_user_symbol(other)) && !is_only_read && !is_tied_to_method
    })
}

fn is_of_second_part(problem: &Problem, task: &Task, question: &Question, id: SymbolId) -> bool {
    let part = question.parts.iter().find(|part| part.task.span == task.span);
    let statement = part.unwrap_or(question).question.iter();
    let mut words = statement.flat_map(|text| text.split(|letter: char| !letter.is_alphabetic()));
    steps_with(problem, id).filter_map(subject).any(|result| problem.is_user_symbol(result))
        && words.any(|word| vocabulary::SECOND_PART_WORDS.contains(&word.to_lowercase().as_str()))
}

/// Whether a printed line puts it into a relation of the method.
fn method_draws_on(solved: &Solved, id: SymbolId) -> bool {
    let state = &solved.state;
    let steps = state.steps.iter().filter(|step| solved.printed.contains(step.symbol) && step.symbol != id);
    let checks = solved.checks.iter().filter(|check| check.is_printed).map(|check| check.law);
    steps.flat_map(|step| step.laws()).chain(checks).any(|law| {
        let relation = &state.laws[law].relation;
        !relation.is_step() && relation.forms.iter().any(|form| form.symbols.contains(id))
    })
}

/// A sentence with the first answer that differs, or else the first size before it was rounded.
fn first_difference(first: &Solved, second: &Solved) -> Option<String> {
    let sentence = |id: SymbolId, value: &dyn Fn(&Solved, SymbolId) -> Option<f64>| {
        let name = first.problem.name(id);
        let values = [value(first, id)?, value(second, second.problem.id_of(name)?)?];
        let [one, two] = values.map(|si| first.problem.in_words(id, si));
        (!within(values[0], values[1], 1e-6))
            .then(|| format!("Taken so, `{name}` is {one}; taken as a symbol of your own, it is {two}."))
    };
    let adopted = |solved: &Solved, id| solved.state.items(id).first().copied();
    let required = |solved: &Solved, id| solved.value_of(id)?.required;
    let answers = || first.answers.iter().copied();
    answers().find_map(|id| sentence(id, &adopted)).or_else(|| answers().find_map(|id| sentence(id, &required)))
}

fn share_a_word(typed: &str, known: &str) -> bool {
    let words = |text: &str| -> Vec<String> {
        text.split(|letter: char| !letter.is_alphabetic())
            .filter(|word| word.len() > 3)
            .map(str::to_lowercase)
            .collect()
    };
    words(typed).iter().any(|word| words(known).contains(word))
}
