//! Rules for adopting a standard size in place of a calculated one.

use std::sync::Arc;

use super::{Library, Table};
use crate::diagnostic::{Diagnostic, Report, Text, fold_name};
use crate::quantity::{Quantity, Unit, kind_in_words, same};

#[derive(Clone, Debug)]
pub enum Rule {
    Exact,
    /// A multiple of this SI value.
    Multiple(f64),
    /// In SI and in order.
    Listed(Vec<f64>),
    Fixed(f64),
    Table {
        table: Arc<Table>,
        sizes: Vec<(f64, usize)>,
        beyond: Option<Box<Rule>>,
    },
}

#[derive(Clone, Debug)]
pub struct Size {
    pub si: f64,
    /// `the standard wire SWG {{ label }}`
    pub description: Option<String>,
    /// "7/0"
    pub label: Option<String>,
    /// "SWG 7/0"
    pub name: Option<String>,
}

impl Rule {
    /// `unit` is the working unit of the symbol that it is for.
    pub fn read(text: &Text, unit: &Unit, library: &Library, report: &mut Report) -> Option<Self> {
        if library.has_table(text) {
            return Self::from_table(library.table(text, report)?, text, unit, report);
        }
        report.keep(Self::parse(text, unit).map_err(|error| {
            let tables = library.tables(&mut Report::default());
            let names = tables.iter().filter(|table| table.sizes.is_some()).map(|table| table.name.as_str());
            let is_word = !text.contains(|c: char| c.is_ascii_digit());
            if is_word { error.suggest(text, ["exact", "whole", "even"].into_iter().chain(names)) } else { error }
        }))
    }

    fn parse(text: &Text, unit: &Unit) -> Result<Self, Diagnostic> {
        match fold_name(text).as_str() {
            "exact" | "none" => return Ok(Self::Exact),
            "whole" | "next" => return Ok(Self::Multiple(unit.scale())),
            "even" => return Ok(Self::Multiple(2.0 * unit.scale())),
            _ => {}
        }
        let step = text.get(..4).filter(|word| word.eq_ignore_ascii_case("next")).map(|_| &text[4..]);
        let not_a_rule = || {
            Diagnostic::error(&text.span, format!("`{text}` is not a rule for adopting a size."))
                .hint("Write a step (`next 5 mm`), a list (`5, 6, 6.5 mm`), one value (`2 mm`) or the name of a table (`swg`).")
        };
        let quantity = Quantity::parse(step.unwrap_or(text)).map_err(|_| not_a_rule())?;
        let typed = quantity.unit.meant_as(unit).ok_or_else(|| {
            let example = unit.after_plain("5");
            Diagnostic::error(&text.span, format!("This size is {}, and its rule is not.", kind_in_words(unit)))
                .hint(format!("Give the rule a unit of the same kind, as in `next {example}`."))
        })?;
        let mut sizes: Vec<f64> = quantity.items.iter().map(|item| typed.to_si(item.value)).collect();
        sizes.sort_by(f64::total_cmp);
        match (step, &sizes[..]) {
            _ if sizes.iter().any(|size| *size <= 0.0) => Err(not_a_rule()),
            (Some(_), [_]) => Ok(Self::Multiple(quantity.items[0].value * typed.scale())),
            (Some(_), _) => Err(not_a_rule()),
            (None, [size]) => Ok(Self::Fixed(*size)),
            (None, _) => Ok(Self::Listed(sizes)),
        }
    }

    fn from_table(table: Arc<Table>, text: &Text, unit: &Unit, report: &mut Report) -> Option<Self> {
        let fitting = table.sizes.as_ref().and_then(|spec| Some((spec, table.columns[spec.column].1.as_ref()?)));
        let Some((spec, listed_unit)) = fitting.filter(|(spec, listed_unit)| {
            listed_unit.dimension() == unit.dimension() || spec.decades && listed_unit.is_none()
        }) else {
            let message = format!("The table `{text}` has no standard sizes for {}.", kind_in_words(unit));
            report.push(
                Diagnostic::error(&text.span, message)
                    .hint("Use a rule such as `next 5 mm`, or give the table `sizes:`."),
            );
            return None;
        };
        let scale = if listed_unit.is_none() { unit.scale() } else { 1.0 };
        let listed = table.rows.iter().enumerate().map(|(row, cells)| (cells[spec.column].si * scale, row));
        let decades = if spec.decades { -6..=9 } else { 0..=0 };
        let repeated = listed
            .flat_map(|(size, row)| decades.clone().map(move |decade| (size * libm::pow(10.0, decade.into()), row)));
        let mut sizes: Vec<(f64, usize)> = repeated.filter(|(size, _)| *size > 0.0).collect();
        sizes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let beyond = spec.beyond.as_ref().and_then(|rule| report.keep(Self::parse(rule, unit))).map(Box::new);
        Some(Self::Table { table, sizes, beyond })
    }

    /// The nearest size on the safe side; None if the rule has none there.
    pub fn apply(&self, required: f64, up: bool, unit: &Unit) -> Option<Size> {
        let is_safe = |size: f64| same(size, required) || (size > required) == up;
        let bare = |si: f64| Size { si, description: None, label: None, name: None };
        match self {
            Self::Exact => Some(bare(required)),
            Self::Fixed(size) => Some(bare(*size)),
            Self::Multiple(step) => {
                let zero = unit.to_si(0.0);
                let steps = (required - zero) / step;
                let whole = if same(steps, steps.round()) {
                    steps.round()
                } else if up {
                    steps.ceil()
                } else {
                    steps.floor()
                };
                (whole != 0.0 || steps == 0.0).then(|| bare(zero + whole * step))
            }
            Self::Listed(sizes) => nearest(sizes.iter().copied().filter(|size| is_safe(*size)), up).map(bare),
            Self::Table { table, sizes, beyond } => {
                let largest = sizes.last()?.0;
                let outside = beyond.as_ref().filter(|_| required > largest && !same(required, largest));
                if let Some(size) =
                    outside.and_then(|rule| rule.apply(required, up, unit)).filter(|size| size.si > largest)
                {
                    return Some(size);
                }
                let (si, row) = *nearest(sizes.iter().filter(|(size, _)| is_safe(*size)), up)?;
                let spec = table.sizes.as_ref()?;
                let label = spec.label.map(|column| table.rows[row][column].text.clone());
                let prefix = spec.prefix.as_deref().unwrap_or_default();
                let name = label.as_ref().filter(|_| spec.say.is_some()).map(|label| format!("{prefix}{label}"));
                Some(Size { si, description: spec.say.clone(), label, name })
            }
        }
    }
}

fn nearest<T>(mut ascending: impl DoubleEndedIterator<Item = T>, up: bool) -> Option<T> {
    if up { ascending.next() } else { ascending.next_back() }
}
