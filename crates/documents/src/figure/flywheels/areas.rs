//! The turning-moment diagram that is known only by its areas above and below the mean torque.

use super::{CYCLE, torque_axes};
use crate::figure::scene::View;
use crate::figure::sheet::{Label, Path, Pen, Sheet, Tone, pt};

/// One letter to each crossing, from A to Z.
const MOST_AREAS: usize = 25;
const TYPICAL: [f64; 6] = [150.0, -100.0, 170.0, -240.0, 130.0, -110.0];
const TALLEST: f64 = 52.0;

pub fn diagram(view: &View) -> Option<Sheet> {
    let name = if view.shows("areas") { "areas" } else { "energies" };
    view.worth_drawing(1, &[name])?;
    let areas = if view.is_sketch { &TYPICAL } else { view.list(name) };
    let greatest = areas.iter().fold(0.0, |most: f64, area| most.max(area.abs()));
    if !(2..=MOST_AREAS).contains(&areas.len()) || greatest < 1e-30 {
        return None;
    }
    let (numbers, unit) = without_unit(view.texts(name));
    let unit = if unit.is_empty() { String::new() } else { format!(", with areas in {unit}") };
    let mut sheet = Sheet::new(format!("Turning-moment diagram{unit}"));

    // Each loop is a parabola whose area is in proportion. A small one keeps some width, for its labels.
    let weights: Vec<f64> = areas.iter().map(|area| (area.abs() / greatest).sqrt().max(0.55)).collect();
    let total: f64 = weights.iter().sum();
    let heights: Vec<f64> =
        areas.iter().zip(&weights).map(|(area, weight)| TALLEST * area / greatest / weight).collect();
    let mean = heights.iter().fold(0.0, |low: f64, &height| low.min(height)) - 22.0;
    let crossings: Vec<f64> = running(&weights).iter().map(|sum| CYCLE * sum / total).collect();
    let (most, least) = extremes(&running(areas));

    let mut loops = [Path::default(), Path::default()];
    let mut curve = Path::at(pt(0.0, mean));
    for (i, &height) in heights.iter().enumerate() {
        let (from, to) = (pt(crossings[i], mean), pt(crossings[i + 1], mean));
        let rise = |share: f64| from.towards(to, 0.5) - pt(0.0, share * height);
        curve = curve.curve(rise(2.0), to);
        let group = &mut loops[usize::from((most.min(least)..most.max(least)).contains(&i))];
        *group = std::mem::take(group).and(Path::at(from).curve(rise(2.0), to).close());
        let label = numbers.get(i).map_or_else(|| Label::symbol("a").numbered(i + 1), |number| signed(number));
        let outside = rise(1.0) - pt(0.0, 8.0_f64.copysign(height));
        let further = outside - pt(0.0, 11.0_f64.copysign(height));
        let inside = [0.4, 0.3, 0.2].map(rise).into_iter().filter(|_| height.abs() > 16.0);
        sheet.inscribe(&inside.chain([outside, further]).collect::<Vec<_>>(), 90.0_f64.copysign(height), label);
    }
    for (tone, path) in [Tone::Light, Tone::Tint].into_iter().zip(loops) {
        sheet.wash(tone, path);
    }
    sheet.stroke(Pen::Bold, curve);
    sheet.line(Pen::Outline, pt(0.0, mean), pt(CYCLE + 16.0, mean));
    for (i, &x) in crossings.iter().enumerate() {
        sheet.dot(pt(x, mean), 1.7);
        // The clear corner at a crossing is on the side of the line where the next loop is not.
        let is_clear_below = heights.get(i).map_or(heights[heights.len() - 1] < 0.0, |&next| next > 0.0);
        let angle = match (i, is_clear_below) {
            (0, _) => 180.0,
            (_, true) => -50.0,
            (_, false) => 50.0,
        };
        sheet.mark(pt(x, mean), angle, Label::words(&letter(i).to_string()));
    }
    torque_axes(&mut sheet, 0.0, mean - heights.iter().fold(0.0, |high: f64, &height| high.max(height)) - 12.0);
    sheet.mark(pt(CYCLE + 16.0, mean), 0.0, Label::words("Mean\ntorque"));

    if most != least {
        let words = format!(
            "The energy is greatest at {} and least at {}; the areas between give ",
            letter(most),
            letter(least)
        );
        sheet.note(pt(CYCLE / 2.0, 7.0), 270.0, Label::words(&words).join(view.tag("Delta_E")));
    }
    Some(sheet)
}

fn letter(index: usize) -> char {
    ('A'..='Z').nth(index).unwrap_or('Z')
}

/// The sums before each entry, and after the last.
fn running(list: &[f64]) -> Vec<f64> {
    list.iter().fold(vec![0.0], |mut sums, entry| {
        sums.push(sums[sums.len() - 1] + entry);
        sums
    })
}

/// The indexes of the first greatest and the first least. The cycle's end ties with its start, but for rounding.
fn extremes(levels: &[f64]) -> (usize, usize) {
    let slack = 1e-9 * levels.iter().fold(0.0, |most: f64, level| most.max(level.abs()));
    let first = |sign: f64| {
        (0..levels.len()).fold(0, |best, i| if sign * (levels[i] - levels[best]) > slack { i } else { best })
    };
    (first(1.0), first(-1.0))
}

/// The bare numbers of a list, and the unit that they share.
fn without_unit(texts: &[String]) -> (Vec<&str>, &str) {
    let is_unit = |word: &&str| word.starts_with(char::is_alphabetic);
    let unit = texts.first().and_then(|text| text.rsplit(' ').next()).filter(is_unit).unwrap_or_default();
    (texts.iter().map(|text| text.strip_suffix(unit).unwrap_or(text).trim_end()).collect(), unit)
}

fn signed(number: &str) -> Label {
    let is_positive = number.starts_with(|c: char| c.is_ascii_digit()) && number != "0";
    Label::words(if is_positive { "+" } else { "" }).then(number)
}
