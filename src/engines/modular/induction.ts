// The implications of a localized proof.
//
// It is an induction over steps: every invariant may be assumed before a step. Within one step it is an induction over
// the tree, outwards from the cell that moves, so a child's invariant may be assumed after a step of its own subtree.
// In the initial states it runs from the leaves up. Leaving out an assumption is always sound, and each implication
// starts with few, so that it is small and is the same for every instance.

import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Constraint } from '../../model/model';
import type { Variable } from '../../model/variable';
import { addTo, type Cell, cellsBetween, type Design, isWithin, type Transition } from './design';
import { type Fact, type Mentions, mentionsIn, near } from './facts';
import type { Decision, Prover } from './implications';
import { asWritten, Summaries, type View } from './summaries';
import { TUNING } from './tuning';

/** That `goal` holds at the start, survives one transition, or survives the steps within a child that write none of its variables. */
export interface Lemma {
  readonly goal: Fact;
  readonly transition?: Transition;
  readonly within?: Cell;
}

export interface Attempt extends Decision {
  readonly assumed: readonly Fact[];
  /** The one that the refutation takes. */
  readonly transition?: Transition;
}

const ALL_HOPS = Number.POSITIVE_INFINITY;

export function childTowards(parent: Cell, descendant: Cell): Cell {
  let child = descendant;
  while (child.parent !== parent) child = child.parent as Cell;
  return child;
}

export class Induction {
  private readonly summaries: Summaries;
  private readonly factsOf = new Map<Cell, Fact[]>();
  private readonly pools = new Map<View, Map<Cell, Mentions<Fact>>>();
  private everywhere?: Mentions<Fact>;
  private readonly initial: Mentions<Constraint>;
  private readonly stateConditions: Mentions<Constraint>;
  private readonly steps = new Map<Transition, Mentions<Constraint>>();

  /** `isUsable` tells which facts may still be assumed. */
  constructor(
    private readonly design: Design,
    private readonly facts: readonly Fact[],
    private readonly prover: Prover,
    private readonly isUsable: (fact: Fact) => boolean,
  ) {
    const { initial, invariants } = design.model;
    this.summaries = new Summaries(design);
    for (const fact of facts) addTo(this.factsOf, fact.cell, fact);
    this.initial = mentionsIn([...initial, ...invariants], design, asWritten);
    this.stateConditions = mentionsIn(invariants, design, asWritten);
  }

  /** Together these cover the start and every step. */
  lemmasFor(goal: Fact): Lemma[] {
    const variables = this.design.support(this.viewFor(goal)(goal.expression));
    const transitions = new Set(variables.flatMap((variable) => this.design.writersOf(variable)));
    return [
      { goal },
      ...[...transitions].map((transition) => ({ goal, transition })),
      ...this.summarizedChildren(goal.cell, variables).map((within) => ({ goal, within })),
    ];
  }

  /** A failure is always over the model's own variables, and has every invariant near it assumed. */
  attempt({ goal, transition, within }: Lemma): Attempt {
    if (transition) return firstSuccess(this.acrossTransition(goal, transition));
    return firstSuccess(within ? this.acrossSubtree(goal, within) : this.atStart(goal));
  }

  /** The lemmas follow opaque variables only downwards, so a goal that is handed another's definition has none. */
  private viewFor({ cell, expression }: Fact): View {
    const view = this.summaries.viewFrom(cell);
    const owners = this.design.support(view(expression)).flatMap((variable) => this.summaries.ownerOf(variable) ?? []);
    return owners.every((owner) => isWithin(owner, cell)) ? view : asWritten;
  }

  private summarizedChildren(cell: Cell, variables: readonly Variable[]): Cell[] {
    const owners = variables.flatMap((variable) => this.summaries.ownerOf(variable) ?? []);
    return [...new Set(owners.filter((owner) => isWithin(owner, cell)).map((owner) => childTowards(cell, owner)))];
  }

  private poolsOf(cells: readonly Cell[], view: View): Mentions<Fact>[] {
    const pools = this.pools.get(view) ?? new Map<Cell, Mentions<Fact>>();
    this.pools.set(view, pools);
    return cells.flatMap((cell) => {
      const facts = this.factsOf.get(cell);
      if (facts && !pools.has(cell)) pools.set(cell, mentionsIn(facts, this.design, view));
      return pools.get(cell) ?? [];
    });
  }

  private variablesOf(expressions: readonly Expression[]): Variable[] {
    return expressions.flatMap((expression) => this.design.support(expression));
  }

  /** The invariants of `children` that speak of the opaque variables of `conclusion`. */
  private guarantees(children: readonly Cell[], conclusion: Expression, view: View): Fact[] {
    const opaque = this.design.support(conclusion).filter((variable) => this.summaries.ownerOf(variable));
    return opaque.length === 0 ? [] : near(this.poolsOf(children, view), opaque, ALL_HOPS, this.isUsable);
  }

  private *atStart(goal: Fact): Generator<Attempt> {
    for (const view of new Set([this.viewFor(goal), asWritten])) {
      const conclusion = view(goal.expression);
      const assumed = this.guarantees(
        this.summarizedChildren(goal.cell, this.design.support(conclusion)),
        conclusion,
        view,
      );
      const known = seenBy(view, assumed);
      const given = near([this.initial], this.variablesOf([conclusion, ...known]), ALL_HOPS);
      const before = [...known, ...seenBy(asWritten, given)];
      yield { ...this.prover.decide({ before, step: [], after: [], conclusion, changes: () => false }), assumed };
    }
  }

  /** The constraints of a transition that bear on `variables`, and what every state satisfies. */
  private stepOf(transition: Transition, variables: readonly Variable[], hops: number): Expression[] {
    const { constraints, writes } = transition;
    const changed = variables.filter((variable) => writes.has(variable));
    if (constraints.length > 1 && !this.steps.has(transition))
      this.steps.set(transition, mentionsIn(constraints, this.design, asWritten));
    const pool = this.steps.get(transition);
    const own = seenBy(asWritten, pool ? near([pool], changed, hops) : constraints);
    const conditions = seenBy(asWritten, near([this.stateConditions], [...variables, ...this.variablesOf(own)], hops));
    return [...own, ...conditions, ...conditions.map((condition) => build.next(condition, condition.span))];
  }

  private *acrossTransition(goal: Fact, transition: Transition): Generator<Attempt> {
    const view = this.viewFor(goal);
    const way = cellsBetween(transition.cell, goal.cell);
    yield this.implication(goal, transition, view, (variables) =>
      near(this.poolsOf(way, view), variables, 1, this.isUsable),
    );
    yield this.implication(goal, transition, view, (variables) => {
      const children = this.summarizedChildren(goal.cell, variables);
      return near(this.poolsOf([...new Set([...way, ...children])], view), variables, ALL_HOPS, this.isUsable);
    });
    yield this.inFull(goal, transition);
  }

  private inFull(goal: Fact, transition: Transition): Attempt {
    const way = this.poolsOf(cellsBetween(transition.cell, goal.cell), asWritten);
    this.everywhere ??= mentionsIn(this.facts, this.design, asWritten);
    const { everywhere } = this;
    const assume = (variables: readonly Variable[]): Fact[] => {
      const close = near(way, variables, ALL_HOPS, this.isUsable);
      const around = [...variables, ...this.variablesOf(seenBy(asWritten, close))];
      return [...new Set([...close, ...near([everywhere], around, TUNING.hopsElsewhere, this.isUsable)])];
    };
    return this.implication(goal, transition, asWritten, assume, ALL_HOPS);
  }

  private implication(
    goal: Fact,
    transition: Transition,
    view: View,
    assume: (variables: readonly Variable[]) => Fact[],
    hops = 1,
  ): Attempt {
    const conclusion = view(goal.expression);
    const step = this.stepOf(transition, this.design.support(conclusion), hops).map(view);
    const isBelow = transition.cell !== goal.cell && isWithin(transition.cell, goal.cell);
    const later = isBelow ? this.guarantees([childTowards(goal.cell, transition.cell)], conclusion, view) : [];
    const after = seenBy(view, later);
    const earlier = assume(this.variablesOf([conclusion, ...step, ...after]));
    const changes = (variable: Variable): boolean => {
      const owner = this.summaries.ownerOf(variable);
      return owner ? isWithin(transition.cell, owner) : transition.writes.has(variable);
    };
    const decision = this.prover.decide({ before: seenBy(view, earlier), step, after, conclusion, changes });
    return { ...decision, assumed: [...earlier, ...later], transition };
  }

  private *acrossSubtree(goal: Fact, child: Cell): Generator<Attempt> {
    const { design, summaries } = this;
    const view = this.viewFor(goal);
    const conclusion = view(goal.expression);
    const fixed = new Set(design.support(conclusion));
    const later = this.guarantees([child], conclusion, view);
    const after = seenBy(view, later);
    const cells = [goal.cell, ...this.summarizedChildren(goal.cell, [...fixed])];
    const earlier = near(this.poolsOf(cells, view), this.variablesOf([conclusion, ...after]), ALL_HOPS, this.isUsable);
    const changes = (variable: Variable): boolean => {
      const owner = summaries.ownerOf(variable);
      if (owner) return isWithin(owner, child);
      return !fixed.has(variable) && design.writersOf(variable).some(({ cell }) => isWithin(cell, child));
    };
    const decision = this.prover.decide({ before: seenBy(view, earlier), step: [], after, conclusion, changes });
    yield { ...decision, assumed: [...earlier, ...later] };

    // The child's invariants do not say enough of its definitions, so these are opened and each transition is tried.
    const assumed: Fact[] = [];
    for (const transition of new Set(
      design.support(goal.expression).flatMap((variable) => design.writersOf(variable)),
    )) {
      if (!isWithin(transition.cell, child)) continue;
      const attempt = this.inFull(goal, transition);
      if (attempt.refutation) return yield attempt;
      for (const fact of attempt.assumed) assumed.push(fact);
    }
    yield { form: decision.form, assumed };
  }
}

function seenBy(view: View, items: readonly { readonly expression: Expression }[]): Expression[] {
  return items.map(({ expression }) => view(expression));
}

/** Or else the last failure. */
function firstSuccess(attempts: Iterable<Attempt>): Attempt {
  let last: Attempt | undefined;
  for (last of attempts) if (!last.refutation) break;
  return last as Attempt;
}
