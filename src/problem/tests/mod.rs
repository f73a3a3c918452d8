mod course;
mod identify;
mod presets;
mod specs;
