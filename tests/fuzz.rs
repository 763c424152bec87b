//! A short seeded run of the fuzz targets, on mutations of valid input.

mod common;
#[path = "../fuzz/src/lib.rs"]
mod targets;

use common::known::{Known, every_method};
use fastrand::Rng;
use serde_json::{Value, json};

/// `ROOTCERT_FUZZ_SEED` asks for another run.
fn seeded() -> Rng {
    Rng::with_seed(std::env::var("ROOTCERT_FUZZ_SEED").map_or(7, |seed| seed.parse().unwrap()))
}

fn fuzz_reader(samples: &[String]) {
    let pieces: Vec<&str> = "0 1 99 . e - + * / ^ ( ) [ ] { } [: :] , ; = ! # % \\ \\frac \\[ \\< _ ' ² ⁻ λ i x \n \u{feff} ... :: Poly( disc: inf"
        .split(' ')
        .chain([" "])
        .collect();
    let (mut rng, mut accepted) = (seeded(), 0);
    for _ in 0..20_000 {
        let mut text: Vec<char> = rng.choice(samples).unwrap().chars().collect();
        for _ in 0..rng.u8(1..4) {
            let start = rng.usize(..=text.len());
            let end = text.len().min(start + rng.choice([0, 0, 1, 3, 99]).unwrap());
            text.splice(start..end, rng.choice(&pieces).unwrap().chars().take(rng.usize(..9)));
        }
        accepted += usize::from(targets::read(&String::from_iter(text)));
    }
    assert!((500..15_000).contains(&accepted), "{accepted} texts were accepted");
}

#[test]
fn the_expression_reader() {
    let texts = common::cases("spellings.jsonl")
        .into_iter()
        .map(|case| case["text"].as_str().unwrap().to_owned());
    fuzz_reader(
        &texts.chain(["(0,1]", "rect:0,1+i", "Eq(x, 1)"].map(String::from)).collect::<Vec<_>>(),
    );
}

#[test]
fn the_pol_reader() {
    let files = [
        "dri 0 2 -2 0 1",
        "! comment\nscq\n0\n3\n2\n0 1 2 3 4\n3 1 1 0 1\n",
        "Degree=2;\nReal;\nSparse;\n2 1.5e3\n0 -1/3\n",
        "Monomial; Degree = 1;\n1 2 3 4",
    ];
    fuzz_reader(&files.map(String::from));
}

/// The places of all values in a document.
fn places(value: &Value, place: String, all: &mut Vec<String>) {
    match value {
        Value::Array(list) => list
            .iter()
            .enumerate()
            .for_each(|(k, inner)| places(inner, format!("{place}/{k}"), all)),
        Value::Object(keys) => {
            keys.iter().for_each(|(key, inner)| places(inner, format!("{place}/{key}"), all))
        }
        _ => {}
    }
    all.push(place);
}

/// Changes one value a little, or replaces it by the one at the same place in another certificate.
fn mutate(rng: &mut Rng, file: &mut Value, other: &Value) {
    let mut all = Vec::new();
    places(file, String::new(), &mut all);
    let place = rng.choice(all).unwrap();
    let target = file.pointer_mut(&place).unwrap();
    match (&mut *target, other.pointer(&place), rng.u8(..3)) {
        (_, Some(theirs), 0) => *target = theirs.clone(),
        (Value::Bool(flag), ..) => *flag = !*flag,
        (Value::Number(_), ..) => *target = json!(rng.u8(..4)),
        (Value::String(text), _, 1) => {
            *text = text.strip_prefix('-').map_or(format!("-{text}"), String::from)
        }
        (Value::String(text), ..) => {
            *text = format!("{}{}", rng.i8(-4..=4), rng.choice(["", "", "/2"]).unwrap())
        }
        (Value::Array(list), _, choice) if !list.is_empty() => {
            let (j, k) = (rng.usize(..list.len()), rng.usize(..list.len()));
            if choice == 1 { drop(list.remove(j)) } else { list.insert(j, list[k].clone()) }
        }
        _ => *target = rng.choice([json!(null), json!([]), json!(["0"])]).unwrap(),
    }
}

fn fuzz_checker(rng: &mut Rng, texts: &[String], rounds: usize) {
    let files: Vec<Value> = texts.iter().map(|text| serde_json::from_str(text).unwrap()).collect();
    let mut changed_statements = 0;
    for _ in 0..rounds {
        let [original, other] = [(); 2].map(|()| rng.choice(&files).unwrap());
        let mut file = original.clone();
        (0..rng.u8(1..3)).for_each(|_| mutate(rng, &mut file, other));
        let changed =
            ["polynomial", "region", "claim"].iter().any(|key| file.get(key) != original.get(key));
        changed_statements += usize::from(targets::check(&file.to_string()) && changed);
    }
    assert!(
        changed_statements > rounds / 100,
        "only {changed_statements} new statements were accepted"
    );
}

#[test]
fn the_checker_accepts_only_what_is_true() {
    let mut rng = seeded();
    let worked = common::worked_certificates()
        .into_iter()
        .map(|path| std::fs::read_to_string(path).unwrap());
    let mut texts: Vec<String> = worked.filter(|text| text.len() < 3000).collect();
    for draw in [Known::on_interval, Known::in_complex_region].repeat(40) {
        let (p, region) = draw(&mut rng).question();
        let (_, options) = rng.choice(every_method(&region)).unwrap();
        texts.push(rootcert::count(&p, &region, options).unwrap().certificate.to_json());
        texts.push(rootcert::isolate(&p, &region, None).unwrap().certificate.to_json());
    }
    fuzz_checker(&mut rng, &texts, 20_000);
}

#[test]
fn the_formula_reader() {
    let samples = [
        "0 < x <= 2, x != 1",
        r"~ (|x - 1| > 2 /\ min x 1 = 0) \/ 1/x >= max(x, 2)",
        "x > 0 -> not (x < 1 <-> abs(x) = 2)",
        "1 <= |z - i| <= 2 or |arg z| < pi/4",
        "polygon:0,2,1+i,2+2i,2i",
    ];
    let pieces: Vec<&str> =
        r"0 1 x z i . - + / ( ) , | || < = > ! ~ & : :: -> /\ and or not abs min arg Im pi"
            .split(' ')
            .chain([" "])
            .collect();
    let (mut rng, mut accepted) = (seeded(), 0);
    for _ in 0..20_000 {
        let mut text = rng.choice(samples).unwrap().to_owned();
        for _ in 0..rng.u8(1..3) {
            let start = rng.usize(..=text.len());
            text.replace_range(
                start..text.len().min(start + rng.usize(..4)),
                rng.choice(&pieces).unwrap(),
            );
        }
        targets::read(&text);
        accepted += usize::from(text.parse::<rootcert::Formula>().is_ok());
    }
    assert!(accepted > 300, "{accepted} texts were accepted");
}

#[test]
fn the_checker_accepts_only_what_is_true_of_formulas() {
    let mut rng = seeded();
    let worked = common::formula_certificates()
        .into_iter()
        .map(|path| std::fs::read_to_string(path).unwrap());
    let mut texts: Vec<String> = worked.collect();
    for region in ["real", "[-1,2)"].repeat(10) {
        let formula = common::formula::Statement::random(&mut rng, 1).text().parse().unwrap();
        texts.push(
            rootcert::solve(&formula, &region.parse().unwrap(), None)
                .unwrap()
                .certificate
                .to_json(),
        );
    }
    fuzz_checker(&mut rng, &texts, 20_000);
}

#[test]
fn the_checker_accepts_only_what_is_true_of_families() {
    let worked = common::parameter_certificates().into_iter();
    let texts: Vec<String> = worked.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    fuzz_checker(&mut seeded(), &texts, 4000);
}

#[test]
fn the_checker_accepts_only_what_is_true_of_square_roots() {
    let worked = common::surd_certificates().into_iter();
    let texts: Vec<String> = worked.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    fuzz_checker(&mut seeded(), &texts, 6000);
}

#[test]
fn the_reader_of_square_roots() {
    let samples = ["x^2 - sqrt(2)*x + 3^(1/2)", r"\frac{x}{\sqrt{8}} = √2", "[1 Sqrt[6] 2^-0.5]"];
    let pieces: Vec<&str> =
        r"0 2 x i . - + / ^ ( ) [ ] { } , = √ sqrt \sqrt ^(1/2)".split(' ').chain([" "]).collect();
    let (mut rng, mut accepted) = (seeded(), 0);
    for _ in 0..5000 {
        let mut text: Vec<char> = rng.choice(samples).unwrap().chars().collect();
        for _ in 0..rng.u8(1..3) {
            let start = rng.usize(..=text.len());
            let end = text.len().min(start + rng.usize(..4));
            text.splice(start..end, rng.choice(&pieces).unwrap().chars());
        }
        accepted += usize::from(targets::surds::read(&String::from_iter(text)));
    }
    assert!(accepted > 200, "{accepted} texts were accepted");
}
