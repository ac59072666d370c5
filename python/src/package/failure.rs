//! Why a request has no answer. Python has an exception for each kind.

use cubicert_checker::Failure;
use serde::Serialize;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// The kernel refuses the input, or it is past a limit.
    Input,
    Rejected,
    Declined,
    /// A file cannot be read or written.
    File,
    Internal,
}

#[derive(Clone, Serialize)]
pub struct Fault {
    pub kind: Kind,
    pub message: String,
}

impl Fault {
    pub fn new(kind: Kind, message: impl Display) -> Self {
        Self { kind, message: message.to_string() }
    }

    /// The checker's `failure`, in the words of `message`.
    pub fn of_checker(failure: &Failure, message: impl Display) -> Self {
        let kind = match failure {
            Failure::Declined(_) => Kind::Declined,
            Failure::Unreadable(_) => Kind::File,
            _ => Kind::Rejected,
        };
        Self::new(kind, message)
    }
}

impl From<cubicert_kernel::Error> for Fault {
    fn from(error: cubicert_kernel::Error) -> Self {
        // The kernel has one type of error, and only its words tell of a failed write.
        let is_write = error.to_string().starts_with("cannot write the certificate");
        Self::new(if is_write { Kind::File } else { Kind::Input }, error)
    }
}

impl From<crate::Failure> for Fault {
    fn from(error: crate::Failure) -> Self {
        Self::new(Kind::Input, error)
    }
}

impl From<cubicert_checker::Refusal> for Fault {
    fn from(refusal: cubicert_checker::Refusal) -> Self {
        Self::of_checker(&refusal.failure, &refusal)
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::new(Kind::File, error)
    }
}

/// Does the `work`, and makes a fault of a panic.
pub fn guard<T>(work: impl FnOnce() -> Result<T, Fault>) -> Result<T, Fault> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied());
        Err(Fault::new(Kind::Internal, text.unwrap_or("the work stopped with no message")))
    })
}
