//! Every test that runs the program from the outside, in one binary so that it is linked once.

mod bank;
mod cases;
mod check;
mod commands;
mod confinement;
mod figures;
mod files;
mod followed;
mod import;
mod incremental;
mod limits;
mod manual;
mod mistakes;
mod origins;
mod outputs;
mod overlaps;
mod pages;
mod papers;
mod reading;
mod released;
mod soundness;
mod support;
mod templates;
mod units;
mod watching;
mod working;
