//! Bytes as Notepad, Word and Excel save them, to clean text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::diagnostic::Fault;

const SAVE_AS_UTF8: &str = "In your editor choose Save As, and pick the encoding UTF-8.";

/// Text with no byte-order mark, `\n` for every line end, and accents joined to their letters.
pub fn decode(bytes: &[u8]) -> Result<String, Fault> {
    if let Some(program) = other_format(bytes) {
        let hint = "Paste its text into a plain editor, such as Notepad or VS Code, and save it from there.";
        return Err(Fault::new(format!("it is {program}, not plain text"), hint));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    if encoding == WINDOWS_1252
        && let Some(at) = other_script(bytes)
    {
        let message = format!("line {} is in an old Windows encoding for another script", line_at(bytes, at));
        return Err(Fault::new(message, SAVE_AS_UTF8));
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let Some(text) = text.filter(|text| !text.contains('\0')) else {
        return Err(Fault::new(damage(encoding, &bytes[mark..]), SAVE_AS_UTF8));
    };
    // Old DOS editors close a file with Ctrl-Z, and joining two files leaves a mark in the middle.
    let mut text = text.trim_end_matches('\u{1a}').to_owned();
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    }
    if !text.is_ascii() {
        text.retain(|c| c != '\u{feff}');
        if !is_nfc(&text) {
            text = text.nfc().collect();
        }
    }
    Ok(text)
}

fn other_format(bytes: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(&[u8], &str); 4] = [
        (b"PK\x03\x04", "a Word or Excel document"),
        (b"\xd0\xcf\x11\xe0", "a Word or Excel document"),
        (b"{\\rtf", "a Rich Text document"),
        (b"%PDF-", "a PDF"),
    ];
    SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)).map(|(_, name)| *name)
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(512)];
    let zeros_from = |start: usize| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count();
    if zeros_from(1) > head.len() / 8 {
        UTF_16LE
    } else if zeros_from(0) > head.len() / 8 {
        UTF_16BE
    } else if is_mostly_utf8(bytes) {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// UTF-8 with a few stray bytes must not be read as a code page: every ² and τ in it would turn to rubbish.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        stray += usize::from(!chunk.invalid().is_empty());
    }
    stray == 0 || sound > stray
}

fn damage(encoding: &'static Encoding, bytes: &[u8]) -> String {
    let sound = Encoding::utf8_valid_up_to(bytes);
    if encoding == UTF_8 && sound < bytes.len() {
        format!("line {} has a character in another encoding than the rest", line_at(bytes, sound))
    } else {
        "it is not plain text in UTF-8, UTF-16 or Windows-1252".to_owned()
    }
}

/// Western words never have four accented letters in a row, and words in Greek, Cyrillic or Chinese are all such bytes.
fn other_script(bytes: &[u8]) -> Option<usize> {
    bytes.windows(4).position(|run| run.iter().all(|byte| *byte > 0xa0) && run.iter().any(|byte| *byte != run[0]))
}

fn line_at(bytes: &[u8], offset: usize) -> usize {
    bytes[..offset].iter().filter(|byte| **byte == b'\n').count() + 1
}
