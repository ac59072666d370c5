//! Long proofs of class groups: their size, and their shards.

use super::Claim;
use crate::answer::files::open;
use crate::arithmetic::integer::from_cert;
use crate::claims::{Body, NO_STEPS, Shard};
use crate::error::{Result, refuse};
use cubicert_certs::{self as cert, ReadError, Record};
use dashu_int::IBig;
use std::path::Path;

impl Claim {
    /// For a class group over a number field, the same claim with only one `shard` of its steps.
    /// Given the certificates of all the shards together, `check` states the theorem.
    pub fn shard(mut self, shard: Shard) -> Result<Self> {
        let Body { records, rest, decompositions, findings, .. } = &mut self.body;
        let (Some(steps), Some(claim)) = (rest.as_ref(), class_group(&mut records[0])) else {
            refuse!("{NO_STEPS}");
        };
        let (reach, steps) = steps.shard(shard)?;
        claim.relations.bound = 0;

        // Any other prime is decomposed only for its own steps.
        let [first, last] = reach.part;
        decompositions.retain(|lemma| {
            let prime = from_cert(&lemma.prime.value);
            prime <= claim.relations.base_bound.into()
                || (IBig::from(first)..=last.into()).contains(&prime)
                || claim.maximal.disc_factors.iter().any(|it| it.value == lemma.prime.value)
        });
        records.truncate(1);
        records.push(Record::Reach(reach));
        *rest = Some(steps);
        findings.notes.push(format!(
            "Shard {shard} has the steps from {first} to {last}, of {}. `check` proves the rank only \
             when it is given every shard",
            reach.bound
        ));
        Ok(self)
    }

    /// For a class group over a number field, the bound for the primes that have a step in its proof.
    /// The work that is left grows in proportion to it. For any other claim it is 0.
    pub fn step_bound(&self) -> u64 {
        let bound = |record: &Record| match record {
            Record::ClassGroup(claim) => Some(claim.relations.bound.into()),
            Record::Split(split) => Some(split.group.relations.bound.into()),
            Record::Reach(reach) => Some(reach.bound),
            _ => None,
        };
        self.body.records.iter().filter_map(bound).max().unwrap_or(0)
    }

    /// About how many bytes the steps of a class group will add to a certificate, if they are many.
    /// This comes from a sample, and takes some milliseconds.
    pub fn expected_bytes(&self) -> Option<u64> {
        self.body.rest.as_ref()?.bytes()
    }

    /// Whether this claim is a [shard](Self::shard), and `path` is a whole certificate with that shard
    /// and no other claim. That shows which job wrote the file, and that it finished. It verifies nothing.
    pub fn is_shard_in(&self, path: &Path) -> bool {
        let field = Record::Field(Box::new((*self.field).clone()));
        let bodies = self.body.lemma.as_deref().into_iter().chain([&self.body]);
        let records = bodies.flat_map(|body| body.records.iter().chain(&body.closing));
        let tells =
            |record: &Record| !matches!(record, Record::Decomposition(_) | Record::Steps(_));
        let mut expected = [&field].into_iter().chain(records).filter(|record| tells(record));
        let mut compare = || -> std::result::Result<bool, ReadError> {
            let mut reader = open(path)?;
            while let Some(record) = reader.read()? {
                if tells(&record) && expected.next() != Some(&record) {
                    return Ok(false);
                }
            }
            reader.finish().map(|_| expected.next().is_none())
        };
        matches!(self.body.records[..], [_, Record::Reach(_)]) && compare().unwrap_or(false)
    }
}

fn class_group(opening: &mut Record) -> Option<&mut cert::ClassGroup> {
    match opening {
        Record::ClassGroup(claim) => Some(claim),
        Record::Split(split) => Some(&mut split.group),
        _ => None,
    }
}
