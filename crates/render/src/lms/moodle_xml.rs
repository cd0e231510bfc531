//! Pieces of Moodle XML that every type of question has.

use std::fmt::Write;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use crate::pictures::Attachment;

/// What stands inside a field of HTML. Each field holds the files that it shows.
pub fn html_content(html: &str, attachments: &[Attachment]) -> String {
    let mut xml = format!("<text><![CDATA[{}]]></text>", html.replace("]]>", "]]]]><![CDATA[>"));
    for Attachment { name, bytes, .. } in attachments {
        let content = BASE64_STANDARD.encode(bytes);
        _ = write!(xml, "\n<file name=\"{name}\" path=\"/\" encoding=\"base64\">{content}</file>");
    }
    xml
}

/// In a short answer, `*` would match anything.
pub fn wildcards_escaped(text: &str) -> String {
    text.replace('*', "\\*")
}
