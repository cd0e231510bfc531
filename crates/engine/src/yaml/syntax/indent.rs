//! Lines that start in the wrong place.

use super::LINES_SEARCHED;
use crate::yaml::habits::not_a_pair;
use crate::yaml::line::Line;
use crate::yaml::slip::Slip;

pub fn tab(line: Line) -> Option<Slip> {
    let margin = &line.text[..line.text.len() - line.text.trim_start_matches([' ', '\t', '-']).len()];
    let whole = line.source.text[line.start..].split('\n').next()?;
    let margin = if line.text.is_empty() { whole } else { margin };
    let range = line.start..line.start + margin.len();
    let advice = "Use spaces in place of every such tab, as many as bring the line level with its neighbours";
    let dash_above = line.above().take(LINES_SEARCHED).find(|above| above.indent() < above.column());
    let is_item = line.indent() < line.column() || margin.ends_with("-\t");
    let indent = match (line.above().next(), dash_above) {
        (Some(above), _) if above.value().is_empty() => above.column() + 2,
        (_, Some(dash)) if is_item => dash.indent(),
        (above, _) => above.map_or(0, Line::column),
    };
    let spaces = " ".repeat(indent) + if is_item { "- " } else { "" };
    let slip =
        Slip::new(line.span(range.clone()), "This line is indented with a tab, and YAML allows only spaces.", advice);
    margin.contains('\t').then(|| slip.replacing(range, spaces).unsure())
}

/// A line with no key, among lines that have one.
pub fn loose_line(line: Line) -> Option<Slip> {
    let body = line.span(line.range_of(line.body()));
    let is_sentence = line.body().ends_with(['.', '?']) && !line.body().contains([':', '=']);
    tight_dash(line).or_else(|| not_a_pair(&body).filter(|_| !is_sentence)).or_else(|| {
        let message = "This line has no name and colon, and is not indented enough to continue the text above.";
        let text_above = line.above().next()?;
        let indent = " ".repeat(if text_above.key().is_some() { text_above.column() + 2 } else { text_above.indent() });
        Some(
            Slip::new(body, message, "If it continues that text, indent it")
                .replacing(line.start..line.start + line.indent(), indent),
        )
    })
}

pub fn tight_dash(line: Line) -> Option<Slip> {
    let dash = line.start + line.indent();
    line.text.trim_start().strip_prefix('-').filter(|rest| rest.starts_with(char::is_alphabetic))?;
    let slip =
        Slip::new(line.span(dash..dash + 1), "There is no space after the dash that starts this item.", "Put one in");
    Some(slip.replacing(dash..dash + 1, "- "))
}

/// YAML took the line for more of the text above it, and then met its colon.
pub fn joined_to_line_above(line: Line, previous: Line) -> Option<Slip> {
    let owner =
        line.above().take(LINES_SEARCHED).find(|above| above.key().is_some() || above.indent() < above.column());
    let opens_group = owner.is_none_or(|owner| owner.value().is_empty() || owner.start == previous.start);
    if previous.key().is_none() && opens_group && line.key().is_some() {
        let above = not_a_pair(&previous.span(previous.range_of(previous.body())));
        if above.is_some() {
            return above;
        }
    }
    let owner = owner?;
    let (name, body) = (owner.key()?, line.span(line.range_of(line.body())));
    let is_sentence = |key: &str| key.starts_with(char::is_uppercase) && key.len() > 3 || key.contains(' ');
    if line.key().is_none_or(is_sentence) || owner.value().is_empty() {
        let message = "This text has a colon and a space in it, which YAML takes for the end of a name.";
        return Some(Slip::new(
            body,
            message,
            format!("Write `{name}: >` on a line of its own, with the text indented below it"),
        ));
    }
    let (message, advice) =
        ("This line is indented further than its neighbours.", format!("Start it level with `{name}`"));
    Some(realigned(line, Slip::new(body, message, advice), owner.column()))
}

fn realigned(line: Line, slip: Slip, indent: usize) -> Slip {
    slip.replacing(line.start..line.start + line.indent(), " ".repeat(indent))
}

pub fn misaligned(line: Line, first_stop: &dyn Fn(&str) -> Option<usize>) -> Option<Slip> {
    let is_item = line.indent() < line.column();
    let mut neighbours: Vec<(usize, Line)> = Vec::new();
    let mut margin = usize::MAX;
    for above in line.above().take(10 * LINES_SEARCHED) {
        if above.indent() < margin && (is_item && above.indent() < above.column() || !is_item && above.key().is_some())
        {
            neighbours.push((if is_item { above.indent() } else { above.column() }, above));
        }
        margin = margin.min(above.indent().max(1) + usize::from(above.indent() == above.column()));
    }
    neighbours.retain(|(column, _)| *column != line.indent() && (is_item || line.key().is_some()));
    neighbours.sort_by_key(|(column, _)| column.abs_diff(line.indent()));
    neighbours.dedup_by_key(|(column, _)| *column);
    let span = || line.span(line.range_of(line.text.trim_start()));
    let message = "This line is not level with the lines that it belongs with.";
    let tries = neighbours.iter().take(4).filter_map(|(column, above)| {
        let name = if is_item { "the dash".to_owned() } else { format!("`{}`", above.key()?) };
        let advice =
            format!("Start it level with {name} on line {}", above.span(above.start..above.start).position().0);
        let slip = realigned(line, Slip::new(span(), message, advice), *column);
        let reached =
            first_stop(&slip.mended_text()?).map_or(usize::MAX, |stop| stop + line.indent() - column.min(&stop));
        (reached > line.end()).then_some((reached, slip))
    });
    let best = tries.min_by_key(|(reached, _)| usize::MAX - reached).map(|(_, slip)| slip);
    best.or_else(|| {
        Some(Slip::new(
            span(),
            message,
            "The keys of one question, and the dashes of one list, must stand one below another",
        ))
    })
}
