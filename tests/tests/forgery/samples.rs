//! Small valid certificates that between them take every path through the checker.

use crate::draft::{Draft, Part};
use crate::forged::{
    cubic_fields, field_table, gaussian, presented_by_hand, rank_zero, relate, shard, table,
    true_counts, twisted_shard, with_a_huge_frame,
};
use crate::reference::{self, agrees, keys, rows};
use crate::registry::outcome;
use crate::values::*;
use cubicert_certs::Group::{General, Special};
use cubicert_certs::{Classification, Composition, FormClaim, QuadraticForm, Record, Steps};
use cubicert_kernel::{BaseRing, Claim, Error, FieldTable, IntegerTable, QuadraticRing};
use serde_json::{Value, json};

pub struct Sample {
    /// The checker may assume GRH if this has the words "under GRH".
    pub name: String,
    pub draft: Draft,
    /// Keys of the last statement, from a reference table, the literature or a short derivation.
    expected: Value,
}

pub fn drafted(name: &str, draft: Draft, expected: Value) -> Sample {
    Sample { name: name.into(), draft, expected }
}

#[track_caller]
pub fn sample(name: &str, claim: Result<Claim, Error>, expected: Value) -> Sample {
    drafted(name, Draft::of(claim), expected)
}

impl Sample {
    /// The lines that `check --json` prints, once they are seen to have the expected keys.
    pub fn statements(&self) -> Result<Vec<String>, String> {
        let Self { name, draft, expected } = self;
        let statements =
            outcome(name, &draft.bytes()).map_err(|(message, _)| format!("{name}: {message}"))?;
        let last = cubicert_tests::json(statements.last().unwrap());
        if !agrees(&last, expected) {
            return Err(format!("{name}: {last}, not {expected}"));
        }
        Ok(statements.iter().map(|statement| statement.json()).collect())
    }
}

fn disc(text: &str) -> QuadraticRing {
    QuadraticRing::with_disc("1", text)
}

/// One of every kind of claim. A release freezes these in `tests/frozen`, with `groups::kinds`.
pub fn kinds() -> Vec<Sample> {
    let (z, twisted, ideal) = (z(), over("y^2 + 5"), "(2, y + 1)");
    let rank = |rank: u32| json!({"rank": rank, "exact": true});
    let curve = poly("x^2 - (t^3 + t^2 + 2*t + 1)");
    let binary = poly("x^2 + x - (t^3 + t^2 + t + 1)");
    let elliptic = BaseRing::over("F2[t]", Some("y^2 + y + t^3")).unwrap();
    let projective = json!({"disc": "-23", "projective": true, "reducible": false});
    let bounded = json!({"rank": 1, "exact": false});
    let half = reference::table(1, 20);
    let [yes, no] = [true, false].map(|answer| json!({"equivalent": answer}));
    // Counted with PARI/GP, as in `tables`.
    let totals = json!({"rings": 6, "maximal_rings": 3});
    let mirrored = true_counts().into_iter().find(|count| count.0 == "count for 69").unwrap().1;
    let large = format!("[0, {0}, 0, {0}]", i128::MAX);
    vec![
        sample("form", z.form("1", FORM), projective),
        drafted("form of an ideal", form_of(RING, "x", "x^3").all(), json!({"reducible": true})),
        sample("class group", z.class_group(&disc("-3299")), rank(2)),
        drafted("class group by steps", by_steps(&z, &disc("-3299")).all(), rank(2)),
        drafted("class group from its mirror", mirrored, rank(0)),
        drafted(
            "3-Sylow subgroup with a conductor",
            presented("45", RING).all(),
            json!({"sylow": ["9", "3"]}),
        ),
        sample(
            "3-Sylow subgroup of a real field",
            z.class_group(&disc("1129")),
            json!({"sylow": ["9"]}),
        ),
        drafted("3-Sylow subgroup by hand", presented_by_hand().all(), json!({"sylow": ["3"]})),
        sample("class group with a conductor", z.class_group(&disc("-972")), rank(2)),
        sample(
            "class group with a radicand",
            z.class_group(&QuadraticRing::with_radicand("37", "2")),
            rank(1),
        ),
        sample(
            "class group over a number ring",
            twisted.class_group(&QuadraticRing::with_disc("(7, y + 3)", "-8/7*y + 59/7")),
            rank(1),
        ),
        drafted(
            "class group in shards",
            twisted_shard("y + 11", "2/2").then(&twisted_shard("y + 11", "1/2")).all(),
            json!({"sylow": ["3"]}),
        ),
        sample("class group in Z x Z", z.class_group(&disc("49")), rank(1)),
        sample(
            "ray class group",
            over("y^2 + 23").ray_class_group("7", Default::default()),
            json!({"sylow": ["3", "3"]}),
        ),
        sample("class group over F5", polynomials("F5[t]").class_group(&curve), rank(1)),
        sample("class group over F2", polynomials("F2[t]").class_group(&binary), rank(1)),
        // It ramifies wildly at infinity, and has 9 classes to the 3 of its base.
        sample("class group over a curve", elliptic.class_group(&poly("x^2 + x + y")), rank(1)),
        sample("class group under GRH", z.class_group_grh(&disc("-653329427")), rank(4)),
        drafted(
            "cubic fields",
            cubic_fields(&z, "-23").all(),
            json!({"polynomials": ["x^3 - x^2 + 1"]}),
        ),
        drafted(
            "cubic fields over a number ring",
            cubic_fields(&twisted, "24*y + 14").all(),
            rank(1),
        ),
        drafted("lower bound", lower_bound().all(), bounded),
        sample("equivalent", z.equivalent("1", General, FORM, INVERSE), yes),
        sample("inequivalent", z.equivalent("1", Special, FORM, INVERSE), no),
        sample(
            "classification",
            z.classify("1", General, &[FORM, ZERO, INVERSE, CONTENTS[0], CONTENTS[1]]),
            json!({"orbits": 4}),
        ),
        sample("orbits", z.orbits(&poly(RING), Special, &[FORM]), json!({"orbits": 3})),
        // The second is the first at (x + y, y).
        sample(
            "plain forms",
            z.forms("1").plain(true).equivalent(Special, "[1, 0, -1, 1]", "[1, 3, 2, 1]"),
            json!({"equivalent": true, "plain": true}),
        ),
        drafted(
            "classification in pieces",
            in_pieces(z.classify("1", General, &[FORM, ZERO, INVERSE, CONTENTS[0], CONTENTS[1]])),
            json!({"members": [1, 2, 1, 3, 4]}),
        ),
        // The second is reducible, and the last has the discriminant −31 where the others have −23.
        drafted(
            "plain forms in pieces",
            in_pieces(z.forms("1").plain(true).classify(
                General,
                &["[1, 0, -1, 1]", "[0, 1, 1, 6]", "[1, 3, 2, 1]", "[1, 0, 1, 1]"],
            )),
            json!({"members": [1, 2, 1, 3], "plain": true}),
        ),
        drafted(
            "orbits in pieces",
            in_pieces(z.orbits(&poly(RING), Special, &[FORM, ZERO])),
            json!({"orbits": 3}),
        ),
        sample("composition", z.invert("1", FORM), json!({"form": "(0, 1, 1, -5)"})),
        sample(
            "isomorphism",
            twisted.isomorphic(&disc("-3"), &QuadraticRing::with_disc("y", "3/5")),
            json!({"isomorphic": true}),
        ),
        sample(
            "quadratic form",
            twisted.form_to_ideal("1", ideal, "[2, 1, 3]"),
            json!({"primitive": true}),
        ),
        sample(
            "local data",
            over("y^2 - 2").local_data("1", "[0, 6, 0, 6*y]"),
            json!({"stabilizers": [6, 2], "nonprojective_primes": 2}),
        ),
        sample("large prime", z.local_data("1", &large), json!({"nonprojective_primes": 1})),
        drafted("table", table(-60, 60).all(), reference::table(-60, 60)),
        drafted("shard 1", shard([1, 20], [1, 40]).all(), half),
        drafted("shard 2", shard([21, 40], [1, 40]).all(), reference::table(21, 40)),
        sample("table over a number ring", FieldTable::new(&twisted, 9).claim(), totals),
    ]
}

/// A list whose first ring has several orbits, cut as a long one is: that ring's first orbit, its
/// others, the other rings with one form, and the other forms.
fn in_pieces(claim: Result<Claim, Error>) -> Draft {
    Draft::of(claim).with(|records: &mut Vec<Record>| {
        let list = Classification::find(records);
        let (orbits, rings) = (list.rings[0].quadruples.split_off(1), list.rings.split_off(1));
        let (later, first) = (list.members.split_off(1), std::mem::take(&mut list.members));
        records.push(Record::MoreOrbits(orbits));
        records.extend([Record::MoreForms(rings, first), Record::MoreForms(Vec::new(), later)]);
    })
}

pub fn all() -> Vec<Sample> {
    [kinds(), counts(), class_groups(), curves(), inductions(), correspondence(), tables()]
        .into_iter()
        .flatten()
        .chain(crate::groups::all())
        .collect()
}

fn counts() -> Vec<Sample> {
    let sample = |(name, draft, rank, group): (_, _, u32, Option<&[&str]>)| {
        drafted(name, draft, json!({"rank": rank, "class_group": group}))
    };
    true_counts().into_iter().map(sample).collect()
}

fn base(field: &str) -> BaseRing {
    if field.is_empty() { z() } else { over(field) }
}

/// For each base field of the reference table, the first order of each of these kinds.
fn class_groups() -> Vec<Sample> {
    let kinds: [fn(u32, u32, u32) -> bool; 4] = [
        |conductor, rank, _| conductor == 1 && rank > 0,
        |conductor, _, reducible| conductor % 2 == 0 && reducible > 0,
        |conductor, _, reducible| conductor % 3 == 0 && reducible > 0,
        |conductor, _, reducible| conductor % 3 > 0 && reducible > 1,
    ];
    let (rows, mut samples) = (rows("class_groups.csv"), Vec::new());
    for rows in rows.chunk_by(|first, second| first["field"] == second["field"]) {
        let ring = base(&rows[0]["field"]);
        let mut chosen = kinds.map(|kind| {
            rows.iter().position(|row| {
                let number = |column: &str| row[column].parse().unwrap();
                kind(number("conductor_norm"), number("rank"), number("reducible_rank"))
            })
        });
        chosen.sort_unstable();
        for same in chosen.chunk_by(PartialEq::eq) {
            let Some(row) = same[0].map(|place| &rows[place]) else { continue };
            samples.push(sample(
                &format!("{} over {}", row["disc"], row["field"]),
                ring.class_group(&QuadraticRing::with_disc(&row["ideal"], &row["disc"])),
                keys(row, &["rank", "unit_exponent", "reducible_rank"]),
            ));
        }
    }
    // ζ₃ in S and outside it, and conductors that split, stay prime and ramify.
    for number in [-3, -4, -12, -27, -44, -63, -92, -108, -147, -243, -324, -867, 5, 229, 405, 621]
    {
        let row = reference::orbits(number).unwrap();
        let order = disc(&number.to_string());
        let expected = keys(row, &["sl_orbits", "gl_orbits"]);
        samples.push(sample(&format!("Δ = {number}"), z().class_group(&order), expected));
        let expected = json!({"orbits": keys(row, &["gl_orbits"])["gl_orbits"]});
        samples.push(sample(
            &format!("orbits of {number}"),
            z().orbits(&order, General, &[]),
            expected,
        ));
    }
    // The reference table has this ring over Z[i], with y = i.
    for (field, number) in [("4*y^2 + 1", "64*y - 172"), ("-y^2 - 9", "32/3*y - 172")] {
        let expected = json!({"rank": 0, "unit_exponent": 1, "reducible_rank": 1});
        samples.push(sample(
            &format!("over {field}"),
            over(field).class_group(&disc(number)),
            expected,
        ));
    }
    let conditional = z().class_group_grh(&disc("-23"));
    let list = Draft::<Vec<Record>>::of(z().orbits(&disc("-23"), General, &[])).records.pop();
    let listed = Draft::<Vec<Record>>::of(conditional).with(|records| records.extend(list));
    samples.push(drafted("orbits under GRH", listed, json!({"orbits": 2, "assumes": ["GRH"]})));
    samples
}

fn curves() -> Vec<Sample> {
    let small = ["F2[t]", "F4[t]", "F8[t]", "F25[t]"];
    let rows = [rows("curves.csv"), rows("elliptic_curves.csv")].concat();
    let chosen = rows.iter().filter(|row| small.contains(&&*row["base"])).step_by(2);
    let curve = |row: &reference::Row| {
        let claim = polynomials(&row["base"]).class_group(&poly(&row["poly"]));
        sample(&format!("{} over {}", row["poly"], row["base"]), claim, keys(row, &["rank"]))
    };
    let mut samples: Vec<_> = chosen.map(curve).collect();
    // In genus 0 the rank is 0. A unit comes from a split place at infinity, or from ζ₃ ∉ F.
    for (ring, units) in
        [("x^2 - t", 0), ("x^2 - t^2 - 1", 1), ("x^2 - 2*t^2 - 1", 0), ("x^2 - 2", 1)]
    {
        let expected = json!({"rank": 0, "unit_exponent": units});
        samples.push(sample(ring, polynomials("F5[t]").class_group(&poly(ring)), expected));
    }
    // The inert prime t has a local group of order 5 + 1, and S has no unit but the constants.
    let order = QuadraticRing::with_poly("t", "x^2 - t - 2");
    let claim = polynomials("F5[t]").class_group(&order);
    samples.push(sample("a conductor in F5[t]", claim, json!({"rank": 1, "reducible_rank": 1})));
    let ring = BaseRing::over("F4[t]", Some("y^2 + y + t^3")).unwrap();
    let claim = ring.form("(t, y)", "[0, 1, 1, w*t*y + (y + 1)/t^2]");
    samples.push(sample("a form over a curve", claim, json!({"disc": "1", "reducible": true})));
    samples
}

/// Proofs, written without the kernel, that Q(i, √−11) and Q(√−11) have rank 0. Both have class
/// number 1.
fn inductions() -> Vec<Sample> {
    let doubled = gaussian(1).at::<Steps>().with(|steps| {
        steps.coordinates.iter_mut().for_each(|coordinate| *coordinate *= 2);
    });
    let parted = gaussian(1).at().with(|steps: &mut Steps| steps.last = 5).all().with(|records| {
        let empty =
            |last| Record::Steps(Steps { last, roots: Vec::new(), coordinates: Vec::new() });
        let at = records.len() - 1;
        records.splice(at..at, [1, 2, 3, 4].map(empty));
        records.push(empty(6));
    });
    let related = rank_zero("x^2 - x + 3", &[11], 3)
        .with(|claim| relate(&mut claim.relations, 3, &[(pair(0, 1), &[1])]));
    let mut samples = Vec::from(
        [
            ("two steps", gaussian(1).all()),
            ("steps with a huge frame", with_a_huge_frame().all()),
            ("steps with a cofactor 16", doubled.all()),
            ("steps in six intervals", parted),
        ]
        .map(|(name, draft)| drafted(name, draft, json!({"rank": 0, "unit_exponent": 1}))),
    );
    samples.push(drafted("a base that ends at a split prime", related.all(), json!({"rank": 0})));
    samples
}

/// The sum of zero and the quadruple with this I and δ.
fn plus_zero(ring: &str, generators: &str, delta: &str) -> Draft {
    let (claim, zero) = (form_of(ring, generators, delta), quadruple_of(ring, "1", "1"));
    let FormClaim { steinitz, law, quadruple, .. } = claim.get();
    let quadruples = [quadruple.clone(), zero, quadruple];
    let sum = Composition { steinitz, law, quadruples, kappa: pair(1, 0) };
    claim.all().with(|records| *records.last_mut().unwrap() = Record::Composition(sum.into()))
}

/// Sums that are not zero, though δ = 1 in the first and I = S in the second.
fn nearly_zero() -> [Sample; 2] {
    [
        ("a reducible sum", plus_zero("x^2 + 11", "(2, (x + 1)/2)", "1")),
        ("a unit as a sum", plus_zero("x^2 - x - 1", "1", "x + 1")),
    ]
    .map(|(name, draft)| drafted(name, draft, json!({"claim": "composition"})))
}

fn correspondence() -> Vec<Sample> {
    let mut samples = Vec::new();
    for (number, row) in rows("equivalence.csv").iter().enumerate().step_by(13) {
        let (ring, ideal) = (base(&row["field"]), &row["ideal"]);
        let [first, second] = ["first", "second"].map(|column| format!("[{}]", row[column]));
        let answer = |column: &str| row[column] == "true";
        let (group, column) = [(Special, "sl_equivalent"), (General, "gl_equivalent")][number % 2];
        let claim = ring.equivalent(ideal, group, &first, &second);
        samples.push(sample(
            &format!("pair {number}"),
            claim,
            json!({"equivalent": answer(column)}),
        ));
        let expected = json!({"projective": answer("first_projective"), "reducible": answer("first_reducible")});
        samples.push(sample(&format!("form {number}"), ring.form(ideal, &first), expected));
    }
    let (z, cubic) = (z(), over("y^3 - 3*y - 1"));
    let apart = || json!({"isomorphic": false});
    let signs = ["[0, 1, 0, 2]", "[0, 1, 0, -2]"];
    let bounded = json!({"rank": 0, "unit_exponent": 1, "exact": false});
    let unit = [("1", "x")];
    // N(3X + (ξ − 1)Y)/3 is 3X² − XY + 2Y².
    let skew =
        Draft::<QuadraticForm>::of(z.ideal_to_form(&poly(RING), "(3, x - 1)")).with(|claim| {
            (claim.basis, claim.form) = ([pair(3, 0), pair(-1, 1)], [3, -1, 2].map(integer));
        });
    samples.extend([
        sample("two discriminants", z.isomorphic(&disc("5"), &disc("8")), apart()),
        sample("two signs", z.isomorphic(&disc("8"), &disc("-8")), apart()),
        sample("forms of two signs", z.classify("1", General, &signs), json!({"orbits": 2})),
        sample("twice a form", z.compose("1", FORM, FORM), json!({"claim": "composition"})),
        sample("a form plus zero", z.compose("1", FORM, ZERO), json!({"claim": "composition"})),
        sample("a unit as a bound", z.lower_bound(&poly("x^2 - x - 1"), &[], &unit), bounded),
        sample(
            "an imprimitive form",
            z.form_to_ideal("1", "1", "[2, 2, 2]"),
            json!({"primitive": false}),
        ),
        sample(
            "three real places",
            cubic.local_data("1", "[0, 1, 0, y^2 - 1]"),
            json!({"stabilizers": [2, 6, 2], "nonprojective_primes": 0}),
        ),
        sample(
            "a real and a complex place",
            over("y^3 - 2").local_data("1", "[0, 5, 0, 5*y]"),
            json!({"stabilizers": [2, 6], "nonprojective_primes": 2}),
        ),
        // The Hessian is (0, −5, −5).
        sample(
            "no real place",
            over("y^2 + 1").local_data("1", "[1, 1, 1, 6]"),
            json!({"stabilizers": [6], "nonprojective_primes": 2}),
        ),
        drafted("a basis without ξ", skew.all(), json!({"form": "(3, -1, 2)"})),
    ]);
    samples.extend(nearly_zero());
    samples
}

fn tables() -> Vec<Sample> {
    let mut samples = Vec::new();
    for (first, last) in
        [(-1000, 1000), (-4, -3), (-23, -23), (-9, 0), (0, 9), (49, 49), (-999, -972), (961, 999)]
    {
        let expected = reference::table(first, last);
        samples.push(drafted(
            &format!("from {first} to {last}"),
            table(first, last).all(),
            expected,
        ));
    }
    let counts = IntegerTable::new(-300, 300).counts_only().claim();
    samples.push(sample("counts", counts, reference::table(-300, 300)));
    let parts = [[-40, -1], [21, 40], [0, 20]].map(|part| shard(part, [-40, 40]));
    let union = parts[0].then(&parts[1]).then(&parts[2]).all();
    samples.push(drafted("three shards", union, reference::table(-40, 40)));
    // Counted with PARI/GP's quadclassunit.
    let far = json!({"maximal_rank_counts": [13_379, 7757, 148]});
    samples.push(sample("two blocks", IntegerTable::new(-70_000, -1).claim(), far));

    let ranks = json!({"rank_counts": reference::table(-44, 44)["rank_counts"]});
    samples.push(sample("norms over Z", FieldTable::new(&z(), 44).claim(), ranks.clone()));
    // The last norm is a prime. The rings are those of −3, −4 and 5.
    samples.push(sample("norms up to 5", FieldTable::new(&z(), 5).claim(), json!({"rings": 3})));
    let part = |text: &str| field_table(FieldTable::new(&z(), 44).shard(text.parse().unwrap()));
    let union = part("1/3").then(&part("2/3")).then(&part("3/3")).all();
    samples.push(drafted("three shards of norms", union, ranks));
    // The real fundamental discriminants up to 21 are 5, 8, 12, 13, 17 and 21.
    let real = FieldTable::new(&z(), 21).maximal_only().signature(2, 0);
    samples.push(drafted("real fields", field_table(real).all(), json!({"rings": 6})));
    // Counted with PARI/GP, as ray class characters of order 2 or by Kummer theory.
    for (field, max_norm, rings, maximal) in [
        ("y^2 + 1", 36, 10, 9),
        ("y^2 + 23", 16, 10, 10),
        ("y^2 + 21", 30, 26, 11),
        ("y^2 - 10", 16, 19, 13),
        ("y^3 - y - 1", 64, 12, 12),
    ] {
        let claim = FieldTable::new(&over(field), max_norm).claim();
        samples.push(sample(
            &format!("norms over {field}"),
            claim,
            json!({"rings": rings, "maximal_rings": maximal}),
        ));
    }
    samples
}

#[test]
fn every_sample_is_verified_with_the_expected_answer() {
    let faults: Vec<_> = all().iter().filter_map(|sample| sample.statements().err()).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_sum_is_called_zero_only_if_it_is() {
    let zero = drafted("zero", plus_zero(RING, "1", "1"), json!({}));
    let is_zero = |sample: &Sample| sample.statements().unwrap()[0].contains("which is zero");
    assert!(is_zero(&zero) && !nearly_zero().iter().any(is_zero));
}
