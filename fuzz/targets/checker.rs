//! Certificates.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    rootcert_fuzz::check(text);
});
