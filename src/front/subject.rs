//! Polynomials that may hold square roots, and the questions that take them.

use super::reading::{Place, Remarks};
use crate::algebra::Polynomial;
use crate::algebra::surd::{Surd, SurdPolynomial};
use crate::error::Result;
use crate::formula::{Formula, Logic};
use crate::input::{ReadOptions, Reading, SurdReading};
use crate::questions::count::{Count, CountOptions};
use crate::questions::isolate::Isolation;
use crate::questions::{any_region, count_where, surds};

/// A polynomial whose coefficients may hold square roots.
pub struct Subject(Coefficients);

enum Coefficients {
    Rational(Polynomial),
    Surds(SurdPolynomial),
}

/// What a text was read as.
pub struct SubjectReading {
    /// The polynomial.
    pub subject: Subject,
    /// The factor that a quotient's numerator and denominator had in common.
    pub cancelled: Option<Subject>,
    /// Whether a linear system is in discrete time, if its print-out says.
    pub discrete_time: Option<bool>,
    /// What the user should be told.
    pub remarks: Remarks,
}

impl SubjectReading {
    /// Reads what [`Reading::new`] does, and also square roots.
    pub fn new(text: &str, options: ReadOptions) -> Result<SubjectReading> {
        match Reading::new(text, options) {
            Ok(Reading { polynomial, read_as, warnings, cancelled, discrete_time }) => {
                let (subject, cancelled) = (polynomial.into(), cancelled.map(Subject::from));
                let remarks = Remarks { read_as, warnings };
                Ok(SubjectReading { subject, cancelled, discrete_time, remarks })
            }
            Err(fault) => {
                let SurdReading { polynomial, read_as, warnings, cancelled, discrete_time } =
                    SurdReading::new(text, options).ok_or(fault)??;
                let (subject, cancelled) = (Subject::of(polynomial), cancelled.map(Subject::of));
                let remarks = Remarks { read_as, warnings };
                Ok(SubjectReading { subject, cancelled, discrete_time, remarks })
            }
        }
    }
}

impl From<Polynomial> for Subject {
    fn from(p: Polynomial) -> Subject {
        Subject(Coefficients::Rational(p))
    }
}

impl Subject {
    fn of(p: SurdPolynomial) -> Subject {
        p.as_plain().map_or(Subject(Coefficients::Surds(p)), |plain| Polynomial(plain).into())
    }

    fn as_surds(&self) -> SurdPolynomial {
        match &self.0 {
            Coefficients::Rational(p) => Surd::plain(p.0.clone()),
            Coefficients::Surds(p) => p.clone(),
        }
    }

    /// The degree, with 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        match &self.0 {
            Coefficients::Rational(p) => p.0.degree(),
            Coefficients::Surds(p) => p.degree(),
        }
    }

    /// Counts the roots in a place, or those of them at which a formula holds.
    pub fn count(
        &self,
        Place { region, ends }: &Place,
        formula: Option<&Formula>,
        options: CountOptions,
    ) -> Result<Count> {
        match (&self.0, ends, formula) {
            (Coefficients::Rational(p), None, None) => any_region::count(p, region, options),
            (Coefficients::Rational(p), None, Some(formula)) => {
                count_where::count_where(p, formula, region, options)
            }
            _ => {
                let parts: Vec<_> = ends.iter().chain(formula).map(|f| f.0.clone()).collect();
                let both = (!parts.is_empty()).then(|| Formula::new(Logic::all(parts)));
                surds::count(&self.as_surds(), region, both.transpose()?.as_ref(), options)
            }
        }
    }

    /// Encloses each distinct root in a place.
    pub fn isolate(&self, place: &Place, digits: Option<usize>) -> Result<Isolation> {
        match (&self.0, &place.ends) {
            (Coefficients::Rational(p), None) => any_region::isolate(p, &place.region, digits),
            (_, ends) => surds::isolate(&self.as_surds(), &place.region, ends.as_ref(), digits),
        }
    }
}
