//! `cubicert._native`: both programs, and the work behind the Python package.

#![cfg(feature = "extension")]

mod package;

// The programs are built from their own source, which names its modules from the crate's root.
#[allow(dead_code, reason = "main is not called")]
#[path = "../../kernel/src/bin/certify/main.rs"]
mod certify;
#[allow(dead_code, reason = "main is not called")]
#[path = "../../checker/src/bin/check/main.rs"]
mod check;

use {certify::*, check::*};
