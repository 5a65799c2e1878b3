import * as build from '../../model/build';
import { allocate } from '../../model/limits';
import { type Problem, ProblemError, type Span } from '../../model/problem';
import { complete, descend, type Recursion } from '../../model/recursion';
import { BYTES, enforce } from '../limits';
import type { Observer } from '../observer';
import { observed } from '../observer';
import { ArrayBudget } from './array-budget';
import { exceedsNuSmv, Operators } from './operators';
import { SELECTOR_NAME } from './placement';
import { constantOfAnotherType, explainTypeError, idleModulo } from './slips';
import { type Entity, isArray, type Macro, type Meaning, qualify, type Scope, type SymbolTable } from './symbols';
import type { Syntax } from './syntax';
import { notConstant, type Operand, Typing } from './typing';
import { undefinedName } from './undefined-name';
import { wordLiteral } from './words';

export function cycleError(steps: readonly { readonly name: string; readonly span: Span }[]): ProblemError {
  const names = [...steps, steps[0]].map(({ name }) => name);
  const shown = names.length > 12 ? [...names.slice(0, 6), '…', ...names.slice(-5)] : names;
  // Yosys may define some bits of a word by others of the same word.
  const advice = names[0].includes('_$')
    ? 'in Yosys, by "splitnets -driver; opt_clean" before write_smv'
    : 'with a variable that is assigned by next(…)';
  const related = steps
    .slice(0, 50)
    .map(({ name, span }, i) => ({ span, message: `${name} depends on ${names[i + 1]}.` }));
  return new ProblemError(
    'circular-definition',
    `Circular definition: ${shown.join(' → ')}. Break the circle ${advice}.`,
    steps[0].span,
    {
      related,
    },
  );
}

/** Such as `a` or `a.b`, as written. It is empty for any other reference. */
function dottedName(syntax: Syntax): string {
  let members = '';
  for (; syntax.kind === 'member'; [syntax] = syntax.operands) members = `.${syntax.text}${members}`;
  return syntax.kind === 'name' ? syntax.text + members : '';
}

/** Hands out the hints about formulas together with the warnings about types. */
class HintingTyping extends Typing {
  readonly hints: Problem[] = [];

  override takeWarnings(): Problem[] {
    return [...super.takeWarnings(), ...this.hints.splice(0)];
  }
}

/** Gives syntax its meaning in a scope: resolves names, expands defines and parameters, and checks types. */
export class Resolver {
  readonly typing = new HintingTyping();
  private readonly operators = new Operators(this.typing);
  private readonly arrays = new ArrayBudget();
  /** The macros being expanded, outermost first. */
  private readonly expanding = new Set<Macro>();

  constructor(
    readonly symbols: SymbolTable,
    private readonly observer?: Observer,
  ) {}

  operand(syntax: Syntax, scope: Scope): Operand {
    return { meaning: complete(this.meaning(syntax, scope)), syntax };
  }

  integer(syntax: Syntax, scope: Scope): bigint {
    return this.typing.constantInteger(this.operand(syntax, scope));
  }

  expand(macro: Macro): Meaning {
    return complete(this.macroMeaning(macro));
  }

  /** The full name that a reference stands for once parameters are replaced, or undefined if it is no plain reference. */
  fullName(syntax: Syntax, scope: Scope): string | undefined {
    return complete(this.path(syntax, scope));
  }

  private *path(syntax: Syntax, scope: Scope): Recursion<string | undefined> {
    const name = yield* this.writtenName(syntax, scope);
    const entity = name === undefined ? undefined : this.symbols.entities.get(name);
    if (entity?.kind !== 'parameter') return name;
    this.enter(entity);
    try {
      return yield* descend(this.path(entity.body, entity.scope));
    } finally {
      this.expanding.delete(entity);
    }
  }

  /** Like `path`, but a parameter at the very end is not replaced. */
  private *writtenName(syntax: Syntax, scope: Scope): Recursion<string | undefined> {
    if (syntax.kind === 'name') return qualify(scope.path, syntax.text);
    if (syntax.kind === 'self') return scope.path;
    if (syntax.kind !== 'member' && syntax.kind !== 'index') return undefined;
    const base = yield* descend(this.path(syntax.operands[0], scope));
    if (base === undefined) return undefined;
    if (syntax.kind === 'member') return qualify(base, syntax.text);
    const index = yield* descend(this.meaning(syntax.operands[1], scope));
    return !isArray(index) && index.operator === 'constant' ? `${base}[${index.value}]` : undefined;
  }

  private meaning(syntax: Syntax, scope: Scope): Recursion<Meaning> {
    const reading = this.read(syntax, scope);
    return this.observer ? observed(reading, this.observer, syntax, scope.path) : reading;
  }

  /** Of a small number, a variable or a constant, which are most operands and need no descent. */
  private plainMeaning({ kind, text, span }: Syntax, scope: Scope): Meaning | undefined {
    if (this.observer || (kind !== 'name' && (kind !== 'number' || text.length > 9))) return undefined;
    allocate(BYTES.expression);
    if (kind === 'number') return build.constant(BigInt(text), span);
    const entity = this.symbols.entities.get(qualify(scope.path, text));
    if (this.symbols.constants.has(text)) return entity ? undefined : build.constant(text, span);
    return entity?.kind === 'variable' ? build.reference(entity.variable, span) : undefined;
  }

  private *read(syntax: Syntax, scope: Scope): Recursion<Meaning> {
    const { kind, text, span } = syntax;
    allocate(BYTES.expression);
    if (kind === 'number') {
      const number = build.constant(BigInt(text), span);
      if (exceedsNuSmv(number)) this.typing.depart("NuSMV's integers end at 2147483647.", span);
      return number;
    }
    if (kind === 'boolean') return build.constant(text === 'TRUE', span);
    if (kind === 'word') return wordLiteral(text, span);
    if (kind === 'name' || kind === 'self' || kind === 'member') return yield* this.referenceMeaning(syntax, scope);
    if (kind === 'temporal') {
      const message = `${text} is a temporal operator. It belongs in a property such as CTLSPEC, under temporal and Boolean operators only.`;
      throw new ProblemError('misplaced-temporal', message, span);
    }
    if (kind === 'index' && this.mayBeDeclared(syntax)) {
      const name = yield* this.writtenName(syntax, scope);
      const entity = name === undefined ? undefined : this.symbols.entities.get(name);
      if (entity) return yield* this.entityMeaning(entity, span);
    }
    const operands: Operand[] = [];
    try {
      for (const operand of syntax.operands)
        operands.push({
          meaning: this.plainMeaning(operand, scope) ?? (yield* descend(this.meaning(operand, scope))),
          syntax: operand,
        });
      this.arrays.charge(syntax, operands);
      const hint =
        text === '=' || text === '!='
          ? constantOfAnotherType(syntax, operands)
          : kind === 'binary' && (text === '+' || text === '-') && idleModulo(syntax, operands[1]);
      if (hint) this.typing.hints.push(hint);
      return this.operators.apply(syntax, operands);
    } catch (error) {
      throw explainTypeError(syntax, error);
    }
  }

  /**
   * A variable may be declared as `a[3]` with no array `a`. An index with indices of its own is not tried so, since
   * elaborating it twice at each depth would take exponential time; nor is a chain longer than any declared name's.
   */
  private mayBeDeclared(syntax: Syntax): boolean {
    if (syntax.operands[1].operands.some((operand) => operand.operands.length > 0)) return false;
    let base = syntax;
    for (let indices = 0; indices < this.symbols.mostIndices && base.kind === 'index'; indices++)
      [base] = base.operands;
    return base.kind !== 'index';
  }

  private *referenceMeaning(syntax: Syntax, scope: Scope): Recursion<Meaning> {
    const { symbols } = this;
    const { kind, text, span } = syntax;
    const name = yield* this.writtenName(syntax, scope);
    if (name === undefined) throw new ProblemError('type', `Only an instance has a member "${text}".`, span);
    const entity = symbols.entities.get(name);
    const written = dottedName(syntax);
    const constant = symbols.constants.get(written);
    // A process's name is a value of the process selector.
    if (entity?.kind === 'instance' && entity.scope.process === name) return build.constant(name, span);
    if (entity && constant) {
      const related = [
        { span: entity.span, message: 'The declaration.' },
        { span: constant, message: 'The constant.' },
      ];
      throw new ProblemError(
        'ambiguous-name',
        `"${written}" is both a declared name and a symbolic constant. Rename one of them.`,
        span,
        {
          related,
        },
      );
    }
    if (constant) return build.constant(written, span);
    if (entity) return yield* this.entityMeaning(entity, span);
    if (text === 'main' && symbols.entities.has(SELECTOR_NAME)) return build.constant(text, span);
    if (kind === 'self') throw new ProblemError('type', 'An instance has no value. Name one of its members.', span);
    const owner = name.slice(0, Math.max(0, name.length - text.length - 1));
    throw undefinedName(text, { start: span.end - text.length, end: span.end }, owner, symbols);
  }

  private *entityMeaning(entity: Entity, span: Span): Recursion<Meaning> {
    switch (entity.kind) {
      case 'variable':
        return build.reference(entity.variable, span);
      case 'value':
        return entity.meaning;
      case 'instance':
        throw new ProblemError('type', 'An instance has no value. Name one of its members.', span);
      case 'untyped':
        throw entity.failure ?? notConstant(span);
      default:
        return yield* this.macroMeaning(entity);
    }
  }

  private *macroMeaning(macro: Macro): Recursion<Meaning> {
    if (macro.result === undefined) {
      this.enter(macro);
      try {
        macro.result = yield* descend(this.meaning(macro.body, macro.scope));
        if (macro.kind === 'define' && !isArray(macro.result)) {
          const { name, scope, span: nameSpan, body, result: expression } = macro;
          const span = { start: nameSpan.start, end: body.outerSpan.end };
          this.observer?.noteDefinition({ name, instance: scope.path, expression, nameSpan, span });
        }
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        macro.result = error;
      } finally {
        this.expanding.delete(macro);
      }
    }
    if (macro.result instanceof ProblemError) throw macro.result;
    return macro.result;
  }

  private enter(macro: Macro): void {
    if (this.expanding.has(macro)) {
      const outer = [...this.expanding];
      throw cycleError(outer.slice(outer.indexOf(macro)));
    }
    this.expanding.add(macro);
    enforce('definitions', this.expanding.size, macro.span);
  }
}
