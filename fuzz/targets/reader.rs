//! Expressions, lists, regions and `.pol` files.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    rootcert_fuzz::read(text);
});
