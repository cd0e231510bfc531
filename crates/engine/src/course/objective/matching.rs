//! Reading `match`, with its `spare` and `headings`.

use super::choices::{check_not_split, item_text};
use super::labels::Label;
use super::{Matching, comparable, labels};
use crate::diagnostic::{Diagnostic, Report, Span, Text};
use crate::yaml::{Node, Shape};

const MOST_ITEMS: usize = 20;

pub fn read(node: &Node, spare: Option<&Node>, headings: Option<&Node>, report: &mut Report) -> Matching {
    let mut faults = Report::default();
    let (mut left, matches): (Vec<Text>, Vec<Text>) = pairs(node, &mut faults).into_iter().unzip();
    labels::strip(&mut left, &mut faults);
    let spares: Vec<Text> =
        spare.iter().flat_map(|node| node.items()).filter_map(|item| item_text(item, &mut faults)).collect();
    if let Some(node) = spare {
        check_not_split(node, &spares, &mut faults);
    }
    let mut matching =
        Matching { headings: headings.and_then(|node| two(node, &mut faults)), left: Vec::new(), right: Vec::new() };
    if left.len() + spares.len() > MOST_ITEMS {
        let message = format!("A column to match has no more than {MOST_ITEMS} items.");
        faults.push(Diagnostic::error(&node.span, message).hint("Make two questions of it."));
    } else if matches.len() > 1 && matches.iter().all(|text| Label::split(text).is_some()) {
        // Columns that were copied from a paper stand in mixed order, and would be taken for the answer.
        let hint =
            "Take the labels off, and put each item beside its right answer. The column is mixed when it is printed.";
        faults.push(Diagnostic::error(&matches[0].span, "The items on the right have labels of their own.").hint(hint));
    } else if !faults.has_errors() {
        matching.fill(left.into_iter().zip(matches), spares, &node.span, &mut faults);
    }
    report.absorb(faults);
    matching
}

impl Matching {
    fn fill(&mut self, pairs: impl Iterator<Item = (Text, Text)>, spares: Vec<Text>, span: &Span, report: &mut Report) {
        let place = |texts: &[Text], text: &Text| texts.iter().position(|other| comparable(other) == comparable(text));
        for (item, its_match) in pairs {
            if self.left.iter().any(|(other, _)| comparable(other) == comparable(&item)) {
                report.push(
                    Diagnostic::error(&item.span, format!("`{item}` stands twice on the left."))
                        .hint("Keep one of the two."),
                );
            }
            let index = place(&self.right, &its_match).unwrap_or(self.right.len());
            self.right.extend((index == self.right.len()).then_some(its_match));
            self.left.push((item, index));
        }
        if self.right.len() < 2 {
            let hint = "Give two or more pairs with different answers, each as `item: its match`.";
            report.push(Diagnostic::error(span, "There is nothing here to tell apart.").hint(hint));
        }
        for spare in spares {
            if place(&self.right, &spare).is_some() {
                let error = Diagnostic::error(&spare.span, format!("`{spare}` is in the right column already."));
                report.push(error.hint("A spare item matches nothing on the left."));
            }
            self.right.push(spare);
        }
    }
}

/// `item: match` on each line, with a dash before it or without, or `[item, match]`.
fn pairs(node: &Node, report: &mut Report) -> Vec<(Text, Text)> {
    let mut pairs = Vec::new();
    for item in node.items() {
        match &item.shape {
            Shape::Map(entries) => {
                pairs.extend(entries.iter().filter_map(|(key, value)| Some((key.clone(), item_text(value, report)?))));
            }
            Shape::List(_) => pairs.extend(two(item, report).map(<(Text, Text)>::from)),
            Shape::Text(_) | Shape::Empty => report.push(
                Diagnostic::error(&item.span, "This is not a pair.")
                    .hint("Write each as `item: its match`, on a line of its own."),
            ),
        }
    }
    pairs
}

fn two(node: &Node, report: &mut Report) -> Option<[Text; 2]> {
    let [left, right] = node.items() else {
        let error = Diagnostic::error(&node.span, "Two items are needed here, one for each column.");
        report.push(error.hint("Write `[left, right]`, and put an item that has a comma in single quotes."));
        return None;
    };
    Some([item_text(left, report)?, item_text(right, report)?])
}
