//! The rows of a class list that are no students: `Lateral entry`, `Total: 60`, `Signature of the HOD`.

/// One of these makes a remark, if all its other words are among these or the next.
const KEY_WORDS: &str = "lateral regular transfer transferred admitted readmitted readmission rejoined repeaters arrear detained \
    discontinued section sec batch group division div total count strength boys girls male female hostellers scholars \
    signature sign hod principal advisor adviser coordinator incharge charge tutor faculty staff prepared verified checked \
    approved page date continued contd note points posting muted average semester sem year students department dept";
const OTHER_WORDS: &str = "entry entries of the in by no number class head day re grand possible manual read \
    only student and with list first second third fourth final st nd rd th ii iii iv vi vii viii on roll dean director max";

pub fn is_remark(text: &str) -> bool {
    // `SEC-001` is a register number.
    if text.contains(char::is_numeric) && !text.contains([' ', ':', '=']) && text.matches(char::is_numeric).count() > 1
    {
        return false;
    }
    // A student may be called Page.
    if text.to_lowercase().contains("page") && !text.contains(char::is_numeric) {
        return false;
    }
    let label = text.split([':', '=']).next().unwrap_or(text).to_lowercase();
    let words = || label.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() > 1);
    let is_among = |list: &str, word: &str| list.split(' ').any(|known| known == word);
    words().any(|word| is_among(KEY_WORDS, word))
        && words().all(|word| is_among(KEY_WORDS, word) || is_among(OTHER_WORDS, word))
}

/// Whether it may be written in the place of a number that a student has not yet been given.
pub fn is_status(text: &str) -> bool {
    let text = text.to_lowercase();
    ["lateral", "transfer", "admitted", "readmission", "rejoined"].iter().any(|status| text.contains(status))
}

/// Whether it labels a figure that is worked out from the rows above.
pub fn is_tally(text: &str) -> bool {
    ["total", "grand total", "average", "count", "strength"].contains(&&*text.to_lowercase())
}

/// The student that Canvas and Blackboard add for a teacher to see the course as.
pub fn is_stand_in(cells: &[String]) -> bool {
    cells.first().is_some_and(|name| ["Student, Test", "Test Student"].contains(&&**name))
        || cells.iter().any(|cell| cell.ends_with("_previewuser"))
}
