#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| solvebook_fuzz::set(bytes));
