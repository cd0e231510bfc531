//! Two equations that share their unknowns, of which one is the user's: the other is put into it.

use super::chain::open_equations;
use super::{Effort, Planner};
use crate::library::{Edition, Form, Relation, RelationOrigin};
use crate::solve::LawId;

impl Planner<'_> {
    /// Gives one law a further form with an unknown fewer, from which a trial symbol can go on.
    pub(super) fn eliminate(&mut self, effort: Effort) -> bool {
        let (problem, state) = (self.problem, &self.state);
        let first_form = |law: LawId| &state.laws[law].forms[0];
        let unknowns = |law: LawId| first_form(law).symbols - state.known;

        let mut laws = open_equations(state);
        laws.retain(|law| {
            let is_plain = first_form(*law).units.is_empty() && !state.laws[*law].relation.restates;
            is_plain && unknowns(*law).len() > 2 && !unknowns(*law).iter().any(|id| problem.symbol(id).is_list)
        });
        let pairs = laws
            .iter()
            .filter(|target| self.may_substitute_into(&state.laws[**target].relation, effort))
            .flat_map(|target| laws.iter().map(|other| (*target, *other)));
        let mut open = pairs.filter(|&(target, other)| {
            target != other
                && [target, other].iter().all(|law| !self.combined.contains(law))
                && (unknowns(target).is_within(unknowns(other)) || unknowns(other).is_within(unknowns(target)))
        });
        let found = open.find_map(|(target, other)| {
            let shared = unknowns(target) & unknowns(other);
            let subject = first_form(other).left.as_symbol().filter(|id| shared.contains(*id));
            let (id, formula) = subject
                .into_iter()
                .chain(shared.iter())
                .find_map(|id| Some((id, first_form(other).isolated(id).first()?)))?;
            let [left, right] = [&first_form(target).left, &first_form(target).right]
                .map(|side| side.substitute(&|symbol| (symbol == id).then(|| formula.clone())));
            Some((target, other, Form::new(left, right, Vec::new())))
        });
        let Some((target, other, form)) = found else { return false };
        self.state.laws[target].forms.push(form);
        self.combined.extend([target, other]);
        true
    }

    /// Our methods state the combined forms that they need. A course's may not.
    fn may_substitute_into(&self, relation: &Relation, effort: Effort) -> bool {
        match (self.problem.edition, effort) {
            // Format 1 went by the file, and the numbers that it drew depend on that.
            (Edition::First, Effort::Usual) => relation.span().source.name == self.problem.span.source.name,
            (Edition::First, Effort::LastResort) => false,
            (Edition::Current, Effort::Usual) => relation.is_of_problem(),
            (Edition::Current, Effort::LastResort) => relation.origin == RelationOrigin::CourseMethod,
        }
    }
}
