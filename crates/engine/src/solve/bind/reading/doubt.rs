//! A choice between two readings that both make sense, and the warning that gives the answer under each.

use super::Reader;
use crate::diagnostic::{Diagnostic, Report, Span};
use crate::expr::SymbolId;
use crate::quantity::{Dimension, within};
use crate::solve::Solved;

/// Each doubt costs a second solve. Those beyond this number are reported with no values.
const MOST_COMPARED: usize = 12;

#[derive(Clone, Debug)]
pub struct Doubt {
    pub span: Span,
    /// A whole sentence.
    pub question: String,
    /// The reading that was taken and then the other, each in words that follow "Taken": "as a rise".
    pub readings: [String; 2],
    pub hints: Vec<String>,
}

impl Doubt {
    pub(super) fn new(span: &Span, question: String, readings: [&str; 2]) -> Self {
        Self { span: span.clone(), question, readings: readings.map(Into::into), hints: Vec::new() }
    }

    pub(super) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hints.push(hint.into());
        self
    }

    fn warning(&self, outcome: &str) -> Diagnostic {
        let warning = Diagnostic::warning(&self.span, format!("{} {outcome}", self.question));
        self.hints.iter().fold(warning, Diagnostic::hint)
    }
}

impl Reader<'_> {
    /// Records a doubt, and says whether its first reading is to be taken.
    pub(super) fn decide(&mut self, mut doubt: Doubt, prefers_first: bool) -> bool {
        let takes_first = prefers_first != (self.contrary == Some(self.problem.doubts.len()));
        if !takes_first {
            doubt.readings.reverse();
        }
        self.problem.doubts.push(doubt);
        takes_first
    }
}

/// Warns of each doubt on which the working depends. `otherwise` solves the problem with one doubt settled the other way.
pub fn warn_of_doubts(
    doubts: &[Doubt],
    solved: Option<&Solved>,
    otherwise: &dyn Fn(usize) -> Option<Solved>,
    report: &mut Report,
) {
    for (index, doubt) in doubts.iter().enumerate() {
        let [taken, other] = &doubt.readings;
        let second = solved.filter(|_| index < MOST_COMPARED).and_then(|_| otherwise(index));
        let outcome = match solved.zip(second.as_ref()) {
            None => format!("It is taken {taken}, and not {other}."),
            Some((first, second)) => match difference(first, second) {
                Some((what, [one, two])) => format!("Taken {taken}, {what} is {one}; taken {other}, it is {two}."),
                None => continue,
            },
        };
        report.push(doubt.warning(&outcome));
    }
}

/// The first answer, check or printed value on which the two solutions differ, and what each makes it.
fn difference(first: &Solved, second: &Solved) -> Option<(String, [String; 2])> {
    let of_symbol = |id: SymbolId| {
        let (one, two) = (first.value_of(id)?, second.value_of(id)?);
        let dimension = one.unit.dimension();
        // 45 °C and a rise of 45 °C are one answer to a student, and so are 60 and 60°.
        let is_percentage = [&one, &two].iter().any(|value| value.unit.is_named("%"));
        let may_share_number = (dimension == Dimension::TEMPERATURE || dimension.is_none())
            && (!is_percentage || dimension == two.unit.dimension());
        let agree = one.si.iter().zip(&two.si).all(|(a, b)| {
            within(*a, *b, 1e-6) || may_share_number && within(one.unit.number_of(*a), two.unit.number_of(*b), 1e-6)
        });
        (!agree).then(|| (format!("`{}`", first.problem.name(id)), [one.text, two.text]))
    };
    let of_check = || {
        let mut pairs = first.checks.iter().zip(&second.checks);
        let (one, two) = pairs.find(|(one, two)| one.holds != two.holds)?;
        let verdicts = [one, two].map(|check| if check.holds { "met" } else { "not met" }.to_owned());
        Some((format!("the check `{}`", one.name), verdicts))
    };
    let is_found = |id: &SymbolId| first.problem.given(*id).is_none();
    let answer = first.answers.iter().copied().filter(is_found).find_map(of_symbol);
    answer.or_else(of_check).or_else(|| first.printed.iter().filter(is_found).find_map(of_symbol))
}
