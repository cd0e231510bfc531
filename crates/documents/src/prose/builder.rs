//! Markdown's events, gathered into the tree.

use std::sync::Arc;

use pulldown_cmark::{Alignment, CodeBlockKind, Event, Tag};
use solvebook_engine::diagnostic::{Diagnostic, Span, Text};

use super::events::Events;
use super::lift::{CLOSE, Insert, OPEN, SlotValue};
use super::math::Macros;
use super::running_text::RunningText;
use super::{
    Align, Block, Image, Inline, Numbering, Punctuation, Reader, Size, Table, margin, pasted_table, plain, signed_list,
};

const MAX_DEPTH: usize = 24;

pub struct Builder<'a> {
    pub reader: Reader<'a>,
    /// The whole text, and where it stands.
    pub typed: &'a str,
    pub span: &'a Span,
    pub inserts: &'a [Insert<'a>],
    /// What its formulas have defined so far.
    pub macros: Macros,
    pub depth: usize,
    /// How many lines of the text stand before the piece that is being read.
    pub lines_before: usize,
}

impl Builder<'_> {
    pub fn document(&mut self, markdown: &str) -> Vec<Block> {
        let lines: Vec<&str> = markdown.split('\n').collect();
        let tables = pasted_table::find(&lines);
        if tables.is_empty() {
            return self.blocks(&mut Events::new(&margin::settle(markdown)));
        }
        let (mut blocks, mut start, first_line) = (Vec::new(), 0, self.lines_before);
        for rows in tables.into_iter().map(Some).chain([None]) {
            let words = lines[start..rows.as_ref().map_or(lines.len(), |rows| rows.start)].join("\n");
            self.lines_before = first_line + start;
            blocks.extend(self.blocks(&mut Events::new(&margin::settle(&words))));
            if let Some(rows) = rows {
                start = rows.end;
                blocks.push(Block::Table(self.pasted_table(&lines[rows])));
            }
        }
        self.lines_before = first_line;
        blocks
    }

    fn pasted_table(&mut self, lines: &[&str]) -> Table {
        let mut rows = lines.iter().map(|line| line.split('\t').map(|cell| self.line(cell)).collect::<Vec<_>>());
        let head = rows.next().unwrap_or_default();
        Table { columns: vec![Align::Left; head.len()], head, rows: rows.collect() }
    }

    fn blocks(&mut self, events: &mut Events) -> Vec<Block> {
        let mut run = RunningText::of_blocks();
        self.fill(events, &mut run);
        run.end_paragraph();
        run.blocks.unwrap_or_default()
    }

    /// Markdown in which nothing opens a block.
    pub fn line(&mut self, markdown: &str) -> Vec<Inline> {
        // A full stop in front makes a paragraph of whatever follows. It is taken off again below.
        let line = format!("\\.{}", markdown.trim().replace('\n', " "));
        let mut events = Events::new(&line);
        events.next();
        let mut inlines = self.inlines(&mut events);
        if let Some(Inline::Text(first)) = inlines.first_mut() {
            first.remove(0);
        }
        inlines.retain(|inline| !matches!(inline, Inline::Text(text) if text.is_empty()));
        inlines
    }

    fn inlines(&mut self, events: &mut Events) -> Vec<Inline> {
        let mut run = RunningText::default();
        self.fill(events, &mut run);
        run.inlines
    }

    /// Takes events up to the end of the element that is open.
    fn fill(&mut self, events: &mut Events, run: &mut RunningText) {
        if self.depth == MAX_DEPTH {
            let message = format!("Lists, quotations or emphasis are nested more than {MAX_DEPTH} deep here.");
            self.reader.report.push(Diagnostic::error(self.span, message).hint("Use fewer levels."));
            return events.for_each(drop);
        }
        self.depth += 1;
        while let Some(event) = events.next() {
            match event {
                Event::End(_) => break,
                Event::Start(tag) => self.element(tag, events, run),
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => self.text(&text, run),
                Event::Code(code) => run.inlines.push(Inline::Code(self.as_typed(&code))),
                Event::SoftBreak => run.end_line(),
                Event::HardBreak => run.break_line(),
                Event::Rule => run.push([Block::Rule]),
                _ => {}
            }
        }
        self.depth -= 1;
    }

    fn element(&mut self, tag: Tag, events: &mut Events, run: &mut RunningText) {
        match tag {
            Tag::Emphasis => run.inlines.push(Inline::Emphasis(self.inlines(events))),
            Tag::Strong => run.inlines.push(Inline::Strong(self.inlines(events))),
            Tag::Link { dest_url, .. } => self.link(self.as_typed(&dest_url), events, run),
            Tag::Image { dest_url, .. } => self.image(&self.as_typed(&dest_url), events, run),
            Tag::Heading { .. } => run.push([Block::Heading(self.inlines(events))]),
            Tag::BlockQuote(_) => run.push([Block::Quote(self.blocks(events))]),
            Tag::List(start) => run.push([self.list(start, events)]),
            Tag::Paragraph => {
                self.check_for_broken_table(events);
                run.end_paragraph();
                self.fill(events, run);
                run.end_paragraph();
            }
            Tag::Table(columns) => run.push([Block::Table(self.table(&columns, events))]),
            Tag::CodeBlock(kind) => run.push(self.code(&kind, events)),
            _ => run.push(self.blocks(events)),
        }
    }

    fn children<T>(&mut self, events: &mut Events, read: impl Fn(&mut Self, &mut Events) -> T) -> Vec<T> {
        std::iter::from_fn(|| matches!(events.next()?, Event::Start(_)).then(|| read(self, events))).collect()
    }

    fn list(&mut self, start: Option<u64>, events: &mut Events) -> Block {
        let first = events.range.start;
        let mut numbers = Vec::new();
        let mut punctuation = Punctuation::Stop;
        let mut items = Vec::new();
        while let Some(Event::Start(_)) = events.next() {
            let typed = events.typed().trim_start();
            let (digits, rest) = typed.split_at(typed.bytes().take_while(u8::is_ascii_digit).count());
            numbers.extend(digits.parse::<u64>());
            if rest.starts_with(')') {
                punctuation = Punctuation::Bracket;
            }
            items.push(self.blocks(events));
        }
        if start.is_none() {
            self.check_for_minus_signs(events, first, &items);
        }
        // To number every item `1.` is Markdown's way of asking for them to be counted.
        let is_typed = numbers.len() == items.len() && numbers.iter().any(|number| *number != numbers[0]);
        let numbering = start.map(|start| {
            let counted = Numbering { punctuation, ..Numbering::counted(start, items.len()) };
            if is_typed { Numbering { numbers, ..counted } } else { counted }
        });
        Block::List { numbering, items }
    }

    pub fn text(&mut self, text: &str, run: &mut RunningText) {
        for (plain, insert) in pieces(text, self.inserts) {
            run.text(plain);
            match insert {
                Some(Insert::Formula(filled)) => {
                    let equation = self.reader.formula(filled, self.typed, self.span, &mut self.macros);
                    if equation.row.is_empty() && equation.tag.is_none() {
                        continue;
                    }
                    if filled.formula.is_display && run.blocks.is_some() {
                        run.push([Block::Equation(equation)]);
                    } else {
                        run.inlines.push(Inline::Math(equation.into_row()));
                    }
                }
                Some(Insert::Value(SlotValue::Words(words))) => run.text(words),
                Some(Insert::Value(SlotValue::Maths(row))) => run.inlines.push(Inline::Math(row.clone())),
                Some(Insert::Value(SlotValue::Inlines(inlines))) => {
                    inlines.iter().for_each(|inline| run.inline(inline))
                }
                Some(Insert::Blank(length)) => run.inlines.push(Inline::Blank(*length)),
                None => {}
            }
        }
    }

    /// The text with its formulas put back.
    fn as_typed(&self, text: &str) -> String {
        let mut typed = String::new();
        for (plain, insert) in pieces(text, self.inserts) {
            typed.push_str(plain);
            match insert {
                Some(Insert::Formula(filled)) => typed.push_str(filled.formula.typed),
                Some(Insert::Value(SlotValue::Words(words))) => typed.push_str(words),
                Some(Insert::Value(SlotValue::Maths(row))) => typed.push_str(&plain::maths(row)),
                Some(Insert::Value(SlotValue::Inlines(inlines))) => typed.push_str(&plain::inlines(inlines)),
                Some(Insert::Blank(length)) => typed.push_str(&"_".repeat(*length)),
                None => {}
            }
        }
        typed
    }

    fn link(&mut self, address: String, events: &mut Events, run: &mut RunningText) {
        let content = self.inlines(events);
        if ["http://", "https://", "mailto:"].iter().any(|scheme| address.starts_with(scheme)) {
            return run.inlines.push(Inline::Link { address, content });
        }
        if address.starts_with("www.") {
            return run.inlines.push(Inline::Link { address: format!("https://{address}"), content });
        }
        // No link was meant in `[a + b](c)`, and no other kind of address is safe to publish.
        run.text("[");
        content.iter().for_each(|inline| run.inline(inline));
        let rest = events.typed().rsplit_once("](").map(|(_, rest)| self.line(rest));
        run.text("](");
        rest.unwrap_or_else(|| vec![Inline::Text(format!("{address})"))]).iter().for_each(|inline| run.inline(inline));
    }

    fn image(&mut self, path: &str, events: &mut Events, run: &mut RunningText) {
        let caption = self.inlines(events);
        let size = self.size(events);
        let Some(files) = self.reader.files else { return run.inlines.extend(caption) };
        let path = Text::new(path.replace("%20", " "), &self.span.narrow(path));
        let Some(image) = self.reader.report.keep(Image::load(&path, files)) else { return };
        let image = Arc::new(Image { size, ..Arc::unwrap_or_clone(image) });
        if run.blocks.is_some() {
            return run.push([Block::Figure { image, caption }]);
        }
        let words =
            caption.iter().filter_map(|inline| if let Inline::Text(text) = inline { Some(&**text) } else { None });
        run.inlines.push(Inline::Image { image, description: words.collect() });
    }

    /// Takes the `{width=30%}` that follows a picture.
    fn size(&mut self, events: &mut Events) -> Option<Size> {
        let after = events.markdown.get(events.range.end..)?.trim_start_matches(' ').strip_prefix('{')?;
        let (attributes, rest) = after.split_once('}').filter(|(attributes, _)| !attributes.contains(['\n', OPEN]))?;
        let size = Size::read(attributes).transpose()?;
        events.read_up_to = events.markdown.len() - rest.len();
        self.reader.report.keep(size.map_err(|fault| fault.at(&self.span.narrow(attributes))))
    }

    /// The line that holds this place of the Markdown, as it was typed.
    fn typed_line(&self, events: &Events, at: usize) -> &str {
        let number = self.lines_before + self.as_typed(&events.markdown[..at]).matches('\n').count();
        self.typed.split('\n').nth(number).unwrap_or_default().trim()
    }

    fn line_at(&self, events: &Events, at: usize) -> Span {
        self.span.of_part(self.typed, self.typed_line(events, at))
    }

    /// `at` is where the list starts. Word's bullets are dashes in the Markdown, but not as typed.
    fn check_for_minus_signs(&mut self, events: &Events, at: usize, items: &[Vec<Block>]) {
        let lead = events.markdown[..at].trim_end().rsplit('\n').next().unwrap_or_default();
        let at = events.markdown.len() - events.markdown[at..].trim_start().len();
        if signed_list::is_in_doubt(lead, items) && self.typed_line(events, at).starts_with('-') {
            let message = "The `-` before each number here is printed as a bullet, and not as a minus sign.";
            let hint = "For a negative number, leave out the space: `-40`. For a list, start each line with `*`.";
            self.reader.report.push(Diagnostic::warning(&self.line_at(events, at), message).hint(hint));
        }
    }

    /// Markdown sees no table where the head and the dashes under it differ in their number of cells.
    fn check_for_broken_table(&mut self, events: &Events) {
        let is_dashes =
            |line: &&str| line.contains('|') && line.contains("--") && line.chars().all(|c| "|-: ".contains(c));
        let typed = events.typed();
        if let Some(dashes) = typed.lines().skip(1).find(is_dashes).and_then(|line| typed.find(line)) {
            let message = "This row of dashes has not as many cells as the row above, so there is no table here.";
            let warning = Diagnostic::warning(&self.line_at(events, events.range.start + dashes), message);
            self.reader.report.push(warning.hint("Give it one cell of dashes for each heading."));
        }
    }

    /// Markdown drops the cells that have no heading. They are put in the last one that has.
    fn row(&mut self, events: &mut Events) -> Vec<Vec<Inline>> {
        let (whole, mut end) = (events.range.clone(), events.range.start);
        let mut cells = Vec::new();
        while let Some(Event::Start(_)) = events.next() {
            end = end.max(events.range.end);
            cells.push(self.inlines(events));
        }
        let extra = events.markdown.get(end..whole.end).unwrap_or_default().trim_matches(['|', ' ', '\t', '\n']);
        let count = cells.len();
        if let Some(last) = cells.last_mut().filter(|_| !extra.is_empty()) {
            last.push(Inline::Text(" | ".to_owned()));
            last.extend(self.line(extra));
            let message = format!("This row has more cells than the {count} of the table's head.");
            let hint = "Add a heading for each column. For a bar within a cell, type `\\|`.";
            self.reader.report.push(Diagnostic::warning(&self.line_at(events, whole.start), message).hint(hint));
        }
        cells
    }

    fn table(&mut self, columns: &[Alignment], events: &mut Events) -> Table {
        let align = |column: &Alignment| match column {
            Alignment::Center => Align::Centre,
            Alignment::Right => Align::Right,
            Alignment::Left | Alignment::None => Align::Left,
        };
        let mut rows = self.children(events, Self::row);
        rows.iter_mut().for_each(|row| row.resize(columns.len(), Vec::new()));
        let mut rows = rows.into_iter();
        Table {
            columns: columns.iter().map(align).collect(),
            head: rows.next().unwrap_or_default(),
            rows: rows.collect(),
        }
    }

    fn code(&mut self, kind: &CodeBlockKind, events: &mut Events) -> Vec<Block> {
        let mut code = String::new();
        while let Some(Event::Text(text)) = events.next() {
            code.push_str(&text);
        }
        match kind {
            // Those who indent a line mean to set it off, not to have it in a typewriter's letters.
            CodeBlockKind::Indented => self.document(&code),
            CodeBlockKind::Fenced(language) if &**language == "math" => {
                vec![Block::Equation(self.reader.equation(&code, self.span))]
            }
            CodeBlockKind::Fenced(_) => vec![Block::Code(self.as_typed(code.trim_end()))],
        }
    }
}

/// Each stretch of text, with what was lifted from after it.
fn pieces<'t>(text: &'t str, inserts: &'t [Insert]) -> impl Iterator<Item = (&'t str, Option<&'t Insert<'t>>)> {
    text.split(CLOSE).map(|piece| match piece.split_once(OPEN) {
        Some((plain, number)) => (plain, number.parse().ok().and_then(|index: usize| inserts.get(index))),
        None => (piece, None),
    })
}
