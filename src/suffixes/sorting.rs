//! The suffix array, by induced sorting. O(n) time and space.
//!
//! This is SA-IS, from Nong, Zhang and Chan, *Linear Suffix Array Construction by Almost Pure
//! Induced-Sorting* (2009). Call a suffix *rising* if it is smaller than the next suffix of the
//! text, and *falling* if it is larger. The last suffix is falling, as the empty suffix comes next.
//! A *valley* is a rising suffix that follows a falling one. (Those authors say S, L and LMS.)
//!
//! The suffixes that start with one letter share a *bucket* of the array, the falling ones first.
//! Within a bucket they stand in the order of what follows that letter. So once the valleys are in
//! order, a pass from the left can put each falling suffix in its place when it meets the next
//! suffix, and a pass from the right does the same for the rising ones. That is *inducing*.
//!
//! Inducing from valleys in any order still sorts them by their *stretches*, the letters from one
//! valley through the next. If each stretch is replaced by its rank, the result is a text of at
//! most half the length, whose suffixes are in the order of the valleys. It is sorted by recursion.

/// The start of each suffix of `text`, with the suffixes in alphabetical order. Every letter of
/// `text` must be below `sigma`.
pub(super) fn suffix_array<T: Copy + Ord + Into<u32>>(text: &[T], sigma: usize) -> Vec<u32> {
    let mut suffixes = vec![0; text.len()];
    if text.len() < 2 {
        return suffixes;
    }
    let buckets = bucket_edges(text, sigma);
    let valleys = find_valleys(text);
    let mut sorted_valleys = Vec::with_capacity(valleys.len());
    induce(text, &buckets, &valleys, &mut suffixes, |valley| sorted_valleys.push(valley));
    sorted_valleys.reverse();

    let (ranks, distinct) = rank_stretches(text, &valleys, &sorted_valleys, &mut suffixes);
    if distinct < valleys.len() {
        sorted_valleys = suffix_array(&ranks, distinct);
        for number in &mut sorted_valleys {
            *number = valleys[*number as usize];
        }
    }
    suffixes.fill(0);
    induce(text, &buckets, &sorted_valleys, &mut suffixes, |_| {});
    suffixes
}

#[inline(always)]
fn bucket_of(letter: impl Into<u32>) -> usize {
    letter.into() as usize
}

/// Where each bucket starts in the suffix array. The bucket of the letter `a` is
/// `edges[a]..edges[a + 1]`.
fn bucket_edges<T: Copy + Into<u32>>(text: &[T], sigma: usize) -> Vec<u32> {
    let mut edges = vec![0; sigma + 1];
    for &letter in text {
        edges[bucket_of(letter) + 1] += 1;
    }
    for letter in 0..sigma {
        edges[letter + 1] += edges[letter];
    }
    edges
}

/// The starts of the valleys, from left to right.
fn find_valleys<T: Copy + Ord>(text: &[T]) -> Vec<u32> {
    let mut valleys = vec![0; text.len() / 2 + 1];
    let mut found = 0;
    let mut rises = false;
    // Valleys come unpredictably, so a branch on the test would be slow. Instead every start is
    // written down, and is overwritten by the next unless it was counted as a valley.
    for (before, pair) in text.windows(2).enumerate().rev() {
        let previous_rises = (pair[0] < pair[1]) | ((pair[0] == pair[1]) & rises);
        valleys[found] = before as u32 + 1;
        found += usize::from(rises & !previous_rises);
        rises = previous_rises;
    }
    valleys.truncate(found);
    valleys.reverse();
    valleys
}

/// Fills `suffixes` by inducing from `valleys`. At the start, `suffixes` must be all 0.
/// `meet_valley` is called with each valley in the order that results, the greatest first.
///
/// A place that is still empty holds 0, and so looks like the suffix that starts at 0. That does no
/// harm: no suffix starts before 0, so nothing is induced from such a place.
fn induce<T: Copy + Ord + Into<u32>>(
    text: &[T],
    buckets: &[u32],
    valleys: &[u32],
    suffixes: &mut [u32],
    mut meet_valley: impl FnMut(u32),
) {
    let mut ends = buckets[1..].to_vec();
    for &valley in valleys.iter().rev() {
        let end = &mut ends[bucket_of(text[valley as usize])];
        *end -= 1;
        suffixes[*end as usize] = valley;
    }

    let mut fronts = buckets.to_vec();
    let mut place_falling = |start: usize, suffixes: &mut [u32]| {
        let front = &mut fronts[bucket_of(text[start])];
        suffixes[*front as usize] = start as u32;
        *front += 1;
    };
    // The empty suffix is the least of all, so the suffix that it induces, the last letter alone,
    // is placed first.
    place_falling(text.len() - 1, suffixes);
    for place in 0..suffixes.len() {
        let start = suffixes[place] as usize;
        // So far the array has only valleys and falling suffixes. A valley never follows an equal
        // letter, so an equal letter here means that both suffixes are falling.
        if start > 0 && text[start - 1] >= text[start] {
            place_falling(start - 1, suffixes);
        }
    }

    ends.copy_from_slice(&buckets[1..]);
    for place in (0..suffixes.len()).rev() {
        let start = suffixes[place] as usize;
        if start == 0 {
            continue;
        }
        let before = text[start - 1];
        let first = text[start];
        // A suffix is rising if it lies in the end of its bucket that this pass has filled.
        let rises = place >= ends[bucket_of(first)] as usize;
        if before < first || (before == first && rises) {
            let end = &mut ends[bucket_of(before)];
            *end -= 1;
            suffixes[*end as usize] = start as u32 - 1;
        } else if rises {
            meet_valley(start as u32);
        }
    }
}

/// The rank of each valley's stretch, in the order of the text, and the number of distinct
/// stretches.
fn rank_stretches<T: Eq>(
    text: &[T],
    valleys: &[u32],
    sorted_valleys: &[u32],
    scratch: &mut [u32],
) -> (Vec<u32>, usize) {
    // No two valleys are adjacent, so halving a valley's start gives it a slot of its own in
    // `scratch`. The slot holds the length of the valley's stretch at first, and then its rank.
    let slot = |valley: u32| valley as usize / 2;
    for pair in valleys.windows(2) {
        scratch[slot(pair[0])] = pair[1] - pair[0] + 1;
    }
    // The last stretch runs to the end of the text, so it must not count as equal to any other.
    // Giving it the length 1 ensures that, as every other stretch is longer.
    if let Some(&last) = valleys.last() {
        scratch[slot(last)] = 1;
    }
    let mut distinct = 0;
    let mut previous: &[T] = &[];
    for &valley in sorted_valleys {
        let stretch = &text[valley as usize..][..scratch[slot(valley)] as usize];
        // Stretches are a few letters long, too short for `==` on slices to be worth its call.
        let is_same =
            stretch.len() == previous.len() && stretch.iter().zip(previous).all(|(a, b)| a == b);
        distinct += u32::from(!is_same);
        scratch[slot(valley)] = distinct - 1;
        previous = stretch;
    }
    (valleys.iter().map(|&valley| scratch[slot(valley)]).collect(), distinct as usize)
}
