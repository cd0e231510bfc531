//! Follows a working down the page, and keys in each line that has only numbers.

use solvebook_documents::prose::math::{Node, Row};
use solvebook_documents::prose::{Block, Inline, Table, plain};
use solvebook_documents::working::{Item, Working};

use crate::calculator::key;

#[derive(Default)]
pub struct Student {
    pub lines_keyed: usize,
    pub equations_tried: usize,
    pub faults: Vec<String>,
    /// The equations since "Putting in the values", which wait for their root.
    unsolved: Option<Vec<Row>>,
}

/// A printed result.
struct Reading {
    value: f64,
    /// How far a true line may fall from it.
    last_digit: f64,
}

impl Student {
    pub fn follow(working: &Working) -> Self {
        let mut student = Self::default();
        for item in working.sections.iter().flat_map(|section| &section.items) {
            match item {
                Item::Equation { row, .. } => student.line(row),
                Item::Table { table, .. } => student.table(table),
                Item::Text { blocks, .. } => student.text(blocks),
            }
        }
        student
    }

    fn text(&mut self, blocks: &[Block]) {
        for block in blocks {
            let Block::Paragraph(inlines) = block else { continue };
            maths_in(inlines).filter(|row| sides(row).len() > 1).for_each(|row| self.line(row));
        }
        if plain::blocks(blocks).ends_with("Putting in the values,") {
            self.unsolved = Some(Vec::new());
        }
    }

    /// A cell of working is followed by the cell of its result.
    fn table(&mut self, table: &Table) {
        let Some(column) = table.head.iter().position(|title| plain::inlines(title) == "Working") else { return };
        for cells in &table.rows {
            let row = cells[column..=column + 1].iter().flat_map(|cell| maths_in(cell));
            self.chain(&row.flat_map(|row| sides(row)).collect::<Vec<_>>());
        }
    }

    fn line(&mut self, row: &[Node]) {
        let sides = sides(row);
        self.chain(&sides);
        let Some(unsolved) = &mut self.unsolved else { return };
        let is_symbol = key(sides[0], &[]).is_none() && !sides[0].iter().any(is_arithmetic);
        match sides.iter().find_map(|side| reading(side)).filter(|_| is_symbol && !unsolved.is_empty()) {
            Some(root) => self.unsolved.take().iter().flatten().for_each(|row| self.equation(row, sides[0], &root)),
            None => unsolved.push(row.to_vec()),
        }
    }

    /// Each side that is all numbers must give the result that follows it.
    fn chain(&mut self, sides: &[&[Node]]) {
        for (index, side) in sides.iter().enumerate().filter(|(_, side)| reading(side).is_none()) {
            let result = sides[index + 1..].iter().find_map(|side| reading(side));
            let Some((keyed, result)) = key(side, &[]).zip(result) else { continue };
            self.lines_keyed += 1;
            if keyed.is_nan() || (keyed - result.value).abs() > 1.000_001 * result.last_digit {
                self.faults.push(format!("{} gives {keyed}, and not {}", plain::maths(side), result.value));
            }
        }
    }

    /// Its sides must cross, or touch, within a last digit of the printed root.
    fn equation(&mut self, row: &[Node], symbol: &[Node], root: &Reading) {
        let sides = sides(row);
        let both = |x: f64| key(sides[0], &[(symbol, x)]).zip(key(sides[sides.len() - 1], &[(symbol, x)]));
        let near = [-1.001, 0.0, 1.001].map(|digits| both(root.value + digits * root.last_digit));
        let Some(near) = near.into_iter().collect::<Option<Vec<_>>>() else { return };
        if key(sides[0], &[]).is_some() && key(sides[sides.len() - 1], &[]).is_some() {
            return;
        }
        self.equations_tried += 1;
        let crosses = near.iter().any(|(left, right)| left <= right) && near.iter().any(|(left, right)| left >= right);
        let touches = near.iter().any(|(left, right)| (left - right).abs() <= 1e-6 * left.abs().max(1.0));
        if !crosses && !touches {
            self.faults.push(format!("{} does not have the root {}", plain::maths(row), root.value));
        }
    }
}

fn maths_in(inlines: &[Inline]) -> impl Iterator<Item = &Row> {
    inlines.iter().filter_map(|inline| if let Inline::Math(row) = inline { Some(row) } else { None })
}

/// Up to any ", say 11".
fn sides(row: &[Node]) -> Vec<&[Node]> {
    let clause = row.split(|node| matches!(node, Node::Symbol(',', _))).next().unwrap();
    clause.split(|node| matches!(node, Node::Symbol('=', _))).collect()
}

fn is_arithmetic(node: &Node) -> bool {
    match node {
        Node::Scripts(scripts) => !scripts.sup.is_empty(),
        Node::Symbol(sign, _) => matches!(sign, '+' | '−' | '×'),
        _ => matches!(node, Node::Number(_) | Node::Fraction { .. } | Node::Root { .. }),
    }
}

/// None unless the side is one number, with perhaps a unit.
fn reading(side: &[Node]) -> Option<Reading> {
    let is_unit = |node: &Node| match node {
        Node::Space(width) => *width > 0.25,
        _ => matches!(node, Node::Symbol('°', _)),
    };
    let number = match side.split(is_unit).next()? {
        [Node::Fenced { body, .. }] if side.len() > 1 => body,
        number => number,
    };
    let size = if let [Node::Symbol('−', _), size @ ..] = number { size } else { number };
    let is_power_of_ten = |node: &Node| matches!(node, Node::Scripts(power) if power.base == [Node::Number("10".into())] && key(&power.sup, &[]).is_some_and(|power| power.fract() == 0.0));
    let (digits, scale) = match size {
        [Node::Number(digits)] => (digits.as_str(), 1.0),
        [Node::Number(digits), Node::Symbol('×', _), power] if is_power_of_ten(power) => {
            (digits.as_str(), key(&size[2..], &[])?)
        }
        [power] if is_power_of_ten(power) => ("1", key(size, &[])?),
        _ => return None,
    };
    // What follows a degree sign may be arithmetic: `90° − 30°`.
    let rest = &side[side.iter().position(is_unit).unwrap_or(side.len())..];
    if rest.iter().any(|node| matches!(node, Node::Symbol('+' | '−' | '×' | '/', _) | Node::Number(_))) {
        return None;
    }
    let (value, decimals) = (key(number, &[])?, digits.split_once('.').map_or(0, |(_, decimals)| decimals.len()));
    // A short result such as 6 is as good as 6.000.
    let fourth_figure = if value == 0.0 { 0.5 } else { libm::pow(10.0, libm::log10(value.abs()).floor() - 3.0) };
    Some(Reading { value, last_digit: (scale / libm::pow(10.0, decimals as f64)).min(fourth_figure) })
}
