//! Where a question's answer boxes go.
//!
//! A template gives one string, and a course's copy of `lms/question.html` says where the boxes stand only by its
//! `<!--boxes N-->` comments. So this reads what has been printed. An author's text cannot hold such a comment, since
//! its `<` is escaped.

/// The boxes of one blank, as HTML.
pub struct AnswerBox {
    /// The index of its part.
    pub part: Option<usize>,
    pub html: String,
}

/// The statement with each box at the first comment for its part, or else at the end, and with no such comment left.
pub fn insert(statement: &str, mut boxes: Vec<AnswerBox>) -> String {
    let mut pieces = statement.split("<!--boxes ");
    let mut html = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (number, rest) = piece.split_once("-->").unwrap_or(("", piece));
        // 0 is the question itself, and its parts count from 1.
        let part = number.trim().parse::<usize>().ok().map(|number| number.checked_sub(1));
        html.extend(boxes.extract_if(.., |each| Some(each.part) == part).map(|each| each.html));
        html.push_str(rest);
    }
    html.extend(boxes.into_iter().map(|each| each.html));
    html
}

/// For a question whose only box the LMS itself puts below the statement.
pub fn without_comments(statement: &str) -> String {
    insert(statement, Vec::new())
}
