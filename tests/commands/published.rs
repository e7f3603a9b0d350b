//! Values from the literature and the OEIS.

use crate::{column, run};

#[test]
fn complexities_of_famous_words() {
    let profile = |word: &str, longest: usize, name: &str| {
        column(&format!("profile --generate {word} --length 10000 --max-length {longest}"), name)
    };
    // OEIS A216190 and A005942; Fici and Puzynina, arXiv 2207.09937.
    assert_eq!(profile("tribonacci", 15, "abelian"), "3 3 4 3 4 4 4 3 4 4 4 4 4 4 3");
    assert_eq!(profile("thue-morse", 11, "factors"), "2 4 6 10 12 16 20 22 24 28 32");
    assert_eq!(profile("thue-morse", 100, "abelian"), ["2 3"; 50].join(" "));
    assert_eq!(profile("fibonacci", 100, "abelian"), ["2"; 100].join(" "));
    assert_eq!(profile("fibonacci", 100, "balance"), ["1"; 100].join(" "));
}

#[test]
fn only_a_generated_word_is_said_to_be_a_finite_prefix() {
    assert!(run("profile --generate fibonacci --length 9").err.contains("finite prefix"));
    assert_eq!(run("profile abaababa").err, "");
}
