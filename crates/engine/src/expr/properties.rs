//! Seeded properties of printing and of algebra.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Env, Expr, Function, Operand, SymbolId, isolate, parse_formula};
use crate::quantity::{Number, within};

const NAMES: [&str; 3] = ["a", "b", "x"];
const X: SymbolId = SymbolId::new(2);

fn config() -> Config {
    Config { cases: 1500, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}

fn tree(leaf: impl Strategy<Value = Expr> + 'static) -> impl Strategy<Value = Expr> {
    leaf.prop_recursive(4, 24, 3, |inner| {
        let parts = || {
            prop::collection::vec(
                (any::<bool>(), inner.clone()).prop_map(|(is_inverse, expr)| Operand { is_inverse, expr }),
                1..4,
            )
        };
        let functions =
            prop::sample::select(vec![Function::Sqrt, Function::Cbrt, Function::Abs, Function::Atan, Function::Ln]);
        prop_oneof![
            parts().prop_map(Expr::Sum),
            parts().prop_map(Expr::Product),
            (inner.clone(), prop::sample::select(vec![2.0, 3.0, 1.5])).prop_map(|(base, power)| base.raised(power)),
            (functions, inner.clone()).prop_map(|(function, argument)| function.of(argument)),
        ]
    })
}

fn numbers() -> impl Strategy<Value = Expr> {
    let printed = (-9.0..9.0_f64, prop::sample::select(vec![1.0, 1.0, 1e7, 1e-5]));
    tree(prop_oneof![
        Just(Expr::Pi),
        (2..9_u8).prop_map(|whole| Expr::Num(whole.into())),
        printed.prop_map(|(value, scale)| Expr::Printed { number: Number::new(value * scale), in_degrees: false })
    ])
}

fn formulas() -> impl Strategy<Value = Expr> {
    tree(prop_oneof![
        (0..3_usize).prop_map(SymbolId::new).prop_map(Expr::Sym),
        (0..5_u8).prop_map(|whole| Expr::Num(whole.into())),
        Just(Expr::Pi)
    ])
}

fn parse(text: &str) -> Expr {
    let formula =
        parse_formula(text, &mut |name| Ok(NAMES.iter().position(|known| *known == name).map(SymbolId::new).unwrap()));
    formula.unwrap_or_else(|fault| panic!("{text}: {fault:?}")).expression().unwrap()
}

fn agree(a: f64, b: f64) -> bool {
    !a.is_finite() || within(a, b, 1e-6) || (a - b).abs() < 1e-6
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_keyed_line_parses_back_to_its_value(expr in numbers()) {
        let env = Env::calculator();
        prop_assert!(agree(expr.value(&env), parse(&expr.keyed()).value(&env)), "{}", expr.keyed());
    }

    #[test]
    fn simplifying_keeps_the_value(expr in formulas(), values in [0.3..3.0, 0.3..3.0, 0.3..3.0]) {
        let env = Env { values: &values, ..Env::default() };
        prop_assert!(agree(expr.value(&env), expr.simplify().value(&env)), "{:?}", expr.simplify());
        prop_assert!(agree(expr.value(&env), expr.tidy().value(&env)), "{:?}", expr.tidy());
    }

    #[test]
    fn a_symbol_that_occurs_once_is_isolated(expr in formulas(), values in [0.3..3.0, 0.3..3.0, 0.3..3.0]) {
        let env = Env { values: &values, ..Env::default() };
        let (value, nudged) = (expr.value(&env), expr.value(&env.with(X, values[X] * 1.01)));
        let branches = expr.count(&|node| matches!(node, Expr::Power(..) | Expr::Call(Function::Abs, _)));
        if expr.occurrences(X) == 1 && branches <= 2 && value.is_finite() && nudged.is_finite() && !within(value, nudged, 1e-5) {
            let roots: Vec<f64> = isolate(&expr, &Expr::Num(value), X).iter().map(|root| root.value(&env)).collect();
            prop_assert!(roots.iter().any(|root| within(*root, values[2], 1e-5)), "{roots:?}");
        }
    }

    #[test]
    fn any_text_is_parsed_or_refused(text in "[-+*/^()=<,.0-9a-cx_' °√π²\\[\\]]{0,24}|(sqrt\\(|if\\(|max\\(|[0-9] mm|[ab)(,<*]){0,12}") {
        if let Err(fault) = parse_formula(&text, &mut |_| Ok(X)) {
            prop_assert!(!fault.message.is_empty() && !fault.hint.is_empty());
        }
    }
}
