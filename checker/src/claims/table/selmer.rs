//! The 2-Selmer group of K, and an element for each small prime. See `spec/field-tables.md`.

use super::*;

/// The witness for a small prime: c(𝔭), and π_𝔭 with its 𝔯.
type Entry = (u32, cert::Square);

/// What generates the square classes of K whose valuations are even beyond a bound.
pub struct SquareClasses {
    /// A basis of the Selmer group. Its elements are integral and prime to 2.
    pub basis: Vec<Element<Int>>,
    /// Places whose quadratic characters are independent on it.
    pub places: Vec<Place<Int>>,
    /// The small primes, in order of norm.
    pub primes: Vec<Squarefree>,
    /// r₂.
    pub complex_places: usize,
}

/// A small prime 𝔭, whose norm is at most the bound, or a product of distinct ones.
pub struct Squarefree {
    pub norm: u64,
    /// c(𝔭), its class in Cl(R)/2, or their sum.
    pub class: u32,
    /// π_𝔭, which generates 𝔭𝔯²𝔤^c(𝔭), or their product.
    pub element: Element<Int>,
}

impl SquareClasses {
    pub fn new(ring: &Ring<Int>, claim: &cert::Selmer) -> Verdict<Self> {
        let longest = claim.basis.len().max(claim.generators.len());
        limit("16 elements in a Selmer basis", longest <= 16)?;
        limit("256 places or characters", claim.places.len() <= 256)?;
        let r1 = sum_of_signs(&ring.one).unsigned_abs();
        let Checked(r2) = (Checked(ring.degree()) - r1) / 2;
        let is_minkowski =
            reaches_minkowski(claim.bound.into(), &ring.disc.size(), ring.degree(), r2);
        require(Rule::SmallPrimes, is_minkowski)?;

        let primes = small_primes(ring, claim)?;
        let basis = verify_all(&claim.basis, |each| square_class(ring, [&ring.integers; 2], each))?;
        let places = verify_all(&claim.places, |place| Place::new(ring, place))?;
        // The character is 0 if X² − a splits at the place, and 1 if not.
        let values = verify_all(&places, |place| {
            verify_all(&basis, |a| Ok(u8::from(!place.splits(&ring.integer(0), &a.negated())?)))
        })?;
        require(Rule::Independent, rank::<2>(values) == basis.len())?;
        require(Rule::BoundsMeet, Checked(r1) + r2 + claim.generators.len() == basis.len())?;
        Ok(Self { basis, places, primes, complex_places: r2 })
    }
}

/// Lists the small primes, and verifies the entry of each.
fn small_primes(ring: &Ring<Int>, claim: &cert::Selmer) -> Verdict<Vec<Squarefree>> {
    let generators = verify_all(&claim.generators, |each| ring.ideal(ring.elements(each)?))?;
    let (mut entries, mut primes) = (claim.primes.iter(), Vec::new());
    let root = u64::from(claim.bound.isqrt());
    for below in primes_in(2, claim.bound.into()) {
        let p = Int::Word(narrow(below));
        let above = match ring.primes_above(&p) {
            Err(_) if below > root => of_degree_one(ring, &p, entries.as_slice())?,
            known => known?.iter().map(|prime| prime.ideal.clone()).collect(),
        };
        for prime in above.iter().filter(|prime| ring.norm(prime).size() <= claim.bound.into()) {
            let &(class, ref square) = entries.next().ok_or(Rule::Count)?;
            require(Rule::SquareClass, class >> generators.len() == 0)?;
            let mut bits = (0..generators.len()).filter(|i| class >> i & 1 == 1);
            let factor =
                bits.try_fold(ring.integers.clone(), |it, i| it.product(&generators[i]))?;
            let element = square_class(ring, [prime, &factor], square)?;
            primes.push(Squarefree { norm: narrow(ring.norm(prime).size()), class, element });
        }
    }
    require(Rule::Count, entries.next().is_none())?;
    primes.sort_by_key(|prime| prime.norm);
    Ok(primes)
}

/// T10. The primes of norm `p`, which are the (p, π) for the first few of the `entries`.
fn of_degree_one(ring: &Ring<Int>, p: &Int, entries: &[Entry]) -> Verdict<Vec<Ideal<Int>>> {
    let with_p = |others: Vec<_>| ring.ideal([vec![ring.one.scalar(p.clone())], others].concat());
    let multiples = with_p(Vec::new())?;
    let differences = ring.integers.basis[1..].iter().map(|w| multiples.power_of(w, &p.size()) - w);
    let count = ring.norm(&with_p(differences.collect())?).remove(p);
    let entries = entries.get(..index(count)).ok_or(Rule::Count)?;
    let primes = verify_all(entries, |(_, square)| with_p(vec![ring.element(&square.element)?]))?;
    for (i, prime) in primes.iter().enumerate() {
        require(Rule::DegreeOne, ring.integers.divides(&prime.basis) && ring.norm(prime) == *p)?;
        require(Rule::DegreeOne, !primes[..i].contains(prime))?;
    }
    Ok(primes)
}

/// T6. Verifies that the element generates `ideal` times an odd ideal, which is 𝔯² times `factor`.
fn square_class(
    ring: &Ring<Int>,
    [ideal, factor]: [&Ideal<Int>; 2],
    claim: &cert::Square,
) -> Verdict<Element<Int>> {
    let (element, root) = (ring.element(&claim.element)?, ring.elements(&claim.root)?);
    let odd = factor.times(&root)?.times(&root)?;
    require(Rule::SquareClass, ring.generates([&odd.basis[..], &[ring.integer(2)]].concat())?)?;
    require(Rule::SquareClass, odd.product(ideal)? == ring.ideal(vec![element.clone()])?)?;
    Ok(element)
}
