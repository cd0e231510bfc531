//! A sentence about the numbers of a solved problem, which may be said to the student and to the author alike.

use super::{Law, Problem, State};
use crate::expr::{Expr, Inference};
use crate::library::{SIDES, fill_slots};
use crate::quantity::{FIGURES, Number, Unit, usual_unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Sentence {
    /// Markdown, with slots for symbols and for `figures`.
    pub text: String,
    /// A slot's name, and the value that it prints.
    pub figures: Vec<(&'static str, Number, Unit)>,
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
        let mut figures = vec![(SIDES[0], shown_left, unit.clone()), (SIDES[1], shown_right, unit.clone())];
        let miss = Some(100.0 * (left / right - 1.0).abs()).filter(|miss| miss.is_finite());
        figures.extend(miss.map(|miss| (SIDES[2], Number::exact_within(miss, 0, 2), Unit::known("%"))));
        Self { text, figures }
    }

    /// What a remark, a warning or a condition says. Its slots print the comparison at `link` of a chain.
    pub fn of_law(law: &Law, link: usize, problem: &Problem, state: &State) -> Self {
        let (left, right) = law.forms[link].sides(&state.env());
        let written = &law.relation.forms[link];
        let stated = law.relation.criterion().and_then(|criterion| criterion.unit.as_ref());
        let lone = [&written.left, &written.right].into_iter().find_map(|side| match side {
            Expr::Sym(id) => Some(problem.shown_unit(*id)),
            Expr::Measure(_, unit) => Some(problem.system.counterpart(unit)),
            _ => None,
        });
        let unit = stated.map(|unit| problem.system.counterpart(unit)).or(lone);
        let unit = unit.unwrap_or_else(|| unit_of(&written.left, problem));
        Self::comparing(law.relation.text.clone().unwrap_or_default(), left, right, &unit)
    }

    /// With its figures in TeX. The slots of symbols are left for the page to fill.
    pub fn for_page(&self) -> String {
        fill_slots(&self.text, &mut |slot| {
            let (_, number, unit) = self.figures.iter().find(|(name, ..)| *name == slot.name)?;
            let tex = unit.after_tex(&number.tex());
            Some(if slot.in_maths { format!("{{{tex}}}") } else { format!("${tex}$") })
        })
    }

    pub fn for_author(&self, problem: &Problem, state: &State) -> String {
        fill_slots(&self.text, &mut |slot| {
            if let Some((_, number, unit)) = self.figures.iter().find(|(name, ..)| *name == slot.name) {
                return Some(unit.after_plain(&number.plain()));
            }
            let id = state.heir(problem.library_id(slot.name)?);
            Some(match slot.detail.is_some() && state.values[id].is_finite() {
                true => problem.in_words(id, state.values[id]),
                false => format!("`{}`", problem.name(id)),
            })
        })
    }
}

fn unit_of(formula: &Expr, problem: &Problem) -> Unit {
    let declared = problem.ids().map(|id| Some(problem.symbol(id).unit.dimension())).chain([None]);
    let (mut inference, probe) = (Inference::new(declared, Vec::new()), problem.ids().end);
    let dimension = inference.equate(&Expr::Sym(probe), formula).ok().and_then(|()| inference.dimension(probe));
    usual_unit(dimension.unwrap_or_default(), 0, problem.system)
}
