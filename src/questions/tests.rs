use std::sync::atomic::Ordering;

use crate::algebra::vector::{USABLE, Vector};
use crate::{CountOptions, Polynomial, count, isolate};

#[test]
fn certificates_depend_on_neither_instructions_nor_threads() {
    let mut random = fastrand::Rng::with_seed(13);
    let mut dense = |degree| {
        Vec::from_iter((0..=degree).map(|k| format!("({})*x^{k}", random.i32(..)))).join("+")
    };
    let texts = [
        dense(400),
        format!("({})^2*({})", dense(40), dense(30)),
        format!("({})^2 - 1/10^60", dense(30)),
        Vec::from_iter((1..=70).map(|k| format!("(x-{k})"))).join("*"),
        "x^129 - 2(65535x - 1)^2".to_owned(),
        "(x^120 - 1)*(x - 2i)".to_owned(),
    ];
    let polynomials = texts.map(|text| text.parse::<Polynomial>().unwrap());
    let certificates = |sets, threads| {
        USABLE.store(sets, Ordering::Relaxed);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut all = Vec::new();
        for p in &polynomials {
            for region in ["real", "disc:0,1"].map(|text| text.parse().unwrap()) {
                let counted = pool.install(|| count(p, &region, CountOptions::default()));
                all.push(counted.unwrap().certificate.to_json());
                let isolated = pool.install(|| isolate(p, &region, Some(20)));
                all.push(isolated.unwrap().certificate.to_json());
            }
        }
        all
    };
    let plain = certificates(1, 1);
    for sets in 1..=Vector::available().count() {
        assert!(certificates(sets, sets + 1) == plain, "{:?}", Vector::widest());
    }
}
