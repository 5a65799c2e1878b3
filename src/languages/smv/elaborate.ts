import * as build from '../../model/build';
import { USES_NEXT } from '../../model/expression';
import type { Constraint, Interleaving, Model, Property } from '../../model/model';
import { ProblemError, type Span } from '../../model/problem';
import { SYMBOLIC } from '../../model/types';
import type { Variable } from '../../model/variable';
import type { ProblemList } from '../problem-list';
import { AssignmentList } from './assignments';
import type { Hierarchy } from './instantiate';
import { checkPlacement, SELECTOR_NAME, STATE_ONLY } from './placement';
import { elaborateProperty } from './properties';
import type { Resolver } from './resolver';
import { qualify, type Scope } from './symbols';
import type { ConstraintSection, Declaration, DeclarationOf, Syntax } from './syntax';
import { VariableList } from './variables';

const FORBIDDEN: Record<ConstraintSection, number> = {
  INIT: STATE_ONLY,
  INVAR: STATE_ONLY,
  TRANS: 0,
  FAIRNESS: USES_NEXT,
};
const LONGEST_NAME = 60;

function processName(scope: Scope): string {
  return scope.path || 'main';
}

/** Turns the instances' declarations into a model. */
export class Elaborator {
  private readonly variables: VariableList;
  private readonly assignments: AssignmentList;
  private readonly sections: Record<ConstraintSection, Constraint[]> = { INIT: [], INVAR: [], TRANS: [], FAIRNESS: [] };
  private readonly compassion: [Constraint, Constraint][] = [];
  private readonly properties: Property[] = [];
  private readonly propertyNames = new Set<string>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly resolver: Resolver,
    private readonly problems: ProblemList,
  ) {
    this.variables = new VariableList(resolver);
    this.assignments = new AssignmentList(resolver);
  }

  model(): Model {
    const { hierarchy, problems, sections, assignments } = this;
    this.forEachDeclaration((declaration, scope) => {
      if (declaration.kind === 'define' && declaration.target.kind !== 'name')
        this.declareElsewhere(declaration, scope);
    });
    for (const variable of hierarchy.variables) problems.attempt(() => this.variables.declare(variable));
    const processes = hierarchy.scopes.filter((scope) => scope.process === scope.path);
    const selector = processes.length > 1 ? this.declareSelector(processes) : undefined;
    for (const entity of hierarchy.symbols.entities.values()) {
      if (entity.kind === 'define') problems.attempt(() => this.resolver.expand(entity));
    }
    this.forEachDeclaration((declaration, scope) => this.elaborate(declaration, scope));
    assignments.checkCycles((check) => problems.attempt(check));

    const assigned = (time: string): Constraint[] => assignments.all.filter((assignment) => assignment.time === time);
    return {
      variables: this.variables.all,
      instances: hierarchy.scopes,
      initial: [...assigned('init'), ...sections.INIT],
      invariants: [...assigned('always'), ...sections.INVAR],
      transitions: [...(selector ? [] : assigned('next')), ...sections.TRANS],
      interleaving: selector && this.interleaving(selector, processes),
      justice: sections.FAIRNESS,
      compassion: this.compassion,
      properties: this.properties,
    };
  }

  private forEachDeclaration(visit: (declaration: Declaration, scope: Scope) => void): void {
    for (const scope of this.hierarchy.scopes) {
      for (const declaration of scope.declarations) this.problems.attempt(() => visit(declaration, scope));
    }
  }

  /** A define such as `left.ack := …`, which gives another instance a member. */
  private declareElsewhere({ target, body }: DeclarationOf<'define'>, scope: Scope): void {
    const name = this.resolver.fullName(target, scope);
    if (!name || target.kind === 'self')
      throw new ProblemError('syntax', 'This is no name that can be defined.', target.span);
    this.hierarchy.symbols.declare(name, { kind: 'define', name, body, scope, span: target.span });
  }

  private declareSelector(processes: readonly Scope[]): Variable {
    const { symbols } = this.hierarchy;
    const { span } = processes[1];
    const values = processes.map(processName);
    if (values.lastIndexOf('main') > 0)
      this.problems.error('duplicate-declaration', 'A process cannot be called main.', span);
    const selector = this.variables.add({
      name: SELECTOR_NAME,
      role: 'input',
      type: SYMBOLIC,
      values,
      instance: '',
      span,
    });
    this.problems.attempt(() => symbols.declare(SELECTOR_NAME, { kind: 'variable', variable: selector, span }));
    for (const process of processes) {
      const at = process.span;
      const meaning = build.compare(
        'equal',
        build.reference(selector, at),
        build.constant(processName(process), at),
        at,
      );
      this.problems.attempt(() =>
        symbols.declare(qualify(process.path, 'running'), { kind: 'value', meaning, span: at }),
      );
    }
    return selector;
  }

  private interleaving(selector: Variable, processes: readonly Scope[]): Interleaving {
    const byProcess = this.assignments.nextByProcess();
    const actions = processes.map((process) => {
      const constraints = byProcess.get(process.path) ?? [];
      return { name: processName(process), constraints, writes: constraints.map(({ variable }) => variable) };
    });
    return { selector, actions };
  }

  private constraint(section: ConstraintSection, body: Syntax, text: string, span: Span, scope: Scope): Constraint {
    const expression = this.resolver.typing.boolean(this.resolver.operand(body, scope));
    checkPlacement(expression, FORBIDDEN[section], section, body.span);
    const shortened = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
    return {
      name: `${section} ${shortened}${scope.path && ` in ${scope.path}`}`,
      instance: scope.path,
      expression,
      span,
    };
  }

  private elaborate(declaration: Declaration, scope: Scope): void {
    const { span } = declaration;
    if (declaration.kind === 'assignment') this.assignments.declare(declaration, scope);
    else if (declaration.kind === 'constraint') {
      const { section, body, text } = declaration;
      this.sections[section].push(this.constraint(section, body, text, span, scope));
    } else if (declaration.kind === 'compassion') {
      const half = (body: Syntax): Constraint => this.constraint('FAIRNESS', body, 'of a COMPASSION', span, scope);
      this.compassion.push([half(declaration.request), half(declaration.response)]);
    } else if (declaration.kind === 'property') {
      const { name } = declaration;
      const fullName = name && qualify(scope.path, name.text);
      if (name && this.propertyNames.has(qualify(scope.path, name.text))) {
        throw new ProblemError('duplicate-declaration', `Two properties are named "${name.text}".`, name.span);
      }
      if (fullName) this.propertyNames.add(fullName);
      this.properties.push(elaborateProperty(declaration, scope, this.resolver));
    }
  }
}
