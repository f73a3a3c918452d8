#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cyclotome::fuzzing::mathematics(bytes));
