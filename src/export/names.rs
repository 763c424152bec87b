//! Identifiers for theorems, from titles or the names of files.

use std::collections::HashSet;
use std::path::Path;

/// One identifier for each file, from its name without the extension.
pub(crate) fn identifiers<'a>(files: impl IntoIterator<Item = &'a Path>) -> Vec<String> {
    from_titles(
        files.into_iter().map(|file| file.file_stem().unwrap_or_default().to_string_lossy()),
    )
}

/// One identifier for each title: `cert_`, then runs of ASCII letters and digits joined by single
/// underscores. The prefix keeps clear of keywords and of the libraries' names. No two are equal,
/// even if case is ignored.
pub(crate) fn from_titles<T: AsRef<str>>(titles: impl IntoIterator<Item = T>) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |title: T| {
        let stem: String = title.as_ref().chars().take(60).collect();
        let runs: Vec<&str> = stem
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|run| !run.is_empty())
            .collect();
        let base =
            format!("cert_{}", if runs.is_empty() { "unnamed".to_owned() } else { runs.join("_") });
        let numbered = (2..).map(|k| format!("{base}_{k}"));
        let mut candidates = std::iter::once(base.clone()).chain(numbered);
        candidates
            .find(|name| taken.insert(name.to_lowercase()))
            .expect("the numbers do not run out")
    };
    titles.into_iter().map(name).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_plain_and_distinct() {
        let files = ["a/p-1.json", "b/P_1.json", "p_1_2.json", "\"end (*.json", "λ.json", "-"];
        let expected = [
            "cert_p_1",
            "cert_P_1_2",
            "cert_p_1_2_2",
            "cert_end",
            "cert_unnamed",
            "cert_unnamed_2",
        ];
        assert_eq!(identifiers(files.map(Path::new)), expected);
    }
}
