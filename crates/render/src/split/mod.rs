//! Splits Markdown that has more maths than GitHub sets on one page. The file keeps its name, and lists the pieces.
//!
//! The budget is of what GitHub finds in the finished page, whatever template wrote it, so this reads what has been printed.

mod blocks;
mod budget;

use std::fmt::Write;
use std::ops::Range;

pub use blocks::mark;
use blocks::{PageBlock, Start, blocks, take_marks};
use budget::BUDGET;
use pulldown_cmark::{Event, Tag};
use solvebook_documents::address::encode_path;

use crate::Artifact;

/// The most characters of a section's title that go into a file's name.
const LONGEST_SLUG: usize = 40;

struct Piece {
    /// Among the page's blocks.
    blocks: Range<usize>,
    /// "Unit 4: Springs, PART – B, 6 to 10", as Markdown.
    title: String,
    /// From the document's own folder, where its pictures and links lead from.
    file: String,
}

/// `splits` is the setting. `false` also says that the author knows of the budget. `tidy` finishes each file.
pub fn files(stem: &str, filled: &str, splits: Option<bool>, tidy: fn(&str) -> String) -> Vec<Artifact> {
    let (page, points) = take_marks(filled);
    let file = |path: String, text: &str| {
        let text = tidy(text);
        Artifact { has_too_much_maths: splits != Some(false) && budget::is_over(&text), ..Artifact::new(path, text) }
    };
    if splits != Some(true) || !budget::is_over(&page) {
        return vec![file(format!("{stem}.md"), &page)];
    }
    let (folder, name) = stem.split_at(stem.rfind('/').map_or(0, |slash| slash + 1));
    let split = SplitPage::new(&page, name, blocks(&page, points));
    let pieces = split
        .pieces
        .iter()
        .enumerate()
        .map(|(index, piece)| file(format!("{folder}{}", piece.file), &split.piece(index)));
    [file(format!("{stem}.md"), &split.contents())].into_iter().chain(pieces).collect()
}

struct SplitPage<'a> {
    page: &'a str,
    name: &'a str,
    /// The page's first line, if that is its title.
    heading: &'a str,
    blocks: Vec<PageBlock>,
    /// How many of the blocks stay in the file that lists the pieces.
    front: usize,
    pieces: Vec<Piece>,
}

impl<'a> SplitPage<'a> {
    fn new(page: &'a str, name: &'a str, blocks: Vec<PageBlock>) -> Self {
        let heading = page.trim_start().lines().next().filter(|line| line.starts_with("# ")).unwrap_or_default();
        let first = blocks.iter().position(|block| block.start <= Start::Question);
        let front = first.filter(|first| cost(&blocks[..*first]) <= BUDGET).unwrap_or(usize::from(!heading.is_empty()));
        let room = BUDGET.saturating_sub(budget::of_page(heading));
        let mut split = Self { page, name, heading, blocks, front, pieces: Vec::new() };
        let mut titles = Vec::new();
        for section in split.sections() {
            let runs = split.pack(section, Start::Question, room);
            titles.extend(runs.iter().map(|run| (run.clone(), split.title(run, runs.len() > 1))));
        }
        let digits = titles.len().to_string().len().max(2);
        let piece = |(number, (blocks, title)): (usize, (Range<usize>, String))| {
            let section = slug(split.title_at(blocks.start, Start::Section));
            let title = if title.is_empty() { format!("Page {number}") } else { title };
            Piece { blocks, title, file: format!("{name}.{number:0digits$}-{section}.md") }
        };
        split.pieces = (1..).zip(titles).map(piece).collect();
        split
    }

    /// A chapter's heading goes with its first section.
    fn sections(&self) -> Vec<Range<usize>> {
        let mut sections: Vec<Range<usize>> = Vec::new();
        for group in self.groups(self.front..self.blocks.len(), Start::Section) {
            match sections.last_mut() {
                Some(last) if self.is_bare_chapter(last) && self.blocks[group.start].start == Start::Section => {
                    last.end = group.end
                }
                _ => sections.push(group),
            }
        }
        sections
    }

    fn is_bare_chapter(&self, range: &Range<usize>) -> bool {
        let mut points = self.blocks[range.clone()].iter().flat_map(|block| &block.points);
        self.blocks[range.start].start == Start::Chapter && points.all(|point| point.start == Start::Chapter)
    }

    /// The range, cut before each block that starts this or more.
    fn groups(&self, range: Range<usize>, start: Start) -> Vec<Range<usize>> {
        let cuts = range.clone().filter(|at| *at == range.start || self.blocks[*at].start <= start);
        let edges: Vec<usize> = cuts.chain([range.end]).collect();
        edges.windows(2).map(|pair| pair[0]..pair[1]).collect()
    }

    /// Runs of whole groups that each fit in `room`. Only a group that is too much by itself is cut at worse places.
    fn pack(&self, range: Range<usize>, start: Start, room: usize) -> Vec<Range<usize>> {
        let worse = [Start::Step, Start::Block].into_iter().find(|worse| *worse > start);
        let mut runs: Vec<Range<usize>> = Vec::new();
        for group in self.groups(range, start) {
            let parts = match worse.filter(|_| cost(&self.blocks[group.clone()]) > room) {
                Some(worse) => self.pack(group, worse, room),
                None => vec![group],
            };
            for part in parts {
                // A heading is not left on a page by itself.
                let joins = |last: &Range<usize>| {
                    cost(&self.blocks[last.start..part.end]) <= room
                        || cost(&self.blocks[last.clone()]) == 0 && last.len() < 3
                };
                match runs.last_mut() {
                    Some(last) if joins(last) => last.end = part.end,
                    _ => runs.push(part),
                }
            }
        }
        runs
    }

    /// Of the chapter, section or question that the block stands in, or whose heading it is.
    fn title_at(&self, index: usize, start: Start) -> &str {
        let opens = |at: &usize| self.blocks[*at].start <= Start::Section;
        let is_chapter = self.blocks[index].start == Start::Chapter && start == Start::Section;
        let next = (index + 1..self.blocks.len()).find(opens).filter(|at| self.blocks[*at].start == Start::Section);
        let has_own = self.blocks[index].points.iter().any(|point| point.start == start);
        let index = next.filter(|_| is_chapter && !has_own).unwrap_or(index);
        let nearest = self.blocks[..=index].iter().flat_map(|block| &block.points).rfind(|point| point.start <= start);
        nearest.filter(|point| point.start == start).map_or("", |point| &point.title)
    }

    /// `is_one_of_several` in its section, so that it must say which questions it has.
    fn title(&self, run: &Range<usize>, is_one_of_several: bool) -> String {
        let points = self.blocks[run.clone()].iter().flat_map(|block| &block.points);
        let mut questions: Vec<String> =
            points.filter(|point| point.start == Start::Question).map(|point| point.title.clone()).collect();
        let carried = self.title_at(run.start, Start::Question);
        if self.blocks[run.start].start > Start::Question && !carried.is_empty() {
            questions.insert(0, format!("{carried} (continued)"));
        }
        questions.retain(|title| !title.is_empty());
        let section = self.title_at(run.start, Start::Section);
        let span = match &questions[..] {
            _ if !is_one_of_several && !section.is_empty() => String::new(),
            [] if self.blocks[run.start].start > Start::Section && !section.is_empty() => "continued".to_owned(),
            [] => String::new(),
            [only] => only.clone(),
            [first, .., last] => format!("{first} to {last}"),
        };
        let names = [self.title_at(run.start, Start::Chapter), section, &span];
        Vec::from_iter(names.into_iter().filter(|name| !name.is_empty())).join(", ")
    }

    fn contents(&self) -> String {
        let mut out = self.text(0..self.front) + "\n\n## Pages\n\n";
        for (number, piece) in (1..).zip(&self.pieces) {
            _ = writeln!(out, "{number}. [{}]({})", piece.title, encode_path(&piece.file));
        }
        out
    }

    fn piece(&self, index: usize) -> String {
        let Piece { blocks, title, .. } = &self.pieces[index];
        let link =
            |word: &str, piece: Option<&Piece>| piece.map(|piece| format!("[{word}]({})", encode_path(&piece.file)));
        let links = [
            link("Previous", index.checked_sub(1).map(|before| &self.pieces[before])),
            Some(format!("[Contents]({}.md)", encode_path(self.name))),
            link("Next", self.pieces.get(index + 1)),
        ];
        let links = Vec::from_iter(links.into_iter().flatten()).join(" · ");
        let title =
            if self.blocks[blocks.start].start > Start::Section { format!("## {title}") } else { String::new() };
        format!("{}\n\n{links}\n\n{title}\n\n{}\n\n* * *\n\n{links}\n", self.heading, self.text(blocks.clone()))
    }

    /// With any table that is cut opened and closed again, and links to the other pieces mended.
    fn text(&self, range: Range<usize>) -> String {
        let blocks = &self.blocks[range.clone()];
        let (Some(first), Some(last)) = (blocks.first(), blocks.last()) else { return String::new() };
        let mut text = self.page[first.range.start..last.range.end].to_owned();
        let links: Vec<(usize, String)> = budget::parser(&text)
            .into_offset_iter()
            .filter_map(|(event, at)| {
                let Event::Start(Tag::Link { dest_url, .. }) = event else { return None };
                let anchor = dest_url.strip_prefix('#')?;
                let target = self.blocks.iter().position(|block| block.anchors.iter().any(|known| known == anchor))?;
                let piece = self.pieces.iter().find(|piece| piece.blocks.contains(&target));
                let file = piece.map_or_else(|| format!("{}.md", self.name), |piece| piece.file.clone());
                let hash = at.start + text[at].rfind("](#")? + 2;
                (!range.contains(&target)).then(|| (hash, encode_path(&file)))
            })
            .collect();
        links.iter().rev().for_each(|(at, file)| text.insert_str(*at, file));
        let opening = first.table.clone().map_or("", |table| &self.page[table]);
        let is_left_open = self.blocks.get(range.end).is_some_and(|next| next.table.is_some());
        // A table that would have only its head is left to the next piece.
        if is_left_open && last.table.is_none() {
            text.truncate(text.len() - last.range.len());
            return text;
        }
        format!("{opening}\n\n{text}\n\n{}", if is_left_open { "</table>" } else { "" })
    }
}

fn cost(blocks: &[PageBlock]) -> usize {
    blocks.iter().map(|block| block.cost).sum()
}

fn slug(title: &str) -> String {
    let words = title.split('(').next().unwrap_or_default().split(|c: char| !c.is_ascii_alphanumeric());
    let slug = Vec::from_iter(words.filter(|word| !word.is_empty())).join("-").to_lowercase();
    if slug.is_empty() {
        "page".to_owned()
    } else {
        slug[..slug.len().min(LONGEST_SLUG)].trim_end_matches('-').to_owned()
    }
}
