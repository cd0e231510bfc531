//! Finds the row of headings, and what each column holds.

use std::str::FromStr;

use super::sheet::{Cell, CellKind};
use super::words;

/// The headings stand in one of this many first rows.
pub const HEAD_WITHIN: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Question,
    Answer,
    Marks,
    Unit,
    Co,
    Level,
    Asked,
    Part,
    Tags,
    Subject,
    Note,
    Id,
    /// A serial number, which a set has no use for.
    Serial,
}

/// Each field's name, and the headings that mean it, in lower case and without spaces or punctuation.
const HEADINGS: [(&str, Field, &str); 13] = [
    (
        "question",
        Field::Question,
        "question questiontext questionstatement questiondescription ques qn qstn problem \
        problemstatement statement stem frage pregunta",
    ),
    (
        "answer",
        Field::Answer,
        "answer ans solution key answerkey modelanswer expectedanswer correctanswer answerscheme \
        scheme schemeofvaluation markingscheme antwort respuesta réponse",
    ),
    (
        "marks",
        Field::Marks,
        "mark m maxmark maximummark totalmark marksallotted marksassigned marksalloted point score weightage punkte puntos",
    ),
    ("unit", Field::Unit, "unit unitno unitnumber module moduleno modulenumber mod chapter chapterno chapternumber"),
    ("co", Field::Co, "co cono courseoutcome outcome comapping comapped mappedco clo learningoutcome"),
    (
        "level",
        Field::Level,
        "level l bl bt btl btlevel rbt rbtl rbtlevel k kl klevel bloom bloomslevel bloomlevel \
        bloomstaxonomy bloomstaxonomylevel cognitivelevel knowledgelevel taxonomy",
    ),
    (
        "asked",
        Field::Asked,
        "asked askedin yearasked sitting year month monthyear monthandyear exam examyear examdate \
        examination yearofexam yearofexamination monthyearofexam session examsession date previousyear pyq appearedin universityexam",
    ),
    ("part", Field::Part, "part section"),
    ("tags", Field::Tags, "tag topic subtopic keyword"),
    ("subject", Field::Subject, "subject subjectname course coursename coursetitle"),
    ("note", Field::Note, "note remark comment"),
    ("id", Field::Id, "id questionid qid"),
    (
        "",
        Field::Serial,
        "no number sn sno slno srno sino serial serialno serialnumber qno qnno quesno questionno \
        questionnumber nr",
    ),
];

/// What the command line says that a column holds: `question=B`, `marks=Weight`.
#[derive(Clone)]
pub struct ColumnChoice {
    field: Field,
    pub column: String,
}

impl FromStr for ColumnChoice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let choice = text.split_once('=').and_then(|(name, column)| {
            Some(Self { field: field_of(name).filter(|field| *field != Field::Serial)?, column: column.to_owned() })
        });
        choice.ok_or_else(|| {
            let names: Vec<&str> = HEADINGS.iter().map(|(name, ..)| *name).filter(|name| !name.is_empty()).collect();
            format!("write `question=B` or `marks=Weight`; the fields are {}", names.join(", "))
        })
    }
}

impl ColumnChoice {
    /// A heading comes before a letter: `CO` is rarely the ninety-third column.
    pub fn column_in(&self, row: &[Cell]) -> Option<usize> {
        let by_heading = row.iter().position(|cell| !cell.text.is_empty() && words(&cell.text) == words(&self.column));
        by_heading.or(match self.column.trim().to_ascii_uppercase().as_bytes() {
            [letter @ b'A'..=b'Z'] => Some(usize::from(letter - b'A')).filter(|column| *column < row.len()),
            _ => None,
        })
    }
}

pub struct Columns {
    /// The row of the headings, from 0.
    pub row: usize,
    pub fields: Vec<Option<Field>>,
}

impl Columns {
    /// The first row that names two fields, or else the first that names the questions. A title such as "Question Bank" names none.
    pub fn find(rows: &[Vec<Cell>], choices: &[ColumnChoice]) -> Option<Self> {
        let candidates = (0..rows.len().min(HEAD_WITHIN)).rev().filter_map(|row| Self::at(rows, row, choices));
        // A column that is chosen by its letter is named in every row, and so proves nothing.
        candidates.max_by_key(|columns| columns.count().min(choices.len() + 2))
    }

    /// The columns, if this row is one of headings.
    pub fn at(rows: &[Vec<Cell>], row: usize, choices: &[ColumnChoice]) -> Option<Self> {
        let cells = &rows[row];
        let is_chosen = |field: &Field| choices.iter().any(|choice| choice.field == *field);
        let heading =
            |cell: &Cell| field_of(&cell.text).filter(|field| cell.kind != CellKind::Merged && !is_chosen(field));
        let mut fields: Vec<Option<Field>> = cells.iter().map(heading).collect();
        for choice in choices {
            if let Some(column) = choice.column_in(cells).filter(|column| !cells[*column].text.is_empty()) {
                fields[column] = Some(choice.field);
            }
        }
        for column in 0..fields.len() {
            let may_repeat = matches!(fields[column], Some(Field::Asked | Field::Tags | Field::Serial));
            if !may_repeat && fields[..column].contains(&fields[column]) {
                fields[column] = None;
            }
        }
        fields.contains(&Some(Field::Question)).then_some(Self { row, fields })
    }

    pub fn count(&self) -> usize {
        self.fields.iter().flatten().count()
    }

    /// The indexes of the columns that hold this field.
    pub fn holding(&self, field: Field) -> impl Iterator<Item = usize> {
        (0..self.fields.len()).filter(move |column| self.fields[*column] == Some(field))
    }
}

/// `Marks (max. 16)` is read without what is in brackets.
fn field_of(heading: &str) -> Option<Field> {
    if heading == "#" {
        return Some(Field::Serial);
    }
    let folded = words(heading.split(['(', '[']).next()?).concat();
    let singular = folded.strip_suffix('s').unwrap_or(&folded);
    let is_known = |known: &str| known.split_whitespace().any(|known| known == folded || known == singular);
    HEADINGS.iter().find(|(.., known)| is_known(known)).map(|(_, field, _)| *field)
}
