//! A college's letterhead: the heads and feet of its pages, and what is typed above the marker in its body.

use roxmltree::Node;

use super::copy::{Copied, child, is_on, is_word};

/// Typed on a line of its own, under a letterhead that is in the body.
pub const MARKER: &str = "{{ body }}";
const COLLEGE_WORDS: [&str; 6] = ["college", "universit", "institute", "polytechnic", "academy", "schoolof"];

#[derive(Clone, Copy, PartialEq)]
pub enum PageKind {
    First,
    Usual,
    Even,
}

/// What stands at the head and the foot of one kind of page, as XML.
#[derive(Clone, Default)]
pub struct Margins {
    pub head: String,
    pub foot: String,
    pub has_page_number: bool,
}

#[derive(Default)]
pub struct Letterhead {
    /// In the order of [`PageKind`].
    pub(super) margins: [Margins; 3],
    pub has_own_first_page: bool,
    pub has_own_even_pages: bool,
    /// As XML.
    pub in_body: String,
    /// At the top of the first page.
    pub has_picture: bool,
    /// The letters and digits at the top of the first page.
    letters: String,
}

impl PageKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::Usual => "default",
            Self::Even => "even",
        }
    }
}

impl Letterhead {
    pub fn margins(&self, kind: PageKind) -> &Margins {
        &self.margins[kind as usize]
    }

    /// Whether the top of the first page has these words, in any case and with any stops.
    pub fn says(&self, words: &str) -> bool {
        let letters = letters(words);
        !letters.is_empty() && self.letters.contains(&letters)
    }

    pub(super) fn note_at_top(&mut self, copied: &Copied) {
        self.has_picture |= copied.has_picture;
        self.letters += &letters(&copied.words);
    }

    pub(super) fn is_blank_at_top(&self) -> bool {
        !self.has_picture && !names_college(&self.letters)
    }
}

fn letters(words: &str) -> String {
    words.replace('&', "and").chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn names_college(letters: &str) -> bool {
    COLLEGE_WORDS.iter().any(|word| letters.contains(word))
}

fn words_in(block: Node) -> String {
    block.descendants().filter(|node| is_word(*node, "t")).filter_map(|node| node.text()).collect()
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<String>().to_lowercase()
}

fn is_drawing(node: Node) -> bool {
    matches!(node.tag_name().name(), "drawing" | "pict" | "object" | "AlternateContent")
}

/// Whether the marker is anywhere in a paragraph or a table.
pub fn has_marker(block: Node) -> bool {
    squeezed(&words_in(block)).contains(&squeezed(MARKER))
}

/// Whether it is all the words of the block, but for those in its drawings.
pub fn is_marker_alone(block: Node) -> bool {
    let own = block.descendants().filter(|node| is_word(*node, "t") && !node.ancestors().any(is_drawing));
    squeezed(&own.filter_map(|node| node.text()).collect::<String>()) == squeezed(MARKER)
}

/// The pictures, shapes and text boxes that its runs hold.
pub fn drawings_in<'a, 'i>(block: Node<'a, 'i>) -> Vec<Node<'a, 'i>> {
    let is_shown = |run: &Node| {
        let is_hidden = child(*run, "rPr").is_some_and(|properties| is_on(properties, "vanish"));
        let is_apart = |outer: Node| is_drawing(outer) || is_word(outer, "del") || is_word(outer, "moveFrom");
        is_word(*run, "r") && !is_hidden && !run.ancestors().any(is_apart)
    };
    block.descendants().filter(is_shown).flat_map(|run| run.children()).filter(|node| is_drawing(*node)).collect()
}

/// Whether a body opens with a picture or with the name of a college.
pub fn opens_like_letterhead(blocks: &[Node]) -> bool {
    let has_picture =
        |block: &Node| block.descendants().any(|node| matches!(node.tag_name().name(), "blip" | "imagedata"));
    let mut filled = blocks.iter().filter(|block| has_picture(block) || !words_in(**block).trim().is_empty()).take(3);
    filled.any(|block| has_picture(block) || names_college(&letters(&words_in(*block))))
}
