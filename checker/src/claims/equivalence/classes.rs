//! Distinct orbits, told apart by their keys. See `spec/equivalence.md`.

use super::*;
use cert::{Classification, RingOrbits};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// Forms in distinct orbits, and further forms each in one of those orbits.
pub struct Classes<B> {
    pub group: Group,
    /// Whether the theorem is about a third of each form.
    pub plain: bool,
    pub space: Space<B>,
    pub ring_count: usize,
    pub orbits: Arc<[Form<B>]>,
    /// Each form, with its place in `orbits`.
    pub members: Arc<[(Form<B>, usize)]>,
}

impl<B: Base> Classes<B> {
    /// Verifies `claim`, with the records of `source` that continue it.
    pub fn new(ring: &Ring<B>, claim: &Classification, source: &mut Source) -> Verdict<Self> {
        limit("256 places or characters", claim.places.len() <= 256)?;
        let (steinitz, group) = (Steinitz::new(ring, &claim.steinitz)?, claim.group);
        let places = verify_all(&claim.places, |place| Place::new(ring, place))?;
        let plain = source.next_if(|it| *it == Record::Plain).is_some();
        let (mut ring_keys, mut orbits, mut members) = (BTreeSet::new(), Vec::new(), Vec::new());
        let adds_orbits = |it: &Record| matches!(it, Record::MoreOrbits(more) if !more.is_empty());
        let mut next = Some(Record::MoreForms(claim.rings.clone(), claim.members.clone()));
        while let Some(Record::MoreForms(mut rings, further)) = next {
            while let Some(Record::MoreOrbits(more)) = source.next_if(adds_orbits) {
                rings.last_mut().ok_or(Rule::Sequence)?.quadruples.extend(more);
            }
            for part in &rings {
                let (t, u) = (ring.element(&part.law.trace)?, ring.element(&part.law.norm)?);
                let splitting = verify_all(&places, |place| place.splits(&t, &u))?;
                let order = Order::with_law(steinitz.clone(), t, u)?;
                let disc = (group == Group::Special).then_some(&order.disc.value);
                let key = (order.disc_ideal()?.lattice, disc, splitting);
                require(Rule::RingsDiffer, ring_keys.insert(digest(key)))?;
                orbits.extend(distinct(&order, group, part)?);
            }
            for (form, orbit, matrix) in &further {
                let form = Form::new(&steinitz, form)?;
                let target = orbits.get(index(*orbit)).ok_or(Rule::Count)?;
                form.moves_to(&steinitz.matrix(group, matrix)?, target)?;
                // A form that stands for its orbit is kept once.
                members.push((if form == *target { target.clone() } else { form }, index(*orbit)));
            }
            next = source.next_if(adds_forms);
        }
        require(Rule::Plain, !plain || orbits.iter().all(|form| form.is_plain(&steinitz)))?;
        let (space, orbits, members) = (Space::new(&steinitz), orbits.into(), members.into());
        Ok(Self { group, plain, space, ring_count: ring_keys.len(), orbits, members })
    }

    /// Verifies also that there are just two members, and that they fall into distinct orbits.
    pub fn apart(self) -> Verdict<Self> {
        let [(_, first), (_, second)] = self.members[..] else { return Err(Rule::Count.into()) };
        require(Rule::Apart, first != second)?;
        Ok(self)
    }
}

fn adds_forms(record: &Record) -> bool {
    matches!(record, Record::MoreForms(rings, members) if !rings.is_empty() || !members.is_empty())
}

/// G6 and G7. Verifies that no two quadruples are equivalent, nor, if the `group` joins conjugates, is
/// one equivalent to the conjugate of another.
fn distinct<B: Base>(order: &Order<B>, group: Group, claim: &RingOrbits) -> Verdict<Vec<Form<B>>> {
    let conjugates = order.conjugates_under(group);
    limit("256 places or characters", claim.characters.len() <= 256)?;
    let characters = verify_all(&claim.characters, |character| Character::new(order, character))?;
    let mut mu = vec![order.one()];
    if let Some(zeta) = order.rotation(&claim.rotation)? {
        mu.extend([order.conjugate(&zeta), zeta]);
    }

    // The one (δ, s) that goes with each w.
    let zero = vec![0; characters.len()];
    let mut scales = BTreeMap::from([(zero.clone(), (order.one(), order.ring.one.clone()))]);
    let (mut keys, mut forms) = (BTreeSet::new(), Vec::new());
    for quadruple in &claim.quadruples {
        let balanced = Balanced::new(order, quadruple)?;
        let w = verify_all(&characters, |character| character.value(&balanced.delta))?;
        if conjugates && let Some(&first_nonzero) = w.iter().find(|&&value| value != 0) {
            require(Rule::Separated, first_nonzero == 1)?;
        }
        let scale = (balanced.delta.clone(), balanced.s.clone());
        require(Rule::Separated, *scales.entry(w.clone()).or_insert(scale.clone()) == scale)?;

        // The lattices ζI for ζ in μ, and where they count, those of the conjugate of I.
        let mut lattices = Vec::new();
        for zeta in &mu {
            lattices.push(digest(order.span(Rule::Index, balanced.basis(order, zeta))?));
            if conjugates && w == zero {
                let conjugate = balanced.basis(order, zeta).map(|a| order.conjugate(&a));
                lattices.push(digest(order.span(Rule::Index, conjugate)?));
            }
        }
        require(Rule::IdealsDiffer, keys.insert(digest((w, lattices.iter().min()))))?;
        forms.push(balanced.form);
    }
    Ok(forms)
}

/// A key can be far longer than the entry that it comes from, so only its hash is kept. Equal keys
/// have equal hashes: a collision could only reject a true claim.
fn digest(key: impl Hash) -> [u64; 2] {
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    [0u8, 1].map(|half| hasher.hash_one((half, &key)))
}
