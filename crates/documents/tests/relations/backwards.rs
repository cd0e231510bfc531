//! Every method is worked forwards from scattered inputs, and then backwards for each input in turn.

use std::fmt::Write;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use solvebook_documents::working::explain;
use solvebook_engine::course::{Conventions, Set};
use solvebook_engine::diagnostic::{Report, Source};
use solvebook_engine::expr::{Env, SymbolId, parse_formula};
use solvebook_engine::library::{Library, Method};
use solvebook_engine::quantity::within;
use solvebook_engine::solve::{FoundBy, Setup, Solved, solve};
use solvebook_engine::yaml::{self, Fields, Node};

#[derive(Clone)]
struct Trial<'m> {
    method: &'m Method,
    options: Vec<(String, String)>,
    given: Vec<(SymbolId, Vec<f64>)>,
    find: Vec<SymbolId>,
}

impl Trial<'_> {
    /// With nothing adopted, since a rounded size cannot be worked back.
    fn yaml(&self) -> String {
        let symbol = |id: &SymbolId| &self.method.symbols[*id];
        let mut text = format!("part_b:\n- method: {}\n  given:\n", self.method.name);
        for (id, values) in &self.given {
            let numbers: Vec<String> =
                values.iter().map(|si| format!("{:e}", symbol(id).unit.number_of(*si))).collect();
            writeln!(text, "    {}: {} {}", symbol(id).name, numbers.join(", "), symbol(id).unit.plain()).unwrap();
        }
        let options: Vec<String> = self.options.iter().map(|(name, value)| format!("{name}: '{value}'")).collect();
        let exact: Vec<String> = self
            .method
            .symbols
            .iter()
            .filter(|own| own.adopt.is_some())
            .map(|own| format!("{}: exact", own.name))
            .collect();
        let find: Vec<&str> = self.find.iter().map(|id| symbol(id).name.as_str()).collect();
        text + &format!(
            "  options: {{{}}}\n  adopt: {{{}}}\n  find: [{}]\n",
            options.join(", "),
            exact.join(", "),
            find.join(", ")
        )
    }

    fn solve(&self, library: &Library) -> Option<Solved> {
        let report = &mut Report::default();
        let set = Set::read("a", &yaml::load(&Source::new("a.yaml", self.yaml()), report)[0], report);
        solve(&set.part_b[0], &Setup { library, conventions: &Conventions::default() }, report).pop()
    }

    fn with(&self, id: SymbolId, value: f64) -> Self {
        let mut other = self.clone();
        other.given.retain(|(own, _)| *own != id);
        other.given.push((id, vec![value]));
        other
    }
}

fn example<'m>(method: &'m Method, node: &Node, library: &Library) -> (Trial<'m>, Solved) {
    let report = &mut Report::default();
    let task = solvebook_engine::course::Task::read(&mut Fields::new(node, "an example", report));
    let text = format!("part_b:\n- method: {}\n", method.name);
    let mut set = Set::read("a", &yaml::load(&Source::new("a.yaml", text), report)[0], report);
    set.part_b[0].task = solvebook_engine::course::Task { method: set.part_b[0].task.method.take(), ..task };
    let solved = solve(&set.part_b[0], &Setup { library, conventions: &Conventions::default() }, report).pop();
    assert!(report.is_empty(), "{}: {report:#?}", method.name);
    let solved = solved.unwrap();
    let trial = Trial {
        method,
        options: solved.options().map(|(name, value)| (name.into(), value.into())).collect(),
        given: solved.problem.givens.iter().map(|given| (given.id, given.si.clone())).collect(),
        find: solved.answers.clone(),
    };
    (trial, solved)
}

/// Each answer has a line, and each line gives its result when it is keyed in.
fn assert_calculator_true(solved: &Solved, context: &str) {
    let working = explain(solved);
    for line in &working.lines {
        let keyed = parse_formula(&line.keyed, &mut |name| panic!("{name} in {line:?}\n{context}"))
            .unwrap()
            .expression()
            .unwrap();
        let (mantissa, exponent) = line.equals.split_once('e').unwrap_or((&line.equals, "0"));
        let digit =
            solvebook_engine::quantity::Number { mantissa: mantissa.into(), exponent: exponent.parse().unwrap() }
                .last_digit();
        let miss = (keyed.value(&Env::calculator()) - line.equals.parse::<f64>().unwrap()).abs();
        assert!(miss <= 1.000_001 * digit, "{line:?}\n{context}");
    }
    for id in &solved.answers {
        let key = solved.problem.key(*id);
        assert!(working.lines.iter().any(|line| line.symbol == key), "no line for {key} in\n{context}");
    }
}

/// Moves each given a little, unless it is one that only takes certain values.
fn scatter<'m>(mut trial: Trial<'m>, library: &Library, random: &mut TestRng) -> Trial<'m> {
    for (id, values) in trial.given.clone() {
        let symbol = &trial.method.symbols[id];
        if !symbol.is_count && !symbol.is_list {
            let moved =
                trial.with(id, symbol.unit.to_si(symbol.unit.number_of(values[0]) * random.random_range(0.93..1.0)));
            trial = if moved.solve(library).is_some() { moved } else { trial };
        }
    }
    trial
}

/// The inputs that no answer leads back to.
fn lost_inputs(trial: &Trial, library: &Library, recovered: &mut usize) -> Vec<String> {
    let forward = trial.solve(library).unwrap_or_else(|| panic!("does not solve:\n{}", trial.yaml()));
    assert_calculator_true(&forward, &trial.yaml());
    let value = |solved: &Solved, id: SymbolId| solved.state.values[id];
    let mut lost = Vec::new();
    for (input, values) in trial.given.iter().filter(|(id, _)| !trial.method.symbols[*id].is_list) {
        let Some(nudged) = trial.with(*input, values[0] * 0.9999).solve(library) else { continue };
        // An answer that jumps, as one read from a table does, cannot be worked back.
        let follows = |id: &&SymbolId| {
            value(&forward, **id).is_finite()
                && !within(value(&forward, **id), value(&nudged, **id), 1e-8)
                && within(value(&forward, **id), value(&nudged, **id), 0.02)
        };
        let answers: Vec<SymbolId> = trial.find.iter().filter(follows).copied().collect();
        let leads_back = |answer: &SymbolId| {
            let mut backward = Trial { find: vec![*input], ..trial.with(*answer, value(&forward, *answer)) };
            backward.given.retain(|(own, _)| own != input);
            let Some(solved) = backward.solve(library) else { return false };
            assert_calculator_true(&solved, &backward.yaml());
            let again = || trial.with(*input, value(&solved, *input)).solve(library);
            // Another limit may be stricter than the one that sized the answer, and then it rightly governs.
            let is_among_limits = matches!(&solved.state.step(*input).unwrap().found_by,
                FoundBy::Limits { tried, .. } if tried.iter().any(|own| within(own.root, values[0], 1e-5)));
            within(value(&solved, *input), values[0], 1e-5)
                || is_among_limits
                || again().is_some_and(|again| within(value(&again, *answer), value(&forward, *answer), 1e-5))
        };
        // The solver does not work back through a list that it has yet to find.
        let passes_through_a_list = |answer: &SymbolId| {
            let before = |id: SymbolId| forward.state.ancestry(solvebook_engine::expr::SymbolSet::of(id));
            before(*answer).iter().any(|id| trial.method.symbols[id].is_list && before(id).contains(*input))
        };
        match answers.iter().any(leads_back) {
            true => *recovered += 1,
            false if answers.iter().all(passes_through_a_list) => {}
            false => lost.push(format!("{} from\n{}", trial.method.symbols[*input].name, trial.yaml())),
        }
    }
    lost
}

#[test]
fn every_method_gives_its_inputs_back() {
    let report = &mut Report::default();
    let library = Library::new(&[], report);
    let methods = library.methods(report);
    assert!(report.is_empty(), "{report:#?}");
    let random = &mut TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut lost = Vec::new();
    for method in &methods {
        let mut recovered = 0;
        for node in &method.examples {
            let (trial, solved) = example(method, node, &library);
            assert_calculator_true(&solved, &trial.yaml());
            for _ in (0..2).filter(|_| solved.choice().is_none()) {
                lost.extend(lost_inputs(&scatter(trial.clone(), &library, random), &library, &mut recovered));
            }
        }
        assert!(recovered > 0, "no input of {} was worked back", method.name);
    }
    assert!(lost.is_empty(), "{} inputs were lost:\n{}", lost.len(), lost.join("\n"));
}
