//! A step in which the unknown stands alone: the law, its rearrangement, the numbers, the result.

use solvebook_engine::expr::{Compare, Comparison, Env, Expr, Lookup, SymbolId, SymbolSet, isolate};
use solvebook_engine::library::Form;
use solvebook_engine::quantity::Unit;
use solvebook_engine::solve::{LawId, RootProblem, Step};

use super::calculator::{Calculation, Target};
use super::neat::with_positive_differences;
use super::writer::{Writer, capitalised, consequence, inline, the};

pub const EQUAL: &str = "is equal to";

/// The ways to write one symbol from a relation: each is the law's two sides, and the formula.
pub struct Rearranged {
    pub laws: Vec<[Expr; 2]>,
    pub formulas: Vec<Expr>,
    /// The law is the formula already, or is too slight to state.
    pub needs_no_law: bool,
}

impl Rearranged {
    pub fn law(&self, place: usize) -> Option<(&Expr, &Expr)> {
        (!self.needs_no_law).then(|| (&self.laws[place][0], &self.laws[place][1]))
    }
}

impl<'s> Writer<'s> {
    /// With `concludes`, this is the step's only solving, and ends in its answer.
    pub fn solving(&mut self, solving: &RootProblem, step: &'s Step, concludes: bool) {
        let values = solving.values_at(solving.root, self.state);
        let env = Env { values: &values, units: &solving.form.units, ..self.state.env() };
        let target = self.target(solving.trial, solving.root);
        let step = concludes.then_some(step);
        let is_direct = solving.formula.is_some() && self.direct(solving, &target, step, &env).is_some();
        if is_direct || !self.block(solving, &target, step, &env) {
            self.other_roots(solving);
        }
    }

    /// A limit is stated as `tau = …`.
    pub fn law_sides(&self, place: LawId, form: &Form, unknown: SymbolSet, env: &Env) -> [Expr; 2] {
        let is_turned = self.state.laws[place].relation.is_limit()
            && form.right.as_symbol().is_some()
            && form.left.as_symbol().is_none();
        if is_turned { [&form.right, &form.left] } else { [&form.left, &form.right] }
            .map(|side| self.familiar(side, unknown, env))
    }

    pub fn rearranged(&self, place: LawId, form: &Form, id: SymbolId, unknown: SymbolSet, env: &Env) -> Rearranged {
        let sides = self.law_sides(place, form, unknown, env);
        let is_alone = |sides: &[Expr; 2]| sides.contains(&Expr::Sym(id)) && sides[0].has(id) != sides[1].has(id);
        let is_as_written = is_alone(&sides);
        // `b = (b/m) m` is no law.
        let needs_no_law = is_as_written
            || self.is_named_ratio(id)
            || sides.iter().any(|side| side.symbols().is_empty())
                && form.symbols.iter().any(|own| self.problem.symbol(own).is_plain);
        let (mut laws, mut formulas) = (Vec::new(), Vec::new());
        for law in self.readings(sides, env) {
            for formula in isolate(&law[0], &law[1], id) {
                laws.push(law.clone());
                formulas.push(if is_as_written { formula } else { with_positive_differences(&formula, env) });
            }
        }
        Rearranged { laws, formulas, needs_no_law }
    }

    fn direct(&mut self, solving: &RootProblem, target: &Target, step: Option<&'s Step>, env: &Env) -> Option<()> {
        let (id, form) = (solving.trial, &solving.form);
        let rearranged = self.rearranged(solving.law, form, id, SymbolSet::of(id), env);
        if let Some(Expr::Lookup(table, arguments)) = rearranged.formulas.first() {
            // As the method wrote them, since a plain ratio has become a bare number.
            let arguments = if let Expr::Lookup(_, written) = &form.right { written } else { arguments };
            return self.reading(solving, table, arguments, target, step, env);
        }
        let (place, calculation) = self.calculate(&rearranged.formulas, target, env.fixed_unit(id), env)?;
        if !self.branch(solving.law, form, env, SymbolSet::of(id)) || !rearranged.needs_no_law {
            self.introduce(solving.law, form, id, rearranged.law(place));
        } else {
            self.lead(form, None);
        }
        let is_searched = calculation.formula.any(&|node| matches!(node, Expr::Call(function, _) if function.binds()));
        let mut sides = vec![self.symbol_tex(id)];
        sides.extend(self.sides(&calculation).into_iter().filter(|_| !is_searched));
        self.line(self.problem.key(id), &calculation.numbers, &calculation.result, false);
        self.conclude(id, sides, (&calculation.result, &calculation.unit), target, step);
        Some(())
    }

    /// The formula and its numbers, less what would only repeat the result.
    pub fn sides(&self, calculation: &Calculation) -> Vec<String> {
        let is_bare =
            |expr: &Expr| matches!(expr, Expr::Printed { .. } | Expr::Num(_) | Expr::Measure(..) | Expr::Lookup(..));
        let sides = [Some(&calculation.formula), calculation.converted.as_ref(), Some(&calculation.numbers)];
        let sides = sides.into_iter().flatten().filter(|side| !is_bare(side)).map(|side| self.tex(side));
        sides.filter(|side| *side != calculation.result.tex()).collect()
    }

    /// Says which branch of an `if` is taken, and why. Returns whether that has led into the formula.
    pub fn branch(&mut self, place: LawId, form: &Form, env: &Env, unknown: SymbolSet) -> bool {
        let relation = &self.state.laws[place].relation;
        let (mut node, mut depth, mut taken) = (&form.right, 0, None);
        while let Expr::If(test, yes, no) = node {
            let Some(holds) = test.holds(env) else { break };
            taken = Some((&**test, if holds { relation.then.get(depth) } else { relation.otherwise.as_ref() }));
            (node, depth) = (if holds { yes } else { no }, depth + 1);
        }
        let Some((test, clause)) = taken.filter(|(test, _)| !self.compared.contains(test)) else { return false };
        self.compared.push(test.clone());
        let clause = clause.map(|clause| self.sentence(clause));
        let reason = if test.symbols().meets(unknown) { None } else { self.comparison(test, env) };
        let sentence = match (reason, clause) {
            (Some(reason), Some(clause)) => format!("Since {reason}, {}", clause.trim_end_matches(['.', ','])),
            (None, Some(clause)) => capitalised(clause.trim_end_matches(['.', ','])),
            (Some(reason), None) => format!("Here {reason}"),
            (None, None) => return false,
        };
        self.say(if relation.text.is_some() {
            format!("{sentence}.")
        } else {
            format!("{sentence}, {}", consequence(&sentence))
        });
        relation.text.is_none()
    }

    /// "$a = 20$ MPa is less than $b = 24$ MPa"
    fn comparison(&mut self, test: &Comparison, env: &Env) -> Option<String> {
        let unit = self.unit_of_sides(&test.left, &test.right);
        self.keep_apart([&test.left, &test.right], &unit, env);
        let mut side = |expr: &Expr| {
            let (sides, _) =
                self.evaluated(&self.familiar(expr, SymbolSet::default(), env), &unit, "comparison", env)?;
            Some(inline(sides))
        };
        let (left, right) = (side(&test.left)?, side(&test.right)?);
        Some(match compared_in_words(test.left.value(env), test.right.value(env)) {
            EQUAL if test.right.symbols().is_empty() => left,
            in_words => format!("{left} {in_words} {right}"),
        })
    }

    fn reading(
        &mut self,
        solving: &RootProblem,
        table: &Lookup,
        arguments: &[Expr],
        target: &Target,
        step: Option<&'s Step>,
        env: &Env,
    ) -> Option<()> {
        let (id, keys): (SymbolId, Vec<f64>) =
            (solving.trial, arguments.iter().map(|argument| argument.value(env)).collect());
        let (_, high) = table.rows_at(&keys)?;
        let relation = &self.state.laws[solving.law].relation;
        let is_sibling = |other: &LawId| self.state.laws[*other].relation.span() == relation.span();
        let lead = if self.stated.iter().any(is_sibling) {
            "From the same table,".into()
        } else {
            let mut places = Vec::new();
            for (index, argument) in arguments.iter().enumerate() {
                let own = table.key_unit.as_ref().filter(|_| index + 1 == arguments.len()).cloned();
                let unit = own.unwrap_or_else(|| self.unit_of_sides(argument, argument));
                if high.is_none() {
                    self.show_row_plainly(table, &keys, index, &unit);
                }
                places.push(inline(self.evaluated(argument, &unit, self.problem.key(id), env)?.0));
            }
            let at = if places.is_empty() {
                String::new()
            } else {
                format!(", for {}", solvebook_engine::diagnostic::join_words(&places, "and"))
            };
            let between = if high.is_some() { ", by interpolation" } else { "" };
            match relation.text.as_deref().map(|text| self.sentence(text)) {
                Some(text) if text.ends_with('.') => format!("{text} From {}{at}{between},", table.title),
                Some(text) if text.starts_with("From") => format!("{}{at}{between},", text.trim_end_matches(',')),
                _ => format!("From {}{at}{between},", table.title),
            }
        };
        self.stated.push(solving.law);
        let words = &self.problem.symbol(id).words;
        self.say(if words.is_empty() { lead } else { format!("{lead} {} is", the(words)) });
        let (_, found) = self.calculate(std::slice::from_ref(&solving.form.right), target, None, env)?;
        self.line(self.problem.key(id), &found.numbers, &found.result, false);
        let sides = std::iter::once(self.symbol_tex(id)).chain(self.sides(&found)).collect();
        self.conclude(id, sides, (&found.result, &found.unit), target, step);
        Some(())
    }

    /// A key of 22.003 is not printed as 22.00, which would be read from the row above.
    fn show_row_plainly(&self, table: &Lookup, keys: &[f64], index: usize, unit: &Unit) {
        self.figures.make_plain(unit.number_of(keys[index]), &|printed| {
            let mut read = keys.to_vec();
            read[index] = unit.to_si(printed);
            table.value(&read) == table.value(keys)
        });
    }
}

pub fn compared_in_words(left: f64, right: f64) -> &'static str {
    match () {
        () if solvebook_engine::quantity::within(left, right, 1e-7) => EQUAL,
        () if Compare::Less.holds(left, right) => "is less than",
        () => "is greater than",
    }
}
