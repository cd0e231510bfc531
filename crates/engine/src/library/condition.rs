//! `when` and `unless`: the problems to which a part of a method applies.

use super::OptionId;
use super::scope::Scope;
use crate::diagnostic::{Report, Text, fold_name};
use crate::expr::SymbolSet;
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug, Default)]
pub struct Condition {
    when: Vec<Test>,
    unless: Vec<Test>,
}

#[derive(Clone, Debug)]
enum Test {
    /// An option, and the indexes of the values that pass.
    Option(OptionId, Vec<usize>),
    Uses(SymbolSet),
    UsesAll(SymbolSet),
    Given(SymbolSet),
    Absent(SymbolSet),
}

/// What a condition may ask about a problem.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// The index of each option's value.
    pub options: Vec<usize>,
    pub used: SymbolSet,
    pub given: SymbolSet,
    /// The method's symbols that the problem's own steps give.
    pub defined: SymbolSet,
    pub absent: SymbolSet,
}

impl Condition {
    pub(super) fn read(fields: &mut Fields, scope: &Scope) -> Self {
        let mut tests = |key| {
            let entries = fields.entries(key).iter();
            entries.filter_map(|(key, node)| read_test(key, node, scope, fields.report)).collect()
        };
        Self { when: tests("when"), unless: tests("unless") }
    }

    pub fn holds(&self, facts: &Facts) -> bool {
        self.when.iter().all(|test| test.holds(facts)) && !self.unless.iter().any(|test| test.holds(facts))
    }

    /// Whether it can change during the working, as symbols are found to be absent.
    pub fn watches_absence(&self) -> bool {
        self.when.iter().chain(&self.unless).any(|test| matches!(test, Test::Absent(_)))
    }

    /// The options that it asks about.
    pub fn options(&self) -> impl Iterator<Item = OptionId> {
        let tests = self.when.iter().chain(&self.unless);
        tests.filter_map(|test| if let Test::Option(option, _) = test { Some(*option) } else { None })
    }

    /// Whether this value of one option leaves it a chance of holding, whatever the others are.
    pub(super) fn allows_value(&self, option: OptionId, value: usize) -> bool {
        let passes = |test: &Test| match test {
            Test::Option(tested, values) if *tested == option => Some(values.contains(&value)),
            _ => None,
        };
        self.when.iter().filter_map(passes).all(|pass| pass) && !self.unless.iter().filter_map(passes).any(|pass| pass)
    }

    /// Whether these options leave it a chance of holding.
    pub fn allows(&self, options: &[usize]) -> bool {
        let passes = |test: &Test| {
            if let Test::Option(option, values) = test { Some(values.contains(&options[*option])) } else { None }
        };
        self.when.iter().filter_map(passes).all(|pass| pass) && !self.unless.iter().filter_map(passes).any(|pass| pass)
    }
}

impl Test {
    fn holds(&self, facts: &Facts) -> bool {
        match self {
            Self::Option(option, values) => values.contains(&facts.options[*option]),
            Self::Uses(symbols) => symbols.meets(facts.used),
            Self::UsesAll(symbols) => symbols.is_within(facts.used),
            Self::Given(symbols) => symbols.meets(facts.given | facts.defined),
            Self::Absent(symbols) => symbols.is_within(facts.absent),
        }
    }
}

fn read_test(key: &Text, node: &Node, scope: &Scope, report: &mut Report) -> Option<Test> {
    let names = node.texts(report);
    let mut symbols = || names.iter().filter_map(|name| report.keep(scope.symbol(name))).collect();
    Some(match fold_name(key).as_str() {
        "uses" => Test::Uses(symbols()),
        "usesall" => Test::UsesAll(symbols()),
        "given" => Test::Given(symbols()),
        "absent" => Test::Absent(symbols()),
        _ => {
            let option = report.keep(scope.option(key))?;
            Test::Option(
                option,
                names.iter().filter_map(|name| report.keep(scope.options[option].index_of(name))).collect(),
            )
        }
    })
}
