//! Roots that algebra does not give: each is stated, and then put back in so that a student can check it.

use solvebook_engine::expr::{Env, Expr, SymbolId, SymbolSet};
use solvebook_engine::library::Form;
use solvebook_engine::quantity::{Number, Unit, within};
use solvebook_engine::solve::{BlockEquation, LawId, RootProblem, Step};

use super::calculator::{Calculation, Target};
use super::writer::Writer;

impl<'s> Writer<'s> {
    pub fn by_trial(&mut self, solving: &RootProblem, target: &Target, step: Option<&'s Step>, env: &Env) {
        let (id, symbol, varying) = (solving.trial, self.symbol_tex(solving.trial), solving.varying());
        let mut root = vec![self.with_unit(id, &self.result(target, &target.shown).tex(), &target.shown)];
        root.extend(self.conversions(id, target.si, &[&target.shown]));
        let root = root.join(" = ");
        self.say(format!(
            "This cannot be rearranged for ${symbol}$, and is solved by trial. With ${symbol} = {root}$,"
        ));
        for link in &solving.chain {
            let env = &Env { units: &link.form.units, ..*env };
            let formulas = self.rearranged(link.law, &link.form, link.symbol, varying, env).formulas;
            if let Some((_, found)) = self.calculate(
                &formulas,
                &self.target(link.symbol, env.si(link.symbol)),
                env.fixed_unit(link.symbol),
                env,
            ) {
                self.announce_interpolation(&found);
                let numbers = self.put_back(id, &found.numbers, &found.result);
                let result = self.with_unit(link.symbol, &found.result.tex(), &found.unit);
                let mut sides = [vec![self.symbol_tex(link.symbol)], Vec::from_iter(numbers), vec![result]].concat();
                sides.extend(self.conversions(link.symbol, env.si(link.symbol), &[&found.unit]));
                self.equation(sides, false);
            }
        }
        self.verify(id, solving.law, &solving.form, varying, env);
        let known =
            self.law_sides(solving.law, &solving.form, varying, env).into_iter().find_map(|side| side.as_symbol());
        self.say(match known.filter(|known| !varying.contains(*known)) {
            Some(known) => format!("This agrees with ${}$, so", self.symbol_tex(known)),
            None => "The two sides agree, so".into(),
        });
        self.conclude(id, vec![symbol], (&self.result(target, &target.shown), &target.shown), target, step);
    }

    /// The rows of a table stand in the line with nothing before it to say where they are from.
    fn announce_interpolation(&mut self, found: &Calculation) {
        if matches!((&found.formula, &found.numbers), (Expr::Lookup(..), Expr::Sum(_))) {
            let words = if self.is_mid_sentence() {
                "by interpolation in the table,"
            } else {
                "Then, by interpolation in the table,"
            };
            self.say(words.into());
        }
    }

    /// Records a line that checks a root, unless it is only a number.
    fn put_back(&mut self, root: SymbolId, numbers: &Expr, result: &Number) -> Option<String> {
        let is_bare = matches!(numbers, Expr::Printed { .. } | Expr::Num(_));
        (!is_bare).then(|| self.line(self.problem.key(root), numbers, result, true))?;
        Some(self.tex(numbers))
    }

    /// Works out each side of a relation that is more than a symbol.
    fn verify(&mut self, root: SymbolId, place: LawId, form: &Form, unknown: SymbolSet, env: &Env) {
        let sides = self.law_sides(place, form, unknown, env);
        let unit = self.unit_of_sides(&sides[0], &sides[1]);
        for side in sides.iter().filter(|side| side.as_symbol().is_none() && !side.symbols().is_empty()) {
            let si = if within(form.mismatch(env), 0.0, 1e-9)
                || form.left.value(env) != 0.0 && form.right.value(env) != 0.0
            {
                side.value(env)
            } else {
                0.0
            };
            let formulas: Vec<Expr> =
                self.readings([side.clone(), Expr::Pi], env).into_iter().map(|[own, _]| own).collect();
            let unit = if env.units.is_empty() { unit.clone() } else { Unit::none() };
            if let Some((_, found)) =
                self.calculate(&formulas, &Target { si, own: unit.clone(), shown: unit }, None, env)
            {
                self.announce_interpolation(&found);
                let numbers = self.put_back(root, &found.numbers, &found.result);
                let named = if matches!(side, Expr::Lookup(..)) { &form.left } else { &found.formula };
                self.equation(
                    [Some(self.tex(named)), numbers, Some(found.unit.after_tex(&found.result.tex()))]
                        .into_iter()
                        .flatten()
                        .collect(),
                    false,
                );
            }
        }
    }

    pub fn simultaneous(&mut self, equations: &[BlockEquation], step: &'s Step) {
        let mut values = self.state.values.clone();
        equations.iter().for_each(|BlockEquation { symbol: id, value, .. }| values[*id] = *value);
        let unknown: SymbolSet = equations.iter().map(|BlockEquation { symbol: id, .. }| *id).collect();
        let mut in_order: Vec<_> = equations.iter().collect();
        in_order.sort_by_key(|BlockEquation { law, .. }| *law);
        self.say("These equations hold together.".into());
        for BlockEquation { law, form, .. } in &in_order {
            let env = Env { values: &values, units: &form.units, ..self.state.env() };
            if let Some(text) = &self.state.laws[*law].relation.text {
                self.say(self.sentence(text));
            }
            let laws = self.readings(self.law_sides(*law, form, unknown, &env), &env);
            let place = self.balance(&laws, &env).map_or(0, |(place, _)| place);
            self.equation(laws[place].iter().map(|side| self.tex(side)).collect(), false);
        }
        self.say("Solved together, they give:".into());
        for BlockEquation { symbol: id, value, .. } in equations {
            let (target, own) = (
                self.target(*id, *value),
                self.state.step(*id).filter(|own| own.symbol == step.symbol || own.law().is_none()),
            );
            own.into_iter().for_each(|own| self.show_rounding_plainly(own));
            self.conclude(
                *id,
                vec![self.symbol_tex(*id)],
                (&self.result(&target, &target.shown), &target.shown),
                &target,
                own,
            );
            if *id != step.symbol && own.is_some() {
                let key = self.problem.key(*id);
                self.credit(1.0, None, self.is_answer(*id).then_some(key));
            }
        }
        self.paragraph("As a check, put these values back in:".into(), false);
        for BlockEquation { symbol: id, law, form, .. } in in_order {
            self.verify(*id, *law, form, unknown, &Env { values: &values, units: &form.units, ..self.state.env() });
        }
    }
}
