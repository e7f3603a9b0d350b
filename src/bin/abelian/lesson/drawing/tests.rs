//! The words that students get in version 4, against plain definitions.

use std::collections::BTreeSet;

use anyhow::Result;

use crate::lesson::Lesson;
use crate::lesson::file::parse;

/// A lesson whose steps have these keys. The first key is on line 5.
fn lesson(steps: &[&str]) -> Result<Lesson> {
    let steps: String =
        steps.iter().map(|keys| format!("[[step]]\ntext = 'Do.'\n{keys}\n")).collect();
    parse(&format!("version = 4\ntitle = 'T'\n{steps}"))
}

fn class(steps: &[&str]) -> Vec<Lesson> {
    let lesson = lesson(steps).unwrap();
    (0..60).map(|number| lesson.for_student(&format!("s{number}"))).collect()
}

fn words(steps: &[&str]) -> Vec<String> {
    class(steps).iter().map(|own| own.steps[0].word.to_string()).collect()
}

fn different(words: &[String]) -> usize {
    BTreeSet::from_iter(words).len()
}

fn borders(word: &str) -> usize {
    (1..word.len()).filter(|&length| word.ends_with(&word[..length])).count()
}

#[test]
fn each_students_word_meets_the_requirements_even_if_few_random_words_do() {
    type Definition = fn(&str) -> bool;
    let is_square_free: Definition = |word| {
        let starts_square =
            |rest: &str| (1..=rest.len() / 2).any(|p| rest[p..].starts_with(&rest[..p]));
        !(0..word.len()).any(|start| starts_square(&word[start..]))
    };
    let cases: [(&str, Definition); 4] = [
        ("sigma = 2, length = 16, require = { min_borders = 2 }", |word| borders(word) >= 2),
        ("sigma = 2, length = 20, require = { min_borders = 4 }", |word| borders(word) >= 4),
        ("sigma = 2, length = 41, require = { palindrome = true }", |word| {
            word.chars().eq(word.chars().rev())
        }),
        ("sigma = 3, length = 30, require = { avoids = 2 }", is_square_free),
    ];
    for (table, holds) in cases {
        let words = words(&[&format!("random = {{ {table} }}\nequivalence = 'equal'")]);
        assert!(words.iter().all(|word| holds(word)), "{table}: {words:?}");
        assert!(different(&words) > 40, "{table}: {words:?}");
    }
}

#[test]
fn scarce_words_are_shared_out_and_the_lecturer_is_told() {
    let step = ["random = { sigma = 2, length = 9, require = { has_classical = [3, 8] } }"];
    let note = lesson(&step).unwrap().notes[0].to_string();
    assert!(note.starts_with("line 5: the whole class shares 2 words"), "{note}");
    assert_eq!(
        BTreeSet::from_iter(words(&step)),
        ["abaabaaba".to_owned(), "babbabbab".to_owned()].into()
    );
}

#[test]
fn raising_the_version_of_a_sheet_keeps_its_words() {
    let text = include_str!("../../../../../tests/fixtures/lesson-v3.toml");
    let [old, new] =
        [text, &text.replace("version = 3\n", "version = 4\n")].map(|it| parse(it).unwrap());
    assert_eq!((old.version, new.version), (3, 4));
    for student in ["s01", "s02", "Zoë"] {
        assert_eq!(old.for_student(student).edition(), new.for_student(student).edition());
    }
}

#[test]
fn each_listed_word_goes_to_some_students_and_later_steps_keep_it() {
    let steps = ["words = ['abaab', 'aab', 'bbbb']", "ask = 'parikh'"];
    assert_eq!(different(&words(&steps)), 3);
    assert!(class(&steps).iter().all(|own| own.steps[0].word == own.steps[1].word));
}

#[test]
fn a_drawn_word_leaves_its_task_undone_and_doable() {
    // Of words this short, many are Lyndon words already, and many have no Lyndon conjugate.
    let steps =
        ["random = { sigma = 2, length = 6 }", "require = { given = 'conjugate', lyndon = true }"];
    for own in class(&steps) {
        let word = own.steps[1].word.to_string();
        let mut rotations: Vec<String> =
            (0..6).map(|cut| format!("{}{}", &word[cut..], &word[..cut])).collect();
        rotations.sort();
        assert!(rotations[0] != word && rotations[0] != rotations[1], "{word}");
        assert_eq!(own.steps[1].solution().as_ref(), Some(&rotations[0]));
        assert!(own.is_right(2, &rotations[0]) && !own.is_right(2, &word));
    }
    let only_given = ["random = { sigma = 2, length = 12 }\nrequire = { given = 'anagram' }"];
    assert!(different(&words(&only_given)) > 50);
}

#[test]
fn about_half_of_a_class_has_a_word_for_which_it_holds() {
    let step =
        ["random = { sigma = 2, length = 9 }\nask = 'holds'\nrequire = { palindrome = true }"];
    let mut palindromes = 0;
    for own in class(&step) {
        let word = own.steps[0].word.to_string();
        let is_so = word.chars().eq(word.chars().rev());
        assert_eq!([own.is_right(1, "Yes"), own.is_right(1, "no")], [is_so, !is_so], "{word}");
        palindromes += usize::from(is_so);
    }
    assert!((20..=40).contains(&palindromes), "{palindromes}");
    let never = ["random = { sigma = 2, length = 9 }\nask = 'holds'\nrequire = { length = 3 }"];
    assert!(different(&words(&never)) > 50);
    assert!(
        lesson(&never).unwrap().notes[0].what.starts_with("line 6: all or nearly all students")
    );
    assert!(lesson(&step).unwrap().notes.is_empty());
}

#[test]
fn a_task_that_ignores_its_drawn_word_gets_a_note() {
    let notes = |task: &str| lesson(&["words = ['abab', 'abba']", task]).unwrap().notes;
    assert!(notes("require = { lyndon = true }")[0].what.starts_with("line 8: this task ignores"));
    assert!(notes("require = { lyndon = true }\nword = ''").is_empty());
    assert!(notes("require = { given = 'factor', lyndon = true }").is_empty());
}

#[test]
fn what_would_fail_for_any_student_is_an_error_for_the_lecturer() {
    let long = format!("words = ['ab', '{}']\nask = 'periods'", "ab".repeat(21));
    let cases = [
        (
            "random = { sigma = 2, length = 9, require = { avoids = 2 } }",
            "line 5: no such word was found that has no Abelian square",
        ),
        (
            "random = { sigma = 2, length = 200, require = { min_borders = 200 } }",
            "line 5: no such word",
        ),
        ("random = { sigma = 2, length = 9, require = {} }", "line 5: this table requires nothing"),
        (
            "random = { sigma = 2, length = 9, require = { given = 'factor' } }",
            "line 5: given goes only with a task",
        ),
        (
            "random = { sigma = 2, length = 6 }\nrequire = { given = 'anagram', length = 7 }",
            "line 5: no such word",
        ),
        (
            "random = { sigma = 2, length = 6 }\nrequire = { given = 'factor' }\nanswer = 'a'",
            "line 7: no one answer fits",
        ),
        ("words = []", "line 5: give from 1 to 1,000 words"),
        ("words = ['ab',\n'']", "line 6: one of the words is empty"),
        ("words = ['ab']\nword = 'a'", "line 5: a step takes one of word, words"),
        ("words = ['abab', 'ab']\nprefix = 3", "line 6: the word has only 2 letters"),
        ("words = ['abab', 'aabb']\nperiod = [0, 2]", "(for the word aabb)"),
        (&long, "line 6: the answer would be too long to type"),
        (
            "words = ['aab', 'abab']\nrequire = { given = 'conjugate', lyndon = true }",
            "line 6: this task is impossible: no word is a conjugate of abab",
        ),
        ("require = { given = 'factor' }", "line 5: given needs a word"),
        (
            "word = 'ab'\nrequire = { given = 'rotation' }",
            "line 6: “rotation” is none of conjugate",
        ),
        (
            "word = 'ba'\nrequire = { given = 'factor' }\nanswer = 'ab'",
            "line 7: the answer fails its own task",
        ),
        ("word = 'ab'\nask = 'holds'", "line 6: this question needs a require table"),
        (
            "word = 'ab'\nask = 'holds'\nrequire = { given = 'factor' }",
            "line 7: given goes only with a task",
        ),
    ];
    for (keys, message) in cases {
        let error = lesson(&[keys]).expect_err(keys).to_string();
        assert!(error.starts_with("line ") && error.contains(message), "{keys}: {error}");
    }
}

#[test]
fn each_new_key_says_that_it_needs_version_4() {
    for keys in [
        "random = { sigma = 2, length = 8, require = { lyndon = true } }",
        "words = ['ab']",
        "word = 'ab'\nrequire = { given = 'factor' }",
        "require = { min_borders = 2 }",
        "word = 'ab'\nask = 'holds'\nrequire = { lyndon = true }",
    ] {
        lesson(&[keys]).unwrap();
        let error = parse(&format!("version = 3\ntitle = 'T'\n[[step]]\ntext = 'Do.'\n{keys}"));
        assert!(error.unwrap_err().to_string().ends_with("needs version = 4"), "{keys}");
    }
}
