//! Reads a row of maths as a student keys it: from left to right, on a calculator that is set to degrees.
//!
//! It shares nothing with the engine's evaluator, and sees only what the page shows.

use solvebook_documents::prose::math::{Class, Node};

/// The symbols whose values the student knows.
pub type Memory<'a> = &'a [(&'a [Node], f64)];

/// None if the row holds a unit or an unknown symbol, or is no expression.
pub fn key(row: &[Node], memory: Memory) -> Option<f64> {
    let mut keys = Keys { rest: row, memory };
    let value = keys.sum()?;
    keys.rest.is_empty().then_some(value)
}

struct Keys<'a> {
    rest: &'a [Node],
    memory: Memory<'a>,
}

impl Keys<'_> {
    fn take(&mut self, sign: char) -> bool {
        let is_next = matches!(self.rest.first(), Some(Node::Symbol(next, _)) if *next == sign);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn sum(&mut self) -> Option<f64> {
        let mut total = if self.take('−') { -self.product()? } else { self.product()? };
        loop {
            if self.take('+') {
                total += self.product()?;
            } else if self.take('−') {
                total -= self.product()?;
            } else {
                return Some(total);
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.factor()?;
        loop {
            match self.rest.first() {
                None | Some(Node::Symbol('+' | '−', _)) => return Some(product),
                Some(Node::Symbol('/', _)) => {
                    self.take('/');
                    product /= self.factor()?;
                }
                // Two numbers side by side would read as one.
                Some(Node::Number(_)) => return None,
                Some(_) => {
                    self.take('×');
                    product *= self.factor()?;
                }
            }
        }
    }

    fn factor(&mut self) -> Option<f64> {
        if let [Node::Space(_), rest @ ..] = self.rest {
            self.rest = rest;
        }
        if let Some((symbol, value)) = self.memory.iter().find(|(symbol, _)| self.rest.starts_with(symbol)) {
            self.rest = &self.rest[symbol.len()..];
            return Some(*value);
        }
        let (node, rest) = self.rest.split_first()?;
        self.rest = rest;
        let memory = self.memory;
        let value = match node {
            Node::Number(digits) => digits.parse().ok()?,
            Node::Symbol('π', _) => std::f64::consts::PI,
            Node::Fraction { top, bottom, .. } => key(top, memory)? / key(bottom, memory)?,
            Node::Root { index, body } if index.is_empty() => key(body, memory)?.sqrt(),
            Node::Root { index, body } if key(index, memory)? == 3.0 => libm::cbrt(key(body, memory)?),
            Node::Fenced { open: Some('|'), body, .. } => key(body, memory)?.abs(),
            Node::Fenced { body, .. } | Node::Style(_, body) => key(body, memory)?,
            Node::Function(name) if name == "max" || name == "min" => self.extreme(name)?,
            Node::Function(name) => function(name, self.factor()?)?,
            Node::Scripts(scripts) => {
                let mut unraised = scripts.clone();
                let power = std::mem::take(&mut unraised.sup);
                match (&scripts.base[..], &scripts.sub[..]) {
                    ([Node::Function(name)], []) => match key(&power, memory)? {
                        -1.0 => inverse(name, self.factor()?)?,
                        power => libm::pow(function(name, self.factor()?)?, power),
                    },
                    ([Node::Function(name)], base) if name == "log" => {
                        libm::log(self.factor()?) / libm::log(key(base, memory)?)
                    }
                    _ if power.is_empty() => return None,
                    (base, []) if scripts.primes == 0 => {
                        let e = (base == [Node::Symbol('e', Class::Ordinary)]).then_some(std::f64::consts::E);
                        libm::pow(key(base, memory).or(e)?, key(&power, memory)?)
                    }
                    _ => libm::pow(key(&[Node::Scripts(unraised)], memory)?, key(&power, memory)?),
                }
            }
            _ => return None,
        };
        self.take('°');
        Some(value)
    }

    fn extreme(&mut self, name: &str) -> Option<f64> {
        let [Node::Fenced { body, .. }, rest @ ..] = self.rest else { return None };
        self.rest = rest;
        let items = body.split(|node| matches!(node, Node::Symbol(',', _))).map(|item| match item {
            [Node::Space(_), item @ ..] | item => key(item, self.memory),
        });
        items.collect::<Option<Vec<f64>>>()?.into_iter().reduce(if name == "max" { f64::max } else { f64::min })
    }
}

fn function(name: &str, x: f64) -> Option<f64> {
    let angle = x.to_radians();
    Some(match name {
        "sin" => libm::sin(angle),
        "cos" => libm::cos(angle),
        "tan" => libm::tan(angle),
        "cot" => 1.0 / libm::tan(angle),
        "sec" => 1.0 / libm::cos(angle),
        "cosec" | "csc" => 1.0 / libm::sin(angle),
        "sinh" => libm::sinh(x),
        "cosh" => libm::cosh(x),
        "tanh" => libm::tanh(x),
        "coth" => 1.0 / libm::tanh(x),
        "sech" => 1.0 / libm::cosh(x),
        "cosech" => 1.0 / libm::sinh(x),
        "ln" => libm::log(x),
        _ => return None,
    })
}

fn inverse(name: &str, x: f64) -> Option<f64> {
    Some(match name {
        "sin" => libm::asin(x).to_degrees(),
        "cos" => libm::acos(x).to_degrees(),
        "tan" => libm::atan(x).to_degrees(),
        "cot" => libm::atan(1.0 / x).to_degrees(),
        "sec" => libm::acos(1.0 / x).to_degrees(),
        "cosec" => libm::asin(1.0 / x).to_degrees(),
        "sinh" => libm::asinh(x),
        "cosh" => libm::acosh(x),
        "tanh" => libm::atanh(x),
        _ => return None,
    })
}
