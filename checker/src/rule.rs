//! The numbered rules of `spec/`, and the ways in which checking can fail.

use cert::ReadError;
use std::{fmt, iter::Zip, slice::Iter};

macro_rules! rules {
    ($($name:ident $number:literal $text:literal)*) => {
        /// A condition that a certificate must meet. Each has a paragraph in `spec/`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = $text] $name,)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Rule] = &[$(Rule::$name),*];

            /// The rule's number in `spec/`, such as `Q6`.
            pub fn number(self) -> &'static str {
                self.entry().0
            }

            /// That number, and the rule's condition in a few words.
            fn entry(self) -> (&'static str, &'static str) {
                match self {
                    $(Rule::$name => ($number, $text),)*
                }
            }
        }
    };
}

rules! {
    Bytes "E1" "the file is a whole certificate, in its one encoding"
    Sequence "E2" "each record stands where it may"
    Claims "E3" "there is at least one claim"
    LowestTerms "E4" "an element is reduced and in lowest terms"
    Count "E5" "a list has exactly the entries called for"
    Prime "N1" "a number given as prime is prime"
    Pocklington "N2" "Pocklington's criterion holds"
    Factorization "N3" "the listed primes are the prime factors"
    Polynomial "K1" "the field has a letter and a polynomial of positive degree"
    Irreducible "K2" "the polynomial has a nearly prime value far from its roots"
    Ring "K3" "the basis spans a ring"
    PrimeIdeal "K4" "each factor of qR is a prime ideal"
    Decomposition "K5" "the factors multiply to qR"
    Decomposed "K6" "each prime that is needed has been decomposed"
    NonzeroIdeal "K7" "an ideal is not zero"
    Inverse "K8" "𝔞·𝔞⁻¹ = R"
    Place "P1" "a place is a simple root modulo a prime"
    Residue "P2" "a value at a place is defined, and nonzero where it must be"
    Character "P3" "a character embeds L in the ℓ-adic numbers, with ℓ ≡ 1 mod 3"
    Rotation "P4" "the rotation has trace −1 and norm 1, or a place shows that there is none"
    Law "Q1" "t ∈ 𝔞⁻¹ and u ∈ 𝔞⁻²"
    Nondegenerate "Q2" "Δ ≠ 0"
    Coefficients "Q3" "a ∈ 𝔞, b ∈ R, c ∈ 𝔞⁻¹ and d ∈ 𝔞⁻²"
    Index "Q4" "α∧β = s ≠ 0"
    Module "Q5" "I is an S-module"
    NormIsCube "Q6" "s³ = N(δ)"
    Cubes "Q7" "I³ ⊂ δS"
    GivesForm "Q8" "the quadruple gives the form"
    Projective "F1" "a form is projective exactly when that is claimed"
    Zero "F2" "a reducible form vanishes at the given point"
    NotCube "F3" "the character of an irreducible form is not trivial on δ"
    Generators "F4" "the generators of an ideal generate it"
    InGroup "G1" "a matrix is in the group"
    Acts "G2" "g·f = f′"
    Isomorphism "G3" "φ is an isomorphism of rings over R"
    Kappa "G4" "I′ = κI, δ′ = κ³δ and s′ = N(κ)s"
    RingsDiffer "G5" "the rings of a list differ in discriminant or splitting"
    Separated "G6" "the characters determine δ and s"
    IdealsDiffer "G7" "orbits with one δ have ideals that differ by more than a rotation"
    Apart "G8" "inequivalent forms are in different orbits"
    EveryOrbit "G9" "a list of orbits is for the ring just counted, and is as long as the count"
    Plain "G10" "a third of each form has a ∈ 𝔞 and d ∈ 𝔞⁻²"
    NotIsomorphic "R1" "rings that are not isomorphic differ as claimed"
    QuadraticForm "R2" "the ideal gives the quadratic form"
    Primitive "R3" "a quadratic form is primitive exactly when that is claimed"
    RealPlace "R4" "each real place is set apart, and has the sign claimed"
    Field "C1" "L is a field"
    Radicand "C2" "Δ = c²D"
    Independent "C3" "the characters show their elements independent"
    BoundsMeet "C4" "the lower and upper bounds both equal the rank"
    Conductor "M1" "S = R + 𝔣O"
    Maximal "M2" "O has a uniformizer where its discriminant has a square factor"
    LocalUnit "L1" "an element of a local group is a unit of O there"
    LocalOrder "L2" "the generators' orders multiply to the order of the 3-part"
    LocalGenerators "L3" "the generator of a cyclic local group has full order"
    Logarithm "L4" "a logarithm is right"
    CubeRoot "L5" "a reducible form has δ = s = 1, and its element lies in I"
    Socle "L6" "the reducible forms and the rotation are a basis of the ideals with I³ = S"
    Obstruction "L7" "an obstruction generates the cube of an ideal"
    Frame "U1" "the frame lies in O"
    Minkowski "U2" "the bound is at least Minkowski's for L"
    Relation "U3" "a relation lies in O, and factors over the base"
    Intervals "U4" "the intervals of the steps tile the range up to the bound"
    Covered "U5" "each split prime divides the norm of its step"
    Smaller "U6" "the other prime factors of a step are smaller"
    Roots "U7" "the field's polynomial has no other root modulo the prime"
    Bach "U8" "under GRH, the bound is at least Minkowski's or 4·log²|disc| for L"
    Reach "U9" "a claim has one bound, and its steps are for a part of the range up to it"
    Counted "H1" "a claim over Q with no frame and no bound has no relations, and its count follows"
    ReducedForm "H2" "a generator is a reduced form of the discriminant"
    SylowOrder "H3" "the primes increase, and each generator's order divides the power claimed"
    SylowBasis "H4" "the generators for a prime are independent"
    Genus "H5" "the subgroup meets every genus"
    Eisenstein "H6" "a real field's mirror has a form that is Eisenstein at 3"
    Parameters "H7" "1 ≤ y ≤ x and m ≥ 1"
    IndexBelowThree "H8" "the count is below three times the order of the subgroup"
    Orders "S1" "a basis is as long as the rank, and its orders are positive and do not increase"
    Generate "S2" "the chosen primes are prime to the conductor, and generate the class group"
    Product "S3" "only the chosen primes are left in a product of relations"
    Saturated "S4" "the products are independent, and as many as the primes and the units"
    Canceller "S5" "a canceller turns each relation into a unit"
    Basis "S6" "the generators are a basis, with the orders claimed"
    WholeSylow "S7" "the forms generate the whole 3-Sylow subgroup"
    Root "X1" "the polynomial of ξ has the given root in K"
    FirstFactor "X2" "an ideal of K × K is trivial in its second factor"
    Lemma "X3" "a lemma gives the 3-Sylow subgroup of Cl(R)"
    CubicRing "Y1" "a cubic ring has the discriminant of the quadratic one"
    FieldsDiffer "Y2" "the cubic rings are domains, and differ in their splitting"
    EveryField "Y3" "a list of cubic fields is for a maximal order, and is as long as the count"
    Constants "W1" "the constants are a finite field, of characteristic other than 3"
    Infinity "W2" "over F[t], the maximal order's equation is reduced at infinity"
    Weil "W3" "the base reaches Weil's bound"
    SecondChart "W4" "over a curve's ring, the same field follows with 1/t in place of t"
    HasPoints "W5" "the norm of some prime of the base has Weil's bound as a power"
    ConstantCubic "W6" "in K × K, the base is large enough to tell the degrees modulo 3"
    Range "T1" "a table's part lies in its whole range, over the right base ring"
    Segments "T2" "the segments tile the table's range, and none holds 0"
    Stored "T3" "the stored forms are exactly the reduced forms"
    Tally "T4" "a segment's totals are right"
    Tiling "T5" "the shards tile their range, with no gap or overlap"
    SquareClass "T6" "an element's ideal is its prime and generators times an odd square"
    Listed "T7" "a listed order is in the interval, and of the kind that the table keeps"
    Census "T8" "the table lists as many orders as there are"
    SmallPrimes "T9" "the bound on the small primes is at least Minkowski's for K"
    DegreeOne "T10" "the elements give distinct primes of degree one"
}

/// Why checking stopped.
#[derive(Debug)]
#[non_exhaustive]
pub enum Failure {
    /// The rule does not hold. The text, which may be empty, says more.
    Rejected(Rule, &'static str),
    /// The certificate may be right, but is past this limit.
    Declined(String),
    /// The input failed.
    Unreadable(std::io::Error),
}

pub type Verdict<T> = Result<T, Failure>;

impl From<Rule> for Failure {
    fn from(rule: Rule) -> Self {
        Self::Rejected(rule, "")
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::Io(error) => Self::Unreadable(error),
            ReadError::Malformed(reason) => Self::Rejected(Rule::Bytes, reason),
            ReadError::Newer(version) => Self::Declined(format!(
                "format version {version} is newer than this checker; use a later release"
            )),
            ReadError::TooLong => Self::Declined("past the limit of 8 MiB in a record".into()),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Rejected(rule, detail) => {
                let (number, text) = rule.entry();
                let colon = if detail.is_empty() { "" } else { ": " };
                write!(out, "rejected by rule {number} ({text}){colon}{detail}")
            }
            Self::Declined(limit) => write!(out, "declined: {limit}"),
            Self::Unreadable(error) => write!(out, "cannot be read: {error}"),
        }
    }
}

/// Rejects by `rule` unless its condition `holds`.
pub fn require(rule: Rule, holds: bool) -> Verdict<()> {
    if holds { Ok(()) } else { Err(rule.into()) }
}

/// Declines unless the certificate is `within` the limit.
pub fn limit(limit: &str, within: bool) -> Verdict<()> {
    if within { Ok(()) } else { Err(past(limit)) }
}

pub fn past(limit: &str) -> Failure {
    Failure::Declined(format!("past the limit of {limit}"))
}

/// Pairs each item with the witness that is `given` for it, leaving none of either over.
pub fn paired<'a, A, B>(items: &'a [A], given: &'a [B]) -> Verdict<Zip<Iter<'a, A>, Iter<'a, B>>> {
    require(Rule::Count, items.len() == given.len())?;
    Ok(items.iter().zip(given))
}

/// Verifies each of the `items` in turn, and returns what they give.
pub fn verify_all<Item, T>(
    items: impl IntoIterator<Item = Item>,
    mut verify: impl FnMut(Item) -> Verdict<T>,
) -> Verdict<Vec<T>> {
    let items = items.into_iter();
    let mut all = Vec::with_capacity(items.size_hint().0);
    for item in items {
        all.push(verify(item)?);
    }
    Ok(all)
}

/// A number as an index or a length. One that is negative or too large is out of every range.
pub fn index(number: impl TryInto<usize>) -> usize {
    number.try_into().unwrap_or(usize::MAX)
}
