//! `rootcert audit`.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::check::{read_text, verify};
use super::failure::{Failure, Outcome, Status};
use super::output::{say, write_whole};
use super::question::{answer, unreadable};
use super::settings::Settings;
use crate::front::words::counted;
use crate::{Certificate, ErrorKind};

/// Check every certificate under a folder, generate each again, and report what has changed
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "\
Examples:
  rootcert audit certificates
  rootcert audit certificates --update")]
pub(super) struct Arguments {
    /// A folder; every .json file under it is taken for a certificate
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Replace each certificate that is invalid or has changed by the one generated now
    #[arg(long)]
    update: bool,
}

/// What is wrong with one file, and what could replace it.
struct Finding {
    status: &'static str,
    detail: String,
    fresh: Option<Certificate>,
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let mut paths = Vec::new();
        for entry in walkdir::WalkDir::new(&self.folder).sort_by_file_name() {
            let path = entry
                .map_err(|error| unreadable(&self.folder, std::io::Error::from(error).kind()))?
                .into_path();
            paths.extend(
                (path.is_file() && path.extension().is_some_and(|end| end == "json"))
                    .then_some(path),
            );
        }
        if paths.is_empty() {
            return Err(Failure::unusable(format!(
                "there is no .json file under {}",
                self.folder.display()
            )));
        }
        let (mut entries, mut unchanged, mut updated) = (Vec::new(), 0, 0);
        for path in &paths {
            let file = path.display().to_string();
            let Some(Finding { status, detail, fresh }) = examine(path, settings) else {
                unchanged += 1;
                entries.push(json!({"file": file, "status": "unchanged"}));
                continue;
            };
            let replacement = fresh.filter(|_| self.update);
            if let Some(fresh) = &replacement {
                write_whole(path, fresh.to_json().as_bytes())?;
                updated += 1;
            }
            if !settings.json {
                say(format!(
                    "{file}: {detail}{}",
                    if replacement.is_some() { " (updated)" } else { "" }
                ))?;
            }
            entries.push(json!({"file": file, "status": status, "detail": detail, "updated": replacement.is_some()}));
        }
        let failed = paths.len() - unchanged - updated;
        let advice = if failed > 0 && !self.update { "; --update writes them again" } else { "" };
        let words = format!(
            "{}: {unchanged} unchanged, {updated} updated, {failed} failed{advice}",
            counted(paths.len(), "certificate")
        );
        answer(settings, json!({"passed": failed == 0, "certificates": entries}), words)?;
        Ok(Status::of(failed == 0))
    }
}

/// `None` for a valid certificate that would be written the same today.
fn examine(path: &Path, settings: &Settings) -> Option<Finding> {
    let text = read_text(path, settings);
    let fault = text.clone().and_then(|text| verify(&text, settings)).err();
    if let Some(error) =
        fault.as_ref().filter(|error| error.kind() != ErrorKind::InvalidCertificate)
    {
        return Some(Finding { status: "unchecked", detail: error.to_string(), fresh: None });
    }
    let both = text
        .and_then(|text| Certificate::from_unchecked_json(&text))
        .and_then(|old| Ok((old.regenerate()?, old)));
    let (status, change) = match &both {
        Err(error) => ("not-generated", format!("cannot be generated again: {error}")),
        Ok((new, old)) if new.0.claim != old.0.claim => (
            "claim-changed",
            format!(
                "claim changed {}",
                difference("claim", &json!(old.0.claim), &json!(new.0.claim))
            ),
        ),
        Ok((new, old)) if new != old => {
            let change = difference("witness", &json!(old.0.witness), &json!(new.0.witness));
            ("witness-changed", format!("same claim, witness changed {change}"))
        }
        Ok(_) => ("unchanged", String::new()),
    };
    let fresh = both.ok().map(|(new, _)| new);
    match fault {
        Some(error) if fresh.is_some() && !change.is_empty() => {
            Some(Finding { status: "invalid", detail: format!("{error}; {change}"), fresh })
        }
        Some(error) => Some(Finding { status: "invalid", detail: error.to_string(), fresh }),
        None => (!change.is_empty()).then_some(Finding { status, detail: change, fresh }),
    }
}

/// The first place at which two values differ, and how.
fn difference(place: &str, old: &Value, new: &Value) -> String {
    let inner = match (old, new) {
        (Value::Object(old), Value::Object(new)) if old.keys().eq(new.keys()) => old
            .iter()
            .zip(new.values())
            .find(|((_, a), b)| a != b)
            .map(|((key, a), b)| (format!("{place}.{key}"), a, b)),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => old
            .iter()
            .zip(new)
            .enumerate()
            .find(|(_, (a, b))| a != b)
            .map(|(k, (a, b))| (format!("{place}[{k}]"), a, b)),
        _ => None,
    };
    let abridged = |value: &Value| match value.to_string() {
        text if text.len() > 60 => format!("{}...", text.chars().take(57).collect::<String>()),
        text => text,
    };
    match inner {
        Some((place, old, new)) => difference(&place, old, new),
        None => format!("at {place}, from {} to {}", abridged(old), abridged(new)),
    }
}
