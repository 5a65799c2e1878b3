import { type Bdd, not, TRUE } from '../../../bdd';
import { valueOfCode } from '../../../bits/codes';
import {
  type Action,
  type Constraint,
  type Interleaving,
  type Model,
  type Steps,
  unchangedBy,
} from '../../../model/model';
import { noteShortCut } from '../../../model/short-cuts';
import type { Variable } from '../../../model/variable';
import { recognizeGuardedCommands } from '../../../transforms/guarded-commands';
import { recognizeSelector } from '../../../transforms/selector';
import type { Encoding } from '../encoding';
import type { Methods } from '../methods';
import { Branch, type Conjunct } from './branch';

/** A model's constraints as BDDs. */
export interface Compiled {
  readonly of: (constraints: readonly Constraint[]) => Conjunct[];
  /** The types of the state variables, and of the inputs. */
  readonly domains: readonly Conjunct[];
  readonly inputConditions: readonly Conjunct[];
}

function selectionOf(encoding: Encoding, selector: Variable, index: number): Bdd {
  return encoding.hasValue(selector, valueOfCode(selector, BigInt(index)));
}

/** An interleaving as conjuncts: an action's constraints hold if it is selected, and a variable stays unless a writer is. */
function conjunctsOfActions(encoding: Encoding, { selector, actions }: Interleaving, compiled: Compiled): Conjunct[] {
  const { bdd } = encoding;
  const writers = new Map<Variable, Bdd[]>();
  const guarded = actions.flatMap((action, i) => {
    const selected = selectionOf(encoding, selector, i);
    for (const variable of action.writes) writers.set(variable, [...(writers.get(variable) ?? []), selected]);
    return compiled
      .of(action.constraints)
      .map(({ name, relation }) => ({ name, relation: bdd.or(not(selected), relation) }));
  });
  const frames = [...writers].map(([variable, selections]) => ({
    name: `${variable.name} stays`,
    relation: bdd.or(bdd.orAll(selections), encoding.unchanged(encoding.bitsOf[variable.index])),
  }));
  return [...guarded, ...frames];
}

export function isDisjunctive({ relation }: Methods): boolean {
  return relation !== 'monolithic' && relation !== 'conjunctive';
}

/** A model's steps, with the actions that are hidden in them if the relation may have branches. */
export function stepsOf(model: Model, methods: Methods): Steps {
  return (isDisjunctive(methods) && (recognizeSelector(model) ?? recognizeGuardedCommands(model))) || model;
}

export function buildBranches(
  encoding: Encoding,
  model: Model,
  steps: Steps,
  compiled: Compiled,
  initial: Bdd,
  methods: Methods,
): Branch[] {
  const { bdd, owners } = encoding;
  const { interleaving } = steps;
  const stated = model.partition?.map((constraints) => constraints.map(({ name }) => name));
  const common = [...compiled.of(steps.transitions), ...compiled.inputConditions];
  // A TRANS on next values alone holds after every step. If it holds at first too, it holds in every reachable state.
  const inductive = new Map<Conjunct, { current: Bdd; bits: number[] }>();
  for (const conjunct of interleaving ? common : []) {
    const bits = bdd.support(conjunct.relation);
    if (conjunct.defines || bits.some((bit) => encoding.toCurrent[bit] === bit)) continue;
    const current = encoding.unprimed(conjunct.relation);
    if (!bdd.intersects(initial, not(current))) inductive.set(conjunct, { current, bits });
  }
  const domains = compiled.domains.map((domain) => ({ ...domain, relation: encoding.primed(domain.relation) }));
  const invariants = compiled.of(model.invariants).map(({ relation }) => ({ relation, bits: bdd.support(relation) }));
  const branch = (own: readonly Conjunct[], selection: Bdd, action?: Action): Branch => {
    const unchanged = new Set(action && unchangedBy(steps, action));
    const changes = (variable: Variable): boolean => variable.role === 'state' && !unchanged.has(variable);
    // A condition on variables that do not change held before the step, so it holds after it.
    const targetConstraints = invariants
      .filter(({ bits }) => bits.some((bit) => changes(owners[bit].variable)))
      .map(({ relation }) => relation);
    const untouched = new Map(
      [...inductive].filter(([, { bits }]) => !bits.some((bit) => changes(owners[bit].variable))),
    );
    const invariantConstraints = [...untouched.values()].map(({ current }) => current);
    if (untouched.size > 0) noteShortCut('invariant constraint');
    const conjuncts = [
      ...own,
      ...common.filter((conjunct) => !untouched.has(conjunct)),
      ...domains.filter(({ defines }) => changes(defines as Variable)),
    ];
    return new Branch(encoding, {
      conjuncts,
      targetConstraints,
      invariantConstraints,
      changed: model.variables.filter(changes),
      selection,
      action,
      methods,
      stated,
    });
  };
  if (!interleaving) return [branch([], TRUE)];
  if (model.interleaving && !isDisjunctive(methods))
    return [branch(conjunctsOfActions(encoding, model.interleaving, compiled), TRUE)];
  const { selector, actions } = interleaving;
  return actions.map((action, i) =>
    branch(compiled.of(action.constraints), selector ? selectionOf(encoding, selector, i) : TRUE, action),
  );
}
