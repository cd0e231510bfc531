//! The trials of a choice from a catalogue.

use solvebook_engine::expr::SymbolId;
use solvebook_engine::library::Selection;
use solvebook_engine::quantity::Unit;
use solvebook_engine::solve::TrialRow;

use super::heading::Heading;
use super::phrase::{Phrase, phrase};
use super::writer::StepWriter;
use crate::typeset::{self, chain};

impl StepWriter<'_> {
    pub fn catalogue(&mut self) {
        let (context, trials) = (self.context, &self.context.solved.trials);
        let Some((selection, last)) = context.problem.selection().zip(trials.rows.last()) else { return };
        let heading = match selection.heading.clone() {
            Some(typed) => Heading::Typed(typed),
            None => Heading::Named { lead: "Choice of ", name: selection.what.clone() },
        };
        self.open_section(&heading, &[]);
        let what = || context.words(&selection.what);
        self.page.say(match &selection.text {
            Some(text) => context.sentence(text),
            None => {
                let table = context.words(&selection.table.title);
                phrase!["Try each ", what(), " in ", table, ", in order, until one will do"].full_stop()
            }
        });
        self.table_of_trials(selection);
        let (label, values) = (context.words(&last.label), self.values_read(selection));
        let outcome = match trials.is_met {
            true => phrase!["Take ", what(), " ", label],
            false => phrase!["No ", what(), " in the table will do, not even ", label],
        };
        let having = (!values.is_empty()).then(|| phrase![", which has ", values]);
        let outcome = outcome.and(having).full_stop();
        self.page.outline(outcome.clone(), true);
        self.page.paragraph(outcome, true);
        let next =
            phrase!["The steps that follow work this ", what(), " in full; each trial is worked in the same way"];
        self.page.paragraph(next.full_stop(), false);
        self.page.credit(3.0, None, Some(&selection.what));
    }

    fn table_of_trials(&mut self, selection: &Selection) {
        let (context, trials) = (self.context, &self.context.solved.trials);
        let has_values = |column: &usize| trials.rows.iter().any(|trial| trial.values[*column].is_finite());
        let columns: Vec<usize> = (0..selection.shown.len()).filter(has_values).collect();
        let units: Vec<Unit> = selection.shown.iter().map(|id| context.problem.shown_unit(*id)).collect();
        let number = |trial: &TrialRow, column: usize| units[column].number_of(trial.values[column]);
        // What is needed stands in a row beside what the part can bear.
        for trial in &trials.rows {
            for (a, b) in columns.iter().flat_map(|a| columns.iter().map(move |b| (*a, *b))) {
                if a < b && units[a].matches(&units[b]) {
                    context.figures.keep_apart(number(trial, a), number(trial, b));
                }
            }
        }
        let mut head = vec![Phrase::from(context.words(&selection.what)).capitalised()];
        for &column in &columns {
            let unit = (!units[column].is_none()).then(|| format!(" ({})", units[column].plain()));
            head.push(phrase![context.symbol(selection.shown[column]), unit]);
        }
        head.push("Will it do?".into());
        let row = |(index, trial): (usize, &TrialRow)| {
            let mut cells = vec![Phrase::from(context.words(&trial.label))];
            cells.extend(columns.iter().map(|&column| match number(trial, column) {
                value if value.is_finite() => typeset::number(&context.figures.number(value)).into(),
                _ => Phrase::from("–"),
            }));
            cells.push(if trials.is_met && index + 1 == trials.rows.len() { "Yes" } else { "No" }.into());
            cells
        };
        self.page.table(head, trials.rows.iter().enumerate().map(row).collect(), None);
    }

    /// What the working takes from the row that is chosen.
    fn values_read(&mut self, selection: &Selection) -> Phrase {
        let context = self.context;
        let is_read = |id: &SymbolId| context.problem.given(*id).is_none() && context.solved.printed.contains(*id);
        let mut values = Vec::new();
        for id in selection.sets.iter().map(|(id, _)| *id).filter(is_read) {
            values.push(chain([vec![context.symbol(id)], self.units.value_and_conversions(context, id)].concat()));
            self.record_value(id, &context.number(id, context.state.values[id], &context.problem.shown_unit(id)));
            self.page.credit(0.0, None, context.answer_key(id));
        }
        Phrase::listing(values)
    }
}
