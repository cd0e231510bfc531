//! Solves YAML problem sets and typesets study notes, question papers, answer keys and question banks.
//!
//! The interface is the command line. `docs/architecture.md` maps the modules.

mod build;
mod cli;
mod disk;
mod import;
mod messages;
mod output;
mod pool;
mod watchdog;

pub use cli::run;
