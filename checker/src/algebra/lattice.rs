//! Lattices of full rank over the base, by their Hermite bases. See `spec/base-ring.md`.

use super::*;

/// A vector has the terms of a polynomial as its entries.
pub type Vector<B> = Polynomial<B>;

/// The span of `rows / denominator`. Equal lattices are equal values.
///
/// Row i has the terms of degree 0 to i. The last is its pivot, which is normalized. Each of the
/// others is reduced modulo the pivot of its degree.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lattice<B> {
    pub rows: Vec<Vec<B>>,
    denominator: B,
}

impl<B: Base> Lattice<B> {
    /// The span of `vectors`, of at most `n` terms each. A smaller rank breaks the `rule`. It
    /// holds only one of the vectors at a time.
    pub fn span(rule: Rule, n: usize, vectors: impl Iterator<Item = Vector<B>>) -> Verdict<Self> {
        let mut vectors = vectors.peekable();
        let denominator = vectors.peek().ok_or(rule)?.denominator().clone();
        // Until the rank is full, a row that has no pivot is zero.
        let rows = (1..=n).map(|length| vec![denominator.integer(0); length]).collect();
        let mut lattice = Self { rows, denominator };
        for vector in vectors {
            let own = vector.denominator();
            if !lattice.denominator.modulo(own).is_zero() {
                lattice.extend_denominator(own);
            }
            if lattice.insert(vector.scaled_numerator(&lattice.denominator.quotient(own), n)) {
                lattice.normalize();
                limit("2²⁴ in the weight of a lattice", lattice.weight() <= 1 << 24)?;
            }
        }
        require(rule, (0..n).all(|i| !lattice.rows[i][i].is_zero()))?;
        Ok(lattice)
    }

    /// Writes the same lattice over the least common multiple of its denominator and `other`.
    fn extend_denominator(&mut self, other: &B) {
        let factor = other.quotient(&self.denominator.gcd(other));
        for entry in self.rows.iter_mut().flatten().chain([&mut self.denominator]) {
            *entry = entry.times(&factor);
        }
    }

    /// Adds `vector` to the span of the rows, and returns whether they changed. From the top degree
    /// down, Euclid's algorithm on the vector and the row of that degree clears the vector's term.
    fn insert(&mut self, mut vector: Vec<B>) -> bool {
        let mut has_changed = false;
        for (i, row) in self.rows.iter_mut().enumerate().rev() {
            reduce(&mut vector, row);
            while !vector[i].is_zero() {
                B::leap(row, &mut vector[..=i]);
                row.swap_with_slice(&mut vector[..=i]);
                reduce(&mut vector, row);
                has_changed = true;
            }
        }
        has_changed
    }

    /// Normalizes each pivot, and reduces each row by those of lower degree.
    fn normalize(&mut self) {
        for i in 0..self.rows.len() {
            let (lower, rest) = self.rows.split_at_mut(i);
            let row = &mut rest[0];
            let unit = row[i].normalizer();
            row.iter_mut().for_each(|entry| *entry = entry.times(&unit));
            for other in lower.iter().rev() {
                reduce(row, other);
            }
        }
    }

    pub fn basis(&self) -> impl Iterator<Item = Vector<B>> {
        self.rows.iter().map(|row| Vector::new(row.clone(), self.denominator.clone()))
    }

    /// Writes `vector` as a combination of the basis, plus a remainder that depends only on its
    /// class modulo the lattice. Returns the coordinates, and the remainder times both denominators.
    pub fn divide(&self, vector: &Vector<B>) -> (Vec<B>, Vec<B>) {
        let mut rest = vector.scaled_numerator(&self.denominator, self.rows.len());
        let mut coordinates = Vec::from_iter(rest.iter().map(|term| term.integer(0)));
        for (i, row) in self.rows.iter().enumerate().rev() {
            coordinates[i] = rest[i].quotient(&row[i].times(vector.denominator()));
            subtract_multiple(&mut rest, &coordinates[i].times(vector.denominator()), row);
        }
        (coordinates, rest)
    }

    pub fn remainder(&self, vector: &Vector<B>) -> Vector<B> {
        Vector::new(self.divide(vector).1, vector.denominator().times(&self.denominator))
    }

    pub fn contains(&self, vector: &Vector<B>) -> bool {
        self.divide(vector).1.iter().all(B::is_zero)
    }

    /// The product of the leading coefficients of the basis, as a numerator and a denominator.
    pub fn covolume(&self) -> (B, B) {
        let (mut top, mut bottom) = (self.denominator.integer(1), self.denominator.integer(1));
        for (i, row) in self.rows.iter().enumerate() {
            top = top.times(&row[i]);
            bottom = bottom.times(&self.denominator);
        }
        (top, bottom)
    }

    /// Its weight, as `spec/format.md` defines it.
    pub fn weight(&self) -> Checked<usize> {
        let rows = (32 + self.denominator.weight()) * self.rows.len();
        rows + weight_of(self.rows.iter().flatten())
    }
}

/// Subtracts the multiple of `row` that reduces the term of `vector` at its pivot, if it has one.
fn reduce<B: Base>(vector: &mut [B], row: &[B]) {
    if let Some((pivot, term)) = row.iter().zip(&*vector).next_back()
        && !pivot.is_zero()
        && !term.is_zero()
    {
        let quotient = term.quotient(pivot);
        subtract_multiple(vector, &quotient, row);
    }
}
