//! The blocks of a finished page of Markdown, each with how good a place it is for a new page to start.

use std::ops::Range;

use pulldown_cmark::{Event, HeadingLevel, Tag, TagEnd};

use super::budget;

/// Opens the line that a template's `split_point` prints. No page is written with it.
const MARK: &str = "\u{0}\u{fdd1}";

/// What a block starts, from the best place to split to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Start {
    /// A set, in a book.
    Chapter,
    Section,
    /// A question, or a topic of theory.
    Question,
    Step,
    Block,
    /// It cannot be parted from the block before it.
    Nothing,
}

const NAMES: [(&str, Start); 3] =
    [("chapter", Start::Chapter), ("section", Start::Section), ("question", Start::Question)];

pub struct SplitPoint {
    offset: usize,
    pub start: Start,
    /// Markdown of one line, with no maths.
    pub title: String,
}

pub struct PageBlock {
    pub range: Range<usize>,
    pub start: Start,
    /// Those that stand just before it.
    pub points: Vec<SplitPoint>,
    pub cost: usize,
    /// The tag and the head of the HTML table that it stands in.
    pub table: Option<Range<usize>>,
    /// The `id` of each element in it, by which a link may reach it.
    pub anchors: Vec<String>,
}

/// What a template prints to mark a place. `None` if there is no such `kind`.
pub fn mark(kind: &str, title: &str) -> Option<String> {
    NAMES.iter().any(|(name, _)| *name == kind).then(|| format!("{MARK}{kind} {title}{MARK}"))
}

/// The page without its marks, and where they stood.
pub fn take_marks(filled: &str) -> (String, Vec<SplitPoint>) {
    let (mut page, mut points) = (String::with_capacity(filled.len()), Vec::new());
    for piece in filled.split(MARK).enumerate() {
        let marked = |(kind, title): (&str, &str)| {
            let (_, start) = NAMES.iter().find(|(name, _)| *name == kind)?;
            Some(SplitPoint { offset: page.len(), start: *start, title: title.to_owned() })
        };
        match piece.1.split_once(' ').filter(|_| piece.0 % 2 == 1).and_then(marked) {
            Some(point) => points.push(point),
            None => page.push_str(piece.1),
        }
    }
    (page, points)
}

/// They cover the page. With no `points`, as from a course's own template, its headings and rules stand for them.
pub fn blocks(page: &str, points: Vec<SplitPoint>) -> Vec<PageBlock> {
    let (is_marked, mut points) = (!points.is_empty(), points.into_iter().peekable());
    let (mut blocks, mut depth, mut table) = (Vec::<PageBlock>::new(), 0_usize, None);
    let mut heading: Option<String> = None;
    for (event, range) in budget::parser(page).into_offset_iter() {
        let line_start = page[..range.start].rfind('\n').map_or(0, |at| at + 1);
        let is_later_item = depth == 1 && matches!(event, Event::Start(Tag::Item));
        if depth == 0 || is_later_item && blocks.last().is_some_and(|last| last.range.start < line_start) {
            let text = &page[range.clone()];
            let mut here: Vec<SplitPoint> =
                std::iter::from_fn(|| points.next_if(|at| at.offset <= range.start)).collect();
            let usual =
                match &event {
                    _ if table.is_some() && text.starts_with("<tr>") => Start::Step,
                    _ if table.is_some() => Start::Nothing,
                    Event::Start(Tag::Heading { level: HeadingLevel::H2, .. }) if !is_marked => {
                        here.push(SplitPoint { offset: range.start, start: Start::Section, title: String::new() });
                        Start::Section
                    }
                    Event::Rule if !is_marked => Start::Question,
                    Event::Start(Tag::Heading { .. }) => Start::Step,
                    // A formula stays with the words that lead into it.
                    _ if text.starts_with("$$")
                        && blocks.last().is_some_and(|last| last.cost < budget::BUDGET / 20) =>
                    {
                        if page[..range.start].trim_end().ends_with("$$") { Start::Block } else { Start::Nothing }
                    }
                    _ => Start::Block,
                };
            let start = here.iter().map(|point| point.start).fold(usual, Start::min);
            let from = if blocks.is_empty() { 0 } else { line_start };
            blocks.last_mut().into_iter().for_each(|last| last.range.end = from);
            let (range_in_page, anchors) = (from..page.len(), Vec::new());
            blocks.push(PageBlock {
                range: range_in_page,
                start,
                points: here,
                cost: 0,
                table: table.clone(),
                anchors,
            });
            if matches!(event, Event::Start(Tag::HtmlBlock)) && text.starts_with("<table") {
                table = Some(range.clone());
            }
        }
        let Some(block) = blocks.last_mut() else { continue };
        block.cost += budget::of_event(&event);
        match &event {
            Event::Start(tag) => {
                depth += 1;
                if matches!(tag, Tag::Heading { .. }) {
                    heading = Some(String::new());
                }
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                if let Some(words) = heading.take_if(|_| matches!(end, TagEnd::Heading(_))) {
                    let untitled = block.points.iter_mut().filter(|point| point.title.is_empty() && !is_marked);
                    untitled.for_each(|point| point.title = crate::markdown::escape(&words));
                }
            }
            Event::Text(words) | Event::Code(words) => heading.iter_mut().for_each(|heading| heading.push_str(words)),
            Event::Html(html) | Event::InlineHtml(html) => {
                block
                    .anchors
                    .extend(html.split(" id=\"").skip(1).filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())));
                table.take_if(|_| html.contains("</table>"));
            }
            _ => {}
        }
    }
    blocks
}
