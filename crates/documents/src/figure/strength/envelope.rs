//! The stresses at which each theory of failure expects a part to yield.

use super::{principal_stresses, safety_factor};
use crate::figure::scene::View;
use crate::figure::sheet::{Label, ORIGIN, Path, Pen, Point, Sheet, Tone, polar, pt};

struct Theory {
    option: &'static str,
    title: &'static str,
    author: &'static str,
    /// How many points trace its envelope. Eight find every corner of one with straight sides.
    points: u32,
    /// The equivalent stress, from the principal stresses and Poisson's ratio.
    equivalent: fn(f64, f64, f64) -> f64,
}

const THEORIES: [Theory; 5] = [
    Theory {
        option: "principal-stress",
        title: "Principal stress",
        author: "Rankine",
        points: 8,
        equivalent: |a, b, _| a.abs().max(b.abs()),
    },
    Theory {
        option: "shear-stress",
        title: "Shear stress",
        author: "Tresca",
        points: 8,
        equivalent: |a, b, _| (a - b).abs().max(a.abs()).max(b.abs()),
    },
    Theory {
        option: "principal-strain",
        title: "Principal strain",
        author: "Saint-Venant",
        points: 8,
        equivalent: |a, b, nu| (a - nu * b).abs().max((b - nu * a).abs()),
    },
    Theory {
        option: "strain-energy",
        title: "Strain energy",
        author: "Haigh",
        points: 72,
        equivalent: |a, b, nu| (a * a + b * b - 2.0 * nu * a * b).sqrt(),
    },
    Theory {
        option: "distortion-energy",
        title: "Distortion energy",
        author: "von Mises",
        points: 72,
        equivalent: |a, b, _| (a * a + b * b - a * b).sqrt(),
    },
];

const USUAL_POISSON: f64 = 0.3;

impl Theory {
    /// Where a ray meets the envelope, for a strength of one.
    fn meets(&self, ray: Point, nu: f64) -> Point {
        ray * (1.0 / (self.equivalent)(ray.x, -ray.y, nu))
    }

    fn envelope(&self, centre: Point, strength: f64, nu: f64) -> Path {
        let rays = (0..self.points).map(|i| polar(1.0, 360.0 * f64::from(i) / f64::from(self.points)));
        Path::polygon(rays.map(|ray| centre + self.meets(ray, nu) * strength))
    }
}

pub fn failure_envelope(view: &View) -> Option<Sheet> {
    let Some(theory) = THEORIES.iter().find(|theory| theory.option == view.option("theory")) else {
        return view.is_sketch.then(|| all_theories(view));
    };
    view.worth_drawing(1, &["sigma_yt", "sigma_all"])?;
    let name = if view.is_sketch || view.shows("sigma_yt") { "sigma_yt" } else { "sigma_all" };
    let strength = view.needs(name, 1.0)?;
    let (factor, remark) = if name == "sigma_yt" { safety_factor(view) } else { (None, "") };
    let mut sheet = Sheet::new(format!("Failure envelope by the {} theory ({}){remark}", theory.option, theory.author));
    let nu = view.signed("nu").unwrap_or(USUAL_POISSON).clamp(0.0, 0.5);
    let point = if view.is_sketch { None } else { Some(principal_stresses(view)?) };
    let point = point.map(|(first, second)| pt(first, -second) * (1.0 / strength));
    let point = point.map(|point| point.unit() * sheet.limit(point.length(), 0.0, 2.2));
    let reach = theory.meets(pt(1.0, -1.0), nu).x.max(point.map_or(0.0, |p| p.x.abs().max(p.y.abs()))).max(1.16);
    let scale = 74.0 / reach;

    sheet.wash(Tone::Tint, theory.envelope(ORIGIN, scale, nu));
    sheet.stroke(Pen::Bold, theory.envelope(ORIGIN, scale, nu));
    principal_axes(view, &mut sheet, ORIGIN, 80.0, 92.0);
    let away = if point.is_some_and(|point| point.y > 0.0) { 45.0 } else { -45.0 };
    for (angle, side) in [(0.0, away), (90.0, 135.0), (180.0, 135.0), (270.0, -45.0)] {
        let label = match angle {
            90.0 => view.tag(name),
            0.0 => view.symbol(name),
            _ => Label::words("−").join(view.symbol(name)),
        };
        sheet.dot(polar(scale, angle), 1.5);
        sheet.mark(polar(scale, angle), side, label);
    }
    let Some(point) = point else {
        sheet.inscribe(&[pt(0.4, -0.4) * scale], 45.0, Label::words("Safe"));
        return Some(sheet);
    };
    let edge = theory.meets(point.unit(), nu);

    if let Some(factor) = factor {
        sheet.stroke(Pen::Dashed, theory.envelope(ORIGIN, scale / factor, nu));
    }
    sheet.line(Pen::Accent, ORIGIN, if edge.length() > point.length() { edge } else { point } * scale);
    sheet.dot(point * scale, 2.6);
    let label = Label::words("Working point").over(view.value("sigma_1")).over(view.value("sigma_2"));
    // The leader leaves the load line at an angle, and ends outside the envelope.
    let load = point.angle();
    let angle = if (0.0..25.0).contains(&load) || load < -60.0 { load + 25.0 } else { load - 25.0 };
    let inside = (edge.length() - point.length()).max(0.0) * scale;
    sheet.callout(point * scale + polar(2.6, angle), angle, inside + 26.0, label);
    Some(sheet)
}

fn principal_axes(view: &View, sheet: &mut Sheet, centre: Point, behind: f64, ahead: f64) {
    sheet.axes(centre, centre + pt(-behind, behind), centre + pt(ahead, -ahead));
    sheet.mark(centre + pt(ahead, 0.0), if ahead < 50.0 { -100.0 } else { 0.0 }, view.symbol("sigma_1"));
    sheet.mark(centre - pt(0.0, ahead), 90.0, view.symbol("sigma_2"));
}

fn all_theories(view: &View) -> Sheet {
    let mut sheet = Sheet::new("The safe region by each theory of failure, against Rankine’s square (dashed)");
    for (index, theory) in (0..).zip(&THEORIES) {
        let (centre, strength) = (pt(88.0 * f64::from(index), 0.0), 24.0);
        sheet.wash(Tone::Tint, theory.envelope(centre, strength, USUAL_POISSON));
        sheet.stroke(Pen::Outline, theory.envelope(centre, strength, USUAL_POISSON));
        sheet.stroke(Pen::Dashed, THEORIES[0].envelope(centre, strength, USUAL_POISSON));
        principal_axes(view, &mut sheet, centre, 32.0, 41.0);
        sheet.note(centre + pt(0.0, 40.0), 270.0, Label::words(&format!("{}\n({})", theory.title, theory.author)));
    }
    sheet
}
