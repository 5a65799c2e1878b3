// Where the host has laid out the memory's regions, and how to read a node. `../memory.ts` describes the regions.
import { RECORD_BYTES } from './constants';

export type Bdd = i32;
export const FALSE: Bdd = 0;
export const TRUE: Bdd = 1;
/** A cache miss, or a frame whose low result is not known yet. */
export const NONE: Bdd = -1;

export let outerStack: usize = 0;
export let iteStack: usize = 0;
export let andStack: usize = 0;
export let levelRecords: usize = 0;
export let nodes: usize = 0;
export let positions: usize = 0;
export let marks: usize = 0;
export let buckets: usize = 0;
export let listed: usize = 0;
export let cache: usize = 0;
export let capacity: i32 = 0;
export let bucketMask: i32 = 0;
export let cacheMask: i32 = 0;

export function placeLevels(outer: usize, ite: usize, and: usize, records: usize): void {
  outerStack = outer;
  iteStack = ite;
  andStack = and;
  levelRecords = records;
}

export function placeNodes(start: usize, positionsAt: usize, marksAt: usize, listedAt: usize, count: i32): void {
  nodes = start;
  positions = positionsAt;
  marks = marksAt;
  listed = listedAt;
  capacity = count;
}

export function placeTables(bucketsAt: usize, bucketCount: i32, cacheAt: usize, slots: i32): void {
  buckets = bucketsAt;
  bucketMask = bucketCount - 1;
  cache = cacheAt;
  cacheMask = slots - 1;
}

// A node's fields. `NEXT` links it into a bucket or the free list.
export const LOW: usize = 4;
export const HIGH: usize = 8;
export const NEXT: usize = 12;

// A level's record. Marks have 64 bits, so that none comes round again.
export const CUBE_MARK: usize = 0;
export const SUPPORT_MARK: usize = 8;
export const REPLACEMENT_MARK: usize = 16;
export const REPLACEMENT: usize = 24;
export const FIRST_NODE: usize = 28;
export const NODE_COUNT: usize = 32;
export const NEW_LEVEL: usize = 36;

export function recordOf(level: i32): usize {
  return levelRecords + level * RECORD_BYTES;
}

/** The address of an edge's node. */
export function at(f: Bdd): usize {
  return nodes + ((f & ~1) << 3);
}

export function levelOf(f: Bdd): i32 {
  return load<i32>(at(f));
}

export function lowOf(f: Bdd): Bdd {
  return load<Bdd>(at(f), LOW) ^ (f & 1);
}

export function highOf(f: Bdd): Bdd {
  return load<Bdd>(at(f), HIGH) ^ (f & 1);
}

/** f with the variable at `level` false. No variable of f lies above that level. */
export function lowAt(f: Bdd, level: i32): Bdd {
  return select<Bdd>(lowOf(f), f, levelOf(f) === level);
}

export function highAt(f: Bdd, level: i32): Bdd {
  return select<Bdd>(highOf(f), f, levelOf(f) === level);
}

/** The address of a node's entry in `positions`. */
export function positionOf(f: Bdd): usize {
  return positions + ((f & ~1) << 1);
}

/**
 * Linear in its first argument. Nodes made together are numbered together and later visited together, so they then
 * meet neighbouring slots, and the processor's caches serve most look-ups.
 */
export function hash(near: i32, a: i32, b: i32): i32 {
  const mixed = (a * 0x2c1b3c6d + b) * -0x61c8864f;
  return (near >> 1) + (mixed ^ (mixed >>> 15)) + (near & 1) * 0x15a4e35;
}
