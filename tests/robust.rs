//! No input overflows a small stack, no file is lost, and no small part of a root passes for zero.

mod common;

use rootcert::{Certificate, CountOptions, Method, Polynomial, Region, count, isolate};

/// Runs a job, and any that it starts, on stacks of 256 kB.
fn on_small_stacks(job: impl FnOnce() + Send) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).stack_size(256 << 10);
    pool.build().unwrap().install(job);
}

fn product(factors: impl Iterator<Item = String>) -> Polynomial {
    factors.map(|factor| format!("({factor})")).collect::<Vec<_>>().join("*").parse().unwrap()
}

#[test]
fn widely_spread_roots_need_no_deep_stack() {
    on_small_stacks(|| {
        let p = product((0..100).map(|k| format!("x - 3*2^{}", 20 * k)));
        assert_eq!(count(&p, &Region::real(), CountOptions::default()).unwrap().count, 100);
        let p = product((0..16).map(|k| format!("x - 3*2^{}", 150 * k)));
        for (region, method) in [
            ("real", Method::Auto),
            ("right", Method::Inclusion),
            ("right", Method::CollinsKrandick),
        ] {
            let options = CountOptions::default().method(method);
            let found = count(&p, &region.parse().unwrap(), options).unwrap();
            assert_eq!(found.count, 16);
            let read = Certificate::from_json(&found.certificate.to_json()).unwrap();
            assert!(read.explain().ends_with("This proves the claim."));
        }
    });
}

#[test]
fn long_enclosures_compare_without_a_deep_stack() {
    on_small_stacks(|| {
        let roots = |digits| {
            isolate(&"x^2 - 2".parse().unwrap(), &Region::real(), Some(digits)).unwrap().roots
        };
        assert!(roots(5000)[0].enclosure != roots(5001)[0].enclosure);
        assert!(roots(5000) == roots(5000));
    });
}

#[test]
fn a_part_of_a_root_is_left_out_only_if_it_is_zero() {
    for (polynomial, digits, expected) in [
        ("(x^2 + 2)(x^3 - 2)", None, "1.41421i"),
        ("(x - i)(x^2 - 2)", None, "1.41421"),
        ("(x - 10^-30)^2 + 2", None, "0.00000+1.41421i"),
        ("(x + 3*10^-8)^2 + 2", None, "-3.0e-8+1.41421i"),
        ("(x - i/10^30)^2 - 2", None, "1.41421+0.00000i"),
        ("(x - 1)^2 + 2*10^-60", Some(3), "1.000+1.4e-30i"),
        ("x - 2^-100 - i", None, "0.00000+1.00000i"),
    ] {
        let found = isolate(&polynomial.parse().unwrap(), &Region::plane(), digits).unwrap();
        let shown: Vec<&str> = found.roots.iter().map(|root| &root.approx[..]).collect();
        assert!(shown.contains(&expected), "{polynomial}: {shown:?}");
    }
}

#[cfg(unix)]
mod files {
    use std::fs;
    use std::os::unix::fs::{MetadataExt, symlink};
    use std::process::Command;

    use super::common::{rootcert, run};

    fn certificate() -> String {
        rootcert(&["count", "x", "--cert", "-"]).out
    }

    /// Runs `rootcert count x --cert` with this end of a shell command.
    fn write(folder: &tempfile::TempDir, rest: &str) -> i32 {
        let script = format!("\"$0\" count x --cert {rest}");
        let arguments = ["-c", &script, env!("CARGO_BIN_EXE_rootcert")];
        run(Command::new("sh").args(arguments).current_dir(folder), b"").status
    }

    #[test]
    fn links_stay_and_are_written_through() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name| folder.path().join(name);
        symlink("second", path("first")).unwrap();
        symlink("real.json", path("second")).unwrap();
        for _dangling_and_then_not in 0..2 {
            assert_eq!(write(&folder, "first"), 0);
            assert!(path("first").is_symlink() && path("second").is_symlink());
            assert_eq!(fs::read_to_string(path("real.json")).unwrap(), certificate());
            assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
        }
        symlink("circle", path("circle")).unwrap();
        assert_eq!(write(&folder, "circle"), 2);
    }

    #[test]
    fn an_open_descriptor_keeps_its_file() {
        let folder = tempfile::tempdir().unwrap();
        let log = folder.path().join("log");
        fs::write(&log, "earlier\n").unwrap();
        let inode = fs::metadata(&log).unwrap().ino();
        assert_eq!(write(&folder, "/dev/fd/3 3>>log"), 0);
        assert_eq!(fs::read_to_string(&log).unwrap(), format!("earlier\n{}", certificate()));
        assert_eq!(write(&folder, "/dev/stdout >log"), 0);
        assert_eq!(fs::read_to_string(&log).unwrap(), certificate() + "1 root\n");
        assert_eq!(fs::metadata(&log).unwrap().ino(), inode);
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_signal_during_the_write_leaves_the_old_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("c.json"), "old").unwrap();
        // The limit on a file's size sends its signal in the middle of the write.
        let script = "ulimit -c 0; ulimit -f 1; \"$0\" count x^2000-2 --cert c.json; echo $?";
        let arguments = ["-c", script, env!("CARGO_BIN_EXE_rootcert")];
        let done = run(Command::new("sh").args(arguments).current_dir(&folder), b"");
        assert!(done.out.trim().parse::<i32>().unwrap() > 128, "{}", done.out);
        assert_eq!(fs::read_to_string(folder.path().join("c.json")).unwrap(), "old");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
