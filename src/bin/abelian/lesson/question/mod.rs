//! The values of `ask`. A new one is an entry in the table, with its prompt, its judge, the reasons
//! that the judge gives, and its room on paper.

mod arrays;
mod borders;
mod classical;
mod counts;
mod holds;
mod kind;
mod next_step;
mod periods;
mod read;
mod reply;
#[cfg(test)]
mod tests;
mod written;

pub use kind::{Prompt, Question, Room};
pub(super) use read::read;
pub use reply::{Reply, Unreadable};

#[rustfmt::skip]
const TABLE: &[kind::Kind] = &[
    periods::ALL,
    periods::SMALLEST,
    periods::COUNT,
    arrays::M,
    arrays::G,
    periods::IS_PERIOD,
    periods::DIES_AT,
    counts::PARIKH,
    classical::PERIODS,
    borders::BORDERS,
    counts::COMPLEXITY,
    holds::HOLDS,
    written::CHOICE,
    written::TEXT,
    next_step::NEXT_STEP,
];
