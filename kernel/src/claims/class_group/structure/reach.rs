//! Whether the structure is within the limits of `check`, and worth its time.

use super::{Goal, OutOfReach};
use crate::algebra::Base;
use crate::limits;
use dashu_base::BitTest;

/// The checker's limit on N.
pub const MOST_PRECISION: u32 = 1 << 14;

/// The checker's limit on a record, less room for the parts that are not estimated.
const MOST_BYTES: f64 = 7.5e6;

/// About a minute of `check`, which is the slower of the two programs here.
const MOST_NANOSECONDS: f64 = 6e10;

pub const TOO_LARGE: OutOfReach = OutOfReach(
    "Only the rank is proved: the 3-Sylow subgroup has an element of order 3^16384 or more, \
     which is past the limit of `check`",
);
pub const TOO_LONG: OutOfReach = OutOfReach(
    "Only the rank is proved: the record for the 3-Sylow subgroup would be past the limit of \
     `check`, which is 8 MiB",
);
pub const TOO_HEAVY: OutOfReach = OutOfReach(
    "Only the rank is proved: the proof of the 3-Sylow subgroup would be past a limit of `check` on \
     memory",
);
pub const TOO_SLOW: OutOfReach = OutOfReach(
    "Only the rank is proved: with this conductor, the 3-Sylow subgroup would take more than a \
     minute to check",
);

/// The shape of a presentation.
pub struct Shape {
    pub relations: usize,
    /// How many of them the products use.
    pub used: usize,
    pub primes: usize,
    pub products: usize,
    /// N.
    pub precision: u32,
}

impl Shape {
    pub fn admit<B: Base>(&self, goal: &Goal<B>) -> Result<(), OutOfReach> {
        if self.bytes(goal) > MOST_BYTES {
            return Err(TOO_LONG);
        }
        if self.nanoseconds(goal) > MOST_NANOSECONDS {
            return Err(TOO_SLOW);
        }
        let local = goal.groups.iter().flat_map(|group| group.threes());
        let orders = std::iter::repeat_n(self.precision, self.primes).chain(local);
        let exponents = Vec::from_iter(orders.map(|threes| threes.min(self.precision)));
        limits::is_light_presentation(&exponents).then_some(()).ok_or(TOO_HEAVY)
    }

    fn bytes<B: Base>(&self, goal: &Goal<B>) -> f64 {
        let integer = |threes: u32| 4.0 + f64::from(threes) / 5.0;
        let orders = goal.groups.iter().flat_map(|group| group.threes());
        let logarithms = goal.groups.len() as f64 + orders.map(integer).sum::<f64>();
        let exponents = self.products * self.used + goal.rank * self.primes;
        let element = goal.maximal.conductor.covolume().0.bits() as f64 / 4.0;
        exponents as f64 * integer(self.precision)
            + (self.products * self.relations) as f64
            + (self.products + goal.rank) as f64 * logarithms
            + goal.rank as f64 * element
    }

    /// The time of the checker's multiplications of residues, and of its Hermite forms.
    fn nanoseconds<B: Base>(&self, goal: &Goal<B>) -> f64 {
        let order = &goal.maximal.order;
        let terms = (order.ring.degree() as f64 + 1.0).powi(2);
        // Unless 𝔟 is a constant times a small ideal, residues are fractions that need long gcds.
        let fractions = if order.steinitz.ideal.rows[0][0].bits() > 64 { 10.0 } else { 1.0 };
        // Each logarithm also takes a few products in O itself.
        let logarithms = ((self.products + goal.rank) * goal.groups.len()) as f64;
        let mut total = logarithms * 110.0 * terms * multiplication(order.disc.bits() as f64);
        let mut dimension = self.primes as f64;
        for group in goal.groups.iter().filter(|group| group.rank() > 0) {
            let digits = f64::from(group.threes().max().unwrap_or(0).min(self.precision));
            let (bits, norm) = (1.6 * digits, group.deep.prime.norm.bit_len() as f64);
            let product = bits * (1.0 + self.used as f64 / 2.0) + self.used as f64;
            let logarithm = bits * (1.0 + group.rank() as f64 / 2.0) + 1.5 * norm;
            let count =
                self.products as f64 * product + (self.products + goal.rank) as f64 * logarithm;
            let size = if group.deep.valuation_of_three() > 0 { bits } else { norm };
            total += count * 5.0 * terms * fractions * multiplication(size);
            dimension += group.rank() as f64;
        }
        total + dimension.powi(3) * multiplication(1.6 * f64::from(self.precision)) / 4.0
    }
}

/// The checker's time for a product of integers with this many `bits`, in nanoseconds. It is fitted
/// to timings of conductors up to 3⁸⁰⁰⁰, and of up to 200 primes.
fn multiplication(bits: f64) -> f64 {
    100.0 + 0.2 * (bits / 64.0).powf(1.8)
}

#[cfg(test)]
mod tests {
    use super::super::units::require_light;
    use super::{Goal, MOST_PRECISION, Shape, TOO_HEAVY, TOO_LONG, TOO_SLOW};
    use crate::algebra::{MaximalOrder, Order, Ring, Steinitz};
    use dashu_int::IBig;
    use std::sync::Arc;

    /// Z\[i\].
    fn order() -> Order<IBig> {
        let ring = Arc::new(Ring::of_base(&IBig::ONE));
        Order::new(&ring, Steinitz::trivial(&ring), ring.zero(), ring.one())
    }

    /// Why a presentation of this shape is left out.
    fn remark(used: usize, primes: usize, precision: u32) -> Option<&'static str> {
        let maximal = MaximalOrder::new(&order(), &[]).unwrap();
        let goal = Goal { maximal: &maximal, groups: &[], rank: 1, first_component: None };
        let shape = Shape { relations: used, used, primes, products: 1, precision };
        shape.admit(&goal).err().map(|remark| remark.0)
    }

    /// An exponent below 3¹⁶³⁸⁴ takes 3,250 bytes with its length, so 2,582 of them pass 8 MiB.
    #[test]
    fn a_record_that_would_be_too_long_is_left_out() {
        assert_eq!(remark(2200, 1, MOST_PRECISION), None);
        assert_eq!(remark(2582, 1, MOST_PRECISION), Some(TOO_LONG.0));
    }

    /// By the estimate, Hermite forms of rank d take 25d³ nanoseconds, which is a minute at d = 1,339.
    #[test]
    fn a_proof_that_would_be_too_slow_is_left_out() {
        assert_eq!([remark(1, 1338, 5), remark(1, 1339, 5)], [None, Some(TOO_SLOW.0)]);
    }

    /// An entry below 3⁴⁰ may weigh 88, so a lattice of rank d may weigh 48d + 44d(d + 1). That passes
    /// 2²⁴ from d = 617 on. Below 3³⁹ an entry weighs 16.
    #[test]
    fn a_lattice_that_could_be_too_heavy_is_left_out() {
        assert_eq!([remark(1, 610, 40), remark(1, 617, 39)], [None; 2]);
        assert_eq!(remark(1, 617, 40), Some(TOO_HEAVY.0));
    }

    /// The power 2^k weighs 80 + ⌊k/8⌋ + 1, and its denominator 16.
    #[test]
    fn a_canceller_whose_power_is_too_heavy_is_left_out() {
        let order = order();
        let remark = |bytes: usize, valuation| {
            let rho = order.scalar(order.ring.scalar(IBig::ONE << (8 * bytes)));
            require_light(&order, &rho, valuation).err().map(|remark| remark.0)
        };
        let most = (1 << 20) - 97;
        assert_eq!([remark(most, 1), remark(most + 1, 0), remark(1 << 16, 15)], [None; 3]);
        assert_eq!([remark(most + 1, 1), remark(1 << 16, 16)], [Some(TOO_HEAVY.0); 2]);
    }
}
