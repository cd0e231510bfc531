//! What must hold between a problem and the same problem changed a little. Every method's examples and every
//! reference problem are found and tried, so a new method meets these tests with no list to add it to.
//!
//! `SOLVEBOOK_METHODS=piston,flywheel` narrows a run to some methods. A debug build of all of them tries a seeded
//! share of the changes, and a release build every one.

mod asking;
mod backwards;
mod cases;
mod expected;
mod givens;
mod physics;
mod slips;
