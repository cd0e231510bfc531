//! The paragraphs and tables of a .docx file, with no thought yet of what they mean.

mod baseline;
mod drawings;
mod numbering;
mod runs;
mod styles;

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use numbering::Numbering;
use roxmltree::Node;
use runs::{Field, Paragraph};
use solvebook_engine::diagnostic::Fault;
use styles::{Styles, style_id};

use super::transcript::{Reason, Transcript};
use crate::import::letters::is_colour;
use crate::import::package::{Element, Package, Relation, damaged, parse};
use crate::import::rich::{Line, Picture, Rich, Role};

const MOST_COLUMNS: usize = 200;
const MOST_LETTERS: usize = 5_000_000;

#[derive(Clone, Debug)]
pub enum Block {
    Line(Line),
    Table(Vec<Row>),
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub cells: Vec<TableCell>,
    pub is_head: bool,
}

#[derive(Clone, Debug, Default)]
pub struct TableCell {
    pub blocks: Vec<Block>,
    /// The first column of the table's grid that it covers.
    pub column: usize,
    /// Whether it is the lower part of the cell above.
    pub is_merged: bool,
}

struct Reader<'a, 'p> {
    package: &'a Package<'p>,
    relations: &'a BTreeMap<String, Relation>,
    styles: Styles<'a>,
    numbering: Numbering<'a>,
    /// Footnotes, endnotes and comments, by the name of their element and their id. Each is taken when it is read.
    notes: BTreeMap<(&'a str, &'a str), Node<'a, 'a>>,
    /// The fields that are open, the innermost last.
    fields: Vec<Field>,
    /// Of `AUTONUM` fields.
    auto_number: usize,
    pictures: HashMap<String, Rc<Picture>>,
    transcript: &'a mut Transcript,
    /// What ends the import.
    fault: Option<Fault>,
}

/// Each letter is put in the transcript as it is read.
pub fn read(package: &Package, main: &str, transcript: &mut Transcript) -> Result<Vec<Block>, Fault> {
    let relations = package.relations(main)?;
    let of_kind = |kinds: &'static [&str]| relations.values().filter(move |relation| kinds.contains(&&*relation.kind));
    let one = |kinds| package.xml(of_kind(kinds).next().map_or("", |relation| &relation.target));
    let texts = [package.xml(main)?, one(&["styles"])?, one(&["numbering"])?];
    let (document, styles, numbering) = (parse(&texts[0])?, parse(&texts[1])?, parse(&texts[2])?);
    let paths: Vec<&str> =
        of_kind(&["header", "footer", "footnotes", "endnotes", "comments"]).map(|part| &*part.target).collect();
    let other_texts = paths.iter().map(|path| package.xml(path)).collect::<Result<Vec<_>, _>>()?;
    let others = other_texts.iter().map(|xml| parse(xml)).collect::<Result<Vec<_>, _>>()?;
    let letters = others.iter().chain([&document]).flat_map(|part| part.descendants()).filter(Node::is_text);
    if letters.filter_map(|node| node.text()).map(str::len).sum::<usize>() > MOST_LETTERS {
        return Err(Fault::new(
            "it has more than five million letters",
            "Split it into several files, and import each.",
        ));
    }
    let (margins, notes): (Vec<Node>, Vec<Node>) =
        others.iter().map(|part| part.root_element()).partition(|root| matches!(root.name(), "hdr" | "ftr"));
    let notes = notes
        .into_iter()
        .flat_map(Element::elements)
        .filter(|note| note.attr("type").is_none_or(|kind| kind == "normal"));
    let no_relations = BTreeMap::new();
    let mut reader = Reader {
        package,
        relations: &no_relations,
        styles: Styles::new(styles.root_element()),
        numbering: Numbering::new(numbering.root_element()),
        notes: notes.filter_map(|note| Some(((note.name(), note.attr("id")?), note))).collect(),
        fields: Vec::new(),
        auto_number: 0,
        pictures: HashMap::new(),
        transcript,
        fault: None,
    };
    for margin in margins {
        let text = text_of(&reader.blocks(margin));
        reader.transcript.keep_as_front_matter(&text);
        reader.fields.clear();
    }
    reader.relations = &relations;
    let blocks = reader.blocks(document.root_element().child("body").ok_or_else(damaged)?);
    // A note that nothing refers to is read only so that it is reported.
    while let Some((_, note)) = reader.notes.pop_first() {
        reader.blocks(note);
    }
    reader.fault.map_or(Ok(blocks), Err)
}

/// All that the blocks hold, as one line.
pub fn text_of(blocks: &[Block]) -> Rich {
    let text = |block: &Block| match block {
        Block::Line(line) => line.text.clone(),
        Block::Table(rows) => {
            let cells: Vec<Rich> = rows.iter().flat_map(|row| &row.cells).map(TableCell::text).collect();
            Rich::joined(&cells, " ")
        }
    };
    Rich::joined(&blocks.iter().map(text).collect::<Vec<_>>(), " ")
}

impl TableCell {
    pub fn text(&self) -> Rich {
        text_of(&self.blocks)
    }
}

/// Its children, with the content of content controls and their like in their place.
fn contents<'a>(node: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
    let unwrapped = |child: Node<'a, 'a>| match child.name() {
        "sdt" | "sdtContent" | "customXml" => contents(child),
        "AlternateContent" => alternative(child).map(contents).unwrap_or_default(),
        _ => vec![child],
    };
    node.elements().filter(|child| !child.name().ends_with("Pr")).flat_map(unwrapped).collect()
}

/// Word saves a text box or a shape in two forms, of which one must be read.
fn alternative<'a>(node: Node<'a, 'a>) -> Option<Node<'a, 'a>> {
    let is_readable =
        |form: &Node| form.descendants().any(|inner| matches!(inner.name(), "t" | "drawing" | "pict" | "object"));
    node.elements().find(is_readable).or(node.elements().last())
}

impl<'a> Reader<'a, '_> {
    fn blocks(&mut self, holder: Node<'a, 'a>) -> Vec<Block> {
        let (mut blocks, mut open) = (Vec::new(), Paragraph::default());
        let children = contents(holder);
        for (index, &node) in children.iter().enumerate() {
            match node.name() {
                "p" => {
                    let format = self.styles.paragraph_format(node);
                    self.inlines(node, &format, &mut open);
                    // A paragraph whose mark is deleted or hidden runs on into the next.
                    let mark = node.child("pPr").and_then(|properties| properties.child("rPr"));
                    let runs_on =
                        mark.is_some_and(|mark| ["del", "moveFrom", "vanish"].iter().any(|name| mark.has_on(name)));
                    if !runs_on || children.get(index + 1).is_none_or(|next| next.name() != "p") {
                        blocks.extend(self.finish(node, std::mem::take(&mut open)));
                    }
                }
                "tbl" => {
                    blocks.push(Block::Table(contents(node).into_iter().filter_map(|row| self.row(row)).collect()))
                }
                "oMathPara" | "oMath" | "altChunk" | "r" => {
                    self.inline(node, &Default::default(), &mut open);
                    blocks.extend(self.finish(node, std::mem::take(&mut open)));
                }
                _ => blocks.extend(self.blocks(node)),
            }
        }
        blocks
    }

    fn row(&mut self, node: Node<'a, 'a>) -> Option<Row> {
        let count =
            |holder: Option<Node>, name: &str| Some(holder?.value(name)?.parse::<usize>().ok()?.min(MOST_COLUMNS));
        let properties = node.child("trPr");
        let mut column = count(properties, "gridBefore").unwrap_or(0);
        let mut row = Row { cells: Vec::new(), is_head: properties.is_some_and(|node| node.has_on("tblHeader")) };
        for cell in contents(node).into_iter().filter(|cell| cell.name() == "tc") {
            let properties = cell.child("tcPr");
            let property = |name: &str| properties.and_then(|properties| properties.child(name));
            let mut blocks = self.blocks(cell);
            if is_colour(property("shd").and_then(|shade| shade.attr("fill"))) {
                lines_of(&mut blocks).for_each(|line| line.text.restyle(|look| look.is_highlighted = true));
            }
            let is_merged = property("vMerge").is_some_and(|merge| merge.attr("val") != Some("restart"));
            row.cells.push(TableCell { is_merged: is_merged && blocks.is_empty(), blocks, column });
            column += count(properties, "gridSpan").unwrap_or(1);
        }
        row.cells.iter().any(|cell| !cell.blocks.is_empty()).then_some(row)
    }

    /// The paragraph's lines, and then the text boxes and notes that are anchored in it.
    fn finish(&mut self, node: Node<'a, 'a>, mut paragraph: Paragraph<'a>) -> Vec<Block> {
        let properties = self.styles.paragraph_properties(node);
        let property = |name: &str| properties.iter().find_map(|holder| holder.child(name));
        let number = self.numbering.next(&properties, style_id(node)).filter(|number| !number.label.trim().is_empty());
        let own_indent = node.child("pPr").and_then(|properties| properties.child("ind"));
        let indent = own_indent.or(number.as_ref().and_then(|number| number.indent)).or(property("ind"));
        let style = self.styles.name(node);
        let is_outlined = property("outlineLvl").is_some_and(|level| level.attr("val") != Some("9"));
        let first = Line {
            indent: indent.and_then(|indent| indent.number("left").or(indent.number("start"))).unwrap_or(0),
            is_heading: is_outlined || style.starts_with("heading") || style == "title",
            is_centred: property("jc").is_some_and(|side| side.attr("val") == Some("center")),
            list: number.as_ref().map(|number| number.list),
            style,
            ..Line::default()
        };
        let mut label = number.map(|number| number.label + "\t").unwrap_or_default();
        let (mut blocks, mut whole) = (Vec::new(), Rich::default());
        let mut texts = paragraph.take_lines();
        if texts.is_empty() && label.contains(char::is_alphanumeric) {
            texts.push(Rich::default());
        }
        for text in texts {
            let mut line = Line { text: Rich::plain(&label), follows_break: !blocks.is_empty(), ..first.clone() };
            line.list = line.list.filter(|_| !line.follows_break);
            line.text.restyle(|look| look.is_bold = text.is_bold());
            line.text.append(&text);
            self.transcript.record(&mut line.text, std::mem::take(&mut label).len());
            whole.append(&line.text);
            blocks.push(Block::Line(line));
        }
        for (mut text, reason) in paragraph.removed {
            self.transcript.record(&mut text, 0);
            match reason {
                Some(reason) => self.transcript.set_aside(&text, &reason),
                None => self.transcript.keep_as_front_matter(&text),
            }
        }
        paragraph.doubts.into_iter().for_each(|fault| self.transcript.doubt(&whole, fault));
        paragraph.anchored.into_iter().for_each(|node| blocks.extend(self.anchored(node, !whole.is_blank())));
        blocks
    }

    fn anchored(&mut self, node: Node<'a, 'a>, is_beside_text: bool) -> Vec<Block> {
        let outer_fields = std::mem::take(&mut self.fields);
        // A note has relations of its own, and an id of the document's would give it the wrong picture.
        static NONE: BTreeMap<String, Relation> = BTreeMap::new();
        let relations = if node.name() == "txbxContent" { self.relations } else { &NONE };
        let outer_relations = std::mem::replace(&mut self.relations, relations);
        let mut blocks = self.blocks(node);
        (self.fields, self.relations) = (outer_fields, outer_relations);
        match node.name() {
            "comment" => {
                let message = "A comment in the margin is left out".into();
                let reason =
                    Reason { label: "Comment", message, hint: "To print it, move it to the question's `note`." };
                self.transcript.set_aside(&text_of(&blocks), &reason);
                blocks.clear();
            }
            "txbxContent" if is_beside_text && !blocks.is_empty() => {
                let message = "This text box is put after the paragraph to which it is anchored.";
                self.transcript.doubt(&text_of(&blocks), Fault::new(message, "Check that it belongs there."));
            }
            "txbxContent" => {}
            _ => lines_of(&mut blocks).for_each(|line| line.role = Role::Note),
        }
        blocks
    }
}

fn lines_of(blocks: &mut [Block]) -> impl Iterator<Item = &mut Line> {
    blocks.iter_mut().filter_map(|block| if let Block::Line(line) = block { Some(line) } else { None })
}
