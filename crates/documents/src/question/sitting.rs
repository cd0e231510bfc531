//! The examination in which a question was asked.

use std::cmp::Ordering;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
/// With the month in which each examination is usually held.
const SEASONS: [(&str, u8); 9] = [
    ("spring", 3),
    ("summer", 5),
    ("s", 5),
    ("even", 5),
    ("monsoon", 8),
    ("autumn", 10),
    ("fall", 10),
    ("odd", 11),
    ("winter", 11),
];

/// Sorts by date, the undated last. Two spellings of one date are equal: `NOV/DEC 2011` and `Nov-Dec '11`.
#[derive(Clone, Debug)]
pub struct Sitting {
    /// As it was typed.
    pub label: String,
    pub year: Option<u16>,
    month: Option<u8>,
    /// What else the label says, such as `supplementary` or `r2017`.
    rest: Vec<String>,
}

impl Sitting {
    pub fn parse(text: &str) -> Self {
        let label = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let unbracketed =
            label.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(|rest| !rest.contains('('));
        let mut sitting =
            Self { label: unbracketed.unwrap_or(&label).to_owned(), year: None, month: None, rest: Vec::new() };
        let mut numbers: Vec<(usize, u16)> = Vec::new();
        for word in words(&label.to_lowercase()) {
            match (month_of(word), word.parse()) {
                (Some(month), _) => _ = sitting.month.get_or_insert(month),
                (None, Ok(number)) => numbers.push((word.len(), number)),
                _ => sitting.rest.push(word.to_owned()),
            }
        }
        let year = numbers
            .iter()
            .position(|(digits, _)| *digits == 4)
            .or_else(|| numbers.iter().rposition(|(digits, _)| *digits == 2));
        sitting.year = year.map(|at| numbers.remove(at).1).map(|year| match year {
            0..70 => 2000 + year,
            70..100 => 1900 + year,
            _ => year,
        });
        if let (None, Some(_), &[(_, month @ 1..=12)]) = (sitting.month, sitting.year, &numbers[..]) {
            sitting.month = u8::try_from(month).ok();
            numbers.clear();
        }
        sitting.rest.extend(numbers.iter().map(|(_, number)| format!("{number:05}")));
        sitting
    }

    /// Text that is the same for equal sittings, and sorts by date. It starts with `none` where there is no date.
    pub fn sort_key(&self) -> String {
        let date = self.year.map_or("none".to_owned(), |year| year.to_string());
        [&[date, format!("{:02}", self.month.unwrap_or(0))], &self.rest[..]].concat().join("-")
    }

    fn key(&self) -> (u16, u8, &[String]) {
        (self.year.unwrap_or(u16::MAX), self.month.unwrap_or(0), &self.rest)
    }
}

/// Runs of letters and runs of digits.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).flat_map(|word| {
        let starts_with_digit = word.starts_with(|c: char| c.is_ascii_digit());
        let (first, second) =
            word.split_at(word.find(|c: char| c.is_ascii_digit() != starts_with_digit).unwrap_or(word.len()));
        [first, second].into_iter().filter(|word| !word.is_empty())
    })
}

fn month_of(word: &str) -> Option<u8> {
    let word = if word == "w" { "winter" } else { word };
    let month = (1..).zip(MONTHS).find(|(_, name)| word.len() >= 3 && name.starts_with(word)).map(|(month, _)| month);
    month.or_else(|| SEASONS.iter().find(|(name, _)| *name == word).map(|(_, month)| *month))
}

impl Ord for Sitting {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key().cmp(&other.key())
    }
}

impl PartialOrd for Sitting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Sitting {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Sitting {}

#[cfg(test)]
mod tests {
    use super::Sitting;

    #[test]
    fn sittings_sort_by_date_however_they_are_written() {
        let in_order = [
            "Dec 99",
            "APR/MAY 2011",
            "NOV/DEC 2011",
            "May-June '12",
            "Dec.2015/Jan.2016",
            "2016 SUMMER",
            "Sept 2016",
            "W-16",
            "2017 SUMMER",
            "07/2017",
            "Winter2017",
            "Model paper 2",
            "Model paper 3",
        ];
        assert!(in_order.map(Sitting::parse).windows(2).all(|pair| pair[0] < pair[1]));
        assert_eq!(Sitting::parse("NOV/DEC 2011"), Sitting::parse("(November - December '11)"));
        assert_eq!(Sitting::parse("S-17"), Sitting::parse("2017 Summer"));
    }
}
