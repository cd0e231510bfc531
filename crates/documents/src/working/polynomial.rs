//! Solving, on the page, an equation that has come down to one power, a quadratic or a cubic.

use solvebook_engine::diagnostic::join_words;
use solvebook_engine::expr::{Env, Expr, Function, Operand, SymbolId};
use solvebook_engine::quantity::{Number, Unit, same, within};
use solvebook_engine::solve::{Monomial, Polynomial, Step, real_roots};

use super::calculator::Target;
use super::figures::Figures;
use super::neat::without_idle_numbers;
use super::writer::Writer;

/// A polynomial that a student can solve, in the units of the line. Its lowest power is 0.
pub enum Shape {
    OnePower(Polynomial),
    Quadratic(Polynomial),
    Cubic(Polynomial),
}

impl Shape {
    pub fn of(polynomial: &Polynomial, root: f64) -> Option<Self> {
        let reduced = polynomial.reduced();
        let monic = reduced.rescaled(1.0, reduced.terms.first()?.coefficient);
        let largest = monic
            .terms
            .iter()
            .map(|Monomial { power, coefficient }| (coefficient * libm::pow(root.abs(), *power)).abs())
            .fold(0.0, f64::max);
        match monic.terms[..] {
            _ if root == 0.0 || monic.value(root).is_nan() || monic.value(root).abs() > 1e-6 * largest => None,
            [_, _] => Some(Self::OnePower(monic)),
            _ if monic.as_quadratic().is_some_and(|(power, _)| power == 1.0 || root > 0.0) => {
                Some(Self::Quadratic(monic))
            }
            [Monomial { power: 3.0, .. }, ..]
                if monic.terms.iter().all(|Monomial { power, .. }| power.fract() == 0.0) =>
            {
                Some(Self::Cubic(monic))
            }
            _ => None,
        }
    }
}

fn printed(value: f64, figures: &Figures) -> Expr {
    Expr::Printed { number: figures.number(value), in_degrees: false }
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
        let (size, raised) = (printed(coefficient.abs(), figures), power_of(variable.clone(), power.abs()));
        let term = match power {
            0.0 => size,
            _ if power < 0.0 => size.over(raised),
            _ if same(coefficient.abs(), 1.0) => raised,
            _ => size.times(raised),
        };
        Operand::new(coefficient < 0.0, term)
    };
    let mut terms: Vec<Operand> = polynomial.terms.iter().map(term).collect();
    match terms[..] {
        [] => Expr::Num(0.0),
        [Operand { is_inverse: false, .. }] => terms.remove(0).expr,
        [Operand { is_inverse: true, .. }, Operand { is_inverse: false, .. }] => {
            Expr::Sum(terms.into_iter().rev().collect())
        }
        _ => Expr::Sum(terms),
    }
}

pub fn polynomial_expr(polynomial: &Polynomial, trial: SymbolId, figures: &Figures) -> Expr {
    terms_in(polynomial, &Expr::Sym(trial), figures)
}

impl<'s> Writer<'s> {
    /// `collapsed` is each side of the line above with its numbers multiplied out, and `above` that line.
    pub fn solve_polynomial(
        &mut self,
        shape: Shape,
        collapsed: [Option<Polynomial>; 2],
        above: &[String],
        (id, unit): (SymbolId, &Unit),
        target: &Target,
        step: Option<&'s Step>,
    ) {
        let (root, result) = (unit.number_of(target.si), self.result(target, unit));
        let (symbol, key) = (self.symbol_tex(id), self.problem.key(id));
        let numbers = match shape {
            Shape::OnePower(monic) => self.one_power(&monic, collapsed, above, (id, root)),
            Shape::Quadratic(monic) => self.quadratic(&monic, (id, root)),
            Shape::Cubic(monic) => {
                self.cubic(&monic, (id, root), &result);
                return self.conclude(id, vec![symbol], (&result, unit), target, step);
            }
        };
        let numbers = without_idle_numbers(&numbers);
        self.line(key, &numbers, &result, false);
        let shown = (!matches!(numbers, Expr::Printed { .. } | Expr::Num(_))).then(|| self.tex(&numbers));
        self.conclude(id, std::iter::once(symbol).chain(shown).collect(), (&result, unit), target, step);
    }

    fn one_power(
        &mut self,
        monic: &Polynomial,
        collapsed: [Option<Polynomial>; 2],
        above: &[String],
        (id, root): (SymbolId, f64),
    ) -> Expr {
        let (power, constant) = (monic.terms[0].power, -monic.terms[1].coefficient);
        let sides = if let [Some(left), Some(right)] = collapsed { Some([left, right]) } else { None };
        // Keeping the coefficient of the line above lets the student see where each number comes from.
        let coefficient = sides
            .as_ref()
            .and_then(|[left, right]| Some(left.clone().plus(right, -1.0).terms.first()?.coefficient.abs()))
            .unwrap_or(1.0);
        let figures = self.figures;
        let numbers = {
            let quotient = if same(coefficient, 1.0) {
                printed(constant, figures)
            } else {
                printed(constant * coefficient, figures).over(printed(coefficient, figures))
            };
            let principal = quotient.root(power);
            if root < 0.0 && principal.value(&Env::default()) > 0.0 { principal.negated() } else { principal }
        };
        let is_collected = sides.is_none();
        if is_collected {
            self.say("Collecting the terms,".into());
        }
        let sides = sides.unwrap_or_else(|| {
            [
                Polynomial { terms: vec![Monomial { power, coefficient: 1.0 }] },
                Polynomial { terms: vec![Monomial { power: 0.0, coefficient: constant }] },
            ]
        });
        let line: Vec<String> = sides.iter().map(|side| self.tex(&polynomial_expr(side, id, figures))).collect();
        let is_solved = power == 1.0 && same(coefficient, 1.0) && sides.iter().all(|side| side.terms.len() == 1);
        let steady = (0..2).find(|side| line[*side] == above[*side] && !is_collected);
        match steady {
            _ if line == above || is_solved => {}
            // One side has not changed, so the other can run on in the same line.
            Some(side) => {
                self.section().items.pop();
                self.equation(vec![above[side].clone(), above[1 - side].clone(), line[1 - side].clone()], false);
            }
            None => self.equation(line, false),
        }
        // The numbers of the last line are differences of these, and must be seen before they are used.
        let is_new = sides.iter().any(|side| side.terms.len() > 1)
            || power.fract() != 0.0
                && sides.iter().flat_map(|side| &side.terms).all(|Monomial { power: own, .. }| own.abs() != power);
        if is_new && !(power == 1.0 && same(coefficient, 1.0)) {
            let collected =
                [Monomial { power, coefficient }, Monomial { power: 0.0, coefficient: constant * coefficient }];
            let line = collected.map(|term| self.tex(&polynomial_expr(&Polynomial { terms: vec![term] }, id, figures)));
            self.equation(line.into(), false);
        }
        numbers
    }

    fn quadratic(&mut self, monic: &Polynomial, (id, root): (SymbolId, f64)) -> Expr {
        let (power, b, c) = (monic.terms[1].power, monic.terms[1].coefficient, monic.terms[2].coefficient);
        let taken = libm::pow(root, power);
        let (other, is_lesser) = (-b - taken, taken < -b - taken);
        let figures = self.figures;
        let numbers = {
            let squared = printed(b.abs(), figures).raised(2.0);
            let radical = Function::Sqrt.of(Expr::Sum(vec![
                Operand::direct(squared),
                Operand::new(c > 0.0, Expr::Num(4.0).times(printed(c.abs(), figures))),
            ]));
            let above = if within(taken, other, 1e-5) {
                printed(-b, figures)
            } else {
                Expr::Sum(vec![Operand::direct(printed(-b, figures)), Operand::new(is_lesser, radical)])
            };
            above.over(Expr::Num(2.0)).root(power)
        };
        let variable = self.tex(&power_of(Expr::Sym(id), power));
        self.say(format!("This is a quadratic in ${variable}$:"));
        self.equation(vec![self.tex(&polynomial_expr(monic, id, figures)), "0".into()], false);
        let roots = format!("Its roots are ${}$ and ${}$.", figures.number(taken).tex(), figures.number(other).tex());
        self.say(match () {
            () if within(taken, other, 1e-5) => "Its two roots are equal, so".into(),
            () => format!("{roots} {}", self.why_taken(id, taken, &[other], power == 1.0)),
        });
        numbers
    }

    fn cubic(&mut self, monic: &Polynomial, (id, root): (SymbolId, f64), result: &Number) {
        let (constant, varying) =
            monic.terms.split_last().map_or((0.0, &[][..]), |(last, rest)| (-last.coefficient, rest));
        let varying = Polynomial { terms: varying.to_vec() };
        let figures = self.figures;
        let (total, numbers) =
            (figures.number(constant), without_idle_numbers(&terms_in(&varying, &printed(root, figures), figures)));
        self.say(format!("This is a cubic in ${}$:", self.symbol_tex(id)));
        self.equation(vec![self.tex(&polynomial_expr(&varying, id, figures)), total.tex()], false);
        let others: Vec<f64> = real_roots(monic).into_iter().filter(|other| !within(*other, root, 1e-5)).collect();
        self.say(format!("By trial, it has the root ${}$:", result.tex()));
        self.line(self.problem.key(id), &numbers, &total, true);
        self.equation(vec![self.tex(&numbers), total.tex()], false);
        let listed: Vec<String> = others.iter().map(|other| format!("${}$", figures.number(*other).tex())).collect();
        self.say(match listed.len() {
            0 => "It has no other real root, so".into(),
            1 => format!("Its other root is {}. {}", listed[0], self.why_taken(id, root, &others, true)),
            _ => format!(
                "Its other roots are {}. {}",
                join_words(&listed, "and"),
                self.why_taken(id, root, &others, true)
            ),
        });
    }

    fn why_taken(&self, id: SymbolId, root: f64, others: &[f64], is_the_symbol: bool) -> String {
        let (symbol, tex) = (self.problem.symbol(id), self.symbol_tex(id));
        let rivals: Vec<f64> = others.iter().copied().filter(|other| *other > 0.0).collect();
        match &symbol.at_most {
            _ if root > 0.0 && rivals.is_empty() && (!symbol.is_signed || !is_the_symbol) => {
                "A negative root has no meaning here, so".into()
            }
            _ if root > 0.0 && rivals.is_empty() => "Taking the positive root,".into(),
            Some(bound)
                if rivals.iter().all(|other| self.own_unit(id).to_si(*other) > bound.value(&self.state.env())) =>
            {
                format!("Since ${tex}$ cannot be more than ${}$, the smaller is taken:", self.tex(bound))
            }
            _ if rivals.iter().all(|other| *other > root) && others.len() > 1 => {
                "Taking the least positive root,".into()
            }
            _ if rivals.iter().all(|other| other.abs() > root.abs()) => "Taking the smaller,".into(),
            _ => "Taking the one that suits the problem,".into(),
        }
    }
}
