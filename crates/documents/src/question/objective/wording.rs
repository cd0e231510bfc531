//! How an objective question and its answer are printed.

use solvebook_engine::course::choice_letter;

use super::{ChoiceValues, MatchingValues, ObjectiveKind, ObjectiveValues, OfferedChoice};
use crate::prose::{Align, Block, Inline, LabelledChoice, Prose, Table, plain};
use crate::question::{DatumValues, SolutionValues};
use crate::single_line;
use crate::working::Phrase;

/// `(a)` for 0.
pub fn label(index: usize) -> String {
    format!("({})", choice_letter(index))
}

fn text(words: impl Into<String>) -> Inline {
    Inline::Text(words.into())
}

fn labelled(label: &str, content: &[Inline]) -> Vec<Inline> {
    [&[text(format!("{label}\u{a0}"))], content].concat()
}

fn joined(pieces: impl IntoIterator<Item = Vec<Inline>>, separator: &str) -> Vec<Inline> {
    pieces.into_iter().collect::<Vec<_>>().join(&text(separator))
}

/// A student is told when more than one choice is right, unless the author has said so.
pub fn asking_for_several(stem: &Prose) -> Prose {
    let words = plain::blocks(stem.blocks()).to_lowercase();
    if ["all that", "one or more", "more than one", "select all", "choose all", "which two", "which three"]
        .iter()
        .any(|said| words.contains(said))
    {
        return stem.clone();
    }
    closed_with(stem, vec![Inline::Emphasis(vec![text("(Choose all that apply.)")])])
}

/// What the working assumes, and how it rounds. Without these, more than one choice could be right.
pub fn terms(solution: &SolutionValues, rounds: bool) -> Vec<Vec<Inline>> {
    let inlines = |prose: &Prose| single_line::inlines(prose).cloned().collect::<Vec<_>>();
    let clause = |datum: &DatumValues| {
        let name =
            (!single_line::is_empty(&datum.name)).then(|| Phrase::from("the ").and(inlines(&datum.name)).and(" "));
        Phrase::from(name).and(inlines(&datum.value))
    };
    let assumed = (!solution.assumed.is_empty()).then(|| {
        Phrase::from("Take ").and(Phrase::listing(solution.assumed.iter().map(clause))).full_stop().into_inlines()
    });
    // A larger size would be safe too, and may be among the wrong choices.
    let nearest = rounds.then(|| vec![Inline::Text("Round no further than is needed.".to_owned())]);
    assumed.into_iter().chain(solution.conventions.iter().map(inlines)).chain(nearest).collect()
}

/// One that the statement has already is not said again. Where the choices finish its last sentence, they go before that sentence,
/// or in brackets if it is the only one.
pub fn with_sentences(stem: &Prose, mut sentences: Vec<Vec<Inline>>) -> Prose {
    let said = plain::blocks(stem.blocks());
    sentences.retain(|sentence| {
        let sentence = plain::inlines(sentence);
        // "It is a ball bearing." adds nothing to "A ball bearing carries…".
        let subject = sentence.strip_prefix("It is ").map(|rest| rest.trim_end_matches('.'));
        !said.contains(&sentence) && !subject.is_some_and(|subject| said.to_lowercase().starts_with(subject))
    });
    if sentences.is_empty() {
        return stem.clone();
    }
    let added = joined(sentences, " ");
    match said.trim_end().ends_with(['.', '?', '!']) {
        true => closed_with(stem, added),
        false => before_last_sentence(stem, &added)
            .unwrap_or_else(|| closed_with(stem, [vec![text("(")], added, vec![text(")")]].concat())),
    }
}

fn before_last_sentence(stem: &Prose, added: &[Inline]) -> Option<Prose> {
    // A capital and a small letter, so that "Fig. A" and "e.g. steel" end no sentence.
    let opens_sentence = |rest: &str| {
        let mut letters = rest.chars();
        letters.next().is_some_and(char::is_uppercase) && letters.next().is_some_and(char::is_lowercase)
    };
    let mut blocks = stem.blocks().to_vec();
    let Block::Paragraph(last) = blocks.last_mut()? else { return None };
    let (index, before, after) = last.iter().enumerate().rev().find_map(|(index, inline)| {
        let Inline::Text(words) = inline else { return None };
        let at = words.rmatch_indices(". ").map(|(at, _)| at + 2).find(|at| opens_sentence(&words[*at..]))?;
        Some((index, text(&words[..at]), text(format!(" {}", &words[at..]))))
    })?;
    last.splice(index..=index, [&[before], added, &[after]].concat());
    Some(blocks.into())
}

fn closed_with(stem: &Prose, words: Vec<Inline>) -> Prose {
    let mut blocks = stem.blocks().to_vec();
    match blocks.last_mut() {
        Some(Block::Paragraph(last)) => last.extend([text(" ")].into_iter().chain(words)),
        _ => blocks.push(Block::Paragraph(words)),
    }
    blocks.into()
}

impl ObjectiveValues {
    /// What the student chooses from.
    pub(super) fn offered(&self) -> Option<Block> {
        match &self.kind {
            ObjectiveKind::Choice(ChoiceValues { choices, .. }) => {
                let choice = |(index, choice): (usize, &OfferedChoice)| LabelledChoice {
                    label: label(index),
                    content: choice.content.clone(),
                };
                Some(Block::Choices(choices.iter().enumerate().map(choice).collect()))
            }
            ObjectiveKind::Matching(matching) => Some(Block::Table(matching.table())),
            ObjectiveKind::Blanks(_) => None,
        }
    }

    /// As a grid of answers has it: `(a), (c)`, `pascal`, `1–c, 2–a`.
    pub fn brief_answer(&self) -> Vec<Inline> {
        match &self.kind {
            ObjectiveKind::Choice(values) if values.is_true_or_false => self.answer_in_line(),
            ObjectiveKind::Choice(values) => joined(values.right().map(|(index, _)| vec![text(label(index))]), ", "),
            ObjectiveKind::Blanks(blanks) => joined(blanks.iter().map(|blank| blank.in_words()), "; "),
            ObjectiveKind::Matching(matching) => {
                let pair = |(number, index): (usize, usize)| format!("{number}–{}", choice_letter(index));
                vec![text((1..).zip(matching.answers()).map(pair).collect::<Vec<_>>().join(", "))]
            }
        }
    }

    /// The same, with the words of a choice that has no picture: `(c) pascal`.
    pub fn answer_in_line(&self) -> Vec<Inline> {
        match &self.kind {
            ObjectiveKind::Choice(values) => {
                let named = |(index, choice): (usize, &OfferedChoice)| {
                    let has_picture = choice.content.iter().any(|inline| matches!(inline, Inline::Image { .. }));
                    if has_picture { vec![text(label(index))] } else { labelled(&label(index), &choice.content) }
                };
                joined(values.right().map(named), "; ")
            }
            ObjectiveKind::Blanks(_) | ObjectiveKind::Matching(_) => self.brief_answer(),
        }
    }

    pub(super) fn answer(&self) -> Prose {
        self.explained(self.answer_in_line(), |index, choice| labelled(&label(index), &choice.content))
    }

    /// For a quiz, which may put the choices in another order.
    pub fn answer_without_labels(&self) -> Prose {
        let answer = match &self.kind {
            ObjectiveKind::Choice(values) => joined(values.right().map(|(_, choice)| choice.content.clone()), "; "),
            ObjectiveKind::Matching(matching) => {
                let pairs = matching.left.iter().zip(matching.answers());
                joined(
                    pairs.map(|(item, index)| {
                        joined([item.content.clone(), matching.right[index].content.clone()], " – ")
                    }),
                    "; ",
                )
            }
            ObjectiveKind::Blanks(_) => self.brief_answer(),
        };
        self.explained(answer, |_, choice| choice.content.clone())
    }

    /// `named` gives a wrong choice as the sentence on its slip names it.
    fn explained(&self, answer: Vec<Inline>, named: impl Fn(usize, &OfferedChoice) -> Vec<Inline>) -> Prose {
        let mut blocks =
            vec![Block::Paragraph([vec![Inline::Strong(vec![text("Answer:")]), text(" ")], answer].concat())];
        blocks.extend_from_slice(self.explanation.blocks());
        if let ObjectiveKind::Choice(values) = &self.kind {
            let slips = values.choices.iter().enumerate().filter(|(_, choice)| !choice.slip.is_empty());
            blocks.extend(
                slips.map(|(index, choice)| Block::Paragraph(joined([named(index, choice), choice.slip.clone()], " "))),
            );
        }
        blocks.into()
    }
}

impl ChoiceValues {
    fn right(&self) -> impl Iterator<Item = (usize, &OfferedChoice)> {
        self.choices.iter().enumerate().filter(|(_, choice)| choice.is_right)
    }
}

impl MatchingValues {
    fn table(&self) -> Table {
        let row = |index: usize| {
            let left = self.left.get(index).map(|item| labelled(&format!("{}.", index + 1), &item.content));
            let right = self.right.get(index).map(|item| labelled(&label(index), &item.content));
            vec![left.unwrap_or_default(), right.unwrap_or_default()]
        };
        let rows = (0..self.left.len().max(self.right.len())).map(row).collect();
        Table { columns: vec![Align::Left; 2], head: self.headings.to_vec(), rows }
    }
}
