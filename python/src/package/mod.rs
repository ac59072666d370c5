//! What Python imports. `cubicert/_native.pyi` has its types.
//!
//! No thread can be stopped from outside, so whatever may be long runs in a [`worker`] process,
//! which Ctrl-C kills. Only the smallest rings are proved in the caller's own process.

mod channel;
mod failure;
mod prove;
mod request;
mod rows;
mod spool;
mod unverified;
mod verified;
mod worker;

use failure::Fault;
use prove::Proof;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use request::{Question, Values};
use spool::Spool;
use std::ffi::OsString;
use std::num::NonZeroUsize;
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

thread_local! {
    /// Keeps the kernel on the calling thread. Other threads would not survive a fork, which Sage's
    /// `@parallel` and `multiprocessing` both use.
    static THIS_THREAD: Result<ThreadPool, rayon::ThreadPoolBuildError> =
        ThreadPoolBuilder::new().num_threads(1).use_current_thread().build();
}

/// Certifies and checks a small class group over Z. Returns the certificate, and the facts and the
/// words of its theorem, or nothing if the job fails, for a worker to say why.
#[pyfunction]
fn small_class_group(python: Python, values: Values) -> Option<(Vec<u8>, String, Words)> {
    let prove = || -> Result<Proof, Fault> {
        let question = Question { task: "class-group".into(), values, ..Question::default() };
        let (job, spool) = (question.job()?, Spool::in_memory());
        let claim = job.run(&prove::INTEGERS)?;
        prove::finish(&claim, spool, Some(&prove::options(false, NonZeroUsize::MIN)), &|_, _| {})
    };
    python.detach(|| {
        let proof =
            THIS_THREAD.with(|pool| pool.as_ref().ok()?.install(|| failure::guard(prove).ok()))?;
        let Ok([Theorem::Verified(statement)]) = <[_; 1]>::try_from(proof.theorems) else {
            return None;
        };
        Some((proof.certificate.into_bytes()?, verified::facts(&statement), Words(statement)))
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
