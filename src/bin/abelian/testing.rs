//! What the property tests of the binary share.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make a longer pass.
pub fn seeded(cases: u32) -> Config {
    let config = Config { cases, rng_seed: RngSeed::Fixed(4181), ..Config::default() };
    proptest::test_runner::contextualize_config(Config { failure_persistence: None, ..config })
}

/// Bytes made of `fragments` of some syntax, with now and then an arbitrary one.
pub fn noise(fragments: &'static [&'static str]) -> impl Strategy<Value = Vec<u8>> {
    let fragment = prop_oneof![
        20 => prop::sample::select(fragments).prop_map(|text| text.as_bytes().to_vec()),
        1 => any::<char>().prop_map(|c| c.to_string().into_bytes()),
        1 => any::<u8>().prop_map(|byte| vec![byte]),
    ];
    prop::collection::vec(fragment, 0..24).prop_map(|fragments| fragments.concat())
}
