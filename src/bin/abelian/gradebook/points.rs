//! A number of points. A lecturer may give half a point, and sums must be exact.

use std::fmt;
use std::iter::Sum;
use std::str::FromStr;

use anyhow::{Context, Error, Result, ensure};
use unicode_normalization::UnicodeNormalization;

use crate::prose::clipped;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points {
    hundredths: u64,
}

impl From<usize> for Points {
    fn from(whole: usize) -> Self {
        Self { hundredths: 100 * whole as u64 }
    }
}

impl FromStr for Points {
    type Err = Error;

    /// The decimals may follow a point or a comma.
    fn from_str(text: &str) -> Result<Self> {
        // An East Asian keyboard types wide digits. No other form is taken, as 1² is not 12.
        let narrowed = |sign: char| match sign {
            '，'..='９' => sign.nfkc().next().unwrap_or(sign),
            _ => sign,
        };
        let plain: String = text.chars().map(narrowed).collect();
        let (whole, decimals) = plain.split_once(['.', ',']).unwrap_or((&plain, ""));
        let shown = clipped(text, 20);
        let not_points = || format!("“{shown}” is no number of points, such as 0, 2 or 1.5");
        let digits = format!("{whole}{decimals}");
        ensure!(!digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit()), not_points());
        let decimals = decimals.trim_end_matches('0');
        ensure!(decimals.len() <= 2, "{shown} has more than two decimals");
        let hundredths = format!("{whole}{decimals:0<2}").parse().ok().with_context(not_points)?;
        Ok(Self { hundredths })
    }
}

impl fmt::Display for Points {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{}.{:02}", self.hundredths / 100, self.hundredths % 100);
        out.write_str(digits.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Sum for Points {
    fn sum<Items: Iterator<Item = Self>>(items: Items) -> Self {
        Self { hundredths: items.map(|points| points.hundredths).sum() }
    }
}
