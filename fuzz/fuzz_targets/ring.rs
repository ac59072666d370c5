//! Any text for a quadratic ring and an ideal of it gives an error, or a claim that the checker
//! accepts.
#![no_main]

mod claims;

use cubicert_kernel::QuadraticRing;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (ring, generators) = text.split_once('\n').unwrap_or((text, "1"));
    let order = QuadraticRing::with_disc_or_poly("1", ring);
    for base in &*claims::RINGS {
        claims::assert_verified(base.ideal_to_form(&order, generators));
        claims::assert_verified(base.form_to_ideal("1", "1", ring));
    }
});
