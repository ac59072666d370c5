//! A form's orbit at each infinite place, and the primes at which it is not projective.

use super::*;

/// A form at each place.
pub struct LocalData {
    pub space: Space<Int>,
    pub form: Form<Int>,
    pub disc: Element<Int>,
    pub real_places: Vec<RealPlace>,
    pub complex_places: usize,
    /// Two generators for each prime at which the form is not projective.
    pub primes: Vec<Vec<Element<Int>>>,
}

/// The largest real root of the field's polynomial below the rational number `bound`.
pub struct RealPlace {
    pub bound: Element<Int>,
    /// Whether Δ > 0 there.
    pub is_positive: bool,
    /// The order of the stabilizer there.
    pub stabilizer: u8,
}

/// Lemma 10: the order of the stabilizer at a complex place, and at a real one where Δ < 0.
pub const FULL_STABILIZER: u8 = 6;

pub fn verify(ring: &Ring<Int>, claim: &cert::LocalData) -> Verdict<LocalData> {
    let steinitz = Steinitz::new(ring, &claim.steinitz)?;
    let form = Form::new(&steinitz, &claim.form)?;
    let [p, q, r] = form.hessian();
    let disc = &q * &q - ring.integer(4) * &p * &r;
    require(Rule::Nondegenerate, !disc.is_zero())?;

    let real_places = real_places(&disc, &claim.real)?;
    let complex_places = ((Checked(ring.degree()) - real_places.len()) / 2).0;

    // The claim must name the primes that divide the content of the Hessian.
    let (content, mut primes) = (steinitz.content(&[p, q, r])?, Vec::new());
    for (below, _) in ring.norm(&content).factors(&claim.factors)? {
        let above = ring.primes_above(&below)?.iter().map(|prime| &prime.ideal);
        let divisors = above.filter(|ideal| ideal.divides(&content.basis));
        primes.extend(divisors.map(|ideal| ideal.generators.to_vec()));
    }
    for (generators, named) in paired(&primes, &claim.primes)? {
        require(Rule::Projective, ring.elements(named)? == *generators)?;
    }
    let space = Space::new(&steinitz);
    Ok(LocalData { space, form, disc, real_places, complex_places, primes })
}

/// Verifies that i roots lie below the i-th bound m, and that Δ has the signs claimed at them.
fn real_places(disc: &Element<Int>, claims: &[(cert::Element, bool)]) -> Verdict<Vec<RealPlace>> {
    let one = disc.scalar(Int::Word(1));
    let y = Polynomial::new(vec![Int::Word(0), Int::Word(1)], Int::Word(1));
    let y = one.with(y.times_modulo(&one.value, &one.field.polynomial));
    let (of_one, of_disc) = (sum_of_signs(&one), sum_of_signs(disc));
    require(Rule::Count, of_one.unsigned_abs() == claims.len())?;

    let (mut roots, mut signs, mut places) = (Checked(0isize), Checked(0isize), Vec::new());
    for &(ref bound, is_positive) in claims {
        let bound = one.decode(bound)?;
        roots += 1;
        signs += if is_positive { 1 } else { -1 };
        // 1 + sign(m − y) is 2 at the roots below m, and 0 at the others.
        let gap = &bound - &y;
        require(Rule::RealPlace, bound.value.numerator().len() <= 1)?;
        require(Rule::RealPlace, Checked(of_one) + sum_of_signs(&gap) == roots * 2)?;
        require(Rule::RealPlace, Checked(of_disc) + sum_of_signs(&(gap * disc)) == signs * 2)?;
        let stabilizer = if is_positive { 2 } else { FULL_STABILIZER };
        places.push(RealPlace { bound, is_positive, stabilizer });
    }
    Ok(places)
}
