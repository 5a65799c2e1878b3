import * as build from '../../model/build';
import { type Expression, USES_INPUT } from '../../model/expression';
import type { Action, Constraint, Gate, Model } from '../../model/model';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { substitution } from '../../model/substitute';
import { type Bounds, boundsOf, SYMBOLIC, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import { checkPlacement, SELECTOR_NAME, STATE_ONLY } from '../smv/placement';
import type { Assignment } from './assignments';
import type { Budget } from './limits';

/** Whether a transition is enabled is decided by trying each valuation of the inputs that it reads. */
const MOST_INPUT_VALUATIONS = 4096;

interface Origin {
  readonly name: string;
  readonly instance: string;
  readonly span: Span;
}

interface Move extends Origin {
  readonly constraint: Constraint;
  readonly writes: readonly Variable[];
  /** Over the state alone. */
  readonly enabled: Expression;
  readonly gate?: Gate;
}

function changes(variable: Variable, span: Span): Expression {
  const now = build.reference(variable, span);
  return build.not(build.compare('equal', build.next(now, span), now, span), span);
}

function valuesOf(input: Variable, most: number): readonly Value[] | undefined {
  if (input.values || input.type.kind === 'boolean') return input.values ?? [false, true];
  const { min, max } = boundsOf(input.type) as Bounds;
  return max - min < most ? Array.from({ length: Number(max - min) + 1 }, (_, i) => min + BigInt(i)) : undefined;
}

/** `condition`, for some values of the inputs. */
function forSomeInput(condition: Expression, span: Span, budget: Budget): Expression {
  if ((condition.uses & USES_INPUT) === 0) return condition;
  const nodes = [...walk([condition])];
  const inputs = nodes.flatMap((node) => (node.operator === 'variable' && node.uses & USES_INPUT ? node.variable : []));
  let cases = [condition];
  for (const input of new Set(inputs)) {
    const values = valuesOf(input, MOST_INPUT_VALUATIONS);
    if (!values || values.length * cases.length > MOST_INPUT_VALUATIONS) {
      const message = `The inputs that one transition reads have at most ${MOST_INPUT_VALUATIONS} valuations. Assign a set instead.`;
      throw new LimitError('size-limit', message, span);
    }
    budget.spend(values.length * cases.length * nodes.length, span);
    cases = values.flatMap((value) => {
      const constant = build.constant(value, span, input.type);
      return cases.map(
        substitution((node) => (node.operator === 'variable' && node.variable === input ? constant : undefined)),
      );
    });
  }
  return build.logical('or', cases, span);
}

/** The `next` assignments of a clocked model, or the transitions and gates of an asynchronous one. */
export class Steps {
  private readonly transitions: Constraint[] = [];
  private readonly moves: Move[] = [];
  private readonly writers = new Map<Variable, { readonly kind: string; readonly constraints: Constraint[] }>();
  private readonly names = new Map<string, number>();
  private first?: { readonly isClocked: boolean; readonly span: Span };

  constructor(
    private readonly budget: Budget,
    private readonly concurrent: boolean,
  ) {}

  addNext({ variable, value }: Assignment, instance: string, span: Span): void {
    const expression = build.assign(variable, true, value, span);
    const constraint = { name: `next(${variable.name})`, instance, expression, span };
    this.claim('next', [variable], constraint);
    this.transitions.push(constraint);
  }

  addWhen(origin: Origin, guard: Expression, assignments: readonly Assignment[]): void {
    const { span } = origin;
    const writes = assignments.map(({ variable }) => variable);
    const seen = new Set<Variable>();
    const twice = writes.find((variable) => seen.size === seen.add(variable).size);
    if (twice) throw new ProblemError('assigned-twice', `This transition assigns ${twice.name} twice.`, span);
    const differences = assignments.map(({ variable, value }) =>
      build.not(build.compare(value.isSet ? 'in' : 'equal', value, build.reference(variable, span), span), span),
    );
    const mayChange = build.logical('or', differences, span);
    const chooses = assignments.some(({ value }) => value.isSet);
    const doesChange = chooses
      ? build.logical(
          'or',
          writes.map((variable) => changes(variable, span)),
          span,
        )
      : mayChange;
    // In one conjunction, a guard that fails excuses a value that is out of range.
    const effects = assignments.map(({ variable, value }) => build.assign(variable, true, value, span));
    const expression = build.logical('and', [guard, doesChange, ...effects], span);
    const enabled = forSomeInput(build.logical('and', [guard, mayChange], span), span, this.budget);
    const constraint = { ...origin, name: this.freshName(origin.name), expression };
    this.claim('when', writes, constraint);
    this.moves.push({ ...constraint, constraint, writes, enabled });
  }

  addGate({ variable, value }: Assignment, instance: string, span: Span): void {
    if (value.isSet) throw new ProblemError('type', 'A gate has one value, and this is a set.', span);
    checkPlacement(value, STATE_ONLY, 'a gate', span);
    const enabled = build.not(build.compare('equal', value, build.reference(variable, span), span), span);
    const fires = build.assign(variable, true, value, span);
    const expression = this.concurrent
      ? build.logical('or', [build.not(changes(variable, span), span), fires], span)
      : build.logical('and', [enabled, fires], span);
    const constraint = { name: this.freshName(`gate ${variable.name}`), instance, expression, span };
    this.claim('gate', [variable], constraint);
    const gate = { name: variable.name, output: variable, value, span };
    this.moves.push({ ...constraint, constraint, writes: [variable], enabled, gate });
  }

  constraintsOn(variable: Variable): readonly Constraint[] {
    return this.writers.get(variable)?.constraints ?? [];
  }

  /** Completes `variables` too: an asynchronous model gets its selector, and what nothing writes there is frozen. */
  finish(variables: Variable[]): Pick<Model, 'transitions' | 'interleaving' | 'gates' | 'stuck'> {
    const { moves, transitions } = this;
    if (moves.length === 0) return { transitions };
    for (const variable of variables)
      if (variable.role === 'state' && !this.writers.has(variable)) Object.assign(variable, { role: 'frozen' });
    const { span } = moves[0];
    const together = this.concurrent ? moves.filter(({ gate }) => gate) : [];
    const actions: Action[] = moves
      .filter(({ gate }) => !(gate && this.concurrent))
      .map(({ name, instance, constraint, writes }) => ({ name, instance, constraints: [constraint], writes }));
    if (together.length > 0) {
      const writes = together.flatMap((move) => move.writes);
      const expression = build.logical(
        'or',
        writes.map((variable) => changes(variable, span)),
        span,
      );
      const progress = { name: 'some gate fires', instance: '', expression, span };
      const constraints = [...together.map(({ constraint }) => constraint), progress];
      actions.push({ name: this.freshName('gates'), instance: '', constraints, writes });
    }
    const stuck = build.logical(
      'and',
      moves.map((move) => build.not(move.enabled, move.span)),
      span,
    );
    const name = this.freshName('deadlock');
    const constraints = [{ name, instance: '', expression: stuck, span }];
    actions.push({ name, instance: '', stutters: true, constraints, writes: [] });
    const values = actions.map((action) => action.name);
    const index = variables.length;
    const selector: Variable = {
      index,
      name: SELECTOR_NAME,
      role: 'input',
      type: SYMBOLIC,
      values,
      instance: '',
      span,
    };
    variables.push(selector);
    const gates = moves.flatMap(({ gate }) => gate ?? []);
    return { transitions, interleaving: { selector, actions }, stuck, gates: gates.length > 0 ? gates : undefined };
  }

  private freshName(name: string): string {
    const uses = (this.names.get(name) ?? 0) + 1;
    this.names.set(name, uses);
    return uses === 1 ? name : `${name} #${uses}`;
  }

  /** Several transitions may write one variable. A gate or a `next` has its variable to itself. */
  private claim(kind: 'next' | 'when' | 'gate', variables: readonly Variable[], constraint: Constraint): void {
    const { span } = constraint;
    const isClocked = kind === 'next';
    this.first ??= { isClocked, span };
    if (this.first.isClocked !== isClocked) {
      const related = [
        { span: this.first.span, message: `This makes the model ${isClocked ? 'asynchronous' : 'clocked'}.` },
      ];
      const message = 'A model is clocked, with "next", or asynchronous, with "when" and "gate". It cannot be both.';
      throw new ProblemError('mixed-timing', message, span, { related });
    }
    for (const variable of variables) {
      const earlier = this.writers.get(variable);
      if (!earlier) this.writers.set(variable, { kind, constraints: [constraint] });
      else if (kind === 'when' && earlier.kind === 'when') earlier.constraints.push(constraint);
      else {
        const related = [{ span: earlier.constraints[0].span, message: 'The other assignment.' }];
        const message = `${variable.name} is assigned twice: a "${kind === 'when' ? earlier.kind : kind}" must be its only writer.`;
        throw new ProblemError('assigned-twice', message, span, { related });
      }
    }
  }
}
