//! The `rootcert` command.

fn main() -> std::process::ExitCode {
    rootcert::run_command(std::env::args_os()).into()
}
