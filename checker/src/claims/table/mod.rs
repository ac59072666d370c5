//! Complete tables, and the union of their shards: `spec/tables.md`.

mod census;
mod domain;
mod packing;
mod ranks;
mod rings;
mod segments;
mod selmer;

use super::{class_group::ClassGroup, class_group::Rank, *};

/// The integers from the first to the second.
pub type Range = [i64; 2];

/// The totals for the rings of a family in `part` of a range.
#[derive(Clone)]
pub struct Table {
    pub field: Arc<Field<Int>>,
    pub family: Family,
    pub whole: Range,
    pub part: Range,
    pub totals: Totals,
    /// For a union, the number of its shards.
    pub shards: Option<usize>,
}

/// What a table ranges over.
#[derive(Clone)]
pub enum Family {
    /// The quadratic rings over Z, by Δ.
    Discriminants { has_forms: bool },
    /// The orders over a number ring, by N(Disc S).
    Norms { maximal_only: bool, real_places: Option<u32> },
}

/// A tally for each number of real places of L. Over Z that is 0 for Δ < 0, and 2 for Δ > 0.
pub type Totals = BTreeMap<usize, Tally>;

/// One order of a table.
pub enum Listed {
    OverIntegers { disc: i64, conductor: i64, rank: usize },
    OverNumberRing(Box<Rank<Int>>),
}

/// Takes each order for which the options want a row.
type List<'a> = &'a mut dyn FnMut(Listed);

/// Verifies `claim` and the records that follow it in `source`.
pub fn verify(
    ring: &Ring<Int>,
    claim: &cert::Table,
    source: &mut Source,
    list: List,
) -> Verdict<Table> {
    let cert::Table { whole, part, .. } = *claim;
    require(Rule::Range, [whole[0], part[0], part[1], whole[1]].is_sorted())?;
    let reach = whole[0].unsigned_abs().max(whole[1].unsigned_abs());
    limit("10¹² for the ends of a table", reach <= 1_000_000_000_000)?;
    let (family, totals) = match claim.scope {
        cert::Scope::Discriminants(has_forms) => {
            require(Rule::Range, ring.degree() == 1)?;
            (Family::Discriminants { has_forms }, segments::verify(part, has_forms, source, list)?)
        }
        cert::Scope::Norms(ref norms) => {
            let cert::Norms { maximal_only, real_places, .. } = **norms;
            let scope = rings::Scope::new(ring, norms, part)?;
            (Family::Norms { maximal_only, real_places }, scope.verify(source, list)?)
        }
    };
    Ok(Table { field: ring.one.field.clone(), family, whole, part, totals, shards: None })
}

impl Table {
    pub fn is_shard(&self) -> bool {
        self.part != self.whole
    }

    /// Verifies that `shards`, which have one family and one `whole`, tile it, and adds them up.
    pub fn union(shards: Vec<&Self>) -> Verdict<Self> {
        let first = *shards.first().ok_or(Rule::Tiling)?;
        tile(first.whole, shards.iter().map(|shard| shard.part).collect())?;
        let mut totals = Totals::new();
        for (&real_places, tally) in shards.iter().flat_map(|shard| &shard.totals) {
            totals.entry(real_places).or_default().add(tally);
        }
        Ok(Self { part: first.whole, totals, shards: Some(shards.len()), ..first.clone() })
    }
}

/// T5: verifies that the `parts`, in some order, tile the `whole`.
pub fn tile(whole: Range, mut parts: Vec<Range>) -> Verdict<()> {
    parts.sort_unstable();
    let mut next = Checked(whole[0]);
    for [first, last] in parts {
        require(Rule::Tiling, next == first)?;
        next = Checked(last) + 1;
    }
    require(Rule::Tiling, next - 1 == whole[1])
}
