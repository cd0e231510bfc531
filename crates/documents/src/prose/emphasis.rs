//! Tells the `*` and `_` of emphasis from those of arithmetic: `2*a*b`, `x**2`, `(σ)_(max)`.

/// In bytes.
const LONGEST_ADDRESS: usize = 500;

/// How many of each sign have opened emphasis in this paragraph, and are not yet closed.
#[derive(Default)]
pub struct OpenEmphasis {
    stars: usize,
    underscores: usize,
}

impl OpenEmphasis {
    /// Whether the run ends a bold label that touches what follows, as in `**Given:**5 kN`. Markdown would not close it.
    pub fn ends_label(&self, before: &str, run: &str, after: &str) -> bool {
        run == "**"
            && self.stars >= run.len()
            && before.ends_with([':', '.', '?', ')'])
            && after.starts_with(|c: char| c.is_alphanumeric() || "${\\_".contains(c))
            && !(before.ends_with(')') && after.starts_with(|c: char| c.is_ascii_digit()))
    }

    /// Whether a run of one sign is to be printed. Runs are asked about in order.
    pub fn is_literal(&mut self, before: &str, run: &str, after: &str) -> bool {
        let is_star = run.starts_with('*');
        let open = if is_star { &mut self.stars } else { &mut self.underscores };
        let touches_before = before.ends_with(|c: char| !c.is_whitespace());
        let touches_after = after.starts_with(|c: char| !c.is_whitespace());
        let is_product = run == "*"
            && (before.ends_with(|c: char| c.is_alphanumeric() || c == ')') || before.ends_with("}}"))
            && (after.starts_with(|c: char| c.is_alphanumeric() || c == '(') || after.starts_with("{{"));
        // Markdown leaves `a_b` alone, and would print a backslash that was put into an address.
        let is_in_name =
            !is_star && before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
        let word = before.bytes().rev().take(LONGEST_ADDRESS).position(|byte| matches!(byte, b' ' | b'<' | b'>'));
        let is_in_address = word.is_some_and(|length| {
            let start = &before[before.len() - length - 1..];
            start.starts_with("<http") || start.starts_with("<mailto:")
        });
        if is_in_name || is_in_address {
            return false;
        }
        // `*k*th`
        let is_ordinal = *open == 1
            && before.strip_suffix(char::is_alphabetic).is_some_and(|start| start.ends_with('*'))
            && after
                .strip_prefix("th")
                .is_some_and(|rest| !rest.starts_with(|c: char| c.is_alphanumeric() || c == '*'));
        if is_product && !is_ordinal {
            return true;
        }
        if *open > 0 && touches_before && !before.ends_with(['(', '[', '“', '‘']) {
            *open = open.saturating_sub(run.len());
            return false;
        }
        if !touches_after {
            return false;
        }
        // `un**believ**able`, `10**th**`
        let letters = after.trim_start_matches(char::is_alphabetic);
        let enclosed = &after[..after.len() - letters.len()];
        let is_syllable = enclosed.len() > 2 || ["st", "nd", "rd", "th"].contains(&enclosed);
        let is_within_word = run == "**" && letters.starts_with(run) && is_syllable;
        let ends_term =
            before.trim_end_matches(['\'', '’']).ends_with(|c: char| c.is_alphanumeric() || ")]}%°′$".contains(c));
        // `2 *3`
        let is_between_numbers = before.trim_end_matches(' ').ends_with(|c: char| c.is_ascii_digit())
            && after.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with([' ', '*'])
            && after.split(run).nth(1).is_some_and(|next| next.trim_start().starts_with(|c: char| c.is_ascii_digit()));
        let is_literal = ends_term && !is_within_word || is_between_numbers || after.starts_with([',', ';', ')', ']']);
        if !is_literal {
            *open += run.len();
        }
        is_literal
    }
}
