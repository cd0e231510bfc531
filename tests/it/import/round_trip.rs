//! What is written to Word and imported again is what it was.

use serde_json::{Value, json};
use solvebook_documents::prose::math::{self, Node, Row, Style};
use solvebook_engine::markup::{PieceKind, Syntax, scan};

use super::{import, questions, set};
use crate::support::Course;

const SET: &str = r"
title: Springs and shafts
unit: 4
part_a:
  - question: Define the spring index $C$.
    answer: The ratio $C = D/d$, *about* **8**, at `C_1` or [more](https://example.org/a).
    marks: 2
    asked: [NOV/DEC 2011, MAY 2014]
    note: See the data book.
  - question: List two assumptions.
    answer: |
      1. Plane sections stay plane.
      2. The stress is elastic.
      3. State is uniform.
  - question: Is $5 * 2 more than a_b <c>?
  - question: Which is a unit of stress?
    choices: [newton, joule, '$\text{N/m}^2$', watt]
    answer: c
    explanation: It is force on area.
    marks: 1
  - question: Name those that are ductile.
    choices: [mild steel, grey cast iron, copper, none of these]
    answer: [a, c]
  - question: A flywheel controls the mean speed.
    choices: true or false
    answer: false
  - question: Stress is measured in ____, and strain in ____.
    blanks: [[pascals, Pa], nothing]
  - question: Pair each part with what it does.
    match: {Flywheel: evens out the speed, Governor: holds the mean speed, Clutch: connects two shafts}
    spare: [changes the ratio]
part_b:
  - question: |
      A shaft carries a torque. Derive

      $$\tau = \frac{16T}{\pi d^3}\tag{1}$$

      for it.
    answer: |
      Start from

      $$\frac{T}{J} = \frac{\tau}{r}$$

      | Section | $J$ |
      |---|---|
      | Solid | $\pi d^4/32$ |

      - One
        - Its half
      - Two
    marks: 13
    asked: [2017 SUMMER]
  - question: A rod is pulled.
    marks: 8
    parts:
      - {question: Find the stress., answer: Load on area.}
      - {question: The strain follows., answer: Stress on modulus.}
";

const FORMULAS: [&str; 46] = [
    r"\tau_{max} = K \frac{8WD}{\pi d^3}",
    r"\sigma_1^2 - \sigma_1 \sigma_2 \le \left(\frac{S_y}{n}\right)^2",
    r"\sqrt{a^2 + b^2} \ne \sqrt[3]{x}",
    r"\frac{1}{1 + \frac{1}{x}}",
    r"x_{i_j}^{2^n}",
    r"f'(x) + y'' - x_1'",
    r"30^\circ + 5\%",
    r"12.5 \times 10^{-3}\ \text{N/mm}^2",
    r"1\,000 \quad 2 \qquad 3",
    r"\sin \theta + \cos^2 \phi - \tan(\alpha + \beta)",
    r"\ln x + \log_{10} y + \exp(-kt)",
    r"\sec x \cdot \operatorname{inv} \varphi",
    r"\lim_{x \to 0} \frac{\sin x}{x} = 1",
    r"\max(a, b) \ge \min_i c_i",
    r"\sum_{i=1}^{n} x_i + \prod_k y_k",
    r"\int_0^L M \, dx = \oint p \, dV",
    r"\iint_A y^2 dA",
    r"\frac{\partial u}{\partial t} = \alpha \nabla^2 u",
    r"\dot{m} + \ddot{x} + \bar{y} + \hat{z} + \tilde{v} + \vec{F}",
    r"\overline{AB} + \underline{x} + \overrightarrow{OP} + \widehat{ABC}",
    r"\underbrace{a + b}_{n} + \overbrace{c}^{m}",
    r"\boxed{d = 6} + \cancel{x}",
    r"\overset{a}{=} \underset{b}{x}",
    r"\left[\frac{a}{b}\right] \left\{\frac{c}{d}\right\} \left|\frac{e}{f}\right|",
    r"\left. \frac{dy}{dx} \right|_{x=0}",
    r"[a, b) \cup \{c\} \cap |d|",
    r"\langle u, v \rangle + \lfloor x \rfloor + \lceil y \rceil",
    r"\binom{n}{k} = n!",
    r"\begin{pmatrix} 1 & 0 \\ -a & b \end{pmatrix}",
    r"\begin{vmatrix} a & b \\ c & d \end{vmatrix}",
    r"\begin{array}{lr} a & 10 \\ b & 2 \end{array}",
    r"f = \begin{cases} 1 & \text{if } x > 0 \\ 0 & \text{otherwise} \end{cases}",
    r"\begin{aligned} a &= b + c \\ &= d \end{aligned}",
    r"\begin{gathered} a = b \\ c = d \end{gathered}",
    r"\mathbf{F} = m \boldsymbol{\omega}",
    r"\mathcal{L} + \mathbb{R} + \mathfrak{g} + \mathsf{T} + \mathtt{x}",
    r"\mathrm{kg} \cdot \text{m s} + \textbf{safe} + \textit{if}",
    r"\Delta E \approx \Omega \pm \epsilon \mp \varepsilon",
    r"a \Rightarrow b \therefore c \because d \propto e \equiv f",
    r"x \in A \subset B, \forall y",
    r"1, 2, \ldots, n + \cdots + \infty",
    r"a : b ; c / d \div e * f",
    r"\text{50\% \& \$5 \{a\_b\}}",
    r"{}^{14}_{6}C",
    r"(a + b)^2 - [c]_0^1",
    r"a \phantom{+ b} c",
];

/// The set in `problems/a.yaml`, after it has been through Word.
fn through_word(course: &Course) -> Course {
    course.build("docx");
    let (again, run) = import("a.docx", course.bytes("out/a.docx"), &[]);
    // A question that had no answer before has none after, and the import may point that out.
    let run = run.succeeds();
    let mut warnings = run.stderr.lines().filter(|line| line.contains("warning:"));
    assert!(warnings.all(|line| line.contains("a_b <c>?` has no answer")), "{}", run.stderr);
    again.build("md");
    again
}

#[test]
fn a_set_has_the_same_questions_and_answers() {
    let course = Course::with_set(SET);
    let (before, after) = (set(&course, "a"), set(&through_word(&course), "a"));
    assert_eq!([&after["title"], &after["unit"]], [&before["title"], &before["unit"]]);
    assert_eq!(after["part_a"].as_array().unwrap().len(), 8);
    for (after, before) in questions(&after).as_array().unwrap().iter().zip(questions(&before).as_array().unwrap()) {
        assert_eq!(after, before);
    }
    assert_eq!(after["part_b"].as_array().unwrap().len(), 2);
}

/// The tree without what Word does not keep: whether brackets were to grow, and the size of a fraction.
fn as_word_keeps_it(row: &Row) -> Row {
    let mut kept = Row::new();
    for node in row {
        let mut node = node.clone();
        node.rows_mut().into_iter().for_each(|inner| *inner = as_word_keeps_it(inner));
        match node {
            Node::Fenced { open: Some(open), body, close: Some(close), .. } => {
                kept.push(Node::Fenced { open: Some(open), body, close: Some(close), grows: true });
            }
            Node::Style(Style::Display | Style::Text, body) => kept.extend(body),
            node => kept.push(node),
        }
    }
    kept
}

#[test]
fn every_kind_of_maths_comes_back_as_the_same_tree() {
    let entry = |tex: &&str| json!({"question": format!("Prove ${tex}$."), "answer": format!("So\n\n$${tex}$$")});
    let course = Course::with_set(
        &serde_yaml::to_string(&json!({"part_a": Value::from_iter(FORMULAS.iter().map(entry))})).unwrap(),
    );
    let found = questions(&set(&through_word(&course), "a"));
    assert_eq!(found.as_array().unwrap().len(), FORMULAS.len());
    let tree = |tex: &str| as_word_keeps_it(&math::parse(tex).unwrap().row);
    let mut changed = Vec::new();
    for (tex, question) in FORMULAS.iter().zip(found.as_array().unwrap()) {
        for text in [&question["question"], &question["answer"]].map(|text| text.as_str().unwrap()) {
            let pieces = scan(text, Syntax::Markdown).into_iter();
            let trees = pieces.filter_map(|piece| {
                if let PieceKind::Formula(formula) = piece.kind { Some(tree(formula.tex)) } else { None }
            });
            changed.extend((Vec::from_iter(trees) != [tree(tex)]).then(|| format!("{tex} became {text}")));
        }
    }
    assert!(changed.is_empty(), "{}", changed.join("\n"));
}

#[test]
fn a_paper_in_any_pattern_gives_its_questions_and_their_marks() {
    let short = |number: usize| json!({"id": format!("a{number}"), "question": format!("Define term {number}."), "answer": "It.", "co": "CO1", "level": "L1"});
    let long = |number: usize| json!({"id": format!("b{number}"), "question": format!("A shaft of $d_{number}$ turns. Find its stress."), "answer": "It.", "co": "CO2", "level": "L3"});
    let bank = json!({"part_a": [short(1), short(2)], "part_b": [long(1), long(2)]});
    for pattern in ["plain", "anna", "anna-16", "vtu", "msbte"] {
        let paper = format!(
            "kind: paper\ntitle: Test\npattern: {pattern}\nsections:\n  - {{marks: 2, questions: [bank/a1, bank/a2]}}\n  \
            - {{marks: 10, choice: either-or, questions: [bank/b1, bank/b2]}}"
        );
        let course = Course::with_files(&[
            ("problems/bank.yaml", &serde_yaml::to_string(&bank).unwrap()),
            ("problems/test.yaml", &paper),
        ]);
        course.run(&["build", "problems/test.yaml", "--format", "docx"]).succeeds();
        let (again, run) = import("test.docx", course.bytes("out/test.docx"), &[]);
        run.clean();
        let sets =
            again.files("problems").into_values().map(|bytes| questions(&serde_yaml::from_slice(&bytes).unwrap()));
        let found: Vec<Value> = sets.flat_map(|set| set.as_array().unwrap().clone()).collect();
        let asked =
            found.iter().flat_map(|question| question["parts"].as_array().cloned().unwrap_or(vec![question.clone()]));
        let wanted = [(short(1), 2), (short(2), 2), (long(1), 10), (long(2), 10)]
            .map(|(question, marks)| json!([question["question"], marks]));
        let mut asked = Vec::from_iter(asked.map(|question| json!([question["question"], question["marks"]])));
        asked.sort_by_key(|question| question[1].as_u64());
        assert_eq!(asked, wanted, "{pattern}");
    }
}
