//! Equations typed one below another with no `\\`, which TeX would run together: "x = 1y = 2".

const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau \
    phi varphi chi psi omega";

pub fn with_line_ends(tex: &str) -> String {
    let lines: Vec<&str> = tex.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    if lines.len() < 2 || ["\\\\", "\\begin", "&"].iter().any(|mark| tex.contains(mark)) {
        return tex.to_owned();
    }
    let (mut ended, mut start) = (lines[0].to_owned(), 0);
    for line in &lines[1..] {
        if is_whole_equation(&ended[start..]) && line.split_once('=').is_some_and(|(left, _)| is_symbol(left.trim())) {
            ended.push_str(" \\\\");
            start = ended.len();
        }
        ended.extend([" ", line]);
    }
    ended
}

fn is_whole_equation(tex: &str) -> bool {
    let are_paired = [("{", "}"), ("(", ")"), ("\\left", "\\right")]
        .iter()
        .all(|(open, close)| tex.matches(open).count() == tex.matches(close).count());
    let stem = tex.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    // `\quad` and `\text{and}` lead on to what follows.
    let leads_on = stem.ends_with('\\') && !is_greek(&tex[stem.len()..])
        || [" }", "{and}", "{or}", "{if}", "{for}", "{at}"].iter().any(|end| tex.ends_with(end));
    tex.contains('=') && are_paired && !leads_on && tex.ends_with(|c: char| c.is_alphanumeric() || ")}".contains(c))
}

/// `y`, `\tau_{max}`
fn is_symbol(tex: &str) -> bool {
    let (base, subscript) = tex.split_once('_').unwrap_or((tex, ""));
    let is_letter = base.chars().count() == 1 && base.starts_with(char::is_alphabetic);
    (is_letter || base.strip_prefix('\\').is_some_and(is_greek)) && !subscript.contains([' ', '+', '-'])
}

fn is_greek(name: &str) -> bool {
    GREEK.split(' ').any(|letter| letter.eq_ignore_ascii_case(name))
}
