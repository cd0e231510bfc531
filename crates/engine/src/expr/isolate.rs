//! Rearranges an equation for one of its symbols.

use super::simplify::product_of;
use super::{Expr, Function, Operand, SymbolId};
use crate::quantity::{Unit, same};

const MOST_TERMS: usize = 24;
const MOST_ROOTS: usize = 4;

/// Formulas for `id`, the principal one first; none where algebra cannot isolate it.
/// Squaring can bring in a false root, so the caller puts each value back in.
pub fn isolate(left: &Expr, right: &Expr, id: SymbolId) -> Vec<Expr> {
    match (left.occurrences(id), right.occurrences(id)) {
        (0, 0) => Vec::new(),
        (_, 0) => peel(left, right.clone(), id),
        (0, _) => peel(right, left.clone(), id),
        _ => collect(left, right, id),
    }
}

/// Undoes the outermost operation of `side`, which holds the unknown, on `other`, until the unknown stands alone.
fn peel(side: &Expr, other: Expr, id: SymbolId) -> Vec<Expr> {
    let split =
        |parts: &[Operand]| parts.iter().cloned().partition::<Vec<_>, _>(|Operand { expr: part, .. }| part.has(id));
    let both_signs = |inner: &Expr, value: Expr| {
        let mut roots = peel(inner, value.clone(), id);
        if roots.len() < MOST_ROOTS {
            roots.extend(peel(inner, value.negated(), id));
        }
        roots
    };
    match side {
        Expr::Sym(_) => vec![other],
        Expr::Sum(terms) => match split(terms) {
            (holding, rest) if holding.len() == 1 => {
                let Operand { is_inverse: minus, expr: inner } = &holding[0];
                let moved = rest.into_iter().map(|term| term.flipped_if(!minus));
                peel(inner, sum_of(std::iter::once(Operand::new(*minus, other)).chain(moved)), id)
            }
            _ => collect(side, &other, id),
        },
        Expr::Product(factors) => match split(factors) {
            (holding, rest) if holding.len() == 1 => {
                let Operand { is_inverse: divides, expr: inner } = &holding[0];
                let mut moved: Vec<_> = rest.into_iter().map(|factor| factor.flipped_if(!divides)).collect();
                moved.insert(0, Operand::new(*divides, other));
                peel(inner, Expr::Product(moved).tidy(), id)
            }
            _ => collect(side, &other, id),
        },
        Expr::Power(base, power) => match (base.has(id), power.has(id), power.constant()) {
            (true, false, Some(0.0)) | (true, true, _) => Vec::new(),
            (true, _, Some(power)) if power % 2.0 == 0.0 => both_signs(base, other.root(power)),
            (true, _, Some(power)) => peel(base, other.root(power), id),
            (true, _, None) => {
                peel(base, Expr::Power(Box::new(other), Box::new(Expr::Num(1.0).over((**power).clone()).tidy())), id)
            }
            _ if **base == Expr::Num(10.0) => peel(power, Function::Log10.of(other), id),
            _ => peel(power, Function::Ln.of(other).over(Function::Ln.of((**base).clone())), id),
        },
        Expr::Call(function, arguments) => {
            let inner = &arguments[0];
            match function {
                Function::Sqrt => peel(inner, other.raised(2.0), id),
                Function::Cbrt => peel(inner, other.raised(3.0), id),
                Function::Abs => both_signs(inner, other),
                Function::Ln => peel(inner, Function::Exp.of(other), id),
                Function::Exp => peel(inner, Function::Ln.of(other), id),
                Function::Log10 => peel(inner, Expr::Power(Box::new(Expr::Num(10.0)), Box::new(other)), id),
                Function::Sin => {
                    let angle = Function::Asin.of(other);
                    let supplement = Expr::Measure(std::f64::consts::PI, Unit::known("deg")).minus(angle.clone());
                    [peel(inner, angle, id), peel(inner, supplement, id)]
                        .concat()
                        .into_iter()
                        .take(MOST_ROOTS)
                        .collect()
                }
                Function::Cos => both_signs(inner, Function::Acos.of(other)),
                Function::Cosh => both_signs(inner, Function::Acosh.of(other)),
                Function::Log2 => peel(inner, Expr::Power(Box::new(Expr::Num(2.0)), Box::new(other)), id),
                _ => match (function.reciprocal_of(), function.inverse().or(function.inverse_of())) {
                    (Some(direct), _) => peel(&direct.of(inner.clone()), Expr::Num(1.0).over(other).tidy(), id),
                    (None, Some(undoing)) => peel(inner, undoing.of(other), id),
                    (None, None) => Vec::new(),
                },
            }
        }
        _ => Vec::new(),
    }
}

/// One flat sum, which starts with a positive term if it has one.
fn sum_of(terms: impl Iterator<Item = Operand>) -> Expr {
    let mut flat = Vec::new();
    for Operand { is_inverse: minus, expr: term } in terms {
        match term {
            Expr::Sum(inner) if !minus || inner.len() == 1 => {
                flat.extend(inner.into_iter().map(|term| term.flipped_if(minus)))
            }
            term => flat.push(Operand::new(minus, term)),
        }
    }
    let first_positive = flat.iter().position(|Operand { is_inverse: minus, .. }| !minus).unwrap_or(0);
    if let Some(leading) = flat.get_mut(..=first_positive) {
        leading.rotate_right(1);
    }
    Expr::Sum(flat).simplify()
}

/// A coefficient times a power of the unknown.
#[derive(Clone)]
struct Term {
    minus: bool,
    factors: Vec<Operand>,
    power: f64,
}

/// Succeeds where the terms hold just two powers of the unknown.
fn collect(left: &Expr, right: &Expr, id: SymbolId) -> Vec<Expr> {
    let Some(terms) = expand(&left.clone().minus(right.clone()), id) else { return gather_bases(left, right, id) };
    let powers = || terms.iter().map(|term| term.power);
    let (low, high) = (powers().fold(f64::INFINITY, f64::min), powers().fold(f64::NEG_INFINITY, f64::max));
    let is = |power: f64, wanted: f64| (power - wanted).abs() < 1e-9;
    if is(low, high) || !powers().all(|power| is(power, low) || is(power, high)) {
        return Vec::new();
    }
    let with_power = |power: f64| terms.iter().filter(move |term| is(term.power, power));
    let flip = with_power(high).next().is_some_and(|term| term.minus);
    let gather = |power: f64, flip: bool| {
        sum_of(with_power(power).map(|term| Operand::new(term.minus != flip, product_of(term.factors.clone()).tidy())))
    };
    let root = gather(low, !flip).over(gather(high, flip)).tidy().root(high - low);
    if same((high - low) % 2.0 + 1.0, 1.0) { vec![root.clone(), root.negated()] } else { vec![root] }
}

/// `p1*V1^n = p2*V2^n` is `(V1/V2)^n = p2/p1`. Succeeds where the unknown stands only in one exponent that bases share.
fn gather_bases(left: &Expr, right: &Expr, id: SymbolId) -> Vec<Expr> {
    let Expr::Product(factors) = left.clone().over(right.clone()).tidy() else { return Vec::new() };
    let (mut bases, mut others, mut shared) = (Vec::new(), Vec::new(), None);
    for Operand { is_inverse: divides, expr: factor } in factors {
        match factor {
            _ if !factor.has(id) => others.push(Operand::new(!divides, factor)),
            Expr::Power(base, power) if !base.has(id) && *shared.get_or_insert_with(|| power.clone()) == power => {
                bases.push(Operand::new(divides, *base));
            }
            _ => return Vec::new(),
        }
    }
    let Some(power) = shared else { return Vec::new() };
    peel(&Expr::Power(Box::new(product_of(bases).tidy()), power), product_of(others).tidy(), id)
}

fn expand(expr: &Expr, id: SymbolId) -> Option<Vec<Term>> {
    let single = |factors: Vec<Operand>, power: f64| Some(vec![Term { minus: false, factors, power }]);
    let raised = |base: &Expr, power: f64, coefficient: &dyn Fn(Expr) -> Expr| match &expand(base, id)?[..] {
        [term] if !term.minus && term.factors.is_empty() => single(Vec::new(), term.power * power),
        [term] if !term.minus => {
            single(vec![Operand::direct(coefficient(product_of(term.factors.clone())))], term.power * power)
        }
        _ => None,
    };
    let terms = match expr {
        _ if !expr.has(id) => single(vec![Operand::direct(expr.clone())], 0.0)?,
        Expr::Sym(_) => single(Vec::new(), 1.0)?,
        Expr::Sum(parts) => {
            let mut terms = Vec::new();
            for Operand { is_inverse: minus, expr: part } in parts {
                terms.extend(expand(part, id)?.into_iter().map(|term| Term { minus: term.minus != *minus, ..term }));
            }
            terms
        }
        Expr::Product(factors) => {
            let mut terms = single(Vec::new(), 0.0)?;
            for Operand { is_inverse: divides, expr: factor } in factors {
                let expanded = expand(factor, id).filter(|terms| !divides || terms.len() == 1)?;
                terms = terms
                    .iter()
                    .flat_map(|term| expanded.iter().map(|other| multiply(term, other, *divides)))
                    .collect();
                if terms.len() > MOST_TERMS {
                    return None;
                }
            }
            terms
        }
        Expr::Power(base, power) => {
            raised(base, power.constant()?, &|inner_factor| Expr::Power(Box::new(inner_factor), power.clone()))?
        }
        Expr::Call(Function::Sqrt, inner) => raised(&inner[0], 0.5, &|inner_factor| Function::Sqrt.of(inner_factor))?,
        _ => return None,
    };
    (terms.len() <= MOST_TERMS).then_some(terms)
}

fn multiply(term: &Term, other: &Term, divides: bool) -> Term {
    let added = other.factors.iter().map(|factor| factor.clone().flipped_if(divides));
    Term {
        minus: term.minus != other.minus,
        factors: term.factors.iter().cloned().chain(added).collect(),
        power: if divides { term.power - other.power } else { term.power + other.power },
    }
}
