//! The Coq tactic on formulas in one real variable, and on regions given by conditions.

mod common;

use std::process::Command;

use common::coq::{self, ANY_FIELD, STANDARD};
use common::formula::{Statement, Term};
use common::{cases, require, run};

/// `Ok`, or the error's message, for each script.
fn outcomes(preamble: &str, scripts: &[String]) -> Vec<Result<(), String>> {
    const MARK: &str = "Error: The reference end_of_script was not found";
    let marked = |script| format!("{script}\nCheck end_of_script.\n");
    // A proof that fails stays open.
    let marked: String = scripts.iter().map(marked).collect();
    let input = format!("{preamble}\nSet Nested Proofs Allowed.\n{marked}");
    let mut repl = coq::repl();
    let session = run(coq::with_library(&mut repl, coq::library_with_tactic()), input.as_bytes());
    let printed = session.err.split_whitespace().collect::<Vec<_>>().join(" ");
    let parts: Vec<&str> = printed.split(MARK).collect();
    assert_eq!(parts.len(), scripts.len() + 1, "{}", session.err);
    let outcome = |part: &&str| part.split("Error:").nth(1).map_or(Ok(()), |e| Err(e.to_owned()));
    parts[..scripts.len()].iter().map(outcome).collect()
}

/// A goal, or a goal and the steps that come before the tactic.
fn script(goal: &str) -> String {
    format!("Goal {goal}. all: rootcert. Qed.")
}

/// Each row is a goal, and a part of the message that it fails with, or nothing if it is proved.
fn assert_outcomes(preamble: &str, rows: &[(&str, &str)]) {
    let scripts: Vec<String> = rows.iter().map(|(goal, _)| script(goal)).collect();
    let surprise = |((goal, expected), outcome): (&(&str, &str), Result<(), String>)| match outcome
    {
        Ok(()) if expected.is_empty() => None,
        Err(error) if !expected.is_empty() && error.contains(expected) => None,
        outcome => Some(format!("{goal}\n  {outcome:?}")),
    };
    let surprises: Vec<String> =
        rows.iter().zip(outcomes(preamble, &scripts)).filter_map(surprise).collect();
    assert!(surprises.is_empty(), "{}", surprises.join("\n"));
}

fn assert_proved(preamble: &str, goals: &[impl AsRef<str>]) {
    assert_outcomes(preamble, &goals.iter().map(|goal| (goal.as_ref(), "")).collect::<Vec<_>>());
}

/// A formula of the command in Coq's words, for the type `R` or `F`.
fn translated(formula: &str, numbers: &str) -> String {
    let text = formula.replace(" and ", r" /\ ").replace(" or ", r" \/ ").replace("not ", "~ ");
    if numbers == "R" {
        return text.replace("!=", "<>").replace("abs", "Rabs");
    }
    let integer = |n: u64| if n > 5000 { format!("{n}%:R") } else { n.to_string() };
    let is_numeral = |byte: &u8| byte.is_ascii_digit() || *byte == b'.';
    let runs = text.as_bytes().chunk_by(|a, b| is_numeral(a) == is_numeral(b));
    let spell = |run: &[u8]| {
        let run = std::str::from_utf8(run).unwrap();
        match (run.replace('.', "").parse(), run.split_once('.')) {
            (Ok(n), Some((_, places))) => {
                format!("({} / {})", integer(n), integer(10_u64.pow(places.len() as u32)))
            }
            (Ok(n), None) => integer(n),
            (Err(_), _) => run.to_owned(),
        }
    };
    runs.map(spell).collect::<String>().replace('^', " ^+ ").replace("abs(x)", "`|x|")
}

#[test]
fn the_examples_of_other_tactics_are_proved() {
    if !coq::available() {
        return;
    }
    for (preamble, numbers) in [(STANDARD, "R"), (ANY_FIELD, "F")] {
        let goal = |case: &serde_json::Value| {
            let formula = translated(case["formula"].as_str().unwrap(), numbers);
            let variables = case["variables"].as_str().unwrap_or("x");
            match case["kind"].as_str().unwrap() {
                "card" => format!("has_card (fun x : {numbers} => {formula}) {}", case["count"]),
                quantifier => format!("{quantifier} {variables} : {numbers}, {formula}"),
            }
        };
        assert_proved(preamble, &cases("goals.jsonl").iter().map(goal).collect::<Vec<_>>());
    }
}

#[test]
fn every_kind_of_goal_is_proved_over_the_standard_reals() {
    if !coq::available() {
        return;
    }
    let goals = [
        // Quantifiers and sets.
        "exists x, x^2 < 1",
        r"exists x, x * x = 2 /\ x * x * x > 2.5",
        "exists2 x, x > 0 & x^2 = 2",
        "exists! x, x^3 = 2",
        "forall x, x^2 = 2 -> x^4 = 4",
        "~ exists x, x^2 < 0",
        "~ forall x, x^2 > 0",
        "~ forall x, x > 0 -> x^2 > x",
        "(exists x, x^2 = -1) -> False",
        r"(exists x, x^2 = 2) /\ (forall x, x^2 >= 0)",
        r"(exists x, x^2 = -2) \/ has_card (fun x => x^2 = 2) 2",
        "exists n, has_card (fun x => x^3 = x) n",
        "exists l, forall x, x^3 = x <-> List.In x l",
        "exists l, forall x, x^2 <= 0 -> List.In x l",
        r"has_card (fun x => x^2 <= 0 \/ Rabs x = 2) 3",
        "has_card (fun x => x < x) 0",
        "has_zeros (fun x => x^3 * (x - 2)) (fun x => x^2 < 2) 3",
        r"forall x, x^2 = 4 <-> x = -2 \/ x = 2",
        "forall x, x^2 = 4 <-> List.In x (-2 :: 2 :: nil)%list",
        "Ensembles.Same_set R (fun x => x^2 < 4) (fun x => -2 < x < 2)",
        "Ensembles.Included R (fun x => x^2 < 4) (fun x => x < 3)",
        "forall x, (x + 1)^2 = x^2 + 2 * x + 1",
        "forall x, x^2 < 1 -> x > 1 -> False",
        "2^10 > 1000",
        r"exists x, x^3 = 2 /\ forall y, y^3 = 2 -> y = x",
        // Denials, and whole statements joined.
        "~ exists! x, x^2 = 2",
        "~ exists! x, x^2 < 1",
        "~ has_card (fun x => x^2 = 2) 3",
        "~ exists n, has_card (fun x => x > 0) n",
        "~ exists l, forall x, x^2 < 2 -> List.In x l",
        "(forall x, x^2 > 0) -> exists x, x^2 < 0",
        "(exists x, x^2 = 2) <-> (forall x, x^2 >= 0)",
        "(exists x, x^2 = -2) <-> (forall x, x^2 > 0)",
        r"~ ((exists x, x^2 = -2) \/ (forall x, x^2 > 0))",
        r"~ ((exists x, x^2 = 2) /\ ((forall x, x > 0) <-> ~ ~ exists x, x > 0))",
        r"forall x, x > 1 -> (exists y, y^2 < 0) \/ x > 0",
        // Functions.
        "forall x, Rabs (Rabs x - 1) <= 1/2 -> x <> 0",
        "forall x, Rmin x (1 - x) <= 1/2 <= Rmax x (1 - x)",
        "forall x, 0 < x -> x + / x >= 2",
        "forall x, x = 0 -> 1 / x = 0",
        "forall x, x / (1 - 1) = 0",
        "forall x, x <> 1 -> (x^2 - 1) / (x - 1) = x + 1",
        "forall x, x > 1 -> powerRZ x (-2) < 1 < powerRZ x 3",
        "forall x, x > INR 2 -> x^2 > INR 4",
        "1.414 < sqrt 2 < 1.415",
        "sqrt 2 + sqrt 3 < sqrt 10",
        "sqrt 2 * sqrt 3 = sqrt 6",
        "forall x, x^2 - 2 * sqrt 2 * x + 2 >= 0",
        "forall x, 0 <= x -> sqrt x <= (1 + x) / 2",
        "forall x, sqrt (x^2) = Rabs x",
        "forall x, x < 0 -> sqrt x = 0",
        "forall x, x >= 0 -> 1 / (sqrt (x + 1) + sqrt x) = sqrt (x + 1) - sqrt x",
        "forall x, Rabs (x / sqrt (x^2 + 1)) < 1",
        "forall x, Rmin (sqrt x) (sqrt (1 - x)) <= / sqrt 2",
        "forall x, x >= 0 -> sqrt x + sqrt (x + 2) < 2 * sqrt (x + 1)",
        "exists! x, sqrt (x + 2) = x",
        // Two points of one polynomial.
        "forall x y, x < y -> x^3 < y * y * y",
        "forall x y, -1 <= x -> x <= y -> y <= 1 -> y^3 - 3 * y <= x * (x^2 - 3)",
        "forall x y, 0 <= x < y -> x^2 < y^2",
        "forall x y, Rabs x <= 1 -> Rabs y <= 1 -> x > y -> x^3 - 3 * x < y^3 - 3 * y",
        "forall x y, x^3 + x = y^3 + y -> x = y",
        "forall x y, x <> y -> (x - 2)^3 <> (y - 2)^3",
        "forall x y, 0 < x -> 0 < y -> (x < y <-> x^2 < y^2)",
        "forall x y, 1 <= x -> x < y -> y <= 1 -> y^2 < x^2",
        "forall x y, 2 <= x -> x < y -> y <= 1 -> y^2 < x^2",
        "forall x y, x < 1 -> 1 <= y -> x^3 < y^3",
        "strict_increasing (fun x => x^5 + x)",
        // In the middle of a proof.
        "forall t, -1 <= sin t <= 1 -> (sin t)^2 <= 1",
        "forall t, (tan t)^2 - tan t + 1 > 0",
        "forall (f : nat -> R) n, (n > 0)%nat -> f n > 1 -> f (S n) < 0 -> f n ^ 2 > f n",
        "forall n, INR n ^ 2 + 1 > INR n",
        "forall n x, (x^n)^2 >= 2 * x^n - 1",
        "3 < PI -> PI^2 > 9",
        r"forall x y z, y < z /\ x^2 < 1 -> sin x < y -> Rabs x < 1",
        "forall x, (forall y, y > x -> y > 0) -> x^2 = 2 -> x <> 1",
        "forall x, Rabs x < 1 -> let y := x^2 in y * y <= y",
        r"forall x, x > 0 -> x < 1 \/ x^2 >= x. intros x H. destruct (Rlt_dec x 1); [left|right]",
        "forall x, x > 1 -> exp (x - 1) < exp (x^2 - 1). intros. apply exp_increasing",
        "forall x, x^2 < 1 -> x^3 < 1 /\\ True. intros. set (y := x^3). split; [|exact I]",
    ];
    assert_proved(STANDARD, &goals);
}

#[test]
fn every_kind_of_goal_is_proved_over_any_real_closed_field() {
    if !coq::available() {
        return;
    }
    let goals = [
        "exists x : F, (0 < x) && (x ^+ 2 == 2)",
        "exists2 x : F, x \\in `[1, 2] & root ('X^2 - 2) x",
        "exists! x : F, x ^+ 3 = 2",
        "forall x : F, (x ^+ 2 < 4) = (x \\in `](-2), 2[)",
        "forall x : F, (x ^+ 3 == x) = (x \\in [:: -1; 0; 1])",
        "[pred x : F | `|x| <= 1] =i `[(-1), 1]",
        "{subset `[0, 1] <= [pred x : F | x ^+ 2 <= x]}",
        "exists s : seq F, forall x, (x ^+ 3 == x) = (x \\in s)",
        "forall x : F, [|| x < 0, x ^+ 2 <= x | 1 < x] && ((x == 2) ==> (x != 3))",
        "forall x : F, [\\/ x < 0, x = 0 | 0 < x ^+ 3]",
        "forall x : F, Num.min x (1 - x) <= 2^-1 <= Num.max x (1 - x)",
        "forall x : F, 1 < x -> x ^- 2 < x^-1 < 1",
        "forall x : F, x / x = 0 -> x = 0",
        "forall x : F, Num.sqrt (x ^+ 2 + 1) > `|x|",
        "forall x : F, `|x| < 123456789012345678901%:R -> x / 123456789012345678901%:R < 1",
        "1 < Num.sqrt 2 :> F",
        "forall x : F, x \\is Num.pos -> x ^+ 3 \\is Num.nneg",
        "~ has_card (fun x : F => x ^+ 3 == x) 2",
        "has_card (fun x : F => `|x ^+ 2 - 2| == 1) 4",
        "nroots_where ('X^3 * ('X - 2) : {poly F}) (fun x => x ^+ 2 < 2) = 3%N",
        "{homo (fun x : F => x ^+ 3) : x y / x < y}",
        "{in `[0, +oo[ &, {mono (fun x : F => x ^+ 2) : x y / x <= y}}",
        "injective (fun x : F => x ^+ 3 + x)",
        "forall (p : {poly F}) x, 1 < p.[x] -> p.[x] < p.[x] ^+ 2",
        "forall (n : nat) (x : F), (0 < 1 :> int) -> (n < 3)%N -> `|x| < 1 -> x < 1",
        // Regions given by conditions.
        "ncroots ('X^5 - 'X : {poly F[i]}) (fun z => 1 / 2 < `|z| <= 1) = 4%N",
        "ncroots ('X^4 - 1 : {poly F[i]}) (fun z => (0 <= 'Re z) && (0 <= 'Im z)) = 2%N",
        "ncdistinct (('X^4 + 4) ^+ 2 : {poly F[i]})
           [pred z | (complex.Im z == complex.Re z) || (2 < `|z - 1|)] = 3%N",
        "ncroots ('X^3 - 1 : {poly F[i]}) (fun z => `|z - 1| < `|z + 1|) = 1%N",
        "ncroots ('X^3 - 'X : {poly F[i]})
           (fun z => [&& 0 <= 'Re z, 0 <= 'Im z & 'Re z + 'Im z <= 1]) = 2%N",
        r"has_card (fun z : F[i] => z ^+ 4 = 1 /\ ('Re z > 0 \/ 'Im z > 0)) 2",
        "forall z : F[i], z ^+ 3 + z + 3 = 0 -> 1 < `|z| < 2",
        r"forall z : F[i], z ^+ 3 = 1 -> 'Re z < 0 \/ `|z - 1| <= 0",
        "forall z : F[i], z ^+ 4 = 1 -> 0 < 'Im z -> 'Re z = 0",
        "forall z : F[i], 1 < `|z| -> `|z| < 2 -> z ^+ 3 != z",
        "ncroots ('X^4 - 1 : {poly F[i]}) (fun z => `|'Re z| + `|'Im z| == 1) = 4%N",
        "ncroots ('X^8 - 1 : {poly F[i]}) (fun z => `|complex.Im z| <= complex.Re z) = 3%N",
        "ncroots ('X^4 - 1 : {poly F[i]}) (fun z => z != 1) = 3%N",
        r"forall z : F[i], z ^+ 2 = -1 -> z = 'i \/ z = - 'i",
        "forall z : F[i], z ^+ 3 = z -> z != 0 -> 1 / 2 < `|z| < 2",
        r"exists z : F[i], z ^+ 3 = 1 /\ 'Re z < 0",
        r"exists! z : F[i], z ^+ 2 = -1 /\ 0 < 'Im z",
    ];
    assert_proved(ANY_FIELD, &goals);
}

#[test]
fn a_refusal_gives_the_term_and_the_cause() {
    if !coq::available() {
        return;
    }
    let standard = [
        ("forall x, x^2 < 4 -> x < 1", "false: it fails at"),
        (r"forall x, x < 0 \/ x^2 <> 2", "fails at 1.41421…, the root of x^2 - 2"),
        ("forall x, x / x = 1", "false: it fails at 0"),
        ("exists x, x^2 < 0", "false: it holds nowhere"),
        ("exists! x, x^2 = 2", "false: the number of solutions is 2"),
        ("has_card (fun x => x < 1) 0", "false: there are infinitely many solutions"),
        ("exists n, has_card (fun x : R => x = x) n", "infinitely many"),
        ("has_zeros (fun x => x^3) (fun x => x^2 < 1) 1", "the number of roots is 3"),
        ("~ exists! x, x^3 = 2", "false: the number of solutions is 1"),
        ("~ exists n, has_card (fun x => x^2 = 4) n", "false: the number of solutions is 2"),
        ("(forall y, y > 0 -> y^2 > 0) -> forall x, x^2 > 0", "false: it fails at 0"),
        ("(exists x, x^2 = 2) <-> (forall x, x^2 > 0)", "false: it fails at 0"),
        ("forall x, x > 0 -> sqrt 2 < 1.414", "rootcert: false."),
        ("forall x y, x < y -> x^2 < y^2", "where a polynomial rises and falls"),
        ("forall x y, x <= 1 -> 1 <= y -> x^3 < y^3", "not shown"),
        ("forall x, sin x = exp x", "it has two variables"),
        ("forall t, sin t <= 1", "(taking `sin t` for any number) false"),
        ("forall x y, x < y -> Rabs x < 1", "cannot use `x < y`. Without that the goal is false"),
        ("forall x y, x * x + y * y >= 0", "`y`: it would be a second variable, beside `x`"),
        ("forall x, x + sin x < 1", "`sin x`: it would be a second variable, beside `x`"),
        ("forall x, sqrt (1 + Rabs x) >= x - x", "`sqrt (1 + Rabs x)` as the root of a polynomial"),
        (
            "forall x, x > 0 -> exists y, y * y = x",
            "`x`: it would be a second variable, beside `y`",
        ),
        (r"exists x, x > 0 /\ forall y, y > x", "a quantifier of its own"),
        ("forall n, (n * n >= n)%nat", "about `nat`, which is neither `R` nor an `rcfType`"),
        ("exists n : Z, (n * n = 4)%Z", "about `Z`"),
    ];
    assert_outcomes(STANDARD, &standard);
    let any_field = [
        ("forall x : rat, 0 <= x ^+ 2", "about `rat`"),
        ("forall (K : realFieldType) (x : K), 0 <= x ^+ 2", "neither `R` nor an `rcfType`"),
        ("ncroots ('X^5 - 'X : {poly F[i]}) (fun z => 0 < `|z| <= 1) = 5%N", "roots is 4"),
        ("forall z : F[i], z ^+ 3 = z -> 0 < `|z| <= 1", "roots at which it fails is 1"),
        (r"exists z : F[i], z ^+ 2 = 1 /\ 0 < 'Im z", "false: it holds at no root"),
        ("ncroots ('X^4 - 1 : {poly F[i]}) (fun z => `|'Re z| < 1) = 3%N", "roots is 2"),
    ];
    assert_outcomes(ANY_FIELD, &any_field);
}

#[test]
fn a_printed_call_proves_its_own_goal_only() {
    if !coq::available() {
        return;
    }
    let goals = [
        ("exists x : F, x ^+ 2 = 2", "exists x : F, x ^+ 2 = -2"),
        ("forall x : F, `|x| < 1 -> x ^+ 2 < 1", "forall x : F, `|x| <= 1 -> x ^+ 2 < 1"),
        (
            "forall z : F[i], z ^+ 4 = 1 -> 0 < `|z| <= 1",
            "forall z : F[i], z ^+ 4 = 16 -> 0 < `|z| <= 1",
        ),
    ];
    let print = |(goal, _)| format!("Goal {goal}. rootcert_print. Qed.\n");
    let source = format!("{ANY_FIELD}\n{}End Goals.", goals.map(print).concat());
    let printed = coq::compile(coq::library_with_tactic(), &source);
    let calls: Vec<&str> = printed.out.split("rootcert ").skip(1).collect();
    assert_eq!(calls.len(), goals.len(), "{}", printed.err);
    let paste = |(&(true_goal, false_goal), call): (&(&str, &str), &str)| {
        [true_goal, false_goal].map(|goal| format!("Goal {goal}. rootcert {call} Qed."))
    };
    let scripts: Vec<String> = goals.iter().zip(calls).flat_map(paste).collect();
    let preamble = format!(r#"{ANY_FIELD} Set Rootcert Program "not-installed"."#);
    for pair in outcomes(&preamble, &scripts).chunks(2) {
        let refused = pair[1].as_ref().is_err_and(|e| e.contains("does not prove this goal"));
        assert!(pair[0].is_ok() && refused, "{pair:?}");
    }
}

/// The term in Coq's words. Its divisions become those that give 0 for the divisor 0.
fn spell_term(term: &mut Term, numbers: &str) -> String {
    let standard = numbers == "R";
    let power = if standard { "^" } else { "^+" };
    match term {
        Term::Polynomial(p) => {
            let monomial = |(k, c)| format!("({c}) * x {power} {k}");
            format!("({})", p.iter().enumerate().map(monomial).collect::<Vec<_>>().join(" + "))
        }
        Term::Unary(operator, a) => match (*operator, spell_term(a, numbers)) {
            ("abs", a) if standard => format!("(Rabs {a})"),
            ("abs", a) => format!("(`|{a}|)"),
            ("-", a) => format!("(- {a})"),
            (_, a) => format!("({a} {power} 2)"),
        },
        Term::Binary(operator, parts) => {
            let [a, b] = parts.each_mut().map(|part| spell_term(part, numbers));
            match *operator {
                "/" | "div0" => {
                    *operator = "div0";
                    format!("({a} / {b})")
                }
                "min" | "max" => {
                    format!("({}{operator} {a} {b})", if standard { "R" } else { "Num." })
                }
                _ => format!("({a} {operator} {b})"),
            }
        }
    }
}

fn spell(statement: &mut Statement, numbers: &str) -> String {
    match statement {
        Statement::Compare(relation, sides) => {
            let [a, b] = sides.each_mut().map(|side| spell_term(side, numbers));
            format!("({a} {} {b})", relation.replace("!=", "<>"))
        }
        Statement::Not(part) => format!("(~ {})", spell(part, numbers)),
        Statement::Join(word, parts) => {
            let [a, b] = parts.each_mut().map(|part| spell(part, numbers));
            format!("({a} {} {b})", word.replace("and", r"/\").replace("or", r"\/"))
        }
    }
}

#[test]
fn the_tactic_decides_random_formulas_as_z3_does() {
    if !coq::available() || !require("z3") {
        return;
    }
    let mut rng = fastrand::Rng::with_seed(14);
    for (preamble, numbers) in [(STANDARD, "R"), (ANY_FIELD, "F")] {
        // Each goal comes with the answer of Z3 that makes it true.
        let (mut questions, mut goals) = (String::new(), Vec::new());
        for _ in 0..30 {
            let mut statement = Statement::random(&mut rng, 2);
            let text = spell(&mut statement, numbers);
            let [holds, fails] = statement.smt();
            for (quantifier, asserted, answer) in
                [("forall", fails, "unsat"), ("exists", holds, "sat")]
            {
                questions += &format!(
                    "(declare-const x Real) (assert {asserted}) \
                     (check-sat-using (try-for qfnra 10000)) (reset)\n"
                );
                goals.push((format!("{quantifier} x : {numbers}, {text}"), answer));
            }
        }
        let answers = run(Command::new("z3").arg("-in"), questions.as_bytes()).out;
        assert_eq!(answers.lines().count(), goals.len(), "{answers}");
        let decided = goals.iter().zip(answers.lines()).filter(|(_, answer)| *answer != "unknown");
        let rows: Vec<(&str, &str)> = decided
            .map(|((goal, proves), answer)| {
                (&**goal, if answer == *proves { "" } else { "false: " })
            })
            .collect();
        let proved = rows.iter().filter(|(_, message)| message.is_empty()).count();
        println!("{numbers}: {proved} true and {} false", rows.len() - proved);
        assert!(proved >= 15 && rows.len() - proved >= 15);
        assert_outcomes(preamble, &rows);
    }
}
