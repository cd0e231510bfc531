//! A tree as TeX, with every bracket that matters and no other.

use super::{Compare, Expr, Function, Operand, SymbolId};
use crate::quantity::Number;

impl Expr {
    pub fn tex(&self, name: &dyn Fn(SymbolId) -> String) -> String {
        Printer { name, cramped: false, in_line: false }.print(self)
    }

    /// For a place in a sentence, where a fraction in brackets would be too tall.
    pub fn tex_in_line(&self, name: &dyn Fn(SymbolId) -> String) -> String {
        Printer { name, cramped: false, in_line: true }.print(self)
    }

    fn has_values(&self) -> bool {
        self.any(&|node| matches!(node, Self::Printed { .. }))
    }
}

impl Compare {
    pub fn tex(self) -> &'static str {
        match self {
            Self::Less => "\\lt",
            Self::AtMost => "\\le",
            Self::Equal => "=",
            Self::AtLeast => "\\ge",
            Self::Greater => "\\gt",
        }
    }
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    name: &'a dyn Fn(SymbolId) -> String,
    /// Inside a fraction or an exponent, where a fraction is set with a stroke.
    cramped: bool,
    in_line: bool,
}

fn bracket(tex: &str) -> String {
    let tall = tex.contains("\\frac") || tex.contains("\\sqrt");
    if tall { format!("\\left({tex}\\right)") } else { format!("({tex})") }
}

fn side(factors: &[Operand], under: bool) -> Vec<&Expr> {
    let mut flat = Vec::new();
    for Operand { expr: factor, .. } in factors.iter().filter(|Operand { is_inverse: divides, .. }| *divides == under) {
        match factor {
            Expr::Product(inner)
                if inner.iter().all(|Operand { is_inverse: divides, .. }| !divides) && !is_monomial(factor) =>
            {
                flat.extend(side(inner, false));
            }
            _ => flat.push(factor),
        }
    }
    flat
}

/// `9 t`: a value written in terms of a trial symbol.
fn is_monomial(expr: &Expr) -> bool {
    let Expr::Product(factors) = expr else { return false };
    match &factors[..] {
        [
            Operand { is_inverse: false, expr: Expr::Printed { .. } },
            Operand { is_inverse: false, expr: Expr::Sym(_) },
        ] => true,
        [
            Operand { is_inverse: false, expr: Expr::Printed { .. } },
            Operand { is_inverse: false, expr: Expr::Power(base, _) },
        ] => base.as_symbol().is_some(),
        _ => false,
    }
}

impl Printer<'_> {
    fn print(self, expr: &Expr) -> String {
        match expr {
            Expr::Num(number) => Number::exact_within(*number, 12, 12).tex(),
            Expr::Measure(si, unit) => unit.after_tex(&Number::exact(unit.number_of(*si)).tex()),
            Expr::Printed { number, in_degrees: true } if number.exponent == 0 => format!("{}^\\circ", number.tex()),
            Expr::Printed { number, .. } => number.tex(),
            Expr::Pi => "\\pi".into(),
            Expr::Sym(id) => (self.name)(*id),
            Expr::Sum(terms) => self.sum(terms),
            Expr::Product(factors) => self.product(factors),
            Expr::Power(base, power) => self.power(base, power),
            Expr::Call(function, arguments) => self.call(*function, arguments),
            Expr::If(test, yes, no) => format!(
                "\\begin{{cases}} {} & \\text{{if }} {} {} {} \\\\ {} & \\text{{otherwise}} \\end{{cases}}",
                self.print(yes),
                self.print(&test.left),
                test.compare.tex(),
                self.print(&test.right),
                self.print(no)
            ),
            Expr::Lookup(..) => "\\text{(from a table)}".into(),
        }
    }

    fn sum(self, terms: &[Operand]) -> String {
        let mut tex = String::new();
        for Operand { is_inverse: minus, expr: term } in terms {
            let (first, own) = (tex.is_empty(), self.print(term));
            let needs_bracket = (*minus || !first) && (own.starts_with('-') || matches!(term, Expr::Sum(_)));
            tex += match (first, minus) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            tex += &if needs_bracket { bracket(&own) } else { own };
        }
        tex
    }

    fn product(self, factors: &[Operand]) -> String {
        let (above, below) = (side(factors, false), side(factors, true));
        let crosses = factors.iter().any(|Operand { expr: factor, .. }| factor.has_values());
        if below.is_empty() {
            return self.run(&above, crosses);
        }
        let inner = Self { cramped: true, ..self };
        let (top, bottom) = (inner.run(&above, crosses), inner.run(&below, crosses));
        // Two strokes in a row could be misread.
        if !self.cramped || [&top, &bottom].iter().any(|half| half.contains('/') || half.contains("\\frac")) {
            return format!("\\frac{{{top}}}{{{bottom}}}");
        }
        let is_one =
            |expr: &Expr| inner.is_atom(expr) || matches!(expr, Expr::Power(..) | Expr::Call(Function::Sqrt, _));
        let is_open = matches!(above[..], [Expr::Sum(_)]) || above.last().is_some_and(|last| is_open_call(last));
        let top = if is_open { bracket(&top) } else { top };
        let bottom =
            if matches!(below[..], [only] if is_one(only) && !is_open_call(only)) { bottom } else { bracket(&bottom) };
        format!("{top}/{bottom}")
    }

    fn is_atom(self, expr: &Expr) -> bool {
        match expr {
            Expr::Num(_) | Expr::Printed { .. } | Expr::Sym(_) => !self.print(expr).contains(['-', '/', '^', '+']),
            Expr::Pi => true,
            _ => false,
        }
    }

    /// Factors side by side. Values are always parted by ×; symbols only where they could be misread.
    fn run(self, factors: &[&Expr], crosses: bool) -> String {
        match factors {
            [] => return "1".into(),
            [only] => return self.print(only),
            _ => {}
        }
        let mut tex = String::new();
        for (index, factor) in factors.iter().enumerate() {
            let mut own = self.print(factor);
            let is_stroke =
                matches!(factor, Expr::Product(_) | Expr::Sym(_)) && !own.starts_with("\\frac") && own.contains('/');
            if matches!(factor, Expr::Sum(_)) || own.starts_with('-') || is_stroke {
                own = bracket(&own);
            }
            if let Some(before) = index.checked_sub(1).map(|index| factors[index]) {
                let is_number = |expr: &Expr| matches!(expr, Expr::Num(_) | Expr::Printed { .. } | Expr::Measure(..));
                let is_unknown = !factor.has_values() && !factor.symbols().is_empty();
                let is_multiple = matches!(before, Expr::Printed { .. })
                    && factors.len() == 2
                    && is_unknown
                    && !own.starts_with("\\frac");
                tex += match (before, factor) {
                    (Expr::Num(_), Expr::Pi) if !tex.contains('^') => " ",
                    _ if own.starts_with(|c: char| c.is_ascii_digit()) => " \\times ",
                    _ if is_multiple && own.starts_with("\\mathrm") => "\\,",
                    _ if is_multiple => " ",
                    _ if crosses => " \\times ",
                    _ if own.starts_with("\\frac") && (is_number(before) || tex.starts_with("\\frac")) => " \\times ",
                    (Expr::Measure(..), _) => " \\times ",
                    (_, Expr::Call(..)) => " ",
                    _ if is_open_call(before) && !tex.ends_with(')') => " \\times ",
                    _ if own.starts_with("\\mathrm")
                        || own.starts_with("\\Delta")
                        || matches!(before, Expr::Sym(_)) && self.print(before).starts_with("\\mathrm") =>
                    {
                        "\\,"
                    }
                    _ => " ",
                };
            }
            tex += &own;
        }
        tex
    }

    fn power(self, base: &Expr, power: &Expr) -> String {
        let exponent = Self { cramped: true, ..self }.print(power);
        let own = Self { cramped: self.cramped || self.in_line, ..self }.print(base);
        match base {
            Expr::Call(function, angle)
                if function.is_trigonometric() && matches!(power, Expr::Num(2.0 | 3.0 | 4.0)) =>
            {
                format!("{}^{{{exponent}}}{}", operator(*function), self.argument(&angle[0]))
            }
            _ if self.is_atom(base) && !own.contains('\'') && !own.starts_with("\\Delta ") => {
                format!("{own}^{{{exponent}}}")
            }
            _ => format!("{}^{{{exponent}}}", bracket(&own)),
        }
    }

    fn argument(self, argument: &Expr) -> String {
        let own = self.print(argument);
        let bare = self.is_atom(argument)
            || matches!(argument, Expr::Printed { number, in_degrees: true } if !number.is_negative() && number.exponent == 0);
        if bare { format!(" {own}") } else { bracket(&own) }
    }

    fn call(self, function: Function, arguments: &[Expr]) -> String {
        let first = || self.print(&arguments[0]);
        let all = || bracket(&arguments.iter().map(|argument| self.print(argument)).collect::<Vec<_>>().join(",\\ "));
        match function {
            Function::Sqrt => format!("\\sqrt{{{}}}", first()),
            Function::Cbrt => format!("\\sqrt[3]{{{}}}", first()),
            Function::Abs => format!("\\left\\lvert {}\\right\\rvert", first()),
            Function::Exp => format!("e^{{{}}}", Self { cramped: true, ..self }.print(&arguments[0])),
            Function::Min | Function::Max if matches!(arguments, [Expr::Sym(_)]) && !first().contains(['_', '\'']) => {
                format!("{}_{{\\mathrm{{{}}}}}", first(), function.name())
            }
            Function::Min | Function::Max => format!("\\{}{}", function.name(), all()),
            Function::Log10 => format!("\\log_{{10}}{}", self.argument(&arguments[0])),
            Function::Log2 => format!("\\log_{{2}}{}", self.argument(&arguments[0])),
            Function::Sum | Function::Running if matches!(arguments[0], Expr::Sum(_)) => format!("\\sum {}", all()),
            Function::Sum | Function::Running => format!("\\sum {}", first()),
            Function::Series => "j".into(),
            Function::Front if matches!(arguments[0], Expr::Call(Function::Running, _)) => first(),
            Function::Front => format!("{{{}}}_{{j}}", first()),
            Function::Rest => format!("{{{}}}_{{j+1}}", first()),
            Function::WhereGreatest => format!("\\operatorname{{argmax}}{}", bracket(&first())),
            Function::WhereLeast => format!("\\operatorname{{argmin}}{}", bracket(&first())),
            _ => match function.inverse_of() {
                Some(direct) => format!("{}^{{-1}}{}", operator(direct), all()),
                None => format!("{}{}", operator(function), self.argument(&arguments[0])),
            },
        }
    }
}

fn operator(function: Function) -> String {
    match function {
        Function::Cosec | Function::Sech | Function::Cosech | Function::Erf | Function::Erfc => {
            format!("\\operatorname{{{}}}", function.name())
        }
        _ => format!("\\{}", function.name()),
    }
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
