// What is kept for each variable, and the heap from which decisions are taken (VSIDS).
import { at, enlarge, LIST_BYTES, put } from './memory';

const DECAY: f64 = 0.95;

export let variableCount: i32 = 0;
let capacity: i32 = 0;
/** By literal: 1 for true, -1 for false, 0 for neither. */
export let values: i32 = 0;
/** By literal: a list of the clauses that watch it, each followed by a literal that would satisfy it. */
export let watches: i32 = 0;
/** By literal: whether it is in the last query's core. */
export let inCore: i32 = 0;
export let levels: i32 = 0;
export let reasons: i32 = 0;
export let trail: i32 = 0;
export let phases: i32 = 0;
export let marks: i32 = 0;
/** The number of the last query whose domain had the variable. */
export let stamps: i32 = 0;
/** For a gate's output: where its operands start in `OPERANDS`, plus 1. */
export let definitions: i32 = 0;
/** By decision level, for counting the levels of a clause. */
export let levelStamps: i32 = 0;
let activities: i32 = 0;
let heap: i32 = 0;
/** In the heap, from 1. */
let places: i32 = 0;
let heapSize: i32 = 0;
let increment: f64 = 1;

export function forgetVariables(): void {
  variableCount = capacity = heapSize = 0;
  increment = 1;
}

export function addVariable(): i32 {
  if (variableCount + 2 >= capacity) {
    const old = capacity;
    const room = max(256, 2 * old);
    values = enlarge(values, 2 * old, 2 * room);
    watches = enlarge(watches, 2 * LIST_BYTES * old, 2 * LIST_BYTES * room);
    inCore = enlarge(inCore, 2 * old, 2 * room);
    levels = enlarge(levels, 4 * old, 4 * room);
    reasons = enlarge(reasons, 4 * old, 4 * room);
    trail = enlarge(trail, 4 * old, 4 * room);
    phases = enlarge(phases, old, room);
    marks = enlarge(marks, old, room);
    stamps = enlarge(stamps, 4 * old, 4 * room);
    definitions = enlarge(definitions, 4 * old, 4 * room);
    levelStamps = enlarge(levelStamps, 4 * old, 4 * room);
    activities = enlarge(activities, 8 * old, 8 * room);
    heap = enlarge(heap, 4 * old, 4 * room);
    places = enlarge(places, 4 * old, 4 * room);
    capacity = room;
  }
  return variableCount++;
}

export function truthOf(literal: i32): i32 {
  return load<i8>(values + literal);
}

function activityOf(variable: i32): f64 {
  return load<f64>(activities + (variable << 3));
}

/** A gate follows from its operands, so it is a decision only once it has been in a conflict. */
export function isWorthDeciding(variable: i32): bool {
  return at(definitions, variable) === 0 || activityOf(variable) > 0;
}

function settle(variable: i32, place: i32): void {
  put(heap, place, variable);
  put(places, variable, place);
}

function raise(variable: i32, from: i32): void {
  const activity = activityOf(variable);
  let place = from;
  for (; place > 1 && activityOf(at(heap, place >> 1)) < activity; place >>= 1) settle(at(heap, place >> 1), place);
  settle(variable, place);
}

export function offer(variable: i32): void {
  if (at(places, variable) === 0) raise(variable, ++heapSize);
}

/** The most active variable, or -1. */
export function takeMostActive(): i32 {
  if (heapSize === 0) return -1;
  const best = at(heap, 1);
  const last = at(heap, heapSize--);
  const activity = activityOf(last);
  let place = 1;
  for (let child = 2; child <= heapSize; child = 2 * place) {
    if (child < heapSize && activityOf(at(heap, child + 1)) > activityOf(at(heap, child))) child++;
    if (activityOf(at(heap, child)) <= activity) break;
    settle(at(heap, child), place);
    place = child;
  }
  settle(last, place);
  put(places, best, 0);
  return best;
}

export function emptyHeap(): void {
  for (; heapSize > 0; heapSize--) put(places, at(heap, heapSize), 0);
}

export function bump(variable: i32): void {
  store<f64>(activities + (variable << 3), activityOf(variable) + increment);
  if (at(places, variable) !== 0) raise(variable, at(places, variable));
}

export function decay(): void {
  increment /= DECAY;
  if (increment < 1e100) return;
  for (let variable = 0; variable < variableCount; variable++)
    store<f64>(activities + (variable << 3), activityOf(variable) * 1e-100);
  increment *= 1e-100;
}
