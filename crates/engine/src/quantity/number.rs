//! Numbers as they are printed: halves round up, and zero has no sign.

/// Significant figures in a result.
pub const FIGURES: usize = 4;
/// Digits beyond these are the noise of arithmetic.
const TRUSTED: usize = 13;

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    /// `-8.097`
    pub mantissa: String,
    pub exponent: i32,
}

impl Number {
    /// To four figures, or to five where that makes it exact.
    pub fn new(value: f64) -> Self {
        Self::exact_within(value, FIGURES + 1, FIGURES)
    }

    /// A value that somebody chose, with every digit that it has.
    pub fn exact(value: f64) -> Self {
        Self::exact_within(value, 9, FIGURES)
    }

    /// In full if it has at most `exact` digits, and otherwise to `figures`.
    pub fn exact_within(value: f64, exact: usize, figures: usize) -> Self {
        if value == 0.0 || !value.is_finite() {
            return Self { mantissa: "0".into(), exponent: 0 };
        }
        let (digits, magnitude) = decimal_digits(value);
        let length = TRUSTED - (0..TRUSTED as u32).take_while(|zeros| digits % 10_u64.pow(zeros + 1) == 0).count();
        let kept = if length <= exact { length } else { figures.min(TRUSTED) };
        let before_point = magnitude - exponent_for(magnitude) + 1;
        let kept = kept.max(before_point.max(1) as usize);
        let dropped = 10_u64.pow((TRUSTED - kept) as u32);
        let mut digits = ((digits + dropped / 2) / dropped).to_string();
        let magnitude = magnitude + i32::from(digits.len() > kept);
        digits.truncate(kept);
        let exponent = exponent_for(magnitude);
        let sign = if value < 0.0 { "-" } else { "" };
        Self { mantissa: format!("{sign}{}", insert_point(&digits, magnitude - exponent + 1)), exponent }
    }

    /// What a calculator holds once it is keyed in.
    pub fn value(&self) -> f64 {
        self.keyed().parse().unwrap_or(f64::NAN)
    }

    /// The size of one unit in the last digit printed.
    pub fn last_digit(&self) -> f64 {
        let decimals = self.mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        libm::pow(10.0, f64::from(self.exponent) - decimals as f64)
    }

    pub fn is_negative(&self) -> bool {
        self.mantissa.starts_with('-')
    }

    pub fn keyed(&self) -> String {
        if self.exponent == 0 { self.mantissa.clone() } else { format!("{}e{}", self.mantissa, self.exponent) }
    }

    pub fn plain(&self) -> String {
        let mantissa = self.mantissa.replace('-', "−");
        if self.exponent == 0 { mantissa } else { format!("{mantissa} × 10{}", superscript(self.exponent)) }
    }
}

/// The trusted digits as a whole number, and the power of ten of the first.
fn decimal_digits(value: f64) -> (u64, i32) {
    let text = format!("{:.*e}", TRUSTED - 1, value.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let digits = mantissa.bytes().filter(u8::is_ascii_digit).fold(0, |all, digit| all * 10 + u64::from(digit - b'0'));
    (digits, exponent.parse().unwrap_or(0))
}

/// Engineers take powers of ten in threes.
fn exponent_for(magnitude: i32) -> i32 {
    if (-3..6).contains(&magnitude) { 0 } else { magnitude.div_euclid(3) * 3 }
}

fn insert_point(digits: &str, before_point: i32) -> String {
    match usize::try_from(before_point) {
        Ok(whole) if whole >= digits.len() => format!("{digits:0<whole$}"),
        Ok(whole) if whole > 0 => format!("{}.{}", &digits[..whole], &digits[whole..]),
        _ => format!("0.{}{digits}", "0".repeat(before_point.unsigned_abs() as usize)),
    }
}

pub fn superscript(power: i32) -> String {
    let raise = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    power.to_string().chars().map(raise).collect()
}
