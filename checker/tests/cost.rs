//! A fuzz test for cost: however a certificate is inflated, what the checker allocates stays in
//! proportion to its limit on work. Allocation stands in for time, as it does not vary between runs.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use fastrand::Rng;
use rootcert_check::{ErrorKind, Limits, check_within};
use serde_json::{Value, json};

/// Every byte that was ever asked for, and 32 more for each request.
static ALLOCATED: AtomicU64 = AtomicU64::new(0);

struct Counting;

// SAFETY: every request is passed to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.fetch_add(layout.size() as u64 + 32, Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Lengthens about one in `rarity` of the numbers and lists.
fn inflate(random: &mut Rng, value: &mut Value, rarity: u8) {
    let is_chosen = random.u8(..rarity) == 0;
    match value {
        Value::String(text) if is_chosen && text.ends_with(|c: char| c.is_ascii_digit()) => {
            let length = 1 << random.u32(..12);
            text.extend((0..length).map(|_| random.digit(10)));
            if !text.contains('/') && random.bool() {
                *text += &format!("/1{}", "0".repeat(length));
            }
        }
        Value::Number(_) if is_chosen => *value = json!(1u32 << random.u32(..32)),
        Value::Array(list) => {
            list.iter_mut().for_each(|entry| inflate(random, entry, rarity));
            if is_chosen && !list.is_empty() {
                let filler = if random.bool() { list[0].clone() } else { json!("0") };
                let count = (1 << random.u32(..12)) / (filler.to_string().len() / 8 + 1);
                list.splice(1..1, vec![filler; count]);
            }
        }
        Value::Object(keys) => {
            let inner = keys.iter_mut().filter(|(key, _)| *key != "format");
            inner.for_each(|(_, entry)| inflate(random, entry, rarity));
        }
        _ => {}
    }
}

#[test]
fn no_small_file_costs_much_more_than_its_limit() {
    let entries = ["tests/released/certificates", "certificates/surds"].map(|folder| {
        std::fs::read_dir(format!("{}/../{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    });
    let mut paths = Vec::from_iter(entries.into_iter().flatten().map(|file| file.unwrap().path()));
    paths.sort();
    let read = |path| serde_json::from_slice(&std::fs::read(path).unwrap()).ok();
    let files: Vec<Value> = paths.iter().filter_map(read).collect();

    let seed = std::env::var("ROOTCERT_FUZZ_SEED").map_or(1, |seed| seed.parse().unwrap());
    let (mut random, mut given_up) = (Rng::with_seed(seed), 0);
    let mut limits = Limits::default();
    (limits.work, limits.threads) = (3_000_000, 1);
    for _ in 0..2500 {
        let mut file = random.choice(&files).unwrap().clone();
        // A witness that is changed is mostly refused at once.
        for (key, rarity) in [("polynomial", 3), ("region", 3), ("witness", 200)] {
            inflate(&mut random, &mut file[key], rarity);
        }
        for key in ["surds", "where", "forall"] {
            file["claim"].get_mut(key).into_iter().for_each(|part| inflate(&mut random, part, 8));
        }
        let text = file.to_string();
        limits.exact = random.u8(..4) == 0;
        let before = ALLOCATED.load(Relaxed);
        let verdict = check_within(&text, limits);
        let allocated = ALLOCATED.load(Relaxed) - before;
        assert!(allocated < 16 * limits.work + 8 * text.len() as u64, "{allocated}: {text}");
        given_up += usize::from(verdict.is_err_and(|error| error.kind() == ErrorKind::GaveUp));
    }
    assert!(given_up > 100, "only {given_up} files reached the limit");
}
