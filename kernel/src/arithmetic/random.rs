//! Random choices that are the same on every machine. Those of `Rng::usize` depend on its width.

/// A number from 0 to `count` − 1.
pub fn random_index(random: &mut fastrand::Rng, count: usize) -> usize {
    random.u64(..count as u64) as usize
}
