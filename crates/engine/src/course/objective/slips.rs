//! Reading the `slips` that an author or a method names.

use crate::diagnostic::{Diagnostic, Report, Text};
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug)]
pub struct TypedSlip {
    /// It follows "comes from".
    pub text: Text,
    pub mistake: TypedMistake,
}

#[derive(Clone, Debug)]
pub enum TypedMistake {
    /// A given, and what is put in for it.
    Given(Text, Text),
    Equation(Text),
}

impl TypedSlip {
    pub fn read(fields: &mut Fields) -> Option<Self> {
        let (text, mut given, equation) = (fields.required("text"), fields.pairs("given"), fields.text("equation"));
        let mistake = match (given.pop(), equation) {
            (Some((symbol, value)), None) if given.is_empty() => TypedMistake::Given(symbol, value),
            (None, Some(equation)) => TypedMistake::Equation(equation),
            _ => {
                let error = Diagnostic::error(
                    &fields.span,
                    "A slip is one wrong `equation`, or one wrong value under `given`.",
                );
                fields.report.push(error.hint("For example, `equation: A = pi*d^2`, or `given: {d: d/2}`."));
                return None;
            }
        };
        Some(Self { text: text?, mistake })
    }
}

pub fn read(node: &Node, report: &mut Report) -> Vec<TypedSlip> {
    let slip = |node: &Node| {
        let mut fields = Fields::new(node, "a slip", report);
        let slip = TypedSlip::read(&mut fields);
        fields.finish();
        slip
    };
    node.items().iter().filter_map(slip).collect()
}
