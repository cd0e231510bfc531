//! Reads the little TeX that a symbol is written in: letters, Greek, scripts, primes and accents.

use std::iter::Peekable;
use std::str::Chars;

use super::label::{Label, Level};

const LETTERS: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι \
    kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω \
    Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω \
    ell ℓ prime ′ circ ° infty ∞ ast * star * cdot · times ×";

/// No symbol is longer, and the limit bounds the depth of nested groups.
const LONGEST: usize = 120;

fn letter(name: &str) -> Option<char> {
    LETTERS.split(' ').skip_while(|word| *word != name).nth(1)?.chars().next().filter(|_| name.is_ascii())
}

pub fn read(source: &str) -> Label {
    let source: String = source.chars().take(LONGEST).collect();
    let mut reader = Reader { chars: source.chars().peekable(), label: Label::default() };
    while reader.chars.peek().is_some() {
        reader.atom(Level::Base, false);
    }
    reader.label
}

struct Reader<'a> {
    chars: Peekable<Chars<'a>>,
    label: Label,
}

impl Reader<'_> {
    fn atom(&mut self, level: Level, upright: bool) {
        match self.chars.next() {
            None | Some('}') => {}
            Some(' ') if !upright => {}
            Some('{') => {
                // A word in a subscript, such as "max", is no product of symbols.
                let is_word =
                    level == Level::Sub && self.chars.clone().take_while(char::is_ascii_alphabetic).count() > 2;
                while self.chars.next_if_eq(&'}').is_none() && self.chars.peek().is_some() {
                    self.atom(level, upright || is_word);
                }
            }
            Some('_') => self.atom(Level::Sub, upright),
            Some('^') => self.atom(Level::Super, upright),
            Some('\\') => self.command(level, upright),
            Some('\'') => self.put('′', level, upright),
            Some('-') => self.put('−', level, upright),
            Some(c) => self.put(c, level, upright),
        }
    }

    fn command(&mut self, level: Level, upright: bool) {
        let name: String = std::iter::from_fn(|| self.chars.next_if(char::is_ascii_alphabetic)).collect();
        while !name.is_empty() && self.chars.next_if_eq(&' ').is_some() {}
        let accent = match name.as_str() {
            "" => {
                let escaped = self.chars.next().filter(|c| *c != '!');
                return escaped
                    .into_iter()
                    .for_each(|c| self.put(if ",;:".contains(c) { ' ' } else { c }, level, true));
            }
            "text" | "textrm" | "mathrm" | "operatorname" => return self.atom(level, true),
            "bar" | "overline" => '\u{304}',
            "hat" => '\u{302}',
            "tilde" => '\u{303}',
            "dot" => '\u{307}',
            "ddot" => '\u{308}',
            _ => {
                match letter(&name) {
                    Some(c) => self.put(c, level, upright),
                    // A change of font: its argument is read as it stands.
                    None if self.chars.peek() == Some(&'{') => {}
                    None => name.chars().for_each(|c| self.put(c, level, true)),
                }
                return;
            }
        };
        self.atom(level, upright);
        self.label.push(accent, !upright, level);
    }

    fn put(&mut self, c: char, level: Level, upright: bool) {
        let italic = !upright && c.is_alphabetic() && !('Α'..='Ω').contains(&c);
        // These two glyphs are raised already.
        let level = if level == Level::Super && matches!(c, '′' | '°') { Level::Base } else { level };
        self.label.push(c, italic, level);
    }
}
