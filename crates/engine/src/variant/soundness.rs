//! Whether the numbers of a draw make a sound problem, by the rules of one edition.

use super::varied_given::VariedGiven;
use crate::choices::fault_of_variant;
use crate::course::Question;
use crate::diagnostic::{Diagnostic, Report};
use crate::solve::{Setup, Solved, solve};

pub struct Judge<'a> {
    setup: Setup<'a>,
    /// Warnings that the problem draws whatever its numbers are.
    constant_warnings: Vec<Diagnostic>,
}

pub struct Verdict {
    pub solved: Vec<Solved>,
    /// What is wrong with these numbers. An error comes before a warning.
    pub fault: Option<String>,
    pub has_errors: bool,
}

impl<'a> Judge<'a> {
    /// The errors, if the problem does not solve as it is written.
    pub fn new(plain: &Question, varied: &[VariedGiven], setup: Setup<'a>) -> Result<Self, Report> {
        let mut as_written = Report::default();
        solve(plain, &setup, &mut as_written);
        if as_written.has_errors() {
            return Err(as_written);
        }
        let is_about_a_varied_given = |warning: &&Diagnostic| {
            varied.iter().any(|entry| warning.span.as_ref() == Some(&entry.given(plain).symbol.span))
        };
        Ok(Self {
            setup,
            constant_warnings: as_written.iter().filter(|warning| !is_about_a_varied_given(warning)).cloned().collect(),
        })
    }

    /// Why these numbers cannot be posed as a choice, where the question asks for that.
    pub fn fault_in_choices(&self, question: &Question, solved: &[Solved]) -> Option<String> {
        fault_of_variant(question, solved, &self.setup)
    }

    pub fn judge(&self, question: &Question) -> Verdict {
        let mut report = Report::default();
        let solved = solve(question, &self.setup, &mut report);
        // A hint may speak of the numbers, and does not make it another warning.
        let is_constant = |fault: &&Diagnostic| {
            self.constant_warnings.iter().any(|warning| warning.message == fault.message && warning.span == fault.span)
        };
        let fault = report.iter().filter(|fault| !is_constant(fault)).min_by_key(|fault| !fault.is_error());
        let unmet = || (!solved.iter().all(Solved::meets_requirements)).then(|| "`require` is not met.".to_owned());
        let fault = fault.map(|fault| fault.message.clone()).or_else(unmet);
        Verdict { solved, fault, has_errors: report.has_errors() }
    }
}
