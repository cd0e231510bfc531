//! Answers that rest on a choice which the problem did not make: one of several roots or limits.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::diagnostic::{Diagnostic, Report, fold_name, join_words};
use crate::expr::{Env, Expr, Function, SymbolId, SymbolSet};
use crate::library::ActsAs;
use crate::quantity::{Dimension, within};
use crate::solve::{FoundBy, Problem, RootProblem, Solved};

pub fn warn_of_other_roots(solved: &Solved, report: &mut Report) {
    let (problem, state) = (&solved.problem, &solved.state);
    for step in
        state.steps.iter().filter(|step| (solved.printed - state.arbitrary - state.settled_roots).contains(step.symbol))
    {
        let root_problem = match &step.found_by {
            FoundBy::Equation(root_problem) | FoundBy::TwoLimits(root_problem) => root_problem,
            FoundBy::Limits { tried, governing } => &tried[*governing],
            _ => continue,
        };
        let follows = |other: SymbolId| state.ancestry(SymbolSet::of(state.alias_of(other))).contains(step.symbol);
        let is_required = problem.requirements.iter().any(|requirement| requirement.symbols().iter().any(follows));
        let is_confirmed = problem.expectations.iter().filter_map(|(name, _)| problem.id_of(name)).any(follows);
        let rivals = rival_roots(solved, root_problem);
        if !rivals.is_empty() && !is_required && !is_confirmed {
            report.push(several_roots(problem, root_problem, &rivals));
        }
    }
}

/// The roots that were not taken, and that the author might have meant.
fn rival_roots(solved: &Solved, root_problem: &RootProblem) -> Vec<f64> {
    let (problem, id) = (&solved.problem, root_problem.trial);
    // An inverse sine or cosine gives the angle that a calculator does.
    let widest = match problem.unit(id).is_angle() {
        true if root_problem.formula.is_some() => FRAC_PI_2,
        true => PI,
        false => f64::INFINITY,
    };
    // The root that only repeats a given is often the one in which nothing happens, as in a collision.
    let repeats_a_given = problem.is_user_symbol(id)
        && problem.givens.iter().any(|given| {
            problem.unit(given.id).dimension() == problem.unit(id).dimension()
                && within(given.si[0], root_problem.root, 1e-9)
        });
    let is_rival = |other: &f64| {
        (*other > 0.0 || repeats_a_given) && *other <= widest && !breaks_a_condition(solved, root_problem, *other)
    };
    let mut rivals: Vec<f64> = root_problem.others.iter().copied().filter(is_rival).collect();
    if problem.is_user_symbol(id) {
        rivals.extend(root_in_another_quadrant(solved, root_problem));
        if rivals.is_empty() {
            rivals.extend(obtuse_angle_of_triangle(solved, root_problem));
        }
    }
    rivals
}

/// The numbers stay out of the message, so that it is the same warning in every variant.
fn several_roots(problem: &Problem, root_problem: &RootProblem, rivals: &[f64]) -> Diagnostic {
    let (id, taken, rival) = (root_problem.trial, root_problem.root, rivals[0]);
    let cure = if root_problem.others.iter().any(|other| within(*other, rival, 1e-9)) {
        let sign = if rival > taken { '>' } else { '<' };
        let between = problem.in_words(id, (rival + taken) / 2.0);
        let bound = if problem.shown_unit(id).is_none() { between } else { format!("[{between}]") };
        format!("Say which you mean, as in `require: ['{} {sign} {bound}']`.", problem.name(id))
    } else if within(rival + taken, PI, 1e-9) {
        "For that angle, write `180 - asin(…)`. Or confirm this one under `expect`.".into()
    } else {
        let gap = (rival - taken).to_degrees().round();
        format!(
            "For that angle, write the step with `atan`, and add `[{gap} deg]`. Or confirm this one under `expect`."
        )
    };
    let others: Vec<String> = rivals.iter().map(|si| problem.in_words(id, *si)).collect();
    Diagnostic::warning(&problem.span, format!("There is more than one root for {}.", problem.describe(id)))
        .hint(format!("{} is taken, but {} would do too.", problem.in_words(id, taken), join_words(&others, "or")))
        .hint(cure)
}

/// An inverse tangent cannot tell `a/-b` from `-a/b`.
fn root_in_another_quadrant(solved: &Solved, root_problem: &RootProblem) -> Option<f64> {
    let (env, form) = (solved.state.env(), &root_problem.form);
    let env = form.env(&env);
    let divides_by_a_negative = |node: &Expr| match node {
        Expr::Product(factors) => factors.iter().any(|factor| factor.is_inverse && factor.expr.value(&env) < 0.0),
        _ => false,
    };
    let formula = root_problem.formula.and_then(|law| form.isolated(root_problem.trial).get(law));
    let is_doubtful =
        |node: &Expr| matches!(node, Expr::Call(Function::Atan, ratio) if divides_by_a_negative(&ratio[0]));
    match formula? {
        // Both roots of tan 2θ are principal planes. Which is taken matters only to what is worked from it.
        Expr::Product(factors) if is_resolved_along(solved, root_problem.trial) => {
            let whole = factors.iter().find(|factor| !factor.is_inverse && is_doubtful(&factor.expr))?.expr.value(&env);
            within(root_problem.root, whole / 2.0, 1e-9).then_some(root_problem.root + FRAC_PI_2)
        }
        formula => is_doubtful(formula).then_some(root_problem.root + PI),
    }
}

/// The sine rule gives two triangles where the angle found is larger than the one known, unless the third side is known too.
fn obtuse_angle_of_triangle(solved: &Solved, root_problem: &RootProblem) -> Option<f64> {
    let (problem, state, form) = (&solved.problem, &solved.state, &root_problem.form);
    let (id, acute) = (root_problem.trial, root_problem.root);
    let others = form.symbols - SymbolSet::of(id);
    let dimension = |other: SymbolId| problem.unit(other).dimension();
    let sides: Vec<SymbolId> = others.iter().filter(|other| !dimension(*other).is_none()).collect();
    let [first, second] = sides[..] else { return None };
    let is_side = |other: &SymbolId| dimension(*other) == dimension(first);
    if !problem.unit(id).is_angle()
        || ![Dimension::LENGTH, Dimension::FORCE].contains(&dimension(first))
        || !is_side(&second)
    {
        return None;
    }
    let Expr::Call(Function::Asin, ratio) = form.isolated(id).get(root_problem.formula?)? else { return None };
    let known = std::cell::Cell::new(f64::NAN);
    let env = state.env();
    ratio[0].any(&|node| match node {
        Expr::Call(Function::Sin, of) => {
            known.set(of[0].value(&env));
            true
        }
        _ => false,
    });
    let known = known.get();
    // The known angle may be the exterior one, as it is between two forces.
    let closes = |angle: f64| {
        let opposite = state.values[first].min(state.values[second]);
        let third = opposite * libm::sin(angle + acute) / libm::sin(angle);
        let earlier = state.known
            - state.known.iter().filter(|other| state.ancestry(SymbolSet::of(*other)).contains(id)).collect();
        (earlier - others).iter().filter(is_side).any(|other| within(state.values[other], third, 1e-3))
    };
    (known > 0.0 && known < acute && acute < FRAC_PI_2 - 1e-6 && !closes(known) && !closes(PI - known))
        .then_some(PI - acute)
}

/// Whether a later step on the page takes the sine or cosine of this angle.
fn is_resolved_along(solved: &Solved, angle: SymbolId) -> bool {
    let resolves = |node: &Expr| matches!(node, Expr::Call(Function::Sin | Function::Cos, of) if of[0].has(angle));
    let later = solved.state.steps.iter().filter(|step| solved.printed.contains(step.symbol) && step.symbol != angle);
    let mut forms = later.filter_map(|step| solved.state.laws[step.law()?].forms.first());
    forms.any(|form| form.left.any(&resolves) || form.right.any(&resolves))
}

/// Whether the method itself rules this root out.
fn breaks_a_condition(solved: &Solved, root_problem: &RootProblem, root: f64) -> bool {
    let state = &solved.state;
    let values = root_problem.values_at(root, state);
    let settled = state.ancestry(root_problem.needs()) | root_problem.varying() | state.facts.given;
    let conditions = state.laws.iter().filter(|law| law.relation.is_condition());
    conditions
        .filter(|law| {
            law.forms.iter().all(|form| form.symbols.is_within(settled) && form.symbols.meets(root_problem.varying()))
        })
        .any(|law| {
            let env = Env { values: &values, ..state.env() };
            let outcomes = law.relation.criterion().and_then(|criterion| criterion.outcomes(&law.forms, &env));
            outcomes.is_some_and(|outcomes| outcomes.contains(&false))
        })
}

/// A load that one limit allows is no safe load if a check fails under it.
pub fn warn_of_unsafe_rating(solved: &Solved, report: &mut Report) {
    let (problem, state) = (&solved.problem, &solved.state);
    let is_rating = |id: &SymbolId| {
        let is_size = problem.unit(*id).dimension() == Dimension::LENGTH || problem.symbol(*id).is_count;
        !is_size && matches!(state.step(*id).map(|step| &step.found_by), Some(FoundBy::Limits { .. }))
    };
    let is_named = |name: &str| {
        problem.accepts_condition(name)
            || problem.expectations.iter().any(|(expected, _)| fold_name(expected) == fold_name(name))
    };
    for check in solved.checks.iter().filter(|check| !check.holds && !is_named(&check.name)) {
        let ratings: SymbolSet = state.ancestry(check.form.left.symbols()).iter().filter(is_rating).collect();
        let is_rated = |id: &&SymbolId| {
            problem.symbol(**id).acts_as == Some(ActsAs::Load) && state.ancestry(SymbolSet::of(**id)).meets(ratings)
        };
        if let Some(load) = solved.answers.iter().find(is_rated) {
            let message =
                format!("The check `{}` fails under the {} that is found.", check.name, problem.symbol(*load).words);
            let hint = format!(
                "The safe value is lower. If the question means this, add `{}: unsafe` under `expect`.",
                check.name
            );
            report.push(Diagnostic::warning(&problem.span, message).hint(hint));
        }
    }
}
