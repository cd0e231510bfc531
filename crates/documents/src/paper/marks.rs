//! Settles the marks of each question, and checks that they add up.

use solvebook_engine::diagnostic::{Diagnostic, Report, Span};

use super::blueprint::{Choice, Section};
use super::fill::{Filled, Pick};
use crate::question::Marks;

pub struct Counted {
    /// For each offer, the marks of each of its pieces.
    pub pieces: Vec<Vec<f64>>,
    /// How many offers a candidate answers.
    pub answered: usize,
    /// What each offer carries, if all are equal.
    pub each: Option<f64>,
    pub total: f64,
}

impl Counted {
    pub fn new(section: &Section, offers: &[Filled], pairs_by_unit: bool, report: &mut Report) -> Self {
        let pieces: Vec<Vec<f64>> =
            offers.iter().map(|offer| report.keep(of_offer(section, offer)).unwrap_or_default()).collect();
        let sums: Vec<f64> = pieces.iter().map(|marks| marks.iter().sum()).collect();
        let (rivals, answered) = match section.choice {
            Choice::None => (1, offers.len()),
            Choice::EitherOr => (2, offers.len() / 2),
            Choice::Any(k) => (offers.len().max(1), k),
        };
        for (offers, sums) in offers.chunks(rivals).zip(sums.chunks(rivals)).filter(|(_, sums)| !sums.contains(&0.0)) {
            if let Some(at) = sums.iter().position(|sum| *sum != sums[0]) {
                let message = format!(
                    "Alternatives must carry equal marks, and these carry {} and {}.",
                    figure(sums[0]),
                    figure(sums[at])
                );
                report.push(
                    Diagnostic::error(&offers[at].span, message)
                        .hint("Choose another question, or give the section its own `marks`."),
                );
            } else if let (Choice::EitherOr, [first, second]) = (section.choice, offers) {
                warn_of_pair(first, second, pairs_by_unit && section.offers.len() > 2, report);
            }
        }
        let total = match section.choice {
            Choice::Any(k) => k as f64 * sums.first().unwrap_or(&0.0),
            _ => sums.iter().step_by(rivals).sum(),
        };
        Self {
            pieces,
            answered,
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

fn of_offer(section: &Section, offer: &Filled) -> Result<Vec<f64>, Diagnostic> {
    let whole = section.marks.filter(|_| offer.picks.len() == 1);
    let of_pick = |pick: &Pick| {
        pick.marks.or(whole).or(pick.item.marks()).filter(|marks| *marks > 0.0).ok_or_else(|| {
            let name = pick.item.name();
            Diagnostic::error(&pick.span, format!("`{name}` has no marks."))
                .hint(format!("Give it `marks` in its set, or here: `{{id: {name}, marks: 8}}`."))
        })
    };
    let marks = offer.picks.iter().map(of_pick).collect::<Result<Vec<_>, _>>()?;
    let sum: f64 = marks.iter().sum();
    let Some(wanted) = section.marks.filter(|wanted| *wanted != sum) else { return Ok(marks) };
    let terms: Vec<String> = marks.iter().map(|marks| figure(*marks)).collect();
    let carried = if terms.len() > 1 { format!("{} = {}", terms.join(" + "), figure(sum)) } else { figure(sum) };
    let message = format!("This question carries {carried} marks, and each of its section carries {}.", figure(wanted));
    Err(Diagnostic::error(&offer.span, message).hint(format!(
        "Set the marks of a sub-question like this: `{{id: {}, marks: 8}}`.",
        offer.picks[0].item.name()
    )))
}

/// Of a pair that the author named, and that a candidate would find uneven.
fn warn_of_pair(first: &Filled, second: &Filled, wants_one_unit: bool, report: &mut Report) {
    let ([a, ..], [b, ..]) = (&first.picks[..], &second.picks[..]) else { return };
    let is_scaled = |offer: &Filled| matches!(&offer.picks[..], [only] if only.is_named && only.marks.is_none());
    if let Some((its, theirs)) =
        a.item.marks().zip(b.item.marks()).filter(|(a, b)| a != b && is_scaled(first) && is_scaled(second))
    {
        let message = format!(
            "`{}` was written for {} marks and its alternative for {}.",
            a.item.name(),
            figure(its),
            figure(theirs)
        );
        report.push(
            Diagnostic::warning(&a.span, message)
                .hint(format!("If they are a fair pair, say so with `{{id: {}, marks: …}}`.", a.item.name())),
        );
    }
    if let Some((its, theirs)) =
        a.item.set.unit.as_ref().zip(b.item.set.unit.as_ref()).filter(|(a, b)| a != b && wants_one_unit)
    {
        let message = format!("This question is of {theirs}, and its alternative is of {its}.");
        report.push(Diagnostic::warning(&b.span, message).hint("In this pattern, both sides of an OR test one unit."));
    }
}

pub fn check_total(stated: f64, span: &Span, sections: &[Counted], report: &mut Report) {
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
