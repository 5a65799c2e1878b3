import * as build from '../../model/build';
import { type Constraint, type Model, type Property, stepConstraints, type TemporalJustice } from '../../model/model';
import { ProblemError, type Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import type { ProblemList } from '../problem-list';
import { formulaHints } from '../smv/formula-hints';
import { checkPlacement, STATE_ONLY } from '../smv/placement';
import { qualify } from '../smv/symbols';
import type { Syntax } from '../smv/syntax';
import { checkActual, pairUp, readAssignment } from './assignments';
import type { Evaluator } from './evaluator';
import { checkLogic, logicOf } from './formulas';
import type { Hierarchy, Placed } from './hierarchy';
import { Layout } from './layout';
import type { Scope } from './scope';
import { Steps } from './steps';
import type { IndexedName, Logic, StatementOf } from './syntax';

const LONGEST_NAME = 60;

/** Turns the unfolded statements into a model. */
export class Elaborator {
  private readonly initial: Constraint[] = [];
  private readonly justice: Constraint[] = [];
  private readonly temporalJustice: TemporalJustice[] = [];
  private readonly properties: Property[] = [];
  private readonly propertyNames = new Set<string>();
  private readonly steps: Steps;
  private readonly layout: Layout;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly evaluator: Evaluator,
    private readonly problems: ProblemList,
    concurrent: boolean,
  ) {
    this.steps = new Steps(evaluator.budget, concurrent);
    this.layout = new Layout(evaluator, hierarchy.variables);
  }

  model(): Model {
    const { variables, instances, parameters, placed } = this.hierarchy;
    const { initial, justice, temporalJustice, properties, steps, layout } = this;
    for (const each of placed) this.problems.attempt(() => this.elaborate(each));
    const model: Model = {
      ...steps.finish(variables),
      variables,
      instances,
      parameters,
      initial,
      invariants: [],
      justice,
      compassion: [],
      temporalJustice: temporalJustice.length > 0 ? temporalJustice : undefined,
      properties,
      order: layout.order(),
      summaries: this.evaluator.summaries,
    };
    const hazard = properties.find(({ kind }) => kind === 'hazard');
    if (hazard && !model.gates && !this.problems.hasErrors)
      this.problems.error('no-gates', 'Hazards are about gates, and this model has none.', hazard.span);
    return { ...model, partition: layout.partition(steps, stepConstraints(model)) };
  }

  property(written: { logic?: Logic; label?: IndexedName; body: Syntax }, scope: Scope, span: Span): Property {
    const { label, body } = written;
    const formula = this.evaluator.formula(body, scope);
    const kind = written.logic ?? logicOf(formula);
    checkLogic(formula, kind, body.span);
    const name = label && this.hierarchy.labelText(label, scope);
    const text = this.evaluator.wording.quote(body.outerSpan, scope);
    return { kind, instance: scope.instance.path, name, text, formula, span };
  }

  private elaborate({ statement, scope, inner }: Placed): void {
    const { evaluator, steps } = this;
    const { span } = statement;
    const instance = scope.instance.path;
    switch (statement.kind) {
      case 'var':
        this.initialize(statement, scope);
        break;
      case 'def':
        // Its errors are reported even if nothing uses it.
        if (statement.formals.length === 0) evaluator.denotation(statement.body, scope);
        break;
      case 'instance':
        this.connect(statement, inner as Scope);
        break;
      case 'init': {
        const expression = checkPlacement(evaluator.condition(statement.body, scope), STATE_ONLY, 'init', span);
        this.initial.push({ name: this.describe(span, scope), instance, expression, span });
        break;
      }
      case 'fair':
        this.fairness(statement, scope);
        break;
      case 'next':
        for (const each of readAssignment(statement, scope, evaluator)) steps.addNext(each, instance, span);
        break;
      case 'gate':
        for (const each of readAssignment(statement, scope, evaluator)) steps.addGate(each, instance, span);
        break;
      case 'when':
        this.transition(statement, scope);
        break;
      case 'property':
        this.addProperty(statement, scope);
        break;
      case 'hazard_free':
        if (!this.properties.some(({ kind }) => kind === 'hazard'))
          this.properties.push({ kind: 'hazard', instance: '', text: 'hazard_free', span });
        break;
      case 'order':
        this.layout.addOrder(statement.items, scope);
        break;
      case 'part':
        this.layout.addPart(statement.items, scope);
        break;
    }
  }

  private describe(span: Span, scope: Scope): string {
    const text = this.evaluator.wording.quote(span, scope);
    const { path } = scope.instance;
    return `${text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text}${path && ` in ${path}`}`;
  }

  private initialize({ names, initial, span }: StatementOf<'var'>, scope: Scope): void {
    if (!initial) return;
    const operand = this.evaluator.operand(initial, scope);
    for (const { name } of names) {
      const entity = scope.entities.get(name.text);
      if (entity?.kind !== 'variable') continue;
      const target = { meaning: entity.value, syntax: initial };
      for (const { variable, value } of pairUp(target, operand, this.evaluator.typing)) {
        checkPlacement(value, STATE_ONLY, 'an initial value', initial.span);
        const assignment = build.assign(variable, false, value, span);
        // Values that depend on each other may have no solution, which makes them a condition and no assignment.
        const mayBeCircular = [...walk([value])].some(
          (node) => node.operator === 'variable' && node.variable.index >= variable.index,
        );
        const expression = mayBeCircular
          ? build.logical('and', [assignment, build.constant(true, span)], span)
          : assignment;
        this.initial.push({ name: `init(${variable.name})`, instance: scope.instance.path, expression, span });
      }
    }
  }

  private connect({ cell }: StatementOf<'instance'>, inner: Scope): void {
    const entity = inner.outer?.find(cell.text);
    for (const formal of entity?.kind === 'cell' ? entity.declaration.formals : [])
      this.problems.attempt(() => checkActual(formal, inner, this.evaluator));
  }

  private fairness({ body, span }: StatementOf<'fair'>, scope: Scope): void {
    const formula = this.evaluator.formula(body, scope);
    const { expression } = formula;
    const name = this.describe(span, scope);
    if (expression) this.justice.push({ name, instance: scope.instance.path, expression, span });
    else {
      checkLogic(formula, 'ctl', body.span);
      this.temporalJustice.push({ name, formula, span });
    }
  }

  private transition({ label, guard, assignments, span }: StatementOf<'when'>, scope: Scope): void {
    const { evaluator } = this;
    const instance = scope.instance.path;
    const effects = assignments.map(({ target, value }) =>
      evaluator.wording.quote({ start: target.span.start, end: value.outerSpan.end }, scope),
    );
    const name = label
      ? qualify(instance, this.hierarchy.labelText(label, scope))
      : `${instance && `${instance}: `}${effects.join(', ')}`;
    const condition = evaluator.condition(guard, scope);
    const writes = assignments.flatMap((assignment) => readAssignment(assignment, scope, evaluator));
    this.steps.addWhen({ name, instance, span }, condition, writes);
  }

  private addProperty(statement: StatementOf<'property'>, scope: Scope): void {
    const property = this.property(statement, scope, statement.span);
    if (statement.label) {
      const fullName = qualify(property.instance, property.name as string);
      if (this.propertyNames.has(fullName))
        throw new ProblemError(
          'duplicate-declaration',
          `Two properties are named "${property.name}".`,
          statement.label.name.span,
        );
      this.propertyNames.add(fullName);
    }
    this.properties.push(property);
    for (const hint of formulaHints(statement.body)) this.problems.add(hint);
  }
}
