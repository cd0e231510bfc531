//! `page` in a document's template. It records what is asked of it, which shows whether the template heeds the settings.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use minijinja::Value;
use minijinja::value::{Enumerator, Object};
use solvebook_engine::course::{PageLayout, PageSettings, PaperSize};

#[derive(Debug)]
pub struct PageValues {
    is_compact: bool,
    paper: PaperSize,
    has_given_layout: AtomicBool,
    has_given_paper: AtomicBool,
}

impl PageValues {
    pub fn new(settings: &PageSettings) -> Arc<Self> {
        Arc::new(Self {
            is_compact: settings.is_compact(),
            paper: settings.paper_size(),
            has_given_layout: AtomicBool::default(),
            has_given_paper: AtomicBool::default(),
        })
    }

    /// That which the template is setting. One that has not asked is in the ordinary layout.
    pub fn layout(&self) -> PageLayout {
        if self.is_compact && self.has_given_layout() { PageLayout::Compact } else { PageLayout::Ordinary }
    }

    pub fn has_given_layout(&self) -> bool {
        self.has_given_layout.load(Ordering::Relaxed)
    }

    pub fn has_given_paper(&self) -> bool {
        self.has_given_paper.load(Ordering::Relaxed)
    }
}

impl Object for PageValues {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        Some(match key.as_str()? {
            "is_compact" => {
                self.has_given_layout.store(true, Ordering::Relaxed);
                self.is_compact.into()
            }
            "paper" => {
                self.has_given_paper.store(true, Ordering::Relaxed);
                match self.paper {
                    PaperSize::A4 => "a4".into(),
                    PaperSize::Letter => "us-letter".into(),
                }
            }
            "width" => self.paper.width_in_mm().into(),
            "height" => self.paper.height_in_mm().into(),
            _ => return None,
        })
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Str(&["is_compact", "paper", "width", "height"])
    }
}
