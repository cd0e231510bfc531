//! `watch`: a build after every save.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use notify::event::ModifyKind;
use notify::{Event, EventKind, RecursiveMode, Watcher};
use solvebook_engine::course::is_yaml;
use solvebook_engine::diagnostic::{Diagnostic, Report};

use super::args::BuildArgs;
use super::build::{build, out_folder};
use super::{remark, show};
use crate::disk::{is_editor_junk, locate};

/// One save is several events, close together.
const QUIET: Duration = Duration::from_millis(10);
/// Some editors empty a file, or move it away, a moment before they write it.
const MID_SAVE: Duration = Duration::from_millis(300);
/// A file that never stops changing must not hold the build up for good.
const LONGEST_WAIT: Duration = Duration::from_secs(2);

type Events = Receiver<notify::Result<Event>>;

/// Returns only if it cannot watch.
pub fn run(args: &BuildArgs, report: &mut Report) -> String {
    let Some((root, within)) = report.keep(locate(args.target.path.as_deref())) else { return String::new() };
    // A lone file may lie in a home folder, which is too much to watch to any depth.
    let is_lone = !within.contains('/') && root.join(&within).is_file() && !root.join("problems").is_dir();
    let depth = if is_lone { RecursiveMode::NonRecursive } else { RecursiveMode::Recursive };
    let (sender, events) = channel();
    let watcher =
        notify::recommended_watcher(sender).and_then(|mut watcher| watcher.watch(&root, depth).map(|()| watcher));
    let Some(_watcher) = report.keep(watcher.map_err(|error| {
        Diagnostic::unplaced(format!("The course cannot be watched: {error}."))
            .hint("Run `solvebook build` after each change.")
    })) else {
        return String::new();
    };
    loop {
        let mut report = Report::default();
        show(&build(args, true, &mut report), &report);
        remark("Watching for changes. Press Ctrl-C to stop.");
        let out = out_folder(args, &root).canonicalize().ok().filter(|out| !root.starts_with(out));
        let is_source = |path: &Path| {
            let steps = path.strip_prefix(&root).unwrap_or(Path::new(""));
            let is_output = out.as_ref().is_some_and(|out| path.starts_with(out)) && !is_yaml(&path.to_string_lossy());
            !is_output && !steps.iter().any(|step| is_editor_junk(&step.to_string_lossy()))
        };
        if wait_for_save(&events, is_source).is_none() {
            return String::new();
        }
    }
}

fn wait_for_save(events: &Events, is_source: impl Fn(&Path) -> bool) -> Option<()> {
    let changed = |event: notify::Result<Event>| -> Option<Vec<PathBuf>> {
        match event {
            Ok(event) if event.need_rescan() => Some(Vec::new()),
            // A build itself opens every file.
            Ok(Event { kind: EventKind::Access(_), .. }) => None,
            Ok(Event { kind: EventKind::Modify(ModifyKind::Metadata(_) | ModifyKind::Any), paths, .. })
                if paths.iter().all(|path| path.is_dir()) =>
            {
                None
            }
            Ok(event) => Some(event.paths).filter(|paths| paths.iter().any(|path| is_source(path))),
            Err(_) => Some(Vec::new()),
        }
    };
    let mut paths = events.iter().find_map(changed)?;
    let start = Instant::now();
    let mut last = start;
    while start.elapsed() < LONGEST_WAIT {
        let is_unwritten = |path: &PathBuf| {
            is_source(path) && is_yaml(&path.to_string_lossy()) && !path.metadata().is_ok_and(|file| file.len() > 0)
        };
        paths.dedup();
        let patience = if paths.iter().rev().take(16).any(is_unwritten) { MID_SAVE } else { QUIET };
        let Ok(event) = events.recv_timeout(patience.saturating_sub(last.elapsed())) else { break };
        if let Some(more) = changed(event) {
            paths.extend(more);
            last = Instant::now();
        }
    }
    Some(())
}
