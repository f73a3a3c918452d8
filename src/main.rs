//! The `cyclotome` binary.

fn main() -> std::process::ExitCode {
    cyclotome::run(std::env::args_os().skip(1))
}
