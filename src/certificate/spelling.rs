//! How numbers are spelled in JSON, for use as `#[serde(with = "spelling")]`.

use num_complex::Complex;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::numeral::{fraction, numeral};
use crate::algebra::{Family, Int, Poly, Rat, Ring};

/// A value that is written as strings.
pub(crate) trait Spelled: Sized {
    type Text: Serialize + DeserializeOwned;
    fn spell(&self) -> Self::Text;
    fn read(text: Self::Text) -> Option<Self>;
}

pub(crate) fn serialize<T: Spelled, S: Serializer>(value: &T, to: S) -> Result<S::Ok, S::Error> {
    value.spell().serialize(to)
}

pub(crate) fn deserialize<'a, T: Spelled, D: Deserializer<'a>>(from: D) -> Result<T, D::Error> {
    T::read(T::Text::deserialize(from)?).ok_or_else(|| D::Error::custom("not a number"))
}

pub(crate) fn lower_end<S: Serializer>(end: &Option<Rat>, to: S) -> Result<S::Ok, S::Error> {
    end.as_ref().map_or("-inf".into(), Rat::spell).serialize(to)
}

pub(crate) fn upper_end<S: Serializer>(end: &Option<Rat>, to: S) -> Result<S::Ok, S::Error> {
    end.as_ref().map_or("inf".into(), Rat::spell).serialize(to)
}

pub(crate) fn end<'a, D: Deserializer<'a>>(from: D) -> Result<Option<Rat>, D::Error> {
    match String::deserialize(from)? {
        text if text == "inf" || text == "-inf" => Ok(None),
        text => Rat::read(text).map(Some).ok_or_else(|| D::Error::custom("not a number")),
    }
}

impl Spelled for Int {
    type Text = String;
    fn spell(&self) -> String {
        numeral(self)
    }
    fn read(text: String) -> Option<Self> {
        text.parse().ok()
    }
}

impl Spelled for Rat {
    type Text = String;
    fn spell(&self) -> String {
        fraction(self)
    }
    fn read(text: String) -> Option<Self> {
        let (numerator, denominator) = text.split_once('/').unwrap_or((&text, "1"));
        let denominator = denominator.parse().ok().filter(|d: &Int| !d.is_zero())?;
        Some(Rat::from_parts_signed(numerator.parse().ok()?, denominator))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum ComplexText {
    Real(String),
    Pair([String; 2]),
}

impl<T: Ring + Spelled<Text = String>> Spelled for Complex<T> {
    type Text = ComplexText;
    fn spell(&self) -> ComplexText {
        if self.im.is_zero() {
            ComplexText::Real(self.re.spell())
        } else {
            ComplexText::Pair([self.re.spell(), self.im.spell()])
        }
    }
    fn read(text: ComplexText) -> Option<Self> {
        Some(match text {
            ComplexText::Real(re) => Complex::new(T::read(re)?, T::zero()),
            ComplexText::Pair([re, im]) => Complex::new(T::read(re)?, T::read(im)?),
        })
    }
}

impl<T: Spelled> Spelled for Vec<T> {
    type Text = Vec<T::Text>;
    fn spell(&self) -> Self::Text {
        self.iter().map(T::spell).collect()
    }
    fn read(text: Self::Text) -> Option<Self> {
        text.into_iter().map(T::read).collect()
    }
}

impl<T: Ring + Spelled> Spelled for Poly<T> {
    type Text = Vec<T::Text>;
    fn spell(&self) -> Self::Text {
        self.coefficients().iter().map(T::spell).collect()
    }
    fn read(text: Self::Text) -> Option<Self> {
        Vec::read(text).map(Poly::new)
    }
}

impl Spelled for Family {
    type Text = Vec<Vec<ComplexText>>;
    fn spell(&self) -> Self::Text {
        self.0.spell()
    }
    fn read(text: Self::Text) -> Option<Self> {
        Vec::read(text).map(Family::of)
    }
}
