//! The shapes whose meetings are drawn one by one. Each function makes meeting `i` out of `n`.
//!
//! The order in which a recipe draws its numbers decides its bytes, so it must stay as it is.

use super::rng::{MAX_VALUE, Rng, Row};

pub fn uniform(rng: &mut Rng, _i: u64, _n: u64) -> Row {
    let a = rng.any();
    let b = rng.any();
    [a.min(b), a.max(b), rng.any()]
}

pub fn sparse(rng: &mut Rng, _i: u64, n: u64) -> Row {
    with_overlap(rng, n, 2, Rng::any)
}

pub fn dense(rng: &mut Rng, _i: u64, n: u64) -> Row {
    with_overlap(rng, n, 30, Rng::any)
}

pub fn unit(rng: &mut Rng, _i: u64, n: u64) -> Row {
    with_overlap(rng, n, 10, |_| 1)
}

pub fn chain(rng: &mut Rng, i: u64, _n: u64) -> Row {
    [i + 1, i + 3, rng.any()]
}

pub fn falling(_rng: &mut Rng, i: u64, _n: u64) -> Row {
    [i + 1, i + 3, MAX_VALUE - i]
}

pub fn rising(_rng: &mut Rng, i: u64, _n: u64) -> Row {
    [i + 1, i + 3, i + 1]
}

pub fn nested(_rng: &mut Rng, i: u64, n: u64) -> Row {
    [n - i, n + i, i + 1]
}

pub fn comb(rng: &mut Rng, i: u64, n: u64) -> Row {
    if i < n / 2 {
        return [2 * i + 1, 2 * i + 3, MAX_VALUE - 1000 * i];
    }
    let tooth = rng.between(0, (n / 2).saturating_sub(1));
    [2 * tooth + 2, 2 * n + i - n / 2, MAX_VALUE - 1000 * tooth - 500]
}

pub fn ties(rng: &mut Rng, _i: u64, n: u64) -> Row {
    let start = rng.between(1, (n / 8).max(2));
    [start, start + rng.between(0, 3), rng.between(1, 3)]
}

pub fn scales(rng: &mut Rng, _i: u64, _n: u64) -> Row {
    let length = rng.any_magnitude();
    placed(rng, length, Rng::any_magnitude)
}

pub fn level(rng: &mut Rng, _i: u64, n: u64) -> Row {
    with_overlap(rng, n, 30, |rng| rng.between(MAX_VALUE - 1000, MAX_VALUE))
}

pub fn twofold(rng: &mut Rng, _i: u64, n: u64) -> Row {
    with_overlap(rng, n, 30, |rng| rng.pick(&[1, MAX_VALUE]))
}

pub fn bridges(rng: &mut Rng, i: u64, n: u64) -> Row {
    let overlap = if i % 100 == 0 { n / 10 } else { 1 };
    with_overlap(rng, n, overlap, Rng::any)
}

pub fn drift(rng: &mut Rng, i: u64, n: u64) -> Row {
    if i % 32 == 0 {
        [i + 1, i + 1 + rng.between(0, n / 8), rng.between(1, 2 * n)]
    } else {
        [i + 1, i + 1 + n / 16, n + i + rng.between(0, n / 32)]
    }
}

pub fn plateau(rng: &mut Rng, i: u64, n: u64) -> Row {
    if i % 16 == 0 {
        [i + 1, i + 1, rng.between(1, MAX_VALUE / 1000)]
    } else {
        [i + 1, i + 1 + n / 8, MAX_VALUE - rng.between(0, MAX_VALUE / 2000)]
    }
}

/// A meeting so long that, of `n` such, about `overlap` are under way at any moment.
fn with_overlap(rng: &mut Rng, n: u64, overlap: u64, penalty: fn(&mut Rng) -> u64) -> Row {
    let length = rng.between(0, (2 * overlap * MAX_VALUE / n).min(MAX_VALUE - 1));
    placed(rng, length, penalty)
}

fn placed(rng: &mut Rng, length: u64, penalty: fn(&mut Rng) -> u64) -> Row {
    let start = rng.between(1, MAX_VALUE - length);
    [start, start + length, penalty(rng)]
}
