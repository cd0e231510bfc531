//! The labels of a letterhead's lists, such as its instructions to candidates, counted as Word counts them.

use std::collections::{BTreeMap, HashMap};

use roxmltree::{Node, NodeId};
use solvebook_documents::prose::Numerals;

use super::copy::{child, is_word, value};
use crate::docx::xml::WORD;

/// Word has nine.
const LEVELS: usize = 9;

#[derive(Default)]
pub struct Numbering {
    /// The levels of each list, by its id.
    lists: BTreeMap<String, BTreeMap<usize, Level>>,
    /// Of the styles that number their paragraphs, by their ids.
    places: BTreeMap<String, Place>,
}

#[derive(Clone)]
struct Place {
    list: String,
    level: usize,
}

struct Level {
    start: u16,
    /// With none, it has bullets.
    numerals: Option<Numerals>,
    /// `%1.`
    pattern: String,
}

impl Place {
    fn of(paragraph_or_style: Node) -> Option<Self> {
        let place = child(child(paragraph_or_style, "pPr")?, "numPr")?;
        let level = value(place, "ilvl").and_then(|level| level.parse().ok()).unwrap_or(0);
        Some(Self { list: value(place, "numId")?.to_owned(), level })
    }
}

impl Level {
    fn of(level: Node) -> Self {
        let numerals = match value(level, "numFmt") {
            Some("bullet") => None,
            Some("lowerLetter") => Some(Numerals::SmallLetters),
            Some("upperLetter") => Some(Numerals::Capitals),
            Some("lowerRoman") => Some(Numerals::SmallRoman),
            Some("upperRoman") => Some(Numerals::CapitalRoman),
            _ => Some(Numerals::Arabic),
        };
        let start = value(level, "start").and_then(|start| start.parse().ok()).unwrap_or(1);
        Self { start, numerals, pattern: value(level, "lvlText").unwrap_or_default().to_owned() }
    }
}

impl Numbering {
    pub fn read_styles(&mut self, root: Node) {
        let place = |style: Node| Some((style.attribute((WORD, "styleId"))?.to_owned(), Place::of(style)?));
        self.places = root.children().filter_map(place).collect();
    }

    pub fn read_lists(&mut self, root: Node) {
        let depth = |node: Node| node.attribute((WORD, "ilvl"))?.parse::<usize>().ok().filter(|depth| *depth < LEVELS);
        let with_id = |node| Some((Node::attribute(&node, (WORD, "abstractNumId"))?, node));
        let definitions = BTreeMap::from_iter(root.children().filter_map(with_id));
        for list in root.children().filter(|node| is_word(*node, "num")) {
            let definition = value(list, "abstractNumId").and_then(|id| definitions.get(id));
            // A list's own levels come last, and so replace those of its definition.
            let nodes = definition.into_iter().flat_map(Node::children).chain(list.descendants());
            let nodes = nodes.filter(|node| is_word(*node, "lvl"));
            let mut levels = BTreeMap::from_iter(nodes.filter_map(|node| Some((depth(node)?, Level::of(node)))));
            for change in list.children() {
                let start = value(change, "startOverride").and_then(|start| start.parse().ok());
                if let (Some(level), Some(start)) = (depth(change).and_then(|depth| levels.get_mut(&depth)), start) {
                    level.start = start;
                }
            }
            self.lists.insert(list.attribute((WORD, "numId")).unwrap_or_default().to_owned(), levels);
        }
    }

    /// For each paragraph of a list, in or under the nodes.
    pub fn labels(&self, nodes: &[Node]) -> HashMap<NodeId, String> {
        let (mut labels, mut counts) = (HashMap::new(), BTreeMap::<_, [u64; LEVELS]>::new());
        for paragraph in nodes.iter().flat_map(Node::descendants).filter(|node| is_word(*node, "p")) {
            let of_style = || self.places.get(value(child(paragraph, "pPr")?, "pStyle")?).cloned();
            let Some(Place { list, level }) = Place::of(paragraph).or_else(of_style) else { continue };
            let Some(levels) = self.lists.get(&list).filter(|levels| levels.contains_key(&level)) else { continue };
            // A text box is in the file twice, the second time for older programs.
            let is_fallback = paragraph.ancestors().any(|outer| outer.tag_name().name() == "Fallback");
            let counts = counts.entry((list, is_fallback)).or_default();
            counts[level] += 1;
            counts[level + 1..].fill(0);
            let mut label =
                if levels[&level].numerals.is_some() { levels[&level].pattern.clone() } else { "•".into() };
            for (depth, Level { start, numerals, .. }) in levels {
                let number = u64::from(*start) + counts[*depth].saturating_sub(1);
                let numerals = numerals.filter(|_| number > 0).unwrap_or(Numerals::Arabic);
                label = label.replace(&format!("%{}", depth + 1), &numerals.write(number));
            }
            labels.extend((!label.is_empty()).then(|| (paragraph.id(), label)));
        }
        labels
    }
}
