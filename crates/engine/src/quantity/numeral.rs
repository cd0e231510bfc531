//! Reads a number: `1,50,000`, `0,75`, `8.4 x 10^4`, `1 1/2`.

use unicode_normalization::UnicodeNormalization;

use super::{Number, plain_characters};

/// A number, and the way in which it was written.
#[derive(Clone, Debug)]
pub struct TypedNumber {
    pub value: f64,
    /// `±`, `+`, or nothing.
    pub sign: &'static str,
    pub numeral: Numeral,
}

/// Only a decimal holds its own minus.
#[derive(Clone, Debug)]
pub enum Numeral {
    Decimal(Number),
    Ratio(Ratio),
    /// `5 ft 6 in`: each number, and the printed name of its unit.
    Compound(Vec<(TypedNumber, &'static str)>),
}

/// With its digits as they were typed.
#[derive(Clone, Debug)]
pub enum Ratio {
    /// `4/3` or `1 1/2`.
    Fraction { whole: Option<String>, above: String, below: String },
    /// `3:1`
    Proportion(String, String),
    /// `1 in 20`
    Slope(String, String),
    /// `2π/3`
    OfPi { times: Option<String>, below: Option<String> },
}

impl TypedNumber {
    pub(super) fn plain(&self) -> String {
        let sign = if self.value < 0.0 { "−" } else { self.sign };
        match &self.numeral {
            Numeral::Decimal(number) => format!("{}{}", self.sign, number.plain()),
            Numeral::Ratio(ratio) => format!("{sign}{}", ratio.plain()),
            Numeral::Compound(members) => {
                let gap = |unit: &str| if unit.is_ascii() { " " } else { "" };
                let members = members.iter().map(|(number, unit)| format!("{}{}{unit}", number.plain(), gap(unit)));
                format!("{sign}{}", members.collect::<Vec<_>>().join(" "))
            }
        }
    }
}

impl Ratio {
    fn plain(&self) -> String {
        match self {
            Self::Fraction { whole: Some(whole), above, below } => format!("{whole} {above}/{below}"),
            Self::Fraction { whole: None, above, below } => format!("{above}/{below}"),
            Self::Proportion(first, second) => format!("{first}:{second}"),
            Self::Slope(rise, run) => format!("{rise} in {run}"),
            Self::OfPi { times, below: Some(below) } => format!("{}π/{below}", times.as_deref().unwrap_or_default()),
            Self::OfPi { times, below: None } => format!("{}π", times.as_deref().unwrap_or_default()),
        }
    }
}

/// As [`plain_characters`], with `½` spelt out and a point for the raised one of older books: `0·75`.
pub fn plain_numbers(typed: &str) -> String {
    let mut text = String::with_capacity(typed.len());
    for (at, c) in typed.char_indices() {
        let after = &typed[at + c.len_utf8()..];
        // `2·10⁵` is a product, and so is the `2·105` that pasting makes of it.
        let is_point = || {
            text.ends_with(|before: char| before.is_ascii_digit())
                && after.starts_with(|next: char| next.is_ascii_digit())
                && !after.starts_with("10")
        };
        match c {
            '·' if is_point() => text.push('.'),
            '¼'..='¾' | '⅐'..='⅞' => text.extend([' ', c].into_iter().nfkc()),
            _ => text.push(c),
        }
    }
    plain_characters(&text).replace("^o", "°").replace(" 0C", " °C")
}

pub fn read_number(text: &str) -> Option<(TypedNumber, &str)> {
    let signs = [("±", "±", 2.0), ("+/-", "±", 2.0), ("+-", "±", 2.0), ("+", "+", 1.0), ("-", "", -1.0), ("", "", 1.0)];
    let (mark, sign, factor) = signs.into_iter().find(|(mark, ..)| text.starts_with(mark))?;
    let minus = if factor < 0.0 { "-" } else { "" };
    let text = text[mark.len()..].trim_start();
    if let Some((value, ratio, rest)) = read_multiple_of_pi(text) {
        return Some((TypedNumber { value: factor * value, sign, numeral: Numeral::Ratio(ratio) }, rest));
    }
    let (digits, rest) = if text.starts_with("10^") { ("1".to_owned(), text) } else { read_digits(text)? };
    let value: f64 = digits.parse().ok()?;
    if let Some((value, ratio, rest)) = read_ratio(value, &digits, rest) {
        return Some((TypedNumber { value: factor * value, sign, numeral: Numeral::Ratio(ratio) }, rest));
    }
    let (exponent, rest) =
        read_exponent(rest, text.starts_with("10^")).or_else(|| read_scale(rest)).unwrap_or((0, rest));
    let minus = if value == 0.0 { "" } else { minus };
    let number = Number { mantissa: format!("{minus}{digits}"), exponent };
    Some((TypedNumber { value: number.value() * factor.abs(), sign, numeral: Numeral::Decimal(number) }, rest))
}

/// Whether a lone mark between these digits could group thousands: `1,250`, but not `0,250`.
pub fn could_be_thousands(before: &str, after: &str) -> bool {
    after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0')
}

/// Digits with their grouping taken out, and a point for the decimal mark.
fn read_digits(text: &str) -> Option<(String, &str)> {
    let bytes = text.as_bytes();
    let digits_from =
        |at: usize| bytes.get(at..).map_or(0, |rest| rest.iter().take_while(|b| b.is_ascii_digit()).count());
    let mut end = digits_from(0);
    loop {
        let following = digits_from(end + 1);
        let groups = following == 3 && end > 0 && bytes.get(end + 4) != Some(&b'/');
        match bytes.get(end) {
            Some(b'.' | b',') if following > 0 => end += 1 + following,
            Some(b' ' | b'\'') if groups => end += 4,
            _ => break,
        }
    }
    let (run, rest) = text.split_at(end);
    let last_mark = run.rfind(['.', ',']);
    let decimal_at = last_mark.filter(|at| {
        let (mark, other) = if bytes[*at] == b'.' { ('.', ',') } else { (',', '.') };
        let like_thousands = could_be_thousands(&run[..*at], &run[at + 1..]);
        run.matches(mark).count() == 1 && (mark == '.' || run.contains(other) || !like_thousands)
    });
    let (whole, fraction) = decimal_at.map_or((run, ""), |at| (&run[..at], &run[at + 1..]));
    let groups: Vec<&str> = whole.split([',', '.', ' ', '\'']).collect();
    let well_grouped = match groups[..] {
        [first, ref middle @ .., last] => {
            let even = |size: usize| middle.iter().all(|group| group.len() == size);
            (1..=3).contains(&first.len()) && last.len() == 3 && (even(3) || even(2))
        }
        _ => true,
    };
    let fraction_is_grouped = fraction.split_once(' ').is_none_or(|(first, _)| first.len() == 3);
    let whole = groups.concat();
    let whole = match whole.trim_start_matches('0') {
        "" => "0",
        digits => digits,
    };
    let digits =
        if fraction.is_empty() { whole.to_owned() } else { format!("{whole}.{}", fraction.replace([' ', '\''], "")) };
    let rest = rest.strip_prefix('.').filter(|after| after.starts_with(' ')).unwrap_or(rest);
    (end > 0 && well_grouped && fraction_is_grouped).then_some((digits, rest))
}

fn read_ratio<'t>(first: f64, digits: &str, rest: &'t str) -> Option<(f64, Ratio, &'t str)> {
    let under = |text: &'t str, marks: &[char]| {
        let (digits, rest) = read_digits(text.trim_start().strip_prefix(marks)?.trim_start())?;
        Some((digits.parse::<f64>().ok()?, digits, rest))
    };
    if let Some((divisor, spelt, after)) = under(rest, &['/', ':']) {
        let ratio = match rest.trim_start().starts_with(':') {
            true => Ratio::Proportion(digits.to_owned(), spelt),
            false => Ratio::Fraction { whole: None, above: digits.to_owned(), below: spelt },
        };
        return Some((first / divisor, ratio, after));
    }
    if let Some((divisor, "")) = rest.strip_prefix(" in ").and_then(read_digits) {
        return Some((first / divisor.parse::<f64>().ok()?, Ratio::Slope(digits.to_owned(), divisor), ""));
    }
    let (above, after) = read_digits(rest.strip_prefix([' ', '-'])?.trim_start())?;
    let (divisor, spelt, after) = under(after, &['/'])?;
    let fraction = above.parse::<f64>().ok()? / divisor;
    let mixed = Ratio::Fraction { whole: Some(digits.to_owned()), above, below: spelt };
    (fraction < 1.0 && first.fract() == 0.0).then_some((first + fraction, mixed, after))
}

/// `π/4` or `2 pi`.
fn read_multiple_of_pi(text: &str) -> Option<(f64, Ratio, &str)> {
    let (times, rest) = read_digits(text).unwrap_or((String::new(), text));
    let rest = rest.trim_start_matches([' ', '*']);
    let rest = rest
        .strip_prefix('π')
        .or_else(|| rest.strip_prefix("pi").filter(|rest| !rest.starts_with(char::is_alphabetic)))?;
    let value = times.parse().unwrap_or(1.0) * std::f64::consts::PI;
    let times = (!times.is_empty()).then_some(times);
    Some(match rest.trim_start().strip_prefix('/').and_then(|under| read_digits(under.trim_start())) {
        Some((divisor, rest)) => {
            (value / divisor.parse::<f64>().ok()?, Ratio::OfPi { times, below: Some(divisor) }, rest)
        }
        None => (value, Ratio::OfPi { times, below: None }, rest),
    })
}

/// `e4`, `x 10^4`, `* 10^(-6)`, `(10^6)`, and the `x 10-6` that is left when a raised power is pasted.
fn read_exponent(text: &str, bare: bool) -> Option<(i32, &str)> {
    let spaced = text.trim_start();
    let body = spaced.strip_prefix(['e', 'E']).or_else(|| {
        let ten = if bare { text } else { spaced.strip_prefix(['x', 'X', '*', '('])?.trim_start() };
        let raised = ten.strip_prefix("10")?.trim_start_matches([' ', ')']);
        let marked = raised.strip_prefix('^').or_else(|| raised.strip_prefix("**"));
        Some(marked.or(raised.starts_with('-').then_some(raised))?.trim_start_matches([' ', '(', '{']))
    })?;
    let unsigned = body.strip_prefix(['+', '-']).unwrap_or(body).trim_start();
    let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
    let exponent: i32 = unsigned[..unsigned.len() - rest.len()].parse::<i16>().ok()?.into();
    Some((if body.starts_with('-') { -exponent } else { exponent }, rest.trim_start_matches([')', '}'])))
}

/// `million` or `lakh`, as a power of ten.
fn read_scale(text: &str) -> Option<(i32, &str)> {
    const SCALES: [(&str, i32); 6] =
        [("thousand", 3), ("lakh", 5), ("lac", 5), ("million", 6), ("crore", 7), ("billion", 9)];
    let text = text.trim_start();
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    let (_, exponent) = SCALES.iter().find(|(name, _)| word.trim_end_matches('s').eq_ignore_ascii_case(name))?;
    Some((*exponent, rest.strip_prefix(" of ").unwrap_or(rest)))
}
