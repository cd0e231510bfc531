//! Builds the tree of a formula, keeping the form in which it was written.

use super::tokens::{Token, tokens};
use super::{Compare, Comparison, Expr, Function, Operand, SymbolId, is_symbol_name};
use crate::diagnostic::{Fault, nearest};
use crate::quantity::Unit;

const DEEPEST: usize = 40;
/// Each further comparison in an `if` repeats one of its branches.
const MOST_NODES: usize = 20_000;
/// Units that may follow a number with no brackets, because nobody takes them for symbols.
const BARE_UNITS: [&str; 16] =
    ["mm", "cm", "km", "deg", "rad", "rpm", "Pa", "kPa", "MPa", "GPa", "kN", "kW", "kJ", "kg", "kgf", "lbf"];

/// Sides, and the signs between them.
#[derive(Clone, Debug)]
pub struct Formula {
    pub sides: Vec<Expr>,
    pub signs: Vec<Compare>,
}

impl Formula {
    pub fn expression(mut self) -> Result<Expr, Fault> {
        let only = self.sides.pop().filter(|_| self.signs.is_empty());
        only.ok_or_else(|| Fault::new("A value is needed here, and not an equation.", "Write it with no `=`."))
    }

    pub fn comparison(self) -> Result<Comparison, Fault> {
        match (<[Expr; 2]>::try_from(self.sides), &self.signs[..]) {
            (Ok([left, right]), &[compare]) => Ok(Comparison { left, compare, right }),
            (_, []) => Err(Fault::new("This has no `=` or other sign.", "Write both sides, as in `C = D/d`.")),
            _ => Err(Fault::new(
                "This has more than one `=` or other sign.",
                "Write each equation as a step of its own.",
            )),
        }
    }
}

/// `resolve` gives each name its symbol, or says why it has none.
pub fn parse_formula(text: &str, resolve: &mut dyn FnMut(&str) -> Result<SymbolId, Fault>) -> Result<Formula, Fault> {
    let mut parser = Parser { tokens: tokens(text)?, next: 0, depth: 0, in_test: false, resolve };
    let formula = parser.formula()?;
    match parser.peek() {
        None => Ok(formula),
        Some(Token::Mark(')')) => Err(Fault::new("A `)` closes nothing.", "Count the brackets.")),
        Some(_) => Err(Fault::new(
            "The formula has something left over at its end.",
            "Use a point in decimals, and write one equation to a step.",
        )),
    }
}

struct Parser<'r> {
    tokens: Vec<Token>,
    next: usize,
    depth: usize,
    /// In the first part of an `if`, where `and` and `or` join comparisons.
    in_test: bool,
    resolve: &'r mut dyn FnMut(&str) -> Result<SymbolId, Fault>,
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.next)
    }

    fn take(&mut self, mark: char) -> bool {
        let found = matches!(self.peek(), Some(Token::Mark(next)) if *next == mark);
        self.next += usize::from(found);
        found
    }

    fn close(&mut self) -> Result<(), Fault> {
        if self.take(')') { Ok(()) } else { Err(Fault::new("A `(` is never closed.", "Count the brackets.")) }
    }

    fn formula(&mut self) -> Result<Formula, Fault> {
        let mut formula = Formula { sides: vec![self.sum()?], signs: Vec::new() };
        while let Some(&Token::Compare(compare)) = self.peek() {
            self.next += 1;
            formula.signs.push(compare);
            formula.sides.push(self.sum()?);
        }
        Ok(formula)
    }

    fn sum(&mut self) -> Result<Expr, Fault> {
        let mut terms = Vec::new();
        loop {
            let minus = self.take('-');
            if !minus && !self.take('+') && !terms.is_empty() {
                break;
            }
            terms.push(Operand::new(minus, self.product()?));
        }
        Ok(if terms.len() == 1 && !terms[0].is_inverse { terms.remove(0).expr } else { Expr::Sum(terms) })
    }

    fn product(&mut self) -> Result<Expr, Fault> {
        let mut factors = vec![Operand::direct(self.power()?)];
        let mut groups = 0;
        loop {
            let divided = factors.last().is_some_and(|factor| factor.is_inverse);
            if self.take('/') {
                factors.push(Operand::inverse(self.power()?));
                continue;
            }
            if !self.take('*') {
                match self.peek() {
                    Some(Token::Name(word)) if self.in_test && (word == "and" || word == "or") => break,
                    Some(Token::Number(_)) => {
                        return Err(Fault::new("A number follows with no sign before it.", "Put `*` between factors."));
                    }
                    Some(Token::Name(_) | Token::Measure(_) | Token::Mark('(' | '√')) if divided => {
                        return Err(Fault::new(
                            "It is not clear how much is under the `/`.",
                            "Use brackets: `a/(b*c)` or `(a/b)*c`.",
                        ));
                    }
                    Some(Token::Name(_) | Token::Measure(_) | Token::Mark('(' | '√')) => {}
                    _ => break,
                }
            }
            // `pi/32*x` is printed as a fraction and then x.
            if divided && groups < DEEPEST {
                factors = vec![Operand::direct(Expr::Product(factors))];
                groups += 1;
            }
            factors.push(Operand::direct(self.power()?));
        }
        Ok(if factors.len() == 1 { factors.remove(0).expr } else { Expr::Product(factors) })
    }

    fn power(&mut self) -> Result<Expr, Fault> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Fault::new(
                format!("Brackets may be nested {DEEPEST} deep."),
                "Split the formula into several steps.",
            ));
        }
        let mut expr = if self.take('-') { self.power()?.negated() } else { self.atom()? };
        if self.take('^') {
            expr = Expr::Power(Box::new(expr), Box::new(self.power()?));
        }
        self.depth -= 1;
        Ok(expr)
    }

    fn atom(&mut self) -> Result<Expr, Fault> {
        let token = self.peek().cloned();
        self.next += 1;
        match token {
            Some(Token::Number(number)) => Ok(self.with_unit(number)),
            Some(Token::Measure(quantity)) => Ok(Expr::Measure(quantity.si()[0], quantity.unit)),
            Some(Token::Name(name)) => self.named(&name),
            Some(Token::Mark('√')) => Ok(Function::Sqrt.of(self.power()?)),
            Some(Token::Mark('(')) => {
                let inner = self.sum()?;
                self.close().map(|()| inner)
            }
            _ => Err(Fault::new(
                "A number, a symbol or a bracket is missing.",
                "Look for a sign with nothing before or after it.",
            )),
        }
    }

    fn with_unit(&mut self, number: f64) -> Expr {
        let unit = match self.peek() {
            Some(Token::Mark('°')) => Unit::known("deg"),
            Some(Token::Name(name)) if BARE_UNITS.contains(&name.as_str()) => Unit::known(name),
            _ => return Expr::Num(number),
        };
        self.next += 1;
        if self.take('^') {
            if let Some(&Token::Number(power @ (2.0 | 3.0 | 4.0))) = self.peek() {
                self.next += 1;
                let unit = Unit::known(&format!("{}^{power}", unit.plain()));
                return Expr::Measure(unit.to_si(number), unit);
            }
            self.next -= 1;
        }
        Expr::Measure(unit.to_si(number), unit)
    }

    fn named(&mut self, name: &str) -> Result<Expr, Fault> {
        let function = Function::spelt(name);
        if let Some(function) = function.filter(|function| function.is_trigonometric())
            && let Some(raised) = self.raised_call(function)?
        {
            return Ok(raised);
        }
        let opens = matches!(self.peek(), Some(Token::Mark('(')));
        match function {
            Some(function) if opens => self.call(function),
            _ if ["sin", "cos", "tan", "sqrt", "ln"].contains(&name) => Err(Fault::new(
                format!("`{name}` needs brackets."),
                format!("Write `{name}(x)`; for its square, `{name}(x)^2`."),
            )),
            _ if name == "pi" => Ok(Expr::Pi),
            _ if name == "if" && opens => self.choice(),
            _ if name.eq_ignore_ascii_case("log") && opens => {
                Err(Fault::new("`log` may mean either logarithm.", "Write `ln` for the natural one, or `log10`."))
            }
            _ if opens && reads_like_a_function(name) => {
                let hint = match nearest(name, Function::NAMED.iter().map(|(known, _)| *known)) {
                    Some(function) => format!("Did you mean `{function}`? To multiply, write `{name}*(…)`."),
                    None => format!("To multiply, write `{name}*(…)`."),
                };
                Err(Fault::new(format!("`{name}` is not a function."), hint))
            }
            _ if !is_symbol_name(name) => Err(Fault::new(
                format!("`{name}` cannot be a symbol."),
                "Use letters and digits, with `_` before a subscript: `tau_max`.",
            )),
            _ => match (self.resolve)(name) {
                Err(_) if name == "e" && self.take('^') => Ok(Function::Exp.of(self.power()?)),
                resolved => resolved.map(Expr::Sym),
            },
        }
    }

    /// `sin^2(x)` and `tan^-1(x)`, if one comes next.
    fn raised_call(&mut self, function: Function) -> Result<Option<Expr>, Fault> {
        use Token::{Mark, Number};
        let (power, length) = match self.tokens[self.next..] {
            [Mark('^'), Number(power), Mark('('), ..] => (power, 2),
            [Mark('^'), Mark('-'), Number(1.0), Mark('('), ..] => (-1.0, 3),
            [Mark('^'), Mark('('), Mark('-'), Number(1.0), Mark(')'), Mark('('), ..] => (-1.0, 5),
            _ => return Ok(None),
        };
        let Some(called) = (if power < 0.0 { function.inverse() } else { Some(function) }) else { return Ok(None) };
        self.next += length;
        Ok(Some(self.call(called)?.raised(power.abs())))
    }

    fn arguments(&mut self) -> Result<Vec<Expr>, Fault> {
        let mut arguments = vec![self.sum()?];
        while self.take(',') {
            arguments.push(self.sum()?);
        }
        self.close().map(|()| arguments)
    }

    fn call(&mut self, function: Function) -> Result<Expr, Fault> {
        self.next += 1;
        let arguments = self.arguments()?;
        let (fits, shape) = match function {
            Function::Min | Function::Max => (true, ""),
            Function::Series => (arguments.len() == 2, "first, last"),
            _ if function.binds() => {
                let nested =
                    arguments.iter().any(|a| a.any(&|node| matches!(node, Expr::Call(inner, _) if inner.binds())));
                (matches!(arguments[..], [_, Expr::Sym(_), _, _]) && !nested, "formula, symbol, from, to")
            }
            _ => (arguments.len() == 1, "x"),
        };
        if !fits {
            let name = function.name();
            return Err(Fault::new(
                format!("`{name}` is given the wrong things."),
                format!("Write `{name}({shape})`."),
            ));
        }
        let call = Expr::Call(function, arguments);
        if list_depth(&call) > 2 {
            return Err(Fault::new(
                "Sums over lists may be nested two deep.",
                "Give the inner list a symbol of its own.",
            ));
        }
        Ok(call)
    }

    fn take_word(&mut self, word: &str) -> bool {
        let found = matches!(self.peek(), Some(Token::Name(next)) if next == word);
        self.next += usize::from(found);
        found
    }

    /// Comparisons that must all hold: `a <= d < b`, or `a <= d and x > 0`.
    fn tests(&mut self) -> Result<Vec<Comparison>, Fault> {
        let mut tests = Vec::new();
        while tests.is_empty() || self.take_word("and") {
            let Formula { sides, signs } = self.formula()?;
            if signs.is_empty() {
                return Err(misshapen_choice());
            }
            let pairs = sides.windows(2).zip(signs);
            tests.extend(pairs.map(|(pair, compare)| Comparison {
                left: pair[0].clone(),
                compare,
                right: pair[1].clone(),
            }));
        }
        Ok(tests)
    }

    /// Several comparisons become one `if` inside another.
    fn choice(&mut self) -> Result<Expr, Fault> {
        self.next += 1;
        let outer = std::mem::replace(&mut self.in_test, true);
        let mut cases = vec![self.tests()?];
        while self.take_word("or") {
            cases.push(self.tests()?);
        }
        self.in_test = outer;
        let branches = if self.take(',') { self.arguments()? } else { Vec::new() };
        let [yes, no] = <[Expr; 2]>::try_from(branches).map_err(|_| misshapen_choice())?;
        cases.into_iter().rev().try_fold(no, |no, tests| {
            tests.into_iter().rev().try_fold(yes.clone(), |yes, test| {
                Some(Expr::If(Box::new(test), Box::new(yes), Box::new(no.clone())))
                    .filter(|choice| choice.count(&|_| true) <= MOST_NODES)
                    .ok_or_else(|| {
                        Fault::new(
                            "This `if` has too many cases.",
                            "Test one bound at a time, from the least: `if(d < a, x, if(d < b, y, z))`.",
                        )
                    })
            })
        })
    }
}

fn misshapen_choice() -> Fault {
    Fault::new("`if` takes a comparison and two values.", "Write `if(a <= b, x, y)`.")
}

/// Each level multiplies the work by the length of a list.
fn list_depth(expr: &Expr) -> usize {
    let mut deepest = 0;
    expr.each_child(&mut |child| deepest = deepest.max(list_depth(child)));
    let loops = match expr {
        Expr::Call(Function::Min | Function::Max, arguments) => arguments.len() == 1,
        Expr::Call(function, _) => matches!(function, Function::Sum | Function::Running) || function.binds(),
        _ => false,
    };
    deepest + usize::from(loops)
}

/// `erf(x)` is a mistake, where `K_s(a + b)` and `tau(a + b)` are products.
fn reads_like_a_function(name: &str) -> bool {
    let is_word = name.chars().count() > 2 && name.chars().skip(1).all(|c| c.is_ascii_lowercase());
    is_word && super::NameParts::of(name).starts_with_word()
}
