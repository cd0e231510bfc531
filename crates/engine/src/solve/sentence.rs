//! A sentence about the numbers of a solved problem, which may be said to the student and to the author alike.

use super::{ActiveRelation, Problem, State};
use crate::expr::{Expr, SymbolId};
use crate::library::SIDES;
use crate::markup::{Slot, replace_slots};
use crate::quantity::{FIGURES, Number, Unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    /// Markdown with slots: our own wording, or a relation's as it was typed. Nothing is pasted into it.
    pub text: String,
    fillings: Vec<(&'static str, Filling)>,
}

/// What one of a sentence's slots prints. A slot that has none names a symbol.
#[derive(Clone, Debug, PartialEq)]
pub enum Filling {
    Figure(Number, Unit),
    Symbol(SymbolId),
    Value(SymbolId),
    /// What the symbols are called, to follow a "the": "speed or the torque".
    Names(Vec<SymbolId>),
    /// Nothing in it is markup.
    Text(String),
}

impl Filling {
    /// What stands between two of the [`Self::Names`], and before the last.
    pub const NAME_SEPARATORS: [&str; 2] = [", the ", " or the "];
}

impl Sentence {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), fillings: Vec::new() }
    }

    pub fn with(mut self, slot: &'static str, filling: Filling) -> Self {
        self.fillings.push((slot, filling));
        self
    }

    /// Fills the slots `name`, `symbol` and `value`.
    pub fn about(self, id: SymbolId) -> Self {
        self.with("name", Filling::Names(vec![id]))
            .with("symbol", Filling::Symbol(id))
            .with("value", Filling::Value(id))
    }

    pub fn filling(&self, slot: &Slot) -> Option<&Filling> {
        self.fillings.iter().find(|(name, _)| *name == slot.name).map(|(_, filling)| filling)
    }

    /// The two values are given as many figures as it takes to tell them apart.
    pub fn comparing(text: impl Into<String>, left: f64, right: f64, unit: &Unit) -> Self {
        let in_figures = |figures: usize| {
            [left, right].map(|si| Number::exact_within(unit.number_of(si), figures.max(FIGURES + 1), figures))
        };
        let apart = (FIGURES..9).map(in_figures).find(|[left, right]| left.value() != right.value());
        let [shown_left, shown_right] = apart.unwrap_or_else(|| in_figures(FIGURES));
        let sentence = Self::new(text)
            .with(SIDES[0], Filling::Figure(shown_left, unit.clone()))
            .with(SIDES[1], Filling::Figure(shown_right, unit.clone()));
        let miss = 100.0 * (left / right - 1.0).abs();
        if !miss.is_finite() {
            return sentence;
        }
        sentence.with(SIDES[2], Filling::Figure(Number::exact_within(miss, 0, 2), Unit::known("%")))
    }

    /// What a remark, a warning or a condition says. Its slots print the comparison at `link` of a chain.
    pub fn of_law(law: &ActiveRelation, link: usize, problem: &Problem, state: &State) -> Self {
        let (left, right) = law.forms[link].sides(&state.env());
        let written = &law.relation.forms[link];
        let stated = law.relation.criterion().and_then(|criterion| criterion.unit.as_ref());
        let lone = [&written.left, &written.right].into_iter().find_map(|side| match side {
            Expr::Sym(id) => Some(problem.shown_unit(*id)),
            Expr::Measure(_, unit) => Some(problem.system.counterpart(unit)),
            _ => None,
        });
        let unit = stated.map(|unit| problem.system.counterpart(unit)).or(lone);
        let unit = unit.unwrap_or_else(|| problem.usual_unit_of(&written.left, state));
        Self::comparing(law.relation.text.clone().unwrap_or_default(), left, right, &unit)
    }

    pub fn for_author(&self, problem: &Problem, state: &State) -> String {
        let symbol = |id: SymbolId| format!("`{}`", problem.name(state.alias_of(id)));
        let value = |id: SymbolId| match state.alias_of(id) {
            alias if state.values[alias].is_finite() => problem.in_words(alias, state.values[alias]),
            _ => symbol(id),
        };
        let name = |id: &SymbolId| match &problem.symbol(*id).words[..] {
            "" => symbol(*id),
            words => words.to_owned(),
        };
        replace_slots(&self.text, &mut |slot| {
            Some(match self.filling(slot) {
                Some(Filling::Figure(number, unit)) => unit.after_plain(&number.plain()),
                Some(Filling::Symbol(id)) => symbol(*id),
                Some(Filling::Value(id)) => value(*id),
                Some(Filling::Names(ids)) => {
                    let ([separator, last_separator], (last, others)) = (Filling::NAME_SEPARATORS, ids.split_last()?);
                    let others = Vec::from_iter(others.iter().map(name)).join(separator);
                    if others.is_empty() { name(last) } else { others + last_separator + &name(last) }
                }
                Some(Filling::Text(text)) => text.clone(),
                None if slot.detail.is_some() => value(problem.library_id(slot.name)?),
                None => symbol(problem.library_id(slot.name)?),
            })
        })
    }
}
