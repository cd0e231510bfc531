//! Numbers, units and quantities as maths.

use solvebook_engine::quantity::{Number, Numeral, Power, Quantity, Ratio, TypedNumber, Unit, UnitToken};

use super::row::{COMMA, DEGREE, MINUS, PLUS, SPACE, STROKE, TIMES, attach, bracketed, joined, scripted, sign, text};
use crate::prose::math::{Class, Node, Row, Scripts};

pub fn number(number: &Number) -> Row {
    if number.exponent == 0 {
        return decimal(&number.mantissa);
    }
    let power = scripted(decimal("10"), Row::new(), decimal(&number.exponent.to_string()));
    if number.mantissa == "1" { vec![power] } else { [decimal(&number.mantissa), vec![TIMES, power]].concat() }
}

/// Digits, after a minus if they have one.
pub(super) fn decimal(digits: &str) -> Row {
    match digits.strip_prefix('-') {
        Some(size) => vec![MINUS, Node::Number(size.to_owned())],
        None => vec![Node::Number(digits.to_owned())],
    }
}

/// `12, 18, 36`
pub fn list(items: impl IntoIterator<Item = Row>) -> Row {
    joined(items, &[COMMA, SPACE])
}

/// Upright, with each power on all that stands before it.
pub fn unit(unit: &Unit) -> Row {
    let (mut row, mut letters) = (Row::new(), String::new());
    for token in unit.tokens() {
        match token {
            UnitToken::Name(name) | UnitToken::Sign(name) => letters.push_str(name),
            UnitToken::Power(power) => {
                row.extend(unit_letters(std::mem::take(&mut letters)));
                let sup = match power {
                    Power::Whole(power) => decimal(&power.to_string()),
                    Power::Thirds(thirds) => [decimal(&thirds.to_string()), vec![STROKE], decimal("3")].concat(),
                    Power::Decimal(power) => decimal(&power.to_string()),
                };
                attach(&mut row, Scripts { sup, ..Scripts::default() });
            }
        }
    }
    row.extend(unit_letters(letters));
    row
}

fn unit_letters(letters: String) -> Row {
    match letters.as_str() {
        "" => Row::new(),
        "°C" => vec![DEGREE, text("C")],
        "%" => vec![sign('%')],
        _ => vec![Node::Text(letters)],
    }
}

/// `12.7 mm` and `45°`.
pub fn with_unit(mut numbers: Row, of: &Unit) -> Row {
    if of.is_named("°") {
        let has_power = numbers.iter().any(|node| matches!(node, Node::Scripts(_)));
        return if has_power { vec![bracketed(numbers), DEGREE] } else { [numbers, vec![DEGREE]].concat() };
    }
    if !of.is_none() && !of.touches_its_number() {
        numbers.push(SPACE);
    }
    numbers.extend(unit(of));
    numbers
}

/// As [`with_unit`], for one number.
pub fn measure(value: &Number, unit: &Unit) -> Row {
    with_unit(number(value), unit)
}

/// As it was typed.
pub fn quantity(quantity: &Quantity) -> Row {
    match &quantity.items[..] {
        [only @ TypedNumber { numeral: Numeral::Compound(_), .. }] => typed_number(only),
        items => with_unit(list(items.iter().map(typed_number)), &quantity.unit),
    }
}

fn typed_number(typed: &TypedNumber) -> Row {
    let mut row = match typed.sign {
        "±" => vec![Node::Symbol('±', Class::Binary)],
        "+" => vec![PLUS],
        _ => Row::new(),
    };
    if typed.value < 0.0 && !matches!(typed.numeral, Numeral::Decimal(_)) {
        row.push(MINUS);
    }
    row.extend(match &typed.numeral {
        Numeral::Decimal(value) => number(value),
        Numeral::Ratio(spelt) => ratio(spelt),
        Numeral::Compound(members) => joined(members.iter().map(|(n, unit)| member(typed_number(n), unit)), &[SPACE]),
    });
    row
}

fn ratio(ratio: &Ratio) -> Row {
    let between = |first: &str, signs: &[Node], second: &str| joined([decimal(first), decimal(second)], signs);
    match ratio {
        Ratio::Fraction { whole, above, below } => {
            joined(whole.as_deref().map(decimal).into_iter().chain([between(above, &[STROKE], below)]), &[SPACE])
        }
        Ratio::Proportion(first, second) => between(first, &[Node::Symbol(':', Class::Relation)], second),
        Ratio::Slope(rise, run) => between(rise, &[SPACE, text("in"), SPACE], run),
        Ratio::OfPi { times, below } => {
            let above = [times.as_deref().map(decimal).unwrap_or_default(), vec![sign('π')]].concat();
            joined([above].into_iter().chain(below.as_deref().map(decimal)), &[STROKE])
        }
    }
}

/// The `5 ft` of `5 ft 6 in`, or the `30′` of `22° 30′`.
fn member(mut number: Row, unit: &str) -> Row {
    match unit {
        "°" => number.push(DEGREE),
        "′" => attach(&mut number, Scripts { primes: 1, ..Scripts::default() }),
        "″" => attach(&mut number, Scripts { primes: 2, ..Scripts::default() }),
        word => number.extend([SPACE, text(word)]),
    }
    number
}

/// `69° 34′ 10″`, from the degrees, the minutes and perhaps the seconds.
pub fn angle_in_parts(is_negative: bool, parts: &[u64]) -> Row {
    let members = parts.iter().zip(["°", "′", "″"]).map(|(count, unit)| member(decimal(&count.to_string()), unit));
    [Vec::from_iter(is_negative.then_some(MINUS)), joined(members, &[SPACE])].concat()
}
