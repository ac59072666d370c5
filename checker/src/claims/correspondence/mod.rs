//! The claims about single forms, quadruples and rings: `spec/forms.md` and
//! `spec/correspondence.md`.

pub mod composition;
pub mod form;
pub mod isomorphism;
pub mod local;
pub mod quadratic_form;

use super::*;
