//! Input as people paste it: read as the plain form, or refused for a named cause.

mod common;

use common::known::ratio;
use common::{cases, command, run};
use rootcert::{BigRational, Complex, ErrorKind, Order, Polynomial, ReadOptions, Region};
use serde_json::Value;

fn plain(text: &str) -> Polynomial {
    text.parse().unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn listed(text: &str) -> Result<Polynomial, rootcert::Error> {
    Polynomial::read(text, ReadOptions::default().order(Order::HighestFirst))
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// The polynomial of the certificate for a file with these bytes, or the error.
fn through_a_file(bytes: &[u8], flags: &[&str]) -> Result<Value, String> {
    let done = run(command().args(["count", "-f", "-", "--cert", "-"]).args(flags), bytes);
    assert!(done.status == 0 || done.status == 2, "{}", done.err);
    if done.status == 0 { Ok(done.json()["polynomial"].take()) } else { Err(done.err) }
}

#[test]
fn the_sample_spellings() {
    for case in cases("spellings.jsonl") {
        let text = case["text"].as_str().unwrap();
        let bytes = match case["encoding"].as_str() {
            Some("utf-16") => utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            Some(_) => format!("\u{feff}{text}").into_bytes(),
            None => text.into(),
        };
        let flags: Vec<&str> =
            case["flags"].as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        let read = through_a_file(&bytes, &flags);
        match case["same_as"].as_str() {
            Some(same) => {
                assert_eq!(read, Ok(through_a_file(same.as_bytes(), &[]).unwrap()), "{case}")
            }
            None => assert!(read.unwrap_err().contains(case["error"].as_str().unwrap()), "{case}"),
        }
    }
}

#[test]
fn encodings() {
    let expected = Ok(serde_json::json!(["-3", "0", "2"]));
    let text = "2·x² − 3\r\n";
    let wide =
        |unit: fn(u32) -> [u8; 4]| text.chars().map(u32::from).flat_map(unit).collect::<Vec<u8>>();
    let files = [
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        wide(u32::to_le_bytes),
        wide(u32::to_be_bytes),
        b"# polyn\xf4me\r2\xb7x\xb2\xa0\x96 3\r\x1a".to_vec(),
    ];
    for bytes in files {
        assert_eq!(through_a_file(&bytes, &[]), expected, "{bytes:?}");
    }
    // In code page 850 this is x², and in Windows-1252 a name of two letters.
    assert!(through_a_file(b"x\xfd - 1", &[]).unwrap_err().contains("unknown encoding"));
}

#[test]
fn arithmetic_has_its_usual_meaning() {
    let real =
        |c: &[(i32, i32)]| Polynomial::new(c.iter().map(|&(top, bottom)| ratio(top, bottom)));
    assert_eq!(
        plain("-x^2^3/4/2 - -3 - 1 - 1"),
        real(&[(1, 1), (0, 1), (0, 1), (0, 1), (0, 1), (0, 1), (0, 1), (0, 1), (-1, 8)])
    );
    assert_eq!(plain("2^-2x - 0.1 + (x-x)^0 - 0^0"), real(&[(-1, 10), (1, 4)]));
    assert_eq!(plain("1 - x/2(1 - x/3(1 - x))"), real(&[(1, 1), (-1, 2), (1, 6), (-1, 6)]));
    assert_eq!(plain("(x^3 + 1)(x^3 - 1) - x^6 + 0(x+1)"), real(&[(-1, 1)]));
    let coefficients =
        [Complex::new(ratio(0, 1), ratio(4, 5)), Complex::new(ratio(1, 2), ratio(-1, 2))];
    assert_eq!(plain("4/5i + x/(1+i)"), Polynomial::new(coefficients));
}

/// A random expression, and its value at `x`.
fn expression(
    rng: &mut fastrand::Rng,
    depth: u32,
    x: &Complex<BigRational>,
) -> (String, Complex<BigRational>) {
    if depth == 0 {
        let n = rng.i32(0..5);
        let leaves = [
            ("x".to_owned(), x.clone()),
            ("i".to_owned(), Complex::i()),
            (format!("({n}/3)"), ratio(n, 3).into()),
        ];
        return leaves[rng.choice([0, 0, 1, 2, 2]).unwrap()].clone();
    }
    let (shallower, k) = (rng.u32(..depth), rng.u32(0..4));
    let ((a, u), (b, v)) = (expression(rng, depth - 1, x), expression(rng, shallower, x));
    match rng.u8(..6) {
        0 => (format!("({a})*({b})"), u * v),
        1 => (format!("({b})({a})/7"), u * v / ratio(7, 1)),
        2 => (format!("(-({a}))^{k}"), (-u).powu(k)),
        3 => (format!("{b} - ({a})"), v - u),
        _ => (format!("{a} + {b}"), u + v),
    }
}

#[test]
fn expansion_agrees_with_evaluation_and_printing_reads_back() {
    let (mut rng, x) = (fastrand::Rng::with_seed(6), Complex::new(ratio(7, 2), ratio(-5, 1)));
    for _ in 0..2000 {
        let (text, value) = expression(&mut rng, 6, &x);
        let p = plain(&format!("{text} + 0x"));
        let horner =
            p.coefficients().iter().rev().fold(Complex::from(ratio(0, 1)), |high, c| high * &x + c);
        assert_eq!(horner, value, "{text}");
        assert_eq!(plain(&p.to_string()), p);
    }
}

#[test]
fn other_notations() {
    let same: &[(&str, &[&str])] = &[
        (
            "x^2 - x/2 + 3",
            &[
                "Poly(t**2 - t/2 + 3, t, domain='QQ')",
                "Eq(x**2 + 3, x/2)",
                ">>> 3.0 - 0.5 x + 1.0 x**2",
                "3.0 - 0.5·x + 1.0·x²",
                "Polynomial([ 3. , -0.5,  1. ], domain=[-1.,  1.], window=[-1.,  1.], symbol='x')",
                "np.poly1d([1, -0.5, 3])",
                "p = x.^2 - 0.5.*x + ...\n  3; % from MATLAB",
                "ans =\n\nx^2 - x/2 + 3",
                "Polynomial(3//1 - 1//2*x + x^2)",
                "%12 = x^2 - 5.0000000 E-1*x + 3 \\\\ from PARI",
                "Polrev([3, -1/2, 1])",
                "Out[4]= 3 - 5.`20*^-1 \\[Lambda] + \\[Lambda]^2 == 0 (* Mathematica *)",
                "f[x_] := x^2 - x/2 + 3",
                "\"(x::real)\\<^sup>2 - 1 / 2 * x + 3\"",
                "[:3, - (1 / 2), 1:]",
                "\\[ p(x) = x^{2} - \\tfrac12 \\cdot x + 3 \\]",
                "\\begin{align*} \\lambda_{1}^2 &- \\frac{\\lambda_1}{2} \\\\ &+ \\left(1+2\\right) \\end{align*}",
                "y = 𝑥² – ½𝑥 + 3×10⁰ + 0𝑥.",
                "x₁^2\u{a0}−\u{200b}x₁÷2 + 3_000e-3,",
            ],
        ),
        (
            "x^2 + 2*i*x - i",
            &[
                "x^2 + 2ix - i",
                "ω^2 + 2jω - j",
                "z^2 + 2\\mathrm{i}z - \\imath",
                "x^2 + 2*%i*x - \\<i>",
            ],
        ),
        ("x^2 - x - 1", &["x^2 = x + 1", "x(x - 1) = 1", "-x = 1 - x^2"]),
        ("x - 3", &["x = 3"]),
    ];
    for (expected, spellings) in same {
        for text in *spellings {
            assert_eq!(plain(text), plain(expected), "{text}");
        }
    }
}

#[test]
fn lists() {
    let spellings = [
        "1 0 -1/2",
        "{1, 0, -1/2}",
        "[1; 0; -.5];",
        "(0, 1,0,-0.5,)",
        "array([ 1. ,  0. , -0.5])",
        "p = [1 0 1/2 - 1]",
        "1\t0\t-5E-1",
        "1,\r\n0,\r\n-1/2",
    ];
    for text in spellings {
        assert_eq!(listed(text), Ok(plain("x^2 - 1/2")), "{text}");
        assert!(
            text.parse::<Polynomial>().unwrap_err().to_string().contains("needs --highest-first"),
            "{text}"
        );
    }
    for text in ["[1. +2.j, 0.-1.j]", "1.0 + 2.0i   0.0 - 1.0i", "{1 + 2 I, -I}", "1+2im\n-1im"] {
        assert_eq!(listed(text), Ok(plain("(1+2i)x - i")), "{text}");
    }
    assert_eq!(listed("[1. +2.j 3. +0.j]"), Ok(plain("(1+2i)x + 3")));
    assert_eq!(listed("1.0e+03 *\n 0.001 0.5"), Ok(plain("x + 500")));
    let refused = [
        ("1,5; 2,5", "two kinds of separator"),
        ("1,5 -2,5", "two kinds of separator"),
        ("1,5\n2,5", "two kinds of separator"),
        ("1,,2", "an entry is missing"),
        ("1,2,", "is an entry missing"),
        ("1;2;;\r\n", "is an entry missing"),
        ("1\n#N/A\n2", "a spreadsheet's error"),
        ("1, 2, #DIV/0!, 3", "a spreadsheet's error"),
        ("[1 +2i 3]", "a new entry, or the imaginary part"),
        ("[:1, 2:]", "the other order"),
        ("[]", "no coefficients"),
    ];
    for (text, cause) in refused {
        assert!(listed(text).unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn what_is_ambiguous_is_refused_at_its_place() {
    let refused = [
        ("x2 - 5x + 6", "x", "for a power write x^2"),
        ("(x+1)2", "2", "an operator is missing"),
        ("x^2 - 1\nx + 1", "x", "before this line"),
        ("x[2]^2 - 1", "[", "an index"),
        ("x(2) + 1", "(", "an index"),
        ("2\\frac{1}{2}x", "\\frac", "a mixed number"),
        ("1½x", "½", "an operator is missing"),
        ("j^2 - 2", "j", "the imaginary unit"),
        ("e^2 - 2e+1", "2e+1", "a power of ten, or the variable"),
        ("x^2 - pi", "pi", "must be rational"),
        ("x^2 + O(x^3)", "O", "two variables"),
        ("x^5 + ... + 1", ".", "an ellipsis"),
        ("x^2 % 3", "%", "a remainder"),
        ("x // 2", "/", "only as the bar"),
        ("2^x", "x", "in an exponent"),
        ("(x+1)⁻¹", "(x+1)", "needs --poles or --zeros"),
        ("x/(1-1)", "(1-1)", "division by zero"),
        ("0^-1", "0", "division by zero"),
        ("(x+1]", "]", "closes none"),
        ("3(x+1", "(", "never closed"),
        ("x +", "+", "something is missing"),
        ("x + * 2", "*", "is missing before this"),
        ("x > 1", ">", "an inequality"),
        ("Poly(x**2 + 1, x, modulus=2)", "modulus=2", "changes the polynomial"),
        ("Polynomial([1, 2], domain=[5, 5])", "domain=[5, 5]", "changes the polynomial"),
    ];
    for (text, place, cause) in refused {
        let error = text.parse::<Polynomial>().unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(&text[error.span().unwrap()], place, "{text}");
    }
}

#[test]
fn regions() {
    let same = [
        ("]0,1]", "(0,1]"),
        (" [ 0.5 ; ∞ [ ", "[1/2,inf)"),
        ("[-oo, +Infinity]", "real"),
        ("(−\\infty,1e-2]", "(-inf,1/100]"),
        ("ℝ", "real"),
        ("Left", "left"),
        ("half:0,-I", "right"),
        ("DISK: 1/2 - 3j , 2", "disc:1/2-3i,2"),
        ("rect:-i,4/5i", "rect:-i,4/5*i"),
    ];
    for (text, plain) in same {
        assert_eq!(text.parse::<Region>().unwrap().to_string(), plain);
    }
    let refused = [
        ("(1,0)", "reversed"),
        ("(inf,0)", "reversed"),
        ("rect:1+i,0", "reversed"),
        ("disc:0,-1", "negative"),
        ("disc:0,i", "must be real"),
        ("half:1,1", "equal"),
        ("[0,5;1,5]", "decimal mark"),
        ("(0,a)", "a number is needed"),
        ("(0)", "two numbers"),
        ("[", "ends with"),
        ("ball:0,1", "not a region"),
    ];
    for (text, cause) in refused {
        assert!(text.parse::<Region>().unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn what_is_too_large_is_refused_and_the_flag_is_named() {
    let primes =
        (1..40_000).map(|k| format!("x^{k}/{}", 1_000_003 + k)).collect::<Vec<_>>().join("+");
    let refused = [
        ("x^999999999999", "--max-degree"),
        ("(x+1)^99999999", "--max-degree"),
        ("(x+1)^20000 * x^999999", "--max-degree"),
        ("9^9^9^9", "--max-digits"),
        ("1e999999999999999999999 x", "--max-digits"),
        ("(x+1)^999999", "--max-size"),
        (&primes, "--max-size"),
        (&"(".repeat(1_000_001), "--max-depth"),
    ];
    for (text, flag) in refused {
        let error = text.parse::<Polynomial>().unwrap_err();
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains(flag), "{error}");
    }
    let raised = Polynomial::read("x^1000001", ReadOptions::default().max_degree(2_000_000));
    assert_eq!(raised.unwrap().degree(), Some(1_000_001));
}

#[test]
fn what_users_bring_is_within_the_limits() {
    let dense: Vec<String> = (0..=100_000).map(|k| format!("{}.25*x^{k}", k % 97)).collect();
    assert_eq!(plain(&dense.join(" - ")).degree(), Some(100_000));
    assert_eq!(plain(&format!("x - 1{}", "0".repeat(1_000_000))), plain("x - 10^1000000"));
    let horner = plain(&format!("{}1{}", "1 - x*(".repeat(10_000), ")".repeat(10_000)));
    assert_eq!(horner, Polynomial::new((0..=10_000).map(|k| ratio(1 - 2 * (k % 2), 1))));
}
