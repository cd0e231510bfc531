//! The size that an author gives a picture: `![Shaft](s.png){width=30%}`.

use solvebook_engine::diagnostic::Fault;

/// The size of the type, in points.
const EM: f32 = 11.0;
/// The height of the text on a page, in points.
const PAGE_HEIGHT: f32 = 700.0;

/// A picture keeps its shape, so only one of its sides is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    /// A share of the line's width, up to 1.
    Share(f32),
    /// In points.
    Width(f32),
    /// In points.
    Height(f32),
}

impl Size {
    /// Reads what stands between the braces. Where both sides are given, the width is taken.
    pub fn read(attributes: &str) -> Result<Option<Self>, Fault> {
        let joined = attributes.split('=').map(str::trim).collect::<Vec<_>>().join("=").replace(['"', '\''], "");
        let side = |name: &str| {
            let value = joined.to_lowercase().split_once(name)?.1.to_owned();
            let (number, unit) =
                value.split_at(value.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(value.len()));
            let unit = unit.trim_start().split([' ', ',', ';']).next().filter(|unit| !unit.contains('=')).unwrap_or("");
            Some((number.parse::<f32>().unwrap_or(0.0), unit.to_owned()))
        };
        let (width, height) = (side("width="), side("height="));
        let is_width = width.is_some();
        let Some((number, unit)) = width.or(height) else { return Ok(None) };
        let points = match &*unit {
            "%" | "\\textwidth" | "\\linewidth" if is_width && number > 0.0 => {
                return Ok(Some(Self::Share((if unit == "%" { number / 100.0 } else { number }).min(1.0))));
            }
            "%" => PAGE_HEIGHT / 100.0,
            "" | "px" => 0.75,
            "pt" => 1.0,
            "mm" => 72.0 / 25.4,
            "cm" => 72.0 / 2.54,
            "in" | "inch" => 72.0,
            "em" => EM,
            _ => 0.0,
        } * number;
        if points < 1.0 {
            let message = format!("`{{{attributes}}}` is not a size that a picture can have.");
            return Err(Fault::new(message, "Write `{width=30%}`, `{width=6cm}` or `{height=40mm}`."));
        }
        Ok(Some(if is_width { Self::Width(points.min(PAGE_HEIGHT)) } else { Self::Height(points.min(PAGE_HEIGHT)) }))
    }

    /// How wide the picture is on a line of this length, in points. `shape` is its width over its height.
    pub fn width(self, line: f32, shape: f32) -> f32 {
        match self {
            Self::Share(share) => share * line,
            Self::Width(points) => points.min(line),
            Self::Height(points) => (points * shape).min(line),
        }
    }
}
