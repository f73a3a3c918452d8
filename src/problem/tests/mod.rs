mod course;
mod further;
mod identify;
mod presets;
mod specs;
