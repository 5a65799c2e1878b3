import { type Bdd, FALSE, not } from '../../bdd';
import type { BddEngine } from '../../engines/bdd/engine';
import { deadlockedStates } from '../../engines/bdd/goals/deadlock';
import { type Constraint, stepConstraints } from '../../model/model';
import type { Progress } from '../check';
import type { SourceMap } from '../load';
import { Answers } from './answers';
import { describeAutomaton } from './automaton-view';
import { describeBit, drawDiagram } from './diagrams';
import { explainEvidence } from './evidence';
import { explainFormula } from './formulas';
import { Iterates } from './iterates';
import { listMoves } from './moves';
import type { QueryAnswer, QueryName, QueryRequest, SetReference } from './queries';
import { currentOrder, describeRelation } from './relation-view';
import { drawStateGraph } from './state-graph';
import { drawGroups, statesPassing } from './state-groups';
import { tabulateStates } from './state-table';
import { bitsOfAll, readState, readValuation, statesWith } from './states';
import { Subjects } from './subjects';

type Handlers = { [Name in QueryName]: (request: QueryRequest<Name>) => QueryAnswer<Name> };

/** Answers the views' questions. It recomputes what the check skipped, and changes no verdict. */
export class Explainer {
  readonly engine: BddEngine;
  readonly sources: SourceMap;
  readonly subjects: Subjects;
  readonly answers: Answers;
  private readonly iterates: Iterates;

  constructor(progress: Progress) {
    this.engine = progress.engines.bdd;
    this.sources = progress.loader.sources;
    this.subjects = new Subjects(this.engine, progress.loaded, this.sources);
    this.answers = new Answers(progress, this.subjects);
    this.iterates = new Iterates(this.engine, this.subjects);
  }

  answer<Name extends QueryName>(name: Name, request: QueryRequest<Name>): QueryAnswer<Name> {
    return this.handlers[name](request);
  }

  private readonly handlers: Handlers = {
    formula: ({ source, universe }) => explainFormula(this, source, universe),
    fixpoint: ({ of }) => this.iterates.describe(of),
    iterate: ({ of, iteration }) => this.iterates.describeIterate(of, iteration),
    diagram: ({ set, maxNodes }) => {
      const { bdd, encoding } = this.engine.symbolic;
      const f = this.resolve(set);
      return drawDiagram(
        encoding,
        f,
        maxNodes,
        set.kind === 'relation' ? bdd.count(f, bdd.support(f).length) : encoding.count(f),
      );
    },
    table: ({ set, maxRows }) => {
      if (set.kind === 'relation')
        throw new Error('A part of the relation is a set of steps, and has no table of states.');
      return tabulateStates(this.engine.symbolic.encoding, this.resolve(set), maxRows);
    },
    bits: ({ state }) => {
      const { encoding } = this.engine.symbolic;
      const { variables, point } = readValuation(encoding, state);
      return Object.fromEntries(
        bitsOfAll(encoding, variables).map((bit) => [describeBit(encoding, bit).label, point[bit] ? 1 : 0]),
      );
    },
    graph: (request) =>
      drawStateGraph(this.subjects.ctl(request.universe), this.resolve({ kind: 'reachable' }), request),
    groups: (request) =>
      drawGroups(this.subjects.ctl(request.universe), this.subjects, this.resolve({ kind: 'reachable' }), request),
    shares: ({ sets, groups, universe }) => {
      const { bdd, encoding } = this.engine.symbolic;
      const within = groups.map((tests) =>
        bdd.and(this.subjects.ctl(universe).universe, statesPassing(encoding, this.subjects, tests)),
      );
      return sets
        .map((reference) => this.resolve(reference))
        .map((set) => within.map((group) => String(encoding.count(bdd.and(group, set)))));
    },
    grouping: ({ states, groups }) => {
      const { bdd, encoding } = this.engine.symbolic;
      const sets = groups.map((tests) => statesPassing(encoding, this.subjects, tests));
      return states
        .map((state) => readState(encoding, state))
        .map((point) => sets.findIndex((set) => bdd.evaluate(set, point)));
    },
    automaton: ({ source }) =>
      describeAutomaton(this.engine.symbolic.model, this.subjects.outline(source), source, this.answers),
    membership: ({ sets, states, universe }) => {
      const { bdd, encoding } = this.engine.symbolic;
      const within = this.subjects.ctl(universe).universe;
      const groups = states.map((valuation) => bdd.and(within, statesWith(encoding, valuation)));
      return sets.map((reference) => {
        const set = this.resolve(reference);
        return groups.map((group) =>
          !bdd.intersects(group, set) ? 'none' : bdd.intersects(group, not(set)) ? 'some' : 'all',
        );
      });
    },
    evidence: (request) => explainEvidence(this, request),
    moves: (request) => listMoves(this.engine.whole.machine, this.subjects, request),
    parts: () => this.relationParts.map(({ name, span }) => ({ name, location: this.sources.locate(span) })),
    relation: (request) => describeRelation(this.engine, this.resolve(request.of ?? { kind: 'reachable' }), request),
    order: () => currentOrder(this.engine.symbolic),
  };

  /** Where several processes assign one variable, each part has its instance in its name. */
  private get relationParts(): Constraint[] {
    const { model } = this.engine.symbolic;
    const named = (constraint: Constraint): Constraint =>
      model.interleaving && constraint.instance && !constraint.name.endsWith(` in ${constraint.instance}`)
        ? { ...constraint, name: `${constraint.name} in ${constraint.instance}` }
        : constraint;
    return [...stepConstraints(model).map(named), ...model.invariants];
  }

  private resolve(reference: SetReference): Bdd {
    const { engine, subjects, iterates } = this;
    const { machine, reachability } = engine.whole;
    switch (reference.kind) {
      case 'initial':
        return machine.initial;
      case 'reachable':
        return engine.symbolic.bdd.hold(reachability.states ?? reachability.rings.value);
      case 'fair':
        return subjects.ctl(reference.universe).fair;
      case 'deadlocked':
        return deadlockedStates(machine, subjects.ctl(reference.universe).universe);
      case 'reached':
        return iterates.at({ kind: 'reachability' }, reference.iteration);
      case 'frontier':
        return iterates.change({ kind: 'reachability' }, reference.iteration);
      case 'property':
        return subjects.statesOf({ source: { property: reference.index }, id: 0 }, subjects.cheapestUniverse);
      case 'subformula':
        return subjects.statesOf(reference.of, reference.universe);
      case 'iterate':
        return iterates.at(reference.of, reference.iteration);
      case 'change':
        return iterates.change(reference.of, reference.iteration);
      case 'difference':
        return engine.symbolic.bdd.and(this.resolve(reference.of), not(this.resolve(reference.without)));
      case 'relation': {
        const part = this.relationParts[reference.part];
        return part ? machine.truth(part.expression) : FALSE;
      }
    }
  }
}
