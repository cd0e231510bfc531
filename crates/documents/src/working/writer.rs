//! The working as it is being written, and the wording that every kind of step shares.

use solvebook_engine::expr::{Comparison, Env, Expr, SymbolId, SymbolSet};
use solvebook_engine::library::{Form, Role, fill_slots};
use solvebook_engine::quantity::{Number, Unit, same};
use solvebook_engine::solve::{FoundBy, LawId, Problem, Sentence, Solved, State, Step};

use super::conversions::InUnit;
use super::figures::Figures;
use super::{Item, Line, Section, Working};

/// A law longer than this, in characters of TeX, gets a line of its own.
const LONGEST_INLINE: usize = 64;

pub struct Writer<'s> {
    pub solved: &'s Solved,
    pub problem: &'s Problem,
    pub state: &'s State,
    pub working: Working,
    pub figures: &'s Figures,
    /// The units in which values go into lines.
    pub used_units: Vec<InUnit>,
    /// The values that have been printed, in the units that they came in.
    pub results: Vec<InUnit>,
    pub compared: Vec<Comparison>,
    /// Laws that have been stated, so that none is introduced twice.
    pub stated: Vec<LawId>,
    pub written: SymbolSet,
    /// The trial symbol that the other unknowns were last written in terms of, and its unit.
    pub announced: Option<(SymbolId, Unit)>,
    /// Whether the next words are to start a paragraph.
    pub has_paused: bool,
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().map_or_else(String::new, |first| first.to_uppercase().chain(letters).collect())
}

impl<'s> Writer<'s> {
    /// `used_units` are those of the draft, if there has been one.
    pub fn new(solved: &'s Solved, figures: &'s Figures, used_units: Vec<InUnit>) -> Self {
        let (problem, state) = (&*solved.problem, &solved.state);
        let written = state.steps.iter().filter(|step| step.law().is_none()).map(|step| step.symbol).collect();
        let working = Working::default();
        Self {
            solved,
            problem,
            state,
            working,
            figures,
            used_units,
            results: Vec::new(),
            compared: Vec::new(),
            stated: Vec::new(),
            written,
            announced: None,
            has_paused: false,
        }
    }

    pub fn open(&mut self, heading: String) {
        let heading = self.sentence(&heading);
        self.working.sections.push(Section { heading, ..Section::default() });
    }

    pub fn section(&mut self) -> &mut Section {
        if self.working.sections.is_empty() {
            self.open("Solution".into());
        }
        let last = self.working.sections.len() - 1;
        &mut self.working.sections[last]
    }

    pub fn step(&mut self, step: &'s Step) {
        self.show_rounding_plainly(step);
        match &step.found_by {
            FoundBy::Equation(solving) if self.problem.symbol(step.symbol).is_list => self.list(solving),
            FoundBy::Equation(solving) | FoundBy::TwoLimits(solving) => self.solving(solving, step, true),
            FoundBy::Limits { tried, .. } if tried.len() == 1 => self.solving(&tried[0], step, true),
            FoundBy::Limits { tried, governing } => {
                for solving in tried {
                    self.solving(solving, step, false);
                    self.has_paused = true;
                }
                self.governing(tried, *governing, step);
            }
            FoundBy::Simultaneous(equations) => self.simultaneous(equations, step),
            _ => self.conversion(step),
        }
        let (problem, relation) = (self.problem, step.law().map(|law| &self.state.laws[law].relation));
        let key = problem.key(step.symbol);
        let marks = problem
            .step_marks
            .iter()
            .find(|(own, _)| own == key)
            .map(|(_, marks)| *marks)
            .or(relation.and_then(|own| own.marks));
        let is_answer = self.is_answer(step.symbol);
        self.credit(relation.map_or(1.0, |relation| relation.weight), marks, is_answer.then_some(key));
        self.written.insert(step.symbol);
        self.remarks(step.symbol);
    }

    pub fn credit(&mut self, weight: f64, marks: Option<f64>, answer: Option<&str>) {
        let section = self.section();
        section.weight += weight;
        section.marks = marks.map(|marks| marks + section.marks.unwrap_or(0.0)).or(section.marks);
        section.answers.extend(answer.map(Into::into));
    }

    fn remarks(&mut self, newest: SymbolId) {
        for law in &self.state.laws {
            let Role::Remark(criterion) = &law.relation.role else { continue };
            let symbols = law.forms.iter().fold(SymbolSet::default(), |all, form| all | form.symbols);
            let is_due = symbols.contains(newest)
                && symbols.is_within(self.written - self.state.arbitrary)
                && law.relation.condition.holds(&self.state.facts);
            if is_due && criterion.holds(&law.forms, &self.state.env()) {
                for form in law.forms.iter().filter(|form| form.units.is_empty()) {
                    self.keep_apart(
                        [&form.left, &form.right],
                        &self.unit_of_sides(&form.left, &form.right),
                        &self.state.env(),
                    );
                }
                let remark = Sentence::of_law(law, 0, self.problem, self.state);
                self.paragraph(self.sentence(&remark.for_page()), false);
            }
        }
    }

    /// What is amiss in the finished design, unless an earlier part has said it.
    pub fn cautions(&mut self, earlier: &[Solved]) {
        let usual = Figures::default();
        let said = |solved: &Solved| {
            let writer = Writer::new(solved, &usual, Vec::new());
            solved.cautions.iter().map(|caution| writer.sentence(&caution.for_page())).collect::<Vec<_>>()
        };
        let told: Vec<String> = earlier.iter().flat_map(said).collect();
        for (caution, _) in self.solved.cautions.iter().zip(said(self.solved)).filter(|(_, own)| !told.contains(own)) {
            let caution = self.sentence(&caution.for_page());
            self.paragraph(format!("**Note.** {caution}"), false);
        }
    }

    pub fn is_answer(&self, id: SymbolId) -> bool {
        self.solved.answers.contains(&id)
    }

    pub fn paragraph(&mut self, markdown: String, answer: bool) {
        self.has_paused = false;
        self.section().items.push(Item::Text { markdown, answer });
    }

    /// Adds to the paragraph in hand, if there is one.
    pub fn say(&mut self, words: String) {
        let has_paused = self.has_paused;
        match self.section().items.last_mut().filter(|_| !has_paused) {
            Some(Item::Text { markdown, answer: false }) if !markdown.contains('\n') && !words.contains('\n') => {
                let runs_on =
                    markdown.ends_with(',') || markdown.ends_with(" so") || markdown.ends_with(" which gives");
                *markdown = format!("{markdown} {}", lower_opening(&words).filter(|_| runs_on).unwrap_or(words))
            }
            _ => self.paragraph(words, false),
        }
    }

    /// Marks the paragraph in hand as an answer, if it is one.
    pub fn close_paragraph(&mut self, is_answer: bool) {
        if let Some(Item::Text { answer, .. }) = self.section().items.last_mut() {
            *answer = is_answer;
        }
    }

    /// Whether the last words were a lead-in that still waits for its value.
    pub fn is_mid_sentence(&mut self) -> bool {
        matches!(self.section().items.last(), Some(Item::Text { markdown, answer: false }) if !markdown.ends_with(['.', ':', '?']) && !markdown.contains('\n'))
    }

    /// A side that only repeats the one before it is left out.
    pub fn equation(&mut self, mut sides: Vec<String>, answer: bool) {
        drop_repeats(&mut sides);
        self.section().items.push(Item::Equation { sides, answer });
    }

    pub fn line(&mut self, symbol: &str, numbers: &Expr, result: &Number, check: bool) {
        self.figures.must_give(numbers, result.value());
        self.working.lines.push(Line {
            symbol: symbol.to_owned(),
            keyed: numbers.keyed(),
            equals: result.keyed(),
            check,
        });
    }

    pub fn tex(&self, expr: &Expr) -> String {
        expr.tex(&|id| self.name_in(expr, id))
    }

    /// A known ratio such as `b/m` goes into a formula as its number, however many digits that has.
    fn name_in(&self, formula: &Expr, id: SymbolId) -> String {
        match self.is_named_ratio(id) && self.written.contains(id) && formula.as_symbol().is_none() {
            true => self.number(id, self.state.values[id], &Unit::none()).tex(),
            false => self.symbol_tex(id),
        }
    }

    pub fn is_named_ratio(&self, id: SymbolId) -> bool {
        self.problem.symbol(id).is_plain && self.problem.tex(id).contains('/') && self.problem.unit(id).is_none()
    }

    pub fn symbol_tex(&self, id: SymbolId) -> String {
        self.problem.tex(id).to_owned()
    }

    /// A number with its unit, or with the words that stand for one.
    pub fn with_unit(&self, id: SymbolId, number: &str, unit: &Unit) -> String {
        match &self.problem.symbol(id).reads {
            Some(words) => format!("{number}\\ \\text{{{}}}", words.replace(['{', '}', '\\', '$'], "")),
            None => unit.after_tex(number),
        }
    }

    /// A known symbol's value, as its answer is shown.
    pub fn value_tex(&self, id: SymbolId) -> String {
        let (heir, unit) = (self.state.alias_of(id), self.problem.shown_unit(id));
        let numbers: Vec<String> =
            self.state.items(id).into_iter().map(|si| self.number(heir, si, &unit).tex()).collect();
        self.with_unit(id, &numbers.join(",\\ "), &unit)
    }

    /// A method's or an author's sentence, with its slots filled.
    pub fn sentence(&self, text: &str) -> String {
        fill_slots(text, &mut |slot| {
            let own = self
                .problem
                .library_id(slot.name)
                .filter(|id| !self.problem.hidden.contains(*id) || self.problem.id_of(slot.name).is_none());
            let id = own.or_else(|| self.problem.id_of(slot.name))?;
            let has_value = slot.detail.is_some() && !self.state.items(id).is_empty();
            let tex = if has_value { self.value_tex(id) } else { self.symbol_tex(self.state.alias_of(id)) };
            Some(if slot.in_maths { format!("{{{tex}}}") } else { format!("${tex}$") })
        })
    }

    /// The relation as it is printed: plain symbols as their numbers, and each `if` settled.
    pub fn familiar(&self, expr: &Expr, unknown: SymbolSet, env: &Env) -> Expr {
        let plain = |id: SymbolId| {
            let (symbol, unit) = (self.problem.symbol(id), self.problem.unit(id));
            let si = Some(env.si(id)).filter(|si| symbol.is_plain && !unknown.contains(id) && *si >= 0.0)?;
            match env.fixed_unit(id) {
                Some(fixed) => short_constant(fixed.number_of(si)),
                None if unit.dimension().is_none() && !unit.is_angle() => short_constant(si),
                None => short_constant(unit.number_of(si)).map(|_| Expr::Measure(si, unit)),
            }
        };
        let settled = settle(expr, env);
        if settled.symbols().iter().any(|id| plain(id).is_some()) {
            settled.substitute(&plain).simplify()
        } else {
            settled
        }
    }

    /// The words before a formula for `id`. `law` is stated first where the formula is a rearrangement of it.
    pub fn introduce(&mut self, place: LawId, form: &Form, id: SymbolId, law: Option<(&Expr, &Expr)>) {
        let relation = &self.state.laws[place].relation;
        let is_new = !self.stated.contains(&place);
        self.stated.push(place);
        let text = relation.text.as_deref().filter(|_| is_new).map(|text| self.sentence(text));
        let words = &self.problem.symbol(id).words;
        let Some((left, right)) = law.filter(|_| is_new) else {
            let heading = self.working.sections.last().filter(|own| own.items.is_empty()).map(|own| &own.heading);
            let is_named_above = heading.is_some_and(|heading| heading.eq_ignore_ascii_case(words));
            let echoes =
                |text: &String| heading.is_some_and(|heading| text.eq_ignore_ascii_case(&format!("the {heading} is")));
            let text = text.filter(|text| !echoes(text));
            let default = match () {
                () if self.state.laws[place].is_assumed => Some(format!("Take the {words} as")),
                () if words.is_empty() || is_named_above => None,
                () => Some(capitalised(&format!("{} is", the(words)))),
            };
            return self.lead(form, text.or(default));
        };
        let in_line = [left, right].map(|side| side.tex_in_line(&|id| self.name_in(side, id)));
        let (left, right) = (self.tex(left), self.tex(right));
        let is_tall = |tex: &str| tex.matches("\\frac").count() > 2 || tex.contains("\\sqrt{\\frac");
        let is_sentence = text.as_ref().is_some_and(|text| text.ends_with(['.', ':', '?']));
        let so = consequence(text.as_deref().unwrap_or_default());
        if left.len() + right.len() > LONGEST_INLINE || is_tall(&left) || is_tall(&right) || is_sentence {
            self.lead(form, text.or_else(|| Some("We have".into())));
            self.equation(vec![left, right], false);
            return self.say(so.into());
        }
        let law = format!("${}$", in_line.join(" = ")).replace("\\frac", "\\dfrac");
        self.lead(form, Some(text.map_or_else(|| format!("From {law},"), |text| format!("{text} {law}, {so}"))));
    }

    /// Says the words that lead into a formula, with the units that it assumes.
    pub fn lead(&mut self, form: &Form, words: Option<String>) {
        let Some(units) = self.fixed_units(form) else { return words.into_iter().for_each(|words| self.say(words)) };
        self.say(match (words.as_deref().and_then(lower_opening), words) {
            (Some(words), _) if !words.starts_with("with ") => format!("With {units}, {words}"),
            (_, Some(words)) => format!("Take {units}. {words}"),
            (_, None) => format!("With {units},"),
        });
    }

    /// "F in N and v in m/s"
    fn fixed_units(&self, form: &Form) -> Option<String> {
        let mut groups: Vec<(&Unit, Vec<String>)> = Vec::new();
        for (id, unit) in form
            .units
            .iter()
            .filter(|(id, unit)| form.symbols.contains(*id) && !unit.is_none() && !self.problem.symbol(*id).is_plain)
        {
            let symbol = format!("${}$", self.problem.tex(*id));
            match groups.iter_mut().find(|(own, _)| *own == unit) {
                Some((_, symbols)) if symbols.contains(&symbol) => {}
                Some((_, symbols)) => symbols.push(symbol),
                None => groups.push((unit, vec![symbol])),
            }
        }
        let clause = |(unit, symbols): &(&Unit, Vec<String>)| {
            format!("{} in {}", solvebook_engine::diagnostic::join_words(symbols, "and"), unit_in_words(unit))
        };
        let clauses: Vec<String> = groups.iter().map(clause).collect();
        let separator = if groups.iter().any(|(_, symbols)| symbols.len() > 1) { ", and " } else { " and " };
        let (last, others) = clauses.split_last()?;
        Some(format!("{}{}{last}", others.join(", "), if others.is_empty() { "" } else { separator }))
    }
}

/// The words as they stand in the middle of a sentence. None if their first may be a name.
fn lower_opening(words: &str) -> Option<String> {
    let (first, rest) = words.split_once(' ')?;
    ["The", "By", "For", "A", "An", "From", "In", "We", "Each", "With", "Take"]
        .contains(&first)
        .then(|| format!("{} {rest}", first.to_lowercase()))
}

/// The word that leads from `reason` to a formula: a sentence has "so" only once.
pub fn consequence(reason: &str) -> &'static str {
    let sentence = reason.rsplit(". ").next().unwrap_or(reason);
    if sentence.split([' ', ',']).any(|word| word.eq_ignore_ascii_case("so")) { "which gives" } else { "so" }
}

/// `l/d = l/d` and `2t = 2 × t` say nothing twice.
pub fn drop_repeats(sides: &mut Vec<String>) {
    let bare = |side: &str| {
        let marks = ["\\,", "\\times", "\\frac", "\\dfrac", " "];
        marks.iter().fold(side.replace("}{", "/"), |side, mark| side.replace(mark, "")).replace(['{', '}'], "")
    };
    sides.dedup_by(|later, earlier| bare(later) == bare(earlier));
}

/// Sides joined for a place in a sentence.
pub fn inline(mut sides: Vec<String>) -> String {
    drop_repeats(&mut sides);
    format!("${}$", sides.join(" = ").replace("\\frac", "\\dfrac"))
}

/// "the spring index", but "Poisson's ratio".
pub fn the(words: &str) -> String {
    let is_somebodys =
        words.starts_with(char::is_uppercase) && words.split(' ').next().is_some_and(|first| first.ends_with("'s"));
    if is_somebodys { words.to_owned() } else { format!("the {words}") }
}

/// A constant in full, or as a simple fraction; None if it is neither short nor simple.
fn short_constant(value: f64) -> Option<Expr> {
    let (number, is_whole) = (Number::exact(value), |own: f64| same(own, own.round()));
    if number.mantissa.len() <= 7 && same(number.value(), value) {
        return Some(Expr::Num(value));
    }
    let under = (3..=12).map(f64::from).find(|under| is_whole(value * under))?;
    Some(Expr::Num((value * under).round()).over(Expr::Num(under)))
}

pub fn unit_in_words(unit: &Unit) -> &str {
    match unit.plain() {
        "°" => "degrees",
        "rad" => "radians",
        "m" => "metres",
        "in" => "inches",
        "h" => "hours",
        "s" => "seconds",
        plain => plain,
    }
}

/// Takes the branch of each `if` that holds. One that is decided item by item stays.
fn settle(expr: &Expr, env: &Env) -> Expr {
    match expr {
        Expr::If(test, yes, no) => match test.holds(env) {
            Some(holds) => settle(if holds { yes } else { no }, env),
            None => expr.clone(),
        },
        _ => expr.map_children(&mut |child| settle(child, env)),
    }
}
