//! The `check` program, on the frozen certificates.
#![cfg(test)]
#![allow(clippy::arithmetic_side_effects, clippy::disallowed_methods)]

mod expect;
mod flags;
mod support;
mod terminal;
mod wording;
