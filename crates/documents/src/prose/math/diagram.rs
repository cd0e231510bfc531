//! The commutative diagrams of amscd, as arrays.

use super::Error;
use super::arguments::Arguments;

/// What follows the `\begin` of `\begin{CD}`, as TeX with no `@`.
pub fn expand(arguments: &mut Arguments) -> Result<String, Error> {
    let fault = arguments.error("opens a diagram that cannot be read", "Write its arrows as `@>a>>`, `@VaVV` or `@=`.");
    arguments.group();
    let Some((body, rest)) = arguments.rest.split_once("\\end{CD}") else { return Err(fault) };
    arguments.rest = rest;
    let Some(rows) = body.split("\\\\").map(row).collect::<Option<Vec<String>>>() else { return Err(fault) };
    let width = rows.iter().map(|row| row.matches('&').count() + 1).max().unwrap_or(1);
    Ok(format!("\\begin{{array}}{{{}}}{}\\end{{array}}", "c".repeat(width), rows.join("\\\\")))
}

fn row(mut rest: &str) -> Option<String> {
    let is_of_arrows = rest.trim_start().starts_with('@');
    let mut tex = String::new();
    while let Some((object, after)) = rest.split_once('@') {
        let sign = after.chars().next()?;
        rest = &after[sign.len_utf8()..];
        let (mut first, mut second) = ("", "");
        if "<>AV".contains(sign) {
            (first, rest) = rest.split_once(sign)?;
            (second, rest) = rest.split_once(sign)?;
        }
        let upright = |arrow: &str| format!("{{\\scriptstyle {first}}}\\big{arrow}{{\\scriptstyle {second}}}");
        let arrow = match sign {
            '>' => format!("\\xrightarrow[{second}]{{{first}}}"),
            '<' => format!("\\xleftarrow[{second}]{{{first}}}"),
            'V' => upright("\\downarrow"),
            'A' => upright("\\uparrow"),
            '|' => "\\big\\Vert".to_owned(),
            '=' => "=".to_owned(),
            '.' => String::new(),
            _ => return None,
        };
        let (before, after) = if is_of_arrows { (if tex.is_empty() { " " } else { "&&" }, "") } else { ("&", "&") };
        tex.extend([object, before, &arrow, after]);
    }
    Some(tex + rest)
}
