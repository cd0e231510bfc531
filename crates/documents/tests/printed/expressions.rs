//! Any expression, once it is set as maths, reads as its value.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use solvebook_documents::prose::{math, plain};
use solvebook_documents::typeset::{self, Setting};
use solvebook_engine::expr::{Env, Expr, Function, Operand, SymbolId};
use solvebook_engine::quantity::{Number, within};

use crate::calculator::key;

const NAMES: [&str; 3] = ["a", "tau_max", "Re"];

fn expressions() -> impl Strategy<Value = Expr> {
    let printed = (-9.0..9.0_f64, prop::sample::select(vec![1.0, 1.0, 1e7, 1e-5]));
    let leaf = prop_oneof![
        Just(Expr::Pi),
        (0..NAMES.len()).prop_map(|index| Expr::Sym(SymbolId::new(index))),
        (2..9_u8).prop_map(|whole| Expr::Num(whole.into())),
        printed.prop_map(|(value, scale)| Expr::Printed { number: Number::new(value * scale), in_degrees: false })
    ];
    leaf.prop_recursive(4, 24, 3, |inner| {
        let operand = (any::<bool>(), inner.clone()).prop_map(|(is_inverse, expr)| Operand::new(is_inverse, expr));
        let operands = || prop::collection::vec(operand.clone(), 1..4);
        let functions = [Function::Sqrt, Function::Cbrt, Function::Abs, Function::Atan, Function::Ln, Function::Tanh];
        prop_oneof![
            operands().prop_map(Expr::Sum),
            operands().prop_map(Expr::Product),
            (inner.clone(), prop::sample::select(vec![2.0, 3.0, 1.5])).prop_map(|(base, power)| base.raised(power)),
            (prop::sample::select(functions.to_vec()), inner).prop_map(|(function, argument)| function.of(argument)),
        ]
    })
}

#[test]
fn a_symbol_whose_tex_has_terms_is_bracketed() {
    let symbol = |_| math::parse("a + b").unwrap().row;
    let (x, two) = (|| Expr::Sym(SymbolId::new(0)), || Expr::Num(2.0));
    for (expr, shown) in [(two().times(x()), "2(a + b)"), (two().minus(x()), "2 − (a + b)")] {
        assert_eq!(plain::maths(&typeset::expression(&expr, Setting::Displayed, &symbol)), shown);
    }
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn it_reads_as_its_value(expr in expressions(), values in [0.3..3.0, 0.3..3.0, 0.3..3.0]) {
        let symbols = NAMES.map(typeset::name);
        let memory: Vec<_> = symbols.iter().map(Vec::as_slice).zip(values).collect();
        let value = expr.value(&Env { values: &values, ..Env::calculator() });
        for setting in [Setting::Displayed, Setting::InSentence] {
            let row = typeset::expression(&expr, setting, &|id| symbols[id.index()].clone());
            let agrees = |keyed: f64| !value.is_finite() || within(value, keyed, 1e-6) || (value - keyed).abs() < 1e-6;
            prop_assert!(key(&row, &memory).is_some_and(agrees), "{} is not {value}", plain::maths(&row));
        }
    }
}
