//! How far a result's letter bears out the kind of quantity that it has come out as.

use super::super::result_units::initial;
use super::super::user_units::stem;
use super::super::vocabulary;
use super::Reader;
use super::names::{has_stem, is_called};
use super::numbers::{is_power_of_ten, most_telling, product, significant_figures};
use super::terms::{Term, bare_value};
use crate::expr::{Expr, Function, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Kind, Unit, all_kinds, kinds_in};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Support {
    /// Books keep the letter for other quantities.
    Against,
    /// Some books use it so, or it is no letter of theirs.
    Weak,
    /// It is a usual letter for the kind.
    Usual,
    /// `units` or `names` says so.
    Stated,
}

/// The constant of a term that is likeliest to hide a unit.
#[derive(Clone)]
pub(super) struct Suspect {
    /// "the 6", or a given's name in backticks.
    pub name: String,
    /// The support that the result must have for the constant to be trusted.
    pub needs: Support,
}

fn has_item(list: &str, wanted: &str) -> bool {
    list.split(',').any(|item| item == wanted)
}

impl Reader<'_> {
    pub(super) fn support_of_letter(&self, id: SymbolId, others: SymbolSet) -> Support {
        let (name, found) = (self.problem.name(id), self.dimension(id));
        let letter = stem(name.strip_prefix("Delta_").unwrap_or(name));
        // `dL` is a change of L, and `dT` is a letter in its own right.
        let letter = letter
            .strip_prefix('d')
            .filter(|rest| rest.len() == 1 && *rest != "T" && rest.starts_with(char::is_uppercase))
            .unwrap_or(letter);
        let before_extreme = letter.strip_suffix("min").or(letter.strip_suffix("max"));
        let letters = || std::iter::once(letter).chain(initial(letter)).chain(before_extreme);
        let is_alike = |other: SymbolId| {
            other != id && !self.dimension(other).is_none() && stem(self.problem.name(other)) == letter
        };
        let is_listed = |table: &[(&str, &str)], letter: &str| {
            table.iter().any(|(unit, listed)| has_item(listed, letter) && Unit::known(unit).dimension() == found)
        };
        let is_of = |kind: &Kind, letter: &str| kind.has_letter(letter) || name.len() > 3 && kind.mention_in(name) > 0;
        let is_usual =
            |letter| kinds_in(found).any(|kind| is_of(kind, letter)) || is_listed(&vocabulary::MORE_LETTERS, letter);
        // The moment in a slab and the thrust on a wall are for each metre, and keep their letters.
        let is_per_width = || {
            let is_load =
                |other: SymbolId| other != id && self.dimension(other).0[1] != 0.0 && self.dimension(other) != found;
            let whole = found * Dimension::LENGTH;
            [Dimension::FORCE, Dimension::ENERGY].contains(&whole)
                && others.iter().any(is_load)
                && kinds_in(whole).chain(kinds_in(Dimension::ENERGY)).any(|kind| kind.has_letter(letter))
        };
        match () {
            () if others.iter().any(is_alike) => Support::Usual,
            () if self.is_false_friend(id, others) => Support::Against,
            () if letters().any(is_usual) || is_per_width() => Support::Usual,
            () if is_listed(&vocabulary::RARER_LETTERS, letter) => Support::Weak,
            () if all_kinds().any(|kind| is_of(kind, letter)) => Support::Against,
            () => Support::Weak,
        }
    }

    /// A letter that suits the kind, but not when it is worked from these symbols: a pitch p from a head h.
    fn is_false_friend(&self, id: SymbolId, others: SymbolSet) -> bool {
        let (symbol, found) = (self.problem.symbol(id), self.dimension(id));
        let sized = || others.iter().filter(|other| *other != id && !self.dimension(*other).is_none());
        if found == Dimension::of(2, 0, -2) {
            // A head that lacks its g is an energy per mass, as an enthalpy is.
            let has_heat = self.problem.givens.iter().any(|given| given.unit.dimension() == found);
            let is_of_motion = |other: SymbolId| {
                let dimension = self.dimension(other);
                dimension.is_mechanical() && dimension.0[1] == 0.0 && dimension != Dimension::of(1, 0, -2)
            };
            return has_stem(symbol, &vocabulary::HEAD_STEMS) && !has_heat && sized().all(is_of_motion);
        }
        let is_pair = |(results, sources): &(&str, &str)| {
            let is_source = |other| self.dimension(other) == found && has_item(sources, stem(self.problem.name(other)));
            has_item(results, stem(&symbol.name)) && sized().all(is_source)
        };
        symbol.words.is_empty() && sized().next().is_some() && vocabulary::FALSE_FRIENDS.iter().any(is_pair)
    }

    /// For a result that has a dimension. None if the term has no constant, or only those that its form accounts for.
    pub(super) fn suspect_in(&self, term: &Term, id: SymbolId) -> Option<Suspect> {
        let sized = || term.whole.symbols().iter().filter(|other| !self.dimension(*other).is_none());
        let first = self.dimension(sized().next()?);
        let (found, is_scaled) = (self.dimension(id), sized().all(|other| self.dimension(other) == self.dimension(id)));
        let has_sine = term.whole.any(&|node| matches!(node, Expr::Call(function, _) if function.takes_angle()));
        let mut unexplained = self.unexplained(term);
        // A million counts revolutions or converts, and a sine resolves a length into a length.
        unexplained.retain(|literal| literal.value != 1e6 && !(has_sine && found == Dimension::LENGTH));
        if let Some(literal) = most_telling(unexplained.iter().copied()) {
            let (size, is_round) = (product(&unexplained), significant_figures(literal.value) <= 2);
            let is_coefficient = match is_scaled {
                true => size <= 10.0,
                false => (0.1..=10.0).contains(&size) && is_round,
            };
            let is_line_load =
                is_scaled && size > 12.0 && has_stem(self.problem.symbol(id), &vocabulary::LINE_LOAD_STEMS);
            let needs = match () {
                () if is_line_load && found == Dimension::LENGTH => Support::Stated,
                // Four quantities seldom come to a known kind by chance.
                () if is_coefficient || sized().count() > 3 => Support::Weak,
                () => Support::Usual,
            };
            return Some(Suspect { name: format!("the {}", literal.plain()), needs });
        }
        // Between quantities of several kinds, or beside π or a sine, a small whole number is part of a law.
        let is_geometric = |other: SymbolId| self.dimension(other).0[1..].iter().all(|power| *power == 0.0);
        let is_of_one_kind = sized().all(|other| self.dimension(other) == first) || sized().all(is_geometric);
        // So is a simple share of a length, and a half or a root of what is often halved or resolved, under whatever letter.
        let halved = [Dimension::LENGTH, Dimension::FORCE, Dimension::STRESS, Dimension::TEMPERATURE];
        let least = if found == Dimension::LENGTH { 0.0 } else { 0.5 };
        let is_halved = (least..=2.0).contains(&term.coefficient())
            && (is_scaled && halved.contains(&found) || found == Dimension::of(2, 0, -2));
        let number = most_telling(term.literals()).filter(|_| is_of_one_kind && !is_halved && term.pi_power() == 0.0);
        let given = || term.symbols().map(|(other, _)| other).find(|other| self.is_bare_given(*other));
        let name = match number {
            _ if has_sine => return None,
            Some(literal) => format!("the {}", literal.plain()),
            None => format!("`{}`", self.problem.name(given()?)),
        };
        Some(Suspect { name, needs: Support::Weak })
    }

    /// The constant that holds the whole unit of a result which has none, though its letter is that of a quantity.
    pub(super) fn holder_of_unit(&self, term: &Term, id: SymbolId) -> Option<String> {
        let (symbol, symbols) = (self.problem.symbol(id), term.whole.symbols());
        let pure_words = [
            &vocabulary::PURE_NUMBER_WORDS,
            &vocabulary::COUNT_WORDS,
            &vocabulary::RELATIVE_WORDS,
            &vocabulary::PERCENTAGE_WORDS,
        ];
        let is_quantity = |other: SymbolId| has_stem(self.problem.symbol(other), &vocabulary::DIMENSIONAL_STEMS);
        if !self.problem.unit(id).is_none()
            || !is_quantity(id) && !has_stem(symbol, &vocabulary::OFTEN_PURE_STEMS)
            || symbols.is_empty()
            || pure_words.iter().any(|words| is_called(symbol, words))
        {
            return None;
        }
        let calls = |test: fn(Function) -> bool| {
            term.whole.any(&|node| matches!(node, Expr::Call(function, _) if test(*function)))
        };
        // Any number before a lone sine is its amplitude.
        let is_wave = calls(Function::takes_angle) && term.symbols().next().is_none() && term.coefficient() > 2.0;
        let unexplained =
            if is_wave || term.coefficient() >= 10.0 { term.literals().collect() } else { self.unexplained(term) };
        let literal = most_telling(unexplained.iter().copied())?;
        let any = |test: &dyn Fn(SymbolId) -> bool| symbols.iter().any(test);
        // An author who leaves the units off such givens is working in plain numbers.
        let is_in_numbers = any(&|other| {
            (is_quantity(other) || has_stem(self.problem.symbol(other), &["x", "y", "I"]))
                && self.problem.unit(other).is_none()
        });
        let is_fitted = term.mates.iter().any(|mate| bare_value(mate).is_some());
        let is_level = [10.0, 20.0].contains(&literal.value);
        // The air that a fuel's elements need is a mass for each unit of mass.
        let is_for_each_kilogram = has_stem(symbol, &["m", "A"])
            && term.coefficient() < 40.0
            && !any(&|other| {
                !self.dimension(other).is_none() || !has_stem(self.problem.symbol(other), &vocabulary::FUEL_ELEMENTS)
            });
        let holds = match () {
            () if calls(|function| matches!(function, Function::Ln | Function::Log10)) => {
                let is_entropy = any(&|other| self.dimension(other) == Dimension::TEMPERATURE);
                is_entropy || is_quantity(id) && !is_in_numbers && !is_fitted && !is_level
            }
            () if is_for_each_kilogram => false,
            () if is_in_numbers && is_power_of_ten(literal.value) => false,
            () if product(&unexplained) >= 10.0 && literal.value != 100.0 && literal.value != 1e6 => true,
            () if any(&|other| !self.dimension(other).is_none()) || is_in_numbers => false,
            () => is_quantity(id) || any(&|other| has_stem(self.problem.symbol(other), &vocabulary::HARDNESS_STEMS)),
        };
        holds.then(|| format!("the {}", literal.plain()))
    }
}
