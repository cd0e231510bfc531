//! What must hold for any input to the engine and the documents.

use std::sync::LazyLock;

use solvebook_documents::prose::{Block, Inline, math, plain};
use solvebook_documents::question::{Detail, PreparedSet};
use solvebook_documents::typeset::{self, Setting};
use solvebook_documents::{Context, Host, notes};
use solvebook_engine::course::Course;
use solvebook_engine::diagnostic::emit::Listing;
use solvebook_engine::diagnostic::{Report, Source, Span, Text};
use solvebook_engine::expr::{Env, SymbolId, isolate, parse_formula};
use solvebook_engine::library::{Library, Rule};
use solvebook_engine::quantity::{Quantity, Unit, same};
use solvebook_engine::yaml;

static BUILT_IN: LazyLock<Library> = LazyLock::new(|| Library::new(&[], &mut Report::default()));

/// It is refused, or else it is finite and is printed in a form that reads back as itself.
pub fn quantity(text: &str) {
    Quantity::leading(text);
    _ = Quantity::parse_list(text);
    let Ok(read) = Quantity::parse(text) else { return };
    assert!(read.si().iter().all(|si| si.is_finite()));
    plain::maths(&typeset::quantity(&read));
    // The symbols of some units, such as T, are read by their problem.
    if is_printed_as_another(&read.unit) || read.unit.sure_spelling() != read.unit.plain() {
        return;
    }
    let again = Quantity::parse(&read.plain()).unwrap_or_else(|fault| panic!("{}: {fault:?}", read.plain()));
    assert!(read.si().iter().zip(again.si()).all(|(a, b)| same(*a, b)), "{}", read.plain());
    assert!(read.unit.dimension() == again.unit.dimension() && read.items.len() == again.items.len());
}

/// The units that the engine's `a_printed_quantity_reads_back` leaves out, since books mean another by their print.
fn is_printed_as_another(unit: &Unit) -> bool {
    let has = |names: &[&str]| unit.names().any(|name| names.contains(&name));
    let below_stroke = unit.plain().split_once('/').map_or("", |(_, below)| below);
    // `ms⁻¹` is metres a second.
    let divides_by_ms = has(&["ms"]) && (unit.plain().contains("ms⁻") || below_stroke.contains("ms"));
    let is_degrees_kelvin = has(&["°"]) && has(&["K", "°C", "°F", "°R"]);
    let is_kilomole = has(&["mol"]) && has(&["kg", "kgf", "g", "g₀", "lbf", "lbm"]);
    let is_ampere_turn = has(&["A"]) && has(&["t", "T"]);
    divides_by_ms || is_degrees_kelvin || is_kilomole || is_ampere_turn
}

/// It is refused, or else it can be evaluated, simplified, rearranged and printed.
pub fn formula(text: &str) {
    const NAMES: [&str; 3] = ["a", "tau_max", "d"];
    let Ok(formula) = parse_formula(text, &mut |name| Ok(SymbolId::new(name.len() % NAMES.len()))) else { return };
    let env = Env { values: &[2.0, -0.5, 30.0], ..Env::default() };
    for side in &formula.sides {
        for form in [side.simplify(), side.tidy()].into_iter().chain(isolate(side, &formula.sides[0], SymbolId::new(1)))
        {
            form.value(&env);
            form.keyed();
            for setting in [Setting::Displayed, Setting::InSentence] {
                plain::maths(&typeset::expression(&form, setting, &|id| {
                    typeset::name(NAMES[id.index() % NAMES.len()])
                }));
            }
        }
    }
}

/// It is refused, or else it gives a finite size, and on the safe side unless it is one fixed value.
pub fn rule(text: &str) {
    let text = Text::new(text, &Span::new(&Source::new("", text), 0..text.len()));
    for unit in ["mm", "", "deg"].map(Unit::known) {
        let mut report = Report::default();
        let Some(rule) = Rule::read(&text, &unit, &BUILT_IN, &mut report) else {
            assert!(report.has_errors());
            continue;
        };
        for (required, up) in [(0.00587, true), (12.4, true), (0.73, false)] {
            let Some(size) = rule.apply(required, up, &unit) else { continue };
            let is_safe = same(size.si, required) || (size.si > required) == up || matches!(rule, Rule::Fixed(_));
            assert!(size.si.is_finite() && size.si > 0.0 && is_safe, "{} for {required}", size.si);
        }
    }
}

/// It is refused, or else it is written as plain text that has no control character but the ends of its lines.
pub fn tex(text: &str) {
    let Ok(equation) = math::parse(text) else { return };
    let blocks = [Block::Paragraph(vec![Inline::Math(equation.clone().into_row())]), Block::Equation(equation)];
    let written = plain::blocks(&blocks);
    assert!(!written.contains(|c: char| c.is_control() && c != '\n'), "{written:?}");
}

/// It gives documents or an error, and every message points inside the file.
pub fn yaml(text: &str) {
    let mut report = Report::default();
    for node in yaml::load(&Source::new("", text), &mut report) {
        for (_, value) in node.entries(&mut report) {
            value.pairs(&mut report);
            value.text(&mut report);
        }
    }
    assert_printable(&report);
}

/// A file of sets, with any methods and tables, is solved and made into notes. Every message points inside its file.
pub fn set(bytes: &[u8]) {
    struct OneThread;
    impl Host for OneThread {}

    let mut report = Report::default();
    let course = Course::in_memory(&[("problems/a.yaml", bytes)], &mut report);
    let user_library = (!course.library.is_empty()).then(|| Library::new(&course.library, &mut report));
    let library = user_library.as_ref().unwrap_or(&BUILT_IN);
    let context = Context { course: &course, library, seed: None, host: &OneThread };
    for entry in course.sets() {
        let file = context.set_file(entry);
        report.absorb(file.report.clone());
        let Some(set) = &file.set else {
            assert!(file.report.has_errors(), "the set is dropped with no error");
            continue;
        };
        set.check(library, &mut report);
        let prepared = PreparedSet::new(set, Detail::Full, &context, &mut report);
        notes(&prepared, &context, &mut report);
    }
    assert_printable(&report);
}

fn assert_printable(report: &Report) {
    assert!(report.iter().flat_map(|each| &each.span).all(|span| span.source.text.get(span.range.clone()).is_some()));
    Listing::new(report).json();
}
