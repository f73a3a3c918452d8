mod course;
mod presets;
mod specs;
