//! Says what the sets lack, when a section cannot be filled.

use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, join_words};

use super::blueprint::{Choice, Offer, Piece, Section};
use super::stock::{Stock, Unit};
use crate::question::Marks;

const SCALE: &str = "Put `marks: any` in `from` to draw on them, scaled to fit.";

/// `within` is the unit that had to supply `offers`, and the number of units that share the section.
pub fn shortage(stock: &Stock, section: &Section, offers: &[Offer], within: Option<(&Unit, usize)>) -> Diagnostic {
    let (unit, sharers) = within.map_or((None, 1), |(unit, sharers)| (Some(unit), sharers));
    let place = unit.and_then(Option::as_ref).map_or(String::new(), |(label, _)| format!(" in {label}"));
    let drawn = |offer| drawn(section, offer);
    let have = |(piece, marks): &(&Piece, Option<f64>)| stock.candidates(&piece.from, *marks, unit).len();
    let need = |(piece, marks): &(&Piece, Option<f64>)| {
        let is_alike =
            |(other, theirs): &(&Piece, Option<f64>)| theirs == marks && other.from.describe() == piece.from.describe();
        let alike =
            |offers: &[Offer]| offers.iter().flat_map(|offer| self::drawn(section, offer)).filter(is_alike).count();
        (alike(&section.offers) / sharers).max(alike(offers))
    };
    let Some(scarce) = offers.iter().flat_map(drawn).min_by_key(|slot| have(slot) as isize - need(slot) as isize)
    else {
        let marks = Marks::new(section.marks.unwrap_or(0.0)).words;
        let message = format!(
            "{} cannot be filled: too few questions{place} add up to {marks}, three or fewer at a time.",
            section.label()
        );
        return Diagnostic::error(&section.span, message).hint(format!("Add questions with other marks. Or: {SCALE}"));
    };
    let (have, need, (piece, marks)) = (have(&scarce), need(&scarce), scarce);
    let from = &piece.from;
    let worth = marks
        .filter(|_| from.marks.is_empty())
        .map_or(String::new(), |marks| format!(" of {}", Marks::new(marks).words));
    let found = match have {
        0 => "there is none".to_owned(),
        _ if have < need => format!("there {} only {have}", if have == 1 { "is" } else { "are" }),
        _ if section.choice == Choice::EitherOr => {
            format!("the {have} that fit are needed elsewhere, or make no pairs within a unit")
        }
        _ => format!("some of the {have} that fit are needed elsewhere in the paper"),
    };
    let message = format!(
        "{} cannot be filled: it needs {}{worth}{}{place}, and {found}.",
        section.label(),
        counted(need, "question"),
        from.describe()
    );
    let mut error = Diagnostic::error(&piece.span, message);
    let in_unit = stock.pool(from).filter(|question| unit.is_none_or(|unit| stock.unit(*question) == *unit));
    let (suited, others): (Vec<_>, Vec<_>) =
        in_unit.map(|question| &stock.items[question]).partition(|item| from.suits_marks(item, marks));
    if suited.len() > have {
        error = error.hint(format!("`avoid` rules out {} more.", suited.len() - have));
    }
    let mut other_marks: Vec<f64> = others.iter().filter_map(|item| item.marks()).collect();
    other_marks.sort_by(f64::total_cmp);
    other_marks.dedup();
    match other_marks.iter().map(|marks| Marks::new(*marks).figure).collect::<Vec<_>>() {
        figures if figures.is_empty() => error.hint("Add questions to the sets, widen `from`, or lower `count`."),
        figures => error.hint(format!("There are others of {} marks. {SCALE}", join_words(&figures, "and"))),
    }
}

fn drawn<'a>(section: &'a Section, offer: &'a Offer) -> impl Iterator<Item = (&'a Piece, Option<f64>)> {
    offer.pieces.iter().filter(|piece| piece.name.is_none()).map(move |piece| (piece, section.marks_of(offer, piece)))
}
