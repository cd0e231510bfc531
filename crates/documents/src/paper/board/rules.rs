//! The sentences that tell a candidate which questions to answer.

use super::keys::BoardKeys;
use super::wording::{SlotValues, Wording};
use crate::paper::blueprint::{Choice, Section, in_capitals};
use crate::prose::Prose;

/// How many are to be answered: `FIVE`, and `5`.
const SLOTS: [&str; 2] = ["count", "number"];

/// For the whole paper, by the kinds of choice that its sections have.
#[derive(Clone, Default)]
pub struct PaperRules {
    no_choice: Wording,
    all_pairs: Wording,
    one_pair: Wording,
    some_pairs: Wording,
    any: Wording,
}

#[derive(Clone, Default)]
pub struct SectionRules {
    any: Wording,
    any_one: Wording,
    /// For a section with no choice, which needs words only if it is one question.
    all: Wording,
}

impl PaperRules {
    pub fn read(&mut self, keys: &mut BoardKeys) {
        let Some(node) = keys.fields.node("rule") else { return };
        let rules = [
            ("no_choice", &mut self.no_choice),
            ("all_pairs", &mut self.all_pairs),
            ("one_pair", &mut self.one_pair),
            ("some_pairs", &mut self.some_pairs),
            ("any", &mut self.any),
        ];
        if node.is_map() {
            keys.within(node, "`rule`", |keys| {
                rules.into_iter().for_each(|(key, rule)| keys.wording(key, &SLOTS, rule))
            });
        } else if let Some(text) = node.text(keys.fields.report) {
            let wording = keys.parse(&text, &SLOTS);
            rules.into_iter().for_each(|(_, rule)| *rule = wording.clone());
        }
    }

    /// `answered` is how many numbered questions a candidate answers.
    pub fn sentence(&self, sections: &[Section], answered: usize) -> Prose {
        let paired = sections.iter().filter(|section| section.choice == Choice::EitherOr).count();
        let rule = match paired {
            _ if sections.iter().any(|section| matches!(section.choice, Choice::Any(_))) => &self.any,
            0 => &self.no_choice,
            _ if paired < sections.len() => &self.some_pairs,
            _ if answered == 1 => &self.one_pair,
            _ => &self.all_pairs,
        };
        rule.fill(&count_values(answered))
    }
}

impl SectionRules {
    pub fn read(&mut self, keys: &mut BoardKeys) {
        keys.wording("any", &SLOTS, &mut self.any);
        keys.wording("any_one", &SLOTS, &mut self.any_one);
        keys.wording("all", &SLOTS, &mut self.all);
    }

    pub fn sentence(&self, section: &Section, is_one_question: bool) -> Prose {
        let rule = match section.choice {
            Choice::Any(1) => &self.any_one,
            Choice::Any(_) => &self.any,
            Choice::None if is_one_question => &self.all,
            Choice::None | Choice::EitherOr => return Prose::default(),
        };
        rule.fill(&count_values(section.answered()))
    }
}

fn count_values(count: usize) -> SlotValues {
    SlotValues::default().with_text("count", &in_capitals(count)).with_text("number", &count.to_string())
}
