//! A theorem as text, JSON and CSV, for each format version: `spec/output.md`.
//!
//! Nothing here tests a condition, or reads the certificate. A theorem's verified values become
//! named facts, and those fill the templates in the `.txt` files of this folder.

mod facts;
mod group;
mod row;
mod statement;
mod template;

pub use row::Row;
pub use statement::{Finding, Statement, join_shards};
pub use template::Facts;

use crate::{algebra::*, arithmetic::*, claims::*, rule::*, source::*};
