//! Sections: the page, what stands at its head and foot, and how it is numbered.

use std::fmt::Write;

use solvebook_documents::footer::{Footer, FooterPieceKind};
use solvebook_documents::prose::Align;

use super::Writer;
use super::body::{self, Item, Paragraph};
use super::package::Target;
use super::properties::{ACCENT, Border, Borders, Tab, Twips, mm};
use super::reference::PageKind;
use super::runs::{self, Face, TAB};
use super::styles::Style;
use super::xml::valued;

const COLUMN_GAP: Twips = mm(6);

#[derive(Clone, Copy)]
pub struct Page {
    pub width: Twips,
    pub height: Twips,
    pub top: Twips,
    pub bottom: Twips,
    pub left: Twips,
    pub right: Twips,
    /// From the edge of the paper to the running head.
    pub header: Twips,
    pub footer: Twips,
    /// Room for a binding, besides the margin.
    pub gutter: Twips,
    pub columns: Twips,
}

/// Each is runs.
#[derive(Clone, Default)]
pub struct RunningLine {
    pub left: String,
    /// The page's number.
    pub centre: String,
    pub right: String,
}

#[derive(Clone, Default)]
pub struct Running {
    pub head: RunningLine,
    /// Whether the head is a paper's code, which is bold and not on the first page.
    pub is_head_a_code: bool,
    pub foot: RunningLine,
}

#[derive(Clone, Copy, PartialEq)]
pub enum SectionStart {
    /// A page in a frame, with no head or foot.
    Cover,
    /// The first page of a document or of a student's sheet. It has the letterhead, and is page 1.
    First {
        has_roman_numbers: bool,
    },
    NewPage {
        is_page_one: bool,
    },
    /// It carries on below the last, with other columns.
    SamePage,
}

pub struct Section {
    items: Vec<Item>,
    properties: String,
}

impl SectionStart {
    pub const FIRST: Self = Self::First { has_roman_numbers: false };
}

impl Page {
    pub fn text_width(&self) -> Twips {
        self.width - self.left - self.right - self.gutter
    }

    pub fn column_width(&self) -> Twips {
        (self.text_width() - COLUMN_GAP * (self.columns - 1)) / self.columns
    }

    /// It leaves room for a caption.
    pub fn tallest_picture(&self) -> Twips {
        (self.height - self.top.abs() - self.bottom.abs()) * 4 / 5
    }

    fn xml(&self) -> String {
        let Self { width, height, top, bottom, left, right, header, footer, gutter, .. } = self;
        format!(
            "<w:pgSz w:w=\"{width}\" w:h=\"{height}\"{}/><w:pgMar w:top=\"{top}\" w:right=\"{right}\" w:bottom=\"{bottom}\" \
             w:left=\"{left}\" w:header=\"{header}\" w:footer=\"{footer}\" w:gutter=\"{gutter}\"/>",
            if width > height { " w:orient=\"landscape\"" } else { "" }
        )
    }
}

impl RunningLine {
    pub fn page_number() -> Self {
        Self { centre: runs::field("PAGE", "1"), ..Self::default() }
    }

    pub fn paragraph(&self, style: Style, width: Twips) -> Option<Paragraph> {
        let (mut runs, mut tabs) = (self.left.clone(), Vec::new());
        for (piece, tab) in
            [(&self.centre, Tab::new(Align::Centre, width / 2)), (&self.right, Tab::new(Align::Right, width))]
        {
            if !piece.is_empty() {
                _ = write!(runs, "{TAB}{piece}");
                tabs.push(tab);
            }
        }
        (!runs.is_empty()).then(|| Paragraph::new(style, runs).with(|it| it.tabs = tabs))
    }
}

impl Writer<'_> {
    pub fn running_foot(&mut self, footer: &Footer) -> Running {
        let mut centre = String::new();
        for piece in &footer.centre {
            centre += &match piece.kind {
                FooterPieceKind::Text => self.line(&piece.text, Face::default()),
                FooterPieceKind::Page => runs::field("PAGE", "1"),
                FooterPieceKind::Pages => runs::field("NUMPAGES", "1"),
            };
        }
        let [left, right] = [&footer.left, &footer.right].map(|side| self.line(side, Face::default()));
        Running { foot: RunningLine { left, centre, right }, ..Running::default() }
    }

    /// With the page as it now is.
    pub fn add_section(&mut self, start: SectionStart, running: &Running, mut items: Vec<Item>) {
        let is_first = matches!(start, SectionStart::First { .. });
        let letterhead = &self.reference.letterhead;
        if is_first && !letterhead.in_body.is_empty() {
            items.insert(0, Item::Copied(letterhead.in_body.clone()));
        }
        let has_own_first_page = is_first && (self.spares_first_page(running) || letterhead.has_own_first_page);
        let kinds = [
            (PageKind::Usual, start != SectionStart::Cover),
            (PageKind::Even, start != SectionStart::Cover && letterhead.has_own_even_pages),
            (PageKind::First, has_own_first_page),
        ];
        let mut properties = String::new();
        for (kind, _) in kinds.into_iter().filter(|(_, is_used)| *is_used) {
            properties += &self.head_and_foot(kind, running);
        }
        properties += &valued("type", if start == SectionStart::SamePage { "continuous" } else { "nextPage" });
        properties += &self.page.xml();
        properties += &match start {
            SectionStart::Cover => {
                format!("<w:pgBorders>{}</w:pgBorders>", Borders::all(Border::new(7, ACCENT, 24)).xml())
            }
            _ => self.reference.page_borders.clone(),
        };
        properties += match start {
            SectionStart::First { has_roman_numbers: true } => "<w:pgNumType w:fmt=\"lowerRoman\" w:start=\"1\"/>",
            SectionStart::First { .. } | SectionStart::NewPage { is_page_one: true } => "<w:pgNumType w:start=\"1\"/>",
            _ => "",
        };
        _ = write!(properties, "<w:cols w:num=\"{}\" w:space=\"{COLUMN_GAP}\"/>", self.page.columns);
        properties += if has_own_first_page { "<w:titlePg/>" } else { "" };
        self.sections.push(Section { items, properties: format!("<w:sectPr>{properties}</w:sectPr>") });
    }

    /// Whether the top of the first page says what the running head would.
    fn spares_first_page(&self, running: &Running) -> bool {
        running.is_head_a_code || self.look.is_compact && !running.head.right.is_empty()
    }

    /// The college's, and then ours. Ours gives the page's number unless the college's does.
    fn head_and_foot(&mut self, kind: PageKind, running: &Running) -> String {
        let margins = self.reference.letterhead.margins(kind).clone();
        let (width, mut foot) = (self.page.text_width(), running.foot.clone());
        if margins.has_page_number {
            foot.centre.clear();
        }
        let head = match running.is_head_a_code {
            _ if kind == PageKind::First && self.spares_first_page(running) => None,
            true => running.head.paragraph(Style::Instruction, width),
            false => running.head.paragraph(Style::RunningHead, width),
        };
        let parts = [
            ("header", "w:hdr", margins.head, head),
            ("footer", "w:ftr", margins.foot, foot.paragraph(Style::RunningFoot, width)),
        ];
        let mut references = String::new();
        for (part, root, mut content, ours) in parts {
            if let Some(paragraph) = ours.or_else(|| content.is_empty().then(super::area::spacer)) {
                paragraph.write("", &mut content);
            }
            let id = self.package.add(Target::Part { kind: part, xml: self.reference.namespaces.part(root, &content) });
            _ = write!(references, "<w:{part}Reference w:type=\"{}\" r:id=\"{id}\"/>", kind.name());
        }
        references
    }
}

pub fn body(sections: &[Section]) -> String {
    let mut out = String::from("<w:body>");
    if let Some((last, earlier)) = sections.split_last() {
        earlier.iter().for_each(|section| body::write(&section.items, &section.properties, &mut out));
        body::write(&last.items, "", &mut out);
        out += &last.properties;
    }
    out + "</w:body>"
}
