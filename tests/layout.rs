//! No import in `src/` runs upwards or in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src");

/// The modules of the crate, in the order of `lib.rs`, which is from the bottom up.
fn layers() -> Vec<String> {
    let root = std::fs::read_to_string(Path::new(SOURCE).join("lib.rs")).unwrap();
    let declared = root
        .lines()
        .filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';'));
    declared.map(str::to_owned).collect()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn name(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().to_owned()
}

fn all_below(folder: &Path) -> Vec<PathBuf> {
    let mut paths = entries(folder);
    let mut next = 0;
    while let Some(path) = paths.get(next).cloned() {
        if path.is_dir() {
            paths.extend(entries(&path));
        }
        next += 1;
    }
    paths
}

/// The names that follow `prefix` in a file, leaving out its comments and tests.
fn names_after(prefix: &str, file: &Path) -> BTreeSet<String> {
    if name(file) == "tests" {
        return BTreeSet::new();
    }
    let text = std::fs::read_to_string(file).unwrap();
    let code = text.split("mod tests {").next().unwrap().lines();
    let code: Vec<&str> = code.filter(|line| !line.trim_start().starts_with("//")).collect();
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let mut names = BTreeSet::new();
    for rest in code.join("\n").split(prefix).skip(1) {
        let paths = rest.strip_prefix('{').map_or(vec![rest], |group| {
            group.split('}').next().unwrap().split(',').map(str::trim).collect()
        });
        names
            .extend(paths.iter().map(|path| path.chars().take_while(|c| is_in_name(*c)).collect()));
    }
    names
}

#[test]
fn a_module_imports_only_from_those_below_it() {
    let layers = layers();
    assert!(layers.len() > 5 && layers.last().unwrap() == "cli");
    // The command is a user of the public interface, which hides where a name comes from.
    for (rank, layer) in layers.iter().enumerate().filter(|(_, layer)| *layer != "cli") {
        let folder = Path::new(SOURCE).join(layer);
        let files =
            if folder.is_dir() { all_below(&folder) } else { vec![folder.with_extension("rs")] };
        for file in files.iter().filter(|file| file.is_file()) {
            for import in names_after("crate::", file).iter().filter(|name| !name.is_empty()) {
                assert!(
                    layers[..=rank].contains(import),
                    "{} uses crate::{import}",
                    file.display()
                );
            }
        }
    }
}

#[test]
fn the_files_of_a_folder_import_each_other_in_no_circle() {
    for folder in all_below(Path::new(SOURCE)).iter().filter(|path| path.is_dir()) {
        let files =
            entries(folder).into_iter().filter(|file| file.is_file() && name(file) != "mod");
        let mut imports: BTreeMap<String, BTreeSet<String>> =
            files.map(|file| (name(&file), names_after("super::", &file))).collect();
        while let Some(leaf) =
            imports.iter().find(|(_, used)| !used.iter().any(|name| imports.contains_key(name)))
        {
            let leaf = leaf.0.clone();
            imports.remove(&leaf);
        }
        assert!(imports.is_empty(), "a circle in {}: {:?}", folder.display(), imports.keys());
    }
}
