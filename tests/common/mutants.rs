//! Seeded mutants of the worked certificates, each with the verdict of `rootcert-check`.
//!
//! A proved checker must accept whatever the Rust checker does, so the accepted mutants matter most.
//! To get many, far from what the generator writes, some changes keep the meaning, a wrong number in
//! a claim is put right, and accepted mutants are changed again.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use num_rational::BigRational;
use serde_json::{Value, json};

pub struct Mutant {
    /// The name of the file in `certificates`, without `.json`.
    pub original: String,
    pub json: Value,
    pub accepted: bool,
}

/// Mutants of each worked certificate, until at least `accepted` are accepted, in equal shares. No
/// two are equal, and none equals a worked certificate.
pub fn mutants(seed: u64, accepted: usize) -> Vec<Mutant> {
    mutants_of(&super::worked_certificates(), seed, accepted)
}

/// The same for the certificates in `paths`.
pub fn mutants_of(paths: &[PathBuf], seed: u64, accepted: usize) -> Vec<Mutant> {
    let read = |path| serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let originals: Vec<Value> = paths.iter().map(read).collect();
    let share = accepted.div_ceil(originals.len());
    let mut seen: HashSet<String> = originals.iter().map(Value::to_string).collect();
    let (mut rng, mut all) = (Rng::with_seed(seed), Vec::new());
    for (path, original) in paths.iter().zip(&originals) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let mut parents = vec![original.clone()];
        for attempt in 0.. {
            if parents.len() > share {
                break;
            }
            assert!(attempt < 1000 * share, "too few mutants of {name} are accepted");
            let mut json = rng.choice(&parents).unwrap().clone();
            for _ in 0..rng.choice([1, 1, 1, 2]).unwrap() {
                let donor = rng.choice(&originals).unwrap();
                mutate(&mut rng, &mut json, donor);
            }
            let accepted = judge(&mut json);
            if seen.insert(json.to_string()) {
                parents.extend(accepted.then(|| json.clone()));
                all.push(Mutant { original: name.to_owned(), json, accepted });
            }
        }
    }
    all
}

/// Writes the accepted mutants to `folder`, for `rootcert export`, and gives their paths in order.
pub fn save_accepted(mutants: &[Mutant], folder: &Path) -> Vec<PathBuf> {
    let save = |(k, mutant): (usize, &Mutant)| {
        let path = folder.join(format!("{}-{k}.json", mutant.original));
        std::fs::write(&path, mutant.json.to_string()).unwrap();
        path
    };
    mutants.iter().filter(|mutant| mutant.accepted).enumerate().map(save).collect()
}

/// Whether the checker accepts the file, once any number that it corrects is put in the claim.
fn judge(file: &mut Value) -> bool {
    let Err(error) = rootcert_check::check(&file.to_string()) else { return true };
    match correction(&error.to_string()) {
        Some((key, number)) if file["claim"][key] != number => {
            file["claim"][key] = number.into();
            judge(file)
        }
        _ => false,
    }
}

fn correction(message: &str) -> Option<(&str, u64)> {
    let (key, rest) = message.split_once("claim.")?.1.split_once(": the witness gives ")?;
    Some((key, rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?))
}

/// The JSON pointers of everything in `value`, itself included.
fn places(value: &Value, place: String, all: &mut Vec<String>) {
    match value {
        Value::Array(list) => {
            list.iter().enumerate().for_each(|(k, v)| places(v, format!("{place}/{k}"), all))
        }
        Value::Object(keys) => {
            keys.iter().for_each(|(k, v)| places(v, format!("{place}/{k}"), all))
        }
        _ => {}
    }
    all.push(place);
}

/// One change. `donor` is another certificate, whose parts may be grafted on.
fn mutate(rng: &mut Rng, file: &mut Value, donor: &Value) {
    let mut everywhere = Vec::new();
    for key in ["polynomial", "region", "claim", "witness"] {
        places(&file[key], format!("/{key}"), &mut everywhere);
    }
    // Numbers from the same file make ends meet and put samples on cuts.
    let numbers = everywhere.iter().filter_map(|place| rational(file.pointer(place)?));
    let familiar = rng.choice(numbers.collect::<Vec<_>>()).unwrap_or_default();
    let place = rng.choice(everywhere).unwrap();
    let target = file.pointer_mut(&place).unwrap();
    match (&mut *target, donor.pointer(&place), rng.u8(..8)) {
        (_, Some(theirs), 0) => *target = theirs.clone(),
        (Value::Bool(flag), ..) => *flag = !*flag,
        (Value::Number(_), ..) => *target = json!(rng.u8(..5)),
        (Value::String(_), ..) => *target = near(rng, target, familiar),
        (Value::Array(list), _, 1..=5) => edit_list(rng, list, familiar),
        (Value::Object(keys), _, 1) => {
            let key = rng.choice(keys.keys().cloned().collect::<Vec<_>>()).unwrap_or_default();
            keys.remove(&key);
        }
        (Value::Object(_), _, 2) => *target = Value::Null,
        _ => scale(target, &rng.choice(["-1", "2", "3", "1/2", "-2/3"]).unwrap().parse().unwrap()),
    }
}

fn rational(value: &Value) -> Option<BigRational> {
    value.as_str()?.parse().ok()
}

/// Another number or word that could stand where `value` does.
fn near(rng: &mut Rng, value: &Value, familiar: BigRational) -> Value {
    const WORDS: [&[&str]; 6] = [
        &["re", "im"],
        &[">", ">=", "<", "<=", "!=", "="],
        &["-inf", "inf"],
        &["and", "or", "->", "<->"],
        &["+", "-", "*", "/", "div0", "min", "max"],
        &["neg", "abs"],
    ];
    let small = BigRational::new(rng.i32(-4..=4).into(), rng.choice([1, 1, 2, 7]).unwrap().into());
    let Some(x) = rational(value) else {
        let words = WORDS.iter().find(|words| words.iter().any(|word| value == word));
        return match words {
            Some(words) if rng.bool() => json!(rng.choice(*words)),
            _ => json!(small.to_string()),
        };
    };
    let tiny = &small / BigRational::from_integer((1_u128 << rng.u32(2..80)).into());
    let changed = match rng.u8(..12) {
        0 => return json!(rng.choice(WORDS[2])),
        1 => return json!([x.to_string(), small.to_string()]),
        2 => return json!(format!("{}/{}", x.numer() * 3, x.denom() * 3)),
        3 => -x,
        4 | 5 => familiar,
        6 => small,
        7 => x * small,
        8 | 9 => x + small,
        _ => x + tiny,
    };
    json!(changed.to_string())
}

fn edit_list(rng: &mut Rng, list: &mut Vec<Value>, familiar: BigRational) {
    if list.is_empty() {
        return list.push(json!(familiar.to_string()));
    }
    let (j, k) = (rng.usize(..list.len()), rng.usize(..list.len()));
    match rng.u8(..4) {
        0 => drop(list.remove(j)),
        1 => list.swap(j, k),
        2 if list[k].is_string() => list.insert(k + rng.usize(..2), near(rng, &list[k], familiar)),
        _ => list.insert(j, list[k].clone()),
    }
}

/// Multiplies every number within `value`. Many parts matter only up to such a factor.
fn scale(value: &mut Value, factor: &BigRational) {
    match (rational(value), value) {
        (Some(x), value) => *value = json!((x * factor).to_string()),
        (_, Value::Array(list)) => list.iter_mut().for_each(|inner| scale(inner, factor)),
        (_, Value::Object(keys)) => keys.values_mut().for_each(|inner| scale(inner, factor)),
        _ => {}
    }
}
