//! Letters that are moved up or down by some points, where Word's own superscript and subscript are not used.
//! LibreOffice and the converters of PDFs write them so. Some raise the line, and leave a subscript where it was.

use super::styles::RunFormat;
use crate::import::letters::Level;

/// A longer run is text in smaller type.
const LONGEST_SCRIPT: usize = 12;
/// In half points: a move that is plain to see.
const CLEAR_MOVE: i32 = 5;

/// The last letters that stood on the line.
#[derive(Default)]
pub struct Baseline {
    /// It is 0 before the first of them.
    size: i32,
    position: i32,
    ends_in_space: bool,
}

pub struct Script {
    pub level: Level,
    /// Type of full size may have been moved for another reason.
    pub is_in_doubt: bool,
}

impl Baseline {
    /// Takes in the next run of a paragraph, and says whether it is a script by its position.
    pub fn script(&mut self, text: &str, format: &RunFormat) -> Option<Script> {
        let touches = !self.ends_in_space && !text.starts_with(char::is_whitespace);
        if !text.is_empty() {
            self.ends_in_space = text.ends_with(char::is_whitespace);
        }
        if text.trim().is_empty() || format.level != Level::Line {
            return None;
        }
        let rise = format.position - self.position;
        let is_small = 20 * format.size <= 17 * self.size;
        let is_moved = match is_small {
            true => touches && !(0..=2).contains(&rise) || rise >= CLEAR_MOVE,
            false => touches && rise.abs() >= CLEAR_MOVE && format.size <= self.size && format.position != 0,
        };
        if is_moved && text.trim().chars().count() <= LONGEST_SCRIPT {
            let level = if rise > 0 { Level::Raised } else { Level::Lowered };
            return Some(Script { level, is_in_doubt: !is_small });
        }
        (self.size, self.position) = (format.size, format.position);
        None
    }
}
