//! Diagnostics on standard error.

use std::io::{self, IsTerminal};

use solvebook_engine::diagnostic::Report;
use solvebook_engine::diagnostic::emit::Listing;
use termcolor::{BufferWriter, ColorChoice};

pub fn print(report: &Report) {
    let choice = if io::stderr().is_terminal() { ColorChoice::Auto } else { ColorChoice::Never };
    let stream = BufferWriter::stderr(choice);
    let mut buffer = stream.buffer();
    Listing::new(report).write(&mut buffer);
    _ = stream.print(&buffer);
}
