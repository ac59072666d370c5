//! Which limit applies to which part of a record.

use super::{
    BASE_BOUND, CHAIN, CHARACTERS, Gauge, PRIME_FACTORS, PRIME_POLYNOMIAL_BYTES, SELMER_BASIS,
    SPAN, at_most,
};
use crate::error::Result;
use cubicert_certs::{self as cert, Record};
use dashu_int::IBig;

pub trait Measured {
    /// Refuses a value that has a part past its limit.
    fn measure(&self, gauge: &Gauge) -> Result<()>;
}

impl<T: Measured> Measured for [T] {
    fn measure(&self, gauge: &Gauge) -> Result<()> {
        self.iter().try_for_each(|each| each.measure(gauge))
    }
}

impl<T: Measured, const N: usize> Measured for [T; N] {
    fn measure(&self, gauge: &Gauge) -> Result<()> {
        self[..].measure(gauge)
    }
}

/// Measures the listed fields of each structure, and then runs its block.
macro_rules! measured {
    ($($name:ident [$($field:ident)*] $(|$it:ident, $gauge:ident| $rest:block)?;)*) => {$(
        impl Measured for cert::$name {
            fn measure(&self, gauge: &Gauge) -> Result<()> {
                $(self.$field.measure(gauge)?;)*
                $(let ($it, $gauge) = (self, gauge); $rest)?
                Ok(())
            }
        }
    )*};
}

measured! {
    Element [] |it, gauge| {
        it.numerator.iter().chain([&it.denominator]).try_for_each(|each| gauge.integer(each))?;
    };
    Prime [] |it, gauge| {
        at_most(CHAIN, it.chain.len(), "steps in the proof of a prime")?;
        if gauge.constants.is_some() {
            at_most(PRIME_POLYNOMIAL_BYTES, it.value.bytes().len(), "bytes in a prime polynomial")?;
        }
    };
    Field [decompositions] |it, gauge| {
        let cert::PrimeValue { point, cofactor, prime } = &it.prime_value;
        it.polynomial.iter().chain([point]).try_for_each(|each| gauge.integer(each))?;
        gauge.integer(cofactor)?;
        prime.measure(gauge)?;
        it.basis.measure(gauge)?;
        factorization(gauge, &it.disc_factors)?;
    };
    Decomposition [prime] |it, gauge| {
        it.factors.iter().try_for_each(|(generator, _)| generator.measure(gauge))?;
    };
    Steinitz [ideal inverse] |it, gauge| {
        gauge.lattice(2 * gauge.size_of_ideal(&it.ideal))?;
        gauge.cube(&it.inverse)?;
        gauge.spend_on_inverse(&it.inverse)?;
    };
    Law [trace norm];
    Quadruple [form alpha beta delta s action cubes];
    Rotation [] |it, gauge| {
        if let cert::Rotation::Present(zeta) = it {
            zeta.measure(gauge)?;
        }
    };
    FormClaim [steinitz law quadruple] |it, gauge| {
        if let cert::Reducibility::Zero(zero) = &it.reducibility {
            zero.measure(gauge)?;
        }
        content(gauge, &it.steinitz, &it.quadruple.form, 2)?;
        if let Some(generators) = &it.generators {
            generators.measure(gauge)?;
            let size = gauge.size(generators.as_flattened()).max(module(gauge, &it.quadruple));
            gauge.double_lattice(size + gauge.size_of_disc(&it.steinitz, &it.law))?;
        }
    };
    ClassGroup [steinitz law rotation irreducible maximal conductor relations] |it, gauge| {
        it.radicand.as_slice().measure(gauge)?;
        gauge.lattice(gauge.size_of_disc(&it.steinitz, &it.law))?;
        gauge.spend_on_disc(&it.law)?;
        gauge.local_groups(it.conductor.groups.len(), &it.maximal.steinitz.ideal)?;
        let reducible = it.conductor.reducible.iter().map(|each| &each.quadruple);
        for quadruple in it.irreducible.iter().chain(reducible) {
            content(gauge, &it.steinitz, &quadruple.form, 2)?;
        }
        at_most(CHARACTERS, it.characters.len(), "characters")?;
    };
    LowerBound [steinitz law rotation irreducible] |it, gauge| {
        it.irreducible.iter().try_for_each(|each| content(gauge, &it.steinitz, &each.form, 2))?;
        at_most(CHARACTERS, it.characters.len(), "characters")?;
    };
    MaximalOrder [steinitz shift uniformizers] |it, gauge| {
        ideal(gauge, &it.conductor)?;
        factorization(gauge, &it.disc_factors)?;
    };
    ConductorPart [groups reducible obstructions];
    LocalGroup [] |it, gauge| {
        it.generators.iter().try_for_each(|(generator, _)| generator.measure(gauge))?;
    };
    ReducibleForm [quadruple coordinates];
    Obstruction [element root];
    Relations [frame elements] |it, _gauge| {
        at_most(BASE_BOUND as usize, it.base_bound as usize, "as the bound for its factor base")?;
    };
    Infinity [field steinitz maximal];
    Count [sylows];
    Presentation [elements cubics cancellers generators] |it, _gauge| {
        at_most(CHARACTERS, it.characters.len(), "characters")?;
    };
    Generator [element];
    CubicFields [] |it, gauge| {
        for (form, shift) in &it.fields {
            form.measure(gauge)?;
            shift.measure(gauge)?;
        }
    };
    Sylow [prime] |it, _gauge| {
        let (prime, rank) = (IBig::from_le_bytes(it.prime.value.bytes()), it.generators.len());
        if rank > 1 && prime != 2.into() {
            let span = usize::try_from(prime.pow(rank.div_ceil(2))).unwrap_or(usize::MAX);
            at_most(SPAN, span, &format!("forms in a span, for a {prime}-rank of {rank}"))?;
        }
    };
    Equivalent [steinitz laws quadruples matrix image kappa] |it, gauge| {
        let size = gauge.size_of_ideal(&it.steinitz.ideal);
        gauge.lattice(size + gauge.size(&it.image[1..]))?;
    };
    Classification [steinitz rings] |it, gauge| {
        at_most(CHARACTERS, it.places.len(), "places")?;
        for ring in &it.rings {
            let disc = gauge.size_of_disc(&it.steinitz, &ring.law);
            gauge.lattice(disc)?;
            gauge.apart(|| gauge.spend_on_disc(&ring.law))?;
            // Where ξ has no part in a product, only 𝔞 adds to the size.
            let factor = match &ring.rotation {
                cert::Rotation::Present(_) => disc,
                cert::Rotation::Absent(_) => gauge.size_of_ideal(&it.steinitz.ideal),
            };
            for quadruple in &ring.quadruples {
                gauge.double_lattice(module(gauge, quadruple) + factor)?;
            }
        }
        for (form, _, matrix) in &it.members {
            form.measure(gauge)?;
            matrix.measure(gauge)?;
        }
    };
    RingOrbits [law rotation quadruples] |it, _gauge| {
        at_most(CHARACTERS, it.characters.len(), "characters")?;
    };
    Composition [steinitz law quadruples kappa] |it, gauge| {
        it.quadruples.iter().try_for_each(|each| content(gauge, &it.steinitz, &each.form, 2))?;
        let [first, second, sum] = it.quadruples.each_ref().map(|each| module(gauge, each));
        let size = sum.max(first + second + gauge.size(&it.kappa));
        gauge.double_lattice(size + gauge.size_of_disc(&it.steinitz, &it.law))?;
    };
    Isomorphism [] |it, gauge| {
        for (steinitz, law) in &it.rings {
            steinitz.measure(gauge)?;
            law.measure(gauge)?;
            gauge.lattice(gauge.size_of_disc(steinitz, law))?;
            if matches!(it.answer, cert::Isomorphic::DiscsDiffer) {
                gauge.spend_on_disc(law)?;
            }
        }
        if let cert::Isomorphic::Yes(image) = &it.answer {
            image.measure(gauge)?;
        }
    };
    QuadraticForm [steinitz law generators class basis form] |it, gauge| {
        let disc = gauge.size_of_disc(&it.steinitz, &it.law);
        let basis = gauge.size(it.basis.as_flattened()) + gauge.size_of_ideal(&it.class.ideal);
        gauge.double_lattice(basis.max(gauge.size(it.generators.as_flattened()) + disc))?;
        content(gauge, &it.class, &it.form, 1)?;
    };
    LocalData [steinitz form primes] |it, gauge| {
        it.real.iter().try_for_each(|(element, _)| element.measure(gauge))?;
        factorization(gauge, &it.factors)?;
        content(gauge, &it.steinitz, &it.form, 2)?;
    };
    Selmer [basis] |it, gauge| {
        at_most(SELMER_BASIS, it.basis.len().max(it.generators.len()), "Selmer generators")?;
        at_most(CHARACTERS, it.places.len(), "places")?;
        it.generators.iter().try_for_each(|generators| ideal(gauge, generators))?;
        it.primes.iter().try_for_each(|(_, square)| square.measure(gauge))?;
    };
    Square [element] |it, gauge| {
        ideal(gauge, &it.root)?;
    };
}

impl Measured for Record {
    fn measure(&self, gauge: &Gauge) -> Result<()> {
        match self {
            Self::Field(field) => field.measure(gauge),
            Self::Decomposition(lemma) => lemma.measure(gauge),
            Self::Form(claim) => claim.measure(gauge),
            Self::ClassGroup(claim) => claim.measure(gauge),
            Self::Split(claim) => claim.root.measure(gauge).and(claim.group.measure(gauge)),
            Self::Infinity(chart) => chart.measure(gauge),
            Self::Count(count) => count.measure(gauge),
            Self::Structure(structure) => match &**structure {
                cert::Structure::Presentation(presentation) => presentation.measure(gauge),
                // These are reduced forms of the discriminant of S.
                _ => Ok(()),
            },
            Self::CubicFields(list) => list.measure(gauge),
            Self::Equivalence(cert::Equivalence::Yes(claim)) => claim.measure(gauge),
            Self::Equivalence(cert::Equivalence::No(list))
            | Self::Classification(list)
            | Self::Orbits(list) => list.measure(gauge),
            Self::Composition(claim) => claim.measure(gauge),
            Self::Isomorphism(claim) => claim.measure(gauge),
            Self::QuadraticForm(claim) => claim.measure(gauge),
            Self::LocalData(claim) => claim.measure(gauge),
            Self::LowerBound(claim) => claim.measure(gauge),
            Self::Table(cert::Table { scope: cert::Scope::Norms(norms), .. }) => {
                norms.selmer.measure(gauge)
            }
            Self::Rings(batch) => {
                batch.rings.iter().try_for_each(|(ring, _)| gauge.apart(|| ring.measure(gauge)))
            }
            // The others hold only machine integers, over intervals that their searches choose.
            _ => Ok(()),
        }
    }
}

fn ideal(gauge: &Gauge, generators: &[cert::Element]) -> Result<()> {
    generators.measure(gauge)?;
    gauge.lattice(gauge.size_of_ideal(generators))
}

/// pR + q𝔞 + r𝔞², where p, q and r have this `degree` in the coefficients of the `form`.
fn content(
    gauge: &Gauge,
    steinitz: &cert::Steinitz,
    form: &[cert::Element],
    degree: usize,
) -> Result<()> {
    gauge.lattice(degree * gauge.size(form) + 2 * gauge.size_of_ideal(&steinitz.ideal))?;
    gauge.spend_on_ideal(form.iter().map(|term| (term, degree)))
}

/// The size of α and β.
fn module(gauge: &Gauge, quadruple: &cert::Quadruple) -> usize {
    gauge.size(&quadruple.alpha) + gauge.size(&quadruple.beta)
}

fn factorization(gauge: &Gauge, primes: &[cert::Prime]) -> Result<()> {
    at_most(PRIME_FACTORS, primes.len(), "primes in a factorization")?;
    primes.measure(gauge)
}

#[cfg(test)]
mod tests {
    use super::{Gauge, Measured};
    use cubicert_certs as cert;
    use dashu_int::IBig;

    /// Why, in this `degree`, `count` ideals are refused whose inverses are like that of a generic
    /// element: (1, y/N), where N has this many `bytes`.
    fn refusal(degree: usize, bytes: usize, count: usize) -> Option<String> {
        let one = cert::Element { numerator: vec![1.into()], denominator: 1.into() };
        let denominator = (IBig::ONE << (8 * (bytes - 1))).to_le_bytes().into_vec().into();
        let second = cert::Element { numerator: vec![0.into(), 1.into()], denominator };
        let steinitz = cert::Steinitz { ideal: vec![one.clone()], inverse: vec![one, second] };
        let gauge = Gauge { degree, ..Gauge::of_base(cert::Base::Integers) };
        vec![steinitz; count].measure(&gauge).err().map(|error| error.to_string())
    }

    /// By `spec/format.md` the cube has 324 integers, and each may weigh 80 + 3b. With 32 for each
    /// row, that passes 2²⁴ from b = 17,234 on.
    #[test]
    fn an_ideal_is_refused_where_the_cube_of_its_inverse_could_be_too_heavy() {
        assert_eq!(refusal(24, 17_225, 1), None);
        assert!(refusal(24, 17_234, 1).unwrap().contains("the limit of `check` is 16"));
    }

    #[test]
    fn the_times_of_the_ideals_of_one_claim_add_up() {
        assert_eq!([refusal(12, 52_000, 1), refusal(12, 50_000, 2)], [None, None]);
        assert!(refusal(12, 52_000, 2).unwrap().contains("more than ten minutes"));
    }
}
