//! Variable stress against mean stress, with the lines of fatigue failure.

use super::{mean_and_variable, safety_factor};
use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Point, Sheet, Tone, polar, pt};

/// The option that asks for each line, and its name.
const CRITERIA: [(&str, &str); 5] = [
    ("goodman", "Goodman line"),
    ("soderberg", "Soderberg line"),
    ("gerber", "Gerber parabola"),
    ("modified-goodman", "modified Goodman line"),
    ("asme-elliptic", "ASME ellipse"),
];

/// The strengths as lengths on the sheet, whose two axes have scales of their own.
struct Chart {
    endurance: f64,
    ultimate: Option<f64>,
    yielding: Option<f64>,
    /// A length up the page for the stress that is one unit across it.
    stretch: f64,
}

impl Chart {
    /// From the endurance limit down to the axis of mean stress.
    fn line(&self, criterion: &str) -> Option<Vec<Point>> {
        let top = pt(0.0, -self.endurance);
        let curve = |point: &dyn Fn(f64) -> Point| (0..=24).map(|i| point(f64::from(i) / 24.0)).collect();
        Some(match (criterion, self.ultimate, self.yielding) {
            ("goodman", Some(end), _) | ("soderberg", _, Some(end)) => vec![top, pt(end, 0.0)],
            ("gerber", Some(end), _) => curve(&|share| pt(end * share, top.y * (1.0 - share * share))),
            ("asme-elliptic", _, Some(end)) => curve(&|share| {
                let turn = polar(1.0, 90.0 * share);
                pt(-end * turn.y, top.y * turn.x)
            }),
            ("modified-goodman", Some(ultimate), Some(yielding)) => {
                // Goodman's line, until the greatest stress reaches the yield strength.
                let level = self.endurance / self.stretch;
                let knee = top.towards(pt(ultimate, 0.0), ((yielding - level) / (ultimate - level)).min(1.0));
                match (level < yielding, yielding < ultimate) {
                    (true, true) => vec![top, knee, pt(yielding, 0.0)],
                    (false, true) => vec![pt(0.0, -yielding * self.stretch), pt(yielding, 0.0)],
                    (_, false) => vec![top, pt(ultimate, 0.0)],
                }
            }
            _ => return None,
        })
    }

    fn draw_axes(&self, view: &View, sheet: &mut Sheet, endurance: &str, left: f64, high: Point) {
        sheet.axes(ORIGIN, pt(left, 0.0), high);
        sheet.mark(pt(0.0, high.y), 90.0, Label::words("Variable stress"));
        sheet.mark(pt(high.x - 6.0, -1.0), 45.0, Label::words("Mean stress"));
        sheet.tick(pt(0.0, -self.endurance), if left < 0.0 { 135.0 } else { 180.0 }, view.tag(endurance));
        // Two long labels lean apart, so that each is plainly under its own mark.
        let lean = if view.is_sketch || self.ultimate.and(self.yielding).is_none() { 0.0 } else { 25.0 };
        for (name, length, side) in [("sigma_u", self.ultimate, 1.0), ("sigma_yt", self.yielding, -1.0)] {
            if let Some(x) = length {
                sheet.tick(pt(x, 0.0), 270.0, None);
                sheet.mark(pt(x - side * lean / 3.0, 2.0), 270.0 + side * lean, view.tag(name));
            }
        }
    }
}

/// The point so far along a line.
fn along(line: &[Point], share: f64) -> Point {
    let position = share * (line.len() - 1) as f64;
    line[position as usize].towards(line[position as usize + 1], position.fract())
}

fn shade_under(sheet: &mut Sheet, line: &[Point], left: f64) {
    sheet.wash(Tone::Tint, Path::polygon(line.iter().copied().chain([pt(left, 0.0), pt(left, line[0].y)])));
}

pub fn goodman(view: &View) -> Option<Sheet> {
    if view.is_sketch {
        return sketch(view);
    }
    let (criterion, name) =
        CRITERIA.into_iter().find(|(option, _)| *option == view.option("criterion")).unwrap_or(CRITERIA[0]);
    let endurance_name = endurance_name(view);
    let endurance = view.size(endurance_name)?;
    view.worth_drawing(2, &[endurance_name, "sigma_u", "sigma_yt"])?;
    let ((mean, swing), names) = working_point(view)?;
    let ultimate = view.size("sigma_u").filter(|_| !matches!(criterion, "soderberg" | "asme-elliptic"));
    let yielding = view.size("sigma_yt").filter(|_| !matches!(criterion, "goodman" | "gerber"));
    let strongest = [ultimate, yielding].into_iter().flatten().reduce(f64::max)?;

    // Books differ on how a compressive mean counts in the factor of safety, so no safe line is drawn for one.
    let (factor, remark) = if mean < 0.0 { (None, "") } else { safety_factor(view) };
    let mut sheet = Sheet::new(format!("The working point against the {name}{remark}"));
    let across = sheet.limit(mean / strongest, -0.6, 1.6);
    let up = sheet.limit(swing / endurance, 0.0, 2.0);
    let (width, height) = (250.0 / (across.max(1.0) - across.min(0.0)), 100.0 / up.max(1.0));
    let mut length = |strength: f64| width * sheet.limit(strength / strongest, 0.1, 1.0);
    let (ultimate, yielding) = (ultimate.map(&mut length), yielding.map(&mut length));
    let stretch = (height / endurance * strongest / width).max(0.1);
    let chart = Chart { endurance: height, ultimate, yielding, stretch };
    let (point, line) = (pt(across * width, -up * height), chart.line(criterion)?);
    // A mean stress in compression is taken to leave the endurance limit as it is.
    let left = if across < 0.0 { point.x - 14.0 } else { 0.0 };
    let with_flat = |factor: f64| {
        Path::through([pt(left, line[0].y / factor)].into_iter().chain(line.iter().map(|&p| p * (1.0 / factor))))
    };

    shade_under(&mut sheet, &line, left);
    sheet.stroke(Pen::Bold, with_flat(1.0));
    chart.draw_axes(view, &mut sheet, endurance_name, left, pt(width * across.max(1.0) + 18.0, -116.0));
    sheet.line(Pen::Accent, ORIGIN, point);
    sheet.dot(point, 2.6);
    let label = Label::words("Working point").over(Label::stack(names.map(|name| view.value(name))));
    sheet.callout(point + polar(2.6, 55.0), 55.0, 24.0, label);
    sheet.callout(along(&line, 0.75), 50.0, 14.0, Label::words(&name[..1].to_uppercase()).then(&name[1..]));
    if let Some(factor) = factor {
        sheet.stroke(Pen::Dashed, with_flat(factor));
    }
    Some(sheet)
}

/// The strength at a finite life, if the problem has one. Where no factor changes the endurance limit,
/// the working prints that of the specimen alone.
fn endurance_name(view: &View) -> &'static str {
    match view.size("S") {
        _ if view.shows("S_f") => "S_f",
        Some(limit) if view.shows("S") || view.size("sigma_e") != Some(limit) => "S",
        _ => "sigma_e",
    }
}

/// The mean and variable stresses that the criterion judges, and their names.
/// Under torsion those are the equivalent ones, and without them the diagram would mislead.
fn working_point(view: &View) -> Option<((f64, f64), [&'static str; 2])> {
    if let Some(equivalent) = view.signed("sigma_me").zip(view.signed("sigma_ve")) {
        return Some((equivalent, ["sigma_me", "sigma_ve"]));
    }
    let is_twisted = ["tau_m", "tau_v"].into_iter().any(|name| view.signed(name).is_some_and(|stress| stress != 0.0));
    Some((mean_and_variable(view).filter(|_| !is_twisted)?, ["sigma_m", "sigma_v"]))
}

fn sketch(view: &View) -> Option<Sheet> {
    let mut sheet = Sheet::new("Lines of failure under a fluctuating stress");
    let chart = Chart { endurance: 110.0, ultimate: Some(260.0), yielding: Some(185.0), stretch: 1.0 };
    chart.draw_axes(view, &mut sheet, "sigma_e", 0.0, pt(280.0, -126.0));
    for ((criterion, name), (share, angle, reach)) in
        CRITERIA.into_iter().zip([(0.72, 35.0, 44.0), (0.6, 215.0, 20.0), (0.45, 50.0, 16.0)])
    {
        let line = chart.line(criterion)?;
        sheet.stroke(Pen::Bold, Path::through(line.iter().copied()));
        sheet.callout(along(&line, share), angle, reach, Label::words(name));
    }
    shade_under(&mut sheet, &chart.line("soderberg")?, 0.0);
    sheet.inscribe(&[pt(32.0, -58.0)], 180.0, Label::words("Safe"));
    Some(sheet)
}
