// The symbolic tableau of Clarke, Grumberg and Hamaguchi, with past operators, as a change to a model.

import * as build from '../model/build';
import { type Expression, USES_INPUT, USES_NEXT } from '../model/expression';
import { type Formula, temporalOperands } from '../model/formula';
import type { Constraint, Model } from '../model/model';
import { LimitError, type Span } from '../model/problem';
import { foldUp } from '../model/recursion';
import type { Variable } from '../model/variable';
import { branchingFormOf } from './common-fragment';

const MOST_VARIABLES = 5000;
const POSITIVE = 1;
const NEGATIVE = 2;

/** For each subformula of ¬`formula`, the signs with which it occurs. */
function polaritiesOf(formula: Formula): Map<Formula, number> {
  const signs = new Map<Formula, number>();
  const pending: [Formula, number][] = [[formula, NEGATIVE]];
  for (const [part, sign] of pending) {
    if ((signs.get(part) ?? 0) & sign) continue;
    signs.set(part, (signs.get(part) ?? 0) | sign);
    for (const [i, operand] of temporalOperands(part).entries()) {
      const both = part.operator === 'xor' || part.operator === 'iff';
      const flips = part.operator === 'not' || (part.operator === 'implies' && i === 0);
      if (both || flips) pending.push([operand, sign ^ 3]);
      if (!flips) pending.push([operand, sign]);
    }
  }
  return signs;
}

class Tableau {
  readonly variables: Variable[] = [];
  readonly initial: Constraint[] = [];
  readonly transitions: Constraint[] = [];
  readonly justice: Constraint[] = [];

  constructor(
    private readonly auxiliary: (index: number) => Variable,
    private readonly span: Span,
  ) {}

  /** Demands that the formula fails at the first state. */
  refute(formula: Formula): void {
    const signs = polaritiesOf(formula);
    const holds = foldUp(
      formula,
      new Map(),
      (part, operands: Expression[]) => this.satisfies(part, operands, signs.get(part) as number),
      temporalOperands,
    );
    this.add(this.initial, this.not(holds));
  }

  /** "If p infinitely often, then q infinitely often": either q recurs, or from some point on p never holds. */
  compassion(p: Expression, q: Expression): void {
    const given = this.fresh();
    this.add(this.transitions, this.or(this.not(given), this.and(build.next(given, this.span), this.not(p))));
    this.add(this.justice, this.or(given, q));
  }

  /** A condition on the state that holds exactly where the rest of a fair path satisfies `part`. */
  private satisfies(part: Formula, operands: readonly Expression[], sign: number): Expression {
    const { span } = this;
    if (part.expression) return this.ofState(part.expression);
    const [f, g] = operands;
    const always = build.constant(true, span);
    const until = (hold: Expression, goal: Expression, negated: boolean): Expression => {
      const isFuture = 'UVFG'.includes(part.operator);
      if (part.bounds) return this.bounded(hold, goal, part.bounds, isFuture);
      return isFuture ? this.until(hold, goal, (sign & (negated ? NEGATIVE : POSITIVE)) !== 0) : this.since(hold, goal);
    };
    switch (part.operator) {
      case 'not':
        return this.not(f);
      case 'and':
      case 'or':
      case 'xor':
        return build.logical(part.operator, operands, span);
      case 'iff':
        return this.iff(f, g);
      case 'implies':
        return this.or(this.not(f), g);
      case 'X':
        return this.after(f);
      case 'Y':
        return this.before(f);
      case 'Z':
        return this.not(this.before(this.not(f)));
      case 'U':
      case 'S':
        return until(f, g, false);
      case 'F':
      case 'O':
        return until(always, f, false);
      case 'G':
      case 'H':
        return this.not(until(always, this.not(f), true));
      case 'V':
      case 'T':
        return this.not(until(this.not(f), this.not(g), true));
      default:
        throw new Error(`${part.operator} is no LTL operator.`);
    }
  }

  /** A condition on a step gets a variable that foretells it. */
  private ofState(condition: Expression): Expression {
    if (!(condition.uses & (USES_INPUT | USES_NEXT))) return condition;
    const foretold = this.fresh();
    this.add(this.transitions, this.iff(foretold, condition));
    return foretold;
  }

  private after(f: Expression, variable: Expression = this.fresh()): Expression {
    this.add(this.transitions, this.iff(variable, build.next(f, this.span)));
    return variable;
  }

  private before(f: Expression, variable: Expression = this.fresh()): Expression {
    this.add(this.initial, this.not(variable));
    this.add(this.transitions, this.iff(build.next(variable, this.span), f));
    return variable;
  }

  /** Putting the goal off for ever can only help where the formula is wanted to hold, so only there is it forbidden. */
  private until(hold: Expression, goal: Expression, isWanted: boolean): Expression {
    const later = this.fresh();
    const holds = this.or(goal, this.and(hold, later));
    this.after(holds, later);
    if (isWanted) this.add(this.justice, this.or(this.not(holds), goal));
    return holds;
  }

  private since(hold: Expression, goal: Expression): Expression {
    const earlier = this.fresh();
    const holds = this.or(goal, this.and(hold, earlier));
    this.before(holds, earlier);
    return holds;
  }

  private bounded(
    hold: Expression,
    goal: Expression,
    { from, to }: { from: number; to: number },
    isFuture: boolean,
  ): Expression {
    let holds = goal;
    for (let step = to - 1; step >= 0; step--) {
      const goesOn = this.and(hold, isFuture ? this.after(holds) : this.before(holds));
      holds = step >= from ? this.or(goal, goesOn) : goesOn;
    }
    return holds;
  }

  private fresh(): Expression {
    if (this.variables.length >= MOST_VARIABLES) {
      throw new LimitError(
        'size-limit',
        `The tableau of this formula needs more than ${MOST_VARIABLES} variables.`,
        this.span,
      );
    }
    this.variables.push(this.auxiliary(this.variables.length));
    return build.reference(this.variables[this.variables.length - 1], this.span);
  }

  private add(constraints: Constraint[], expression: Expression): void {
    constraints.push({ name: 'tableau', instance: '', expression, span: this.span });
  }

  private not(f: Expression): Expression {
    return build.not(f, this.span);
  }

  private and(f: Expression, g: Expression): Expression {
    return build.logical('and', [f, g], this.span);
  }

  private or(f: Expression, g: Expression): Expression {
    return build.logical('or', [f, g], this.span);
  }

  private iff(f: Expression, g: Expression): Expression {
    return this.not(build.logical('xor', [f, g], this.span));
  }
}

/**
 * The model whose fair paths are those of `model`, under compassion too, on which an LTL formula fails. The tableau's
 * variables move with every action, a stuttering one too. CTL fairness constraints must be evaluated on its `factor`.
 */
export function productWithTableau(model: Model, formula: Formula, auxiliary: (index: number) => Variable): Model {
  const tableau = new Tableau(auxiliary, formula.span);
  tableau.refute(formula);
  for (const [p, q] of model.compassion) tableau.compassion(p.expression, q.expression);
  return {
    ...model,
    variables: [...model.variables, ...tableau.variables],
    initial: [...model.initial, ...tableau.initial],
    transitions: [...model.transitions, ...tableau.transitions],
    justice: [...model.justice, ...tableau.justice],
    compassion: [],
    factor: model,
  };
}

/** If an LTL formula fails on just the paths that meet some conditions infinitely often, those conditions. */
function recurrencesAgainst(formula: Formula): Expression[] | undefined {
  if (formula.operator !== 'not' || formula.expression) return undefined;
  const conditions: Expression[] = [];
  const pending = [...formula.operands];
  for (const { operator, operands, bounds } of pending) {
    const [inner] = operands;
    const recurring =
      operator === 'G' && !bounds && inner.operator === 'F' && !inner.bounds && inner.operands[0].expression;
    if (recurring) conditions.push(recurring);
    else if (operator === 'and') for (const operand of operands) pending.push(operand);
    else return undefined;
  }
  return conditions;
}

/**
 * Where an LTL formula needs no tableau: the conditions that a path must meet infinitely often to refute it. They become
 * fairness constraints, so they may read inputs but no next values, and the model must have no compassion.
 */
export function recurrencesInPlaceOfTableau(model: Model, formula: Formula): Expression[] | undefined {
  const conditions = model.compassion.length === 0 ? recurrencesAgainst(formula) : undefined;
  return conditions?.every(({ uses }) => !(uses & USES_NEXT)) ? conditions : undefined;
}

export function needsTableau(model: Model, formula: Formula): boolean {
  return !recurrencesInPlaceOfTableau(model, formula) && !branchingFormOf(model, formula);
}
