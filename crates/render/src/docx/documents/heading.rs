//! What stands above a document: a cover, or the college and the title.

use solvebook_documents::cover::{CourseValues, Cover};
use solvebook_documents::heading::Heading;
use solvebook_documents::prose::{Align, Block, Prose, plain};
use solvebook_documents::single_line;

use crate::docx::Writer;
use crate::docx::body::{Item, Paragraph};
use crate::docx::properties::{GREY, Twips, mm};
use crate::docx::runs::{self, Face};
use crate::docx::section::{Running, RunningLine, SectionStart};
use crate::docx::styles::Style;

pub fn is_empty(prose: &Prose) -> bool {
    prose.blocks().is_empty()
}

pub fn plain_paragraph(style: Style, words: &str) -> Paragraph {
    Paragraph::new(style, runs::text(words, Face::default()))
}

pub fn bold(words: &str) -> String {
    runs::text(words, Face::default().bold())
}

impl Writer<'_> {
    /// Whether the letterhead says this already.
    pub fn is_in_letterhead(&self, line: &Prose) -> bool {
        self.reference.letterhead.says(&plain::blocks(line.blocks()))
    }

    /// A line about the college, unless it is empty or the letterhead has it.
    pub fn college_line(&mut self, style: Style, line: &Option<Prose>) -> Option<Item> {
        let line = line.as_ref().filter(|line| !is_empty(line) && !self.is_in_letterhead(line))?;
        Some(self.titled(style, line).into())
    }

    fn logo_within(&mut self, course: &CourseValues, style: Style, width: Twips, height: Twips) -> Option<Paragraph> {
        let [Block::Figure { image, .. }] = course.logo.as_ref()?.blocks() else { return None };
        Some(Paragraph::new(style, self.fitted_picture(image, "Logo", width, height).run))
    }

    /// Unless the letterhead has a picture.
    pub fn logo(&mut self, course: &CourseValues) -> Option<Item> {
        let is_wanted = !self.reference.letterhead.has_picture;
        is_wanted.then(|| self.logo_within(course, Style::Centred, mm(50), mm(14)))?.map(Item::from)
    }

    /// A centred line, unless it is empty.
    pub fn centred(&mut self, line: &Prose, face: Face) -> Option<Item> {
        (!is_empty(line)).then(|| Paragraph::new(Style::Centred, self.line(line, face)).into())
    }

    /// The college, the course and `name`.
    pub fn heading(&mut self, heading: &Heading, name: &Prose) -> Vec<Item> {
        let lines = [
            self.logo(&heading.course),
            self.college_line(Style::College, &heading.course.institution),
            self.college_line(Style::Centred, &heading.course.department),
            self.centred(&heading.programme_and_semester, Face::default()),
            self.centred(&heading.code_and_subject, Face::default().bold()),
            Some(self.titled(Style::PaperTitle, name).into()),
        ];
        lines.into_iter().flatten().collect()
    }

    /// One line with words at its two ends.
    pub fn across(&self, style: Style, left: String, right: String) -> Paragraph {
        let line = RunningLine { left, right, ..RunningLine::default() };
        line.paragraph(style, self.page.column_width()).unwrap_or_else(|| Paragraph::new(style, String::new()))
    }

    /// A cover has five and a half of these between its groups of lines. They shrink to keep it on one page.
    fn cover_gap(&self, course: &CourseValues) -> Twips {
        let height = self.page.height - self.page.top.abs() - self.page.bottom.abs();
        // The college, the subject, a title of two lines with its rules, and the labels.
        let lines = 15 + course.credits().particulars.len() + course.authors.len();
        let filled = self.twips(2.1 * lines as f32) + if course.logo.is_some() { mm(30) } else { 0 };
        ((height - filled) * 2 / 11).clamp(120, height / 14)
    }

    pub fn cover(&mut self, course: &CourseValues, cover: &Cover) {
        let (mut grey, gap) = (Face::default(), self.cover_gap(course));
        grey.properties.colour = Some(GREY);
        let mut top = Vec::from_iter(self.logo_within(course, Style::CoverText, mm(60), mm(26)));
        let college = [
            (Style::CoverCollege, &course.institution),
            (Style::Centred, &course.address),
            (Style::CoverText, &course.department),
        ];
        top.extend(college.into_iter().filter_map(|(style, line)| Some(self.titled(style, line.as_ref()?))));
        let lines = [Some(&cover.subject), cover.unit.as_ref()].into_iter().flatten().filter(|line| !is_empty(line));
        let mut middle = Vec::from_iter(lines.map(|line| self.titled(Style::CoverText, line)));
        middle.push(self.titled(Style::CoverTitle, &cover.title));
        middle.push(Paragraph::new(Style::CoverText, runs::text(cover.kind, Face::default().italic())));
        let (credits, mut foot) = (course.credits(), Vec::new());
        for each in &credits.particulars {
            let label = runs::text(&format!("{}\u{2003}", each.label), grey);
            foot.push(Paragraph::new(Style::Centred, label + &self.line(each.value, Face::default())));
        }
        if !course.authors.is_empty() {
            let label = Paragraph::new(Style::Centred, runs::text(credits.authors_label, grey));
            foot.push(label.with(|it| it.before = Some(gap / 2)));
            foot.extend(course.authors.iter().map(|author| self.titled(Style::Centred, author)));
        }
        let mut items = Vec::new();
        for (mut group, before) in [(top, gap / 2), (middle, gap * 5 / 2), (foot, gap * 2)] {
            if let Some(first) = group.first_mut() {
                first.properties.before = Some(before);
            }
            items.extend(group.into_iter().map(Item::from));
        }
        self.add_section(SectionStart::Cover, &Running::default(), items);
    }

    /// What the compact layout has in place of a cover. Without `has_credits` it gives only the title and the subject.
    pub fn masthead(&mut self, course: &CourseValues, cover: &Cover, has_credits: bool) -> Vec<Item> {
        let (mut items, mut details, mut authors) = (Vec::new(), vec![cover.subject.clone()], String::new());
        if has_credits {
            items.extend(self.logo(course));
            let [institution, address, department] = [&course.institution, &course.address, &course.department]
                .map(|line| line.clone().filter(|line| !self.is_in_letterhead(line)).unwrap_or_default());
            let mut left = self.line(&institution, Face::default().bold());
            if !left.is_empty() && !is_empty(&address) {
                left += &self.line(&single_line::prefixed(", ", &address), Face::default());
            }
            let right = self.line(&department, Face::default());
            items.extend((left.len() + right.len() > 0).then(|| self.across(Style::Instruction, left, right).into()));
            let credits = course.credits();
            details.extend(
                credits.particulars.iter().map(|each| single_line::prefixed(&format!("{} ", each.label), each.value)),
            );
            if !course.authors.is_empty() {
                let label = format!("{} ", credits.authors_label);
                authors = self
                    .line(&single_line::prefixed(&label, &single_line::join(&course.authors, ", ")), Face::default());
            }
        }
        items.push(self.titled(Style::Title, &single_line::join(cover.unit.iter().chain([&cover.title]), ": ")).into());
        let details = self.line(&single_line::join(&details, " · "), Face::default());
        items.extend((!details.is_empty()).then(|| Paragraph::new(Style::Instruction, details).into()));
        items.extend(
            (!authors.is_empty()).then(|| Paragraph::new(Style::Instruction, authors).aligned(Align::Right).into()),
        );
        items
    }

    /// A compact document has its top across the page, and the rest in two columns. Gives what the rest opens with.
    pub fn start_columns(&mut self, mut top: Vec<Item>, running: &Running) -> (SectionStart, Vec<Item>) {
        if !self.look.is_compact {
            return (SectionStart::FIRST, top);
        }
        top.push(Paragraph::new(Style::Spacer, String::new()).into());
        self.add_section(SectionStart::FIRST, running, top);
        self.page.columns = 2;
        (SectionStart::SamePage, Vec::new())
    }
}
