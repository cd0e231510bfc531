//! pulldown-latex's errors, in a lecturer's words.

use pulldown_latex::ParserError;
use solvebook_engine::diagnostic::nearest;

use super::{Error, command_name, is_command};

/// What a misspelling is compared with.
const COMMON: &str = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi \
    omega Gamma Delta Theta Lambda Sigma Phi Psi Omega frac dfrac sqrt times cdot div pm le ge leq geq neq approx propto \
    infty partial sum int left right text mathrm mathbf operatorname boxed tag therefore because dots circ degree quad \
    sin cos tan log ln exp max min bar overline hat dot ddot vec begin end Rightarrow rightarrow underbrace \
    phantom cancel binom SI qty num";

/// A phrase of the error, which has no public kind, and then our message and hint.
const CAUSES: [(&str, &str, &str); 10] = [
    ("with `\\right`", "A `\\left` in this formula has no `\\right`.", "Add one. `\\right.` closes with no bracket."),
    ("with `\\end", "A `\\begin` in this formula has no `\\end`.", "End it with the same name that it begins with."),
    (
        "unbalanced",
        "The braces of this formula do not pair up.",
        "Check each `{` and `}`, and each `\\left` and `\\right`.",
    ),
    (
        "environment found",
        "This formula begins an unknown environment.",
        "Choose from: aligned, gathered, cases, array, matrix, pmatrix, bmatrix, vmatrix. Type a list or a table of words as Markdown.",
    ),
    ("math shift", "There is a `$` inside this formula.", "Remove it, or write `\\$` for a dollar sign."),
    (
        "script twice",
        "A symbol in this formula has two subscripts or two powers.",
        "Group them in braces: `x_{ab}`, `{x^a}^b`.",
    ),
    ("alignment", "This formula has an `&` where no column can start.", "Write `\\&` for the sign itself."),
    ("new line", "A line cannot end inside these braces.", "Close the braces before the `\\\\`."),
    (
        "delimiter",
        "`\\left`, `\\right` and `\\big` need a bracket after them.",
        "Write `\\left(`, `\\left[` or `\\left\\{`.",
    ),
    ("color", "This formula names an unknown colour.", "Use a common name, such as `red` or `blue`."),
];

/// `prepared` is the TeX that pulldown-latex was given.
pub fn explain(error: &ParserError, prepared: &str) -> Error {
    let error = error.to_string();
    let cause = error.lines().next().unwrap_or_default();
    let prepared = prepared.replace("\\\\", " ");
    let mut names = prepared.match_indices('\\').map(|(at, _)| command_name(&prepared[at + 1..]));
    if cause.contains("unknown primitive") {
        let name = names.find(|name| *name != "hline" && !is_command(name));
        return unknown(name.unwrap_or("hline"));
    }
    match CAUSES.iter().find(|(phrase, ..)| cause.contains(phrase)) {
        Some((_, message, hint)) => Error::new("", *message, *hint),
        None => incomplete(),
    }
}

pub fn incomplete() -> Error {
    let hint = "Each `_`, `^` and command such as `\\frac` needs its parts after it: `x^{2}`, `\\frac{a}{b}`.";
    Error::new("", "Something is missing from this formula.", hint)
}

fn unknown(name: &str) -> Error {
    let run_together =
        COMMON.split(' ').filter(|known| name.len() == known.len() + 1).find(|known| name.starts_with(known));
    let hint = match (run_together, nearest(name, COMMON.split(' '))) {
        (Some(known), _) => format!("Did you mean `\\{known}`, or `\\{known} {}`?", &name[known.len()..]),
        (None, Some(known)) => format!("Did you mean `\\{known}`?"),
        (None, None) => {
            "Formulas take the commands of LaTeX and amsmath, and the common ones of siunitx, physics and mhchem. \
            Define any other with `\\newcommand`, earlier in the same text."
                .to_owned()
        }
    };
    Error::new(&format!("\\{name}"), format!("`\\{name}` is not a maths command that solvebook knows."), hint)
}
