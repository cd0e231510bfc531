use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_yaml::Value;

use super::{Node, Shape, load};
use crate::diagnostic::{Report, Source};

fn leaves(node: &Node) -> Vec<&Node> {
    match &node.shape {
        Shape::List(items) => items.iter().flat_map(leaves).collect(),
        Shape::Map(entries) => entries.iter().flat_map(|(_, value)| leaves(value)).collect(),
        _ => vec![node],
    }
}

fn typed(node: &Node) -> &str {
    &node.span.source.text[node.span.range.clone()]
}

#[test]
fn every_style_has_its_exact_place() {
    let text = "%YAML 1.2\n--- # a: 1\na: |+ # note\n  # one\n  two\n\nb: >-\n  é\n  1.10\nc:\n- 'it''s'\n- - \"x\\\"\"\n  -\n\
                - &n 0042\n- ? k\n  : two\n    lines\nd: {e: [1.10, ~, -3,], \"f\":true, g: , h: *n}\ni: !!str 7\n";
    let nodes = load(&Source::new("a", text), &mut Report::default());
    let spellings: Vec<&str> = leaves(&nodes[0]).into_iter().map(typed).collect();
    let expected =
        ["# one\n  two", "é\n  1.10", "it''s", "x\\\"", "c", "0042", "two\n    lines", "1.10", "e", "-3", "true", "g"];
    assert_eq!(spellings, [&expected[..], &["0042", "7"]].concat());
    assert_eq!(typed(nodes[0].get("d").unwrap().get("e").unwrap()), "[1.10, ~, -3,]");
}

fn any_value() -> impl Strategy<Value = Value> {
    let text = || "[a-c0-2 \n#:'\"\\\\,*&|>{}τ.~-]{0,12}";
    let leaf = prop_oneof![text().prop_map(Value::from), any::<i32>().prop_map(Value::from), Just(Value::Null)];
    leaf.prop_recursive(4, 40, 5, move |inner| {
        let pairs = prop::collection::vec(("[a-c]{1,2}", inner.clone()), 0..5);
        let map = pairs.prop_map(|pairs| Value::Mapping(pairs.into_iter().map(|(k, v)| (k.into(), v)).collect()));
        prop_oneof![prop::collection::vec(inner, 0..5).prop_map(Value::from), map]
    })
}

fn agrees(node: &Node, value: &Value) -> bool {
    match (&node.shape, value) {
        (Shape::Empty, Value::Null) => true,
        (Shape::Text(text), Value::String(string)) => text == string,
        (Shape::Text(text), Value::Number(number)) => *text == number.to_string(),
        (Shape::List(items), Value::Sequence(values)) => {
            items.len() == values.len() && items.iter().zip(values).all(|(item, value)| agrees(item, value))
        }
        (Shape::Map(entries), Value::Mapping(map)) => {
            entries.len() == map.len() && entries.iter().all(|(key, node)| agrees(node, &map[key.value.as_str()]))
        }
        _ => false,
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_cursor_keeps_step_with_serde_yaml(value in any_value()) {
        for text in [serde_yaml::to_string(&value).unwrap(), serde_json::to_string_pretty(&value).unwrap()] {
            let nodes = load(&Source::new("a", &text), &mut Report::default());
            prop_assert!(agrees(&nodes[0], &value), "{}", text);
        }
    }

    #[test]
    fn any_text_gives_nodes_or_an_error_inside_the_file(
        pieces in prop::collection::vec("a: |- |\n|\n  |\n    |b|1|τ|---|\\\\f|\\|\n|[\t #:'\",*&!?|>{}\\[\\]–“”\u{a0}]", 0..24),
    ) {
        let mut report = Report::default();
        let nodes = load(&Source::new("a", pieces.concat()), &mut report);
        prop_assert!(!nodes.is_empty() || report.has_errors());
        let spans = nodes.iter().flat_map(leaves).map(|node| &node.span);
        for span in spans.chain(report.iter().flat_map(|diagnostic| &diagnostic.span)) {
            prop_assert!(span.source.text.get(span.range.clone()).is_some());
        }
    }
}
