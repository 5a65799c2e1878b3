import { type Bdd, FALSE, not, Roots } from '../../bdd';
import type { BddEngine } from '../../engines/bdd/engine';
import { History } from '../../engines/bdd/history';
import { finish, UNLIMITED } from '../../engines/engine';
import type { IterationBatch } from '../check';
import { IterationLog } from '../check';
import type { FixpointExplanation, FixpointReference, IterateExplanation } from './queries';
import { RecentlyUsed } from './recently-used';
import { equationOf, type Recurrence, recurrenceOf } from './recurrences';
import type { Subjects } from './subjects';
import { subscript } from './wording';

interface Sequence {
  readonly recurrence: Recurrence;
  readonly curve: IterationBatch;
  readonly at: (index: number) => Bdd;
  readonly roots?: Roots;
}

/** The iterates of the fixpoints that are being stepped through. */
export class Iterates {
  private readonly sequences = new RecentlyUsed<Sequence>(4, ({ roots }) => roots?.release());

  constructor(
    private readonly engine: BddEngine,
    private readonly subjects: Subjects,
  ) {}

  describe(reference: FixpointReference): FixpointExplanation {
    const { recurrence, curve } = this.sequence(reference);
    const { kind, subject, note, inner } = recurrence;
    const { justice, temporalJustice = [] } = this.engine.symbolic.model;
    const names = inner ? [...justice, ...temporalJustice].map(({ name }) => name) : [];
    return {
      kind,
      equation: `${subject} = ${equationOf(recurrence)}`,
      note,
      length: curve.nodes.length,
      curve,
      inner: names,
    };
  }

  describeIterate(reference: FixpointReference, iteration: number): IterateExplanation {
    const { bdd, encoding } = this.engine.symbolic;
    const { variable, startText, body } = this.recurrence(reference);
    const [now, before] = [this.at(reference, iteration), this.before(reference, iteration)];
    const right = iteration === 0 ? startText : body(`${variable}${subscript(iteration - 1)}`, iteration);
    return {
      equation: `${variable}${subscript(iteration)} = ${right}`,
      states: String(encoding.count(now)),
      added: String(encoding.count(bdd.and(now, not(before)))),
      removed: String(encoding.count(bdd.and(before, not(now)))),
      nodes: bdd.textbookSize(now),
    };
  }

  /** Past the end, the last iterate. Reachability is read from the check's own search, as far as that has come. */
  at(reference: FixpointReference, iteration: number): Bdd {
    if (!Number.isInteger(iteration) || iteration < 0) throw new Error('There is no such iteration.');
    if (reference.kind === 'reachability') return this.engine.whole.reachability.rings.at(iteration);
    const { at, curve } = this.sequence(reference);
    return this.engine.symbolic.bdd.hold(at(Math.min(iteration, curve.nodes.length - 1)));
  }

  change(reference: FixpointReference, iteration: number): Bdd {
    return this.engine.symbolic.bdd.xor(this.at(reference, iteration), this.before(reference, iteration));
  }

  /** The start of a greatest fixpoint is no change; any other start is all new. */
  private before(reference: FixpointReference, iteration: number): Bdd {
    if (iteration > 0) return this.at(reference, iteration - 1);
    return this.recurrence(reference).kind === 'greatest' ? this.at(reference, 0) : FALSE;
  }

  private recurrence(reference: FixpointReference): Recurrence {
    if (reference.kind === 'subformula') return this.sequence(reference).recurrence;
    const { initial, relation, bdd } = this.engine.whole.machine;
    return {
      kind: 'least',
      subject: 'reachable',
      variable: 'R',
      start: initial,
      startText: 'initial',
      body: (R) => `initial ∨ successors(${R})`,
      step: (R) => bdd.or(initial, relation.image(R)),
      note: 'Rᵢ holds the states within i steps of an initial state.',
    };
  }

  private sequence(reference: FixpointReference): Sequence {
    const { bdd } = this.engine.symbolic;
    return this.sequences.get(JSON.stringify(reference), () => {
      if (reference.kind === 'reachability') return this.rings();
      const { of, universe, inner } = reference;
      const [recurrence, handles] = bdd.capturing(() => {
        const evaluated = this.subjects.evaluate(of.source, universe);
        for (const f of evaluated.sets.values()) bdd.hold(f);
        const outer = recurrenceOf(evaluated, evaluated.outline.part(of.id));
        if (!inner) return outer;
        if (!outer.inner || inner.iteration < 1 || evaluated.ctl.justice[inner.constraint] === undefined)
          throw new Error('There is no such inner fixpoint.');
        return outer.inner(
          this.at({ kind: 'subformula', of, universe }, inner.iteration - 1),
          inner.iteration,
          inner.constraint,
        );
      });
      return this.run(recurrence, handles);
    });
  }

  private rings(): Sequence {
    const { reachability } = this.engine.whole;
    const { bdd, encoding } = this.engine.symbolic;
    finish(reachability.breadthFirst.resume(UNLIMITED));
    const { rings } = reachability;
    const log = new IterationLog(encoding);
    for (let index = 0; index <= rings.index + 1; index++) {
      bdd.discarding(() => log.record(rings.at(index), this.change({ kind: 'reachability' }, index)));
    }
    return {
      recurrence: this.recurrence({ kind: 'reachability' }),
      curve: log.take() as IterationBatch,
      at: (index) => rings.at(index),
    };
  }

  private run(recurrence: Recurrence, handles: readonly Bdd[]): Sequence {
    const { bdd, encoding, limits } = this.engine.symbolic;
    const { start, step, steps, kind } = recurrence;
    const history = new History(bdd, (iterate, _, index) => bdd.discarding(() => step(iterate, index)));
    let current = start;
    const roots = new Roots(bdd);
    roots.track(() => [current, ...handles, ...history.handles()]);
    try {
      const log = new IterationLog(encoding);
      history.record(0, start);
      log.record(start, kind === 'greatest' ? FALSE : start);
      for (let index = 1, done = steps === 0; !done; index++) {
        bdd.discarding(() => {
          const next = step(current, index);
          history.record(index, next);
          log.record(next, bdd.xor(next, current));
          done = steps === undefined ? next === current : index === steps;
          current = next;
        });
        limits.checkTime();
      }
      return { recurrence, curve: log.take() as IterationBatch, at: (index) => history.at(index), roots };
    } catch (error) {
      roots.release();
      throw error;
    }
  }
}
