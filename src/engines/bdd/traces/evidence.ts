import { type Bdd, not, TRUE } from '../../../bdd';
import { type Formula, temporalOperands } from '../../../model/formula';
import { limitTrace } from '../../../model/limits';
import { foldUp, walk } from '../../../model/recursion';
import { BoundedPaths } from '../ctl/bounded';
import type { Ctl } from '../ctl/ctl';
import { withFixpoint } from '../fixpoint';
import { PathBuilder } from './path-builder';

const CONNECTIVES = new Set(['not', 'and', 'or', 'xor', 'iff', 'implies']);

/** Past this many, the parts of the evidence are named and not followed. */
const MOST_PARTS = 8;

/** A subformula whose value at one step of a path is part of why the whole formula has its own. */
export interface Part {
  readonly formula: Formula;
  readonly step: number;
  /** Up to that step, and on from there as far as it shows the value. */
  readonly path: PathBuilder;
  /** False for one that a path could show, had there been fewer parts. */
  readonly isComplete: boolean;
  /** The temporal operands that must keep their values at each step of a stretch, which no one path shows. */
  readonly throughout: readonly Formula[];
}

/** The operands whose values an operator's path needs at more steps than its last. */
function operandsThroughout({ operator, operands }: Formula): readonly Formula[] {
  const needed = operator === 'EU' ? [operands[0]] : /^(EG|AF|AU)$/.test(operator) ? operands.slice(-1) : [];
  return needed.filter(({ expression }) => !expression);
}

/** Whether the evidence for a formula may take more than one path. */
export function mayBranch(formula: Formula): boolean {
  return [...walk([formula], temporalOperands)].some(
    (part) =>
      operandsThroughout(part).length > 0 || temporalOperands(part).filter(({ expression }) => !expression).length > 1,
  );
}

/**
 * Shows by a path why a formula has its value at a state. A path can show that an existential formula holds or a
 * universal one fails; it follows one such subformula at a time, inwards, for as long as there is one.
 */
export class Evidence {
  /** `sets` has every subformula's states, as `Ctl.satisfying` leaves them. */
  constructor(
    private readonly ctl: Ctl,
    private readonly sets: ReadonlyMap<Formula, Bdd>,
  ) {}

  /** One of `starts`, which are fair and agree on the formula: for `AG` and `EF`, one nearest to the goal. */
  start(starts: Bdd, formula: Formula): PathBuilder {
    const { bdd, machine } = this.ctl;
    let point = bdd.pick(starts);
    const holds = bdd.evaluate(this.set(formula, true), point);
    if (!formula.bounds && formula.operator === (holds ? 'EF' : 'AG')) {
      const goal = bdd.and(this.set(formula.operands[0], holds), this.ctl.fair);
      point = withFixpoint(bdd, this.ctl.reaching(TRUE, goal), (search) =>
        bdd.pick(
          bdd.and(
            starts,
            search.run(() => bdd.intersects(search.frontier, starts)),
          ),
        ),
      );
    }
    return new PathBuilder(machine, point);
  }

  /** Goes on from the last state of `path`. Where several subformulas are needed, it follows the first. */
  extend(path: PathBuilder, formula: Formula): PathBuilder {
    for (let open: readonly Formula[] = [formula]; open.length > 0; ) {
      const next = this.temporalReasons(open, path).find((part) => this.isShowable(part, path));
      open = next ? this.ctl.bdd.discarding(() => this.follow(next, path)) : [];
    }
    return path;
  }

  /** Like `extend`, but where several subformulas are needed, each gets a path of its own. */
  branch(path: PathBuilder, formula: Formula): Part[] {
    let room = MOST_PARTS - 1;
    const partsOf = (subject: Formula, own: PathBuilder): Part[] => {
      const part = { formula: subject, step: own.length - 1, path: own, isComplete: true, throughout: [] as Formula[] };
      for (let open: readonly Formula[] = [subject]; ; ) {
        const reasons = this.temporalReasons(open, own);
        if (reasons.length > 1) {
          room -= reasons.length - 1;
          const parts = reasons.flatMap((reason, i): Part[] =>
            room < 0 && i >= reasons.length + room
              ? [{ ...part, formula: reason, step: own.length - 1, isComplete: !this.isShowable(reason, own) }]
              : partsOf(reason, own.fork()),
          );
          return parts.map((each) => ({ ...each, throughout: [...new Set([...part.throughout, ...each.throughout])] }));
        }
        if (reasons.length === 0 || !this.isShowable(reasons[0], own)) return [part];
        const before = own.length;
        open = this.ctl.bdd.discarding(() => this.follow(reasons[0], own));
        if (own.length > before || own.loopStart !== null) part.throughout.push(...operandsThroughout(reasons[0]));
      }
    };
    return partsOf(formula, path);
  }

  /** The temporal subformulas that give `formulas` their values at the path's end. The other reasons become claims. */
  private temporalReasons(formulas: readonly Formula[], path: PathBuilder): Formula[] {
    const reasons = [...new Set(formulas.flatMap((part) => this.reasons(part, path)))];
    for (const part of reasons) this.claim(path, part, this.holds(part, path), path.length - 1, path.length - 1);
    return reasons.filter(({ expression }) => !expression);
  }

  private set(formula: Formula, value: boolean): Bdd {
    const states = this.sets.get(formula) as Bdd;
    return value ? states : not(states);
  }

  private holds(formula: Formula, path: PathBuilder): boolean {
    return path.endsIn(this.set(formula, true));
  }

  private isShowable(formula: Formula, path: PathBuilder): boolean {
    return !formula.expression && formula.operator[0] === (this.holds(formula, path) ? 'E' : 'A');
  }

  /** The conditions and temporal subformulas, under the connectives, that give `formula` its value here. */
  private reasons(formula: Formula, path: PathBuilder): Formula[] {
    const operandsOf = (part: Formula): readonly Formula[] =>
      CONNECTIVES.has(part.operator) ? temporalOperands(part) : [];
    const combine = (part: Formula, operands: Formula[][]): Formula[] => {
      if (operands.length === 0) return [part];
      const decides = (operand: Formula, i: number): boolean => {
        const decidingValue = part.operator === 'or' || (part.operator === 'implies' && i === 1);
        return ['and', 'or', 'implies'].includes(part.operator) && this.holds(operand, path) === decidingValue;
      };
      const sufficient = operands.filter((_, i) => decides(part.operands[i], i));
      const isPlain = (parts: Formula[]): boolean => parts.every((each) => each.expression);
      const isShown = (parts: Formula[]): boolean => parts.some((each) => this.isShowable(each, path));
      return sufficient.find(isPlain) ?? sufficient.find(isShown) ?? sufficient[0] ?? operands.flat();
    };
    return foldUp(formula, new Map(), combine, operandsOf);
  }

  private claim(path: PathBuilder, formula: Formula, value: boolean, first: number, last: number): void {
    if (formula.expression) path.claim(formula.expression, value, first, last);
  }

  /** Extends the path by one operator, and returns the operands to be explained at its new end. */
  private follow(formula: Formula, path: PathBuilder): readonly Formula[] {
    const { ctl } = this;
    const { bdd } = ctl;
    const value = formula.operator[0] === 'E';
    const { operands } = formula;
    const goal = operands[operands.length - 1];
    const first = path.length - 1;
    const reach = (through: Bdd, states: Bdd): boolean =>
      withFixpoint(bdd, { ...ctl.reaching(through, bdd.and(states, ctl.fair)), remember: true }, (search) => {
        const reaches = path.endsIn(search.run(() => path.endsIn(search.value)));
        if (reaches) path.descend(search);
        return reaches;
      });
    const stay = (states: Bdd): readonly Formula[] => {
      path.loop(states, ctl.justice);
      this.claim(path, goal, value, first, path.length - 1);
      return [];
    };
    if (formula.bounds) return this.followBounded(formula, path, formula.bounds.from);
    switch (formula.operator) {
      case 'EX':
      case 'AX':
        path.step(bdd.and(this.set(goal, value), ctl.fair));
        break;
      case 'EF':
      case 'AG':
        reach(TRUE, this.set(goal, value));
        break;
      case 'EU':
        reach(this.set(operands[0], true), this.set(goal, true));
        this.claim(path, operands[0], true, first, path.length - 2);
        break;
      case 'AU':
        if (!reach(this.set(goal, false), bdd.and(this.set(operands[0], false), this.set(goal, false)))) {
          return stay(ctl.EG(this.set(goal, false)));
        }
        this.claim(path, operands[0], false, path.length - 1, path.length - 1);
        this.claim(path, goal, false, first, path.length - 1);
        return operands;
      default:
        return stay(this.set(formula, value));
    }
    this.claim(path, goal, value, path.length - 1, path.length - 1);
    return [goal];
  }

  private followBounded(formula: Formula, path: PathBuilder, from: number): readonly Formula[] {
    const { operator, operands } = formula;
    if (operator !== 'AU') limitTrace(from, path.machine.model.variables.length);
    const paths = new BoundedPaths(
      this.ctl,
      formula,
      operands.map((operand) => this.set(operand, true)),
      true,
    );
    const first = path.length - 1;
    let step = 0;
    while (!path.endsIn(paths.stop(step))) path.step(paths.layer(++step));
    const goal = operands[operands.length - 1];
    const isAtEveryStep = operator === 'EG' || operator === 'AF' || operator === 'AU';
    this.claim(path, goal, operator[0] === 'E', first + (isAtEveryStep ? from : step), first + step);
    if (operator === 'EU') this.claim(path, operands[0], true, first, first + step - 1);
    return operator === 'AU' && step < paths.to ? [operands[0]] : [goal];
  }
}
