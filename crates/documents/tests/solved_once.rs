//! Documents that are given the same set share its solutions.

use std::sync::Arc;

use solvebook_documents::paper::paper;
use solvebook_documents::question::{Detail, PreparedSet};
use solvebook_documents::{Context, Host, SetFile};
use solvebook_engine::course::{Content, Course, Entry};
use solvebook_engine::diagnostic::Report;
use solvebook_engine::library::Library;

struct OneSet(Arc<SetFile>);

impl Host for OneSet {
    fn set_file(&self, _: &Entry, _: &Course) -> Arc<SetFile> {
        self.0.clone()
    }
}

#[test]
fn a_paper_and_the_notes_have_one_solution_between_them() {
    let report = &mut Report::default();
    let set = "part_b: [{id: rod, marks: 8, given: {P: 5 kN, A: 50 mm^2}, steps: [s = P/A], find: [s]}]";
    let test = "kind: paper\nsections: [{marks: 6, questions: [a/rod]}]";
    let course = Course::in_memory(
        &[("problems/a.yaml", set.as_bytes()), ("problems/test.yaml", test.as_bytes())],
        &mut Report::default(),
    );
    let [set, test] = course.entries() else { panic!() };
    let (library, host) = (Library::new(&[], report), OneSet(Arc::new(SetFile::read(set, &course))));
    let context = Context { course: &course, library: &library, seed: None, host: &host };

    let Some(Content::Paper(node)) = course.read(test, report) else { panic!() };
    let versions = paper(test, &node, &context, report);
    let notes = PreparedSet::new(host.0.set.as_ref().unwrap(), Detail::Full, &context, report);

    assert!(report.is_empty(), "{report:#?}");
    let (on_paper, in_notes) = (&versions[0].questions[0].1, &notes.questions[0]);
    assert!(on_paper.solved.len() == 1 && Arc::ptr_eq(&on_paper.solved, &in_notes.solved));
    assert_eq!([on_paper, in_notes].map(|each| each.values.marks.as_ref().unwrap().value), [6.0, 8.0]);
}
