//! The meter and the threads.

use crate::Limits;
use crate::arithmetic::{Int, Ring};
use crate::rounded::float::Float;
use crate::running::meter::{self, Budget, Lease};
use crate::running::mode::Mode;
use crate::running::threads;

#[test]
fn the_number_of_threads_changes_neither_the_outcome_nor_the_cost() {
    let mut random = fastrand::Rng::with_seed(11);
    let mut outcomes = std::collections::BTreeSet::new();
    for _ in 0..400 {
        // Work, memory while it runs, the length of its result, and whether it fails.
        let draw = |_| {
            (random.u64(..200_000), random.u64(..9000), random.i64(0..9000), random.u8(..80) == 0)
        };
        let tasks: Vec<(u64, u64, i64, bool)> = (0..30).map(draw).collect();
        let budget =
            Budget { work: random.u64(2_000_000..5_000_000), memory: random.i64(20_000..60_000) };
        let task = |&(work, memory, bits, fails): &(u64, u64, i64, bool)| {
            let _memory = Lease::new(memory);
            meter::spend(work);
            if fails { Err(work) } else { Ok(Int::one().shifted(bits)) }
        };
        let run = |threads| {
            Mode { exact: false, threads }.enter();
            let lengths = |all: Vec<Int>| Vec::from_iter(all.iter().map(Int::bits));
            let (outcome, rest) =
                meter::within(budget, || threads::try_map(&tasks, task).map(lengths));
            assert_eq!(rest.memory, budget.memory);
            outcome.map(|result| (result, rest.work))
        };
        let alone = run(1);
        assert_eq!([run(2), run(5)], [alone.clone(), alone.clone()]);
        outcomes.insert(format!("{:?}", alone.map(|(result, _)| result.is_ok())));
    }
    assert_eq!(outcomes.len(), 4, "{outcomes:?}");
}

#[test]
#[should_panic(expected = "rounded arithmetic was entered in an exact check")]
fn an_exact_check_cannot_round() {
    let _ = Limits { exact: true, ..Limits::default() }.enforce(|| Ok(Float::of(&Int::one())));
}
