//! Any text for an ideal and a form gives an error, or a claim that the checker accepts.
#![no_main]

mod claims;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (ideal, form) = text.split_once('\n').unwrap_or(("1", text));
    for base in &*claims::RINGS {
        claims::assert_verified(base.form(ideal, form));
    }
});
