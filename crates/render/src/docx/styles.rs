//! The named styles. A reference file's style of the same name takes the place of one of these.

use solvebook_documents::prose::Align;

use super::defaults::CODE_FONT;
use super::properties::{
    ACCENT, BLACK, Border, Borders, Colour, GREY, ParagraphProperties, RULE, RunProperties, TINT, Twips, shading,
};
use super::xml::{unless_empty, valued};

/// How far an equation, an item of a list or a short answer is set in.
pub const INDENT: Twips = 440;
/// Between a shaded paragraph's text and the edge of its shading.
pub const PADDING: Twips = 120;
/// Between a cell's text and its sides.
pub const CELL_MARGIN: Twips = 85;
/// The width of the labels beside a key's data.
pub const DATA_INDENT: Twips = 1000;

macro_rules! styles {
    ($($style:ident $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Style { $($style,)* }

        impl Style {
            pub const ALL: &[Self] = &[$(Self::$style,)*];

            pub fn id(self) -> &'static str {
                match self { $(Self::$style => stringify!($style),)* }
            }

            /// Word's own styles have these names in the file, whatever language it shows them in.
            pub fn name(self) -> &'static str {
                match self { $(Self::$style => $name,)* }
            }
        }
    };
}

styles! {
    Normal "Normal", BodyText "Body Text", Title "Title", Subtitle "Subtitle",
    Heading1 "heading 1", Heading2 "heading 2", Heading3 "heading 3", Subheading "Subheading",
    Contents1 "toc 1", Contents2 "toc 2", Caption "caption", Quote "Quote",
    ListBullet "List Bullet", ListNumber "List Number", Equation "Equation", Figure "Figure", Code "Code", Rule "Rule",
    Question "Question", ShortQuestion "Short Question", LongQuestion "Long Question", QuestionPart "Question Part",
    Answer "Answer", ShortAnswer "Short Answer", Step "Step", Data "Data", Note "Note", Marks "Marks",
    Choice "Choice", Alternative "Alternative", Ending "Ending", ItalicInstruction "Italic Instruction",
    College "College", PaperTitle "Paper Title", Centred "Centred", Particulars "Particulars",
    SectionTitle "Section Title", Instruction "Instruction", SmallPrint "Small Print",
    CoverCollege "Cover College", CoverText "Cover Text", CoverTitle "Cover Title",
    TableText "Table Text", TableHeading "Table Heading", Spacer "Spacer",
    RunningHead "Running Head", RunningFoot "Running Foot",
    Strong "Strong", Emphasis "Emphasis", Hyperlink "Hyperlink", InlineCode "Inline Code", MarksLabel "Marks Label",
    TableNormal "Normal Table", PlainTable "Layout Table", RuledTable "Ruled Table", DataTable "Data Table",
    BoxTable "Box Table", BandTable "Band Table",
}

/// What the styles of one document depend on.
#[derive(Clone, Copy, Default)]
pub struct Look {
    /// Of the text, in half points.
    pub size: i32,
    pub is_compact: bool,
    /// The room that a key keeps for marks, at the right of its answers.
    pub marks_margin: Twips,
}

struct Definition {
    parent: Option<Style>,
    paragraph: ParagraphProperties,
    run: RunProperties,
    look: Look,
}

impl Style {
    pub fn kind(self) -> &'static str {
        match self {
            Self::Strong | Self::Emphasis | Self::Hyperlink | Self::InlineCode | Self::MarksLabel => "character",
            Self::TableNormal
            | Self::PlainTable
            | Self::RuledTable
            | Self::DataTable
            | Self::BoxTable
            | Self::BandTable => "table",
            _ => "paragraph",
        }
    }

    /// Where its text starts.
    pub fn indent(self) -> Twips {
        match self {
            Self::Equation | Self::Quote | Self::Code | Self::ShortQuestion | Self::ShortAnswer => INDENT,
            Self::LongQuestion | Self::QuestionPart | Self::Note => PADDING,
            Self::Data => DATA_INDENT,
            _ => 0,
        }
    }

    /// Whether it is shaded or ruled, so that all that it holds must be in it too.
    pub fn is_box(self) -> bool {
        matches!(self, Self::LongQuestion | Self::QuestionPart | Self::Note)
    }

    /// Bold on bold is not bold, in Word.
    pub fn is_bold(self) -> bool {
        self.definition(Look::default()).run.is_bold == Some(true)
    }

    /// Whether it stays on one page with what follows it.
    pub fn leads(self) -> bool {
        self.definition(Look::default()).paragraph.keeps_with_next == Some(true)
    }

    fn is_built_into_word(self) -> bool {
        use Style::*;
        matches!(self, Normal | BodyText | Title | Subtitle | Heading1 | Heading2 | Heading3 | Contents1 | Contents2)
            || matches!(self, Caption | Quote | ListBullet | ListNumber | Strong | Emphasis | Hyperlink | TableNormal)
    }

    fn definition(self, look: Look) -> Definition {
        use Style::*;
        let new = |parent| Definition { parent, paragraph: Default::default(), run: Default::default(), look };
        let from = |parent| new(Some(parent));
        let heading = |size, before, after| from(Normal).bold().larger(size).spaced(before, after).leading();
        let under = |weight, colour| Borders { bottom: Border::new(weight, colour, 3), ..Borders::default() };
        let round = |weight, colour, gap| {
            let border = Border::new(weight, colour, gap);
            Borders { top: border, bottom: border, ..Borders::default() }
        };
        let shaded = Borders::all(Border::new(4, TINT, if look.is_compact { 2 } else { 5 }));
        let mut definition = match self {
            Normal | TableNormal => new(None),
            BodyText => from(Normal).spaced(90, 90),
            Title => heading(20, 0, 280).coloured(ACCENT),
            Subtitle => heading(2, 0, 60).coloured(ACCENT).with_run(|run| run.in_capitals = true),
            Heading1 => heading(6, 380, 160).coloured(ACCENT).bordered(under(7, ACCENT)).outlined(0),
            Heading2 => heading(4, 320, 120).coloured(ACCENT).outlined(1),
            Heading3 => heading(2, 260, 100).coloured(ACCENT).outlined(2),
            Subheading => heading(0, 220, 80),
            Contents1 => from(Normal).spaced(100, 30),
            Contents2 => from(Normal).spaced(20, 20).with(|it| it.left = Some(280)),
            Caption => from(Normal).italic().larger(-3).spaced(40, 200).centred().beside_marks(),
            Quote => from(BodyText).beside_marks(),
            ListBullet | ListNumber => from(BodyText).spaced(50, 50).beside_marks(),
            Equation => from(BodyText).spaced(100, 100).aligned(Align::Left).beside_marks(),
            Figure => from(Normal).spaced(160, 100).centred().beside_marks().with(|it| it.is_single_spaced = true),
            Code => from(BodyText).larger(-4).aligned(Align::Left).with_run(|run| run.font = Some(CODE_FONT)),
            Rule => from(Normal).spaced(60, 140).bordered(under(4, BLACK)).with(|it| it.exact_height = Some(80)),
            Question => from(BodyText).spaced(50, 50).with(|it| it.is_justified = true),
            ShortQuestion => from(Question).bold().spaced(220, 70).aligned(Align::Left).leading(),
            LongQuestion => {
                from(Question).spaced(320, 160).shaded(Borders { left: Border::new(18, ACCENT, 5), ..shaded }).leading()
            }
            QuestionPart => from(Question).spaced(240, 140).shaded(shaded).leading(),
            Answer => from(BodyText).beside_marks(),
            ShortAnswer => from(Answer),
            Step => heading(0, 220, 70).coloured(ACCENT),
            Data => from(Answer).spaced(120, 120).aligned(Align::Left).with(|it| it.is_close = true),
            Note => from(Answer).larger(-2).bordered(Borders { left: Border::new(8, RULE, 5), ..Borders::default() }),
            Marks => from(TableText).aligned(Align::Right),
            Choice => from(Question).spaced(30, 30).aligned(Align::Left),
            Alternative => from(TableText).centred(),
            Ending => from(Centred).spaced(240, 0),
            ItalicInstruction => from(Instruction).italic(),
            College => from(Centred).bold().larger(8),
            PaperTitle => from(Centred).bold().larger(5).spaced(120, 120),
            Centred => from(Normal).spaced(50, 50).centred(),
            Particulars => from(Normal).spaced(140, 160).bordered(round(5, BLACK, 5)).aligned(Align::Left),
            SectionTitle => heading(1, 300, 140).centred().outlined(0),
            Instruction => from(Normal).spaced(40, 40),
            SmallPrint => from(Normal).larger(-3).spaced(60, 60),
            CoverCollege => from(CoverText).bold().larger(18).coloured(ACCENT),
            CoverText => from(Normal).larger(4).spaced(80, 80).centred(),
            CoverTitle => {
                from(CoverText).bold().larger(30).coloured(ACCENT).spaced(300, 300).bordered(round(4, ACCENT, 22))
            }
            TableText => from(Normal).spaced(50, 50).aligned(Align::Left).with(|it| it.is_single_spaced = true),
            TableHeading => from(TableText).bold(),
            Spacer => {
                from(Normal).spaced(0, 0).with(|it| it.exact_height = Some(if look.is_compact { 40 } else { 100 }))
            }
            RunningHead => from(Normal).larger(-4).spaced(0, 0).coloured(GREY).bordered(under(4, RULE)),
            RunningFoot => from(Normal).larger(-4).spaced(0, 0).aligned(Align::Left),
            Strong => new(None).bold(),
            Emphasis => new(None).italic(),
            Hyperlink => new(None).coloured(ACCENT),
            InlineCode => new(None).larger(-3).with_run(|run| run.font = Some(CODE_FONT)),
            MarksLabel => new(None),
            PlainTable | RuledTable | DataTable | BoxTable | BandTable => from(TableNormal),
        };
        if self.indent() > 0 {
            definition.paragraph.left = Some(self.indent());
        }
        // A reference file may indent its running text, which would leave no room in a narrow cell.
        if self != BodyText && matches!(definition.parent, Some(Normal | BodyText)) {
            let ParagraphProperties { left, right, hanging, .. } = &mut definition.paragraph;
            [left, right, hanging].into_iter().for_each(|indent| _ = indent.get_or_insert(0));
        }
        // What is saved is room for LibreOffice's equations, which do not shrink with the text.
        if look.is_compact && self == Equation {
            definition.paragraph.left = Some(INDENT / 3);
        }
        // A reference file's `Normal` may be larger, and more widely spaced.
        if look.is_compact && definition.parent == Some(Normal) {
            definition.run.size.get_or_insert(look.size);
            definition.paragraph.is_single_spaced = true;
        }
        definition
    }

    fn table_properties(self) -> String {
        let frame = |colour| Borders::all(Border::new(4, colour, 0)).xml();
        let grid = |colour| {
            let line = Border { weight: 4, colour, gap: 0 };
            format!("<w:tblBorders>{}{}{}</w:tblBorders>", frame(colour), line.xml("insideH"), line.xml("insideV"))
        };
        let margins = |sides: Twips| {
            let side = |name| format!("<w:{name} w:w=\"{sides}\" w:type=\"dxa\"/>");
            format!("<w:tblCellMar>{}{}</w:tblCellMar>", side("left"), side("right"))
        };
        let properties = match self {
            Self::TableNormal => margins(108),
            Self::PlainTable => margins(0),
            Self::RuledTable => grid(BLACK) + &margins(CELL_MARGIN),
            Self::DataTable => grid(RULE) + &margins(CELL_MARGIN),
            Self::BoxTable => format!("<w:tblBorders>{}</w:tblBorders>", frame(RULE)) + &margins(CELL_MARGIN),
            Self::BandTable => {
                let rule = Border::new(5, BLACK, 0);
                unless_empty("w:tblBorders", &Borders { top: rule, bottom: rule, ..Borders::default() }.xml())
                    + &margins(0)
            }
            _ => return String::new(),
        };
        let head = format!("<w:tblStylePr w:type=\"firstRow\"><w:tcPr>{}</w:tcPr></w:tblStylePr>", shading(TINT));
        format!("<w:tblPr>{properties}</w:tblPr>{}", if self == Self::DataTable { &head } else { "" })
    }

    pub fn xml(self, look: Look) -> String {
        let Definition { parent, paragraph, run, .. } = self.definition(look);
        let role = match self {
            Self::Normal | Self::TableNormal => " w:default=\"1\"",
            _ if self.is_built_into_word() => "",
            _ => " w:customStyle=\"1\"",
        };
        let next = match self {
            Self::ShortQuestion => Some(Self::ShortAnswer),
            Self::LongQuestion | Self::QuestionPart | Self::Step | Self::Equation => Some(Self::Answer),
            _ => paragraph.keeps_with_next.map(|_| Self::BodyText),
        };
        let [parent, next] =
            [("basedOn", parent), ("next", next)].map(|(name, style)| style.map(|style| valued(name, style.id())));
        format!(
            "<w:style w:type=\"{}\"{role} w:styleId=\"{}\">{}{}{}<w:qFormat/>{}{}{}</w:style>",
            self.kind(),
            self.id(),
            valued("name", self.name()),
            parent.unwrap_or_default(),
            next.unwrap_or_default(),
            unless_empty("w:pPr", &paragraph.xml()),
            unless_empty("w:rPr", &run.xml()),
            self.table_properties(),
        )
    }
}

impl Definition {
    fn with(mut self, change: impl FnOnce(&mut ParagraphProperties)) -> Self {
        change(&mut self.paragraph);
        self
    }

    fn with_run(mut self, change: impl FnOnce(&mut RunProperties)) -> Self {
        change(&mut self.run);
        self
    }

    fn bold(self) -> Self {
        self.with_run(|run| run.is_bold = Some(true))
    }

    fn italic(self) -> Self {
        self.with_run(|run| run.is_italic = Some(true))
    }

    fn coloured(self, colour: Colour) -> Self {
        self.with_run(|run| run.colour = Some(colour))
    }

    /// Than the text, by half points.
    fn larger(self, by: i32) -> Self {
        let size = self.look.size + if self.look.is_compact { by * 6 / 10 } else { by };
        self.with_run(|run| run.size = (by != 0).then_some(size))
    }

    fn spaced(self, before: Twips, after: Twips) -> Self {
        let share = if self.look.is_compact { 4 } else { 10 };
        self.with(|it| (it.before, it.after) = (Some(before * share / 10), Some(after * share / 10)))
    }

    /// It stays on one page with what follows it.
    fn leading(self) -> Self {
        self.with(|it| (it.keeps_with_next, it.keeps_whole) = (Some(true), true))
    }

    fn aligned(self, align: Align) -> Self {
        self.with(|it| it.align = Some(align))
    }

    fn centred(self) -> Self {
        self.aligned(Align::Centre)
    }

    fn bordered(self, borders: Borders) -> Self {
        self.with(|it| it.borders = borders)
    }

    fn shaded(self, borders: Borders) -> Self {
        self.aligned(Align::Left).with(|it| (it.borders, it.shade, it.right) = (borders, Some(TINT), Some(PADDING)))
    }

    fn outlined(self, level: u8) -> Self {
        self.with(|it| it.outline_level = Some(level))
    }

    fn beside_marks(self) -> Self {
        let margin = self.look.marks_margin;
        self.with(|it| it.right = (margin > 0).then_some(margin))
    }
}
