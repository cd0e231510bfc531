//! The tree, and ways to walk it.

use std::sync::Arc;

use super::{Function, Lookup, SymbolSet};
use crate::index::index_type;
use crate::quantity::{Number, Unit, same};

index_type! {
    /// An index into a problem's symbols: the method's, and then the user's.
    SymbolId
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// A constant of the formula.
    Num(f64),
    /// A constant with a unit; the number is in SI.
    Measure(f64, Unit),
    Pi,
    Sym(SymbolId),
    /// A value put in for a symbol, as printed.
    Printed {
        number: Number,
        in_degrees: bool,
    },

    Sum(Vec<Operand>),

    Product(Vec<Operand>),
    Power(Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
    If(Box<Comparison>, Box<Expr>, Box<Expr>),
    Lookup(Arc<Lookup>, Vec<Expr>),
}

/// A term of a sum, or a factor of a product.
#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    /// Whether it is subtracted from the sum, or divides the product.
    pub is_inverse: bool,
    pub expr: Expr,
}

impl Operand {
    pub fn new(is_inverse: bool, expr: Expr) -> Self {
        Self { is_inverse, expr }
    }

    /// One that is added, or multiplies.
    pub fn direct(expr: Expr) -> Self {
        Self::new(false, expr)
    }

    /// One that is subtracted, or divides.
    pub fn inverse(expr: Expr) -> Self {
        Self::new(true, expr)
    }

    /// Turned from direct to inverse or back, if `flips`.
    pub fn flipped_if(self, flips: bool) -> Self {
        Self::new(self.is_inverse != flips, self.expr)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub left: Expr,
    pub compare: Compare,
    pub right: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compare {
    Less,
    AtMost,
    Equal,
    AtLeast,
    Greater,
}

impl Compare {
    pub fn holds(self, left: f64, right: f64) -> bool {
        let equal = same(left, right);
        match self {
            Self::Less => left < right && !equal,
            Self::AtMost => left < right || equal,
            Self::Equal => equal,
            Self::AtLeast => left > right || equal,
            Self::Greater => left > right && !equal,
        }
    }
}

impl Comparison {
    pub fn symbols(&self) -> SymbolSet {
        self.left.symbols() | self.right.symbols()
    }

    pub fn map(&self, mut change: impl FnMut(&Expr) -> Expr) -> Self {
        Self { left: change(&self.left), compare: self.compare, right: change(&self.right) }
    }
}

impl Expr {
    pub fn times(self, other: Self) -> Self {
        Self::Product(vec![Operand::direct(self), Operand::direct(other)])
    }

    pub fn over(self, other: Self) -> Self {
        Self::Product(vec![Operand::direct(self), Operand::inverse(other)])
    }

    pub fn plus(self, other: Self) -> Self {
        Self::Sum(vec![Operand::direct(self), Operand::direct(other)])
    }

    pub fn minus(self, other: Self) -> Self {
        Self::Sum(vec![Operand::direct(self), Operand::inverse(other)])
    }

    pub fn negated(self) -> Self {
        Self::Sum(vec![Operand::inverse(self)])
    }

    pub fn raised(self, power: f64) -> Self {
        if power == 1.0 { self } else { Self::Power(Box::new(self), Box::new(Self::Num(power))) }
    }

    /// The value whose `power`th power this is.
    pub fn root(self, power: f64) -> Self {
        let is_short = |number: f64| same(1e4 * number, (1e4 * number).round());
        match power {
            1.0 => self,
            2.0 => Function::Sqrt.of(self),
            3.0 => Function::Cbrt.of(self),
            _ if power < 0.0 => Self::Num(1.0).over(self).tidy().root(-power),
            _ if same(1.0 / power, (1.0 / power).round()) => self.raised((1.0 / power).round()),
            // 1/1.17 is undone by 1.17, where 1.25 is still undone by 1/1.25.
            _ if !is_short(power) && is_short(1.0 / power) && !is_short(3.0 * power) => {
                self.raised((1e4 / power).round() / 1e4)
            }
            _ => {
                // A power such as 10/3 is undone by 3/10, and not by a rounded decimal.
                let whole = |times: &f64| same(power * times, (power * times).round());
                let times = [1.0, 2.0, 3.0].into_iter().find(whole).unwrap_or(1.0);
                Self::Power(Box::new(self), Box::new(Self::Num(times).over(Self::Num(power * times))))
            }
        }
    }

    pub fn as_symbol(&self) -> Option<SymbolId> {
        if let Self::Sym(id) = self { Some(*id) } else { None }
    }

    pub fn each_child<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        match self {
            Self::Num(_) | Self::Measure(..) | Self::Pi | Self::Sym(_) | Self::Printed { .. } => {}
            Self::Sum(parts) | Self::Product(parts) => parts.iter().for_each(|part| visit(&part.expr)),
            Self::Power(base, power) => [base, power].into_iter().for_each(|part| visit(part)),
            Self::Call(_, arguments) | Self::Lookup(_, arguments) => arguments.iter().for_each(visit),
            Self::If(test, yes, no) => [&test.left, &test.right, yes, no].into_iter().for_each(visit),
        }
    }

    pub fn map_children(&self, change: &mut dyn FnMut(&Self) -> Self) -> Self {
        let mut changed =
            |parts: &[Operand]| parts.iter().map(|part| Operand::new(part.is_inverse, change(&part.expr))).collect();
        match self {
            Self::Num(_) | Self::Measure(..) | Self::Pi | Self::Sym(_) | Self::Printed { .. } => self.clone(),
            Self::Sum(terms) => Self::Sum(changed(terms)),
            Self::Product(factors) => Self::Product(changed(factors)),
            Self::Power(base, power) => Self::Power(Box::new(change(base)), Box::new(change(power))),
            Self::Call(function, arguments) => Self::Call(*function, arguments.iter().map(change).collect()),
            Self::Lookup(table, arguments) => Self::Lookup(table.clone(), arguments.iter().map(change).collect()),
            Self::If(test, yes, no) => {
                Self::If(Box::new(test.map(&mut *change)), Box::new(change(yes)), Box::new(change(no)))
            }
        }
    }

    /// The number of nodes for which `test` holds.
    pub fn count(&self, test: &dyn Fn(&Self) -> bool) -> usize {
        let mut count = usize::from(test(self));
        self.each_child(&mut |child| count += child.count(test));
        count
    }

    pub fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        self.count(test) > 0
    }

    pub fn occurrences(&self, id: SymbolId) -> usize {
        self.count(&|node| node.as_symbol() == Some(id))
    }

    pub fn has(&self, id: SymbolId) -> bool {
        self.occurrences(id) > 0
    }

    pub fn symbols(&self) -> SymbolSet {
        let mut set = self.as_symbol().map_or_else(SymbolSet::default, SymbolSet::of);
        self.each_child(&mut |child| set |= child.symbols());
        match self {
            Self::Call(function, arguments) if function.binds() => set - arguments[1].symbols(),
            _ => set,
        }
    }

    pub fn substitute(&self, value_of: &dyn Fn(SymbolId) -> Option<Self>) -> Self {
        match self {
            Self::Sym(id) => value_of(*id).unwrap_or(Self::Sym(*id)),
            _ => self.map_children(&mut |child| child.substitute(value_of)),
        }
    }
}
