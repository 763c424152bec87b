//! Formulas in one real variable: their spellings, their answers and their certificates.

mod common;

use std::process::Command;

use common::formula::Statement;
use common::{cases, command, require, rootcert, run};
use rootcert::{
    BigRational, Certificate, CountOptions, ErrorKind, Formula, Piece, Quantifier, Real, Region,
    count_where, decide, solve,
};
use serde_json::json;

fn set(formula: &str, region: &str) -> String {
    let formula = formula.parse().unwrap_or_else(|error| panic!("{formula}: {error}"));
    let found = solve(&formula, &region.parse().unwrap(), None).unwrap();
    assert_eq!(Certificate::from_json(&found.certificate.to_json()).unwrap(), found.certificate);
    found.to_string()
}

#[test]
fn sets_are_exact_and_written_as_people_write_them() {
    for (formula, region, expected) in [
        ("x^2 >= 2 and x < 0 or x = 0 or 2x > 3", "real", "(-inf, -1.41421…] ∪ {0} ∪ (3/2, inf)"),
        ("x^3 = x", "real", "{-1, 0, 1}"),
        ("x^2 < 0", "real", "∅"),
        ("x > 0 -> 1/x > 0", "real", "(-inf, inf)"),
        ("not 1/x > 0", "real", "(-inf, 0)"),
        ("x/x = 1", "real", "(-inf, 0) ∪ (0, inf)"),
        ("div0(1, x) >= 0", "real", "[0, inf)"),
        ("1/x > 0 <-> 1/x > 0", "[0,1]", "(0, 1]"),
        ("x^-2 > 4", "real", "(-1/2, 0) ∪ (0, 1/2)"),
        ("||x| - 1| <= 1/2", "real", "[-3/2, -1/2] ∪ [1/2, 3/2]"),
        ("min(x, 1, x^2) = max(x^2 - 1, 1)", "real", "[1, 1.41421…]"),
        ("x^2 >= 1", "[-1,1]", "{-1, 1}"),
        ("x^2 >= 1", "[1,1]", "{1}"),
        ("true", "(1,1]", "∅"),
        ("123456789123456789123456789x^3 = x^2", "real", "{0, 1/123456789123456789123456789}"),
    ] {
        assert_eq!(set(formula, region), expected, "{formula}");
    }
}

#[test]
fn the_spellings_of_other_systems_mean_the_same() {
    for text in [
        "0 < x <= 2, x != 1",
        "0 < x ≤ 2 ∧ ¬ x = 1",
        r"0 < x \<and> \<bar>x::real\<bar> \<le> 2 \<and> x \<noteq> 1",
        "⟦x ≤ 0 ∨ x = 1; True⟧ ⟹ False ⟷ True ∧ True",
        r"(0 < x /\ Rabs x <= 2 /\ ~ (x = 1))%R",
        "(0 < x) && (`|x| <= 2%:R) && (x ^+ 2 != 1)",
        "0 < (x : ℝ) ∧ max x 0 ≤ 2 ∧ x⁻¹ ≠ 1",
        r"$0 \lt x \land \left|\frac{x}{2}\right| \leq 1 \text{ and } x \neq 1$",
        "0 < x <= 2 and not abs(x**2 - 1) == 0",
        "(x > 0) & (Abs(x) <= 2) & ((x < 1) | (x > 1))",
        "And(x > 0, Not(Or(x > 2, Eq(x, 1))))",
        "t > 0 && !(t > 2 || t == 1)",
    ] {
        let text = if text.starts_with('⟦') {
            format!("(({text})) ∧ x ≤ 2")
        } else {
            text.to_owned()
        };
        assert_eq!(set(&text, "real"), "(0, 1) ∪ (1, 2]", "{text}");
    }
}

#[test]
fn what_has_another_meaning_is_refused_for_its_cause() {
    for (text, cause) in [
        ("x > y", "two variables"),
        ("(n::nat) >= 0", "nat is another type"),
        ("|2|x| - 1| > 0", "does this bar open or close"),
        ("|x > 0", "never closed"),
        ("x > 0,5x < 1", "decimal comma"),
        ("1/x(x + 1) > 0", "above the bar or below it"),
        ("x > 0 and", "missing after"),
        ("x => 0", "not a comparison"),
        ("x > i", "real coefficients"),
        ("sin(x) < 2", "sin"),
        ("abs(x)^(1/2) > 0", "whole number"),
        (r"0 \le x & x \le 1", "LaTeX's spacing"),
        ("x > 0 -> ∃y. y > 0", "quantifier"),
        ("x > 0 <-> x > 1 <-> x > 2", "brackets"),
    ] {
        let error = text.parse::<Formula>().unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn prove_takes_quantifiers_and_gives_exact_points() {
    for (arguments, status, expected) in [
        (&["∀x::real. x^2 = 2 ⟹ x^4 = 4"][..], 0, "true"),
        (&["∀ x > 0, x + 1/x ≥ 2"], 0, "true"),
        (&["∀x>0. x > 1"], 1, "false: it fails at 1/2"),
        (&[r"\forall x \in \mathbb{R}: x^2 \ge 0"], 0, "true"),
        (&["exists x : R, x^2 < 1"], 0, "true: it holds at 0"),
        (&["∃ (x : ℝ), x^2 < 0"], 1, "false: it holds nowhere"),
        (
            &["∃x<0. x^2 = 2"],
            0,
            "true: it holds at -1.41421…, the root of x^2 - 2 between -3/2 and -5/4",
        ),
        (&["x^2 = 4", "--exists", "--in", "[0,2]"], 0, "true: it holds at 2"),
        (&["1/x > 0 or 1/x <= 0"], 1, "false: it fails at 0, where it divides by zero"),
        (&["∀n::nat. n >= 0"], 2, ""),
        (&["∀x. y > 0"], 2, ""),
        (&["∀x. x > 0", "--exists"], 2, ""),
        (&["∃!x. x = 0"], 2, ""),
    ] {
        let done = rootcert(&[&["prove"], arguments].concat());
        assert_eq!(
            (done.status, done.out.trim_end()),
            (status, expected),
            "{arguments:?}: {}",
            done.err
        );
    }
    let root = |from| json!({"polynomial": ["-2", "0", "1"], "from": from, "to": "3/2", "approx": "1.41421"});
    let done = rootcert(&["prove", "x^2 != 2", "--in", "(0,inf)", "--json"]);
    assert_eq!(done.json(), json!({"holds": false, "counterexample": root("1")}));
    let root = root("5/4");
    let done = rootcert(&["prove", "x < 0 or x^2 != 2", "--json"]);
    assert_eq!(done.json(), json!({"holds": false, "counterexample": root}));
    let piece = json!({"from": root, "to": "inf", "from_closed": true, "to_closed": false});
    assert_eq!(
        rootcert(&["solve", "x^2 >= 2", "--in", "(0,inf)", "--json"]).json(),
        json!({"pieces": [piece]})
    );
    assert_eq!(
        rootcert(&["solve", "x^2 < 2", "--digits", "12"]).out,
        "(-1.414213562373…, 1.414213562373…)\n"
    );
}

#[test]
fn roots_are_counted_where_a_formula_holds() {
    let p = "(x^2 - 2)^2 (x - 1)^3 x (x^2 + 1)";
    for (formula, region, expected) in [
        ("x > 0", "real", [5, 2]),
        ("x^4 = 4 or 1/x < 0", "real", [4, 2]),
        ("true", "[0,1]", [4, 2]),
        ("1/x > 0", "[0,1]", [3, 1]),
        ("x = 1", "[1,1]", [3, 1]),
    ] {
        for (distinct, expected) in [false, true].into_iter().zip(expected) {
            let options = CountOptions::default().distinct(distinct);
            let found = count_where(
                &p.parse().unwrap(),
                &formula.parse().unwrap(),
                &region.parse().unwrap(),
                options,
            )
            .unwrap();
            assert_eq!(found.count, expected, "{formula} in {region}");
            found.certificate.check().unwrap();
        }
    }
    assert_eq!(rootcert(&["count", p, "--where", "x > 0"]).out, "5 roots\n");
}

#[test]
fn batch_counts_where_and_decides_formulas() {
    let lines = [
        json!({"poly": "x^3 - x", "where": "x >= 0"}),
        json!({"poly": "z^4 - 1", "in": "Re z >= 0 and Im z >= 0"}),
        json!({"prove": "x > 0 -> x + 1/x >= 2"}),
        json!({"prove": "x^2 = 4", "exists": true, "in": "(0,inf)"}),
        json!({"solve": "x^2 = 4"}),
    ];
    let input: String = lines.iter().map(|line| format!("{line}\n")).collect();
    let done = run(command().args(["batch", "-"]), input.as_bytes());
    let answers: Vec<serde_json::Value> =
        done.out.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!((done.status, &done.err[..]), (0, ""));
    assert_eq!([&answers[0]["count"], &answers[1]["count"]], [2, 2]);
    assert_eq!(answers[2]["holds"], true);
    assert_eq!(answers[3]["example"], "2");
    assert_eq!(answers[4]["pieces"][0]["to"], "-2");
}

#[test]
fn the_goals_of_other_tactics_are_proved() {
    let goals = cases("goals.jsonl");
    // Those in two variables are statements of monotonicity, which the tactics take.
    for goal in goals.iter().filter(|goal| goal.get("variables").is_none()) {
        let formula: Formula = goal["formula"].as_str().unwrap().parse().unwrap();
        let proved = |quantifier| {
            decide(quantifier, &formula, &Region::real()).unwrap().certificate.unwrap()
        };
        let certificate = match goal["kind"].as_str().unwrap() {
            "forall" => proved(Quantifier::Forall),
            "exists" => proved(Quantifier::Exists),
            _ => {
                let found = solve(&formula, &Region::real(), None).unwrap();
                assert!(
                    found.pieces.iter().all(|piece| piece.is_point)
                        && goal["count"] == found.pieces.len()
                );
                found.certificate
            }
        };
        certificate.check().unwrap();
    }
}

/// Whether the piece holds `x`, unless that is inside the bracket of an irrational end.
fn holds(piece: &Piece, x: &BigRational) -> Option<bool> {
    let side = |end: &Real| match end {
        Real::NegativeInfinity => Some(1),
        Real::Rational(end) => Some(x.cmp(end) as i8),
        Real::Irrational { from, to, .. } => {
            (x <= from || x >= to).then(|| if x <= from { -1 } else { 1 })
        }
        _ => Some(-1),
    };
    Some(
        side(&piece.from)? + i8::from(piece.from_closed) > 0
            && side(&piece.to)? - i8::from(piece.to_closed) < 0,
    )
}

#[test]
fn random_formulas_hold_just_where_they_evaluate_to_true() {
    let mut rng = fastrand::Rng::with_seed(12);
    let points: Vec<BigRational> =
        (-36..=36).map(|n| BigRational::new(n.into(), 12.into())).collect();
    for round in 0..600 {
        let statement = Statement::random(&mut rng, 2);
        let (text, (region, range)) = (
            statement.text(),
            [("real", 0..73), ("[-1,2)", 24..60), ("(0,1]", 37..49)][round % 3].clone(),
        );
        let (formula, region): (Formula, Region) = (text.parse().unwrap(), region.parse().unwrap());
        let found = solve(&formula, &region, Some(9)).unwrap();
        for (k, x) in points.iter().enumerate() {
            let inside: Vec<bool> =
                found.pieces.iter().map(|piece| holds(piece, x).unwrap()).collect();
            assert_eq!(
                inside.contains(&true),
                range.contains(&k) && statement.at(x) == 1,
                "{text} at {x}"
            );
        }

        // What the library and the checker print reads back with the same meaning.
        let stated = found.certificate.check().unwrap();
        let printed =
            stated.split(" at which ").nth(1).unwrap().split(" holds are ").next().unwrap();
        for again in [&formula.to_string()[..], printed] {
            let Ok(again) = again.parse::<Formula>() else {
                assert!(again.contains("/0"), "{again}");
                continue;
            };
            assert_eq!(
                solve(&again, &region, Some(9)).unwrap().to_string(),
                found.to_string(),
                "{again}"
            );
        }
        assert!(found.certificate.explain().ends_with("This proves the claim."));
        for (quantifier, wanted) in [(Quantifier::Forall, false), (Quantifier::Exists, true)] {
            let decision = decide(quantifier, &formula, &region).unwrap();
            assert_eq!(
                decision.certificate.map(|proof| proof.check().unwrap()).is_some(),
                decision.holds
            );
            if let Some(Real::Rational(x)) = decision.point {
                assert_eq!(statement.at(&x) == 1, wanted, "{text} at {x}");
            }
        }
    }
}

#[test]
fn z3_decides_random_formulas_alike() {
    if !require("z3") {
        return;
    }
    let (mut rng, mut script, mut ours) = (fastrand::Rng::with_seed(13), String::new(), Vec::new());
    for _ in 0..300 {
        let statement = Statement::random(&mut rng, 2);
        let (text, [holds, _]) = (statement.text(), statement.smt());
        for (flags, assertion) in
            [(&[][..], format!("(not {holds})")), (&["--exists"], holds.clone())]
        {
            script += &format!(
                "(declare-const x Real) (assert {assertion}) (check-sat-using (try-for qfnra 3000)) (reset)\n"
            );
            let status = rootcert(&[&["prove", &text], flags].concat()).status;
            assert!(status < 2, "{text}");
            ours.push((text.clone(), (status == 0) != flags.is_empty()));
        }
    }
    let done = run(Command::new("z3").arg("-in"), script.as_bytes());
    assert_eq!(done.out.lines().count(), ours.len(), "{}", done.out);
    let decided: Vec<_> =
        done.out.lines().zip(&ours).filter(|(answer, _)| *answer != "unknown").collect();
    for (answer, (text, has_point)) in &decided {
        assert_eq!(*answer, if *has_point { "sat" } else { "unsat" }, "{text}");
    }
    let without_point = decided.iter().filter(|(answer, _)| *answer == "unsat").count();
    assert!(decided.len() > 550 && without_point > 50, "{} and {without_point}", decided.len());
}

#[test]
fn large_formulas_are_answered_or_refused_on_a_small_stack() {
    let job = || {
        let nested = |depth, layer: &dyn Fn(String, usize) -> String| {
            (1..=depth).fold("x".to_owned(), layer)
        };
        let folds = nested(30, &|inner, _| format!("abs({inner} - 1)"));
        assert_eq!(set(&format!("{folds} >= 2"), "real"), "(-inf, -30] ∪ [32, inf)");
        assert_eq!(
            set(&format!("{} = 0", nested(98, &|inner, _| format!("abs({inner})"))), "real"),
            "{0}"
        );
        let long: Vec<String> = (0..300).map(|k| format!("x != {k}")).collect();
        assert_eq!(set(&format!("{} -> false", long.join(" -> ")), "(297,inf)"), "{298, 299}");

        let limit = |text: String| {
            let error = text
                .parse()
                .and_then(|formula| solve(&formula, &Region::real(), None))
                .unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
        };
        limit(format!("{} = 0", nested(500, &|inner, _| format!("abs({inner})"))));
        limit(format!("{}x > 0", "not ".repeat(50_000)));
        limit(format!("{} > 0", nested(30, &|inner, _| format!("abs(2*{inner} - 1)"))));
        limit("abs(x + 1)^1000000000 > 1".to_owned());
    };
    std::thread::Builder::new().stack_size(512 << 10).spawn(job).unwrap().join().unwrap();
}
