//! `rootcert batch`.

use std::borrow::Cow;
use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::count::Report;
use super::failure::{Failure, Outcome, Status};
use super::output;
use super::question::{ListOrder, open, unreadable};
use super::settings::Settings;
use crate::input::read_region;
use crate::{CountOptions, Error, Method, Polynomial, ReadOptions};

/// Lines are answered a block at a time, which bounds the memory.
const BLOCK_BYTES: usize = 1 << 18;

/// Count for each line of a JSON Lines file, on all cores, and print the results in order
#[derive(clap::Args)]
#[group(skip)]
#[command(
    after_help = r#"Each line has "poly", and may have "region", "distinct", "method" and an "id" that is echoed.

Examples:
  echo '{"poly": "x^2 - 2", "region": "(0,inf)"}' | rootcert batch -
  rootcert batch questions.jsonl --cert-dir certificates"#
)]
pub(super) struct Arguments {
    /// The questions; - is standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// Write the certificate for line N to DIR/N.json
    #[arg(long, value_name = "DIR")]
    cert_dir: Option<PathBuf>,
    #[command(flatten)]
    order: ListOrder,
}

#[derive(Deserialize)]
struct Question<'a> {
    #[serde(borrow)]
    poly: Cow<'a, str>,
    region: Option<String>,
    distinct: Option<bool>,
    method: Option<String>,
    id: Option<serde_json::Value>,
}

#[derive(Serialize)]
struct Answer {
    line: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<serde_json::Value>,
    #[serde(flatten)]
    report: Option<Report>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let file = open(&self.file).map_err(|error| unreadable(&self.file, error))?;
        if let Some(folder) = &self.cert_dir {
            output::create_folder(folder)?;
        }
        let decoded = encoding_rs_io::DecodeReaderBytesBuilder::new()
            .utf8_passthru(true)
            .strip_bom(true)
            .build(file);
        let mut input = BufReader::with_capacity(BLOCK_BYTES, decoded);
        let options = self.order.options(settings);
        let (mut read, mut bad) = (0, 0);
        loop {
            let block = next_block(&mut input, options.limits.size)
                .map_err(|error| unreadable(&self.file, error))?;
            if block.is_empty() {
                break;
            }
            let answers: Vec<(Vec<u8>, bool)> = (block.par_iter().enumerate())
                .filter(|(_, line)| !line.trim_ascii().is_empty())
                .map(|(k, line)| {
                    let answer = self.answer(read + k + 1, line, options);
                    let mut text =
                        serde_json::to_vec(&answer).expect("plain data can be written to memory");
                    text.push(b'\n');
                    (text, answer.error.is_some())
                })
                .collect();
            read += block.len();
            bad += answers.iter().filter(|(_, failed)| *failed).count();
            output::print(&answers.into_iter().flat_map(|(text, _)| text).collect::<Vec<u8>>())?;
        }
        if bad > 0 {
            return Err(Failure::unusable(format!(
                "{} could not be answered",
                output::counted(bad, "line")
            )));
        }
        Ok(Status::Yes)
    }

    fn answer(&self, line: usize, text: &[u8], options: ReadOptions) -> Answer {
        let (id, result) = match serde_json::from_slice::<Question>(text.trim_ascii_end()) {
            _ if text.len() > options.limits.size => {
                (None, Err("the line is over the limit on size; --max-size raises it".to_owned()))
            }
            Ok(question) => (question.id.clone(), self.count(line, &question, options)),
            Err(error) => (None, Err(error.to_string().replace(" at line 1 column", " at column"))),
        };
        match result {
            Ok(report) => Answer { line, id, report: Some(report), error: None },
            Err(error) => Answer { line, id, report: None, error: Some(error) },
        }
    }

    fn count(
        &self,
        line: usize,
        question: &Question,
        options: ReadOptions,
    ) -> Result<Report, String> {
        let placed = |key: &str, text: &str, error: Error| match error.span() {
            Some(span) => {
                format!("{key}, column {}: {error}", text[..span.start].chars().count() + 1)
            }
            None => format!("{key}: {error}"),
        };
        let p = Polynomial::read(&question.poly, options)
            .map_err(|error| placed("poly", &question.poly, error))?;
        let spelled = question.region.as_deref().unwrap_or("real");
        let region = read_region(spelled, options.limits)
            .map_err(|error| placed("region", spelled, error))?;
        let method = question.method.as_deref().map_or(Ok(Method::Auto), str::parse);
        let how = method.map(|method| {
            CountOptions::default().distinct(question.distinct == Some(true)).method(method)
        });
        let found = how
            .and_then(|how| crate::count(&p, &region, how))
            .map_err(|error| error.to_string())?;
        if let Some(folder) = &self.cert_dir {
            let path = folder.join(format!("{line}.json"));
            output::replace(&path, found.certificate.to_json().as_bytes())
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        }
        Ok(Report::new(&found))
    }
}

/// The next line, and those after it that have already arrived, so that a pipe is answered as it
/// fills. A line over the limit is cut just past it.
fn next_block(input: &mut BufReader<impl Read>, limit: usize) -> std::io::Result<Vec<Vec<u8>>> {
    let mut block = Vec::new();
    while block.is_empty() || input.buffer().contains(&b'\n') {
        let mut line = Vec::new();
        if input.take((limit as u64).saturating_add(1)).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.len() > limit && !line.ends_with(b"\n") {
            input.skip_until(b'\n')?;
        }
        block.push(line);
    }
    Ok(block)
}
