//! How values are printed in each format, and the filters and functions that templates may call.

use std::sync::{Arc, Mutex};

use minijinja::value::ValueKind;
use minijinja::{AutoEscape, Environment, Error, State, Value};
use solvebook_documents::prose::{Block, Image, Prose, plain};
use solvebook_engine::diagnostic::Text;

use super::{FillState, lock, template_error};
use crate::html::{self, HtmlWriter, Notation, Styling};
use crate::markdown::{self, MarkdownWriter};
use crate::pictures::PictureStore;
use crate::split;
use crate::typ::{self, TypstWriter};

/// The length of a line in ems, unless the template sets `line_width`.
const LINE_WIDTH: f32 = 40.0;

pub fn install(environment: &mut Environment, fill: &Arc<Mutex<FillState>>) {
    let captured = fill.clone();
    environment.set_formatter(move |out, state, value| {
        let text = print(state, value, PrintOptions::default(), &captured);
        state.consume_fuel(lock(&captured).fuel_to_print(&text))?;
        Ok(out.write_str(&text)?)
    });
    let captured = fill.clone();
    environment.add_filter("width", move |state: &State, value: &Value, ems: f32| {
        Value::from_safe_string(print(
            state,
            value,
            PrintOptions { width: Some(ems), ..PrintOptions::default() },
            &captured,
        ))
    });
    let captured = fill.clone();
    environment.add_filter("bare", move |state: &State, value: &Value| {
        Value::from_safe_string(print(
            state,
            value,
            PrintOptions { is_bare: true, ..PrintOptions::default() },
            &captured,
        ))
    });
    let captured = fill.clone();
    environment.add_filter("after", move |state: &State, value: &Value, opening: &Value| {
        let opening = print(state, opening, PrintOptions::default(), &captured) + " ";
        let is_typst_prose = Markup::of(state) == Markup::Typst && value.downcast_object_ref::<Prose>().is_some();
        Value::from_safe_string(match is_typst_prose {
            true => print(state, value, PrintOptions { opening, ..PrintOptions::default() }, &captured),
            false => opening + &print(state, value, PrintOptions::default(), &captured),
        })
    });
    let captured = fill.clone();
    environment.add_filter("cell", move |state: &State, value: &Value| {
        Value::from_safe_string(markdown::escape_cell(&print(state, value, PrintOptions::default(), &captured)))
    });
    environment.add_filter("ragged", |value: &Value| {
        let is_wide = |value: &Value| {
            value.downcast_object_ref::<Prose>().is_some_and(|prose| typ::has_wide_maths(prose.blocks()))
        };
        let is_ragged = is_wide(value) || value.try_iter().is_ok_and(|mut items| items.any(|item| is_wide(&item)));
        Value::from_safe_string(if is_ragged { "#set par(justify: false);" } else { "" }.to_owned())
    });
    let captured = fill.clone();
    environment.add_function("split_point", move |kind: &str, title: &Value| {
        let mark =
            split::mark(kind, &markdown::escape(text_of(title).trim().trim_end_matches('.'))).ok_or_else(|| {
                template_error("`split_point` takes \"chapter\", \"section\" or \"question\", and then a title")
            })?;
        Ok::<_, Error>(Value::from_safe_string(if lock(&captured).splits_markdown { mark } else { String::new() }))
    });
    environment.add_filter("plain", |value: &Value| text_of(value));
    environment.add_filter("quoted", |value: &Value| Value::from_safe_string(typ::string(&text_of(value))));
    let captured = fill.clone();
    environment.add_filter("path", move |state: &State, value: &Value| {
        let mut fill = lock(&captured);
        let image = match value.downcast_object_ref::<Prose>().map(Prose::blocks) {
            Some([Block::Figure { image, .. }]) => image.clone(),
            _ => {
                let span =
                    fill.running_template(state).ok_or_else(|| template_error("`path` is used outside a template"))?;
                let path = text_of(value);
                Image::load(&Text::new(&path, &span.narrow(&path)), &fill.files)
                    .map_err(|error| template_error(&error.message))?
            }
        };
        Ok::<_, Error>(fill.picture_address(&image))
    });
}

#[derive(Default)]
struct PrintOptions {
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

/// What the running template is written in.
#[derive(Clone, Copy, PartialEq)]
enum Markup {
    Typst,
    Markdown,
    Html,
    Plain,
}

impl Markup {
    fn of(state: &State) -> Self {
        match state.auto_escape() {
            AutoEscape::Custom(extension) => match &**extension {
                "typ" => Self::Typst,
                "md" => Self::Markdown,
                "txt" | "css" | "js" => Self::Plain,
                _ => Self::Html,
            },
            AutoEscape::None => Self::Plain,
            _ => Self::Html,
        }
    }
}

fn print(state: &State, value: &Value, options: PrintOptions, fill: &Mutex<FillState>) -> String {
    let markup = Markup::of(state);
    let Some(prose) = value.downcast_object_ref::<Prose>() else {
        let text = text_of(value);
        return match markup {
            _ if value.is_safe() || value.is_number() => text,
            Markup::Typst => typ::escape(&text),
            Markup::Markdown => markdown::escape(&text),
            Markup::Plain => text,
            Markup::Html => html::escape(&text),
        };
    };
    let (width, layout) = {
        let mut fill = lock(fill);
        let stated = state.lookup("line_width").and_then(|width| f32::try_from(width).ok());
        fill.line_width = stated.or(fill.line_width);
        (options.width.or(fill.line_width).unwrap_or(LINE_WIDTH), fill.page.layout())
    };
    let path_of = &mut |image: &Arc<Image>| lock(fill).picture_address(image);
    match markup {
        Markup::Typst => TypstWriter { layout, width, opening: options.opening, path_of }.blocks(prose.blocks()),
        Markup::Markdown => MarkdownWriter { width, path_of }.blocks(prose.blocks()),
        Markup::Plain => plain::blocks(prose.blocks()),
        Markup::Html => {
            let as_tex = match state.lookup("maths").filter(|maths| !maths.is_undefined()) {
                Some(maths) => maths.as_str() == Some("tex"),
                None => lock(fill).asks_for_tex,
            };
            let notation = if as_tex { Notation::Tex } else { Notation::MathMl };
            let styling = match lock(fill).store {
                PictureStore::Attached { .. } => Styling::Inline,
                PictureStore::Folder(_) | PictureStore::InPage => Styling::StyleSheet,
            };
            let write_picture = &mut |image: &_, description: &str| lock(fill).picture_element(image, description);
            let mut writer = HtmlWriter { notation, styling, width, write_picture };
            if options.is_bare { writer.bare(prose.blocks()) } else { writer.blocks(prose.blocks()) }
        }
    }
}
