//! Exit statuses, and errors as the user sees them.

use std::fmt::Display;
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::error::{Error, ErrorKind};

/// In rising order of precedence, for commands that take many files.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Yes,
    Unusable,
    No,
}

impl Status {
    pub fn of(holds: bool) -> Status {
        if holds { Status::Yes } else { Status::No }
    }
}

pub(super) type Outcome = Result<Status, Failure>;

pub(super) struct Failure {
    status: Status,
    /// Empty where there is nobody left to tell.
    message: String,
    excerpt: Option<Box<Excerpt>>,
}

/// The line that an error is about, cut down to the neighbourhood of the place.
struct Excerpt {
    origin: String,
    line: usize,
    text: String,
    span: Range<usize>,
    /// The column in the input, where the cut makes it differ from the one shown.
    column: Option<usize>,
}

/// Characters shown on each side of the place, and of the place itself.
const CONTEXT: usize = 40;

impl Excerpt {
    fn new(origin: &str, source: &str, span: Range<usize>) -> Excerpt {
        let (before, after) = source.split_at(span.start);
        let lead = before.rsplit(['\n', '\r']).next().unwrap_or("");
        let tail = after.split(['\n', '\r']).next().unwrap_or("");
        let column = lead.chars().count();
        let skipped = column.saturating_sub(CONTEXT);
        let mut text = if skipped > 0 { "...".to_owned() } else { String::new() };
        text.extend(lead.chars().skip(skipped));
        let start = text.len();
        let (marked, rest) = tail.split_at(span.len().min(tail.len()));
        text.extend(marked.chars().take(CONTEXT));
        let span = start..text.len();
        if span.len() == marked.len() {
            text.extend(rest.chars().take(CONTEXT));
        }
        if text.len() - start < tail.len() {
            text.push_str("...");
        }
        let line = before.matches('\n').count() + 1;
        Excerpt {
            origin: origin.to_owned(),
            line,
            text,
            span,
            column: (skipped > 0).then_some(column + 1),
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        let status = if error.kind() == ErrorKind::InvalidCertificate {
            Status::No
        } else {
            Status::Unusable
        };
        Failure { status, message: error.to_string(), excerpt: None }
    }
}

impl Failure {
    pub fn unusable(message: impl Display) -> Failure {
        Failure { status: Status::Unusable, message: message.to_string(), excerpt: None }
    }

    /// An error from reading `source`, which came from `origin`.
    pub fn in_text(error: Error, origin: &str, source: &str) -> Failure {
        let excerpt = error.span().map(|span| Box::new(Excerpt::new(origin, source, span)));
        Failure { excerpt, ..error.into() }
    }

    pub fn in_file(error: Error, path: &Path) -> Failure {
        Failure { message: format!("{}: {error}", path.display()), ..error.into() }
    }

    /// Writes to standard error, in colour if that is a terminal and `NO_COLOR` is not set.
    pub fn report(self) -> Status {
        if self.message.is_empty() {
            return self.status;
        }
        let mut group = Group::with_title(Level::ERROR.primary_title(&self.message));
        if let Some(excerpt) = &self.excerpt {
            let mark = AnnotationKind::Primary.span(excerpt.span.clone());
            let snippet = Snippet::source(&excerpt.text).line_start(excerpt.line);
            group = group.element(match excerpt.column {
                None => snippet.path(&excerpt.origin).annotation(mark),
                Some(column) => snippet.annotation(
                    mark.label(format!("{}:{}:{column}", excerpt.origin, excerpt.line)),
                ),
            });
        }
        super::progress::clear();
        // If standard error is closed too, the exit status is all that is left.
        let _ = writeln!(anstream::stderr(), "{}", Renderer::styled().render(&[group]));
        self.status
    }
}
