//! Rules T6 to T10: tables over a number ring with an order missing, twice or out of place.

use crate::draft::Draft;
use crate::registry::Forgeries;
use crate::values::*;
use cubicert_certs::{ClassGroup, Norms, Record, Rings, Square, Table};
use cubicert_checker::Rule;
use cubicert_kernel::{FieldTable, QuadraticRing};

pub fn forge(all: &mut Forgeries) {
    // Z[√−5] has class number 2. Its rings include Δ = −3, of norm 9, and some that are not maximal.
    let honest = field_table(FieldTable::new(&over("y^2 + 5"), 9));
    lists(all, &honest);
    intervals(all, &honest);
    selmer(all, &honest.at());
    degree_one(all);
    kinds(all);
}

/// The table, with all its orders in one record.
pub fn field_table(job: FieldTable) -> Draft<Rings> {
    let merged = Draft::of(job.claim()).with(|records: &mut Vec<Record>| {
        while let [.., Record::Rings(first), Record::Rings(second)] = &mut records[..] {
            first.last = second.last;
            first.rings.append(&mut second.rings);
            records.pop();
        }
    });
    merged.at()
}

/// The table with its first order replaced by this one, and with the lemmas that this one needs.
fn replaced(table: &Draft<Rings>, ideal: &str, disc: &str) -> Draft<Rings> {
    let claim = over("y^2 + 5").class_group(&QuadraticRing::with_disc(ideal, disc));
    let (other, mut lemmas, mut steps) = (Draft::<ClassGroup>::of(claim), Vec::new(), Vec::new());
    for record in other.records.iter().cloned() {
        match record {
            Record::Decomposition(lemma) => lemmas.push(lemma),
            Record::Steps(part) => steps.push(part),
            _ => {}
        }
    }
    table.with_lemmas(lemmas).with(|batch| batch.rings[0] = (other.get(), steps))
}

fn lists(all: &mut Forgeries, honest: &Draft<Rings>) {
    all.add(Rule::Census, "no orders", honest, |batch| batch.rings.clear());
    all.add(Rule::Census, "the first order dropped", honest, |it| drop(it.rings.remove(0)));
    all.add(Rule::Census, "the last order dropped", honest, |batch| drop(batch.rings.pop()));
    all.add(Rule::RingsDiffer, "an order in place of another", honest, |batch| {
        batch.rings[1] = batch.rings[0].clone();
    });
    for (ideal, disc) in [("2", "-3/4"), ("y", "3/5")] {
        let name = format!("an order again, as {disc} with ideal {ideal}");
        all.file(Rule::RingsDiffer, &name, replaced(honest, ideal, disc).bytes());
    }
    all.file(Rule::Listed, "an order past the range", replaced(honest, "1", "-7").bytes());
    all.add(Rule::BoundsMeet, "an order with a wrong rank", honest, |it| it.rings[0].0.rank += 1);
    all.add(Rule::Intervals, "an order with no steps", honest, |batch| batch.rings[0].1.clear());
    all.add(Rule::Count, "an order with spare steps", honest, |it| repeat(&mut it.rings[0].1));
}

fn intervals(all: &mut Forgeries, honest: &Draft<Rings>) {
    let (table, records) = (honest.at::<Table>(), honest.all());
    for (rule, range) in [
        (Rule::Range, [0, 9]),
        (Rule::Range, [-1_000_000_000_000, 9]),
        (Rule::Range, [1, 1_000_000]),
        (Rule::Listed, [2, 9]),
        (Rule::Segments, [1, 8]),
    ] {
        all.add(rule, &format!("the norms 1 to 9 as {range:?}"), &table, |table| {
            (table.part, table.whole) = (range, range);
        });
    }
    all.add(Rule::Segments, "no record of orders", &records, |records| drop(records.pop()));
    all.add(Rule::Segments, "orders that end before they start", honest, |batch| batch.last = 0);
    all.add(Rule::Listed, "orders past the end of their record", honest, |batch| batch.last = 8);
    // The first order has norm 1. It comes once more in a record of its own, and the last is dropped.
    all.add(Rule::Listed, "an order in two records", &records, |records| {
        let first = Rings { last: 1, rings: honest.get().rings[..1].into() };
        let second = Rings { last: 9, rings: honest.get().rings.split_last().unwrap().1.into() };
        records.splice(records.len() - 1.., [first, second].map(Record::Rings));
    });
}

fn selmer(all: &mut Forgeries, honest: &Draft<Norms>) {
    all.add(
        Rule::SmallPrimes,
        "square classes from too few primes",
        &field_table(FieldTable::new(&over("y^2 + 5"), 1)).at(),
        |it: &mut Norms| {
            (it.selmer.bound, it.selmer.primes) = (1, Vec::new());
        },
    );
    all.add(Rule::BoundsMeet, "half of the Selmer group", honest, |it| it.selmer.basis.truncate(1));
    all.add(Rule::BoundsMeet, "a spare generator of Cl(R)/2", honest, |norms| {
        repeat(&mut norms.selmer.generators);
    });
    all.add(Rule::Independent, "a Selmer element twice", honest, |norms| {
        norms.selmer.basis[1] = norms.selmer.basis[0].clone();
    });
    all.add(Rule::Independent, "a Selmer basis and no place", honest, |it| {
        it.selmer.places.clear()
    });
    all.add(Rule::Count, "a prime with no square class", honest, |it| drop(it.selmer.primes.pop()));
    all.add(Rule::SquareClass, "an odd class number", honest, |norms| {
        norms.selmer.basis.truncate(1);
        norms.selmer.generators.clear();
    });
    for bit in [0, 1, 31] {
        all.add(Rule::SquareClass, &format!("bit {bit} of a class flipped"), honest, |norms| {
            norms.selmer.primes[0].0 ^= 1 << bit;
        });
    }
    for (name, element, root) in [
        ("a Selmer element that is no square of an ideal", integer(3), integer(1)),
        ("an even Selmer element", integer(-4), integer(2)),
        ("a fractional Selmer element", fraction(&[-1], 9), fraction(&[1], 3)),
    ] {
        all.add(Rule::SquareClass, name, honest, |norms| {
            norms.selmer.basis[0] = Square { element, root: vec![root] };
        });
    }
    all.add(Rule::SquareClass, "the element of another prime", honest, |norms| {
        norms.selmer.primes.swap(1, 2);
    });
}

/// The table up to the prime `last`, without the decomposition of `p`.
fn without_lemma(field: &str, last: i64, p: i128) -> Draft<Norms> {
    let is_lemma =
        |record: &Record| matches!(record, Record::Decomposition(it) if it.prime == prime(p));
    let table = field_table(FieldTable::new(&over(field), last).maximal_only()).all();
    table.with(|records| records.retain(|record| !is_lemma(record))).at()
}

fn degree_one(all: &mut Forgeries) {
    let small = without_lemma("y^2 + 5", 49, 7);
    all.file(Rule::Decomposed, "no decomposition of the root of the bound", small.bytes());
    // No order is left that could need the decomposition itself.
    all.add(Rule::Decomposed, "no such decomposition and no order", &small.all(), |records| {
        for record in records {
            if let Record::Rings(batch) = record {
                batch.rings.clear();
            }
        }
    });

    // The last three entries are those of the primes above 59, at which y is 4, 13 and 42.
    let honest = without_lemma("y^3 - y - 1", 59, 59);
    all.add(Rule::Count, "two of three primes of degree one", &honest, |norms| {
        norms.selmer.primes.pop();
    });
    all.add(Rule::Count, "no small primes", &honest, |norms| norms.selmer.primes.clear());
    all.add(Rule::Count, "four of three primes of degree one", &honest, |norms| {
        let last = norms.selmer.primes.last().cloned();
        norms.selmer.primes.extend(last);
    });
    all.add(Rule::DegreeOne, "a prime of degree one twice", &honest, |norms| {
        let [.., other, last] = &mut norms.selmer.primes[..] else { panic!("too few primes") };
        *last = other.clone();
    });
    for (name, element) in [
        ("a unit for a prime of degree one", integer(1)),
        ("two primes for one of degree one", fraction(&[52, -17, 1], 1)),
        // ((y − 4)(y − 13))²/59.
        ("a fractional ideal of prime norm", fraction(&[2670, -1801, 394], 59)),
    ] {
        all.add(Rule::DegreeOne, name, &honest, |norms| {
            norms.selmer.primes.last_mut().unwrap().1.element = element;
        });
    }
}

/// A table of one kind, said to be of another.
fn kinds(all: &mut Forgeries) {
    let job = || FieldTable::new(&over("y"), 12);
    let [whole, maximal, real] = [job(), job().maximal_only(), job().signature(2, 0)]
        .map(|job| field_table(job).at::<Norms>());
    all.add(Rule::Listed, "all orders as maximal", &whole, |norms| norms.maximal_only = true);
    all.add(Rule::Census, "the maximal orders as all", &maximal, |it| it.maximal_only = false);
    all.add(Rule::Census, "the real orders as all", &real, |norms| norms.real_places = None);
    for places in [0, 1, 2 + (1 << 16)] {
        all.add(Rule::Listed, &format!("2 real places as {places}"), &real, |norms| {
            norms.real_places = Some(places);
        });
    }
    // The order of Δ = −12 in place of one that is maximal, so that the count is right.
    let suborder = whole
        .at::<Rings>()
        .get()
        .rings
        .into_iter()
        .find(|(claim, _)| !claim.conductor.groups.is_empty());
    let mut swapped = maximal.at::<Rings>().with(|batch| batch.rings[0] = suborder.unwrap());
    swapped = swapped.with_lemmas([inert(2), inert(3)]);
    all.file(Rule::Listed, "one suborder among the maximal orders", swapped.bytes());
}
