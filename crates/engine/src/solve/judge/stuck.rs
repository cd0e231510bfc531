//! Why the working did not reach its answers, and what would let it.

use super::contradiction::{bounds, stated};
use super::missing::too_few;
use crate::diagnostic::{Diagnostic, Report, join_words};
use crate::expr::{Expr, SymbolId, SymbolSet};
use crate::library::Role;
use crate::solve::plan::reachable;
use crate::solve::roots::NoRoot;
use crate::solve::state::{Failure, Status};
use crate::solve::{FoundBy, LawId, Problem, State};

pub fn explain_stuck(problem: &Problem, state: &State, wanted: SymbolSet, report: &mut Report) {
    let missing: SymbolSet = wanted.iter().map(|id| state.alias_of(id)).collect::<SymbolSet>() - state.known;
    let mut sound = state.clone();
    state.failed_laws().into_iter().for_each(|law_id| sound.laws[law_id].status = Status::Spent);
    let gains = |added: SymbolSet| reachable(&sound, state.known | added, true) & missing;
    let blocking = state.failures.iter().find(|failure| {
        failure.why != NoRoot::Undetermined
            && !state.known.contains(failure.symbol)
            && gains(SymbolSet::of(failure.symbol)) != gains(SymbolSet::default())
    });
    report.push(match blocking {
        Some(failure) => no_root(problem, state, failure),
        None => too_few(problem, state, missing, &gains),
    });
}

fn no_root(problem: &Problem, state: &State, failure: &Failure) -> Diagnostic {
    let (id, law) = (failure.symbol, &state.laws[failure.laws[0]]);
    let (what, written) = (problem.describe(id), &law.relation.written);
    let inputs =
        failure.laws.iter().fold(SymbolSet::default(), |all, law_id| all | state.laws[*law_id].forms[0].symbols);
    let check_givens = advice_to_check(problem, state.ancestry(inputs & state.known));
    let limit = |law_id: LawId| {
        let relation = &state.laws[law_id].relation;
        format!("the limit `{}` (`{}`)", relation.id.as_deref().unwrap_or_default(), relation.written)
    };
    // If an equation fails on a value that a limit gave, the limit is blamed.
    let from_limit = |input: SymbolId| {
        state
            .step(input)
            .filter(|step| matches!(step.found_by, FoundBy::Limits { .. }) && step.adoption.is_none())?
            .law()
    };
    let blamed_limit = inputs.iter().find_map(from_limit).filter(|_| !law.relation.is_limit());
    let value = |si: f64| problem.in_words(id, si);
    let mut span = if law.relation.is_of_problem() { &written.span } else { &problem.span };
    let (message, hint) = match &failure.why {
        NoRoot::NoSize { required, up } => {
            span = problem.adoption_rule(id).map_or(span, |rule| &rule.span);
            let side = if *up { "as large as" } else { "as small as" };
            (
                format!("No size in the rule for {what} is {side} the {} that is needed.", value(*required)),
                format!("Give `{}` another rule under `adopt`, such as `exact`.", problem.name(id)),
            )
        }
        NoRoot::Opposed { required, other, allowed } => (
            format!(
                "No value of {what} meets both {}, which needs {}, and {}, which allows {}.",
                limit(failure.laws[0]),
                value(*required),
                limit(*other),
                value(*allowed)
            ),
            check_givens,
        ),
        NoRoot::TooLarge(most) => (
            format!("More than {most} equations would have to be solved together for {what}."),
            "Split the problem into parts.".into(),
        ),
        NoRoot::UnevenLists => (
            format!("`{written}` cannot be worked item by item for {what}."),
            format!("Its lists must be of one length, with at most 1000 items. {check_givens}"),
        ),
        _ if law.relation.is_limit() || blamed_limit.is_some() => {
            (format!("No value of {what} meets {}.", limit(blamed_limit.unwrap_or(failure.laws[0]))), check_givens)
        }

        NoRoot::Impossible(other, si) => {
            let found = format!("`{}` = {}", problem.name(*other), problem.in_words(*other, *si));
            (
                format!("`{written}` gives {found}, which is not possible."),
                format!("{} {check_givens}", bounds(problem, state, *other)),
            )
        }
        _ if matches!(law.relation.role, Role::Reading(_)) => (
            format!("The table `{written}` has no row that gives {what} here."),
            format!("Give `{}` yourself. {check_givens}", problem.name(id)),
        ),
        NoRoot::NoValue => {
            (format!("`{written}` has no value for {what}: {}.", why_undefined(state, failure)), check_givens)
        }
        _ => (format!("No value of {what} satisfies `{written}`."), check_givens),
    };
    Diagnostic::error(span, message).hint(hint)
}

fn advice_to_check(problem: &Problem, sources: SymbolSet) -> String {
    let givens: Vec<String> = problem
        .givens
        .iter()
        .filter(|given| sources.contains(given.id))
        .map(|given| stated(problem, given.id))
        .collect();
    if givens.is_empty() { "Check the formula.".into() } else { format!("Check {}.", join_words(&givens, "and")) }
}

/// Looks for the innermost part of the formula that has no value.
fn why_undefined(state: &State, failure: &Failure) -> &'static str {
    let form = &state.laws[failure.laws[0]].forms[0];
    let env = state.env();
    let env = form.env(&env);
    let mut culprit = form.isolated(failure.symbol).first();
    while let Some(outer) = culprit {
        let mut inner = None;
        outer.each_child(&mut |child| {
            if inner.is_none() && child.value(&env).is_nan() {
                inner = Some(child);
            }
        });
        if inner.is_none() {
            break;
        }
        culprit = inner;
    }
    use crate::expr::Function::{Acos, Acosec, Acosh, Asec, Asin, Atanh, Ln, Log2, Log10, Sqrt, Tan};
    match culprit {
        Some(Expr::Product(factors))
            if factors.iter().any(|factor| factor.is_inverse && factor.expr.value(&env) == 0.0) =>
        {
            "it divides by zero"
        }
        Some(Expr::Call(Sqrt, _)) => "it takes the root of a negative number",
        Some(Expr::Power(base, _)) if base.value(&env) < 0.0 => "it takes the root of a negative number",
        Some(Expr::Power(base, _)) if base.value(&env) == 0.0 => "it divides by zero",
        Some(Expr::Call(Ln | Log10 | Log2, _)) => "it takes the logarithm of a number that is not positive",
        Some(Expr::Call(Asin | Acos | Asec | Acosec, _)) => "it needs a sine or cosine greater than 1",
        Some(Expr::Call(Tan, _)) => "it takes the tangent of a right angle",
        Some(Expr::Call(Acosh, _)) => "it needs a hyperbolic cosine less than 1",
        Some(Expr::Call(Atanh, _)) => "it needs a hyperbolic tangent of 1 or more",
        Some(Expr::Call(function, _)) if function.reciprocal_of().is_some() => "it divides by zero",
        Some(Expr::Sym(_)) => "its lists are not of one length",
        _ => "a number in it is too large",
    }
}
