//! What stands before and after the steps: the data and the table of answers.

use solvebook_engine::course::Question;
use solvebook_engine::diagnostic::fold_name;
use solvebook_engine::expr::SymbolId;
use solvebook_engine::quantity::Unit;
use solvebook_engine::solve::{FoundBy, Given, Origin, Solved, Step};

use super::figures::Figures;
use super::writer::Writer;
use super::{Answer, Datum};

/// A given with no more digits than this goes into lines as it was typed.
const LONGEST_TYPED: usize = 12;

impl Writer<'_> {
    /// `quoted` are the values that earlier parts have worked out.
    pub fn finish(&mut self, quoted: &[(SymbolId, Option<String>)]) {
        let (problem, solved) = (self.problem, self.solved);
        for given in problem.givens.iter().filter(|given| solved.uses(given.id)) {
            let datum = self.datum(given);
            match given.origin {
                _ if given.typed.is_none() => self.working.carried.push(datum),
                Origin::Assumed => self.working.assumed.push(datum),
                _ => self.working.given.push(datum),
            }
        }
        for (id, source) in quoted.iter().cloned() {
            let (si, unit, span) = (self.state.items(id), problem.shown_unit(id), problem.span.clone());
            let datum = self.datum(&Given { id, si, typed: None, unit, origin: Origin::Derived, source, span });
            self.working.carried.push(datum);
        }
        for step in self.state.steps.iter().filter(|step| solved.printed.contains(step.symbol)) {
            let assumed = self.default_datum(step);
            self.working.assumed.extend(assumed);
            if matches!(step.found_by, FoundBy::Default) && self.is_answer(step.symbol) {
                let number = self.number(step.symbol, self.state.values[step.symbol], &problem.shown_unit(step.symbol));
                self.line(
                    problem.key(step.symbol),
                    &solvebook_engine::expr::Expr::Printed { number: number.clone(), in_degrees: false },
                    &number,
                    false,
                );
            }
        }
        for &id in &solved.answers {
            let unit = problem.shown_unit(id);
            self.state.items(id).into_iter().for_each(|si| self.figures.mark_as_answer(unit.number_of(si)));
        }
        self.working.conventions = self.conventions();
        self.working.answers = self.answers();
    }

    /// As typed, and then in each other unit that a line takes it in.
    fn datum(&self, given: &Given) -> Datum {
        let id = given.id;
        let in_unit = |unit: &Unit| {
            let number = |si: &f64| match unit.matches(&given.unit) {
                true => self.number(id, *si, unit).tex(),
                false => self.restated(id, *si, &given.unit, unit).tex(),
            };
            let numbers: Vec<String> = given.si.iter().map(number).collect();
            unit.after_tex(&numbers.join(",\\ "))
        };
        let typed = given
            .typed
            .as_ref()
            .map_or_else(|| in_unit(&given.unit), |typed| self.with_unit(id, &typed.tex(), &Unit::none()));
        let is_indirect = given.typed.as_ref().is_some_and(|typed| typed.is_indirect());
        for item in given.typed.iter().filter(|_| !is_indirect).flat_map(|typed| &typed.items) {
            self.figures.in_full(item.value, LONGEST_TYPED);
        }
        let shown = Vec::from_iter((!is_indirect).then_some(&given.unit));
        let others = self.other_units(id, given.si.first().copied().unwrap_or_default(), &shown);
        let sides: Vec<String> = [self.symbol_tex(id), typed].into_iter().chain(others.iter().map(in_unit)).collect();
        Datum { name: self.problem.symbol(id).words.clone(), math: sides.join(" = "), source: given.source.clone() }
    }

    fn default_datum(&mut self, step: &Step) -> Option<Datum> {
        let default = matches!(step.found_by, FoundBy::Default).then(|| self.value_and_conversions(step.symbol));
        let datum = |id: SymbolId, value: String| Datum {
            name: self.problem.symbol(id).words.clone(),
            math: format!("{} = {value}", self.symbol_tex(id)),
            source: None,
        };
        let laws = match &step.found_by {
            FoundBy::Default if self.state.arbitrary.contains(step.symbol) => {
                let source = Some("it cancels, so any value will do".to_owned());
                return Some(Datum { source, ..datum(step.symbol, default?) });
            }
            FoundBy::Default => return Some(datum(step.symbol, default?)),
            FoundBy::Equation(solving) | FoundBy::TwoLimits(solving) => solving.laws(),
            FoundBy::Limits { tried, .. } => tried.iter().flat_map(|solving| solving.laws()).collect(),
            _ => return None,
        };
        let form = &laws.into_iter().map(|place| &self.state.laws[place]).find(|law| law.is_assumed)?.forms[0];
        Some(datum(form.left.as_symbol()?, self.tex(&form.right)))
            .filter(|new| !self.working.assumed.iter().any(|own| own.math == new.math))
    }

    fn answers(&self) -> Vec<Answer> {
        let (problem, solved) = (self.problem, self.solved);
        let chosen = solved.choice().map(|(what, label)| Answer {
            key: what.into(),
            name: what.into(),
            symbol: String::new(),
            value: label.into(),
        });
        // The table agrees with the JSON, the figures and the quizzes, whatever digits the working has needed.
        let usual = Figures::default();
        let values = solved.answers.iter().map(|id| {
            let size = self.state.step(*id).and_then(|step| Some(&step.adoption.as_ref()?.size));
            let label = size.and_then(|size| {
                Some(format!(" ({})", size_name(size.description.as_deref()?, size.label.as_deref()?)))
            });
            let value =
                format!("${}${}", Writer::new(solved, &usual, Vec::new()).value_tex(*id), label.unwrap_or_default());
            Answer {
                key: problem.key(*id).into(),
                name: problem.symbol(*id).words.clone(),
                symbol: self.symbol_tex(*id),
                value,
            }
        });
        let is_selecting =
            |name: &str| problem.selection().is_some_and(|selection| fold_name(&selection.until) == fold_name(name));
        let checks = solved.checks.iter().filter(|check| check.is_printed && !is_selecting(&check.name)).map(|check| {
            let heading = self
                .working
                .sections
                .iter()
                .find(|section| section.answers.contains(&check.name))
                .map(|section| section.heading.as_str());
            let mut letters = heading.filter(|heading| !heading.contains('$')).unwrap_or("check").chars();
            let name = letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect();
            Answer {
                key: check.name.clone(),
                name,
                symbol: String::new(),
                value: if check.holds { "Safe" } else { "Not safe" }.into(),
            }
        });
        chosen.into_iter().chain(values).chain(checks).collect()
    }
}

/// "SWG 7/0" from "the standard wire SWG 7/0": the label, with the capitals that lead into it.
fn size_name<'d>(description: &'d str, label: &'d str) -> &'d str {
    let Some(before) = description.strip_suffix(label) else { return label };
    let word = before.trim_end().rsplit(' ').next().unwrap_or_default();
    let is_name = !word.is_empty() && word.chars().all(char::is_uppercase);
    if is_name { &description[before.trim_end().len() - word.len()..] } else { label }
}

/// The givens that the statement does not show, so that a paper can add them. The source of each is its part.
pub fn unstated(question: &Question, solutions: &[Solved]) -> Vec<Datum> {
    let mut data: Vec<Datum> = Vec::new();
    for solved in solutions {
        let part = question.parts.iter().find(|part| Some(&part.id) == solved.part.as_ref());
        let texts: Vec<&str> = [question.question.as_deref(), part.and_then(|part| part.question.as_deref())]
            .into_iter()
            .flatten()
            .collect();
        let figures = Figures::default();
        let writer = Writer::new(solved, &figures, Vec::new());
        for given in solved
            .problem
            .givens
            .iter()
            .filter(|given| given.origin == Origin::Given && given.typed.is_some() && solved.uses(given.id))
        {
            let owner = part
                .filter(|part| part.task.stated.iter().any(|own| own.symbol.span == given.span))
                .unwrap_or(question);
            let is_shown =
                owner.question.is_none() || texts.iter().any(|text| super::stray::shows(text, solved, given));
            let source = (!std::ptr::eq(owner, question)).then(|| owner.id.clone());
            let datum = Datum { source, ..writer.datum(given) };
            if !is_shown && !data.iter().any(|own| own.math == datum.math && own.source == datum.source) {
                data.push(datum);
            }
        }
    }
    data
}
