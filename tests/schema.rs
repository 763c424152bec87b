//! Holds what the generator writes to `docs/certificate.schema.json`.

mod common;

use std::collections::BTreeSet;
use std::fs;

use common::known::{Known, every_method};
use common::{
    formula_certificates, parameter_certificates, project, surd_certificates, worked_certificates,
};
use serde_json::{Value, json};

fn read(path: impl AsRef<std::path::Path>) -> Value {
    serde_json::from_str(&fs::read_to_string(path).unwrap()).unwrap()
}

fn schema() -> Value {
    read(project().join("docs/certificate.schema.json"))
}

fn validator() -> impl Fn(&Value) -> Result<(), String> {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource("urn:rootcert:schema", schema()).unwrap();
    let index = compiler.compile("urn:rootcert:schema", &mut schemas).unwrap();
    move |file| schemas.validate(file, index).map_err(|error| format!("{error:#}"))
}

/// The values of all keys named `kind`, in a certificate or as the constants of a schema.
fn kinds(value: &Value) -> BTreeSet<String> {
    match value {
        Value::Array(list) => list.iter().flat_map(kinds).collect(),
        Value::Object(keys) => {
            let own = value["kind"].as_str().or(value["kind"]["const"].as_str());
            keys.values().flat_map(kinds).chain(own.map(String::from)).collect()
        }
        _ => BTreeSet::new(),
    }
}

#[test]
fn the_worked_certificates_fit_and_show_every_kind() {
    let paths = [
        worked_certificates(),
        formula_certificates(),
        parameter_certificates(),
        surd_certificates(),
    ];
    let files: Vec<Value> = paths.iter().flatten().map(read).collect();
    let validate = validator();
    files.iter().for_each(|file| validate(file).unwrap());
    assert_eq!(kinds(&Value::Array(files)), kinds(&schema()));
}

#[test]
fn random_certificates_fit() {
    let (mut rng, validate) = (fastrand::Rng::with_seed(5), validator());
    for draw in [Known::on_interval, Known::in_complex_region].repeat(50) {
        let known = draw(&mut rng);
        let (p, region) = known.question();
        let counts = every_method(&region)
            .into_iter()
            .map(|(_, options)| rootcert::count(&p, &region, options).unwrap().certificate);
        let isolation = rootcert::isolate(&p, &region, Some(5)).unwrap().certificate;
        for certificate in counts.chain([isolation]) {
            let file = serde_json::from_str(&certificate.to_json()).unwrap();
            assert_eq!(validate(&file), Ok(()), "{known:?}");
        }
    }
}

#[test]
fn the_schema_refuses_other_shapes() {
    let validate = validator();
    for (place, key, value) in [
        ("", "format", json!("rootcert/0")),
        ("", "polynomial", json!([1, 2])),
        ("/region", "from", json!("0.5")),
        ("/claim", "count", json!(-1)),
        ("/witness", "kind", json!("trust-me")),
        ("/witness", "extra", json!(1)),
    ] {
        let mut file = read(project().join("certificates/gcd-chain.json"));
        file.pointer_mut(place).unwrap()[key] = value;
        assert!(validate(&file).is_err(), "{place}/{key}");
    }
}
