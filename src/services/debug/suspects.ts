// The lines that may be to blame for a failure, the likeliest first.

import type { Slices } from '../../engines/engine';
import { not as negation } from '../../model/build';
import type { Expression } from '../../model/expression';
import { conditionsOf } from '../../model/formula';
import { isLimit } from '../../model/limits';
import type { Property } from '../../model/model';
import type { Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { encloses } from '../../model/spans';
import type { Variable } from '../../model/variable';
import { branchesOf } from './branches';
import type { Context } from './context';
import type { Failure } from './failure';
import { Mutants } from './mutants';
import { type Mutation, mutationsOf } from './mutations';
import type { Program, Signal, Statement } from './program';
import { code, counted } from './prose';
import type { Suspect } from './queries';
import type { Link } from './slice';
import { TUNING } from './tuning';

const MOST_SUSPECTS = 40;
/** Each line has so many changes tried before any line has more. */
const FIRST_TRIES = 12;

interface Candidate {
  readonly place: Span;
  readonly statement: Pick<Statement, 'span' | 'instance'>;
  readonly step?: number;
  /** From 0 to 1: how near to the failure the trace puts it. */
  readonly nearness: number;
  readonly reason: string;
  /** Whether it is a branch that the run only passes over. */
  readonly isPassed?: boolean;
}

/** A change with which the property holds, and what else it does. */
interface Repair {
  readonly mutation: Mutation;
  readonly broken: number;
  readonly mended: number;
  /** How many more signs of life there are. A change that only stops the model from getting anywhere has fewer. */
  readonly revived: number;
  readonly isCompared: boolean;
}

function candidatesOf({ signal, step, reason, distance, isBlocking }: Link, { run }: Failure): Candidate[] {
  const { variable, name, expression } = signal;
  const value = code(run.text(expression, step) ?? '');
  const at = `at step ${run.stepOf(step)}`;
  const isKept = step > 0 && variable !== undefined && run.text(expression, step - 1) === run.text(expression, step);
  const nearness = (isBlocking ? 0.8 : 1) / (1 + distance);
  if (reason.kind === 'free') {
    const { span, instance } = variable as Variable;
    return [
      {
        place: span,
        statement: { span, instance },
        step: run.stepOf(step),
        nearness: nearness * (step === 0 ? 0.9 : 0.8),
        reason: `Nothing constrains ${code(name)} ${at}, where it is ${value}.`,
      },
    ];
  }
  const does =
    reason.kind === 'input'
      ? `Allows ${code(name)} to be ${value}`
      : reason.kind === 'chosen'
        ? `Lets ${code(name)} be ${value}`
        : isKept
          ? `Keeps ${code(name)} at ${value}`
          : `Sets ${code(name)} to ${value}`;
  const weight = step === 0 && variable ? 0.7 : isKept ? 0.85 : 1;
  return [
    ...reason.uses.map((use) => ({
      ...use,
      step: run.stepOf(use.step),
      nearness: nearness * weight,
      reason: `${does} ${at}.`,
    })),
    ...reason.dependencies.passed.map((use) => ({
      ...use,
      step: run.stepOf(use.step),
      nearness: nearness * 0.15,
      isPassed: true,
      reason: `Is not taken at step ${run.stepOf(use.step)}, so ${code(name)} ${isKept ? 'stays' : 'is'} ${value}.`,
    })),
  ];
}

/** Where no path shows the failure, any line that the formula depends on may be to blame. */
function coneOf(program: Program, { unshown }: Failure): Map<Statement, { distance: number; signal: Signal }> {
  const cone = new Map<Statement, { distance: number; signal: Signal }>();
  const signalsIn = (roots: Parameters<typeof walk<Signal['expression']>>[0], own?: Statement): Signal[] =>
    [...walk(roots, (node) => (program.signalOf(node) && node !== own?.expression ? [] : node.operands))].flatMap(
      (node) => program.signalOf(node) ?? [],
    );
  const distances = new Map(signalsIn(unshown.flatMap(({ part }) => conditionsOf(part))).map((signal) => [signal, 0]));
  for (const [signal, distance] of distances) {
    for (const statement of signal.variable
      ? program.constraintsOn(signal.variable)
      : [signal.definition as Statement]) {
      if (cone.has(statement)) continue;
      cone.set(statement, { distance, signal });
      for (const other of signalsIn([statement.expression], statement))
        if (!distances.has(other)) distances.set(other, distance + 1);
    }
  }
  return cone;
}

function gather(program: Program, failure: Failure): { candidates: Candidate[]; mutations: Map<number, Mutation[]> } {
  const onTrace = failure.slice.flatMap((link) => candidatesOf(link, failure));
  const cone = coneOf(program, failure);
  const starts = new Set([...onTrace.map(({ statement }) => statement), ...cone.keys()].map(({ span }) => span.start));
  const mutations = mutationsOf(program, ({ start }) => starts.has(start));
  const places = [...mutations.values()].map(([{ place }]) => place);
  const inCone = [...cone].flatMap(([statement, { distance, signal }]): Candidate[] =>
    places
      .filter((place) => encloses(statement.span, place))
      .map((place) => ({
        place,
        statement,
        nearness: (statement.time === 'initial' ? 0.3 : 0.5) / (1 + distance),
        reason: `Decides ${code(signal.name)}${distance > 0 ? ', on which the formula depends' : ''}.`,
      })),
  );
  const best = new Map<number, Candidate>();
  for (const candidate of [...onTrace, ...inCone].sort((left, right) => right.nearness - left.nearness)) {
    const first = best.get(candidate.place.start);
    if (!first || (first.isPassed && !candidate.isPassed)) best.set(candidate.place.start, candidate);
  }
  return { candidates: [...best.values()], mutations };
}

function* findRepairs(context: Context, { property }: Failure, mutations: readonly Mutation[]): Slices<Mutation[]> {
  const repairs: Mutation[] = [];
  let [left, size] = [TUNING.effortForSuspects, TUNING.mutantsAtOnce];
  for (let first = 0; first < mutations.length && left > 0 && size > 0; ) {
    const some = mutations.slice(first, first + size);
    const mutants = new Mutants(context, some, Math.min(left, TUNING.effortForMutants));
    const sound = yield* mutants.sound();
    const failing = sound && (yield* mutants.failing(property));
    left -= mutants.spent;
    if (!failing) size >>= 3;
    else {
      // If the model as written did not fail here, something would be amiss, and nothing is claimed.
      repairs.push(...some.filter((_, i) => failing[0] && sound[i + 1] && !failing[i + 1]));
      first += size;
    }
  }
  return repairs;
}

/** What a model does if it is not stuck: it takes its branches, and the formula's atoms come out both ways. */
function signsOfLife(program: Program, { formula }: Property): Expression[] {
  const atoms = [...walk(formula ? [formula] : [])].flatMap(
    ({ operator, expression }) => (operator === 'atom' && expression) || [],
  );
  const both = atoms.length > 1 ? atoms.flatMap((atom) => [atom, negation(atom, atom.span)]) : [];
  return [...branchesOf(program).map(({ condition }) => condition), ...both];
}

/** Tries the repairs against the model's other properties. */
function* compare(context: Context, { property }: Failure, mutations: readonly Mutation[]): Slices<Repair[]> {
  const { program } = context;
  const mutants = new Mutants(context, mutations, TUNING.effortForMutants);
  const isReady = mutations.length > 0 && (yield* mutants.sound());
  const taken = isReady ? mutants.meeting(signsOfLife(program, property)) : undefined;
  const others = program.model.properties.filter(
    (other) => other !== property && other.formula && other.kind !== 'compute',
  );
  const verdicts: boolean[][] = [];
  for (const other of isReady ? others.slice(0, TUNING.mostOtherProperties) : []) {
    const failing = yield* mutants.failing(other);
    if (failing) verdicts.push(failing);
  }
  return mutations.map((mutation, i) => ({
    mutation,
    broken: verdicts.filter((fails) => !fails[0] && fails[i + 1]).length,
    mended: verdicts.filter((fails) => fails[0] && !fails[i + 1]).length,
    revived: taken ? taken[i + 1] - taken[0] : 0,
    isCompared: verdicts.length === others.length,
  }));
}

/** Above 1, so that any repair comes before any line that has none. */
function meritOf({ mutation, broken, mended, revived }: Repair): number {
  const signed = (count: number): number => Math.sign(count) * Math.log2(1 + Math.abs(count));
  return Math.max(
    1.1,
    20 +
      2 * signed(mended) -
      3 * signed(broken) +
      signed(revived) -
      { value: 0, condition: 1, definition: 6 }[mutation.kind],
  );
}

function describe({ mutation, broken, mended, revived, isCompared }: Repair): string {
  const others = [
    ...(mended > 0 ? [`so ${mended === 1 ? 'does 1 other that fails' : `do ${mended} others that fail`} now`] : []),
    ...(broken > 0 ? [`${counted(broken, 'other')} then ${broken === 1 ? 'fails' : 'fail'}`] : []),
  ];
  const cost = broken === 0 && revived < 0 ? ', but less of the model is then reached' : '';
  return `The property holds ${mutation.description}${others.map((text, i) => `, ${broken > 0 && i === others.length - 1 ? 'but' : 'and'} ${text}`).join('')}${isCompared ? cost : ''}.`;
}

export function* rankSuspects(context: Context, failure: Failure, tryChanges: boolean): Slices<Suspect[]> {
  const { program } = context;
  const { candidates, mutations } = gather(program, failure);
  const repairs = new Map<number, Repair>();
  if (tryChanges && failure.property.formula) {
    // Another value cannot help in a branch that the run does not take.
    const worthTrying = candidates.map(({ place, isPassed }) =>
      (mutations.get(place.start) ?? []).filter(
        ({ kind }) => kind === 'condition' || failure.unshown.length > 0 || !isPassed,
      ),
    );
    const [likeliest, others] = [
      worthTrying.flatMap((some) => some.slice(0, FIRST_TRIES)),
      worthTrying.flatMap((some) => some.slice(FIRST_TRIES)),
    ];
    try {
      const found = yield* findRepairs(context, failure, [...likeliest, ...others].slice(0, TUNING.mostMutants));
      const compared = yield* compare(context, failure, found.slice(0, 2 * TUNING.mutantsAtOnce));
      for (const repair of compared.sort((left, right) => meritOf(right) - meritOf(left)))
        if (!repairs.has(repair.mutation.place.start)) repairs.set(repair.mutation.place.start, repair);
    } catch (error) {
      if (!isLimit(error, 'memory-limit', 'size-limit')) throw error;
    }
  }
  const scoreOf = ({ place, nearness }: Candidate): number => {
    const repair = repairs.get(place.start);
    return nearness + (repair ? meritOf(repair) : 0);
  };
  return candidates
    .sort((left, right) => scoreOf(right) - scoreOf(left))
    .slice(0, MOST_SUSPECTS)
    .map(({ place, step, statement, reason }) => {
      const repair = repairs.get(place.start);
      return {
        ...program.quote(place),
        step,
        instance: statement.instance,
        reason,
        ...(repair && { repair: describe(repair) }),
      };
    });
}
