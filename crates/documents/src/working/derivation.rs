//! A method's derivations, in the course's own symbols.

use std::sync::Arc;

use solvebook_engine::diagnostic::{Diagnostic, Report, Text, fold_name};
use solvebook_engine::expr::{SymbolId, ascii_name};
use solvebook_engine::library::{Derivation, DerivationLine, Method, Statement};
use solvebook_engine::markup::Slot;
use solvebook_engine::solve::{Problem, Setup};

use super::validate::check_pictures;
use crate::prose::math::{Equation, Row};
use crate::prose::{Block, Reader, SlotValue};
use crate::typeset::{self, Setting};

/// Each derivation under its title. `name` is a method, for all of its derivations, or `method/derivation`.
pub fn derive(name: &Text, setup: &Setup, reader: &mut Reader) -> Vec<Block> {
    let (method, wanted) = name.split_once('/').map_or((&name[..], None), |(method, one)| (method, Some(one)));
    let is_wanted =
        |derivation: &&Derivation| wanted.is_none_or(|wanted| fold_name(wanted) == fold_name(&derivation.name));
    let (mut next, mut names) = (Some(method.to_owned()), Vec::new());
    let mut lineage = Vec::new();
    // A method with no such derivation of its own has its parent's.
    while let Some(method) = next {
        let Some(method) = setup.library.any_method(&Text::new(method, &name.span), reader.report) else {
            return Vec::new();
        };
        lineage.push(method.clone());
        if method.derivations.iter().any(|derivation| is_wanted(&derivation)) {
            check_pictures(&method, &name.span, reader);
            for derivation in method.derivations.iter().filter(is_wanted) {
                warn_if_replaced(derivation, &lineage, name, setup, reader.report);
            }
            let mut problem = Problem::new(&name.span, Some(method.clone()));
            problem.rename(setup.conventions.symbols.iter().map(|(old, new)| (old, new, false)));
            // Any other fault in the method's words is reported with its own line.
            let quiet = &mut Reader { files: reader.files, report: &mut Report::default() };
            return method.derivations.iter().filter(is_wanted).flat_map(|each| write(each, &problem, quiet)).collect();
        }
        names.extend(method.derivations.iter().map(|derivation| derivation.name.clone()));
        next = method.extends.clone().filter(|parent| fold_name(parent) != fold_name(&method.name));
    }
    let error = Diagnostic::error(&name.span, format!("There is no derivation `{name}`."));
    reader.report.push(match wanted.filter(|_| !names.is_empty()) {
        Some(wanted) => error.suggest(wanted, names.iter().map(String::as_str)),
        None => {
            error.hint("This method has none. Write the derivation as the text, or give the method `derivations:`.")
        }
    });
    Vec::new()
}

/// `lineage` runs from the method that was named to the one that has the derivation.
/// Where one of ours builds on its parent's formula, the parent's derivation is still the theory behind it.
fn warn_if_replaced(derivation: &Derivation, lineage: &[Arc<Method>], name: &Text, setup: &Setup, report: &mut Report) {
    let Some(named) = lineage.first().filter(|named| !derivation.holds_for(named)) else { return };
    let user_methods = setup.library.user_methods();
    let mut ours = lineage.iter().filter(|method| user_methods.iter().all(|other| other.name != method.name));
    if ours.all(|method| derivation.holds_for(method)) {
        let (derivation, method) = (&derivation.name, &named.name);
        let message = format!("The derivation `{derivation}` arrives at a formula that `{method}` has replaced.");
        let hint = format!("Name only those that still hold, as `{method}/name`, or give the method `derivations:`.");
        report.push(Diagnostic::warning(&name.span, message).hint(hint));
    }
}

fn write(derivation: &Derivation, problem: &Problem, reader: &mut Reader) -> Vec<Block> {
    let (span, symbol) = (&problem.span, |id| symbol(id, derivation, problem));
    let value_of = &mut |slot: &Slot| {
        let local = derivation.symbols.iter().position(|symbol| symbol.name == ascii_name(slot.name));
        let local = local.map(|index| SymbolId::new(problem.declared().len() + index));
        Some(SlotValue::Maths(symbol(local.or_else(|| problem.library_id(slot.name))?)))
    };
    let mut blocks = vec![Block::Heading(reader.filled_inlines(&derivation.title, span, value_of))];
    for DerivationLine { text, statement } in &derivation.lines {
        if let Some(text) = text {
            blocks.extend(reader.filled_blocks(text, span, value_of));
        }
        blocks.push(Block::Equation(match statement {
            None => continue,
            Some(Statement::Tex(tex)) => reader.filled_equation(tex, span, value_of),
            Some(Statement::Formula(formula)) => {
                let mut row = typeset::expression(&formula.sides[0], Setting::Displayed, &symbol);
                for (sign, side) in formula.signs.iter().zip(&formula.sides[1..]) {
                    row.push(typeset::comparison_sign(*sign));
                    row.extend(typeset::expression(side, Setting::Displayed, &symbol));
                }
                Equation { row, tag: None }
            }
        }));
    }
    blocks
}

/// A derivation's own symbols follow the method's. One takes a prime if the course has given its letter to another.
fn symbol(id: SymbolId, derivation: &Derivation, problem: &Problem) -> Row {
    let Some(index) = id.index().checked_sub(problem.declared().len()) else {
        return typeset::notation(problem.notation(id));
    };
    let notation = &derivation.symbols[index].notation;
    let row = typeset::notation(notation);
    let is_taken = problem.renamed.iter().any(|renamed| typeset::notation(&renamed.notation) == row);
    if is_taken { typeset::notation(&notation.primed()) } else { row }
}
