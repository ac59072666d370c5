//! The subgroup that the base generates in G(O) = Cl(O) / (cubes · classes from R).
//! See "Relations" in `spec/upper-bound.md`.

use super::*;

/// The base, and the relations on it.
pub struct Relations<'o, B: Base> {
    pub maximal: &'o MaximalOrder<'o, B>,
    pub claim: &'o cert::Relations,
    /// Above each prime up to the base bound, the primes of R, with their columns if they have one.
    candidates: Vec<Vec<(&'o PrimeIdeal<B>, Option<usize>)>>,
    pub columns: Vec<Column<'o, B>>,
    pub rows: Vec<Row<B>>,
}

/// A prime 𝔭 of the base. It splits as 𝔓𝔓̄.
pub struct Column<'o, B> {
    pub prime: &'o PrimeIdeal<B>,
    /// The row of γ₀, the first relation whose norm it contains. That lies in 𝔓.
    pub first: Option<usize>,
}

/// A relation γ.
pub struct Row<B: Base> {
    pub gamma: Pair<B>,
    /// For each prime of the base that contains ν: its column, and the valuation at 𝔓 less that at 𝔓̄.
    pub entries: Vec<(usize, i64)>,
}

impl<'o, B: Global> Relations<'o, B> {
    pub fn new(maximal: &'o MaximalOrder<B>, claim: &'o cert::Relations) -> Verdict<Self> {
        limit("65,535 for the base bound", claim.base_bound < 1 << 16)?;
        let (ring, mut candidates, mut columns) = (maximal.order.ring, Vec::new(), Vec::new());
        for below in ring.base.primes_up_to(claim.base_bound) {
            let mut above = Vec::new();
            for prime in ring.primes_above(&below)? {
                let is_in_base = prime.norm <= claim.base_bound.into()
                    && maximal.splitting(prime)? == Splitting::Split;
                above.push((prime, is_in_base.then_some(columns.len())));
                columns.extend(is_in_base.then_some(Column { prime, first: None }));
            }
            candidates.push(above);
        }
        let mut relations = Self { maximal, claim, candidates, columns, rows: Vec::new() };
        relations.extend(&claim.elements, &claim.factors)?;
        Ok(relations)
    }

    /// Verifies more relations, and adds their rows.
    pub fn extend(&mut self, elements: &[cert::Pair], factors: &[Vec<u32>]) -> Verdict<()> {
        for (element, factors) in paired(elements, factors)? {
            let row = self.row(Pair::new(self.maximal.order.ring, element)?, factors)?;
            for &(column, _) in &row.entries {
                self.columns[column].first.get_or_insert(self.rows.len());
            }
            self.rows.push(row);
        }
        Ok(())
    }

    /// U3.
    fn row(&self, gamma: Pair<B>, factors: &[u32]) -> Verdict<Row<B>> {
        let (order, ring, mut entries) = (&self.maximal.order, self.maximal.order.ring, Vec::new());
        require(Rule::Relation, order.contains(&gamma))?;
        let (nu, trace, pairing) = (order.norm(&gamma), order.trace(&gamma), order.pairing(&gamma));
        let mut unfactored = ring.norm(&ring.ideal(vec![nu.clone()])?);
        limit("8,192 bits in a relation's norm", unfactored.size().bits() <= 8192)?;
        for &factor in factors {
            let above = self.candidates.get(index(factor)).ok_or(Rule::Relation)?;
            require(Rule::Relation, unfactored.remove(&above[0].0.below) > 0)?;
            for &(prime, column) in above.iter().filter(|(prime, _)| prime.ideal.contains(&nu)) {
                let Some(column) = column else {
                    // A prime of small norm that has no column is known not to split.
                    if prime.norm > self.claim.base_bound.into() {
                        let splitting = self.maximal.splitting(prime)?;
                        require(Rule::Relation, splitting != Splitting::Split)?;
                    }
                    continue;
                };
                // So γ lies in just one of 𝔓 and 𝔓̄.
                require(Rule::Relation, !prime.ideal.contains(&trace))?;
                let exponent = Checked(i64::from(valuation(prime, slice::from_ref(&nu))?));
                let first = self.columns[column].first.map(|row| &self.rows[row].gamma);
                let is_with_first = first.is_none_or(|first| prime.ideal.contains(&pairing(first)));
                entries.push((column, if is_with_first { exponent.0 } else { (-exponent).0 }));
            }
        }
        require(Rule::Relation, unfactored.is_one())?;
        Ok(Row { gamma, entries })
    }

    /// The size of the base, less the rank over F₃ of the rows when the `erased` columns are zero.
    pub fn dimension(&self, erased: &[usize]) -> Verdict<usize> {
        let residue = |&(column, entry): &(usize, i64)| -> u8 {
            if erased.contains(&column) { 0 } else { narrow(entry.rem_euclid(3)) }
        };
        let is_fresh = |number: usize| {
            let mut entries = self.rows[number].entries.iter();
            entries.any(|entry| residue(entry) != 0 && self.columns[entry.0].first == Some(number))
        };
        // The core ends with the last row that is not fresh. Each row of the tail adds 1 to the rank.
        let tail = (0..self.rows.len()).rev().take_while(|&number| is_fresh(number)).count();
        let core = &self.rows[..(Checked(self.rows.len()) - tail).0];
        limit("4,096 rows in the core of the relations", core.len() <= 4096)?;
        let last = core.iter().flat_map(|row| &row.entries).map(|entry| entry.0).max().unwrap_or(0);
        limit("4,096 columns in the core of the relations", last < 4096)?;

        let mut matrix = vec![vec![0; (Checked(last) + 1).0]; core.len()];
        for (residues, row) in matrix.iter_mut().zip(core) {
            row.entries.iter().for_each(|entry| residues[entry.0] = residue(entry));
        }
        Ok((Checked(self.columns.len()) - tail - rank::<3>(matrix)).0)
    }
}
