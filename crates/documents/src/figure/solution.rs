//! Makes scenes from solved problems and from the course's conventions.

use solvebook_engine::diagnostic::{Report, Text};
use solvebook_engine::library::FigureSubject;
use solvebook_engine::solve::{Problem, Setup, Solved};

use super::{Figure, Scene, SceneValue, draw, sketch};
use crate::typeset;

/// The figures in `wanted`, or if it is empty those that the method lists and the working shows enough for.
/// One that the author asked for by name is never left out: with too few values, it is the sketch.
pub fn for_solution(solved: &Solved, wanted: &[&str]) -> Vec<Figure> {
    let listed = solved.figures();
    if wanted.is_empty() {
        let drawn = |name: &str, with| draw(name, &scene(solved, with)).map(|figure| placed(figure, name, solved));
        return listed.iter().filter_map(|figure| drawn(&figure.name, &figure.with)).collect();
    }
    let figure = |name: &&str| {
        let with = listed.iter().find(|figure| figure.name == *name).map(|figure| figure.with.as_slice());
        let scene = scene(solved, with.unwrap_or_default());
        draw(name, &scene).or_else(|| sketch(name, &scene)).map(|figure| placed(figure, name, solved))
    };
    wanted.iter().filter_map(figure).collect()
}

/// A figure that a value is read from stands at that value's step.
fn placed(figure: Figure, name: &str, solved: &Solved) -> Figure {
    let symbol = FigureSubject::of(name).and_then(|subject| solved.problem.library_id(subject.read_for.as_ref()?));
    Figure { step: symbol, ..figure }
}

/// The sketch, with its symbols renamed just as they would be in a problem on the same subject.
pub fn for_theory(name: &str, setup: &Setup) -> Option<Figure> {
    let renamings = &setup.conventions.symbols;
    let Some((first, _)) = renamings.first() else { return sketch(name, &Scene::default()) };
    let method = &FigureSubject::of(name)?.method;
    // Faults in a method or a renaming are reported where they are written.
    let method = setup.library.any_method(&Text::new(method, &first.span), &mut Report::default());
    let mut problem = Problem::new(&first.span, method);
    problem.rename(renamings.iter().map(|(old, new)| (old, new, false)));
    sketch(name, &symbols(&problem))
}

fn symbols(problem: &Problem) -> Scene {
    let entry = |id| {
        (
            problem.symbol(id).name.clone(),
            SceneValue { symbol: typeset::notation(problem.notation(id)), ..SceneValue::default() },
        )
    };
    Scene { values: problem.ids().map(entry).collect(), ..Scene::default() }
}

/// `with` pairs a name that the figure reads with the method's symbol for it.
fn scene(solved: &Solved, with: &[(String, String)]) -> Scene {
    let mut scene = symbols(&solved.problem);
    scene.options = solved.options().map(|(name, value)| (name.into(), value.into())).collect();
    for (id, value) in solved.problem.ids().filter_map(|id| Some((id, solved.value_of(id)?))) {
        let item = |si: &f64| value.unit.after_plain(&solved.number(id, *si, &value.unit).plain());
        let text = if value.is_list { value.si.iter().map(item).collect() } else { vec![value.text] };
        scene.values.insert(
            value.name,
            SceneValue { si: value.si, symbol: typeset::notation(&value.notation), text, printed: value.is_printed },
        );
    }
    let tied: Vec<_> =
        with.iter().filter_map(|(read, symbol)| Some((read.clone(), scene.values.get(symbol)?.clone()))).collect();
    scene.values.extend(tied);
    scene
}
