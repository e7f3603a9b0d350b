//! The exponent of the powers to avoid.

use std::fmt;
use std::str::FromStr;

use num_integer::Integer;

use super::error::SearchError;

/// The least exponent that is to be avoided: `2` for squares, a fraction such as `7/4`, or `2+` for
/// any exponent above 2.
///
/// A factor of m letters with the classical period p has the exponent m/p.
///
/// ```
/// use abelian_periods::search::Exponent;
///
/// assert_eq!("6/2".parse::<Exponent>()?.blocks(), Some(3));
/// assert_eq!("14/8+".parse::<Exponent>()?.to_string(), "7/4+");
/// # Ok::<(), abelian_periods::search::SearchError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exponent {
    numerator: usize,
    denominator: usize,
    /// Whether the fraction itself is allowed, and only what lies above it is avoided.
    is_allowed: bool,
}

impl Exponent {
    /// The exponent 2, of squares.
    pub const SQUARE: Self = Self { numerator: 2, denominator: 1, is_allowed: false };

    /// The exponent of this many whole `blocks`, which must be at least 2.
    pub fn of_blocks(blocks: usize) -> Result<Self, SearchError> {
        Self::new(blocks, 1, false)
    }

    fn new(numerator: usize, denominator: usize, is_allowed: bool) -> Result<Self, SearchError> {
        if numerator < denominator || (numerator == denominator && !is_allowed) {
            return Err(SearchError::SmallExponent);
        }
        let divisor = numerator.gcd(&denominator);
        Ok(Self { numerator: numerator / divisor, denominator: denominator / divisor, is_allowed })
    }

    /// The number of blocks, if the exponent is a whole number with no `+`.
    pub fn blocks(self) -> Option<usize> {
        if self.denominator == 1 && !self.is_allowed { Some(self.numerator) } else { None }
    }

    /// The length of the shortest power with blocks of `p` letters that is to be avoided.
    pub fn shortest_power(self, p: usize) -> usize {
        let scaled = self.numerator as u128 * p as u128;
        let denominator = self.denominator as u128;
        let length =
            if self.is_allowed { scaled / denominator + 1 } else { scaled.div_ceil(denominator) };
        length.try_into().unwrap_or(usize::MAX)
    }
}

impl FromStr for Exponent {
    type Err = SearchError;

    fn from_str(text: &str) -> Result<Self, SearchError> {
        let trimmed = text.trim();
        let without_plus = trimmed.strip_suffix('+');
        let fraction = without_plus.unwrap_or(trimmed);
        let (numerator, denominator) = fraction.split_once('/').unwrap_or((fraction, "1"));
        match (numerator.parse(), denominator.parse()) {
            (Ok(numerator), Ok(denominator @ 1..)) => {
                Self::new(numerator, denominator, without_plus.is_some())
            }
            _ => Err(SearchError::NoExponent(text.to_owned())),
        }
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.numerator)?;
        if self.denominator > 1 {
            write!(out, "/{}", self.denominator)?;
        }
        if self.is_allowed {
            write!(out, "+")?;
        }
        Ok(())
    }
}
