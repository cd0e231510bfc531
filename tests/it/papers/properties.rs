//! What holds for every pattern and every seed.

use std::collections::HashSet;

use super::{bank, between, names, page};

/// Each pattern with the marks that a candidate can earn, and those that are printed.
const PATTERNS: [(&str, f64, f64); 4] =
    [("anna", 100.0, 180.0), ("anna-16", 100.0, 180.0), ("vtu", 100.0, 200.0), ("msbte", 70.0, 102.0)];

fn marks(figure: &str) -> f64 {
    let whole = figure.trim_end_matches('½');
    whole.parse().unwrap_or(0.0) + if whole == figure { 0.0 } else { 0.5 }
}

fn unit_of(name: &str) -> &str {
    between(name, "U", "M")
}

/// The marks of the steps of one answer, as lines or as rows of the four-column table.
fn step_marks(answer: &str) -> Vec<f64> {
    let of_step = |step: &str| match step.lines().next().unwrap().contains("\\[") {
        true => marks(between(step, "\\[", " ")),
        false => marks(between(step, "</td><td>", "<")),
    };
    answer.split("**Step ").skip(1).map(of_step).collect()
}

#[test]
fn paper_and_key_agree_and_marks_add_up() {
    let course = bank();
    let seeds = 0..6;
    for (seed, (pattern, total, _)) in seeds.clone().flat_map(|seed| PATTERNS.map(|pattern| (seed, pattern))) {
        let paper = format!("kind: paper\npattern: {pattern}\nseed: {seed}\nversions: 2\ntotal: {total}");
        course.write(&format!("problems/{pattern}-{seed}.yaml"), paper);
    }
    course.build("md");
    let mut papers = HashSet::new();
    for (seed, (pattern, _, printed)) in seeds.flat_map(|seed| PATTERNS.map(|pattern| (seed, pattern))) {
        for stem in ["A", "B"].map(|version| format!("{pattern}-{seed}-{version}")) {
            let [paper, key, answers] = ["", "-key", "-answers"].map(|end| page(&course, &format!("{stem}{end}.md")));
            let asked = names(&paper);
            assert_eq!(asked, names(&key), "{stem}");
            assert_eq!(HashSet::<&&str>::from_iter(&asked).len(), asked.len(), "{stem} repeats a question");
            assert!(papers.insert(asked.join(" ")), "{stem} is like another");
            assert!(!paper.contains("SECRET") && !paper.contains("Ans."), "{stem}");
            let mut finals = answers.lines().filter(|line| line.starts_with("| **"));
            let mut sum = 0.0;
            for (index, name) in asked.iter().enumerate() {
                let answer = between(&key, name, asked.get(index + 1).unwrap_or(&"## Marks by"));
                let worth = marks(between(answer, "\\[", " "));
                assert_eq!(worth, marks(between(name, "M", "N")), "{stem}: {name}");
                sum += worth;
                if answer.starts_with(" has a load") {
                    let load: u32 = between(between(&paper, name, "\n"), "of ", " N").parse().unwrap();
                    let result = format!("{}\\ \\text{{N}}", 2 * load);
                    assert!(load > 10 && answer.starts_with(&format!(" has a load of {load} N.")), "{stem}: {answer}");
                    assert!(answer.contains(&result) && finals.next().unwrap().contains(&result), "{stem}: {answer}");
                    let steps = step_marks(answer);
                    assert!(steps.len() == 3 && steps.iter().sum::<f64>() == worth, "{stem}: {answer}");
                }
            }
            assert_eq!(sum, printed, "{stem}");
            assert!(between(&key, "| Total |", "\n").ends_with(&format!("| {printed} | 100 % |")), "{stem}");
            let sides: Vec<&str> = paper.split("**OR**").collect();
            for pair in sides.windows(2) {
                assert_eq!(unit_of(names(pair[0]).last().unwrap()), unit_of(names(pair[1])[0]), "{stem}");
            }
            let units: String = asked.iter().map(|name| unit_of(name)).collect();
            assert!(!pattern.starts_with("anna") || units.starts_with("11223344551122334455"), "{stem}: {units}");
        }
    }
}
