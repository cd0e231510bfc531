//! What the heading of a column says that it holds.

/// How a heading of register numbers may begin, the likeliest first. An LMS's own `ID` comes after the institution's.
const REGISTER_STEMS: [&str; 27] = [
    "reg",
    "usn",
    "enrol",
    "prn",
    "hallticket",
    "htno",
    "roll",
    "studentid",
    "studentno",
    "studentnumber",
    "seat",
    "admission",
    "admn",
    "matric",
    "sisuserid",
    "idnumber",
    "orgdefinedid",
    "candidateno",
    "candidatenumber",
    "indexno",
    "indexnumber",
    "uin",
    "uid",
    "urn",
    "sislogin",
    "id",
    "number",
];
/// What may follow a stem, each at most once and in this order. `Regulation` and `Regina` are no such headings.
const ENDINGS: [&[&str]; 2] = [
    &["istration", "istered", "ister", "lment", "ment", "d", "n"],
    &["numbers", "number", "num", "nos", "no", "id", "code"],
];
/// Words that make a heading about something else: `Date of admission`, `Roll list`.
const OTHER_MATTERS: &str = "date status type year mode fee fees list name names mobile phone email mail marks";
/// Those whose names stand beside a student's.
const OTHER_PEOPLE: &str = "father mother parent guardian spouse user college course branch mentor department dept \
    programme program degree section group team class school institution institute subject staff faculty tutor advisor \
    adviser guide counsellor teacher instructor hostel company project batch campus centre center bank exam login file list";

/// In small letters. `RegNo` is one word.
fn words(heading: &str) -> Vec<String> {
    heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// `Reg No 2` and `Name 2` head the second of several lists.
fn without_count(heading: &str) -> &str {
    let stem = heading.strip_suffix(|c: char| c.is_ascii_digit()).and_then(|rest| rest.strip_suffix([' ', '-']));
    stem.filter(|stem| words(stem).last().is_some_and(|last| ["no", "number", "name"].contains(&&**last)))
        .unwrap_or(heading)
}

pub fn letters(heading: &str) -> String {
    words(heading).concat()
}

/// How likely it is to head the register numbers, from 0 for the likeliest.
pub fn register_rank(heading: &str) -> Option<usize> {
    let heading = without_count(heading);
    let words = words(heading);
    let outside_brackets = self::words(heading.split('(').next().unwrap_or(heading));
    let is_other =
        |word: &String| OTHER_MATTERS.split(' ').any(|other| other == word) || word.contains(char::is_numeric);
    if outside_brackets.iter().any(is_other) || words.len() > 8 || words.starts_with(&["number".into(), "of".into()]) {
        return None;
    }
    let reads_as = |stem: &str, run: &str| {
        let run = if stem == "matric" { run.replace("ulation", "") } else { run.to_owned() };
        let run = ["university", "univ", "student"]
            .iter()
            .find_map(|word| run.strip_prefix(word))
            .filter(|rest| rest.starts_with(stem))
            .unwrap_or(&run);
        let Some(rest) = run.strip_prefix(stem) else { return false };
        let is_last = |rest: &str| rest.is_empty() || ENDINGS[1].contains(&rest);
        is_last(rest) || ENDINGS[0].iter().any(|ending| rest.strip_prefix(ending).is_some_and(is_last))
    };
    REGISTER_STEMS.iter().position(|stem| {
        // `Aadhaar number` and `Mentor ID` are not the student's register number.
        let starts = if ["id", "number", "idnumber", "uid"].contains(stem) { 1 } else { words.len() };
        (0..starts).any(|start| (start..words.len()).any(|end| reads_as(stem, &words[start..=end].concat())))
    })
}

/// What an LMS knows a student by, where it has no number. The lower is the likelier.
pub fn login_rank(heading: &str) -> Option<usize> {
    let letters = letters(heading);
    ["username", "loginid", "netid", "userid", "email", "mailid"].iter().position(|login| letters.starts_with(login))
}

pub fn is_serial(heading: &str) -> bool {
    heading == "#"
        || ["sno", "slno", "srno", "sino", "sl", "sn", "no", "serial", "serialno", "serialnumber"]
            .contains(&&*letters(heading))
}

/// In the order in which they are printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NamePart {
    Whole,
    First,
    Middle,
    Last,
    Initials,
}

/// Which part of the student's name it heads.
pub fn name_part(heading: &str) -> Option<NamePart> {
    let heading = without_count(heading);
    let letters = letters(heading);
    let has = |pieces: &[&str]| pieces.iter().any(|piece| letters.contains(piece));
    if ["student", "students", "candidate", "learner"].contains(&&*letters) {
        return Some(NamePart::Whole);
    }
    if ["initial", "initials"].contains(&&*letters) {
        return Some(NamePart::Initials);
    }
    let is_other = |other: &str| letters.contains(other) && !(other == "school" && has(&["asper", "asin"]));
    if !letters.contains("name") || OTHER_PEOPLE.split(' ').any(is_other) || heading.contains(char::is_numeric) {
        return None;
    }
    Some(match () {
        () if has(&["first", "given", "fore"]) && has(&["last", "surname", "family"]) => NamePart::Whole,
        () if has(&["first", "given", "forename"]) => NamePart::First,
        () if has(&["middle", "othername"]) => NamePart::Middle,
        () if has(&["last", "surname", "family"]) => NamePart::Last,
        () => NamePart::Whole,
    })
}
