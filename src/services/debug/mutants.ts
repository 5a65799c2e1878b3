// Many mutants checked at once, as one model in which a frozen variable says which change applies. Its value 0 is the
// model as written.
import { type Bdd, FALSE, not, TRUE } from '../../bdd';
import { bitCount } from '../../bits/codes';
import { Checker } from '../../engines/bdd/checker';
import { Compiler } from '../../engines/bdd/compiler';
import { BddEngine } from '../../engines/bdd/engine';
import { deadlockedStates } from '../../engines/bdd/goals/deadlock';
import { withinTypes } from '../../engines/bdd/meaning/faults';
import { SymbolicModel } from '../../engines/bdd/symbolic-model';
import type { Slices } from '../../engines/engine';
import * as build from '../../model/build';
import { type Expression, isAboutSteps, MAY_FAULT } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { type Constraint, expressionsOf, isLinear, type Model, type Property } from '../../model/model';
import { foldUp } from '../../model/recursion';
import { withOperands } from '../../model/substitute';
import { integerType } from '../../model/types';
import type { Variable } from '../../model/variable';
import { findStates } from '../../portfolio/search-turns';
import { productWithTableau } from '../../transforms/tableau';
import type { Context } from './context';
import type { Mutation } from './mutations';
import { addTo } from './program';

/** A case or a set may have become wider, so its type is inferred anew, and so is whether an assignment can fault. */
function rebuilt(node: Expression, operands: Expression[]): Expression {
  if (operands.every((operand, i) => operand === node.operands[i])) return node;
  if (node.operator === 'case') return build.cases(operands, node.span, node.branches);
  if (node.operator === 'assign')
    return build.assign(node.variable, operands[0].operator === 'next', operands[1], node.span);
  return withOperands(node, operands);
}

function familyOf(mutations: readonly Mutation[], selector: Variable): (expression: Expression) => Expression {
  const { span } = selector;
  const choices = new Map<Expression, { index?: number; operands: Expression[] }[]>();
  for (const [i, { replacements }] of mutations.entries()) {
    const isChosen = build.compare('equal', build.reference(selector, span), build.constant(BigInt(i + 1), span), span);
    for (const { node, index, replacement } of replacements)
      addTo(choices, node, { index, operands: [isChosen, replacement] });
  }
  const switched = (node: Expression, at: number | undefined, original: Expression): Expression => {
    const others = choices.get(node)?.flatMap(({ index, operands }) => (index === at ? operands : [])) ?? [];
    return others.length > 0 ? build.cases([...others, build.constant(true, span), original], original.span) : original;
  };
  const known = new Map<Expression, Expression>();
  return (expression) =>
    foldUp(expression, known, (node, operands) =>
      switched(
        node,
        undefined,
        rebuilt(
          node,
          operands.map((operand, i) => switched(node, i, operand)),
        ),
      ),
    );
}

function rewriteFormula(formula: Formula, rewrite: (expression: Expression) => Expression): Formula {
  return foldUp(formula, new Map<Formula, Formula>(), (part, operands) => ({
    ...part,
    operands,
    expression: part.expression && rewrite(part.expression),
  }));
}

function rewriteModel(model: Model, rewrite: (expression: Expression) => Expression, selector: Variable): Model {
  const one = (constraint: Constraint): Constraint => ({ ...constraint, expression: rewrite(constraint.expression) });
  const { interleaving, stuck } = model;
  return {
    variables: [...model.variables, selector],
    instances: model.instances,
    initial: model.initial.map(one),
    invariants: model.invariants.map(one),
    transitions: model.transitions.map(one),
    interleaving: interleaving && {
      ...interleaving,
      actions: interleaving.actions.map((action) => ({ ...action, constraints: action.constraints.map(one) })),
    },
    justice: model.justice.map(one),
    compassion: model.compassion.map(([request, response]) => [one(request), one(response)]),
    temporalJustice: model.temporalJustice?.map((each) => ({
      ...each,
      formula: rewriteFormula(each.formula, rewrite),
    })),
    properties: [],
    stuck: stuck && rewrite(stuck),
  };
}

/** Sets of mutants are arrays of flags, with the model as written first. Undefined means that the effort ran out. */
export class Mutants {
  private readonly selector: Variable;
  private readonly rewrite: (expression: Expression) => Expression;
  private readonly symbolic: SymbolicModel;
  private readonly engine: BddEngine;

  constructor(
    { program: { model }, progress }: Context,
    private readonly mutations: readonly Mutation[],
    private readonly effort: number,
  ) {
    const selector: Variable = {
      index: model.variables.length,
      name: '(mutant)',
      role: 'frozen',
      type: integerType(0n, BigInt(mutations.length)),
      instance: '',
      span: { start: 0, end: 0 },
    };
    this.selector = selector;
    this.rewrite = familyOf(mutations, selector);
    const own = Array.from({ length: bitCount(selector) }, (_, position) => ({
      variable: selector,
      position,
    })).reverse();
    this.symbolic = new SymbolicModel(rewriteModel(model, this.rewrite, selector), {}, progress.loader.limits, {
      bits: [...own, ...progress.symbolic.startOrder],
    });
    this.engine = new BddEngine(this.symbolic);
  }

  get spent(): number {
    return this.engine.effort;
  }

  /** The mutants that are models in good order: with no error of meaning or deadlock that the original lacks, and a fair path. */
  *sound(): Slices<boolean[] | undefined> {
    const { whole } = this.engine;
    if (!(yield* this.search(whole))) return undefined;
    return this.attempt(() => {
      const { bdd, encoding, model } = this.symbolic;
      const { machine, ctl } = whole;
      const compiler = new Compiler(encoding);
      const faults = expressionsOf(model).flatMap((each) =>
        each.uses & MAY_FAULT ? [withinTypes(encoding, compiler.fault(each))] : [],
      );
      const troubles = [...faults, deadlockedStates(machine, ctl.universe)]
        .filter((states) => states !== FALSE)
        .map((states) => this.having(states));
      return this.having(bdd.and(machine.initial, ctl.fair)).map(
        (isFair, i) => isFair && troubles.every((has) => has[0] || !has[i]),
      );
    });
  }

  /** Only after `sound`. */
  *failing({ kind, formula: written }: Property): Slices<boolean[] | undefined> {
    if (!written || kind === 'compute') return undefined;
    const { symbolic } = this;
    const { bdd, model, encoding } = symbolic;
    const formula = rewriteFormula(written, this.rewrite);
    yield;
    if (isLinear({ kind })) {
      const product = new Checker(symbolic, () => productWithTableau(model, formula, (i) => encoding.auxiliary(i)));
      const found = (yield* this.search(product))
        ? this.attempt(() => this.having(bdd.and(product.machine.initial, product.ctl.fair)))
        : undefined;
      product.dispose();
      return found;
    }
    const { machine, ctl } = this.engine.whole;
    return this.attempt(() => {
      if (kind !== 'invar') return this.having(bdd.andAll([machine.initial, ctl.fair, not(ctl.satisfying(formula))]));
      return this.having(this.reaching(build.not(formula.expression as Expression, formula.span)));
    });
  }

  /** For each mutant, in how many of the conditions some reachable state or step is. Only after `sound`. */
  meeting(conditions: readonly Expression[]): number[] | undefined {
    return this.attempt(() => {
      const met = conditions.map((condition) =>
        this.symbolic.bdd.discarding(() => this.having(this.reaching(this.rewrite(condition)))),
      );
      return [undefined, ...this.mutations].map((_, i) => met.filter((has) => has[i]).length);
    });
  }

  private reaching(condition: Expression): Bdd {
    const { machine, ctl } = this.engine.whole;
    const holds = machine.truth(condition);
    return isAboutSteps(condition) ? ctl.predecessors(TRUE, holds) : ctl.bdd.and(ctl.universe, holds);
  }

  private having(states: Bdd): boolean[] {
    const { bdd, encoding } = this.symbolic;
    const own = encoding.bitsOf[this.selector.index];
    const some = bdd.exists(states, bdd.cube(bdd.support(states).filter((bit) => !own.includes(bit))));
    const point = new Uint8Array(encoding.owners.length);
    return [undefined, ...this.mutations].map((_, i) => {
      for (const [position, bit] of own.entries()) point[bit] = (i >> position) & 1;
      return bdd.evaluate(some, point);
    });
  }

  private attempt<T>(work: () => T): T | undefined {
    return this.spent < this.effort ? this.symbolic.meter.within(this.effort - this.spent, work) : undefined;
  }

  private *search(checker: Checker): Slices<boolean> {
    if (!this.attempt(() => checker.machine)) return false;
    yield* findStates(this.engine, checker, this.effort - this.spent);
    return checker.isComplete;
  }
}
