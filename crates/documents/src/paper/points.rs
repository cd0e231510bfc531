//! A statement or a written answer in brief, for the scheme of valuation.

use crate::prose::math::{Layout, Node};
use crate::prose::{Block, Inline, Prose, line, plain};
use crate::typeset::with_full_size_fractions;

/// In characters: the most of a statement that is quoted.
const LONGEST_OPENING: usize = 100;
/// In characters: an answer up to this length is given whole.
const LONGEST_WHOLE: usize = 450;
/// In characters: a sentence that is shorter than this, such as a label, takes the next one with it.
const SHORTEST_POINT: usize = 40;
const ABRIDGED: &str = "The key has this answer in full.";

/// What an examiner looks for in a written answer.
pub struct Points {
    /// Those of a list of short items, which can run on in a line.
    pub lines: Vec<Prose>,
    pub body: Prose,
}

impl Points {
    /// A short answer is whole, but for its figures. A long one says that it is not.
    pub fn of(answer: &Prose) -> Self {
        let blocks = answer.blocks();
        if let Some(lines) = as_lines(blocks) {
            return Self { lines, body: Prose::default() };
        }
        let whole: Vec<Block> = blocks.iter().map(named_if_figure).collect();
        let is_derivation = blocks.iter().filter(|block| matches!(block, Block::Equation(_))).count() > 2;
        let mut body = if length(&whole) <= LONGEST_WHOLE && !is_derivation { whole.clone() } else { abridged(&whole) };
        // The sentences that join a derivation's equations earn no marks, but their loss is told all the same.
        if body != whole {
            body.push(Block::Paragraph(vec![Inline::Emphasis(vec![Inline::Text(ABRIDGED.to_owned())])]));
        }
        Self { lines: Vec::new(), body: body.into() }
    }
}

fn length(blocks: &[Block]) -> usize {
    plain::blocks(blocks).split_whitespace().map(|word| word.chars().count() + 1).sum()
}

/// The items of an answer that is one list of single paragraphs, each with its label.
fn as_lines(blocks: &[Block]) -> Option<Vec<Prose>> {
    let [Block::List { numbering, items }] = blocks else { return None };
    let label = |index: usize| numbering.as_ref().map_or_else(|| "•".to_owned(), |numbering| numbering.label(index));
    let item = |(index, item): (usize, &Vec<Block>)| match &item[..] {
        [Block::Paragraph(inlines)] => Some(line([&[Inline::Text(label(index) + "\u{a0}")], &inlines[..]].concat())),
        _ => None,
    };
    (length(blocks) <= LONGEST_WHOLE).then(|| items.iter().enumerate().map(item).collect())?
}

/// A drawn figure is a sketch that the candidate should make. An author's picture may be the answer itself, and stays.
fn named_if_figure(block: &Block) -> Block {
    match block {
        Block::Figure { image, caption } if image.origin.is_none() => {
            Block::Paragraph([&[Inline::Text("Sketch: ".to_owned())], &caption[..]].concat())
        }
        _ => block.clone(),
    }
}

/// The headings, the tables, the equations, and the first sentence of each paragraph and item.
fn abridged(blocks: &[Block]) -> Vec<Block> {
    let mut kept = Vec::new();
    let mut is_after_equation = false;
    for (index, block) in blocks.iter().enumerate() {
        let leads_in = matches!(blocks.get(index + 1), Some(Block::Equation(_)));
        match block {
            Block::Paragraph(inlines) if leads_in && !plain::inlines(inlines).trim_end().ends_with('.') => continue,
            Block::Paragraph(inlines) => kept.push(Block::Paragraph(first_sentence(inlines))),
            Block::List { numbering, items } => {
                kept.push(Block::List {
                    numbering: numbering.clone(),
                    items: items.iter().map(|item| abridged(item)).collect(),
                });
            }
            Block::Quote(quoted) => kept.extend(abridged(quoted)),
            Block::Equation(equation)
                if !matches!(equation.row[..], [Node::Grid(Layout::Aligned | Layout::Gathered, _)]) =>
            {
                let maths = Inline::Math(with_full_size_fractions(equation.clone().into_row()));
                match kept.last_mut() {
                    Some(Block::Paragraph(run)) if is_after_equation => {
                        run.extend([Inline::Text(";\u{2003}".to_owned()), maths])
                    }
                    _ => kept.push(Block::Paragraph(vec![maths])),
                }
                is_after_equation = true;
                continue;
            }
            _ => kept.push(block.clone()),
        }
        is_after_equation = false;
    }
    kept
}

/// A full stop ends a sentence where a capital follows it, and a word of three letters or a formula stands before it.
fn first_sentence(inlines: &[Inline]) -> Vec<Inline> {
    let mut kept = Vec::new();
    for inline in inlines {
        if let Inline::Text(text) = inline {
            let before = plain::inlines(&kept).chars().count();
            let ends_sentence = |at: &usize| {
                let word = text[..*at].rsplit([' ', '.']).next().unwrap_or_default();
                before + text[..*at].chars().count() >= SHORTEST_POINT
                    && text[at + 2..].starts_with(char::is_uppercase)
                    && (*at == 0 || word.chars().count() > 2 && !word.starts_with(char::is_uppercase))
            };
            if let Some(end) = text.match_indices(". ").map(|(at, _)| at).find(ends_sentence) {
                kept.push(Inline::Text(text[..=end].to_owned()));
                break;
            }
        }
        kept.push(inline.clone());
    }
    kept
}

/// One line, by which an examiner knows the question. It ends in "…" if there is more.
pub fn opening_words(statement: &Prose) -> Prose {
    let blocks = statement.blocks();
    let first =
        blocks.iter().find_map(|block| if let Block::Paragraph(inlines) = block { Some(inlines) } else { None });
    let (mut kept, mut room, mut is_cut) = (Vec::new(), LONGEST_OPENING, blocks.len() > 1);
    for inline in first.into_iter().flatten() {
        let length = plain::inlines(std::slice::from_ref(inline)).chars().count();
        let fits = length <= room || kept.is_empty() && !matches!(inline, Inline::Text(_));
        if fits && !matches!(inline, Inline::Break | Inline::Image { .. }) {
            room = room.saturating_sub(length);
            kept.push(inline.clone());
            continue;
        }
        if let Inline::Text(text) = inline {
            let head: String = text.chars().take(room + 1).collect();
            let words = head.rsplit_once(' ').map_or(if kept.is_empty() { &*head } else { "" }, |(words, _)| words);
            kept.push(Inline::Text(words.trim_end_matches([',', ';', ' ']).to_owned()));
        }
        is_cut = true;
        break;
    }
    kept.extend(is_cut.then(|| Inline::Text("\u{a0}…".to_owned())));
    line(kept)
}
