//! `methods`: the library, for a terminal or as the Markdown reference.

mod describe;
mod page;

use std::sync::Arc;

use page::{Page, Style, code, link_to, typed};
use solvebook_documents::working::Phrase;
use solvebook_engine::diagnostic::{Diagnostic, Report, Source, Span, Text};
use solvebook_engine::library::{Library, Method};

use super::library_at;

pub fn run(name: Option<&str>, as_markdown: bool, report: &mut Report) -> String {
    let library = library_at(None, report);
    let mut page = Page::default();
    match name {
        Some(name) => {
            if let Some(method) = find(&library, name, report) {
                describe::method(&method, None, &mut page);
            }
        }
        None if as_markdown => reference(&library, &mut page, report),
        None => {
            let row = |method: &Arc<Method>| [method.name.clone().into(), typed(&method.title)];
            page.table(["Method", "For"], library.methods(report).iter().map(row).collect());
            page.paragraph(
                code("solvebook methods NAME").and(" shows a method's symbols and options, and a problem to paste."),
            );
        }
    }
    page.write(if as_markdown { Style::Markdown } else { Style::Terminal })
}

fn find(library: &Library, name: &str, report: &mut Report) -> Option<Arc<Method>> {
    let typed = Text::new(name, &Span::new(&Source::new("", name), 0..0));
    let mut faults = Report::default();
    let method = library.method(&typed, &mut faults);
    for fault in faults.iter() {
        // The name comes from the command line, and has no place in a file.
        report.push(Diagnostic { span: fault.span.clone().filter(|span| *span != typed.span), ..fault.clone() });
    }
    method
}

fn reference(library: &Library, page: &mut Page, report: &mut Report) {
    let methods = library.methods(report);
    page.heading(1, "Methods");
    page.paragraph(
        Phrase::from("Every method that a problem can name. ")
            .and(code("solvebook methods NAME"))
            .and(" shows one in the terminal. This page is made from the library: ")
            .and(code("solvebook methods --markdown > docs/methods.md"))
            .full_stop(),
    );
    page.paragraph(
        "A value may be typed in any unit of the same kind as the one shown. In a formula, a speed in rpm is an \
         angular speed, and a constant in square brackets has a unit. A method uses only the formulas that a problem needs.",
    );
    let row = |method: &Arc<Method>| [link_to(&method.name), typed(&method.title)];
    page.table(["Method", "For"], methods.iter().map(row).collect());
    for method in &methods {
        let parent =
            methods.iter().find(|other| method.extends.as_ref() == Some(&other.name) && other.name != method.name);
        describe::method(method, parent.map(Arc::as_ref), page);
    }
    page.heading(2, "Tables");
    page.paragraph(Phrase::from("Those marked as sizes can be named in ").and(code("adopt")).full_stop());
    let rows = library.tables(report).into_iter().map(|table| {
        let sizes = if table.sizes.is_some() { "yes" } else { "" };
        [code(&table.name), sizes.into(), table.source.as_deref().map(typed).into()]
    });
    page.table(["Table", "Sizes", "Source"], rows.collect());
}
