//! How values are printed in each format, and the filters and functions that templates may call.

use std::sync::{Arc, Mutex};

use minijinja::value::ValueKind;
use minijinja::{AutoEscape, Environment, Error, State, Value};
use solvebook_documents::prose::{Image, Prose, plain};
use solvebook_engine::diagnostic::Text;

use super::{Shared, lock, refusal};
use crate::html::{self, Maths};
use crate::{markdown, typ};

/// The length of a line in ems, unless the template sets `line_width`.
const LINE_WIDTH: f32 = 40.0;

pub fn install(environment: &mut Environment, shared: &Arc<Mutex<Shared>>) {
    let own = shared.clone();
    environment.set_formatter(move |out, state, value| {
        let text = print(state, value, Options::default(), &own);
        state.consume_fuel(text.len() as u64 / 4)?;
        Ok(out.write_str(&text)?)
    });
    let own = shared.clone();
    environment.add_filter("width", move |state: &State, value: &Value, ems: f32| {
        Value::from_safe_string(print(state, value, Options { width: Some(ems), ..Options::default() }, &own))
    });
    let own = shared.clone();
    environment.add_filter("bare", move |state: &State, value: &Value| {
        Value::from_safe_string(print(state, value, Options { is_bare: true, ..Options::default() }, &own))
    });
    let own = shared.clone();
    environment.add_filter("after", move |state: &State, value: &Value, opening: &Value| {
        let opening = print(state, opening, Options::default(), &own) + " ";
        let is_typst_prose = format_of(state) == "typ" && value.downcast_object_ref::<Prose>().is_some();
        Value::from_safe_string(match is_typst_prose {
            true => print(state, value, Options { opening, ..Options::default() }, &own),
            false => opening + &print(state, value, Options::default(), &own),
        })
    });
    environment.add_filter("plain", |value: &Value| text_of(value));
    environment.add_filter("quoted", |value: &Value| Value::from_safe_string(typ::string(&text_of(value))));
    let own = shared.clone();
    environment.add_filter("path", move |state: &State, value: &Value| {
        let mut shared = lock(&own);
        let image = match value.downcast_object_ref::<Prose>().map(Prose::blocks) {
            Some([solvebook_documents::prose::Block::Figure { image, .. }]) => image.clone(),
            _ => {
                let span = shared.here(state).ok_or_else(|| refusal("`path` is used outside a template"))?;
                let path = text_of(value);
                Image::load(&Text::new(&path, &span.narrow(&path)), &shared.files)
                    .map_err(|error| refusal(&error.message))?
            }
        };
        Ok::<_, Error>(shared.path_of(&image))
    });
}

#[derive(Default)]
struct Options {
    width: Option<f32>,
    is_bare: bool,
    opening: String,
}

fn text_of(value: &Value) -> String {
    match f64::try_from(value.clone()) {
        // 13 marks, not 13.0.
        Ok(number) if value.kind() == ValueKind::Number => number.to_string(),
        _ if value.is_none() => String::new(),
        _ => value.to_string(),
    }
}

/// The extension of the template that is running.
fn format_of<'a>(state: &'a State) -> &'a str {
    match state.auto_escape() {
        AutoEscape::Custom(format) => format,
        AutoEscape::None => "txt",
        _ => "html",
    }
}

fn print(state: &State, value: &Value, options: Options, shared: &Mutex<Shared>) -> String {
    let format = format_of(state);
    let Some(prose) = value.downcast_object_ref::<Prose>() else {
        let text = text_of(value);
        return match format {
            _ if value.is_safe() || value.is_number() => text,
            "typ" => typ::escape(&text),
            "md" => markdown::escape(&text),
            "txt" | "css" | "js" => text,
            _ => html::escape(&text),
        };
    };
    let width = options.width.or_else(|| f32::try_from(state.lookup("line_width")?).ok()).unwrap_or(LINE_WIDTH);
    let path_of = &mut |image: &Arc<Image>| lock(shared).path_of(image);
    match format {
        "typ" => typ::Writer { width, opening: options.opening, path_of }.blocks(prose.blocks()),
        "md" => markdown::Writer { width, path_of }.blocks(prose.blocks()),
        "txt" | "css" | "js" => plain::blocks(prose.blocks()),
        _ => {
            let as_tex = state.lookup("maths").is_some_and(|maths| maths.as_str() == Some("tex"));
            let mut writer =
                html::Writer { maths: if as_tex { Maths::Tex } else { Maths::MathMl }, width, address_of: path_of };
            if options.is_bare { writer.bare(prose.blocks()) } else { writer.blocks(prose.blocks()) }
        }
    }
}
