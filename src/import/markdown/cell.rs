//! What was typed in a spreadsheet's cell, where TeX is the only way to write maths.

use solvebook_documents::prose::math;
use solvebook_engine::markup::{PieceKind, Syntax, scan};

use super::code;
use crate::import::rich::{Line, Look, Object, Rich};
use crate::import::tex;

pub fn lines_of_cell(typed: &str) -> Vec<Line> {
    let (mut lines, mut is_fenced) = (Vec::new(), false);
    let has_fences = typed.lines().filter(|line| line.trim_start().starts_with("```")).count() % 2 == 0;
    for text in typed.lines() {
        if has_fences && text.trim_start().starts_with("```") && text.matches('`').count() == 3 {
            is_fenced = !is_fenced;
            continue;
        }

        let style = if is_fenced { code::STYLE } else { "" }.to_owned();
        lines.push(Line { style, ..Line::new(Rich::plain(text)) });
    }
    let has_maths = with_maths(typed).letters().iter().any(|letter| letter.object.is_some());
    code::mark(&mut lines, !has_maths);
    let runs = lines.chunk_by(|a, b| a.style == b.style);
    let read = |run: &[Line]| -> Vec<Line> {
        if run[0].style == code::STYLE {
            return run.to_vec();
        }
        // A formula may run over several lines.
        let text = with_maths(&run.iter().map(Line::as_str).collect::<Vec<_>>().join("\n"));
        let lines =
            text.letters().split(|letter| letter.sign == '\n').map(|line| line.iter().cloned().collect::<Rich>());
        let line = |text: Rich| {
            let spaces = text.as_str().len() - text.as_str().trim_start().len();
            Line { indent: 60 * spaces.min(100) as i32, ..Line::new(text) }
        };
        lines.filter(|text| !text.is_blank()).map(line).collect()
    };
    runs.flat_map(read).collect()
}

fn with_maths(text: &str) -> Rich {
    let mut rich = Rich::default();
    for piece in scan(text, Syntax::Plain) {
        match piece.kind {
            PieceKind::Formula(formula)
                if (formula.is_display || !formula.tex.contains('\n'))
                    && !formula.tex.contains("{{ ")
                    && math::parse(formula.tex).is_ok_and(|equation| !equation.row.is_empty()) =>
            {
                let tex = tex::tidy(&formula.tex.replace('\n', " "));
                rich.push_object(Object::Maths { tex, is_display: formula.is_display }, &Look::default());
            }
            _ => rich.push(&text[piece.range], &Look::default()),
        }
    }
    rich
}
