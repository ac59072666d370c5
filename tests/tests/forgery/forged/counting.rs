//! Rules H1 to H8, and the limits of a count. The class groups are PARI/GP's.

use super::format::of_version;
use crate::draft::Draft;
use crate::registry::{Forgeries, Verdict::Declined};
use crate::values::*;
use cubicert_certs::{ClassGroup, Count, Pocklington, Prime, Record, Relations, Rotation, Sylow};
use cubicert_checker::Rule;
use cubicert_kernel::QuadraticRing;
use dashu_int::IBig;

pub fn forge(all: &mut Forgeries) {
    records(all);
    discriminants(all);
    forms(all);
    orders(all);
    dependent_generators(all);
    subgroups(all);
    parameters(all);
    mirrors(all);
    limits(all);
}

fn sylow(ell: i128, generators: &[([i64; 3], u32)]) -> Sylow {
    let generators = generators.iter().map(|(form, e)| (form.map(Into::into), *e)).collect();
    Sylow { prime: prime(ell), generators }
}

/// The claim of `proof`, with a count in place of its relations and steps.
fn recounted(proof: &Draft<ClassGroup>, y: u64, sylows: Vec<Sylow>) -> Draft<Count> {
    let count = Count { sylows, primes_up_to: y, fineness: 16, eisenstein: None };
    let claim = proof.with(|claim| claim.relations = Relations::default());
    let records = claim.all().with(|records| {
        records.retain(|record| !matches!(record, Record::Steps(_)));
        records.push(Record::Count(count.into()));
    });
    records.at()
}

fn counted(disc: &str, y: u64, sylows: Vec<Sylow>) -> Draft<Count> {
    recounted(&by_steps(&z(), &QuadraticRing::with_disc("1", disc)), y, sylows)
}

fn three() -> Draft<Count> {
    counted("-23", 2, vec![sylow(3, &[([2, 1, 3], 1)])])
}

fn nine_by_three() -> Draft<Count> {
    counted("-3299", 33, vec![sylow(3, &[([3, 1, 275], 2), ([23, -17, 39], 1)])])
}

fn four() -> Draft<Count> {
    counted("-39", 3, vec![sylow(2, &[([2, 1, 5], 2)])])
}

fn six() -> Draft<Count> {
    counted("-87", 5, vec![sylow(2, &[([3, 3, 8], 1)]), sylow(3, &[([4, -3, 6], 1)])])
}

fn two_cubed() -> Draft<Count> {
    counted("-420", 11, vec![sylow(2, &[([11, 8, 11], 1), ([10, 10, 13], 1), ([2, 2, 53], 1)])])
}

/// Rank 1, as its mirror −687 has.
fn real() -> Draft<Count> {
    counted("229", 15, vec![sylow(2, &[([8, -7, 23], 2)]), sylow(3, &[([12, -9, 16], 1)])])
}

/// Rank 0, and its mirror −23 has rank 1.
fn lower() -> Draft<Count> {
    counted("69", 2, three().get().sylows).with(|count| count.eisenstein = cubic([1, -4, 4, -3]))
}

fn cubic(form: [i64; 4]) -> Option<[cubicert_certs::Integer; 4]> {
    Some(form.map(Into::into))
}

/// True counts, each with its rank and, for an imaginary field, its class group.
pub fn true_counts() -> Vec<(&'static str, Draft, u32, Option<&'static [&'static str]>)> {
    let order = QuadraticRing::with_radicand("-23", "9");
    let conductor = recounted(&by_steps(&z(), &order), 2, three().get().sylows);
    vec![
        ("count for -3", counted("-3", 1, Vec::new()).all(), 0, Some(&[])),
        ("count for -4", counted("-4", 1, Vec::new()).all(), 0, Some(&[])),
        ("count for -23", three().all(), 1, Some(&["3"])),
        ("count for -3299", nine_by_three().all(), 2, Some(&["9", "3"])),
        (
            "count with stand-ins",
            nine_by_three().with(|it| it.primes_up_to = 11).all(),
            2,
            Some(&["9", "3"]),
        ),
        ("count for -39", four().all(), 0, Some(&["4"])),
        ("count for -87", six().all(), 1, Some(&["6"])),
        ("count for -420", two_cubed().all(), 0, Some(&["2", "2", "2"])),
        ("count for 12", counted("12", 1, Vec::new()).all(), 0, None),
        ("count for 229", real().all(), 1, None),
        ("count for 69", lower().all(), 0, None),
        ("count with a conductor", conductor.all(), 1, None),
    ]
}

/// Says that the rank is one less, and drops a form to match.
fn one_less(draft: &Draft<Count>) -> Draft<Count> {
    let claim = draft.at::<ClassGroup>().with(|claim| {
        claim.irreducible.pop();
        claim.rank -= 1;
    });
    claim.at()
}

fn records(all: &mut Forgeries) {
    let (honest, claim) = (three().all(), three().at::<ClassGroup>());
    all.add(Rule::Counted, "no count", &honest, |records| drop(records.pop()));
    all.add(Rule::Counted, "a count under GRH", &claim, |it| it.relations.assumes_grh = true);
    all.add(Rule::Counted, "a count with a relation", &claim, |it| {
        it.relations.elements.push(pair(1, 0));
        it.relations.factors.push(Vec::new());
    });
    all.add(Rule::Count, "a count with a relation and no factors", &claim, |it| {
        it.relations.elements.push(pair(1, 1))
    });
    all.add(Rule::Sequence, "a count twice", &honest, |records| {
        records.push(records.last().unwrap().clone());
    });
    let gaussian = by_steps(&over("y^2 + 1"), &poly("x^2 - x + 3"));
    all.file(Rule::Counted, "a count over Q(i)", recounted(&gaussian, 1, Vec::new()).bytes());
    all.file(Rule::Bytes, "a count in version 1", of_version(1, &honest.bytes()));
}

/// Δ = −44 has rank 1, and would pass with no subgroup if it were taken as fundamental.
fn discriminants(all: &mut Forgeries) {
    let posing = |ring, factors| recounted(&super::rank_zero(ring, factors, 1), 1, Vec::new());
    let claim = posing("x^2 + 11", &[2, 11]).at::<ClassGroup>();
    all.file(Rule::Count, "-44 as fundamental", claim.bytes());
    all.add(Rule::Maximal, "-44 as fundamental, with a uniformizer", &claim, |claim| {
        claim.maximal.uniformizers = vec![pair(1, 1)];
    });
    all.file(Rule::Factorization, "-44 as a prime's multiple", posing("x^2 + 11", &[11]).bytes());
    all.file(Rule::Prime, "-99 as a prime", posing("x^2 - x + 25", &[99]).bytes());
}

fn forms(all: &mut Forgeries) {
    for (name, form) in [
        ("a form of discriminant -31 for -23", [2, 1, 4]),
        ("a negative definite form", [-2, 1, -3]),
        ("a form with b above a", [2, 5, 6]),
        ("a form with a above c", [3, 1, 2]),
        ("the identity with b = -a", [1, -1, 6]),
        ("a form of zeros", [0, 0, 0]),
    ] {
        all.add(Rule::ReducedForm, name, &three(), |it| it.sylows = vec![sylow(3, &[(form, 1)])]);
    }
    all.add(Rule::ReducedForm, "a form with a = c and b < 0", &two_cubed(), |count| {
        count.sylows[0].generators[0].0[1] = (-8).into();
    });
}

fn orders(all: &mut Forgeries) {
    // The class group is Z/9. As "the prime 9" it would have 3-rank 0.
    let nine = one_less(&counted("-199", 8, vec![sylow(9, &[([2, 1, 25], 1)])]));
    all.file(Rule::Prime, "9 as a prime order", nine.bytes());
    all.add(Rule::Prime, "6 as a prime order", &one_less(&six()), |count| {
        count.sylows = vec![sylow(6, &[([2, 1, 11], 1)])];
    });
    all.add(Rule::SylowOrder, "order 5 for 3", &one_less(&three()), |it| {
        it.sylows[0].prime = prime(5)
    });
    all.add(Rule::SylowOrder, "order 3 for 9", &nine_by_three(), |it| {
        it.sylows[0].generators[0].1 = 1
    });
    for e in [0, 3, 257, u32::MAX] {
        let name = format!("order 3^{e} for 3");
        all.add(Rule::SylowOrder, &name, &three(), |it| it.sylows[0].generators[0].1 = e);
    }
    all.add(Rule::SylowOrder, "a prime twice", &six(), |it| it.sylows.push(it.sylows[1].clone()));
    all.add(Rule::SylowOrder, "falling primes", &six(), |count| count.sylows.reverse());
    all.add(Rule::SylowOrder, "a prime with no generator", &three(), |it| {
        it.sylows.push(sylow(5, &[]))
    });
    all.add(Rule::SylowOrder, "rising orders", &nine_by_three(), |it| {
        it.sylows[0].generators.reverse()
    });
}

fn dependent_generators(all: &mut Forgeries) {
    // The class number is 257. Each generator has a span of its own, so both are within the limit.
    let twice = counted("-71999", 100, vec![sylow(257, &[([2, 1, 9000], 1); 2])]);
    all.file(Rule::SylowBasis, "a generator of order 257 twice", twice.bytes());
    let rule = Rule::SylowBasis;
    all.add(rule, "order 9 for 3", &three(), |count| count.sylows[0].generators[0].1 = 2);
    all.add(rule, "order 8 for 4", &four(), |count| count.sylows[0].generators[0].1 = 3);
    all.add(rule, "the identity of order 5", &three(), |it| {
        it.sylows.push(sylow(5, &[([1, 1, 6], 1)]))
    });
    all.add(rule, "a generator twice", &three(), |count| repeat(&mut count.sylows[0].generators));
    all.add(rule, "a generator and its cube", &nine_by_three(), |count| {
        count.sylows = vec![sylow(3, &[([3, 1, 275], 2), ([27, 7, 31], 1)])];
    });
    all.add(rule, "a generator and its inverse, after another", &nine_by_three(), |count| {
        count.sylows[0].generators.extend(sylow(3, &[([23, 17, 39], 1)]).generators);
    });
    for (name, forms) in [
        ("ambiguous forms of norms 2, 3 and 6", [[2, 2, 53], [3, 0, 35], [6, 6, 19]]),
        ("ambiguous forms whose product is √-105", [[3, 0, 35], [5, 0, 21], [7, 0, 15]]),
        ("ambiguous forms of norms 2, 7 and 2·11 - 8", [[2, 2, 53], [7, 0, 15], [11, 8, 11]]),
    ] {
        all.add(rule, name, &two_cubed(), |it| it.sylows = vec![sylow(2, &forms.map(|f| (f, 1)))]);
    }
}

fn subgroups(all: &mut Forgeries) {
    let rule = Rule::IndexBelowThree;
    all.add(rule, "the trivial group for Z/3", &one_less(&three()), |count| count.sylows.clear());
    all.add(rule, "Z/9 for Z/9 × Z/3", &one_less(&nine_by_three()), |count| {
        count.sylows[0].generators.pop();
    });
    all.add(rule, "Z/3 × Z/3 for Z/9 × Z/3", &nine_by_three(), |count| {
        count.sylows = vec![sylow(3, &[([27, 7, 31], 1), ([23, -17, 39], 1)])];
    });
    all.add(rule, "Z/4 for the mirror's Z/12", &one_less(&real()), |count| {
        drop(count.sylows.pop())
    });
    all.add(Rule::Genus, "Z/2 for Z/4", &four(), |it| {
        it.sylows = vec![sylow(2, &[([3, 3, 4], 1)])]
    });
    all.add(Rule::Genus, "Z/3 for Z/6", &six(), |count| drop(count.sylows.remove(0)));
    all.add(Rule::Genus, "two of three factors Z/2", &two_cubed(), |count| {
        count.sylows[0].generators.pop();
    });
}

fn parameters(all: &mut Forgeries) {
    for (rule, y, m) in [
        (Rule::Parameters, 0, 16),
        (Rule::Parameters, 34, 16),
        (Rule::Parameters, u64::MAX, 16),
        (Rule::Parameters, 33, 0),
        (Rule::IndexBelowThree, 1, 16),
        (Rule::IndexBelowThree, 2, 1),
    ] {
        all.add(rule, &format!("y = {y} and m = {m}"), &nine_by_three(), |count| {
            (count.primes_up_to, count.fineness) = (y, m);
        });
    }
}

fn mirrors(all: &mut Forgeries) {
    let (rule, false_rank) = (Rule::Eisenstein, one_less(&real()));
    all.file(Rule::BoundsMeet, "one less than the mirror, with no witness", false_rank.bytes());
    all.add(rule, "an Eisenstein form of another field", &false_rank, |count| {
        count.eisenstein = cubic([1, -4, 4, -3]);
    });
    all.add(rule, "a form with 3 | a", &false_rank, |it| it.eisenstein = cubic([3, -8, -6, -3]));
    all.add(rule, "a form with 9 | d", &lower(), |it| it.eisenstein = cubic([1, -3, 1, 0]));
    all.add(rule, "a form with d prime to 3", &lower(), |it| it.eisenstein = cubic([1, 1, -1, -2]));
    all.add(rule, "one less for an imaginary field", &one_less(&three()), |count| {
        count.eisenstein = cubic([1, -4, 4, -3]);
    });
    all.add(rule, "one less than rank 0", &lower(), |count| count.sylows.clear());
}

/// The claim of rank 0 for Δ = −p, where `inert` is a prime that is 1 modulo 3.
fn of_prime(p: &IBig, chain: Vec<Pocklington>, inert: i64) -> Draft<Count> {
    let claim = counted("-7", 1, Vec::new()).at::<ClassGroup>().with(|claim| {
        claim.law = law(1, 0);
        claim.law.norm = scalar(long(&((p + 1) / 4)));
        (claim.inert, claim.rotation) = (place(inert, 0), Rotation::Absent(place(inert, 0)));
        claim.maximal.shift = integer(0);
        claim.maximal.disc_factors = vec![Prime { value: long(p), chain }];
    });
    claim.at()
}

fn long(value: &IBig) -> cubicert_certs::Integer {
    value.to_le_bytes().to_vec().into()
}

/// [`of_prime`] for p = 2c·3^k + 1, with Pocklington's witness a.
fn of_large_prime(k: usize, c: u32, a: i64, inert: i64) -> Draft<Count> {
    let p = IBig::from(3).pow(k) * (2 * c) + 1;
    of_prime(&p, vec![Pocklington { value: long(&p), factors: vec![(3.into(), a.into())] }], inert)
}

fn limits(all: &mut Forgeries) {
    all.file(
        Declined("256 bits in the disc"),
        "a count of 259 bits",
        of_large_prime(159, 55, 2, 13).bytes(),
    );
    all.add(
        Declined("128 bits in a count"),
        "y = 1 at 252 bits",
        &of_large_prime(156, 11, 3, 7),
        |count| {
            count.fineness = 2;
        },
    );
    all.add(Declined("2³⁶ for y"), "y past 2^36", &of_large_prime(50, 37, 3, 7), |count| {
        count.primes_up_to = (1 << 36) + 1;
    });
    all.add(Declined("256 for m"), "m = 257", &three(), |count| count.fineness = 257);
    let cyclic = of_prime(&IBig::from(10_001_399_791u64), Vec::new(), 13);
    all.add(Declined("65,536 forms"), "two generators of order 65,537", &cyclic, |count| {
        count.sylows = vec![sylow(65_537, &[([2, 1, 1_250_174_974], 1); 2])];
    });
}
