//! An expression as maths, with every bracket that matters and no other.

use solvebook_engine::expr::{Compare, Comparison, Expr, Function, Operand, SymbolId};
use solvebook_engine::quantity::Number;

use super::quantity::{decimal, list, measure, number};
use super::row::{
    DEGREE, MINUS, PLUS, STROKE, THIN_SPACE, TIMES, attach, bracketed, has_node, has_stroke, leading, scripted, sign,
    text,
};
use crate::prose::math::{Class, Layout, Node, Row, Scripts};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Displayed,
    /// Where a fraction in brackets would be too tall.
    InSentence,
}

pub fn expression(expr: &Expr, setting: Setting, symbol: &dyn Fn(SymbolId) -> Row) -> Row {
    Typesetter { symbol, setting, is_cramped: false }.row(expr)
}

pub fn comparison_sign(compare: Compare) -> Node {
    let sign = match compare {
        Compare::Less => '<',
        Compare::AtMost => '≤',
        Compare::Equal => '=',
        Compare::AtLeast => '≥',
        Compare::Greater => '>',
    };
    Node::Symbol(sign, Class::Relation)
}

#[derive(Clone, Copy)]
struct Typesetter<'a> {
    symbol: &'a dyn Fn(SymbolId) -> Row,
    setting: Setting,
    /// Inside a fraction or an exponent, where a fraction is set with a stroke.
    is_cramped: bool,
}

/// A factor of a product, once it has been set.
struct Factor<'e> {
    expr: &'e Expr,
    row: Row,
}

impl Typesetter<'_> {
    fn cramped(self) -> Self {
        Self { is_cramped: true, ..self }
    }

    fn row(self, expr: &Expr) -> Row {
        match expr {
            Expr::Num(value) => number(&Number::exact_within(*value, 12, 12)),
            Expr::Measure(si, unit) => measure(&Number::exact(unit.number_of(*si)), unit),
            Expr::Printed { number: value, in_degrees: true } if value.exponent == 0 => {
                [number(value), vec![DEGREE]].concat()
            }
            Expr::Printed { number: value, .. } => number(value),
            Expr::Pi => vec![sign('π')],
            Expr::Sym(id) => (self.symbol)(*id),
            Expr::Sum(terms) => self.sum(terms),
            Expr::Product(factors) => self.product(factors),
            Expr::Power(base, power) => self.power(base, power),
            Expr::Call(function, arguments) => self.call(*function, arguments),
            Expr::If(test, yes, no) => vec![self.cases(test, yes, no)],
            Expr::Lookup(..) => vec![text("(from a table)")],
        }
    }

    fn cases(self, test: &Comparison, yes: &Expr, no: &Expr) -> Node {
        let condition =
            [vec![text("if ")], self.row(&test.left), vec![comparison_sign(test.compare)], self.row(&test.right)];
        let rows = vec![vec![self.row(yes), condition.concat()], vec![self.row(no), vec![text("otherwise")]]];
        Node::Grid(Layout::Cases, rows)
    }

    fn sum(self, terms: &[Operand]) -> Row {
        let mut sum = Row::new();
        for Operand { is_inverse: is_subtracted, expr: term } in terms {
            let row = self.row(term);
            let operator = if *is_subtracted { Some(MINUS) } else { (!sum.is_empty()).then_some(PLUS) };
            let needs_brackets = operator.is_some() && is_sum(term, &row);
            sum.extend(operator);
            sum.extend(bracketed_if(needs_brackets, row));
        }
        sum
    }

    fn product(self, factors: &[Operand]) -> Row {
        let (above, below) = (factors_on(factors, false), factors_on(factors, true));
        let has_values = factors.iter().any(|factor| has_values(&factor.expr));
        if below.is_empty() {
            return self.side_by_side(&above, has_values);
        }
        let [top, bottom] = [&above, &below].map(|half| self.cramped().side_by_side(half, has_values));
        // Two strokes in a row could be misread.
        if !self.is_cramped || [&top, &bottom].iter().any(|half| has_stroke(half) || has_node(half, &is_fraction)) {
            return vec![Node::Fraction { top, bottom, has_bar: true }];
        }
        let top_is_open = matches!(above[..], [Expr::Sum(_)])
            || top.iter().skip(1).any(is_plus_or_minus)
            || above.last().is_some_and(|last| is_open_call(last));
        let bottom_is_one_thing = matches!(below[..], [only] if !is_open_call(only)
            && (is_atom(only, &bottom) || matches!(only, Expr::Power(..) | Expr::Call(Function::Sqrt, _))));
        [bracketed_if(top_is_open, top), vec![STROKE], bracketed_if(!bottom_is_one_thing, bottom)].concat()
    }

    /// Values are always parted by ×, and symbols only where they could be misread.
    fn side_by_side(self, factors: &[&Expr], has_values: bool) -> Row {
        match factors {
            [] => return decimal("1"),
            [only] => return self.row(only),
            _ => {}
        }
        let (mut product, mut before) = (Row::new(), None);
        for expr in factors {
            let row = self.row(expr);
            let is_quotient = matches!(expr, Expr::Product(_) | Expr::Sym(_))
                && !row.first().is_some_and(is_fraction)
                && has_stroke(&row);
            let row = bracketed_if(is_sum(expr, &row) || is_quotient, row);
            let factor = Factor { expr, row };
            if let Some(before) = &before {
                product.extend(separator(&product, before, &factor, factors.len(), has_values));
            }
            product.extend(factor.row.iter().cloned());
            before = Some(factor);
        }
        product
    }

    fn power(self, base: &Expr, power: &Expr) -> Row {
        let sup = self.cramped().row(power);
        if let Expr::Call(function, angle) = base
            && function.is_trigonometric()
            && matches!(power, Expr::Num(2.0 | 3.0 | 4.0))
        {
            return self.applied(scripted(vec![operator(*function)], Row::new(), sup), &angle[0]);
        }
        let row = if self.setting == Setting::InSentence { self.cramped() } else { self }.row(base);
        let has_primes = has_node(&row, &|node| matches!(node, Node::Scripts(scripts) if scripts.primes > 0));
        let is_change = row.len() > 1 && row[0] == sign('Δ');
        let mut row = bracketed_if(!is_atom(base, &row) || has_primes || is_change, row);
        attach(&mut row, Scripts { sup, ..Scripts::default() });
        row
    }

    /// `sin x`, `sin 30°` or `sin(a + b)`.
    fn applied(self, operator: Node, argument: &Expr) -> Row {
        let row = self.row(argument);
        let is_plain_angle = matches!(argument, Expr::Printed { number: value, in_degrees: true } if !value.is_negative() && value.exponent == 0);
        [vec![operator], bracketed_if(!is_atom(argument, &row) && !is_plain_angle, row)].concat()
    }

    fn call(self, function: Function, arguments: &[Expr]) -> Row {
        let first = || self.row(&arguments[0]);
        let all = || bracketed(list(arguments.iter().map(|argument| self.row(argument))));
        let logarithm = |base: &str| scripted(vec![Node::Function("log".into())], decimal(base), Row::new());
        let sum = Node::Symbol('∑', Class::Large);
        match function {
            Function::Sqrt => vec![Node::Root { index: Row::new(), body: first() }],
            Function::Cbrt => vec![Node::Root { index: decimal("3"), body: first() }],
            Function::Abs => vec![Node::Fenced { open: Some('|'), body: first(), close: Some('|'), grows: true }],
            Function::Exp => vec![scripted(vec![sign('e')], Row::new(), self.cramped().row(&arguments[0]))],
            Function::Min | Function::Max if matches!(arguments, [Expr::Sym(_)]) && has_room_below(&first()) => {
                let mut symbol = first();
                attach(&mut symbol, Scripts { sub: vec![text(function.name())], ..Scripts::default() });
                symbol
            }
            Function::Min | Function::Max => vec![operator(function), all()],
            Function::Log10 => self.applied(logarithm("10"), &arguments[0]),
            Function::Log2 => self.applied(logarithm("2"), &arguments[0]),
            Function::Sum | Function::Running if is_sum(&arguments[0], &first()) => vec![sum, all()],
            Function::Sum | Function::Running => [vec![sum], first()].concat(),
            Function::Series => vec![sign('j')],
            Function::Front if matches!(arguments[0], Expr::Call(Function::Running, _)) => first(),
            Function::Front => vec![scripted(first(), vec![sign('j')], Row::new())],
            Function::Rest => vec![scripted(first(), [vec![sign('j'), PLUS], decimal("1")].concat(), Row::new())],
            Function::WhereGreatest => vec![Node::Function("argmax".into()), bracketed(first())],
            Function::WhereLeast => vec![Node::Function("argmin".into()), bracketed(first())],
            _ => match function.inverse_of() {
                Some(direct) => vec![scripted(vec![operator(direct)], Row::new(), decimal("-1")), all()],
                None => self.applied(operator(function), &arguments[0]),
            },
        }
    }
}

/// What stands between two of a product's `count` factors. `so_far` ends with the first of them.
fn separator(so_far: &[Node], before: &Factor, next: &Factor, count: usize, has_values: bool) -> Option<Node> {
    let is_upright = |factor: &Factor| matches!(leading(&factor.row), Some(Node::Text(_)));
    let is_fraction_next = next.row.first().is_some_and(is_fraction);
    let follows_number = matches!(before.expr, Expr::Num(_) | Expr::Printed { .. } | Expr::Measure(..));
    let is_unknown_next = !self::has_values(next.expr) && !next.expr.symbols().is_empty();
    let is_multiple = matches!(before.expr, Expr::Printed { .. }) && count == 2 && is_unknown_next && !is_fraction_next;
    let ends_in_bracket = matches!(so_far.last(), Some(Node::Fenced { close: Some(')'), .. }));
    match (before.expr, next.expr) {
        (Expr::Num(_), Expr::Pi) if !has_node(so_far, &is_raised) => None,
        _ if matches!(leading(&next.row), Some(Node::Number(_))) => Some(TIMES),
        _ if is_multiple => is_upright(next).then_some(THIN_SPACE),
        _ if has_values => Some(TIMES),
        _ if is_fraction_next && (follows_number || so_far.first().is_some_and(is_fraction)) => Some(TIMES),
        (Expr::Measure(..), _) => Some(TIMES),
        (_, Expr::Call(..)) => None,
        _ if is_open_call(before.expr) && !ends_in_bracket => Some(TIMES),
        _ if is_upright(next) || leading(&next.row) == Some(&sign('Δ')) => Some(THIN_SPACE),
        (Expr::Sym(_), _) if is_upright(before) => Some(THIN_SPACE),
        _ => None,
    }
}

/// The factors below the line, or those above it, with plain products among them opened out.
fn factors_on(factors: &[Operand], is_below: bool) -> Vec<&Expr> {
    let mut flat = Vec::new();
    for factor in factors.iter().filter(|factor| factor.is_inverse == is_below).map(|factor| &factor.expr) {
        match factor {
            Expr::Product(inner) if inner.iter().all(|part| !part.is_inverse) && !is_monomial(inner) => {
                flat.extend(factors_on(inner, false));
            }
            _ => flat.push(factor),
        }
    }
    flat
}

/// `9 t`: a value written in terms of a trial symbol.
fn is_monomial(factors: &[Operand]) -> bool {
    let [coefficient, power] = factors else { return false };
    let base = if let Expr::Power(base, _) = &power.expr { base } else { &power.expr };
    matches!(coefficient.expr, Expr::Printed { .. }) && base.as_symbol().is_some()
}

fn has_values(expr: &Expr) -> bool {
    expr.any(&|node| matches!(node, Expr::Printed { .. }))
}

/// `cos β`, whose argument would swallow a symbol set straight after it.
fn is_open_call(expr: &Expr) -> bool {
    match expr {
        Expr::Call(function, _) => {
            function.is_trigonometric()
                || matches!(function, Function::Ln | Function::Log10 | Function::Log2 | Function::Sum)
        }
        Expr::Power(base, _) => is_open_call(base),
        _ => false,
    }
}

/// Whether `expr`, set as `row`, is a number or a symbol with no sign, stroke or power in it.
fn is_atom(expr: &Expr, row: &[Node]) -> bool {
    matches!(expr, Expr::Num(_) | Expr::Printed { .. } | Expr::Sym(_) | Expr::Pi)
        && !has_stroke(row)
        && !has_node(row, &|node| is_plus_or_minus(node) || is_raised(node))
}

fn has_room_below(symbol: &[Node]) -> bool {
    !has_node(symbol, &|node| matches!(node, Node::Scripts(scripts) if !scripts.sub.is_empty() || scripts.primes > 0))
}

fn is_raised(node: &Node) -> bool {
    *node == DEGREE || matches!(node, Node::Scripts(scripts) if !scripts.sup.is_empty())
}

fn is_fraction(node: &Node) -> bool {
    matches!(node, Node::Fraction { .. })
}

/// Whether `expr`, set as `row`, has terms or a sign. A negative number has, and so may a symbol's own TeX.
fn is_sum(expr: &Expr, row: &[Node]) -> bool {
    matches!(expr, Expr::Sum(_)) || row.iter().any(is_plus_or_minus)
}

fn is_plus_or_minus(node: &Node) -> bool {
    *node == PLUS || *node == MINUS
}

fn bracketed_if(is_needed: bool, row: Row) -> Row {
    if is_needed { vec![bracketed(row)] } else { row }
}

fn operator(function: Function) -> Node {
    Node::Function(function.name().to_owned())
}
