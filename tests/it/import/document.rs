//! Writes small .docx files, and Equation Editor's objects.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

const SPACES: &str = r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
    xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
    xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
    xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
    xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
    xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office""#;
const RELATION: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/// List 1 runs `1.`, `(a)`, `(i)`. List 2 is the same, started again. List 3 has bullets, and list 4 runs `1.` by itself.
const NUMBERING: &str = r#"<w:abstractNum w:abstractNumId="0">
    <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
    <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%2)"/></w:lvl>
    <w:lvl w:ilvl="2"><w:start w:val="1"/><w:numFmt w:val="lowerRoman"/><w:lvlText w:val="(%3)"/></w:lvl></w:abstractNum>
    <w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="&#xf0b7;"/></w:lvl>
    <w:lvl w:ilvl="1"><w:numFmt w:val="bullet"/><w:lvlText w:val="o"/></w:lvl></w:abstractNum>
    <w:abstractNum w:abstractNumId="2">
    <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
    <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>
    <w:num w:numId="3"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="4"><w:abstractNumId w:val="2"/></w:num>"#;
/// `Asked` is numbered and bold through the style that it is based on.
const STYLES: &str = r#"<w:style w:styleId="Counted"><w:name w:val="Counted"/>
    <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr><w:rPr><w:b/></w:rPr></w:style>
    <w:style w:styleId="Asked"><w:name w:val="Asked"/><w:basedOn w:val="Counted"/></w:style>"#;

/// A PNG of one point.
pub fn png() -> Vec<u8> {
    use base64::Engine;
    let text = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
    base64::engine::general_purpose::STANDARD.decode(text).unwrap()
}

pub fn docx(body: &str) -> Vec<u8> {
    docx_with(body, &[])
}

/// Each file's name is its id. One such as `footnotes.xml` is given without its root.
pub fn docx_with(body: &str, files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, bytes: &[u8]| {
        zip.start_file(path, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    };
    let relation = |kind: &str, target: &str| {
        format!(r#"<Relationship Id="{target}" Type="{RELATION}/{kind}" Target="{target}"/>"#)
    };
    let rooted = |root: &str, xml: &str| format!("<w:{root} {SPACES}>{xml}</w:{root}>").into_bytes();
    let mut relations = String::new();
    for (name, bytes) in
        [("styles.xml", STYLES.as_bytes()), ("numbering.xml", NUMBERING.as_bytes())].iter().chain(files)
    {
        let kind = name.strip_suffix(".xml");
        let xml = kind.map(|kind| rooted(&kind.replace("header", "hdr"), str::from_utf8(bytes).unwrap()));
        add(&format!("word/{name}"), xml.as_deref().unwrap_or(bytes));
        relations += &relation(kind.unwrap_or("image"), name);
    }
    add("word/_rels/document.xml.rels", format!("<Relationships>{relations}</Relationships>").as_bytes());
    add(
        "_rels/.rels",
        format!("<Relationships>{}</Relationships>", relation("officeDocument", "word/document.xml")).as_bytes(),
    );
    add("word/document.xml", &rooted("document", &format!("<w:body>{body}</w:body>")));
    zip.finish().unwrap().into_inner()
}

/// A run with these properties: `<w:b/>`.
pub fn run(properties: &str, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let text = text.replace('\t', "</w:t><w:tab/><w:t>").replace('↵', "</w:t><w:br/><w:t>");
    format!(r#"<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>"#)
}

pub fn paragraph(content: &[&str]) -> String {
    let piece = |piece: &&str| {
        if piece.starts_with('<') && piece.contains(':') && piece.ends_with('>') {
            piece.to_string()
        } else {
            run("", piece)
        }
    };
    format!("<w:p>{}</w:p>", content.iter().map(piece).collect::<String>())
}

/// A paragraph for each line. `«…»` is bold, `#1.0 ` puts it in list 1 at level 0, and `#Asked ` gives it that style.
pub fn lines(text: &str) -> String {
    let line = |line: &str| {
        let (setting, words) = line.strip_prefix('#').and_then(|rest| rest.split_once(' ')).unwrap_or(("", line));
        let properties = match setting.split_once('.') {
            Some((list, level)) => format!(r#"<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list}"/></w:numPr>"#),
            None if setting.is_empty() => String::new(),
            None => format!(r#"<w:pStyle w:val="{setting}"/>"#),
        };
        let runs =
            words.split(['«', '»']).zip(["", "<w:b/>"].into_iter().cycle()).map(|(words, weight)| run(weight, words));
        format!("<w:p><w:pPr>{properties}</w:pPr>{}</w:p>", runs.collect::<String>())
    };
    text.lines().map(line).collect()
}

/// Cells have `|` between them, and `¶` between their paragraphs. `^` is merged with the cell above, and `<` with that on its left.
pub fn table(rows: &[&str]) -> String {
    let row = |row: &&str| {
        let texts: Vec<&str> = row.split('|').collect();
        let cell = |(index, text): (usize, &&str)| {
            let span = 1 + texts[index + 1..].iter().take_while(|next| **next == "<").count();
            let (merge, content) = match *text {
                "<" => return String::new(),
                "^" => ("<w:vMerge/>", String::new()),
                _ if text.starts_with("<w:") => ("", text.to_string()),
                _ => ("", lines(&text.replace('¶', "\n"))),
            };
            format!(r#"<w:tc><w:tcPr><w:gridSpan w:val="{span}"/>{merge}</w:tcPr>{content}<w:p/></w:tc>"#)
        };
        format!("<w:tr>{}</w:tr>", texts.iter().enumerate().map(cell).collect::<String>())
    };
    format!("<w:tbl>{}</w:tbl>", rows.iter().map(row).collect::<String>())
}

/// Two inches wide.
pub fn picture(id: &str) -> String {
    format!(
        r#"<w:r><w:drawing><wp:inline><wp:extent cx="1828800" cy="914400"/><a:blip r:embed="{id}"/></wp:inline></w:drawing></w:r>"#
    )
}

pub fn object(id: &str) -> String {
    format!(r#"<w:r><w:object><v:shape/><o:OLEObject ProgID="Equation.3" r:id="{id}"/></w:object></w:r>"#)
}

/// A compound file with one stream.
pub fn compound(stream: &str, content: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(stream).unwrap().write_all(content).unwrap();
    file.flush().unwrap();
    file.into_inner().into_inner()
}

pub fn equation_object(mtef: &[u8]) -> Vec<u8> {
    compound("Equation Native", &[&[28, 0, 0, 0, 0, 0, 0, 0, mtef.len() as u8][..], &[0; 19], mtef].concat())
}
