//! Decides what each document says. It has no Typst, disk, clock or threads.

pub mod figure;
pub mod prose;
pub mod working;
