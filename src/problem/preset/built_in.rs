//! The presets that come inside the program.

macro_rules! presets {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../presets/", $name, ".toml")))),*]
    };
}

/// Each name, with its text.
pub(super) const BUILT_IN: &[(&str, &str)] = presets![
    "bch-design",
    "pgz-decoding",
    "binary-bch",
    "reed-solomon",
    "exam-paper",
    "practice-exam",
    "standards",
    "shift-registers",
    "first-course",
    "detecting-errors",
    "bounds-and-chances",
    "small-codes",
    "small-decodings",
    "convolutional-codes",
    "iterative-decoding",
];
