//! A list, worked item by item and set out as a table.

use solvebook_engine::expr::{Expr, Function, SymbolSet};
use solvebook_engine::quantity::Unit;
use solvebook_engine::solve::RootProblem;

use super::Item;
use super::writer::{Writer, capitalised, unit_in_words};

/// A substitution longer than this, in characters of TeX, would not fit in a cell.
const LONGEST_CELL: usize = 150;

impl Writer<'_> {
    pub fn list(&mut self, solving: &RootProblem) {
        let (id, form, state) = (solving.trial, &solving.form, self.state);
        let (symbol, whole) = (self.problem.symbol(id), state.env());
        let env = form.env(&whole);
        let formulas = self.rearranged(solving.law, form, id, SymbolSet::of(id), &env).formulas;
        let items = state.items(id);
        let shown = self.problem.shown_unit(id);
        let label = |item: usize| match u8::try_from(item) {
            Ok(letter @ 0..26) if symbol.has_lettered_items => char::from(b'A' + letter).to_string(),
            _ => (item + 1).to_string(),
        };
        let (mut rows, mut formula) = (Vec::new(), None);
        for (item, si) in items.iter().enumerate() {
            let (target, mut numbers) = (self.target(id, *si), String::new());
            if let Some((_, found)) = self.calculate(&formulas, &target, env.fixed_unit(id), &env.at(item)) {
                self.line(self.problem.key(id), &found.numbers, &found.result, false);
                let converted = if found.unit.matches(&shown) {
                    String::new()
                } else {
                    self.figures.converted(*si, &found.unit, &shown);
                    format!(" = {}", found.unit.after_tex(&found.result.tex()))
                };
                let tex = self.tex(&found.numbers).replace("\\frac", "\\dfrac");
                if !matches!(found.numbers, Expr::Num(_) | Expr::Printed { .. }) && tex.len() <= LONGEST_CELL {
                    numbers = format!("${tex}{converted}$");
                }
                formula = Some(found.formula);
            }
            rows.push(vec![label(item), numbers, format!("${}$", self.result(&target, &shown).tex())]);
        }
        self.introduce(solving.law, form, id, None);
        if let Some(formula) = formula {
            let mut counts = String::new();
            find_series(&formula, &mut |ends| {
                counts = format!(",\\quad j = {}, \\dots, {}", self.tex(&ends[0]), self.tex(&ends[1]))
            });
            self.equation(vec![self.symbol_tex(id), self.tex(&formula) + &counts], false);
        }
        let tex = self.symbol_tex(id);
        let title = |unit: &Unit| match unit.is_none() {
            true => format!("${tex}$"),
            false => format!("${tex}$ ({})", if unit.is_angle() { unit_in_words(unit) } else { unit.plain() }),
        };
        let mut head = vec![capitalised(symbol.item.as_deref().unwrap_or("no.")), "Working".into(), title(&shown)];
        for (unit, numbers) in self.list_conversions(id, &shown) {
            head.push(title(&unit));
            rows.iter_mut().zip(numbers).for_each(|(row, number)| row.push(format!("${}$", number.tex())));
        }
        if rows.iter().all(|row| row[1].is_empty()) {
            std::iter::once(&mut head).chain(&mut rows).for_each(|row| drop(row.remove(1)));
        }
        let answer = self.is_answer(id);
        self.section().items.push(Item::Table { head, rows, answer });
    }
}

fn find_series(expr: &Expr, found: &mut dyn FnMut(&[Expr])) {
    match expr {
        Expr::Call(Function::Series, ends) => found(ends),
        _ => expr.each_child(&mut |child| find_series(child, found)),
    }
}
