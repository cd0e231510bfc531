//! What a learning management system is given. Each set is one quiz, and each problem a pool of its variants.

use solvebook_engine::diagnostic::Report;
use solvebook_engine::variant::DEFAULT_SEED;

use super::blank::blanks;
use super::quiz_item::{QuizItem, words};
use crate::Context;
use crate::cover::SetHeading;
use crate::paper::PaperVersion;
use crate::prose::{Prose, Reader};
use crate::question::{Detail, PreparedQuestion, PreparedSet, QuestionValues};

/// `I` is [`QuizItem`] until a format has written its questions.
pub struct Quiz<I = QuizItem> {
    /// Its path under `problems/`.
    pub name: String,
    /// The categories above it: the course, and then the set's subject if that differs.
    pub within: Vec<String>,
    pub title: String,
    pub pools: Vec<Pool<I>>,
}

/// Variants of one question, of which a student gets one.
pub struct Pool<I> {
    pub id: String,
    pub variants: Vec<I>,
}

impl Quiz {
    /// `variants` is how many to draw of each problem that has ranges. Without it, each is as its set states it.
    pub fn of_set(
        prepared: &PreparedSet,
        variants: Option<usize>,
        tolerance: f64,
        context: &Context,
        report: &mut Report,
    ) -> Self {
        let (set, mut reader) = (&prepared.set.content, Reader::new(&context.course.files, report));
        let SetHeading { title, unit, subject } = SetHeading::new(set, &mut reader);
        let title: Vec<String> = unit.iter().chain([&title]).map(words).collect();
        let mut quiz = Self::new(&set.name, title.join(": "), context, report);
        quiz.within.extend(subject.as_ref().map(words));
        quiz.within.dedup();
        for stated in &prepared.questions {
            let (source, seed) = (&stated.source, context.seed.unwrap_or(DEFAULT_SEED));
            let versions = match variants.and_then(|count| source.variants(count, seed, context.library, report)) {
                Some(drawn) => (drawn.into_iter())
                    .map(|variant| PreparedQuestion::new(source, Some(variant), None, Detail::Full, context, report))
                    .collect(),
                None => vec![stated.clone()],
            };
            for version in versions {
                quiz.add(&source.question().id, &version.with_all_data(), tolerance);
            }
        }
        quiz
    }

    pub fn of_paper(version: &PaperVersion, tolerance: f64, context: &Context, report: &mut Report) -> Self {
        let mut quiz = Self::new(&version.paper.stem, words(&version.title), context, report);
        version.questions.iter().for_each(|(number, question)| quiz.add(number, question, tolerance));
        quiz
    }

    fn new(name: &str, title: String, context: &Context, report: &mut Report) -> Self {
        let (settings, mut reader) = (&context.course.settings, Reader::new(&context.course.files, report));
        let course: Vec<String> =
            [&settings.code, &settings.title].into_iter().flatten().map(|text| words(&reader.title(text))).collect();
        let within = if course.is_empty() { Vec::new() } else { vec![course.join(" ")] };
        Self { name: name.to_owned(), within, title, pools: Vec::new() }
    }

    /// A part that has no boxes becomes a question of its own: an objective one, or beside parts that a machine marks, an essay.
    fn add(&mut self, id: &str, prepared: &PreparedQuestion, tolerance: f64) {
        let (question, blanks) = (&prepared.values, blanks(prepared, tolerance));
        if question.objective.is_some() {
            return self.add_to_pool(id.to_owned(), QuizItem::objective(question.clone()));
        }
        let is_split = !blanks.is_empty() || question.parts.iter().any(|part| part.objective.is_some());
        let stands_alone = |part: &QuestionValues| is_split && !blanks.iter().any(|blank| blank.part == part.id);
        let (alone, rest): (Vec<_>, Vec<_>) = question.parts.iter().cloned().partition(stands_alone);
        if !blanks.is_empty() || alone.is_empty() {
            self.add_to_pool(id.to_owned(), QuizItem::new(QuestionValues { parts: rest, ..question.clone() }, &blanks));
        }
        for part in alone {
            let (id, marks, is_objective) = (format!("{id}/{}", part.id), part.marks.clone(), part.objective.is_some());
            let alone = QuestionValues { marks, parts: vec![part], note: Prose::default(), ..question.clone() };
            self.add_to_pool(id, if is_objective { QuizItem::objective(alone) } else { QuizItem::new(alone, &[]) });
        }
    }

    fn add_to_pool(&mut self, id: String, item: QuizItem) {
        match self.pools.iter_mut().rfind(|pool| pool.id == id) {
            Some(pool) if pool.variants.iter().any(|known| known.wording == item.wording) => {}
            Some(pool) => pool.variants.push(item),
            None => self.pools.push(Pool { id, variants: vec![item] }),
        }
    }

    pub fn map<I>(self, mut write: impl FnMut(QuizItem) -> I) -> Quiz<I> {
        let pool = |Pool { id, variants }: Pool<QuizItem>| Pool {
            id,
            variants: variants.into_iter().map(&mut write).collect(),
        };
        Quiz {
            name: self.name,
            within: self.within,
            title: self.title,
            pools: self.pools.into_iter().map(pool).collect(),
        }
    }
}

impl<I> Pool<I> {
    /// `valve`, or `valve#3` among several.
    pub fn id_of(&self, index: usize) -> String {
        if self.variants.len() > 1 { format!("{}#{}", self.id, index + 1) } else { self.id.clone() }
    }
}
