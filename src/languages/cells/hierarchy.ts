import * as build from '../../model/build';
import { allocate } from '../../model/limits';
import type { Instance, Parameter } from '../../model/model';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import { complete, descend, type Recursion } from '../../model/recursion';
import type { Bounds } from '../../model/types';
import type { Variable } from '../../model/variable';
import { BYTES, enforce, LIMITS } from '../limits';
import type { ProblemList } from '../problem-list';
import { type Meaning, qualify } from '../smv/symbols';
import type { Name } from '../smv/syntax';
import { notDeclared } from './denotations';
import { bitsOf, dimension, domainOf, readParameter } from './domains';
import type { Evaluator } from './evaluator';
import { CELL_LIMITS } from './limits';
import { type Component, declaredTwice, type Entity, Scope } from './scope';
import type { IndexedName, Program, Statement, StatementOf } from './syntax';

/** A statement in one instance and one round of its loops. */
export interface Placed {
  readonly statement: Statement;
  readonly scope: Scope;
  /** For an instantiation: the scope that it made. */
  readonly inner?: Scope;
}

const GLOBAL = new Set<Statement['kind']>(['param', 'type', 'def', 'cell']);

/** Unfolds loops, conditions and instantiations, and declares every name. It reads only what must be constant. */
export class Hierarchy {
  readonly variables: Variable[] = [];
  readonly instances: Instance[] = [];
  readonly parameters: Parameter[] = [];
  readonly placed: Placed[] = [];
  readonly main: Scope;
  private readonly file: Scope;
  private bits = 0;
  private readonly paths = new Map<string, number>();

  constructor(
    private readonly program: Program,
    private readonly evaluator: Evaluator,
    private readonly problems: ProblemList,
    private readonly given: Readonly<Record<string, string>>,
  ) {
    const { statements } = program;
    const cells = statements.filter((statement) => statement.kind === 'cell');
    const main = cells.find(({ name }) => name.text === 'main');
    const root: Instance = { path: '', module: 'main', span: main?.name.span ?? { start: 0, end: 0 } };
    this.instances.push(root);
    this.file = new Scope(root);
    this.main = new Scope(root, this.file);
    complete(
      this.unfold(
        statements.filter(({ kind }) => GLOBAL.has(kind)),
        this.file,
        this.file,
        0,
      ),
    );
    // A statement outside every cell belongs to main.
    const loose = statements.filter(({ kind }) => !GLOBAL.has(kind));
    if (!main && !loose.some(({ kind }) => kind !== 'hazard_free' && kind !== 'property'))
      problems.error('no-main', 'The model needs a "cell main { … }".', cells[0]?.name.span ?? root.span);
    if (main?.formals.length) problems.error('arguments', 'The cell main takes no arguments.', main.name.span);
    if (problems.hasErrors) return;
    // Without a cell main, the file is its body, and the file's definitions may read its variables.
    const body =
      main?.body ?? this.placed.splice(0).flatMap(({ statement }) => (statement.kind === 'def' ? statement : []));
    complete(this.unfold([...body, ...loose], this.main, this.main, 0));
  }

  /** A label's full text within its instance. One without indices takes those of the loops round it. */
  labelText({ name, indices }: IndexedName, scope: Scope): string {
    if (indices.length === 0) return name.text + scope.suffix;
    return name.text + indices.map((index) => `[${this.evaluator.integer(index, scope)}]`).join('');
  }

  /** `home` is the scope of the whole instance, and `scope` that of the innermost loop. */
  private *unfold(statements: readonly Statement[], scope: Scope, home: Scope, depth: number): Recursion<void> {
    // Definitions come first, so that a size may use one that stands below it.
    const isEarly = ({ kind }: Statement): boolean => kind === 'def' || kind === 'cell';
    for (const statement of [...statements.filter(isEarly), ...statements.filter((each) => !isEarly(each))]) {
      this.evaluator.budget.spend(1, statement.span);
      try {
        if (statement.kind === 'for') yield* this.loop(statement, scope, home, depth);
        else if (statement.kind === 'instance') yield* this.instantiate(statement, scope, home, depth);
        else if (statement.kind === 'if') {
          const chosen = this.evaluator.truth(statement.condition, scope) ? statement.body : statement.otherwise;
          yield* descend(this.unfold(chosen, scope, home, depth));
        } else {
          this.declareAll(statement, scope);
          this.placed.push({ statement, scope });
        }
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        this.problems.add(error.problem);
      }
    }
  }

  private *loop(statement: StatementOf<'for'>, scope: Scope, home: Scope, depth: number): Recursion<void> {
    const { evaluator } = this;
    const { index, span } = statement;
    const [first, last] = [evaluator.integer(statement.from, scope), evaluator.integer(statement.to, scope)];
    if (first <= last) evaluator.budget.spend(Number(last - first + 1n), span);
    for (let value = first; value <= last; value++) {
      const round = scope.binding(index, build.constant(value, index.span), `${scope.suffix}[${value}]`);
      yield* descend(this.unfold(statement.body, round, home, depth));
    }
  }

  private declare({ text, span }: Name, scope: Scope, make: () => Entity): void {
    const constant = this.program.constants.get(text);
    let entity: Entity;
    try {
      entity = make();
    } catch (failure) {
      if (failure instanceof ProblemError) scope.declare(text, { kind: 'broken', failure, span });
      throw failure;
    }
    scope.declare(text, entity);
    if (constant && entity.kind !== 'cell' && entity.kind !== 'type') {
      const related = [{ span: constant, message: 'The constant.' }];
      throw new ProblemError('ambiguous-name', `"${text}" is already a symbolic constant.`, span, { related });
    }
  }

  private declareAll(statement: Statement, scope: Scope): void {
    const { evaluator } = this;
    if (statement.kind === 'var') {
      for (const each of statement.names)
        this.problems.attempt(() => this.declare(each.name, scope, () => this.variable(each, statement, scope)));
    }
    if (!('name' in statement)) return;
    const { text: name, span } = statement.name;
    this.declare(statement.name, scope, () => {
      if (statement.kind === 'cell') return { kind: 'cell', declaration: statement, span };
      if (statement.kind === 'type') return { kind: 'type', domain: domainOf(statement.type, scope, evaluator), span };
      if (statement.kind === 'def')
        return { kind: 'def', name, formals: statement.formals, body: statement.body, scope, results: new Map(), span };
      const given = Object.hasOwn(this.given, name) ? this.given[name] : undefined;
      const { parameter, constant } = readParameter(statement, given, scope, evaluator);
      this.parameters.push(parameter);
      return { kind: 'value', value: constant, span };
    });
  }

  private variable({ name, indices }: IndexedName, { role, type }: StatementOf<'var'>, scope: Scope): Entity {
    const { span } = name;
    const instance = scope.instance.path;
    const dimensions = indices.map((size) => dimension(size, scope, this.evaluator));
    const count = dimensions.reduce((product, { min, max }) => product * (max < min ? 1n : max - min + 1n), 1n);
    if (count + BigInt(this.variables.length) > LIMITS.variables || dimensions.length > CELL_LIMITS.dimensions) {
      const message = `A model has at most ${LIMITS.variables} variables, and an array ${CELL_LIMITS.dimensions} dimensions.`;
      throw new LimitError('size-limit', message, span);
    }
    const domain = domainOf(type, scope, this.evaluator);
    this.bits += Number(count) * bitsOf(domain);
    enforce('stateBits', this.bits, span);
    const make = (fullName: string, [outer, ...inner]: readonly Bounds[]): Meaning => {
      if (!outer) {
        const variable = { ...domain, index: this.variables.length, name: fullName, role, instance, span };
        allocate(BYTES.variable);
        this.variables.push(variable);
        return build.reference(variable, span);
      }
      const elements: Meaning[] = [];
      for (let index = outer.min; index <= outer.max; index++) elements.push(make(`${fullName}[${index}]`, inner));
      return { first: outer.min, elements };
    };
    // Two loops may each declare a variable of one name.
    const fullName = this.freshPath(qualify(instance, name.text), scope.suffix);
    return { kind: 'variable', value: make(fullName, dimensions), span };
  }

  /** `stem` and `suffix`, with a number between them from their second use on. */
  private freshPath(stem: string, suffix: string): string {
    const uses = (this.paths.get(stem + suffix) ?? 0) + 1;
    this.paths.set(stem + suffix, uses);
    return uses === 1 ? stem + suffix : `${stem}#${uses}${suffix}`;
  }

  private *instantiate(statement: StatementOf<'instance'>, scope: Scope, home: Scope, depth: number): Recursion<void> {
    const { label, cell, actuals, span } = statement;
    const entity = this.file.entities.get(cell.text);
    if (entity?.kind !== 'cell') {
      const cells = [...this.file.entities].flatMap(([name, { kind }]) => (kind === 'cell' ? name : []));
      throw notDeclared(cell, cells, 'a cell');
    }
    const { formals, body } = entity.declaration;
    if (formals.length !== actuals.length) {
      const wanted = formals.length === 0 ? 'no arguments' : `(${formals.map(({ name }) => name.text).join(', ')})`;
      throw new ProblemError('arguments', `${cell.text} takes ${wanted}, and is given ${actuals.length}.`, span);
    }
    if (depth >= CELL_LIMITS.instanceDepth || this.instances.length >= LIMITS.instances) {
      const message = `A model has at most ${LIMITS.instances} instances, ${CELL_LIMITS.instanceDepth} deep. Does the recursion of ${cell.text} end?`;
      throw new LimitError('size-limit', message, span);
    }
    const parent = scope.instance;
    const local = this.labelText(label ?? { name: cell, indices: [] }, scope);
    const stem = (label?.name ?? cell).text;
    const path = this.freshPath(qualify(parent.path, stem), local.slice(stem.length));
    const inner = new Scope({ path, module: cell.text, parent, span }, this.file);
    if (label) this.enrol(label.name, local.slice(stem.length), inner, home);
    if (label?.indices.length === 0 && scope !== home)
      scope.declare(stem, { kind: 'value', value: { scope: inner }, span: label.name.span });
    this.instances.push(inner.instance);
    for (const [i, { name, isOut }] of formals.entries()) {
      const macro = { name: name.text, formals: [], body: actuals[i], scope, results: new Map(), isWritable: isOut };
      this.declare(name, inner, () => ({ kind: 'formal', ...macro, span: name.span }));
    }
    this.placed.push({ statement, scope, inner });
    yield* descend(this.unfold(body, inner, inner, depth + 1));
  }

  /** Makes an instance known by its label, within the family that `suffix` indexes. */
  private enrol(name: Name, suffix: string, inner: Scope, home: Scope): void {
    const indices = (suffix.match(/-?\d+/g) ?? []).map(BigInt);
    const span: Span = name.span;
    if (indices.length === 0 || !home.entities.has(name.text)) {
      const value: Component = indices.length === 0 ? { scope: inner } : { family: new Map() };
      this.declare(name, home, () => ({ kind: 'value', value, span }));
    }
    const entity = home.entities.get(name.text) as Entity;
    let holder = entity.kind === 'value' ? entity.value : undefined;
    for (const [i, index] of indices.entries()) {
      const isLast = i === indices.length - 1;
      if (!holder || !('family' in holder) || (isLast && holder.family.has(index)))
        throw declaredTwice(name.text + suffix, span, entity.span);
      if (!holder.family.has(index)) holder.family.set(index, isLast ? { scope: inner } : { family: new Map() });
      holder = holder.family.get(index);
    }
  }
}
