// Localized verification (Andersen, Staunstrup and Maretti): invariants are proved by induction, a cell at a time.

import type { Expression } from '../../model/expression';
import { isAboutSteps } from '../../model/expression';
import type { Limits } from '../../model/limits';
import type { Span } from '../../model/problem';
import type { Slices } from '../engine';
import { addTo, type Cell, type Design, isWithin, type Transition } from './design';
import { conjunctsOf, type Fact } from './facts';
import { Prover, type Refutation } from './implications';
import { type Attempt, childTowards, Induction, type Lemma } from './induction';

export type ObligationKind = 'initial' | 'local' | 'upward' | 'downward';

/** A counterexample to induction. Without a transition, it is an initial state. */
export interface Failure extends Refutation {
  readonly broken: Fact;
  readonly transition?: Transition;
}

/** One obligation of the text, for all the instances in which it is the same. */
export interface Obligation {
  readonly kind: ObligationKind;
  /** For non-interference, the instantiated ones. */
  readonly cells: Cell[];
  /** For local invariance: that of the first cell. */
  readonly transition?: Transition;
  readonly span: Span;
  /** None where nothing that is written is read. */
  readonly implications: number;
  /** In the first cell. */
  readonly failure?: Failure;
}

export type ProofStatus =
  | { readonly kind: 'proved' }
  | { readonly kind: 'failed'; readonly failure: Failure }
  /** Its own obligations hold, but only by assuming a property that is not proved. */
  | { readonly kind: 'dependent'; readonly on: number }
  | { readonly kind: 'about-steps' };

function failureOf({ goal }: Lemma, { refutation, transition }: Attempt): Failure | undefined {
  return refutation && { ...refutation, broken: goal, transition };
}

/** Which obligation a lemma belongs to: its kind, and its cell or, for local invariance, its transition. */
function placeOf({ goal, transition, within }: Lemma): [ObligationKind, Cell | Transition] {
  if (within) return ['upward', within];
  if (!transition) return ['initial', goal.cell];
  if (transition.cell === goal.cell) return ['local', transition];
  return isWithin(transition.cell, goal.cell)
    ? ['upward', childTowards(goal.cell, transition.cell)]
    : ['downward', goal.cell];
}

/** A proof of all of a model's invariants together. It builds no BDD of the whole design. */
export class LocalizedProof {
  /** By the index of the property. */
  readonly statuses = new Map<number, ProofStatus>();
  readonly prover: Prover;
  private readonly facts: Fact[] = [];
  private readonly dropped = new Set<Fact>();
  private readonly induction: Induction;
  /** With every invariant assumed. */
  private readonly firstAttempts = new Map<Lemma, Attempt>();

  constructor(
    readonly design: Design,
    limits: Limits,
  ) {
    for (const [property, { kind, formula, instance }] of design.model.properties.entries()) {
      if (kind !== 'invar') continue;
      const whole = formula?.expression as Expression;
      if (isAboutSteps(whole)) this.statuses.set(property, { kind: 'about-steps' });
      else
        for (const expression of conjunctsOf(whole, design))
          this.facts.push({ expression, cell: design.cellAt(instance), property });
    }
    this.prover = new Prover(design, limits);
    this.induction = new Induction(design, this.facts, this.prover, (fact) => !this.dropped.has(fact));
  }

  *run(): Slices {
    const { induction, firstAttempts, statuses, dropped } = this;
    for (const fact of this.facts) {
      for (const lemma of induction.lemmasFor(fact)) firstAttempts.set(lemma, induction.attempt(lemma));
      yield;
    }
    const users = new Map<Fact, Lemma[]>();
    for (const [lemma, attempt] of firstAttempts) {
      const failure = failureOf(lemma, attempt);
      for (const fact of attempt.assumed) addTo(users, fact, lemma);
      if (failure) dropped.add(lemma.goal);
      if (failure && !statuses.has(lemma.goal.property)) statuses.set(lemma.goal.property, { kind: 'failed', failure });
    }
    // What is not proved cannot be assumed. Dropping it may undo other proofs, until the rest support each other.
    for (const lost of dropped) {
      for (const lemma of new Set(users.get(lost))) {
        if (dropped.has(lemma.goal)) continue;
        const attempt = induction.attempt(lemma);
        for (const fact of attempt.assumed) addTo(users, fact, lemma);
        if (!attempt.refutation) continue;
        dropped.add(lemma.goal);
        const cause = statuses.get(lost.property) as ProofStatus;
        const on = cause.kind === 'dependent' ? cause.on : lost.property;
        if (!statuses.has(lemma.goal.property)) statuses.set(lemma.goal.property, { kind: 'dependent', on });
      }
      yield;
    }
    for (const { property } of this.facts) if (!statuses.has(property)) statuses.set(property, { kind: 'proved' });
  }

  /** For each cell: the initial states, each transition, and two of non-interference. Call it after `run`. */
  obligations(): Obligation[] {
    const lemmas = new Map<Cell | Transition, [ObligationKind, Lemma][]>();
    for (const lemma of this.firstAttempts.keys()) {
      const [kind, place] = placeOf(lemma);
      addTo(lemmas, place, [kind, lemma]);
    }
    const merged = new Map<string, Obligation>();
    const add = (kind: ObligationKind, cell: Cell, span: Span, transition?: Transition): void => {
      const own = (lemmas.get(transition ?? cell) ?? []).flatMap(([each, lemma]) => (each === kind ? lemma : []));
      const attempts = own.map((lemma) => this.firstAttempts.get(lemma) as Attempt);
      const forms = new Set(attempts.map(({ form, refutation }) => `${form}${refutation ? '!' : ''}`));
      const key = `${kind} ${cell.instance.module} ${kind === 'initial' ? '' : span.start} ${[...forms].sort()}`;
      const same = merged.get(key);
      if (same) {
        if (same.cells.at(-1) !== cell) same.cells.push(cell);
        return;
      }
      const failure = own.map((lemma, i) => failureOf(lemma, attempts[i])).find(Boolean);
      merged.set(key, { kind, cells: [cell], transition, span, implications: forms.size, failure });
    };
    const firstInvariants = new Map(this.facts.toReversed().map(({ cell, property }) => [cell, property]));
    for (const cell of this.design.cells) {
      const property = firstInvariants.get(cell);
      if (property !== undefined) {
        add('initial', cell, this.design.model.properties[property].span);
        for (const transition of cell.transitions)
          add('local', cell, (transition.constraints[0] ?? cell.instance).span, transition);
      }
      if (cell.parent) for (const kind of ['upward', 'downward'] as const) add(kind, cell, cell.instance.span);
    }
    return [...merged.values()];
  }
}
