//! What a person types is read once and reported at its own line, and what solvebook prints is never read again.

use crate::support::{Course, Run};

const TIE: &str = "kind: method
name: tie
title: Tie
find: [s]
options: {ends: {name: kind of end, values: [pinned], says: {pinned: The ends are pinned.}}}
symbols:
  P: {name: pull, unit: N}
  A: {name: area, unit: mm^2, tex: A_0}
  s: {name: stress, unit: MPa, heading: Direct stress}
relations:
  - {id: law, equation: s = P/A, text: The pull spreads evenly}
derivations:
  - name: stress
    title: Stress in a tie
    proves: law
    lines:
      - {text: Cut it across., tex: 'P = \\int s \\, dA'}
      - {equation: s = P/A}
";
const USES_TIE: &str = "part_b: [{question: Find the stress., method: tie, given: {P: 5 kN, A: 50 mm^2}}]";
const UNKNOWN: &str = "`\\sigmx` is not a maths command";

fn messages(run: &Run) -> Vec<&str> {
    run.stderr.lines().filter(|line| !line.starts_with('[')).collect()
}

/// `check` and `build` fail alike, with one error, on the line of `path` that holds the bad command.
#[track_caller]
fn assert_found_at_its_line(course: &Course, path: &str) {
    let line = course.text(path).lines().position(|line| line.contains("sigmx")).unwrap() + 1;
    let check = course.run(&["check", "--strict"]).fails_with(UNKNOWN).says(&format!("{path}:{line}:"));
    assert_eq!(check.stderr.matches(UNKNOWN).count(), 1, "{}", check.stderr);
    assert_eq!(messages(&course.run(&["build", "--format", "md"]).fails_with(UNKNOWN)), messages(&check));
}

#[test]
fn bad_tex_anywhere_in_a_method_is_found_whether_it_is_used_or_not() {
    let slips = [
        ("title: Tie", r"title: Tie $\sigmx$"),
        ("are pinned.", r"are pinned $\sigmx$."),
        ("name: pull", r"name: pull $\sigmx$"),
        ("tex: A_0", r"tex: \sigmx"),
        ("Direct stress", r"Direct $\sigmx$"),
        ("spreads evenly", r"spreads $\sigmx$ evenly"),
        ("Stress in a tie", r"Stress $\sigmx$"),
        ("Cut it", r"Cut $\sigmx$"),
        (r"\int s", r"\int \sigmx"),
    ];
    for set in [USES_TIE, "part_a: [{question: What is a tie?}]", "part_a: [{question: Derive it., derive: tie}]"] {
        let course = Course::with_files(&[("problems/a.yaml", set), ("problems/tie.yaml", TIE)]);
        course.run(&["check", "--strict"]).clean();
        for (right, wrong) in slips {
            course.write("problems/tie.yaml", TIE.replace(right, wrong));
            assert_found_at_its_line(&course, "problems/tie.yaml");
        }
    }
}

#[test]
fn bad_tex_in_a_method_that_only_extends_one_of_ours() {
    let method = "kind: method\nname: mine\nextends: spring-set\nsymbols:\n  W: {name: load $\\sigmx$}\n";
    let set = "part_b: [{question: Find it., method: mine, given: {k_1: 2 N/mm, k_2: 3 N/mm, W: 9 N}, find: [delta]}]";
    let course = Course::with_files(&[("problems/a.yaml", set), ("problems/mine.yaml", method)]);
    assert_found_at_its_line(&course, "problems/mine.yaml");
}

#[test]
fn bad_tex_in_a_table() {
    let table = "kind: table\nname: rods\ntitle: the rods\ncolumns: {code: text, d: mm}\n\
        sizes: {column: d, label: code, say: 'the rod {{ label }}'}\nrows:\n- [A1, 5]\n";
    for (right, wrong) in [("the rods", r"the $\sigmx$"), ("the rod {", r"$\sigmx$ {"), ("A1", r"$\sigmx$")] {
        let course = Course::with_set("part_a: [{question: What is a rod?}]");
        course.write("problems/rods.yaml", table.replace(right, wrong));
        assert_found_at_its_line(&course, "problems/rods.yaml");
    }
}

#[test]
fn bad_tex_in_an_authors_names_and_steps() {
    let set = "part_b:\n- question: Find it.\n  given: {P: 5 kN, A: 50 mm^2}\n  names: {P: pull}\n  steps:\n  \
        - equation: s = P/A\n    heading: Stress\n    text: It spreads evenly.\n";
    for word in ["pull", "Stress", "evenly"] {
        let course = Course::with_set(&set.replace(word, r"in $\sigmx$"));
        assert_found_at_its_line(&course, "problems/a.yaml");
        course.run(&["solve", "problems/a.yaml"]).fails_with(UNKNOWN);
    }
}

#[test]
fn a_picture_in_a_methods_sentence_is_printed_or_missed_by_check_too() {
    let method = TIE.replace("The pull spreads evenly", "'See ![the tie](tie.svg) here.'");
    let course = Course::with_files(&[("problems/a.yaml", USES_TIE), ("problems/tie.yaml", &method)]);
    course.run(&["check"]).fails_with("tie.svg");
    course.write("problems/tie.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>"#);
    course.build("md");
    assert!(course.text("out/a.md").contains("![the tie]"));
}

#[test]
fn the_longest_list_is_built_and_printed_whole() {
    let rates: Vec<String> = (0..1000).map(|index| (1 + index % 100).to_string()).collect();
    let course = Course::with_set(&format!(
        "part_b:\n- question: Springs of ${{{{ rates }}}}$ share a load.\n  method: spring-set\n  \
         options: {{arrangement: parallel}}\n  given: {{rates: '{} N/mm', W: 5050 N}}\n  find: [k, delta]\n",
        rates.join(", ")
    ));
    // 10 × (1 + 2 + … + 100) = 50500, and 5050/50500 = 0.1.
    let printed = course.run(&["solve", "problems/a.yaml"]).clean().stdout;
    let printed = printed.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(printed.matches(&format!("{} N/mm", rates.join(", "))).count(), 2);
    assert!(printed.contains(&rates.join(" + ")) && printed.contains("= 0.1 mm"), "{printed}");
    course.run(&["check", "--strict"]).clean();
    course.build("md,typ,html");
    let page = course.text("out/a.md");
    assert!(page.contains(&rates.join(r",\ ")) && page.contains(r"0.1\ \text{mm}"));
}

#[test]
fn solve_reports_a_formula_that_it_cannot_print_and_still_answers() {
    let set = r"part_b: [{id: p, question: Find $\sigmx$., given: {P: 5 kN, A: 50 mm^2}, steps: [s = P/A]}]";
    let run = Course::with_set(set).run(&["solve", "problems/a.yaml", "--json"]).fails_with(UNKNOWN);
    assert_eq!(run.problem("p")["values"]["s"]["text"].as_str().unwrap().split(' ').next(), Some("100"));
}

/// The statement as the Markdown has it, with plain spaces.
fn stated(question: &str) -> String {
    let set =
        format!("part_b:\n- question: 'START {question} END'\n  given: {{s: 350 N/mm^2, n: 2}}\n  steps: [t = s/n]\n");
    let course = Course::with_set(&set);
    course.build("md");
    let page = course.text("out/a.md").replace('\u{a0}', " ");
    page.split_once("START ").unwrap().1.split_once(" END").unwrap().0.to_owned()
}

#[test]
fn a_slot_in_maths_is_maths_however_the_formula_is_typed() {
    for typed in ["$s = {{ s }}$", "$ s = {{ s }} $", "$s = {{ s }} $", "$ s = {{s}} $", r"\(s = {{ s }}\)"] {
        assert_eq!(stated(typed), r"$s = 350\ \text{N/mm}^2$", "{typed}");
    }
    assert_eq!(stated("$ {{ n }} $"), "$2$");
    assert_eq!(stated(r"$x \text{ at {{ n }} ends}$"), r"$x\text{ at }2\text{ ends}$");
}

#[test]
fn a_slot_beside_a_price_or_in_code_is_not_maths() {
    assert_eq!(stated("It costs ${{ n }} or ${{ n }} each."), r"It costs \$2 or \$2 each.");
    assert_eq!(stated("Pay $5 for {{ n }} bars, in $ only."), r"Pay \$5 for 2 bars, in \$ only.");
    assert_eq!(stated("Type `{{ n }}` for {{ n }}."), "Type `{{ n }}` for 2.");
    assert_eq!(stated("$x^{{n}}$"), "$x^n$");
}

#[test]
fn a_broken_slot_is_warned_of_once_and_only_in_words() {
    let check = |question: &str| {
        let set = format!("part_b: [{{question: '{question}', given: {{W: 5 N, n: 2}}, steps: [t = W/n]}}]");
        Course::with_set(&set).run(&["check"]).succeeds()
    };
    assert_eq!(check(&"{W} and { n } ".repeat(8000)).stderr.matches("would be printed as it stands").count(), 2);
    check(r"Take $ \sqrt{W} $ and `{W}`.").clean();
}

#[test]
fn a_number_in_a_statement_matches_no_given_in_a_unit_that_only_starts_alike() {
    let check = |stated: &str| {
        let set = format!("part_b: [{{question: A bar is {stated} long., given: {{L: 5 mm}}, steps: [x = 2*L]}}]");
        Course::with_set(&set).run(&["check"])
    };
    check("5 mm").clean();
    check("5 m").says("The statement says 5 m, which matches no given.");
}

#[test]
fn signs_in_a_name_stay_text_in_the_sentences_that_hold_it() {
    let method = "kind: method\nname: tie\ntitle: Tie\noptions:\n  \
                  end: {name: '*kind of end', values: [plain*]}\n  \
                  grade: {values: ['_x_'], says: {other: 'It is of grade {{ value }}.'}}\nsymbols:\n  \
                  a: {name: width, unit: mm}\n  b: {name: 'NAME', unit: mm, range: 1 to 2 mm}\n  \
                  c: {name: '*extra', unit: mm, absent: 0}\n  e: {name: 'share*', unit: mm}\n\
                  relations:\n- equation: b = 2*a + c*e/a\nfind: [b]\n";
    let set = "part_b: [{method: tie, given: {a: 3 mm, e: 1 mm}, options: {end: plain*, grade: _x_}}]";
    for name in ["size {{ a }}", "cost in $", "size_", "*size"] {
        let method = method.replace("NAME", name);
        let course = Course::with_files(&[("problems/tie.yaml", &method), ("problems/a.yaml", set)]);
        let run = course.run(&["solve", "problems/a.yaml"]).succeeds();
        let shown = run.says(&format!("Here the {name} `b` comes out as 6 mm")).stdout.replace('\u{a0}', " ");
        for sentence in [
            &format!("Here the {name} b comes out as 6 mm, and it is usually 1 to 2 mm."),
            "leaves out the share*, since the question does not give the *extra.",
            "The *kind of end is plain*.",
            "It is of grade _x_.",
        ] {
            assert!(shown.contains(sentence), "no {sentence:?} in {shown}");
        }
        assert!(shown.to_lowercase().contains(&format!("1. {name}\n")), "{shown}");
        assert!(course.run(&["methods", "tie"]).stdout.contains(&format!("  {name}  ")));
    }
}

#[test]
fn a_statement_may_cut_a_unit_short_but_not_name_another() {
    let check = |stated: &str, given: &str| {
        let set = format!("part_b: [{{question: 'It is {stated}.', given: {{x: {given}}}, steps: [y = 2*x]}}]");
        Course::with_set(&set).run(&["check"])
    };
    for (stated, given) in [
        ("250 N·m", "250 N*m/mm"),
        ("**2 N·m**", "2000 N*mm"),
        ("20 mm square", "20 mm^2"),
        ("8 N for each 1 mm", "8 N/mm"),
    ] {
        check(stated, given).clean();
    }
    for (stated, given) in [("5 m", "5 min"), ("5 m", "5 mol")] {
        check(stated, given).says("matches no given");
    }
}
