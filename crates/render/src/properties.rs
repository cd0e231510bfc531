//! What holds for any TeX and any text.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use pulldown_cmark::{Event, Parser};
use solvebook_documents::prose::{Block, Inline, Reader, math, plain};
use solvebook_engine::diagnostic::{Report, Source, Span};

use super::html::{HtmlWriter, Notation, Styling};
use super::markdown::MarkdownWriter;
use super::typ::TypstWriter;
use super::{docx, pdf, tex};

const TOKENS: &str = r##"a b x D 1 2.5 1,000 + - = < > / * | ( ) [ ] { } { } ^ _ ' , ; : . ! ? " # % & ~ @ τ ° ² √ é \\ \, \; \! \{ \} \| \% \$ \_
    \frac \dfrac \binom \sqrt \sqrt[3] \left( \right) \left. \right| \left\{ \middle| \big( \Bigg] \text{a} \text{"#/} \textbf{b} \mathrm \mathbf \mathbb \rm
    \sin \lim \sum \int \limits \alpha \times \le \to \not \circ \dots \quad \bar \vec \overline \underbrace \overset \underset \boxed \tag{1} \over
    \displaystyle \color{red} \hspace{1em} \substack \operatorname{f} \xrightarrow \pmod \langle \rangle \backslash \hline \surd \mathop \relax
    \phantom \choose \atop \fbox \colorbox{red} \cancelto \dddot \SI \si \num \qty \per \metre \ang \dv \dd \ce \pu -> \def\q \q \newcommand \intertext
    \xRightarrow \rule \char \verb \sideset \abs \AA ___"##;

fn formula() -> impl Strategy<Value = String> {
    let token = prop::sample::select(TOKENS.split_whitespace().collect::<Vec<_>>()).prop_map(str::to_owned);
    let token = prop_oneof![2 => token, 1 => "[a-z1-9]"];
    let frames = [
        "{A}",
        "\\frac{A}{B}",
        "{A}^{B}",
        "x_{A}B",
        "\\sqrt[A]{B}",
        "\\left(A\\right]B",
        "(A)B",
        "\\hat{A}",
        "\\boxed{A}B",
        "A B",
        "A B",
        "A B",
        "\\begin{aligned}A&B\\\\B&A\\end{aligned}",
        "\\begin{cases}A&B\\\\A\\end{cases}",
        "\\begin{array}{l|r}A&B\\\\\\hline A\\end{array}",
    ];
    token.prop_recursive(4, 16, 2, move |inner| {
        (prop::sample::select(frames.to_vec()), inner.clone(), inner).prop_map(|(frame, a, b)| {
            frame
                .chars()
                .map(|c| {
                    if c == 'A' {
                        format!(" {a} ")
                    } else if c == 'B' {
                        format!(" {b} ")
                    } else {
                        c.into()
                    }
                })
                .collect()
        })
    })
}

fn samples<S: Strategy>(strategy: S, count: usize) -> Vec<S::Value> {
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

/// Those of the random formulas that are not refused.
fn accepted() -> Vec<(String, math::Equation)> {
    let parsed = samples(formula(), 4000).into_iter().filter_map(|tex| Some((tex.clone(), math::parse(&tex).ok()?)));
    let accepted: Vec<_> = parsed.collect();
    assert!(accepted.len() > 1000);
    accepted
}

#[track_caller]
fn assert_written_soundly(typed: &str, blocks: &[Block]) {
    let written = TypstWriter {
        layout: Default::default(),
        width: 16.0,
        opening: String::new(),
        path_of: &mut |_| String::new(),
    }
    .blocks(blocks);
    let complaints = pdf::complaints(&format!("{}\n{written}", include_str!("../../../templates/prose.typ")), &[]);
    assert!(complaints.is_empty(), "{complaints:?}\n{typed}\n{written}");
    for (notation, styling) in [(Notation::MathMl, Styling::StyleSheet), (Notation::Tex, Styling::Inline)] {
        let page =
            HtmlWriter { notation, styling, width: 16.0, write_picture: &mut |_, _| String::new() }.blocks(blocks);
        assert!(roxmltree::Document::parse(&format!("<body>{page}</body>")).is_ok(), "{typed}\n{page}");
    }
    assert!(!plain::blocks(blocks).contains(|c: char| c.is_control() && c != '\n'), "{typed}");
    assert!(!MarkdownWriter { width: 16.0, path_of: &mut |_| String::new() }.blocks(blocks).contains('\u{fdd0}'));
}

#[test]
fn tex_is_refused_or_else_set_with_no_complaint() {
    for (tex, equation) in accepted() {
        let inline = Block::Paragraph(vec![Inline::Math(equation.clone().into_row())]);
        assert_written_soundly(&tex, &[inline, Block::Equation(equation)]);
    }
}

#[test]
fn an_equation_for_word_has_every_number_and_no_empty_box() {
    fn numbers(row: &[math::Node]) -> Vec<&str> {
        let mut found = Vec::new();
        for node in row {
            match node {
                math::Node::Number(digits) => found.push(digits.as_str()),
                _ => found.extend(node.rows().into_iter().flat_map(|row| numbers(row))),
            }
        }
        found
    }
    for (typed, equation) in accepted() {
        let xml = format!("<body xmlns:m=\"m\" xmlns:w=\"w\">{}</body>", docx::math::inline(&equation.row));
        let written = roxmltree::Document::parse(&xml).unwrap();
        let mut texts = written.descendants().filter(|node| node.is_text()).filter_map(|node| node.text());
        assert!(numbers(&equation.row).into_iter().all(|number| texts.any(|text| text == number)), "{typed}\n{xml}");
        assert!(!xml.contains("<m:e></m:e>"), "{typed}\n{xml}");
    }
}

#[test]
fn the_tex_that_is_written_survives_being_read_as_markdown() {
    for (typed, equation) in accepted() {
        let written = tex::write(&equation.into_row(), tex::Dialect::Markdown);
        let line = format!("${written}$ and ${written}$");
        let text = |event| match event {
            Event::Text(text) => text.to_string(),
            _ => String::new(),
        };
        assert_eq!(Parser::new(&line).map(text).collect::<String>(), line.replace(r"\\\ ", r"\\ "), "{typed}");
        assert!(math::parse(&written).is_ok(), "{typed}\n{written}");
    }
}

#[test]
fn any_text_is_set_with_no_complaint() {
    let marks = "* ** _ ` ``` $ $$ # - + = / // /* 1. > | |-| [ ] ( ) ![ ](http://a.b) < <a> \\ \\( \\) & &#0; @ ~ ' \" : ; . { } a é";
    let pieces: Vec<&str> =
        marks.split(' ').chain([" ", " ", "    ", "\n", "\n", "\n\n", "  \n", "\t", "\u{2028}"]).collect();
    let span = Span::new(&Source::new("", ""), 0..0);
    for pieces in samples(prop::collection::vec(prop::sample::select(pieces), 1..16), 2000) {
        let (text, report) = (pieces.concat(), &mut Report::default());
        let mut reader = Reader { files: None, report };
        let mut blocks = reader.blocks(&text, &span);
        blocks.push(Block::Heading(reader.inlines(&text, &span)));
        assert_written_soundly(&text, &blocks);
    }
}

#[test]
fn every_sign_of_arithmetic_and_every_label_reaches_the_page() {
    let openings =
        ["", "", "", "- 4", "+ 5", "> 6", ">= 7", "# of ", "(a) ", "(b) ", "(i) ", "(ii) ", "P. ", "Q. ", "3. ", "= "];
    let terms = ["x", "2", "(a)", "[b]", "10%", "30°", "σ'", "y_1", "(τ)_(max)", "____", "R&D", "a#"];
    let signs = ["*", "**", " * ", "*-", "**-", " - ", "<", ">", "/", "=", ", ", " ", "^", ": ", "   "];
    let pick = |list: &[&'static str]| prop::sample::select(list.to_vec());
    let line = (
        pick(&openings),
        pick(&terms[..9]),
        prop::collection::vec((pick(&signs), pick(&terms[..9])), 0..4),
        pick(&terms),
    );
    let span = Span::new(&Source::new("", ""), 0..0);
    for lines in samples(prop::collection::vec(line, 1..4), 3000) {
        let lines = lines.iter().map(|(opening, first, rest, last)| {
            format!(
                "{opening}{first}{} {last}",
                rest.iter().flat_map(|(sign, term)| [*sign, *term]).collect::<String>()
            )
        });
        let typed = lines.collect::<Vec<_>>().join("\n");
        // Two dashes make a list, and a number that is repeated is counted on.
        if typed.matches("- 4").count() > 1 || typed.matches("3. ").count() > 1 {
            continue;
        }
        let printed = plain::blocks(&Reader { files: None, report: &mut Report::default() }.blocks(&typed, &span));
        assert_eq!(printed.replace(char::is_whitespace, ""), typed.replace(char::is_whitespace, ""), "{typed}");
    }
}
