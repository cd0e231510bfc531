//! Two equations that share their unknowns, of which one is the problem's own: one is put into the other.

use super::Planner;
use super::chain::open_equations;
use crate::library::Form;
use crate::solve::LawId;

impl Planner<'_> {
    /// Gives one law a further form with an unknown fewer, from which a trial symbol can go on.
    pub(super) fn eliminate(&mut self) -> bool {
        let (problem, state) = (self.problem, &self.state);
        let first_form = |place: LawId| &state.laws[place].forms[0];
        let unknowns = |place: LawId| first_form(place).symbols - state.known;
        let is_own = |place: LawId| problem.states(&state.laws[place].relation);
        let mut laws = open_equations(state);
        laws.retain(|place| {
            let is_plain = first_form(*place).units.is_empty() && !state.laws[*place].relation.restates;
            is_plain && unknowns(*place).len() > 2 && !unknowns(*place).iter().any(|id| problem.symbol(id).is_list)
        });
        let pairs = laws.iter().filter(|own| is_own(**own)).flat_map(|own| laws.iter().map(|other| (*own, *other)));
        let mut open = pairs.filter(|&(own, other)| {
            own != other
                && [own, other].iter().all(|place| !self.combined.contains(place))
                && (unknowns(own).is_within(unknowns(other)) || unknowns(other).is_within(unknowns(own)))
        });
        let found = open.find_map(|(own, other)| {
            let shared = unknowns(own) & unknowns(other);
            let subject = first_form(other).left.as_symbol().filter(|id| shared.contains(*id));
            let (id, formula) = subject
                .into_iter()
                .chain(shared.iter())
                .find_map(|id| Some((id, first_form(other).isolated(id).first()?)))?;
            let [left, right] = [&first_form(own).left, &first_form(own).right]
                .map(|side| side.substitute(&|symbol| (symbol == id).then(|| formula.clone())));
            Some((own, other, Form::new(left, right, Vec::new())))
        });
        let Some((own, other, form)) = found else { return false };
        self.state.laws[own].forms.push(form);
        self.combined.extend([own, other]);
        true
    }
}
