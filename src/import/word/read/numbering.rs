//! Word's automatic numbers, which the file does not hold and which must be counted.

use std::collections::{HashMap, HashSet};

use roxmltree::Node;
use solvebook_engine::course::roman;

use crate::import::package::Element;
use crate::import::rich::ListLevel;

const LEVELS: usize = 9;
const HIGHEST: usize = 9999;

pub struct Numbering<'a> {
    lists: HashMap<&'a str, Node<'a, 'a>>,
    definitions: Vec<Node<'a, 'a>>,
    /// Lists that have one definition share their count.
    counts: HashMap<usize, [Option<usize>; LEVELS]>,
    begun: HashSet<(&'a str, usize)>,
}

pub struct Number<'a> {
    /// `3.`, `(a)` or `•`.
    pub label: String,
    pub list: ListLevel,
    pub indent: Option<Node<'a, 'a>>,
}

impl<'a> Numbering<'a> {
    pub fn new(root: Node<'a, 'a>) -> Self {
        let lists = root.named("num").filter_map(|list| Some((list.attr("numId")?, list))).collect();
        Self { lists, definitions: root.named("abstractNum").collect(), counts: HashMap::new(), begun: HashSet::new() }
    }

    /// Counts a paragraph that has these properties, its own first.
    pub fn next(&mut self, properties: &[Node<'a, 'a>], style: Option<&str>) -> Option<Number<'a>> {
        let setting = |name: &str| properties.iter().find_map(|holder| holder.child("numPr")?.value(name));
        let id = setting("numId")?;
        let list = *self.lists.get(id)?;
        let (index, definition) = self.definition(list)?;
        let of_style =
            || definition.named("lvl").find(|level| style.is_some() && level.value("pStyle") == style)?.number("ilvl");
        let level = setting("ilvl").and_then(|level| level.parse().ok()).or_else(of_style).unwrap_or(0).min(LEVELS - 1);
        let at = |holder: Node<'a, 'a>, name, level: usize| {
            holder.named(name).find(|node| node.number("ilvl") == Some(level))
        };
        let format_at =
            |level| at(list, "lvlOverride", level).and_then(|node| node.child("lvl")).or(at(definition, "lvl", level));
        let whole = |text: &str| text.parse::<usize>().ok().map(|number| number.min(HIGHEST));
        let start_at = |level| format_at(level).and_then(|format| whole(format.value("start")?)).unwrap_or(1);
        let restart = at(list, "lvlOverride", level).and_then(|node| whole(node.value("startOverride")?));
        let restart = restart.filter(|_| self.begun.insert((id, level)));

        let counts = self.counts.entry(index).or_default();
        counts[level] = Some(restart.or(counts[level].map(|count| count + 1)).unwrap_or_else(|| start_at(level)));
        for deeper in (level + 1..LEVELS)
            .filter(|deeper| format_at(*deeper).and_then(|format| format.value("lvlRestart")) != Some("0"))
        {
            counts[deeper] = None;
        }
        let format = format_at(level)?;
        let mut label = format.value("lvlText").unwrap_or("").chars().take(40).collect::<String>();
        for (outer, count) in counts.iter().enumerate().take(level + 1) {
            let numerals = format_at(outer).and_then(|format| format.value("numFmt"));
            label =
                label.replace(&format!("%{}", outer + 1), &written(count.unwrap_or_else(|| start_at(outer)), numerals));
        }
        if format.value("numFmt") == Some("bullet") && !label.trim().is_empty() {
            label = "•".to_owned();
        }
        let indent = format.child("pPr").and_then(|properties| properties.child("ind"));
        Some(Number { label, list: ListLevel { list: index, level }, indent })
    }

    /// One that only names a list style stands for that style's.
    fn definition(&self, list: Node) -> Option<(usize, Node<'a, 'a>)> {
        let mut definitions = self.definitions.iter().copied().enumerate();
        let own = definitions.clone().find(|(_, node)| node.attr("abstractNumId") == list.value("abstractNumId"))?;
        let style = own.1.value("numStyleLink");
        definitions.find(|(_, node)| style.is_some() && node.value("styleLink") == style).or(Some(own))
    }
}

fn written(number: usize, numerals: Option<&str>) -> String {
    match numerals {
        Some("none" | "bullet") => String::new(),
        Some("lowerLetter") if number > 0 => {
            char::from(b'a' + ((number - 1) % 26) as u8).to_string().repeat(number.div_ceil(26))
        }
        Some("lowerRoman") if number < 40 => roman(number),
        Some("upperLetter") => written(number, Some("lowerLetter")).to_uppercase(),
        Some("upperRoman") => written(number, Some("lowerRoman")).to_uppercase(),
        _ => number.to_string(),
    }
}
