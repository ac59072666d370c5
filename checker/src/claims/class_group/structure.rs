//! The 3-Sylow subgroup G of Cl(S)/Cl(R), which is that of Cl(S/R). See `spec/structure.md`.

use super::{counting::subgroup, *};
use cert::Structure;

/// What the proof of the rank has verified.
pub struct Proof<'r, 'o, B: Base> {
    pub orbits: Orbits<'r, B>,
    pub maximal: &'o MaximalOrder<'o, B>,
    pub groups: Vec<LocalGroup<'o, B>>,
    pub relations: Relations<'o, B>,
    pub counted: Option<Counted>,
    /// The rank of the units of O of norm 1.
    pub unit_rank: usize,
}

/// A basis of G.
pub type Basis<B> = Vec<Cyclic<Generator<B>>>;

impl<B: Global> Proof<'_, '_, B> {
    /// Reads and verifies the structure, unless the `rank` or the count already gives it.
    pub fn sylow(&mut self, rank: usize, source: &mut Source) -> Verdict<Option<Basis<B>>> {
        let imaginary = self.counted.as_ref().filter(|counted| counted.class_group.is_some());
        if rank == 0 {
            return Ok(Some(Vec::new()));
        } else if let Some(field) = imaginary.filter(|_| self.groups.is_empty()) {
            return Ok(Some(field.sylow.iter().map(Cyclic::of_form).collect()));
        }
        let is_structure = |record: &Record| matches!(record, Record::Structure(_));
        let Some(Record::Structure(claim)) = source.next_if(is_structure) else { return Ok(None) };
        match (&*claim, imaginary) {
            (Structure::Forms(forms), Some(field)) => self.by_forms(field, forms).map(Some),
            (Structure::Presentation(it), None) => presentation::verify(self, rank, it).map(Some),
            _ => Err(Rule::Sequence.into()),
        }
    }

    /// S7, for an order of an imaginary `field` over Q. #Cl(S)/#Cl(O) is #A/[O^× : S^×].
    fn by_forms(&self, field: &Counted, forms: &[subgroup::Entry]) -> Verdict<Basis<B>> {
        let conductor = BigInt::from(self.orbits.order.ring.norm(&self.maximal.conductor).size());
        let basis = subgroup::basis(&(&field.disc * conductor.pow(2)), &[], &3u8.into(), forms)?;
        let local = self.groups.iter().flat_map(|group| &group.basis);
        let mut index = local.fold(BigUint::from(1u8), |size, generator| size * &generator.order);
        if self.orbits.rotation.iter().any(|zeta| !self.orbits.order.contains(zeta)) {
            index /= 3u8;
        }
        require(Rule::WholeSylow, subgroup::size(&basis) == subgroup::size(&field.sylow) * index)?;
        Ok(basis.iter().map(Cyclic::of_form).collect())
    }
}
