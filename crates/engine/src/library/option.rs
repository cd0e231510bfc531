//! A method's options.

use super::scope::Scope;
use super::{Library, fill_slots};
use crate::diagnostic::{Diagnostic, Report, Text, fold_name};
use crate::expr::{Formula, SymbolSet};
use crate::index::index_type;
use crate::yaml::{Fields, Node};

index_type! {
    /// An index into a method's options.
    OptionId
}

/// An option. Its first value is the default.
#[derive(Clone, Debug)]
pub struct MethodOption {
    pub name: String,
    pub words: String,
    pub values: Vec<String>,
    /// The place of a value, and the sentence that tells a student that it holds.
    sentences: Vec<(usize, String)>,
    /// The sentence for the other values, with a slot for the value.
    other_sentence: Option<String>,
    pub implied_by: Vec<Implication>,
    /// `implied_by` as typed. It can only be read once the symbols are known.
    typed_implications: Vec<(usize, Text)>,
}

/// Givens that speak for one value of an option.
#[derive(Clone, Debug)]
pub struct Implication {
    pub value: usize,
    /// What must be given.
    pub symbols: SymbolSet,
    /// What must hold of them. It may be a lone symbol.
    pub test: Formula,
}

impl MethodOption {
    pub fn index_of(&self, value: &Text) -> Result<usize, Diagnostic> {
        self.values.iter().position(|own| fold_name(own) == fold_name(value)).ok_or_else(|| {
            let error =
                Diagnostic::error(&value.span, format!("`{value}` is not a value of the option `{}`.", self.name));
            error.suggest(value, self.values.iter().map(String::as_str))
        })
    }

    /// What a student is told when this value holds. It may be empty.
    pub fn sentence(&self, place: usize) -> String {
        let value = &self.values[place];
        match (self.sentences.iter().find(|(own, _)| *own == place), &self.other_sentence) {
            (Some((_, sentence)), _) => sentence.trim().to_owned(),
            (None, Some(other)) => fill_slots(other.trim(), &mut |slot| (slot.name == "value").then(|| value.clone())),
            (None, None) => format!("The {} is {}.", self.words, value.replace('-', " ")),
        }
    }

    pub(super) fn read_implications(&self, scope: &Scope, report: &mut Report) -> Vec<Implication> {
        let read = self.typed_implications.iter().filter_map(|(value, text)| {
            let test = report.keep(scope.formula(text))?;
            let symbols = test.sides.iter().fold(SymbolSet::default(), |all, side| all | side.symbols());
            Some(Implication { value: *value, symbols, test })
        });
        read.collect()
    }

    pub(super) fn read(name: &Text, node: &Node, library: &Library, report: &mut Report) -> Self {
        let mut choice = Self {
            name: name.value.clone(),
            words: name.replace('_', " "),
            values: Vec::new(),
            sentences: Vec::new(),
            other_sentence: None,
            implied_by: Vec::new(),
            typed_implications: Vec::new(),
        };
        let (mut says, mut implied_by) = (Vec::new(), &[][..]);
        if node.is_map() {
            let mut fields = Fields::new(node, "an option", report);
            choice.words = fields.string("name").unwrap_or(choice.words);
            choice.values.extend(fields.texts("values").into_iter().map(|value| value.value));
            let (table, column) = (fields.text("table"), fields.text("column"));
            (says, implied_by) = (fields.pairs("says"), fields.entries("implied_by"));
            fields.finish();
            let table = table.and_then(|name| library.table(&name, report));
            if let Some((table, column)) =
                table.and_then(|table| report.keep(table.column(&column?)).map(|column| (table, column)))
            {
                for row in &table.rows {
                    if !choice.values.contains(&row[column].text) {
                        choice.values.push(row[column].text.clone());
                    }
                }
            }
        } else {
            choice.values.extend(node.texts(report).into_iter().map(|value| value.value));
        }
        if choice.values.is_empty() {
            report.push(
                Diagnostic::error(&name.span, "This option has no values.").hint("List them, the default first."),
            );
            choice.values.push(String::new());
        }
        for (value, tests) in implied_by {
            let Some(place) = report.keep(choice.index_of(value)) else { continue };
            choice.typed_implications.extend(tests.texts(report).into_iter().map(|test| (place, test)));
        }
        for (value, sentence) in says {
            if value.value == "other" && choice.index_of(&value).is_err() {
                choice.other_sentence = Some(sentence.value);
                continue;
            }
            let place = report.keep(choice.index_of(&value));
            choice.sentences.extend(place.map(|place| (place, sentence.value)));
        }
        choice
    }
}
