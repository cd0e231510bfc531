//! What stands within Word's paragraphs: equations, signs, pictures and changes. Nothing is lost in silence.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;

use super::document::{compound, docx, docx_with, equation_object, lines, object, paragraph, picture, png, run, table};
use super::word::clean;
use super::{import, printed_questions, questions, set};

fn maths(text: &str) -> String {
    format!("<m:r><m:t>{text}</m:t></m:r>")
}

/// An OMML object with these settings and these parts.
fn node(name: &str, settings: &[(&str, &str)], parts: &[(&str, &str)]) -> String {
    let settings: String = settings.iter().map(|(name, value)| format!(r#"<m:{name} m:val="{value}"/>"#)).collect();
    let part = |(name, content): &(&str, &str)| {
        format!("<m:{name}>{}</m:{name}>", if content.starts_with('<') { content.to_string() } else { maths(content) })
    };
    format!("<m:{name}><m:{name}Pr>{settings}</m:{name}Pr>{}</m:{name}>", parts.iter().map(part).collect::<String>())
}

#[test]
fn words_own_equations_become_tex() {
    let cube = maths("π") + &node("sSup", &[], &[("e", "d"), ("sup", "3")]);
    let half = node("f", &[], &[("num", "1"), ("den", "2")]);
    let sine = r#"<m:r><m:rPr><m:sty m:val="p"/></m:rPr><m:t>sin</m:t></m:r>"#;
    let cases = [
        (maths("τ=") + &node("f", &[], &[("num", "16T"), ("den", &cube)]), r"\tau = \frac{16T}{\pi d^3}"),
        (node("f", &[("type", "lin")], &[("num", "a+b"), ("den", "c")]), "(a+b)/c"),
        (node("rad", &[], &[("deg", "3"), ("e", "𝑥")]), r"\sqrt[3]{x}"),
        (node("sSubSup", &[], &[("e", "σ"), ("sub", "max"), ("sup", "2")]), r"\sigma_{max}^2"),
        (node("d", &[("begChr", "["), ("endChr", "]")], &[("e", &half)]), r"\left[\frac{1}{2}\right]"),
        (node("nary", &[], &[("sub", "0"), ("sup", "L"), ("e", "Mdx")]), r"\int_0^L Mdx"),
        (node("nary", &[("chr", "∑")], &[("sub", ""), ("sup", ""), ("e", "F")]), r"\sum F"),
        (node("func", &[], &[("fName", sine), ("e", "θ")]), r"\sin \theta"),
        (node("acc", &[("chr", "\u{307}")], &[("e", "m")]), r"\dot{m}"),
        (node("limLow", &[], &[("e", "lim"), ("lim", "x→0")]) + &maths("y"), r"\lim_{x\rightarrow 0} y"),
        (
            node("eqArr", &[], &[("e", "x&amp;=1"), ("e", "y&amp;=2")]),
            r"\begin{aligned} x & = 1 \\ y & = 2 \end{aligned}",
        ),
        (maths("5%+{a_b}$"), r"5\%+\{a\_b\}\$"),
    ];
    let body = cases
        .iter()
        .enumerate()
        .map(|(index, (xml, _))| paragraph(&[&format!("{}. Prove ", index + 1), &format!("<m:oMath>{xml}</m:oMath>")]));
    let found = clean(&body.collect::<String>());
    for (index, (_, tex)) in cases.iter().enumerate() {
        assert_eq!(found[index]["question"], format!("Prove ${tex}$"));
    }
}

#[test]
fn equation_editors_objects_become_tex_or_leave_a_marker() {
    // τ = T/r², as Equation Editor 3.0 and as MathType store it.
    let old: &[u8] = &[
        3, 1, 1, 3, 10, 10, 1, 2, 132, 0xc4, 3, 2, 134, b'=', 0, 3, 14, 0, 0, 1, 2, 131, b'T', 0, 0, 1, 2, 131, b'r',
        0, 3, 15, 0, 0, 11, 0x11, 1, 2, 136, b'2', 0, 0, 0, 0, 0, 0, 0,
    ];
    let new: &[u8] = &[
        5, 1, 0, 6, 0, b'D', 0, 1, 17, 1, b'F', 0, 10, 1, 0, 2, 4, 132, 0xc4, 3, b't', 2, 0, 134, b'=', 0, 3, 0, 11, 0,
        0, 1, 0, 2, 0, 131, b'T', 0, 0, 1, 0, 2, 0, 131, b'r', 0, 3, 0, 28, 0, 0, 11, 1, 1, 1, 0, 2, 0, 136, b'2', 0,
        0, 0, 0, 0, 0, 0,
    ];
    let files = [old, new, &old[..30]].map(equation_object);
    let names = ["a.bin", "b.bin", "c.bin"];
    let body: String =
        (0..3).map(|index| paragraph(&[&format!("{}. Prove ", index + 1), &object(names[index])])).collect();
    let (course, run) =
        import("bank.docx", docx_with(&body, &[0, 1, 2].map(|index| (names[index], &files[index][..]))), &[]);
    assert_eq!(run.says("An equation here cannot be read").says("bank.docx:3").stderr.matches("warning:").count(), 1);
    let proved = json!({"question": r"Prove $\tau = \frac{T}{r^2}$"});
    assert_eq!(questions(&set(&course, "bank")), json!([proved, proved, {"question": "Prove [equation]"}]));
}

#[test]
fn an_old_equation_keeps_its_accents_and_a_power_that_was_raised_by_hand() {
    // ẋ and then a small 2, nudged up by three points.
    let mtef = [3, 1, 1, 3, 10, 10, 1, 0x22, 131, b'x', 0, 6, 2, 0, 0, 11, 0x82, 128, 32, 136, b'2', 0, 0, 0];
    let file = docx_with(&paragraph(&["1. Find ", &object("a.bin")]), &[("a.bin", &equation_object(&mtef))]);
    let (course, run) = import("bank.docx", file, &[]);
    run.clean();
    assert_eq!(questions(&set(&course, "bank"))[0]["question"], r"Find $\dot{x}^2$");
}

#[test]
fn raised_lowered_and_symbol_font_letters_keep_their_meaning() {
    let [up, down] = ["superscript", "subscript"].map(|side| format!(r#"<w:vertAlign w:val="{side}"/>"#));
    let symbol = r#"<w:rFonts w:ascii="Symbol" w:hAnsi="Symbol"/>"#;
    let body = paragraph(&[
        "1. Is ",
        &run(symbol, "t"),
        &run(&down, "m"),
        &run(&down, "ax"),
        " \u{f0a3} 2 x 10",
        &run(&up, "-5 "),
        "at 20",
        &run(&up, "o"),
        " for ",
        r#"<w:r><w:sym w:font="Symbol" w:char="F073"/></w:r>"#,
        &run(&down, "1"),
        " and pV",
        &run(&up, "1.4"),
        "?",
    ]);
    assert_eq!(clean(&body)[0]["question"], r"Is $\tau_{\mathrm{max}}$ ≤ 2 x 10⁻⁵ at 20° for σ₁ and pV${}^{1.4}$?");
}

#[test]
fn what_is_markup_to_us_is_text_in_word() {
    let texts = [
        "Is $x$ worth $5 or $6, *dry* or _wet_ or **cold**?",
        "Is d<D & a_1 <b> b_2 ]]> [1](2) `x` &amp; ![a](b)?",
        "Is {{ W }} in C:\\new\\table, \\(x\\) or \\[y\\] or \\alpha?",
        "Is $$a$$ # b: 'c' | ~~d~~?",
    ];
    let body: String = (1..).zip(texts).map(|(number, text)| paragraph(&[&format!("{number}. {text}")])).collect();
    let (course, run) = import("bank.docx", docx(&body), &[]);
    run.clean();
    assert_eq!(printed_questions(&course), texts);
}

#[test]
fn pictures_are_written_beside_the_set_and_none_is_overwritten() {
    let old = |id: &str| {
        format!(r#"<w:r><w:pict><v:shape style="width:72pt"><v:imagedata r:id="{id}"/></v:shape></w:pict></w:r>"#)
    };
    let shape = "<w:r><w:drawing><wps:wsp/></w:drawing></w:r>";
    let body = lines("1. Find the load on the beam shown.")
        + &paragraph(&[&picture("a.png")])
        + &paragraph(&["2. Name this: ", &old("b.png"), &old("c.emf"), shape, shape]);
    let file = docx_with(&body, &[("a.png", &png()), ("b.png", &png()), ("c.emf", b"EMF")]);
    let (course, run) = import("bank.docx", &file, &[]);
    run.says("`[picture-3.emf]` stands in its place").says("A drawing made of Word's shapes cannot be imported");
    assert_eq!(
        questions(&set(&course, "bank")),
        json!([
            {"question": "Find the load on the beam shown.\n\n![](bank-pictures/picture-1.png){width=51mm}\n"},
            {"question": "Name this:\n\n![](bank-pictures/picture-2.png){width=25mm}\n\n[picture-3.emf][drawing]\n"},
        ])
    );
    assert_eq!(course.bytes("problems/bank-pictures/picture-3.emf"), b"EMF");
    course.build("pdf");
    std::fs::remove_file(course.path("problems/bank.yaml")).unwrap();
    course.write("problems/bank-pictures/picture-2.png", "Edited");
    course.run(&["import", "bank.docx"]).fails_with("picture-2.png` is there already");
    assert!(!course.has("problems/bank.yaml"));
}

#[test]
fn the_text_is_what_word_would_print_and_the_rest_is_kept_as_comments() {
    let sign = |kind: &str| format!(r#"<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>"#);
    let boxed = format!("<w:txbxContent>{}</w:txbxContent>", lines("Take it as steel."));
    let body = paragraph(&[
        "1. Is a load of ",
        "<w:del><w:r><w:delText>500</w:delText></w:r></w:del>",
        &format!("<w:ins>{}</w:ins>", run("", "750")),
        &run("<w:strike/>", " k"),
        &format!("<w:sdt><w:sdtPr/><w:sdtContent>{}</w:sdtContent></w:sdt>", run("", " N")),
        &run("<w:vanish/>", "Say no"),
        &format!("<w:moveFrom>{}</w:moveFrom>", run("", "safe")),
        &sign("begin"),
        "<w:r><w:instrText>REF rod</w:instrText></w:r>",
        &sign("separate"),
        " on the rod ",
        &sign("end"),
        &format!("<w:moveTo>{}</w:moveTo>", run("", "safe")),
        r#"<w:r><w:footnoteReference w:id="2"/></w:r><w:r><w:commentReference w:id="2"/></w:r>"#,
        "?",
        &format!(
            "<w:r><mc:AlternateContent><mc:Choice><w:drawing><wps:wsp>{boxed}</wps:wsp></w:drawing></mc:Choice><mc:Fallback><w:pict>{boxed}</w:pict></mc:Fallback></mc:AlternateContent></w:r>"
        ),
    ]);
    let note = |kind: &str, text: &str| format!(r#"<w:{kind} w:id="2">{}</w:{kind}>"#, lines(text));
    let files = [
        ("footnotes.xml", note("footnote", "See the data book.")),
        ("comments.xml", note("comment", "Too easy")),
        ("header.xml", lines("ME301")),
    ];
    let (course, run) =
        import("bank.docx", docx_with(&body, &files.each_ref().map(|(name, xml)| (*name, xml.as_bytes()))), &[]);
    run.says("A tracked deletion")
        .says("Struck-out text")
        .says("Hidden text")
        .says("A comment in the margin")
        .says("This text box");
    let wanted = json!([{"question": "Is a load of 750 N on the rod safe†?\n\nTake it as steel.\n", "note": "See the data book."}]);
    assert_eq!(questions(&set(&course, "bank")), wanted);
    for comment in ["# ME301", "# Deleted: 500", "# Struck out: k", "# Hidden: Say no", "# Comment: Too easy"] {
        assert!(course.text("problems/bank.yaml").contains(comment), "{comment}");
    }
}

#[test]
fn a_program_keeps_its_indentation() {
    let found =
        clean(&lines("1. What does this print?\nfor (i = 0; i < 2; i++) {\n    printf(\"%d\", *p);\n}\nAns: 11"));
    assert_eq!(
        found[0]["question"],
        "What does this print?\n\n```\nfor (i = 0; i < 2; i++) {\n    printf(\"%d\", *p);\n}\n```\n"
    );
}

#[test]
fn a_file_that_is_no_docx_or_is_too_much_says_what_to_do() {
    let whole = docx(&lines("1. Define creep."));
    let deep = docx(&format!("{}{}", "<w:sdt>".repeat(50_000), "</w:sdt>".repeat(50_000)));
    let files: [(&str, &[u8], &str); 7] = [
        ("bank.doc", &compound("WordDocument", b"old"), "save it as .docx"),
        ("bank.docx", &compound("EncryptedPackage", b"locked"), "with a password"),
        ("bank.doc", br"{\rtf1 Define creep.}", "it is an RTF document"),
        (
            "bank.odt",
            &super::workbook::zipped(&[("mimetype", "application/vnd.oasis.opendocument.text")]),
            "save it as .docx",
        ),
        ("bank.docx", &whole[..whole.len() / 2], "it is damaged"),
        ("bank.docx", &deep, "nested more than 200 deep"),
        ("bank.docx", &docx(&lines("Minutes of the meeting")), "no questions can be found in it"),
    ];
    for (name, bytes, words) in files {
        let (course, run) = import(name, bytes, &[]);
        run.fails_with(words);
        assert!(!course.has("problems"));
    }
}

/// Pieces of banks, in which each `@` is a word that stands nowhere else.
const PIECES: [&str; 44] = [
    "UNIT II – @",
    "UNIT I",
    "PART A (2 marks)",
    "PART B – @",
    "Answer ALL questions @",
    "ANSWER KEY",
    "References",
    "Multiple choice questions",
    "1. Define @.",
    "«2. What is @?» It is @ and so on.",
    "3. Which @ is it? (a) @ (b) @ (c) @ Ans: b",
    "4. (a) (i) Explain @. (8) (ii) Derive @. (8)",
    "Q5 Match the following @",
    "6. Attempt any TWO of the following @ (8)",
    "7. @ is ____ here.",
    "#1.0 State @ [16 marks] (MAY 2011)",
    "#1.1 @",
    "#1.1 «@»",
    "#1.2 Find @. (4)",
    "#3.0 @ *@* $@$",
    "#3.1 _@_ `@",
    "(b) Design @. (13)",
    "a) @\tb) @",
    "P. @\t1. @",
    "(OR)",
    "Ans: @",
    "Ans: (a) @",
    "Ans: P-1",
    "Ans: True. @",
    "1. b  2. @",
    "@ @.",
    "«@ @»",
    "«What @?»",
    "    if (@) { @; }",
    "- @ \\@ {{ @ }} <@>",
    "@\t@\t@",
    "= @↵> @↵| @",
    "Prepared by @",
    "No|Question|Answer|Marks|Faculty/1|Define @.|@|2|@/2|^|@|@|^/|@|||",
    "1|a|Explain @.|@|CO1/OR|<|<|<|</2|b|@¶@|8|@",
    "@|@/@|@",
    "A|@/B|@",
    "Question|A|B|Key|Unit|Topic/Is @?|@|@|@|@|@/Is @?|@||A|@|@",
    "1|@|2|@/3|a|4|b",
];

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(13), failure_persistence: None, max_shrink_iters: 60, ..Config::default() })]

    #[test]
    fn every_word_ends_in_the_set_and_the_set_can_be_checked(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 1..40)) {
        let xml = |piece: &&str| if piece.contains('/') && piece.contains('|') { table(&Vec::from_iter(piece.split('/'))) } else { lines(piece) };
        let body = pieces.iter().chain(&["UNIT V", "1. Define @."]).map(xml).collect::<String>();
        let words = Vec::from_iter((0..body.matches('@').count()).map(|index| format!("Zq{index}z")));
        let body: String = body.split('@').zip(words.iter().map(String::as_str).chain([""])).flat_map(<[&str; 2]>::from).collect();
        let (course, run) = import("bank.docx", docx(&body), &[]);
        let sets: String = course.files("problems").into_values().map(|bytes| String::from_utf8(bytes).unwrap()).collect();
        for word in &words {
            prop_assert!(sets.contains(word), "{word} is lost from\n{sets}\n{}", run.stderr);
        }
        prop_assert!(!sets.contains("# Not ") || run.stderr.contains("It is kept as a comment"));
        let check = course.run(&["check"]);
        prop_assert!(check.status == 0, "{sets}\n{}", check.stderr);
    }
}
