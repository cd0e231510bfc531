//! What `figure:` names: the author's pictures, and drawn figures.

use solvebook_engine::diagnostic::{Diagnostic, Text, fold_name};
use solvebook_engine::solve::Solved;

use crate::figure::{self, Figure};
use crate::prose::{Block, Image, Inline, Reader};

#[derive(Default)]
pub struct Figures {
    pub pictures: Vec<Block>,
    /// `None` leaves the choice to the method.
    pub drawings: Option<Vec<&'static str>>,
}

impl Figures {
    pub fn read(names: &[Text], reader: &mut Reader) -> Self {
        let mut figures = Self::default();
        for name in names {
            if name.contains(['.', '/', '\\']) {
                let image = reader.files.and_then(|files| reader.report.keep(Image::load(name, files)));
                figures.pictures.extend(image.map(|image| Block::Figure { image, caption: Vec::new() }));
                continue;
            }
            let known = figure::names().into_iter().find(|known| fold_name(known) == fold_name(name));
            if known.is_none() && fold_name(name) != "none" {
                let error = Diagnostic::error(&name.span, format!("There is no figure named `{name}`."));
                let hint = "For a picture of your own, give its path, such as `shaft.png`.";
                reader.report.push(error.suggest(name, figure::names()).hint(hint));
            }
            figures.drawings.get_or_insert_default().extend(known);
        }
        figures
    }
}

pub fn of_solution(solved: &Solved, names: Option<&[&str]>) -> Vec<Figure> {
    if names == Some(&[]) { Vec::new() } else { figure::for_solution(solved, names.unwrap_or_default()) }
}

pub fn block(figure: Figure) -> Block {
    let image = Image::drawn(&figure.caption, figure.svg, figure.lettering, Some(figure.drawing));
    Block::Figure { image, caption: vec![Inline::Text(figure.caption)] }
}
