//! `rootcert batch`.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use rayon::prelude::*;
use serde::Serialize;
use serde_json::value::RawValue;

use super::failure::{Failure, Outcome, Status};
use super::items::Items;
use super::line::{KEYS, Question, Report};
use super::output;
use super::question::{ReadFlags, open, remark, unreadable, warn};
use super::settings::Settings;
use crate::ReadOptions;
use crate::front::{fault, words::counted};

/// The unknown keys that are named. This bounds the memory.
const MOST_UNKNOWN_KEYS: usize = 100;

/// Answer each line of a JSON Lines file, on all cores, and print the results in order
#[derive(clap::Args)]
#[group(skip)]
#[command(
    after_help = r#"Each line has "poly", and may have "in" (or "region"), "where", "distinct", "method", "poles", "zeros", "matrix", "for" (with "over") and an "id" that is echoed. In place of "poly" it may have a formula under "prove" (with "exists") or "solve" (with "digits"). The file may also be one JSON array of such objects.

Examples:
  echo '{"poly": "x^2 - 2", "in": "(0,inf)"}' | rootcert batch -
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
    flags: ReadFlags,
}

#[derive(Default, Serialize)]
struct Answer {
    line: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<Box<RawValue>>,
    #[serde(flatten)]
    report: Option<Report>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
    /// Lines for standard error.
    #[serde(skip)]
    remarks: Vec<String>,
    #[serde(skip)]
    unknown_keys: Vec<String>,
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
        let options = self.flags.options(settings);
        let mut items = Items::new(decoded, options.limits.size);
        let (mut read, mut bad, mut named) = (0, 0, BTreeSet::new());
        loop {
            let block = items.next_block().map_err(|error| unreadable(&self.file, error))?;
            if block.is_empty() {
                break;
            }
            let answers: Vec<Answer> = (block.par_iter().enumerate())
                .filter(|(_, line)| !line.trim_ascii().is_empty())
                .map(|(k, line)| self.answer(read + k + 1, line, options))
                .collect();
            read += block.len();
            let (mut text, mut remarks) = (Vec::new(), Vec::new());
            for mut answer in answers {
                for key in std::mem::take(&mut answer.unknown_keys) {
                    if named.len() < MOST_UNKNOWN_KEYS && named.insert(key.clone()) {
                        let (line, known) = (answer.line, KEYS.join(", "));
                        warn(format_args!(
                            "line {line}: the key {key:?} is passed over, here and below: a question has {known}, and poles, zeros or matrix set to true"
                        ));
                    }
                }
                remarks.append(&mut answer.remarks);
                bad += usize::from(answer.error.is_some());
                serde_json::to_writer(&mut text, &answer)
                    .expect("plain data can be written to memory");
                text.push(b'\n');
            }
            if !remarks.is_empty() {
                remark(remarks.join("\n"));
            }
            output::print(&text)?;
        }
        if bad > 0 {
            return Err(Failure::unusable(format!(
                "{} could not be answered",
                counted(bad, "line")
            )));
        }
        Ok(Status::Yes)
    }

    fn answer(&self, line: usize, text: &[u8], options: ReadOptions) -> Answer {
        let mut answer = Answer { line, ..Answer::default() };
        match contained(|| self.try_answer(text, options, &mut answer)) {
            Ok(report) => answer.report = Some(report),
            Err(error) => answer.error = Some(error),
        }
        answer
    }

    /// Notes in `answer` what is known of the question even if it fails.
    fn try_answer(
        &self,
        text: &[u8],
        options: ReadOptions,
        answer: &mut Answer,
    ) -> Result<Report, String> {
        if text.len() > options.limits.size {
            return Err("the line is over the limit on size; --max-size raises it".to_owned());
        }
        let question: Question = serde_json::from_slice(text.trim_ascii_end())
            .map_err(|error| error.to_string().replace(" at line 1 column", " at column"))?;
        // An id in an array may be spread over lines, and an answer has one.
        let on_one_line = |id: &RawValue| RawValue::from_string(id.get().replace(['\r', '\n'], ""));
        answer.id =
            question.raw("id")?.map(on_one_line).transpose().map_err(|error| error.to_string())?;
        answer.unknown_keys = question.unknown_keys().take(MOST_UNKNOWN_KEYS).cloned().collect();

        let (report, certificate) = question.answer(options, answer.line, &mut answer.remarks)?;
        if let Some((folder, certificate)) = self.cert_dir.as_ref().zip(certificate) {
            let path = folder.join(format!("{}.json", answer.line));
            output::replace(&path, certificate.to_json().as_bytes())
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        }
        Ok(report)
    }
}

/// Makes a panic an error of its line, so that the other lines keep their answers.
fn contained<T>(work: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| Err(fault(&*panic)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_on_any_thread_stays_in_its_line() {
        let work = |line: usize| {
            let ((), ()) = rayon::join(|| (), || assert!(line != 1, "at line {line}"));
            Ok(line)
        };
        let answers: Vec<_> = (0..3).into_par_iter().map(|line| contained(|| work(line))).collect();
        assert_eq!(
            answers,
            [Ok(0), Err("a fault in rootcert itself: at line 1".to_owned()), Ok(2)]
        );
    }
}
