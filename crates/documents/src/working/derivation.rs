//! A method's derivations, in the course's own symbols.

use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};
use solvebook_engine::expr::{Compare, SymbolId, ascii_name};
use solvebook_engine::library::{Derivation, DerivationLine, Statement, fill_slots};
use solvebook_engine::solve::{Problem, RenamedSymbol, Setup};

use super::{Derived, Item};

/// `name` is a method, for all of its derivations, or `method/derivation`.
pub fn derive(name: &Text, setup: &Setup, report: &mut Report) -> Vec<Derived> {
    let (method, wanted) = name.split_once('/').map_or((&name[..], None), |(method, one)| (method, Some(one)));
    let is_wanted =
        |derivation: &&Derivation| wanted.is_none_or(|wanted| fold_name(wanted) == fold_name(&derivation.name));
    let (mut next, mut names) = (Some(method.to_owned()), Vec::new());
    // A method with no such derivation of its own has its parent's.
    while let Some(method) = next.take().and_then(|own| setup.library.any_method(&Text::new(own, &name.span), report)) {
        let mut problem = Problem::new(&name.span, Some(method.clone()));
        problem.rename(setup.conventions.symbols.iter().map(|(old, new)| (old, new, false)));
        let found: Vec<Derived> =
            method.derivations.iter().filter(is_wanted).map(|derivation| write(derivation, &problem)).collect();
        if !found.is_empty() {
            return found;
        }
        names.extend(method.derivations.iter().map(|derivation| derivation.name.clone()));
        next = method.extends.clone().filter(|parent| fold_name(parent) != fold_name(&method.name));
        if next.is_none() {
            let error = Diagnostic::error(&name.span, format!("There is no derivation `{name}`."));
            report.push(match wanted.filter(|_| !names.is_empty()) {
                Some(wanted) => error.suggest(wanted, names.iter().map(String::as_str)),
                None => error
                    .hint("This method has none. Write the derivation as the text, or give the method `derivations:`."),
            });
        }
    }
    Vec::new()
}

fn write(derivation: &Derivation, problem: &Problem) -> Derived {
    let declared = problem.declared().len();
    let tex = |id: SymbolId| match id.index().checked_sub(declared).map(|own| &derivation.symbols[own]) {
        // The course may have given this letter to another symbol.
        Some(own) if problem.renamed.iter().any(|RenamedSymbol { tex, .. }| *tex == own.tex) => format!("{}'", own.tex),
        Some(own) => own.tex.clone(),
        None => problem.tex(id).to_owned(),
    };
    let filled = |text: &str, is_maths: bool| {
        fill_slots(text, &mut |slot| {
            let own = derivation
                .symbols
                .iter()
                .position(|symbol| symbol.name == ascii_name(slot.name))
                .map(|index| SymbolId::new(index + declared));
            let symbol = tex(own.or_else(|| problem.library_id(slot.name))?);
            Some(if is_maths || slot.in_maths { format!("{{{symbol}}}") } else { format!("${symbol}$") })
        })
    };
    let mut items = Vec::new();
    for DerivationLine { text, statement } in &derivation.lines {
        items.extend(text.as_ref().map(|text| Item::Text { markdown: filled(text, false), answer: false }));
        let sides = match statement {
            None => continue,
            Some(Statement::Tex(free)) => vec![filled(free, true)],
            Some(Statement::Formula(formula)) => {
                let mut sides = vec![formula.sides[0].tex(&tex)];
                for (sign, side) in formula.signs.iter().zip(&formula.sides[1..]) {
                    let joined = if *sign == Compare::Equal {
                        String::new()
                    } else {
                        format!("{} {} ", sides.pop().unwrap_or_default(), sign.tex())
                    };
                    sides.push(joined + &side.tex(&tex));
                }
                sides
            }
        };
        items.push(Item::Equation { sides, answer: false });
    }
    Derived { title: filled(&derivation.title, false), items }
}
