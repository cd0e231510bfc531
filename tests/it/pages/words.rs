//! What a reader sees in each format, as one run of words, numbers and signs. Punctuation and spacing are left out.
//!
//! Maths is read a letter at a time, and a power before a subscript, which is the order in which Typst sets them.

use std::fmt;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use roxmltree::Node;
use unicode_normalization::UnicodeNormalization;

use super::laid_out::{Kind, Page, Thing};

pub type Words = Vec<String>;

pub const PICTURE: &str = "▣";
const SIGNS: &str = "=+−×÷±<>≤≥≠≈%°▣";
const TEX_SIGNS: &str = "αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi \
    ρrho σsigma τtau ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΣSigma ΦPhi ΩOmega ×times ÷div ±pm <lt >gt \
    ≤le ≥ge ≠ne ≈approx °circ";
const TEX_FUNCTIONS: &str = "arccos arcsin arctan cos cosh cot exp ln log max min sec sin sinh tan tanh";

pub fn of_text(text: &str) -> Words {
    let letters: Vec<char> = text.chars().filter(|c| !matches!(c, '\u{200b}' | '\u{2060}')).collect();
    let (mut words, mut start) = (Words::new(), 0);
    while let Some(&first) = letters.get(start) {
        let is_digit = |at: usize| letters.get(at).is_some_and(char::is_ascii_digit);
        let goes_on = |at: &usize| match letters.get(*at) {
            Some('.') if first.is_ascii_digit() => is_digit(at + 1),
            _ if first.is_ascii_digit() => is_digit(*at),
            next => first.is_alphabetic() && next.is_some_and(|next| next.is_alphabetic()),
        };
        let end = start + 1 + (start + 1..).take_while(goes_on).count();
        let word: String = letters[start..end].iter().collect();
        if first.is_alphanumeric() || SIGNS.contains(first) {
            // A heading may be set in capitals, but `d` is not `D`.
            words.push(if end - start > 1 { word.to_lowercase() } else { word });
        }
        start = end;
    }
    words
}

/// Maths as text in which each letter is a word.
pub fn spelt_out(maths: &str) -> String {
    let spell = |c: char| match c {
        '∘' => " ° ".to_owned(),
        // Typst's italic letters are characters of their own.
        _ if c.is_alphabetic() => format!(" {} ", c.nfkc().collect::<String>()),
        _ => c.to_string(),
    };
    let pieces: Vec<String> = maths.split("Ans.").map(|piece| piece.chars().map(spell).collect()).collect();
    format!(" {} ", pieces.join(" Ans. "))
}

/// Without the running heads and feet, the entries of a list of contents, and the lettering of figures.
pub fn of_pages(pages: &[Page]) -> Words {
    /// In millimetres. No template sets its text nearer to the top or the foot of the paper.
    const MARGIN: f64 = 17.5;
    within_margin(pages, MARGIN)
}

/// As [`of_pages`], where the running heads and feet are within this many millimetres of the edge.
pub fn within_margin(pages: &[Page], margin: f64) -> Words {
    let mut runs: Vec<(Kind, String)> = Vec::new();
    for page in pages {
        let is_level = |a: &Thing, b: &Thing| (a.foot - b.foot).abs() < 0.01;
        let is_dot = |thing: &Thing| thing.kind == Kind::Text && thing.text == ".";
        let leaders =
            page.things.chunk_by(|a, b| is_dot(a) && is_dot(b) && is_level(a, b)).filter(|dots| dots.len() > 3);
        let leaders: Vec<&Thing> = leaders.map(|dots| &dots[0]).collect();
        let (mut picture, mut previous): (Option<&Thing>, Option<&Thing>) = (None, None);
        for thing in page.things.iter().filter(|thing| thing.kind != Kind::Shape) {
            let is_lettering = picture.is_some_and(|picture| {
                matches!(picture.kind, Kind::Picture { top } if (top..=picture.foot).contains(&thing.foot))
                    && (picture.left - 1.0..=picture.right).contains(&thing.left)
            });
            let is_running = !(margin..page.height - margin + 2.0).contains(&thing.foot);
            if is_lettering || is_running || leaders.iter().any(|leader| is_level(leader, thing)) {
                continue;
            }
            let touches = |last: &Thing| {
                is_level(last, thing) && last.kind == thing.kind && (last.right - thing.left).abs() < 0.01
            };
            match (thing.kind, runs.last_mut()) {
                (Kind::Picture { .. }, _) => {
                    picture = Some(thing);
                    runs.push((Kind::Text, PICTURE.to_owned()));
                }
                (_, Some((_, run))) if previous.is_some_and(touches) => run.push_str(&thing.text),
                (kind, _) => runs.push((kind, thing.text.clone())),
            }
            previous = Some(thing);
        }
    }
    runs.iter()
        .flat_map(|(kind, run)| if *kind == Kind::Maths { of_text(&spelt_out(run)) } else { of_text(run) })
        .collect()
}

pub fn of_markdown(markdown: &str) -> Words {
    let mut events = Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES);
    let (mut text, mut list_numbers) = (String::new(), Vec::new());
    while let Some(event) = events.next() {
        match event {
            Event::Text(words) | Event::Code(words) => text.push_str(&words),
            Event::InlineMath(tex) | Event::DisplayMath(tex) => text.push_str(&spelt_out(&tex_row(&mut &*tex))),
            Event::Html(html) => text.push_str(&without_tags(&html)),
            Event::Start(Tag::Image { .. }) => {
                events.find(|event| *event == Event::End(TagEnd::Image));
                text.push_str(PICTURE);
            }
            Event::Start(Tag::List(first)) => list_numbers.push(first),
            Event::End(TagEnd::List(_)) => _ = list_numbers.pop(),
            Event::Start(Tag::Item) => {
                if let Some(Some(number)) = list_numbers.last_mut() {
                    text.push_str(&format!(" {number} "));
                    *number += 1;
                }
            }
            _ => {}
        }
        text.push(' ');
    }
    of_text(&text)
}

/// HTML whose maths is TeX.
pub fn of_export(html: &str) -> Words {
    let text = without_tags(&html.replace("<img", &format!("{PICTURE}<img")));
    let text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&#39;", "'").replace("&amp;", "&");
    let text = ["\\(", "\\)", "\\[", "\\]"].iter().fold(text, |text, delimiter| text.replace(delimiter, "$"));
    let read = |(index, mut piece): (usize, &str)| match index % 2 {
        0 => of_text(piece),
        _ => of_text(&spelt_out(&tex_row(&mut piece))),
    };
    text.split('$').enumerate().flat_map(read).collect()
}

pub fn without_tags(html: &str) -> String {
    let pieces: Vec<&str> =
        html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect();
    pieces.join(" ")
}

/// Reads up to the brace that closes the row.
fn tex_row(tex: &mut &str) -> String {
    let mut row = String::new();
    while !tex.is_empty() && !take(tex, "}") {
        if take(tex, "_") {
            let subscript = tex_atom(tex);
            let power = if take(tex, "^") { tex_atom(tex) } else { String::new() };
            row += &format!(" {power} {subscript} ");
        } else if take(tex, "^") {
            row += &format!(" {} ", tex_atom(tex));
        } else if take(tex, " ") {
            row.push(' ');
        } else {
            row += &tex_atom(tex);
        }
    }
    row
}

fn tex_atom(tex: &mut &str) -> String {
    *tex = tex.trim_start();
    if take(tex, "{") {
        return format!(" {} ", tex_row(tex));
    }
    let is_command = take(tex, "\\");
    let letters = if is_command { tex.bytes().take_while(u8::is_ascii_alphabetic).count() } else { 0 };
    let name;
    (name, *tex) = tex.split_at(letters.max(tex.chars().next().map_or(0, char::len_utf8)));
    let mut argument = || {
        let inside;
        (inside, *tex) = tex.split_once('}').unwrap();
        inside[1..].to_owned()
    };
    match name {
        "-" => "−".to_owned(),
        _ if !is_command => name.to_owned(),
        "text" | "textbf" | "textit" => format!(" {} ", argument()),
        "begin" | "end" => {
            argument();
            " ".to_owned()
        }
        _ if name == "%" || TEX_FUNCTIONS.split(' ').any(|function| function == name) => name.to_owned(),
        _ => {
            let sign = TEX_SIGNS
                .split(' ')
                .filter_map(|entry| entry.strip_suffix(name))
                .find(|sign| sign.chars().count() == 1);
            format!(" {} ", sign.unwrap_or_default())
        }
    }
}

fn take(text: &mut &str, prefix: &str) -> bool {
    text.strip_prefix(prefix).map(|rest| *text = rest).is_some()
}

/// Without the lettering of figures, and the elements that `is_left_out` picks.
pub fn of_html(element: Node, is_left_out: &dyn Fn(Node) -> bool) -> Words {
    of_text(&html_text(element, is_left_out))
}

fn html_text(node: Node, is_left_out: &dyn Fn(Node) -> bool) -> String {
    let mut children: Vec<Node> = node.children().collect();
    match node.tag_name().name() {
        _ if node.has_attribute("hidden") || is_left_out(node) => return String::new(),
        _ if node.is_text() => return node.text().unwrap_or_default().to_owned(),
        "svg" | "img" => return PICTURE.to_owned(),
        "msubsup" | "munderover" => children.swap(1, 2),
        "mroot" => children.reverse(),
        _ => {}
    }
    let first_number = node.attribute("start").map(|start| start.parse::<usize>().unwrap());
    let child_text = |(index, child): (usize, Node)| {
        let number = first_number.map(|first| (first + index).to_string()).unwrap_or_default();
        format!("{number} {} ", html_text(child, is_left_out))
    };
    let text: String = children.into_iter().enumerate().map(child_text).collect();
    if node.has_tag_name("math") { spelt_out(&text) } else { text }
}

/// Where two runs of words part and meet again.
#[derive(Debug)]
pub struct Difference {
    /// The last few words that they shared.
    pub after: String,
    pub left: Words,
    pub right: Words,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "after “{}”: “{}” and “{}”", self.after, self.left.join(" "), self.right.join(" "))
    }
}

pub fn differences(left: &[String], right: &[String]) -> Vec<Difference> {
    /// They have met again when this many words agree.
    const AGREEMENT: usize = 5;
    /// They are taken never to meet again after this many words.
    const FURTHEST: usize = 1000;
    let (mut at_left, mut at_right, mut found) = (0, 0, Vec::new());
    while at_left < left.len() || at_right < right.len() {
        let (rest_left, rest_right) = (&left[at_left..], &right[at_right..]);
        if rest_left.first() == rest_right.first() {
            (at_left, at_right) = (at_left + 1, at_right + 1);
            continue;
        }
        let meet = |&(skip_left, skip_right): &(usize, usize)| match (
            rest_left.get(skip_left..),
            rest_right.get(skip_right..),
        ) {
            (Some(a), Some(b)) => a[..a.len().min(AGREEMENT)] == b[..b.len().min(AGREEMENT)],
            _ => false,
        };
        let mut skips = (1..FURTHEST).flat_map(|sum| (0..=sum).map(move |skip| (skip, sum - skip)));
        let (skip_left, skip_right) = skips.find(meet).unwrap_or((rest_left.len(), rest_right.len()));
        found.push(Difference {
            after: left[at_left.saturating_sub(8)..at_left].join(" "),
            left: rest_left[..skip_left].to_vec(),
            right: rest_right[..skip_right].to_vec(),
        });
        (at_left, at_right) = (at_left + skip_left, at_right + skip_right);
    }
    found
}
