//! A theorem as text, JSON and CSV, for each format version: `spec/output.md`.
//!
//! Nothing here tests a condition, or reads the certificate. A theorem's verified values become
//! named facts, and those fill the templates in the `.txt` files of this folder.

mod facts;
mod group;
mod row;
mod statement;
mod template;

pub use {row::*, statement::*, template::Facts};

use crate::claims::{class_group::*, equivalence::*, table::*, *};
use crate::{algebra::*, arithmetic::*, prelude::*, rule::*, source::*};
