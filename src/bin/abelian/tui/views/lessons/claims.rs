//! What the built-in lessons say, held against the screens that they stand on and against all
//! words.

use abelian_periods::{Period, PeriodSet, Word};

use crate::tui::testing::Explorer;

/// Lessons and steps count from 1.
fn at_step(lesson: usize, step: usize) -> Explorer {
    let mut explorer = Explorer::with("ab");
    // No setting that a student has left behind may show through.
    explorer.press("Esc 8 m m a 6 l 7 m l f 5");
    for _ in 1..lesson {
        explorer.press("↓");
    }
    explorer.press("Enter");
    for _ in 1..step {
        explorer.press("Ctrl-T");
    }
    explorer
}

/// A lesson and a step, what its text says, the keys that it asks for, and what the screen then
/// shows.
#[rustfmt::skip]
const CLAIMS: &[(usize, usize, &str, &str, &str)] = &[
    (1, 1, "is [3,1]", "", "  [3,1]  "),
    (1, 2, "one c: [1,1,1]", "", "[1,1,1] = [1,1,1] = [1,1,1]"),
    (1, 3, "[0,1,1], and that fits in [1,1,1]", "", "[1,1,1] ⊃ [0,1,1]"),
    (2, 1, "(1,2) is an Abelian period", "", "Factorization of (1,2)"),
    (2, 2, "all 16", "", "16 periods"),
    (2, 3, "its blocks are aa and bb", "", "Block 2, bb, is no anagram of block 1, aa"),
    (3, 1, "a copy, shifted 3 places", "", "w[i−3]            a  b  c"),
    (3, 2, "(1,3) and (2,3) are periods", "↑", "▸ (1,3) "),
    (3, 2, "which the list marks with =", "", "(0,3)="),
    (3, 3, "does not agree with its shift by 2", "", "w[1] = a, but w[3] = b"),
    (3, 3, "the Abelian period (0,2)", "Esc f / 0 , 2 Enter", "Factorization of (0,2)"),
    (4, 1, "(0,2) has just been born", "", "+ born  (0,2)"),
    (4, 2, "a second a after the block", "Ctrl-N", "(0,2) died at w[4] = a: block 2, aa,"),
    (4, 3, "the last prefix that had it", "", "[3]"),
    (5, 1, "the b at position 8, so M[2] = 6", "", "ab first fits in w[3..8], so M[2] = 6"),
    (5, 1, "its a at position 3, so M[1] = 2", "Tab Tab Tab ←", "a first fits in w[2..3], so M[1] = 2"),
    (5, 2, "aba needs two more a", "Tab Tab Tab → →", "aba has two a, all the rest one, so M[3] ="),
    (5, 3, "= 6 leaves p = 3", "", "p ≥      [3]"),
    (5, 4, "G rules out have a /", "", "0   1/  3/  5·"),
    (5, 4, "M rules out hold -1", "", "-1  -1 [-1] 10"),
    (6, 1, "every one of them is a period", "", "30 periods"),
    (6, 2, "every second column is alive", "", "14   6· 14  10· 14"),
    (6, 3, "about four times as many", "", "at 200: 8,416"),
    (6, 3, "about four times as many", "p 1 0 0 Enter", "at 100: 2,125"),
    (7, 1, "after the letters 1, 3, 5 and 7", "", "2..3    4..5    6..7"),
    (7, 2, "cuts after 1 and 5", "", "2..5"),
    (7, 3, "8 of the 16 remain", "", "╭ 8 periods"),
    (8, 2, "3,453,511 periods", "", "3,453,511 periods · all"),
    (8, 2, "the 538,739 with two or more", "4", "Non-trivial at 4,181: 538,739"),
    (8, 3, "The chart Smallest p", "", "╭ Smallest p"),
    (8, 3, "the next Fibonacci number", "", "1 → 2 → 3 → 5 → 8 → 13 → 21 → 34 → 55"),
    (8, 4, "smallest period has p = 5", "Esc p 1 9 Enter g", ",3) ─"),
    (9, 1, "the test that (0,2) fails", "d 0 , 2 Enter", "(0,2) is no period"),
    (9, 1, "> for the next pair", "> >", "so try (0,2)"),
    (9, 2, "to build S", "", "S will list the positions"),
    (9, 3, "Press > for each", ">", "╭ ComputeM"),
    (9, 3, "Press > for each", "> >", "╭ ComputeG"),
    (9, 4, "It comes too late", "", "✗ s = 5 > i+p = 4"),
    (9, 5, "they skip (2,3) to (2,5)", "", "h = 2   p = 6"),
    (10, 1, "Press > for each letter", "> >", "Read w[3]"),
    (10, 2, "calls p a curly l", "", "for each (h,ℓ) in L"),
    (10, 3, "Here one fails", "", "The period (0,4) dies"),
    (10, 4, "so (1,3) dies", "", "The period (1,3) dies"),
    (11, 1, "as far as they go", "", "│ p = 3 "),
    (11, 1, "as far as they go", "", "╰ by p "),
    (11, 2, "it has no Abelian run", "", "0 Abelian runs"),
    (11, 3, "The line under the panes warns you", "b", "completes the Abelian square b·b"),
    (11, 4, "\"no Abelian cube\"", "b", "· no Abelian cube ╯"),
    (11, 4, "the pane Along the word", "", "╭ Along the word"),
    (12, 1, "Press the right arrow", "→", "Factor complexity: 6 at length 3"),
    (12, 1, "the down arrow for the next chart", "↓", "Abelian complexity: 3 at length 2"),
    (12, 2, "at most two vectors", "", "Length 2: 2 Parikh vectors"),
    (12, 2, "never exceeds 1", "", "Balance: 1 at length 2"),
    (12, 3, "right for a and up for b", "", "→ a  ↑ b"),
    (12, 3, "the cuts of a period", "", "● cuts of (0,3)"),
    (13, 1, "one letter, repeated", ">", "│ aaaaaaaaaa "),
    (13, 2, "has the most, 25", "a", "Yours has 25. Words with less: 1,014; the same: 8; more: 0."),
    (13, 3, "has 60 periods", "", "Yours has 60."),
    (13, 3, "Yet 4 words have more", "", "more: 4."),
    (13, 3, "only 2 of them", "a", "more: 2."),
    (13, 4, "this one, which has 60", "", "60 periods"),
    (13, 5, "has 350 periods", "Esc : g e n e r a t e Space r e p e a t : a b Space 4 0 Enter", "350 periods · all"),
    (14, 1, "the border aba", "", "begins and ends with aba,"),
    (14, 1, "the only other border, a", "↓", "begins and ends with a,"),
    (14, 7, "Type a, and see 5 fail", "a", "5 is not a classical period"),
    (14, 7, "type b, and see 8 fail", "a Backspace b", "8 is not a classical period"),
    (14, 8, "B[11] = 6, B[6] = 3 and B[3] = 1", "", "B[i]     0  0  1  1  2  3  2  3  4  5  6"),
    (15, 1, "grows to ab, then to abba", "", "│ abbabaab "),
    (15, 3, "each stops after two blocks", "G", "The 2 blocks are one word u."),
    (15, 6, "exponent is more than 2", "", "▸ 3       7/3       4"),
    (15, 6, "in a square they only touch", "Backspace", "▸ 3         2       3"),
    (16, 1, "never passes 3", "→ → →", "Factor complexity: 3 at length 5"),
    (16, 2, "only up to length 14", "/ 1 4 Enter", "Factor complexity: 15 at length 14"),
    (16, 2, "only up to length 14", "/ 1 5 Enter", "Factor complexity: 15 at length 15"),
    (16, 4, "Abelian complexity is 2", "→ →", "Abelian complexity: 2 at length 4"),
    (16, 7, "one of each at every length", "→", "a b aba    a b   both"),
    (17, 1, "two runs, aa and acaaca", "", "2 runs (equal)"),
    (17, 2, "the whole word is a 2-Abelian square", "↓ ↓", "w[1..10]: 2-Abelian square"),
    (17, 3, "0312 is an additive square", "", "sum 3 = sum 3"),
    (17, 6, "The line under the list warns you", "0 3 1 2", "completes the additive square"),
];

#[test]
fn each_claim_is_on_the_screen() {
    for &(lesson, step, claim, keys, evidence) in CLAIMS {
        let mut explorer = at_step(lesson, step);
        let text = explorer.model().lessons.open.as_ref().unwrap().card.text.to_string();
        assert!(text.contains(claim), "{lesson}.{step} no longer says “{claim}”");
        if !keys.is_empty() {
            explorer.press(keys);
        }
        explorer.shows(evidence);
    }
}

#[test]
fn a_step_has_room_for_what_it_is_about() {
    at_step(9, 2).shows("8  add 1 to P");
    assert!(!at_step(12, 1).shows("Factor complexity").screen().contains("Path"));
    assert!(!at_step(8, 2).shows("╭ Map").screen().contains("Factorization"));
    at_step(9, 1).press("i").shows("│ abaababa ");
}

fn all_words(letters: &[&str], length: u32) -> Vec<Word> {
    let sigma = letters.len();
    let word = |number: usize| {
        Word::from_letters((0..length).map(|place| letters[number / sigma.pow(place) % sigma]))
    };
    (0..sigma.pow(length)).map(word).collect()
}

/// A block of 3 has at most three letters, and a longer word has every prefix's periods.
#[test]
fn three_heads_make_a_classical_period_from_six_letters_on() {
    let refutes = |word: &Word| {
        let periods = PeriodSet::of(word);
        (0..3).all(|h| periods.contains(Period::new(h, 3)))
            && !word.classical_periods().contains(&3)
    };
    assert!(refutes(&Word::new("ababa")));
    for length in 6..=7 {
        assert!(!all_words(&["a", "b", "c"], length).iter().any(refutes));
    }
}

#[test]
fn no_word_of_twelve_letters_a_and_b_has_fewer_than_six_periods() {
    let words = all_words(&["a", "b"], 12);
    assert_eq!(words.iter().map(|word| PeriodSet::of(word).count()).min(), Some(6));
}

#[test]
fn the_bounds_of_fine_and_wilf_are_sharp_where_lesson_14_says_so() {
    let refuting = |length: u32, p: usize, q: usize, gcd: usize| {
        let refutes = |word: &Word| {
            let periods = word.classical_periods();
            periods.contains(&p) && periods.contains(&q) && !periods.contains(&gcd)
        };
        all_words(&["a", "b"], length)
            .into_iter()
            .filter(refutes)
            .map(|word| word.to_string())
            .collect::<Vec<_>>()
    };
    assert!(
        refuting(7, 4, 6, 2).contains(&"aaabaaa".to_owned()) && refuting(8, 4, 6, 2).is_empty()
    );
    assert_eq!(refuting(11, 5, 8, 1), ["abaababaaba", "babbababbab"]);
    assert!(refuting(12, 5, 8, 1).is_empty());
}
