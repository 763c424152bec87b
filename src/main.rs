//! The `rootcert` command.

fn main() -> std::process::ExitCode {
    rootcert::run_command()
}
