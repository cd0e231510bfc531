//! Where a formula comes from, and the proof that it arrives at the relation that the solver uses.

use super::scope::Scope;
use super::{Form, Markup, Method, Relation, Symbol};
use crate::diagnostic::{Diagnostic, Report, Text};
use crate::expr::{Compare, Env, Expr, Formula, Inference, MOST_SYMBOLS, SymbolId};
use crate::quantity::within;
use crate::yaml::{Fields, Node};

#[derive(Clone, Debug)]
pub struct Derivation {
    pub name: String,
    pub title: String,
    /// They follow the method's symbols.
    pub symbols: Vec<Symbol>,
    pub lines: Vec<DerivationLine>,
    /// The id of the relation that it arrives at, under these values of the options.
    proves: Text,
    options: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct DerivationLine {
    pub text: Option<String>,
    pub statement: Option<Statement>,
}

#[derive(Clone, Debug)]
pub enum Statement {
    Formula(Formula),
    Tex(String),
}

impl Derivation {
    pub(super) fn read(
        node: &Node,
        outer: &Scope,
        symbols: &[Symbol],
        relations: &[&Relation],
        report: &mut Report,
    ) -> Option<Self> {
        let mut fields = Fields::new(node, "a derivation", report);
        let (name, title, proves) = (fields.required("name"), fields.required("title"), fields.required("proves"));
        let declared = fields.entries("symbols");
        let names: Vec<String> = outer
            .names
            .iter()
            .cloned()
            .chain(declared.iter().map(|(name, _)| name.value.clone()))
            .take(MOST_SYMBOLS)
            .collect();
        let scope = Scope { names: &names, ..*outer };
        let local_symbols: Vec<Symbol> =
            declared.iter().map(|(name, node)| Symbol::read(name, node, false, &scope, fields.report)).collect();
        let mut options = vec![0; scope.options.len()];
        for (option, value) in fields.pairs("options") {
            let chosen = scope.option(&option).and_then(|option| Ok((option, scope.options[option].index_of(&value)?)));
            if let Some((option, value)) = fields.report.keep(chosen) {
                options[option] = value;
            }
        }
        let dimensions = symbols.iter().chain(&local_symbols).map(|symbol| Some(symbol.unit.dimension()));
        let mut inference = Inference::new(dimensions, Vec::new());
        let lines: Vec<_> =
            fields.items("lines").iter().map(|line| read_line(line, &scope, &mut inference, fields.report)).collect();
        fields.finish();
        if !report.has_errors() {
            report.keep(prove(last_formula(&lines), proves.as_ref()?, relations, &options, symbols));
        }
        let (name, title) = (name?.value, scope.wording.keep(title?, Markup::Line));
        Some(Self { name, title, symbols: local_symbols, lines, proves: proves?, options })
    }

    /// Whether it is still true of a method that inherits it. Such a method's symbols and options begin with its parent's.
    pub fn holds_for(&self, method: &Method) -> bool {
        let mut options = self.options.clone();
        options.resize(method.options.len(), 0);
        let relations: Vec<&Relation> = method.relations.iter().map(|relation| &**relation).collect();
        prove(last_formula(&self.lines), &self.proves, &relations, &options, &method.symbols).is_ok()
    }
}

fn last_formula(lines: &[DerivationLine]) -> Option<&Formula> {
    lines.iter().rev().find_map(|line| match &line.statement {
        Some(Statement::Formula(formula)) => Some(formula),
        _ => None,
    })
}

fn read_line(node: &Node, scope: &Scope, inference: &mut Inference, report: &mut Report) -> DerivationLine {
    let mut fields = Fields::new(node, "a line of a derivation", report);
    let text = fields.text("text").map(|text| scope.sentence(text, fields.report));
    let tex = fields.text("tex").map(|tex| Statement::Tex(scope.with_slots(tex, Markup::Tex, fields.report)));
    let formula = fields.text("equation").and_then(|equation| {
        let formula = fields.report.keep(scope.formula(&equation))?;
        for pair in formula.sides.windows(2) {
            fields.report.keep(inference.equate(&pair[0], &pair[1]).map_err(|fault| fault.at(&equation.span)));
        }
        Some(Statement::Formula(formula))
    });
    fields.finish();
    DerivationLine { text, statement: formula.or(tex) }
}

fn prove(
    last: Option<&Formula>,
    proves: &Text,
    relations: &[&Relation],
    options: &[usize],
    symbols: &[Symbol],
) -> Result<(), Diagnostic> {
    let fail = |message: &str, hint: &str| Diagnostic::error(&proves.span, message).hint(hint);
    let named = relations
        .iter()
        .filter(|relation| relation.id.as_deref() == Some(proves) && relation.condition.allows(options));
    let forms: Vec<_> = named.flat_map(|relation| &relation.forms).collect();
    if forms.is_empty() {
        return Err(fail(
            &format!("No relation has the id `{proves}` under these options."),
            "Give the relation an `id`.",
        ));
    }
    let ends = last.filter(|last| last.signs.iter().all(|sign| *sign == Compare::Equal) || last.signs.len() == 1);
    let (left, right) = match ends.map(|last| &last.sides[..]) {
        Some([left, .., right]) => (left, right),
        _ => return Err(fail("This derivation ends in no equation.", "Make its last line an `equation`.")),
    };
    if forms
        .iter()
        .any(|form| (left.symbols() | right.symbols()).is_within(form.symbols) && agrees(form, left, right, symbols))
    {
        return Ok(());
    }
    Err(fail(
        &format!("The last line of this derivation is not the relation `{proves}`."),
        "It must use that relation's symbols only, and give the same numbers.",
    ))
}

/// Makes the relation hold at several scattered points, and tries the line there. The line may leave out what can be absent.
fn agrees(form: &Form, left: &Expr, right: &Expr, symbols: &[Symbol]) -> bool {
    let solvable = || form.symbols.iter().filter_map(|id| Some((id, form.isolated(id).first()?)));
    let outcomes = (1..=24_usize).filter_map(|point| {
        // Fractional parts of multiples of the golden ratio are spread evenly, and the same everywhere.
        let scattered =
            |id: usize| 0.15 + 0.8 * ((point * 131 + id * id * 17 + id * point) as f64 * 0.618_033_988_749_895).fract();
        let absent = |id: SymbolId| symbols[id].absent.filter(|_| !left.has(id) && !right.has(id));
        let values: Vec<f64> =
            SymbolId::all(symbols.len()).map(|id| absent(id).unwrap_or_else(|| scattered(id.index()))).collect();
        let env = Env { values: &values, ..Env::default() };
        let (id, formula) = solvable()
            .find(|(id, _)| form.left == Expr::Sym(*id) || form.right == Expr::Sym(*id))
            .or_else(|| solvable().next())?;
        let value = form.value_of(id, formula, &env);
        if value.is_nan() || value <= 0.0 {
            return None;
        }
        let env = env.with(id, value);
        let (left, right) = (left.value(&env), right.value(&env));
        (left.is_finite() && right.is_finite()).then(|| within(left, right, 2e-3))
    });
    let outcomes: Vec<bool> = outcomes.collect();
    outcomes.len() >= 3 && outcomes.iter().all(|agrees| *agrees)
}
