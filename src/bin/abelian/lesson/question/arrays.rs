//! Questions on the arrays M and G.

use abelian_periods::{Bounds, Word};
use anyhow::{Result, bail, ensure};

use super::kind::{Kind, Room, spaced};
use super::reply::{Reply, unreadable};
use crate::prose::{counted, or_minus_one};

const ARRAY: Kind = Kind {
    since: 2,
    longest_word: 200,
    is_list: true,
    is_abelian: true,
    form: |_, word| format!("{}, with spaces between", counted(word.len().div_ceil(2), "number")),
    room: |_, word| Room::Boxes { first: 0, count: word.len().div_ceil(2) },
    ..Kind::USUAL
};

pub const M: Kind = Kind {
    name: "m",
    prompt: |_, _| "Give M[h] for each head, from h = 0.".to_owned(),
    solution: |_, word| spaced(m(word)),
    judge: Some(|_, word, reply| judge("M", &m(word), reply, hint_for_m)),
    ..ARRAY
};

pub const G: Kind = Kind {
    name: "g",
    prompt: |_, _| "Give G[h] for each head, from h = 0.".to_owned(),
    solution: |_, word| spaced(g(word)),
    judge: Some(|_, word, reply| judge("G", &g(word), reply, hint_for_g)),
    ..ARRAY
};

fn m(word: &Word) -> Vec<i64> {
    let bounds = Bounds::new(word);
    (0..bounds.heads()).map(|h| or_minus_one(bounds.m(h))).collect()
}

fn g(word: &Word) -> Vec<i64> {
    let bounds = Bounds::new(word);
    (0..bounds.heads()).map(|h| bounds.g(h) as i64).collect()
}

fn judge(
    name: &str,
    right: &[i64],
    reply: Reply,
    hint: fn(usize, i64, i64) -> &'static str,
) -> Result<()> {
    let given = reply.array(0)?;
    let numbers = counted(right.len(), "number");
    ensure!(
        given.len() == right.len(),
        unreadable(format!("{name} has {numbers}, for h from 0 to {}", right.len() - 1))
    );
    let Some(h) = (0..right.len()).find(|&h| given[h] != right[h]) else { return Ok(()) };
    bail!("{name}[{h}] is not {}: {}", given[h], hint(h, given[h], right[h]))
}

/// Why `M[h]` is not `given`, without saying what is `right`. Either is −1 for "no block fits".
fn hint_for_m(h: usize, given: i64, right: i64) -> &'static str {
    if given == -1 {
        "some block does fit the head"
    } else if given <= h as i64 {
        "a block must be longer than the head"
    } else if right == -1 || given < right {
        "the head does not fit in such a block"
    } else {
        "a shorter block fits the head"
    }
}

fn hint_for_g(_h: usize, given: i64, right: i64) -> &'static str {
    if given < right {
        "there is a wider gap after the head"
    } else {
        "no gap after the head is that wide"
    }
}
