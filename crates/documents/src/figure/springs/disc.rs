//! Belleville springs, alone and in stacks.

use crate::figure::scene::View;
use crate::figure::sheet::{Label, Lanes, ORIGIN, Path, Pen, Point, Sheet, Tone, pt};

#[derive(Clone, Copy)]
struct Disc {
    outer: f64,
    inner: f64,
    thickness: f64,
    cone: f64,
}

impl Disc {
    fn new(view: &View, sheet: &mut Sheet, outer: f64) -> Option<Disc> {
        let scale = 2.0 * outer / view.needs("d_o", 100.0)?;
        Some(Disc {
            outer,
            inner: sheet.limit(view.needs("d_i", 45.0)? * scale / 2.0, 0.12 * outer, 0.9 * outer),
            thickness: sheet.limit(view.needs("t", 5.0)? * scale, 0.015 * outer, 0.25 * outer),
            cone: sheet.limit(view.needs("h", 8.0)? * scale, 0.01 * outer, 0.4 * outer),
        })
    }

    /// The two cut faces, and what is seen behind them, of a disc whose lowest edge is level with `base`.
    fn outlines(&self, base: Point, inverted: bool) -> (Path, Path) {
        let (rim, hole) = if inverted { (self.cone, 0.0) } else { (0.0, self.cone) };
        let face = |side: f64| {
            let (rim, hole) = (base + pt(side * self.outer, -rim), base + pt(side * self.inner, -hole));
            [rim, hole, hole - pt(0.0, self.thickness), rim - pt(0.0, self.thickness)]
        };
        let (left, right) = (face(-1.0), face(1.0));
        let (near, edge) = if inverted { (2, 3) } else { (1, 0) };
        let behind = Path::polygon([left[edge], left[near], right[near], right[edge]]);
        (Path::polygon(left).and(Path::polygon(right)), behind.and(Path::rect(left[1], right[2])))
    }

    /// Draws groups of nested discs, each facing the last, and gives the height of the whole.
    fn stack(&self, sheet: &mut Sheet, base: Point, groups: usize, nested: usize) -> f64 {
        let group_height = self.cone + nested as f64 * self.thickness;
        let mut cuts = [Path::default(), Path::default()];
        for group in 0..groups {
            let inverted = group % 2 == 1;
            // The disc on the hollow side of a group hides the others.
            for layer in (0..nested).map(|layer| if inverted { layer } else { nested - 1 - layer }) {
                let lift = group as f64 * group_height + layer as f64 * self.thickness;
                let (cut, behind) = self.outlines(base - pt(0.0, lift), inverted);
                sheet.body(Tone::Light, behind);
                let slot = &mut cuts[(group * nested + layer) % 2];
                *slot = std::mem::take(slot).and(cut);
            }
        }
        for (cut, angle) in cuts.into_iter().zip([45.0, 135.0]) {
            sheet.section(cut, angle, 2.6);
        }
        let height = groups as f64 * group_height;
        sheet.line(Pen::Centre, base + pt(0.0, 5.0), base - pt(0.0, height));
        height
    }

    /// A plate on top of a stack, and the load on it.
    fn load(&self, sheet: &mut Sheet, top: Point, on_rim: bool, label: Label) {
        let reach = if on_rim { self.outer } else { self.inner } + 4.0;
        sheet.body(Tone::Mid, Path::rect(top - pt(reach, 3.5), top + pt(reach, 0.0)));
        sheet.push(top - pt(0.0, 3.5), 270.0, label);
    }
}

pub fn disc(view: &View) -> Option<Sheet> {
    view.worth_drawing(2, &["d_o", "d_i", "t", "h"])?;
    let mut sheet = Sheet::new("Belleville spring in section");
    let disc = Disc::new(view, &mut sheet, 140.0)?;
    let Disc { outer, inner, thickness, cone } = disc;
    let height = disc.stack(&mut sheet, ORIGIN, 1, 1);
    disc.load(&mut sheet, pt(0.0, -height), false, view.tag("F"));
    let mut lanes = Lanes::from(4.0, 1.0);
    for (name, corner) in [("d_i", pt(inner, -cone)), ("d_o", pt(outer, 0.0))] {
        let label = view.dimension(name);
        sheet.width(pt(-corner.x, corner.y), corner, lanes.take(&label), label);
    }
    sheet.height(pt(-outer, -thickness), pt(-outer, 0.0), -outer - 12.0, view.dimension("t"));
    sheet.height(pt(inner, -height), pt(outer, -thickness), outer + 12.0, view.dimension("h"));
    Some(sheet)
}

pub fn stacks(view: &View) -> Option<Sheet> {
    if view.is_sketch {
        let mut sheet = Sheet::new("Ways to stack Belleville springs");
        let disc = Disc::new(view, &mut sheet, 56.0)?;
        let ways = [
            (4, 1, "(a) In series:\nthe deflections add"),
            (1, 4, "(b) In parallel:\nthe loads add"),
            (3, 2, "(c) In series\nand in parallel"),
        ];
        for (index, (groups, nested, title)) in (0..).zip(ways) {
            let base = pt(144.0 * f64::from(index), 0.0);
            loaded_stack(&mut sheet, &disc, base, [groups, nested], view.symbol("F"));
            sheet.note(base + pt(0.0, 11.0), 270.0, Label::words(title));
        }
        return Some(sheet);
    }
    view.worth_drawing(1, &["n_s", "n_p"])?;
    let mut sheet = Sheet::new("The stack of Belleville springs, in section");
    let nested = sheet.limit(view.size("n_p").unwrap_or(1.0).round(), 1.0, 6.0);
    let groups = sheet.limit(view.size("n_s").unwrap_or(1.0).round(), 1.0, (24.0 / nested).floor());
    let unit = Disc::new(view, &mut sheet, 1.0)?;
    let outer = (170.0 / (groups * (unit.cone + nested * unit.thickness))).min(110.0);
    let disc = Disc::new(view, &mut sheet, outer)?;
    let height = loaded_stack(&mut sheet, &disc, ORIGIN, [groups as usize, nested as usize], view.tag("F_stack"));
    sheet.height(pt(disc.inner, -height), pt(outer, 0.0), outer + 24.0, view.value("L_stack"));
    let count = |name, words| view.value(name).map(|count: Label| count.then(words));
    sheet.note(pt(0.0, 11.0), 270.0, Label::row([count("n_s", " in series"), count("n_p", " in parallel")]));
    Some(sheet)
}

fn loaded_stack(sheet: &mut Sheet, disc: &Disc, base: Point, [groups, nested]: [usize; 2], load: Label) -> f64 {
    let height = disc.stack(sheet, base, groups, nested);
    sheet.ground(base + pt(disc.outer + 5.0, 0.0), base - pt(disc.outer + 5.0, 0.0));
    disc.load(sheet, base - pt(0.0, height), groups.is_multiple_of(2), load);
    height
}
