//! Limits, which size what the equations leave unknown.

use super::Planner;
use super::chain::{Chain, open_equations, starting_points};
use crate::expr::{SymbolId, SymbolSet};
use crate::library::{ActsAs, Edition, Role};
use crate::quantity::Dimension;
use crate::solve::roots::{NoRoot, RootProblem};
use crate::solve::state::{Failure, Status};
use crate::solve::{ActiveRelation, FoundBy, LawId, Step};

impl Planner<'_> {
    /// With `last_resort`, named checks may size a symbol too.
    pub(super) fn size_by_limits(&mut self, last_resort: bool) -> bool {
        let state = &self.state;
        let sizes =
            |law: &ActiveRelation| matches!((&law.relation.role, last_resort), (Role::Limit, _) | (Role::Check, true));
        let is_open =
            |law: &ActiveRelation| law.status == Status::Open && sizes(law) && state.known_form(law).is_none();
        let limits: Vec<LawId> =
            state.law_ids().filter(|place| is_open(&state.laws[*place]) && !state.has_failed(&[*place])).collect();
        !limits.is_empty()
            && (self.size_in_one_symbol(&limits)
                || !last_resort && (self.size_by_combined(&limits) || self.size_by_pair(&limits)))
    }

    /// Whether this would find a load from a size that another limit fixed. This limit did not govern that size, so it has
    /// slack: it can tell the stress in the part, or size more of it, but not what the part is asked to carry.
    fn runs_backwards(&self, solving: &RootProblem, up: bool) -> bool {
        let (problem, state) = (self.problem, &self.state);
        let is_length = |id: SymbolId| problem.unit(id).dimension() == Dimension::LENGTH;
        let is_sized = |id: SymbolId| {
            is_length(id)
                && state
                    .step(id)
                    .is_some_and(|step| matches!(step.found_by, FoundBy::Limits { .. } | FoundBy::TwoLimits(_)))
        };
        let is_load = match problem.symbol(solving.trial).acts_as {
            Some(acts) => acts == ActsAs::Load,
            None => !problem.is_user_symbol(solving.trial) && !is_length(solving.trial),
        };
        let is_demand = !solving.form.right.symbols().meets(solving.varying()) && !state.laws[solving.law].has_sized;
        // The size that it is about eases it, and owes nothing to a length that was given.
        let is_about = |id: SymbolId| {
            let sources = state.ancestry(SymbolSet::of(id));
            let is_given_length = |other: SymbolId| is_length(other) && state.facts.given.contains(other);
            let is_fixed = is_sized(id) || sources.iter().any(is_sized) && !sources.iter().any(is_given_length);
            is_length(id) && is_fixed && solving.is_eased_by(id, state)
        };
        problem.edition == Edition::Current && !up && is_load && is_demand && solving.needs().iter().any(is_about)
    }

    /// Unknowns that are worth a trial for these limits, the best first.
    fn trials(&self, equations: &[LawId], limits: &[LawId]) -> Vec<SymbolId> {
        let forms = limits.iter().flat_map(|place| &self.state.laws[*place].forms);
        let direct: SymbolSet = forms.filter_map(|form| (form.symbols - self.state.known).only()).collect();
        let all = starting_points(equations, &self.state) | direct;
        let mut trials: Vec<SymbolId> = all.iter().filter(|id| !self.problem.symbol(*id).is_list).collect();
        trials.sort_by_key(|id| self.problem.trial_rank(*id));
        trials
    }

    fn size_in_one_symbol(&mut self, limits: &[LawId]) -> bool {
        let (problem, state) = (self.problem, &self.state);
        let equations = open_equations(state);
        let chains: Vec<Chain> = self
            .trials(&equations, limits)
            .into_iter()
            .map(|trial| Chain::from(trial, &equations, problem, state))
            .collect();
        let written_in = |chain: &Chain| -> Vec<RootProblem> {
            let write = |place: &LawId| {
                chain
                    .closing(&state.laws[*place], state)
                    .map(|(form, links)| RootProblem::new(chain.trial, *place, form, links))
            };
            limits.iter().filter_map(write).collect()
        };
        let Some(chain) = limits
            .iter()
            .find_map(|place| chains.iter().find(|chain| chain.closing(&state.laws[*place], state).is_some()))
        else {
            return false;
        };
        let mut tried = written_in(chain);
        // A teacher finds the rim speed from the stress, and only then the diameter.
        if let ([only], None) = (&tried[..], problem.rule(chain.trial)) {
            let direct = (only.form.symbols - state.known)
                .only()
                .filter(|id| !problem.symbol(*id).is_count && problem.rule(*id).is_none());
            let leads_back = chains.iter().find(|own| Some(own.trial) == direct && own.covered.contains(chain.trial));
            if let Some(direct) =
                leads_back.filter(|_| problem.requirements.is_empty()).map(written_in).filter(|own| own.len() == 1)
            {
                tried = direct;
            }
        }
        let is_left_out = |place: &LawId| tried.iter().all(|solving| solving.law != *place);
        let left_out: Vec<LawId> = limits.iter().copied().filter(is_left_out).collect();
        if problem.edition == Edition::First || !self.assume_for_limits(&left_out, Some(chain.trial)) {
            self.take_safest(tried);
        }
        true
    }

    fn take_safest(&mut self, candidates: Vec<RootProblem>) {
        let mut tried: Vec<(RootProblem, bool)> = Vec::new();
        let mut cannot_be_met = false;
        for mut solving in candidates {
            match solving.solve(self.problem, &self.state) {
                Ok(()) => {
                    let up = solving.holds_above(&self.state);
                    if self.runs_backwards(&solving, up) {
                        let why = NoRoot::Undetermined;
                        self.state.failures.push(Failure { symbol: solving.trial, laws: vec![solving.law], why });
                    } else {
                        tried.push((solving, up));
                    }
                }
                Err(why) => {
                    let always_holds = solving.always_holds(self.problem, &self.state);
                    cannot_be_met |= !always_holds;
                    let why = if always_holds { NoRoot::Undetermined } else { why };
                    self.state.failures.push(Failure { symbol: solving.trial, laws: vec![solving.law], why });
                }
            }
        }
        let Some((first, up)) = tried.first().map(|(first, up)| (first.clone(), *up)) else { return };
        let beyond = |a: f64, b: f64| if up { a > b } else { a < b };
        let governing = (0..tried.len())
            .filter(|own| tried[*own].1 == up)
            .reduce(|best, own| if beyond(tried[own].0.root, tried[best].0.root) { own } else { best });
        let governing = governing.unwrap_or(0);
        let required = tried[governing].0.root;
        let opposed = tried.iter().find(|(other, own)| {
            *own != up && beyond(required, other.root) && !crate::quantity::same(required, other.root)
        });
        let adoption = match opposed {
            _ if cannot_be_met => Err(NoRoot::Undetermined),
            Some((other, _)) => Err(NoRoot::Opposed { required, other: other.law, allowed: other.root }),
            None => self.adopt(first.trial, required, up),
        };
        match adoption {
            Ok(adoption) => {
                tried.iter().for_each(|(solving, _)| self.state.laws[solving.law].has_sized = true);
                let needs = tried.iter().fold(SymbolSet::default(), |all, (solving, _)| all | solving.needs());
                let found_by =
                    FoundBy::Limits { tried: tried.into_iter().map(|(solving, _)| solving).collect(), governing };
                self.keep(Step { symbol: first.trial, needs, found_by, adoption }, required);
            }
            Err(why) => {
                for (place, (solving, _)) in tried.iter().enumerate() {
                    let why = if place == governing { why.clone() } else { NoRoot::Undetermined };
                    self.state.failures.push(Failure { symbol: first.trial, laws: vec![solving.law], why });
                }
            }
        }
    }

    /// The method's own statement of what two limits give together.
    fn size_by_combined(&mut self, limits: &[LawId]) -> bool {
        let state = &self.state;
        let is_open = |id: &str| limits.iter().any(|place| state.laws[*place].relation.id.as_deref() == Some(id));
        let combined = state.each_law().find_map(|(place, law)| {
            let names = &law.relation.combines;
            let applies = law.status == Status::Open
                && !names.is_empty()
                && names.iter().all(|id| is_open(id))
                && !state.has_failed(&[place]);
            let id = (law.forms[0].symbols - state.known).only().filter(|_| applies)?;
            Some(RootProblem::new(id, place, law.forms[0].clone(), Vec::new()))
        });
        combined.map(|solving| self.take_two_limits(solving)).is_some()
    }

    /// One limit, just met, serves as an equation for the other.
    fn size_by_pair(&mut self, limits: &[LawId]) -> bool {
        let (problem, state) = (self.problem, &self.state);
        let equations = open_equations(state);
        let pair = limits.iter().find_map(|&first| {
            let links = [&equations[..], &[first]].concat();
            self.trials(&links, &[]).into_iter().find_map(|trial| {
                let chain = Some(Chain::from(trial, &links, problem, state)).filter(|chain| chain.uses(first))?;
                limits.iter().filter(|second| **second != first).find_map(|&second| {
                    let (form, links) = chain.closing(&state.laws[second], state)?;
                    Some(RootProblem::new(trial, second, form, links))
                        .filter(|own| own.laws().contains(&first) && !state.has_failed(&own.laws()))
                })
            })
        });
        pair.map(|solving| self.take_two_limits(solving)).is_some()
    }

    fn take_two_limits(&mut self, mut solving: RootProblem) {
        let adoption = solving
            .solve(self.problem, &self.state)
            .and_then(|()| self.adopt(solving.trial, solving.root, !solving.pair_holds_below(&self.state)));
        match adoption {
            Ok(adoption) => {
                let names = self.state.laws[solving.law].relation.combines.clone();
                for (place, law) in LawId::enumerate(&mut self.state.laws).filter(|(_, law)| law.relation.is_limit()) {
                    law.has_sized |= solving.laws().contains(&place)
                        || names.iter().any(|id| law.relation.id.as_deref() == Some(id));
                }
                let (symbol, needs, root) = (solving.trial, solving.needs(), solving.root);
                self.keep(Step { symbol, needs, found_by: FoundBy::TwoLimits(solving), adoption }, root);
            }
            Err(why) => self.fail(&solving, why),
        }
    }
}
