//! A college's own Word file, which supplies the styles, the theme, the page and the letterhead.

mod archive;
mod copy;
mod letterhead;
mod numbering;

use std::collections::{BTreeMap, HashMap};

use archive::{Archive, Relationship, damaged, of_another_kind, parse};
use copy::{Copied, Renaming, child, is_on, is_word, value};
pub use letterhead::{Letterhead, PageKind};
use letterhead::{MARKER, Margins};
use numbering::Numbering;
use roxmltree::Node;
use solvebook_documents::cover::CourseValues;
use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Fault, Report};

use super::package::{PICTURE_TYPES, Package, Target};
use super::properties::{Twips, mm};
use super::section::Page;
use super::styles::Style;
use super::xml::{Namespaces, RELATIONSHIPS, WORD};

/// Of the text, in half points, where a file names none.
const WORDS_OWN_SIZE: i32 = 20;
/// The least room for text, across and down.
const SMALLEST_PAGE: Twips = mm(100);

/// All its XML has our prefixes, style ids and relationships.
#[derive(Default)]
pub struct Reference {
    pub namespaces: Namespaces,
    pub defaults: Option<String>,
    pub styles: Vec<ReferenceStyle>,
    /// Of its `Normal` style, in half points.
    pub size: Option<i32>,
    /// What the theme's root holds.
    pub theme: Option<String>,
    pub page: Option<Page>,
    pub page_borders: String,
    pub letterhead: Letterhead,
}

pub struct ReferenceStyle {
    /// The one of the same name, whose place it takes.
    pub ours: Option<Style>,
    pub xml: String,
}

struct ReferenceReader<'a> {
    archive: Archive,
    package: &'a mut Package,
    reference: Reference,
    /// Our id for each of its styles.
    style_ids: BTreeMap<String, String>,
    numbering: Numbering,
    /// Each message follows the file's name.
    warnings: Vec<Fault>,
}

impl Reference {
    /// An empty one if the course names none, and `None` if it cannot be read. Its pictures go into `package`.
    pub fn of(course: &CourseValues, files: &Files, package: &mut Package, report: &mut Report) -> Option<Self> {
        let is_none = |path: &str| ["", "none", "no", "false"].contains(&&*path.trim().to_lowercase());
        let Some(path) = course.word_reference.as_ref().filter(|path| !is_none(path)) else {
            return Some(Self::default());
        };
        let read = Archive::open(report.keep(files.named(path))?.bytes).and_then(|archive| {
            let mut reader = ReferenceReader {
                archive,
                package,
                reference: Self::default(),
                style_ids: BTreeMap::new(),
                numbering: Numbering::default(),
                warnings: Vec::new(),
            };
            reader.read().map(|()| reader)
        });
        let reader = report.keep(read.map_err(|Fault { message, hint }| {
            Diagnostic::error(
                &path.span,
                format!("Word files cannot take their styles from `{path}`, because {message}."),
            )
            .hint(hint)
        }))?;
        for Fault { message, hint } in reader.warnings {
            report.push(Diagnostic::warning(&path.span, format!("`{path}` {message}.")).hint(hint));
        }
        Some(reader.reference)
    }
}

impl ReferenceReader<'_> {
    fn read(&mut self) -> Result<(), Fault> {
        let not_word = || of_another_kind("it is not a Word file");
        let main = self
            .archive
            .relationships("")?
            .into_iter()
            .find(|each| each.kind == "officeDocument")
            .ok_or_else(not_word)?;
        let (text, parts) = (self.archive.text(&main.path)?, self.archive.relationships(&main.path)?);
        let document = parse(&text)?;
        let body =
            child(document.root_element(), "body").ok_or_else(|| match document.root_element().tag_name().name() {
                "document" => of_another_kind("it is a Strict Open XML document"),
                _ => not_word(),
            })?;
        let part = |kind: &str| parts.iter().find(|each| each.kind == kind).map(|each| each.path.as_str());
        if let Some(path) = part("styles") {
            let text = self.archive.text(path)?;
            let styles = parse(&text)?;
            self.read_styles(styles.root_element());
            self.numbering.read_styles(styles.root_element());
        }
        if let Some(path) = part("numbering") {
            let text = self.archive.text(path)?;
            self.numbering.read_lists(parse(&text)?.root_element());
        }
        if let Some(path) = part("theme") {
            self.reference.theme = Some(self.copy_part(path)?.xml);
        }
        if let Some(path) = part("settings") {
            let text = self.archive.text(path)?;
            self.reference.letterhead.has_own_even_pages = is_on(parse(&text)?.root_element(), "evenAndOddHeaders");
        }
        let is_current = |node: &Node| !node.ancestors().any(|outer| outer.tag_name().name().ends_with("Change"));
        let sections = Vec::from_iter(body.descendants().filter(|node| is_word(*node, "sectPr")).filter(is_current));
        if let Some(first) = sections.first() {
            self.reference.page = read_page(*first)?;
            self.reference.page_borders = self.copy(&Vec::from_iter(child(*first, "pgBorders")), &[])?.xml;
            self.read_margins(&sections, &parts)?;
        }
        self.read_body(body, &parts)
    }

    /// A style is known by its name, since a Word in another language gives it another id.
    fn read_styles(&mut self, root: Node) {
        let mut kept: Vec<(Node, Option<Style>)> = Vec::new();
        for node in root.children().filter(|node| is_word(*node, "style")) {
            let (kind, name) =
                (node.attribute((WORD, "type")).unwrap_or("paragraph"), value(node, "name").unwrap_or_default());
            let is_default = matches!(node.attribute((WORD, "default")), Some("1" | "true" | "on"));
            let ours = match kind {
                "paragraph" if is_default => Some(Style::Normal),
                "table" if is_default => Some(Style::TableNormal),
                _ => Style::ALL.iter().copied().find(|style| style.name().eq_ignore_ascii_case(name)),
            };
            let is_taken =
                ours.is_some_and(|style| style.kind() != kind || kept.iter().any(|(_, other)| *other == ours));
            let Some(id) = node.attribute((WORD, "styleId")).filter(|id| !self.style_ids.contains_key(*id)) else {
                continue;
            };
            if kind != "numbering" && !is_taken {
                let new_id = ours.map_or_else(|| format!("College{}", kept.len()), |style| style.id().to_owned());
                self.style_ids.insert(id.to_owned(), new_id);
                kept.push((node, ours));
            }
        }
        let defaults = child(root, "docDefaults");
        let normal = kept.iter().find(|(_, ours)| *ours == Some(Style::Normal)).map(|(node, _)| *node);
        let holders = normal.into_iter().chain(defaults.and_then(|defaults| child(defaults, "rPrDefault")));
        let size = holders.filter_map(|holder| value(child(holder, "rPr")?, "sz")?.parse::<i32>().ok()).next();
        self.reference.size = size.or(defaults.map(|_| WORDS_OWN_SIZE)).map(|size| size.clamp(12, 48));
        let mut copy = |node, shows_all| {
            let renaming =
                Renaming { styles: &self.style_ids, pictures: BTreeMap::new(), labels: HashMap::new(), shows_all };
            copy::copy(&[node], &renaming, &mut self.reference.namespaces).xml
        };
        self.reference.defaults = defaults.map(|node| copy(node, true));
        let in_use = styles_in_use(&kept);
        self.reference.styles = Vec::from_iter(
            kept.iter().map(|&(node, ours)| ReferenceStyle { ours, xml: copy(node, in_use.contains(&node)) }),
        );
    }

    /// The first page is as the first section has it, and the others as the last has them.
    fn read_margins(&mut self, sections: &[Node], parts: &[Relationship]) -> Result<(), Fault> {
        // A section that names no head or foot of some kind has that of the section before it.
        let path = |sections: &[Node], element: &str, kind: PageKind| {
            let mut references = sections.iter().rev().flat_map(Node::children).filter(|node| is_word(*node, element));
            let id = references
                .find(|node| node.attribute((WORD, "type")) == Some(kind.name()))?
                .attribute((RELATIONSHIPS, "id"))?;
            parts.iter().find(|part| part.id == id).map(|part| part.path.as_str())
        };
        let first_kind = if is_on(sections[0], "titlePg") { PageKind::First } else { PageKind::Usual };
        let sources = [(&sections[..1], first_kind), (sections, PageKind::Usual), (sections, PageKind::Even)];
        let paths = sources.map(|(sections, kind)| {
            ["headerReference", "footerReference"].map(|element| path(sections, element, kind))
        });
        self.reference.letterhead.has_own_first_page = paths[0] != paths[1];
        for (index, paths) in paths.into_iter().enumerate() {
            let [head, foot] =
                paths.map(|path| path.map(|path| self.copy_part(path)).transpose().map(Option::unwrap_or_default));
            let (head, foot) = (head?, foot?);
            if index == PageKind::First as usize {
                self.reference.letterhead.note_at_top(&head);
            }
            let has_page_number = head.has_page_number || foot.has_page_number;
            self.reference.letterhead.margins[index] = Margins { head: head.xml, foot: foot.xml, has_page_number };
        }
        Ok(())
    }

    /// Only the marker can tell a letterhead from last year's title and questions.
    fn read_body(&mut self, body: Node, parts: &[Relationship]) -> Result<(), Fault> {
        let blocks = Vec::from_iter(body.children().filter(Node::is_element));
        let Some(end) = blocks.iter().position(|block| letterhead::has_marker(*block)) else {
            if self.reference.letterhead.is_blank_at_top() && letterhead::opens_like_letterhead(&blocks) {
                let hint = format!(
                    "Type {MARKER} on a line of its own under the letterhead. All that is above that line is kept."
                );
                self.warnings
                    .push(Fault::new("seems to have its letterhead in the body of the page, which is left out", hint));
            }
            return Ok(());
        };
        if is_word(blocks[end], "tbl") {
            return Err(Fault::new(
                format!("its {MARKER} is inside a table"),
                "Type it on a line of its own, below the table.",
            ));
        }
        if !letterhead::is_marker_alone(blocks[end]) {
            let hint = "Press Enter before and after it, and keep it out of any text box.";
            return Err(Fault::new(format!("its {MARKER} is not on a line of its own"), hint));
        }
        let mut copied = self.copy(&blocks[..end], parts)?;
        // Word ties a floating logo to the nearest paragraph, which may be the marker's.
        let beside = self.copy(&letterhead::drawings_in(blocks[end]), parts)?;
        if !beside.xml.is_empty() {
            copied.xml += &format!("<w:p><w:r>{}</w:r></w:p>", beside.xml);
            self.reference.letterhead.note_at_top(&beside);
        }
        if !copied.xml.is_empty() && !copied.xml.ends_with("</w:p>") {
            super::area::spacer().write("", &mut copied.xml);
        }
        self.reference.letterhead.note_at_top(&copied);
        self.reference.letterhead.in_body = copied.xml;
        Ok(())
    }

    /// What its root holds.
    fn copy_part(&mut self, path: &str) -> Result<Copied, Fault> {
        let (text, parts) = (self.archive.text(path)?, self.archive.relationships(path)?);
        self.copy(&Vec::from_iter(parse(&text)?.root_element().children().filter(Node::is_element)), &parts)
    }

    /// With the pictures that the nodes show.
    fn copy(&mut self, nodes: &[Node], parts: &[Relationship]) -> Result<Copied, Fault> {
        let attributes = nodes.iter().flat_map(Node::descendants).flat_map(|node| node.attributes());
        let named =
            Vec::from_iter(attributes.filter(|each| each.namespace() == Some(RELATIONSHIPS)).map(|each| each.value()));
        let mut pictures = BTreeMap::new();
        for part in parts.iter().filter(|part| part.kind == "image" && named.contains(&&*part.id)) {
            let extension = part.path.rsplit('.').next().unwrap_or_default();
            if let Some((extension, _)) =
                PICTURE_TYPES.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(extension))
            {
                let bytes = self.archive.bytes(&part.path)?.ok_or_else(damaged)?;
                pictures.insert(part.id.clone(), self.package.add(Target::Picture { extension, bytes }));
            }
        }
        let renaming =
            Renaming { styles: &self.style_ids, pictures, labels: self.numbering.labels(nodes), shows_all: false };
        let copied = copy::copy(nodes, &renaming, &mut self.reference.namespaces);
        if copied.has_lost_drawing {
            let hint = "Paste it into the letterhead as an ordinary picture, with no link to a file.";
            self.warnings
                .push(Fault::new("has a chart or a linked picture in its letterhead, which is left out", hint));
        }
        Ok(copied)
    }
}

/// The styles in which solvebook sets text, and those that they are based on.
fn styles_in_use<'a, 'i>(styles: &[(Node<'a, 'i>, Option<Style>)]) -> Vec<Node<'a, 'i>> {
    let with_id = |id| styles.iter().map(|(node, _)| *node).find(|node| node.attribute((WORD, "styleId")) == Some(id));
    let mut in_use = Vec::new();
    for (style, _) in styles.iter().filter(|(_, ours)| !matches!(ours, None | Some(Style::Spacer | Style::Rule))) {
        let mut next = Some(*style);
        while let Some(style) = next.filter(|style| !in_use.contains(style)) {
            in_use.push(style);
            next = value(style, "basedOn").and_then(with_id);
        }
    }
    in_use
}

/// `None` if the section does not say.
fn read_page(section: Node) -> Result<Option<Page>, Fault> {
    let length = |element: &str, name: &str| {
        let number = child(section, element)?.attribute((WORD, name))?.parse::<f64>().ok()?;
        Some(number.clamp(-31680.0, 31680.0).round() as Twips)
    };
    let (Some(width), Some(height)) = (length("pgSz", "w"), length("pgSz", "h")) else { return Ok(None) };
    let [top, bottom] = ["top", "bottom"].map(|name| length("pgMar", name).unwrap_or(1440));
    let [left, right, header, footer, gutter] =
        [("left", 1440), ("right", 1440), ("header", 720), ("footer", 720), ("gutter", 0)]
            .map(|(name, usual)| length("pgMar", name).unwrap_or(usual).max(0));
    let page = Page { width, height, top, bottom, left, right, header, footer, gutter, columns: 1 };
    if page.text_width() < SMALLEST_PAGE || height - top.abs() - bottom.abs() < SMALLEST_PAGE {
        let hint = "Give it a larger page or smaller margins, under Layout in Word.";
        return Err(Fault::new("its margins leave less than 10 cm for the text", hint));
    }
    Ok(Some(page))
}
