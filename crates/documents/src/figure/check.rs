//! The engine reads a method without knowing which figures exist, so their names are checked here.

use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::library::Library;

use super::names;

/// Reports each unknown figure in a course's methods. It is a warning, since format 1 built such a course.
pub fn check_methods(library: &Library, report: &mut Report) {
    let known = names();
    for method in library.user_methods() {
        for name in
            method.figures.iter().map(|figure| &figure.name).filter(|name| !known.contains(&name.value.as_str()))
        {
            let warning =
                Diagnostic::warning(&name.span, format!("There is no figure named `{name}`, so it is left out."));
            let hint = "A method lists only drawn figures. A picture of your own goes under `figure:` in a problem.";
            report.push(warning.suggest(name, names()).hint(hint));
        }
    }
}
