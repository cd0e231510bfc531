//! Where a number stands in an equation: which product it is a factor of, and which terms that is added to.

use crate::expr::{Comparison, Expr, Function, Operand, SymbolId, SymbolSet};
use crate::quantity::{Number, within};

/// A product, taken apart down to its numbers, symbols, sums and functions.
pub struct Term<'e> {
    pub whole: &'e Expr,
    pub factors: Vec<Factor<'e>>,
    /// The terms that it is added to, equated with or compared with.
    pub mates: Vec<&'e Expr>,
    /// Whether it is a term of one side of the equation, and in no bracket.
    pub is_outermost: bool,
}

#[derive(Clone, Copy)]
pub struct Factor<'e> {
    pub node: &'e Expr,
    pub power: f64,
}

/// A factor that is a number.
#[derive(Clone, Copy)]
pub struct Literal<'e> {
    pub node: &'e Expr,
    pub value: f64,
    pub power: f64,
}

/// A node of a tree, known by its address, and what is to stand in its place.
pub type Edit<'e> = (&'e Expr, Expr);

impl<'e> Term<'e> {
    pub fn of(whole: &'e Expr) -> Self {
        let mut factors = Vec::new();
        gather_factors(whole, 1.0, &mut factors);
        Self { whole, factors, mates: Vec::new(), is_outermost: false }
    }

    pub fn literals(&self) -> impl Iterator<Item = Literal<'e>> + '_ {
        self.factors.iter().filter_map(|&Factor { node, power }| Some(Literal { node, value: literal(node)?, power }))
    }

    /// All its numbers, multiplied together.
    pub fn coefficient(&self) -> f64 {
        self.literals().map(|literal| libm::pow(literal.value, literal.power)).product()
    }

    pub fn pi_power(&self) -> f64 {
        let is_pi = |node: &Expr| {
            *node == Expr::Pi || matches!(node, Expr::Num(number) if within(*number, std::f64::consts::PI, 6e-4))
        };
        self.factors.iter().filter(|factor| is_pi(factor.node)).map(|factor| factor.power).sum()
    }

    /// The symbols that are factors of it.
    pub fn symbols(&self) -> impl Iterator<Item = (SymbolId, f64)> + '_ {
        self.factors.iter().filter_map(|factor| Some((factor.node.as_symbol()?, factor.power)))
    }

    /// The power of a kind of quantity in it. A sum is of the kind of its terms.
    pub fn power_of(&self, is_of_kind: &dyn Fn(&Expr) -> bool) -> f64 {
        let power_in = |node: &Expr| match &addends(node)[..] {
            _ if is_of_kind(node) => 1.0,
            [only] if std::ptr::eq(*only, node) => 0.0,
            several => first_power(several, is_of_kind),
        };
        self.factors.iter().map(|factor| factor.power * power_in(factor.node)).sum()
    }

    /// The power of a kind of quantity in the terms that it is set against.
    pub fn power_in_mates(&self, is_of_kind: &dyn Fn(&Expr) -> bool) -> f64 {
        first_power(&self.mates, is_of_kind)
    }

    /// The symbol that it is equated with, where that stands alone.
    pub fn subject(&self) -> Option<SymbolId> {
        match self.mates[..] {
            [only] if self.is_outermost => only.as_symbol(),
            _ => None,
        }
    }

    /// Whether this number is one half of a fraction such as `60/100`.
    pub fn is_percentage(&self, literal: Literal) -> bool {
        let is_pair = |above: Literal, below: Literal| {
            above.power > 0.0 && (4.5..100.0).contains(&above.value) && below.power < 0.0 && below.value == 100.0
        };
        self.literals().any(|other| is_pair(literal, other) || is_pair(other, literal))
    }
}

impl Literal<'_> {
    pub fn is_near(&self, value: f64) -> bool {
        within(self.value, value, 2e-3)
    }

    /// As it is quoted in a message.
    pub fn plain(&self) -> String {
        match self.node {
            Expr::Power(..) => format!("10^{}", libm::log10(self.value).round()),
            _ => Number::exact(self.value).keyed(),
        }
    }
}

fn first_power(terms: &[&Expr], is_of_kind: &dyn Fn(&Expr) -> bool) -> f64 {
    terms.iter().map(|term| Term::of(term).power_of(is_of_kind)).find(|power| *power != 0.0).unwrap_or(0.0)
}

/// `1000` and `10^3`.
pub fn literal(expr: &Expr) -> Option<f64> {
    match expr {
        Expr::Num(number) => Some(*number),
        Expr::Power(base, _) if **base == Expr::Num(10.0) => bare_value(expr),
        _ => None,
    }
}

/// The value of an expression that has no symbol, no unit and no angle for its result.
pub fn bare_value(expr: &Expr) -> Option<f64> {
    let has_kind = |node: &Expr| match node {
        Expr::Call(function, _) => function.gives_angle(),
        _ => matches!(node, Expr::Sym(_) | Expr::Measure(..)),
    };
    if expr.any(&has_kind) { None } else { expr.constant() }
}

/// A power whose exponent is a number, as its base and that number.
pub fn as_power(expr: &Expr) -> Option<(&Expr, f64)> {
    match expr {
        Expr::Power(base, power) if literal(expr).is_none() => Some((base, bare_value(power)?)),
        Expr::Call(Function::Sqrt, inner) => Some((&inner[0], 0.5)),
        Expr::Call(Function::Cbrt, inner) => Some((&inner[0], 1.0 / 3.0)),
        _ => None,
    }
}

fn gather_factors<'e>(expr: &'e Expr, power: f64, factors: &mut Vec<Factor<'e>>) {
    match (expr, as_power(expr)) {
        (_, Some((base, exponent))) => gather_factors(base, power * exponent, factors),
        (Expr::Product(parts), _) => {
            for Operand { is_inverse: divides, expr: part } in parts {
                gather_factors(part, if *divides { -power } else { power }, factors);
            }
        }
        (Expr::Sum(terms), _) if terms.len() == 1 => gather_factors(&terms[0].expr, power, factors),
        _ => factors.push(Factor { node: expr, power }),
    }
}

/// Whether the result of a function is of the kind of its arguments.
pub fn keeps_kind(function: Function) -> bool {
    use Function::{Abs, Front, Max, Min, Rest, Running, Sum};
    matches!(function, Abs | Min | Max | Sum | Running | Front | Rest)
}

/// The parts of an expression that must be of its kind: the terms of a sum, and the choices of `min` or `if`.
pub fn addends(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Sum(terms) => terms.iter().flat_map(|Operand { expr: term, .. }| addends(term)).collect(),
        Expr::Call(function, arguments) if keeps_kind(*function) => arguments.iter().flat_map(addends).collect(),
        Expr::If(_, yes, no) => [addends(yes), addends(no)].concat(),
        _ => vec![expr],
    }
}

pub fn each_node<'e>(expr: &'e Expr, visit: &mut dyn FnMut(&'e Expr)) {
    visit(expr);
    expr.each_child(&mut |child| each_node(child, visit));
}

pub fn nodes(comparison: &Comparison) -> Vec<&Expr> {
    let mut all = Vec::new();
    each_node(&comparison.left, &mut |node| all.push(node));
    each_node(&comparison.right, &mut |node| all.push(node));
    all
}

/// Each set of terms that must be of one kind, the two sides of the equation first.
pub fn groups(comparison: &Comparison) -> Vec<Vec<&Expr>> {
    fn sides(test: &Comparison) -> Vec<&Expr> {
        [addends(&test.left), addends(&test.right)].concat()
    }
    let mut groups = vec![sides(comparison)];
    for node in nodes(comparison) {
        if let Expr::If(test, ..) = node {
            groups.push(sides(test));
        }
    }
    let mut next = 0;
    while let Some(group) = groups.get(next).cloned() {
        for Factor { node, .. } in group.into_iter().flat_map(|term| Term::of(term).factors) {
            match &addends(node)[..] {
                [only] if std::ptr::eq(*only, node) && literal(node).is_some() => {}
                [only] if std::ptr::eq(*only, node) => node.each_child(&mut |child| groups.push(addends(child))),
                several => groups.push(several.to_vec()),
            }
        }
        next += 1;
    }
    groups
}

/// Every term, at whatever depth.
pub fn terms(comparison: &Comparison) -> Vec<Term<'_>> {
    let mut terms = Vec::new();
    for (index, group) in groups(comparison).iter().enumerate() {
        for whole in group {
            let mates = group.iter().copied().filter(|mate| !std::ptr::eq(*mate, *whole)).collect();
            terms.push(Term { mates, is_outermost: index == 0, ..Term::of(whole) });
        }
    }
    terms
}

/// A test for the symbols of a set.
pub fn among(set: SymbolSet) -> impl Fn(&Expr) -> bool {
    move |node| node.as_symbol().is_some_and(|id| set.contains(id))
}

pub fn edited(comparison: &Comparison, edits: &[Edit]) -> Comparison {
    fn edit(expr: &Expr, edits: &[Edit]) -> Expr {
        match edits.iter().find(|(node, _)| std::ptr::eq(*node, expr)) {
            Some((_, new)) => new.clone(),
            None => expr.map_children(&mut |child| edit(child, edits)),
        }
    }
    comparison.map(|side| edit(side, edits))
}

/// Makes one fraction of each product that has changed, so that what was taken out leaves no trace.
pub fn tidied(comparison: &Comparison, original: &Comparison) -> Comparison {
    fn tidy(expr: &Expr, kept: &[&Expr]) -> Expr {
        if kept.contains(&expr) {
            return expr.clone();
        }
        match expr.map_children(&mut |child| tidy(child, kept)) {
            Expr::Power(base, _) if *base == Expr::Num(1.0) => *base,
            new => new.tidy(),
        }
    }
    comparison.map(|side| tidy(side, &nodes(original)))
}
