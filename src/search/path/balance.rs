//! Keeping a word balanced, in constant time for each letter of the alphabet.
//!
//! Draw the word as a staircase that climbs at each occurrence of one letter: after x letters it is
//! at (x, y), where y of them are that one. The word is balanced in that letter exactly when the
//! staircase is a *digital straight segment*. That means that for some slope rise/run, `rise·x −
//! run·y` takes at most `run` consecutive values along it.
//!
//! Debled-Rennesson and Reveillès's algorithm follows that slope point by point. A new point that takes
//! one of those values changes nothing. One that misses them by 1 tilts the slope about the first point
//! at the bound that it has crossed. One that misses by more breaks the balance.

use crate::search::alphabet::LetterSet;

#[derive(Clone, Copy, Default)]
struct Point {
    x: i32,
    y: i32,
}

/// The first and the last point of a staircase at one bound of its values.
#[derive(Clone, Copy, Default)]
struct Bound {
    first: Point,
    last: Point,
}

#[derive(Clone, Copy)]
struct StraightSegment {
    end: Point,
    rise: i32,
    run: i32,
    /// The first and the last of the points with the least value, which lie highest above the
    /// slope.
    upper: Bound,
    /// The first and the last of the points with the greatest value, which lie lowest.
    lower: Bound,
}

impl StraightSegment {
    fn empty() -> Self {
        let origin = Bound::default();
        Self { end: origin.first, rise: 0, run: 1, upper: origin, lower: origin }
    }

    fn next_point(&self, climbs: bool) -> Point {
        Point { x: self.end.x + 1, y: self.end.y + i32::from(climbs) }
    }

    /// The value of `point`, counted from the least. Those of the staircase are from 0 to `run − 1`.
    fn value(&self, point: Point) -> i64 {
        let across = i64::from(point.x - self.upper.first.x);
        let up = i64::from(point.y - self.upper.first.y);
        i64::from(self.rise) * across - i64::from(self.run) * up
    }

    fn stays_straight(&self, climbs: bool) -> bool {
        (-1..=self.run.into()).contains(&self.value(self.next_point(climbs)))
    }

    fn extended(mut self, climbs: bool) -> Self {
        self.end = self.next_point(climbs);
        let value = self.value(self.end);
        let run = i64::from(self.run);
        if value <= 0 {
            self.upper.last = self.end;
        }
        if value >= run - 1 {
            self.lower.last = self.end;
        }
        if value < 0 {
            self.lower.first = self.lower.last;
            self.tilt_about(self.upper.first);
        } else if value == run {
            self.upper.first = self.upper.last;
            self.tilt_about(self.lower.first);
        }
        self
    }

    fn tilt_about(&mut self, pivot: Point) {
        self.rise = self.end.y - pivot.y;
        self.run = self.end.x - pivot.x;
    }
}

pub struct Balance {
    sigma: usize,
    /// For each prefix in turn, the segment of each letter.
    segments: Vec<StraightSegment>,
}

impl Balance {
    pub fn new(sigma: usize) -> Self {
        Self { sigma, segments: vec![StraightSegment::empty(); sigma] }
    }

    /// Puts `letter` after the first `n` letters of the path, in place of any that followed them.
    pub fn put(&mut self, n: usize, letter: u8) {
        self.segments.truncate((n + 1) * self.sigma);
        for other in 0..self.sigma {
            let before = self.segments[n * self.sigma + other];
            self.segments.push(before.extended(other == usize::from(letter)));
        }
    }

    /// The letters that may follow the first `n` and keep the word balanced. A letter climbs in its
    /// own path and goes level in all the others, and each must stay straight.
    pub fn allowed(&self, n: usize) -> LetterSet {
        let mut allowed = LetterSet::MAX;
        for (letter, segment) in self.segments[n * self.sigma..][..self.sigma].iter().enumerate() {
            if !segment.stays_straight(true) {
                allowed &= !(1 << letter);
            }
            if !segment.stays_straight(false) {
                allowed &= 1 << letter;
            }
        }
        allowed
    }
}
