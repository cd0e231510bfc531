//! Copies XML out of a reference file, and leaves behind all that is not there to be seen: comments, deleted and
//! hidden text, links, embedded objects, and fields that would fetch something.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt::Write;

use roxmltree::{Node, NodeId};

use crate::docx::package::UNNUMBERED_DRAWING;
use crate::docx::runs::{self, Face};
use crate::docx::xml::{COMPATIBILITY, Namespaces, RELATIONSHIPS, WORD, escape};

/// Word's elements that are left out with all that they hold. A style's numbering would double the model's numbers.
const DROPPED: &str = "altChunk annotationRef bookmarkEnd bookmarkStart cellDel cellIns cellMerge commentRangeEnd \
    commentRangeStart commentReference control customXmlPr del divId endnoteReference ffData fldData footnoteReference \
    lastRenderedPageBreak moveFrom moveFromRangeEnd moveFromRangeStart moveToRangeEnd moveToRangeStart numPr permEnd \
    permStart proofErr rsid sdtEndPr sdtPr sectPr smartTagPr subDoc";
/// Those that are replaced by what they hold.
const UNWRAPPED: &str = "customXml hyperlink ins moveTo sdt sdtContent smartTag";
/// Of other namespaces.
const DROPPED_LINKS: [&str; 4] = ["hlinkClick", "hlinkHover", "OLEObject", "imgProps"];
const STYLE_REFERENCES: [&str; 6] = ["pStyle", "rStyle", "tblStyle", "basedOn", "next", "link"];
/// Any other field becomes the text that it last showed.
const KEPT_FIELDS: [&str; 3] = ["PAGE", "NUMPAGES", "SECTIONPAGES"];

/// What one part's ids become in our file.
pub struct Renaming<'a> {
    pub styles: &'a BTreeMap<String, String>,
    pub pictures: BTreeMap<String, String>,
    /// What Word would count for each paragraph of a list. It is typed, since the file's lists are not taken.
    pub labels: HashMap<NodeId, String>,
    /// Whether it is a style of solvebook's text, which must not hide that text or cut it off.
    pub shows_all: bool,
}

/// XML, and what it shows.
#[derive(Clone, Default)]
pub struct Copied {
    pub xml: String,
    pub words: String,
    pub has_picture: bool,
    pub has_page_number: bool,
    /// It had a chart or a linked picture, which is not in the copy.
    pub has_lost_drawing: bool,
}

struct Copier<'a> {
    renaming: &'a Renaming<'a>,
    namespaces: &'a mut Namespaces,
    /// The marks and the codes of the fields that are not kept.
    dropped: HashSet<NodeId>,
    copied: Copied,
}

pub fn is_word(node: Node, name: &str) -> bool {
    node.has_tag_name((WORD, name))
}

pub fn child<'a, 'i>(node: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    node.children().find(|child| is_word(*child, name))
}

/// The `val` of a child.
pub fn value<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    child(node, name)?.attribute((WORD, "val"))
}

pub fn is_on(node: Node, name: &str) -> bool {
    child(node, name).is_some() && !matches!(value(node, name), Some("0" | "false" | "off"))
}

fn field_name(code: &str) -> String {
    code.split_whitespace().next().unwrap_or_default().split('\\').next().unwrap_or_default().to_uppercase()
}

/// The nodes are siblings, in order.
pub fn copy(nodes: &[Node], renaming: &Renaming, namespaces: &mut Namespaces) -> Copied {
    if let Some(root) = nodes.first().map(|node| node.document().root_element()) {
        for prefix in root.attribute((COMPATIBILITY, "Ignorable")).unwrap_or_default().split_whitespace() {
            root.lookup_namespace_uri(Some(prefix))
                .into_iter()
                .for_each(|address| namespaces.allow_ignoring(address, prefix));
        }
    }
    let mut copier = Copier { renaming, namespaces, dropped: HashSet::new(), copied: Copied::default() };
    copier.sort_fields(nodes);
    nodes.iter().for_each(|node| copier.node(*node));
    copier.copied
}

impl Copier<'_> {
    /// A field's start, code, result and end are runs side by side, and one field may stand in another's code.
    fn sort_fields(&mut self, nodes: &[Node]) {
        #[derive(Default)]
        struct OpenField {
            code: String,
            pieces: Vec<NodeId>,
            has_result: bool,
        }
        let mut open: Vec<OpenField> = Vec::new();
        let is_deleted =
            |node: &Node| node.ancestors().any(|outer| is_word(outer, "del") || is_word(outer, "moveFrom"));
        for node in nodes.iter().flat_map(Node::descendants).filter(|node| !is_deleted(node)) {
            let mark = node.attribute((WORD, "fldCharType"));
            if mark == Some("begin") {
                open.push(OpenField::default());
            }
            let is_code = is_word(node, "instrText");
            let is_in_outer_code = open.iter().rev().skip(1).any(|outer| !outer.has_result);
            let Some(field) = open.last_mut() else {
                self.dropped.extend((mark.is_some() || is_code).then_some(node.id()));
                continue;
            };
            field.code.extend(node.text().filter(|_| is_code));
            field.has_result |= mark == Some("separate");
            if mark.is_some() || is_code || is_word(node, "t") && (is_in_outer_code || !field.has_result) {
                field.pieces.push(node.id());
            }
            if let Some(field) = open.pop_if(|_| mark == Some("end"))
                && (is_in_outer_code || !self.keeps_field(&field.code))
            {
                self.dropped.extend(field.pieces);
            }
        }
        self.dropped.extend(open.into_iter().flat_map(|field| field.pieces));
    }

    fn keeps_field(&mut self, code: &str) -> bool {
        self.copied.has_page_number |= field_name(code) == "PAGE";
        KEPT_FIELDS.contains(&&*field_name(code))
    }

    /// Whether it names a part that is not a picture which we have.
    fn is_dangling(&self, node: Node) -> bool {
        let mut named = node.attributes().filter(|attribute| attribute.namespace() == Some(RELATIONSHIPS));
        let is_ours = |id: &str| self.renaming.pictures.contains_key(id);
        named.clone().any(|attribute| !attribute.value().is_empty())
            && !named.any(|attribute| is_ours(attribute.value()))
    }

    fn is_dropped(&mut self, node: Node) -> bool {
        let name = node.tag_name().name();
        if node.tag_name().namespace() != Some(WORD) {
            return DROPPED_LINKS.contains(&name) || self.is_dangling(node);
        }
        if matches!(name, "drawing" | "pict" | "object") {
            let is_shown = |inner: &Node| matches!(inner.tag_name().name(), "blip" | "imagedata" | "chart" | "relIds");
            let is_lost = node.descendants().filter(is_shown).any(|inner| self.is_dangling(inner));
            self.copied.has_lost_drawing |= is_lost;
            return is_lost;
        }
        let is_hidden = name == "r"
            && child(node, "rPr").is_some_and(|properties| is_on(properties, "vanish"))
            && child(node, "fldChar").is_none();
        let names_no_style = STYLE_REFERENCES.contains(&name)
            && !node.attribute((WORD, "val")).is_some_and(|id| self.renaming.styles.contains_key(id));
        let is_page_break = name == "br" && node.attribute((WORD, "type")) == Some("page");
        DROPPED.split(' ').any(|dropped| dropped == name)
            || name.ends_with("Change")
            || self.dropped.contains(&node.id())
            || is_hidden
            || name == "vanish" && self.renaming.shows_all
            || names_no_style
            || is_page_break
            || name != "hyperlink" && self.is_dangling(node)
    }

    fn node(&mut self, node: Node) {
        if node.is_text() {
            let text = node.text().unwrap_or_default();
            self.copied.words += if node.parent().is_some_and(|parent| is_word(parent, "t")) { text } else { "" };
            self.copied.xml += &escape(text);
        }
        if !node.is_element() || self.is_dropped(node) {
            return;
        }
        let name = node.tag_name().name();
        let is_unwrapped = match node.attribute((WORD, "instr")) {
            Some(code) => !self.keeps_field(code),
            None => UNWRAPPED.split(' ').any(|unwrapped| is_word(node, unwrapped)),
        };
        if is_unwrapped {
            return node.children().for_each(|child| self.node(child));
        }
        self.copied.has_picture |= matches!(name, "blip" | "imagedata");
        let tag = self.qualified(node, node.tag_name().namespace(), name);
        let is_drawing = tag == "wp:docPr";
        self.copied.xml += &if is_drawing { UNNUMBERED_DRAWING.to_owned() } else { format!("<{tag}") };
        for attribute in node.attributes().filter(|attribute| !is_drawing || attribute.name() != "id") {
            if let Some(value) = self.attribute_value(node, attribute.namespace(), attribute.name(), attribute.value())
            {
                let name = self.qualified(node, attribute.namespace(), attribute.name());
                _ = write!(self.copied.xml, " {name}=\"{}\"", escape(&value));
            }
        }
        self.copied.xml.push('>');
        let mut label = self.renaming.labels.get(&node.id());
        for child in node.children() {
            if let Some(label) = label.take_if(|_| child.is_element() && !is_word(child, "pPr")) {
                self.copied.xml += &runs::text(&format!("{label}\u{2002}"), Face::default());
            }
            self.node(child);
        }
        _ = write!(self.copied.xml, "</{tag}>");
    }

    /// `None` leaves the attribute out.
    fn attribute_value(&mut self, node: Node, namespace: Option<&str>, name: &str, value: &str) -> Option<String> {
        let element = node.tag_name().name();
        match (namespace, name) {
            (Some(RELATIONSHIPS), _) => self.renaming.pictures.get(value).cloned(),
            (Some(WORD), "styleId") => self.renaming.styles.get(value).cloned(),
            (Some(WORD), "val") if STYLE_REFERENCES.contains(&element) => self.renaming.styles.get(value).cloned(),
            (_, "paraId" | "textId" | "anchorId" | "editId" | "gfxdata" | "href" | "src" | "althref" | "relid") => None,
            // A line of an exact height cuts off a fraction or a picture.
            (Some(WORD), "lineRule") if value == "exact" && self.renaming.shows_all => Some("atLeast".to_owned()),
            (Some(WORD), _) if name.starts_with("rsid") => None,
            // Older versions of Word put the path of a picture's file here.
            (None, "descr") if value.contains(['\\', '/']) => None,
            (None, "Requires") | (Some(COMPATIBILITY), _) => {
                let known = value
                    .split_whitespace()
                    .filter_map(|prefix| Some((prefix, node.lookup_namespace_uri(Some(prefix))?)));
                Some(Vec::from_iter(known.map(|(prefix, address)| self.namespaces.prefix(address, prefix))).join(" "))
            }
            _ => Some(value.to_owned()),
        }
    }

    fn qualified(&mut self, node: Node, namespace: Option<&str>, name: &str) -> String {
        match namespace {
            Some(address) => {
                format!("{}:{name}", self.namespaces.prefix(address, node.lookup_prefix(address).unwrap_or_default()))
            }
            None => name.to_owned(),
        }
    }
}
