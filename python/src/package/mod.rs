//! What Python imports. `cubicert/_native.pyi` has its types.
//!
//! No thread can be stopped from outside, so whatever may be long runs in a [`worker`] process,
//! which Ctrl-C kills. Only [`small`] rings are proved in the caller's own process.

mod channel;
mod failure;
mod prove;
mod request;
mod rows;
mod small;
mod spool;
mod unverified;
mod verified;
mod worker;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use request::Values;
use std::ffi::OsString;
use verified::Theorem;

/// The text of a theorem, which is not written until it is wanted.
#[pyclass(frozen)]
struct Words(cubicert_checker::Statement);

#[pymethods]
impl Words {
    fn __str__(&self) -> String {
        self.0.to_string()
    }
}

/// Certifies and checks a small class group. Returns the certificate, and the facts and the words
/// of its theorem. Any other job, or one that fails, is left to a worker.
#[pyfunction]
fn small_class_group(python: Python, values: Values) -> Option<(Vec<u8>, String, Words)> {
    python.detach(|| {
        let proof = small::class_group(values)?;
        let Ok([Theorem::Verified(statement)]) = <[_; 1]>::try_from(proof.theorems) else {
            return None;
        };
        let facts = serde_json::to_string(&verified::facts(&statement)).ok()?;
        Some((proof.certificate.into_bytes()?, facts, Words(statement)))
    })
}

/// Answers requests on standard input until it is closed.
#[pyfunction]
fn serve(python: Python, threads: usize) -> PyResult<()> {
    let outcome = python.detach(|| worker::serve(threads));
    outcome.map_err(|error| PyRuntimeError::new_err(error.to_string()))
}

/// Runs `certify`, and returns its exit status.
#[pyfunction]
fn certify(arguments: Vec<OsString>) -> u8 {
    crate::certify::start(arguments)
}

/// Runs `check`, which ends the process.
#[pyfunction]
fn check(arguments: Vec<OsString>) {
    crate::check::start(arguments)
}

/// The script that `certify completions` prints.
#[pyfunction]
fn completions(shell: &str) -> Option<String> {
    Some(crate::completions::script(shell.parse().ok()?))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(small_class_group, module)?)?;
    module.add_function(wrap_pyfunction!(serve, module)?)?;
    module.add_function(wrap_pyfunction!(certify, module)?)?;
    module.add_function(wrap_pyfunction!(check, module)?)?;
    module.add_function(wrap_pyfunction!(completions, module)?)
}
