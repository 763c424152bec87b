//! The choice of vector instructions, made at run time.

/// A set of instructions that this processor has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Vector(Width);

/// The widest registers that a kernel may use.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Width {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Vector {
    /// Every set that this processor has, narrowest first. Nothing else makes a `Vector`, so
    /// holding one shows that its instructions exist.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        [
            Some(Width::Portable),
            #[cfg(target_arch = "x86_64")]
            is_x86_feature_detected!("avx2").then_some(Width::Avx2),
            #[cfg(target_arch = "x86_64")]
            (is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq"))
                .then_some(Width::Avx512),
        ]
        .into_iter()
        .flatten()
        .map(Self)
    }

    pub(crate) fn widest() -> Self {
        let usable = Self::available();
        #[cfg(test)]
        let usable = usable.take(USABLE.load(std::sync::atomic::Ordering::Relaxed));
        usable.last().unwrap_or(Self(Width::Portable))
    }

    pub(crate) fn width(self) -> Width {
        self.0
    }

    /// Runs `kernel` compiled for these instructions. It must be marked `#[inline(always)]`, as
    /// must what it calls. The compiler neither fuses nor reorders floating-point operations, so
    /// the result is the same for every set.
    #[inline]
    pub(crate) fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        match self.0 {
            Width::Portable => kernel(),
            // SAFETY: `available` found the feature.
            #[cfg(target_arch = "x86_64")]
            Width::Avx2 => unsafe { with_avx2(kernel) },
            // SAFETY: `available` found both features.
            #[cfg(target_arch = "x86_64")]
            Width::Avx512 => unsafe { with_avx512(kernel) },
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn with_avx2<R>(kernel: impl FnOnce() -> R) -> R {
    kernel()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,avx512dq")]
fn with_avx512<R>(kernel: impl FnOnce() -> R) -> R {
    kernel()
}

/// How many of the available sets `widest` chooses from.
#[cfg(test)]
pub(crate) static USABLE: std::sync::atomic::AtomicUsize =
    std::sync::atomic::AtomicUsize::new(usize::MAX);
