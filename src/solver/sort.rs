//! A stable radix sort on 32-bit keys.

/// Below this length, clearing the counters costs more than comparing keys.
const SHORT: usize = 128;

/// Sorts `items` by `key`, keeping the order of equal keys.
pub fn sort_by_key<T: Copy>(items: &mut Vec<T>, key: impl Fn(&T) -> u32) {
    if items.is_sorted_by_key(&key) {
        return;
    }
    if items.len() < SHORT {
        return items.sort_by_key(key);
    }
    let mut counts = [[0_u32; 256]; 4];
    for item in items.iter() {
        for (counts, digit) in counts.iter_mut().zip(key(item).to_le_bytes()) {
            counts[usize::from(digit)] += 1;
        }
    }
    let mut sorted = items.clone();
    for (place, slots) in counts.iter_mut().enumerate() {
        let digit = |item: &T| usize::from((key(item) >> (8 * place)) as u8);
        if slots[digit(&items[0])] as usize == items.len() {
            continue;
        }
        let mut before = 0;
        for slot in slots.iter_mut() {
            before += std::mem::replace(slot, before);
        }
        for item in items.iter() {
            let slot = &mut slots[digit(item)];
            sorted[*slot as usize] = *item;
            *slot += 1;
        }
        std::mem::swap(items, &mut sorted);
    }
}
