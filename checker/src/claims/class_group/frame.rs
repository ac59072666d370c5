//! The norms of a step. See "The norm of a step" in `spec/upper-bound.md`.

use super::*;

/// A linear map, by the image of each unit vector: its nonzero entries, each with its place.
type Linear = Vec<Vec<(usize, Int)>>;

/// 2n elements eᵢ of O, where n = \[K:Q\]. A step is an integer combination γ = Σ cᵢeᵢ.
pub struct Frame<'a> {
    order: &'a Order<'a, Int>,
    pub elements: Vec<Pair<Int>>,
    /// Absent if an entry is so long that they might fill the memory.
    tables: Option<Tables>,
}

struct Tables {
    /// From the cᵢcⱼ with j ≤ i, to the coordinates of ν on the basis (wₖ) of R.
    norm_form: Linear,
    /// From those coordinates, to those of each νwᵢ and then to the numerator of ν.
    images: Linear,
}

impl<'a> Frame<'a> {
    pub fn new(order: &'a Order<Int>, claim: &[cert::Pair]) -> Verdict<Self> {
        require(Rule::Count, 2 * Checked(order.ring.degree()) == claim.len())?;
        let elements = verify_all(claim, |element| Pair::new(order.ring, element))?;
        require(Rule::Frame, elements.iter().all(|element| order.contains(element)))?;
        Ok(Self { order, tables: Tables::new(order, &elements), elements })
    }

    /// ν = N(γ).
    pub fn nu(&self, step: &[i64]) -> Element<Int> {
        let ring = self.order.ring;
        let mut gamma = Pair { x: ring.integer(0), y: ring.integer(0) };
        for (element, &c) in self.elements.iter().zip(step) {
            gamma = Pair::combination(&[ring.one.clone(), ring.integer(c)], &gamma, element);
        }
        self.order.norm(&gamma)
    }

    /// ν as a polynomial in y, times a divisor of the denominator of R; and ±𝐍ν.
    pub fn norms(&self, step: &[i64]) -> Verdict<(Vec<Int>, Int)> {
        let (ring, n) = (self.order.ring, Checked(self.order.ring.degree()));
        let Some(Tables { norm_form, images }) = &self.tables else {
            let nu = self.nu(step);
            return Ok((nu.value.numerator().into(), ring.norm(&ring.ideal(vec![nu])?)));
        };
        let mut monomials = Vec::with_capacity(norm_form.len());
        for (i, &first) in step.iter().enumerate() {
            monomials.extend(step[..=i].iter().map(|&it| Int::Word(first).times(&Int::Word(it))));
        }
        let mut images = apply(images, &apply(norm_form, &monomials, n.0), (n * n + n).0);
        let numerator = images.split_off((n * n).0);
        Ok((numerator, determinant(images.chunks_mut(n.0).collect())))
    }
}

impl Tables {
    fn new(order: &Order<Int>, frame: &[Pair<Int>]) -> Option<Self> {
        let Ideal { basis, lattice, .. } = &order.ring.integers;
        let coordinates = |element: Element<Int>| lattice.divide(&element.value).0;
        let coefficients = frame.iter().enumerate().flat_map(|(i, first)| {
            frame[..i].iter().map(order.pairing(first)).chain([order.norm(first)])
        });
        let images = basis.iter().zip(&lattice.rows).map(|(w, numerator)| {
            basis.iter().flat_map(|other| coordinates(w * other)).chain(numerator.clone()).collect()
        });
        Some(Self { norm_form: linear(coefficients.map(coordinates))?, images: linear(images)? })
    }
}

/// The map that takes the unit vectors to these `images`, unless an entry passes 256 bits.
fn linear(images: impl Iterator<Item = Vec<Int>>) -> Option<Linear> {
    let short = |entry: (usize, Int)| (entry.1.big().bits() <= 256).then_some(entry);
    let nonzero = |image: Vec<Int>| image.into_iter().enumerate().filter(|(_, it)| !it.is_zero());
    images.map(|image| nonzero(image).map(short).collect()).collect()
}

/// The image of a `vector`, which has this `length`.
fn apply(map: &Linear, vector: &[Int], length: usize) -> Vec<Int> {
    let mut image = vec![Int::Word(0); length];
    for (value, entries) in vector.iter().zip(map) {
        for (place, entry) in entries {
            image[*place] = image[*place].plus(&value.times(entry));
        }
    }
    image
}

/// The determinant up to sign, by Bareiss's algorithm. Each round drops a row and the last column.
fn determinant(mut rows: Vec<&mut [Int]>) -> Int {
    let mut divisor = &Int::Word(1);
    for last in (0..rows.len()).rev() {
        let Some(found) = rows.iter().position(|row| !row[last].is_zero()) else {
            return Int::Word(0);
        };
        let pivot_row = rows.swap_remove(found);
        for row in &mut rows {
            for k in 0..last {
                let minor = row[k].times(&pivot_row[last]).minus(&pivot_row[k].times(&row[last]));
                row[k] = if divisor.is_one() { minor } else { minor.quotient(divisor) };
            }
        }
        divisor = &pivot_row[last];
    }
    divisor.clone()
}

#[cfg(test)]
mod tests {
    use super::{Base, Int, determinant};

    /// PARI/GP's `matdet` gave the values.
    #[test]
    fn a_determinant_is_exact() {
        let size = |rows: &[&[i128]]| {
            let mut entries =
                Vec::from_iter(rows.concat().into_iter().map(|it| Int::new(it.into())));
            determinant(entries.chunks_mut(rows.len()).collect()).size().to_string()
        };
        assert_eq!(size(&[&[2, 7, 0, 0], &[1, 8, 2, 8], &[3, 1, 4, 1], &[5, 9, 2, 6]]), "632");
        assert_eq!(size(&[&[1, 2, 3], &[4, 5, 6], &[7, 8, 9]]), "0");
        assert_eq!(size(&[&[1, 0], &[2, 0]]), "0");
        assert_eq!(
            size(&[&[1 << 64, 1], &[3, 1 << 63]]),
            "170141183460469231731687303715884105725"
        );
    }
}
