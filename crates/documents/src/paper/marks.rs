//! Settles the marks of each question, and checks that they add up.

use solvebook_engine::diagnostic::{Diagnostic, Report, Span};

use super::blueprint::{Choice, Section};
use super::draw::{FilledSlot, Selection};
use crate::question::Marks;

pub struct SectionMarks {
    /// For each slot, the marks of each of its sub-questions.
    pub by_slot: Vec<Vec<f64>>,
    /// How many slots a candidate answers.
    answered: usize,
    /// What each slot carries, if all are equal.
    pub each: Option<f64>,
    pub total: f64,
}

impl SectionMarks {
    pub fn new(section: &Section, slots: &[FilledSlot], pairs_from_one_unit: bool, report: &mut Report) -> Self {
        let by_slot: Vec<Vec<f64>> =
            slots.iter().map(|slot| report.keep(marks_of_slot(section, slot)).unwrap_or_default()).collect();
        let sums: Vec<f64> = by_slot.iter().map(|marks| marks.iter().sum()).collect();
        let alternatives = match section.choice {
            Choice::Any(_) => slots.len().max(1),
            Choice::None | Choice::EitherOr => section.alternatives(),
        };
        for (slots, sums) in
            slots.chunks(alternatives).zip(sums.chunks(alternatives)).filter(|(_, sums)| !sums.contains(&0.0))
        {
            if let Some(index) = sums.iter().position(|sum| *sum != sums[0]) {
                let message = format!(
                    "Alternatives must carry equal marks, and these carry {} and {}.",
                    figure(sums[0]),
                    figure(sums[index])
                );
                report.push(
                    Diagnostic::error(&slots[index].span, message)
                        .hint("Choose another question, or give the section its own `marks`."),
                );
            } else if let (Choice::EitherOr, [first, second]) = (section.choice, slots) {
                warn_of_pair(first, second, pairs_from_one_unit && section.slots.len() > 2, report);
            }
        }
        let total = match section.choice {
            Choice::Any(count) => count as f64 * sums.first().unwrap_or(&0.0),
            _ => sums.iter().step_by(alternatives).sum(),
        };
        Self {
            by_slot,
            answered: section.answered(),
            each: sums.first().copied().filter(|first| sums.iter().all(|sum| sum == first)),
            total,
        }
    }

    /// `5 × 13 = 65`, or the total alone.
    pub fn arithmetic(&self) -> String {
        let product = self.each.map(|each| format!("{} × {} = ", self.answered, figure(each)));
        format!("{}{}", product.unwrap_or_default(), figure(self.total))
    }
}

fn figure(marks: f64) -> String {
    Marks::new(marks).figure
}

fn marks_of_slot(section: &Section, slot: &FilledSlot) -> Result<Vec<f64>, Diagnostic> {
    let whole = section.marks.filter(|_| slot.selections.len() == 1);
    let of_selection = |selection: &Selection| {
        selection.marks.or(whole).or(selection.source.marks()).filter(|marks| *marks > 0.0).ok_or_else(|| {
            let name = selection.source.name();
            Diagnostic::error(&selection.span, format!("`{name}` has no marks."))
                .hint(format!("Give it `marks` in its set, or here: `{{id: {name}, marks: 8}}`."))
        })
    };
    let marks = slot.selections.iter().map(of_selection).collect::<Result<Vec<_>, _>>()?;
    let sum: f64 = marks.iter().sum();
    let Some(wanted) = section.marks.filter(|wanted| *wanted != sum) else { return Ok(marks) };
    let terms: Vec<String> = marks.iter().map(|marks| figure(*marks)).collect();
    let carried = if terms.len() > 1 { format!("{} = {}", terms.join(" + "), figure(sum)) } else { figure(sum) };
    let message = format!("This question carries {carried} marks, and each of its section carries {}.", figure(wanted));
    Err(Diagnostic::error(&slot.span, message).hint(format!(
        "Set the marks of a sub-question like this: `{{id: {}, marks: 8}}`.",
        slot.selections[0].source.name()
    )))
}

/// Warns if the two sides of an OR were written for unequal marks, or are of two units.
fn warn_of_pair(first: &FilledSlot, second: &FilledSlot, wants_one_unit: bool, report: &mut Report) {
    let ([a, ..], [b, ..]) = (&first.selections[..], &second.selections[..]) else { return };
    let is_scaled = |slot: &FilledSlot| matches!(&slot.selections[..], [only] if only.is_named && only.marks.is_none());
    if let Some((its, theirs)) =
        a.source.marks().zip(b.source.marks()).filter(|(a, b)| a != b && is_scaled(first) && is_scaled(second))
    {
        let message = format!(
            "`{}` was written for {} marks and its alternative for {}.",
            a.source.name(),
            figure(its),
            figure(theirs)
        );
        report.push(
            Diagnostic::warning(&a.span, message)
                .hint(format!("If they are a fair pair, say so with `{{id: {}, marks: …}}`.", a.source.name())),
        );
    }
    if let Some((its, theirs)) =
        a.source.set.unit.as_ref().zip(b.source.set.unit.as_ref()).filter(|(a, b)| a != b && wants_one_unit)
    {
        let message = format!("This question is of {theirs}, and its alternative is of {its}.");
        report.push(Diagnostic::warning(&b.span, message).hint("In this pattern, both sides of an OR test one unit."));
    }
}

pub fn check_total(stated: f64, span: &Span, sections: &[&SectionMarks], report: &mut Report) {
    let total: f64 = sections.iter().map(|section| section.total).sum();
    if total != stated {
        let sums: Vec<String> = sections.iter().map(|section| format!("({})", section.arithmetic())).collect();
        let message =
            format!("The paper's `total` is {}, and its sections add up to {}.", figure(stated), figure(total));
        report.push(
            Diagnostic::error(span, message)
                .hint(format!("They carry {}. Only what a candidate must answer is counted.", sums.join(" + "))),
        );
    }
}
