//! Print-outs with what they mean, in the form of `tests/cases/pasted.jsonl`.

use rootcert::{Error, Order, Polynomial, ReadOptions, Reading, Roots};
use serde_json::Value;

pub fn flags(case: &Value) -> Vec<&str> {
    case["flags"].as_array().into_iter().flatten().filter_map(Value::as_str).collect()
}

pub fn read(case: &Value) -> Result<Reading, Error> {
    let with = |options: ReadOptions, flag| match flag {
        "--highest-first" => options.order(Order::HighestFirst),
        "--lowest-first" => options.order(Order::LowestFirst),
        "--poles" => options.roots(Roots::Poles),
        "--zeros" => options.roots(Roots::Zeros),
        "--matrix" => options.roots(Roots::Eigenvalues),
        _ => panic!("{flag} is not a flag of the reader"),
    };
    let options = flags(case).into_iter().fold(ReadOptions::default(), with);
    Reading::new(case["text"].as_str().unwrap(), options)
}

/// Whether the polynomial is `same_as`, up to a constant factor.
pub fn is_meant(p: &Polynomial, case: &Value) -> bool {
    let monic = |p: &Polynomial| {
        let all = p.coefficients();
        Polynomial::new(all.iter().map(|c| c / all.last().unwrap()))
    };
    monic(p) == monic(&case["same_as"].as_str().unwrap().parse().unwrap())
}
