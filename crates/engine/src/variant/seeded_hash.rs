//! The one source of chance. Papers that were printed years ago depend on it, so it must never change.

/// The first eight bytes, little-endian, of the BLAKE3 hash of the seed in decimal and each word, with a zero byte after each.
pub fn seeded_hash(seed: u64, words: &[&str]) -> u64 {
    let mut hasher = blake3::Hasher::new();
    for word in [seed.to_string().as_str()].iter().chain(words) {
        hasher.update(word.as_bytes()).update(&[0]);
    }
    let mut bytes = [0; 8];
    hasher.finalize_xof().fill(&mut bytes);
    u64::from_le_bytes(bytes)
}
