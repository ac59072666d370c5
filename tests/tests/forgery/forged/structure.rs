//! Rules S1 to S6: wrong presentations of the 3-Sylow subgroup.

use crate::draft::Draft;
use crate::registry::{Forgeries, Verdict::Declined};
use crate::values::*;
use cubicert_certs::{Generator, Integer, Pair, Presentation, Product, Record, Structure};
use cubicert_checker::Rule;
use dashu_int::IBig;

pub fn forge(all: &mut Forgeries) {
    sequence(all);
    orders(all);
    relations(all);
    generating_primes(all);
    products(all);
    saturation(all);
    cancellers(all);
    logarithms(all);
    precision(all);
    elements(all);
    basis(all);
}

/// Δ = −23 has the class group Z/3, which a prime above 2 generates.
fn cyclic() -> Draft<Presentation> {
    presented("1", RING)
}

/// Δ = −3299 has Z/9 × Z/3, and so two products.
fn bicyclic() -> Draft<Presentation> {
    presented("1", "x^2 - x + 825")
}

/// The conductor 45 in the field of −23 gives Z/18 × Z/6. The prime 3 splits, and 5 is inert.
fn with_conductor() -> Draft<Presentation> {
    presented("45", RING)
}

fn value(integer: &Integer) -> IBig {
    IBig::from_le_bytes(integer.bytes())
}

/// Replaces x by `factor`·x + `term`, modulo the `modulus`.
fn map(x: &mut Integer, [factor, term, modulus]: [i64; 3]) {
    *x = ((i64::try_from(value(x)).unwrap() * factor + term) % modulus).into();
}

/// The group of −23 as one of this `order`, from a single `relation` with these `factors`.
fn from_one_relation(relation: Pair, factors: &[u32], order: u32) -> Draft<Presentation> {
    cyclic().with(|it| {
        let mut exponents = integers(&vec![0; it.products[0].exponents.len() - 1]);
        exponents.push(1.into());
        (it.elements, it.factors, it.primes) = (vec![relation], vec![factors.into()], vec![0]);
        it.products = vec![Product { exponents, logarithms: Vec::new() }];
        it.characters = vec![character(13, 5), character(31, 8)];
        let (exponents, element) = (integers(&[1]), pair(1, 0));
        it.generators = vec![Generator { exponents, element, logarithms: Vec::new(), order }];
    })
}

/// A true presentation, written without the kernel: 1 + ξ generates the cube of a prime above 2.
pub fn presented_by_hand() -> Draft<Presentation> {
    from_one_relation(pair(1, 1), &[0], 1)
}

fn sequence(all: &mut Forgeries) {
    let honest = cyclic().all();
    let record = honest.records.last().unwrap().clone();
    all.add(Rule::Sequence, "two structures", &honest, |records| records.push(record.clone()));
    all.add(Rule::Sequence, "forms as a structure after steps", &honest, |records| {
        let forms = vec![([2, 1, 3].map(Integer::from), 1)];
        *records.last_mut().unwrap() = Record::Structure(Box::new(Structure::Forms(forms)));
    });
    // The relation ξ³ alone would present Z/3.
    let seven = class_group("1", "x^2 - x + 2").all();
    all.add(Rule::Sequence, "a structure for the trivial group of −7", &seven, |records| {
        let cube = from_one_relation(pair(-2, -1), &[0], 1).get();
        records.push(Record::Structure(Box::new(Structure::Presentation(cube))));
    });
}

fn orders(all: &mut Forgeries) {
    let honest = bicyclic();
    all.add(Rule::Orders, "no generator", &honest, |it| it.generators.clear());
    all.add(Rule::Orders, "a generator left out", &honest, |it| it.generators.truncate(1));
    all.add(Rule::Orders, "a generator twice", &honest, |it| {
        it.generators.push(it.generators[1].clone());
    });
    all.add(Rule::Orders, "rising orders", &honest, |it| it.generators.reverse());
    all.add(Rule::Orders, "a generator of order 1", &honest, |it| it.generators[1].order = 0);
    all.add(Declined("16,384"), "a generator of order 3^16384", &honest, |it| {
        it.generators[0].order = 1 << 14;
    });
}

fn relations(all: &mut Forgeries) {
    let honest = presented_by_hand();
    all.add(Rule::Count, "factors with no further relation", &honest, |it| it.elements.clear());
    all.add(Rule::Count, "a further relation with no factors", &honest, |it| it.factors.clear());
    all.add(Rule::Count, "a further relation twice", &honest, |it| repeat(&mut it.elements));
    all.add(Rule::Count, "a list of factors twice", &honest, |it| repeat(&mut it.factors));
    all.add(Rule::Relation, "a further relation with other factors", &honest, |it| {
        it.factors[0] = vec![1];
    });
    all.add(Rule::Relation, "a further relation outside O", &honest, |it| {
        it.elements[0] = [fraction(&[1], 2), fraction(&[1], 2)];
    });
    all.add(Rule::Relation, "a further relation in both halves of a prime", &honest, |it| {
        it.elements[0] = pair(2, 2);
    });
}

fn generating_primes(all: &mut Forgeries) {
    // The group of −199 is Z/9. The split primes begin 2, 5, 7, and the last generates only Z/3.
    let nine = presented("1", "x^2 - x + 50");
    all.add(Rule::Generate, "a prime whose class is a cube", &nine, |it| {
        (it.primes, it.generators[0].order) = (vec![2], 1);
    });
    let honest = bicyclic();
    all.add(Rule::Generate, "no generating prime", &honest, |it| it.primes.clear());
    all.add(Rule::Generate, "one prime for two factors", &honest, |it| {
        it.primes.truncate(1);
        it.products.truncate(1);
    });
    all.add(Rule::Generate, "a generating prime twice", &honest, |it| it.primes[1] = it.primes[0]);
    all.add(Rule::Generate, "generating primes out of order", &honest, |it| it.primes.reverse());
    all.add(Rule::Generate, "a generating prime outside the base", &honest, |it| {
        it.primes[1] = 9999;
    });
    all.add(Rule::Generate, "a generating prime of the conductor", &with_conductor(), |it| {
        it.primes = vec![1];
    });
    all.add(Rule::Count, "a cubic ring after steps", &cyclic(), |it| {
        it.cubics.push([1, 0, -1, -1].map(integer));
    });
}

fn products(all: &mut Forgeries) {
    let honest = bicyclic();
    all.add(Rule::Count, "a product with no exponent", &honest, |it| {
        it.products[0].exponents.clear();
    });
    all.add(Rule::Count, "a product with an exponent too many", &honest, |it| {
        repeat(&mut it.products[1].exponents);
    });
    all.add(Rule::Product, "a product that is wrong in its last digit", &honest, |it| {
        map(&mut it.products[1].exponents[0], [1, 9, 27]);
    });
    for (name, term) in [("an exponent past 3^N", 27), ("a negative exponent", -27)] {
        all.add(Rule::Logarithm, name, &honest, |it| {
            map(&mut it.products[0].exponents[0], [1, term, 81]);
        });
    }
    // ξ generates a prime above 2 times one above 3. Read at 2 alone, it would kill the group.
    all.file(Rule::Product, "a prime left over", from_one_relation(pair(0, 1), &[0, 1], 1).bytes());
}

fn saturation(all: &mut Forgeries) {
    all.add(Rule::Saturated, "the cube of a product, which presents Z/9", &cyclic(), |it| {
        it.products[0].exponents.iter_mut().for_each(|x| map(x, [3, 0, 27]));
        it.generators[0].order = 2;
    });
    // 5(1 + ξ)³ is no cube modulo 31, but its quotient by its conjugate is.
    let scaled = from_one_relation(pair(-115, 5), &[0, 2], 2);
    all.file(Rule::Saturated, "five times a cube, which presents Z/9", scaled.bytes());

    let honest = bicyclic();
    all.add(Rule::Saturated, "no product", &honest, |it| it.products.clear());
    all.add(Rule::Saturated, "a product too many", &honest, |it| repeat(&mut it.products));
    all.add(Rule::Saturated, "one product for two", &honest, |it| {
        it.products[1] = it.products[0].clone();
    });
    // Z + 11·O has the rank 1 in the real field of 13. Its unit must be among the products.
    let real = presented("11", "x^2 - x - 3");
    all.add(Rule::Saturated, "the unit left out of the products", &real, |it| {
        (it.products, it.characters) = (Vec::new(), Vec::new());
    });
    all.add(Rule::Saturated, "products with no character", &honest, |it| it.characters.clear());
    all.add(Rule::Saturated, "one character for two products", &honest, |it| {
        it.characters[1] = it.characters[0].clone();
    });
    all.add(Declined("256 characters"), "257 characters of products", &honest, |it| {
        it.characters.resize(257, it.characters[0].clone());
    });
    all.add(Rule::Character, "a false character of products", &presented_by_hand(), |it| {
        it.characters[0] = character(13, 6);
    });
    // The norm of 5 − ξ is 26.
    let vanishing = from_one_relation(pair(5, -1), &[0, 5], 1);
    all.file(Rule::Residue, "a character at a prime of a relation", vanishing.bytes());
}

fn cancellers(all: &mut Forgeries) {
    let honest = with_conductor();
    all.add(Rule::Count, "no canceller", &honest, |it| it.cancellers.clear());
    all.add(Rule::Count, "a canceller too many", &honest, |it| repeat(&mut it.cancellers));
    all.add(Rule::Canceller, "a canceller outside K at an inert prime", &honest, |it| {
        it.cancellers[1] = pair(0, 1);
    });
    // 1 + 2ξ generates the cube of a prime above 3, so its power to 9 may join the product.
    let meeting = honest.with(|it| join(it, pair(1, 2), &[1], 9));
    for (name, rho) in [
        ("a canceller that cancels nothing", pair(1, 0)),
        ("a canceller with a pole at both halves", [fraction(&[1], 9), integer(0)]),
        ("zero as a canceller", pair(0, 0)),
    ] {
        all.add(Rule::Canceller, name, &meeting, |it| it.cancellers[0] = rho);
    }
    // The relation is (2 + ξ)²⁷, and the canceller is a power of 2 times ξ²/9.
    all.add(Declined("canceller's power"), "a huge power of a canceller", &honest, |it| {
        join(it, pair(-157_246_344_066_274, 150_747_366_781_453), &[0, 1], 3);
        let term = |factor: i32, denominator| {
            let mut element = fraction(&[1], denominator);
            element.numerator[0] = (IBig::from(factor) << 200_000).to_le_bytes().into_vec().into();
            element
        };
        it.cancellers[0] = [term(-2, 3), term(1, 9)];
    });
}

/// Multiplies the first and only product by a power of a further `relation`.
fn join(presentation: &mut Presentation, relation: Pair, factors: &[u32], exponent: i64) {
    presentation.elements.push(relation);
    presentation.factors.push(factors.into());
    presentation.products[0].exponents.push(exponent.into());
}

fn logarithms(all: &mut Forgeries) {
    let honest = with_conductor();
    all.add(Rule::Count, "a product with no logarithm", &honest, |it| {
        it.products[0].logarithms.clear();
    });
    all.add(Rule::Count, "a product with a logarithm too many", &honest, |it| {
        repeat(&mut it.products[0].logarithms);
    });
    all.add(Rule::Count, "a product with an empty logarithm", &honest, |it| {
        it.products[0].logarithms[0].clear();
    });
    for (place, name) in ["split", "inert"].into_iter().enumerate() {
        let name = format!("a false logarithm of a product at the {name} prime");
        all.add(Rule::Logarithm, &name, &honest, |it| {
            map(&mut it.products[0].logarithms[place][0], [1, 1, 3]);
        });
    }
    // The local group has the order 3⁵, and the shallow one only 3.
    let deep = presented("3^6", RING);
    all.add(Rule::Logarithm, "a product's logarithm with a false last digit", &deep, |it| {
        map(&mut it.products[0].logarithms[0][0], [1, 81, 243]);
    });
    all.add(Rule::Logarithm, "a generator's logarithm with a false last digit", &deep, |it| {
        map(&mut it.generators[0].logarithms[0][0], [1, 81, 243]);
    });
}

/// The precision N must reach the last digit of each logarithm.
fn precision(all: &mut Forgeries) {
    // A is Z/9, and the unit leaves Z/3 of it.
    let real = presented("27", "x^2 - 6");
    all.add(Rule::Logarithm, "a false last digit at the precision 2", &real, |it| {
        map(&mut it.products[0].logarithms[0][0], [1, 3, 9]);
    });
    // 3 ramifies in the base, and the group is Z/3⁸ × Z/3⁸.
    let ray = over("y^2 + y + 1").ray_class_group("3^9", Default::default());
    all.add(Rule::Logarithm, "a false last digit above a ramified 3", &Draft::of(ray), |it| {
        let Presentation { generators, .. } = it;
        let last = generators[0].logarithms[0].iter_mut().max_by_key(|x| value(x)).unwrap();
        map(last, [1, 2187, 6561]);
    });
}

fn elements(all: &mut Forgeries) {
    let honest = with_conductor();
    for (name, z) in [
        ("zero as a generator", pair(0, 0)),
        ("a generator outside O", [fraction(&[1], 2), integer(0)]),
        ("a generator that meets the conductor", pair(0, 1)),
    ] {
        all.add(Rule::LocalUnit, name, &honest, |it| it.generators[1].element = z);
    }
    all.add(Rule::LocalUnit, "zero as a generator of a maximal order", &cyclic(), |it| {
        it.generators[0].element = pair(0, 0);
    });
    all.add(Rule::Logarithm, "1 with the logarithms of a generator", &honest, |it| {
        it.generators[1].element = pair(1, 0);
    });
    all.add(Rule::Count, "a generator with no logarithm", &honest, |it| {
        it.generators[1].logarithms.clear();
    });
    all.add(Rule::Count, "a generator with a logarithm too many", &honest, |it| {
        repeat(&mut it.generators[1].logarithms);
    });
    all.add(Rule::Count, "a generator with no exponent", &honest, |it| {
        it.generators[0].exponents.clear();
    });
    all.add(Rule::Count, "a generator with an exponent too many", &honest, |it| {
        repeat(&mut it.generators[0].exponents);
    });
    all.add(Rule::Logarithm, "a generator with an exponent past 3^N", &honest, |it| {
        map(&mut it.generators[0].exponents[0], [1, 27, 81]);
    });
}

fn basis(all: &mut Forgeries) {
    let honest = bicyclic();
    all.add(Rule::Basis, "Z/9 × Z/3 as Z/3 × Z/3", &honest, |it| {
        let exponents = it.products.iter_mut().flat_map(|product| &mut product.exponents);
        exponents.for_each(|x| map(x, [1, 0, 9]));
        it.generators[0].order = 1;
    });
    all.add(Rule::Basis, "Z/9 × Z/3 as Z/9 × Z/9", &honest, |it| it.generators[1].order = 2);
    all.add(Rule::Basis, "the cube of one generator as the other", &honest, |it| {
        it.generators[1].exponents = it.generators[0].exponents.clone();
        it.generators[1].exponents.iter_mut().for_each(|x| map(x, [3, 0, 27]));
    });
    all.add(Rule::Basis, "a generator of order 9 as one of order 3", &honest, |it| {
        let first = it.generators[0].exponents.clone();
        for (x, term) in it.generators[1].exponents.iter_mut().zip(&first) {
            map(x, [1, value(term).try_into().unwrap(), 27]);
        }
    });
    all.file(Rule::Basis, "Z/3 as Z/9", from_one_relation(pair(1, 1), &[0], 2).bytes());
    all.add(Rule::Basis, "the trivial class as a generator", &with_conductor(), |it| {
        it.generators[1] = Generator {
            exponents: integers(&[0]),
            element: pair(1, 0),
            logarithms: vec![integers(&[0]); 2],
            order: 1,
        };
    });
}
