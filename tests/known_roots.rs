//! Every method, on seeded random polynomials whose roots are known.

mod common;

use common::known::{Known, every_method};
use fastrand::Rng;
use rootcert::{Certificate, ErrorKind, Method, bound, count};
use serde_json::{Value, json};

/// The certificate checks and reads back, and stops checking when any number in its claim moves.
fn assert_tight(certificate: &Certificate) {
    let text = certificate.to_json();
    assert_eq!(Certificate::from_json(&text).as_ref(), Ok(certificate), "{text}");
    let file: Value = serde_json::from_str(&text).unwrap();
    for (key, value) in file["claim"].as_object().unwrap() {
        let Some(n) = value.as_u64() else { continue };
        for wrong in [n + 1, n.abs_diff(1)] {
            let mut forged = file.clone();
            forged["claim"][key] = json!(wrong);
            let error = Certificate::from_json(&forged.to_string()).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::InvalidCertificate);
        }
    }
}

fn assert_all_methods_count(known: &Known) {
    let (p, region) = known.question();
    for (distinct, options) in every_method(&region) {
        let found = count(&p, &region, options).unwrap();
        let [inside, border, outside] = known.tally(distinct);
        let around =
            if region.is_interval() { (None, None) } else { (Some(border), Some(outside)) };
        let context = format!("{} in {} by {options:?}", known.polynomial, known.region);
        assert_eq!((found.count, (found.border, found.outside)), (inside, around), "{context}");
        assert_tight(&found.certificate);
    }
}

#[test]
fn intervals() {
    let mut rng = Rng::with_seed(1);
    (0..400).for_each(|_| assert_all_methods_count(&Known::on_interval(&mut rng)));
}

#[test]
fn half_planes_discs_and_rectangles() {
    let (mut rng, mut on_borders) = (Rng::with_seed(2), 0);
    for _ in 0..400 {
        let known = Known::in_complex_region(&mut rng);
        on_borders += known.tally(true)[1];
        assert_all_methods_count(&known);
    }
    assert!(on_borders > 250, "only {on_borders} roots fell on a border");
}

#[test]
fn bounds_exceed_counts_by_an_even_number_and_are_exact_when_all_roots_are_real() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..1000 {
        let known = Known::on_interval(&mut rng);
        let ((p, region), [inside, ..]) = (known.question(), known.tally(false));
        let all_real = known.roots.iter().all(|(z, ..)| *z == z.conj());
        let named =
            [Method::BudanFourier, Method::Descartes].map(|method| bound(&p, &region, method));
        for found in named.into_iter().flatten().chain([bound(&p, &region, Method::Auto).unwrap()])
        {
            let excess = found.bound.checked_sub(inside).unwrap_or_else(|| panic!("{known:?}"));
            assert!(excess % 2 == 0 && (excess == 0 || !all_real), "{known:?}");
            assert_eq!(found.exact, found.bound <= 1);
            assert_tight(&found.certificate);
        }
    }
}
