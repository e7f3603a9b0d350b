//! The classical requirements, and the search for an answer, against plain definitions.

use anyhow::Result;

use super::Lesson;
use super::file::parse_with;
use super::solver::Effort;

fn task(version: u32, require: &str) -> Result<Lesson> {
    task_with(version, require, Effort::Check)
}

fn task_with(version: u32, require: &str, effort: Effort) -> Result<Lesson> {
    let equivalence = if version >= 3 { "equivalence = 'equal'" } else { "" };
    let word = if require.contains("given") { "word = 'abaa'" } else { "" };
    parse_with(
        &format!(
            "version = {version}\ntitle = 'T'\n[[step]]\ntext = 'Do it.'\n{equivalence}\nrequire = {{ {require} }}\n{word}"
        ),
        effort,
    )
}

fn all_words(letters: &str, length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    for _ in 0..length {
        words = words
            .iter()
            .flat_map(|word| letters.chars().map(move |c| format!("{word}{c}")))
            .collect();
    }
    words
}

fn rotations(word: &str) -> impl Iterator<Item = String> {
    (1..word.len()).map(|cut| format!("{}{}", &word[cut..], &word[..cut]))
}

fn has_period(word: &str, p: usize) -> bool {
    p <= word.len() && word.starts_with(&word[p..])
}

/// Whether some factor has a period p and `2p + more` letters.
fn has_square(word: &str, more: usize) -> bool {
    let starts_at = |start: usize, p: usize| {
        word.get(start..start + 2 * p + more).is_some_and(|it| has_period(it, p))
    };
    (0..word.len()).any(|start| (1..word.len()).any(|p| starts_at(start, p)))
}

fn is_balanced_in(word: &str, letter: char) -> bool {
    let count = |start: usize, length: usize| word[start..start + length].matches(letter).count();
    (1..word.len()).all(|length| {
        let starts = || 0..=word.len() - length;
        starts().all(|one| starts().all(|other| count(one, length) <= count(other, length) + 1))
    })
}

type Definition = fn(&str) -> bool;

#[rustfmt::skip]
const DEFINITIONS: &[(&str, Definition)] = &[
    ("palindrome = true",      |w| w.chars().eq(w.chars().rev())),
    ("primitive = true",       |w| rotations(w).all(|other| other != w)),
    ("primitive = false",      |w| rotations(w).any(|other| other == w)),
    ("lyndon = true",          |w| rotations(w).all(|other| *other > *w)),
    ("unbordered = true",      |w| (1..w.len()).all(|p| !has_period(w, p))),
    ("has_classical = [3]",    |w| has_period(w, 3)),
    ("lacks_classical = [2]",  |w| w.len() > 2 && !has_period(w, 2)),
    ("conjugate_of = 'aabb'",  |w| w == "aabb" || rotations(w).any(|other| other == "aabb")),
    ("min_borders = 2",        |w| (1..w.len()).filter(|&p| has_period(w, p)).count() >= 2),
    ("given = 'conjugate'",    |w| w == "abaa" || rotations(w).any(|other| other == "abaa")),
    ("given = 'anagram'",      |w| w.len() == 4 && w.replace('a', "") == "b"),
    ("given = 'factor'",       |w| "abaa".contains(w)),
    ("given = 'extension'",    |w| w.starts_with("abaa")),
    ("balanced = true",        |w| "abcd".chars().all(|c| is_balanced_in(w, c))),
    ("avoids = 2",             |w| !has_square(w, 0)),
    ("avoids = '2+'",          |w| !has_square(w, 1)),
    ("distinct_letters = 2",   |w| w.chars().collect::<std::collections::BTreeSet<_>>().len() == 2),
];

#[test]
fn each_classical_requirement_follows_its_definition() {
    for (require, holds) in DEFINITIONS {
        let lesson = task(4, require).unwrap();
        for word in (1..=6).flat_map(|length| all_words("abc", length)) {
            assert_eq!(lesson.is_right(1, &word), holds(&word), "{require}: {word}");
        }
    }
}

/// Four letters stand for all, in words of four.
#[test]
fn the_search_finds_an_answer_exactly_when_there_is_one() {
    let words = all_words("abcd", 4);
    let key = |require: &'static str| require.split(' ').next();
    for (first, first_holds) in DEFINITIONS {
        for (second, second_holds) in DEFINITIONS.iter().filter(|(it, _)| key(it) != key(first)) {
            let require = format!("length = 4, {first}, {second}");
            let solves = |word: &String| first_holds(word) && second_holds(word);
            match task(4, &require) {
                Ok(lesson) => {
                    assert!(solves(&lesson.steps[0].solution().expect(&require)), "{require}")
                }
                Err(error) => {
                    assert!(error.to_string().contains("impossible"), "{require}: {error}");
                    assert!(!words.iter().any(solves), "{require}");
                }
            }
        }
    }
}

#[test]
fn an_impossible_task_is_an_error_in_version_3_and_a_note_before() {
    let require = "length = 6, has = [[0, 1]], distinct_letters = 2";
    assert!(
        task(3, require).unwrap_err().to_string().starts_with("line 6: this task is impossible")
    );
    assert!(task(2, require).unwrap().notes[0].what.starts_with("line 6: this task is impossible"));
}

#[test]
fn a_search_that_runs_out_proves_nothing() {
    let lesson =
        task_with(3, "length = 40, distinct_letters = 2, min_periods = 420", Effort::Solve)
            .unwrap();
    assert!(lesson.steps[0].solution().is_none() && lesson.notes.is_empty());
}

#[test]
fn the_long_search_is_made_only_for_solutions() {
    let require = "length = 16, distinct_letters = 2, min_periods = 61";
    assert!(task(3, require).unwrap().steps[0].solution().is_none());
    let solved = task_with(3, require, Effort::Solve).unwrap();
    assert_eq!(solved.steps[0].solution().unwrap(), "aabbababababaabb");
}
