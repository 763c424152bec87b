//! Certificates that version 0.1.0 wrote, with the statements that its checker printed.

mod common;

use common::{command, project, run};

#[test]
fn each_is_accepted_with_its_statement() {
    let folder = project().join("tests/released/certificates");
    let released = std::fs::read_to_string(folder.join("statements.txt")).unwrap();
    let names: Vec<&str> = released.lines().map(|line| line.split_once(": ").unwrap().0).collect();
    assert_eq!(names.len() + 1, std::fs::read_dir(&folder).unwrap().count());
    let expected = released.replace(
        "the open half-plane left of the line from 0 to (1 + 2*i)",
        "the half-plane 2*Re z - Im z < 0",
    );
    for flags in [&[][..], &["--exact"]] {
        let checked =
            run(command().current_dir(&folder).arg("check").args(flags).args(&names), b"");
        assert_eq!((checked.status, &checked.out), (0, &expected), "{}", checked.err);
    }
}
