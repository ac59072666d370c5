//! What the targets that make claims share.

use cubicert_checker::{Options, verify};
use cubicert_kernel::{BaseRing, Certificate, Claim, Error};
use std::sync::LazyLock;

pub static RINGS: LazyLock<[BaseRing; 3]> = LazyLock::new(|| {
    [BaseRing::of_field("y"), BaseRing::of_field("y^2 + 5"), BaseRing::over("F4[t]", None)]
        .map(Result::unwrap)
});

/// The kernel may refuse its input, but what it writes the checker must accept.
pub fn assert_verified(claim: Result<Claim, Error>) {
    let Ok(claim) = claim else { return };
    let mut certificate = Certificate::new(Vec::new()).unwrap();
    if certificate.append(&claim, |_| {}).is_err() {
        return;
    }
    let file = certificate.finish().unwrap();
    verify(&file[..], file.len() as u64, &Options::default()).unwrap();
}
