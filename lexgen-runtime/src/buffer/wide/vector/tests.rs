//! The processor's vectors give what the plain ones do.

use alloc::vec::Vec;
use core::array::from_fn;

use super::avx512::Avx512;
use super::plain::Plain;
use super::vectors::{Bytes, Vectors};
use crate::buffer::record::Record;

/// The results of every operation on `rows`, as numbers.
fn results<V: Vectors>(v: V, rows: &[Bytes; 128]) -> Vec<u64> {
    let mask = u64::from_le_bytes(from_fn(|at| rows[2][at]));
    let (a, b, table) =
        (v.load(&rows[0]), v.load(&rows[1]), [[rows[3], rows[4]], [rows[5], rows[6]]]);
    let (mixed, words) = (v.select(mask, a, b), v.zip(a, b));
    let mut transposed = [[0; 64]; 192];
    v.transpose((rows, 2), (&mut transposed, 3));
    let mut records = [Record::default(); 32];
    let (bounds, kinds) = (from_fn(|at| words[at]), from_fn(|at| words[at + 32]));
    v.pack(mask as u32, &bounds, &kinds, (mask >> 32) as u32, &mut records);

    let vectors = [
        mixed,
        v.add(a, b),
        v.subtract(a, b),
        v.splat(rows[7][0]),
        v.look_up_any(&table, a),
        v.compress(mask, a),
    ];
    let bytes = vectors.map(|it| v.store(it)).into_iter().chain(transposed).flatten();
    let records = records[..(mask as u32).count_ones() as usize].iter();
    let masks =
        [v.equal(a, mixed), v.overlap(a, b), v.top_bits(a), v.less(&kinds, kinds[5]).into()];
    (bytes.map(u64::from).chain(masks))
        .chain(words.into_iter().map(u64::from))
        .chain(records.flat_map(|it| [it.end.into(), it.len.into(), it.kind.into()]))
        .collect()
}

#[test]
fn every_operation_equals_its_plain_form() {
    let Some(avx512) = Avx512::detect() else { return };
    let mut seed = 1_u64;
    for round in 0..50 {
        let mut rows: [Bytes; 128] = from_fn(|_| {
            from_fn(|_| {
                seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                (seed >> 56) as u8
            })
        });
        // Masks without a bit, and with all.
        if let Some(&byte) = [0, 0xFF].get(round) {
            rows[2].fill(byte);
        }
        assert_eq!(avx512.enable(|| results(avx512, &rows)), results(Plain, &rows));
    }
}
