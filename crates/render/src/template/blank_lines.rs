//! Takes out the blank lines that a template leaves round its tags and its empty values.
//!
//! Only the finished text shows them, and a course's template cannot be asked to avoid them, so this reads what has
//! been printed. It changes nothing but whitespace.

/// Markdown with no run of blank lines outside its code.
pub fn collapse_in_markdown(page: &str) -> String {
    let mut out = String::with_capacity(page.len());
    let mut open_fence: Option<&str> = None;
    for mut line in page.lines() {
        match open_fence {
            Some(_) if fence(line) == open_fence => open_fence = None,
            Some(_) => {}
            None if !line.trim().is_empty() => open_fence = fence(line),
            None if out.is_empty() || out.ends_with("\n\n") => continue,
            None => line = "",
        }
        out.extend([line, "\n"]);
    }
    out.trim_end().to_owned() + "\n"
}

/// The backticks of a line that opens or closes a block of code, which may stand in a list or a quotation.
fn fence(line: &str) -> Option<&str> {
    let marks = line.trim_start_matches(|c: char| c.is_ascii_digit() || " \t>-.".contains(c)).trim_end();
    (marks.len() >= 3 && marks.chars().all(|c| c == '`')).then_some(marks)
}

/// HTML with no blank line. The writer has spelt out those of an author's code.
pub fn remove_from_html(html: &str) -> String {
    html.lines().filter(|line| !line.trim().is_empty()).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::collapse_in_markdown;

    #[test]
    fn markdown_keeps_a_run_of_blank_lines_only_in_code() {
        assert_eq!(collapse_in_markdown("\n \na\n\n \n\nb\n\n"), "a\n\nb\n");
        for code in ["````\na\n```\n\n\nb\n````", "- ```\n  a\n\n\n  b\n  ```", "1. ```\n   a\n\n\n   b\n   ```"] {
            assert_eq!(collapse_in_markdown(&format!("{code}\n\n\n\nc")), format!("{code}\n\nc\n"));
        }
    }
}
