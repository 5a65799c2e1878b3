import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import { complete, descend, type Recursion, walk } from '../../model/recursion';
import type { Observer } from '../observer';
import { isExpression, observed } from '../observer';
import { Operators } from '../smv/operators';
import { isArray, qualify } from '../smv/symbols';
import type { Syntax } from '../smv/syntax';
import { notConstant, type Operand, Typing } from '../smv/typing';
import { wordLiteral } from '../smv/words';
import { power, subarray, sum } from './built-ins';
import { asOperand, elementsOf, isFormula, notDeclared, truthOf } from './denotations';
import { CONNECTIVES, checkMonotone, connectFormulas } from './formulas';
import { CELL_KEYWORDS } from './keywords';
import { Budget, CELL_LIMITS } from './limits';
import { RangeFold } from './range-fold';
import { type Denotation, type Entity, type Macro, Scope } from './scope';
import { plainText, Wording } from './wording';

/** Gives syntax its meaning in a scope: resolves names, expands definitions and quantifiers, and checks types. */
export class Evaluator {
  readonly typing = new Typing();
  readonly budget = new Budget();
  readonly wording = new Wording();
  readonly summaries = new Map<Expression, string>();
  private readonly operators = new Operators(this.typing);
  private readonly identities = new Map<Denotation, number>();
  private readonly namesWithin = new Map<Syntax, string[]>();
  private folds = new Map<Scope, Map<Syntax, RangeFold<Denotation>>>();
  /** How often each name has been bound by a fixpoint of the present formula. */
  private readonly binders = new Map<string, number>();
  private fixpoints = 0;
  private depth = 0;

  constructor(
    private readonly constants: ReadonlyMap<string, Span>,
    private readonly observer?: Observer,
  ) {}

  denotation(syntax: Syntax, scope: Scope): Denotation {
    return complete(this.evaluate(syntax, scope));
  }

  operand(syntax: Syntax, scope: Scope): Operand {
    return asOperand(this.denotation(syntax, scope), syntax);
  }

  condition(syntax: Syntax, scope: Scope): Expression {
    return this.typing.boolean(this.operand(syntax, scope));
  }

  integer(syntax: Syntax, scope: Scope): bigint {
    return this.typing.constantInteger(this.operand(syntax, scope));
  }

  truth(syntax: Syntax, scope: Scope): boolean {
    const truth = truthOf(this.condition(syntax, scope));
    if (truth === undefined) throw notConstant(syntax.span);
    return truth;
  }

  formula(syntax: Syntax, scope: Scope): Formula {
    const { fixpoints } = this;
    try {
      return this.asFormula(complete(this.evaluate(syntax, scope, true)), syntax, scope);
    } finally {
      // What holds a bound name is not shared with the next formula, which may use the name anew.
      if (this.fixpoints > fixpoints) this.folds = new Map();
      this.binders.clear();
    }
  }

  /** What a formal stands for. */
  actual(formal: Macro, span: Span): Denotation {
    return complete(this.expand(formal, [], span));
  }

  private asFormula(value: Denotation, syntax: Syntax, scope: Scope): Formula {
    if (isFormula(value)) return value.formula;
    const { span } = syntax;
    const expression = this.typing.boolean(asOperand(value, syntax));
    const text = expression.operator === 'variable' ? expression.variable.name : this.wording.quote(span, scope);
    return { operator: 'atom', operands: [], expression, text, span };
  }

  /** `shaped` keeps the Boolean structure of a formula even where it has no temporal operator. */
  private evaluate(syntax: Syntax, scope: Scope, shaped = false): Recursion<Denotation> {
    const reading = this.read(syntax, scope, shaped);
    return this.observer ? observed(reading, this.observer, syntax, scope.instance.path) : reading;
  }

  private *read(syntax: Syntax, scope: Scope, shaped: boolean): Recursion<Denotation> {
    const { kind, text, span } = syntax;
    this.budget.spend(1, span);
    switch (kind) {
      case 'number':
        return build.constant(BigInt(text), span);
      case 'boolean':
        return build.constant(text === 'TRUE', span);
      case 'word':
        return wordLiteral(text, span);
      case 'name':
      case 'self':
      case 'member':
        return yield* this.use(syntax, [], scope, span);
      case 'apply':
        return yield* this.use(syntax.operands[0], syntax.operands.slice(1), scope, span);
      case 'quantifier':
        return yield* this.quantifier(syntax, scope);
      case 'fixpoint':
        return yield* this.fixpoint(syntax, scope);
      case 'conditional':
      case 'case':
        return yield* this.choice(syntax, scope);
      case 'index':
        return yield* this.element(syntax, scope);
      default:
        return yield* this.operation(syntax, scope, shaped);
    }
  }

  private *operands(syntaxes: readonly Syntax[], scope: Scope): Recursion<Operand[]> {
    const operands: Operand[] = [];
    for (const syntax of syntaxes) operands.push(asOperand(yield* descend(this.evaluate(syntax, scope)), syntax));
    return operands;
  }

  private *operation(syntax: Syntax, scope: Scope, shaped: boolean): Recursion<Denotation> {
    const { kind, text, span, bounds } = syntax;
    const connects = (kind === 'unary' || kind === 'binary') && CONNECTIVES.has(text);
    const keepsShape = kind === 'temporal' || (shaped && connects && text !== '=' && text !== '!=');
    const values: Denotation[] = [];
    for (const operand of syntax.operands) {
      const value = yield* descend(this.evaluate(operand, scope, keepsShape));
      values.push(value);
      // A constant that decides the result guards what follows it, as in `i > 0 & s[i-1]`.
      const deciding = text === '|' ? true : text === '&' || (text === '->' && values.length === 1) ? false : null;
      if (truthOf(value) === deciding) return build.constant(text !== '&', span);
    }
    if (keepsShape || (connects && values.some(isFormula))) {
      const operands = values.map((value, i) => this.asFormula(value, syntax.operands[i], scope));
      if (connects) return { formula: connectFormulas(text, operands, span) };
      return { formula: { operator: text as Formula['operator'], operands, bounds, span } };
    }
    return this.operators.apply(
      syntax,
      values.map((value, i) => asOperand(value, syntax.operands[i])),
    );
  }

  /** A branch that a constant condition rules out is not read, which is how a recursion ends. */
  private *choice(syntax: Syntax, scope: Scope): Recursion<Denotation> {
    const { kind, span, operands: parts } = syntax;
    const kept: [Denotation, Syntax][] = [];
    for (let i = 0; i < parts.length; i += 2) {
      const isElse = i + 1 === parts.length;
      const condition = isElse ? build.constant(true, span) : yield* descend(this.evaluate(parts[i], scope));
      const truth = truthOf(condition);
      if (truth === false && (kept.length > 0 || i + 2 < parts.length)) continue;
      const result = parts[isElse ? i : i + 1];
      const value = yield* descend(this.evaluate(result, scope));
      if (truth && kept.length === 0) return value;
      kept.push([condition, parts[i]], [value, result]);
      if (truth) break;
    }
    if (kind === 'case' || !kept.some(([value]) => isFormula(value))) {
      const operands = (kind === 'case' ? kept : kept.toSpliced(2, 1)).map(([value, part]) => asOperand(value, part));
      return this.operators.apply(syntax, operands);
    }
    const [condition, yes, , no] = kept.map(([value, part]) => this.asFormula(value, part, scope));
    const branches = [
      [condition, yes],
      [connectFormulas('!', [condition], span), no],
    ].map((branch) => connectFormulas('&', branch, span));
    return { formula: connectFormulas('|', branches, span) };
  }

  private *element(syntax: Syntax, scope: Scope): Recursion<Denotation> {
    const [whole, position] = syntax.operands;
    const base = yield* descend(this.evaluate(whole, scope));
    const isRange = position.kind === 'binary' && position.text === '..';
    const indices = yield* this.operands(isRange ? position.operands : [position], scope);
    if ('family' in base && !isRange) {
      const index = this.typing.constantInteger(indices[0]);
      const member = base.family.get(index);
      if (member) return member;
      throw new ProblemError('index-out-of-bounds', `No instance has the index ${index} here.`, syntax.span);
    }
    const array = asOperand(base, whole);
    if (isArray(array.meaning) && !isRange && this.typing.scalar(indices[0]).operator !== 'constant')
      this.budget.spend(elementsOf(array.meaning).length, syntax.span);
    if (!isRange || !isArray(array.meaning)) return this.operators.apply(syntax, [array, ...indices]);
    const [first, last] = indices.map((index) => this.typing.constantInteger(index));
    const part = subarray(array.meaning, first, last, syntax.span);
    this.budget.spend(part.elements.length >> 3, syntax.span);
    return part;
  }

  /** A name or a member, with its arguments. */
  private *use(callee: Syntax, actuals: readonly Syntax[], scope: Scope, span: Span): Recursion<Denotation> {
    const { text } = callee;
    const owner = callee.kind === 'member' ? yield* this.owner(callee, scope) : undefined;
    const entity = owner ? owner.entities.get(text) : scope.find(text);
    if (owner && !entity) throw notDeclared(callee, owner.entities.keys(), `a member of ${owner.instance.path}`);
    if (actuals.length > 0 && !owner && entity?.kind !== 'def' && CELL_KEYWORDS.functions.includes(text)) {
      const operands = yield* this.operands(actuals, scope);
      if (text === 'pow') return power(operands, this.typing, span);
      return this.operators.apply({ ...callee, kind: 'call', span }, operands);
    }
    if (!entity && !this.constants.has(text))
      throw notDeclared(callee, [...scope.visibleNames(), ...this.constants.keys(), 'TRUE', 'FALSE']);
    const wanted = entity?.kind === 'def' ? entity.formals.length : 0;
    if (actuals.length !== wanted && entity?.kind !== 'cell') {
      const count = wanted === 1 ? '1 argument' : `${wanted || 'no'} arguments`;
      throw new ProblemError('arguments', `${text} takes ${count}.`, span);
    }
    if (!entity) return build.constant(text, span);
    if (entity.kind !== 'def' && entity.kind !== 'formal') return plainValue(entity, callee);
    const values: Denotation[] = [];
    for (const actual of actuals) values.push(yield* descend(this.evaluate(actual, scope)));
    const value = yield* this.expand(entity, values, span);
    if (this.observer && entity.kind === 'def' && wanted === 0 && isExpression(value)) {
      const { path: instance } = entity.scope.instance;
      const name = qualify(instance, entity.name + entity.scope.suffix);
      const whole = { start: entity.span.start, end: entity.body.outerSpan.end };
      this.observer.noteDefinition({ name, instance, expression: value, nameSpan: entity.span, span: whole });
    }
    if (owner && entity.kind === 'def' && 'operator' in value && !this.summaries.has(value))
      this.summaries.set(value, owner.instance.path);
    return value;
  }

  private *owner({ operands: [base], text }: Syntax, scope: Scope): Recursion<Scope> {
    const value = yield* descend(this.evaluate(base, scope));
    if ('scope' in value) return value.scope;
    throw new ProblemError('type', `Only an instance has a member "${text}".`, base.span);
  }

  private identify(value: Denotation): string {
    if (!this.identities.has(value) && !plainText(value)) this.identities.set(value, this.identities.size);
    const isVariable = 'operator' in value && value.operator === 'variable';
    return isVariable ? `v${value.variable.index}` : `=${plainText(value) ?? `#${this.identities.get(value)}`}`;
  }

  private *expand(macro: Macro, values: readonly Denotation[], span: Span): Recursion<Denotation> {
    const key = values.map((value) => this.identify(value)).join();
    const known = macro.results.get(key);
    if (known === 'pending')
      throw new ProblemError('circular-definition', `"${macro.name}" is defined in terms of itself.`, span);
    if (known) return known;
    if (this.depth >= CELL_LIMITS.definitionDepth) {
      const message = `Definitions nest more than ${CELL_LIMITS.definitionDepth} deep. Does the recursion of "${macro.name}" end?`;
      throw new LimitError('size-limit', message, span);
    }
    const scope = values.length === 0 ? macro.scope : new Scope(macro.scope.instance, macro.scope);
    for (const [i, formal] of macro.formals.entries())
      scope.declare(formal.text, { kind: 'index', value: values[i], span: formal.span });
    const { fixpoints } = this;
    let result: Denotation | undefined;
    macro.results.set(key, 'pending');
    this.depth++;
    try {
      result = yield* descend(this.evaluate(macro.body, scope));
      return result;
    } finally {
      this.depth--;
      if (result && fixpoints === this.fixpoints) macro.results.set(key, result);
      else macro.results.delete(key);
    }
  }

  private *quantifier(syntax: Syntax, scope: Scope): Recursion<Denotation> {
    const ends = yield* this.operands(syntax.operands.slice(1, 3), scope);
    const [first, last] = ends.map((end) => Number(this.typing.constantInteger(end)));
    if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last))
      throw new LimitError('size-limit', 'The index of a quantifier has at most 53 bits.', syntax.span);
    this.budget.foresee(last - first, syntax.span);
    // The body means the same in every scope inside the innermost one that declares a name of it.
    const [index, , , body] = syntax.operands;
    const names =
      this.namesWithin.get(syntax) ??
      [...walk([body])].filter(({ kind, text }) => kind === 'name' && text !== index.text).map(({ text }) => text);
    this.namesWithin.set(syntax, names);
    let home = scope;
    while (home.outer && !names.some((name) => home.entities.has(name))) home = home.outer;
    const folds = this.folds.get(home) ?? new Map<Syntax, RangeFold<Denotation>>();
    const fold = folds.get(syntax) ?? this.fold(syntax, home);
    this.folds.set(home, folds.set(syntax, fold));
    return yield* fold.over(first, last);
  }

  private fold({ text, span, operands: [index, , , body] }: Syntax, scope: Scope): RangeFold<Denotation> {
    const at = (value: number): Scope => scope.binding(index, build.constant(BigInt(value), index.span));
    return new RangeFold(
      (value) => this.evaluate(body, at(value)),
      (parts, first) => {
        this.budget.spend(1 + (parts.length >> 3), span);
        if (text === 'sum')
          return sum(
            parts.map((part) => asOperand(part, body)),
            this.typing,
            span,
          );
        if (parts.some(isFormula)) {
          const operands = parts.map((part, i) => this.asFormula(part, body, at(first + i)));
          return parts.length === 1
            ? parts[0]
            : { formula: connectFormulas(text === 'all' ? '&' : '|', operands, span) };
        }
        const conditions = parts.map((part) => this.typing.boolean(asOperand(part, body)));
        return build.logical(text === 'all' ? 'and' : 'or', conditions, span);
      },
    );
  }

  private *fixpoint({ text, span, operands: [bound, body] }: Syntax, scope: Scope): Recursion<Denotation> {
    const uses = this.binders.get(bound.text) ?? 0;
    this.binders.set(bound.text, uses + 1);
    this.fixpoints++;
    const name = uses < 3 ? bound.text + '′'.repeat(uses) : `${bound.text}′${uses}`;
    const inner = scope.binding(bound, { formula: { operator: 'bound', name, operands: [], span: bound.span } });
    const operand = this.asFormula(yield* descend(this.evaluate(body, inner, true)), body, inner);
    const formula: Formula = { operator: text as 'mu' | 'nu', name, operands: [operand], span };
    checkMonotone(formula, bound.text);
    return { formula };
  }
}

function plainValue(entity: Entity, { text, span }: Syntax): Denotation {
  if (entity.kind === 'broken') throw entity.failure;
  if (!('value' in entity)) throw new ProblemError('type', `"${text}" is a ${entity.kind}, and has no value.`, span);
  const { value } = entity;
  // Each occurrence of a bound name has its own place.
  return isFormula(value) && value.formula.operator === 'bound' ? { formula: { ...value.formula, span } } : value;
}
