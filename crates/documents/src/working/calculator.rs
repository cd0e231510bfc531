//! Puts numbers into a formula, in units in which it can be keyed in as printed.

use std::cell::RefCell;

use solvebook_engine::expr::{Env, Expr, Function, Lookup, Operand, SymbolId};
use solvebook_engine::quantity::{Number, Unit};

use super::conversions::{IN_TRIAL, InUnit};
use super::figures::only_moves_the_point;
use super::neat::without_idle_numbers;
use super::scheme::Scheme;
use super::writer::Writer;

/// A formula, its numbers and its result.
pub struct Calculation {
    pub formula: Expr,
    /// The formula again, if a constant in it has had to be converted.
    pub converted: Option<Expr>,
    pub numbers: Expr,
    pub result: Number,
    pub unit: Unit,
}

/// What a line is to arrive at.
pub struct Target {
    pub si: f64,
    pub own: Unit,
    pub shown: Unit,
}

/// Writes a symbol's number in a unit, in terms of a trial symbol.
pub type InTrial<'a> = &'a dyn Fn(SymbolId, &Unit) -> Option<Expr>;

pub struct Substitution<'a> {
    pub writer: &'a Writer<'a>,
    pub scheme: Scheme<'a>,
    pub in_trial: Option<InTrial<'a>>,
    is_exact: bool,
    pub units: RefCell<Vec<InUnit>>,
}

impl<'a> Substitution<'a> {
    pub fn new(writer: &'a Writer, scheme: Scheme<'a>) -> Self {
        Self { writer, scheme, in_trial: None, is_exact: false, units: RefCell::default() }
    }

    /// With every digit, to test a scheme.
    pub fn exact(writer: &'a Writer, scheme: Scheme<'a>) -> Self {
        Self { is_exact: true, ..Self::new(writer, scheme) }
    }

    /// `degrees` asks for an angle in degrees, as a calculator's sine takes it.
    pub fn numbers(&self, formula: &Expr, degrees: bool, env: &Env) -> Expr {
        without_idle_numbers(&self.put(formula, degrees, env))
    }

    fn put(&self, expr: &Expr, degrees: bool, env: &Env) -> Expr {
        let per_degree = |over: bool| [Operand::new(over, Expr::Pi), Operand::new(!over, Expr::Num(180.0))];
        if degrees && !self.is_in_degrees(expr) {
            return Expr::Product(
                [vec![Operand::direct(self.put(expr, false, env))], per_degree(true).to_vec()].concat(),
            );
        }
        let at_each = |inner: &Expr| {
            (0..inner.length(env).unwrap_or(1)).map(|item| self.put(inner, degrees, &env.at(item))).collect::<Vec<_>>()
        };
        let item = env.item.unwrap_or(0);
        match expr {
            Expr::Sym(id) => self.symbol(*id, degrees, env),
            Expr::Measure(si, unit) => {
                let unit = if degrees { Unit::known("deg") } else { self.scheme.unit_for(unit) };
                self.number(unit.number_of(*si), true, degrees)
            }
            Expr::Product(factors) => {
                let put = |Operand { is_inverse: divides, expr: factor }: &Operand| {
                    Operand::new(
                        *divides,
                        self.put(
                            factor,
                            degrees && !divides && self.is_in_degrees(factor) && !matches!(factor, Expr::Num(_)),
                            env,
                        ),
                    )
                };
                Expr::Product(factors.iter().map(put).collect())
            }
            Expr::If(test, yes, no) => self.put(if test.holds(env) == Some(true) { yes } else { no }, degrees, env),
            Expr::Lookup(table, arguments) => {
                self.reading(table, &arguments.iter().map(|own| own.value(env)).collect::<Vec<_>>())
            }
            Expr::Call(function, arguments) => match (function, &arguments[..]) {
                (_, [angle]) if function.takes_angle() => function.of(self.put(angle, true, env)),
                (_, [ratio]) if function.gives_angle() => {
                    let angle = function.of(self.put(ratio, false, env));
                    if degrees {
                        angle
                    } else {
                        Expr::Product([vec![Operand::direct(angle)], per_degree(false).to_vec()].concat())
                    }
                }
                (Function::Abs, [inner @ Expr::Sym(_)]) if inner.value(env) > 0.0 => self.put(inner, degrees, env),
                (Function::Sum, [inner]) => signed_sum(at_each(inner)),
                // The student has the list in a table, and picks from it by eye.
                (Function::Min | Function::Max, [inner @ Expr::Sym(_)]) => {
                    let picked = inner.items(env).position(|value| value == expr.value(env));
                    self.put(inner, degrees, &env.at(picked.unwrap_or(0)))
                }
                (Function::Min | Function::Max, [inner]) => Some(at_each(inner))
                    .filter(|items| items.len() > 1)
                    .map_or_else(|| self.put(inner, degrees, &env.at(0)), |items| Expr::Call(*function, items)),
                (Function::Running, [_]) if item == 0 => Expr::Num(0.0),
                (Function::Running, [inner]) => {
                    let exact = Substitution::exact(self.writer, self.scheme);
                    let so_far = exact.put(&Function::Sum.of(inner.clone()), false, env);
                    let before = if let Expr::Sum(terms) = so_far {
                        Expr::Sum(terms[..item - 1].to_vec()).value(&Env::calculator())
                    } else {
                        0.0
                    };
                    signed_sum(vec![self.number(before, false, false), self.put(inner, false, &env.at(item - 1))])
                }
                (Function::Series, _) => Expr::Num(expr.value(env)),
                (Function::Front, [inner]) => self.put(inner, degrees, env),
                (Function::Rest, [inner]) => self.put(inner, degrees, &env.at(item + 1)),
                (_, [_, Expr::Sym(variable), ..]) if function.binds() => {
                    self.symbol(*variable, degrees, &env.with(*variable, expr.value(env)))
                }
                _ => expr.map_children(&mut |child| self.put(child, degrees, env)),
            },
            Expr::Sum(_) => expr.map_children(&mut |child| self.put(child, degrees, env)),
            _ => expr.map_children(&mut |child| self.put(child, false, env)),
        }
    }

    /// `[1 mm]` as `[0.03937 in]`, where `numbers` takes it so. One whose point only moves is left as it is.
    fn with_constants_converted(&self, formula: &Expr, numbers: &Expr) -> Expr {
        let Expr::Measure(si, own) = formula else {
            return formula.map_children(&mut |child| self.with_constants_converted(child, numbers));
        };
        let unit = self.scheme.unit_for(own);
        let number = self.writer.figures.chosen(unit.number_of(*si));
        let is_used = numbers
            .any(&|node| matches!(node, Expr::Printed { number: printed, in_degrees: false } if *printed == number));
        if is_used && !only_moves_the_point(own, &unit) {
            Expr::Measure(unit.to_si(number.value()), unit)
        } else {
            formula.clone()
        }
    }

    /// Whether it comes out in degrees when its angles go in in degrees.
    pub fn is_in_degrees(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Sym(id) => self.writer.own_unit(*id).is_angle(),
            Expr::Measure(_, unit) => unit.is_angle(),
            Expr::Num(number) => *number == 0.0,
            Expr::Sum(terms) => terms.iter().all(|Operand { expr: term, .. }| self.is_in_degrees(term)),
            Expr::Product(factors) => {
                factors
                    .iter()
                    .filter(|Operand { is_inverse: divides, expr: factor }| !divides && self.is_in_degrees(factor))
                    .count()
                    == 1
            }
            Expr::Call(
                Function::Abs | Function::Min | Function::Max | Function::Sum | Function::Front | Function::Rest,
                inner,
            ) => inner.iter().all(|own| self.is_in_degrees(own)),
            Expr::Call(function, arguments) => {
                function.gives_angle() || function.binds() && self.is_in_degrees(&arguments[1])
            }
            Expr::If(_, yes, no) => self.is_in_degrees(yes) && self.is_in_degrees(no),
            _ => false,
        }
    }

    fn symbol(&self, id: SymbolId, degrees: bool, env: &Env) -> Expr {
        let fixed = self.scheme.fixed.iter().find(|(own, _)| *own == id).map(|(_, unit)| unit.clone());
        let unit = if degrees {
            Unit::known("deg")
        } else {
            fixed.unwrap_or_else(|| self.scheme.unit_for(&self.writer.own_unit(id)))
        };
        if let Some(written) = self.in_trial.and_then(|in_trial| in_trial(id, &unit)) {
            self.units.borrow_mut().push(InUnit { id, si: IN_TRIAL, unit });
            return written;
        }
        let si = env.si(id);
        if self.is_exact {
            return Expr::Num(unit.number_of(si));
        }
        let number = Expr::Printed { number: self.writer.number(id, si, &unit), in_degrees: degrees };
        self.units.borrow_mut().push(InUnit { id, si, unit });
        number
    }

    /// A table's value, or the interpolation between two of its rows.
    fn reading(&self, table: &Lookup, keys: &[f64]) -> Expr {
        let unit = self.scheme.unit_for(&table.unit);
        let number = |si: f64, unit: &Unit, is_listed: bool| self.number(unit.number_of(si), is_listed, false);
        match (table.rows_at(keys), &table.key_unit, keys.last()) {
            (Some((low, Some(high))), Some(key_unit), Some(key)) => {
                let beyond_low =
                    |key: f64, is_listed: bool| number(key, key_unit, is_listed).minus(number(low.key, key_unit, true));
                let rise = number(high.value, &unit, true).minus(number(low.value, &unit, true));
                number(low.value, &unit, true)
                    .plus(rise.times(beyond_low(*key, false).over(beyond_low(high.key, true))))
            }
            _ => number(table.value(keys), &unit, true),
        }
    }

    fn number(&self, value: f64, is_chosen: bool, degrees: bool) -> Expr {
        match () {
            () if self.is_exact => Expr::Num(value),
            () if is_chosen => Expr::Printed { number: self.writer.figures.chosen(value), in_degrees: degrees },
            () => Expr::Printed { number: self.writer.figures.number(value), in_degrees: degrees },
        }
    }
}

/// `160 - 172`, and not `160 + (-172)`.
fn signed_sum(terms: Vec<Expr>) -> Expr {
    let signed = |term: Expr| match term {
        Expr::Printed { number, in_degrees: degrees } if number.is_negative() => Operand::inverse(Expr::Printed {
            number: Number { mantissa: number.mantissa[1..].into(), ..number },
            in_degrees: degrees,
        }),
        term => Operand::direct(term),
    };
    Expr::Sum(terms.into_iter().map(signed).collect())
}

impl Writer<'_> {
    pub fn target(&self, id: SymbolId, si: f64) -> Target {
        Target { si, own: self.own_unit(id), shown: self.problem.shown_unit(id) }
    }

    pub fn result(&self, target: &Target, unit: &Unit) -> Number {
        self.figures.number(unit.number_of(target.si))
    }

    /// The neatest true way to key one of these formulas, which are readings of one another.
    pub fn neatest<'e>(
        &self,
        formulas: &[Expr],
        target: &Target,
        fixed: Option<&Unit>,
        env: &Env<'e>,
    ) -> Option<(usize, Scheme<'e>, bool, Unit)> {
        let mut best: Option<(f64, (usize, Scheme, bool, Unit))> = None;
        for (place, formula) in formulas.iter().enumerate() {
            for (scheme, cost) in self.schemes(&[formula], env) {
                if best.as_ref().is_some_and(|(least, _)| *least <= cost) {
                    continue;
                }
                let exact = Substitution::exact(self, scheme);
                let degrees = target.own.is_angle() && target.shown.plain() != "rad" && exact.is_in_degrees(formula);
                let keyed = exact.put(formula, degrees, env).value(&Env::calculator());
                let own = if degrees { Unit::known("deg") } else { fixed.unwrap_or(&target.own).clone() };
                if let Some((unit, more)) = self.result_unit(&scheme, keyed, target.si, &own, &target.shown) {
                    best = best
                        .filter(|(least, _)| *least <= cost + more)
                        .or(Some((cost + more, (place, scheme, degrees, unit))));
                }
            }
        }
        best.map(|(_, choice)| choice)
    }

    pub fn calculate(
        &mut self,
        formulas: &[Expr],
        target: &Target,
        fixed: Option<&Unit>,
        env: &Env,
    ) -> Option<(usize, Calculation)> {
        let (place, scheme, degrees, unit) = self.neatest(formulas, target, fixed, env)?;
        let (formula, result) = (formulas[place].clone(), self.result(target, &unit));
        let substitution = Substitution::new(self, scheme);
        let numbers = substitution.numbers(&formula, degrees, env);
        let converted = Some(substitution.with_constants_converted(&formula, &numbers)).filter(|own| *own != formula);
        let units = substitution.units.into_inner();
        self.note_units(units);
        Some((place, Calculation { formula, converted, numbers, result, unit }))
    }
}
