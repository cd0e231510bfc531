//! Word's equations as TeX.

mod mtef;
mod mtef_tex;
mod omml;

pub use mtef::equation_stream;
pub use omml::{from_omml, plain_text};

/// The TeX of an equation from Equation Editor 3.0 or MathType. `None` unless all of it is understood.
pub fn from_mtef(stream: &[u8]) -> Option<String> {
    mtef_tex::write(&mtef::read(stream)?)
}
