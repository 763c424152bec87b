//! No text overflows a small stack, however deeply it nests.

use rootcert::{Formula, Order, Polynomial, ReadOptions, Region, Roots};

fn on_a_small_stack(job: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(512 << 10).spawn(job).unwrap().join().unwrap();
}

fn nested([open, middle, close]: [&str; 3], depth: usize) -> String {
    format!("{}{middle}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn expressions_nest_as_deep_as_they_like() {
    on_a_small_stack(|| {
        for parts in [
            ["(", "x", ")"],
            ["- ", "x", ""],
            ["", "x", "^1"],
            ["\\frac{", "x", "}{1}"],
            ["1*(0 + ", "x", ")"],
            ["T_1(1*(0) + ", "x", ")"],
        ] {
            assert_eq!(nested(parts, 10_000).parse::<Polynomial>(), "x".parse(), "{parts:?}");
        }
        let poles = ReadOptions::default().roots(Roots::Poles);
        assert_eq!(Polynomial::read(&nested(["1/(", "x", ")"], 10_001), poles), "x".parse());
    });
}

#[test]
fn lists_constructors_and_pictures_are_refused_past_a_depth() {
    on_a_small_stack(|| {
        let options = ReadOptions::default().order(Order::HighestFirst);
        for parts in [
            ["[", "1, 2", "]"],
            ["[1, ", "2", "]"],
            ["Poly(", "x", ", x)"],
            ["array(", "[1, 2]", ")"],
        ] {
            assert!(Polynomial::read(&nested(parts, 10_000), options).is_err(), "{parts:?}");
        }
        // A continued fraction of ones over x, drawn as a staircase.
        let drawn = |depth: usize| {
            let step = |k: usize| format!("{0:1$}1\n{0:1$}{2}\n", "", k, "─".repeat(depth - k + 2));
            format!("{}{:depth$}x", (0..depth).map(step).collect::<String>(), "")
        };
        let poles = ReadOptions::default().roots(Roots::Poles);
        assert_eq!(Polynomial::read(&drawn(31), poles), "x".parse());
        assert!(Polynomial::read(&drawn(300), poles).unwrap_err().to_string().contains("over 32"));
    });
}

#[test]
fn formulas_and_conditions_are_read_up_to_their_limit_and_refused_past_it() {
    on_a_small_stack(|| {
        let formulas = [
            (["not ", "x > 0", ""], ""),
            (["Not(", "x > 0", ")"], ""),
            (["(", "x > 0", ")"], ""),
            (["x > 1 <-> (", "x > 0", ")"], ""),
            (["abs(", "x", ")"], " > 0"),
            (["1/(", "x", ")"], " > 0"),
            (["max(1, ", "x", ")"], " > 0"),
        ];
        for (parts, end) in formulas {
            let read = |depth| (nested(parts, depth) + end).parse::<Formula>();
            assert!(read(96).is_ok() && read(5000).is_err(), "{parts:?}");
        }
        for (parts, end) in [(["not ", "Re z > 0", ""], ""), (["-(", "Re z", ")"], " > 0")] {
            let read = |depth| (nested(parts, depth) + end).parse::<Region>();
            assert!(read(96).is_ok() && read(5000).is_err(), "{parts:?}");
        }
    });
}
