//! The commands of the physics package whose arguments may be left out: `\dv{y}{x}`, `\dd{x}`, `\qty(a + b)`.

use super::Error;
use super::arguments::Arguments;

/// `None` if the command is not one of these.
pub fn expand(arguments: &mut Arguments) -> Result<Option<String>, Error> {
    Ok(Some(match arguments.command {
        "dv" | "odv" | "derivative" => derivative("\\mathrm{d}", arguments)?,
        "pdv" | "partialderivative" => derivative("\\partial", arguments)?,
        "fdv" => derivative("\\delta", arguments)?,
        "dd" | "differential" => {
            let power = arguments.optional().map(|power| format!("^{{{power}}}")).unwrap_or_default();
            format!("\\,\\mathrm{{d}}{power}{{{}}}", arguments.group().unwrap_or_default())
        }
        "qty" | "quantity" if !is_of_siunitx(arguments.rest) => {
            bracketed(arguments, ["\\left\\{", "\\right\\}"], "", "")?
        }
        "mqty" | "matrixquantity" => bracketed(arguments, ["", ""], "\\begin{matrix}", "\\end{matrix}")?,
        "eval" | "evaluated" => format!("\\left.{}\\right|", arguments.required()?),
        "braket" | "ip" | "innerproduct" => {
            let first = arguments.required()?;
            let is_whole = first.contains('|') || first.contains("\\vert") || first.contains("\\mid");
            match arguments.group().or((!is_whole).then_some(first)) {
                Some(second) => format!("\\langle {first}|{second}\\rangle"),
                None => format!("\\langle {first}\\rangle"),
            }
        }
        "ketbra" | "dyad" => {
            let first = arguments.required()?;
            format!("|{first}\\rangle\\langle {}|", arguments.group().unwrap_or(first))
        }
        "expval" | "ev" => match (arguments.required()?, arguments.group()) {
            (value, Some(state)) => format!("\\langle {state}|{value}|{state}\\rangle"),
            (value, None) => format!("\\langle {value}\\rangle"),
        },
        _ => return Ok(None),
    }))
}

/// Both packages have `\qty`. That of siunitx has a number and a unit.
fn is_of_siunitx(rest: &str) -> bool {
    let mut ahead = Arguments { command: "", rest };
    ahead.optional();
    let first = ahead.group();
    first.is_some() && (ahead.group().is_some() || first.is_some_and(|first| first.trim().parse::<f64>().is_ok()))
}

/// In brackets like those typed round it. `for_braces` are used where those are braces.
fn bracketed(arguments: &mut Arguments, for_braces: [&str; 2], begin: &str, end: &str) -> Result<String, Error> {
    for (open, close) in [('(', ')'), ('[', ']'), ('|', '|')] {
        if let Some(body) = arguments.between(open, close) {
            return Ok(format!("\\left{open}{begin}{body}{end}\\right{close}"));
        }
    }
    Ok([for_braces[0], begin, arguments.required()?, end, for_braces[1]].concat())
}

fn derivative(sign: &str, arguments: &mut Arguments) -> Result<String, Error> {
    let is_flat = arguments.take("*");
    let order = arguments.optional().map(|order| order.trim_start_matches("order="));
    let power = order.map(|order| format!("^{{{order}}}")).unwrap_or_default();
    let (first, second) = (arguments.required()?, arguments.group());
    let third = second.filter(|_| sign == "\\partial").and_then(|_| arguments.group());
    let (top, bottom) = match (second, third) {
        (None, _) => (format!("{sign}{power}"), format!("{sign} {first}{power}")),
        (Some(by), None) => (format!("{sign}{power} {first}"), format!("{sign} {by}{power}")),
        (Some(by), Some(and_by)) => (format!("{sign}^2 {first}"), format!("{sign} {by}\\,{sign} {and_by}")),
    };
    Ok(if is_flat { format!("{top}/{bottom}") } else { format!("\\frac{{{top}}}{{{bottom}}}") })
}
