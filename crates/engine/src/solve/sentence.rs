//! A sentence about the numbers of a solved problem, which may be said to the student and to the author alike.

use super::{ActiveRelation, Problem, State};
use crate::expr::Expr;
use crate::library::SIDES;
use crate::markup::replace_slots;
use crate::quantity::{FIGURES, Number, Unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    /// Markdown, with slots for symbols and for `figures`.
    pub text: String,
    pub figures: Vec<SlotFigure>,
}

/// What one of a sentence's slots prints.
#[derive(Clone, Debug, PartialEq)]
pub struct SlotFigure {
    pub slot: &'static str,
    pub number: Number,
    pub unit: Unit,
}

impl Sentence {
    pub fn new(text: String) -> Self {
        Self { text, figures: Vec::new() }
    }

    /// The two values are given as many figures as it takes to tell them apart.
    pub fn comparing(text: String, left: f64, right: f64, unit: &Unit) -> Self {
        let in_figures = |figures: usize| {
            [left, right].map(|si| Number::exact_within(unit.number_of(si), figures.max(FIGURES + 1), figures))
        };
        let apart = (FIGURES..9).map(in_figures).find(|[left, right]| left.value() != right.value());
        let [shown_left, shown_right] = apart.unwrap_or_else(|| in_figures(FIGURES));
        let mut figures = vec![
            SlotFigure { slot: SIDES[0], number: shown_left, unit: unit.clone() },
            SlotFigure { slot: SIDES[1], number: shown_right, unit: unit.clone() },
        ];
        let miss = 100.0 * (left / right - 1.0).abs();
        if miss.is_finite() {
            figures.push(SlotFigure {
                slot: SIDES[2],
                number: Number::exact_within(miss, 0, 2),
                unit: Unit::known("%"),
            });
        }
        Self { text, figures }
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
        replace_slots(&self.text, &mut |slot| {
            if let Some(SlotFigure { number, unit, .. }) = self.figures.iter().find(|value| value.slot == slot.name) {
                return Some(unit.after_plain(&number.plain()));
            }
            let id = state.alias_of(problem.library_id(slot.name)?);
            Some(match slot.detail.is_some() && state.values[id].is_finite() {
                true => problem.in_words(id, state.values[id]),
                false => format!("`{}`", problem.name(id)),
            })
        })
    }
}
