//! The order of the steps, and their headings.

use solvebook_engine::expr::{SymbolId, SymbolSet};
use solvebook_engine::solve::{BlockEquation, Check, FoundBy, LawId, Solved, Step};

use super::writer::capitalised;

/// The steps under one heading, and the check that closes them.
pub struct Group<'s> {
    pub heading: String,
    pub steps: Vec<&'s Step>,
    pub check: Option<&'s Check>,
}

/// The method's order, as far as the working allows. A minor step comes just before the first that needs it.
pub fn groups(solved: &Solved, skipped: SymbolSet) -> Vec<Group<'_>> {
    let mut worked: Vec<&Step> = solved
        .state
        .steps
        .iter()
        .filter(|step| (solved.printed - skipped).contains(step.symbol) && is_shown(solved, step))
        .collect();
    worked.sort_by_key(|step| step.law());
    let checks = || solved.checks.iter().filter(|check| check.is_printed);
    // A step that has the heading of the check which needs it waits for that check.
    let is_of_check = |(id, heading): &(SymbolId, String)| {
        let has_heading = |check: &Check| solved.state.laws[check.law].relation.heading.as_ref() == Some(heading);
        checks().any(|check| has_heading(check) && solved.state.ancestry(check.form.symbols).contains(*id))
    };
    let headings = worked.iter().filter_map(|step| Some((step.symbol, heading(solved, step)?)));
    let headings = headings.filter(|own| !is_of_check(own)).collect();
    let mut order = Order { solved, worked, headings, placed: SymbolSet::default(), groups: Vec::new() };
    let law_of = |id: SymbolId| solved.state.step(id).and_then(Step::law);
    for check in checks() {
        let needs = solved.state.ancestry(check.form.symbols);
        let earlier = order.headings.iter().map(|(id, _)| *id).filter(|id| law_of(*id) < Some(check.law)).collect();
        order.place_headed(solved.state.ancestry(earlier) | needs);
        let relation = &solved.state.laws[check.law].relation;
        let heading = relation.heading.clone().unwrap_or_else(|| match check.name.starts_with("step-") {
            true => "Check".into(),
            false => format!("Check for {}", check.name.replace(['-', '_'], " ")),
        });
        let steps = order.take_minor(needs);
        order.add(heading, steps, Some(check));
    }
    order.place_headed(solved.printed);
    order.groups
}

fn is_shown(solved: &Solved, step: &Step) -> bool {
    let converts =
        |id: SymbolId| solved.problem.given(id).is_some_and(|given| given.unit != solved.problem.shown_unit(id));
    step.law().is_some()
        || matches!(step.found_by, FoundBy::Given) && solved.answers.contains(&step.symbol) && converts(step.symbol)
}

/// None for a minor step.
fn heading(solved: &Solved, step: &Step) -> Option<String> {
    let (problem, id) = (&solved.problem, step.symbol);
    let symbol = problem.symbol(id);
    let laws = match &step.found_by {
        FoundBy::Equation(solving) => solving.laws(),
        FoundBy::Simultaneous(equations) => equations.iter().map(|BlockEquation { law, .. }| *law).collect(),
        _ => Vec::from_iter(step.law()),
    };
    let is_authors = |place: LawId| solved.state.laws[place].relation.is_of_problem();
    let own = laws.iter().find_map(|place| {
        let law = &solved.state.laws[*place];
        let fits = is_authors(*place) && Some(*place) == step.law()
            || law.is_equation() && law.forms[0].left.as_symbol() == Some(id);
        law.relation.heading.clone().filter(|_| fits)
    });
    let together = |other: &Step| {
        matches!(other.found_by, FoundBy::Alongside(lead) if lead == id) && solved.answers.contains(&other.symbol)
    };
    let mut asked: Vec<SymbolId> = Vec::from_iter(solved.answers.contains(&id).then_some(id));
    asked.extend(solved.state.steps.iter().filter(|other| together(other)).map(|other| other.symbol));
    let has_marks = problem.step_marks.iter().any(|(key, _)| key == problem.key(id))
        || step.law().is_some_and(|law| solved.state.laws[law].relation.marks.is_some());
    own.or_else(|| symbol.heading.clone()).or_else(|| match asked[..] {
        [] if !has_marks => None,
        [] | [_] if !symbol.words.is_empty() && asked.first().is_none_or(|own| *own == id) => {
            Some(capitalised(&symbol.words))
        }
        [] => Some(format!("Value of ${}$", problem.tex(id))),
        _ => {
            let symbols: Vec<String> = asked.iter().map(|id| format!("${}$", problem.tex(*id))).collect();
            Some(format!(
                "Value{} of {}",
                if asked.len() > 1 { "s" } else { "" },
                solvebook_engine::diagnostic::join_words(&symbols, "and")
            ))
        }
    })
}

struct Order<'s> {
    solved: &'s Solved,
    /// In the method's order.
    worked: Vec<&'s Step>,
    headings: Vec<(SymbolId, String)>,
    placed: SymbolSet,
    groups: Vec<Group<'s>>,
}

impl<'s> Order<'s> {
    fn waiting(&self, among: SymbolSet) -> impl Iterator<Item = &(SymbolId, String)> {
        self.headings.iter().filter(move |(id, _)| among.contains(*id) && !self.placed.contains(*id))
    }

    fn before(&self, id: SymbolId) -> SymbolSet {
        self.solved.state.ancestry(SymbolSet::of(id)) - SymbolSet::of(id)
    }

    fn place_headed(&mut self, among: SymbolSet) {
        loop {
            let current = self.groups.last().map(|group| &group.heading);
            let is_ready = |id: SymbolId| self.waiting(self.before(id)).next().is_none();
            let neighbour = self.waiting(among).find(|(id, heading)| Some(heading) == current && is_ready(*id));
            let Some(mut next) = neighbour.or_else(|| self.waiting(among).next()) else { return };
            while let Some(earlier) = self.waiting(self.before(next.0)).next() {
                next = earlier;
            }
            let (id, heading) = next.clone();
            let steps = self.take_minor(SymbolSet::of(id));
            self.add(heading, steps, None);
        }
    }

    /// The unplaced steps that lead to these symbols, each after those that it needs.
    fn take_minor(&mut self, symbols: SymbolSet) -> Vec<&'s Step> {
        let mut steps = Vec::new();
        let leads = self
            .solved
            .state
            .steps
            .iter()
            .filter(|step| symbols.contains(step.symbol) && matches!(step.found_by, FoundBy::Alongside(_)));
        let symbols = leads.fold(symbols, |all, step| all | step.needs);
        while let Some(&step) =
            self.worked.iter().find(|step| symbols.contains(step.symbol) && !self.placed.contains(step.symbol))
        {
            self.placed.insert(step.symbol);
            steps.extend(self.take_minor(step.needs));
            steps.push(step);
        }
        steps
    }

    fn add(&mut self, heading: String, steps: Vec<&'s Step>, check: Option<&'s Check>) {
        match self.groups.last_mut().filter(|last| last.heading == heading && last.check.is_none()) {
            Some(last) => {
                last.steps.extend(steps);
                last.check = check;
            }
            None => self.groups.push(Group { heading, steps, check }),
        }
    }
}
