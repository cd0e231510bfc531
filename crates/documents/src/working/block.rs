//! A step in which the unknown does not stand alone: the others are written in terms of it, and what remains is solved.

use solvebook_engine::expr::{Env, Expr, Function, SymbolId, SymbolSet};
use solvebook_engine::library::Form;
use solvebook_engine::quantity::Unit;
use solvebook_engine::solve::{Link, Monomial, Polynomial, RootProblem, Step, TrialRatios};

use super::calculator::{Substitution, Target};
use super::conversions::IN_TRIAL;
use super::figures::Figures;
use super::polynomial::{Shape, polynomial_expr};
use super::scheme::Scheme;
use super::writer::{Writer, drop_repeats, unit_in_words};

/// A formula with more nodes than this is too long to put into another.
const LARGEST_CARRIED: usize = 14;

/// The symbols of a block, as they are written in terms of its trial symbol.
struct Terms<'a> {
    trial: SymbolId,
    unit: Unit,
    varying: SymbolSet,
    ratios: &'a TrialRatios<'a>,
    figures: &'a Figures,
    /// The value of the trial symbol, in its unit.
    root: f64,
    /// For those that are not polynomials: the formula in numbers, and the unit that it comes out in.
    formulas: Vec<(SymbolId, Expr, Unit)>,
}

impl Terms<'_> {
    fn coefficients(&self, id: SymbolId, unit: &Unit) -> Option<Polynomial> {
        let polynomial = self
            .ratios
            .symbol(id)?
            .as_polynomial()
            .filter(|own| own.terms.len() <= 3 && !unit.has_offset() && !self.unit.has_offset())?;
        Some(polynomial.rescaled(self.unit.scale(), unit.scale()))
    }

    fn polynomial(&self, id: SymbolId, unit: &Unit) -> Option<Expr> {
        Some(polynomial_expr(&self.coefficients(id, unit)?, self.trial, self.figures))
    }

    fn at(&self, numbers: &Expr, trial: f64) -> Expr {
        numbers.substitute(&|id| (id == self.trial).then_some(Expr::Num(trial)))
    }

    /// The size of what is positive at the root needs no bars.
    fn without_idle_bars(&self, numbers: &Expr) -> Expr {
        match numbers.map_children(&mut |child| self.without_idle_bars(child)) {
            Expr::Call(Function::Abs, mut inner) if self.at(&inner[0], self.root).value(&Env::calculator()) > 0.0 => {
                inner.remove(0)
            }
            other => other,
        }
    }

    /// Multiplied out by a student, `numbers` must give the coefficient that is printed for them.
    fn must_collapse(&self, numbers: &Expr, collapsed: &Polynomial) {
        if let [Monomial { power, coefficient }] = collapsed.terms[..] {
            let keyed = self.at(numbers, self.root).over(Expr::Num(libm::pow(self.root, power)));
            self.figures.must_give(&keyed, coefficient);
        }
    }

    /// Solved in any other way, the equation as printed must give the same root. One step of Newton's method finds it.
    fn must_have_root(&self, [left, right]: &[Expr; 2]) {
        let (gap, step) = (left.clone().minus(right.clone()), 1e-5 * self.root);
        let gap_at = |trial: f64| self.at(&gap, trial).value(&Env::calculator());
        let slope = (gap_at(self.root + step) - gap_at(self.root - step)) / (2.0 * step);
        // A double root has no slope, and no number of figures makes it steady.
        if (slope * self.root).abs() > 1e-4 * self.at(left, self.root).value(&Env::calculator()).abs() {
            let keyed = Expr::Num(self.root).minus(self.at(&gap, self.root).over(Expr::Num(slope)));
            self.figures.must_give(&keyed, self.root);
        }
    }

    fn written(&self, id: SymbolId, unit: &Unit) -> Option<Expr> {
        let carried = || {
            self.formulas
                .iter()
                .find(|(own, _, known)| *own == id && known.matches(unit))
                .map(|(_, formula, _)| formula.clone())
        };
        self.varying.contains(id).then(|| self.polynomial(id, unit).or_else(carried).unwrap_or(Expr::Sym(id)))
    }
}

impl<'s> Writer<'s> {
    /// Returns whether it has named the other roots.
    pub fn block(&mut self, solving: &RootProblem, target: &Target, step: Option<&'s Step>, env: &Env) -> bool {
        let (id, form, varying) = (solving.trial, &solving.form, solving.varying());
        let laws = self.readings(self.law_sides(solving.law, form, varying, env), env);
        let balanced = self.balance(&laws, env);
        let law = &laws[balanced.map_or(laws.len() - 1, |(place, _)| place)];
        let Some(ratios) = TrialRatios::of(solving, self.state, Some(env.values)) else { return false };
        let in_line = balanced
            .filter(|_| form.symbols.contains(id))
            .map(|(_, scheme)| env.fixed_unit(id).cloned().unwrap_or_else(|| scheme.unit_for(&target.own)));
        let unit = in_line.unwrap_or_else(|| {
            if target.own.dimension().is_none() && !target.own.is_angle() { Unit::none() } else { target.own.clone() }
        });
        let shape = ratios
            .equation(form)
            .filter(|_| !unit.has_offset() && balanced.is_some())
            .and_then(|own| Shape::of(&own.rescaled(unit.scale(), 1.0), unit.number_of(solving.root)));
        // A calculator's sine takes degrees.
        let is_turned = |node: &Expr| matches!(node, Expr::Call(function, _) if function.takes_angle() && node.has(id));
        let has_sine =
            solving.chain.iter().any(|link| link.form.left.any(&is_turned) || link.form.right.any(&is_turned));
        let unit = if unit.is_angle() && shape.is_none() && has_sine { Unit::known("deg") } else { unit };
        let (figures, root) = (self.figures, unit.number_of(solving.root));
        let mut terms = Terms { trial: id, unit, varying, ratios: &ratios, figures, root, formulas: Vec::new() };
        self.announce(solving, &terms);
        for link in &solving.chain {
            self.link(link, &mut terms, shape.is_some(), env);
        }
        let relation = &self.state.laws[solving.law].relation;
        self.branch(solving.law, form, env, varying);
        let lead =
            relation.text.as_deref().filter(|_| !self.stated.contains(&solving.law)).map(|text| self.sentence(text));
        self.stated.push(solving.law);
        if let Expr::Lookup(table, _) = &form.right {
            self.say(format!("${}$ is read from {}.", self.tex(&form.left), table.title));
        } else {
            self.lead(
                form,
                lead.or_else(|| Some(if solving.chain.is_empty() { "We have" } else { "We also have" }.into())),
            );
            self.equation(law.iter().map(|side| self.tex(side)).collect(), false);
        }
        let (Some(shape), Some((_, scheme))) = (shape, balanced) else {
            self.by_trial(solving, target, step, env);
            return false;
        };
        let in_trial = |id: SymbolId, unit: &Unit| terms.written(id, unit);
        let mut substitution = Substitution::new(self, scheme);
        substitution.in_trial = Some(&in_trial);
        let sides = law.each_ref().map(|side| substitution.numbers(side, false, env));
        let numbers: Vec<String> = sides.iter().map(|side| self.tex(side)).collect();
        let units = substitution.units.into_inner();
        let scale = self.scale_of_line(law, scheme, form, env);
        self.note_units(units);
        self.say("Putting in the values,".into());
        self.equation(numbers.clone(), false);
        let collapsed = self
            .law_sides(solving.law, form, varying, env)
            .map(|side| Some(ratios.ratio(&side, form)?.as_polynomial()?.rescaled(terms.unit.scale(), scale?)));
        terms.must_have_root(&sides);
        if let (Shape::OnePower(_), [Some(left), Some(right)]) = (&shape, &collapsed) {
            terms.must_collapse(&sides[0], left);
            terms.must_collapse(&sides[1], right);
        }
        let names_roots = !matches!(shape, Shape::OnePower(_));
        self.solve_polynomial(shape, collapsed, &numbers, (id, &terms.unit), target, step);
        names_roots
    }

    /// The reading of a law and the scheme under which its two sides agree.
    pub fn balance<'e>(&self, laws: &[[Expr; 2]], env: &Env<'e>) -> Option<(usize, Scheme<'e>)> {
        let tries = laws.iter().enumerate().flat_map(|(place, law)| {
            self.schemes(&[&law[0], &law[1]], env).into_iter().map(move |(scheme, cost)| (place, scheme, cost))
        });
        let agrees = |(place, scheme, _): &(usize, Scheme, f64)| {
            let [left, right] =
                laws[*place].each_ref().map(|side| Substitution::exact(self, *scheme).numbers(side, false, env));
            let form = Form::new(left, right, Vec::new());
            form.mismatch(&Env::calculator()) < 1e-6
        };
        tries.filter(agrees).min_by(|a, b| a.2.total_cmp(&b.2)).map(|(place, scheme, _)| (place, scheme))
    }

    /// The size in SI of the unit that the line's sides are in.
    fn scale_of_line(&self, law: &[Expr; 2], scheme: Scheme, form: &Form, env: &Env) -> Option<f64> {
        let has_scale = form.symbols.iter().any(|id| self.own_unit(id).has_offset());
        let keyed = Substitution::exact(self, scheme).numbers(&law[0], false, env).value(&Env::calculator());
        Some(form.left.value(env) / keyed).filter(|scale| scale.is_normal() && !has_scale)
    }

    fn announce(&mut self, solving: &RootProblem, terms: &Terms) {
        let symbol = self.symbol_tex(terms.trial);
        // A second limit on the same size carries on from the first.
        let is_stated = solving.chain.iter().all(|link| self.stated.contains(&link.law))
            || self.announced.replace((terms.trial, terms.unit.clone())) == Some((terms.trial, terms.unit.clone()));
        if solving.chain.iter().any(|link| self.state.laws[link.law].relation.is_limit()) {
            self.say("Two limits are to be met together.".into());
        }
        let has_one_unit = solving.chain.iter().all(|link| self.own_unit(link.symbol).matches(&terms.unit));
        let unit = match terms.unit.is_none() || has_one_unit {
            true => String::new(),
            false => format!(", taken in {}", unit_in_words(&terms.unit)),
        };
        match solving.chain[..] {
            _ if is_stated => {}
            [_] if unit.is_empty() => {}
            [Link { symbol: other, .. }] => {
                self.say(format!("First write ${}$ in terms of ${symbol}${unit}.", self.symbol_tex(other)))
            }
            _ => self.say(format!("First write the other unknowns in terms of ${symbol}${unit}.")),
        }
    }

    fn link(&mut self, link: &Link, terms: &mut Terms, carries: bool, env: &Env) {
        let (id, env) = (link.symbol, &Env { units: &link.form.units, ..*env });
        let rearranged = self.rearranged(link.law, &link.form, id, terms.varying, env);
        let mut target = self.target(id, env.si(id));
        target.shown = target.own.clone();
        if let Some(Expr::Lookup(table, _)) = rearranged.formulas.first() {
            return self.say(format!("${}$ is read from {}.", self.symbol_tex(id), table.title));
        }
        let Some((place, scheme, degrees, unit)) = self.neatest(&rearranged.formulas, &target, env.fixed_unit(id), env)
        else {
            return;
        };
        // `h = 2b` holds in any unit, and needs no numbers in one that the trial symbol is not taken in.
        let is_ratio = |own: SymbolId| own == id || own == terms.trial || self.own_unit(own).is_none();
        let is_multiple = unit.dimension() == terms.unit.dimension() && link.form.symbols.iter().all(is_ratio);
        let converts = is_multiple
            && env.units.is_empty()
            && !unit.matches(&terms.unit)
            && terms.polynomial(id, &terms.unit).is_some();
        let unit = if converts { terms.unit.clone() } else { unit };
        let formula = &rearranged.formulas[place];
        let is_simple = formula
            .symbols()
            .iter()
            .all(|own| !terms.varying.contains(own) || terms.polynomial(own, &terms.unit).is_some());
        let in_trial = |id: SymbolId, unit: &Unit| terms.written(id, unit);
        let mut substitution = Substitution::new(self, scheme);
        substitution.in_trial = Some(&in_trial);
        let numbers = terms.without_idle_bars(&substitution.numbers(formula, degrees, env));
        let units = substitution.units.into_inner();
        let collapsed = terms.polynomial(id, &unit);
        let is_short = numbers.count(&|_| true) <= LARGEST_CARRIED;
        let is_slight = converts || collapsed.is_some() && numbers.count(&|_| true) <= 3;
        let mut sides = vec![self.symbol_tex(id), self.tex(formula)];
        if (collapsed.is_some() && numbers.count(&|_| true) < 60 || is_simple && is_short || carries && is_short)
            && !is_slight
        {
            self.note_units(units);
            sides.push(self.tex(&numbers));
            terms.coefficients(id, &unit).iter().for_each(|collapsed| terms.must_collapse(&numbers, collapsed));
        }
        match collapsed.map(|own| self.tex(&own)) {
            Some(last) => sides.push(last),
            None if is_short => terms.formulas.push((id, numbers, unit.clone())),
            None => {}
        }
        drop_repeats(&mut sides);
        if !unit.matches(&terms.unit)
            && !unit.is_none()
            && !unit.is_angle()
            && sides.len() > 2
            && sides[sides.len() - 1] != "0"
        {
            sides
                .last_mut()
                .into_iter()
                .for_each(|last| last.push_str(&format!("\\quad (\\text{{in}}\\ {})", unit.tex())));
        }
        for other in self.other_units(id, IN_TRIAL, &[&unit]).iter().filter(|other| !other.is_none()) {
            let restated = terms.polynomial(id, other).filter(|own| own.has(terms.trial)).map(|own| self.tex(&own));
            if let Some((last, restated)) = sides.last_mut().zip(restated) {
                last.push_str(&format!(",\\ \\text{{or}}\\ {restated}\\ \\text{{in {}}}", unit_in_words(other)));
            }
        }
        if !self.stated.contains(&link.law) {
            if !self.branch(link.law, &link.form, env, terms.varying) || !rearranged.needs_no_law {
                self.introduce(link.law, &link.form, id, rearranged.law(place));
            }
            self.stated.push(link.law);
            self.equation(sides, false);
        }
    }
}
