//! A table over a number ring: distinct orders, as many as there are. See `spec/field-tables.md`.

use super::{selmer::SquareClasses, *};
use std::{collections::BTreeSet, num::NonZeroUsize};

/// What every record of the table is checked against.
pub struct Scope<'a> {
    pub ring: &'a NumberRing<Int>,
    pub claim: &'a cert::Norms,
    pub classes: SquareClasses,
    /// How to check one entry.
    options: Options,
}

/// A verified order, after the number of real places of its field.
type Entry = (usize, Rank<Int>);

/// Reads and verifies the orders with N(Disc S) in `range`, and returns their totals.
pub fn verify(
    ring: &NumberRing<Int>,
    claim: &cert::Norms,
    range: [i64; 2],
    source: &mut Source,
    list: &mut dyn FnMut(Listed),
) -> Verdict<Totals> {
    limit("degree 12 in a table", ring.degree() <= 12)?;
    limit("10⁶ for N(Disc S)", claim.selmer.bound <= 1_000_000)?;
    require(Rule::Range, range[0] >= 1 && range[1] <= claim.selmer.bound.into())?;
    let classes = SquareClasses::new(ring, &claim.selmer)?;
    let options = Options { threads: NonZeroUsize::MIN, ..source.options.clone() };
    let scope = Scope { ring, claim, classes, options };

    let (threads, mut totals) = (source.options.threads.get(), Totals::new());
    let next = || match source.next()? {
        Some(cert::Record::Rings(record)) => Ok((record.last, record)),
        _ => Err(Rule::Segments.into()),
    };
    let check = |norms, record, go_on: GoOn| scope.check(norms, record, go_on);
    parallel::each(threads, (Rule::Segments, range), next, check, |entries| {
        for (real_places, theorem) in entries {
            let tally = totals.entry(real_places).or_default();
            tally.count(0, theorem.bound.rank, 1);
            tally.count(1, theorem.bound.rank, theorem.is_maximal.into());
            if scope.options.wants_row(theorem.bound.rank) {
                list(Listed::OverNumberRing(Box::new(theorem)));
            }
        }
    })?;

    let listed = Checked::<u64>::total(totals.values().flat_map(|tally| &tally.ranks[0]).copied());
    require(Rule::Census, listed == census::count(&scope, range.map(i64::unsigned_abs))?)?;
    Ok(totals)
}

impl Scope<'_> {
    /// Verifies each entry of `record` as a `class-group` claim with its own steps, and that they are
    /// distinct orders that the table keeps, with norms in its interval.
    fn check(&self, norms: [i64; 2], record: cert::Rings, go_on: GoOn) -> Verdict<Vec<Entry>> {
        let ([first, last], mut keys) = (norms.map(Int::Word), BTreeSet::new());
        // Each element counts a reference to its field, and threads that shared one count would queue.
        let mut ring = self.ring.clone();
        ring.one.field = Arc::new(Field::clone(&ring.one.field));
        verify_all(record.rings, |(entry, steps)| {
            go_on()?;
            require(Rule::Listed, !entry.relations.assumes_grh)?;
            let mut steps = steps.into_iter().map(|it| Ok(cert::Record::Steps(it)));
            let source = &mut Source::new(&mut steps, &self.options);
            let ClassGroup { orbits, split_places, theorem, .. } =
                ClassGroup::new(&ring, &entry, None, source)?;
            require(Rule::Count, source.next()?.is_none())?;

            let (order, disc) = (&orbits.order, orbits.order.disc_ideal()?);
            let real_places = ((Checked(split_places) - self.classes.complex_places) * 2).0;
            require(Rule::Listed, (&first..=&last).contains(&&ring.norm(&disc)))?;
            require(Rule::Listed, theorem.is_maximal || !self.claim.maximal_only)?;
            require(Rule::Listed, self.claim.real_places.is_none_or(|n| index(n) == real_places))?;

            let splitting = verify_all(&self.classes.places, |it| it.splits(&order.t, &order.u))?;
            require(Rule::RingsDiffer, keys.insert((disc.lattice, splitting)))?;
            Ok((real_places, Rank { sylow: None, ..theorem }))
        })
    }
}
