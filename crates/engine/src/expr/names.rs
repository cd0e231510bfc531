//! The names of symbols: ASCII to type, Greek to print.

use unicode_normalization::UnicodeNormalization;

const GREEK: [(&str, char); 34] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Upsilon", 'Υ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
];
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥ", "0123456789aeoxhklmnpstiruv");
/// Each is named as in TeX, and has its combining character.
const ACCENTS: [(&str, char); 5] =
    [("ddot", '\u{308}'), ("dot", '\u{307}'), ("bar", '\u{304}'), ("hat", '\u{302}'), ("tilde", '\u{303}')];

/// `τ_max`, `ΔE`, `θ₁` and `ṁ` as `tau_max`, `Delta_E`, `theta_1` and `m_dot`.
pub fn ascii_name(typed: &str) -> String {
    let typed = typed.trim().trim_start_matches('\\');
    if typed.is_ascii() {
        return typed.replace(['{', '}'], "");
    }
    let mut name = String::new();
    let mut after_word = false;
    for c in typed.nfd().filter(|c| !matches!(c, '{' | '}' | '\u{200b}' | '\u{feff}')) {
        let c =
            "µϕϵϑ∆\u{2126}′’".chars().zip("μφεθΔΩ''".chars()).find(|(odd, _)| *odd == c).map_or(c, |(_, usual)| usual);
        let lowered = SUBSCRIPTS.0.chars().position(|known| known == c).and_then(|at| SUBSCRIPTS.1.chars().nth(at));
        let word_for =
            |table: &[(&'static str, char)]| table.iter().find(|(_, letter)| *letter == c).map(|(word, _)| *word);
        let suffix = word_for(&ACCENTS).or(word_for(&[("inf", '∞'), ("bar", '\u{305}')]));
        let word = word_for(&GREEK).or(suffix);
        if (after_word && c != '_' && c != '\'')
            || (lowered.is_some() && !name.contains('_'))
            || (suffix.is_some() && !name.ends_with('_'))
        {
            name.push('_');
        }
        match word {
            Some(word) => name.push_str(word),
            None => name.push(lowered.unwrap_or(c)),
        }
        after_word = word.is_some();
    }
    name
}

pub fn is_symbol_name(name: &str) -> bool {
    let body = name.replace('\'', "");
    name != "pi"
        && name.len() <= 40
        && name.starts_with(|c: char| c.is_ascii_alphabetic())
        && body.split('_').all(|piece| !piece.is_empty() && piece.chars().all(|c| c.is_ascii_alphanumeric()))
}

/// Primes go to the end, wherever they were typed: `f'_c` is printed as `f_c'` is.
pub fn symbol_tex(name: &str) -> String {
    let primes = "'".repeat(name.matches('\'').count());
    let body = name.replace('\'', "_");
    if let Some(changing) = body.strip_prefix("Delta_").filter(|rest| rest.starts_with(char::is_alphabetic)) {
        return format!("\\Delta {}{primes}", symbol_tex(changing.trim_end_matches('_')));
    }
    let mut pieces: Vec<&str> = body.split('_').filter(|piece| !piece.is_empty()).collect();
    if let [only] = pieces[..] {
        pieces = split_digits(only).to_vec();
    }
    let Some((first, rest)) = pieces.split_first() else { return primes };
    let (base, suffix) = split_suffix(first);
    let (mut base, mut below) = (word_tex(base, 1), Vec::new());
    for piece in [suffix].iter().chain(rest).filter(|piece| !piece.is_empty()) {
        let [word, digits] = split_digits(piece);
        match word {
            "inf" | "infty" | "infinity" => below.push("\\infty".to_owned()),
            _ if ACCENTS.iter().any(|(accent, _)| *accent == word) => base = format!("\\{word}{{{base}}}"),
            _ => {
                below.push(word_tex(piece, 2));
                continue;
            }
        }
        if !digits.is_empty() {
            below.push(digits.to_owned());
        }
    }
    if below.is_empty() { base + &primes } else { format!("{base}_{{{}}}{primes}", below.join(",")) }
}

fn split_digits(piece: &str) -> [&str; 2] {
    piece.split_at(piece.trim_end_matches(|c: char| c.is_ascii_digit()).len()).into()
}

/// `mdot`, `Tinf` and `xbar` need no `_`. `Abar` is left alone, since it may be the area of a bar.
fn split_suffix(word: &str) -> (&str, &str) {
    let is_letter = |base: &&str| base.len() == 1 || GREEK.iter().any(|(name, _)| name == base);
    let suffixes: &[&str] =
        if word.starts_with(['x', 'y', 'z', 'h']) { &["ddot", "dot", "inf", "bar"] } else { &["ddot", "dot", "inf"] };
    let base = suffixes.iter().find_map(|suffix| word.strip_suffix(suffix).filter(is_letter));
    word.split_at(base.map_or(word.len(), str::len))
}

/// Words longer than `italic` letters are upright, so that they do not read as products.
fn word_tex(word: &str, italic: usize) -> String {
    match word {
        "epsilon" => "\\varepsilon".into(),
        _ if GREEK.iter().any(|(name, _)| *name == word) => format!("\\{word}"),
        _ if word.chars().filter(char::is_ascii_alphabetic).count() <= italic => word.into(),
        _ => format!("\\mathrm{{{word}}}"),
    }
}
