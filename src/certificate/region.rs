//! How regions are written in JSON.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{spelling, tree};
use crate::algebra::{GaussRat, Rat};
use crate::region::{Condition, Interval, Shape, Span};

impl Serialize for Shape {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        ShapeText::serialize(self, to)
    }
}

impl<'a> Deserialize<'a> for Shape {
    fn deserialize<D: Deserializer<'a>>(from: D) -> Result<Self, D::Error> {
        ShapeText::deserialize(from)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Shape", tag = "kind", rename_all = "kebab-case")]
enum ShapeText {
    Interval(#[serde(with = "IntervalText")] Interval),
    HalfPlane {
        #[serde(with = "spelling")]
        from: GaussRat,
        #[serde(with = "spelling")]
        to: GaussRat,
    },
    Disc {
        #[serde(with = "spelling")]
        centre: GaussRat,
        #[serde(with = "spelling")]
        radius: Rat,
    },
    Rectangle {
        #[serde(with = "spelling")]
        lower_left: GaussRat,
        #[serde(with = "spelling")]
        upper_right: GaussRat,
    },
    Plane,
    Condition(
        #[serde(serialize_with = "write_condition", deserialize_with = "read_condition")] Condition,
    ),
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Interval")]
struct IntervalText {
    #[serde(flatten, with = "SpanText")]
    span: Span,
    from_closed: bool,
    to_closed: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Span")]
struct SpanText {
    #[serde(serialize_with = "spelling::lower_end", deserialize_with = "spelling::end")]
    from: Option<Rat>,
    #[serde(serialize_with = "spelling::upper_end", deserialize_with = "spelling::end")]
    to: Option<Rat>,
}

#[derive(Serialize, Deserialize)]
struct ConditionText {
    #[serde(with = "tree")]
    condition: Condition,
}

fn write_condition<S: Serializer>(condition: &Condition, to: S) -> Result<S::Ok, S::Error> {
    ConditionText { condition: condition.clone() }.serialize(to)
}

fn read_condition<'a, D: Deserializer<'a>>(from: D) -> Result<Condition, D::Error> {
    Ok(ConditionText::deserialize(from)?.condition)
}
