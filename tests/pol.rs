//! MPSolve's `.pol` files.

mod common;

use std::process::Command;

use common::{require, run};
use rootcert::Polynomial;

/// Each file, and the polynomial that it holds.
const FILES: &[(&str, &str)] = &[
    ("! dense, real, integer\ndri\n0\n2\n-6\n1\n1\n", "x^2 + x - 6"),
    ("dri\n0\n1\n-6\n1\n5\n", "x - 6"),
    ("drq\n0 2\n-1 2\n0 1\n3 4\n", "3/4x^2 - 1/2"),
    ("drf\n15\n1\n-1.5e1\n.25\n", "x/4 - 15"),
    ("drf\n15\n1\n-2@1\n1\n", "x - 20"),
    ("dci\n0\n1\n1 2\n3 -4\n", "(3-4i)x + 1+2i"),
    ("dcq\n0\n1\n1 2 3 4\n5 6 -7 8\n", "(5/6-7/8i)x + 1/2+3/4i"),
    ("sri\r\n0\r\n3\r\n2\r\n0\r\n-8\r\n3\r\n1\r\n", "x^3 - 8"),
    ("scq\n0\n2\n2\n0 1 2 3 4\n2 1 1 0 1\n", "x^2 + 1/2+3/4i"),
    ("Degree=2;\nMonomial;\nReal;\nInteger;\n\n-6\n1\n1\n! end\n", "x^2 + x - 6"),
    ("degree = 3;\nreal;\nrational;\nsparse;\n\n3 1/2 ! leading\n0 -4\n", "x^3/2 - 4"),
    ("Degree=1;\nRational;\n\n45/9 7/4\n3/23 -2\n", "(3/23-2i)x + 5+7/4i"),
    ("Complex;\nFloatingPoint;\nPrecision=20;\nDegree=1;\n\n1.5 -2e-1\n1 0\n", "x + 3/2-i/5"),
];

#[test]
fn both_headers_in_every_kind() {
    for (file, same) in FILES {
        assert_eq!(file.parse::<Polynomial>(), same.parse(), "{file}");
    }
}

#[test]
fn mpsolve_reads_the_same_polynomials() {
    if !require("mpsolve") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for (file, _) in FILES {
        let (p, path) = (file.parse::<Polynomial>().unwrap(), folder.path().join("p.pol"));
        std::fs::write(&path, file).unwrap();
        let roots = run(Command::new("mpsolve").args(["-Ga", "-o12", "-j1"]).arg(&path), b"").out;
        assert_eq!(Some(roots.lines().count()), p.degree(), "{file}");
        for root in roots.lines() {
            let near = format!("disc:{}i,1e-9", root.trim_matches(['(', ')']).replace(',', "+"));
            assert_eq!(
                rootcert::count(&p, &near.parse().unwrap(), Default::default()).unwrap().count,
                1,
                "{file}"
            );
        }
    }
}

#[test]
fn other_bases_and_damaged_files_are_refused() {
    let refused = [
        ("Degree=2;\nSecular;\n1 2 3 4", "a secular equation is not supported"),
        ("Chebyshev;\nDegree=1;\nReal;\n1 2", "the Chebyshev basis is not supported"),
        ("uri\n0\n31\n", "built into MPSolve"),
        ("Degree=2;\nLagrange;\n1 2 3", "not an option"),
        ("Real;\n1 2 3", "no Degree"),
        ("Degree=2;\nInteger;\n1 2 3", "need Real;"),
        ("dri 0 2 1 2", "ends before the coefficient of x^2"),
        ("Degree=1;\nReal;\n1 2 3", "more numbers"),
        ("drq 0 0 1 0", "division by zero"),
        ("dri 0 1 1 2x", "not a number"),
        ("sri 0 2 2 0 1 0 1", "a second term"),
        ("sri 0 2 2 0 1 3 1", "above the header's degree"),
        ("sri 0 2 2 0 1", "without a term of the header's degree"),
        ("sri 0 2 3 0 1 2 1", "2 of the 3 terms"),
        ("sri 0 99999999999999999999999 1 0 1", "--max-degree"),
    ];
    for (file, cause) in refused {
        assert!(file.parse::<Polynomial>().unwrap_err().to_string().contains(cause), "{file}");
    }
}
