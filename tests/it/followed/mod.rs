//! A student can follow the page: every number has been seen before it is used, and nothing idle or raw is printed.
//! The pages are those of every method's examples, of `tests/cases` and of the example course.

mod digits;
mod wording;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use serde_yaml::Value;
use walkdir::WalkDir;

use crate::cases::assert_calculator_true;
use crate::support::{Course, repository, solve};

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Those of the formula for a quadratic and of a change to radians, and the start of a running sum.
const KNOWN_TO_ALL: [f64; 5] = [0.0, 1.0, 2.0, 4.0, 180.0];

/// A question as the terminal prints it, with its parts.
struct Page {
    id: String,
    lines: Vec<String>,
}

static PAGES: LazyLock<Vec<Page>> = LazyLock::new(|| {
    let is_set = |path: &PathBuf| read(path).get("part_b").is_some() && read(path).get("kind").is_none();
    let mut sets = vec![examples()];
    sets.extend(yaml_files("tests/cases").iter().map(|path| fs::read_to_string(path).unwrap()));
    let mut printed: Vec<String> = sets.iter().map(|set| terminal(set)).collect();
    for path in yaml_files("problems").into_iter().filter(is_set) {
        printed.push(Course::empty().run(&["solve", path.to_str().unwrap()]).stdout);
    }
    let all: Vec<Page> = printed.iter().flat_map(|text| pages(text)).collect();
    assert!(all.len() > 450, "{}", all.len());
    all
});

fn yaml_files(folder: &str) -> Vec<PathBuf> {
    let all = WalkDir::new(repository().join(folder)).sort_by_file_name().into_iter().flatten();
    all.map(walkdir::DirEntry::into_path)
        .filter(|path| path.extension().is_some_and(|extension| extension == "yaml"))
        .collect()
}

fn read(path: &Path) -> Value {
    serde_yaml::from_str(&fs::read_to_string(path).unwrap()).unwrap_or_default()
}

/// One set that holds the examples of every method.
fn examples() -> String {
    let mut problems = Vec::new();
    for method in yaml_files("crates/engine/library").iter().map(|path| read(path)) {
        for (index, example) in method["examples"].as_sequence().into_iter().flatten().enumerate() {
            let mut problem = example.clone();
            problem["id"] = format!("{}-{index}", method["name"].as_str().unwrap()).into();
            problem["method"] = method["name"].clone();
            problems.push(problem);
        }
    }
    format!("part_b:\n{}", serde_yaml::to_string(&problems).unwrap())
}

fn terminal(set: &str) -> String {
    Course::with_set(set).run(&["solve", "problems/a.yaml"]).succeeds().stdout
}

/// An equation that runs over several lines is put on one.
fn pages(text: &str) -> Vec<Page> {
    let (lines, mut pages): (Vec<&str>, Vec<Page>) = (text.lines().collect(), Vec::new());
    for (index, line) in lines.iter().enumerate() {
        let id = line.split('/').next().unwrap_or_default();
        if lines.get(index + 1).is_some_and(|next| next.starts_with('═'))
            && pages.last().is_none_or(|last| last.id != id)
        {
            pages.push(Page { id: id.into(), lines: Vec::new() });
        }
        let Some(page) = pages.last_mut() else { continue };
        let line = line.replace('\u{a0}', " ").replace(",  ", ", ");
        match page.lines.last_mut().filter(|_| line.trim_start().starts_with("= ")) {
            Some(last) => *last = format!("{last} {}", line.trim_start()),
            None => page.lines.push(line.clone()),
        }
    }
    pages
}

/// Each number in the text, without its sign. `2 × 10³` may be one number or two, so it has both readings.
fn numbers(text: &str) -> Vec<[f64; 2]> {
    let (mut found, mut rest) = (Vec::new(), text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let is_subscript = rest[..start].rsplit([' ', '(', '/', '^']).next().is_some_and(|word| word.contains('_'));
        let length = rest[start..].find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len() - start);
        let Ok(plain) = rest[start..start + length].trim_end_matches('.').parse::<f64>() else { break };
        rest = &rest[start + length..];
        let (mantissa, power) = if plain == 10.0 && rest.starts_with(|c| RAISED.contains(c) || c == '⁻') {
            (1.0, rest)
        } else {
            (plain, rest.strip_prefix(" × 10").unwrap_or_default())
        };
        let digits = power.trim_start_matches('⁻').chars().map_while(|c| RAISED.chars().position(|raised| raised == c));
        let exponent = digits.fold(0, |all, digit| 10 * all + digit as i32);
        if exponent > 0 && power.len() < rest.len() {
            rest = power;
        }
        let scaled = mantissa * 10_f64.powi(if power.starts_with('⁻') { -exponent } else { exponent });
        found.extend((!is_subscript).then_some([scaled, plain]));
    }
    found
}

fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * a.abs()
}

fn has_same_digits(a: f64, b: f64) -> bool {
    is_same(a, b * 10_f64.powf((a / b).log10().round()))
}

/// Numbers and operations, and no symbol or unit.
fn is_arithmetic(side: &str) -> bool {
    let functions = ["sin", "cos", "tan", "ln", "log", "min", "max", "e^", "π"];
    let bare = functions.iter().fold(side.replace(" × 10", ""), |side, name| side.replace(name, ""));
    let is_value = (numbers(side).len() == 1 || side.contains(',')) && !side.contains(['√', '∛', '(', 'π']);
    !bare.contains(char::is_alphabetic) && !is_value
}

/// The third side of `y = PL/k = P × 900/7 = 128.6P`.
fn is_in_trial_symbol(sides: &[&str], index: usize) -> bool {
    let is_last = sides[index + 1..].iter().all(|later| later.contains("(in ") || later.contains("Ans."));
    let is_result = is_last || numbers(sides[index]).len() < 2 || sides[index].contains("say");
    index >= 2 && !is_result && !sides[index..].iter().any(|side| is_arithmetic(side))
}

/// The numbers that are put into a line without having been printed before it.
fn unseen_numbers(page: &Page) -> Vec<String> {
    let (mut seen, mut faults, mut above, mut heading) = (KNOWN_TO_ALL.to_vec(), Vec::new(), "", "");
    for line in &page.lines {
        heading = if line.starts_with("    ") { heading } else { line };
        let is_equation = line.starts_with("    ") && line.contains(" = ");
        let sides: Vec<&str> =
            line.trim().split(" = ").flat_map(|side| side.split("  ").filter(|cell| !cell.is_empty())).collect();
        // The rows of a table are quoted in the line that interpolates between them.
        let quotes_a_table = above.contains("by interpolation") || above.contains("From the same table");
        for (index, side) in sides.iter().enumerate() {
            let has_trial_symbol = above.ends_with("utting in the values,") && index < 2
                || is_equation && is_in_trial_symbol(&sides, index);
            // The first value after the symbol, in the list of what an earlier part found.
            let is_carried = heading == "From an earlier part:" && line.split(" = ").nth(1) == Some(side);
            if is_arithmetic(side) && !quotes_a_table || has_trial_symbol || is_carried {
                // A multiple of the trial symbol may go in in metres where it was found in millimetres.
                let matches = if has_trial_symbol { has_same_digits } else { is_same };
                let is_new = |readings: &[f64; 2]| {
                    !readings
                        .iter()
                        .any(|reading| seen.iter().any(|known| *reading == *known || matches(*reading, *known)))
                };
                faults.extend(
                    numbers(side)
                        .into_iter()
                        .filter(is_new)
                        .map(|[reading, _]| format!("{}: {reading} in {}", page.id, line.trim())),
                );
            }
            seen.extend(numbers(side).into_iter().flatten());
        }
        above = line;
    }
    faults
}

#[track_caller]
fn assert_none(faults: impl Iterator<Item = String>) {
    let faults: Vec<String> = faults.collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

fn lines_where(is_at_fault: impl Fn(&str) -> bool) -> impl Iterator<Item = String> {
    let lines = PAGES.iter().flat_map(|page| page.lines.iter().map(move |line| (&page.id, line)));
    lines.filter(move |(_, line)| is_at_fault(line)).map(|(id, line)| format!("{id}: {}", line.trim()))
}

/// The working of one problem, which must be true and easy to follow, with each run of spaces as one.
#[track_caller]
fn assert_shows(problem: &str, pieces: &[&str]) -> String {
    let set = format!("part_b:\n- {{id: p, {problem}}}\n");
    assert_calculator_true(&solve(&set).succeeds().json());
    let text = terminal(&set);
    assert_none(pages(&text).iter().flat_map(unseen_numbers));
    let shown = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for piece in pieces {
        assert!(shown.contains(piece), "no {piece:?} in {shown}");
    }
    shown
}
