//! Runs and powers against their definitions, and against published values.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use abelian_periods::{Period, Progress, Repetitions, RunFilter, Word};
use proptest::prelude::*;

use crate::definition::{self, fibonacci, nearly_periodic, seeded, sorted, spelled};

/// p, start from 0, length, h: the order in which runs are listed.
pub type Row = [usize; 4];

/// Each factor, as its start and end, with each head and block that give it two or more blocks.
fn periodic(w: &[u32]) -> BTreeSet<(usize, usize, usize, Vec<u32>)> {
    let factors = (0..w.len()).flat_map(|i| (i + 2..=w.len()).map(move |j| (i, j)));
    let periods = |(i, j): (usize, usize)| {
        let pairs = definition::pairs((j - i) / 2).filter(move |pair| pair.h + 2 * pair.p <= j - i);
        let periods = pairs.filter(move |&pair| definition::is_period(&w[i..j], pair));
        periods.map(move |Period { h, p }| (i, j, h, sorted(&w[i + h..][..p])))
    };
    factors.flat_map(periods).collect()
}

/// The runs and the anchored runs.
pub fn runs_by_definition(w: &[u32]) -> [Vec<Row>; 2] {
    let found = periodic(w);
    let mut anchored = Vec::new();
    let mut heads = BTreeMap::<_, Vec<usize>>::new();
    for (i, j, h, block) in found.iter().cloned() {
        let grows_left =
            found.contains(&(i.wrapping_sub(1), j, (h + 1) % block.len(), block.clone()));
        if !grows_left && !found.contains(&(i, j + 1, h, block.clone())) {
            anchored.push([block.len(), i, j - i, h]);
        }
        heads.entry((i, j, block)).or_default().push(h);
    }
    let runs = heads.iter().filter_map(|((i, j, block), own)| {
        let has = |i: usize, j| heads.contains_key(&(i, j, block.clone()));
        let h = own.iter().min_by_key(|&h| (j - i - h) % block.len())?;
        (!has(i.wrapping_sub(1), *j) && !has(*i, j + 1)).then_some([block.len(), *i, j - i, *h])
    });
    [sorted(&runs.collect::<Vec<_>>()), sorted(&anchored)]
}

/// p, occurrences, distinct, inequivalent, most blocks.
pub fn powers_by_definition(w: &[u32], k: usize) -> Vec<[usize; 5]> {
    let row = |p: usize| {
        let vectors: Vec<Vec<u32>> = w.windows(p).map(sorted).collect();
        let blocks = |i: usize| {
            vectors[i..].iter().step_by(p).take_while(|&other| *other == vectors[i]).count()
        };
        let starts: Vec<usize> = (0..vectors.len()).filter(|&i| blocks(i) >= k).collect();
        let distinct: BTreeSet<_> = starts.iter().map(|&i| &w[i..][..k * p]).collect();
        let inequivalent: BTreeSet<_> = starts.iter().map(|&i| &vectors[i]).collect();
        Some([
            p,
            starts.len(),
            distinct.len(),
            inequivalent.len(),
            starts.iter().map(|&i| blocks(i)).max()?,
        ])
    };
    (1..=w.len() / k).filter_map(row).collect()
}

/// For words too long for the definition: each maximal chain of blocks, grown a letter at a time.
fn runs_by_growing(word: &Word) -> [Vec<Row>; 2] {
    let w = word.letters();
    let mut anchored = Vec::new();
    for p in 1..=w.len() / 2 {
        let vectors: Vec<Vec<usize>> = (0..=w.len() - p).map(|x| word.parikh(x..x + p)).collect();
        for (x, vector) in vectors.iter().enumerate() {
            let blocks =
                vectors[x..].iter().step_by(p).take_while(|&other| other == vector).count();
            let fitting = |letters: &mut dyn Iterator<Item = &u32>| {
                let mut left = vector.clone();
                let mut take = |a: usize| left[a].checked_sub(1).map(|fewer| left[a] = fewer);
                letters.map_while(|&letter| take(letter as usize)).count()
            };
            let h = if blocks < 2 { p } else { fitting(&mut w[..x].iter().rev()) };
            if h < p {
                let tail = fitting(&mut w[x + blocks * p..].iter());
                anchored.push(([p, x - h, h + blocks * p + tail, h], vector.clone(), tail));
            }
        }
    }
    let runs = anchored.chunk_by(|a, b| a.0[0] == b.0[0]).flat_map(|row| {
        row.iter().filter(|([_, start, length, _], vector, tail)| {
            !row.iter().any(|([_, from, size, _], other, its_tail)| {
                other == vector
                    && from <= start
                    && from + size >= start + length
                    && (size > length || its_tail < tail)
            })
        })
    });
    [runs.map(|run| run.0).collect::<Vec<_>>(), anchored.iter().map(|run| run.0).collect()]
        .map(|rows| sorted(&rows))
}

pub fn runs(inside: &Repetitions, filter: &RunFilter) -> Vec<Row> {
    let mut rows = Vec::new();
    let keep = |run: abelian_periods::Run| {
        rows.push([run.period.p, run.start, run.length, run.period.h]);
        ControlFlow::Continue(())
    };
    inside.runs(filter, &Progress::new(), keep).unwrap();
    assert_eq!(inside.count_runs(filter, &Progress::new()), Ok(rows.len() as u64));
    rows
}

pub fn powers(inside: &Repetitions, k: usize) -> Vec<[usize; 5]> {
    let mut rows = Vec::new();
    let keep = |at: abelian_periods::Powers| {
        let [occurrences, distinct, inequivalent] =
            [at.occurrences, at.distinct, at.inequivalent].map(|count| count as usize);
        rows.push([at.p, occurrences, distinct, inequivalent, at.most_blocks]);
        ControlFlow::Continue(())
    };
    inside.powers(k, 1..=usize::MAX, &Progress::new(), keep).unwrap();
    let total: usize = rows.iter().map(|row| row[1]).sum();
    assert_eq!(inside.count_powers(k, 0..=usize::MAX, &Progress::new()), Ok(total as u64));
    rows
}

fn check(word: &Word, expected: [Vec<Row>; 2]) {
    let inside = Repetitions::new(word);
    for (anchored, expected) in [false, true].into_iter().zip(expected) {
        let mut filter = RunFilter::default();
        filter.anchored = anchored;
        assert_eq!(runs(&inside, &filter), expected, "{word}, anchored: {anchored}");

        filter.p = 2..=70;
        filter.min_blocks = 3;
        let is_kept = |&[p, _, length, h]: &Row| (2..=70).contains(&p) && (length - h) / p >= 3;
        assert!(expected.iter().copied().filter(is_kept).eq(runs(&inside, &filter)), "{word}");

        let vector = |&[p, start, _, h]: &Row| word.parikh(start + h..start + h + p);
        filter.p = 1..=usize::MAX;
        filter.min_blocks = 0;
        filter.parikh = expected.get(expected.len() / 2).map(vector);
        let with_vector = expected.iter().copied().filter(|row| Some(vector(row)) == filter.parikh);
        assert!(with_vector.eq(runs(&inside, &filter)), "{word}");
    }
    for k in 2..=4 {
        assert_eq!(powers(&inside, k), powers_by_definition(word.letters(), k), "{word}, k = {k}");
    }
    let w = word.letters();
    let n = word.len();
    assert_eq!(
        inside.final_square(),
        (1..=n / 2).find(|p| sorted(&w[n - p..]) == sorted(&w[n - 2 * p..n - p]))
    );
}

#[test]
fn all_short_words() {
    definition::short_words().for_each(|word| check(&word, runs_by_definition(word.letters())));
}

#[test]
fn known_values() {
    let inside = Repetitions::new(&Word::new("ababaaa"));
    let mut filter = RunFilter::default();
    assert_eq!(runs(&inside, &filter), [[1, 4, 3, 0], [2, 0, 6, 1], [3, 0, 7, 0]]);
    filter.anchored = true;
    assert!(runs(&inside, &filter).contains(&[2, 0, 5, 0]));

    let squares = powers(&Repetitions::new(&Word::new("abaababa")), 2);
    assert_eq!(
        [1, 2, 3].map(|column| squares.iter().map(|row| row[column]).sum::<usize>()),
        [6, 6, 3]
    );
    // Fici and Puzynina, arXiv 2207.09937.
    let most_blocks =
        powers(&Repetitions::new(&Word::new(&fibonacci(3000))), 2).into_iter().map(|row| row[4]);
    assert!(most_blocks.take(13).eq([2, 4, 6, 2, 11, 3, 3, 17, 2, 5, 4, 2, 29]));
}

#[test]
fn words_that_span_many_chunks_and_tiles() {
    let drifting = ["a".repeat(300), "b".repeat(300), "ab".repeat(40)].concat();
    for text in [fibonacci(400), "a".repeat(200), "abcdefghijkl".repeat(25), drifting] {
        let word = Word::new(&text);
        check(&word, runs_by_growing(&word));
    }
}

#[test]
fn work_stops_when_it_is_cancelled_or_the_sink_breaks() {
    let inside = Repetitions::new(&Word::new(&fibonacci(500)));
    let progress = Progress::new();
    let mut calls = 0;
    let stop = |_| {
        calls += 1;
        ControlFlow::Break(())
    };
    assert_eq!((inside.runs(&RunFilter::default(), &progress, stop), calls), (Ok(()), 1));
    progress.cancel();
    assert!(inside.count_runs(&RunFilter::default(), &progress).is_err());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn nearly_periodic_words(word in nearly_periodic(36)) {
        let expected = runs_by_definition(word.letters());
        prop_assert_eq!(&runs_by_growing(&word), &expected);
        check(&word, expected);
    }

    #[test]
    fn longer_words_over_up_to_thirty_letters(
        letters in prop_oneof![2..5u32, 2..31u32].prop_flat_map(|sigma| prop::collection::vec(0..sigma, 100..400)),
        shuffled in nearly_periodic(150),
        copied in 1..60usize,
    ) {
        // A mirrored stretch plants long squares, however large the alphabet is.
        let mirrored: Vec<u32> = letters.iter().rev().take(copied).copied().collect();
        let word = spelled(&[&letters, &mirrored, shuffled.letters()].concat());
        check(&word, runs_by_growing(&word));
    }
}
