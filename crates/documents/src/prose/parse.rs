//! Markdown's events, gathered into the tree.

use pulldown_cmark::{Alignment, CodeBlockKind, Event, Options, Parser, Tag};
use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Report, Span, Text};
use solvebook_engine::markup::{Formula, Syntax};

use super::lift::{CLOSE, FilledFormula, Insert, Lifted, OPEN, SlotValue, SlotValues, lift};
use super::math::{self, Equation};
use super::{Align, Block, Image, Inline, Numbering, Prose, Table, plain};

const MAX_LENGTH: usize = 200_000;
const MAX_DEPTH: usize = 24;

/// Reads text. What is at fault is reported and left out.
pub struct Reader<'a> {
    /// Where pictures come from. With none, a picture is its description.
    pub files: Option<&'a Files>,
    pub report: &'a mut Report,
}

impl<'a> Reader<'a> {
    pub fn new(files: &'a Files, report: &'a mut Report) -> Self {
        Self { files: Some(files), report }
    }

    /// A title or a name: it may hold maths, and every other character is itself.
    pub fn title(&mut self, text: &Text) -> Prose {
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let lifted = lift(&words, Syntax::Plain, &mut |_| None);
        let mut run = RunningText::default();
        self.builder(&text.span, &lifted).text(&lifted.markdown, &mut run);
        vec![Block::Paragraph(run.inlines)].into()
    }

    /// `span` is where a fault is looked for.
    pub fn blocks(&mut self, markdown: &str, span: &Span) -> Vec<Block> {
        self.filled_blocks(markdown, span, &mut |_| None)
    }

    /// As [`Self::blocks`], with values in its slots.
    pub fn filled_blocks(&mut self, markdown: &str, span: &Span, value_of: SlotValues) -> Vec<Block> {
        if markdown.len() > MAX_LENGTH {
            let message = format!("This text is longer than the limit of {MAX_LENGTH} characters.");
            self.report.push(Diagnostic::error(span, message).hint("Split it into several topics or questions."));
            return Vec::new();
        }
        if has_no_markup(markdown) {
            return vec![Block::Paragraph(vec![Inline::Text(markdown.to_owned())])];
        }
        let lifted = lift(markdown, Syntax::Markdown, value_of);
        self.builder(span, &lifted).document(&lifted.markdown)
    }

    /// Markdown that stands within a line, such as a heading or a cell: `1.` or `-` at its start opens no list.
    pub fn inlines(&mut self, markdown: &str, span: &Span) -> Vec<Inline> {
        self.filled_inlines(markdown, span, &mut |_| None)
    }

    /// As [`Self::inlines`], with values in its slots.
    pub fn filled_inlines(&mut self, markdown: &str, span: &Span, value_of: SlotValues) -> Vec<Inline> {
        if has_no_markup(markdown) {
            return vec![Inline::Text(markdown.to_owned())];
        }
        let lifted = lift(markdown, Syntax::Markdown, value_of);
        // A full stop in front makes a paragraph of whatever follows. It is taken off again below.
        let line = format!("\\.{}", lifted.markdown.trim().replace('\n', " "));
        let mut events = Parser::new(&line);
        events.next();
        let mut inlines = self.builder(span, &lifted).inlines(&mut events);
        if let Some(Inline::Text(first)) = inlines.first_mut() {
            first.remove(0);
        }
        inlines.retain(|inline| !matches!(inline, Inline::Text(text) if text.is_empty()));
        inlines
    }

    /// TeX with no dollars round it.
    pub fn equation(&mut self, tex: &str, span: &Span) -> Equation {
        self.filled_equation(tex, span, &mut |_| None)
    }

    /// As [`Self::equation`], with values in its slots.
    pub fn filled_equation(&mut self, tex: &str, span: &Span, value_of: SlotValues) -> Equation {
        self.formula(&FilledFormula::new(Formula::bare(tex), value_of), span)
    }

    fn formula(&mut self, filled: &FilledFormula, span: &Span) -> Equation {
        math::parse_with(&filled.tex, &filled.values).unwrap_or_else(|error| {
            self.report.push(error.fault.at(&span.narrow(filled.formula.tex.trim()).narrow(&error.piece)));
            Equation::default()
        })
    }

    fn builder<'b>(&'b mut self, span: &'b Span, lifted: &'b Lifted) -> Builder<'b> {
        if let Some((piece, fault)) = &lifted.fault {
            self.report.push(fault.clone().at(&span.narrow(piece)));
        }
        Builder { reader: Reader { files: self.files, report: self.report }, span, inserts: &lifted.inserts, depth: 0 }
    }
}

/// Most names and sentences are only words, and need no parser.
fn has_no_markup(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && !text.ends_with(' ')
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" ,.;:'()-/?".contains(&byte))
}

struct Builder<'a> {
    reader: Reader<'a>,
    span: &'a Span,
    inserts: &'a [Insert<'a>],
    depth: usize,
}

/// Running text. Where blocks may stand, a displayed formula or a picture ends the paragraph.
#[derive(Default)]
struct RunningText {
    blocks: Option<Vec<Block>>,
    inlines: Vec<Inline>,
}

impl RunningText {
    fn text(&mut self, text: &str) {
        let text = text.replace(char::is_control, " ");
        match self.inlines.last_mut() {
            Some(Inline::Text(last)) => last.push_str(&text),
            None if self.blocks.is_some() && text.starts_with(' ') => self.text(text.trim_start_matches(' ')),
            _ if text.is_empty() => {}
            _ => self.inlines.push(Inline::Text(text)),
        }
    }

    fn inline(&mut self, inline: &Inline) {
        match inline {
            Inline::Text(text) => self.text(text),
            other => self.inlines.push(other.clone()),
        }
    }

    fn end_paragraph(&mut self) {
        if let Some(Inline::Text(last)) = self.inlines.last_mut() {
            last.truncate(last.trim_end().len());
        }
        let is_blank = |inline: &Inline| match inline {
            Inline::Text(text) => text.is_empty(),
            other => matches!(other, Inline::Break),
        };
        while self.inlines.pop_if(|last| is_blank(last)).is_some() {}
        if let Some(blocks) = self.blocks.as_mut().filter(|_| !self.inlines.is_empty()) {
            blocks.push(Block::Paragraph(std::mem::take(&mut self.inlines)));
        }
    }

    fn push(&mut self, blocks: impl IntoIterator<Item = Block>) {
        self.end_paragraph();
        self.blocks.get_or_insert_default().extend(blocks);
    }
}

impl Builder<'_> {
    fn document(&mut self, markdown: &str) -> Vec<Block> {
        self.blocks(&mut Parser::new_ext(markdown, Options::ENABLE_TABLES))
    }

    fn blocks(&mut self, events: &mut Parser) -> Vec<Block> {
        let mut run = RunningText { blocks: Some(Vec::new()), inlines: Vec::new() };
        self.fill(events, &mut run);
        run.end_paragraph();
        run.blocks.unwrap_or_default()
    }

    fn inlines(&mut self, events: &mut Parser) -> Vec<Inline> {
        let mut run = RunningText::default();
        self.fill(events, &mut run);
        run.inlines
    }

    /// Takes events up to the end of the element that is open.
    fn fill(&mut self, events: &mut Parser, run: &mut RunningText) {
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
                Event::SoftBreak => run.text(" "),
                Event::HardBreak if !run.inlines.is_empty() => run.inlines.push(Inline::Break),
                Event::Rule => run.push([Block::Rule]),
                _ => {}
            }
        }
        self.depth -= 1;
    }

    fn element(&mut self, tag: Tag, events: &mut Parser, run: &mut RunningText) {
        match tag {
            Tag::Emphasis => run.inlines.push(Inline::Emphasis(self.inlines(events))),
            Tag::Strong => run.inlines.push(Inline::Strong(self.inlines(events))),
            Tag::Link { dest_url, .. } => self.link(self.as_typed(&dest_url), events, run),
            Tag::Image { dest_url, .. } => self.image(&self.as_typed(&dest_url), events, run),
            Tag::Heading { .. } => run.push([Block::Heading(self.inlines(events))]),
            Tag::BlockQuote(_) => run.push([Block::Quote(self.blocks(events))]),
            Tag::List(start) => {
                let items = self.children(events, Self::blocks);
                run.push([Block::List { numbering: start.map(|start| Numbering::counted(start, items.len())), items }]);
            }
            Tag::Table(columns) => run.push([Block::Table(self.table(&columns, events))]),
            Tag::CodeBlock(kind) => run.push(self.code(&kind, events)),
            _ => run.push(self.blocks(events)),
        }
    }

    fn children<T>(&mut self, events: &mut Parser, read: impl Fn(&mut Self, &mut Parser) -> T) -> Vec<T> {
        std::iter::from_fn(|| matches!(events.next()?, Event::Start(_)).then(|| read(self, events))).collect()
    }

    fn text(&mut self, text: &str, run: &mut RunningText) {
        for (plain, insert) in pieces(text, self.inserts) {
            run.text(plain);
            match insert {
                Some(Insert::Formula(filled)) => {
                    let equation = self.reader.formula(filled, self.span);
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

    fn link(&mut self, address: String, events: &mut Parser, run: &mut RunningText) {
        let content = self.inlines(events);
        if ["http://", "https://", "mailto:"].iter().any(|scheme| address.starts_with(scheme)) {
            return run.inlines.push(Inline::Link { address, content });
        }
        if address.starts_with("www.") {
            return run.inlines.push(Inline::Link { address: format!("https://{address}"), content });
        }
        // No link was meant in `[a + b](c)`, and no other kind of address is safe to publish.
        run.text("[");
        run.inlines.extend(content);
        run.text(&format!("]({address})"));
    }

    fn image(&mut self, path: &str, events: &mut Parser, run: &mut RunningText) {
        let caption = self.inlines(events);
        let Some(files) = self.reader.files else { return run.inlines.extend(caption) };
        let path = Text::new(path.replace("%20", " "), &self.span.narrow(path));
        let Some(image) = self.reader.report.keep(Image::load(&path, files)) else { return };
        if run.blocks.is_some() {
            return run.push([Block::Figure { image, caption }]);
        }
        let words =
            caption.iter().filter_map(|inline| if let Inline::Text(text) = inline { Some(&**text) } else { None });
        run.inlines.push(Inline::Image { image, description: words.collect() });
    }

    fn table(&mut self, columns: &[Alignment], events: &mut Parser) -> Table {
        let align = |column: &Alignment| match column {
            Alignment::Center => Align::Centre,
            Alignment::Right => Align::Right,
            Alignment::Left | Alignment::None => Align::Left,
        };
        let mut rows = self.children(events, |builder, events| builder.children(events, Self::inlines));
        rows.iter_mut().for_each(|row| row.resize(columns.len(), Vec::new()));
        let mut rows = rows.into_iter();
        Table {
            columns: columns.iter().map(align).collect(),
            head: rows.next().unwrap_or_default(),
            rows: rows.collect(),
        }
    }

    fn code(&mut self, kind: &CodeBlockKind, events: &mut Parser) -> Vec<Block> {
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
