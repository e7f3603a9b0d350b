//! Classical periods, as one more kind of period.

use crate::{column, out, refusal};

#[test]
fn every_algorithm_lists_and_counts_the_classical_periods() {
    for algorithm in ["auto", "brute", "select", "array", "list", "heap"] {
        let command = format!("periods abaababaaba --only classical --algorithm {algorithm}");
        assert_eq!(column(&command, "p"), "5 8 10 11", "{algorithm}");
        assert_eq!(column(&command, "h"), "0 0 0 0", "{algorithm}");
        assert_eq!(column(&format!("{command} --smallest"), "p"), "5", "{algorithm}");
        assert_eq!(out(&format!("{command} --count")), "4\n", "{algorithm}");
    }
}

/// A scan of all pairs would not end in time, and neither would a comparison for each shift.
#[test]
fn a_million_classical_periods_are_counted() {
    let command = "periods --only classical --count --generate repeat:a --length 1000000";
    assert_eq!(out(command), "1000000\n");
}

#[test]
fn those_who_look_elsewhere_are_pointed_to_the_filter() {
    for command in ["periods ab --equivalence equal", "borders ab", "classical ab"] {
        let error = refusal(command);
        assert!(error.contains("periods --only classical"), "{error}");
    }
}
