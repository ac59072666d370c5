//! The names that the modules share from the format, the dependencies and the standard library.

pub use cert::{Group, Record, Tally};
pub use num_bigint::{BigInt, BigUint};
pub use num_integer::Integer;
pub use num_traits::{Euclid, One, ToPrimitive};
pub use std::collections::{BTreeMap, BTreeSet, VecDeque};
pub use std::{borrow::Cow, cmp::Ordering, hash::Hash, num::NonZeroUsize, panic::RefUnwindSafe};
pub use std::{fmt, fmt::Display, iter, mem, ops, slice, sync::Arc};
