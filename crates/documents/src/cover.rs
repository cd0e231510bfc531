//! What a cover or a heading says of a course and of a set.

use serde::Serialize;
use solvebook_engine::course::{Course, Set};
use solvebook_engine::diagnostic::{Report, Text};

use crate::prose::{Block, Image, Prose, Reader};

/// `course` in a template.
#[derive(Clone, Debug, Serialize)]
pub struct CourseValues {
    pub institution: Option<Prose>,
    pub address: Option<Prose>,
    pub department: Option<Prose>,
    pub programme: Option<Prose>,
    pub semester: Option<Prose>,
    pub year: Option<Prose>,
    pub code: Option<Prose>,
    pub title: Option<Prose>,
    pub authors: Vec<Prose>,
    pub logo: Option<Prose>,
}

impl CourseValues {
    pub fn new(course: &Course, report: &mut Report) -> Self {
        let settings = &course.settings;
        let logo = settings.logo.as_ref().and_then(|path| report.keep(Image::load(path, &course.files)));
        let mut reader = Reader::new(&course.files, report);
        let mut title = |text: &Option<Text>| text.as_ref().map(|text| reader.title(text));
        Self {
            institution: title(&settings.institution),
            address: title(&settings.address),
            department: title(&settings.department),
            programme: title(&settings.programme),
            semester: title(&settings.semester),
            year: title(&settings.year),
            code: title(&settings.code),
            title: title(&settings.title),
            authors: settings.authors.iter().map(|author| reader.title(author)).collect(),
            logo: logo.map(|image| vec![Block::Figure { image, caption: Vec::new() }].into()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct SetHeading {
    pub title: Prose,
    /// `Unit 4`
    pub unit: Option<Prose>,
    pub subject: Option<Prose>,
}

impl SetHeading {
    pub fn new(set: &Set, reader: &mut Reader) -> Self {
        let unit = set.unit.as_ref().zip(Self::unit_label(set));
        Self {
            title: set
                .title
                .as_ref()
                .map_or_else(|| Prose::literal(&title_from(&set.name)), |title| reader.title(title)),
            unit: unit.map(|(typed, label)| reader.title(&Text::new(label, &typed.span))),
            subject: set.subject.as_ref().map(|subject| reader.title(subject)),
        }
    }

    /// `Unit 4`, `Module II`.
    pub fn unit_label(set: &Set) -> Option<String> {
        let unit = set.unit.as_deref()?;
        // `unit: Module II` has its word already.
        let has_word = unit
            .split_once([' ', '-'])
            .is_some_and(|(word, _)| word.len() > 3 && word.chars().all(char::is_alphabetic));
        Some(if has_word { unit.to_owned() } else { format!("{} {unit}", set.unit_word.as_deref().unwrap_or("Unit")) })
    }
}

/// `md2/spur-gears` is called "Spur gears".
pub fn title_from(name: &str) -> String {
    capitalised(&name.rsplit('/').next().unwrap_or(name).replace(['-', '_'], " "))
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
