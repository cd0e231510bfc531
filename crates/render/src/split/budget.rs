//! How much maths GitHub sets on one page.
//!
//! Its script counts one for each formula and one for each `{` in it, and shows an error in place of every formula
//! after the page's total has passed the budget.

use pulldown_cmark::{Event, Options, Parser};

pub const BUDGET: usize = 2000;

pub fn parser(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES)
}

pub fn of_event(event: &Event) -> usize {
    match event {
        Event::InlineMath(tex) | Event::DisplayMath(tex) => 1 + tex.matches('{').count(),
        _ => 0,
    }
}

pub fn of_page(markdown: &str) -> usize {
    parser(markdown).map(|event| of_event(&event)).sum()
}

pub fn is_over(markdown: &str) -> bool {
    // Most pages are settled without being parsed.
    markdown.bytes().filter(|byte| matches!(byte, b'{' | b'$')).count() > BUDGET && of_page(markdown) > BUDGET
}
