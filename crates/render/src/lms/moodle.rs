//! Moodle XML.

use std::fmt::Write;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use solvebook_engine::course::fingerprint;
use solvebook_engine::quantity::same;

use super::Quiz;
use super::entry::{Answer, Band, Entry, VERDICTS, how_near};
use super::item::Item;
use super::rich::Rich;
use crate::html::escape;

const FILES: &str = "@@PLUGINFILE@@";
/// The lengths of Moodle's own columns.
const LONGEST_ID: usize = 100;
const LONGEST_NAME: usize = 255;

pub fn write(quizzes: &[&Quiz]) -> String {
    let mut xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n".to_owned();
    for quiz in quizzes {
        let mut current = String::new();
        // Two sets may have one title, and their pools must not run together.
        let title = format!("{} ({})", quiz.title, quiz.name);
        for pool in &quiz.pools {
            // A quiz draws a random question from a category, so a pool has its own.
            let own = Some(&pool.id).filter(|_| pool.variants.len() > 1);
            let levels = quiz.within.iter().chain([&title]).chain(own);
            let path: String =
                levels.map(|name| format!("/{}", cut(name).trim_matches('/').replace('/', "//"))).collect();
            if path != current {
                let path = escape(&path);
                _ = writeln!(
                    xml,
                    "<question type=\"category\"><category><text>$course$/top{path}</text></category></question>"
                );
            }
            current = path;
            for (place, item) in pool.variants.iter().enumerate() {
                xml += &question(&quiz.name, &pool.id_of(place), item);
            }
        }
    }
    xml + "</quiz>\n"
}

fn question(set: &str, id: &str, item: &Item) -> String {
    let stem = item.stem.html_from(FILES);
    let (kind, stem, rest) = match &item.entries[..] {
        [] => ("essay", item.stem_with(&stem, |_| None), essay(item)),
        [entry @ Entry { answer: Answer::Number(band), .. }] => {
            let answer = format!(
                "<defaultgrade>{}</defaultgrade>\n\
                 <answer fraction=\"100\"><text>{}</text><tolerance>{}</tolerance></answer>\n\
                 <unitgradingtype>0</unitgradingtype>\n<showunits>3</showunits>\n",
                item.marks,
                band.value(),
                band.margin()
            );
            ("numerical", item.stem_with(&stem, |_| Some(entry.prompt())), answer)
        }
        _ => ("cloze", cloze(item, &stem), String::new()),
    };
    let tags: String = item.tags.iter().map(|tag| format!("<tag><text>{}</text></tag>", escape(tag))).collect();
    format!(
        "<question type=\"{kind}\">\n<name><text>{}</text></name>\n<idnumber>{}</idnumber>\n{}{}{rest}<tags>{tags}</tags>\n</question>\n",
        escape(&cut(&format!("{id}: {}", item.summary))),
        escape(&id_number(&format!("{set}/{id}"))),
        field("questiontext", &stem, &item.stem),
        field("generalfeedback", &item.solution.html_from(FILES), &item.solution),
    )
}

fn essay(item: &Item) -> String {
    // A long answer may need a sketch, which a student can only send as a file.
    let (lines, files) = if item.marks > 3.0 { (30, 3) } else { (10, 0) };
    format!(
        "<defaultgrade>{}</defaultgrade>\n<responseformat>editor</responseformat>\n<responserequired>1</responserequired>\n\
         <responsefieldlines>{lines}</responsefieldlines>\n<attachments>{files}</attachments>\n{}",
        item.marks,
        field("graderinfo", &item.solution.html_from(FILES), &item.solution)
    )
}

/// Weights must be whole, so they are the marks multiplied by the least number that makes them so.
fn cloze(item: &Item, stem: &str) -> String {
    let are_whole =
        |factor: &f64| item.entries.iter().all(|entry| same(entry.marks * factor, (entry.marks * factor).round()));
    let factor = (1..=100).map(f64::from).find(are_whole).unwrap_or(100.0);
    let line = |entry: &Entry| {
        let (gap, unit) = match &entry.answer {
            Answer::Number(band) => (format!("NUMERICAL:={}:{}", band.value(), band.margin()), band.unit.as_str()),
            Answer::Verdict(holds) => {
                let choices = VERDICTS.map(|(words, own)| format!("{}{words}", if own == *holds { "=" } else { "" }));
                (format!("MULTICHOICE:{}", choices.join("~")), "")
            }
            Answer::Name(name) => (format!("SHORTANSWER:={}", in_gap(name)), ""),
        };
        let weight = (entry.marks * factor).round().max(1.0);
        Some(format!("<p>{}: {{{weight}:{gap}}} {unit}", defused(&entry.label)).trim_end().to_owned() + "</p>\n")
    };
    let bands: Vec<&Band> = item
        .entries
        .iter()
        .filter_map(|entry| if let Answer::Number(band) = &entry.answer { Some(band) } else { None })
        .collect();
    let stem = item.stem_with(&defused(stem), line);
    if bands.is_empty() {
        return stem;
    }
    let closest = bands.iter().filter_map(|band| band.tolerance).min_by(f64::total_cmp);
    format!("{stem}\n<p><em>Enter numbers only, in the units shown{}.</em></p>", how_near(closest))
}

/// An author's `{1:` or `{#` would be taken for a gap.
fn defused(html: &str) -> String {
    let mut pieces = html.split('{');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |all, piece| {
        let is_like_gap = piece.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with([':', '#']);
        all + if is_like_gap { "&#123;" } else { "{" } + piece
    })
}

fn in_gap(text: &str) -> String {
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;");
    escaped.replace('}', "\\}").replace('#', "\\#").replace('*', "\\*").replace('~', "&#126;")
}

/// Each field has its own store of files.
fn field(tag: &str, html: &str, rich: &Rich) -> String {
    let mut xml = format!("<{tag} format=\"html\"><text><![CDATA[{}]]></text>", html.replace("]]>", "]]]]><![CDATA[>"));
    for picture in &rich.pictures {
        let content = BASE64_STANDARD.encode(&picture.bytes);
        _ = write!(xml, "\n<file name=\"{}\" path=\"/\" encoding=\"base64\">{content}</file>", picture.name);
    }
    xml + &format!("</{tag}>\n")
}

fn cut(name: &str) -> String {
    name.chars().take(LONGEST_NAME).collect()
}

fn id_number(id: &str) -> String {
    if id.chars().count() > LONGEST_ID { fingerprint(id.as_bytes()) } else { id.to_owned() }
}
