// Rudell's exchange of adjacent levels in place, by which every handle keeps its function. Between `startSwaps` and
// `finishSwaps` the table is in another form: a variable goes by the level at which it started, its nodes are in one
// list, and `positions` counts references. The table must hold no garbage.
import { forgetCube } from './cube';
import {
  at,
  Bdd,
  buckets,
  cache,
  cacheMask,
  FIRST_NODE,
  HIGH,
  highAt,
  LOW,
  levelOf,
  lowAt,
  NEW_LEVEL,
  NEXT,
  NODE_COUNT,
  positionOf,
  positions,
  recordOf,
} from './memory';
import { forgetReplacements } from './substitute';
import { allocate, isFree, nodeEnd, rehash, release } from './unique';

/** The upper variable's nodes are hashed anew for each swap, with linear probing, in the room of `buckets` and `listed`. */
let slotShift: i32 = 0;

export function reference(f: Bdd): void {
  store<i32>(positionOf(f), load<i32>(positionOf(f)) + 1);
}

function dereference(f: Bdd): void {
  store<i32>(positionOf(f), load<i32>(positionOf(f)) - 1);
}

export function nodeCount(variable: i32): i32 {
  return load<i32>(recordOf(variable), NODE_COUNT);
}

function link(f: Bdd, variable: i32): void {
  const record = recordOf(variable);
  store<Bdd>(at(f), load<Bdd>(record, FIRST_NODE), NEXT);
  store<Bdd>(record, f, FIRST_NODE);
  store<i32>(record, load<i32>(record, NODE_COUNT) + 1, NODE_COUNT);
}

/** Empties a variable's list, and returns what was its head. */
function takeNodes(variable: i32): Bdd {
  const record = recordOf(variable);
  const first = load<Bdd>(record, FIRST_NODE);
  store<Bdd>(record, 0, FIRST_NODE);
  store<i32>(record, 0, NODE_COUNT);
  return first;
}

/** The host then calls `reference` for each root. */
export function startSwaps(variables: i32): void {
  for (let variable = 0; variable < variables; variable++) takeNodes(variable);
  memory.fill(positions, 0, nodeEnd() << 2);
  for (let f = (nodeEnd() - 1) << 1; f > 0; f -= 2) {
    if (isFree(at(f))) continue;
    link(f, levelOf(f));
    reference(load<Bdd>(at(f), LOW));
    reference(load<Bdd>(at(f), HIGH));
  }
}

/** The slot of the node with these children, or the empty one where it belongs. */
function slotOf(low: Bdd, high: Bdd): usize {
  let index = ((low * 0x2c1b3c6d + high) * -0x61c8864f) >>> slotShift;
  while (true) {
    const slot = buckets + (index << 2);
    const f = load<Bdd>(slot);
    if (f === 0 || (load<Bdd>(at(f), LOW) === low && load<Bdd>(at(f), HIGH) === high)) return slot;
    index = (index + 1) & (-1 >>> slotShift);
  }
}

/** Finds or makes a node of the upper variable, and counts one more reference to it. */
function acquire(variable: i32, low: Bdd, high: Bdd): Bdd {
  let f = low;
  if (low !== high) {
    const complement = low & 1;
    const slot = slotOf(low ^ complement, high ^ complement);
    f = load<Bdd>(slot);
    if (f === 0) {
      f = allocate(variable, low ^ complement, high ^ complement, 0);
      link(f, variable);
      store<Bdd>(slot, f);
      store<i32>(positionOf(f), 0);
      reference(low);
      reference(high);
    }
    f |= complement;
  }
  reference(f);
  return f;
}

/** Leaves their children alive: the rewritten parents have acquired them. */
function releaseUnreferenced(variable: i32): void {
  for (let f = takeNodes(variable); f !== 0; ) {
    const next = load<Bdd>(at(f), NEXT);
    if (load<i32>(positionOf(f)) > 0) link(f, variable);
    else {
      dereference(load<Bdd>(at(f), LOW));
      dereference(load<Bdd>(at(f), HIGH));
      release(f);
    }
    f = next;
  }
}

/**
 * x ? (y ? f₁₁ : f₁₀) : (y ? f₀₁ : f₀₀) becomes y ? (x ? f₁₁ : f₀₁) : (x ? f₁₀ : f₀₀), for the `upper` variable x and the
 * `lower` y. There must be room for twice as many nodes as x has. Returns the number of nodes rewritten.
 */
export function swap(upper: i32, lower: i32): i32 {
  let parents: Bdd = 0;
  let count = 0;
  for (let f = takeNodes(upper); f !== 0; ) {
    const node = at(f);
    const next = load<Bdd>(node, NEXT);
    if (levelOf(load<Bdd>(node, LOW)) === lower || levelOf(load<Bdd>(node, HIGH)) === lower) {
      store<Bdd>(node, parents, NEXT);
      parents = f;
      count++;
    } else link(f, upper);
    f = next;
  }
  if (count === 0) return 0;

  const most = nodeCount(upper) + 2 * count;
  slotShift = clz(most + (most >> 1));
  memory.fill(buckets, 0, 4 << (32 - slotShift));
  for (let f = load<Bdd>(recordOf(upper), FIRST_NODE); f !== 0; f = load<Bdd>(at(f), NEXT))
    store<Bdd>(slotOf(load<Bdd>(at(f), LOW), load<Bdd>(at(f), HIGH)), f);

  for (let f = parents; f !== 0; ) {
    const node = at(f);
    const next = load<Bdd>(node, NEXT);
    const f0 = load<Bdd>(node, LOW);
    const f1 = load<Bdd>(node, HIGH);
    store<Bdd>(node, acquire(upper, lowAt(f0, lower), lowAt(f1, lower)), LOW);
    store<Bdd>(node, acquire(upper, highAt(f0, lower), highAt(f1, lower)), HIGH);
    store<i32>(node, lower);
    link(f, lower);
    dereference(f0);
    dereference(f1);
    f = next;
  }
  releaseUnreferenced(lower);
  return count;
}

export function setLevel(variable: i32, level: i32): void {
  store<i32>(recordOf(variable), level, NEW_LEVEL);
}

/** Returns the table to its working form, once each variable has had `setLevel`. */
export function finishSwaps(): void {
  for (let f = (nodeEnd() - 1) << 1; f > 0; f -= 2) {
    if (!isFree(at(f))) store<i32>(at(f), load<i32>(recordOf(levelOf(f)), NEW_LEVEL));
  }
  memory.fill(cache, 0, (cacheMask + 1) << 4);
  forgetCube();
  forgetReplacements();
  rehash();
}
