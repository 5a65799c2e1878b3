import type { LabSetting } from './open';

const COMPARATOR = `-- Are two n-bit numbers equal?
param n = 2 in 1..10
var a[1..n], b[1..n]
equal := all i in 1..n : a[i] <-> b[i]
`;

const MULTIPLIER = `-- The middle bit of a product is large in every order.
param n = 3 in 1..8
var a[n], b[n]
middle := (a * b)[n - 1]
`;

const RELATION = `-- The lecture's transition relation, and EX p as a relational product.
T := a & !b & a' & b' | a & b & a' & b' | a & b & a' & !b'
p := a & !b
EXp := exists a', b' : T & p'
`;

const SHANNON = `-- Two small functions to join.
f := a & b | c
g := b xor c
h := f & g
`;

const PAIRS = `-- Pairs that start far apart, for sifting to bring together.
param n = 3 in 1..8
var x[1..n], y[1..n]
pairs := some i in 1..n : x[i] & y[i]
`;

/** The first is what a new visitor sees. */
export const PRESETS = {
  'Comparator, interleaved': { text: COMPARATOR, order: 'interleaved' },
  'Comparator, a before b': { text: COMPARATOR, order: 'declared' },
  'Comparator, both orders': { text: COMPARATOR, order: 'interleaved', otherOrder: 'declared', mode: 'compare' },
  'Comparator, from its tree': { text: COMPARATOR, order: 'interleaved', mode: 'reduce' },
  'Middle bit of a multiplier': { text: MULTIPLIER, order: 'interleaved', otherOrder: 'declared', mode: 'compare' },
  'Shannon expansion': { text: SHANNON, mode: 'apply' },
  'Transition relation': { text: RELATION, order: 'interleaved', shown: 'T' },
  'EX as a relational product': { text: RELATION, order: 'interleaved', mode: 'quantify' },
  Sifting: { text: PAIRS, mode: 'sift' },
} as const satisfies Record<string, LabSetting>;
