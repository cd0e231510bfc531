//! The working as it stands: what is known, how each value was found, and which relations are left.

use std::sync::Arc;

use super::roots::{NoRoot, Solving};
use super::{Given, Problem};
use crate::expr::{Env, Id, SymbolSet};
use crate::library::{Facts, Form, Relation, Role, Size, Standin};

#[derive(Clone, Debug)]
pub struct State {
    pub values: Vec<f64>,
    pub lists: Vec<(Id, Vec<f64>)>,
    pub known: SymbolSet,
    pub steps: Vec<Step>,
    pub laws: Vec<Law>,
    /// Symbols that have left the formulas, in the order in which they left.
    pub dropped: Vec<(Id, Standin)>,
    pub facts: Facts,
    pub failures: Vec<Failure>,
    pub switched_off: Vec<SwitchedOff>,
    /// Symbols that cancel, and the values that change with them. None of these means anything by itself.
    pub arbitrary: SymbolSet,
}

/// A given that left a relation because another symbol was taken as absent.
#[derive(Clone, Debug)]
pub struct SwitchedOff {
    pub given: Id,
    pub absent: Id,
    /// The law that lost it, or None if that was the absent symbol's own definition.
    pub law: Option<usize>,
    /// What that definition would have needed.
    pub lacks: SymbolSet,
}

#[derive(Clone, Debug)]
pub struct Law {
    pub relation: Arc<Relation>,
    /// With the dropped symbols taken out.
    pub forms: Vec<Arc<Form>>,
    pub status: Status,
    /// It is a default's formula, and not a law of the subject.
    pub is_assumed: bool,
    /// It has been solved for a size, as a limit.
    pub has_sized: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Open,
    /// Waiting on a symbol's being absent.
    Dormant,
    Used,
    /// A standard size was adopted in place of what it gave, so it no longer holds.
    Spent,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub symbol: Id,
    /// The known symbols that it was worked from.
    pub needs: SymbolSet,
    pub way: Way,
    pub adoption: Option<Adoption>,
}

#[derive(Clone, Debug)]
pub enum Way {
    Given,
    Catalogue,
    Default,
    /// A constant that is printed in its symbol's place.
    Constant,
    /// One equation, or a block written in one trial symbol.
    Equation(Solving),
    /// Each limit on it, and the place of the one that governs.
    Limits(Vec<Solving>, usize),
    /// Two limits, both just met.
    TwoLimits(Solving),
    /// Equations, each with one of the unknowns that they fix together.
    Simultaneous(Vec<(Id, usize, Arc<Form>, f64)>),
    /// Found in the step of another symbol.
    Alongside(Id),
}

#[derive(Clone, Debug)]
pub struct Adoption {
    pub required: f64,
    pub size: Size,
    pub is_safe: bool,
    pub spent_equation: bool,
}

/// An attempt that gave no value. It is an error only if nothing else reaches the answers.
#[derive(Clone, Debug)]
pub struct Failure {
    pub symbol: Id,
    /// The relation that was solved, and then those that were put into it.
    pub laws: Vec<usize>,
    pub why: NoRoot,
}

impl Law {
    pub fn new(relation: Arc<Relation>, forms: Vec<Arc<Form>>) -> Self {
        Self { relation, forms, status: Status::Open, is_assumed: false, has_sized: false }
    }

    pub fn is_equation(&self) -> bool {
        matches!(self.relation.role, Role::Equation | Role::Reading(_)) && self.relation.combines.is_empty()
    }

    pub fn is_open_equation(&self) -> bool {
        self.status == Status::Open && self.is_equation()
    }
}

impl State {
    pub fn new(problem: &Problem) -> Self {
        let law = |relation: &Arc<Relation>| {
            let forms = match &relation.role {
                Role::Reading(reading) => vec![reading.form(problem.options(), &problem.facts.options)],
                _ => relation.forms.clone(),
            };
            let waits = relation.condition.watches_absence() && !relation.condition.holds(&problem.facts);
            Law { status: if waits { Status::Dormant } else { Status::Open }, ..Law::new(relation.clone(), forms) }
        };
        let mut state = Self {
            values: vec![f64::NAN; problem.ids().len()],
            lists: Vec::new(),
            known: SymbolSet::default(),
            steps: Vec::with_capacity(32),
            laws: problem.relations.iter().map(law).collect(),
            dropped: Vec::new(),
            facts: problem.facts.clone(),
            failures: Vec::new(),
            switched_off: Vec::new(),
            arbitrary: SymbolSet::default(),
        };
        for Given { id, si, .. } in &problem.givens {
            let step = Step::plain(*id, Way::Given);
            if problem.symbol(*id).is_list { state.record_list(step, si.clone()) } else { state.record(step, si[0]) }
        }
        state
    }

    pub fn env(&self) -> Env<'_> {
        Env { values: &self.values, lists: &self.lists, ..Env::default() }
    }

    pub fn record(&mut self, step: Step, value: f64) {
        self.values[step.symbol] = value;
        self.known.insert(step.symbol);
        self.steps.push(step);
    }

    pub fn record_list(&mut self, step: Step, items: Vec<f64>) {
        self.lists.push((step.symbol, items));
        self.record(step, f64::NAN);
    }

    pub fn step(&self, id: Id) -> Option<&Step> {
        self.steps.iter().find(|step| step.symbol == id)
    }

    /// The symbol that is written for this one.
    pub fn heir(&self, id: Id) -> Id {
        self.dropped.iter().fold(id, |id, (own, standin)| match standin {
            Standin::Symbol(heir) if *own == id => *heir,
            _ => id,
        })
    }

    pub fn reaches(&self, wanted: SymbolSet) -> bool {
        wanted.iter().all(|id| self.known.contains(self.heir(id)))
    }

    /// Whether its value was assumed, or was fixed by a limit.
    pub fn is_choice(&self, id: Id) -> bool {
        self.is_assumed(id) || self.step(id).is_some_and(|step| matches!(step.way, Way::Limits(..) | Way::TwoLimits(_)))
    }

    pub fn is_assumed(&self, id: Id) -> bool {
        self.step(id).is_some_and(|step| match &step.way {
            Way::Equation(solving) => self.laws[solving.law].is_assumed,
            way => matches!(way, Way::Default),
        })
    }

    /// The adopted sizes for which an equation was spent.
    pub fn loosened(&self) -> SymbolSet {
        let is_loosened = |step: &&Step| step.adoption.as_ref().is_some_and(|own| own.spent_equation);
        self.steps.iter().filter(is_loosened).map(|step| step.symbol).collect()
    }

    /// Its value or its list; empty if it is unknown.
    pub fn items(&self, id: Id) -> Vec<f64> {
        let id = self.heir(id);
        match self.env().list(id) {
            Some(items) => items.to_vec(),
            None => Vec::from_iter(self.known.contains(id).then(|| self.values[id])),
        }
    }

    /// These symbols, and all that they were worked from.
    pub fn ancestry(&self, symbols: SymbolSet) -> SymbolSet {
        self.steps
            .iter()
            .rev()
            .fold(symbols, |all, step| if all.contains(step.symbol) { all | step.needs } else { all })
    }

    /// The first form of a law whose symbols are all known.
    pub fn known_form<'l>(&self, law: &'l Law) -> Option<&'l Arc<Form>> {
        law.forms.iter().filter(|form| form.symbols.is_within(self.known)).min_by_key(|form| self.effort(form))
    }

    /// How many of a form's known symbols had to be worked out.
    pub fn effort(&self, form: &Form) -> usize {
        (form.symbols - self.facts.given).len()
    }

    /// Laws that restate others, or cannot be met. A block that says nothing loses only one of its own.
    pub fn failed_laws(&self) -> Vec<usize> {
        let mut failed = Vec::new();
        for Failure { laws, why, .. } in &self.failures {
            if *why != NoRoot::Undetermined || !laws.iter().any(|law| failed.contains(law)) {
                failed.push(laws[0]);
            }
        }
        failed
    }

    pub fn has_failed(&self, laws: &[usize]) -> bool {
        let is_same =
            |failure: &Failure| failure.laws.len() == laws.len() && laws.iter().all(|law| failure.laws.contains(law));
        self.failures.iter().any(is_same)
    }
}

impl Step {
    pub fn plain(symbol: Id, way: Way) -> Self {
        Self { symbol, needs: SymbolSet::default(), way, adoption: None }
    }

    /// The places of all the relations that it drew on.
    pub fn laws(&self) -> Vec<usize> {
        match &self.way {
            Way::Equation(solving) | Way::TwoLimits(solving) => solving.laws(),
            Way::Limits(tried, _) => tried.iter().flat_map(Solving::laws).collect(),
            Way::Simultaneous(equations) => equations.iter().map(|(_, law, ..)| *law).collect(),
            _ => Vec::new(),
        }
    }

    /// The place of the relation that gave it.
    pub fn law(&self) -> Option<usize> {
        match &self.way {
            Way::Equation(solving) | Way::TwoLimits(solving) => Some(solving.law),
            Way::Limits(tried, governing) => Some(tried[*governing].law),
            Way::Simultaneous(equations) => equations.iter().map(|(_, law, ..)| *law).min(),
            _ => None,
        }
    }
}
