//! Answers about the infinite word, and the note on a prefix.

use crate::{column, out, refusal, run};

#[test]
fn without_a_length_the_rows_are_those_of_the_infinite_word() {
    let profile = run("profile --generate rudin-shapiro --max-length 9 --format csv");
    assert_eq!((profile.out.lines().nth(1), profile.err.as_str()), (Some("1,2,2,1,,"), ""));
    // OEIS A005943.
    let factors = column("profile --generate rudin-shapiro --max-length 9", "factors");
    assert_eq!(factors, "2 4 8 16 24 36 46 56 64");
    let squares = out("powers --generate fibonacci --min-p 55 --max-p 55 --format csv");
    assert_eq!(squares.lines().nth(1), Some("55,,109,1,"));
}

/// The differences of the Thue–Morse word are square-free.
#[test]
fn an_image_is_an_infinite_word_too() {
    let ternary = "--morphism 'a->abc,b->ac,c->b'";
    assert_eq!(column(&format!("powers {ternary} --max-p 200 --equivalence equal"), "p"), "");
    let image = format!("profile {ternary} --apply 'a->011,b->01,c->0' --max-length 30");
    assert_eq!(out(&image), out("profile --generate thue-morse --max-length 30"));
}

#[test]
fn the_note_says_exactly_how_far_a_prefix_holds() {
    let prefix = "--generate fibonacci --length 100";
    assert!(run(&format!("profile {prefix}")).err.contains("up to length 46;"));
    assert!(run(&format!("powers {prefix} --exponent 3")).err.contains("up to p = 15;"));
    assert!(column(&format!("profile {prefix} --max-length 47"), "factors").ends_with("46 47 47"));
    for settled in ["profile --max-length 46", "powers --max-p 23", "powers --count"] {
        assert_eq!(run(&format!("{settled} {prefix}")).err, "");
    }
    assert!(run(&format!("profile {prefix} --range 2:3")).err.contains("up to length 1;"));
    assert_eq!(run("profile abaab").err, "");
}

#[test]
fn nothing_is_guessed() {
    for word in ["--generate kolakoski", "--generate random:2", "--morphism '0->0010,1->1'"] {
        assert!(
            refusal(&format!("profile {word} --max-length 3")).contains("nothing can be proved")
        );
        assert!(run(&format!("powers {word} --length 30")).err.contains("nothing can be proved"));
    }
    for (command, cause) in [
        ("profile", "or --max-length for the infinite word"),
        ("powers", "or --max-p for the infinite word"),
        ("powers --max-p 3 --count", "does not settle"),
        ("powers --max-p 3 --range 5:", "needs --length"),
        ("powers --max-p 9999999", "past the limit"),
        ("runs --max-p 3", "needs --length"),
    ] {
        let error = refusal(&format!("{command} --generate fibonacci"));
        assert!(error.contains(cause), "{error}");
    }
}
