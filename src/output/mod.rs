//! The last stage: writing what a build makes, without harm to anything else.

mod folder;
mod ledger;

pub use folder::{Folder, Outputs, clash};
