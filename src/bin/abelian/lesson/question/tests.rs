//! Each kind of question, with right and wrong answers.

use crate::lesson::Step;
use crate::lesson::file::parse;

fn step(keys: &str) -> Step {
    let lesson = parse(&format!("version = 3\ntitle = 'T'\n[[step]]\ntext = 'Say.'\n{keys}"));
    lesson.unwrap().steps.remove(0)
}

#[test]
fn answers_are_read_as_people_type_them() {
    type Wrong<'a> = &'a [(&'a str, &'a str)];
    #[rustfmt::skip]
    let cases: &[(&str, &[&str], Wrong)] = &[
        ("ask = 'periods'\nonly = 'nontrivial'",
         &["(1,2) (0,3) (2,3)", "2,3; 0,3; 1,2", "{(0, 3), (1, 2) and (2, 3)}.", "（１，２）（０，３）（２，３）", "1 2 0 3 2 3 1 2"],
         &[("(1,2)", "two periods are missing, both with p = 3"), ("(0,2)", "(0,2) is no period: "), ("(1,4)", "not non-trivial"),
           ("(1,2,0) (3)", "two numbers"), ("(1.2)", "not a whole number"), ("(-1,2)", "two numbers"), ("none", "three periods")]),
        ("ask = 'smallest'", &["1,2", "[1, 2]"], &[("(0,3)", "a smaller one"), ("2", "two numbers"), ("1,2 0,3", "one period")]),
        ("ask = 'count'", &["16", "16 periods."], &[("1,600", "fewer than 1600"), ("15 16", "one whole"), ("-16", "more"), ("not 16", "one whole")]),
        ("ask = 'm'", &["1 2 3 4", "M = [1, 2, 3, 4]"], &[("1 1 3 4", "M[1] is not 1: a block must be longer"), ("1 2 3 −1", "some block"), ("1234", "4 numbers")]),
        ("ask = 'g'", &["3,3,2,2"], &[("3 2 2 2", "G[1] is not 2: there is a wider gap")]),
        ("ask = 'is-period'\ncell = [0, 2]", &["No.", "n"], &[("YES", "(0,2) is no period"), ("maybe", "yes or no")]),
        ("ask = 'dies-at'\ncell = [0, 2]", &["4", "w[4]", "the 4th letter"], &[("3", "still alive"), ("5", "dead before"), ("never", "some letter kills")]),
        ("ask = 'dies-at'\ncell = [1, 2]", &["Never"], &[("9", "from 1 to 8")]),
        ("ask = 'parikh'", &["a:5 b:3", "b=3, a=5"], &[("a:5 b:2", "b"), ("a:5", "b")]),
        ("ask = 'classical-periods'", &["5 7 8", "8, 5, 7"], &[("5 7", "length"), ("3 5 7 8", "3"), ("5 8", "missing")]),
        ("ask = 'borders'", &["a aba", "3 1"], &[("1", "missing"), ("1 2 3", "ab"), ("none", "at least one")]),
        ("ask = 'borders'\nequivalence = 'abelian'", &["1 2 3 5 6 7"], &[("1 3", "missing"), ("1 2 3 4 5 6 7", "baba")]),
        ("ask = 'complexity'\nmax_length = 4", &["2 3 4 5"], &[("2 4 4 5", "length 2"), ("2 3", "4 numbers")]),
        ("ask = 'complexity'\nmax_length = 4\nequivalence = 'abelian'", &["2 2 2 2"], &[("2 3 4 5", "length 2")]),
        ("ask = 'choice'\nchoices = ['x', 'y']\nreasons = ['Too odd.', 'So.']\nanswer = 2", &["2"], &[("1", "Too odd"), ("3", "from 1 to 2")]),
        ("ask = 'next-step'\nview = 'trace'\nalgorithm = 'brute'\ncell = [0, 2]", &["no"], &[("yes", "aa"), ("2", "yes or no")]),
        ("ask = 'next-step'\nview = 'trace'\nalgorithm = 'select'\ncell = [0, 2]", &["5"], &[("2", "2 is select_b(1)"), ("4", "w[4] is not b"), ("none", "enough b"), ("9", "no such")]),
    ];
    for &(keys, right, wrong) in cases {
        let step = step(&format!("word = 'abaababa'\n{keys}"));
        for text in right.iter().copied().chain([&*step.solution().unwrap()]) {
            step.judge(text).unwrap_or_else(|why| panic!("{text}: {why}"));
        }
        for (text, reason) in wrong {
            let why = step.judge(text).expect_err(text).to_string();
            assert!(why.contains(reason), "{text}: {why}");
        }
    }
}
