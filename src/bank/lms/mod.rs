//! Exports for learning management systems. Each set is one quiz, and each problem a pool of its variants.

mod entry;
mod item;
mod moodle;
mod qti;
mod rich;

use item::{Item, items};
use solvebook_documents::prose::Prose;
use solvebook_documents::prose::plain;
use solvebook_engine::course::{Conventions, Question, Set};
use solvebook_engine::diagnostic::{Diagnostic, Report};
use solvebook_engine::solve::Setup;
use solvebook_engine::variant::{DEFAULT_SEED, Variant, VariantSampler};

use super::Publish;
use super::exercise::Exercise;
use crate::build::Job;
use crate::document::{Composer, SetHeading};
use crate::output::{Artifact, Format};
use crate::paper::Issued;

pub struct Quiz {
    /// Its path under `problems/`.
    name: String,
    /// The course, and the subject where that is another.
    within: Vec<String>,
    title: String,
    pools: Vec<Pool>,
}

/// Variants of one question, of which a student gets one.
struct Pool {
    id: String,
    variants: Vec<Item>,
}

pub fn is_wanted(job: &Job) -> bool {
    job.wants(Format::Moodle) || job.wants(Format::Qti)
}

pub fn export(stem: &str, quizzes: &[Quiz], job: &Job, report: &mut Report) -> Vec<Artifact> {
    let mut artifacts = Vec::new();
    let quizzes: Vec<&Quiz> = quizzes.iter().filter(|quiz| !quiz.pools.is_empty()).collect();
    if quizzes.is_empty() || report.has_errors() {
        return artifacts;
    }
    if job.wants(Format::Moodle) {
        artifacts.push(Artifact::new(format!("{stem}.xml"), moodle::write(&quizzes)));
    }
    if job.wants(Format::Qti) {
        let package = qti::write(&quizzes)
            .map_err(|error| Diagnostic::unplaced(format!("`{stem}.zip` cannot be made: {error}.")));
        artifacts.extend(report.keep(package).map(|bytes| Artifact::new(format!("{stem}.zip"), bytes)));
    }
    artifacts
}

impl Quiz {
    pub fn of_set(set: &Set, publish: &Publish, job: &Job, report: &mut Report) -> Self {
        let composer = &mut Composer::new(job, &set.conventions, report);
        let SetHeading { title, unit, subject } = SetHeading::new(set, &mut composer.reader());
        let title: Vec<String> = unit.iter().chain([&title]).map(words).collect();
        let mut quiz = Self::new(&set.name, title.join(": "), composer);
        quiz.within.extend(subject.as_ref().map(words));
        quiz.within.dedup();
        for question in set.part_a.iter().chain(&set.part_b) {
            let variants = variants(set, question, publish.tolerance, composer);
            quiz.add(&question.id, &variants, composer);
        }
        quiz
    }

    pub fn of_paper(paper: &Issued, publish: &Publish, job: &Job, report: &mut Report) -> Self {
        let composer = &mut Composer::new(job, &Conventions::default(), report);
        let mut quiz = Self::new(&paper.stem, words(&paper.title), composer);
        for (place, posed) in &paper.questions {
            let exercise =
                Exercise::new(posed.answered.clone(), &posed.question, &posed.solved, publish.tolerance, composer);
            quiz.add(place, &[exercise], composer);
        }
        quiz
    }

    fn new(name: &str, title: String, composer: &mut Composer) -> Self {
        let settings = &composer.job.course.settings;
        let course: Vec<String> = [&settings.code, &settings.title]
            .into_iter()
            .flatten()
            .map(|text| words(&composer.reader().title(text)))
            .collect();
        let within = Vec::from_iter((!course.is_empty()).then(|| course.join(" ")));
        Self { name: name.to_owned(), within, title, pools: Vec::new() }
    }

    /// A problem's written parts are pools of their own, since a machine marks only the rest.
    fn add(&mut self, id: &str, variants: &[Exercise], composer: &mut Composer) {
        let mut pools: Vec<Pool> = Vec::new();
        for (part, item) in variants.iter().flat_map(|exercise| items(exercise, composer)) {
            let id = part.map_or_else(|| id.to_owned(), |part| format!("{id}/{part}"));
            match pools.iter_mut().find(|pool| pool.id == id) {
                Some(pool) if pool.variants.iter().any(|known| known.stem.html == item.stem.html) => {}
                Some(pool) => pool.variants.push(item),
                None => pools.push(Pool { id, variants: vec![item] }),
            }
        }
        self.pools.extend(pools);
    }
}

impl Pool {
    /// `valve`, or `valve#3` among several.
    fn id_of(&self, place: usize) -> String {
        if self.variants.len() > 1 { format!("{}#{}", self.id, place + 1) } else { self.id.clone() }
    }
}

/// The problem as it is stated, unless variants are asked for and it has ranges to draw them from.
fn variants(set: &Set, question: &Question, tolerance: f64, composer: &mut Composer) -> Vec<Exercise> {
    let Job { library, request, .. } = composer.job;
    let setup = Setup { library, conventions: &composer.conventions };
    let drawn = request.variants.and_then(|count| {
        let seed = request.seed.unwrap_or(DEFAULT_SEED);
        Some(VariantSampler::new(&set.name, question, &setup, seed, composer.report)?.numbered(count, composer.report))
    });
    let Some(drawn) = drawn else { return vec![Exercise::as_stated(question, tolerance, composer)] };
    let exercise = |Variant { question, solved }: Variant| {
        Exercise::new(composer.solved_question(&question, &solved, None), &question, &solved, tolerance, composer)
    };
    drawn.into_iter().map(exercise).collect()
}

fn words(prose: &Prose) -> String {
    plain::blocks(prose.blocks()).split_whitespace().collect::<Vec<_>>().join(" ")
}
