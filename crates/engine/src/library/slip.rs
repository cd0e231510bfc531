//! A slip that students make in a method's problems, for the wrong choices of an objective question.

use std::sync::Arc;

use super::scope::Scope;
use super::{Condition, Form, Relation, Symbol};
use crate::course::{TypedMistake, TypedSlip};
use crate::diagnostic::{Diagnostic, Report};
use crate::expr::{Expr, Inference, SymbolId};
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug)]
pub struct NamedSlip {
    /// It follows "comes from".
    pub text: String,
    pub mistake: Mistake,
    pub condition: Condition,
}

#[derive(Clone, Debug)]
pub enum Mistake {
    /// A given, and what is put in for it, in terms of the right values.
    Given(SymbolId, Expr),
    /// What is used in place of the relation with this `id`.
    Relation { id: String, form: Arc<Form> },
}

impl NamedSlip {
    pub(super) fn read(
        node: &Node,
        scope: &Scope,
        symbols: &[Symbol],
        relations: &[Relation],
        report: &mut Report,
    ) -> Option<Self> {
        let mut fields = Fields::new(node, "a slip", report);
        let (typed, replaces, condition) =
            (TypedSlip::read(&mut fields), fields.text("replaces"), Condition::read(&mut fields, scope));
        fields.finish();
        let TypedSlip { text, mistake } = typed?;
        let mut inference = Inference::new(symbols.iter().map(|symbol| Some(symbol.unit.dimension())), Vec::new());
        let mistake = match &mistake {
            TypedMistake::Given(name, formula) => {
                let (id, value) = (report.keep(scope.symbol(name))?, report.keep(scope.expression(formula))?);
                report.keep(inference.equate(&Expr::Sym(id), &value).map_err(|fault| fault.at(&formula.span)))?;
                Mistake::Given(id, value)
            }
            TypedMistake::Equation(equation) => {
                let wrong = Relation::bare(equation, report.keep(scope.comparison(equation))?, Vec::new());
                let form = wrong.forms[0].clone();
                report.keep(inference.equate(&form.left, &form.right).map_err(|fault| fault.at(&equation.span)))?;
                let ids = || {
                    relations
                        .iter()
                        .filter(|right| right.is_limit() == wrong.is_limit())
                        .filter_map(|right| right.id.as_deref())
                };
                let Some(id) = replaces.as_ref().filter(|id| ids().any(|known| known == id.value)) else {
                    let message = "`replaces` must give the `id` of the equation or limit that this one stands for.";
                    let error = Diagnostic::error(&replaces.as_ref().unwrap_or(equation).span, message);
                    report.push(error.suggest(replaces.as_deref().unwrap_or_default(), ids()));
                    return None;
                };
                Mistake::Relation { id: id.value.clone(), form }
            }
        };
        Some(Self { text: scope.sentence(text, report), mistake, condition })
    }
}
