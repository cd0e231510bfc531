//! The fonts and the theme of a file that has no reference to take them from.

use super::properties::{ACCENT, RULE, RunProperties, TINT};
use super::xml::valued;

/// Every Windows computer has these. Nirmala UI covers the scripts of India.
const TEXT_FONT: &str = "Times New Roman";
const COMPLEX_SCRIPT_FONT: &str = "Nirmala UI";
pub const MATH_FONT: &str = "Cambria Math";
pub const CODE_FONT: &str = "Consolas";

/// What every style starts from. `size` is in half points.
pub fn formatting(size: i32) -> String {
    format!(
        "<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii=\"{TEXT_FONT}\" w:hAnsi=\"{TEXT_FONT}\" \
         w:cs=\"{COMPLEX_SCRIPT_FONT}\"/>{}<w:lang w:val=\"en-GB\"/></w:rPr></w:rPrDefault>\
         <w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>",
        RunProperties { size: Some(size), ..RunProperties::default() }.xml()
    )
}

/// Tells a computer that lacks a font what kind to use in its place.
pub fn font_table() -> String {
    let fonts = [(TEXT_FONT, "roman"), (MATH_FONT, "roman"), (COMPLEX_SCRIPT_FONT, "swiss"), (CODE_FONT, "modern")];
    fonts.map(|(name, family)| format!("<w:font w:name=\"{name}\">{}</w:font>", valued("family", family))).concat()
}

/// Puts the document's colours into Word's palette. The schema asks for three of each kind of fill, line and effect.
pub fn theme() -> String {
    let names = "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(' ');
    let colours =
        ["000000", "FFFFFF", ACCENT, TINT, ACCENT, "A32620", RULE, "555555", "2E6B3F", "B8860B", ACCENT, ACCENT];
    let colours: String = names
        .zip(colours)
        .map(|(name, colour)| format!("<a:{name}><a:srgbClr val=\"{colour}\"/></a:{name}>"))
        .collect();
    let font =
        format!("<a:latin typeface=\"{TEXT_FONT}\"/><a:ea typeface=\"\"/><a:cs typeface=\"{COMPLEX_SCRIPT_FONT}\"/>");
    let fill = "<a:solidFill><a:schemeClr val=\"phClr\"/></a:solidFill>";
    let (fills, lines) = (fill.repeat(3), format!("<a:ln w=\"6350\">{fill}</a:ln>").repeat(3));
    let effects = "<a:effectStyle><a:effectLst/></a:effectStyle>".repeat(3);
    format!(
        "<a:themeElements><a:clrScheme name=\"solvebook\">{colours}</a:clrScheme><a:fontScheme name=\"solvebook\">\
         <a:majorFont>{font}</a:majorFont><a:minorFont>{font}</a:minorFont></a:fontScheme><a:fmtScheme name=\"solvebook\">\
         <a:fillStyleLst>{fills}</a:fillStyleLst><a:lnStyleLst>{lines}</a:lnStyleLst>\
         <a:effectStyleLst>{effects}</a:effectStyleLst><a:bgFillStyleLst>{fills}</a:bgFillStyleLst>\
         </a:fmtScheme></a:themeElements>"
    )
}
