//! `layout`, `paper` and `split_markdown`: how a document is put on its pages.

use serde::Serialize;

use crate::diagnostic::{Diagnostic, Span, fold_name};
use crate::yaml::Fields;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum PageLayout {
    #[default]
    Ordinary,
    /// Two columns of smaller type, with no cover.
    Compact,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum PaperSize {
    #[default]
    A4,
    Letter,
}

/// What one file says. The file that is nearer to the document wins.
#[derive(Clone, Debug, Default)]
pub struct PageSettings {
    pub layout: Option<PageSetting<PageLayout>>,
    pub paper: Option<PageSetting<PaperSize>>,
    /// Whether Markdown with more maths than GitHub shows on one page is split.
    pub splits_markdown: Option<bool>,
}

#[derive(Clone, Debug)]
pub struct PageSetting<T> {
    pub value: T,
    pub span: Span,
}

impl PaperSize {
    pub fn width_in_mm(self) -> f64 {
        match self {
            Self::A4 => 210.0,
            Self::Letter => 215.9,
        }
    }

    pub fn height_in_mm(self) -> f64 {
        match self {
            Self::A4 => 297.0,
            Self::Letter => 279.4,
        }
    }
}

impl PageSettings {
    pub fn read(fields: &mut Fields) -> Self {
        let layout = fields.text("layout").and_then(|text| {
            let value = match fold_name(&text).as_str() {
                "ordinary" | "normal" | "standard" | "default" => Ok(PageLayout::Ordinary),
                "compact" => Ok(PageLayout::Compact),
                _ => Err(Diagnostic::error(&text.span, format!("`{text}` is not a layout."))
                    .hint("Write `layout: compact` or `layout: ordinary`.")),
            };
            Some(PageSetting { value: fields.report.keep(value)?, span: text.span })
        });
        Self { layout, ..Self::read_without_layout(fields) }
    }

    /// For a document that has only one layout.
    pub fn read_without_layout(fields: &mut Fields) -> Self {
        let paper = fields.text("paper").and_then(|text| {
            let value = match fold_name(&text).as_str() {
                "a4" => Ok(PaperSize::A4),
                "letter" | "usletter" => Ok(PaperSize::Letter),
                _ => Err(Diagnostic::error(
                    &text.span,
                    format!("`{text}` is not a size of paper that solvebook prints on."),
                )
                .hint("Write `paper: a4` or `paper: letter`. The name of a question paper is its `title`.")),
            };
            Some(PageSetting { value: fields.report.keep(value)?, span: text.span })
        });
        Self { layout: None, paper, splits_markdown: fields.flag("split_markdown") }
    }

    /// These, with `inner` winning.
    pub fn overlaid(&self, inner: &Self) -> Self {
        Self {
            layout: inner.layout.clone().or_else(|| self.layout.clone()),
            paper: inner.paper.clone().or_else(|| self.paper.clone()),
            splits_markdown: inner.splits_markdown.or(self.splits_markdown),
        }
    }

    /// For a document that has only one layout, such as a question paper.
    pub fn without_layout(&self) -> Self {
        Self { layout: None, ..self.clone() }
    }

    pub fn is_compact(&self) -> bool {
        self.layout.as_ref().is_some_and(|layout| layout.value == PageLayout::Compact)
    }

    pub fn paper_size(&self) -> PaperSize {
        self.paper.as_ref().map(|paper| paper.value).unwrap_or_default()
    }
}
