//! Equations: one with a single unknown first, and then the smallest block.

use super::Planner;
use super::chain::{Chain, open_equations, starting_points};
use crate::expr::{Expr, SymbolId, SymbolSet};
use crate::solve::roots::{NoRoot, RootProblem};
use crate::solve::state::{Failure, Status};
use crate::solve::{FoundBy, LawId, State, Step};

/// The size of a block, the rank of its trial symbol, and the length of the formulas that are put in.
type Rank = (usize, (u8, usize), usize);

impl Planner<'_> {
    pub(super) fn solve_equations(&mut self) {
        while self.solve_single() || self.solve_block() || self.solve_simultaneous() {}
    }

    /// A value that a step supplies is as good as given, so it comes before anything is taken as absent.
    pub(super) fn solve_supplied(&mut self) {
        let problem = self.problem;
        let supplied: SymbolSet = problem.supplied.iter().map(|(id, _)| *id).collect();
        let next = |state: &State| {
            let mut own = state.each_law().filter(|(_, law)| law.is_open_equation() && law.relation.is_step);
            own.find_map(|(place, law)| {
                let id = (law.forms[0].symbols - state.known).only().filter(|id| supplied.contains(*id))?;
                let is_plain = !problem.symbol(id).is_list && !state.has_failed(&[place]);
                is_plain.then(|| RootProblem::new(id, place, law.forms[0].clone(), Vec::new()))
            })
        };
        while let Some(solving) = next(&self.state).filter(|_| problem.method.is_some()) {
            self.take_equation(solving);
        }
    }

    fn solve_single(&mut self) -> bool {
        let state = &self.state;
        let next = state.each_law().filter(|(_, law)| law.is_open_equation()).find_map(|(place, law)| {
            // A law says nothing new of a symbol that one of its forms does without.
            let single = law.forms.iter().filter_map(|form| Some(((form.symbols - state.known).only()?, form)));
            let (id, form) = single.min_by_key(|(_, form)| state.effort(form))?;
            (state.known_form(law).is_none() && !state.has_failed(&[place]))
                .then(|| RootProblem::new(id, place, form.clone(), Vec::new()))
        });
        let Some(solving) = next else { return false };
        if self.problem.symbol(solving.trial).is_list {
            self.solve_list(solving)
        } else {
            self.take_equation(solving)
        }
        true
    }

    fn solve_list(&mut self, solving: RootProblem) {
        let (form, id, env) = (&solving.form, solving.trial, self.state.env());
        let formula = form.isolated(id).first();
        let length = formula.and_then(|formula| formula.length(&form.env(&env)));
        let items: Vec<f64> = formula
            .iter()
            .flat_map(|formula| (0..length.unwrap_or(0)).map(|item| form.value_of(id, formula, &env.at(item))))
            .collect();
        if items.is_empty() || items.iter().any(|item| item.is_nan()) {
            return self.fail(&solving, if length.is_some() { NoRoot::UnevenLists } else { NoRoot::Undetermined });
        }
        self.state.laws[solving.law].status = Status::Used;
        let step = Step {
            symbol: id,
            needs: solving.needs(),
            found_by: FoundBy::Equation(RootProblem { formula: Some(0), ..solving }),
            adoption: None,
        };
        self.state.record_list(step, items);
    }

    fn solve_block(&mut self) -> bool {
        let (problem, state) = (self.problem, &self.state);
        let mut laws = open_equations(state);
        // The simpler equations are the ones to put into the others.
        let has_sum = |side: &Expr| side.any(&|node| matches!(node, Expr::Sum(_)));
        laws.sort_by_cached_key(|place| {
            let form = &state.laws[*place].forms[0];
            (form.symbols.len(), has_sum(&form.left) || has_sum(&form.right))
        });
        let mut best: Option<(Rank, RootProblem)> = None;
        for trial in starting_points(&laws, state).iter().filter(|id| !problem.symbol(*id).is_list) {
            let chain = Chain::from(trial, &laws, problem, state);
            for &place in
                laws.iter().filter(|place| !chain.uses(**place) && state.known_form(&state.laws[**place]).is_none())
            {
                let Some((form, links)) = chain.closing(&state.laws[place], state) else { continue };
                let rank = (
                    links.len(),
                    problem.trial_rank(trial),
                    links.iter().map(|link| link.formula().count(&|_| true)).sum(),
                );
                let solving = RootProblem::new(trial, place, form, links);
                if best.as_ref().is_none_or(|(own, _)| rank < *own) && !state.has_failed(&solving.laws()) {
                    best = Some((rank, solving));
                }
            }
        }
        best.map(|(_, solving)| self.take_equation(solving)).is_some()
    }

    fn take_equation(&mut self, mut solving: RootProblem) {
        let adoption =
            solving.solve(self.problem, &self.state).and_then(|()| self.adopt(solving.trial, solving.root, true));
        let mut adoption = match adoption {
            Ok(adoption) => adoption,
            Err(why) => return self.fail(&solving, why),
        };
        match adoption.as_mut().filter(|adoption| adoption.changes()) {
            Some(adoption) => {
                adoption.spent_equation = true;
                self.spend(solving.trial, &solving.laws());
            }
            None => {
                self.state.laws[solving.law].status = if solving.chain.is_empty() { Status::Used } else { Status::Open }
            }
        }
        let (id, needs, root) = (solving.trial, solving.needs(), solving.root);
        self.keep(Step { symbol: id, needs, found_by: FoundBy::Equation(solving), adoption }, root);
    }

    /// Of a block, the equation that is marked as sizing the symbol, or else the one with most symbols.
    pub(super) fn spend(&mut self, id: SymbolId, block: &[LawId]) {
        let laws = &mut self.state.laws;
        let size = |law: &crate::solve::ActiveRelation| {
            law.forms[0].symbols.len() + usize::from(!matches!(law.forms[0].right, Expr::Sym(_)))
        };
        if let Some(&place) =
            block.iter().rev().max_by_key(|place| (laws[**place].relation.sizes == Some(id), size(&laws[**place])))
        {
            laws[place].status = Status::Spent;
        }
    }

    pub(super) fn keep(&mut self, step: Step, required: f64) {
        let value = step.adoption.as_ref().map_or(required, |adoption| adoption.size.si);
        self.state.record(step, value);
    }

    pub(super) fn fail(&mut self, solving: &RootProblem, why: NoRoot) {
        self.state.failures.push(Failure { symbol: solving.trial, laws: solving.laws(), why });
    }
}
