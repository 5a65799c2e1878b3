// Conflict-driven clause learning. A literal is twice its variable, plus 1 if negated. Variable 0 is false.
import { analyze, findCore } from './analyze';
import { attach, detach, KEPT_GLUE, reduceLearntClauses } from './clauses';
import { include, includeAlways, includeCones, startDomain } from './domain';
import {
  ALWAYS_IN_DOMAIN,
  ASSUMPTIONS,
  append,
  at,
  CORE,
  DOMAIN,
  forgetBlocks,
  GIVEN,
  itemAt,
  LEARNT,
  LEARNT_CLAUSES,
  LEVEL_STARTS,
  lengthOf,
  OPERANDS,
  put,
  TEMPORARY_CLAUSES,
  truncate,
} from './memory';
import {
  assign,
  backtrack,
  forgetTrail,
  leastStamp,
  level,
  propagate,
  restrictTo,
  retract,
  spend,
  steps,
  trailSize,
} from './propagate';
import {
  addVariable,
  decay,
  definitions,
  emptyHeap,
  forgetVariables,
  inCore,
  levels,
  marks,
  offer,
  phases,
  takeMostActive,
  truthOf,
  variableCount,
} from './variables';

/** Assumed while a query's temporary clause holds. Every clause learnt from that has its negation. */
const ACTIVATION: i32 = 2;
const EASY_CONFLICTS: i32 = 3;
const RESTART_UNIT: i32 = 100;
const FIRST_REDUCTION: i32 = 2000;
const UNDECIDED: i32 = 0;
const SATISFIABLE: i32 = 1;
const UNSATISFIABLE: i32 = -1;

let isContradictory = false;
let isInQuery = false;
/** The heap is filled at a query's first decision, which many never come to. */
let isHeapFilled = false;
/** While no domain has emptied the heap, the variables below this have been offered. */
let offered: i32 = 0;
/** How far `easyDecision` has come, and for how many more conflicts it decides. */
let tried: i32 = 0;
let easyConflicts: i32 = 0;
let conflictsToRestart: i32 = 0;
let conflictsToReduction: i32 = 0;
let reductions: i32 = 0;
// Knuth's reluctant doubling, which gives Luby's sequence.
let lubyIndex: i32 = 1;
let lubyValue: i32 = 1;

export function reset(): void {
  forgetBlocks();
  forgetVariables();
  forgetTrail();
  isContradictory = isInQuery = isHeapFilled = false;
  offered = 2;
  reductions = 0;
  conflictsToReduction = FIRST_REDUCTION;
  addVariable();
  addVariable();
  assign(1, 0);
}

function endQuery(): void {
  if (!isInQuery) return;
  isInQuery = false;
  backtrack(0, leastStamp === 0);
  for (let i = 0; i < lengthOf(TEMPORARY_CLAUSES); i++) detach(itemAt(TEMPORARY_CLAUSES, i));
  if (truthOf(ACTIVATION) < 0) retract(ACTIVATION ^ 1);
  truncate(TEMPORARY_CLAUSES, 0);
  truncate(ASSUMPTIONS, 0);
  for (let i = 0; i < lengthOf(CORE); i++) store<bool>(inCore + itemAt(CORE, i), false);
  truncate(CORE, 0);
}

export function newLiteral(): i32 {
  return 2 * addVariable();
}

export function push(literal: i32): void {
  append(GIVEN, literal);
}

export function assume(literal: i32): void {
  endQuery();
  append(ASSUMPTIONS, literal);
}

/** Returns the clause made of the pushed literals, or 0 if none was needed. */
function addGiven(): i32 {
  let isSatisfied = false;
  truncate(LEARNT, 0);
  for (let i = 0; i < lengthOf(GIVEN); i++) {
    const literal = itemAt(GIVEN, i);
    const seen = load<i8>(marks + (literal >> 1));
    if (truthOf(literal) > 0 || seen === 2 - (literal & 1)) isSatisfied = true;
    if (truthOf(literal) !== 0 || seen !== 0) continue;
    store<i8>(marks + (literal >> 1), 1 + (literal & 1));
    append(LEARNT, literal);
  }
  for (let i = 0; i < lengthOf(LEARNT); i++) store<i8>(marks + (itemAt(LEARNT, i) >> 1), 0);
  spend(20 + lengthOf(GIVEN));
  truncate(GIVEN, 0);
  if (isSatisfied) return 0;
  if (lengthOf(LEARNT) > 1) return attach(LEARNT, 0);
  if (lengthOf(LEARNT) === 0) isContradictory = true;
  else assign(itemAt(LEARNT, 0), 0);
  return 0;
}

export function addClause(): void {
  endQuery();
  addGiven();
}

/** Returns a new literal, whose operands are the pushed ones. They are left at the end of `OPERANDS`. */
function addGate(): i32 {
  const output = newLiteral();
  append(OPERANDS, lengthOf(GIVEN));
  put(definitions, output >> 1, lengthOf(OPERANDS));
  for (let i = 0; i < lengthOf(GIVEN); i++) append(OPERANDS, itemAt(GIVEN, i));
  truncate(GIVEN, 0);
  return output;
}

/** Returns a new literal that is the conjunction of the pushed ones. */
export function addConjunction(): i32 {
  const output = addGate();
  const start = at(definitions, output >> 1);
  for (let i = start; i < lengthOf(OPERANDS); i++) {
    push(output ^ 1);
    push(itemAt(OPERANDS, i));
    addClause();
  }
  push(output);
  for (let i = start; i < lengthOf(OPERANDS); i++) push(itemAt(OPERANDS, i) ^ 1);
  addClause();
  return output;
}

function pushThree(first: i32, second: i32, third: i32): void {
  push(first);
  push(second);
  push(third);
}

/** Returns a new literal that is `select ? then : otherwise`. */
export function addChoice(select: i32, then: i32, otherwise: i32): i32 {
  pushThree(select, then, otherwise);
  const output = addGate();
  for (let sign = 0; sign < 2; sign++) {
    pushThree(select ^ 1, then ^ sign, output ^ 1 ^ sign);
    addClause();
    pushThree(select, otherwise ^ sign, output ^ 1 ^ sign);
    addClause();
  }
  return output;
}

export function keepInDomain(literal: i32): void {
  includeAlways(literal >> 1);
}

/** Starts a query under the assumptions. With `hasClause`, the pushed literals are a clause for this query alone. */
export function begin(hasClause: bool, isRestricted: bool): void {
  endQuery();
  isInQuery = true;
  isHeapFilled = false;
  tried = 0;
  easyConflicts = EASY_CONFLICTS;
  lubyIndex = lubyValue = 1;
  conflictsToRestart = RESTART_UNIT;
  if (hasClause) append(ASSUMPTIONS, ACTIVATION);
  if (isRestricted) {
    emptyHeap();
    offered = 2;
    startDomain();
    for (let i = 0; i < lengthOf(ASSUMPTIONS); i++) include(itemAt(ASSUMPTIONS, i) >> 1);
    for (let i = 0; i < lengthOf(GIVEN); i++) include(itemAt(GIVEN, i) >> 1);
    includeCones();
  } else restrictTo(0);
  if (!hasClause) return;
  push(ACTIVATION ^ 1);
  const clause = addGiven();
  if (clause !== 0) append(TEMPORARY_CLAUSES, clause);
}

function learn(conflict: i32): void {
  const glue = analyze(conflict);
  const size = lengthOf(LEARNT);
  backtrack(size === 1 ? 0 : at(levels, itemAt(LEARNT, 1) >> 1), isHeapFilled || leastStamp === 0);
  const clause = size === 1 ? 0 : attach(LEARNT, glue);
  let isTemporary = false;
  for (let i = 0; i < size; i++) if (itemAt(LEARNT, i) === (ACTIVATION ^ 1)) isTemporary = true;
  if (size > 1 && isTemporary) append(TEMPORARY_CLAUSES, clause);
  else if (size > 2 && glue > KEPT_GLUE) append(LEARNT_CLAUSES, clause);
  assign(itemAt(LEARNT, 0), clause);
  decay();
  tried = 0;
  easyConflicts--;
  conflictsToRestart--;
  conflictsToReduction--;
}

function restart(): void {
  backtrack(lengthOf(ASSUMPTIONS), true);
  if ((lubyIndex & -lubyIndex) === lubyValue) {
    lubyIndex++;
    lubyValue = 1;
  } else lubyValue *= 2;
  conflictsToRestart = RESTART_UNIT * lubyValue;
}

function offerAll(list: i32): void {
  for (let i = 0; i < lengthOf(list); i++) if (truthOf(2 * itemAt(list, i)) === 0) offer(itemAt(list, i));
  spend(3 * lengthOf(list));
}

/** Before its first conflicts a restricted query needs no heap: it decides the inputs, and the gates follow. */
function easyDecision(): i32 {
  const always = lengthOf(ALWAYS_IN_DOMAIN);
  for (; tried < always + lengthOf(DOMAIN); tried++) {
    const variable =
      tried < always ? itemAt(ALWAYS_IN_DOMAIN, tried) : itemAt(DOMAIN, lengthOf(DOMAIN) - 1 - tried + always);
    spend(1);
    if (variable > 1 && truthOf(2 * variable) === 0) return 2 * variable + 1 - load<i8>(phases + variable);
  }
  return 0;
}

/** The next literal to try, or 0 if every variable of the domain has a value. */
function decision(): i32 {
  if (leastStamp !== 0 && easyConflicts > 0) return easyDecision();
  if (!isHeapFilled && leastStamp !== 0) {
    offerAll(ALWAYS_IN_DOMAIN);
    offerAll(DOMAIN);
  }
  if (leastStamp === 0) for (; offered < variableCount; offered++) if (at(definitions, offered) === 0) offer(offered);
  isHeapFilled = true;
  for (let variable = takeMostActive(); variable >= 0; variable = takeMostActive()) {
    spend(6);
    if (variable > 1 && truthOf(2 * variable) === 0) return 2 * variable + 1 - load<i8>(phases + variable);
  }
  return 0;
}

/** Goes on with the query for about `budget` steps. Its model or core can be read until the next clause or query. */
export function search(budget: f64): i32 {
  const end = steps + budget;
  while (!isContradictory) {
    const conflict = propagate();
    if (conflict !== 0) {
      if (level() === 0) isContradictory = true;
      else learn(conflict);
      continue;
    }
    if (steps > end) return UNDECIDED;
    if (conflictsToRestart <= 0) restart();
    if (conflictsToReduction <= 0) {
      reduceLearntClauses();
      conflictsToReduction = FIRST_REDUCTION + 100 * ++reductions;
    }
    const literal = level() < lengthOf(ASSUMPTIONS) ? itemAt(ASSUMPTIONS, level()) : decision();
    if (literal === 0 && level() >= lengthOf(ASSUMPTIONS)) return SATISFIABLE;
    if (truthOf(literal) < 0) {
      findCore(literal);
      return UNSATISFIABLE;
    }
    append(LEVEL_STARTS, trailSize);
    if (truthOf(literal) === 0) assign(literal, 0);
  }
  return UNSATISFIABLE;
}

export function truth(literal: i32): i32 {
  return truthOf(literal);
}

export function isInCore(literal: i32): bool {
  return load<bool>(inCore + literal);
}

export function stepsSpent(): f64 {
  return steps;
}
