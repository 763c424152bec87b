//! The flags that every command takes.

use std::num::NonZeroU16;

use super::failure::Failure;
use crate::input::Limits;

#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub(super) struct Settings {
    /// Print results as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// Use N threads; results do not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N")]
    threads: Option<NonZeroU16>,
    /// The largest degree
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::DEFAULT.degree)]
    max_degree: usize,
    /// The most decimal digits in one coefficient
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::DEFAULT.digits)]
    max_digits: usize,
    /// The most decimal digits in all coefficients, and the most bytes in an input file
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::DEFAULT.size)]
    max_size: usize,
    /// The deepest nesting of brackets
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::DEFAULT.depth)]
    max_depth: usize,
    /// The most bytes in a certificate that is read
    #[arg(long, global = true, hide_short_help = true, value_name = "BYTES", default_value_t = rootcert_check::Limits::default().size)]
    max_certificate_size: u64,
    /// The most word operations that the checker spends on one certificate; the default is about
    /// 40 s of one core and 625 MB, and more allows more memory too
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = rootcert_check::Limits::default().work)]
    max_work: u64,
}

impl Settings {
    pub fn limits(&self) -> Limits {
        Limits {
            degree: self.max_degree,
            digits: self.max_digits,
            size: self.max_size,
            depth: self.max_depth,
        }
    }

    pub fn checker_limits(&self) -> rootcert_check::Limits {
        let mut limits = rootcert_check::Limits::default();
        (limits.size, limits.work) = (self.max_certificate_size, self.max_work);
        limits.threads = self.threads.map_or(0, |threads| threads.get().into());
        limits
    }

    /// Without `--threads`, rayon starts its own pool when it is first needed.
    pub fn start_threads(&self) -> Result<(), Failure> {
        let Some(threads) = self.threads else { return Ok(()) };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.get().into()).build_global();
        pool.map_err(|error| Failure::unusable(format!("cannot start {threads} threads: {error}")))
    }
}
