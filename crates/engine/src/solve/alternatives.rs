//! Solves a problem again with one thing changed, to learn whether a doubt bears on its answers.
//! These solves only ever lead to warnings.

use super::attempt::attempt;
use super::bind::{self, Surroundings};
use super::{Solved, judge};
use crate::course::Task;
use crate::diagnostic::{Report, Text};
use crate::expr::SymbolSet;

/// Warns where the answers rest on the meaning of a name, or on what else is asked.
pub fn compare(solved: &Solved, task: &Task, around: &Surroundings, report: &mut Report) {
    bind::warn_of_shared_names(
        solved,
        task,
        around.question,
        &|names| with_user_meanings(names, task, around, &solved.id),
        report,
    );
    judge::warn_of_steering(solved, &task.find, &|find| asking_only(find, task, around, &solved.id), report);
}

/// With one doubtful step read the other way. `doubt` is its index among the problem's doubts.
pub fn with_other_reading(
    task: &Task,
    around: &Surroundings,
    id: &str,
    hide_extras: bool,
    doubt: usize,
) -> Option<Solved> {
    attempt(task, &Surroundings { contrary: Some(doubt), ..*around }, id, hide_extras).solved
}

/// With these names in the steps taken as the user's symbols, and not the method's.
fn with_user_meanings(user_names: SymbolSet, task: &Task, around: &Surroundings, id: &str) -> Option<Solved> {
    attempt(&Task { expect: Vec::new(), ..task.clone() }, &Surroundings { user_names, ..*around }, id, true).solved
}

fn asking_only(find: Vec<Text>, task: &Task, around: &Surroundings, id: &str) -> Option<Solved> {
    attempt(&Task { find, expect: Vec::new(), ..task.clone() }, around, id, true).solved
}
