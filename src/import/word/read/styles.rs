//! A document's styles, through which a paragraph or a run gets its look.

use std::collections::HashMap;

use roxmltree::Node;

use crate::import::letters::{Level, is_colour};
use crate::import::package::Element;
use crate::import::rich::Look;

/// Styles may be based on one another in a circle.
const LONGEST_CHAIN: usize = 12;
const TYPEWRITER_FONTS: [&str; 6] = ["courier", "consolas", "mono", "console", "menlo", "cascadia"];

pub struct Styles<'a> {
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    /// Of type that no style gives a size to.
    usual_size: i32,
}

#[derive(Clone, Default)]
pub struct RunFormat<'a> {
    pub look: Look,
    pub level: Level,
    pub font: &'a str,
    /// In half points.
    pub size: i32,
    /// How far it is raised, in half points.
    pub position: i32,
    pub is_hidden: bool,
    pub is_struck: bool,
}

impl<'a> Styles<'a> {
    pub fn new(root: Node<'a, 'a>) -> Self {
        let by_id = root.named("style").filter_map(|style| Some((style.attr("styleId")?, style))).collect();
        let is_normal = |style: &Node| style.attr("type") == Some("paragraph") && style.attr("default") == Some("1");
        let holders = root
            .named("style")
            .filter(is_normal)
            .chain(root.child("docDefaults").and_then(|node| node.child("rPrDefault")));
        let mut sizes = holders.filter_map(|holder| half_points(holder.child("rPr")?.child("sz")?));
        Self { by_id, usual_size: sizes.next().unwrap_or(20) }
    }

    /// The style, and then those that it is based on.
    fn chain(&self, id: Option<&str>) -> Vec<Node<'a, 'a>> {
        let find = |id: Option<&str>| self.by_id.get(id?).copied();
        std::iter::successors(find(id), |style| find(style.value("basedOn"))).take(LONGEST_CHAIN).collect()
    }

    /// In lower case. Unlike its id, a built-in style's name is the same in every language.
    pub fn name(&self, paragraph: Node) -> String {
        let id = style_id(paragraph);
        self.chain(id).first().and_then(|style| style.value("name")).or(id).unwrap_or("").to_lowercase()
    }

    /// The paragraph's own properties, and then those of its styles.
    pub fn paragraph_properties(&self, paragraph: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
        let holders = [paragraph].into_iter().chain(self.chain(style_id(paragraph)));
        holders.filter_map(|holder| holder.child("pPr")).collect()
    }

    pub fn paragraph_format(&self, paragraph: Node) -> RunFormat<'a> {
        self.with_style(RunFormat { size: self.usual_size, ..RunFormat::default() }, style_id(paragraph))
    }

    pub fn run_format(&self, paragraph: &RunFormat<'a>, properties: Option<Node<'a, 'a>>) -> RunFormat<'a> {
        let mut format = self.with_style(paragraph.clone(), properties.and_then(|node| node.value("rStyle")));
        properties.into_iter().for_each(|properties| format.apply(properties));
        format
    }

    fn with_style(&self, mut format: RunFormat<'a>, id: Option<&str>) -> RunFormat<'a> {
        self.chain(id).iter().rev().filter_map(|style| style.child("rPr")).for_each(|node| format.apply(node));
        format
    }
}

pub fn style_id<'a>(paragraph: Node<'a, '_>) -> Option<&'a str> {
    paragraph.child("pPr")?.value("pStyle")
}

fn half_points(property: Node) -> Option<i32> {
    property.number::<i16>("val").map(i32::from)
}

impl<'a> RunFormat<'a> {
    fn apply(&mut self, properties: Node<'a, 'a>) {
        for property in properties.elements() {
            match property.name() {
                "b" => self.look.is_bold = property.is_on(),
                "i" => self.look.is_italic = property.is_on(),
                "u" => self.look.is_underlined = property.is_on(),
                "highlight" => self.look.is_highlighted = property.is_on() && property.attr("val") != Some("white"),
                "shd" => self.look.is_highlighted |= is_colour(property.attr("fill")),
                "color" => self.look.is_coloured = is_colour(property.attr("val")),
                "vanish" => self.is_hidden = property.is_on(),
                "strike" => self.is_struck = property.is_on(),
                "dstrike" => self.is_struck |= property.is_on(),
                "vertAlign" => self.level = Level::named(property.attr("val").unwrap_or("")),
                "sz" => self.size = half_points(property).unwrap_or(self.size),
                "position" => self.position = half_points(property).unwrap_or(0),
                "rFonts" => {
                    self.font = property.attr("ascii").or(property.attr("hAnsi")).unwrap_or(self.font);
                    let font = self.font.to_lowercase();
                    self.look.is_code =
                        TYPEWRITER_FONTS.iter().any(|name| font.contains(name)) && !font.contains("monotype");
                }
                _ => {}
            }
        }
    }
}
