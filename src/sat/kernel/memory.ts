// Blocks in a few sizes, with a free list for each, and lists that grow.

/** Makes the memory at least this large, or throws. */
declare function reserve(bytes: f64): void;

const FREE_LISTS: i32 = 1024;
const FIRST_BLOCK: i32 = 2048;
const LARGEST_EXACT: i32 = 256;

let top: i32 = FIRST_BLOCK;

export function forgetBlocks(): void {
  reserve(FIRST_BLOCK);
  memory.fill(0, 0, FIRST_BLOCK);
  top = FIRST_BLOCK;
}

function rounded(bytes: i32): i32 {
  return bytes <= LARGEST_EXACT ? (bytes + 15) & ~15 : 1 << (32 - clz(bytes - 1));
}

function freeListOf(size: i32): i32 {
  return FREE_LISTS + 4 * (size <= LARGEST_EXACT ? size >> 4 : 16 + ctz(size));
}

export function allocate(bytes: i32): i32 {
  const size = rounded(bytes);
  const block = load<i32>(freeListOf(size));
  if (block !== 0) {
    store<i32>(freeListOf(size), load<i32>(block));
    return block;
  }
  if (f64(top) + f64(size) > f64(memory.size()) * 65536) reserve(f64(top) + f64(size));
  top += size;
  return top - size;
}

export function release(block: i32, bytes: i32): void {
  if (bytes === 0) return;
  store<i32>(block, load<i32>(freeListOf(rounded(bytes))));
  store<i32>(freeListOf(rounded(bytes)), block);
}

/** The new part is zero. */
export function enlarge(block: i32, bytes: i32, newBytes: i32): i32 {
  const larger = allocate(newBytes);
  memory.copy(larger, block, bytes);
  memory.fill(larger + bytes, 0, newBytes - bytes);
  release(block, bytes);
  return larger;
}

export function at(array: i32, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

export function put(array: i32, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

// A list is the address of three words: its items, their number, and the room for them.
export const LIST_BYTES: i32 = 12;

export function itemsOf(list: i32): i32 {
  return load<i32>(list);
}

export function lengthOf(list: i32): i32 {
  return load<i32>(list, 4);
}

export function truncate(list: i32, length: i32): void {
  store<i32>(list, length, 4);
}

export function itemAt(list: i32, index: i32): i32 {
  return at(itemsOf(list), index);
}

export function append(list: i32, item: i32): void {
  const length = lengthOf(list);
  if (length === load<i32>(list, 8)) {
    const room = max(8, 2 * length);
    store<i32>(list, enlarge(itemsOf(list), length << 2, room << 2));
    store<i32>(list, room, 8);
  }
  put(itemsOf(list), length, item);
  truncate(list, length + 1);
}

// The solver's own lists stand at fixed addresses.
/** The literals that the host has pushed for its next call. */
export const GIVEN: i32 = 16;
export const ASSUMPTIONS: i32 = 32;
export const LEVEL_STARTS: i32 = 48;
export const LEARNT: i32 = 64;
export const LEARNT_CLAUSES: i32 = 80;
export const TEMPORARY_CLAUSES: i32 = 96;
export const MARKED: i32 = 112;
export const DOMAIN: i32 = 144;
export const OPERANDS: i32 = 160;
export const CORE: i32 = 176;
export const ALWAYS_IN_DOMAIN: i32 = 192;
