//! Pictures, shapes, text boxes and embedded objects, in DrawingML and in the older VML.

use std::rc::Rc;

use roxmltree::Node;
use solvebook_documents::prose::math;
use solvebook_engine::diagnostic::Fault;
use solvebook_render::is_sound_picture;

use super::Reader;
use super::runs::Paragraph;
use crate::import::package::Element;
use crate::import::pattern;
use crate::import::rich::{Look, Object, Picture, Rich};
use crate::import::tex::tidy;
use crate::import::word::maths::{equation_stream, from_mtef};

const EMU_IN_MM: f64 = 36_000.0;
const SHAPES: [&str; 12] =
    ["wsp", "shape", "rect", "roundrect", "oval", "line", "polyline", "curve", "arc", "chart", "relIds", "contentPart"];
const SAVE_AS_PNG: &str = "Save it as a PNG file, and name that in the text: `![](figure.png)`.";

impl<'a> Reader<'a, '_> {
    pub(super) fn drawing(&mut self, node: Node<'a, 'a>, look: &Look, paragraph: &mut Paragraph<'a>) {
        let parts = parts_of(node);
        let named = |names: &'static [&str]| parts.iter().copied().filter(move |part| names.contains(&part.name()));
        if let Some(object) = named(&["OLEObject", "objectEmbed"]).next() {
            let stream = equation_stream(&self.related(object.attr("id")));
            let program = object.attr("ProgID").or(object.attr("progId")).unwrap_or("");
            if stream.is_some() || program.starts_with("Equation") {
                let equation = stream.and_then(|stream| from_mtef(&stream));
                let equation = equation.filter(|equation| math::parse(&tidy(&equation.tex)).is_ok());
                if equation.as_ref().is_some_and(|equation| equation.has_guess) {
                    let message = "Small letters on the line of an equation here are taken for a subscript.";
                    paragraph.doubts.push(Fault::new(message, "Compare it with the equation in Word."));
                }
                let tex = equation.map(|equation| equation.tex);
                let preview = named(&["imagedata"]).next().filter(|_| tex.is_none());
                let Some(file) = preview.and_then(|preview| self.picture_file(reference(preview))) else {
                    return paragraph.push_equation(tex, false, "", look);
                };
                let words = format!("equation: {}", file.name);
                let message = format!("An equation here cannot be read, and `[{words}]` stands in its place.");
                let hint = "Its picture is written beside the set. Type it there as TeX, between dollar signs.";
                paragraph.doubts.push(Fault::new(message, hint));
                return paragraph.push_object(Object::Missing { words, file: Some(file) }, look);
            }
        }
        // The buttons of a web page's form, pasted with its choices.
        if named(&["control"]).next().is_some() {
            return;
        }
        let pictures: Vec<Node> = named(&["blip", "imagedata"]).filter(|part| reference(*part).is_some()).collect();
        for picture in &pictures {
            self.picture(*picture, width_mm(&parts).filter(|_| pictures.len() == 1), look, paragraph);
        }
        let holds_something = |shape: &Node| {
            shape.descendants().any(|inner| {
                inner.name() == "txbxContent" || pictures.contains(&inner) || inner.attr("string").is_some()
            })
        };
        let is_drawn = named(&SHAPES).any(|shape| !holds_something(&shape) && !is_rule(shape, &parts));
        if is_drawn && !paragraph.ends_with_missing("drawing") {
            paragraph.push_missing("drawing".into(), "A drawing made of Word's shapes cannot be imported", SAVE_AS_PNG);
        }
        paragraph.anchored.extend(named(&["txbxContent"]));
        // WordArt, and what a picture says to those who cannot see it.
        let words = parts
            .iter()
            .filter_map(|part| part.attr("string").or(part.attr("descr").filter(|_| part.name() == "docPr")));
        paragraph.removed.extend(words.map(|words| (Rich::plain(words), None)));
    }

    fn related(&mut self, id: Option<&str>) -> Vec<u8> {
        let Some(relation) = id.and_then(|id| self.relations.get(id)).filter(|relation| !relation.is_external) else {
            return Vec::new();
        };
        self.package.bytes(&relation.target).map_err(|fault| self.fault = Some(fault)).unwrap_or_default()
    }

    fn picture(&mut self, node: Node, width_mm: Option<f64>, look: &Look, paragraph: &mut Paragraph) {
        let Some(file) = self.picture_file(reference(node)) else {
            return paragraph.push_missing("picture".into(), "A picture here is not held in the file", SAVE_AS_PNG);
        };
        let kind = file.name.rsplit('.').next().unwrap_or("");
        if !["png", "jpg", "gif", "webp"].contains(&kind) || !is_sound_picture(&file.bytes) {
            let message = format!("A picture here cannot be printed, and `[{}]` stands in its place.", file.name);
            let hint = format!("It is written beside the set. If it is EMF or WMF, Paint can open it. {SAVE_AS_PNG}");
            paragraph.doubts.push(Fault::new(message, hint));
            return paragraph.push_object(Object::Missing { words: file.name.clone(), file: Some(file) }, look);
        }
        let crop = node.next_sibling_element().filter(|next| next.name() == "srcRect").unwrap_or(node);
        let is_cut = |side: &&str| {
            crop.attr(side).is_some_and(|share| pattern!(r"^[1-9][0-9]{3}|^0?\.[0-9]?[1-9]").is_match(share))
        };
        if ["l", "t", "r", "b", "cropleft", "croptop", "cropright", "cropbottom"].iter().any(is_cut) {
            let message = format!("`{}` is cropped in Word, and is imported whole.", file.name);
            paragraph.doubts.push(Fault::new(message, "Look at it, and crop the file if it shows too much."));
        }
        paragraph.push_object(Object::Picture { file, width_mm, caption: Rich::default() }, look);
    }

    /// Its name is ours, so that nothing in the document decides where a file is written.
    fn picture_file(&mut self, id: Option<&str>) -> Option<Rc<Picture>> {
        let path = self.relations.get(id?)?.target.clone();
        if !self.pictures.contains_key(&path) {
            let bytes = Some(self.related(id)).filter(|bytes| !bytes.is_empty())?;
            let ending = path.rsplit('.').next().unwrap_or("").to_lowercase();
            let kind = match &bytes[..] {
                [0x89, b'P', b'N', b'G', ..] => "png",
                [0xff, 0xd8, 0xff, ..] => "jpg",
                [b'G', b'I', b'F', b'8', ..] => "gif",
                [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => "webp",
                _ => ["emf", "wmf", "emz", "wmz", "bmp", "tif", "tiff", "svg"]
                    .into_iter()
                    .find(|kind| *kind == ending)
                    .unwrap_or("bin"),
            };
            let name = format!("picture-{}.{kind}", self.pictures.len() + 1);
            self.pictures.insert(path.clone(), Rc::new(Picture { name, bytes }));
        }
        self.pictures.get(&path).cloned()
    }
}

/// Its elements, but for what is inside its text boxes, which is read as paragraphs.
fn parts_of<'a>(node: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
    let inner = node.elements().filter(|_| node.name() != "txbxContent").filter(|child| child.name() != "Fallback");
    [node].into_iter().chain(inner.flat_map(parts_of)).collect()
}

fn reference<'a>(picture: Node<'a, '_>) -> Option<&'a str> {
    ["embed", "id", "link", "relid"].into_iter().find_map(|name| picture.attr(name))
}

fn width_mm(parts: &[Node]) -> Option<f64> {
    let drawn = parts.iter().find(|part| part.name() == "extent").and_then(|extent| extent.number::<f64>("cx"));
    let styled = || {
        let style = parts.iter().find_map(|part| part.attr("style"))?;
        let found = pattern!(r"(?:^|;)\s*width:([0-9.]+)(pt|in)").captures(style)?;
        Some(found[1].parse::<f64>().ok()? * if &found[2] == "in" { 25.4 } else { 25.4 / 72.0 })
    };
    drawn.map(|emu| emu / EMU_IN_MM).or_else(styled).filter(|width| (1.0..1000.0).contains(width))
}

/// A line across the page, between questions.
fn is_rule(shape: Node, parts: &[Node]) -> bool {
    let extent = parts.iter().find(|part| part.name() == "extent");
    let side = |name: &str| extent.and_then(|extent| extent.number::<f64>(name)).map(|emu| emu / EMU_IN_MM);
    shape.attr("hr").is_some()
        || side("cx").zip(side("cy")).is_some_and(|(width, height)| width > 130.0 && height < 1.5)
}
