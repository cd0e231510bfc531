//! A unit as it is printed, piece by piece.

use super::atoms::Atom;
use super::spelling::Parts;
use super::superscript;

#[derive(Clone, Copy, Debug)]
pub enum UnitToken {
    Name(&'static str),
    /// That of the name before it.
    Power(Power),
    /// A point, a stroke or a bracket.
    Sign(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub enum Power {
    Whole(i32),
    /// As in the unit of Manning's n.
    Thirds(i32),
    Decimal(f64),
}

impl Power {
    /// None for the first power, which is not printed.
    fn of(power: f64) -> Option<Self> {
        let without_noise = |power: f64| (power * 1e4).round() / 1e4;
        match (without_noise(power), (3.0 * power).round()) {
            (1.0, _) => None,
            (power, _) if power.fract() == 0.0 => Some(Self::Whole(power as i32)),
            (power, thirds) if without_noise(thirds / 3.0) == power => Some(Self::Thirds(thirds as i32)),
            (power, _) => Some(Self::Decimal(power)),
        }
    }
}

/// `N·m`, `N/mm²`, `W/(m·K)` or `s⁻¹`.
pub fn tokens(parts: &Parts, name_of: fn(&'static Atom) -> &'static str) -> Vec<UnitToken> {
    let (above, below): (Vec<_>, Vec<_>) =
        parts.iter().copied().filter(|(_, power)| *power != 0.0).partition(|(_, power)| *power > 0.0);
    let product = |factors: &[(&'static Atom, f64)], sign: f64| {
        let mut tokens = Vec::new();
        for (atom, power) in factors {
            if !tokens.is_empty() {
                tokens.push(UnitToken::Sign("·"));
            }
            tokens.push(UnitToken::Name(name_of(atom)));
            tokens.extend(Power::of(sign * power).map(UnitToken::Power));
        }
        tokens
    };
    let sign = |sign| vec![UnitToken::Sign(sign)];
    match (above.len(), below.len()) {
        (_, 0) => product(&above, 1.0),
        (0, _) => product(&below, 1.0),
        (_, 1) => [product(&above, 1.0), sign("/"), product(&below, -1.0)].concat(),
        _ => [product(&above, 1.0), sign("/("), product(&below, -1.0), sign(")")].concat(),
    }
}

pub fn in_unicode(tokens: &[UnitToken]) -> String {
    let mut text = String::new();
    for token in tokens {
        match token {
            UnitToken::Name(piece) | UnitToken::Sign(piece) => text.push_str(piece),
            UnitToken::Power(Power::Whole(power)) => text.push_str(&superscript(*power)),
            UnitToken::Power(Power::Thirds(thirds)) => text.push_str(&format!("^({thirds}/3)")),
            UnitToken::Power(Power::Decimal(power)) => text.push_str(&format!("^{power}")),
        }
    }
    text
}
