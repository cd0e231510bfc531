//! TeX as authors type it.

use super::laid_out::{lay_out, letters};
use super::{markdown_of, with_text};

/// As typed, as written to Markdown, and the letters that the page then shows.
pub const SAMPLES: [(&str, &str, &str); 25] = [
    (r"$$\begin{alignat}{é} a &= 1 \end{alignat}$$", "$$a = 1$$", "𝑎=1"),
    (r"$\bar{x}_{1} = y_{2}$", r"$\bar{x} _ 1 = y_2$", "=𝑦2"),
    (r"$\frac{{a}}{b}$", r"$\frac{a}{b}$", "𝑎𝑏"),
    (r"\(K_s(a+b)\)", r"$K_s(a + b)$", "𝐾𝑠(𝑎+𝑏)"),
    (r"$ d<D*2 $", r"$d \lt D \ast 2$", "𝑑<𝐷∗2"),
    (r"$30^\circ + 5^{\circ}$", r"$30^\circ + 5^\circ$", "30°+5°"),
    (r"$x'_1 + y''^2$", r"$x_1^{\prime} + y^{\prime\prime 2}$", "𝑦"),
    (r"$τ_{max} ≤ 3\ \mathrm{N/mm²}$", r"$\tau_{max} \le 3\ \text{N/mm}^2$", "≤3N/mm2"),
    (r"$1\,000\ 000$", "$1\\text{\u{2009}}000\\ 000$", "1000000"),
    (r"$92% + 3\%$", r"$92\text{%} + 3\text{%}$", "92%+3%"),
    (r"$\text{for $x$ in \mu m}$", r"$\text{for }x\text{ in }\mu\text{m}$", "for𝑥in𝜇m"),
    (r"$\operatorname{inv}\phi$", r"$\mathop{\text{inv}}\phi$", "inv𝜙"),
    (r"$1, \dots, n + \dots + m$", r"$1,\ldots,n + \cdots + m$", "1,…,𝑛+⋯+𝑚"),
    (r"$\therefore a \because b$", r"$\therefore a \because b$", "∴𝑎∵𝑏"),
    (r"$\left[ a \right] \left\{ b \right.$", r"$\left[a\right]\left\lbrace b\right.$", "[𝑎]{𝑏"),
    (r"$[a](b), (0, 1]$", r"$[a] (b),(0,1]$", "[𝑎](𝑏),(0,1]"),
    (r"$\sqrt[n+1]{a; b, c}$", r"$\sqrt[{n + 1}]{a;b,c}$", "𝑎;𝑏,𝑐"),
    (r"${a \over b}$", r"$\frac{a}{b}$", "𝑎𝑏"),
    (r"the $n$th, x-$y$", r"the $n$<!-- -->th, x-<!-- -->$y$", "the𝑛th,x-𝑦"),
    (r"*see $x$ now*", r"*see* $x$ *now*", "see𝑥now"),
    (r"\[ \boxed{d = 6} \tag{2} \]", r"$$\boxed{d = 6}\qquad\text{(2)}$$", "𝑑=6(2)"),
    (r"$$a \\ b$$", r"$$\begin{gathered} a \\\ b \end{gathered}$$", "𝑎𝑏"),
    ("$$a &= 1 \\\\\n- b &= 2$$", r"$$\begin{aligned} a & = 1 \\\ -b & = 2 \end{aligned}$$", "𝑎=1−𝑏=2"),
    (
        r"\begin{align} a &= 1 \tag{i} \\ b &= 2 \end{align}",
        r"$$\begin{aligned} a & = 1\qquad\text{(i)} \\\ b & = 2 \end{aligned}$$",
        "(i)",
    ),
    (r"$$\begin{cases} 1 & x>0 \\ 0 \end{cases}$$", r"$$\begin{cases} 1 & x \gt 0 \\\ 0 \end{cases}$$", "1𝑥>00"),
];

#[test]
fn what_authors_type_reaches_each_format() {
    for (typed, written, shown) in SAMPLES {
        assert_eq!(markdown_of(typed), written);
        let course = with_text(typed);
        course.build("typ");
        let on_page = letters(&lay_out(&course.path("out/a.typ")));
        assert!(on_page.contains(shown), "{typed}: {on_page}");
    }
}

#[test]
fn prices_are_not_maths() {
    assert_eq!(markdown_of("From $5 and $6 to $7-$8, or US$ 9."), r"From \$5 and \$6 to \$7-\$8, or US\$ 9.");
    assert_eq!(markdown_of("It is $5 for each $x$."), r"It is <span>\$</span>5 for each $x$.");
}

#[test]
fn a_faulty_formula_is_an_error_at_its_line() {
    let deep = format!("${}x$", "\\hat".repeat(500) + " ");
    for (typed, words) in [
        (r"$a + \farc{1}{2}$", r"Did you mean `\frac`?"),
        (r"$\pid^2$", r"`\pi d`"),
        (r"$\text{a \nonesuch}$", r"`\nonesuch` is not a maths command"),
        (r"$\frac{a}{b$", "braces"),
        (r"$\left( a$", r"no `\right`"),
        (r"$a_b_c$", "two subscripts"),
        (r"$\frac{a}$", "Something is missing"),
        (r"$\tau = 3", "never closed"),
        (r"$$a = 3", "never closed"),
        (r"the stress \tau", "outside a formula"),
        (r"$\def\a{\a\a}\a$", "grows without end"),
        (r"$\charé$", "Type the character itself"),
        (&deep, "nested too deeply"),
    ] {
        with_text(&format!("Fine $x$.\n\n{typed}")).run(&["check"]).fails_with(words).says("a.yaml:5:");
    }
}
