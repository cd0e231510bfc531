//! What a Word file holds.

use std::collections::BTreeSet;

use roxmltree::Document;

use super::{W, WordFile, child, text_in, value};
use crate::pages::with_text;
use crate::support::Course;
use crate::templates::sampler;

const SET: &str = "title: Springs
part_a:
  - {question: Define the rate., answer: The load for a unit deflection., marks: 2, asked: [Nov 2011]}
  - question: Which is a unit of stress?
    choices: [newton, joule, pascal, watt]
    answer: pascal
    marks: 1
part_b:
  - id: tie
    question: A tie carries 12345 N on 150 mm².
    parts:
      - {question: Find the stress., given: {F: 12345 N, A: 150 mm^2}, steps: [sigma = F/A], find: [sigma], marks: 4}
      - {question: Why is it round?, answer: Drawing is inexpensive., marks: 2}
";

fn word_file(course: &Course, stem: &str) -> WordFile {
    course.build("docx");
    WordFile::of(course, stem)
}

/// An equation's objects with their settings, and its text: `f(num(a) den(b))`. Text that is upright is in quotes.
fn outline(node: roxmltree::Node) -> String {
    let name = node.tag_name().name();
    let has = |wanted: &str| node.descendants().any(|inner| inner.has_tag_name(wanted));
    let inside = || Vec::from_iter(node.children().map(outline).filter(|each| !each.is_empty())).join(" ");
    match node.attributes().next() {
        _ if name == "r" && text_in(node).is_empty() => String::new(),
        _ if name == "r" && (has("nor") || has("sty")) => format!("'{}'", text_in(node)),
        _ if name == "r" => text_in(node),
        _ if ["count", "plcHide", "cGpRule", "cGp"].contains(&name) => String::new(),
        _ if name.ends_with("Pr") || ["mcs", "mc", "oMath"].contains(&name) => inside(),
        Some(setting) => format!("{name}={}", setting.value()),
        None => format!("{name}({})", inside()),
    }
}

#[test]
fn each_kind_of_maths_is_the_object_that_word_has_for_it() {
    let samples = [
        (r"\frac{a}{b-2}", "f(num(a) den(b - 2))"),
        (r"5\ \text{N/mm}^2", "5 ' ' sSup(e('N/mm') sup(2))"),
        (r"x_1' + y_a", "sSubSup(e(x) sub(1) sup(′)) + sSub(e(y) sub(a))"),
        (r"\sqrt{a}\sqrt[3]{b}", "rad(degHide=1 deg() e(a)) rad(deg(3) e(b))"),
        (r"\sin 2x + 1", "func(fName('sin') e(2 x)) + 1"),
        (r"\lim_{x} f", "func(fName(limLow(e('lim') lim(x))) e(f))"),
        (r"\sum_{i}^{n} a b = c", "nary(chr=∑ limLoc=undOvr sub(i) sup(n) e(a b)) = c"),
        (r"\int M - 1", "nary(chr=∫ limLoc=subSup subHide=1 supHide=1 sub() sup() e(M)) - 1"),
        (r"\int -p + 1", "nary(chr=∫ limLoc=subSup subHide=1 supHide=1 sub() sup() e(- p)) + 1"),
        (r"a \not\in B \not< c \not\equiv d", "a ∉ B ≮ c ≢ d"),
        (r"\left[ (a) \right.", "d(begChr=[ endChr= e(d(e(a))))"),
        (r"\hat{a}\overline{bc}", "acc(chr=\u{302} e(a)) bar(pos=top e(b c))"),
        (r"\underbrace{a}_{n}", "limLow(e(groupChr(chr=⏟ pos=bot vertJc=top e(a))) lim(n))"),
        (r"\boxed{d}", "borderBox(e(d))"),
        (r"\cancel{d}", "borderBox(hideTop=1 hideBot=1 hideLeft=1 hideRight=1 strikeBLTR=1 e(d))"),
        (r"\textcolor{red}{\frac{a}{b}}", "f(color=FF0000 num(a) den(b))"),
        (r"\begin{pmatrix} a & b \end{pmatrix}", "d(e(m(mcJc=center mcJc=center mr(e(a) e(b)))))"),
        (
            r"\begin{cases} 1 & a \\ 0 \end{cases}",
            "d(begChr={ endChr= e(m(mcJc=left mcJc=left mr(e(1) e(a)) mr(e(0) e()))))",
        ),
        (r"a &= 1 \\ &= 2", "m(mcJc=right mcJc=left mr(e(a) e(= 1)) mr(e() e(= 2)))"),
        (r"a \\ b", "eqArr(e(a) e(b))"),
    ];
    let file = word_file(&with_text(&samples.map(|(tex, _)| format!("$${tex}$$")).join("\n\n")), "a");
    let document = Document::parse(file.document()).unwrap();
    let written = Vec::from_iter(document.descendants().filter(|node| node.has_tag_name("oMath")).map(outline));
    assert_eq!(written, samples.map(|(_, outline)| outline));
}

#[test]
fn a_long_equation_is_broken_into_lines() {
    let terms = Vec::from_iter((1..=24).map(|term| format!("{term}000 x_{{{term}}}")));
    let file = word_file(&with_text(&format!("$$y = {}$$", terms.join(" + "))), "a");
    assert!((3..=5).contains(&file.document().matches("<m:mr>").count()));
}

#[test]
fn styles_tell_a_question_from_its_answer_and_word_does_the_numbering() {
    let file = word_file(&Course::with_set(SET), "a");
    let paragraphs = file.paragraphs();
    for (style, start) in [
        ("Title", "Springs"),
        ("Heading1", "PART – A"),
        ("ShortQuestion", "1. Define the rate.  [2\u{a0}marks] (Nov\u{a0}2011)"),
        ("ShortAnswer", "The load for a unit deflection."),
        ("ShortQuestion", "2. Which is a unit of stress?  [1\u{a0}mark]"),
        ("Choice", "(a) newton (b) joule (c) pascal (d) watt"),
        ("LongQuestion", "1. A tie carries"),
        ("QuestionPart", "(ii) Why is it round?"),
        ("Answer", "Drawing is inexpensive."),
    ] {
        assert!(paragraphs.iter().any(|each| each.0 == style && each.1.starts_with(start)), "{start}: {paragraphs:#?}");
    }
    assert!(!file.document().contains(">2.") && !file.document().contains(">(ii)"));
}

#[test]
fn a_list_inside_an_answer_does_not_disturb_the_count_of_questions() {
    let question = "  - {question: Name two., answer: \"1. Coil\\n2. Leaf\\n   1. Full\"}\n";
    let paragraphs = word_file(&Course::with_set(&format!("part_a:\n{}", question.repeat(2))), "a").paragraphs();
    let texts = Vec::from_iter(paragraphs.iter().skip(2).map(|(_, text)| text.as_str()));
    assert_eq!(
        texts,
        ["1. Name two.", "1. Coil", "2. Leaf", "1. Full", "2. Name two.", "1. Coil", "2. Leaf", "1. Full"]
    );
}

#[test]
fn an_authors_text_stays_text_in_any_script() {
    let course = Course::with_set(
        "part_a:\n  - question: \"a < b & \\\"c\\\" r:id=\\\"rId1\\\" \\u0008\\uFFFF end\"\n    answer: See **விசை என்பது** or बल.",
    );
    let file = word_file(&course, "a");
    let document = Document::parse(file.document()).unwrap();
    assert!(text_in(document.root()).contains("a < b & "));
    let language = |words: &str| {
        let run = document.descendants().find(|node| node.has_tag_name("r") && text_in(*node).trim() == words).unwrap();
        let properties = child(run, "rPr").filter(|properties| child(*properties, "cs").is_some());
        properties.and_then(|properties| child(properties, "lang")?.attribute((W, "bidi")))
    };
    assert_eq!(["விசை என்பது", "बल", "or"].map(language), [Some("ta-IN"), Some("hi-IN"), None]);
    assert!(file.part("word/styles.xml").contains("w:cs=\"Nirmala UI\""));
}

#[test]
fn a_drawing_has_a_png_beside_it_and_keeps_to_the_line() {
    let svg = |width| {
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="96"><path d="M0 0h99v96z"/></svg>"#)
    };
    let course = with_text("![A wedge](small.svg)\n\n![](wide.svg)");
    course.write("problems/small.svg", svg(192));
    course.write("problems/wide.svg", svg(9600));
    let file = word_file(&course, "a");
    let document = Document::parse(file.document()).unwrap();
    let extents = document.descendants().filter(|node| node.has_tag_name("extent"));
    let sizes = Vec::from_iter(
        extents.map(|node| ["cx", "cy"].map(|side| node.attribute(side).unwrap().parse::<u32>().unwrap() / 36000)),
    );
    // Two inches by one, and the 162 mm between the margins.
    assert_eq!(sizes, [[50, 25], [161, 1]]);
    assert!(
        file.document().contains("descr=\"A wedge\"")
            && file.paragraphs().contains(&("Caption".into(), "A wedge".into()))
    );
    let count = |extension: &str| file.0.keys().filter(|path| path.ends_with(extension)).count();
    assert_eq!([count(".svg"), count(".png")], [2, 2]);
}

#[test]
fn a_papers_file_holds_no_answer() {
    let paper = "kind: paper\nsections:\n  - questions: [a/a1, a/tie]";
    let course = Course::with_files(&[("problems/a.yaml", SET), ("problems/test.yaml", paper)]);
    let (paper, key) = (word_file(&course, "test").all(""), WordFile::of(&course, "test-key").all(""));
    for answer in ["unit deflection", "82.3", "inexpensive"] {
        assert!(key.contains(answer) && !paper.contains(answer), "{answer}");
    }
    assert!(paper.contains("Why is it round?"));
}

#[test]
fn every_or_is_kept_with_the_question_after_it_and_every_page_is_numbered() {
    let course = sampler();
    course.build("docx");
    for stem in ["anna", "vtu"] {
        let file = WordFile::of(&course, stem);
        let document = Document::parse(file.document()).unwrap();
        let rows = Vec::from_iter(document.descendants().filter(|node| node.has_tag_name("tr")));
        let has = |row: &roxmltree::Node, name: &str| row.descendants().any(|node| node.has_tag_name(name));
        let ors = Vec::from_iter(rows.iter().filter(|row| text_in(**row).eq_ignore_ascii_case("or")));
        assert!(
            !ors.is_empty()
                && ors.iter().all(|row| has(row, "keepNext"))
                && rows.iter().all(|row| has(row, "cantSplit"))
        );
        assert!(file.all("word/footer").contains(" PAGE ") && file.all("word/footer").contains(" NUMPAGES "));
        assert!(file.document().contains("<w:pgSz w:w=\"11906\" w:h=\"16838\"/>"));
    }
}

#[test]
fn the_compact_layout_has_two_columns_on_the_paper_that_is_named() {
    let file = word_file(&Course::with_set(&format!("layout: compact\npaper: letter\n{SET}")), "a");
    assert!(
        file.document().contains("<w:pgSz w:w=\"12240\" w:h=\"15840\"/>")
            && file.document().contains("<w:cols w:num=\"2\"")
    );
}

#[test]
fn the_compact_layout_leaves_out_no_word_or_number() {
    let [ordinary, compact] = [sampler(), sampler()];
    compact.write("solvebook.yaml", compact.text("solvebook.yaml") + "layout: compact\n");
    ordinary.build("docx");
    compact.build("docx");
    for (stem, cover_words) in [("springs", vec!["notes", "study"]), ("anna-key", vec![])] {
        let [full, short] = [&ordinary, &compact].map(|course| BTreeSet::from_iter(WordFile::of(course, stem).words()));
        assert!(
            full.len() > 50 && full.difference(&short).all(|word| cover_words.contains(&&**word)),
            "{:?}",
            full.difference(&short)
        );
    }
}

#[test]
fn a_key_sets_the_marks_beside_the_words_of_a_question_that_ends_with_a_table() {
    let course = Course::with_files(&[
        (
            "problems/a.yaml",
            "part_a:\n  - {question: \"Fill it in.\\n\\n| a | b |\\n|-|-|\\n| 1 | |\", answer: Two., marks: 7}",
        ),
        ("problems/test.yaml", "kind: paper\nsections:\n  - questions: [a/a1]"),
    ]);
    let paragraphs = word_file(&course, "test-key").paragraphs();
    let boxed = Vec::from_iter(paragraphs.iter().filter(|(style, _)| style == "LongQuestion"));
    assert!(boxed.len() == 1 && boxed[0].1.ends_with("Fill it in.  7"), "{boxed:?}");
}

/// The rules that a schema cannot state.
pub fn assert_hangs_together(file: &WordFile) {
    let styles = Document::parse(file.part("word/styles.xml")).unwrap();
    let ids = Vec::from_iter(styles.descendants().filter_map(|node| node.attribute((W, "styleId"))));
    assert_eq!(ids.len(), BTreeSet::from_iter(&ids).len());
    let mut drawings = BTreeSet::new();
    for path in file.0.keys() {
        let (types, extension) = (file.part("[Content_Types].xml"), path.rsplit('.').next().unwrap());
        if extension != "xml" || !path.starts_with("word/") {
            assert!(types.contains(&format!("Extension=\"{extension}\"")), "{path}");
            continue;
        }
        assert!(types.contains(&format!("PartName=\"/{path}\"")), "{path}");
        let (folder, name) = path.rsplit_once('/').unwrap();
        for node in Document::parse(file.part(path)).unwrap().descendants() {
            if ["pStyle", "rStyle", "tblStyle", "basedOn", "next", "link"].contains(&node.tag_name().name()) {
                assert!(ids.contains(&node.attribute((W, "val")).unwrap()), "{node:?}");
            }
            assert!(!node.has_tag_name("docPr") || drawings.insert(node.attribute("id").unwrap().to_owned()));
            assert!(!node.has_tag_name("tc") || node.last_element_child().unwrap().has_tag_name("p"));
            if node.has_tag_name("tr") {
                let span = |cell| {
                    child(cell, "tcPr").and_then(|it| value(it, "gridSpan")).map_or(1, |span| span.parse().unwrap())
                };
                let spanned: usize = node.children().filter(|cell| cell.has_tag_name("tc")).map(span).sum();
                assert_eq!(spanned, child(node.parent().unwrap(), "tblGrid").unwrap().children().count());
            }
            for id in node.attributes().filter(|it| it.namespace().is_some_and(|name| name.ends_with("relationships")))
            {
                let list = Document::parse(file.part(&format!("{folder}/_rels/{name}.rels"))).unwrap();
                let named = list.descendants().find(|node| node.attribute("Id") == Some(id.value())).unwrap();
                let target = format!("{folder}/{}", named.attribute("Target").unwrap());
                assert!(named.has_attribute("TargetMode") || file.0.contains_key(&target), "{target}");
            }
        }
    }
}

#[test]
fn every_kind_of_document_is_written_whole_and_the_same_each_time() {
    let [first, second] = [sampler(), sampler()];
    first.build("docx,typ");
    second.run(&["build", "--format", "word"]).clean();
    let outputs = first.files("out");
    let stems = Vec::from_iter(outputs.keys().filter_map(|path| path.strip_suffix(".typ")));
    assert!(stems.len() > 25);
    for stem in stems {
        assert!(outputs[&format!("{stem}.docx")] == second.bytes(&format!("out/{stem}.docx")), "{stem}");
        assert_hangs_together(&WordFile::of(&first, stem));
    }
}

#[test]
fn the_settings_may_name_the_formats() {
    let course = Course::with_files(&[("problems/a.yaml", SET), ("solvebook.yaml", "formats: [docx]")]);
    course.run(&["build"]).clean();
    assert_eq!(Vec::from_iter(course.files("out").into_keys()), ["a.docx"]);
    course.build("md");
    assert!(course.has("out/a.md") && course.has("out/a.docx"));
    course.write("solvebook.yaml", "title: Springs\nformats: [pdf, doc]");
    for command in ["check", "build"] {
        course.run(&[command]).fails_with("`doc` is not a format").says("solvebook.yaml:2:").says("`docx`");
    }
}

#[test]
fn words_lock_files_and_a_lecturers_edits_are_left_alone() {
    let course = Course::with_set(SET);
    course.write("problems/~$a.docx", "lock");
    course.write("out/~$a.docx", "lock");
    course.build("docx");
    course.run(&["check"]).clean();
    course.write("out/a.docx", "edited in Word");
    course.write("problems/a.yaml", SET.replace("Springs", "Ties"));
    course.run(&["build", "--format", "docx"]).fails_with("has been changed since solvebook wrote it");
    assert_eq!([course.text("out/a.docx"), course.text("out/~$a.docx")], ["edited in Word", "lock"]);
}
