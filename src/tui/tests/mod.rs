//! Screens as keys in and text out.

mod asking;
mod circuits;
mod driver;
mod exploring;
mod looks;
mod marking;
mod monkey;
mod painting;
mod pictures;
mod restoring;
mod row_by_row;
mod screens;
mod trellises;
mod walk;
