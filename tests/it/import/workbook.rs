//! Writes small .xlsx files.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATION: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

#[derive(Default)]
pub struct Tab<'a> {
    pub name: &'a str,
    /// Cells have `|` between them. `@42856` is a date, `#REF!` a formula that failed, and `<r>` opens styled text.
    /// `2@0.35` is shown as a percentage, `3@0.5` as a fraction, and `4@0.5` as a time.
    pub rows: &'a [&'a str],
    /// `D2:D4`
    pub merged: &'a [&'a str],
    pub is_hidden: bool,
    /// From 1.
    pub hidden_rows: &'a [usize],
}

pub fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, text) in files {
        zip.start_file(*path, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn xlsx(tabs: &[Tab]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, xml: String| {
        zip.start_file(path, SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    let relation = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{RELATION}/{kind}" Target="{target}"/>"#)
    };
    let (mut sheets, mut relations) = (String::new(), String::new());
    for (id, tab) in (1..).zip(tabs) {
        let state = if tab.is_hidden { "hidden" } else { "visible" };
        sheets += &format!(r#"<sheet name="{}" sheetId="{id}" state="{state}" r:id="r{id}"/>"#, tab.name);
        relations += &relation(id, "worksheet", &format!("worksheets/sheet{id}.xml"));
        add(&format!("xl/worksheets/sheet{id}.xml"), sheet(tab));
    }
    let listed =
        |relations: String| format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{relations}</Relationships>"#);
    add("_rels/.rels", listed(relation(1, "officeDocument", "xl/workbook.xml")));
    add("xl/_rels/workbook.xml.rels", listed(relations + &relation(0, "styles", "styles.xml")));
    let types = r#"<Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml"
        ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>"#;
    add("[Content_Types].xml", format!(r#"<Types xmlns="{PACKAGE}/content-types">{types}</Types>"#));
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATION}"><sheets>{sheets}</sheets></workbook>"#),
    );
    let formats = [0, 17, 9, 12, 20].map(|id| format!(r#"<xf numFmtId="{id}" applyNumberFormat="1"/>"#)).concat();
    add("xl/styles.xml", format!(r#"<styleSheet xmlns="{MAIN}"><cellXfs>{formats}</cellXfs></styleSheet>"#));
    zip.finish().unwrap().into_inner()
}

fn sheet(tab: &Tab) -> String {
    let cell = |place: String, text: &str| match text.split_once('@') {
        _ if text.is_empty() => String::new(),
        _ if text == "#REF!" => format!(r#"<c r="{place}" t="e"><v>{text}</v></c>"#),
        _ if text.parse::<f64>().is_ok() => format!(r#"<c r="{place}"><v>{text}</v></c>"#),
        _ if text.starts_with("<r>") => format!(r#"<c r="{place}" t="inlineStr"><is>{text}</is></c>"#),
        Some((style, value)) => format!(r#"<c r="{place}" s="{}"><v>{value}</v></c>"#, style.parse().unwrap_or(1)),
        None => format!(r#"<c r="{place}" t="inlineStr"><is><t>{}</t></is></c>"#, text.replace('&', "&amp;")),
    };
    let row = |(number, row): (usize, &&str)| {
        let cells = ('A'..).zip(row.split('|')).map(|(letter, text)| cell(format!("{letter}{number}"), text));
        let hidden = u8::from(tab.hidden_rows.contains(&number));
        format!(r#"<row r="{number}" hidden="{hidden}">{}</row>"#, cells.collect::<String>())
    };
    let rows: String = (1..).zip(tab.rows).map(row).collect();
    let merged: String = tab.merged.iter().map(|range| format!(r#"<mergeCell ref="{range}"/>"#)).collect();
    format!(r#"<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells></worksheet>"#)
}
