//! A set as YAML that a lecturer can go on to edit.

use std::collections::HashSet;
use std::fmt::Write;

use solvebook_engine::course::{Set, choice_letter};
use solvebook_engine::diagnostic::{Report, Source};

use super::label::Label;
use super::markdown::{passage, phrase};
use super::question::{Comment, ImportedQuestion, Objective};
use super::rich::{Rich, run_on};
use super::{slug, words};

/// Words that say nothing of which question it is.
const FILLER: &str = "a an and any are between briefly by define describe discuss do does explain for give how in is \
    its list meant mean mention name of on out state the to what when which why with write you";
const WORDS_IN_ID: usize = 4;

/// The questions have one subject and one unit. `folder` is where their pictures are, from the set.
pub fn write_set(questions: &[ImportedQuestion], folder: &str) -> String {
    let mut writer = Writer { yaml: String::new(), folder };
    writer.comments("", questions.first().map_or(&[], |first| &first.comments_before));
    let units = || questions.iter().filter_map(|question| question.unit.as_ref());
    let title = units().map(|unit| unit.title.as_str()).find(|title| !title.is_empty());
    writer.key("", "title", &title.unwrap_or("Question Bank").replace('\\', "∖").replace('$', "\\$"));
    if let Some(unit) = units().next().filter(|unit| !unit.number.is_empty()) {
        writer.key("", "unit", &unit.number);
        writer.key("", "unit_word", if unit.word == "Unit" { "" } else { unit.word });
    }
    writer.key("", "subject", questions.first().map_or("", |question| &question.subject));
    let mut ids = HashSet::new();
    for (key, is_short) in [("part_a", true), ("part_b", false)] {
        let in_part = questions.iter().enumerate().filter(|(_, question)| question.is_short == is_short);
        for (place, (index, question)) in in_part.enumerate() {
            writer.yaml += &if place == 0 { format!("\n{key}:\n") } else { "\n".to_owned() };
            writer.comments("  ", if index == 0 { &[] } else { &question.comments_before });
            writer.question("    ", question, &unique_id(question, &mut ids));
            writer.comments("  ", &question.comments_after);
        }
    }
    writer.yaml
}

/// The first error that the reader of sets would find in the question.
pub fn first_fault(question: &ImportedQuestion) -> Option<String> {
    let mut report = Report::default();
    let source = Source::new("", write_set(std::slice::from_ref(question), "pictures"));
    for document in solvebook_engine::yaml::load(&source, &mut report) {
        Set::read("", &document, &mut report);
    }
    report.iter().find(|diagnostic| diagnostic.is_error()).map(|error| error.message.clone())
}

/// An id made from the question's words stays the same when the rows are reordered, and so do the links to it.
fn unique_id(question: &ImportedQuestion, taken: &mut HashSet<String>) -> String {
    let asked = [question].into_iter().chain(&question.parts).find(|asked| !asked.question.is_empty());
    let key_words = words(run_on(&asked.unwrap_or(question).question).as_str());
    let key_words = key_words.into_iter().filter(|word| !FILLER.split_whitespace().any(|filler| filler == word));
    let from_words = slug(&key_words.take(WORDS_IN_ID).collect::<Vec<_>>().join(" "));
    let stem =
        [slug(&question.id), from_words].into_iter().find(|id| !id.is_empty()).unwrap_or_else(|| "question".to_owned());
    let id = if taken.contains(&stem) {
        // The jump keeps a stem that repeats thousands of times from being slow.
        (2..20).chain(taken.len()..).map(|number| format!("{stem}-{number}")).find(|id| !taken.contains(id))
    } else {
        None
    };
    let id = id.unwrap_or(stem);
    taken.insert(id.clone());
    id
}

struct Writer<'a> {
    yaml: String,
    folder: &'a str,
}

impl Writer<'_> {
    fn comments(&mut self, indent: &str, comments: &[Comment]) {
        for Comment { label, text, .. } in comments {
            let text = text.replace(char::is_control, " ");
            _ = writeln!(self.yaml, "{indent}# {label}{}{text}", if label.is_empty() { "" } else { ": " });
        }
    }

    fn question(&mut self, indent: &str, question: &ImportedQuestion, id: &str) {
        let start = self.yaml.len();
        self.key(indent, "id", id);
        self.key(indent, "question", &passage(&question.question, self.folder));
        question.objective.iter().for_each(|objective| self.objective(indent, objective));
        let answer_key = if question.objective.is_some() { "explanation" } else { "answer" };
        self.key(indent, answer_key, &passage(&question.answer, self.folder));
        self.key(indent, "marks", &question.marks.map(|marks| marks.to_string()).unwrap_or_default());
        self.key(indent, "co", &question.co);
        self.key(indent, "level", &question.level);
        self.row(indent, "asked", &question.asked);
        self.row(indent, "tags", &question.tags);
        self.key(indent, "note", &passage(&question.note, self.folder));
        if !question.parts.is_empty() {
            _ = writeln!(self.yaml, "{indent}parts:");
            question.parts.iter().for_each(|part| self.question(&format!("{indent}    "), part, ""));
        }
        if self.yaml.len() > start {
            self.yaml.replace_range(start + indent.len() - 2..start + indent.len() - 1, "-");
        }
    }

    fn objective(&mut self, indent: &str, objective: &Objective) {
        let folder = self.folder;
        let phrases = |texts: &[Rich]| texts.iter().map(|text| phrase(text, folder)).collect::<Vec<_>>();
        match objective {
            Objective::Choices { choices, right } => {
                let texts = phrases(choices);
                let labelled = |index: usize| format!("({}) {}", choice_letter(index), texts[index]);
                // Choices that start as labels do would lose those words, unless each has a label before it.
                let has_labels = texts.iter().any(|text| Label::at_start(text).is_some());
                let written: Vec<String> = (0..texts.len())
                    .map(|index| if has_labels { labelled(index) } else { texts[index].clone() })
                    .collect();
                self.list(indent, "choices", &written);
                let has_letters = texts.iter().any(|text| {
                    text.chars().filter(|sign| sign.is_alphanumeric()).count() == 1
                        && text.contains(char::is_alphabetic)
                });
                let name =
                    |index: &usize| if has_letters { labelled(*index) } else { choice_letter(*index).to_string() };
                match &right.iter().map(name).collect::<Vec<_>>()[..] {
                    [one] => self.key(indent, "answer", one),
                    several => self.row(indent, "answer", several),
                }
            }
            Objective::TrueOrFalse(is_true) => {
                self.key(indent, "choices", "true or false");
                self.key(indent, "answer", &is_true.to_string());
            }
            Objective::Blanks(answers) => {
                _ = writeln!(self.yaml, "{indent}blanks:");
                for spellings in answers {
                    let written = match &phrases(spellings)[..] {
                        [only] => scalar(only, ""),
                        several => in_brackets(several),
                    };
                    _ = writeln!(self.yaml, "{indent}  - {written}");
                }
            }
            Objective::Matching { pairs, spare, headings } => {
                _ = writeln!(self.yaml, "{indent}match:");
                for [left, right] in pairs {
                    self.key(&format!("{indent}  "), &scalar(&phrase(left, folder), ""), &phrase(right, folder));
                }
                self.list(indent, "spare", &phrases(spare));
                self.list(indent, "headings", &phrases(headings));
            }
        }
    }

    fn key(&mut self, indent: &str, key: &str, text: &str) {
        if text.contains('\n') {
            _ = writeln!(self.yaml, "{indent}{key}: |");
            for line in text.lines() {
                _ = writeln!(self.yaml, "{}", format!("{indent}  {line}").trim_end());
            }
        } else if !text.is_empty() {
            _ = writeln!(self.yaml, "{indent}{key}: {}", scalar(text, ""));
        }
    }

    /// A list on one line.
    fn row(&mut self, indent: &str, key: &str, items: &[String]) {
        if !items.is_empty() {
            _ = writeln!(self.yaml, "{indent}{key}: {}", in_brackets(items));
        }
    }

    /// A list with a line for each item.
    fn list(&mut self, indent: &str, key: &str, items: &[String]) {
        if !items.is_empty() {
            _ = writeln!(self.yaml, "{indent}{key}:");
            items.iter().for_each(|item| _ = writeln!(self.yaml, "{indent}  - {}", scalar(item, "")));
        }
    }
}

fn in_brackets(items: &[String]) -> String {
    format!("[{}]", items.iter().map(|item| scalar(item, ",[]{}")).collect::<Vec<_>>().join(", "))
}

/// In single quotes wherever YAML could take the text for anything else.
fn scalar(text: &str, also_special: &str) -> String {
    let is_plain = text.starts_with(char::is_alphanumeric)
        && !text.contains(|c| c == ':' || c == '#' || also_special.contains(c))
        && !text.eq_ignore_ascii_case("null");
    if is_plain { text.to_owned() } else { format!("'{}'", text.replace('\'', "''")) }
}
