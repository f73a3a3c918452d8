//! x
#![allow(dead_code, unused_imports)]
mod algebra;
mod codes;
mod decode;
mod notation;
mod working;
