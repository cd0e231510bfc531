//! Says what the sets lack, when a section cannot be filled.

use solvebook_engine::diagnostic::emit::counted;
use solvebook_engine::diagnostic::{Diagnostic, join_words};

use super::blueprint::{Choice, QuestionSlot, Section, SubSlot};
use super::candidates::{CandidatePool, SyllabusUnit};
use crate::question::Marks;

const SCALE: &str = "Put `marks: any` in `from` to draw on them, scaled to fit.";

/// The unit that had to fill some slots, as one of those that share a section equally.
#[derive(Clone, Copy)]
pub struct UnitShare<'a> {
    pub unit: &'a SyllabusUnit,
    pub unit_count: usize,
}

/// A sub-slot that is to be drawn, and the marks that it must stand for.
struct Wanted<'a> {
    sub_slot: &'a SubSlot,
    marks: Option<f64>,
}

/// `slots` are those of the section that could not be filled.
pub fn shortage(
    pool: &CandidatePool,
    section: &Section,
    slots: &[QuestionSlot],
    share: Option<UnitShare>,
) -> Diagnostic {
    let (unit, unit_count) = (share.map(|share| share.unit), share.map_or(1, |share| share.unit_count));
    let in_unit = unit.and_then(|unit| unit.label.as_ref()).map_or(String::new(), |label| format!(" in {label}"));
    let have = |wanted: &Wanted| pool.candidates(&wanted.sub_slot.from, wanted.marks, unit).len();
    let need = |wanted: &Wanted| {
        let alike = |slots| to_draw(section, slots).filter(|other| other.is_like(wanted)).count();
        (alike(&section.slots) / unit_count).max(alike(slots))
    };
    let Some(scarcest) = to_draw(section, slots).min_by_key(|wanted| have(wanted) as isize - need(wanted) as isize)
    else {
        let marks = Marks::new(section.marks.unwrap_or(0.0)).words;
        let message = format!(
            "{} cannot be filled: too few questions{in_unit} add up to {marks}, three or fewer at a time.",
            section.name_in_message()
        );
        return Diagnostic::error(&section.span, message).hint(format!("Add questions with other marks. Or: {SCALE}"));
    };
    let (have, need, from) = (have(&scarcest), need(&scarcest), &scarcest.sub_slot.from);
    let worth = match scarcest.marks {
        Some(marks) if from.marks.is_empty() => format!(" of {}", Marks::new(marks).words),
        _ => String::new(),
    };
    let found = match have {
        0 => "there is none".to_owned(),
        _ if have < need => format!("there {} only {have}", if have == 1 { "is" } else { "are" }),
        _ if section.choice == Choice::EitherOr => {
            format!("the {have} that fit are needed elsewhere, or make no pairs within a unit")
        }
        _ => format!("some of the {have} that fit are needed elsewhere in the paper"),
    };
    let message = format!(
        "{} cannot be filled: it needs {}{worth}{}{in_unit}, and {found}.",
        section.name_in_message(),
        counted(need, "question"),
        from.describe()
    );
    let mut error = Diagnostic::error(&scarcest.sub_slot.span, message);
    let of_unit = pool.matching(from).filter(|candidate| unit.is_none_or(|unit| pool.unit(*candidate) == *unit));
    let (suited, others): (Vec<_>, Vec<_>) =
        of_unit.map(|candidate| &pool[candidate]).partition(|source| from.suits_marks(source, scarcest.marks));
    if suited.len() > have {
        error = error.hint(format!("`avoid` rules out {} more.", suited.len() - have));
    }
    let mut other_marks: Vec<f64> = others.iter().filter_map(|source| source.marks()).collect();
    other_marks.sort_by(f64::total_cmp);
    other_marks.dedup();
    match other_marks.iter().map(|marks| Marks::new(*marks).figure).collect::<Vec<_>>() {
        figures if figures.is_empty() => error.hint("Add questions to the sets, widen `from`, or lower `count`."),
        figures => error.hint(format!("There are others of {} marks. {SCALE}", join_words(&figures, "and"))),
    }
}

impl Wanted<'_> {
    fn is_like(&self, other: &Wanted) -> bool {
        self.marks == other.marks && self.sub_slot.from.criteria() == other.sub_slot.from.criteria()
    }
}

fn to_draw<'a>(section: &'a Section, slots: &'a [QuestionSlot]) -> impl Iterator<Item = Wanted<'a>> {
    slots.iter().flat_map(move |slot| {
        let unnamed = slot.sub_slots.iter().filter(|sub_slot| sub_slot.name.is_none());
        unnamed.map(move |sub_slot| Wanted { sub_slot, marks: section.marks_of(slot, sub_slot) })
    })
}
