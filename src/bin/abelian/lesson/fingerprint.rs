//! The number behind a student's words and the name of their file. It can never change.

use sha2::{Digest, Sha256};

/// The first eight bytes, little-endian, of the SHA-256 of the fields, each followed by a zero
/// byte.
pub(super) fn fingerprint(fields: &[&str]) -> u64 {
    let digest = Sha256::digest(fields.join("\0") + "\0");
    u64::from_le_bytes(std::array::from_fn(|at| digest[at]))
}
