//! pulldown-latex's events, gathered into the tree.

use std::iter::Peekable;
use std::vec::IntoIter;

use pulldown_latex::event::{
    ArrayColumn, ColorTarget, ColumnAlignment, Content, DelimiterSize, DelimiterType, Dimension, DimensionUnit,
    EnvironmentFlow, Event, Grouping, ScriptPosition, ScriptType, StateChange, Visual,
};
use pulldown_latex::{Parser, Storage};

use super::brackets::{self, bracketed};
use super::explain::{explain, incomplete};
use super::prepare::{Prepared, Words};
use super::rewrite::{PHANTOM, SHADE};
use super::tidy::{has_over, in_font, tidy};
use super::{Class, Equation, Error, Layout, MAX_DEPTH, Mark, Node, Row, Scripts, WORD_SPACE, tag_nodes};
use crate::prose::Align;

pub fn build(prepared: &Prepared, values: &[Row]) -> Result<Equation, Error> {
    let storage = Storage::new();
    let events: Result<Vec<Event>, _> = Parser::new(&prepared.tex, &storage).collect();
    let events = events.map_err(|error| explain(&error, &prepared.tex))?.into_iter().peekable();
    let mut builder = Builder { events, words: &prepared.words, values, tag: None, depth: 0 };
    let row = tidy(builder.row()?);
    if builder.events.next().is_some() {
        return Err(incomplete());
    }
    Ok(Equation { row, tag: builder.tag })
}

struct Builder<'a> {
    events: Peekable<IntoIter<Event<'a>>>,
    words: &'a [Words],
    values: &'a [Row],
    tag: Option<String>,
    depth: usize,
}

impl Builder<'_> {
    /// Up to the end of the group or the cell.
    fn row(&mut self) -> Result<Row, Error> {
        let (mut row, mut ends_in_value) = (Row::new(), false);
        while !matches!(self.events.peek(), None | Some(Event::End | Event::EnvironmentFlow(_))) {
            let element = self.element()?;
            let is_value = self.values.contains(&element);
            let needs_brackets = is_value && brackets::are_needed_after(&row, ends_in_value, &element);
            ends_in_value = is_value || ends_in_value && matches!(element[..], [Node::Space(_)]);
            row.extend(if needs_brackets { bracketed(element) } else { element });
        }
        Ok(row)
    }

    fn element(&mut self) -> Result<Row, Error> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Error::too_deep());
        }
        let row = match self.events.next().ok_or_else(incomplete)? {
            Event::Content(content) => self.content(content),
            Event::Begin(grouping) => self.group(grouping)?,
            Event::Visual(visual) => vec![self.visual(visual)?],
            Event::Script { ty, position } => self.scripts(ty, position == ScriptPosition::AboveBelow)?,
            Event::Space { width, .. } => Vec::from_iter(width.map(|width| Node::Space(ems(width)))),
            Event::StateChange(change) => self.changed(change)?,
            Event::End | Event::EnvironmentFlow(_) => return Err(incomplete()),
        };
        self.depth -= 1;
        Ok(row)
    }

    fn changed(&mut self, change: StateChange) -> Result<Row, Error> {
        let rest = tidy(self.row()?);
        Ok(match change {
            _ if rest.is_empty() => rest,
            StateChange::Font(Some(font)) => in_font(font, rest),
            StateChange::Style(style) => vec![Node::Style(style, rest)],
            StateChange::Color(change) if change.target == ColorTarget::Text => {
                vec![Node::Colour(change.color.into(), rest)]
            }
            StateChange::Font(None) | StateChange::Color(_) => rest,
        })
    }

    fn content(&mut self, content: Content) -> Row {
        vec![match content {
            Content::Text(number) => match number.parse().ok().and_then(|index: usize| self.words.get(index)) {
                Some(Words::Text(text)) => Node::Text(text.clone()),
                Some(Words::Value(index)) => return self.values.get(*index).cloned().unwrap_or_default(),
                Some(Words::Tag(tag)) => {
                    return self.tag.replace(tag.clone()).into_iter().flat_map(tag_nodes).collect();
                }
                None => Node::Space(WORD_SPACE),
            },
            Content::Number(digits) => Node::Number(digits.to_owned()),
            Content::Function(name) => Node::Function(name.replace(['\\', '{', '}'], "")),
            Content::Ordinary { content, .. } => ordinary(content),
            Content::LargeOp { content, .. } => Node::Symbol(content, Class::Large),
            Content::BinaryOp { content: '/', .. } => ordinary('/'),
            Content::BinaryOp { content, .. } => Node::Symbol(content, Class::Binary),
            Content::Punctuation('.') => ordinary('.'),
            Content::Punctuation(sign) => Node::Symbol(sign, Class::Punctuation),
            Content::Relation { content, .. } => {
                let signs = String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])).replace('\u{fe00}', "");
                return signs.chars().map(|sign| Node::Symbol(sign, Class::Relation)).collect();
            }
            Content::Delimiter { content, size, ty } => delimiter(content, size, ty),
        }]
    }

    fn visual(&mut self, visual: Visual) -> Result<Node, Error> {
        let first = tidy(self.element()?);
        Ok(match visual {
            Visual::SquareRoot => Node::Root { index: Row::new(), body: first },
            Visual::Root => Node::Root { index: tidy(self.element()?), body: first },
            Visual::Fraction(bar) => Node::Fraction {
                top: first,
                bottom: tidy(self.element()?),
                has_bar: bar.is_none_or(|bar| bar.value > 0.0),
            },
            Visual::Negation => match negated(&first) {
                Some(sign) => Node::Symbol(sign, Class::Relation),
                None => Node::Marked(Mark::find(Mark::STROKE, false, true).ok_or_else(incomplete)?, first),
            },
        })
    }

    fn scripts(&mut self, kind: ScriptType, is_stacked: bool) -> Result<Row, Error> {
        let base = self.element()?;
        if let Some(&Event::Content(Content::Ordinary { content, stretchy })) = self.events.peek()
            && is_stacked
            && kind != ScriptType::SubSuperscript
            && let Some(mark) = Mark::find(content, kind == ScriptType::Subscript, stretchy || is_wide(&base, content))
        {
            self.events.next();
            return Ok(vec![Node::Marked(mark, tidy(base))]);
        }
        let sub = if kind == ScriptType::Superscript { Row::new() } else { self.element()? };
        let sup = if kind == ScriptType::Subscript { Row::new() } else { self.element()? };
        if let Some(mark) = Mark::find(Mark::BOX, false, true).filter(|_| sup == [ordinary(Mark::BOX)]) {
            return Ok(vec![Node::Marked(mark, tidy(base))]);
        }
        match (&sup[..], &base[..]) {
            ([Node::Symbol(PHANTOM, _)], _) => return Ok(vec![Node::Phantom(tidy(base))]),
            ([Node::Symbol(SHADE, _)], [Node::Colour(colour, body)]) => {
                return Ok(vec![Node::Shaded(*colour, body.clone())]);
            }
            ([Node::Symbol(SHADE, _)], _) => return Ok(base),
            // Words above an arrow that has words below it.
            (_, [Node::Scripts(inner)])
                if is_stacked && inner.is_stacked && inner.sup.is_empty() && kind == ScriptType::Superscript =>
            {
                return Ok(vec![Node::Scripts(Box::new(Scripts { sup: tidy(sup), ..(**inner).clone() }))]);
            }
            _ => {}
        }
        let primes = sup.iter().take_while(|node| **node == ordinary('′')).count();
        let (sub, sup) = (tidy(sub), tidy(sup[primes..].to_vec()));
        let is_power = !is_stacked && !matches!(sup.first(), None | Some(Node::Symbol('∘' | '°', _)));
        let needs_brackets = is_power && self.values.contains(&base) && brackets::are_needed_under_power(&base);
        let base = if needs_brackets { bracketed(base) } else { base };
        // In `x'_1` the subscript belongs to x.
        let (base, primes) = if base == [ordinary('′')] { (Row::new(), primes + 1) } else { (tidy(base), primes) };
        Ok(vec![Node::Scripts(Box::new(Scripts { base, sub, sup, primes, is_stacked }))])
    }

    fn group(&mut self, grouping: Grouping) -> Result<Row, Error> {
        let layout = match grouping {
            Grouping::Normal | Grouping::LeftRight(..) => return self.braces(&grouping),
            Grouping::Array(columns) => array(&columns),
            Grouping::Matrix { alignment } | Grouping::SubArray { alignment } => {
                array(&[ArrayColumn::Column(alignment)])
            }
            Grouping::Cases { left: true } => Layout::Cases,
            Grouping::Cases { left: false } => {
                let body = self.grid(array(&[ArrayColumn::Column(ColumnAlignment::Left)]))?;
                return Ok(vec![Node::Fenced { open: None, body, close: Some('}'), grows: true }]);
            }
            Grouping::Equation { .. } | Grouping::Gather { .. } | Grouping::Gathered | Grouping::Multline => {
                Layout::Gathered
            }
            _ => Layout::Aligned,
        };
        self.grid(layout)
    }

    fn braces(&mut self, grouping: &Grouping) -> Result<Row, Error> {
        let row = self.row()?;
        self.events.next_if_eq(&Event::End).ok_or_else(incomplete)?;
        Ok(match (grouping, &row[..]) {
            (&Grouping::LeftRight(open, close), _) => vec![Node::Fenced { open, body: tidy(row), close, grows: true }],
            // `1{,}000`
            (_, [Node::Symbol(sign, Class::Punctuation)]) => vec![Node::Text(sign.to_string())],
            _ if has_over(&row) => tidy(row),
            _ => row,
        })
    }

    fn grid(&mut self, mut layout: Layout) -> Result<Row, Error> {
        let mut rows: Vec<Vec<Row>> = vec![Vec::new()];
        // That of `dcases` or `smallmatrix` is for every cell.
        let is_matrix = matches!(layout, Layout::Cases | Layout::Array { .. });
        let style = match self
            .events
            .next_if(|event| is_matrix && matches!(event, Event::StateChange(StateChange::Style(_))))
        {
            Some(Event::StateChange(StateChange::Style(style))) => Some(style),
            _ => None,
        };
        let mut rules = Vec::new();
        let mut cell = Row::new();
        loop {
            cell.extend(self.row()?);
            let flow = match self.events.next().ok_or_else(incomplete)? {
                Event::EnvironmentFlow(EnvironmentFlow::StartLines { .. }) => {
                    rules.push(0);
                    continue;
                }
                Event::EnvironmentFlow(flow) => Some(flow),
                _ => None,
            };
            if flow != Some(EnvironmentFlow::Alignment) && (flow.is_some() || rows.len() > 1) {
                cell.extend(self.tag.take().into_iter().flat_map(tag_nodes));
            }
            let line = rows.len();
            let whole = tidy(std::mem::take(&mut cell));
            rows[line - 1].push(match style {
                Some(style) if !whole.is_empty() => vec![Node::Style(style, whole)],
                _ => whole,
            });
            match flow {
                Some(EnvironmentFlow::NewLine { horizontal_lines, .. }) => {
                    rules.extend(horizontal_lines.first().map(|_| line));
                    rows.push(Vec::new());
                }
                Some(_) => {}
                None => break,
            }
        }
        while rows.pop_if(|last| last.iter().all(Row::is_empty)).is_some() {}
        if let Layout::Array { row_rules, .. } = &mut layout {
            *row_rules = rules;
        }
        // `eqnarray` gives the relation a column of its own.
        let has_lone_relation = |cells: &&mut Vec<Row>| matches!(&cells[..], [_, middle, _] if matches!(middle[..], [Node::Symbol(_, Class::Relation)]));
        for cells in rows.iter_mut().filter(|cells| layout == Layout::Aligned && has_lone_relation(cells)) {
            let right = cells.pop().unwrap_or_default();
            cells[1].extend(right);
        }
        Ok(match (&layout, rows.len()) {
            (_, 0) | (Layout::Aligned | Layout::Gathered, 1) => {
                let pairs = rows.iter().flat_map(|cells| cells.chunks(2)).map(<[Row]>::concat);
                pairs.filter(|pair| !pair.is_empty()).collect::<Vec<_>>().join(&Node::Space(2.0))
            }
            _ => vec![Node::Grid(layout, rows)],
        })
    }
}

/// pulldown-latex reports `\overline` as `\bar`.
fn is_wide(base: &[Node], sign: char) -> bool {
    match base {
        [Node::Text(text) | Node::Number(text)] => text.chars().count() > 1,
        [Node::Fraction { .. } | Node::Fenced { .. } | Node::Root { .. } | Node::Marked(..)] => sign == '‾',
        _ => base.len() > 1,
    }
}

fn ordinary(sign: char) -> Node {
    match sign {
        'µ' => Node::Symbol('μ', Class::Ordinary),
        'º' => Node::Symbol('°', Class::Ordinary),
        // Words in other scripts are shaped as text.
        '\u{c0}'..='\u{36f}' | '\u{400}'..='\u{1fff}' | '\u{3000}'..='\u{d7ff}' => Node::Text(sign.to_string()),
        _ => Node::Symbol(sign, Class::Ordinary),
    }
}

fn delimiter(sign: char, size: Option<DelimiterSize>, kind: DelimiterType) -> Node {
    let class = match kind {
        DelimiterType::Open => Class::Open,
        DelimiterType::Close => Class::Close,
        DelimiterType::Fence => Class::Ordinary,
    };
    size.map_or(Node::Symbol(sign, class), |size| Node::Big(sign, class, size as u8 + 1))
}

fn array(specification: &[ArrayColumn]) -> Layout {
    let (mut columns, mut column_rules) = (Vec::new(), Vec::new());
    for column in specification {
        match column {
            ArrayColumn::Column(ColumnAlignment::Left) => columns.push(Align::Left),
            ArrayColumn::Column(ColumnAlignment::Center) => columns.push(Align::Centre),
            ArrayColumn::Column(ColumnAlignment::Right) => columns.push(Align::Right),
            ArrayColumn::Separator(_) => column_rules.push(columns.len()),
        }
    }
    Layout::Array { columns, column_rules, row_rules: Vec::new() }
}

fn ems(length: Dimension) -> f32 {
    let unit = match length.unit {
        DimensionUnit::Em => 1.0,
        DimensionUnit::Mu => 1.0 / 18.0,
        DimensionUnit::Ex => 0.43,
        DimensionUnit::Mm => 0.26,
        DimensionUnit::Cm => 2.6,
        DimensionUnit::In => 6.6,
        DimensionUnit::Pc | DimensionUnit::Cc => 1.1,
        DimensionUnit::Pt | DimensionUnit::Bp | DimensionUnit::Dd => 0.09,
        DimensionUnit::Sp => 0.0,
    };
    let width = length.value * unit;
    if width.is_nan() { 0.0 } else { width.clamp(-1.0, 12.0) }
}

/// A relation's own sign with a stroke through it. LibreOffice draws no stroke over a sign, which would reverse its sense.
fn negated(row: &[Node]) -> Option<char> {
    let [Node::Symbol(sign, Class::Relation)] = row else { return None };
    unicode_normalization::char::compose(*sign, '\u{338}')
}
