//! What bounds the dimension of a group over F₂ or F₃: the rank of a matrix, and Minkowski's bound.

use super::*;

/// The rank over the field of `P` elements, by Gaussian elimination from the last row and column.
/// The rows must have one length, and entries below `P`.
pub fn rank<const P: u8>(mut rows: Vec<Vec<u8>>) -> usize {
    let mut rank = Checked(0);
    while let Some(row) = rows.pop() {
        let Some(pivot) = row.iter().rposition(|&entry| entry != 0) else { continue };
        rank += 1;
        for other in &mut rows {
            // As P is prime, fewer than P additions clear the entry.
            while other[pivot] != 0 {
                for (entry, &term) in other.iter_mut().zip(&row[..=pivot]) {
                    // The sum is below 2P. Unlike a test for overflow, this allows vector instructions.
                    let sum = entry.saturating_add(term);
                    *entry = sum.checked_sub(P).unwrap_or(sum);
                }
            }
        }
    }
    rank.0
}

/// Whether `bound` + 1 exceeds Minkowski's (4/π)^`complex` · d!/d^d · √`disc`, for d = `degree`. It
/// uses 4/π < 424/333.
pub fn reaches_minkowski(bound: u64, disc: &BigUint, degree: usize, complex: usize) -> bool {
    let power = |base: usize, exponent: usize| num_traits::pow(BigUint::from(base), exponent);
    let factorial = (1..=degree).fold(BigUint::from(1u8), |product, k| product * k);
    let left = (BigUint::from(bound) + 1u8) * power(degree, degree) * power(333, complex);
    let right = factorial * power(424, complex);
    left.pow(2) > right.pow(2) * disc
}

#[cfg(test)]
mod tests {
    /// A real quadratic algebra of discriminant 16 has the Minkowski bound 2 exactly.
    #[test]
    fn a_bound_that_is_an_integer_must_be_reached() {
        let reaches = |bound| super::reaches_minkowski(bound, &16u8.into(), 2, 0);
        assert_eq!([reaches(1), reaches(2)], [false, true]);
    }
}
