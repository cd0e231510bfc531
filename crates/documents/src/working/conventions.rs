//! What a student must be told to reach the same answers: the options that hold, and how sizes are rounded.

use solvebook_engine::expr::SymbolId;
use solvebook_engine::library::{OptionId, Rule};
use solvebook_engine::quantity::Number;
use solvebook_engine::solve::Step;

use super::writer::Writer;

impl Writer<'_> {
    pub fn conventions(&self) -> Vec<String> {
        let printed = self.state.steps.iter().filter(|step| self.solved.printed.contains(step.symbol));
        let (rounded, mut roundings): (Vec<SymbolId>, Vec<String>) =
            printed.clone().filter_map(|step| Some((step.symbol, self.rounding(step)?))).unzip();
        if printed.clone().any(|step| rounded.iter().any(|id| step.needs.contains(*id))) {
            let what = if rounded.len() > 1 { "each adopted value" } else { "the adopted value" };
            roundings.push(format!("Use {what} in the steps that follow it."));
        }
        [self.options_in_force(), roundings].concat()
    }

    fn rounding(&self, step: &Step) -> Option<String> {
        let (id, adoption) = (step.symbol, step.adoption.as_ref()?);
        let unit = self.problem.shown_unit(id);
        let size = |si: f64| Number::exact(unit.number_of(si)).plain();
        let way = if (adoption.size.si >= adoption.required) == adoption.is_safe || !adoption.changes() {
            "up"
        } else {
            "down"
        };
        let to = match self.problem.rule(id)? {
            Rule::Multiple(1.0) if unit.is_none() => "a whole number".into(),
            Rule::Multiple(2.0) if unit.is_none() => "an even number".into(),
            Rule::Multiple(step) if solvebook_engine::quantity::same(*step, unit.scale()) => {
                format!("a whole number of {}", super::writer::unit_in_words(&unit))
            }
            Rule::Multiple(step) => {
                format!("a multiple of {}", unit.after_plain(&Number::exact(step / unit.scale()).plain()))
            }
            Rule::Listed(sizes) => {
                format!("one of {}", unit.after_plain(&sizes.iter().map(|si| size(*si)).collect::<Vec<_>>().join(", ")))
            }
            Rule::Table { table, .. } => format!("a size in {}", table.title),
            Rule::Fixed(si) => {
                return Some(format!("Adopt {} for {}.", unit.after_plain(&size(*si)), self.named(id)));
            }
            Rule::Exact => return None,
        };
        Some(format!("Round {} {way} to {to}.", self.named(id)))
    }

    /// "the free length $L_f$"
    fn named(&self, id: SymbolId) -> String {
        match self.problem.symbol(id).words.as_str() {
            "" => format!("${}$", self.problem.tex(id)),
            words => format!("the {words} ${}$", self.problem.tex(id)),
        }
    }

    /// The options on which a printed relation, or the lack of one, depends.
    fn options_in_force(&self) -> Vec<String> {
        let state = self.state;
        let in_working = |law: &solvebook_engine::solve::ActiveRelation| {
            law.relation.forms.first().is_some_and(|form| {
                form.symbols.iter().any(|id| state.dropped.iter().any(|(own, _)| *own == id))
                    && law.relation.forms[0].symbols.len() == 1
            })
        };
        let laws = state
            .each_law()
            .filter(|(place, law)| self.stated.contains(place) || in_working(law) && self.mentions(law));
        let mut asked: Vec<OptionId> = laws.flat_map(|(_, law)| law.relation.condition.options()).collect();
        asked.sort_unstable();
        asked.dedup();
        let sentence = |option: OptionId| self.problem.options()[option].sentence(self.problem.facts.options[option]);
        asked.into_iter().map(|option| self.sentence(&sentence(option))).filter(|own| !own.is_empty()).collect()
    }

    /// Whether a constant that has dropped out stood in a printed relation.
    fn mentions(&self, constant: &solvebook_engine::solve::ActiveRelation) -> bool {
        let symbols = constant.relation.forms[0].symbols;
        self.stated
            .iter()
            .any(|place| self.state.laws[*place].relation.forms.iter().any(|form| form.symbols.meets(symbols)))
    }
}
