import { type Assignment, type Bdd, type BddManager, TRUE } from '../../../bdd';
import type { Expression } from '../../../model/expression';
import type { State } from '../../../model/interpreter';
import { checkpoint, limitLoop, limitTrace } from '../../../model/limits';
import { type Claim, type Path, pathViolation } from '../../../model/replay';
import { type Fixpoint, withFixpoint } from '../fixpoint';
import type { Machine } from '../machine';

/** Grows a path one concrete state at a time. Where there is a choice, a variable keeps its value. */
export class PathBuilder {
  /** Each has the inputs of the step that leaves it, once that step is known. */
  private readonly points: Assignment[];
  private readonly claims: Claim[] = [];
  private readonly bdd: BddManager;
  loopStart: number | null = null;
  /** A sentence on what goes wrong, where the question does not say it. */
  reason?: string;

  constructor(
    readonly machine: Machine,
    start: Assignment,
  ) {
    this.bdd = machine.bdd;
    this.points = [start];
  }

  /** A shortest path from the start of a forward search to `goal`, which the search has met. */
  static along(machine: Machine, search: Fixpoint, goal: Bdd): PathBuilder {
    const points = PathBuilder.retrace(machine, search, goal);
    const path = new PathBuilder(machine, points[0]);
    for (const point of points.slice(1)) path.append(point);
    return path;
  }

  private static retrace({ bdd, relation, encoding, model }: Machine, search: Fixpoint, goal: Bdd): Assignment[] {
    const distance = search.firstMeeting(goal);
    limitTrace(distance, model.variables.length);
    const points = [bdd.discarding(() => bdd.pick(bdd.and(search.at(distance), goal)))];
    for (let index = distance - 1; index >= 0; index--) {
      const later = points[points.length - 1];
      // A state first found at one iteration has predecessors in the one before, and in no earlier one.
      points.push(
        bdd.discarding(() => bdd.pick(bdd.and(search.at(index), relation.preimage(encoding.singleton(later))), later)),
      );
    }
    return points.reverse();
  }

  /** A copy that can go on by itself. */
  fork(): PathBuilder {
    const copy = new PathBuilder(this.machine, this.points[0]);
    for (const point of this.points.slice(1)) copy.points.push(point);
    for (const claim of this.claims) copy.claims.push(claim);
    return copy;
  }

  get length(): number {
    return this.points.length;
  }

  get last(): Assignment {
    return this.points[this.points.length - 1];
  }

  endsIn(states: Bdd): boolean {
    return this.bdd.evaluate(states, this.last);
  }

  /** Records what the replay must confirm, at each state from `first` to `last`. */
  claim(expression: Expression, value: boolean, first: number = this.length - 1, last: number = first): void {
    for (let step = first; step <= last; step++) this.claims.push({ step, expression, value });
  }

  /** One step into `states`. There must be one. */
  step(states: Bdd, condition: Bdd = TRUE): void {
    const { bdd } = this;
    const { relation, encoding } = this.machine;
    const successor = bdd.discarding(() =>
      bdd.pick(bdd.and(states, relation.image(encoding.singleton(this.last), condition)), this.last),
    );
    this.append(successor, condition);
  }

  /** A shortest way to the start of a backward search, which has met the last state. */
  descend(search: Fixpoint): void {
    const { bdd } = this;
    const distance = bdd.discarding(() => search.firstMeeting(this.machine.encoding.singleton(this.last)));
    for (let index = distance - 1; index >= 0; index--) bdd.discarding(() => this.step(search.at(index)));
  }

  /**
   * Ends the path in a fair loop within `states`, every one of which starts such a path. It meets each fairness
   * constraint in turn and then seeks the way back. Where there is none, the path has sunk into a lower strongly
   * connected component, and it tries again from there (Clarke, Grumberg, McMillan and Zhao).
   */
  loop(states: Bdd, justice: readonly Bdd[]): void {
    const { bdd } = this;
    const { relation, encoding } = this.machine;
    const stem = this.length;
    const search = <T>(goal: Bdd, use: (fixpoint: Fixpoint, met: boolean) => T): T => {
      const step = (newest: Bdd): Bdd => bdd.and(states, relation.image(newest));
      return withFixpoint(
        bdd,
        { kind: 'least', start: encoding.singleton(this.last), step, remember: true },
        (fixpoint) => {
          fixpoint.run(() => {
            limitLoop(this.length - stem + fixpoint.index);
            return bdd.intersects(fixpoint.frontier, goal);
          });
          return use(fixpoint, !fixpoint.converged);
        },
      );
    };
    const walk = (fixpoint: Fixpoint, goal: Bdd): void => {
      for (const point of PathBuilder.retrace(this.machine, fixpoint, goal).slice(1)) this.append(point);
    };
    const constraints = justice.length > 0 ? justice : [TRUE];
    const departures = constraints.map((constraint) => bdd.and(states, relation.preimage(states, constraint)));
    while (this.loopStart === null) {
      bdd.discarding(() => {
        const start = this.length - 1;
        const home = encoding.singleton(this.last);
        for (const [k, constraint] of constraints.entries()) {
          if (this.points.slice(start, -1).some((point) => bdd.evaluate(constraint, point))) continue;
          search(departures[k], (fixpoint) => walk(fixpoint, departures[k]));
          const closes = bdd.intersects(home, relation.image(encoding.singleton(this.last), constraint));
          this.step(closes ? home : states, constraint);
        }
        search(home, (fixpoint, met) => {
          walk(fixpoint, met ? home : fixpoint.frontier);
          if (met) this.loopStart = start;
        });
      });
    }
    this.points.pop();
  }

  /** In the values of the model's variables, without a tableau's. */
  toPath(): Path {
    const { model, encoding } = this.machine;
    const own = encoding.restrictedTo((model.factor ?? model).variables);
    const decode = (point: Assignment): State => {
      checkpoint();
      return own.decode(point);
    };
    return { states: this.points.map(decode), loopStart: this.loopStart, claims: this.claims };
  }

  /** The path, once the independent interpreter has replayed it. */
  finish(fromInitialState = true): Path {
    const path = this.toPath();
    const violation = pathViolation(this.machine.model, path, fromInitialState);
    if (violation) throw new Error(`A trace does not replay: ${violation}.`);
    return path;
  }

  private append(point: Assignment, condition: Bdd = TRUE): void {
    const { relation, encoding, model } = this.machine;
    limitTrace(this.length, model.variables.length);
    this.points[this.length - 1] = relation.connect(this.last, point, condition);
    const arrived = point.slice();
    for (const bit of encoding.inputBits) arrived[bit] = 0;
    this.points.push(arrived);
  }
}
