//! Reads a file, and after a slip reads on to find the next.

use std::sync::Arc;

use super::reader::{Failure, first_stop, parse};
use super::tidy::tidy;
use super::{Node, syntax};
use crate::diagnostic::{Report, Source};

/// Each mended line costs another reading of the file.
const MAX_BYTES_REREAD: usize = 4 << 20;
const MAX_MENDS: usize = 20;

/// Each document of the file, or none if it is not YAML.
pub fn load(source: &Arc<Source>, report: &mut Report) -> Vec<Node> {
    let Some(mut source) = report.keep(tidy(source)) else { return Vec::new() };
    let mut mended_line = None;
    // After a slip, the file is read again with that line mended, so that one run finds the later slips too.
    for _ in 0..(MAX_BYTES_REREAD / (source.text.len() + 1)).clamp(1, MAX_MENDS) {
        let stop = match parse(&source) {
            Ok((nodes, slips)) => {
                report.absorb(slips);
                return if mended_line.is_none() { nodes } else { Vec::new() };
            }
            Err(Failure::Refused(diagnostic)) => {
                report.push(diagnostic);
                break;
            }
            Err(Failure::Syntax(stop)) => stop,
        };
        let slip = syntax::explain(&source, &stop, &first_stop);
        let line = slip.span.position().0;
        if mended_line.is_some_and(|earlier| line <= earlier) {
            break;
        }
        let mended = slip.mended_text();
        report.push(slip.error());
        let Some(mended) = mended else { break };
        (source, mended_line) = (Source::new(&source.name, mended), Some(line));
    }
    Vec::new()
}
