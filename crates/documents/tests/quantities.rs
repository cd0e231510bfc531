//! Quantities as maths.

use solvebook_documents::prose::math;
use solvebook_engine::quantity::{Quantity, unit_words};

#[test]
fn every_unit_prints_as_sound_tex() {
    let typed =
        unit_words().flat_map(|word| ["2.1e5 U", "1 1/2 U/s", "-3, 4 kg*U^2"].map(|form| form.replace('U', word)));
    let read: Vec<Quantity> = typed.filter_map(|text| Quantity::parse(&text).ok()).collect();
    assert!(read.len() > unit_words().count());
    for quantity in read {
        assert!(math::parse(&quantity.tex()).is_ok(), "{}", quantity.tex());
    }
}
