//! What each drawn figure is about. It is said once for a figure, so that it holds for any method that lists it.

use std::sync::LazyLock;

use crate::diagnostic::{Report, Source};
use crate::yaml::{self, Fields};

const FIGURES: &str = include_str!("../../library/figures.yaml");

pub struct FigureSubject {
    figure: String,
    /// The method whose symbols it reads.
    pub method: String,
    /// The symbol whose value is read from it.
    pub read_for: Option<String>,
}

impl FigureSubject {
    pub fn of(figure: &str) -> Option<&'static Self> {
        static ALL: LazyLock<Vec<FigureSubject>> = LazyLock::new(|| read_all(&mut Report::default()));
        ALL.iter().find(|subject| subject.figure == figure)
    }
}

fn read_all(report: &mut Report) -> Vec<FigureSubject> {
    let Some(file) = yaml::load(&Source::new("library/figures.yaml", FIGURES), report).pop() else { return Vec::new() };
    let subjects = file.entries(report).iter().filter_map(|(figure, node)| {
        let mut fields = Fields::new(node, "a figure", report);
        let (method, read_for) = (fields.required("method"), fields.string("read_for"));
        fields.finish();
        Some(FigureSubject { figure: figure.value.clone(), method: method?.value, read_for })
    });
    subjects.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_file_of_figures_has_no_fault() {
        let report = &mut Report::default();
        assert!(!read_all(report).is_empty() && report.is_empty(), "{report:#?}");
    }
}
