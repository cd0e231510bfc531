//! Whether the numbers of a draw make a sound problem, by the rules of one edition.

use super::varied_given::VariedGiven;
use crate::course::Question;
use crate::diagnostic::{Diagnostic, Report};
use crate::solve::{Setup, Solved, solve};

pub struct Judge<'a> {
    setup: Setup<'a>,
    /// Warnings that the problem draws whatever its numbers are.
    standing: Vec<Diagnostic>,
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
        let is_about_a_dial = |warning: &&Diagnostic| {
            varied.iter().any(|dial| warning.span.as_ref() == Some(&dial.given(plain).symbol.span))
        };
        Ok(Self { setup, standing: as_written.iter().filter(|warning| !is_about_a_dial(warning)).cloned().collect() })
    }

    pub fn judge(&self, question: &Question) -> Verdict {
        let mut report = Report::default();
        let solved = solve(question, &self.setup, &mut report);
        // A hint may speak of the numbers, and does not make it another warning.
        let is_standing = |fault: &&Diagnostic| {
            self.standing.iter().any(|own| own.message == fault.message && own.span == fault.span)
        };
        let fault = report.iter().filter(|fault| !is_standing(fault)).min_by_key(|fault| !fault.is_error());
        let unmet = || (!solved.iter().all(Solved::meets_requirements)).then(|| "`require` is not met.".to_owned());
        let fault = fault.map(|fault| fault.message.clone()).or_else(unmet);
        Verdict { solved, fault, has_errors: report.has_errors() }
    }
}
