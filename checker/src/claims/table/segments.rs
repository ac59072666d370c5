//! A table over Z, one segment at a time.

use super::{packing::Packing, ranks::*, *};
use cert::Segment;

/// Reads and verifies the segments for `range`, and returns their totals.
pub fn verify(range: Range, has_forms: bool, source: &mut Source, list: List) -> Verdict<Totals> {
    let options = source.options;
    let next = || match source.next()? {
        Some(Record::Segment(segment)) => Ok((segment.last, segment)),
        _ => Err(Rule::Segments.into()),
    };
    let check = |window, segment: Segment, go_on: GoOn| {
        let counts = check(window, &segment, has_forms, go_on)?;
        // They are kept only if rows are wanted.
        Ok((segment, options.rows_from_rank.map(|_| counts)))
    };
    let mut totals = Totals::new();
    let take = |(segment, counts): (Segment, Option<Counts>)| {
        totals.entry(if segment.last > 0 { 2 } else { 0 }).or_default().add(&segment.tally);
        let Some(counts) = counts else { return };
        counts.for_each_order(|disc, conductor, rank| {
            if options.wants_row(rank) {
                list(Listed::OverIntegers { disc, conductor, rank });
            }
        });
    };
    let tiling = (Rule::Segments, [range[0], if range[1] == 0 { -1 } else { range[1] }]);
    parallel::each(options.threads.get(), tiling, next, check, take)?;
    Ok(totals)
}

/// Lists the reduced forms of a segment, and verifies its stored forms and its tally against them.
fn check(window: Range, segment: &Segment, has_forms: bool, go_on: GoOn) -> Verdict<Counts> {
    limit("2²³ numbers in a segment", Checked(window[1]) - window[0] < 1 << 23)?;
    let (mut packing, mut counts) = (Packing::new(&segment.forms), Counts::new(window));
    let (mut projective_orbits, mut all_orbits) = (Checked(0u64), Checked(0u64));
    domain::enumerate(window, go_on, &mut |run| {
        projective_orbits += counts.add(&run) * run.sl_orbits;
        all_orbits += Checked(run.sl_orbits) * narrow::<u64>(run.length);
        if has_forms { packing.expect(&run) } else { Ok(()) }
    })?;
    packing.finish()?;

    let mut orders = [[Checked(0u64); 2]; DIMENSIONS];
    counts.for_each_order(|_, conductor, rank| orders[rank][usize::from(conductor == 1)] += 1);
    let mut tally = Tally { orbits: [projective_orbits.0, all_orbits.0], ..Tally::default() };
    for (rank, [others, maximal]) in orders.into_iter().enumerate() {
        tally.count(0, rank, (others + maximal).0);
        tally.count(1, rank, maximal.0);
    }
    require(Rule::Tally, tally == segment.tally)?;
    Ok(counts)
}
