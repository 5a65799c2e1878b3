// The textbook's fixpoints, with no short cut: each iterate is the equation applied to the whole of the one before.
import { type Bdd, FALSE, not, TRUE } from '../../bdd';
import type { Bindings, Ctl } from '../../engines/bdd/ctl/ctl';
import { solve } from '../../engines/bdd/fixpoint';
import { USES_INPUT } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { walk } from '../../model/recursion';
import type { FixpointExplanation } from './queries';
import type { Evaluated } from './subjects';
import { subscript } from './wording';

export interface Recurrence {
  readonly kind: FixpointExplanation['kind'];
  /** What is computed, and the name of its iterates. */
  readonly subject: string;
  readonly variable: string;
  readonly start: Bdd;
  readonly startText: string;
  /** The right side of the equation for iterate `index`, with `previous` in the place of the one before. */
  readonly body: (previous: string, index: number) => string;
  readonly step: (previous: Bdd, index: number) => Bdd;
  /** For those that are no fixpoints: the number of steps. */
  readonly steps?: number;
  readonly note: string;
  /** Where the iterates are the complements of another fixpoint's: the whole equation, in place of one made of `body`. */
  readonly equation?: string;
  /** Under fairness: the least fixpoint for one constraint, within the step from `previous`. */
  readonly inner?: (previous: Bdd, index: number, constraint: number) => Recurrence;
}

const FAIR_NOTE = ' Here “fair” is the set of states that start a fair infinite path.';

export function equationOf({ kind, variable, body, steps, equation }: Recurrence): string {
  if (equation) return equation;
  if (steps !== undefined) return `${variable}${subscript(steps)}, where ${variable}ᵢ₊₁ = ${body(`${variable}ᵢ`, 1)}`;
  return `${kind === 'least' ? 'μ' : 'ν'}${variable}. ${body(variable, 1)}`;
}

export function isSteppable({ operator, expression }: Formula): boolean {
  return !expression && /^([EA][XFGU]|mu|nu)$/.test(operator);
}

class Recurrences {
  private readonly ctl: Ctl;
  private readonly subject: string;
  private readonly f: Bdd;
  private readonly g: Bdd;
  private readonly p: string;
  private readonly q: string;
  private readonly isAllFair: boolean;

  /** `g` and `q` are the last operand, and `f` and `p` the first. */
  constructor(
    private readonly evaluated: Evaluated,
    private readonly formula: Formula,
  ) {
    const { ctl, outline, sets } = evaluated;
    const [first, last = first] = formula.operands;
    this.ctl = ctl;
    this.subject = outline.text(formula);
    [this.f, this.g] = [first, last].map((operand) => ctl.bdd.and(ctl.universe, sets.get(operand) as Bdd));
    [this.p, this.q] = [first, last].map((operand) => outline.operandText(operand));
    this.isAllFair = ctl.fair === ctl.universe;
  }

  of(): Recurrence {
    const { ctl, formula, f, g, p, q } = this;
    const { bdd } = ctl;
    const { operator } = formula;
    if (formula.bounds) return this.bounded(formula.bounds.from, formula.bounds.to);
    const isFair = ctl.justice.length > 0;
    const [goal, goalText] = this.andFair(g, q);
    const [safe, safeText] = this.orUnfair(g, q);
    switch (operator) {
      case 'EX':
        return this.counted(
          1,
          goal,
          goalText,
          (Z) => `EX ${Z}`,
          (Z) => this.EX(Z),
          'One step back: the states with a successor in the set.',
        );
      case 'AX':
        return this.counted(
          1,
          safe,
          safeText,
          (Z) => `AX ${Z}`,
          (Z) => this.AX(Z),
          'One step back: the states whose successors are all in the set.',
        );
      case 'EF':
        return this.least(
          (Z) => `${goalText} ∨ EX ${Z}`,
          (Z) => bdd.or(goal, this.EX(Z)),
          `Zᵢ holds the states from which some path reaches ${q} in fewer than i steps.`,
        );
      case 'EU':
        return this.least(
          (Z) => `${goalText} ∨ (${p} ∧ EX ${Z})`,
          (Z) => bdd.or(goal, bdd.and(f, this.EX(Z))),
          `Zᵢ holds the states from which some path through ${p} reaches ${q} in fewer than i steps.`,
        );
      case 'AG':
        return this.greatest(
          (Z) => `${safeText} ∧ AX ${Z}`,
          (Z) => bdd.and(safe, this.AX(Z)),
          `Zᵢ holds the states from which every path keeps ${q} for its first i states.`,
        );
      case 'EG':
        if (isFair) return this.fairCycles(g, q);
        return this.greatest(
          (Z) => `${q} ∧ EX ${Z}`,
          (Z) => bdd.and(g, this.EX(Z)),
          `Zᵢ holds the states from which some path keeps ${q} for its first i states.`,
        );
      case 'AF':
        if (isFair) return this.fairEventually();
        return this.least(
          (Z) => `${q} ∨ AX ${Z}`,
          (Z) => bdd.or(g, this.AX(Z)),
          `Zᵢ holds the states from which every path reaches ${q} in fewer than i steps.`,
        );
      case 'AU': {
        const body = (Z: string): string => `${safeText} ∨ (${p} ∧ AX ${Z})`;
        const step = (Z: Bdd): Bdd => bdd.or(safe, bdd.and(f, this.AX(Z)));
        if (!isFair)
          return this.least(
            body,
            step,
            `Zᵢ holds the states from which every path goes through ${p} to ${q} in fewer than i steps.`,
          );
        const eventually = this.without(ctl.EG(not(g)));
        return this.greatest(
          (Z) => `AF ${q} ∧ (${body(Z)})`,
          (Z) => bdd.and(eventually, step(Z)),
          `Under fairness, until has two halves: ${q} comes on every fair path, and ${p} never fails before it.`,
        );
      }
      default:
        return this.binder();
    }
  }

  private without(states: Bdd): Bdd {
    return this.ctl.bdd.and(this.ctl.universe, not(states));
  }

  private EX(states: Bdd, condition: Bdd = TRUE): Bdd {
    return this.ctl.predecessors(states, condition);
  }

  private AX(states: Bdd): Bdd {
    return this.without(this.EX(this.without(states)));
  }

  private andFair(states: Bdd, text: string): [Bdd, string] {
    return this.isAllFair ? [states, text] : [this.ctl.bdd.and(states, this.ctl.fair), `(${text} ∧ fair)`];
  }

  private orUnfair(states: Bdd, text: string): [Bdd, string] {
    return this.isAllFair
      ? [states, text]
      : [this.ctl.bdd.or(states, this.without(this.ctl.fair)), `(${text} ∨ ¬fair)`];
  }

  private least(body: Recurrence['body'], step: Recurrence['step'], note: string): Recurrence {
    const mentionsFair = /\bfair\)/.test(body('Z', 1));
    return {
      kind: 'least',
      subject: this.subject,
      variable: 'Z',
      start: FALSE,
      startText: '∅',
      body,
      step,
      note: note + (mentionsFair ? FAIR_NOTE : ''),
    };
  }

  private greatest(body: Recurrence['body'], step: Recurrence['step'], note: string): Recurrence {
    return { ...this.least(body, step, note), kind: 'greatest', start: this.ctl.universe, startText: 'all states' };
  }

  private counted(
    steps: number,
    start: Bdd,
    startText: string,
    body: Recurrence['body'],
    step: Recurrence['step'],
    note: string,
  ): Recurrence {
    const kind = this.formula.bounds ? 'bounded' : 'step';
    return { ...this.least(body, step, note + (this.isAllFair ? '' : FAIR_NOTE)), kind, steps, start, startText };
  }

  /** νZ. f ∧ ⋀ₖ EX E [f U Z ∧ hₖ]. A constraint on steps has its EX inside: E [f U f ∧ EX⟨hₖ⟩ Z]. */
  private fairCycles(f: Bdd, p: string): Recurrence {
    const { ctl } = this;
    const { bdd, justice, machine } = ctl;
    const isOfSteps = (k: number): boolean => ((machine.model.justice[k]?.expression.uses ?? 0) & USES_INPUT) !== 0;
    const goalText = (Z: string, k: number): string =>
      isOfSteps(k) ? `${p} ∧ EX⟨h${subscript(k + 1)}⟩ ${Z}` : `${Z} ∧ h${subscript(k + 1)}`;
    const goal = (Z: Bdd, k: number): Bdd =>
      isOfSteps(k) ? bdd.and(f, this.EX(Z, justice[k])) : bdd.and(Z, justice[k]);
    const term = (Z: string, k: number): string => `${isOfSteps(k) ? '' : 'EX '}E [${p} U ${goalText(Z, k)}]`;
    const meets = (Z: Bdd, k: number): Bdd => {
      const reaches = solve(bdd, ctl.reaching(f, goal(Z, k)));
      return isOfSteps(k) ? reaches : this.EX(reaches);
    };
    const terms = (Z: string): string[] =>
      justice.length <= 3 ? justice.map((_, k) => term(Z, k)) : [term(Z, 0), '…', term(Z, justice.length - 1)];
    const note = `A state stays if, keeping to ${p}, it can meet each fairness constraint hₖ and still be in Z.${justice.some((_, k) => isOfSteps(k)) ? ' EX⟨h⟩ takes a step on which h holds.' : ''}`;
    return {
      ...this.greatest(
        (Z) => [p, ...terms(Z)].join(' ∧ '),
        (Z) => bdd.fold(justice.keys(), f, (all, k) => bdd.and(all, meets(Z, k))),
        note,
      ),
      inner: (Z, index, k) => {
        const [target, text] = [goal(Z, k), goalText(`Z${subscript(index - 1)}`, k)];
        const inner = this.least(
          (Y) => `(${text}) ∨ (${p} ∧ EX ${Y})`,
          (Y) => bdd.or(target, bdd.and(f, this.EX(Y))),
          `Yᵢ holds the states that, keeping to ${p}, reach ${text} in fewer than i steps.`,
        );
        return { ...inner, subject: `E [${p} U ${text}]`, variable: 'Y' };
      },
    };
  }

  /** AF f = ¬EG ¬f, so its iterates are the complements of those. */
  private fairEventually(): Recurrence {
    const dual = this.fairCycles(this.without(this.g), `¬${this.q}`);
    const inner: Recurrence['inner'] = (Z, index, k) => {
      const opened = dual.inner?.(this.without(Z), index, k) as Recurrence;
      const renamed = (text: string): string => text.replaceAll(`Z${subscript(index - 1)}`, `W${subscript(index - 1)}`);
      return {
        ...opened,
        subject: renamed(opened.subject),
        note: renamed(opened.note),
        body: (Y, i) => renamed(opened.body(Y, i)),
      };
    };
    const note = `Wᵢ holds the states that may still have a fair path that avoids ${this.q}, and Zᵢ the others. hₖ are the fairness constraints.`;
    const body = (_: string, i: number): string =>
      `¬W${subscript(i)}, where W${subscript(i)} = ${dual.body(`W${subscript(i - 1)}`, i)}`;
    return {
      ...this.least(body, (Z, i) => this.without(dual.step(this.without(Z), i)), note),
      equation: `¬EG ¬${this.q}, where EG ¬${this.q} = νW. ${dual.body('W', 1)}`,
      inner,
    };
  }

  /** From the last step of the bounds backwards, so iterate i looks i steps ahead. */
  private bounded(from: number, to: number): Recurrence {
    const { bdd } = this.ctl;
    const [quantifier, modality] = this.formula.operator;
    const [end, endText] = quantifier === 'E' ? this.andFair(this.g, this.q) : this.orUnfair(this.g, this.q);
    const [hold, holdText] =
      modality !== 'U' ? [TRUE, ''] : quantifier === 'E' ? [this.f, this.p] : this.orUnfair(this.f, this.p);
    const body = (Z: string, index: number): string => {
      const onwards = `${holdText && `${holdText} ∧ `}${quantifier}X ${Z}`;
      if (index > to - from) return onwards;
      return modality === 'G' ? `${endText} ∧ ${onwards}` : `${endText} ∨ ${holdText ? `(${onwards})` : onwards}`;
    };
    const step = (Z: Bdd, index: number): Bdd => {
      const onwards = bdd.and(hold, quantifier === 'E' ? this.EX(Z) : this.AX(Z));
      if (index > to - from) return onwards;
      return modality === 'G' ? bdd.and(end, onwards) : bdd.or(end, onwards);
    };
    const note = `The iterates work back from step ${to} to step 0.${from > 0 ? ` Before step ${from}, ${this.q} does not count.` : ''}`;
    return this.counted(to, end, endText, body, step, note);
  }

  /** The variables of enclosing binders stand for their fixpoints. */
  private binder(): Recurrence {
    const { ctl, formula, evaluated } = this;
    const { outline, sets } = evaluated;
    const binders = [...walk([outline.formula])].filter(({ operator }) => operator === 'mu' || operator === 'nu');
    const bindings: Bindings = new Map(binders.map((binder) => [binder.name, sets.get(binder) as Bdd]));
    const { step } = ctl.binding(formula, bindings);
    const variable = formula.name as string;
    const body = (Z: string): string =>
      outline.text(formula.operands[0]).replace(/[\w$#]+/g, (word) => (word === variable ? Z : word));
    const note = 'Each iterate is the body, with the one before in the place of the variable.';
    return {
      ...(formula.operator === 'mu' ? this.least(body, step, note) : this.greatest(body, step, note)),
      variable,
    };
  }
}

/** Its handles last as long as the current scope. */
export function recurrenceOf(evaluated: Evaluated, formula: Formula): Recurrence {
  if (!isSteppable(formula) || !evaluated.sets.has(formula)) throw new Error('This formula is no fixpoint.');
  return new Recurrences(evaluated, formula).of();
}
