//! OMML, the equations of Word 2007 and later, as TeX.

use roxmltree::Node;

use crate::import::letters::in_font;
use crate::import::package::Element;
use crate::import::tex::{self, call, put};

/// Each accent, as a combining sign and as a spacing one, with its command for one letter and for several.
const ACCENTS: [(&str, &str, &str); 15] = [
    ("\u{302}^ˆ", "hat", "widehat"),
    ("\u{303}~˜", "tilde", "widetilde"),
    ("\u{304}\u{305}¯‾", "bar", "bar"),
    ("\u{307}˙", "dot", "dot"),
    ("\u{308}¨", "ddot", "ddot"),
    ("\u{20db}", "dddot", "dddot"),
    ("\u{20dc}", "ddddot", "ddddot"),
    ("\u{20d7}\u{20d1}→", "vec", "overrightarrow"),
    ("\u{20d6}\u{20d0}←", "overleftarrow", "overleftarrow"),
    ("\u{20e1}↔", "overleftrightarrow", "overleftrightarrow"),
    ("\u{301}´", "acute", "acute"),
    ("\u{300}`", "grave", "grave"),
    ("\u{306}˘", "breve", "breve"),
    ("\u{30c}ˇ", "check", "check"),
    ("\u{30a}˚", "mathring", "mathring"),
];

/// The TeX of an `oMath`. `None` unless all of it is understood.
pub fn from_omml(equation: Node) -> Option<String> {
    row(equation)
}

/// Its letters, with nothing to show how they stand.
pub fn plain_text(equation: Node) -> String {
    equation.descendants().filter(|node| node.name() == "t").filter_map(|node| node.text()).collect()
}

fn row(node: Node) -> Option<String> {
    let children: Vec<Node> = node.elements().filter(|child| !child.name().ends_with("Pr")).collect();
    // Word splits a run wherever it was edited, even within the name of a function.
    let are_alike = |a: &Node, b: &Node| {
        a.name() == "r" && b.name() == "r" && RunStyle::of(*a) == RunStyle::of(*b) && !is_space(*a) && !is_space(*b)
    };
    let mut tex = String::new();
    for group in children.chunk_by(are_alike) {
        put(&mut tex, &if group[0].name() == "r" { runs(group)? } else { element(group[0])? });
    }
    Some(tex)
}

/// Whether it is a run of words that only makes a gap.
fn is_space(run: Node) -> bool {
    RunStyle::of(run).is_words
        && plain_text(run).trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}').is_empty()
}

#[derive(PartialEq)]
struct RunStyle<'a> {
    is_words: bool,
    /// The command that gives its letters their look.
    command: Option<&'a str>,
    is_upright: bool,
    is_aligned: bool,
}

fn run_setting<'a, 'x>(run: Node<'a, 'x>, name: &str) -> Option<Node<'a, 'x>> {
    run.named("rPr").find_map(|properties| properties.child(name))
}

impl RunStyle<'_> {
    fn of(run: Node) -> Self {
        let is_on = |name: &str| run_setting(run, name).is_some_and(Element::is_on);
        let value = |name: &str| run_setting(run, name).and_then(|setting| setting.attr("val"));
        let command = match (is_on("nor"), value("scr"), value("sty")) {
            (true, ..) if is_on("b") => Some("textbf"),
            (true, ..) if is_on("i") => Some("textit"),
            (true, ..) => Some("text"),
            (_, Some("script"), _) => Some("mathcal"),
            (_, Some("fraktur"), _) => Some("mathfrak"),
            (_, Some("double-struck"), _) => Some("mathbb"),
            (_, Some("sans-serif"), _) => Some("mathsf"),
            (_, Some("monospace"), _) => Some("mathtt"),
            (.., Some("b")) => Some("mathbf"),
            (.., Some("bi")) => Some("boldsymbol"),
            _ => None,
        };
        Self { is_words: is_on("nor"), command, is_upright: value("sty") == Some("p"), is_aligned: is_on("aln") }
    }
}

fn element(node: Node) -> Option<String> {
    let part = |name: &str| node.child(name).map_or(Some(String::new()), row);
    Some(match node.name() {
        "f" => fraction(setting(node, "type"), &part("num")?, &part("den")?),
        "rad" => tex::root(&part("deg")?, &part("e")?),
        "sSub" | "sSup" | "sSubSup" => base(node)? + &tex::scripts(&part("sub")?, &part("sup")?),
        "sPre" => format!("{{}}{}{}", tex::scripts(&part("sub")?, &part("sup")?), tex::base(&part("e")?)),
        "d" => bracketed(node)?,
        "nary" => {
            let sign = tex::sign(sign_of(node, "chr", '∫')?);
            let is_over_integral = setting(node, "limLoc") == Some("undOvr") && sign.ends_with("int");
            let scripts = tex::scripts(&part("sub")?, &part("sup")?);
            let limits = if is_over_integral && !scripts.is_empty() { "\\limits" } else { "" };
            format!("{sign}{limits}{scripts} {}", part("e")?)
        }
        "func" => format!("{} {}", function_name(&part("fName")?), part("e")?),
        "limLow" => tex::stacked(&limit_name(part("e")?), &part("lim")?, ""),
        "limUpp" => tex::stacked(&part("e")?, "", &part("lim")?),
        "acc" => {
            let (sign, body) = (sign_of(node, "chr", '\u{302}')?, part("e")?);
            let (_, narrow, wide) = ACCENTS.iter().find(|(signs, ..)| signs.contains(sign))?;
            call(if plain_text(node).chars().count() > 1 { wide } else { narrow }, &[&body])
        }
        "bar" => call(if setting(node, "pos") == Some("top") { "overline" } else { "underline" }, &[&part("e")?]),
        "groupChr" => grouped(node, &part("e")?)?,
        "borderBox" => {
            let is_on = |name: &str| properties(node).is_some_and(|properties| properties.has_on(name));
            let is_struck = ["strikeH", "strikeV", "strikeBLTR", "strikeTLBR"].into_iter().any(is_on);
            call(if is_struck { "cancel" } else { "boxed" }, &[&part("e")?])
        }
        "phant" => phantom(node, &part("e")?),
        "box" => part("e")?,
        "m" => matrix(node)?,
        "eqArr" => {
            let lines = lines(node)?;
            tex::grid(if lines.iter().any(|line| has_columns(line)) { "aligned" } else { "gathered" }, "", &lines)
        }
        "del" | "moveFrom" => String::new(),
        "ins" | "moveTo" | "sdt" | "sdtContent" | "oMath" | "smartTag" | "hyperlink" => row(node)?,
        _ if plain_text(node).is_empty() => String::new(),
        _ => return None,
    })
}

fn properties<'a, 'x>(node: Node<'a, 'x>) -> Option<Node<'a, 'x>> {
    node.elements().find(|child| child.name().ends_with("Pr"))
}

fn setting<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    properties(node)?.value(name)
}

/// `None` if it is set to be empty.
fn sign_of(node: Node, name: &str, usual: char) -> Option<char> {
    setting(node, name).map_or(Some(usual), |sign| sign.chars().next())
}

fn base(node: Node) -> Option<String> {
    let Some(base) = node.child("e") else { return Some("{}".to_owned()) };
    let children: Vec<&str> = base.elements().map(Element::name).filter(|name| !name.ends_with("Pr")).collect();
    let tex = row(base)?;
    let is_whole = match children[..] {
        ["d"] => true,
        // Word raises only the closing bracket, where the brackets were typed as letters.
        _ => matches!(&*tex, ")" | "]"),
    };
    Some(if is_whole { tex } else { tex::base(&tex) })
}

fn text_of(run: Node) -> Option<String> {
    let is_on = |name: &str| run_setting(run, name).is_some_and(Element::is_on);
    let mut text = String::new();
    if ["vanish", "strike", "dstrike"].into_iter().any(is_on) || run.child("del").is_some() {
        return Some(text);
    }
    let font = run_setting(run, "rFonts").and_then(|fonts| fonts.attr("ascii")).unwrap_or("");
    for child in run.descendants() {
        match child.name() {
            "t" => text += &child.text().unwrap_or("").chars().map(|c| in_font(c, font)).collect::<Option<String>>()?,
            "sym" => {
                let code = char::from_u32(u32::from_str_radix(child.attr("char")?, 16).ok()?)?;
                text.push(in_font(code, child.attr("font")?)?);
            }
            "drawing" | "pict" | "object" => return None,
            _ => {}
        }
    }
    Some(text)
}

/// Runs that have one style.
fn runs(runs: &[Node]) -> Option<String> {
    let (style, texts) = (RunStyle::of(runs[0]), runs.iter().map(|run| text_of(*run)).collect::<Option<Vec<_>>>()?);
    let mut text = String::new();
    for (index, piece) in texts.iter().enumerate() {
        // A comma that has a run of its own is no part of a number, unless thousands follow it.
        let follows_comma = index > 0 && texts[index - 1] == "," && style.command.is_none();
        text += if follows_comma && piece.len() != 3 && piece.starts_with(char::is_numeric) { tex::GAP } else { "" };
        text += piece;
    }
    let piece = |text: &str| match style.command {
        _ if text.is_empty() => String::new(),
        _ if is_space(runs[0]) => tex::signs(text).replace("\\quad\\quad", "\\qquad"),
        Some(command) if style.is_words => tex::words(command, text),
        Some(command) => call(command, &[&tex::signs(text)]),
        None if style.is_upright => tex::upright(text),
        None => tex::signs(text),
    };
    // In an array of equations, an ampersand is where the lines are aligned.
    let is_in_array = runs[0].ancestors().nth(2).is_some_and(|holder| holder.name() == "eqArr");
    if is_in_array && !style.is_words && !runs.iter().any(|run| run_setting(*run, "lit").is_some()) {
        let start = if style.is_aligned { " &" } else { "" };
        return Some(start.to_owned() + &text.split('&').map(piece).collect::<Vec<_>>().join(" & "));
    }
    Some(piece(&text))
}

fn fraction(kind: Option<&str>, top: &str, bottom: &str) -> String {
    match kind {
        Some("lin" | "skw") => format!("{}/{}", tex::term(top), tex::term(bottom)),
        Some("noBar") => format!("\\genfrac{{}}{{}}{{0pt}}{{}}{{{}}}{{{}}}", tex::tidy(top), tex::tidy(bottom)),
        _ => call("frac", &[top, bottom]),
    }
}

/// `lim` and its like, however they were typed.
fn limit_name(tex: String) -> String {
    let name = function_name(&tex);
    if name.starts_with("\\operatorname") { tex } else { name }
}

fn function_name(tex: &str) -> String {
    let word = crate::import::pattern!(r"^\\(?:mathrm|text)\{([A-Za-z]+)\}|^([A-Za-z]{2,})").captures(tex);
    match word.as_ref().and_then(|found| Some((found.get(1).or(found.get(2))?.as_str(), found[0].len()))) {
        Some((name, end)) => tex::function(name) + &tex[end..],
        None => tex.to_owned(),
    }
}

fn bracketed(node: Node) -> Option<String> {
    let (open, close) = (sign_of(node, "begChr", '('), sign_of(node, "endChr", ')'));
    let inner: Vec<Node> =
        node.named("e").flat_map(Element::elements).filter(|child| !child.name().ends_with("Pr")).collect();
    match (open, &inner[..], close) {
        (Some('{'), [only], None) if only.name() == "eqArr" => return Some(tex::grid("cases", "", &lines(*only)?)),
        (Some('{'), [only], None) if only.name() == "m" && is_flush_left(*only) => {
            return Some(tex::grid("cases", "", &matrix_rows(*only)?));
        }
        (Some('('), [only], Some(')')) if setting(*only, "type") == Some("noBar") => {
            return Some(call("binom", &[&row(only.child("num")?)?, &row(only.child("den")?)?]));
        }
        _ => {}
    }
    let between = sign_of(node, "sepChr", '|').map(tex::sign).unwrap_or_default() + " ";
    let body = lines(node)?.join(&between);
    // Round what is no taller than a letter, plain brackets look the same and are easier to edit.
    let is_tall = node
        .descendants()
        .any(|inner| matches!(inner.name(), "f" | "nary" | "m" | "eqArr" | "rad" | "limLow" | "limUpp"));
    Some(match (open, close) {
        (Some(open @ ('(' | '[' | '{')), Some(close @ (')' | ']' | '}'))) if !is_tall => {
            let mut tex = tex::sign(open);
            put(&mut tex, &body);
            tex + &tex::sign(close)
        }
        _ => tex::fenced(open, &body, close),
    })
}

fn lines(node: Node) -> Option<Vec<String>> {
    node.named("e").map(row).collect()
}

fn has_columns(line: &str) -> bool {
    line.contains(" &")
}

fn matrix_rows(node: Node) -> Option<Vec<String>> {
    node.named("mr").map(|cells| Some(lines(cells)?.join(" & "))).collect()
}

/// A letter for each: `l`, `c` or `r`.
fn alignments(node: Node) -> String {
    let groups =
        properties(node).and_then(|properties| properties.child("mcs")).into_iter().flat_map(Element::elements);
    let letters = |group: Node| {
        let letter = match setting(group, "mcJc") {
            Some("left") => "l",
            Some("right") => "r",
            _ => "c",
        };
        letter.repeat(setting(group, "count").and_then(|count| count.parse().ok()).unwrap_or(1).min(64))
    };
    groups.map(letters).collect()
}

fn is_flush_left(matrix: Node) -> bool {
    matches!(&*alignments(matrix), "l" | "ll")
}

fn matrix(node: Node) -> Option<String> {
    let (rows, columns) = (matrix_rows(node)?, alignments(node));
    let width = node.named("mr").map(|cells| cells.named("e").count()).max().unwrap_or(0);
    Some(match &*columns {
        _ if columns == "rl".repeat(width.div_ceil(2)) && setting(node, "cGpRule").is_some() => {
            let rows: Vec<String> = rows.iter().map(|row| row.replace(" & \\qquad", " & ")).collect();
            tex::grid("aligned", "", &rows)
        }
        _ if !columns.contains(['l', 'r']) => tex::grid("matrix", "", &rows),
        _ => tex::grid("array", &format!("{{{columns:c<width$}}}"), &rows),
    })
}

fn grouped(node: Node, body: &str) -> Option<String> {
    let is_over = setting(node, "pos") == Some("top");
    Some(match (sign_of(node, "chr", '⏟')?, is_over) {
        ('⏞' | '︷', _) => call("overbrace", &[body]),
        ('⏟' | '︸', _) => call("underbrace", &[body]),
        // Where it is the sign that sits on the line, the text labels it.
        (sign, true) if setting(node, "vertJc") != Some("bot") => tex::stacked(&tex::sign(sign), body, ""),
        (sign, false) if setting(node, "vertJc") == Some("bot") => tex::stacked(&tex::sign(sign), "", body),
        ('→', true) => call("overrightarrow", &[body]),
        ('←', true) => call("overleftarrow", &[body]),
        (sign, true) => tex::stacked(body, "", &tex::sign(sign)),
        (sign, false) => tex::stacked(body, &tex::sign(sign), ""),
    })
}

fn phantom(node: Node, body: &str) -> String {
    let is_on = |name: &str| properties(node).is_some_and(|properties| properties.has_on(name));
    match properties(node).and_then(|properties| properties.child("show")).is_none_or(Element::is_on) {
        true => body.to_owned(),
        false if is_on("zeroWid") => call("vphantom", &[body]),
        false if is_on("zeroAsc") => call("hphantom", &[body]),
        false => call("phantom", &[body]),
    }
}
