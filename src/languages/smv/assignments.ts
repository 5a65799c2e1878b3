import type { AssignExpression } from '../../model/assignment';
import * as build from '../../model/build';
import { type Expression, USES_NEXT } from '../../model/expression';
import type { Constraint } from '../../model/model';
import { ProblemError } from '../../model/problem';
import { boundsOf, describeType, join } from '../../model/types';
import { formatDomain, type Variable } from '../../model/variable';
import { elementwise } from './operators';
import { checkPlacement, STATE_ONLY } from './placement';
import { printSyntax } from './print-syntax';
import { cycleError, type Resolver } from './resolver';
import { isArray, type Scope } from './symbols';
import type { DeclarationOf, Syntax } from './syntax';
import type { Operand } from './typing';

export interface Assignment extends Constraint {
  readonly time: 'init' | 'next' | 'always';
  readonly variable: Variable;
  readonly value: Expression;
  readonly process: string;
  readonly target: Syntax;
}

/** A plain assignment beside a lone init or next is most likely the other of the two. */
function assignedTwice(rival: Assignment, assignment: Assignment, isPair: boolean): ProblemError {
  const { name, span } = assignment;
  const related = [{ span: rival.span, message: 'The other assignment.' }];
  if (rival.name === name)
    return new ProblemError('assigned-twice', `${name} is assigned twice. Give it one assignment, with a case.`, span, {
      related,
    });
  const [plain, other] = rival.time === 'always' ? [rival, assignment] : [assignment, rival];
  const time = other.time === 'init' ? 'next' : 'init';
  const meant = `${time}(${printSyntax(plain.target)})`;
  const advice = isPair ? `Did you mean ${meant}?` : 'Remove it.';
  const message = `${rival.name} and ${name} cannot both be assigned: a plain ":=" fixes the value in every state. ${advice}`;
  const fixes = isPair
    ? [{ title: `Change to ${meant}`, edits: [{ span: plain.target.span, text: meant }] }]
    : undefined;
  return new ProblemError('assigned-twice', message, span, { related, fixes });
}

function conflict(a: Assignment, b: Assignment): boolean {
  if (a.time === 'always' || b.time === 'always') return true;
  return a.time === b.time && (a.time === 'init' || a.process === b.process);
}

/**
 * Throws for a cycle among assignments that take effect at one instant: current values, or (`inNextState`) next
 * values. It searches the expressions themselves, so that shared parts are visited once.
 */
function refuseCycle(assignments: readonly Assignment[], inNextState: boolean): void {
  const assigning = new Map(assignments.map((assignment) => [assignment.variable, assignment]));
  // Outside next() only the way to a next() matters, so a node is visited once in each role.
  const status = [new Map<Expression, 'open' | 'done'>(), new Map<Expression, 'open' | 'done'>()];
  type Frame = { node: Expression; now: number; cursor: number; assignment?: Assignment };
  const entry = (assignment: Assignment): Frame => ({
    node: assignment.expression,
    now: inNextState ? 0 : 1,
    cursor: 1,
    assignment,
  });
  const successor = (frame: Frame): Frame | undefined => {
    const { node, now } = frame;
    if (node.operator === 'variable') {
      const assignment = now && frame.cursor++ === 0 ? assigning.get(node.variable) : undefined;
      return assignment && entry(assignment);
    }
    let operand = node.operands[frame.cursor++];
    while (operand?.operator === 'constant') operand = node.operands[frame.cursor++];
    return operand && { node: operand, now: node.operator === 'next' ? 1 : now, cursor: 0 };
  };
  for (const root of assignments) {
    const frames = status[entry(root).now].has(root.expression) ? [] : [entry(root)];
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      if (frame.cursor <= 1) status[frame.now].set(frame.node, 'open');
      const inner = successor(frame);
      if (!inner) status[frame.now].set((frames.pop() as Frame).node, 'done');
      else if (status[inner.now].get(inner.node) === 'open') {
        const start = frames.findIndex(({ node, now }) => node === inner.node && now === inner.now);
        throw cycleError(frames.slice(start).flatMap(({ assignment }) => assignment ?? []));
      } else if (!status[inner.now].has(inner.node) && (inner.now || inner.node.uses & USES_NEXT)) frames.push(inner);
    }
  }
}

/** The ASSIGN sections, under the single assignment rule and the circular dependency rule. */
export class AssignmentList {
  readonly all: Assignment[] = [];
  private readonly byVariable = new Map<Variable, Assignment[]>();

  constructor(private readonly resolver: Resolver) {}

  declare(declaration: DeclarationOf<'assignment'>, scope: Scope): void {
    const { resolver } = this;
    const target = resolver.operand(declaration.target, scope);
    const name = resolver.fullName(declaration.target, scope);
    const entity = name === undefined ? undefined : resolver.symbols.entities.get(name);
    if (entity?.kind !== 'variable' && !(entity?.kind === 'value' && isArray(entity.meaning))) {
      const isDynamic = declaration.target.kind === 'index' && name === undefined;
      const message = isDynamic
        ? 'An index on the left of ":=" must be a constant. Assign each element by itself, with the index in a case.'
        : 'Only a variable can be assigned. Declare this under VAR, or remove the assignment.';
      throw new ProblemError('not-assignable', message, declaration.target.span);
    }
    elementwise([target, resolver.operand(declaration.value, scope)], ([element, value]) => {
      const { variable } = element.meaning as Expression & { operator: 'variable' };
      return this.add(variable, value, declaration, scope);
    });
  }

  /** `attempt` lets each cycle be reported. */
  checkCycles(attempt: (check: () => void) => void): void {
    attempt(() =>
      refuseCycle(
        this.all.filter(({ time }) => time !== 'next'),
        false,
      ),
    );
    for (const assignments of this.nextByProcess().values()) attempt(() => refuseCycle(assignments, true));
  }

  nextByProcess(): Map<string, Assignment[]> {
    const groups = new Map<string, Assignment[]>();
    for (const assignment of this.all.filter(({ time }) => time === 'next')) {
      if (!groups.get(assignment.process)?.push(assignment)) groups.set(assignment.process, [assignment]);
    }
    return groups;
  }

  private add(
    variable: Variable,
    operand: Operand,
    { time, span, target }: DeclarationOf<'assignment'>,
    scope: Scope,
  ): Expression {
    if (variable.role === 'input')
      throw new ProblemError(
        'not-assignable',
        `The input ${variable.name} cannot be assigned. Declare it under VAR instead of IVAR.`,
        target.span,
      );
    if (variable.role === 'frozen' && time !== 'init') {
      throw new ProblemError(
        'not-assignable',
        `${variable.name} is frozen: only its init() can be assigned.`,
        target.span,
      );
    }
    const name = time === 'always' ? variable.name : `${time}(${variable.name})`;
    const value = this.valueFor(variable, operand);
    if (time !== 'next') checkPlacement(value, STATE_ONLY, `the assignment of ${name}`, operand.syntax.span);
    const expression = {
      ...build.assign(variable, time === 'next', value, span),
      writtenTarget: () => printSyntax(target),
    } as AssignExpression;
    const assignment = {
      name,
      instance: scope.path,
      expression,
      span,
      time,
      variable,
      value,
      process: scope.process,
      target,
    };
    const earlier = this.byVariable.get(variable) ?? [];
    const rival = earlier.find((other) => conflict(other, assignment));
    if (rival) throw assignedTwice(rival, assignment, earlier.length === 1);
    earlier.push(assignment);
    this.byVariable.set(variable, earlier);
    this.all.push(assignment);
    return expression;
  }

  private valueFor(variable: Variable, operand: Operand): Expression {
    const { typing } = this.resolver;
    const wanted = variable.type;
    if (wanted.kind === 'boolean') return typing.booleans(operand);
    const value = wanted.kind === 'integer' ? typing.numeric(operand) : typing.values(operand);
    const covering = join(wanted, value.type);
    if (covering?.kind === wanted.kind && !boundsOf(covering) === !boundsOf(wanted)) return value;
    const message = `Cannot assign ${describeType(value.type)} to ${variable.name} : ${formatDomain(variable)}.`;
    throw new ProblemError('type', message, operand.syntax.span);
  }
}
