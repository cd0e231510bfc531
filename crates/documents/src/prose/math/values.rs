//! The arguments that are not maths: lengths, colours and the codes of characters.

use super::Error;
use super::arguments::Arguments;

/// Each unit of length, in ems.
const UNITS: [(&str, f32); 12] = [
    ("em", 1.0),
    ("mu", 1.0 / 18.0),
    ("ex", 0.43),
    ("mm", 0.26),
    ("cm", 2.6),
    ("in", 6.6),
    ("pc", 1.1),
    ("pt", 0.09),
    ("bp", 0.09),
    ("px", 0.07),
    ("\\fill", 1.0),
    ("\\linewidth", 40.0),
];

/// In ems: `{2cm}`, or `2cm` with no braces.
pub fn length(arguments: &mut Arguments) -> Result<f32, Error> {
    let group = arguments.group();
    let text = group.unwrap_or(arguments.rest).trim_start();
    let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || "+-. ".contains(c));
    let number = text[..text.len() - unit.len()].replace(' ', "");
    let number = if number.is_empty() && unit.starts_with('\\') { Some(1.0) } else { number.parse::<f32>().ok() };
    let (Some(number), Some((name, ems))) = (number, UNITS.iter().find(|(name, _)| unit.starts_with(name))) else {
        return Err(arguments.error("needs a length after it", "Write it with its unit, as in `{2cm}` or `{1em}`."));
    };
    if group.is_none() {
        arguments.rest = &unit[name.len()..];
    }
    Ok((number * ems).clamp(-100.0, 100.0))
}

/// A name, or `#rrggbb`.
pub fn colour(arguments: &mut Arguments) -> Result<String, Error> {
    let (model, typed) = (arguments.optional(), arguments.required()?.trim());
    let levels = |full: f32| {
        let level =
            |level: &str| Some(format!("{:02x}", (level.trim().parse::<f32>().ok()? / full * 255.0).round() as u8));
        typed.split(',').map(level).collect::<Option<String>>()
    };
    let digits = match (model, typed.strip_prefix('#')) {
        (Some("rgb"), _) => levels(1.0),
        (Some("RGB"), _) => levels(255.0),
        (Some("gray"), _) => levels(1.0).map(|level| level.repeat(3)),
        (Some("HTML"), _) => Some(typed.to_owned()),
        (None, Some(short)) if short.len() == 3 => Some(short.chars().flat_map(|digit| [digit; 2]).collect()),
        (None, Some(digits)) => Some(digits.to_owned()),
        // A tint, `yellow!30`, is set in its full colour.
        (None, None) if typed.chars().all(|c| c.is_ascii_alphanumeric() || c == '!') => {
            return Ok(typed.split('!').next().unwrap_or(typed).to_owned());
        }
        _ => None,
    };
    let digits = digits.filter(|digits| digits.len() == 6 && digits.chars().all(|c| c.is_ascii_hexdigit()));
    let unknown =
        || Error::new(typed, "This formula names an unknown colour.", "Use a common name, such as `red` or `blue`.");
    digits.map(|digits| format!("#{digits}")).ok_or_else(unknown)
}

/// What follows `\char`: `"263a`, `'101` or `65`.
pub fn character(arguments: &mut Arguments) -> Result<char, Error> {
    let radix =
        [("\"", 16), ("'", 8)].into_iter().find(|(mark, _)| arguments.take(mark)).map_or(10, |(_, radix)| radix);
    let text = arguments.rest.trim_start();
    arguments.rest = text.trim_start_matches(|c: char| c.is_digit(radix));
    let code = u32::from_str_radix(&text[..text.len() - arguments.rest.len()], radix).ok();
    let character = code.filter(|code| *code < 0xfdd0).and_then(char::from_u32).filter(|c| !c.is_control());
    character.ok_or_else(|| arguments.error("needs the number of a character", "Type the character itself."))
}
