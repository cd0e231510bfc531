//! The engine's symbols, quantities and expressions as maths. Nothing here passes through TeX.

mod expression;
mod quantity;
mod row;
mod symbol;

pub use expression::{Setting, comparison_sign, expression};
pub use quantity::{angle_in_parts, list, measure, number, quantity, unit, with_unit};
pub use row::{
    COMMA, EQUALS, QUAD, SPACE, aside, bracketed, bulk, chain, count_nodes, has_node, has_stroke, read_alike, sign,
    text, with_full_size_fractions,
};
pub use symbol::{name, notation};
