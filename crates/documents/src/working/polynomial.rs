//! Solving, on the page, an equation that has come down to one power, a quadratic or a cubic.

use solvebook_engine::expr::{Env, Expr, Function, Operand, SymbolId};
use solvebook_engine::quantity::{Number, same, within};
use solvebook_engine::solve::{Monomial, Polynomial, real_roots};

use super::figures::Figures;
use super::formulas::is_number;
use super::in_trial::Terms;
use super::neat::without_idle_numbers;
use super::outcome::Goal;
use super::phrase::{Phrase, phrase};
use super::writer::StepWriter;
use crate::prose::math::Row;
use crate::typeset;

/// A polynomial that a student can solve, in the units of the line. Its lowest power is 0.
pub enum Solvable {
    OnePower(Polynomial),
    Quadratic(Polynomial),
    Cubic(Polynomial),
}

/// The sides of the line in which the values have been put in.
pub struct Substituted {
    pub numbers: [Expr; 2],
    /// With their numbers multiplied out, if both are polynomials.
    pub collapsed: Option<[Polynomial; 2]>,
}

impl Solvable {
    pub fn of(polynomial: &Polynomial, root: f64) -> Option<Self> {
        let reduced = polynomial.reduced();
        let monic = reduced.rescaled(1.0, reduced.terms.first()?.coefficient);
        let size = |term: &Monomial| (term.coefficient * libm::pow(root.abs(), term.power)).abs();
        let largest = monic.terms.iter().map(size).fold(0.0, f64::max);
        match monic.terms[..] {
            _ if root == 0.0 || monic.value(root).is_nan() || monic.value(root).abs() > 1e-6 * largest => None,
            [_, _] => Some(Self::OnePower(monic)),
            _ if monic.as_quadratic().is_some_and(|(power, _)| power == 1.0 || root > 0.0) => {
                Some(Self::Quadratic(monic))
            }
            [Monomial { power: 3.0, .. }, ..] if monic.terms.iter().all(|term| term.power.fract() == 0.0) => {
                Some(Self::Cubic(monic))
            }
            _ => None,
        }
    }
}

fn power_of(base: Expr, power: f64) -> Expr {
    let thirds = (3.0 * power).round();
    match power {
        0.5 => Function::Sqrt.of(base),
        _ if same(thirds, 3.0 * power) && thirds % 3.0 != 0.0 => {
            Expr::Power(Box::new(base), Box::new(Expr::Num(thirds).over(Expr::Num(3.0))))
        }
        _ => base.raised((power * 1e4).round() / 1e4),
    }
}

fn terms_in(polynomial: &Polynomial, variable: &Expr, figures: &Figures) -> Expr {
    let term = |&Monomial { power, coefficient }: &Monomial| {
        let (size, raised) = (figures.printed(coefficient.abs()), power_of(variable.clone(), power.abs()));
        let term = match power {
            0.0 => size,
            _ if power < 0.0 => size.over(raised),
            _ if same(coefficient.abs(), 1.0) => raised,
            _ => size.times(raised),
        };
        Operand::new(coefficient < 0.0, term)
    };
    let mut terms: Vec<Operand> = polynomial.terms.iter().map(term).collect();
    match &terms[..] {
        [] => Expr::Num(0.0),
        [only] if !only.is_inverse => terms.remove(0).expr,
        [first, second] if first.is_inverse && !second.is_inverse => Expr::Sum(terms.into_iter().rev().collect()),
        _ => Expr::Sum(terms),
    }
}

pub fn polynomial_expr(polynomial: &Polynomial, trial: SymbolId, figures: &Figures) -> Expr {
    terms_in(polynomial, &Expr::Sym(trial), figures)
}

/// The sides of `coefficient × x^power = constant`.
fn one_power_sides(coefficient: f64, power: f64, constant: f64) -> [Polynomial; 2] {
    [Monomial { power, coefficient }, Monomial { power: 0.0, coefficient: constant }]
        .map(|term| Polynomial { terms: vec![term] })
}

impl StepWriter<'_> {
    pub fn solve_polynomial(&mut self, shape: Solvable, above: Substituted, terms: &Terms, goal: Goal) {
        let unit = &terms.unit;
        let (id, root, result) = (goal.id, unit.number_of(goal.target.si), self.context.result(goal.target, unit));
        let numbers = match shape {
            Solvable::OnePower(monic) => self.one_power(&monic, above, id, root),
            Solvable::Quadratic(monic) => self.quadratic(&monic, id, root),
            Solvable::Cubic(monic) => {
                self.cubic(&monic, terms, &result);
                return self.conclude(goal, Vec::new(), &result, unit);
            }
        };
        let numbers = without_idle_numbers(&numbers);
        self.record_line(self.context.problem.key(id), &numbers, &result);
        let worked = if is_number(&numbers) { Vec::new() } else { vec![self.maths(&numbers)] };
        self.conclude(goal, worked, &result, unit);
    }

    fn polynomial(&self, polynomial: &Polynomial, id: SymbolId) -> Row {
        self.maths(&polynomial_expr(polynomial, id, self.context.figures))
    }

    fn rounded(&self, value: f64) -> Row {
        typeset::number(&self.context.figures.number(value))
    }

    /// Prints the lines that bring the power to one side, and gives the numbers for the root.
    fn one_power(&mut self, monic: &Polynomial, above: Substituted, id: SymbolId, root: f64) -> Expr {
        let (power, constant, figures) = (monic.terms[0].power, -monic.terms[1].coefficient, self.context.figures);
        // Keeping the coefficient of the line above lets the student see where each number comes from.
        let coefficient = (above.collapsed.as_ref())
            .and_then(|[left, right]| Some(left.clone().plus(right, -1.0).terms.first()?.coefficient.abs()))
            .unwrap_or(1.0);
        let is_collected = above.collapsed.is_none();
        if is_collected {
            self.page.say(phrase!["Collecting the terms"].comma());
        }
        let sides = above.collapsed.unwrap_or_else(|| one_power_sides(1.0, power, constant));
        let line = sides.each_ref().map(|side| self.polynomial(side, id));
        let above = above.numbers.each_ref().map(|side| self.maths(side));
        let is_alone = power == 1.0 && same(coefficient, 1.0);
        match (0..2).find(|side| line[*side] == above[*side] && !is_collected) {
            _ if line == above || is_alone && sides.iter().all(|side| side.terms.len() == 1) => {}
            // One side has not changed, so the other can run on in the same line.
            Some(steady) => {
                let sides = [&above[steady], &above[1 - steady], &line[1 - steady]];
                self.page.replace_last_equation(sides.into_iter().cloned().collect());
            }
            None => self.page.equation(line.into(), false),
        }
        // The numbers of the last line are differences of these, and must be seen before they are used.
        let has_new_numbers = sides.iter().any(|side| side.terms.len() > 1)
            || power.fract() != 0.0 && sides.iter().flat_map(|side| &side.terms).all(|term| term.power.abs() != power);
        if has_new_numbers && !is_alone {
            let collected = one_power_sides(coefficient, power, constant * coefficient);
            self.page.equation(collected.iter().map(|side| self.polynomial(side, id)).collect(), false);
        }
        let quotient = match same(coefficient, 1.0) {
            true => figures.printed(constant),
            false => figures.printed(constant * coefficient).over(figures.printed(coefficient)),
        };
        let principal = quotient.root(power);
        if root < 0.0 && principal.value(&Env::default()) > 0.0 { principal.negated() } else { principal }
    }

    /// Prints the quadratic and its roots, and gives the numbers for the one that is taken.
    fn quadratic(&mut self, monic: &Polynomial, id: SymbolId, root: f64) -> Expr {
        let (power, b, c) = (monic.terms[1].power, monic.terms[1].coefficient, monic.terms[2].coefficient);
        let (taken, figures) = (libm::pow(root, power), self.context.figures);
        let other = -b - taken;
        self.page.say(phrase!["This is a quadratic in ", self.maths(&power_of(Expr::Sym(id), power))].colon());
        self.page.equation(vec![self.polynomial(monic, id), self.maths(&Expr::Num(0.0))], false);
        if within(taken, other, 1e-5) {
            self.page.say(phrase!["Its two roots are equal"].so());
            return figures.printed(-b).over(Expr::Num(2.0)).root(power);
        }
        let reason = self.why_taken(id, taken, &[other], power == 1.0);
        self.page.say(phrase!["Its roots are ", self.rounded(taken), " and ", self.rounded(other), ". ", reason]);
        let discriminant = Expr::Sum(vec![
            Operand::direct(figures.printed(b.abs()).raised(2.0)),
            Operand::new(c > 0.0, Expr::Num(4.0).times(figures.printed(c.abs()))),
        ]);
        let radical = Operand::new(taken < other, Function::Sqrt.of(discriminant));
        Expr::Sum(vec![Operand::direct(figures.printed(-b)), radical]).over(Expr::Num(2.0)).root(power)
    }

    fn cubic(&mut self, monic: &Polynomial, terms: &Terms, result: &Number) {
        let (context, figures, id, root) = (self.context, self.context.figures, terms.trial, terms.root);
        let Some((constant, varying)) = monic.terms.split_last() else { return };
        let (total, varying) = (figures.number(-constant.coefficient), Polynomial { terms: varying.to_vec() });
        let numbers = without_idle_numbers(&terms_in(&varying, &figures.printed(root), figures));
        self.page.say(phrase!["This is a cubic in ", context.symbol(id)].colon());
        let sides = [polynomial_expr(&varying, id, figures), figures.printed(-constant.coefficient)];
        terms.must_have_root(&sides);
        self.page.equation(sides.iter().map(|side| self.maths(side)).collect(), false);
        self.page.say(phrase![Phrase::common("By trial, it has the root "), typeset::number(result)].colon());
        self.record_checking_line(context.problem.key(id), &numbers, &total);
        self.page.equation(vec![self.maths(&numbers), typeset::number(&total)], false);
        let others: Vec<f64> = real_roots(monic).into_iter().filter(|other| !within(*other, root, 1e-5)).collect();
        let lead = match others.len() {
            0 => return self.page.say(phrase!["It has no other real root"].so()),
            1 => "Its other root is ",
            _ => "Its other roots are ",
        };
        let listed = Phrase::listing(others.iter().map(|other| self.rounded(*other)));
        self.page.say(phrase![lead, listed, ". ", self.why_taken(id, root, &others, true)]);
    }

    /// `is_the_symbol` is false where the roots are of a power of it.
    fn why_taken(&self, id: SymbolId, root: f64, others: &[f64], is_the_symbol: bool) -> Phrase {
        let (context, symbol) = (self.context, self.context.problem.symbol(id));
        let rivals: Vec<f64> = others.iter().copied().filter(|other| *other > 0.0).collect();
        let exceeds =
            |other: f64, bound: &Expr| context.working_unit(id).to_si(other) > bound.value(&context.state.env());
        let taken = match &symbol.at_most {
            _ if root > 0.0 && rivals.is_empty() && (!symbol.is_signed || !is_the_symbol) => {
                return phrase!["A negative root has no meaning here"].so();
            }
            _ if root > 0.0 && rivals.is_empty() => "the positive root",
            Some(bound) if rivals.iter().all(|other| exceeds(*other, bound)) => {
                let reason = phrase!["Since ", context.symbol(id), " cannot be more than ", self.maths(bound)];
                return reason.and(", the smaller is taken").colon();
            }
            _ if rivals.iter().all(|other| *other > root) && others.len() > 1 => "the least positive root",
            _ if rivals.iter().all(|other| other.abs() > root.abs()) => "the smaller",
            _ => "the one that suits the problem",
        };
        phrase!["Taking ", taken].comma()
    }
}
