//! An answer and the other givens lead back to each given.

use crate::cases::backwards::work_every_method;

#[test]
fn every_method_gives_its_inputs_back() {
    let lost = work_every_method(&|_, _| {});
    assert!(lost.is_empty(), "{} inputs were lost:\n{}", lost.len(), lost.join("\n"));
}
