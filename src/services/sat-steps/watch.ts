// Runs one method by itself, without merging signals, so that all it learns is about the model's own variables.
import { Roots } from '../../bdd';
import { sequentialCircuitOf } from '../../bits/circuit';
import type { SymbolicModel } from '../../engines/bdd/symbolic-model';
import type { Question, Slices } from '../../engines/engine';
import { type Bounds, findInductiveDepth, findShortestRun } from '../../engines/sat/bounded';
import { isProof } from '../../engines/sat/certificate';
import type { Cube } from '../../engines/sat/frames';
import { ic3 } from '../../engines/sat/ic3';
import { SolverPool } from '../../engines/sat/solver-pool';
import { reduce, type Stimulus, translate } from '../../engines/sat/system';
import { statesOf, translateInvariant, translateLinear } from '../../engines/sat/translation';
import { TUNING } from '../../engines/sat/tuning';
import { invariantOf } from '../../model/everywhere';
import type { Expression } from '../../model/expression';
import type { State } from '../../model/interpreter';
import { Allowance } from '../../model/limits';
import { isLinear, type Model } from '../../model/model';
import { shorten, subscript } from '../explain';
import { Conditions, type FixedBits, fixBit } from './conditions';
import type { SatMethod, SatScript, SatStep } from './script';

const MOST_STEPS = 300;
const LONGEST_QUOTE = 110;

const quoted = (condition: string): string => `\`${shorten(condition, LONGEST_QUOTE)}\``;
const steps = (count: number): string => `${count} step${count === 1 ? '' : 's'}`;
const state = (index: number): string => `s${subscript(index)}`;

/** `part` for each index below `count`, with the middle of a long run left out. */
function run(count: number, part: (index: number) => string): string[] {
  return count <= 3 ? Array.from({ length: count }, (_, index) => part(index)) : [part(0), '…', part(count - 1)];
}

const transition = (index: number): string => `T(${state(index)}, ${state(index + 1)})`;

class Watch {
  private readonly model: Model;
  private readonly conditions: Conditions;

  constructor(
    symbolic: SymbolicModel,
    roots: Roots,
    private readonly pool: SolverPool,
    private readonly bound: number,
  ) {
    this.model = symbolic.model;
    this.conditions = new Conditions(symbolic, roots);
  }

  *bounded(question: Question, invariant?: Expression): Slices<SatScript> {
    const { model } = this;
    const { system } = invariant
      ? translateInvariant(model, invariant)
      : translateLinear(model, question.formula as NonNullable<Question['formula']>, model.variables.length);
    const script: SatStep[] = [];
    const onQuery: Bounds['onQuery'] = ({ variables, clauses }, found) => {
      const k = script.length;
      const goal = invariant ? `¬P(${state(k)})` : `lasso${subscript(k)}`;
      const outcome = found
        ? `Satisfiable: the solution is a counterexample of ${steps(k)}.`
        : `Unsatisfiable: no counterexample has ${steps(k)}.${k === this.bound ? ' That is the bound, and a longer one may exist.' : ''}`;
      script.push({
        name: `R${subscript(k)}`,
        equation: `Φ${subscript(k)} = ${[`I(${state(0)})`, ...run(k, transition), goal].join(' ∧ ')}`,
        caption: `${variables === 0 ? 'Simplifying alone settles it' : `Simplified, it has ${variables} variables and ${clauses} clauses`}. ${outcome}`,
        states: { within: k },
        before: k > 0 ? { within: k - 1 } : undefined,
        sizes: [clauses, variables],
      });
    };
    yield* findShortestRun(
      reduce(system),
      this.pool,
      { lastCycle: Math.min(this.bound, MOST_STEPS), mostGates: Infinity, onQuery },
      { cleared: 0 },
    );
    const goal = invariant ? '¬P(sₖ)' : 'lassoₖ';
    return {
      equation: `Bounded checking: is Φₖ = I(s₀) ∧ T(s₀, s₁) ∧ … ∧ ${goal} satisfiable?`,
      note: `${invariant ? '' : 'lassoₖ says that sₖ closes a fair loop on which the formula fails. '}The picture has Rₖ, the states within k steps.`,
      kind: 'least',
      measures: ['Clauses', 'Variables'],
      steps: script,
    };
  }

  *induction(invariant: Expression): Slices<SatScript> {
    const { model, pool } = this;
    const circuit = sequentialCircuitOf(model, [invariant]);
    const system = { ...circuit, bad: circuit.bad[0] };
    const fromAnywhere = { ...system, latches: system.latches.map((latch) => ({ ...latch, initial: false })) };
    const bounds = { lastCycle: Math.min(this.bound, MOST_STEPS), mostGates: Infinity };
    const base = yield* findShortestRun(system, pool, bounds, { cleared: 0 });
    const script: SatStep[] = [];
    const onQuery: Bounds['onQuery'] = ({ variables, clauses }, found) => {
      const k = script.length;
      const isReal = base?.length === k + 1;
      const path = isReal
        ? statesOf(model, circuit, system, base)
        : found && statesOf(model, circuit, fromAnywhere, found);
      const premises = run(k, (index) => `P(${state(index)}) ∧ ${transition(index)}`);
      const lead = isReal
        ? 'The base fails, since this path starts in an initial state'
        : k === 0
          ? 'P fails in some state, reachable or not'
          : `The step fails on a path of ${steps(k)} that starts in no initial state`;
      script.push({
        name: `C${subscript(k)}`,
        equation: `k = ${k}: ${[...premises, `¬P(${state(k)})`].join(' ∧ ')}`,
        caption: path
          ? `${lead}: ${this.describe(path)}.`
          : `Unsatisfiable, so the step holds. No counterexample is shorter than ${steps(k)} either, which proves P.`,
        states: path?.map((each) => `(${this.conditions.ofState(each)})`).join(' | ') ?? 'FALSE',
        sizes: [clauses, variables],
      });
    };
    yield* findInductiveDepth(system, pool, {
      ...bounds,
      lastCycle: base ? base.length - 1 : bounds.lastCycle,
      onQuery,
    });
    return {
      equation: 'k-induction: can k states that satisfy P be followed by one that does not?',
      note: 'Cₖ is the counterexample to the step, among all states.',
      kind: 'step',
      measures: ['Clauses', 'Variables'],
      steps: script,
    };
  }

  *frames(invariant: Expression): Slices<SatScript> {
    const { conditions, pool } = this;
    const circuit = sequentialCircuitOf(this.model, [invariant]);
    const cone = reduce({ ...circuit, bad: circuit.bad[0] });
    const latches = new Map(circuit.latches.map((latch) => [latch.literal, latch]));
    /** Undefined for a cube that has no state of a path that is under way. */
    const bitsOf = (cube: Cube): FixedBits | undefined => {
      const bits: FixedBits = new Map();
      for (const literal of cube.map((each) => translate(cone.origins, each))) {
        const bit = latches.get(literal & ~1)?.bit;
        if (bit) fixBit(bits, bit.variable, bit.position, !(literal & 1));
        else if (literal & 1) return undefined;
      }
      return bits;
    };
    const clauseOf = (cube: Cube): string | undefined => {
      const bits = bitsOf(cube);
      return bits && conditions.excluding(bits);
    };
    const outcome = yield* ic3(cone, pool, { cleared: 0 });
    const levels = new Map<string, number>();
    const frame = (level: number): string =>
      [...levels].flatMap(([clause, own]) => (own >= level ? clause : [])).join(' & ') || 'TRUE';
    const script: SatStep[] = [
      {
        name: 'F₁',
        equation: 'F₀ = I, F₁ = all states',
        caption: 'Nothing is known yet of where one step may lead.',
        states: 'TRUE',
        sizes: [0, 1],
      },
    ];
    for (const { cube, level, top, cause } of outcome.history) {
      const clause = script.length < MOST_STEPS ? clauseOf(cube) : undefined;
      if (clause === undefined || (levels.get(clause) ?? 0) >= level) continue;
      const [name, below, before] = [`F${subscript(level)}`, `F${subscript(level - 1)}`, frame(level)];
      const blocked = cause && bitsOf(cause);
      const states = blocked && conditions.of(blocked);
      levels.set(clause, level);
      script.push({
        name,
        equation: `${name} gains ${shorten(clause, LONGEST_QUOTE)}`,
        caption: states
          ? `The states ${quoted(states)} had to be blocked. ${below} has no step into them from outside, nor into the wider set that the clause excludes.`
          : `No step from ${below} breaks this clause, so it moves up a frame.`,
        states: frame(level),
        before,
        sizes: [levels.size, top],
      });
    }
    const { sizes } = script[script.length - 1];
    const skipped = script.length < MOST_STEPS ? '' : 'The steps in between are left out. ';
    const whole = {
      equation: 'IC3: learn clauses until two frames are equal, Fᵢ = Fᵢ₊₁',
      note: 'Fᵢ holds every state within i steps of the start, and perhaps more.',
      kind: 'greatest',
      measures: ['Clauses', 'Frames'],
    } as const;
    if ('stimulus' in outcome) {
      const stimulus: Stimulus = outcome.stimulus.map((inputs) =>
        inputs.map((input) => translate(cone.origins, input)),
      );
      const path = statesOf(this.model, circuit, { ...circuit, bad: circuit.bad[0] }, stimulus);
      const caption = `${skipped}A state that had to be blocked is initial: ${this.describe(path)}.`;
      const states = path.map((each) => `(${conditions.ofState(each)})`).join(' | ');
      return { ...whole, steps: [...script, { name: 'the path', equation: 'P fails', caption, states, sizes }] };
    }
    const lemmas = outcome.cubes.map((cube) => cube.map((literal) => literal ^ 1));
    if (!(yield* isProof(cone, { invariant: lemmas, depth: 0 }, pool)))
      throw new Error('A proof by IC3 does not check.');
    const clauses = [...new Set(outcome.cubes.flatMap((cube) => clauseOf(cube) ?? []))];
    const caption = `${skipped}Every clause of one frame has moved up, so no step leaves it. It has the initial states and no bad one, which proves P.`;
    const last = {
      name: 'F',
      equation: 'F = Fᵢ = Fᵢ₊₁ is an inductive invariant',
      caption,
      states: clauses.join(' & ') || 'TRUE',
      sizes,
    };
    return { ...whole, steps: [...script, last], invariant: clauses };
  }

  private describe(path: readonly State[]): string {
    return run(path.length, (index) => quoted(this.conditions.ofState(path[index]))).join(' → ');
  }
}

/** Undefined unless the question is an invariant, or LTL for bounded checking. */
export function* watchSat(
  symbolic: SymbolicModel,
  question: Question,
  method: SatMethod,
  bound: number = TUNING.defaultBound,
): Slices<SatScript | undefined> {
  const { model, limits } = symbolic;
  const invariant = invariantOf(model, question);
  const [memory, roots] = [new Allowance(limits, 1), new Roots(symbolic.bdd)];
  const watch = new Watch(symbolic, roots, new SolverPool(memory), bound);
  try {
    if (!symbolic.hasInitialState) return undefined;
    if (method !== 'bmc')
      return invariant && (yield* method === 'ic3' ? watch.frames(invariant) : watch.induction(invariant));
    const isTaken = invariant || (isLinear(question) && !model.temporalJustice?.length);
    return isTaken ? yield* watch.bounded(question, invariant) : undefined;
  } finally {
    memory.release();
    roots.release();
  }
}
