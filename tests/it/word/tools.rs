//! Other programs read the Word files.

use std::collections::HashSet;
use std::io::{Cursor, Read, Write};
use std::process::Command;

use super::reference::{letterhead, reference};
use crate::pages::maths::SAMPLES;
use crate::pages::{example, with_text};
use crate::support::{Course, is_installed};
use crate::templates::sampler;

/// Each would break the formula that LibreOffice makes of it, if it were written as it stands.
const AWKWARD_MATHS: &str = r#"$= 5$ $x =$ $\pm$ $\times$ $|x|$ $a)$ $]0, 1[$ $\{a$ $92\%$ $a\#b\&c$ $x^*$ $a_{+}$ ${}^{14}C$ $\sum$
$\left\lfloor x \right.$ $in + to$ $\text{a "b"}$ $5 - \times 3$ $\bigcup_i A$ $\frac{}{2}$ $\lim$ $\sin$ $\neg$ $a \le \ge b$"#;

/// A file with no more than this is opened as it is. Every question paper is one.
const FEW_FORMULAS: usize = 60;

fn word_files(course: &Course) -> Vec<String> {
    let paths = course.files("out").into_keys().filter(|path| path.ends_with(".docx"));
    paths.map(|path| course.path(&format!("out/{path}")).to_string_lossy().into_owned()).collect()
}

fn maths() -> Course {
    let course = with_text(&(SAMPLES.map(|(typed, ..)| typed).join("\n\n") + "\n\n" + AWKWARD_MATHS));
    course.build("docx");
    course
}

/// Each run of three elements or signs in a formula, with all Latin letters alike and all numbers alike.
fn patterns(formula: &str) -> Vec<String> {
    let pieces = formula.split('<').filter_map(|piece| match piece.split_once('>')? {
        (_, text) if text.starts_with(|c: char| c.is_ascii_digit()) => Some("1"),
        (_, text) if text.len() == 1 && text.starts_with(char::is_alphabetic) => Some("x"),
        (_, text) if !text.is_empty() => Some(text),
        (tag, _) => Some(tag).filter(|tag| {
            !matches!(
                tag.trim_start_matches('/').split(' ').next(),
                Some("m:r" | "m:t" | "m:rPr" | "w:rPr" | "w:rFonts")
            )
        }),
    });
    Vec::from_iter(pieces).windows(3).map(|three| three.join("<")).collect()
}

/// LibreOffice spends most of its time on formulas. So in a long document, one that has no new pattern becomes a word.
fn with_fewer_formulas(bytes: Vec<u8>, seen: &mut HashSet<String>) -> Vec<u8> {
    let (mut file, mut document) = (zip::ZipArchive::new(Cursor::new(&bytes)).unwrap(), String::new());
    file.by_name("word/document.xml").unwrap().read_to_string(&mut document).unwrap();
    let (is_long, mut kept, mut rest) =
        (document.matches("<m:oMath>").count() > FEW_FORMULAS, String::new(), &*document);
    while let Some(start) = rest.find("<m:oMath") {
        let close = if rest[start..].starts_with("<m:oMathPara>") { "</m:oMathPara>" } else { "</m:oMath>" };
        let (formula, known) = (&rest[start..start + rest[start..].find(close).unwrap() + close.len()], seen.len());
        seen.extend(patterns(formula));
        kept.extend([
            &rest[..start],
            if is_long && seen.len() == known { "<w:r><w:t>formula</w:t></w:r>" } else { formula },
        ]);
        rest = &rest[start + formula.len()..];
    }
    let mut copy = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..file.len() {
        let part = file.by_index(index).unwrap();
        if part.name().unwrap() != "word/document.xml" {
            copy.raw_copy_file(part).unwrap();
        }
    }
    copy.start_file("word/document.xml", zip::write::SimpleFileOptions::default()).unwrap();
    copy.write_all((kept + rest).as_bytes()).unwrap();
    copy.finish().unwrap().into_inner()
}

#[test]
fn libreoffice_opens_every_example_and_sets_it_properly() {
    if !is_installed("soffice", &["--version"]) || !is_installed("pdftotext", &["-v"]) {
        return;
    }
    let (courses, folder) = ([maths(), example("docx")], Course::empty());
    let (mut names, mut seen) = (Vec::new(), HashSet::new());
    // Files of one name, from different folders, must not give one PDF.
    for (index, path) in courses.iter().flat_map(word_files).enumerate() {
        names.push(format!("{index}-{}", path.rsplit(['/', '\\']).next().unwrap()));
        folder.write(&names[index], with_fewer_formulas(std::fs::read(path).unwrap(), &mut seen));
    }
    let profile = format!("-env:UserInstallation=file://{}", folder.path("profile").display());
    let mut command = Command::new("soffice");
    let output = command
        .args([&profile, "--headless", "--convert-to", "pdf"])
        .args(&names)
        .current_dir(folder.path(""))
        .output();
    assert!(output.unwrap().status.success() && names.len() > 40);
    for name in names {
        let pdf = folder.path(&name.replace(".docx", ".pdf"));
        let text =
            String::from_utf8(Command::new("pdftotext").arg("-layout").arg(pdf).arg("-").output().unwrap().stdout)
                .unwrap();
        let pages = Vec::from_iter(text.split_terminator('\u{c}'));
        // LibreOffice prints this sign where it cannot read a formula.
        assert!(!pages.is_empty() && !text.contains('¿'), "{name}: {:?}", text.lines().find(|line| line.contains('¿')));
        for (number, page) in (1..).zip(&pages) {
            let lines = Vec::from_iter(page.lines().map(str::trim).filter(|line| !line.is_empty()).rev());
            assert!(lines.len() > 1 && !lines[1].eq_ignore_ascii_case("or"), "{name}, page {number}");
            assert!(
                !text.contains("Page 1 of") || lines[0].contains(&format!("Page {number} of {}", pages.len())),
                "{name}: {}",
                lines[0]
            );
        }
    }
}

/// openxml-audit holds a file to the schemas and the rules of Microsoft's Open XML SDK.
#[test]
fn every_kind_of_document_keeps_the_rules_of_the_format() {
    let script = "import sys, openxml_audit
validator = openxml_audit.OpenXmlValidator()
for path in sys.argv[1:]:
    for error in validator.validate(path).errors: print(path, error)";
    if !is_installed("python3", &["-c", "import openxml_audit"]) {
        return;
    }
    let courses = [sampler(), sampler(), maths()];
    let marked = letterhead() + "<w:p><w:r><w:t>{{ body }}</w:t></w:r></w:p>";
    courses[1].write("college.docx", reference(&letterhead(), "<w:p/>", &marked));
    courses[1]
        .write("solvebook.yaml", courses[1].text("solvebook.yaml") + "word_reference: college.docx\nlayout: compact\n");
    courses.iter().for_each(|course| _ = course.build("docx"));
    let faults = |paths: Vec<String>| {
        let output = Command::new("python3").args(["-c", script]).args(paths).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    assert_eq!(faults(courses.iter().flat_map(word_files).collect()), "");
    // The validator does notice elements that are out of order.
    let disordered = "<w:p><w:pPr><w:jc w:val=\"left\"/><w:keepNext/></w:pPr></w:p>";
    courses[2].write("college.docx", reference(disordered, "<w:p/>", ""));
    courses[2].write("solvebook.yaml", "word_reference: college.docx");
    courses[2].build("docx");
    assert!(faults(word_files(&courses[2])).contains("keepNext"));
}
