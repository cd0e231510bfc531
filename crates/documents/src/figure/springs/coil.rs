//! A helix of round wire on a level axis, in section or from outside.

use crate::figure::sheet::{Path, Pen, Point, Sheet, Tone, pt};

#[derive(Clone, Copy, PartialEq)]
pub struct Ends {
    pub squared: bool,
    pub ground: bool,
}

impl Ends {
    pub const PLAIN: Ends = Ends { squared: false, ground: false };
    pub const SQUARED_AND_GROUND: Ends = Ends { squared: true, ground: true };

    pub fn named(option: &str) -> Ends {
        Ends { squared: !option.starts_with("plain"), ground: !matches!(option, "plain" | "squared") }
    }

    pub fn words(self) -> &'static str {
        match (self.squared, self.ground) {
            (false, false) => "plain ends",
            (false, true) => "plain and ground ends",
            (true, false) => "squared ends",
            (true, true) => "squared and ground ends",
        }
    }

    pub fn idle_turns(self) -> f64 {
        if self.squared { 2.0 } else { 0.0 }
    }

    /// The length with every coil touching, in wire diameters.
    pub fn solid_length(self, turns: f64) -> f64 {
        if self.ground { turns } else { turns + 1.0 }
    }
}

/// More turns than this are too fine to print, so the middle ones are left out, as is the convention.
pub const MOST_TURNS: f64 = 44.0;

#[derive(Clone, Copy)]
pub struct Coil {
    /// Where the axis meets the left end.
    pub start: Point,
    pub length: f64,
    pub wire: f64,
    pub radius: f64,
    pub half_turns: usize,
    pub ends: Ends,
    pub left_hand: bool,
    /// Whether the middle turns are left out.
    pub broken: bool,
}

impl Coil {
    pub fn new(start: Point, length: f64, wire: f64, radius: f64, turns: f64, ends: Ends) -> Coil {
        let half_turns = (2.0 * turns.min(MOST_TURNS)).round() as usize;
        Coil { start, length, wire, radius, half_turns, ends, left_hand: false, broken: turns > MOST_TURNS }
    }

    /// The centre of the wire after so many half turns. Even counts are below the axis.
    pub fn centre(&self, half_turn: usize) -> Point {
        let (turn, turns) = (half_turn as f64 / 2.0, self.half_turns as f64 / 2.0);
        let inset = if self.ends.ground { 0.0 } else { self.wire / 2.0 };
        let idle = self.ends.idle_turns() / 2.0;
        let active = (turn - idle).clamp(0.0, turns - 2.0 * idle);
        let pitch = (self.length - 2.0 * (inset + idle * self.wire)) / (turns - 2.0 * idle);
        let side = if half_turn.is_multiple_of(2) { 1.0 } else { -1.0 };
        self.start + pt(inset + active * pitch + (turn - active) * self.wire, side * self.radius)
    }

    /// The last section on the upper row, or on the lower.
    pub fn last(&self, upper: bool) -> Point {
        self.centre(self.half_turns - usize::from(self.half_turns.is_multiple_of(2) == upper))
    }

    fn is_drawn(&self, half_turn: usize) -> bool {
        !self.broken || half_turn.abs_diff(self.half_turns / 2) > 5
    }

    fn trim(&self, path: Path) -> Path {
        if self.ends.ground { path.trimmed(self.start.x, self.start.x + self.length) } else { path }
    }

    /// The half turns on the near side of the axis, or on the far side.
    pub fn strands(&self, near: bool) -> Path {
        self.shaped_strands(near, Path::capsule)
    }

    fn shaped_strands(&self, near: bool, shape: fn(Point, Point, f64) -> Path) -> Path {
        let first = usize::from(near != self.left_hand);
        let drawn = (first..self.half_turns).step_by(2).filter(|&i| self.is_drawn(i) && self.is_drawn(i + 1));
        drawn.map(|i| self.trim(shape(self.centre(i), self.centre(i + 1), self.wire / 2.0))).collect()
    }

    pub fn draw_outside(&self, sheet: &mut Sheet) {
        sheet.body(Tone::Mid, self.strands(false));
        sheet.body(Tone::White, self.strands(true));
        self.bridge_break(sheet);
    }

    pub fn draw_section(&self, sheet: &mut Sheet, tone: Tone) {
        // The cuts hide the ends of the strands, which so need no rounding.
        sheet.body(tone, self.shaped_strands(false, Path::bar));
        let drawn = (0..=self.half_turns).filter(|&i| self.is_drawn(i));
        let cuts = drawn.map(|i| self.trim(Path::circle(self.centre(i), self.wire / 2.0))).collect();
        if self.wire < 5.0 {
            sheet.body(Tone::Dark, cuts);
        } else {
            sheet.section(cuts, if self.left_hand { 135.0 } else { 45.0 }, (self.wire / 5.0).clamp(1.6, 3.0));
        }
        self.bridge_break(sheet);
    }

    fn bridge_break(&self, sheet: &mut Sheet) {
        if self.broken {
            let middle = self.half_turns / 2;
            sheet.line(Pen::Centre, self.centre(middle - 6), self.centre(middle + 6));
            sheet.line(Pen::Centre, self.centre(middle - 7), self.centre(middle + 7));
        }
    }

    pub fn draw_axis(&self, sheet: &mut Sheet, overhang: f64) {
        sheet.line(Pen::Centre, self.start - pt(overhang, 0.0), self.start + pt(self.length + overhang, 0.0));
    }
}
