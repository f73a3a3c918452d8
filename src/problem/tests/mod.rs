mod course;
mod further;
mod given_codes;
mod identify;
mod presets;
mod small_decodings;
mod specs;
mod trellises;
