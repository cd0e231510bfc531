//! The PDF, the Word file, the Markdown and the site say the same words and numbers, in the same order.
//!
//! Each difference that is meant is undone by a function or a table here, or by [`words::of_pages`]. Nothing else may differ.

use roxmltree::Node;

use super::laid_out::lay_out;
use super::words::{self, Difference, Words, differences, of_markdown, of_text};
use crate::support::{Course, repository};
use crate::templates::sampler;
use crate::word::WordFile;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Notes,
    Paper,
    Key,
    FinalAnswers,
    Scheme,
    Assignment,
    ClassAnswers,
    Lessons,
}

impl Kind {
    /// From the `kind` of the file that the output is named after.
    fn of(course: &Course, stem: &str) -> Self {
        let sources = course.files("problems");
        let named_after =
            sources.iter().filter(|(path, _)| path.strip_suffix(".yaml").is_some_and(|name| stem.starts_with(name)));
        let source = named_after.max_by_key(|(path, _)| path.len()).map(|(_, bytes)| String::from_utf8_lossy(bytes));
        let kind = source.as_deref().and_then(|text| text.lines().find_map(|line| line.strip_prefix("kind: ")));
        match kind {
            _ if stem.ends_with("-key") || stem.contains("-keys/") => Self::Key,
            Some("paper") if stem.ends_with("-answers") => Self::FinalAnswers,
            Some("paper") if stem.ends_with("-scheme") => Self::Scheme,
            Some("paper") => Self::Paper,
            Some("assignment") if stem.ends_with("-answers") => Self::ClassAnswers,
            Some("assignment") => Self::Assignment,
            Some("lessons") => Self::Lessons,
            _ => Self::Notes,
        }
    }

    /// Labels that one format prints more often than the other.
    fn labels(self) -> &'static [&'static str] {
        match self {
            // What the cover calls them.
            Self::Notes => &["Study notes"],
            // The heads of a ruled paper's columns, under which a figure of marks needs no word.
            Self::Paper => &["Q. No. Questions", "Marks CO BL", "M L C", "marks"],
            // A head that each page repeats, and the word that a figure in the margin does without.
            Self::Key => &["Q. No. Sub Q. N. Answer Marking Scheme", "marks", "mark"],
            // A head that each page or each question repeats, and the word that a figure under it does without.
            Self::Scheme => &["Step Formula and result Marks", "marks", "mark"],
            // Markdown has no shading.
            Self::ClassAnswers => &["The shaded columns are the givens that differ from sheet to sheet", "given"],
            // A head that each page repeats.
            Self::Lessons => &["Period Module Topic"],
            Self::Assignment | Self::FinalAnswers => &[],
        }
    }
}

fn position(words: &[String], phrase: &[String]) -> Option<usize> {
    words.windows(phrase.len()).position(|each| each == phrase)
}

/// Returns how often it did so.
fn replace(words: &mut Words, phrase: &[String], with: &[String]) -> usize {
    let (mut from, mut count) = (0, 0);
    while let Some(at) = position(&words[from..], phrase).map(|at| from + at) {
        words.splice(at..at + phrase.len(), with.iter().cloned());
        (from, count) = (at + with.len(), count + 1);
    }
    count
}

/// A line of Markdown without its marks, and their figure.
fn split_marks(line: &str) -> (&str, &str) {
    let inside = line.strip_suffix(" marks\\]").or_else(|| line.strip_suffix(" mark\\]"));
    inside.and_then(|inside| inside.rsplit_once(" \\[")).unwrap_or((line, ""))
}

/// The Markdown of each question of a set's notes or of the book, up to the next question or the next section.
fn questions(markdown: &str) -> Vec<String> {
    let (mut questions, mut is_inside) = (Vec::<String>::new(), false);
    let mut is_among_questions = false;
    for line in markdown.lines() {
        if line.starts_with("## ") || line.starts_with("### PART") {
            (is_inside, is_among_questions) = (false, line.contains("PART"));
        }
        let number = line.strip_prefix("**").and_then(|rest| rest.split_once(".** "));
        if is_among_questions && number.is_some_and(|(number, _)| number.parse::<u32>().is_ok()) {
            questions.push(String::new());
            is_inside = true;
        }
        if let Some(question) = questions.last_mut().filter(|_| is_inside) {
            question.extend([line, "\n"]);
        }
    }
    questions
}

/// The PDF lists a question's parts in its statement. It then repeats a short one, and heads a long one "Part (ii)".
fn unlist_parts(pdf: &mut Words, markdown: &str) {
    let mut from = 0;
    for question in questions(markdown) {
        let lines = question.lines().filter(|line| line.starts_with("**("));
        let parts: Vec<Words> = lines.map(|line| of_markdown(split_marks(line).0)).collect();
        let list = parts.iter().filter(|part| part.len() > 1).flatten().cloned().collect::<Words>();
        if list.is_empty() {
            continue;
        }
        from += position(&pdf[from..], &list).unwrap_or_else(|| panic!("the PDF does not list {list:?}"));
        pdf.drain(from..from + list.len());
        for part in &parts {
            let heading = ["part".to_owned(), part[0].clone()];
            let found = (from..pdf.len()).find_map(|at| {
                [&part[..], &heading]
                    .into_iter()
                    .find(|each| pdf[at..].starts_with(each))
                    .map(|each| at..at + each.len())
            });
            let found = found.unwrap_or_else(|| panic!("the PDF does not answer {part:?}"));
            from = found.start + part.len();
            pdf.splice(found, part.iter().cloned());
        }
    }
}

/// In a key's PDF the marks of a step are beside its first line, and those of a written answer are there only.
fn with_marks_first(markdown: &str) -> String {
    let (mut lines, mut step) = (Vec::<String>::new(), None);
    for line in markdown.lines() {
        let cell = line.strip_prefix("</td><td>").and_then(|rest| rest.strip_suffix("</td></tr>"));
        let is_instruction =
            || lines.iter().rfind(|line| line.starts_with("<tr>")).is_some_and(|row| !row.starts_with("<tr><td></td>"));
        match cell {
            None if line.starts_with("**Step ") => {
                let (heading, marks) = split_marks(line);
                step = Some(lines.len());
                lines.push(format!("{marks} {heading}").trim().to_owned());
            }
            Some(marks) if !is_instruction() => {
                if let Some(step) = step.take() {
                    lines[step].insert_str(0, &format!("{marks} "));
                }
            }
            _ => lines.push(line.to_owned()),
        }
    }
    lines.join("\n")
}

/// Leaves out what only Markdown has: the book's list of links, the module beside a plan's assignment, and the first
/// of the two rows of totals that close a key.
fn without_extras(markdown: &str) -> String {
    let mut has_total = false;
    let lines = markdown.lines().filter_map(|line| match line.strip_prefix("| | ") {
        _ if line.contains("](#set-") => None,
        _ if line.starts_with("| Total |") && !std::mem::replace(&mut has_total, true) => None,
        Some(rest) if rest.contains(" | *") => Some(format!("| | {}", &rest[rest.find("| *").unwrap()..])),
        _ => Some(line.to_owned()),
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// Markdown has a paper's title first, wherever its board has it. So the head is compared in no order, and taken off.
fn compare_heads(pdf: &mut Words, markdown_words: &mut Words, markdown: &str) -> Option<Difference> {
    let starts_body = |line: &&str| line.starts_with("## ") || line.starts_with("**1.") || line.starts_with("**Q.");
    let body = of_markdown(&markdown.lines().skip_while(|line| !starts_body(line)).collect::<Vec<_>>().join("\n"));
    let opening: Words = body.into_iter().filter(|word| word != "marks").take(2).collect();
    let [pdf, markdown] =
        [pdf, markdown_words].map(|words| Vec::from_iter(words.drain(..position(words, &opening).unwrap())));
    let only_in = |words: &Words, other: &Words| -> Words {
        words.iter().filter(|word| !other.contains(word)).cloned().collect()
    };
    let (left, right) = (only_in(&pdf, &markdown), only_in(&markdown, &pdf));
    (left.len() + right.len() > 0).then(|| Difference { after: "the head".to_owned(), left, right })
}

/// The PDF's words are on the left.
fn compare_pdf(course: &Course, stem: &str, kind: Kind) -> Vec<Difference> {
    let pages = lay_out(&course.path(&format!("out/{stem}.typ")));
    let mut markdown = without_extras(&course.text(&format!("out/{stem}.md")));
    if kind == Kind::Key {
        markdown = with_marks_first(&markdown);
    }
    let mut pdf = words::of_pages(&pages);
    if kind == Kind::Notes {
        unlist_parts(&mut pdf, &markdown);
    }
    compare_pages(pdf, &markdown, stem, kind)
}

/// In a key that is a table, only Markdown gives a written answer's marks after its question as well as beside it.
fn without_repeated_marks(markdown: &str) -> String {
    let mut rows = Vec::from_iter(markdown.split_inclusive("</td></tr>").map(str::to_owned));
    for index in 1..rows.len() {
        let row = rows[index].trim_start();
        if row.starts_with("<tr><td></td>") && !row.ends_with("<td></td></tr>") && !row.contains("**Step ") {
            rows[index - 1] = Vec::from_iter(rows[index - 1].lines().map(|line| split_marks(line).0)).join("\n");
        }
    }
    rows.concat()
}

/// The Word file's words are on the left.
fn compare_word(course: &Course, stem: &str, kind: Kind) -> Vec<Difference> {
    let markdown = without_repeated_marks(&without_extras(&course.text(&format!("out/{stem}.md"))));
    compare_pages(WordFile::of(course, stem).words(), &markdown, stem, kind)
}

/// `pdf` is the words of any format that has pages.
fn compare_pages(mut pdf: Words, markdown: &str, stem: &str, kind: Kind) -> Vec<Difference> {
    let (mut written, mut found) = (of_markdown(markdown), Vec::new());
    // The answers are in a box with a title, or in a table with a head.
    replace(&mut written, &of_text("Quantity Symbol Answer"), &of_text("Results"));
    replace(&mut written, &of_text("Symbol Answer"), &of_text("Results"));
    for label in kind.labels().iter().map(|label| of_text(label)) {
        replace(&mut pdf, &label, &[]);
        replace(&mut written, &label, &[]);
    }
    if kind == Kind::Paper {
        found.extend(compare_heads(&mut pdf, &mut written, markdown));
    } else {
        // Markdown opens with the title, which the PDF has under the college's name and on a cover.
        for title in markdown.lines().next().unwrap().split(": ").map(of_markdown) {
            replace(&mut written, &title, &[]);
            assert!(replace(&mut pdf, &title, &[]) > 0, "the PDF of {stem} has no {title:?}");
        }
    }
    found.extend(differences(&pdf, &written));
    found
}

/// Returns the number of documents.
fn assert_pdf_agrees_with_markdown(course: &Course) -> usize {
    course.build("md,typ");
    let outputs = course.files("out");
    let stems: Vec<&str> = outputs.keys().filter_map(|path| path.strip_suffix(".md")).collect();
    let compare = |stem: &&str| {
        compare_pdf(course, stem, Kind::of(course, stem))
            .into_iter()
            .map(|each| format!("{stem}: {each}"))
            .collect::<Vec<_>>()
    };
    let faults: Vec<String> = stems.iter().flat_map(compare).collect();
    assert!(faults.is_empty(), "the PDF has the first, and the Markdown the second:\n{}", faults.join("\n"));
    stems.len()
}

#[test]
fn the_pdf_and_the_markdown_of_the_example_course_agree() {
    assert!(assert_pdf_agrees_with_markdown(&Course::copy_of("")) > 40);
}

#[test]
fn the_pdf_and_the_markdown_of_every_kind_of_document_agree() {
    let course = sampler();
    // Markdown has the logo only on a cover.
    course.write("solvebook.yaml", course.text("solvebook.yaml").replace("logo:", "# logo:"));
    assert!(assert_pdf_agrees_with_markdown(&course) > 25);
}

#[test]
fn the_word_files_and_the_markdown_agree() {
    let sampler = sampler();
    sampler.write("solvebook.yaml", sampler.text("solvebook.yaml").replace("logo:", "# logo:"));
    for (course, least) in [(sampler, 25), (Course::copy_of(""), 40)] {
        course.build("md,docx");
        let outputs = course.files("out");
        let stems = Vec::from_iter(outputs.keys().filter_map(|path| path.strip_suffix(".docx")));
        let mut faults = Vec::new();
        for stem in &stems {
            faults.extend(
                compare_word(&course, stem, Kind::of(&course, stem)).iter().map(|each| format!("{stem}: {each}")),
            );
        }
        assert!(faults.is_empty(), "Word has the first, and the Markdown the second:\n{}", faults.join("\n"));
        assert!(stems.len() > least);
    }
}

fn has_class(node: Node, class: &str) -> bool {
    node.attribute("class") == Some(class)
}

/// The site's controls: the buttons, and the summaries that open what has no heading in the notes.
fn is_control(node: Node) -> bool {
    let is_in_summary = node.is_text() && node.parent().is_some_and(|parent| parent.has_tag_name("summary"));
    let is_opener = |text: &str| ["Answer", "Figure", "Results", "Working"].contains(&text.trim());
    ["stepper", "verdict", "slip", "blank"].iter().any(|class| has_class(node, class))
        || is_in_summary && node.text().is_some_and(is_opener)
}

/// The site's words are on the left. It has no theory and no references, and numbers its questions A1 and B1.
fn compare_question(article: &str, markdown: &str) -> Vec<Difference> {
    // The form that checks an answer is a control too, and is not XML.
    let mut pieces = article.split("<details class=\"practice\">");
    let article = pieces.next().unwrap().to_owned()
        + &pieces.map(|piece| piece.split_once("</details>").unwrap().1).collect::<String>();
    let article = roxmltree::Document::parse(&article).unwrap();
    let [head, labels] = ["head", "labels"].map(|class| {
        let found = article.root_element().children().find(|node| has_class(*node, class));
        found.map(|node| words::of_html(node, &|_| false)).unwrap_or_default()
    });
    // The marks are above the statement and the sittings below the answer, where the notes have both after the statement.
    let (mut lines, mut is_statement) = (Vec::new(), true);
    for mut line in markdown.split_once(".** ").unwrap().1.lines() {
        is_statement &= !line.starts_with("**(") && !line.starts_with("**Solution");
        while let Some((rest, sitting)) = line.rsplit_once(" **(").filter(|_| is_statement && line.ends_with(")**")) {
            assert!(position(&labels, &of_markdown(sitting)).is_some(), "the site has no {sitting}");
            line = rest;
        }
        let (rest, marks) = if is_statement { split_marks(line) } else { (line, "") };
        assert!(head[2..].starts_with(&of_text(marks)), "the site has {head:?} for {marks} marks");
        lines.push(rest);
    }
    let is_left_out = |node: Node| is_control(node) || has_class(node, "head") || has_class(node, "labels");
    let (mut site, written) = (words::of_html(article.root_element(), &is_left_out), of_markdown(&lines.join("\n")));
    // A statement on the site closes with the givens that it leaves out, for a student who tries it first.
    for statement in article.descendants().filter(|node| has_class(*node, "statement")) {
        let statement = words::of_html(statement, &|node| has_class(node, "marks") || node.has_tag_name("figure"));
        if let Some(start) = statement.iter().rposition(|word| word == "take")
            && position(&written, &statement).is_none()
        {
            let at = position(&site, &statement).unwrap();
            site.drain(at + start..at + statement.len());
        }
    }
    differences(&site, &written)
}

/// What differs, and the number of questions.
fn compare_site(course: &Course) -> (Vec<String>, usize) {
    // The site always shows the marks of steps, and its script does the grouping by sitting.
    for (path, bytes) in course.files("problems").into_iter().filter(|(path, _)| path.ends_with(".yaml")) {
        let text = String::from_utf8(bytes).unwrap();
        if text.lines().any(|line| line == "part_a:" || line == "part_b:") {
            let lines = text.lines().filter(|line| !line.starts_with("group_by:") && !line.starts_with("show_marks:"));
            course.write(&format!("problems/{path}"), lines.chain(["show_marks: true"]).collect::<Vec<_>>().join("\n"));
        } else {
            std::fs::remove_file(course.path(&format!("problems/{path}"))).unwrap();
        }
    }
    course.write("solvebook.yaml", "publish: {pdf: false}");
    course.build("md,html");
    let (mut faults, mut count) = (Vec::new(), 0);
    for stem in course.files("out").keys().filter_map(|path| path.strip_suffix(".md")) {
        let page = course.text(&format!("out/{stem}.html"));
        let articles = page.split_inclusive("</article>").filter_map(|piece| Some(&piece[piece.find("<article")?..]));
        let (articles, questions) = (Vec::from_iter(articles), questions(&course.text(&format!("out/{stem}.md"))));
        assert_eq!(articles.len(), questions.len(), "{stem}");
        count += articles.len();
        let found = articles.iter().zip(&questions).flat_map(|(article, question)| compare_question(article, question));
        faults.extend(found.map(|each| format!("{stem}: {each}")));
    }
    (faults, count)
}

#[test]
fn the_site_and_the_markdown_agree() {
    for (course, least) in [(sampler(), 7), (Course::copy_of(""), 150)] {
        let (faults, count) = compare_site(&course);
        assert!(faults.is_empty(), "the site has the first, and the Markdown the second:\n{}", faults.join("\n"));
        assert!(count >= least, "{count}");
    }
}

#[test]
fn an_export_has_each_solution_as_the_markdown_does() {
    let course = sampler();
    course.build("md,moodle");
    let (markdown, export) = (course.text("out/springs.md"), course.text("out/springs.xml"));
    let export = roxmltree::Document::parse(&export).unwrap();
    let feedback = export.descendants().filter(|node| node.has_tag_name("generalfeedback"));
    let feedback: Words =
        feedback.flat_map(|node| words::of_export(node.first_element_child().unwrap().text().unwrap())).collect();
    let solutions: Vec<&str> = markdown.split("**Solution.**").skip(1).collect();
    assert_eq!(solutions.len(), 4);
    for solution in solutions {
        let solution = ["\n**(", "\n* * *"].iter().fold(solution, |text, end| text.split(end).next().unwrap());
        assert!(position(&feedback, &of_markdown(solution)).is_some(), "{solution}\n{}", feedback.join(" "));
    }
}

#[test]
fn a_site_that_repeats_an_earlier_parts_data_is_noticed() {
    let (course, released) = (sampler(), repository().join("tests/released-templates/answer.html"));
    course.write("templates/answer.html", std::fs::read(released).unwrap());
    let (faults, _) = compare_site(&course);
    assert!(faults.iter().any(|fault| fault.contains("F = 12 k N") && fault.contains("are as above")), "{faults:#?}");
}

#[test]
fn a_pdf_that_has_other_marks_or_numbers_is_noticed() {
    for (template, right, wrong, stem, kind) in [
        ("papers/marked.typ", "step.marks.figure", "step.marks.value * 2", "anna-key", Kind::Key),
        ("solution.typ", "answer.value", "solution.answers[0].value", "springs", Kind::Notes),
    ] {
        let (course, text) =
            (sampler(), std::fs::read_to_string(repository().join("templates").join(template)).unwrap());
        course.write("solvebook.yaml", "title: Springs");
        course.build("md,typ");
        assert!(compare_pdf(&course, stem, kind).is_empty());
        course.write(&format!("templates/{template}"), text.replace(right, wrong));
        course.build("md,typ");
        assert!(!compare_pdf(&course, stem, kind).is_empty(), "{template}");
    }
}
