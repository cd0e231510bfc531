//! A number as Excel shows it under a format such as `0.0%`, `# ?/?` or `h:mm`.

use crate::import::pattern;

const MONTHS: &str = "January February March April May June July August September October November December";

/// The formats that a file names only by their numbers.
pub fn built_in(id: u16) -> &'static str {
    match id {
        1 => "0",
        2 => "0.00",
        3 | 37 | 38 => "#,##0",
        4 | 39 | 40 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        12 => "# ?/?",
        13 => "# ??/??",
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        18 => "h:mm AM/PM",
        19 => "h:mm:ss AM/PM",
        20 => "h:mm",
        21 => "h:mm:ss",
        22 => "yyyy-mm-dd h:mm",
        45 => "mm:ss",
        46 => "[h]:mm:ss",
        47 => "mm:ss.0",
        48 => "0.0E+0",
        _ => "",
    }
}

enum Token<'a> {
    Words(&'a str),
    /// `#,##0.00`, `mm` or `[h]`.
    Code(&'a str),
}

/// For each section: the positive numbers', the negative ones', and zero's.
fn sections(format: &str) -> Vec<Vec<Token<'_>>> {
    let token = pattern!(
        r#"(?xi) "([^"]*)" | \\(.) | \[\$([^\]-]*)[^\]]*\]
        | (general | am/pm | \[(?:h+|m+|s+)\] | y+|m+|d+|h+|s+(?:\.0+)? | (?:[\#0?]+\\?\ )?[\#0?]+/[\#0-9?]+ | [\#0?.][\#0?.,]*(?:e[+-]0+)?)
        | \[[^\]]*\] | [_*]. | (.)"#
    );
    let mut sections = vec![Vec::new()];
    for found in token.captures_iter(format) {
        let words =
            [1, 2, 3, 5].into_iter().find_map(|group| found.get(group)).map(|words| Token::Words(words.as_str()));
        match sections.last_mut() {
            Some(last) if &found[0] != ";" => {
                last.extend(words.or(found.get(4).map(|code| Token::Code(code.as_str()))))
            }
            _ => sections.push(Vec::new()),
        }
    }
    sections
}

/// A spreadsheet shows fifteen figures, and so hides the noise of its arithmetic.
fn general(value: f64) -> String {
    let value = format!("{value:.14e}").parse::<f64>().unwrap_or(value);
    if value != 0.0 && !(1e-9..1e15).contains(&value.abs()) { format!("{value:E}") } else { value.to_string() }
}

pub fn number(value: f64, format: &str) -> String {
    let sections = sections(format);
    let has_own = value < 0.0 && sections.len() > 1;
    let tokens = &sections[usize::from(has_own)];
    let codes: Vec<&str> =
        tokens.iter().filter_map(|token| if let Token::Code(code) = token { Some(*code) } else { None }).collect();
    // A format with conditions, or with words among its digits, is not followed.
    let ([code], false) = (&codes[..], format.contains("[<") || format.contains("[>")) else { return general(value) };
    let is_percent = tokens.iter().any(|token| matches!(token, Token::Words("%")))
        && !pattern!(r#""[^"]*%[^"]*"|\\%"#).is_match(format);
    let size = value.abs() * if is_percent { 100.0 } else { 1.0 };
    let digits = match code.split_once('/') {
        _ if !code.starts_with(['#', '0', '?', '.']) => general(size),
        Some((top, bottom)) => fraction(size, top.contains(' '), bottom),
        None => decimal(size, code),
    };
    let text: String =
        tokens.iter().map(|token| if let Token::Words(words) = token { *words } else { &digits }).collect();
    // Colour alone may be what marks a negative number.
    if value < 0.0 && !(has_own && text.contains(['-', '(', '−'])) { format!("-{text}") } else { text }
}

fn decimal(size: f64, code: &str) -> String {
    if let Some((mantissa, exponent)) = code.split_once(['E', 'e']) {
        let places = mantissa.split_once('.').map_or(0, |(_, places)| places.len().min(15));
        let written = format!("{size:.places$e}");
        let (mantissa, power) = written.split_once('e').unwrap_or((&written, "0"));
        let (sign, width) = (if power.starts_with('-') { '-' } else { '+' }, exponent.len().clamp(1, 5) - 1);
        return format!("{mantissa}E{sign}{:0>width$}", power.trim_start_matches('-'));
    }
    // Each comma at the end divides by a thousand.
    let size = size / 1000_f64.powi((code.len() - code.trim_end_matches(',').len()).min(9) as i32);
    let (whole_code, part_code) =
        code.trim_end_matches(',').split_once('.').unwrap_or((code.trim_end_matches(','), ""));
    let (places, width) = (part_code.len().min(15), whole_code.matches('0').count().min(30));
    // Excel rounds a half up, as it stands in decimals.
    let written = format!("{:.places$}", size * (1.0 + 4.0 * f64::EPSILON));
    let (whole, part) = written.split_once('.').unwrap_or((&written, ""));
    let part = &part[..part.trim_end_matches('0').len().max(part_code.matches('0').count().min(places))];
    let mut whole = format!("{whole:0>width$}");
    for at in (1..whole.len()).rev().skip(2).step_by(3).filter(|_| whole_code.contains(',')) {
        whole.insert(at, ',');
    }
    if part.is_empty() { whole } else { format!("{whole}.{part}") }
}

fn fraction(size: f64, is_mixed: bool, bottom_code: &str) -> String {
    let whole = if is_mixed { size.floor() } else { 0.0 };
    let (part, most) = (size - whole, 10_u32.pow(bottom_code.len().min(4) as u32));
    let error = |bottom: &f64| (part - (part * bottom).round() / bottom).abs();
    let nearest = || {
        (1..most).map(f64::from).fold(1.0, |best, next| if error(&next) < error(&best) - 1e-12 { next } else { best })
    };
    let bottom = bottom_code.parse::<f64>().ok().filter(|bottom| *bottom > 0.0).unwrap_or_else(nearest);
    match (part * bottom).round() {
        top if is_mixed && (top == 0.0 || top == bottom) => (whole + top / bottom).to_string(),
        top if whole == 0.0 => format!("{top}/{bottom}"),
        top => format!("{whole} {top}/{bottom}"),
    }
}

/// Whether it shows a time of day or a span of time, and no date.
pub fn is_time(format: &str) -> bool {
    let has = |letters: &[char]| {
        sections(format)[0]
            .iter()
            .any(|token| matches!(token, Token::Code(code) if code.to_lowercase().contains(letters)))
    };
    has(&['h', 's']) && !has(&['y', 'd'])
}

pub fn time(days: f64, format: &str) -> String {
    date([0; 3], days, if is_time(format) { format } else { "[h]:mm:ss" })
}

/// The date is a year, a month and a day. The fraction of `days` is the time.
pub fn date([year, month, day]: [u16; 3], days: f64, format: &str) -> String {
    let sections = sections(if format.is_empty() { "yyyy-mm-dd" } else { format });
    let code = |token: &Token| if let Token::Code(code) = token { Some(code.to_lowercase()) } else { None };
    let codes: Vec<String> = sections[0].iter().filter_map(code).collect();
    let exact = (days * 86_400_000.0).round() / 1000.0;
    let seconds = if format.contains("s.0") { exact } else { exact.round() } as u64;
    let (hour, name) =
        (seconds / 3600 % 24, MONTHS.split(' ').nth(usize::from(month).wrapping_sub(1)).unwrap_or("   "));
    let shown = |index: usize| {
        let code = codes[index].as_str();
        let padded = |value: u64| format!("{value:0width$}", width = code.trim_matches(['[', ']']).len().min(2));
        let is_minutes = index > 0 && codes[index - 1].contains('h')
            || codes.get(index + 1).is_some_and(|next| next.starts_with('s'));
        match code {
            "am/pm" => if hour < 12 { "AM" } else { "PM" }.to_owned(),
            "y" | "yy" => format!("{:02}", year % 100),
            "m" | "mm" => padded(if is_minutes { seconds / 60 % 60 } else { month.into() }),
            "mmm" => name[..3].to_owned(),
            "d" | "dd" => padded(day.into()),
            "h" | "hh" => padded(if codes.iter().any(|code| code == "am/pm") { (hour + 11) % 12 + 1 } else { hour }),
            "s" | "ss" => padded(seconds % 60),
            "[h]" | "[hh]" => padded(seconds / 3600),
            "[m]" | "[mm]" => padded(seconds / 60),
            "[s]" | "[ss]" => padded(seconds),
            _ if code.starts_with('s') => decimal(exact % 60.0, &code.replace('s', "0")),
            _ if code.starts_with('y') => year.to_string(),
            _ if code.starts_with('m') => name.to_owned(),
            "." => ".".to_owned(),
            _ => String::new(),
        }
    };
    let mut next = (0..codes.len()).map(shown);
    let text = sections[0].iter().map(|token| match token {
        Token::Words(words) => (*words).to_owned(),
        Token::Code(_) => next.next().unwrap_or_default(),
    });
    text.collect::<String>().trim_matches([',', ' ']).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_as_excel_shows_it() {
        let cases = [
            (0.35, "0%", "35%"),
            (0.12345, "0.0%", "12.3%"),
            (35.0, "0\"%\"", "35%"),
            (1.0 / 3.0, "# ?/?", "1/3"),
            (2.3125, "#\\ ??/??", "2 5/16"),
            (1.5, "?/?", "3/2"),
            (0.5, "# ?/8", "4/8"),
            (3.0, "# ?/?", "3"),
            (2.5, "0.00", "2.50"),
            (2.675, "0.00", "2.68"),
            (1234567.0, "#,##0", "1,234,567"),
            (-1500.0, "#,##0;(#,##0)", "(1,500)"),
            (-2.0, "0.0;[Red]0.0", "-2.0"),
            (210000.0, "0.00E+00", "2.10E+05"),
            (-0.00002, "0.0E+0", "-2.0E-5"),
            (7.0, "000", "007"),
            (40.0, "0.0\\ \"MPa\"", "40.0 MPa"),
            (5.0, "[$₹-4009]\\ #,##0.00", "₹ 5.00"),
            (0.1 + 0.2, "General", "0.3"),
            (1.6e-19, "", "1.6E-19"),
            (12.0, "@", "12"),
        ];
        for (value, format, shown) in cases {
            assert_eq!(number(value, format), shown, "{format}");
        }
    }

    #[test]
    fn a_time_or_a_date_is_as_excel_shows_it() {
        let days = (3.0 * 60.0 + 1.0) / 1440.0;
        let formats = ["h:mm", "hh:mm:ss", "h:mm AM/PM", "[mm]:ss"];
        assert_eq!(formats.map(|format| time(days, format)), ["3:01", "03:01:00", "3:01 AM", "181:00"]);
        assert_eq!(time(50.0 / 24.0 + 1.0 / 1440.0, "[h]:mm"), "50:01");
        assert_eq!(
            ["d/m", "dd.mm.yyyy", "d mmmm yy"].map(|format| date([1947, 8, 15], 0.0, format)),
            ["15/8", "15.08.1947", "15 August 47"]
        );
    }
}
