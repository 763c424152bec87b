//! Pairs of points that are nearly mirror images. A real polynomial needs one value for both.

use num_complex::Complex64;

/// For each of the `indices`, the place among them of the point that it mirrors, or else its own.
///
/// A point below the axis is moved onto the mirror image of one above it, if each is the other's
/// nearest and the move is short beside its distance from the axis.
pub(super) fn pair_up(points: &mut [Complex64], indices: &[usize]) -> Vec<usize> {
    let folded = |place: usize| {
        let z = points[indices[place]];
        (place, Complex64::new(z.re, z.im.abs()))
    };
    let (mut above, mut below): (Vec<_>, Vec<_>) =
        (0..indices.len()).map(folded).partition(|(place, _)| points[indices[*place]].im > 0.0);
    for side in [&mut above, &mut below] {
        side.sort_by(|a, b| a.1.re.total_cmp(&b.1.re));
    }
    let mut leaders = Vec::from_iter(0..indices.len());
    for &(place, z) in &below {
        if let Some((leader, w)) = nearest(&above, z, z.im / 2.0)
            && nearest(&below, w, z.im).is_some_and(|(back, _)| back == place)
        {
            (points[indices[place]], leaders[place]) = (w.conj(), leader);
        }
    }
    leaders
}

/// Among points in the order of their real parts, the nearest that is within `reach` of `z`.
fn nearest(points: &[(usize, Complex64)], z: Complex64, reach: f64) -> Option<(usize, Complex64)> {
    let (left, right) = points.split_at(points.partition_point(|(_, w)| w.re < z.re));
    let (mut least, mut best) = (reach * reach, None);
    let mut goes_on = |&(place, w): &(usize, Complex64)| {
        let offset = w - z;
        if offset.norm_sqr() < least {
            (least, best) = (offset.norm_sqr(), Some((place, w)));
        }
        offset.re * offset.re < least
    };
    right.iter().all(&mut goes_on);
    left.iter().rev().all(&mut goes_on);
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_points_that_are_each_others_nearest_are_paired() {
        let places = [(0.0, 1.0), (0.1, -1.0), (0.3, -1.0), (5.0, 0.01), (5.1, -0.01), (2.0, 0.0)];
        let mut points = places.map(|(re, im)| Complex64::new(re, im));
        let mut expected = points;
        expected[1] = points[0].conj();
        assert_eq!(pair_up(&mut points, &[0, 1, 2, 3, 4, 5]), [0, 0, 2, 3, 4, 5]);
        assert_eq!(points, expected);
    }
}
