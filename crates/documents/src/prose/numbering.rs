//! The labels of a list's items: `1.`, `(a)`, `iv)`.

/// Every label of one list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbering {
    pub numerals: Numerals,
    pub punctuation: Punctuation,
    /// One for each item, as typed: `c` and `iii` are 3. They need not follow one another.
    pub numbers: Vec<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numerals {
    Arabic,
    SmallLetters,
    Capitals,
    SmallRoman,
    CapitalRoman,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Punctuation {
    /// `a.`
    Stop,
    /// `a)`
    Bracket,
    /// `(a)`
    Brackets,
}

impl Numbering {
    /// `count` items, numbered `start.` and onwards.
    pub fn counted(start: u64, count: usize) -> Self {
        Self { numerals: Numerals::Arabic, punctuation: Punctuation::Stop, numbers: (start..).take(count).collect() }
    }

    pub fn start(&self) -> u64 {
        self.numbers.first().copied().unwrap_or(1)
    }

    pub fn is_consecutive(&self) -> bool {
        self.numbers.windows(2).all(|pair| pair[0] + 1 == pair[1])
    }

    /// Whether it runs `1.`, `2.`, `3.`, from any start.
    pub fn is_counted(&self) -> bool {
        self.numerals == Numerals::Arabic && self.punctuation == Punctuation::Stop && self.is_consecutive()
    }

    pub fn label(&self, index: usize) -> String {
        self.punctuation.around(&self.numerals.write(self.numbers.get(index).copied().unwrap_or(0)))
    }
}

impl Numerals {
    pub fn write(self, number: u64) -> String {
        match self {
            Self::SmallLetters if (1..=26).contains(&number) => char::from(b'a' + number as u8 - 1).into(),
            Self::SmallRoman if (1..40).contains(&number) => {
                let units = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
                "x".repeat(number as usize / 10) + units[number as usize % 10]
            }
            Self::Capitals => Self::SmallLetters.write(number).to_uppercase(),
            Self::CapitalRoman => Self::SmallRoman.write(number).to_uppercase(),
            _ => number.to_string(),
        }
    }
}

impl Punctuation {
    pub fn around(self, numeral: &str) -> String {
        match self {
            Self::Stop => format!("{numeral}."),
            Self::Bracket => format!("{numeral})"),
            Self::Brackets => format!("({numeral})"),
        }
    }
}
