//! The labels and sentences that stand round a working, and which of its data and tables are shown.
//! Every format takes them from here, and adds only punctuation.

use serde::Serialize;

use super::solution::StepValues;
use super::{DatumValues, QuestionValues, SolutionValues};
use crate::prose::{Block, Inline, Prose, plain};
use crate::working::{Datum, Working};

/// A part's statement of more characters than this is printed only once.
const LONGEST_BRIEF: usize = 90;

const GIVEN: &str = "Given";
const ASSUME: &str = "Assume";
const RESULTS: &str = "Results";
const NOTE: &str = "Note";

#[derive(Serialize)]
pub struct QuestionWording<'a> {
    /// The statement in two pieces: its words, and then the pictures and choices of an objective question.
    pub stem: Prose,
    pub choices: Prose,
    pub solution: Option<SolutionWording<'a>>,
    /// The name of what follows its steps, if anything does.
    pub closing: Option<&'static str>,
    pub note_label: &'static str,
    pub part_label: &'static str,
    /// Whether a part's statement is short enough to be repeated over its answer.
    pub is_brief: bool,
    /// Whether its marks go to steps or parts.
    pub divides_marks: bool,
}

#[derive(Serialize)]
pub struct SolutionWording<'a> {
    #[serde(flatten)]
    pub values: &'a SolutionValues,
    pub title: &'static str,
    pub method: Option<&'a str>,
    /// Whether `given` leaves out what an earlier part lists. It never does, and copies of format 1's templates ask.
    pub shares_data: bool,
    /// Its givens as the notes put them, in a sentence that follows the title.
    pub opening: Option<DataList>,
    /// What was found earlier and what is assumed, a sentence for each.
    pub premises: Vec<DataList>,
    /// Its data and what is to be found, as a key lists them.
    pub lists: Vec<DataList>,
    /// What a student must be told to assume, to reach the same answers.
    pub terms: Option<DataList>,
    pub steps: Vec<StepWording<'a>>,
    pub shows_summary: bool,
    pub summary_title: &'static str,
}

/// "Assume", and what is assumed. With no data, `lead` is a whole sentence but for its full stop.
#[derive(Serialize)]
pub struct DataList {
    pub lead: &'static str,
    pub data: Vec<ListedDatum>,
}

#[derive(Serialize)]
pub struct ListedDatum {
    pub name: Prose,
    pub value: Prose,
    /// As it is cited: "part ii", "same source".
    pub source: Option<String>,
}

#[derive(Serialize)]
pub struct StepWording<'a> {
    #[serde(flatten)]
    pub values: &'a StepValues,
    /// What stands before its heading in the notes. A lone step has none.
    pub number: Option<usize>,
    /// "Step 3", as a key calls it.
    pub label: String,
    /// Its heading, or a word in place of one.
    pub title: Prose,
}

impl<'a> QuestionWording<'a> {
    pub fn of(question: &'a QuestionValues) -> Self {
        let mut solution = question.solution().map(|values| SolutionWording::new(values, question.method.as_deref()));
        // The statement of a calculation that is posed as a choice has its terms already.
        solution.iter_mut().filter(|_| question.objective.is_some()).for_each(|solution| solution.terms = None);
        let has_words = |prose: &Prose| !prose.blocks().is_empty();
        let closing = match &solution {
            Some(solution) if solution.shows_summary => Some(RESULTS),
            _ if has_words(&question.answer) => Some("Answer"),
            Some(solution) if has_words(&solution.values.figures) => Some("Figure"),
            _ if has_words(&question.note) => Some(NOTE),
            _ => None,
        };
        Self {
            stem: question.stem(),
            choices: question.after_stem(),
            closing,
            note_label: NOTE,
            part_label: "Part",
            is_brief: plain::blocks(question.statement.blocks()).chars().count() <= LONGEST_BRIEF,
            divides_marks: solution.is_some() && question.objective.is_none() || !question.parts.is_empty(),
            solution,
        }
    }
}

impl<'a> SolutionWording<'a> {
    fn new(values: &'a SolutionValues, method: Option<&'a str>) -> Self {
        let has_repeats = values.given.iter().any(|datum| datum.is_repeated);
        let opening = match DataList::of(GIVEN, in_sentence(&values.given)) {
            Some(given) if has_repeats => Some(DataList { lead: "Given, besides the data above", ..given }),
            None if has_repeats => Some(DataList { lead: "The data are as above", data: Vec::new() }),
            given => given,
        };
        let premises = [
            DataList::of("Found earlier", cited(&values.carried, "part ")),
            DataList::of(ASSUME, in_sentence(&values.assumed)),
        ];
        let to_find = values.answers.iter().map(|answer| ListedDatum {
            name: answer.name.clone(),
            value: answer.symbol.clone(),
            source: None,
        });
        let lists = [
            DataList::of("Data", cited(&values.given, "")),
            DataList::of("Found", cited(&values.carried, "in part ")),
            DataList::of(ASSUME, cited(&values.assumed, "")),
            DataList::of("To find", to_find.collect()),
        ];
        let terms = values.assumed.iter().map(|datum| ListedDatum {
            name: with_article(&datum.name),
            value: datum.value.clone(),
            source: None,
        });
        let step = |(number, step): (usize, &'a StepValues)| {
            let has_heading = !step.heading.blocks().is_empty();
            StepWording {
                values: step,
                number: (has_heading && values.steps.len() > 1).then_some(number),
                label: format!("Step {number}"),
                title: if has_heading { step.heading.clone() } else { Prose::literal("Working") },
            }
        };
        Self {
            values,
            title: "Solution",
            method,
            shares_data: false,
            opening,
            premises: premises.into_iter().flatten().collect(),
            lists: lists.into_iter().flatten().collect(),
            terms: DataList::of("Take", terms.collect()),
            steps: (1..).zip(&values.steps).map(step).collect(),
            shows_summary: values.answers.len() > 1,
            summary_title: RESULTS,
        }
    }
}

/// The data of a part that is shown alone, as `solve` shows it, under their headings.
pub fn data_in_full(working: &Working) -> [(&'static str, &[Datum]); 3] {
    [(GIVEN, &working.given), (ASSUME, &working.assumed), ("From an earlier part", &working.carried)]
}

impl DataList {
    fn of(lead: &'static str, data: Vec<ListedDatum>) -> Option<Self> {
        (!data.is_empty()).then_some(Self { lead, data })
    }
}

/// The data that no earlier part lists, with `prefix` before each source.
fn cited(data: &[DatumValues], prefix: &str) -> Vec<ListedDatum> {
    let listed = |datum: &DatumValues| ListedDatum {
        name: datum.name.clone(),
        value: datum.value.clone(),
        source: datum.source.as_ref().map(|source| format!("{prefix}{source}")),
    };
    data.iter().filter(|datum| !datum.is_repeated).map(listed).collect()
}

/// A sentence does not cite one source twice running.
fn in_sentence(data: &[DatumValues]) -> Vec<ListedDatum> {
    let (mut listed, mut previous) = (cited(data, ""), None);
    for datum in &mut listed {
        let is_same = datum.source.is_some() && datum.source == previous;
        previous.clone_from(&datum.source);
        if is_same {
            datum.source = Some("same source".to_owned());
        }
    }
    listed
}

fn with_article(name: &Prose) -> Prose {
    match name.blocks() {
        [Block::Paragraph(words)] => {
            vec![Block::Paragraph([&[Inline::Text("the ".to_owned())], &words[..]].concat())].into()
        }
        _ => name.clone(),
    }
}
