// Both work on the `count` nodes that `postOrder` has listed for f, and need `room` for 16 bytes a node.
import { at, Bdd, HIGH, LOW, listed, positionOf } from './memory';

function listedNode(position: i32): usize {
  return at(load<Bdd>(listed + (position << 2)));
}

/** Where an edge's own entry is, in a table with two entries a node: one plain and one complemented. */
function entryOf(f: Bdd): i32 {
  return (load<i32>(positionOf(f)) << 1) | (f & 1);
}

/**
 * The nodes of f's textbook diagram, which has no complement edges, with its terminals. It has one for each way in which
 * f reaches a node, plain or complemented, and `room` gets a byte for each way: 1 if it does.
 */
export function textbookSize(f: Bdd, count: i32, room: usize): i32 {
  memory.fill(room, 0, count << 1);
  store<u8>(room + entryOf(f), 1);
  let size = 0;
  for (let entry = (count << 1) - 1; entry >= 0; entry--) {
    if (load<u8>(room + entry) === 0) continue;
    size++;
    if (entry < 2) continue;
    const node = listedNode(entry >> 1);
    store<u8>(room + (entryOf(load<Bdd>(node, LOW)) ^ (entry & 1)), 1);
    store<u8>(room + (entryOf(load<Bdd>(node, HIGH)) ^ (entry & 1)), 1);
  }
  return size;
}

/** The share of all valuations that satisfy f. Both polarities are kept, since 1 − density would lose a small set. */
export function density(f: Bdd, count: i32, room: usize): f64 {
  store<f64>(room, 0);
  store<f64>(room, 1, 8);
  for (let position = 1; position < count; position++) {
    const low = room + (entryOf(load<Bdd>(listedNode(position), LOW)) << 3);
    const high = room + (entryOf(load<Bdd>(listedNode(position), HIGH)) << 3);
    store<f64>(room + (position << 4), (load<f64>(low) + load<f64>(high)) * 0.5);
    store<f64>(room + (position << 4), (load<f64>(low ^ 8) + load<f64>(high ^ 8)) * 0.5, 8);
  }
  return load<f64>(room + (entryOf(f) << 3));
}
