//! How a step ends: its result, the size adopted, and **Ans.**

use solvebook_engine::diagnostic::join_words;
use solvebook_engine::expr::{Expr, SymbolId};
use solvebook_engine::library::Rule;
use solvebook_engine::quantity::{Number, Unit, same};
use solvebook_engine::solve::{RootProblem, Step};

use super::calculator::Target;
use super::writer::{Writer, inline};

impl<'s> Writer<'s> {
    /// Adds the result to `sides`, and prints them. Without a `step`, the result is one of several to choose from.
    pub fn conclude(
        &mut self,
        id: SymbolId,
        mut sides: Vec<String>,
        (result, unit): (&Number, &Unit),
        target: &Target,
        step: Option<&'s Step>,
    ) {
        let same_number = unit.matches(&target.shown);
        let is_bare = sides.len() == 1;
        sides.push(self.with_unit(id, &result.tex(), if same_number { &target.shown } else { unit }));
        if !same_number {
            sides.push(self.with_unit(
                id,
                &self.figures.converted(target.si, unit, &target.shown).tex(),
                &target.shown,
            ));
        }
        sides.extend(step.and_then(|step| self.in_minutes_and_seconds(step, target)));
        sides.extend(self.conversions(id, target.si, &[unit, &target.shown]));
        let adopted = step.and_then(|step| self.adoption_sentence(step));
        let said = step.filter(|_| adopted.is_none()).map(|step| self.say_clause(step)).unwrap_or_default();
        let is_answer = step.is_some() && self.is_answer(id);
        sides.last_mut().into_iter().for_each(|last| last.push_str(&said));
        if is_bare && self.is_mid_sentence() {
            self.say(format!("{}.", inline(sides)));
            adopted.into_iter().for_each(|sentence| self.say(sentence));
            return self.close_paragraph(is_answer);
        }
        self.equation(sides, is_answer && adopted.is_none());
        adopted.into_iter().for_each(|sentence| self.paragraph(sentence, is_answer));
    }

    /// A surveyor's answer is as fine as the angles that were measured: `69° 34′ 10″`.
    fn in_minutes_and_seconds(&self, step: &Step, target: &Target) -> Option<String> {
        let arcs = self.problem.givens.iter().filter_map(|given| given.typed.as_ref()?.least_arc());
        let is_due = self.is_answer(step.symbol) && self.problem.is_user_symbol(step.symbol) && step.adoption.is_none();
        let arc = arcs.reduce(f64::min).filter(|_| is_due && target.shown.plain() == "°")?;
        let (degrees, count) = (target.shown.number_of(target.si), |degrees: f64| (degrees.abs() / arc).round());
        let seconds = (count(degrees) * arc * 3600.0).round() as u64;
        if seconds.is_multiple_of(3600) {
            return None;
        }
        self.figures.make_plain(degrees, &|printed| count(printed) == count(degrees));
        let sign = if degrees < 0.0 { "-" } else { "" };
        let last = if arc < 1.0 / 60.0 { format!("\\ {{{}}}''", seconds % 60) } else { String::new() };
        Some(format!("{sign}{{{}}}^\\circ\\ {{{}}}'{last}", seconds / 3600, seconds / 60 % 60))
    }

    /// ", say 11"
    fn say_clause(&mut self, step: &Step) -> String {
        let changes = step.adoption.as_ref().is_some_and(|adoption| adoption.changes());
        if changes { format!(",\\ \\text{{say}}\\ {}", self.value_and_conversions(step.symbol)) } else { String::new() }
    }

    /// A student who rounds the printed value by the same rule must reach the same size: 14.003, say 15.
    pub fn show_rounding_plainly(&self, step: &Step) {
        let Some((adoption, rule)) = step.adoption.as_ref().zip(self.problem.rule(step.symbol)) else { return };
        let (unit, size) = (self.problem.shown_unit(step.symbol), adoption.size.si);
        let required = unit.number_of(adoption.required);
        self.figures.keep_apart(required, unit.number_of(size));
        self.figures.make_plain(required, &|printed| {
            let again = rule.apply(unit.to_si(printed), size > adoption.required, &self.problem.unit(step.symbol));
            !adoption.changes() || again.is_some_and(|again| same(again.si, size))
        });
    }

    /// For a size that has a name, or that falls short.
    fn adoption_sentence(&mut self, step: &Step) -> Option<String> {
        let (id, adoption) = (step.symbol, step.adoption.as_ref()?);
        let is_beyond = matches!(self.problem.rule(id), Some(Rule::Table { sizes, .. })
            if adoption.changes() && sizes.last().is_some_and(|(largest, _)| adoption.size.si > *largest));
        if adoption.size.description.is_none() && adoption.is_safe && !is_beyond {
            return None;
        }
        let as_listed = self.unit_of_sizes(id).filter(|unit| !unit.belongs_to(self.problem.system));
        let as_listed = as_listed
            .map(|unit| format!("{} = ", unit.after_tex(&self.figures.chosen(unit.number_of(adoption.size.si)).tex())));
        let value = self.value_and_conversions(id);
        let value = format!("${} = {}{value}$", self.symbol_tex(id), as_listed.unwrap_or_default());
        let side = if adoption.size.si < adoption.required { "less than is needed" } else { "more than is allowed" };
        Some(match &adoption.size.description {
            Some(description) => format!("Take {description}: {value}."),
            None if adoption.is_safe => format!("This is beyond the standard sizes, so take {value}."),
            None => format!("Take {value}, although this is {side}."),
        })
    }

    /// The unit of the table of sizes from which a symbol is adopted.
    fn unit_of_sizes(&self, id: SymbolId) -> Option<&'s Unit> {
        let Rule::Table { table, .. } = self.problem.rule(id)? else { return None };
        table.columns[table.sizes.as_ref()?.column].1.as_ref()
    }

    pub fn governing(&mut self, tried: &[RootProblem], governing: usize, step: &'s Step) {
        let (id, required) = (step.symbol, tried[governing].root);
        let words = match (
            tried.iter().all(|other| other.root <= required),
            tried.iter().all(|other| other.root >= required),
            tried.len(),
        ) {
            (true, true, _) => "The limits agree",
            (true, _, 2) => "The greater value governs",
            (true, ..) => "The greatest value governs",
            (_, true, 2) => "The smaller value governs",
            (_, true, _) => "The least value governs",
            _ => "The value that meets every limit is",
        };
        let unit = self.problem.shown_unit(id);
        tried.iter().for_each(|other| self.figures.keep_apart(unit.number_of(other.root), unit.number_of(required)));
        let value = self.with_unit(id, &self.figures.number(unit.number_of(required)).tex(), &unit);
        let sentence = match self.adoption_sentence(step) {
            Some(adopted) => format!("{words}: ${} = {value}$. {adopted}", self.symbol_tex(id)),
            None => format!("{words}: ${} = {value}{}$.", self.symbol_tex(id), self.say_clause(step)),
        };
        self.paragraph(sentence, self.is_answer(id));
    }

    pub fn other_roots(&mut self, solving: &RootProblem) {
        let (id, unit) = (solving.trial, self.problem.shown_unit(solving.trial));
        let values: Vec<String> = solving
            .others
            .iter()
            .map(|root| format!("${}$", self.with_unit(id, &self.figures.number(unit.number_of(*root)).tex(), &unit)))
            .collect();
        if values.is_empty() {
            return;
        }
        let taken = match () {
            () if solving.others.iter().all(|other| *other <= 0.0) && solving.root > 0.0 => "the positive root",
            () if solving.others.iter().all(|other| other.abs() > solving.root.abs()) => "the smaller root",
            () => "the root that suits the problem",
        };
        let sentence = format!(
            "The equation also holds for ${}$ = {}; {taken} is taken.",
            self.symbol_tex(id),
            join_words(&values, "and")
        );
        self.paragraph(sentence, false);
        self.has_paused = true;
    }

    /// A given that is asked for in another unit.
    pub fn conversion(&mut self, step: &'s Step) {
        let Some(given) = self.problem.given(step.symbol).filter(|given| given.si.len() == 1) else { return };
        let target = self.target(given.id, given.si[0]);
        let (typed, result) = (
            self.number(given.id, target.si, &given.unit),
            self.figures.converted(target.si, &given.unit, &target.shown),
        );
        self.line(
            self.problem.key(given.id),
            &Expr::Printed { number: result.clone(), in_degrees: false },
            &result,
            false,
        );
        let sides = vec![self.symbol_tex(given.id), given.unit.after_tex(&typed.tex())];
        self.conclude(given.id, sides, (&result, &target.shown), &target, Some(step));
    }
}
