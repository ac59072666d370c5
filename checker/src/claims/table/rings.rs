//! A table over a number ring: distinct orders, as many as there are. See `spec/field-tables.md`.

use super::{selmer::SquareClasses, *};

/// What every record of the table is checked against.
pub struct Scope<'a> {
    pub ring: &'a Ring<Int>,
    pub claim: &'a cert::Norms,
    pub classes: SquareClasses,
    /// A and B, between which N(Disc S) lies.
    pub range: Range,
}

/// A verified order, after the number of real places of its field.
type Entry = (usize, Rank<Int>);

impl<'a> Scope<'a> {
    pub fn new(ring: &'a Ring<Int>, claim: &'a cert::Norms, range: Range) -> Verdict<Self> {
        limit("degree 12 in a table", ring.degree() <= 12)?;
        limit("10⁶ for N(Disc S)", claim.selmer.bound <= 1_000_000)?;
        require(Rule::Range, range[0] >= 1 && range[1] <= claim.selmer.bound.into())?;
        Ok(Self { ring, claim, classes: SquareClasses::new(ring, &claim.selmer)?, range })
    }

    /// Reads and verifies the orders, and returns their totals.
    pub fn verify(&self, source: &mut Source, list: List) -> Verdict<Totals> {
        let (options, mut totals) = (source.options, Totals::new());
        let next = || match source.next()? {
            Some(Record::Rings(record)) => Ok((record.last, record)),
            _ => Err(Rule::Segments.into()),
        };
        let check = |norms, record, go_on: GoOn| self.check(norms, record, go_on);
        let take = |entries: Vec<Entry>| {
            for (real_places, theorem) in entries {
                let tally = totals.entry(real_places).or_default();
                tally.count(0, theorem.bound.rank, 1);
                tally.count(1, theorem.bound.rank, theorem.is_maximal.into());
                if options.wants_row(theorem.bound.rank) {
                    list(Listed::OverNumberRing(Box::new(theorem)));
                }
            }
        };
        parallel::each(options.threads.get(), (Rule::Segments, self.range), next, check, take)?;

        let listed = totals.values().flat_map(|tally| &tally.ranks[0]).copied();
        require(Rule::Census, Checked::<u64>::total(listed) == census::count(self)?)?;
        Ok(totals)
    }

    /// Verifies each entry of `record` as a `class-group` claim with its own steps, and that they are
    /// distinct orders that the table keeps, with norms in its interval.
    fn check(&self, norms: Range, record: cert::Rings, go_on: GoOn) -> Verdict<Vec<Entry>> {
        let ([first, last], mut keys) = (norms.map(Int::Word), BTreeSet::new());
        // Each element counts a reference to its field, and threads that shared one count would queue.
        let mut ring = self.ring.clone();
        ring.one.field = Arc::new(Field::clone(&ring.one.field));
        let options = Options { threads: NonZeroUsize::MIN, ..Options::default() };
        verify_all(record.rings, |(entry, steps)| {
            go_on()?;
            require(Rule::Listed, !entry.relations.assumes_grh)?;
            let mut steps = steps.into_iter().map(|it| Ok(Record::Steps(it)));
            let source = &mut Source::new(&mut steps, &options);
            let group = ClassGroup::new(&ring, &entry, None, source)?;
            let ClassGroup { orbits, split_places, theorem, .. } = group;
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
