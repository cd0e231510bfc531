//! The numbers and units of the siunitx package: `\SI{20}{\kilo\newton}`, `\qty{5}{mm}`, `\num{1.2e3}`, `\ang{30}`.

use super::Error;
use super::arguments::{Arguments, append};

const PREFIXES: &str = "femto=f pico=p nano=n micro=μ milli=m centi=c deci=d deca=da deka=da hecto=h kilo=k mega=M \
    giga=G tera=T peta=P";
const UNITS: &str = "metre=m meter=m gram=g kilogram=kg second=s ampere=A kelvin=K mole=mol candela=cd newton=N pascal=Pa \
    joule=J watt=W hertz=Hz volt=V ohm=Ω coulomb=C farad=F henry=H siemens=S tesla=T weber=Wb lumen=lm lux=lx \
    becquerel=Bq gray=Gy sievert=Sv katal=kat radian=rad steradian=sr degree=° arcminute=′ arcsecond=″ celsius=°C \
    degreeCelsius=°C minute=min hour=h day=d litre=L liter=L tonne=t hectare=ha bar=bar bel=B decibel=dB neper=Np \
    electronvolt=eV dalton=Da angstrom=Å percent=% knot=kn mmHg=mmHg bit=bit byte=B astronomicalunit=au \
    revolution=rev rpm=rpm inch=in foot=ft psi=psi kWh=kWh";
/// What may follow a prefix's letter in a short name such as `\kN`.
const SHORT_UNITS: &str = "m g s A K mol N Pa J W Hz V F H C T L l eV ohm dB";

/// `None` if the command is not the package's.
pub fn expand(arguments: &mut Arguments) -> Result<Option<String>, Error> {
    let command = arguments.command;
    let Some(kind) = ["SI", "qty", "num", "si", "unit", "ang"].into_iter().find_map(|stem| command.strip_prefix(stem))
    else {
        return Ok(None);
    };
    let is_compound = ["range", "list", "product"].contains(&kind) && !command.starts_with(['s', 'u', 'a']);
    if command == "sisetup" {
        return arguments.required().map(|_| Some(String::new()));
    }
    if !kind.is_empty() && !is_compound {
        return Ok(None);
    }
    arguments.optional();
    let first = arguments.required()?;
    let (numbers, last_joint) = match (command, kind) {
        ("si" | "unit", _) => return unit(first).map(Some),
        ("ang", _) => {
            let parts =
                first.split(';').zip(["°", "\\text{′}", "\\text{″}"]).filter(|(part, _)| !part.trim().is_empty());
            return Ok(Some(parts.map(|(part, sign)| number(part) + sign).collect()));
        }
        (_, "range") => (vec![first, arguments.required()?], "\\text{ to }"),
        (_, "list") => (first.split(';').collect(), "\\text{ and }"),
        (_, "product") => (first.split('x').collect(), "\\times "),
        _ => (vec![first], ""),
    };
    let before = if command == "SI" { arguments.optional().unwrap_or_default() } else { "" };
    let unit = if command.starts_with("num") { String::new() } else { unit(arguments.required()?)? };
    let mut tex = before.to_owned();
    for (index, each) in numbers.iter().enumerate() {
        append(
            &mut tex,
            match index {
                0 => "",
                _ if index + 1 == numbers.len() || kind == "product" => last_joint,
                _ => ",\\ ",
            },
        );
        append(&mut tex, &with_unit(&number(each), &unit));
    }
    Ok(Some(tex))
}

/// mhchem's `\pu{123 kJ/mol}`.
pub fn quantity(typed: &str) -> Result<String, Error> {
    let typed = typed.trim();
    let is_in_number = |(at, c): &(usize, char)| {
        let is_exponent =
            matches!(c, 'e' | 'E') && typed[at + 1..].starts_with(|c: char| c.is_ascii_digit() || "+-".contains(c));
        c.is_ascii_digit() || ".,+-".contains(*c) || *at > 0 && is_exponent
    };
    let (digits, rest) = typed.split_at(typed.char_indices().take_while(is_in_number).count());
    // There, `mol-1` and `m2` have powers.
    let mut powered = String::new();
    for factor in rest.replace("//", "/").split_inclusive([' ', '.', '*', '/']) {
        let body = factor.trim_end_matches([' ', '.', '*', '/']);
        let name = body.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
        let has_power = name.len() < body.len() && name.ends_with(char::is_alphabetic);
        powered += &if has_power {
            format!("{name}^{{{}}}{}", &body[name.len()..], &factor[body.len()..])
        } else {
            factor.into()
        };
    }
    Ok(with_unit(&number(digits), &unit(&powered)?))
}

fn with_unit(number: &str, unit: &str) -> String {
    let is_tight =
        number.is_empty() || ["", "\\mathrm{°}", "\\mathrm{\\text{′}}", "\\mathrm{\\text{″}}"].contains(&unit);
    match number.contains("\\pm") && !number.starts_with(['(', '\\']) && !unit.is_empty() {
        true => format!("({number})\\ {unit}"),
        false => [number, if is_tight { "" } else { "\\ " }, unit].concat(),
    }
}

fn number(typed: &str) -> String {
    let typed = typed.trim();
    if let Some((left, right)) = typed.split_once('x').filter(|_| !typed.contains('\\')) {
        return format!("{}\\times {}", number(left), number(&right.replace('x', "\\times ")));
    }
    let is_power = |text: &str| text.trim().parse::<i32>().is_ok();
    let (digits, power) =
        typed.rsplit_once(['e', 'E', 'd', 'D']).filter(|(_, power)| is_power(power)).unwrap_or((typed, ""));
    let digits = digits.replace("+-", "\\pm ");
    let Ok(power) = power.trim().parse::<i32>() else { return digits };
    match digits.trim() {
        sign @ ("" | "-" | "+") => format!("{sign}10^{{{power}}}"),
        digits if digits.contains("\\pm") => format!("({digits})\\times 10^{{{power}}}"),
        digits => format!("{digits}\\times 10^{{{power}}}"),
    }
}

#[derive(Default)]
struct Factor {
    symbol: String,
    power: String,
    is_below: bool,
}

impl Factor {
    fn tex(&self, sign: &str) -> String {
        let power = match (sign, &*self.power) {
            ("", "") => return self.symbol.clone(),
            (_, "") => "1",
            (_, power) => power,
        };
        format!("{}^{{{sign}{power}}}", self.symbol)
    }
}

fn looked_up(table: &'static str, name: &str) -> Option<&'static str> {
    table.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
}

fn symbol_of(name: &str) -> Option<String> {
    let is_short = |unit: &str| SHORT_UNITS.split(' ').any(|known| known == unit);
    let short = (is_short(name)
        || name.strip_prefix(['p', 'n', 'u', 'm', 'c', 'd', 'h', 'k', 'M', 'G', 'T']).is_some_and(is_short))
    .then(|| name.strip_prefix('u').map_or(name.to_owned(), |unit| format!("μ{unit}")).replace("ohm", "Ω"));
    let symbol = looked_up(UNITS, name).map(str::to_owned).or(short)?;
    Some(if symbol.starts_with(['′', '″']) { format!("\\text{{{symbol}}}") } else { symbol })
}

/// A unit in words, `\kilo\newton\per\metre\squared`, in letters, `kN/m^2`, or in both.
fn unit(typed: &str) -> Result<String, Error> {
    const DOT: &str = "\\text{·}";
    let (mut factors, mut next, mut rest) = (Vec::<Factor>::new(), Factor::default(), typed.trim());
    let mut follows_letters = false;
    while let Some(c) = rest.chars().next() {
        let mut arguments = Arguments::of(&rest[c.len_utf8()..]);
        let name = if c == '\\' { arguments.command } else { "" };
        if c != '\\' {
            arguments.rest = &rest[c.len_utf8()..];
        }
        let mut letters = None;
        match (name, factors.last_mut()) {
            ("per", _) => next.is_below = true,
            ("square", _) => next.power = "2".into(),
            ("cubic", _) => next.power = "3".into(),
            ("raiseto", _) => next.power = arguments.required()?.into(),
            ("squared", Some(last)) => last.power = "2".into(),
            ("cubed", Some(last)) => last.power = "3".into(),
            ("tothe", Some(last)) => last.power = arguments.required()?.into(),
            ("of", Some(last)) => last.symbol += &format!("_{{{}}}", arguments.required()?),
            ("cdot" | "," | " ", _) => {}
            ("", _) if ".~*· ".contains(c) => {}
            ("", Some(_)) if matches!(c, '^' | '_') => {
                let digits = arguments.rest.trim_start_matches('-').trim_start_matches(|c: char| c.is_ascii_digit());
                let (bare, after) = arguments.rest.split_at(arguments.rest.len() - digits.len());
                arguments.rest = after;
                letters = Some(format!("{c}{{{}}}", if bare.is_empty() { arguments.required()? } else { bare }));
            }
            ("", _) => letters = Some(c.to_string()),
            ("mu" | "Omega" | "circ" | "%" | "$" | "AA" | "textdegree" | "textmu", _) => {
                letters = Some(format!("\\{name} "))
            }
            ("text" | "mathrm", _) => letters = Some(format!("\\{name}{{{}}}", arguments.required()?)),
            _ => match (looked_up(PREFIXES, name), symbol_of(name)) {
                (Some(prefix), _) => next.symbol += prefix,
                (None, Some(symbol)) => {
                    next.symbol += &symbol;
                    factors.push(std::mem::take(&mut next));
                }
                _ => {
                    return Err(arguments
                        .error("is not a unit that solvebook knows", "Write the unit's letters: `\\qty{5}{kN/m}`."));
                }
            },
        }
        let is_sign = |text: &str| text.starts_with(['/', '^', '_', ')']);
        match (&letters, factors.last_mut()) {
            (Some(letters), Some(last)) if (follows_letters || is_sign(letters)) && last.power.is_empty() => {
                last.symbol += letters
            }
            (Some(letters), _) => {
                next.symbol += letters;
                factors.push(std::mem::take(&mut next));
            }
            (None, _) => {}
        }
        (follows_letters, rest) = (letters.is_some(), arguments.rest);
    }
    factors.extend((!next.symbol.is_empty()).then_some(next));
    let product = |is_below: bool, sign: &str| {
        let mut tex = String::new();
        for factor in factors.iter().filter(|factor| factor.is_below == is_below) {
            let is_joined = tex.is_empty()
                || tex.ends_with(['/', '(', '°'])
                || tex.ends_with("\\circ ")
                || factor.symbol.starts_with(['/', ')']);
            tex.extend([if is_joined { "" } else { DOT }, &factor.tex(sign)]);
        }
        tex
    };
    let tex = match (product(false, ""), factors.iter().filter(|factor| factor.is_below).count()) {
        _ if factors.is_empty() => return Ok(String::new()),
        (above, 0) => above,
        (above, _) if above.is_empty() => product(true, "-"),
        (above, 1) => format!("{above}/{}", product(true, "")),
        (above, _) => format!("{above}/({})", product(true, "")),
    };
    Ok(format!("\\mathrm{{{tex}}}"))
}
