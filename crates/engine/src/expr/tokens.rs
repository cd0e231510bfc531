//! Cuts a formula into its words.

use super::{Compare, ascii_name};
use crate::diagnostic::Fault;
use crate::quantity::{Quantity, plain_characters};

const LONGEST: usize = 2000;

#[derive(Clone, Debug)]
pub enum Token {
    Number(f64),
    Measure(Quantity),
    Name(String),
    Compare(Compare),
    Mark(char),
}

pub fn tokens(formula: &str) -> Result<Vec<Token>, Fault> {
    if formula.len() > LONGEST {
        return Err(Fault::new(format!("A formula may have {LONGEST} characters."), "Split it into several steps."));
    }
    let text = plain_characters(formula).replace("**", "^").replace('≤', "<=").replace('≥', ">=");
    let mut found = Vec::new();
    let mut rest = text.trim_start();
    while let Some(c) = rest.chars().next() {
        let (token, length) = match c {
            '0'..='9' | '.' => number(rest)?,
            '[' => measure(rest).unwrap_or((Token::Mark('('), 1)),
            ']' => (Token::Mark(')'), 1),
            'π' => (Token::Name("pi".into()), c.len_utf8()),
            '<' if rest.starts_with("<=") => (Token::Compare(Compare::AtMost), 2),
            '>' if rest.starts_with(">=") => (Token::Compare(Compare::AtLeast), 2),
            '<' => (Token::Compare(Compare::Less), 1),
            '>' => (Token::Compare(Compare::Greater), 1),
            '=' => (Token::Compare(Compare::Equal), if rest.starts_with("==") { 2 } else { 1 }),
            '+' | '-' | '*' | '/' | '^' | '(' | ')' | ',' | '√' | '°' => (Token::Mark(c), c.len_utf8()),
            _ if c.is_alphabetic() || c == '∆' => {
                let continues = |c: char| {
                    c.is_alphanumeric() && c != 'π' || matches!(c, '_' | '\'' | '∆' | '∞' | '\u{300}'..='\u{308}')
                };
                let length = rest.find(|c| !continues(c)).unwrap_or(rest.len());
                (Token::Name(ascii_name(&rest[..length])), length)
            }
            _ => {
                return Err(Fault::new(
                    format!("`{}` cannot stand in a formula.", c.escape_debug().to_string().replace("\\\\", "\\")),
                    "Write it as on a calculator, not in TeX: `tau = 8*W*D/(pi*d^3)`.",
                ));
            }
        };
        found.push(token);
        rest = rest[length..].trim_start();
    }
    Ok(found)
}

fn number(text: &str) -> Result<(Token, usize), Fault> {
    let digits = |text: &str| text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
    let mut length = digits(text);
    if let Some(power) = text[length..].strip_prefix(['e', 'E']) {
        let unsigned = power.strip_prefix(['+', '-']).unwrap_or(power);
        if digits(unsigned) > 0 {
            length = text.len() - unsigned.len() + digits(unsigned);
        }
    }
    match text[..length].parse::<f64>() {
        Ok(value) if value < 1e100 => Ok((Token::Number(value), length)),
        _ => Err(Fault::new(format!("`{}` is not a number.", &text[..length]), "Write it like `0.615` or `8.4e4`.")),
    }
}

/// `[1.6 mm]`. Anything else in square brackets is a bracketed formula.
fn measure(text: &str) -> Option<(Token, usize)> {
    let end = text.find(']')?;
    let inside = &text[1..end];
    let has_gap = inside.trim().split_once(' ').is_some_and(|(_, unit)| unit.starts_with(char::is_alphabetic));
    let quantity = Quantity::parse(inside)
        .ok()
        .filter(|quantity| quantity.items.len() == 1 && !quantity.unit.is_none() && !quantity.unit.could_be_symbol())?;
    (has_gap || inside.contains(['°', '%'])).then_some((Token::Measure(quantity), end + 1))
}
