//! Word's equations as TeX.

mod mtef;
mod mtef_tex;
mod omml;

pub use mtef::equation_stream;
pub use omml::{from_omml, plain_text};

pub struct OldEquation {
    pub tex: String,
    /// Whether a sign is taken for a subscript only because it is small.
    pub has_guess: bool,
}

/// An equation from Equation Editor 3.0 or MathType. `None` unless all of it is understood.
pub fn from_mtef(stream: &[u8]) -> Option<OldEquation> {
    let equation = mtef::read(stream)?;
    Some(OldEquation { tex: mtef_tex::write(&equation)?, has_guess: equation.has_guess })
}
