//! A constant whose hidden unit leaves a usual kind of quantity, though not the one that the result is named for:
//! the 10 Ω of `I = V/10`, and the 162 of `w = d^2/162`.

use super::super::user_steps::Step;
use super::super::user_units::stem;
use super::super::vocabulary;
use super::Reader;
use super::names::{has_stem, head_word, is_called};
use super::terms::{Literal, Term, terms};
use crate::diagnostic::Diagnostic;
use crate::expr::{Compare, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Kind, Unit, all_kinds, kind_in_words, kinds_in, same, within};

/// Whether `found` is the named kind, or that kind for each metre, kilogram or second, which books often leave unsaid.
fn is_share_of(found: Dimension, named: Dimension) -> bool {
    let bases = [Dimension::LENGTH, Dimension::of(2, 0, 0), Dimension::of(3, 0, 0), Dimension::MASS, Dimension::TIME];
    found == named || !found.is_none() && named != Dimension::LENGTH && bases.iter().any(|base| found * *base == named)
}

impl Reader<'_> {
    /// Runs when the conversions have been taken out, on the steps of which nothing has been said.
    pub(super) fn warn_of_wrong_kinds(&mut self, steps: &[Step]) {
        // A symbol that is found from a wrong one is wrong for the same reason.
        let mut blamed = SymbolSet::default();
        for step in steps.iter().filter(|step| step.units.is_empty() && step.comparison.compare == Compare::Equal) {
            let Some(id) = step.comparison.left.as_symbol().filter(|id| self.is_open(*id)) else { continue };
            let span = &step.typed.equation.span;
            if step.comparison.symbols().meets(blamed)
                || self.report.iter().any(|said| said.span.as_ref() == Some(span))
            {
                blamed.insert(id);
                continue;
            }
            let found = terms(&step.comparison).iter().filter(|term| term.is_outermost).find_map(|term| {
                let weight = |literal: &Literal| libm::log(literal.value).abs();
                let literal = term.literals().max_by(|a, b| weight(a).total_cmp(&weight(b)))?;
                let is_bare = literal.value != 1.0 && term.pi_power() == 0.0 && !term.whole.symbols().is_empty();
                Some((literal.plain(), self.contradiction(id, term).filter(|_| is_bare)?))
            });
            let Some((number, reason)) = found else { continue };
            blamed.insert(id);
            let (name, unit) = (self.problem.name(id), self.problem.unit(id));
            let message = format!(
                "`{name}` comes out as {}, though {reason}, so the {number} in this step may hide a unit.",
                kind_in_words(&unit)
            );
            let warning = Diagnostic::warning(span, message)
                .hint("Give the constant its unit, in square brackets as in `[10 ohm]` or under `given`.")
                .hint(self.units_hint(step));
            self.report.push(warning.hint(match unit.is_none() {
                true => format!("If a pure number is meant, call `{name}` a ratio or a factor under `names`."),
                false => format!("If it is meant, write `units: {{{name}: {}}}` for the problem.", unit.plain()),
            }));
        }
    }

    /// A price with no unit leaves the cost in the unit of what was bought.
    pub(super) fn warn_of_bare_prices(&mut self, steps: &[Step]) {
        let bought = ["J", "kg", "s", "m", "m^2", "m^3"].map(|unit| Unit::known(unit).dimension());
        for step in steps.iter().filter(|step| step.units.is_empty()) {
            let Some(id) = step.comparison.left.as_symbol().filter(|id| self.is_free(*id)) else { continue };
            let (symbol, span) = (self.problem.symbol(id), &step.typed.equation.span);
            let word = head_word(symbol).unwrap_or_else(|| stem(&symbol.name).to_lowercase());
            if vocabulary::COST_WORDS.contains(&word.as_str())
                && bought.contains(&self.dimension(id))
                && !self.report.iter().any(|said| said.span.as_ref() == Some(span))
            {
                let name = self.problem.name(id);
                let message =
                    format!("`{name}` is named as a sum of money, and comes out in the unit of what is bought.");
                let hint = "Say what the price is for, as in `6 /kWh` under `given` or `[6 /kWh]` in the step.";
                self.report.push(Diagnostic::warning(span, message).hint(hint));
                return;
            }
        }
    }

    /// What shows that the symbol is not of the kind that this term makes it. The author's unit outweighs the
    /// author's words, and they the letter.
    fn contradiction(&self, id: SymbolId, term: &Term) -> Option<String> {
        let (symbol, found) = (self.problem.symbol(id), self.dimension(id));
        // A strength is about a third of a hardness in the same unit, so a larger constant changes the unit.
        let is_hardness = |id: &SymbolId| {
            self.dimension(*id) == Dimension::STRESS && has_stem(self.problem.symbol(*id), &vocabulary::HARDNESS_STEMS)
        };
        if let Some(hardness) = term.whole.symbols().iter().find(is_hardness)
            && found == Dimension::STRESS
            && !is_hardness(&id)
            && term.coefficient() > 1.2
        {
            return Some(format!("books put `{}` into such a formula as a plain number", self.problem.name(hardness)));
        }
        if let Some(asked) = self.asked_unit(id) {
            let fits = asked.dimension() == found || asked.meant_as(&self.problem.unit(id)).is_some();
            return (!fits).then(|| format!("`units` has it in {}", asked.plain()));
        }
        let is_period = has_stem(symbol, &vocabulary::PERIOD_WORDS)
            || symbol.words.starts_with("number of") && is_called(symbol, &vocabulary::PERIOD_WORDS);
        if found == Dimension::TIME && is_period && term.symbols().count() == 1 && term.coefficient() < 0.2 {
            return Some("it is named as a count of periods".into());
        }
        if !found.is_none() && kinds_in(found).any(|kind| kind.mention_in(&symbol.words) > 0) {
            return None;
        }
        let head =
            head_word(symbol).filter(|word| !vocabulary::LOOSE_WORDS.contains(&word.as_str())).unwrap_or_default();
        let named: Vec<&Kind> = all_kinds().filter(|kind| kind.mention_in(&head) > 0).collect();
        if !named.is_empty() {
            let is_relative = found.is_none()
                && (self.problem.unit(id).is_named("%")
                    || self.problem.unit(id).is_angle()
                    || is_called(symbol, &vocabulary::RELATIVE_WORDS));
            let fits = is_relative
                || head == "moment" && is_called(symbol, &vocabulary::SECTION_MOMENT_WORDS)
                || head == "pressure"
                    && found == Dimension::LENGTH
                    && is_called(symbol, &vocabulary::LIQUID_COLUMN_WORDS)
                || head == "weight" && is_share_of(found, Dimension::MASS)
                || named.iter().any(|kind| is_share_of(found, kind.units[0].dimension()));
            return (!fits).then(|| format!("`names` calls it \"{}\"", symbol.words));
        }
        self.letter_is_of_other_kind(id, term).then(|| "books keep that letter for other quantities".into())
    }

    /// A letter proves little, so the formula too must look like one whose constant has a unit.
    fn letter_is_of_other_kind(&self, id: SymbolId, term: &Term) -> bool {
        let (letter, found) = (stem(self.problem.name(id)), self.dimension(id));
        let sized: Vec<SymbolId> = term.whole.symbols().iter().filter(|id| !self.dimension(*id).is_none()).collect();
        let size = term.coefficient();
        if sized.iter().any(|id| stem(self.problem.name(*id)) == letter) {
            return false;
        }
        if found.is_none() {
            let has_temperature = sized.iter().any(|id| self.dimension(*id) == Dimension::TEMPERATURE);
            let has_hardness =
                term.symbols().any(|(id, _)| has_stem(self.problem.symbol(id), &vocabulary::HARDNESS_STEMS));
            let is_of_areas = !sized.is_empty() && sized.iter().all(|id| self.dimension(*id) == Dimension::of(2, 0, 0));
            return match letter {
                "S" | "sigma" if has_hardness => true,
                _ if vocabulary::DIMENSIONAL_STEMS.contains(&letter) => sized.is_empty() && size > 100.0,
                // The length of a curve is so many metres for each degree of curve.
                "L" | "l" | "R" if sized.is_empty() && size >= 10.0 => {
                    term.symbols().all(|(id, _)| self.problem.unit(id).is_angle()) && term.symbols().count() > 1
                }
                // The spacing of bars is 1000 mm times the ratio of two areas.
                _ if is_of_areas && size >= 12.0 && vocabulary::SPACING_STEMS.contains(&letter) => true,
                _ if sized.len() > 1 && size == 1000.0 && vocabulary::SPACING_STEMS.contains(&letter) => true,
                "s" | "S" | "ds" | "dS" => has_temperature && size.fract() != 0.0,
                _ => false,
            };
        }
        let is_half_or_double = same(size, 0.5) || same(size, 2.0);
        let is_foreign = |(unit, letters): &(&str, &str)| {
            Unit::known(unit).dimension() == found && letters.split(',').any(|other| other == letter)
        };
        if vocabulary::FOREIGN_LETTERS.iter().any(is_foreign) && !is_half_or_double
            || vocabulary::ALWAYS_FOREIGN_LETTERS.iter().any(is_foreign)
        {
            return true;
        }
        // A top width or a tangent length is not found from a volume, and a time of reverberation is.
        if found == Dimension::LENGTH && ["T", "RT"].contains(&letter) {
            let has_volume = sized.iter().any(|id| self.dimension(*id) == Dimension::of(3, 0, 0));
            if has_volume && size < 0.2 {
                return true;
            }
        }
        let is_pressure_of_head =
            |size: f64| vocabulary::PRESSURES_OF_HEAD.iter().any(|known| within(*known, size, 5e-3));
        if found == Dimension::STRESS && vocabulary::HEAD_STEMS.contains(&letter) && is_pressure_of_head(1.0 / size) {
            return true;
        }
        // A head that lacks its g is an energy per mass, as an enthalpy is.
        if found == Dimension::of(2, 0, -2) && !vocabulary::SPECIFIC_WORK_STEMS.contains(&letter) {
            let is_of_motion = |id: &SymbolId| self.dimension(*id).is_mechanical() && self.dimension(*id).0[1] == 0.0;
            let has_heat = self.problem.givens.iter().any(|given| given.unit.dimension() == found);
            let has_gravity = sized.iter().any(|id| self.dimension(*id) == Dimension::of(1, 0, -2));
            let is_square = letter.starts_with(['v', 'V', 'u', 'c']);
            return sized.iter().all(is_of_motion) && !has_heat && !has_gravity && !is_square && !is_half_or_double;
        }
        // A width is seldom a multiple of a length or span, and a load for each metre often is.
        if found == Dimension::LENGTH && vocabulary::LINE_LOAD_STEMS.contains(&letter) {
            let is_of_span = sized.iter().any(|id| has_stem(self.problem.symbol(*id), &vocabulary::SPAN_STEMS));
            if is_of_span && size > 1.0 || size > 12.0 {
                return true;
            }
        }
        // A pitch is so many diameters or thicknesses, and a pressure so much for each metre of head.
        if found == Dimension::LENGTH && ["p", "P"].contains(&letter) {
            let is_of_head = sized.iter().any(|id| has_stem(self.problem.symbol(*id), &vocabulary::HEAD_STEMS));
            return is_of_head && (!(0.1..=8.0).contains(&size) || is_pressure_of_head(size)) || size > 50.0;
        }
        if found == Dimension::of(2, 0, 0) && letter == "S" {
            return false;
        }
        let others = || all_kinds().filter(|kind| kind.has_letter(letter));
        if kinds_in(found).any(|kind| kind.has_letter(letter)) || others().next().is_none() {
            return false;
        }
        // The letters of a circuit are the same in every book.
        if found.is_electrical() && vocabulary::CIRCUIT_STEMS.contains(&letter) {
            return true;
        }
        let has_other_case = kinds_in(found)
            .any(|kind| kind.has_letter(&letter.to_lowercase()) || kind.has_letter(&letter.to_uppercase()));
        let Some(of) = sized.first().map(|id| self.dimension(*id)) else { return false };
        let is_of_one_kind = sized.iter().all(|id| self.dimension(*id) == of);
        // A share of a thing may be as small as it likes, and the d⁴/64 of a section is geometry.
        let least = match () {
            () if found == of => 0.0,
            () if of == Dimension::LENGTH && found.0[0] >= 3.0 => 0.01,
            () => 0.1,
        };
        !has_other_case && is_of_one_kind && !(least..=8.0).contains(&size)
    }
}
