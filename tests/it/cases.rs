//! The reference problems of `tests/cases`: each meets its `expect`, and every line is calculator-true.

use std::fs;

use serde_json::Value;

use crate::support::{Course, repository};

/// A calculator in degree mode, written apart from the solver's own.
pub struct Calculator<'t>(&'t str);

impl<'t> Calculator<'t> {
    pub fn key_in(text: &'t str) -> f64 {
        let mut calculator = Self(text);
        let value = calculator.sum();
        assert_eq!(calculator.0, "", "{text}");
        value
    }

    fn take(&mut self, key: &str) -> bool {
        self.0.strip_prefix(key).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        loop {
            match (self.take("+"), self.take("-")) {
                (false, false) => return value,
                (_, minus) => value += if minus { -self.product() } else { self.product() },
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            match (self.take("*"), self.take("/")) {
                (true, _) => value *= self.power(),
                (_, true) => value /= self.power(),
                _ => return value,
            }
        }
    }

    fn power(&mut self) -> f64 {
        if self.take("-") {
            return -self.power();
        }
        let base = self.atom();
        if self.take("^") { base.powf(self.power()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        if self.take("pi") {
            return std::f64::consts::PI;
        }
        if self.0.starts_with(|c: char| c.is_ascii_digit()) {
            let (length, value) =
                (1..=self.0.len().min(30)).rev().find_map(|end| Some((end, self.0[..end].parse().ok()?))).unwrap();
            self.0 = &self.0[length..];
            return value;
        }
        let (name, rest) = self.0.split_once('(').unwrap();
        self.0 = rest;
        let mut all = vec![self.sum()];
        while self.take(",") {
            all.push(self.sum());
        }
        assert!(self.take(")"));
        let x = all[0];
        match name {
            "" => x,
            "sqrt" => x.sqrt(),
            "cbrt" => x.cbrt(),
            "erf" => {
                let strips = (0..10_000).map(|strip| (-(x * (f64::from(strip) + 0.5) / 1e4).powi(2)).exp() * x / 1e4);
                std::f64::consts::FRAC_2_SQRT_PI * strips.sum::<f64>()
            }
            "abs" => x.abs(),
            "min" => all.into_iter().fold(x, f64::min),
            "max" => all.into_iter().fold(x, f64::max),
            "ln" => x.ln(),
            "log10" => x.log10(),
            "exp" => x.exp(),
            "sin" => x.to_radians().sin(),
            "cos" => x.to_radians().cos(),
            "tan" => x.to_radians().tan(),
            "asin" => x.asin().to_degrees(),
            "acos" => x.acos().to_degrees(),
            "atan" => x.atan().to_degrees(),
            _ => panic!("no key for `{name}`"),
        }
    }
}

/// Returns the number of lines.
#[track_caller]
pub fn assert_calculator_true(json: &Value) -> usize {
    let problems = json["problems"].as_array().unwrap();
    let lines = problems
        .iter()
        .flat_map(|problem| problem["lines"].as_array().unwrap().iter().map(move |line| (&problem["id"], line)));
    let check = |(id, line): &(&Value, &Value)| {
        let equals = line["equals"].as_str().unwrap();
        let (mantissa, exponent) = equals.split_once('e').unwrap_or((equals, "0"));
        let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
        let keyed = Calculator::key_in(line["keyed"].as_str().unwrap());
        let last_digit = 10_f64.powi(exponent.parse::<i32>().unwrap() - decimals);
        assert!((keyed - equals.parse::<f64>().unwrap()).abs() <= 1.000_001 * last_digit, "{id}: {line} gives {keyed}");
    };
    lines.inspect(check).count()
}

/// The only warnings that the reference problems may give: each one's file, and its first words.
const MEANT_WARNINGS: [(&str, &str); 1] = [("transmission.yaml", "2 mm is adopted for `m`")];

#[test]
fn reference_problems_meet_their_expectations_line_by_line() {
    let files: Vec<_> =
        fs::read_dir(repository().join("tests/cases")).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(files.len() > 10);
    for path in files {
        let text = fs::read_to_string(&path).unwrap();
        let run = Course::with_set(&text).run(&["solve", "problems/a.yaml", "--json"]).succeeds();
        let warnings: Vec<&str> = run.stderr.lines().filter_map(|line| line.strip_prefix("warning: ")).collect();
        let meant = MEANT_WARNINGS.iter().filter(|(file, _)| path.ends_with(file)).map(|(_, opening)| *opening);
        let meant: Vec<&str> = meant.collect();
        let are_meant = warnings.iter().zip(&meant).all(|(warning, opening)| warning.starts_with(opening));
        assert!(are_meant && warnings.len() == meant.len(), "{path:?}:\n{}", run.stderr);
        let json = run.json();
        assert!(json["problems"].as_array().unwrap().len() >= text.matches("expect:").count(), "{path:?}");
        assert!(assert_calculator_true(&json) > 0, "{path:?}");
    }
}

#[test]
fn the_example_course_is_calculator_true() {
    let sets = ["unit-4", "diploma-bank", "internal-test/springs", "internal-test/gears"].map(String::from);
    for set in sets.into_iter().chain((1..=4).map(|module| format!("machine-design-2/module-{module}"))) {
        let path = repository().join(format!("problems/{set}.yaml"));
        let json = Course::empty().run(&["solve", path.to_str().unwrap(), "--json"]).clean().json();
        assert!(assert_calculator_true(&json) > 5, "{set}");
    }
}
