//! The one expression tree, which is parsed, dimension-checked, rearranged and evaluated.

mod dimensions;
mod evaluate;
mod function;
mod isolate;
mod keyed;
mod lookup;
mod names;
mod notation;
mod parse;
#[cfg(test)]
mod properties;
mod set;
mod simplify;
mod tokens;
mod tree;

pub use dimensions::Inference;
pub use evaluate::Env;
pub use function::Function;
pub use isolate::isolate;
pub use lookup::{Lookup, Matching, Row};
pub use names::{ascii_name, is_symbol_name};
pub use notation::{Glyphs, NameParts, Notation, Spelling};
pub use parse::{Formula, parse_formula};
pub use set::{MOST_SYMBOLS, SymbolSet};
pub use tree::{Compare, Comparison, Expr, Operand, SymbolId};
