//! Percent-encoding, for the links in pages and in Markdown.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const IN_PATH: AsciiSet = NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'_').remove(b'.');
/// The signs that give a web address its structure are kept. Brackets are not, since they would end a link in Markdown.
const IN_URL: AsciiSet = {
    let with_query = IN_PATH.remove(b':').remove(b'?').remove(b'#').remove(b'&').remove(b'=');
    with_query.remove(b'%').remove(b'+').remove(b'@').remove(b',').remove(b';').remove(b'!').remove(b'~')
};

/// A file's path or a question's id, as part of a link.
pub fn encode_path(path: &str) -> String {
    utf8_percent_encode(path, &IN_PATH).to_string()
}

/// A whole web address, which may be partly encoded already.
pub fn encode_url(url: &str) -> String {
    utf8_percent_encode(url, &IN_URL).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_address_keeps_the_signs_of_its_structure() {
        assert_eq!(encode_path("unit 4/τ_1#2?50%.pdf"), "unit%204/%CF%84_1%232%3F50%25.pdf");
        assert_eq!(encode_url("https://a.b/c%20d (e)?f=1&g#h"), "https://a.b/c%20d%20%28e%29?f=1&g#h");
    }
}
