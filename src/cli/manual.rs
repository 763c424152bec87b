//! Shell completions and manual pages, from the definition of the arguments.

use std::path::PathBuf;

use clap::CommandFactory;

use super::failure::{Failure, Outcome, Status};
use super::output;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  rootcert completions bash > ~/.local/share/bash-completion/completions/rootcert")]
pub(super) struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut super::Arguments::command(),
            "rootcert",
            &mut script,
        );
        output::print(&script).map(|()| Status::Yes)
    }
}

/// Print the manual page
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  rootcert man | man -l -
  rootcert man -o ~/.local/share/man/man1")]
pub(super) struct Man {
    /// Write this page, and one for each command, to DIR
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

impl Man {
    pub fn run(self) -> Outcome {
        let mut command = super::Arguments::command().disable_help_subcommand(true);
        command.build();
        let page = |command: &clap::Command| {
            let (page, mut text) = (clap_mangen::Man::new(command.clone()), Vec::new());
            page.render(&mut text).map(|()| (page.get_filename(), text)).map_err(Failure::unusable)
        };
        let Some(folder) = self.output else {
            return output::print(&page(&command)?.1).map(|()| Status::Yes);
        };
        output::create_folder(&folder)?;
        for command in
            command.get_subcommands().filter(|command| !command.is_hide_set()).chain([&command])
        {
            let (name, text) = page(command)?;
            output::write_whole(&folder.join(name), &text)?;
        }
        Ok(Status::Yes)
    }
}
