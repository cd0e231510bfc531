//! Conversions between units of one kind that an author has written out: `/1000`, `*3600`, `/746`.
//!
//! The step is keyed with each symbol in the unit in which it was typed or found, with and without each number that
//! may be a conversion. The numbers are conversions if the step comes out in a usual unit only with them.

use std::f64::consts::{PI, TAU};

use super::super::result_units::teachers_unit;
use super::super::user_steps::Step;
use super::super::user_units::stem;
use super::super::vocabulary;
use super::factors::{Conversion, Sort};
use super::revolutions::holds_turns;
use super::sizes::{coherent_unit, keyed, size_of};
use super::terms::{Edit, Literal, Term, addends, edited, nodes, terms};
use super::{Doubt, Reader, names};
use crate::diagnostic::{Diagnostic, join_words};
use crate::expr::{Compare, Expr, SymbolId, SymbolSet};
use crate::quantity::{Dimension, Unit, kinds_in, same, within};

const MOST_CONVERSIONS: usize = 8;

/// A number that may be a conversion, and what it stands beside.
#[derive(Clone, Copy)]
struct Site<'e> {
    conversion: Conversion<'e>,
    /// The symbol that it scales, if its term has no other dimension, as in `L/1000`.
    scaled: Option<SymbolId>,
    is_outermost: bool,
    /// Whether its term has a dimension, and whether it has a pure number that may be a percentage.
    has_dimension: bool,
    has_share: bool,
    may_be_density: bool,
    /// Whether its term mixes the two units of length whose ratio it is.
    joins_units: bool,
}

/// Some of a step's numbers, taken as conversions.
struct Fit<'e> {
    sites: Vec<Site<'e>>,
    /// The clashes of units, and one more if the result is in no usual unit.
    faults: usize,
    size: Option<f64>,
    unit: Option<Unit>,
    /// Whether that unit is the one that was asked for, and whether the result's subscript spells it.
    is_asked: bool,
    is_spelt: bool,
}

impl Fit<'_> {
    fn has(&self, sort: Sort) -> bool {
        self.sites.iter().any(|site| site.conversion.sort == sort)
    }

    /// Fewer faults are better; then more of the numbers that are seldom anything else; then the unit that
    /// the author names, or units that are made alike; then fewer of the other numbers.
    fn rank(&self) -> (usize, isize, bool, bool, bool, usize) {
        let common = self.sites.iter().filter(|site| site.conversion.sort == Sort::Common).count();
        let telling = if self.faults == 0 { -1 } else { 1 } * (self.sites.len() - common) as isize;
        let joins_units = self.faults == 0 && common > 0 && self.sites.iter().all(|site| site.joins_units);
        let is_brought_to_si =
            self.size.is_some_and(|size| same(size, 1.0)) && self.sites.iter().all(|site| site.scaled.is_none());
        (self.faults, telling, !self.is_asked && !self.is_spelt, !joins_units, !is_brought_to_si, common)
    }
}

impl Reader<'_> {
    /// `turning` are the speeds that go into each step as their numbers of turns.
    pub(super) fn read_scales(&mut self, steps: &mut [&mut Step], turning: &[SymbolSet]) {
        let shown: Vec<f64> = self.problem.ids().map(|id| size_of(&self.typed_unit(id))).collect();
        let mut sizes = shown.clone();
        let mut unknown = self.symbols_where(|id| self.problem.given(id).is_none());
        let all: Vec<SymbolSet> = steps.iter().map(|step| step.comparison.symbols()).collect();
        for (step, turning) in steps.iter_mut().zip(turning) {
            let open = step.comparison.symbols() & unknown;
            let subject = step.comparison.left.as_symbol().filter(|id| open.contains(*id));
            let user_symbol = open.iter().find(|id| self.is_open(*id));
            let result =
                subject.filter(|id| user_symbol.is_none() || self.is_open(*id)).or(user_symbol).or(open.iter().next());
            unknown = unknown - open;
            let with_turns = |mut sizes: Vec<f64>| {
                turning.iter().for_each(|id| sizes[id] = self.typed_unit(id).scale() / TAU);
                sizes
            };
            let views = [with_turns(sizes.clone()), with_turns(shown.clone()), with_turns(vec![1.0; sizes.len()])];
            let stands_in = |from: SymbolId, to: SymbolId| {
                let uses = |id: SymbolId| all.iter().filter(|symbols| symbols.contains(id)).count();
                uses(from) == 1 && uses(to) > 1
            };
            let size = self.read_step_scales(step, result, &views, &stands_in);
            if let Some((id, size)) = result.zip(size).filter(|(id, _)| !self.problem.unit(*id).is_angular_speed()) {
                sizes[id] = size;
            }
        }
    }

    /// `views` are the sizes of the units as keyed, as shown, and in SI. Returns the size in which `result` is keyed.
    fn read_step_scales(
        &mut self,
        step: &mut Step,
        result: Option<SymbolId>,
        views: &[Vec<f64>; 3],
        stands_in: &dyn Fn(SymbolId, SymbolId) -> bool,
    ) -> Option<f64> {
        let is_book_formula = step.units.iter().any(|(id, _)| self.dimension(*id) != Dimension::TEMPERATURE);
        if is_book_formula {
            return step.unit_of(result?).map(size_of);
        }
        let typed = step.comparison.clone();
        let all = terms(&typed);
        let sites: Vec<Site> = all.iter().flat_map(|term| self.sites(term)).take(MOST_CONVERSIONS).collect();
        let plain = self.fit(&typed, result, &views[0], Vec::new());
        let best = |view: &[f64]| {
            let usable: Vec<Site> = sites.iter().copied().filter(|site| self.may_convert(site, view)).collect();
            let subset = |mask: usize| {
                usable.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1).map(|(_, site)| *site).collect()
            };
            (0..1 << usable.len()).map(|mask| self.fit(&typed, result, view, subset(mask))).min_by_key(Fit::rank)
        };
        let (view, mut fit) = match [best(&views[0])?, best(&views[1])?] {
            [keyed, shown]
                if keyed.sites.is_empty()
                    && shown.faults == 0
                    && shown.sites.iter().any(|site| site.conversion.sort != Sort::Common) =>
            {
                (1, shown)
            }
            [keyed, _] => (0, keyed),
        };
        let in_si = best(&views[2]).filter(|si_fit| si_fit.faults == 0 && fit.sites.is_empty());
        if !fit.sites.is_empty() && !self.accepts(step, &fit, &plain, result, &views[view], stands_in) {
            return plain.size;
        }
        let is_left = |site: &&Site| {
            !fit.sites.iter().any(|taken| std::ptr::eq(taken.conversion.literal.node, site.conversion.literal.node))
        };
        let left: Vec<Site> = sites.iter().filter(is_left).copied().collect();
        let is_explained = !fit.sites.is_empty() && fit.faults == 0;
        let suspects: Vec<Site> =
            left.iter().copied().filter(|site| !is_explained && self.is_suspect(site, step, in_si.as_ref())).collect();
        if !suspects.is_empty() {
            let fits_in_si = in_si.is_some_and(|si_fit| si_fit.sites.len() == suspects.len());
            let is_telling = |site: &Site| site.conversion.sort == Sort::Particular || self.is_hours_in_day(site, step);
            let is_likely = fits_in_si || suspects.iter().all(is_telling);
            let unfit = Fit { sites: suspects, faults: 1, size: None, unit: None, is_asked: false, is_spelt: false };
            if self.decide(self.conversion_or_number(step, &unfit, result, &views[0]), is_likely && plain.faults > 0) {
                fit = Fit { sites: [fit.sites, unfit.sites].concat(), ..unfit };
            }
        } else if fit.sites.is_empty()
            && let Some(size) = self.read_odd_constants(step, result, &views[0], plain.faults == 0)
        {
            return Some(size);
        }
        self.warn_of_bare_speed(step, &all, &left);
        let found = result.zip(fit.unit.clone());
        if let Some((id, unit)) = found.clone().filter(|_| !fit.sites.is_empty()) {
            self.show_in(id, unit);
        }
        let is_rounded = fit.faults == 0 && fit.sites.iter().any(|site| site.conversion.is_rounded());
        match self.keyed_units(step, found, &views[view]).filter(|_| is_rounded) {
            Some(units) => step.units = units,
            None => {
                let edits: Vec<Edit> = fit
                    .sites
                    .iter()
                    .map(|site| (site.conversion.literal.node, Expr::Num(site.conversion.rest)))
                    .collect();
                step.comparison = edited(&typed, &edits);
            }
        }
        fit.size
    }

    fn sites<'e>(&self, term: &Term<'e>) -> Vec<Site<'e>> {
        let has_size = |id: &SymbolId| !self.dimension(*id).is_none() || size_of(&self.typed_unit(*id)) != 1.0;
        let sized: SymbolSet = term.whole.symbols().iter().filter(has_size).collect();
        let Some(first) = sized.iter().next() else { return Vec::new() };
        let is_alike = sized.iter().all(|id| self.dimension(id) == self.dimension(first));
        let power = term.power_of(&super::terms::among(sized));
        let has_share = term.symbols().any(|(id, _)| !sized.contains(id))
            || term.literals().any(|number| number.value.fract() != 0.0 && number.value != 0.5 && !number.is_near(PI));
        // `d/100` is a conversion as surely as `d/1000` is, where d is in centimetres.
        let is_to_metres = |literal: Literal| {
            let is_pair = |node: &Expr| match node {
                Expr::Product(pair) if pair.len() == 2 && std::ptr::eq(&pair[1].expr, literal.node) => {
                    let is_hundredth = same(if pair[1].is_inverse { 1.0 / literal.value } else { literal.value }, 0.01);
                    is_hundredth && pair[0].expr.as_symbol().is_some_and(|id| self.typed_unit(id).plain() == "cm")
                }
                _ => false,
            };
            term.whole.any(&is_pair)
        };
        let has_unit =
            |wanted: &[&str]| sized.iter().any(|id| self.typed_unit(id).names().any(|name| wanted.contains(&name)));
        let joins = |value: f64| match value {
            100.0 => has_unit(&["m"]) && has_unit(&["cm"]),
            12.0 | 144.0 | 1728.0 => has_unit(&["ft"]) && has_unit(&["in", "psi", "kpsi", "Mpsi"]),
            _ => false,
        };
        let site = |conversion: Conversion<'e>| Site {
            conversion: if is_to_metres(conversion.literal) {
                Conversion { sort: Sort::Thousands, ..conversion }
            } else {
                conversion
            },
            scaled: (is_alike && power == 1.0).then_some(first),
            is_outermost: term.is_outermost && term.mates.len() == 1,
            has_dimension: !self.dimension_of(term.whole).is_none(),
            has_share,
            joins_units: joins(conversion.literal.value),
            may_be_density: conversion.literal.value == 1000.0 && self.name_shows_unit(conversion.literal, term),
        };
        let sites = term.literals().filter_map(|literal| Conversion::of(literal, term)).map(site);
        sites.filter(|site| site.scaled.is_none() || [1.0, 5.0].contains(&site.conversion.rest)).collect()
    }

    pub(super) fn dimension_of(&self, expr: &Expr) -> Dimension {
        let of_factor = |node: &Expr| match (node, addends(node)[0]) {
            (Expr::Sym(id), _) => self.dimension(*id),
            (Expr::Measure(_, unit), _) => unit.dimension(),
            (_, first) if std::ptr::eq(first, node) => Dimension::NONE,
            (_, first) => self.dimension_of(first),
        };
        Term::of(expr)
            .factors
            .iter()
            .fold(Dimension::NONE, |all, factor| all * of_factor(factor.node).pow(factor.power))
    }

    /// A number that scales a length alone converts it only if it takes it to another usual unit: not from m to km.
    fn may_convert(&self, site: &Site, sizes: &[f64]) -> bool {
        let Conversion { factor, literal, .. } = site.conversion;
        site.scaled.is_none_or(|id| {
            let is_length = self.dimension(id) == Dimension::LENGTH;
            !is_length
                || self.is_open(id)
                || self.usual_unit_of_size(id, sizes[id] / libm::pow(factor, literal.power)).is_some()
        })
    }

    fn fit<'e>(
        &self,
        step: &crate::expr::Comparison,
        result: Option<SymbolId>,
        sizes: &[f64],
        sites: Vec<Site<'e>>,
    ) -> Fit<'e> {
        let conversions: Vec<Conversion> = sites.iter().map(|site| site.conversion).collect();
        let outcome = keyed(step, sizes, result, &conversions);
        let found = result.zip(outcome.result);
        let unit = found.and_then(|(id, size)| self.usual_unit_of_size(id, size));
        let faults = outcome.clashes + usize::from(found.is_some() && unit.is_none());
        let comes_out_in =
            |named: Option<Unit>| named.zip(unit.as_ref()).is_some_and(|(named, unit)| named.matches(unit));
        let is_asked = comes_out_in(result.and_then(|id| self.asked_unit(id)));
        let is_spelt = comes_out_in(result.and_then(|id| Unit::parse(names::subscript(self.problem.symbol(id))?).ok()));
        Fit { sites, faults, size: outcome.result.filter(|_| outcome.clashes == 0), unit, is_asked, is_spelt }
    }

    /// The unit of this size in which a book might give this symbol.
    fn usual_unit_of_size(&self, id: SymbolId, size: f64) -> Option<Unit> {
        let typed_unit = self.typed_unit(id);
        if typed_unit.is_angular_speed() {
            return [1.0, 1.0 / 60.0].iter().any(|usual| within(*usual, size, 1e-6)).then_some(typed_unit);
        }
        self.usual_units(id).into_iter().find(|unit| within(size_of(unit), size, 1e-6))
    }

    pub(super) fn usual_units(&self, id: SymbolId) -> Vec<Unit> {
        let typed_unit = self.typed_unit(id);
        let typed = || self.problem.givens.iter().map(|given| given.unit.clone());
        let is_in_use = |part: &str| typed().any(|unit| unit.plain().contains(part));
        let is_spelt = |unit: &Unit| names::subscript(self.problem.symbol(id)) == Some(unit.plain());
        let is_usual = |unit: &Unit| {
            is_spelt(unit)
                || ["cm", "km", "µm"]
                    .iter()
                    .all(|rare| !unit.plain().starts_with(rare) || unit.plain() == "km/h" || is_in_use(rare))
        };
        // A kilojoule and a kilonewton metre are of one size, so the kind that suits the symbol comes first.
        let suited =
            teachers_unit(self.problem, id).filter(|_| self.is_free(id) && typed_unit.dimension() == Dimension::ENERGY);
        let mut kinds: Vec<_> = kinds_in(typed_unit.dimension()).collect();
        kinds.sort_by_key(|kind| !suited.as_ref().is_some_and(|unit| kind.lists(unit)));
        let listed = kinds
            .into_iter()
            .flat_map(|kind| kind.units.clone())
            .chain(vocabulary::OTHER_ANSWER_UNITS.iter().map(|unit| Unit::known(unit)))
            .filter(is_usual);
        let units = suited
            .into_iter()
            .chain([typed_unit.clone()])
            .chain(listed)
            .chain(typed())
            .chain([coherent_unit(&typed_unit)]);
        units.filter(|unit| unit.dimension() == typed_unit.dimension() && unit.angle() == typed_unit.angle()).collect()
    }

    /// Whether the numbers that make the step fit are taken as conversions. Where that is not sure, it is a doubt.
    fn accepts(
        &mut self,
        step: &Step,
        fit: &Fit,
        plain: &Fit,
        result: Option<SymbolId>,
        sizes: &[f64],
        stands_in: &dyn Fn(SymbolId, SymbolId) -> bool,
    ) -> bool {
        let Fit { is_asked, is_spelt, .. } = *fit;
        let is_foreign = fit.unit.as_ref().is_some_and(|unit| {
            !unit.belongs_to(self.problem.system) && !self.problem.givens.iter().any(|given| given.unit == *unit)
        });
        let rescaled = fit.sites.iter().find(|site| site.is_outermost && !fit.has(Sort::Particular));
        let prefers_conversion = match rescaled.and_then(|site| Some((site.scaled?, site))) {
            Some((id, site)) => {
                let is_length = self.dimension(id) == Dimension::LENGTH;
                let is_common = site.conversion.sort == Sort::Common;
                if is_spelt || is_asked && !is_length && !is_common {
                    return true;
                }
                let is_slight = |found: SymbolId| {
                    let symbol = self.problem.symbol(found);
                    let is_lettered =
                        symbol.words.is_empty() && names::has_stem(symbol, &vocabulary::SLIGHT_LENGTH_STEMS);
                    stem(&symbol.name) != stem(self.problem.name(id))
                        && (is_lettered || names::is_called(symbol, &vocabulary::SLIGHT_LENGTH_WORDS))
                };
                // A clearance is a thousandth of a diameter, and is not that diameter in metres.
                if is_length && site.conversion.literal.power < 0.0 && result.is_some_and(is_slight) {
                    return false;
                }
                let is_enlarged = libm::pow(site.conversion.factor, site.conversion.literal.power) > 1.0;
                let is_stand_in = step
                    .comparison
                    .left
                    .as_symbol()
                    .is_some_and(|to| step.comparison.symbols().len() == 2 && stands_in(id, to));
                step.comparison.compare == Compare::Equal
                    && !is_common
                    && !site.has_share
                    && (!is_length || is_enlarged || is_stand_in)
            }
            // 0.86 turns watts into kcal/h, and is more often an efficiency.
            None if !is_asked
                && !is_spelt
                && is_foreign
                && fit.sites.iter().any(|site| site.conversion.literal.value < 10.0) =>
            {
                false
            }
            None if fit.sites.iter().any(|site| site.may_be_density) => false,
            None if !fit.has(Sort::Common) => return true,
            None => {
                let is_plainly_unit = |site: &Site| match site.conversion.literal.value {
                    _ if site.conversion.sort != Sort::Common => true,
                    // bd³/12 and wL²/12 are far commoner than inches turned to feet.
                    12.0 => {
                        site.conversion.literal.power > 0.0
                            || result.is_some_and(|id| self.dimension(id) == Dimension::of(1, 0, -1))
                    }
                    100.0 => !site.has_share || site.conversion.literal.power > 0.0,
                    value => !(0.01..=10.0).contains(&value) && (value != 24.0 || fit.sites.len() > 1),
                };
                let is_likely =
                    fit.sites.iter().all(is_plainly_unit) && (plain.faults > 0 || fit.has(Sort::Particular));
                if is_likely && fit.faults == 0 {
                    return true;
                }
                is_likely || fit.sites.iter().all(|site| site.joins_units && site.conversion.literal.power > 0.0)
            }
        };
        self.decide(self.conversion_or_number(step, fit, result, sizes), prefers_conversion)
    }

    /// Whether a number that converts nothing as the givens were typed may yet have been meant to.
    fn is_suspect(&self, site: &Site, step: &Step, in_si: Option<&Fit>) -> bool {
        let Conversion { literal, sort, .. } = site.conversion;
        let fits_in_si = in_si
            .is_some_and(|fit| fit.sites.iter().any(|taken| std::ptr::eq(taken.conversion.literal.node, literal.node)));
        let has_horsepower =
            step.comparison.symbols().iter().any(|id| ["hp", "PS"].contains(&self.typed_unit(id).plain()));
        match (sort, site.scaled) {
            (Sort::Common, _) => self.is_hours_in_day(site, step),
            (_, Some(id)) if self.dimension(id) == Dimension::LENGTH && !self.is_open(id) => false,
            (Sort::Thousands, None) => site.has_dimension,
            (Sort::Thousands, Some(_)) => fits_in_si || site.has_dimension && literal.value >= 1e6,
            (Sort::Particular, _) => {
                fits_in_si && (literal.value > 10.0 || literal.value == 3.6)
                    || has_horsepower && literal.value > 70.0
                    || literal.value == 3600.0
            }
        }
    }

    /// A 24 in a step with something typed in days, or for each day.
    fn is_hours_in_day(&self, site: &Site, step: &Step) -> bool {
        let has_day =
            |id: SymbolId| self.problem.given(id).is_some_and(|given| given.unit.names().any(|name| name == "day"));
        site.conversion.literal.value == 24.0 && site.has_dimension && step.comparison.symbols().iter().any(has_day)
    }

    /// The unit in which each symbol is keyed, if each has a name.
    pub(super) fn keyed_units(
        &self,
        step: &Step,
        found: Option<(SymbolId, Unit)>,
        sizes: &[f64],
    ) -> Option<Vec<(SymbolId, Unit)>> {
        let unit_of = |id: SymbolId| {
            let unit = found.clone().filter(|(other, _)| *other == id).map(|(_, unit)| unit);
            let unit = unit.or_else(|| self.usual_unit_of_size(id, sizes[id]))?;
            (!unit.has_offset() && !unit.is_angular_speed() && !holds_turns(&unit)).then_some((id, unit))
        };
        let has_measure = |node: &&Expr| matches!(node, Expr::Measure(_, unit) if !unit.dimension().is_none());
        if !step.units.is_empty() || nodes(&step.comparison).iter().any(has_measure) {
            return None;
        }
        step.comparison.symbols().iter().filter(|id| !self.dimension(*id).is_none()).map(unit_of).collect()
    }

    /// Shows a result in the unit that the author's conversion gives it in.
    pub(super) fn show_in(&mut self, id: SymbolId, unit: Unit) {
        let is_settled = [Dimension::NONE, Dimension::TEMPERATURE].contains(&unit.dimension());
        if self.is_free(id) && !is_settled && !self.problem.unit(id).is_angular_speed() {
            self.set_unit(id, unit.clone());
            self.problem.shown.push((id, unit));
        }
    }

    fn conversion_or_number(&self, step: &Step, fit: &Fit, result: Option<SymbolId>, sizes: &[f64]) -> Doubt {
        let mut numbers: Vec<String> = fit.sites.iter().map(|site| site.conversion.literal.plain()).collect();
        numbers.dedup();
        let numbers = join_words(&numbers, "and");
        let question = format!("The {numbers} in this step may convert units, or be only a number.");
        let keyed =
            |id: SymbolId| if result == Some(id) { fit.unit.clone() } else { self.usual_unit_of_size(id, sizes[id]) };
        let as_conversion = match fit.faults {
            0 => format!(
                "If it converts, leave it out, since units are converted for you, or give the step {}.",
                self.units_line(step, &keyed)
            ),
            _ => "If it converts, leave it out, since units are converted for you.".into(),
        };
        let in_si = self.units_line(step, &|id| Some(coherent_unit(&self.problem.unit(id))));
        Doubt::new(&step.typed.equation.span, question, ["as a conversion", "as a number"])
            .hint(as_conversion)
            .hint(format!("If it is a number, give it a symbol under `given`, or give the step {in_si}."))
    }

    /// In `2*pi*N*T/60` with `N: 300`, the 60 shows that N has lost its unit.
    fn warn_of_bare_speed(&mut self, step: &Step, terms: &[Term], left: &[Site]) {
        for term in terms {
            let is_minute = |site: &&Site| {
                let literal = site.conversion.literal;
                [60.0, 6e4].contains(&literal.value)
                    && literal.power < 0.0
                    && term.literals().any(|number| std::ptr::eq(number.node, literal.node))
            };
            let is_speed = |id: &SymbolId| {
                self.is_bare_given(*id)
                    && (term.pi_power() != 0.0 || names::has_stem(self.problem.symbol(*id), &vocabulary::SPEED_STEMS))
            };
            let has_time =
                term.whole.symbols().iter().any(|id| [Dimension::RATE, Dimension::TIME].contains(&self.dimension(id)));
            let speed = term.symbols().map(|(id, _)| id).find(is_speed).filter(|_| !has_time);
            if let Some(id) = speed.filter(|_| left.iter().any(|site| is_minute(&site))) {
                let name = self.problem.name(id);
                let message = format!(
                    "`{name}` has no unit, so the 60 in this step converts nothing, and the result is not a rate."
                );
                let hint = format!("If `{name}` is so many a minute, give it in `rpm` or `/min`.");
                self.report.push(Diagnostic::warning(&step.typed.equation.span, message).hint(hint));
            }
        }
    }
}
