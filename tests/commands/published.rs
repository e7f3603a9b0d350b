//! Values from the literature and the OEIS.

use crate::column;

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
fn searches_of_known_value() {
    #[rustfmt::skip]
    let known = [
        ("--sigma 3 --length 8 --avoid 2", "words", "3 6 12 18 30 30 18 0"),
        ("--sigma 2 --length 10 --avoid 3", "words", "2 4 6 10 16 18 12 10 6 0"),
        // OEIS A305003, A262249 and A005598.
        ("--sigma 2 --length 10 --avoid 4", "words", "2 4 8 14 26 48 88 146 236 394"),
        ("--sigma 2 --length 12 --measure distinct-squares", "max", "0 1 1 2 3 4 5 7 9 11 13 15"),
        ("--sigma 2 --length 10 --balanced", "words", "2 4 8 14 24 36 54 76 104 136"),
        ("--sigma 2 --length 8", "total", "2 6 22 62 180 472 1232 3054"),
        ("--sigma 2 --length 16 --all-letters", "max", " 1 3 5 8 10 13 17 21 25 30 35 41 47 53 61"),
    ];
    for (search, name, values) in known {
        assert_eq!(column(&format!("search --from 1 {search}"), name), values, "{search}");
    }
}

#[test]
fn at_16_letters_no_balanced_word_has_the_most_periods() {
    let search = "search --sigma 2 --length 16 --all-letters";
    assert_eq!(column(search, "max_word"), "aabbababababaabb");
    assert_eq!(column(&format!("{search} --balanced"), "max"), "60");
    assert_eq!(
        column(&format!("{search} --list --value 61"), "word"),
        "aabbababababaabb bbaabababababbaa"
    );
}
